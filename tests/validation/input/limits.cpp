// Tests the limits on size, depth and count.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(limits_suite)

std::string repeated(const std::string& text, std::size_t count) {
  std::string out;
  while (count-- > 0) out += text;
  return out;
}

std::string in_body(const std::string& xml) {
  return edit(fixture("vxse45"), "</Body>", xml + "</Body>");
}

BOOST_AUTO_TEST_CASE(size_counts_after_decompression) {
  const std::string xml = fixture("vxse45");
  BOOST_CHECK(parse(xml, {.limits = {.max_bytes = xml.size()}}).ok());
  for (const std::string& bytes : {xml, gzip(xml)})
    BOOST_TEST(ids(parse(bytes, {.limits = {.max_bytes = xml.size() - 1}}).diagnostics) ==
               "limit.bytes");
  BOOST_TEST(ids(parse(repeated(gzip(std::string(8'000'000, ' ')), 250)).diagnostics) ==
             "limit.bytes");
}

BOOST_AUTO_TEST_CASE(depth_elements_and_attributes_are_bounded) {
  BOOST_TEST(ids(parse(in_body(repeated("<a>", 100'000))).diagnostics) == "limit.depth");
  BOOST_TEST(ids(validate(fixture("vxse45"), {.max_depth = 5}).diagnostics) == "limit.depth");
  BOOST_TEST(ids(validate(fixture("vxse45"), {.max_elements = 50}).diagnostics) ==
             "limit.elements");
  for (const int count : {65, 200'000}) {
    std::string attributes;
    for (int i = 0; i < count; ++i) attributes += " xmlns:a" + std::to_string(i) + "='b'";
    BOOST_TEST(ids(parse(in_body("<a" + attributes + "/>")).diagnostics) == "limit.attributes");
  }
}

BOOST_AUTO_TEST_CASE(different_unknown_elements_are_bounded) {
  const auto with_strangers = [](int count, const std::string& opening,
                                 const std::string& closing) {
    std::string strangers;
    for (int i = 0; i < count; ++i)
      strangers.append(opening).append(std::to_string(i)).append(closing);
    return parse(edit(fixture("vxse45"), "</Body>", strangers + "</Body>"));
  };
  BOOST_TEST(with_strangers(1000, "<a", "/>").ok());
  BOOST_TEST(ids(with_strangers(1001, "<a", "/>").diagnostics) == "limit.unknown-names");
  BOOST_TEST(ids(with_strangers(1001, "<a xmlns='urn:", "'/>").diagnostics) ==
             "limit.unknown-names");
  BOOST_TEST(with_strangers(1001, "<a>", "</a>").ok());
}

BOOST_AUTO_TEST_CASE(many_warnings_do_not_lose_the_telegram) {
  const Result result =
      parse(in_body(repeated("<Extra/>", 5000)), {.limits = {.max_diagnostics = 10}});
  BOOST_TEST(result.ok());
  BOOST_TEST(result.telegram.value().as<Eew>()->regions.size() == 4);
  BOOST_REQUIRE(result.diagnostics.size() == 11);
  BOOST_TEST(result.diagnostics.back().id == "limit.diagnostics");
  BOOST_TEST(contains(result.diagnostics.back().message, "4990 more"));
}

BOOST_AUTO_TEST_CASE(many_warnings_do_not_hide_an_error) {
  const Result result = parse(with(in_body(repeated("<Extra/>", 50)), "jmx_eb:Magnitude", "abc"),
                              {.limits = {.max_diagnostics = 2}});
  BOOST_TEST(ids(result.diagnostics) == "schema.unknown-element schema.value limit.diagnostics");
  BOOST_TEST(!result.ok());
  BOOST_TEST(result.telegram.value().damage.size() == 1);
}

BOOST_AUTO_TEST_CASE(many_errors_in_one_part_do_not_vouch_for_another) {
  const std::string xml = fixture("vxse45");
  const std::string head = with(element(xml, "Head"), "ReportDateTime", "x");
  const std::string body =
      "<Body xmlns='urn:other' xmlns:e='http://xml.kishou.go.jp/jmaxml1/elementBasis1/'>" +
      repeated("<e:Magnitude/>", 5000) + "</Body>";
  const std::string reordered =
      edit(edit(xml, element(xml, "Body"), head), element(xml, "Head"), body);
  BOOST_CHECK(parse(reordered).telegram.value().header.is_report_time_lost);
  BOOST_CHECK(validate(reordered).verdict == Verdict::invalid);
}

BOOST_AUTO_TEST_CASE(no_diagnostic_carries_a_control_character) {
  const Diagnostic quoted =
      parse(with(fixture("vxse45"), "InfoType", "a&#x9b;2J&#10;b")).diagnostics.at(0);
  BOOST_CHECK(contains(quoted.message, R"('a\x9b2J\nb')"));
}

BOOST_AUTO_TEST_SUITE_END()
