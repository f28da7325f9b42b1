// The public types compare, and every public enum has its names.
#include <concepts>

#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(value_semantics_suite)

static_assert(std::regular<Result> && std::regular<Validation> && std::regular<Conversion>);
static_assert(std::regular<Situation> && std::regular<Update> && std::regular<PlaceSearch>);
static_assert(std::regular<Piece> && std::regular<Limits> && std::regular<RuleInfo>);
static_assert(std::regular<AreaWarning> && std::regular<CodeEntry> && std::regular<ObservedPlace>);

using Enums = std::map<std::string, Strings>;

/// The enumerators of each enum, as the public headers declare them.
Enums declared_enums() {
  Enums enums;
  for (const Path& header : files_in(source("src/include"), ".hpp")) {
    Strings* enumerators = nullptr;
    for (const std::string& line : lines_of(read_file(header))) {
      if (line.starts_with("enum class ")) {
        enumerators = &enums[line.substr(11, line.find(" {") - 11)];
      } else if (line == "};") {
        enumerators = nullptr;
      } else if (enumerators != nullptr && !line.starts_with("  /")) {
        enumerators->push_back(line.substr(2, line.find(',') - 2));
      }
    }
  }
  return enums;
}

/// Takes each enum out of `unchecked`.
template <class... Enum>
void check_names(Enums& unchecked) {
  const auto check_one = [&]<class One>(One /*tag*/) {
    const std::string type = boost::core::demangle(typeid(One).name());
    const Strings names = unchecked.at(type.substr(type.rfind(':') + 1));
    for (std::size_t i = 0; i < names.size(); ++i)
      BOOST_TEST(to_string(static_cast<One>(i)) == names[i]);
    unchecked.erase(type.substr(type.rfind(':') + 1));
  };
  (check_one(Enum{}), ...);
}

BOOST_AUTO_TEST_CASE(to_string_gives_the_name_of_each_enumerator) {
  Enums unchecked = declared_enums();
  check_names<AdvisoryKeyword, AdvisoryZone, AlertKind, AlertTrend, Arrival, AshLevel, ChangeReason,
              CountSpan, Datum, DepthState, EewLevel, Fall, Format, Framing, Hazard, Heading,
              HeightQualifier, InfoType, InitialMotion, JsonStyle, KindChange, LandOrSea, Language,
              LocationMethod, LongPeriodCategory, MagnitudeMethod, MagnitudeState, Phenomenon,
              PlaceKind, PlaceType, PlumeState, Response, Revision, Severity, SourceMethod, Status,
              TimePrecision, Trend, TsunamiChange, TsunamiLevel, TsunamiOutlook, TsunamiSensor,
              UnitState, Verdict, VolcanoAlert, WaveCondition>(unchecked);
  Strings with_other_words;
  for (const auto& [name, enumerators] : unchecked) with_other_words.push_back(name);
  const Strings documented = {"Intensity", "LongPeriodClass", "Outcome", "TelegramType"};
  BOOST_TEST(with_other_words == documented, boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(a_telegram_equals_itself_and_no_other) {
  std::vector<Result> others;
  for (const std::string& name : fixture_names()) {
    const Result result = parse(fixture(name));
    BOOST_TEST(result == parse(fixture(name)), name);
    BOOST_TEST(std::ranges::count(others, result) == 0, name);
    others.push_back(result);
  }
}

BOOST_AUTO_TEST_CASE(a_difference_deep_in_the_body_counts) {
  const Telegram warning = telegram(fixture("vxse45"));
  Telegram changed = warning;
  changed.as<Eew>()->regions.back().intensity.to.value = Intensity::seven;
  BOOST_TEST(changed != warning);
}

BOOST_AUTO_TEST_CASE(two_trackers_give_equal_updates) {
  const Update first = Tracker().add(telegram(fixture("vtse41")), at("12:05:00"));
  Update second = Tracker().add(telegram(fixture("vtse41")), at("12:05:00"));
  BOOST_TEST(first == second);
  second.alerts.at(0).headline = "other";
  BOOST_TEST(first != second);
}

BOOST_AUTO_TEST_SUITE_END()
