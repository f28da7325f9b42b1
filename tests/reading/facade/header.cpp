// Tests the reading of the header that every telegram has.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(header_suite)

BOOST_AUTO_TEST_CASE(the_type_comes_from_the_control_title) {
  for (const std::string& name : fixture_names()) {
    std::string code = name.substr(0, 6);
    std::transform(code.begin(), code.begin() + 4, code.begin(),
                   [](char c) { return static_cast<char>(c - 'a' + 'A'); });
    BOOST_TEST(to_string(telegram(fixture(name)).header.type) == code);
  }
  BOOST_CHECK(telegram(edit(fixture("vtse41"), "予報a<", "予報<")).header.type ==
              TelegramType::tsunami_warning);
}

BOOST_AUTO_TEST_CASE(drills_and_tests_are_not_real) {
  const std::string real = fixture("vxse45");
  BOOST_CHECK(telegram(real).header.is_real());
  BOOST_CHECK(!telegram(with(real, "Status", "訓練")).header.is_real());
  BOOST_CHECK(!telegram(with(real, "Status", "試験")).header.is_real());
  BOOST_CHECK(!telegram(with(fixture("vxse42"), "Status", "通常")).header.is_real());
  BOOST_CHECK(telegram(with(real, "Status", "CCA")).header.is_real());
  BOOST_CHECK(!parse(with(real, "Status", "くんれん")).telegram);
  BOOST_CHECK(!parse(edit(real, "</Control>",
                          "</Control>" + with(element(real, "Control"), "Status", "訓練")))
                   .telegram);
}

BOOST_AUTO_TEST_CASE(every_family_can_be_cancelled_and_corrected) {
  for (const std::string& name : fixture_names()) {
    BOOST_TEST_CONTEXT(name) {
      const Telegram cancelled = telegram(cancellation_of(fixture(name)));
      BOOST_TEST(cancelled.header.is_cancellation());
      BOOST_TEST(cancelled.has_body());
      BOOST_TEST(Json::parse(to_json(cancelled))["body"]["text"] == "取り消します");
      BOOST_CHECK(telegram(with(fixture(name), "InfoType", "訂正")).header.is_correction());
    }
  }
  BOOST_CHECK(telegram(with(fixture("vxse53"), "InfoType", "遅延")).header.info_type ==
              InfoType::delayed);
}

BOOST_AUTO_TEST_CASE(what_a_cancellation_carries_is_void) {
  const Eew eew =
      body<Eew>(with(fixture("vxse45"), "InfoType", "取消"), "value.not-read value.not-read");
  BOOST_TEST(eew.regions.empty());
  BOOST_TEST(!eew.is_warning);
  BOOST_TEST(!eew.source);
}

BOOST_AUTO_TEST_CASE(an_unknown_info_type_is_no_default) {
  const Header header =
      telegram(with(fixture("vxse53"), "InfoType", "再送"), "value.unknown").header;
  BOOST_CHECK(!header.info_type.value);
  BOOST_TEST(header.info_type.text == "再送");
}

BOOST_AUTO_TEST_CASE(event_ids_are_text) {
  BOOST_CHECK(telegram(fixture("vtse51")).header.event_ids ==
              Strings({"20300501120000", "20300501115900"}));
  BOOST_CHECK(telegram(fixture("vfvo52")).header.event_ids == Strings({"20300501120500_506"}));
  BOOST_CHECK(telegram(fixture("vfvo70")).header.event_ids.empty());
}

BOOST_AUTO_TEST_CASE(times_keep_their_instant) {
  const Header header = telegram(fixture("vxse45")).header;
  BOOST_TEST(header.sent_time == at("12:00:15"));
  BOOST_TEST(header.report_time == at("12:00:15"));
  BOOST_CHECK(
      telegram(with(fixture("vxse45"), "ReportDateTime", "2030-05-01T12:00:15"), "value.time-zone")
          .header.report_time == at("12:00:15"));
  BOOST_TEST(
      ids(parse(with(fixture("vxse45"), "ReportDateTime", "12030-05-01T12:00:15Z")).diagnostics) ==
      "value.time");
}

BOOST_AUTO_TEST_CASE(a_nil_target_time_is_absent) {
  const std::string xml = fixture("vfvo52");
  const std::string nil =
      edit(xml, element(xml, "TargetDateTime"),
           "<TargetDateTime xmlns:i='http://www.w3.org/2001/XMLSchema-instance' i:nil='true'/>");
  BOOST_CHECK(!telegram(nil).header.target_time);
  BOOST_CHECK(json_of(nil).at("targetDateTime").is_null());
}

BOOST_AUTO_TEST_CASE(an_unknown_title_gives_the_header_and_the_text) {
  const Telegram read =
      telegram(with(fixture("vzse40"), "Title", "新しい情報"), "telegram.unknown-type");
  BOOST_TEST(read.header.type == TelegramType::unknown);
  BOOST_TEST(!read.has_body());
  BOOST_CHECK(read.text == "点検のお知らせです");
}

BOOST_AUTO_TEST_CASE(a_body_of_the_wrong_field_is_an_error) {
  BOOST_CHECK(
      !telegram(with(fixture("vzse40"), "Title", "噴火速報"), "telegram.wrong-body").has_body());
}

BOOST_AUTO_TEST_SUITE_END()
