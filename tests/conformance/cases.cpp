#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(cases_suite)

Run run_suite(const std::string& arguments) {
  return shell("python3 -B -m runner '" + built("").string() + "' " + arguments,
               source("tests/conformance"));
}

BOOST_AUTO_TEST_CASE(every_case_passes) {
  const Run run = run_suite("");
  BOOST_TEST_CONTEXT(run.out + run.err) {
    BOOST_TEST(run.status == 0);
    BOOST_TEST(run.out.ends_with(" passed, 0 failed\n"));
  }
}

BOOST_AUTO_TEST_CASE(every_rule_and_every_type_has_a_case) {
  std::string cases;
  for (const Path& path : files_in(source("tests/conformance/cases"), ".json"))
    cases += Json::parse(read_file(path)).dump();
  for (const RuleInfo& rule : rules())
    BOOST_CHECK_MESSAGE(contains(cases, "\"rule\":\"" + rule.id + '"'), rule.id);
  for (const std::string& name : fixture_names())
    BOOST_CHECK_MESSAGE(contains(cases, "\"from\":\"" + name + '"'), name);
}

BOOST_AUTO_TEST_CASE(the_suite_catches_a_parser_that_misreads) {
  const Scratch scratch;
  const auto judge = [&](const std::string& change) {
    write_file(scratch.path / "parser", "denbun json \"$1\" | sed -E '" + change + "'");
    return run_suite("--junit " + (scratch.path / "report.xml").string() + " --run 'bash " +
                     (scratch.path / "parser").string() + " {}'");
  };
  BOOST_TEST(judge("").status == 0);
  const std::map<std::string, std::string> faults = {
      {R"(s/"isPlum":true/"isPlum":false/g)", "/isPlum"},
      {R"x(s/"from":("[^"]*"),"to":"over"/"from":\1,"to":\1/g)x", "/forecastMaxInt/to"},
      {"s/訓練/通常/", "/status"},
      {R"(s/"isCanceled":true/"isCanceled":false/)", "/isCanceled"},
      {"s/!5-/5-/", "/int"},
      {R"(s/,"over":true//g)", "/over"}};
  for (const auto& [change, path] : faults) {
    const Run run = judge(change);
    BOOST_TEST_CONTEXT(change << run.out) {
      BOOST_TEST(run.status == 1);
      BOOST_TEST(contains(run.out, path + "\n"));
      BOOST_TEST(contains(read_file(scratch.path / "report.xml"), "<failure"));
    }
  }
}

BOOST_AUTO_TEST_CASE(outside_material_needs_no_layout) {
  const Scratch scratch;
  const std::string folder = scratch.path.string();
  BOOST_REQUIRE(shell("zip -qr " + folder + "/schemas.zip xsd && cat $F/vxse5[12].xml | gzip >" +
                      folder + "/day.gz && zip -qj " + folder + "/a.zip $F/vtse41.xml")
                    .status == 0);
  const Run run = run_suite("--topic none " + folder);
  BOOST_TEST_CONTEXT(run.out + run.err) {
    BOOST_TEST(run.status == 0);
    BOOST_TEST(contains(run.out, "3 XML telegrams"));
    BOOST_TEST(contains(run.out, "our schemas"));
  }
}

BOOST_AUTO_TEST_SUITE_END()
