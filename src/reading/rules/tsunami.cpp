// The rules for the levels of a tsunami's coasts.
#include <algorithm>

#include "model/kinds.hpp"
#include "model/tsunami_words.hpp"
#include "rules/tsunami_parts.hpp"

namespace denbun::rule {
namespace {

using text::contains;

TsunamiLevel level_named(std::string_view name) {
  return tsunami_kinds.of_name(name).value_or(TsunamiLevel::none);
}

void parts(const Site& site) {
  has_children(site.is_type("VTSE52") ? "Observation" : "Forecast")(site);
  if (site.is_type("VTSE41")) lacks_children("Observation Estimation")(site);
}

void kind_has_its_name(const Site& site) {
  site.expect(!level_of(site) || level_of(site) == level_named(site["Name"].text()), site["Name"],
              site["Name"].shown(), "the level of code " + site["Code"].shown());
}

void lifting(const Site& site) {
  const std::string_view code = site["Kind/Code"].text();
  const std::optional<TsunamiLevel> before = level_of(site["LastKind"]);
  if (!vocabulary::is_tsunami_lifting(code) || !before) return;
  const bool lifts_advisory = code == "60" || code == "72";
  site.expect(lifts_advisory ? before == TsunamiLevel::advisory : before > TsunamiLevel::advisory,
              site["LastKind"], "LastKind " + site["LastKind/Code"].shown(),
              text::concat({lifts_advisory ? "an advisory" : "a warning", ", which is what code ",
                            code, " lifts"}));
}

void newly_major(const Site& site) {
  const bool is_major = level_of(site["Kind"]) == TsunamiLevel::major_warning;
  if (!is_major || !level_of(site["LastKind"]) || !site.is_since_2013()) return;
  const std::string_view expected =
      level_of(site["LastKind"]) == TsunamiLevel::major_warning ? "52" : "53";
  site.expect(site["Kind/Code"].text() == expected, site["Kind/Code"],
              site["Kind/Code"].shown() + " after " + site["LastKind/Code"].shown(), expected);
}

/// Before March 2013 the warning was for 1 and 2 m, and the major warning began at 3 m.
TsunamiLevel level_for_metres(double metres, bool is_since_2013) {
  const auto reaches = [&](double limit) {
    return is_since_2013 ? metres > limit : metres >= limit;
  };
  if (reaches(3)) return TsunamiLevel::major_warning;
  return reaches(1) ? TsunamiLevel::warning : TsunamiLevel::advisory;
}

bool belongs_to_level(Element height, TsunamiLevel level, bool is_since_2013) {
  const std::string_view words = height.attribute("description");
  if (const std::optional<double> metres = height.number()) {
    const bool is_slight = contains(words, "未満") && *metres <= 0.2;  // "Under 0.2 m".
    if (is_slight) return level == TsunamiLevel::forecast;
    return level == level_for_metres(*metres, is_since_2013);
  }
  if (words == "巨大") return level == TsunamiLevel::major_warning;
  if (words == "高い") return level == TsunamiLevel::warning;
  return level <= TsunamiLevel::advisory;
}

void height_for_level(const Site& site) {
  const Element height = site["MaxHeight/TsunamiHeight"];
  const std::optional<TsunamiLevel> level = level_of(site["Category/Kind"]);
  if (!height || !level || level == TsunamiLevel::none) return;
  site.expect(belongs_to_level(height, *level, site.is_since_2013()), height,
              height.shown() + " described as " + text::quoted(height.attribute("description")),
              "a height that belongs to " + site["Category/Kind/Name"].shown());
}

void first_wave_use(const Site& site) {
  const std::optional<TsunamiLevel> level = level_of(site["Category/Kind"]);
  if (!level || !site.is_since_2013()) return;
  if (level >= TsunamiLevel::advisory) return has_children("FirstHeight MaxHeight")(site);
  lacks_children("FirstHeight Station")(site);
}

void headline_level(const Site& site) {
  std::optional<TsunamiLevel> listed;
  for (const HeadlineItem& item : site.header.headline_items)
    listed = std::max(listed, tsunami_kinds.of_code(item.kinds.front().code));
  const std::optional<TsunamiLevel> highest = highest_level(site);
  site.expect(listed ? listed == highest : highest <= TsunamiLevel::advisory, site,
              listed ? "a headline of another level" : "no list in the headline",
              "the body's highest level there");
}

void title_level(const Site& site) {
  const std::optional<TsunamiLevel> highest = highest_level(site);
  if (!highest || !site.is_since_2013()) return;
  site.expect(level_named(site.header.title) == std::max(*highest, TsunamiLevel::forecast), site,
              "the title " + text::quoted(site.header.title),
              "one that names the body's highest level");
}

void expiry(const Site& site) {
  site.expect(!site.header.valid_until || highest_level(site) < TsunamiLevel::advisory, site,
              "ValidDateTime with an advisory or a warning in force", "none until they are lifted");
}

void coast_code(const Site& site) {
  const std::string_view list = site.parent().parent().name();
  // Before 2013, offshore gauges had the coast 990, and an estimate had the code of its gauge.
  if (!site.is_since_2013() && (list == "Estimation" || site["Code"].text() == "990")) return;
  if (!site.is_type("VTSE52") || list != "Observation")
    return expect_in_table(site, site, list == "Estimation" ? "tsunami_coast" : "tsunami_area");
  site.expect(site["Code"].text().empty() && site["Name"].text().empty(), site,
              site["Name"].shown(), "an empty name and code offshore");
}

}  // namespace

std::vector<Rule> tsunami_rules() {
  return {
      {.id = "tsunami.parts",
       .severity = error,
       .section = "II.(i) A 1",
       .summary = "VTSE41 has only forecasts, VTSE51 has forecasts, and VTSE52 has observations.",
       .types = "VTSE",
       .at = "Tsunami",
       .check = parts},
      {.id = "tsunami.category",
       .severity = error,
       .section = "II.(i) A.(a) 1-1-2-2",
       .summary = "A coast has a kind, and the kind before.",
       .types = "VTSE",
       .at = "Forecast/Item",
       .check = has_children("Category/Kind Category/LastKind")},
      {.id = "tsunami.kind-code",
       .severity = warning,
       .section = "II.(i) A.(a) 1-1-2-2",
       .summary = "A kind is in the table.",
       .types = "VTSE",
       .at = "Category/* Information/Item/Kind",
       .check = in_table("tsunami_warning_kind", "Code", "")},
      {.id = "tsunami.kind-name",
       .severity = error,
       .section = "II.(i) A.(a) 1-1-2-2",
       .summary = "A kind's name and code are of one level.",
       .types = "VTSE",
       .at = "Category/* Information/Item/Kind",
       .check = kind_has_its_name},
      {.id = "tsunami.lifting",
       .severity = warning,
       .section = "II.(i) A.(a) 1-1-2-2",
       .summary = "A lifting follows what it lifts.",
       .types = "VTSE",
       .at = "Category",
       .check = lifting},
      {.id = "tsunami.newly-major",
       .severity = warning,
       .section = "II.(i) A.(a) 1-1-2-2",
       .summary = "A major warning is 53 when new and 52 when it continues.",
       .types = "VTSE41",
       .at = "Category",
       .check = newly_major},
      {.id = "tsunami.height-level",
       .severity = error,
       .section = "II.(i) A.(a) 1-1-2-4",
       .summary = "An expected height belongs to the coast's level.",
       .types = "VTSE",
       .at = "Forecast/Item",
       .check = height_for_level},
      {.id = "tsunami.waves",
       .severity = warning,
       .section = "II.(i) A.(a) 1-1-2-3, -4",
       .summary =
           "From an advisory up a coast has a first and a highest wave; below, no first wave.",
       .types = "VTSE",
       .at = "Forecast/Item",
       .check = first_wave_use},
      {.id = "tsunami.repeated",
       .severity = error,
       .section = "II.(i) A.(a) 1-1-2",
       .summary = "A coast has one forecast.",
       .types = "VTSE",
       .at = "Forecast",
       .check = distinct("Item/Area/Code")},
      {.id = "tsunami.coast-code",
       .severity = warning,
       .section = "II.(i) A 1-1-2-1",
       .summary = "A coast is in its table; offshore there is none.",
       .types = "VTSE",
       .at = "Item/Area",
       .check = coast_code},
      {.id = "tsunami.station-code",
       .severity = warning,
       .section = "II.(i) A.(b) 1-1-2-2",
       .summary = "A station is in the table, where that is loaded.",
       .types = "VTSE",
       .at = "Station",
       .check = in_table("tide_station")},
      {.id = "tsunami.headline",
       .severity = error,
       .section = "I.(ii) 11-2(1)",
       .summary = "The headline lists the body's highest level, from a warning up.",
       .types = "VTSE41",
       .at = "Forecast",
       .check = headline_level},
      {.id = "tsunami.title",
       .severity = error,
       .section = "I.(ii) 1",
       .summary = "The title names the body's highest level.",
       .types = "VTSE41",
       .at = "Forecast",
       .check = title_level},
      {.id = "tsunami.expiry",
       .severity = error,
       .section = "I.(ii) 5",
       .summary = "Advisories and warnings do not expire.",
       .types = "VTSE41",
       .at = "Forecast",
       .check = expiry},
  };
}

}  // namespace denbun::rule
