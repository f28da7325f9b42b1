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
      {R"(s/"over":true/"over":false/g)", "/over"}};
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

BOOST_AUTO_TEST_CASE(a_file_that_cannot_be_judged_is_named) {
  const Scratch scratch;
  write_file(scratch.path / "cut.xml", fixture("vxse52").substr(0, 900));
  write_file(scratch.path / "invalid.xml", without(fixture("vxse52"), "Status"));
  write_file(scratch.path / "page.xml", "<html/>");
  const Run run = run_suite("--topic none " + scratch.path.string());
  for (const char* name : {"cut.xml", "invalid.xml", "page.xml"})
    BOOST_TEST(contains(run.out, name), name << " in " << run.out);
}

BOOST_AUTO_TEST_CASE(a_partial_parser_passes_unless_it_takes_a_drill_for_real) {
  const std::string adapter = read_file(source("examples/adapters/own_parser.py"));
  const Scratch scratch;
  const auto judge = [&](const std::string& code) {
    write_file(scratch.path / "parser.py", code);
    return run_suite("--topic header --run 'python3 " + (scratch.path / "parser.py").string() +
                     " {}'");
  };
  const Run right = judge(adapter);
  BOOST_TEST(right.status == 0, right.out);
  BOOST_TEST(contains(right.out, " 0 wrong, "));
  BOOST_TEST(!contains(right.out, " 0 not offered"));
  const Run wrong = judge(edit(adapter, "if bulletin.is_drill:", "if False:"));
  BOOST_TEST(wrong.status == 1);
  BOOST_TEST(contains(wrong.out, "FAILED header: a drill"));
}

BOOST_AUTO_TEST_CASE(a_parser_that_offers_nothing_does_not_pass) {
  BOOST_TEST(run_suite("--topic header --run 'true {}'").status == 1);
}

BOOST_AUTO_TEST_CASE(a_validator_is_judged_but_for_its_known_failures) {
  const Run strict = run_suite("--topic schema --validator 'denbun validate {}'");
  BOOST_TEST(strict.status == 0, strict.out);
  const Run lax = run_suite("--topic schema --validator 'true {}'");
  BOOST_TEST(lax.status == 1);

  const Scratch scratch;
  std::string failures;
  for (const std::string& line : lines_of(lax.out)) {
    if (line.starts_with("FAILED ")) failures += line + '\n';
  }
  write_file(scratch.path / "known", failures);
  const std::string known = "--topic schema --known " + (scratch.path / "known").string();
  BOOST_TEST(run_suite(known + " --validator 'true {}'").status == 0);
  // A known failure that passes must be taken off the list.
  BOOST_TEST(run_suite(known + " --validator 'denbun validate {}'").status == 1);
}

BOOST_AUTO_TEST_CASE(the_cases_can_be_exported) {
  const Scratch scratch;
  BOOST_TEST(run_suite("--topic meaning --export " + scratch.path.string()).status == 0);
  const Run run = shell("denbun validate $(find . -name '*.xml')", scratch.path);
  BOOST_TEST(run.status == 0, run.err);
  const Json cases = Json::parse(read_file(source("tests/conformance/cases/meaning.json")));
  BOOST_TEST(lines_of(run.out).size() == cases.size());
}

BOOST_AUTO_TEST_SUITE_END()
