// Tests the reading of tsunami telegrams.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(tsunami_suite)

BOOST_AUTO_TEST_CASE(levels_are_ordered_by_severity_not_by_code) {
  const std::vector<std::pair<std::string, TsunamiLevel>> kinds = {
      {"00", TsunamiLevel::none},          {"50", TsunamiLevel::none},
      {"60", TsunamiLevel::none},          {"71", TsunamiLevel::forecast},
      {"72", TsunamiLevel::forecast},      {"73", TsunamiLevel::forecast},
      {"62", TsunamiLevel::advisory},      {"51", TsunamiLevel::warning},
      {"52", TsunamiLevel::major_warning}, {"53", TsunamiLevel::major_warning}};
  BOOST_CHECK(std::ranges::is_sorted(kinds, {}, [](const auto& kind) { return kind.second; }));
  for (const auto& [code, level] : kinds)
    BOOST_CHECK(body<Tsunami>(edit(fixture("vtse41"), "津波注意報</Name><Code>62<",
                                   "?</Name><Code>" + code + '<'))
                    .forecasts.at(0)
                    .level == level);
  BOOST_CHECK(body<Tsunami>(fixture("vtse41")).highest_level() == TsunamiLevel::major_warning);
}

BOOST_AUTO_TEST_CASE(changes_are_against_the_last_kind) {
  const std::vector<TsunamiForecast> coasts = body<Tsunami>(fixture("vtse41")).forecasts;
  BOOST_TEST(coasts.at(0).change == TsunamiChange::lowered);
  BOOST_TEST(coasts.at(1).change == TsunamiChange::raised);
  BOOST_TEST(coasts.at(2).change == TsunamiChange::unchanged);
  BOOST_TEST(coasts.at(3).change == TsunamiChange::lifted);
  BOOST_CHECK(body<Tsunami>(fixture("vtse51")).forecasts.at(0).change == TsunamiChange::unchanged);
  for (const TsunamiForecast& coast : body<Tsunami>(fixture("vtse41-lifted")).forecasts)
    BOOST_CHECK(coast.change == TsunamiChange::lifted);
  BOOST_CHECK(telegram(fixture("vtse41-lifted")).header.valid_until == at("23:00:00"));
}

BOOST_AUTO_TEST_CASE(an_unknown_code_does_not_hide_a_named_warning) {
  BOOST_CHECK(body<Tsunami>(edit(fixture("vtse41"), ">53<", ">54<"), "value.unknown")
                  .forecasts.at(1)
                  .level == TsunamiLevel::major_warning);
}

BOOST_AUTO_TEST_CASE(an_unknown_kind_that_is_only_called_a_warning_is_one) {
  const auto level_of = [](const std::string& name) {
    const std::string xml =
        edit(fixture("vtse41"), "津波注意報</Name><Code>62<", name + "</Name><Code>99<");
    return parse(xml).telegram.value().as<Tsunami>()->forecasts.at(0).level;
  };
  BOOST_CHECK(level_of("警報") == TsunamiLevel::warning);
  BOOST_CHECK(level_of("注意報") == TsunamiLevel::advisory);
  BOOST_CHECK(!level_of("予報"));  // A name alone never shows that a coast is safe.
}

BOOST_AUTO_TEST_CASE(a_height_is_an_optional_number_and_a_qualifier) {
  const auto height = [](const std::string& name, std::size_t index) {
    return body<Tsunami>(fixture(name)).forecasts.at(index).highest_wave.value().height.value();
  };
  BOOST_TEST(height("vtse41", 0).qualifier == HeightQualifier::exact);
  BOOST_TEST(height("vtse41", 0).metres.value().value == 1);
  BOOST_TEST(height("vtse41", 1).qualifier == HeightQualifier::huge);
  BOOST_TEST(!height("vtse41", 1).metres);
  BOOST_CHECK(height("vtse41", 2).qualifier == HeightQualifier::high);
  BOOST_CHECK(height("vtse41", 3).qualifier == HeightQualifier::less_than);
  BOOST_CHECK(height("vtse51", 0).qualifier == HeightQualifier::more_than);
}

BOOST_AUTO_TEST_CASE(a_condition_can_have_several_words) {
  const Tsunami tsunami = body<Tsunami>(fixture("vtse51"));
  const TsunamiStation station = tsunami.observations.at(0).stations.at(0);
  const HighestWave wave = station.highest_wave.value();
  BOOST_TEST(wave.conditions.has(WaveCondition::important));
  BOOST_TEST(wave.conditions.has(WaveCondition::missing));
  BOOST_TEST(!wave.conditions.has(WaveCondition::weak));
  BOOST_TEST(wave.height.value().is_rising);
  BOOST_TEST(wave.height->qualifier == HeightQualifier::more_than);
  BOOST_TEST(station.first_wave.initial == InitialMotion::rise);
  BOOST_TEST(station.first_wave.arrival_time == at("12:09:00"));
  BOOST_CHECK(tsunami.forecasts.at(0).stations.at(0).high_tide == at("17:42:00"));
  BOOST_TEST(tsunami.earthquakes.size() == 2U);
}

BOOST_AUTO_TEST_CASE(older_wordings_mean_the_same) {
  const auto first_wave = [](const std::string& xml) {
    return body<Tsunami>(xml).forecasts.at(2).first_wave.value();
  };
  BOOST_CHECK(first_wave(fixture("vtse41")).conditions.has(WaveCondition::arriving));
  BOOST_CHECK(first_wave(edit(fixture("vtse41"), "津波到達中と推測", "既に津波到達と推測"))
                  .conditions.has(WaveCondition::arriving));
}

BOOST_AUTO_TEST_CASE(offshore_observing_and_updated_signals_a_warning_level_wave) {
  const TsunamiObservation offshore = body<Tsunami>(fixture("vtse52")).observations.at(0);
  BOOST_TEST(!offshore.coast);
  BOOST_TEST(offshore.stations.at(0).signals_warning_level);
  BOOST_CHECK(!body<Tsunami>(with(fixture("vtse52"), "Revise", "追加"))
                   .observations.at(0)
                   .stations.at(0)
                   .signals_warning_level);
}

BOOST_AUTO_TEST_CASE(parts_that_issued_telegrams_have_lacked) {
  const std::string lacking = without(
      without(edit(fixture("vtse52"), "<ArrivalTime>2030-05-01T12:08:00+09:00</ArrivalTime>", ""),
              "MaxHeight"),
      "MaxHeight");
  const Tsunami tsunami = body<Tsunami>(lacking);
  BOOST_TEST(!tsunami.observations.at(0).stations.at(0).highest_wave);
  BOOST_TEST(!tsunami.estimates.at(0).highest_wave);
  BOOST_TEST(!tsunami.estimates[0].first_wave.value().arrival_time);
  BOOST_TEST(tsunami.estimates[0].first_wave->conditions.has(WaveCondition::may_have_arrived));
}

BOOST_AUTO_TEST_SUITE_END()
