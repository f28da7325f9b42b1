// Tests the reading of volcano telegrams.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(volcano_suite)

BOOST_AUTO_TEST_CASE(an_alert_level_and_its_change) {
  const auto report = body<VolcanoReport>(fixture("vfvo50"));
  const VolcanoState state = report.volcanoes.at(0).state;
  BOOST_TEST(state.kind.level == 3);
  BOOST_TEST(state.kind.alert == VolcanoAlert::whole_mountain);
  BOOST_TEST(state.change == KindChange::raised);
  BOOST_CHECK(state.kind.alert > state.previous_kind.value().alert);
  BOOST_CHECK(report.volcanoes[0].site.position.value().point.value().height == 1117.0);
  BOOST_CHECK(report.municipalities.at(0).state.kind.is_warning == true);
  BOOST_TEST(report.responses.at(0).state.kind.code == "43");
  BOOST_TEST(body<VolcanoReport>(fixture("vfsvii")).sea_areas.at(0).code == "5200");
}

BOOST_AUTO_TEST_CASE(volcanoes_without_levels_share_the_order) {
  const VolcanoKind kind =
      body<VolcanoReport>(edit_all(fixture("vfvo50"), ">13<", ">23<")).volcanoes.at(0).state.kind;
  BOOST_TEST(kind.alert == VolcanoAlert::whole_mountain);
  BOOST_TEST(!kind.level);
}

BOOST_AUTO_TEST_CASE(an_eruption_has_a_rough_time_and_plumes) {
  const Eruption eruption = body<VolcanoReport>(fixture("vfvo52")).eruption.value();
  BOOST_TEST(eruption.time.value().time == at("12:01:00"));
  BOOST_TEST(eruption.time->precision == TimePrecision::minute);
  BOOST_TEST(eruption.time->doubt == "頃");
  BOOST_TEST(eruption.colored_plume.value().above_crater.state == PlumeState::rising);
  BOOST_TEST(eruption.colored_plume->drift.heading == Heading::south_east);
  BOOST_TEST(!eruption.white_plume.value().above_crater.height.value);
  BOOST_TEST(eruption.white_plume->above_crater.state == PlumeState::no_plume);
  const VolcanoKind presumed = body<VolcanoReport>(fixture("vfvo56")).volcanoes.at(0).state.kind;
  BOOST_TEST(presumed.phenomenon == Phenomenon::eruption);
  BOOST_TEST(presumed.is_presumed);
}

BOOST_AUTO_TEST_CASE(a_plume_direction_may_lack_its_condition) {
  const std::string xml =
      edit(fixture("vfvo52"), R"(unit="漢字" condition="噴煙なし")", R"(unit="漢字")");
  BOOST_TEST(json_of(xml)["body"]["eruption"]["whitePlume"]["direction"]["condition"] ==
             "噴煙なし");
}

BOOST_AUTO_TEST_CASE(a_malformed_crater_keeps_the_telegram) {
  const auto report = body<VolcanoReport>(
      with(fixture("vfvo52"), "CraterCoordinate", "+3134.80+1303950/"), "value.coordinate");
  BOOST_TEST(!report.volcanoes.at(0).site.crater_position.value().point);
  BOOST_TEST(report.eruption);
  BOOST_TEST(report.volcanoes[0].site.crater_position->text == "+3134.80+1303950/");
}

BOOST_AUTO_TEST_CASE(winds_aloft_and_ash_by_period) {
  const WindLayer layer = body<VolcanoReport>(fixture("vfvo60")).eruption.value().winds.at(0);
  BOOST_TEST(layer.direction.value.value().value == 310);
  BOOST_TEST(layer.speed.unit == "ノット");
  BOOST_TEST(layer.role);
  const AshPeriod period = body<VolcanoReport>(fixture("vfvo54")).ash_fall.at(0);
  BOOST_TEST(period.offset == std::chrono::hours{1});
  BOOST_TEST(period.end == at("13:01:00"));
  BOOST_TEST(period.zones.at(0).kind.fall == Fall::heavy_ash);
  BOOST_REQUIRE(period.zones[0].polygons.at(0).size() == 4);
  BOOST_TEST(period.zones[0].polygons[0][1].longitude == 130.75);
}

BOOST_AUTO_TEST_CASE(ash_warnings_have_codes_of_their_own) {
  const auto warning = body<AshWarning>(fixture("vfvo70"));
  BOOST_TEST(warning.prefectures.at(0).level == AshLevel::warning);
  BOOST_TEST(warning.prefectures[0].previous_level == AshLevel::none);
  BOOST_CHECK(warning.municipalities.at(0).level == AshLevel::advisory);
  BOOST_TEST(warning.sources.at(0).site.name == "富士山");
}

BOOST_AUTO_TEST_SUITE_END()
