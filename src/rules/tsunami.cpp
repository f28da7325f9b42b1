#include <algorithm>

#include "model/tsunami_words.hpp"
#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

using text::contains;

std::optional<TsunamiLevel> level_of(Element kind) {
  return vocabulary::meaning(vocabulary::tsunami_levels, kind["Code"].text());
}

std::optional<TsunamiLevel> highest_level(Element forecast) {
  std::optional<TsunamiLevel> highest;
  for (const Element kind : forecast.all("Item/Category/Kind"))
    highest = std::max(highest, level_of(kind));
  return highest;
}

/// The level that words spell out, in today's wording or in that before 2013.
TsunamiLevel level_named(std::string_view name) {
  if (contains(name, "解除")) return TsunamiLevel::none;
  if (contains(name, "大津波")) return TsunamiLevel::major_warning;
  if (contains(name, "警報")) return TsunamiLevel::warning;
  return contains(name, "注意報") ? TsunamiLevel::advisory
         : contains(name, "予報") ? TsunamiLevel::forecast
                                  : TsunamiLevel::none;
}

void parts(const Site& s) {
  has_children(s.is_type("VTSE52") ? "Observation" : "Forecast")(s);
  if (s.is_type("VTSE41")) lacks_children("Observation Estimation")(s);
}

void kind_has_its_name(const Site& s) {
  s.expect(!level_of(s) || level_of(s) == level_named(s["Name"].text()), s["Name"],
           s["Name"].shown(), "the level of code " + s["Code"].shown());
}

void lifting(const Site& s) {
  const std::string_view code = s["Kind/Code"].text();
  const std::optional<TsunamiLevel> before = level_of(s["LastKind"]);
  if (!vocabulary::is_tsunami_lifting(code) || !before) return;
  const bool lifts_advisory = code == "60" || code == "72";
  s.expect(lifts_advisory ? before == TsunamiLevel::advisory : before > TsunamiLevel::advisory,
           s["LastKind"], "LastKind " + s["LastKind/Code"].shown(),
           text::concat({lifts_advisory ? "an advisory" : "a warning", ", which is what code ",
                         code, " lifts"}));
}

void newly_major(const Site& s) {
  if (level_of(s["Kind"]) != TsunamiLevel::major_warning || !level_of(s["LastKind"]) ||
      !s.header.control_title.ends_with('a'))
    return;
  const std::string_view expected =
      level_of(s["LastKind"]) == TsunamiLevel::major_warning ? "52" : "53";
  s.expect(s["Kind/Code"].text() == expected, s["Kind/Code"],
           s["Kind/Code"].shown() + " after " + s["LastKind/Code"].shown(), expected);
}

void height_for_level(const Site& s) {
  const Element height = s["MaxHeight/TsunamiHeight"];
  const std::optional<TsunamiLevel> level = level_of(s["Category/Kind"]);
  const std::string_view words = height.attribute("description");
  const std::optional<double> metres = height.number();
  if (!height || !level || level == TsunamiLevel::none) return;
  // Before March 2013 the warning was for 1 and 2 m, and the major warning began at 3 m.
  const bool is_current = s.header.control_title.ends_with('a');
  const auto by_number = [&](double m) {
    if (contains(words, "未満") && m <= 0.2) return TsunamiLevel::forecast;
    if (is_current)
      return m > 3   ? TsunamiLevel::major_warning
             : m > 1 ? TsunamiLevel::warning
                     : TsunamiLevel::advisory;
    return m >= 3   ? TsunamiLevel::major_warning
           : m >= 1 ? TsunamiLevel::warning
                    : TsunamiLevel::advisory;
  };
  const bool holds = metres            ? by_number(*metres) == level
                     : words == "巨大" ? level == TsunamiLevel::major_warning
                     : words == "高い" ? level == TsunamiLevel::warning
                                       : level <= TsunamiLevel::advisory;
  s.expect(holds, height, height.shown() + " described as " + text::quoted(words),
           "a height that belongs to " + s["Category/Kind/Name"].shown());
}

void first_wave_use(const Site& s) {
  const std::optional<TsunamiLevel> level = level_of(s["Category/Kind"]);
  if (level)
    (level >= TsunamiLevel::advisory ? has_children("FirstHeight MaxHeight")
                                     : lacks_children("FirstHeight Station"))(s);
}

void headline_level(const Site& s) {
  std::optional<TsunamiLevel> listed;
  for (const HeadlineItem& item : s.header.headline_items)
    listed =
        std::max(listed, vocabulary::meaning(vocabulary::tsunami_levels, item.kinds.front().code));
  const std::optional<TsunamiLevel> highest = highest_level(s);
  s.expect(listed ? listed == highest : highest <= TsunamiLevel::advisory, s,
           listed ? "a headline of another level" : "no list in the headline",
           "the body's highest level there");
}

void title_level(const Site& s) {
  const std::optional<TsunamiLevel> highest = highest_level(s);
  if (!highest || !s.header.control_title.ends_with('a')) return;
  s.expect(level_named(s.header.title) == std::max(*highest, TsunamiLevel::forecast), s,
           "the title " + text::quoted(s.header.title), "one that names the body's highest level");
}

void expiry(const Site& s) {
  s.expect(!s.header.valid_until || highest_level(s) < TsunamiLevel::advisory, s,
           "ValidDateTime with an advisory or a warning in force", "none until they are lifted");
}

void coast_code(const Site& s) {
  const std::string_view list = s.parent().parent().name();
  if (!s.is_type("VTSE52") || list != "Observation")
    return expect_in_table(s, s, list == "Estimation" ? "tsunami_coast" : "tsunami_area");
  s.expect(s["Code"].text().empty() && s["Name"].text().empty(), s, s["Name"].shown(),
           "an empty name and code offshore");
}

}  // namespace

std::vector<Rule> tsunami_rules() {
  return {
      {"tsunami.parts", error, "II.(i) A 1",
       "VTSE41 has only forecasts, VTSE51 has forecasts, and VTSE52 has observations.", "VTSE",
       "Tsunami", parts},
      {"tsunami.category", error, "II.(i) A.(a) 1-1-2-2",
       "A coast has a kind, and the kind before.", "VTSE", "Forecast/Item",
       has_children("Category/Kind Category/LastKind")},
      {"tsunami.kind-code", warning, "II.(i) A.(a) 1-1-2-2", "A kind is in the table.", "VTSE",
       "Category/* Information/Item/Kind", in_table("tsunami_warning_kind", "Code", "")},
      {"tsunami.kind-name", error, "II.(i) A.(a) 1-1-2-2",
       "A kind's name and code are of one level.", "VTSE", "Category/* Information/Item/Kind",
       kind_has_its_name},
      {"tsunami.lifting", warning, "II.(i) A.(a) 1-1-2-2", "A lifting follows what it lifts.",
       "VTSE", "Category", lifting},
      {"tsunami.newly-major", warning, "II.(i) A.(a) 1-1-2-2",
       "A major warning is 53 when new and 52 when it continues.", "VTSE41", "Category",
       newly_major},
      {"tsunami.height-level", error, "II.(i) A.(a) 1-1-2-4",
       "An expected height belongs to the coast's level.", "VTSE", "Forecast/Item",
       height_for_level},
      {"tsunami.waves", warning, "II.(i) A.(a) 1-1-2-3, -4",
       "From an advisory up a coast has a first and a highest wave; below, no first wave.", "VTSE",
       "Forecast/Item", first_wave_use},
      {"tsunami.repeated", error, "II.(i) A.(a) 1-1-2", "A coast has one forecast.", "VTSE",
       "Forecast", distinct("Item/Area/Code")},
      {"tsunami.coast-code", warning, "II.(i) A 1-1-2-1",
       "A coast is in its table; offshore there is none.", "VTSE", "Item/Area", coast_code},
      {"tsunami.station-code", warning, "II.(i) A.(b) 1-1-2-2",
       "A station is in the table, where that is loaded.", "VTSE", "Station",
       in_table("tide_station")},
      {"tsunami.headline", error, "I.(ii) 11-2(1)",
       "The headline lists the body's highest level, from a warning up.", "VTSE41", "Forecast",
       headline_level},
      {"tsunami.title", error, "I.(ii) 1", "The title names the body's highest level.", "VTSE41",
       "Forecast", title_level},
      {"tsunami.expiry", error, "I.(ii) 5", "Advisories and warnings do not expire.", "VTSE41",
       "Forecast", expiry},
  };
}

}  // namespace denbun::rule
