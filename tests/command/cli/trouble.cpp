// Tests that what cannot be read is an error, and never a silent skip or an abort.
#include "support/errata.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(trouble_suite)

/// Runs `denbun json` on a folder that `script` has filled.
Run read_folder_of(const std::string& script) {
  const Scratch scratch;
  BOOST_REQUIRE_EQUAL(shell(script, scratch.path).status, 0);
  return shell("denbun json .", scratch.path);
}

BOOST_AUTO_TEST_CASE(an_error_page_with_a_telegrams_name_is_an_error) {
  const Run run = read_folder_of(
      R"(echo '<?xml version="1.0"?><Error><Code>Denied</Code></Error>' >x_VTSE41.xml)");
  BOOST_TEST(run.status == 1);
  BOOST_TEST(contains(run.err, "x_VTSE41.xml:1:1: error"), run.err);
  BOOST_TEST(read_folder_of("echo '<feed/>' >a.xml; cp $F/../../xsd/jmx.xsd b.xml").status == 0);
}

BOOST_AUTO_TEST_CASE(less_usual_archives_are_read) {
  const std::string expected = shell("denbun json $F/vtse41.xml").out;
  BOOST_TEST(read_folder_of("pzstd -q -c $F/vtse41.xml >a.zst").out == expected);
  BOOST_TEST(read_folder_of("tar --format=v7 -cf a.tar -C $F vtse41.xml").out == expected);
}

BOOST_AUTO_TEST_CASE(an_archive_that_cannot_be_read_is_named) {
  const Run window = read_folder_of("cat $F/vtse41.xml | zstd -q --long=28 >a.zst");
  BOOST_TEST(window.status == 1);
  BOOST_TEST(contains(window.err, "--long"), window.err);
  const Run lzma = read_folder_of("xz --format=lzma <$F/vtse41.xml >a.lzma");
  BOOST_TEST(lzma.status == 1);
  BOOST_TEST(contains(lzma.err, "LZMA"), lzma.err);
}

BOOST_AUTO_TEST_CASE(a_zone_has_fewer_than_sixty_minutes) {
  BOOST_TEST(shell("denbun situation --now 2030-05-01T12:00:00+09:59 $F/vtse41.xml").status == 0);
  BOOST_TEST(shell("denbun situation --now 2030-05-01T12:00:00+09:99 $F/vtse41.xml").status == 2);
}

BOOST_AUTO_TEST_CASE(the_junit_report_has_a_path_that_cannot_be_read) {
  const Scratch scratch;
  BOOST_TEST(shell("denbun check --junit r.xml $F/vxse45.xml absent.xml", scratch.path).status ==
             2);
  const std::string report = read_file(scratch.path / "r.xml");
  BOOST_TEST(contains(report, R"(tests="2" failures="0" errors="1")"), report);
  BOOST_TEST(contains(report, R"(name="absent.xml"><error type="io.read")"), report);
}

#ifndef __SANITIZE_ADDRESS__  // The sanitizers reserve more address space than any such limit.
#ifndef __SANITIZE_THREAD__
BOOST_AUTO_TEST_CASE(lack_of_memory_is_exit_2) {
  const Scratch scratch;
  const std::string xml = fixture("vxse53");
  std::string prefectures;
  while (prefectures.size() < 4'000'000) prefectures += element(xml, "Pref");
  write_file(scratch.path / "a.xml", edit(xml, "<Pref>", prefectures + "<Pref>"));
  std::set<int> statuses;
  for (int megabytes = 60; megabytes <= 180; megabytes += 15) {
    const std::string limit = "ulimit -v " + std::to_string(megabytes * 1000);
    if (shell(limit + "; denbun --version").status != 0) continue;  // Its libraries do not fit.
    statuses.insert(
        shell(limit + "; denbun json -j 2 a.xml a.xml >/dev/null", scratch.path).status);
  }
  statuses.erase(0);
  BOOST_TEST(statuses == std::set{2}, boost::test_tools::per_element());
}
#endif
#endif

BOOST_AUTO_TEST_CASE(as_issued_is_a_flag_of_each_strict_command) {
  const Scratch scratch;
  write_file(scratch.path / "final.xml", as_final_report(fixture("vxse45")));
  write_file(scratch.path / "bad.xml", edit(fixture("vxse45"), "<Comments>", "<New/><Comments>"));
  for (const std::string command : {"validate", "validate --schema-dir $F/../../xsd", "json",
                                    "json --strict", "json --lossless", "check --strict"}) {
    BOOST_TEST_CONTEXT(command) {
      BOOST_TEST(shell("denbun " + command + " --as-issued final.xml", scratch.path).status == 0);
      BOOST_TEST(shell("denbun " + command + " --as-issued bad.xml", scratch.path).status == 1);
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
