// Tests the gate that accepts JMA's known errata, and nothing else.
#include "support/both_paths.hpp"
#include "support/errata.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(as_issued_suite)

std::string final_report() { return as_final_report(fixture("vxse45")); }
std::string assumed() { return with_early_condition(fixture("vxse43-assumed")); }

/// The same from the built-in and from loaded schemas, with and without the fast validator.
void expect(const std::string& xml, Verdict verdict, const std::string& expected_ids) {
  static const Schemas loaded(source("xsd"));
  for (const Schemas& schemas :
       {Schemas(), Schemas::on_xerces(), loaded, loaded.with_xerces_alone()}) {
    const Validation validation = schemas.validate_as_issued(xml);
    BOOST_TEST_CONTEXT(listed(validation.diagnostics)) {
      BOOST_TEST(validation.verdict == verdict);
      BOOST_TEST(ids(validation.diagnostics) == expected_ids);
    }
  }
}

BOOST_AUTO_TEST_CASE(each_erratum_is_accepted_with_a_warning) {
  expect(fixture("vxse45"), Verdict::valid, "");
  expect(final_report(), Verdict::valid, "schema.order");
  expect(assumed(), Verdict::valid, "schema.order");
  expect(as_final_report(assumed()), Verdict::valid, "schema.order schema.order");
  const Diagnostic warning = validate_as_issued(assumed()).diagnostics.at(0);
  BOOST_TEST(warning.severity == Severity::warning);
  BOOST_TEST(warning.path == "/Report/Body/Earthquake/Condition");
}

BOOST_AUTO_TEST_CASE(the_exact_verdict_refuses_them) {
  BOOST_TEST(validate(final_report()).verdict == Verdict::invalid);
  BOOST_TEST(validate(assumed()).verdict == Verdict::invalid);
}

BOOST_AUTO_TEST_CASE(no_other_order_is_accepted) {
  const std::string plain = fixture("vxse45");
  expect(edit(plain, "<Intensity>", "<NextAdvisory/><Intensity>"), Verdict::invalid,
         "schema.order");
  const std::string condition = element(assumed(), "Condition");
  expect(edit(without(assumed(), "Condition"), "<OriginTime>", condition + "<OriginTime>"),
         Verdict::invalid, "schema.order");
  expect(as_final_report(fixture("vfvo50")), Verdict::invalid, "schema.unknown-element");
}

BOOST_AUTO_TEST_CASE(an_erratum_hides_no_second_fault) {
  expect(with(final_report(), "OriginTime", "2030-05-01T12:00:60+09:00"), Verdict::invalid,
         "schema.order schema.value");
  expect(edit(final_report(), "<Comments>", "<NextAdvisory/><Comments>"), Verdict::invalid,
         "schema.order schema.too-many");
  expect(edit(final_report(), "<Earthquake>", "<Text/><Earthquake>"), Verdict::invalid,
         "schema.order schema.order");
  expect(edit(final_report(), "<Comments>", "stray<Comments>"), Verdict::invalid,
         "schema.order schema.content");
}

BOOST_AUTO_TEST_CASE(unusual_xml_with_an_erratum_is_accepted) {
  expect(edit(final_report(), "最終報", "<![CDATA[最終報]]><?note?>"), Verdict::valid,
         "schema.order");
}

BOOST_AUTO_TEST_CASE(a_report_needs_one_head_and_one_body) {
  const std::string xml = fixture("vxse45");
  const std::string two_heads = edit(xml, element(xml, "Body"), element(xml, "Head"));
  BOOST_TEST(validate(two_heads).verdict == Verdict::valid);
  expect(two_heads, Verdict::invalid, "schema.too-many schema.missing-element");
  BOOST_TEST(!parse(two_heads, {.as_issued = true}).telegram);
}

BOOST_AUTO_TEST_CASE(a_body_with_no_schema_is_not_validated) {
  expect(edit(final_report(), "body/seismology1", "body/other1"), Verdict::not_validated,
         "schema.not-validated");
}

BOOST_AUTO_TEST_CASE(reading_as_issued_is_strict_in_all_else) {
  for (const bool forces_xerces : {false, true}) {
    const Options options{.forces_xerces = forces_xerces, .as_issued = true};
    const Result result = parse(as_final_report(assumed()), options);
    BOOST_TEST(ids(result.diagnostics) == "schema.order schema.order");
    BOOST_TEST(result.telegram.value().as<Eew>()->is_final);
    BOOST_TEST(to_lossless_json(assumed(), {}, options).ok());
    BOOST_TEST(!parse(edit(final_report(), "<Comments>", "<New/><Comments>"), options).telegram);
  }
}

BOOST_AUTO_TEST_SUITE_END()
