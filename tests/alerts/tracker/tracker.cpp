// Tests how the tracker orders and groups telegrams.
#include "support/support.hpp"
#include "support/tracking.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(tracker_suite)

std::string report() { return fixture("vxse52"); }
std::string correction() { return with(report(), "InfoType", "訂正"); }

BOOST_FIXTURE_TEST_CASE(newest_is_by_time_then_serial_then_correction, Tracking) {
  BOOST_TEST(add(sent(report(), "12:00:01", {"A"}, "9")) == "new");
  BOOST_TEST(add(sent(report(), "12:00:02", {"A"}, "2")) == "updated");
  BOOST_TEST(add(sent(report(), "12:00:01", {"A"}, "99")) == "stale");
  BOOST_TEST(add(sent(report(), "12:00:02", {"A"}, "10")) == "updated");
  BOOST_TEST(add(sent(report(), "12:00:02", {"A"}, "10")) == "duplicate");
  BOOST_TEST(add(sent(correction(), "12:00:02", {"A"}, "10")) == "corrected");
  BOOST_TEST(add(sent(report(), "12:00:02", {"A"}, "10")) == "stale");
  BOOST_TEST(add(sent(cancellation_of(report()), "12:00:02", {"A"}, "3")) == "cancelled");
  BOOST_TEST(add(sent(correction(), "12:00:02", {"A"}, "11")) == "stale");
  expect({"VXSE52 A #3 cancelled"});
}

BOOST_FIXTURE_TEST_CASE(a_late_report_does_not_revive_but_a_later_one_is_not_dropped, Tracking) {
  add(sent(cancellation_of(fixture("vfvo50")), "12:10:00", {"506"}));
  BOOST_TEST(add(sent(fixture("vfvo50"), "12:05:00", {"506"})) == "stale");
  expect({"VFVO50 506 cancelled"});
  BOOST_TEST(add(sent(fixture("vfvo50"), "15:00:00", {"506"})) == "updated; volcano_raised 506");
}

BOOST_FIXTURE_TEST_CASE(a_drill_never_touches_a_real_unit, Tracking) {
  const Update drill = tracker.add(telegram(with(fixture("vxse45"), "Status", "訓練")), now);
  BOOST_TEST(drill.alerts.empty());
  BOOST_TEST(drill.drill_alerts.at(0).kind == AlertKind::regions_warned);
  BOOST_TEST(add(telegram(fixture("vxse45"))) ==
             "new; regions_warned 440 442 443; forecast_intensity_raised 6+");
  add(telegram(with(fixture("vxse45-cancel"), "Status", "訓練")));
  BOOST_TEST(states(tracker.earthquake("20300501120000", now)).at(0) ==
             "VXSE45 20300501120000 #4 active");
  BOOST_TEST(states(tracker.earthquake("20300501120000", now, Status::drill)).at(0) ==
             "VXSE45 20300501120000 #4 cancelled");
}

BOOST_FIXTURE_TEST_CASE(the_office_counts_only_for_volcanoes, Tracking) {
  for (const char* name : {"vxse52", "vfvo50"}) {
    add(sent(fixture(name), "12:00:00"));
    add(sent(with(fixture(name), "EditorialOffice", "大阪管区気象台"), "12:01:00"));
  }
  expect({"VFVO50 A active", "VFVO50 A active", "VXSE52 A active"});
}

BOOST_FIXTURE_TEST_CASE(one_report_in_three_forms_raises_one_alert, Tracking) {
  BOOST_TEST(add(telegram(fixture("code-37"))) ==
             "new; regions_warned 442 443 440; forecast_intensity_raised 6+");
  BOOST_TEST(add(telegram(with(fixture("vxse45"), "Title", "緊急地震速報（予報）"))) ==
             "duplicate");
  BOOST_TEST(add(telegram(fixture("vxse45"))) == "new");
  BOOST_TEST(add(telegram(fixture("code-47"))) == "new");
  BOOST_CHECK(std::ranges::count_if(tracker.units(now), [](const Unit& unit) {
                return unit.newest->header.format == Format::xml;
              }) == 2);
}

BOOST_FIXTURE_TEST_CASE(only_what_is_new_is_raised, Tracking) {
  BOOST_TEST(add(telegram(fixture("vxse44-level"))) == "new; forecast_intensity_raised 5-");
  BOOST_TEST(add(telegram(fixture("vxse43-assumed"))) ==
             "new; regions_warned 442; forecast_intensity_raised 5+");
  BOOST_TEST(add(telegram(fixture("vxse45"))) ==
             "new; regions_warned 440 443; forecast_intensity_raised 6+");
  BOOST_TEST(add(telegram(fixture("vxse51"))) == "new; observed_intensity_raised 5+");
  BOOST_TEST(add(telegram(fixture("vxse61"))) == "new");
  BOOST_TEST(add(telegram(fixture("vxse53"))) == "new; observed_intensity_raised 6-");
  BOOST_TEST(add(telegram(fixture("vfvo50"))) == "new; volcano_raised 506");
  BOOST_TEST(add(telegram(fixture("vfvo56"))) == "new; eruption 506");
  BOOST_TEST(add(telegram(fixture("vfvo70"))) == "new; ash_raised 22; ash_raised 2221000");
}

BOOST_FIXTURE_TEST_CASE(a_tsunami_is_raised_lifted_and_expires, Tracking) {
  BOOST_TEST(add(sent(fixture("vtse41"), "12:05:00")) ==
             "new; tsunami_raised 320; tsunami_raised 380; tsunami_raised 390; tsunami_lifted 311");
  BOOST_TEST(add(sent(with(fixture("vtse41"), "Title", "津波情報a"), "12:06:00")) == "new");
  BOOST_TEST(add(sent(edit(without(fixture("vtse41"), "Information"),
                           "大津波警報：発表</Name><Code>53", "津波注意報</Name><Code>62"),
                      "13:00:00")) == "updated; tsunami_lowered 380");
  BOOST_TEST(add(sent(fixture("vtse41-lifted"), "18:00:00")) ==
             "updated; tsunami_lifted 380; tsunami_lifted 320 390");
  expect({"VTSE41 A lifted", "VTSE51 A active"});
  now = at("23:00:00");
  expect({"VTSE41 A expired", "VTSE51 A active"});
}

BOOST_FIXTURE_TEST_CASE(final_and_lifted_states, Tracking) {
  add(sent(
      edit(fixture("vxse44-level"), "</Body>", "<NextAdvisory>最終報です</NextAdvisory></Body>"),
      "12:01:00"));
  add(sent(fixture("vfvo50"), "12:05:00", {"506"}));
  std::string calm =
      edit_all(fixture("vfvo50"), "レベル３（入山規制）</Name><Code>13", "レベル１</Name><Code>11");
  calm = edit_all(calm, "火口周辺警報</Name><Code>02</Code><Condition>",
                  "噴火予報：警報解除</Name><Code>04</Code><Condition>");
  calm = edit_all(calm, "火口周辺警報：入山規制等</Name><Code>43</Code><Condition>",
                  "活火山であることに留意</Name><Code>45</Code><Condition>");
  BOOST_TEST(add(sent(calm, "15:00:00", {"506"})) == "updated; volcano_lowered 506");
  expect({"VFVO50 506 lifted", "VXSE44 A final"});
}

BOOST_FIXTURE_TEST_CASE(what_has_no_body_displaces_nothing, Tracking) {
  add(telegram(fixture("vxse43-assumed")));
  BOOST_TEST(add(telegram("47 03 00 300501120059 C11 9999 地震ID:20300501120000=",
                          "code.decoded-text")) == "ignored");
  BOOST_TEST(add(telegram(without(with(fixture("vxse43-assumed"), "Headline", "<Text/>"), "Body"),
                          "schema.missing-element")) == "ignored");
  expect({"VXSE43 20300501120000 #1 active"});
}

BOOST_FIXTURE_TEST_CASE(retention_bounds_memory_and_revives_nothing, Tracking) {
  tracker = Tracker(std::chrono::hours{1});
  now = at("12:30:00");
  add(telegram(fixture("vxse45-cancel")));
  BOOST_TEST(add(telegram(fixture("vxse45"))) == "stale");
  now = at("13:30:00");
  BOOST_TEST(add(telegram(fixture("vxse45"))) == "stale");
  now = at("12:30:00");
  BOOST_TEST(add(telegram(fixture("vxse45"))) == "stale");
  BOOST_TEST(tracker.size() == 0U);
}

BOOST_AUTO_TEST_CASE(any_order_with_duplicates_ends_the_same) {
  std::vector<Telegram> series = {
      telegram(fixture("code-37")),
      telegram(with(fixture("vxse45"), "Title", "緊急地震速報（予報）"))};
  for (const std::string& name : fixture_names()) series.push_back(telegram(fixture(name)));
  for (const Strings& ids :
       std::vector<Strings>{{"A"}, {"B"}, {"C"}, {"A", "B"}, {"C", "B"}, {"D"}}) {
    series.push_back(
        sent(with(fixture("vtse41"), "EventID", ids.front() + ids.back()), "12:00:00", ids));
  }
  check_order_is_irrelevant(series, at("20:00:00"), 200);
}

BOOST_AUTO_TEST_SUITE_END()
