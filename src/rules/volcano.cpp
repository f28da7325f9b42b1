#include <map>

#include "model/kinds.hpp"
#include "model/types.hpp"
#include "model/volcano_words.hpp"
#include "rules/rule.hpp"
#include "support/iso6709.hpp"

namespace denbun::rule {
namespace {

/// VFVO70 has codes of its own.
constexpr std::string_view with_kinds = "VFVO5 VFVO6 VFSV";

std::optional<VolcanoAlert> alert_of(Element kind) {
  return vocabulary::meaning(vocabulary::volcano_alerts, kind["Code"].text());
}

/// The names of the levels have changed over the years; their numbers have not.
void level_name(const Site& s) {
  const std::string_view code = s["Code"].text();
  const std::string name = text::narrowed(s["Name"].text());
  const bool is_numbered = is_among(code, "11 12 13 14 15");
  if (is_numbered || (name.starts_with("レベル") && s.codes.find("volcano_warning_kind", code))) {
    s.expect(is_numbered && name.starts_with(text::concat({"レベル", code.substr(1)})), s["Name"],
             s["Name"].shown(), "the level of code " + s["Code"].shown());
  }
}

void kind_code(const Site& s) {
  const bool is_ash = is_ash_forecast(s.header.type) && vocabulary::is_ash_code(s["Code"].text());
  expect_in_table(s, s, is_ash ? "ash_kind" : "volcano_warning_kind");
}

void kind_for_type(const Site& s) {
  const std::optional<double> code = s.number();
  if (s.is_type("VFVO50 VFVO51 VFSV"))
    return s.expect(code < 51, "a warning or a level: a code below 51");
  if (s.is_type("VFVO52 VFVO56 VFVO60"))
    return s.expect(code >= 51 && (code < 70 || code > 90), "a phenomenon");
  s.expect(is_among(s.text(), "06 07 08 70 71 72 73 75") || vocabulary::is_ash_code(s.text()),
           "a kind of ash-fall forecast or of fall");
}

void change_direction(const Site& s) {
  const std::optional<VolcanoAlert> now = alert_of(s["Kind"]);
  const std::optional<VolcanoAlert> before = alert_of(s["LastKind"]);
  const Element word = s["Kind/Condition"];
  if (!now || !before || !is_among(word.text(), "引上げ 継続 引下げ")) return;
  const bool is_sea_against_land =
      (now == VolcanoAlert::surrounding_sea || before == VolcanoAlert::surrounding_sea) &&
      std::min(now, before) != VolcanoAlert::normal && now != before;
  if (is_sea_against_land) return;  // JMA does not rank these.
  const std::string_view expected = now > before ? "引上げ" : now < before ? "引下げ" : "継続";
  s.expect(word.text() == expected, word, word.shown(),
           text::concat({expected, " from code ", s["LastKind/Code"].text(), " to ",
                         s["Kind/Code"].text()}));
}

void headline_kinds(const Site& s) {
  std::multimap<std::string_view, std::string_view> listed;
  for (const HeadlineItem& item : s.header.headline_items) {
    for (const CodeName& area : item.areas) {
      if (item.list == s.attribute("type")) listed.emplace(area.code, item.kinds.front().code);
    }
  }
  if (listed.empty()) return;
  for (const Element item : s.all("Item")) {
    for (const Element code : item.all("Areas/Area/Code")) {
      bool is_listed = false;
      for (auto [entry, end] = listed.equal_range(code.text()); entry != end && !is_listed; ++entry)
        is_listed = entry->second == item["Kind/Code"].text();
      s.expect(is_listed, code, "kind " + item["Kind/Code"].shown() + " for area " + code.shown(),
               "the same in the headline");
    }
  }
}

void own_event_id(const Site& s) {
  if (s.parent().attribute("codeType") != "火山名" || s.header.event_ids.empty()) return;
  s.expect(s.header.event_ids[0].ends_with(s["Code"].text()), s["Code"], s["Code"].shown(),
           "the volcano of EventID " + text::quoted(s.header.event_ids[0]));
}

void ash_warning_name(const Site& s) {
  const std::optional<AshLevel> level = ash_kinds.of_code(s["Code"].text());
  s.expect(!level || level == ash_kinds.of_name(s["Name"].text()), s["Name"], s["Name"].shown(),
           "the level of code " + s["Code"].shown());
}

}  // namespace

std::vector<Rule> volcano_rules() {
  constexpr std::string_view kinds = "Item/Kind Item/LastKind";
  return {
      {"volcano.item-parts", error, "II.(ii) A 2-1", "An item has a kind code and areas.",
       with_kinds, "VolcanoInfo/Item AshInfo/Item", has_children("Kind/Code Areas")},
      {"volcano.kind-code", warning, "II.(ii) A 2-1-2-3",
       "A kind is in the table, under the same name.", with_kinds, kinds, kind_code},
      {"volcano.level-name", error, "II.(ii) A 2-1-2-1", "An alert level's name and code agree.",
       with_kinds, kinds, level_name},
      {"volcano.kind-type", warning, "II.(ii) A 2-1-2-3",
       "A kind is a warning, a phenomenon or a fall, as the type requires.", with_kinds,
       "Item/Kind/Code", kind_for_type},
      {"volcano.previous", warning, "II.(ii) A 2-1-2-4, 2-1-3",
       "A warning or a level says what it was before, and how it changed.", "VFVO50 VFVO51 VFSV",
       "VolcanoInfo/Item", has_children("Kind/Condition LastKind")},
      {"volcano.change-word", warning, "II.(ii) A 2-1-2-4", "A change is one of six words.", "VF",
       "Item/Kind/Condition", one_of("発表 引上げ 継続 切替 引下げ 解除")},
      {"volcano.change", error, "II.(ii) A 2-1-2-4",
       "Raised, continued or lowered agrees with the two levels.", with_kinds,
       "VolcanoInfo/Item Information/Item", change_direction},
      {"volcano.previous-condition", warning, "II.(ii) A 2-1-3-3",
       "The kind before has an empty condition.", "VF", "LastKind/Condition",
       [](const Site& s) { s.expect(s.text().empty(), "nothing"); }},
      {"volcano.headline", error, "II.(ii) A 2",
       "Each area has the same kind in the headline as in the body.", with_kinds, "VolcanoInfo",
       headline_kinds},
      {"volcano.event-id", error, "I.(ii) 6", "EventID is that of the volcano in the body.",
       "VFVO50 VFVO52 VFVO53 VFVO54 VFVO55 VFVO56 VFVO60 VFSV", "VolcanoInfo/Item/Areas/Area",
       own_event_id},
      {"volcano.coordinate", warning, "II.(ii) A 2-1-4-1-3",
       "A volcano's or a crater's position is an ISO 6709 point.", "VF",
       "Area/Coordinate CraterCoordinate",
       [](const Site& s) {
         s.expect(s.text().empty() || iso6709::read_point(s.text()),
                  "an ISO 6709 point within 90 and 180 degrees");
       }},
      {"volcano.ash-warning-name", error, "jmx_volc 1.4",
       "An ash warning's name and code are of one level.", "VFVO70", kinds, ash_warning_name},
  };
}

}  // namespace denbun::rule
