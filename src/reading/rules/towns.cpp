// The rules for what a volcano telegram says of towns and sea areas.
#include <algorithm>
#include <array>
#include <set>

#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

/// The word for a change between kinds. The first row that fits decides.
struct Change {
  std::string_view before;
  std::string_view now;
  std::string_view word;
};

constexpr auto changes = std::to_array<Change>({
    // The kinds of warning of towns, and of sea areas.
    {"01 02 03", "04 05", "解除"},
    {"01", "01", "切替"},
    {"02", "02", "切替"},
    {"03", "03", "切替"},
    {"04 05", "04 05", "切替"},
    {"01 02 04 05", "01 02", "発表"},
    {"04 05", "03", "発表"},
    {"31", "32 33", "解除"},
    {"31", "31", "切替"},
    {"32 33", "31", "発表"},
    // What towns are to do.
    {"45", "41 42 43 44 46 47 48 49", "発表"},
    {"41 42 43 44 46 47 48 49", "45", "解除"},
    {"42 43", "41", "引上げ"},
    {"48 49", "46 47", "引上げ"},
    {"41", "42 43", "引下げ"},
    {"46 47", "48 49", "引下げ"},
    {"42 43", "42 43", "切替"},
    {"48 49", "48 49", "切替"},
});

void change_word(const Site& site) {
  const std::string_view before = site["LastKind/Code"].text();
  const std::string_view now = site["Kind/Code"].text();
  const Element word = site["Kind/Condition"];
  if (!word) return;
  const auto* change = std::ranges::find_if(changes, [&](const Change& row) {
    return is_among(before, row.before) && is_among(now, row.now);
  });
  std::string_view allowed = change == changes.end() ? "" : change->word;
  if (now.starts_with('4') && now == before) allowed = "継続";
  if (site["Areas"].attribute("codeType") == "火山名") allowed = "引上げ 継続 引下げ";
  site.expect(allowed.empty() || is_among(word.text(), allowed), word, word.shown(),
              text::concat({allowed, " from code ", before, " to ", now}));
}

void towns_fit_level(const Site& site) {
  const std::vector<Element> codes = site.all("VolcanoInfo/Item/Kind/Code");
  const auto has_kind = [&](std::string_view kinds) {
    return std::ranges::any_of(codes, [&](Element code) { return is_among(code.text(), kinds); });
  };
  const bool is_volcano_warned = has_kind("12 13 14 15 22 23 24 25 36");
  const bool is_area_warned = has_kind("01 02 03 31 41 42 43 44 46 47 48 49");
  site.expect(is_volcano_warned == is_area_warned, site,
              is_area_warned ? "a warned area" : "no warned area",
              "one just when the volcano is above level 1");
  if (site.is_type("VFSV")) return;
  const bool is_for_settlements = has_kind("14 15 24 25");
  site.expect(is_for_settlements == has_kind("41 46 47"), site,
              is_for_settlements ? "no town told of danger" : "a town told of danger",
              "one just when the volcano is at level 4 or 5");
}

void lighter_ash(const Site& site) {
  std::set<std::pair<std::string_view, std::string_view>> listed;
  for (const Element code : site.all("Item/Areas/Area/Code"))
    listed.emplace(code.parent().parent().parent()["Kind/Code"].text(), code.text());
  for (const auto& [kind, town] : listed) {
    if (!is_among(kind, "72 73")) continue;
    const std::string_view lighter = kind == "73" ? "72" : "71";
    site.expect(listed.contains({lighter, town}), site,
                text::concat({"town ", town, " under kind ", kind}),
                text::concat({"it under ", lighter, " too"}));
  }
}

void own_forecast(const Site& site) {
  if (!is_among(site.text(), "06 07 08")) return;
  std::string_view expected = "08";
  if (site.is_type("VFVO53")) expected = "06";
  if (site.is_type("VFVO54")) expected = "07";
  one_of(expected)(site);
}

void position_use(const Site& site) {
  if (site.parent().attribute("codeType") == "火山名") return has_children("Coordinate")(site);
  lacks_children("Coordinate AreaFromMark")(site);
}

}  // namespace

std::vector<Rule> town_rules() {
  return {
      {.id = "volcano.change-table",
       .severity = warning,
       .section = "I.(ii) 11-2(4)-1-1-3",
       .summary = "The word for a change is the one that the manual's tables give.",
       .types = "VFVO50 VFVO51 VFSV",
       .at = "Information/Item VolcanoInfo/Item",
       .check = change_word},
      {.id = "volcano.towns-level",
       .severity = warning,
       .section = "II.(ii) A 2-1-2-1",
       .summary = "The kinds of the towns and sea areas fit the volcano's level.",
       .types = "VFVO50 VFSV",
       .at = "Body",
       .check = towns_fit_level},
      {.id = "ash.lighter-classes",
       .severity = warning,
       .section = "I.(ii) 11-2(4)",
       .summary = "A town with heavy ash is under the lighter classes too.",
       .types = "VFVO54 VFVO55",
       .at = "Information VolcanoInfo",
       .check = lighter_ash},
      {.id = "ash.own-kind",
       .severity = warning,
       .section = "I.(ii) 11-2(4)-1-1-1",
       .summary = "The volcano's kind is the telegram's own kind of forecast.",
       .types = "VFVO53 VFVO54 VFVO55",
       .at = "Item/Kind/Code",
       .check = own_forecast},
      {.id = "volcano.position",
       .severity = warning,
       .section = "II.(ii) A 2-1-4-1-3",
       .summary = "A volcano has its position, and no other area has one.",
       .types = "VFVO50 VFVO51 VFSV",
       .at = "VolcanoInfo/Item/Areas/Area",
       .check = position_use},
  };
}

}  // namespace denbun::rule
