// The rules for what a tsunami telegram says of each gauge and wave, since March 2013.
#include "model/tsunami_words.hpp"
#include "rules/tsunami_parts.hpp"

namespace denbun::rule {
namespace {

bool says(Element wave, std::string_view words) {
  return count_among(wave["Condition"], words) > 0;
}

void height_words(const Site& site) {
  const bool is_observed = list_of(site.parent()) == "Observation";
  attribute_is("type", is_observed ? "これまでの最大波の高さ" : "津波の高さ")(site);
  if (!site.attribute("condition").empty())
    attribute_is("condition", is_observed ? "上昇中" : "不明")(site);
  const std::string_view words = site.attribute("description");
  const bool has_wrong_ending = (words.ends_with("以上") && !is_observed) ||
                                (words.ends_with("超") && (is_observed || site.number() != 10)) ||
                                (words.ends_with("未満") && (is_observed || site.number() != 0.2));
  site.expect(!has_wrong_ending, site, "the description " + text::quoted(words),
              "以上 only when observed, 超 only after 10 m, and 未満 only after 0.2 m");
}

void height_after_lifting(const Site& site) {
  if (highest_level(site) >= TsunamiLevel::advisory) return;
  for (const Element item : site.all("Item")) {
    const bool is_lifted = vocabulary::is_tsunami_lifting(item["Category/Kind/Code"].text());
    site.expect(!is_lifted || !item["MaxHeight"], item["MaxHeight"], "MaxHeight",
                "none once all is lifted");
  }
}

void observed_first_wave(const Site& site) {
  if (site["Condition"]) return lacks_children("Initial")(site);
  has_children(site.is_type("VTSE51") ? "ArrivalTime Initial" : "ArrivalTime")(site);
}

void time_of_highest(const Site& site) {
  if (site["TsunamiHeight"]) has_children("DateTime")(site);
  if (says(site, "観測中 推定中")) lacks_children("DateTime")(site);
}

/// A small wave is withheld under a warning, lest people think that the worst is over.
void wave_fits_level(const Site& site, const Element& wave, TsunamiLevel level,
                     const std::string& under) {
  const bool is_warned = level >= TsunamiLevel::warning;
  site.expect(!says(wave, is_warned ? "微弱" : "観測中"), wave, wave["Condition"].shown() + under,
              "観測中 only under a warning, and 微弱 only below one");
  const std::optional<double> metres = wave["TsunamiHeight"].number();
  if (!is_warned || !metres) return;
  const bool is_high_enough = level == TsunamiLevel::warning ? metres >= 0.2 : metres >= 1;
  site.expect(is_high_enough, wave, wave["TsunamiHeight"].shown() + " m" + under,
              "観測中 in place of so small a height");
}

void words_for_level(const Site& site) {
  for (const Element coast : site.all("Forecast/Item")) {
    const std::optional<TsunamiLevel> level = level_of(coast["Category/Kind"]);
    for (const Element observed : site.all("Observation/Item")) {
      if (!level || observed["Area/Code"].text() != coast["Area/Code"].text()) continue;
      const std::string under = " under " + coast["Category/Kind/Name"].shown();
      for (const Element wave : observed.all("Station/MaxHeight"))
        wave_fits_level(site, wave, *level, under);
    }
  }
}

/// The manual says 3 m for a coastal gauge, but JMA's samples mark lower waves too.
void important_wave(const Site& site) {
  if (!says(site, "重要")) return;
  const Element height = site["TsunamiHeight"];
  const bool is_high = height.number() ? height.number() >= 1
                                       : is_among(height.attribute("description"), "巨大 高い");
  site.expect(is_high, site, "重要 for " + height.shown(),
              "it only for a wave of a warning's height");
}

void station_forecast(const Site& site) {
  if (site.is_type("VTSE41")) return is_absent("in a tsunami warning")(site);
  has_children("HighTideDateTime")(site);
  lacks_children("MaxHeight Sensor")(site);
  site.expect(!says(site["FirstHeight"], "ただちに津波来襲と予測"), site["FirstHeight"],
              site["FirstHeight/Condition"].shown(), "it only for a coast");
}

void gauge_parts(const Site& site) {
  (site.is_type("VTSE52") ? has_children : lacks_children)("Sensor")(site);
  lacks_children("HighTideDateTime")(site);
}

}  // namespace

std::vector<Rule> gauge_rules() {
  return {
      {.id = "wave.imminent-time",
       .severity = warning,
       .section = "II.(i) A.(a) 1-1-2-3",
       .summary = "A wave that is imminent keeps its arrival time.",
       .types = "VTSE",
       .at = "FirstHeight",
       .check = when(text_is("Condition", "ただちに津波来襲と予測"), has_children("ArrivalTime"))},
      {.id = "wave.height-words",
       .severity = warning,
       .section = "II.(i) A.(a) 1-1-2-4",
       .summary = "A height's type, condition and description are those of a forecast, or of an "
                  "observation.",
       .types = "VTSE",
       .at = "TsunamiHeight",
       .check = when(since_2013, height_words)},
      {.id = "tsunami.lifted-height",
       .severity = warning,
       .section = "II.(i) A.(a) 1-1-2-4",
       .summary = "Once every coast is lifted, none has an expected height.",
       .types = "VTSE",
       .at = "Forecast",
       .check = when(since_2013, height_after_lifting)},
      {.id = "tsunami.own-parts",
       .severity = warning,
       .section = "II.(i) A.(b), (c)",
       .summary = "Only offshore observations have estimates, and they have no forecasts.",
       .types = "VTSE5",
       .at = "Tsunami",
       .check = when(since_2013,
                     [](const Site& site) {
                       lacks_children(site.is_type("VTSE52") ? "Forecast" : "Estimation")(site);
                     })},
      {.id = "gauge.missing",
       .severity = warning,
       .section = "II.(i) A.(b) 1-1-2-2",
       .summary = "An observed coast has a gauge.",
       .types = "VTSE5",
       .at = "Observation/Item",
       .check = has_children("Station")},
      {.id = "gauge.first-wave",
       .severity = warning,
       .section = "II.(i) A.(b) 1-1-2-2-1",
       .summary = "An observed first wave has its time and direction, or else a condition.",
       .types = "VTSE5",
       .at = "Observation/Item/Station/FirstHeight",
       .check = when(sent_since_2013, observed_first_wave)},
      {.id = "gauge.highest-time",
       .severity = warning,
       .section = "II.(i) A.(b) 1-1-2-2-2",
       .summary = "A height comes with its time, and a withheld one without.",
       .types = "VTSE5",
       .at = "Station/MaxHeight Estimation/Item/MaxHeight",
       .check = when(sent_since_2013, time_of_highest)},
      {.id = "gauge.withheld",
       .severity = warning,
       .section = "II.(i) A.(b) 1-1-2-2-2",
       .summary = "A small wave is withheld under a warning, and only there.",
       .types = "VTSE51",
       .at = "Tsunami",
       .check = when(since_2013, words_for_level)},
      {.id = "gauge.important",
       .severity = warning,
       .section = "II.(i) A.(b) 1-1-2-2-2",
       .summary = "A wave is marked 重要 only from 1 m at a coastal gauge.",
       .types = "VTSE51",
       .at = "Station/MaxHeight",
       .check = when(since_2013, important_wave)},
      {.id = "gauge.forecast",
       .severity = warning,
       .section = "II.(i) A.(b) 1-2-2-5",
       .summary = "A gauge's forecast has its high tide, and is never imminent.",
       .types = "VTSE",
       .at = "Forecast/Item/Station",
       .check = when(since_2013, station_forecast)},
      {.id = "gauge.sensor",
       .severity = warning,
       .section = "II.(i) A.(c) 1-1-2-2",
       .summary = "An offshore gauge names its sensor, and no other does.",
       .types = "VTSE5",
       .at = "Observation/Item/Station",
       .check = when(since_2013, gauge_parts)},
      {.id = "gauge.offshore-item",
       .severity = warning,
       .section = "II.(i) A.(c) 1-1-2",
       .summary = "The offshore gauges are in one item.",
       .types = "VTSE52",
       .at = "Observation",
       .check = count_is("Item", 1)},
      {.id = "wave.estimate-parts",
       .severity = warning,
       .section = "II.(i) A.(c) 1-2-2-2",
       .summary = "An estimate has the time of the first wave.",
       .types = "VTSE52",
       .at = "Estimation/Item",
       .check =
           each_of({has_children("FirstHeight/ArrivalTime"), lacks_children("Station Category")})},
      {.id = "wave.estimate-important",
       .severity = warning,
       .section = "II.(i) A.(c) 1-2-2-3",
       .summary = "An estimate is marked 重要 only from 1 m.",
       .types = "VTSE52",
       .at = "Estimation/Item/MaxHeight",
       .check = important_wave},
  };
}

}  // namespace denbun::rule
