// The rules for what a telegram's title and times say of its content.
#include <array>

#include "rules/tsunami_parts.hpp"

namespace denbun::rule {
namespace {

using namespace std::chrono_literals;
using text::contains;

void expect_title(const Site& site, bool holds, std::string_view expected) {
  site.expect(holds, site, "the title " + text::quoted(site.header.title), expected);
}

/// Codes from 900 are abroad. Those up to 929 are near enough to be reported either way.
void distant_title(const Site& site) {
  const std::optional<double> code = site.number();
  if (site.header.title == "遠地地震に関する情報")
    return expect_title(site, code >= 900 || code < 100, "'震源・震度情報' near Japan");
  expect_title(site, code < 930, "'遠地地震に関する情報' abroad");
}

void levels_in_title(const Site& site) {
  constexpr std::array<std::pair<TsunamiLevel, std::string_view>, 4> names = {
      {{TsunamiLevel::major_warning, "大津波警報"},
       {TsunamiLevel::warning, "津波警報"},
       {TsunamiLevel::advisory, "津波注意報"},
       {TsunamiLevel::forecast, "津波予報"}}};
  const std::vector<Element> kinds = site.all("Item/Category/Kind");
  std::string expected;
  for (const auto& [level, name] : names) {
    if (std::ranges::count(kinds, level, level_of) == 0) continue;
    if (!expected.empty()) expected += "・";
    expected += name;
  }
  if (expected.empty()) expected = "津波予報";
  expect_title(site, site.header.title == expected, text::quoted(expected));
}

void information_title(const Site& site) {
  constexpr std::string_view observations = "津波観測に関する情報";
  constexpr std::string_view tides = "各地の満潮時刻・津波到達予想時刻に関する情報";
  const std::vector<std::string_view> titles = text::words(site.header.title);
  const auto has_title = [&](std::string_view title) { return std::ranges::count(titles, title); };
  expect_title(site,
               !titles.empty() && has_title(observations) + has_title(tides) == std::ssize(titles),
               text::concat({observations, ", ", tides, " or both"}));
  if (has_title(observations) > 0) has_children("Observation")(site);
  if (has_title(tides) > 0)
    expect_title(site, !site.all("Forecast/Item/Station").empty(),
                 "it only with stations' forecasts");
}

void fixed_title(const Site& site) {
  std::string expected = site.header.control_title;
  if (site.is_type("VYSE51") && !site.header.serial.empty())
    expected += "（第" + site.header.serial + "号）";
  site.expect(text::narrowed(site.text()) == text::narrowed(expected), text::quoted(expected));
}

void volcano_title(const Site& site) {
  const std::vector<Element> volcanoes = site.all("Item/Areas/Area/Name");
  if (site["Item/Areas"].attribute("codeType") != "火山名" || volcanoes.size() != 1) return;
  expect_title(site, contains(site.header.title, volcanoes[0].text()),
               "one that names " + volcanoes[0].shown());
  if (site.is_type("VFVO50")) {
    const bool is_normal = is_among(site["Item/Kind/Code"].text(), "11 21 35");
    expect_title(site, contains(site.header.title, is_normal ? "噴火予報" : "噴火警報"),
                 "one that fits " + site["Item/Kind/Name"].shown());
  } else if (!site.is_type("VFSV")) {
    // An ash-fall forecast is 降灰予報 or 火山灰予報, so its first character may differ.
    const std::string_view kind =
        std::string_view(site.header.control_title).substr(std::string_view("降").size());
    expect_title(site, contains(site.header.title, kind), "one that names the type of telegram");
  }
}

void target_in_past(const Site& site) {
  if (!site.header.target_time || site.header.is_cancellation()) return;
  const auto age = site.header.report_time - *site.header.target_time;
  const bool is_prompt = site.is_type("VXSE51 VTSE5");
  site.expect(age > -1min && (!is_prompt || age <= 1h),
              is_prompt ? "a time within the hour before the issue" : "a time not after the issue");
}

void forecast_expiry(const Site& site) {
  const std::optional<TsunamiLevel> highest = highest_level(site);
  if (highest == TsunamiLevel::forecast)
    site.expect(site.header.valid_until.has_value(), site, "no ValidDateTime",
                "one when only forecasts are in force");
  if (highest == TsunamiLevel::none)
    site.expect(!site.header.valid_until, site, "ValidDateTime", "none when nothing is in force");
}

void doubt_and_precision(const Site& site) {
  constexpr auto forms = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"年頃", "yyyy"},
       {"月頃", "yyyy-mm"},
       {"日頃", "yyyy-mm-dd"},
       {"時頃", "yyyy-mm-ddThh"},
       {"分頃", "yyyy-mm-ddThh:mm"},
       {"秒頃", "yyyy-mm-ddThh:mm:ss"}});
  for (const auto& [doubt, form] : forms) {
    if (site.header.target_time_doubt == doubt) attribute_is("significant", form)(site);
  }
}

}  // namespace

std::vector<Rule> title_rules() {
  return {
      {.id = "head.title-distant",
       .severity = warning,
       .section = "I.(ii) 1",
       .summary = "Only an earthquake abroad has the title of a distant one.",
       .types = "VXSE53",
       .at = "Hypocenter/Area/Code",
       .check = distant_title},
      {.id = "head.title-fixed",
       .severity = warning,
       .section = "I.(ii) 1, notice 628 3(3)",
       .summary = "Notices, offshore observations and advisories have their type's name as title, "
                  "and commentary adds its serial.",
       .types = "VTSE52 VYSE51 VYSE60 VZ",
       .at = "Head/Title",
       .check = fixed_title},
      {.id = "tsunami.title-levels",
       .severity = warning,
       .section = "I.(ii) 1",
       .summary = "The title names every level that is in force.",
       .types = "VTSE41",
       .at = "Forecast",
       .check = when(since_2013, levels_in_title)},
      {.id = "tsunami.title-information",
       .severity = warning,
       .section = "I.(ii) 1",
       .summary =
           "The title of tsunami information says whether it has observations or high tides.",
       .types = "VTSE51",
       .at = "Tsunami",
       .check = information_title},
      {.id = "volcano.title",
       .severity = warning,
       .section = "I.(ii) 1",
       .summary = "The title names the volcano and the kind of telegram.",
       .types = "VFVO5 VFVO6 VFSV",
       .at = "VolcanoInfo",
       .check = volcano_title},
      {.id = "head.target-past",
       .severity = warning,
       .section = "I.(ii) 3",
       .summary = "Where the target time is that of an observation, it is not after the issue.",
       .types = "VXSE51 VXSE61 VTSE5 VFVO52 VFVO56 VFVO60 VFSV",
       .at = "TargetDateTime",
       .check = target_in_past},
      {.id = "tsunami.forecast-expiry",
       .severity = warning,
       .section = "I.(ii) 5",
       .summary = "A telegram expires when only forecasts of slight changes are in force.",
       .types = "VTSE41",
       .at = "Forecast",
       .check = when(since_2013, forecast_expiry)},
      {.id = "eruption.precision",
       .severity = warning,
       .section = "I.(ii) 4",
       .summary = "An eruption's time is as exact as TargetDTDubious says.",
       .types = "VFVO52 VFVO56 VFVO60",
       .at = "EventDateTime EventDateTimeUTC",
       .check = doubt_and_precision},
      {.id = "cancel.delivery-test",
       .severity = warning,
       .section = "I.(iii) C",
       .summary = "A delivery test is never cancelled.",
       .types = "VXSE42",
       .at = "InfoType",
       .check =
           [](const Site& site) {
             site.expect(!site.header.is_cancellation(), "no cancellation of a test");
           }},
  };
}

}  // namespace denbun::rule
