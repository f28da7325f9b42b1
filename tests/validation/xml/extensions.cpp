// Tests the verdicts on xsi:type, xsi:nil and the content of extensions (XML Schema 1.0, 3.3.4).
#include "support/both_paths.hpp"
#include "support/mutants.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(extensions_suite)

std::string with_prefixes(const std::string& xml) {
  return edit(xml, "<Report", "<Report" + std::string(mutant_namespaces));
}

std::string extended(const std::string& extension) {
  return edit(with_prefixes(fixture("vfvo50")), "</Body>", extension + "</Body>");
}

/// `tag` is the start of a start tag.
Verdict verdict_with_type(const std::string& tag, const std::string& type) {
  const std::string xml = with_prefixes(fixture("vxse45"));
  return validate(edit(xml, tag, tag + " xsi:type=\"" + type + '"')).verdict;
}

BOOST_AUTO_TEST_CASE(a_named_type_must_be_derived_from_the_declared_one) {
  BOOST_TEST(verdict_with_type("<Title", "xs:token") == Verdict::valid);
  BOOST_TEST(verdict_with_type("<Earthquake", "m_s:type.Earthquake") == Verdict::valid);
  BOOST_TEST(verdict_with_type("<Title", "m_x:list.type.control.PublishingOffice") ==
             Verdict::invalid);
  BOOST_TEST(verdict_with_type("<Earthquake", "m_eb:nullablefloat") == Verdict::invalid);
}

BOOST_AUTO_TEST_CASE(what_is_declared_inside_an_extension_is_validated) {
  const std::string sound = R"(<m_eb:Magnitude type="M">7</m_eb:Magnitude>)";
  const std::string bad = R"(<m_eb:Magnitude type="M">x</m_eb:Magnitude>)";
  BOOST_TEST(validate(extended("<m_a:X any='1'><y>" + sound + "</y></m_a:X>")).verdict ==
             Verdict::valid);
  const Validation deep = validate(extended("<m_a:X/><m_a:X><y>" + bad + "</y></m_a:X>"));
  BOOST_TEST(ids(deep.diagnostics) == "schema.value");
  BOOST_TEST(deep.diagnostics.at(0).path == "/Report/Body/X[2]/y/Magnitude");

  const std::string json = to_lossless_json(extended("<m_a:X>" + bad + "</m_a:X>")).text.value();
  BOOST_TEST(!from_lossless_json(json).text);
}

BOOST_AUTO_TEST_CASE(an_extension_is_validated_by_the_type_that_it_names) {
  const std::string timed = R"(<m_a:X xsi:type="xs:dateTime">2030-01-01T00:00:59Z</m_a:X>)";
  BOOST_TEST(validate(extended(timed + timed)).verdict == Verdict::valid);
  BOOST_TEST(validate(extended(edit(timed, ":59", ":60"))).verdict == Verdict::invalid);
  BOOST_TEST(validate(extended("<m_a:X/>" + edit(timed, "T00", "T99"))).verdict ==
             Verdict::invalid);
  BOOST_TEST(validate(extended(R"(<m_a:X xsi:type="xs:string"><y/></m_a:X>)")).verdict ==
             Verdict::invalid);
}

BOOST_AUTO_TEST_CASE(nil_means_nothing_on_an_undeclared_element) {
  BOOST_TEST(validate(extended(R"(<m_a:X xsi:nil="true">x</m_a:X>)")).verdict == Verdict::valid);
  BOOST_TEST(check(extended(R"(<m_a:X xsi:nil="true">x</m_a:X>)")).ok());
}

BOOST_AUTO_TEST_CASE(names_and_namespaces_have_a_limit) {
  const std::string longest(1024, 'n');
  const auto faults = [](const std::string& extension) {
    return ids(validate(extended(extension)).diagnostics);
  };
  BOOST_TEST(faults("<m_a:X xmlns:p='" + longest + "'><" + longest + "/></m_a:X>") == "");
  BOOST_TEST(faults("<m_a:X xmlns:p='" + longest + "n'/>") == "limit.name");
  BOOST_TEST(faults("<m_a:X><" + longest + "n/></m_a:X>") == "limit.name");
  BOOST_TEST(faults("<m_a:X " + longest + "n='1'/>") == "limit.name");
  const std::string unused =
      edit(fixture("vxse45"), "<Report", "<Report xmlns:p='" + longest + "n'");
  BOOST_TEST(disagreement(unused) == "");

  const std::string json = to_lossless_json(extended("<m_a:X><short/></m_a:X>")).text.value();
  BOOST_TEST(ids(from_lossless_json(edit(json, "short", longest + 'n')).diagnostics) ==
             "limit.name");
}

BOOST_AUTO_TEST_SUITE_END()
