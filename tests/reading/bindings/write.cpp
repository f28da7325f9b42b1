// Tests that writing keeps what was not edited, and refuses what is not a valid telegram.
#include <denbun/bindings.hpp>

#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(write_suite)

bindings::Document bound(const std::string& xml) { return bindings::bind(xml).document.value(); }
jmx::seis::Body& seismic(bindings::Document& document) {
  return std::get<jmx::seis::Body>(document.body);
}
jmx::volc::Body& volcanic(bindings::Document& document) {
  return std::get<jmx::volc::Body>(document.body);
}

std::string extension(const std::string& text) {
  return R"(<a:Note xmlns:a="http://xml.kishou.go.jp/jmaxml1/addition1/">)" + text + "</a:Note>";
}

/// Both ways of writing refuse it, and name this.
void expect_refused(const bindings::Document& document, const std::string& named) {
  const Conversion written = bindings::write(document);
  BOOST_TEST(!written.text);
  BOOST_TEST(contains(to_string(written.diagnostics.at(0)), named),
             to_string(written.diagnostics.at(0)));
  BOOST_CHECK_EXCEPTION((void)serialize(document), std::exception,
                        [&](const std::exception& error) { return contains(error.what(), named); });
}

BOOST_AUTO_TEST_CASE(a_missing_element_is_named) {
  expect_refused({}, "'Control'");
  bindings::Document document = bound(fixture("vxse45"));
  seismic(document).getEarthquake().push_back(jmx::seis::Earthquake());
  expect_refused(document, "'ArrivalTime'");
}

BOOST_AUTO_TEST_CASE(a_body_that_was_not_bound_is_missing) {
  expect_refused(bound(with(fixture("vxse45"), "jmx_eb:Magnitude", "abc")), "'Body'");
  expect_refused(bound(edit(fixture("vxse45"), "body/seismology1", "body/other1")), "'Body'");
}

BOOST_AUTO_TEST_CASE(text_that_xml_cannot_hold_is_refused_with_its_path) {
  for (const std::string& title :
       {std::string("a\x01"), encode("地震", "Shift_JIS"), std::string("a\0b", 3)}) {
    bindings::Document document = bound(fixture("vxse45"));
    document.report.getHead().setTitle(title);
    expect_refused(document, "/Report/Head/Title");
  }
}

BOOST_AUTO_TEST_CASE(a_value_that_the_schemas_refuse_is_refused) {
  bindings::Document document = bound(fixture("vxse45"));
  document.report.getControl().setStatus(jmx::ControlStatus("real"));
  expect_refused(document, "/Report/Control/Status");
}

BOOST_AUTO_TEST_CASE(unedited_values_keep_their_digits_and_edited_ones_are_whole) {
  bindings::Document document = bound(with(fixture("vxse45"), "jmx_eb:Magnitude", "7.00"));
  document.report.getHead().setTitle("edited");
  BOOST_TEST(contains(serialize(document), ">7.00<"));
  BOOST_TEST(contains(serialize(document), ">edited<"));

  jmx::eb::Magnitude& magnitude = seismic(document).getEarthquake().at(0).getMagnitude().at(0);
  static_cast<float&>(magnitude) = 3.234567F;  // As docs/library.md has it.
  BOOST_TEST(contains(serialize(document), ">3.234567<"));
}

BOOST_AUTO_TEST_CASE(extensions_are_kept) {
  const std::string xml = edit(fixture("vfvo50"), "</Body>", extension("kept") + "</Body>");
  for (const bool is_strict : {false, true}) {
    const std::string written =
        serialize(bindings::bind(xml, {.strict = is_strict}).document.value());
    BOOST_TEST(contains(written, extension("kept") + "</Body>"));
  }
}

std::string with_an_extension_in_the_second_info() {
  std::string xml = fixture("vfvo50");
  const std::size_t item_end = xml.find("</Item>", xml.find("</VolcanoInfo>"));
  return xml.insert(item_end, extension("second"));
}

BOOST_AUTO_TEST_CASE(an_extension_stays_with_its_own_element) {
  bindings::Document moved = bound(with_an_extension_in_the_second_info());
  auto& infos = volcanic(moved).getVolcanoInfo();
  infos.erase(infos.begin());
  BOOST_TEST(contains(element(serialize(moved), "VolcanoInfo"), "second"));
  infos.erase(infos.begin());
  BOOST_TEST(!contains(serialize(moved), "second"));

  bindings::Document edited = bound(with_an_extension_in_the_second_info());
  volcanic(edited).getVolcanoInfo().at(1).setType("edited");
  BOOST_TEST(contains(serialize(edited), "second"));
}

BOOST_AUTO_TEST_CASE(an_extension_whose_element_is_in_doubt_is_left_out_with_a_warning) {
  bindings::Document document = bound(with_an_extension_in_the_second_info());
  auto& infos = volcanic(document).getVolcanoInfo();
  infos.at(1).setType("edited");
  infos.erase(infos.begin());
  const Conversion written = bindings::write(document);
  BOOST_TEST(ids(written.diagnostics) == "schema.unknown-element");
  BOOST_TEST(!contains(written.text.value(), "second"));
}

BOOST_AUTO_TEST_CASE(a_time_can_become_nil_and_stop_being_so) {
  bindings::Document document = bound(fixture("vfvo52"));
  document.report.getHead().setTargetDateTime(jmx::xs::DateTime(0, 0, 0, 0, 0, 0));
  bindings::Document nil = bound(serialize(document));
  BOOST_TEST(bindings::is_nil(nil.report.getHead().getTargetDateTime()));
  nil.report.getHead().setTargetDateTime(jmx::xs::DateTime(2030, 5, 1, 12, 0, 5.5, 9, 0));
  BOOST_TEST(contains(serialize(nil), ">2030-05-01T12:00:05.5+09:00</TargetDateTime>"));
}

BOOST_AUTO_TEST_SUITE_END()
