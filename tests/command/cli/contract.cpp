// Tests the command's arguments, exit codes and diagnostics.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(contract_suite)

BOOST_AUTO_TEST_CASE(help_and_version) {
  BOOST_TEST(contains(shell("denbun --help").out, "validate"));
  BOOST_TEST(contains(shell("denbun track --help").out, "--now"));
  BOOST_TEST(shell("denbun --version").out == "denbun " + std::string(version()) + '\n');
}

BOOST_AUTO_TEST_CASE(wrong_usage_is_exit_2) {
  for (const char* arguments :
       {"", "frobnicate", "json", "check", "json --nope x", "json -j 0 $F", "show --lang fr $F",
        "track --now today $F", "json no-such-file", "validate --schema-dir docs $F",
        "json --codes docs $F", "codes nope", "check --junit /no/such/x $F"}) {
    const Run run = shell(std::string("denbun ") + arguments);
    BOOST_TEST_CONTEXT(arguments) {
      BOOST_TEST(run.status == 2);
      BOOST_TEST(!run.err.empty());
    }
  }
}

BOOST_AUTO_TEST_CASE(one_bad_file_does_not_stop_the_others) {
  const Scratch scratch;
  write_file(scratch.path / "bad.xml",
             with(read_file(source("tests/fixtures/vxse52.xml")), "DateTime", "noon"));
  const Run run = shell("denbun json $F/vxse45.xml bad.xml $F/code-37.txt", scratch.path);
  BOOST_TEST(run.status == 1);
  BOOST_TEST(lines_of(run.out).size() == 3);
  BOOST_TEST(run.err.starts_with("bad.xml:6:5: error: "));
  BOOST_TEST(run.err.ends_with(" [schema.value]\n"));
  const Run missing = shell("denbun json bad.xml missing.xml $F/vxse45.xml", scratch.path);
  BOOST_TEST(missing.status == 2);
  BOOST_TEST(lines_of(missing.out).size() == 2);

  const Json diagnostic =
      Json::parse(shell("denbun validate --diagnostics json bad.xml", scratch.path).err);
  BOOST_TEST(diagnostic["file"] == "bad.xml");
  BOOST_TEST(diagnostic["line"] == 6);
  BOOST_TEST(diagnostic["severity"] == "error");
  BOOST_TEST(diagnostic["path"] == "/Report/Control/DateTime");
}

BOOST_AUTO_TEST_CASE(warnings_are_exit_0_unless_strict) {
  const Scratch scratch;
  write_file(scratch.path / "final.xml", edit(fixture("vxse45"), "<Earthquake>",
                                              "<NextAdvisory>最終報</NextAdvisory><Earthquake>"));
  const Run lenient = shell("denbun json final.xml", scratch.path);
  BOOST_TEST(lenient.status == 0);
  BOOST_TEST(contains(lenient.err, "warning"));
  BOOST_TEST(Json::parse(lenient.out)["body"]["isLastInfo"] == true);
  const Run strict = shell("denbun json --strict final.xml", scratch.path);
  BOOST_TEST(strict.status == 1);
  BOOST_TEST(strict.out.empty());
  BOOST_TEST(shell("cp $F/vxse45.xml a; sed s/seismology1/x/ a >b; denbun validate a b final.xml",
                   scratch.path)
                 .out == "a: valid\nb: not validated\nfinal.xml: invalid\n");
}

BOOST_AUTO_TEST_CASE(output_depends_on_neither_threads_nor_locale_nor_zone) {
  for (const std::string command : {"json", "show", "check", "track --changes"}) {
    const Run one = shell("denbun " + command + " -j 1 $F $F $F");
    BOOST_TEST(one.status == 0);
    BOOST_TEST(!one.out.empty());
    BOOST_CHECK(shell("TZ=America/Lima LC_ALL=C.UTF-8 denbun -j 8 " + command + " $F $F $F").out ==
                one.out);
  }
}

BOOST_AUTO_TEST_CASE(a_closed_pipe_is_quiet_and_a_full_disk_is_exit_2) {
  const Run closed = shell("denbun json $(yes $F | head -200) | head -1");
  BOOST_TEST(closed.status == 0);
  BOOST_TEST(closed.err.empty());
  const Scratch scratch;
  const std::string many = " /dev/null $(yes $F | head -200) | head -1";
  BOOST_TEST(shell("denbun json" + many).status == 1);
  BOOST_TEST(shell("denbun check --junit report.xml" + many, scratch.path).status == 1);
  BOOST_CHECK(read_file(scratch.path / "report.xml").ends_with("</testsuites>\n"));
  const Run full = shell("denbun json $F >/dev/full");
  BOOST_TEST(full.status == 2);
  BOOST_TEST(contains(full.err, "No space left"));
}

BOOST_AUTO_TEST_CASE(codes_lists_and_looks_up) {
  BOOST_CHECK(contains(shell("denbun codes").out, "volcano\t120\n"));
  BOOST_TEST(lines_of(shell("denbun codes prefecture").out).size() == 47U);
  BOOST_TEST(shell("denbun codes eew_district 9936").out == "9936\t東海\tTokai\t(unofficial)\n");
  BOOST_TEST(shell("denbun codes region 1").status == 1);
  const Scratch scratch;
  write_file(scratch.path / "city.tsv", "code\tname\tenglish\n2221200\t焼津市\tYaizu\n");
  BOOST_CHECK(
      contains(shell("denbun show --lang en --codes . $F/vxse53.xml", scratch.path).out, "Yaizu"));
}

BOOST_AUTO_TEST_CASE(track_prints_a_line_a_unit) {
  BOOST_TEST(Json::parse(shell("denbun track $F/vxse45-cancel.xml $F/vxse45.xml").out) ==
             Json::parse(R"json({"type":"緊急地震速報（地震動予報）","status":"通常",
    "eventIds":["20300501120000"],"serialNo":"4","pressDateTime":"2030-05-01T03:00:30Z","state":"cancelled"})json"));
  BOOST_TEST(Json::parse(shell("denbun track $F/vtse41*.xml").out)["state"] == "lifted");
  BOOST_TEST(Json::parse(shell("denbun track --now 2030-05-02T00:00:00+09:00 $F/vtse41*.xml")
                             .out)["state"] == "expired");
  const Json change = Json::parse(shell("denbun track --changes $F/vxse45.xml $F/vxse45.xml").out);
  BOOST_TEST(change["change"] == "new");
  BOOST_TEST(change["alerts"][0]["kind"] == "regions_warned");
  BOOST_TEST(change["alerts"][1]["intensity"] == "6+");
}

BOOST_AUTO_TEST_CASE(check_summarises_and_writes_junit) {
  const Scratch scratch;
  write_file(scratch.path / "in/<bad>&\x1b.xml", edit(fixture("vxse45"), "<To>4<", "<To>&lt;8<"));
  write_file(scratch.path / "in/good.xml", fixture("vxse53"));
  const Run run = shell("denbun check --junit report.xml in", scratch.path);
  BOOST_TEST(run.status == 1);
  BOOST_TEST(contains(run.out, "by type"));
  BOOST_TEST(contains(run.out, "eew.intensity-value"));
  BOOST_TEST(!contains(run.out + run.err, "\x1b"));
  BOOST_TEST(shell("xmllint --xpath 'concat(count(//testcase), \" \", //failure/@type)' report.xml",
                   scratch.path)
                 .out == "2 eew.intensity-value\n");
  BOOST_TEST(lines_of(shell("denbun check --list-rules").out).size() == rules().size());
}

BOOST_AUTO_TEST_SUITE_END()
