#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(rules_suite)

/// The fixtures' stations, so that the rules on loaded tables apply.
CodeTables with_stations() {
  CodeTables codes;
  BOOST_REQUIRE(codes.load("tide_station", "code\tname\n38091\t架空岬\n38092\t架空浦\n38099\t架空沖\n").empty());
  return codes;
}

/// A row of tests/data/rule_breaches.tsv: rule, fixture, action, text or element name, replacement.
std::string broken(Strings row) {
  row.resize(5);
  const std::string xml = fixture(row[1]);
  if (row[2] == "remove") return without(xml, row[3]);
  if (row[2] == "double") return edit(xml, element(xml, row[3]), element(xml, row[3]) + element(xml, row[3]));
  return edit(xml, row[3], row[4]);
}

BOOST_AUTO_TEST_CASE(no_fixture_breaks_a_rule) {
  const CodeTables codes = with_stations();
  for (const std::string& name : fixture_names()) {
    BOOST_TEST(ids(check(fixture(name), {.codes = &codes}).diagnostics) == "");
    BOOST_TEST(ids(check(cancellation_of(fixture(name))).diagnostics) == "");
  }
}

BOOST_AUTO_TEST_CASE(each_rule_catches_a_breach_that_the_schemas_pass) {
  const CodeTables codes = with_stations();
  std::map<std::string, Strings> breaches;
  for (const Strings& row : read_rows(source("tests/data/rule_breaches.tsv"))) breaches[row.at(0)] = row;
  BOOST_TEST(breaches.size() == rules().size());
  for (const RuleInfo& rule : rules()) {
    BOOST_TEST_CONTEXT(rule.id) {
      const std::string xml = broken(breaches.at(rule.id));
      BOOST_TEST(ids(validate(xml).diagnostics) == "");
      const std::vector<Diagnostic> found = check(xml, {.codes = &codes}).diagnostics;
      const auto own = std::ranges::find(found, rule.id, &Diagnostic::id);
      BOOST_CHECK_MESSAGE(own != found.end(), "found only: " + ids(found));
      if (own != found.end())
        BOOST_CHECK(own->severity == rule.severity && own->path.starts_with("/Report/") &&
                    contains(own->message, "; expected "));
      BOOST_CHECK(!rule.section.empty() && !rule.summary.empty());
    }
  }
}

BOOST_AUTO_TEST_CASE(a_finding_has_its_line_and_keeps_the_telegram) {
  const std::string xml = edit(read_file(source("tests/fixtures/vxse52.xml")), ">7.0<", ">6.0<");
  const Result result = check(xml);
  BOOST_TEST(to_string(result.diagnostics.at(0)) ==
             std::to_string(lines_of(xml.substr(0, xml.find(">6.0<"))).size()) +
                 ":7: error: found '6.0'; expected the number of its description, 'Ｍ７．０' (at "
                 "/Report/Body/Earthquake/Magnitude) [magnitude.description]");
  BOOST_CHECK(result.telegram.value().has_body() && parse(xml).diagnostics.empty());
}

BOOST_AUTO_TEST_SUITE_END()
