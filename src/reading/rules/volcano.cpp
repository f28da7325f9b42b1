// The rules for volcano warnings and ash warnings.

#include <set>

#include "model/kinds.hpp"
#include "model/types.hpp"
#include "model/volcano_words.hpp"
#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

/// VFVO70 has codes of its own.
constexpr std::string_view with_kinds = "VFVO5 VFVO6 VFSV";

std::optional<VolcanoAlert> alert_of(Element kind) {
  return vocabulary::meaning(vocabulary::volcano_alerts, kind["Code"].text());
}

/// The names of the levels have changed over the years; their numbers have not.
void level_name(const Site& site) {
  const std::string_view code = site["Code"].text();
  const std::string name = text::narrowed(site["Name"].text());
  const bool is_numbered = is_among(code, "11 12 13 14 15");
  const bool is_named_as_level =
      name.starts_with("レベル") && site.codes.find("volcano_warning_kind", code);
  if (!is_numbered && !is_named_as_level) return;
  site.expect(is_numbered && name.starts_with(text::concat({"レベル", code.substr(1)})),
              site["Name"], site["Name"].shown(), "the level of code " + site["Code"].shown());
}

void kind_code(const Site& site) {
  const bool is_ash =
      is_ash_forecast(site.header.type) && vocabulary::is_ash_code(site["Code"].text());
  expect_in_table(site, site, is_ash ? "ash_kind" : "volcano_warning_kind");
}

void kind_for_type(const Site& site) {
  const std::optional<double> code = site.number();
  if (site.is_type("VFVO50 VFVO51 VFSV"))
    return site.expect(code < 51, "a warning or a level: a code below 51");
  if (site.is_type("VFVO52 VFVO56 VFVO60"))
    return site.expect(code >= 51 && (code < 70 || code > 90), "a phenomenon");
  site.expect(
      is_among(site.text(), "06 07 08 70 71 72 73 75") || vocabulary::is_ash_code(site.text()),
      "a kind of ash-fall forecast or of fall");
}

void change_direction(const Site& site) {
  const std::optional<VolcanoAlert> now = alert_of(site["Kind"]);
  const std::optional<VolcanoAlert> before = alert_of(site["LastKind"]);
  const Element word = site["Kind/Condition"];
  if (!now || !before || !is_among(word.text(), "引上げ 継続 引下げ")) return;
  const bool is_sea_against_land =
      (now == VolcanoAlert::surrounding_sea || before == VolcanoAlert::surrounding_sea) &&
      std::min(now, before) != VolcanoAlert::normal && now != before;
  if (is_sea_against_land) return;        // JMA does not rank these.
  std::string_view expected = "継続";     // Continued.
  if (now > before) expected = "引上げ";  // Raised.
  if (now < before) expected = "引下げ";  // Lowered.
  site.expect(word.text() == expected, word, word.shown(),
              text::concat({expected, " from code ", site["LastKind/Code"].text(), " to ",
                            site["Kind/Code"].text()}));
}

void headline_kinds(const Site& site) {
  std::set<std::pair<std::string_view, std::string_view>> listed;  // Each area with its kind.
  for (const HeadlineItem& item : site.header.headline_items) {
    for (const CodeName& area : item.areas) {
      if (item.list == site.attribute("type")) listed.emplace(area.code, item.kinds.front().code);
    }
  }
  if (listed.empty()) return;
  for (const Element item : site.all("Item")) {
    for (const Element code : item.all("Areas/Area/Code")) {
      const bool is_listed = listed.contains({code.text(), item["Kind/Code"].text()});
      site.expect(is_listed, code,
                  "kind " + item["Kind/Code"].shown() + " for area " + code.shown(),
                  "the same in the headline");
    }
  }
}

void own_event_id(const Site& site) {
  if (site.parent().attribute("codeType") != "火山名" || site.header.event_ids.empty()) return;
  site.expect(site.header.event_ids[0].ends_with(site["Code"].text()), site["Code"],
              site["Code"].shown(),
              "the volcano of EventID " + text::quoted(site.header.event_ids[0]));
}

void ash_warning_name(const Site& site) {
  const std::optional<AshLevel> level = ash_kinds.of_code(site["Code"].text());
  site.expect(!level || level == ash_kinds.of_name(site["Name"].text()), site["Name"],
              site["Name"].shown(), "the level of code " + site["Code"].shown());
}

}  // namespace

std::vector<Rule> volcano_rules() {
  constexpr std::string_view kinds = "Item/Kind Item/LastKind";
  return {
      {.id = "volcano.item-parts",
       .severity = error,
       .section = "II.(ii) A 2-1",
       .summary = "An item has a kind code and areas.",
       .types = with_kinds,
       .at = "VolcanoInfo/Item AshInfo/Item",
       .check = has_children("Kind/Code Areas")},
      {.id = "volcano.kind-code",
       .severity = warning,
       .section = "II.(ii) A 2-1-2-3",
       .summary = "A kind is in the table, under the same name.",
       .types = with_kinds,
       .at = kinds,
       .check = kind_code},
      {.id = "volcano.level-name",
       .severity = error,
       .section = "II.(ii) A 2-1-2-1",
       .summary = "An alert level's name and code agree.",
       .types = with_kinds,
       .at = kinds,
       .check = level_name},
      {.id = "volcano.kind-type",
       .severity = warning,
       .section = "II.(ii) A 2-1-2-3",
       .summary = "A kind is a warning, a phenomenon or a fall, as the type requires.",
       .types = with_kinds,
       .at = "Item/Kind/Code",
       .check = kind_for_type},
      {.id = "volcano.previous",
       .severity = warning,
       .section = "II.(ii) A 2-1-2-4, 2-1-3",
       .summary = "A warning or a level says what it was before, and how it changed.",
       .types = "VFVO50 VFVO51 VFSV",
       .at = "VolcanoInfo/Item",
       .check = has_children("Kind/Condition LastKind")},
      {.id = "volcano.change-word",
       .severity = warning,
       .section = "II.(ii) A 2-1-2-4",
       .summary = "A change is one of six words.",
       .types = "VF",
       .at = "Item/Kind/Condition",
       .check = one_of("発表 引上げ 継続 切替 引下げ 解除")},
      {.id = "volcano.change",
       .severity = error,
       .section = "II.(ii) A 2-1-2-4",
       .summary = "Raised, continued or lowered agrees with the two levels.",
       .types = with_kinds,
       .at = "VolcanoInfo/Item Information/Item",
       .check = change_direction},
      {.id = "volcano.previous-condition",
       .severity = warning,
       .section = "II.(ii) A 2-1-3-3",
       .summary = "The kind before has an empty condition.",
       .types = "VF",
       .at = "LastKind/Condition",
       .check = [](const Site& site) { site.expect(site.text().empty(), "nothing"); }},
      {.id = "volcano.headline",
       .severity = error,
       .section = "II.(ii) A 2",
       .summary = "Each area has the same kind in the headline as in the body.",
       .types = with_kinds,
       .at = "VolcanoInfo",
       .check = headline_kinds},
      {.id = "volcano.event-id",
       .severity = error,
       .section = "I.(ii) 6",
       .summary = "EventID is that of the volcano in the body.",
       .types = "VFVO50 VFVO52 VFVO53 VFVO54 VFVO55 VFVO56 VFVO60 VFSV",
       .at = "VolcanoInfo/Item/Areas/Area",
       .check = own_event_id},
      {.id = "volcano.coordinate",
       .severity = warning,
       .section = "II.(ii) A 2-1-4-1-3",
       .summary = "A volcano's or a crater's position is an ISO 6709 point.",
       .types = "VF",
       .at = "Area/Coordinate CraterCoordinate",
       .check = is_point_or_empty},
      {.id = "volcano.ash-warning-name",
       .severity = error,
       .section = "jmx_volc 1.4",
       .summary = "An ash warning's name and code are of one level.",
       .types = "VFVO70",
       .at = kinds,
       .check = ash_warning_name},
  };
}

}  // namespace denbun::rule
