// Tests the command on files, folders, archives and pipes.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(inputs_suite)

BOOST_AUTO_TEST_CASE(folders_and_archives_give_the_same_and_count_what_they_skip) {
  const Scratch scratch;
  BOOST_REQUIRE(
      shell(
          R"(mkdir -p in/sub && cp $F/vxse45.xml in/a.xml && gzip <$F/vtse41.xml >in/b.xml.gz && cp $F/code-37.txt in/sub/地震 &&
                echo notes >in/sub/README && echo '<?xml version="1.0"?><feed/>' >in/feed.xml && files=$(find in -type f | LC_ALL=C sort) &&
                tar cf a.tar $files && tar czf a.tgz $files && zip -q a.zip $files && tar cf nested.tar a.zip)",
          scratch.path)
          .status == 0);
  const std::string expected = shell("denbun json $F/vxse45.xml $F/vtse41.xml $F/code-37.txt").out;
  for (const char* path : {"in", "a.tar", "a.tgz", "a.zip", "nested.tar", "- <a.tgz", "- <a.zip"}) {
    const Run run = shell(std::string("denbun json ") + path, scratch.path);
    BOOST_TEST_CONTEXT(path << ": " << run.err) {
      BOOST_TEST(run.status == 0);
      BOOST_TEST(run.out == expected);
      BOOST_TEST(contains(run.err, "2 other files skipped"));
    }
  }
  BOOST_CHECK(contains(shell("denbun validate a.zip", scratch.path).out,
                       "a.zip:in/sub/地震: not validated"));
}

BOOST_AUTO_TEST_CASE(a_wrong_checksum_in_a_later_gzip_member_marks_the_archive) {
  const Scratch scratch;
  const std::string tar = shell("tar c -C $F vtse41.xml").out;
  std::string second = gzip(tar.substr(1000));
  constexpr std::size_t checksum_from_end = 8;  // RFC 1952, section 2.2.
  second[second.size() - checksum_from_end] ^= 1;
  write_file(scratch.path / "a.tgz", gzip(tar.substr(0, 1000)) + second);
  BOOST_TEST(shell("denbun validate a.tgz", scratch.path).out == "a.tgz:vtse41.xml: invalid\n");
  const Run shown = shell("denbun show a.tgz", scratch.path);
  BOOST_TEST(contains(shown.out, "DAMAGED"));
  BOOST_TEST(contains(shown.out, "大津波警報"));
}

BOOST_AUTO_TEST_CASE(a_telegram_with_tars_magic_word_is_no_archive) {
  constexpr std::size_t magic_offset = 257;
  std::string xml = fixture("vxse45");
  const std::size_t after_declaration = xml.find("?>") + 2;
  std::string comment = "<!--";
  comment.resize(magic_offset - after_declaration, ' ');
  xml.insert(after_declaration, comment + "ustar-->");
  BOOST_TEST(ids(parse(xml).diagnostics) == "");
  const Scratch scratch;
  write_file(scratch.path / "a.xml", xml);
  BOOST_TEST(shell("denbun validate . - <a.xml", scratch.path).out == "./a.xml: valid\n-: valid\n");
}

BOOST_AUTO_TEST_CASE(a_pause_frees_no_quotation_and_a_cut_holds_back_no_warning) {
  const Scratch scratch;
  const std::string drill =
      with(with(fixture("vxse53"), "Status", "訓練"), "Text", fixture("code-37"));
  write_file(scratch.path / "start", drill.substr(0, drill.find("</Text>")));
  write_file(scratch.path / "end", drill.substr(drill.find("</Text>")));
  write_file(scratch.path / "cut", edit(read_file(scratch.path / "start"), "訓練", "通常"));
  for (const std::string command : {"track --changes", "follow --json --store store"}) {
    const Run paused =
        shell("(cat start; sleep 0.4; cat end) | denbun " + command + " -", scratch.path);
    BOOST_TEST_CONTEXT(paused.out) {
      BOOST_TEST(paused.status == 0);
      BOOST_TEST(!contains(paused.out, "regions_warned"));
    }
    // The pipe stays open until the alert has come.
    const Run cut = shell(
        "rm -f out; (cat cut; timeout 60 sh -c 'until grep -qs regions_warned out; do sleep 0.1; "
        "done'; echo $? "
        ">heard) | denbun " +
            command + " - >out; cat heard",
        scratch.path);
    BOOST_CHECK_MESSAGE(cut.out == "0\n", cut.out << cut.err);
  }
}

BOOST_AUTO_TEST_CASE(validate_sees_a_file_as_it_is) {
  const Scratch scratch;
  const std::string xml = fixture("vxse53");
  write_file(scratch.path / "before", "<!-- c -->" + xml);
  write_file(scratch.path / "after", xml + "\v");
  write_file(scratch.path / "series", xml + "\n<!-- c -->\n" + xml + "\n");
  BOOST_TEST(shell("denbun validate before after series", scratch.path).out ==
             "before: invalid\nafter: invalid\nseries: valid\nseries: valid\n");
  BOOST_TEST(
      shell("(cat series; sleep 0.3; printf '\\v') | denbun validate -", scratch.path).status == 1);
  BOOST_TEST(shell("denbun json before after", scratch.path).status == 0);
}

BOOST_AUTO_TEST_CASE(a_failed_download_in_a_folder_is_not_skipped) {
  const Scratch scratch;
  write_file(scratch.path / "a.xml", "<html>503</html>");
  write_file(scratch.path / "b.xml", "");
  write_file(scratch.path / "c.xml.gz", gzip(fixture("vxse45")).substr(0, 300));
  const Run run = shell("denbun json .", scratch.path);
  BOOST_TEST(run.status == 1);
  BOOST_TEST(contains(run.err, "[input.html]"));
  BOOST_TEST(contains(run.err, "[input.empty]"));
  BOOST_TEST(contains(run.err, "[input.gzip]"));
}

BOOST_AUTO_TEST_CASE(a_cut_off_archive_keeps_what_came_before) {
  const Scratch scratch;
  const Run run = shell(
      "tar cf a.tar -C $F vxse42.xml vxse45.xml && head -c 4000 a.tar >cut.tar && denbun json "
      "cut.tar",
      scratch.path);
  BOOST_TEST(run.status == 1);
  BOOST_TEST(contains(lines_of(run.out).at(0), "配信テスト"));
  BOOST_TEST(contains(run.err, "[input.archive]"));
}

BOOST_AUTO_TEST_CASE(a_file_that_only_begins_like_compression_is_an_error) {
  for (const std::string start : {"BZh", "\\xFD7zX"}) {
    const Run run = shell("printf '" + start + " and no more' | denbun json - $F/vxse45.xml");
    BOOST_TEST_CONTEXT(run.err) {
      BOOST_TEST(run.status == 1);
      BOOST_TEST(contains(run.err, "[input.archive]"));
      BOOST_TEST(!run.out.empty());
    }
  }
}

BOOST_AUTO_TEST_CASE(no_damage_to_an_archive_is_silent) {
  const Scratch scratch;
  BOOST_REQUIRE(
      shell("cp $F/vxse4[257].xml . && tar cf a.tar *.xml && zip -q0 a.zip *.xml", scratch.path)
          .status == 0);
  const std::string tar = read_file(scratch.path / "a.tar");
  std::string zip = read_file(scratch.path / "a.zip");
  std::string compressed = gzip(edit(tar, ">7.0<", ">3.0<"));
  write_file(scratch.path / "checksum.tgz", compressed.replace(compressed.size() - 8, 4, "oops"));
  write_file(scratch.path / "checksum.zip", edit(zip, ">7.0<", ">3.0<"));
  write_file(scratch.path / "header.tar", edit(tar, "vxse45.xml", "vxse4X.xml"));
  write_file(scratch.path / "header.zip", zip.replace(zip.find("PK\x03\x04", 1), 1, "X"));
  for (const std::string name : {"checksum.tgz", "checksum.zip", "header.tar", "header.zip"}) {
    for (const std::string& script : {"denbun json " + name, "cat " + name + " | denbun json -"}) {
      const Run run = shell(script, scratch.path);
      BOOST_TEST_CONTEXT(script << run.err) {
        BOOST_TEST(run.status == 1);
        BOOST_TEST(contains(run.out, "配信テスト"));
      }
      for (const std::string& line : lines_of(run.out))
        BOOST_CHECK_MESSAGE(!contains(line, "\"3.0\"") || contains(line, "_damage"), script);
    }
  }
}

BOOST_AUTO_TEST_CASE(every_compression_counts_toward_the_nesting) {
  BOOST_TEST(shell("xz <$F/vxse45.xml | xz | gzip | xz | denbun json -").status == 0);
  BOOST_CHECK(contains(shell("xz <$F/vxse45.xml | xz | xz | xz | xz | denbun json -").err,
                       "[limit.nesting]"));
}

BOOST_AUTO_TEST_CASE(a_log_in_a_folder_is_read_and_shift_jis_names_are_shown) {
  const Scratch scratch;
  write_file(scratch.path / "logs/day.log",
             "<html>503</html>\n" + fixture("vxse45") + fixture("code-37"));
  BOOST_TEST(lines_of(shell("denbun json logs", scratch.path).out).size() == 2U);
  write_file(scratch.path / "in" / encode("地震表.xml", "CP932"), fixture("vxse45"));
  BOOST_TEST(
      shell("cd in && LC_ALL=C zip -q ../a.zip * && denbun validate ../a.zip", scratch.path).out ==
      "../a.zip:地震表.xml: valid\n");
}

BOOST_AUTO_TEST_CASE(each_result_is_written_before_the_next_telegram_is_sent) {
  const Run run = shell(R"(for filter in cat gzip; do
    coproc READER { denbun track --changes -; }
    for name in code-37.txt vxse53.xml vtse41.xml; do $filter <$F/$name >&${READER[1]}; read -t 20 line <&${READER[0]} || exit 1; echo "$line"; done
    exec {READER[1]}>&-; wait
  done)");
  BOOST_TEST(run.status == 0);
  BOOST_TEST(lines_of(run.out).size() == 6);
}

BOOST_AUTO_TEST_CASE(lines_count_through_a_stream) {
  const Run run = shell("(cat $F/code-37.txt; sed s/N347/N3x7/ $F/code-37.txt) | denbun json -");
  BOOST_TEST(run.err.starts_with("-:11:5: error: latitude"));
  BOOST_TEST(lines_of(run.out).size() == 2);
}

BOOST_AUTO_TEST_CASE(a_compression_bomb_is_refused) {
  const Scratch scratch;
  const std::string member = gzip(std::string(8'000'000, ' '));
  std::string bomb = gzip("<Report>");
  for (int i = 0; i < 1000; ++i) bomb += member;
  write_file(scratch.path / "bomb.xml.gz", bomb);
  const Run run = shell("denbun json bomb.xml.gz $F/vxse45.xml", scratch.path);
  BOOST_TEST(run.status == 1);
  BOOST_TEST(contains(run.err, "[limit.bytes]"));
  BOOST_TEST(lines_of(run.out).size() == 1);
  BOOST_CHECK(contains(shell("denbun json --max-depth 3 $F/vxse45.xml").err, "[limit.depth]"));
}

BOOST_AUTO_TEST_CASE(a_terminal_gets_a_summary) {
  BOOST_CHECK(contains(shell("script -qec 'denbun json $F >/dev/null' /dev/null").out,
                       " telegrams: 0 with errors"));
}

BOOST_AUTO_TEST_SUITE_END()
