// Tests what is in force, and the alerts that changes raise.
#include "support/support.hpp"
#include "support/tracking.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(situation_suite)

struct Following : Tracking {
  Following() {
    shows_all = true;
    now = at("12:01:00");
  }

  /// An entry as `level code`.
  [[nodiscard]] std::string in_force(Time time) const {
    std::string line;
    for (const InForce& entry : tracker.situation(time).in_force)
      line.append(line.empty() ? "" : "; ")
          .append(level_of(entry))
          .append(" ")
          .append(entry.area.code);
    return line;
  }

  bool raises(Telegram telegram, const std::string& alert) {
    return contains(add(std::move(telegram)) + ';', "; " + alert + ';');
  }
};

std::string nankai(const std::string& name, const std::string& code, const std::string& clock) {
  return with(
      with(with(with(edit(fixture("vyse50"), "巨大地震警戒", name), "Name", name), "Code", code),
           "ReportDateTime", "2030-05-01T" + clock + "+09:00"),
      "EventID", clock);
}

BOOST_FIXTURE_TEST_CASE(shaking_merges_the_titles_and_ends_after_three_minutes, Following) {
  for (const char* name : {"code-37", "vxse45", "vxse43-assumed"}) add(telegram(fixture(name)));
  BOOST_TEST(in_force(at("12:03:14")) == "warning 442; warning 440; warning 443; forecast 411");
  const EewRegion worst = tracker.situation(now).in_force.at(0).shaking.value();
  BOOST_TEST(worst.intensity.to == Intensity::six_upper);
  BOOST_TEST(worst.long_period.value().to == LongPeriodClass::three);
  BOOST_TEST(in_force(at("12:03:15")) == "");
  BOOST_CHECK(tracker.situation(now).newest == at("12:00:15"));
}

BOOST_FIXTURE_TEST_CASE(a_cancellation_frees_its_places_for_every_title, Following) {
  add(telegram(fixture("vxse43-assumed")));
  BOOST_TEST(add(telegram(fixture("vxse45-cancel"))) == "cancelled; cancelled 442");
  BOOST_TEST(add(telegram(fixture("code-37"))) == "new");
  add(telegram(fixture("vtse41")));
  BOOST_TEST(add(sent(cancellation_of(fixture("vtse41")), "12:06:00", {"20300501120000"})) ==
             "cancelled; cancelled 320 380 390; ended 311");
  BOOST_TEST(in_force(now) == "");
}

BOOST_FIXTURE_TEST_CASE(a_regions_rise_is_an_alert_and_keeps_its_range, Following) {
  const std::string xml = fixture("vxse45");
  add(sent(xml, "12:00:15"));
  BOOST_TEST(add(sent(xml, "12:00:16")) == "updated");
  BOOST_TEST(add(sent(edit(xml, "<To>4<", "<To>over<"), "12:00:17")) ==
             "updated; region_intensity_raised 4 or more 411");
  BOOST_TEST(add(sent(edit(xml, "<To>2<", "<To>4<"), "12:00:18")) ==
             "updated; long_period_raised 443");
  BOOST_CHECK(raises(telegram(fixture("vxse53")), "region_intensity_raised 6- 442"));
}

BOOST_AUTO_TEST_CASE(a_region_warned_in_the_headline_alone_is_warned) {
  for (const std::string& bytes : {edit(fixture("vxse45"), "<Name>静岡県伊豆</Name><Code>440",
                                        "<Name>静岡県東部</Name><Code>441"),
                                   edit(fixture("code-47"), "PBI 442", "PBI 441 442")}) {
    const std::vector<EewRegion> warned = body<Eew>(bytes).warned();
    BOOST_TEST_REQUIRE(warned.size() == 4);
    BOOST_TEST(warned[3].name == "静岡県東部");
    BOOST_TEST(warned[3].is_warning());
    BOOST_TEST(warned[3].intensity.may_reach(Intensity::seven));
  }
}

BOOST_FIXTURE_TEST_CASE(tsunami_information_never_outlives_the_warning, Following) {
  add(telegram(fixture("vtse51")));
  BOOST_TEST(in_force(now) == "major_warning 380");
  add(telegram(fixture("vtse41")));
  BOOST_TEST(in_force(now) == "major_warning 380; warning 390; advisory 320; forecast 311");
  BOOST_CHECK(tracker.situation(now)
                  .in_force[0]
                  .observed_wave.value()
                  .height.value()
                  .metres.value()
                  .value == 4);
  add(telegram(fixture("vtse41-lifted")));
  add(sent(fixture("vtse51"), "17:59:00", {"20300501120000"}));
  BOOST_TEST(in_force(at("22:00:00")).starts_with("forecast"));
  BOOST_TEST(in_force(at("23:00:00")).empty());
}

BOOST_FIXTURE_TEST_CASE(heights_and_offshore_waves_alert, Following) {
  const std::string xml = fixture("vtse41");
  add(sent(xml, "12:05:00"));
  const std::string higher = edit(xml, "description=\"１ｍ\">1<", "description=\"３ｍ\">3<");
  BOOST_TEST(add(sent(higher, "12:06:00")) == "updated; tsunami_height_raised 320");
  BOOST_TEST(add(sent(edit(higher, "<MaxHeight>", "<MaxHeight><Condition>重要</Condition>"),
                      "12:07:00")) == "updated; tsunami_height_raised 320");
  BOOST_TEST(add(sent(fixture("vtse52"), "12:08:00")) == "new; offshore_waves 380");
  BOOST_TEST(add(sent(fixture("vtse52"), "12:09:00")) == "updated");
}

BOOST_FIXTURE_TEST_CASE(a_standing_warning_is_never_too_old, Following) {
  now += std::chrono::years{3};
  BOOST_TEST(add(telegram(fixture("vfvo50"))) ==
             "stale; volcano_raised 506; municipalities_warned 4620100");
  add(telegram(fixture("vfvo70")));
  const Update dropped = tracker.add(telegram(fixture("vxse45")), now);
  BOOST_TEST(dropped.alerts.empty());
  BOOST_TEST(ids(dropped.diagnostics) == "tracker.too-old");
  BOOST_TEST(in_force(now) == "whole_mountain 506; warning 22; advisory 2221000");
}

BOOST_FIXTURE_TEST_CASE(volcanoes_alert_for_municipalities_and_eruptions, Following) {
  add(sent(fixture("vfvo50"), "12:05:00", {"506"}));
  BOOST_TEST(add(sent(edit_all(fixture("vfvo50"), "鹿児島市</Name><Code>4620100",
                               "垂水市</Name><Code>4621400"),
                      "12:06:00", {"506"})) ==
             "updated; municipalities_eased 4620100; municipalities_warned 4621400");
  BOOST_TEST(add(telegram(fixture("vfvo52"))) == "new; eruption_observed 506");
  BOOST_TEST(Following().add(
                 telegram(edit_all(fixture("vfvo50"), "レベル２（火口周辺規制）</Name><Code>12",
                                   "レベル３（入山規制）</Name><Code>13"))) ==
             "new; volcano_standing 506; municipalities_warned 4620100");
}

BOOST_FIXTURE_TEST_CASE(table_83_has_a_level_above_the_warning_and_kinds_of_its_own, Following) {
  add(sent(fixture("vfvo70"), "12:05:00", {}));
  BOOST_TEST(add(sent(edit(fixture("vfvo70"), "火山灰警報</Name><Code>02",
                           "一段強い呼びかけ（仮）</Name><Code>03"),
                      "12:06:00", {})) == "updated; ash_raised 22");
  BOOST_TEST(add(sent(fixture("vfvo70"), "12:07:00", {})) == "updated; ash_lowered 22");
  const std::string forecast = edit_all(
      edit_all(fixture("vfvo54"), "多量の降灰</Name><Code>73", "３ｃｍ以上の火山灰</Name><Code>35"),
      "降灰予報（速報）</Name><Code>07", "火山灰予報（速報）</Name><Code>22");
  for (const std::string& xml : {forecast, edit_all(forecast, "降灰予報", "火山灰予報")}) {
    const auto report = body<VolcanoReport>(xml);
    BOOST_TEST(!report.volcanoes.at(0).state.kind.alert);
    BOOST_TEST(report.ash_fall.at(0).zones.at(0).kind.fall == Fall::heavy_ash);
    BOOST_TEST(ids(check(xml).diagnostics) == "");
    BOOST_TEST(Following().add(telegram(xml)) == "new; ash_forecast 4620100");
  }
}

BOOST_FIXTURE_TEST_CASE(megaquake_advisories_go_across_event_ids, Following) {
  now = at("20:00:00");
  const auto issue = [&](const char* name, const char* code, const std::string& clock) {
    return add(sent(nankai(name, code, clock), clock, {clock}));
  };
  BOOST_TEST(issue("調査中", "111", "13:00:00") == "new; megaquake_started ");
  BOOST_TEST(issue("巨大地震注意", "130", "15:00:00") ==
             "new; megaquake_started ; megaquake_ended ");
  issue("調査中", "111", "16:00:00");
  BOOST_TEST(in_force(now) == "megaquake_caution ; under_investigation ");
  BOOST_TEST(issue("調査終了", "190", "18:00:00") == "new; megaquake_ended ");
  BOOST_TEST(in_force(at("14:59:00") + std::chrono::days{7}) == "megaquake_caution ");
  BOOST_CHECK(tracker.advance(at("15:00:00") + std::chrono::days{7}).at(0).kind ==
              AlertKind::megaquake_ended);
  tracker = Tracker();
  issue("巨大地震注意", "130", "15:00:00");
  issue("巨大地震警戒", "120", "19:00:00");
  add(telegram(fixture("vyse60")));
  BOOST_TEST(tracker.situation(at("12:00:00") + std::chrono::days{7}).in_force.size() == 2U);
  BOOST_TEST(in_force(at("12:00:00") + std::chrono::days{14}) == "megaquake_warning ");
  BOOST_TEST(in_force(now + std::chrono::days{14}) == "");
}

BOOST_FIXTURE_TEST_CASE(a_wrong_date_or_clock_hides_no_warning, Following) {
  Telegram future = telegram(with(fixture("vtse41-lifted"), "DateTime", "2030-05-01T12:00:00Z"));
  BOOST_TEST(ids(tracker.add(future, now).diagnostics) == "tracker.ahead");
  BOOST_CHECK(raises(telegram(fixture("vtse41")), "tsunami_raised 380"));
  future.header.status.value = Status::test;
  tracker.add(future, future.header.sent_time);
  now = at("11:00:00");
  const Update slow = tracker.add(telegram(fixture("vxse45")), now);
  BOOST_TEST(!slow.alerts.at(0).is_late);
  BOOST_TEST(slow.diagnostics.empty());
  BOOST_CHECK(Tracker().add(telegram(fixture("vxse45")), at("12:10:00")).alerts.at(0).is_late);
}

BOOST_FIXTURE_TEST_CASE(two_earthquakes_give_the_strongest_forecast_and_the_next_arrival,
                        Following) {
  add(telegram(fixture("vxse45")));
  const std::string weaker =
      edit(edit(fixture("vxse45"), "<From>6-</From><To>6+<", "<From>5-</From><To>5-<"), "<Code>11<",
           "<Code>10<");
  add(sent(edit(weaker, "<Condition>既に主要動到達と推測</Condition>",
                "<ArrivalTime>2030-05-01T12:00:50+09:00</ArrivalTime>"),
           "12:00:40", {"B"}));
  const EewRegion region = tracker.situation(now).in_force.at(0).shaking.value();
  BOOST_TEST(region.intensity.to == Intensity::six_upper);
  BOOST_TEST(region.arrival == Arrival::not_arrived);
  BOOST_TEST(region.arrival_time == at("12:00:50"));
}

BOOST_FIXTURE_TEST_CASE(a_clock_that_goes_back_repeats_only_what_it_ended_too_soon, Following) {
  add(telegram(fixture("vxse45")));
  now = at("14:01:00");
  add(telegram(fixture("vyse50")));
  BOOST_CHECK(tracker.add(telegram(fixture("vxse45")), at("12:01:00")).alerts.empty());
  BOOST_CHECK(tracker.advance(now + std::chrono::days{30}).at(0).kind ==
              AlertKind::megaquake_ended);
  BOOST_CHECK(tracker.advance(now).at(0).kind == AlertKind::megaquake_started);
  BOOST_CHECK(tracker.advance(at("09:00:00")).empty());
}

/// How grave each hazard is in each area: a word for the level, and what else can rise.
std::map<std::pair<Hazard, std::string>, std::array<double, 3>> gravities(
    const Situation& situation) {
  std::map<std::pair<Hazard, std::string>, std::array<double, 3>> all;
  const auto rank = [](const auto& level) { return level ? static_cast<int>(*level) + 1.0 : 0; };
  for (const InForce& entry : situation.in_force) {
    auto& gravity = all[{
        entry.hazard,
        entry.area.code + (entry.keyword ? std::string(level_of(entry)) + entry.area.name : "")}];
    if (entry.shaking)
      gravity = {entry.shaking->is_warning() ? 1.0 : 0,
                 rank(entry.shaking->intensity.highest_stated()),
                 rank(entry.shaking->long_period.value_or(LongPeriodRange{}).highest_stated())};
    if (entry.tsunami && entry.tsunami->level >= TsunamiLevel::advisory)
      gravity[0] = rank(entry.tsunami->level);
    if (entry.volcano) gravity[0] = rank(entry.volcano->alert);
    if (entry.ash || entry.keyword) gravity[0] = 1 + rank(entry.ash);
    for (const CodeName& municipality : entry.municipalities)
      all[{entry.hazard, municipality.code}][0] = 1;
  }
  return all;
}

BOOST_AUTO_TEST_CASE(any_order_gives_the_same_situation_and_every_rise_an_alert) {
  std::vector<Telegram> pool = {telegram(fixture("code-37")), telegram(fixture("code-47"))};
  for (const std::string& name : fixture_names()) {
    const std::string xml = fixture(name);
    pool.insert(pool.end(),
                {telegram(xml), telegram(with(xml, "Status", "訓練")),
                 parse(xml.substr(0, xml.size() * 3 / 4)).telegram.value_or(telegram(xml))});
  }
  const Strings id = {"20300501120000"};
  pool.insert(pool.end(),
              {sent(edit(fixture("vxse45"), "<To>4<", "<To>5+<"), "12:00:40", id),
               sent(fixture("vxse45"), "12:00:50", id),
               sent(edit(fixture("vtse41"), "津波注意報</Name><Code>62", "津波警報</Name><Code>51"),
                    "12:30:00", id),
               sent(fixture("vtse41"), "12:40:00", {"B", id[0]}),
               sent(nankai("調査中", "111", "11:00:00"), "11:00:00"),
               sent(nankai("調査中", "111", "17:00:00"), "17:00:00", {"C"})});
  std::mt19937 random(10);
  const Time now = at("12:01:00");
  for (int round = 0; round < 150; ++round) {
    std::vector<Telegram> series;
    std::ranges::copy_if(pool, std::back_inserter(series),
                         [&](const Telegram&) { return random() % 2 == 0; });
    std::set<Strings> outcomes;
    for (int order = 0; order < 3; ++order) {
      Tracker tracker;
      for (const Telegram& one : series) {
        auto before = gravities(tracker.situation(now));
        const std::vector<Alert> alerts = tracker.add(one, at("22:00:00")).alerts;
        for (const auto& [key, gravity] : gravities(tracker.situation(now))) {
          const auto tells = [&, &key = key](const Alert& alert) {
            return alert.hazard == key.first &&
                   (alert.zone || std::ranges::count(alert.areas, key.second, &CodeName::code) > 0);
          };
          const bool has_risen = !std::ranges::equal(gravity, before[key], std::less_equal{});
          BOOST_CHECK_MESSAGE(
              !has_risen || std::ranges::any_of(alerts, tells),
              "round " << round << ": " << key.second << " by " << to_string(one.header.type));
        }
      }
      Strings lines;
      for (const InForce& entry : tracker.situation(now).in_force)
        lines.push_back(to_json_line(entry));
      outcomes.insert(lines);
      for (int i = 0; i < 10; ++i) series.push_back(series[random() % series.size()]);
      std::ranges::shuffle(series, random);
    }
    BOOST_TEST(*outcomes.begin() == *outcomes.rbegin(), boost::test_tools::per_element());
  }
}

BOOST_AUTO_TEST_SUITE_END()
