// Tests what holds for all rules.
#include "support/support.hpp"
#include "support/text.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(rules_suite)

// Each rule has a case in tests/conformance/cases/rules.json.

BOOST_AUTO_TEST_CASE(only_that_of_a_delivery_test_is_a_cancellation_that_breaks_a_rule) {
  for (const std::string& name : fixture_names()) {
    const std::string expected = name == "vxse42" ? "cancel.delivery-test" : "";
    BOOST_TEST(ids(check(cancellation_of(fixture(name))).diagnostics) == expected);
  }
}

BOOST_AUTO_TEST_CASE(a_finding_has_its_line_and_keeps_the_telegram) {
  const std::string xml = edit(read_file(source("tests/fixtures/vxse52.xml")), ">7.0<", ">6.0<");
  const Result result = check(xml);
  BOOST_TEST(to_string(result.diagnostics.at(0)) ==
             std::to_string(lines_of(xml.substr(0, xml.find(">6.0<"))).size()) +
                 ":7: error: found '6.0'; expected the number of its description, 'Ｍ７．０' (at "
                 "/Report/Body/Earthquake/Magnitude) [magnitude.description]");
  BOOST_TEST(result.telegram.value().has_body());
  BOOST_TEST(parse(xml).diagnostics.empty());
}

BOOST_AUTO_TEST_CASE(only_one_whole_word_is_among_the_allowed_values) {
  constexpr std::string_view allowed = "0.2 10 1 3";
  for (const std::string_view word : {"0.2", "10", "1", "3"})
    BOOST_TEST(text::is_among(word, allowed), word);
  for (const std::string_view word : {"", "0", "2", "30", "10 1", " 3"})
    BOOST_TEST(!text::is_among(word, allowed), word);
}

BOOST_AUTO_TEST_SUITE_END()
