// The rules for the lists of areas in a headline, and in a volcano telegram's body.
#include <array>
#include <set>

#include "model/written_words.hpp"
#include "rules/tsunami_parts.hpp"

namespace denbun::rule {
namespace {

/// What one kind of list holds.
struct List {
  std::string_view type;
  std::string_view code_type;
  std::string_view parts;  // Of an item, besides Kind/Name and Areas.
  std::size_t most_items;
  std::string_view kinds = {};  // The codes or else the names that it may have; empty for any.
};

constexpr std::size_t many = SIZE_MAX;
constexpr std::string_view towns = "気象・地震・火山情報／市町村等";
constexpr std::string_view regions = "地震情報／細分区域";
constexpr std::string_view with_change = "Kind/Code Kind/Condition LastKind";
constexpr std::string_view volcano_levels = "11 12 13 14 15 21 22 23 24 25 35 36";
constexpr std::string_view steps =
    "震度３ 震度４ 震度５弱 震度５強 震度６弱 震度６強 震度７ 震度５弱以上未入電";

constexpr auto lists = std::to_array<List>({
    {"津波予報領域表現", "津波予報区", "Kind/Code", 2},
    {"沖合の津波観測に関する情報", "潮位観測点", "", 1, "沖合の津波観測に関する情報"},
    {"緊急地震速報（地方予報区）", "緊急地震速報／地方予報区", "Kind/Code LastKind", 2},
    {"緊急地震速報（府県予報区）", "緊急地震速報／府県予報区", "Kind/Code LastKind", 2},
    {"緊急地震速報（細分区域）", regions, "Kind/Code LastKind", 2},
    {"震度速報", regions, "", many, steps},
    {"震源・震度に関する情報（細分区域）", regions, "", many, steps},
    {"震源・震度に関する情報（市町村等）", towns, "", many, steps},
    {"長周期地震動に関する観測情報（細分区域）", regions, "", many,
     "長周期地震動階級１ 長周期地震動階級２ 長周期地震動階級３ 長周期地震動階級４"},
    {"噴火警報・予報（対象火山）", "火山名", with_change, 1, volcano_levels},
    {"噴火警報・予報（対象市町村等）", towns, with_change, many, "01 02 03 04 05"},
    {"噴火警報・予報（対象市町村の防災対応等）", towns, with_change, many,
     "41 42 43 44 45 46 47 48 49"},
    {"火山現象に関する海上警報・海上予報（対象海上予報区）", "地方海上予報区", with_change, many,
     "31 32 33"},
    {"火山の状況に関する解説情報（対象火山）", "火山名", with_change, many, volcano_levels},
    {"噴火に関する火山観測報", "火山名", "Kind/Code", 1},
    {"降灰予報（対象火山）", "火山名", "Kind/Code", 1, "06 07 08"},
    {"降灰予報（対象市町村等）", towns, "Kind/Code", many, "70 71 72 73 75"},
    {"噴火速報", "火山名", "Kind/Code", 1},
    {"推定噴煙流向報", "火山名", "Kind/Code", 1},
});

/// Null for a list that the manual does not describe.
const List* list_for(Element element) {
  const auto* found = std::ranges::find(lists, element.attribute("type"), &List::type);
  return found == lists.end() ? nullptr : found;
}

void list_code_type(const Site& site) {
  if (const List* list = list_for(site.parent().parent()))
    attribute_is("codeType", list->code_type)(site);
}

void item_parts(const Site& site) {
  const List* list = list_for(site.parent());
  if (list == nullptr) return;
  has_children("Areas/Area")(site);
  count_is("Kind", 1)(site);
  for (const std::string_view part : {"Kind/Code", "Kind/Condition", "LastKind"})
    (is_among(part, list->parts) ? has_children : lacks_children)(part)(site);
}

void item_kind(const Site& site) {
  const List* list = list_for(site.parent().parent());
  // The kinds of ash that JMA's table 83 brings have codes of their own.
  const bool is_of_table_83 = text::contains(site["Name"].text(), "火山灰");
  if (list == nullptr || list->kinds.empty() || is_of_table_83) return;
  const Element word = is_among("Kind/Code", list->parts) ? site["Code"] : site["Name"];
  site.expect(is_among(word.text(), list->kinds), word, word.shown(),
              text::concat({"one of ", list->kinds}));
}

void item_count(const Site& site) {
  const List* list = list_for(site);
  if (list == nullptr) return;
  const std::vector<Element> items = site.all("Item");
  site.expect(items.size() <= list->most_items, site, std::to_string(items.size()) + " items",
              "at most " + std::to_string(list->most_items));
  if (site.is_type("VF")) return;
  std::set<std::pair<std::string_view, std::string_view>> kinds;
  for (const Element item : items) {
    const bool is_first =
        kinds.emplace(item["Kind/Name"].text(), item["LastKind/Name"].text()).second;
    site.expect(is_first, item, item["Kind/Name"].shown() + " again", "one item for each kind");
  }
}

/// The ash on a town is in each class up to its own.
void areas_once(const Site& site) {
  if (!text::contains(site.attribute("type"), "灰予報")) distinct("Item/Areas/Area/Code")(site);
}

/// How many lists of different types a telegram has, if it has any.
std::size_t list_count(const Site& site) {
  if (site.is_type("VFVO50 VXSE4")) return 3;
  return site.is_type("VXSE53 VFSV VFVO53 VFVO54 VFVO55") ? 2 : 1;
}

void all_lists(const Site& site) {
  const std::vector<Element> found =
      site.all(site.name() == "Body" ? "VolcanoInfo" : "Information");
  std::set<std::string_view> types;
  for (const Element list : found) {
    const bool is_first = types.insert(list.attribute("type")).second;
    site.expect(is_first, list, text::quoted(list.attribute("type")) + " again", "each list once");
  }
  const bool may_have_none = !site.is_type("VXSE51 VXSE62 VF");
  if (found.empty() && may_have_none) return;
  site.expect(types.size() >= list_count(site), site, std::to_string(types.size()) + " lists",
              std::to_string(list_count(site)));
}

using Listed = std::set<std::pair<std::string, std::string>>;  // What is said, and of which code.

void expect_same(const Site& site, const Listed& headline, const Listed& body) {
  for (const auto& [what, code] : body) {
    if (!headline.contains({what, code}))
      site.expect(false, site, what + " for " + text::quoted(code), "the same in the headline");
  }
  for (const auto& [what, code] : headline) {
    if (!body.contains({what, code}))
      site.expect(false, site, "no " + what + " for " + text::quoted(code),
                  "what the headline says");
  }
}

template <class Describe>
Listed in_headline(const Site& site, std::string_view list, Describe describe) {
  Listed listed;
  for (const HeadlineItem& item : site.header.headline_items) {
    if (item.list != list) continue;
    for (const CodeName& area : item.areas) listed.emplace(describe(item), area.code);
  }
  return listed;
}

void warned_prefectures(const Site& site) {
  const auto warning = [](const HeadlineItem&) { return "warning"; };
  const Listed listed = in_headline(site, "緊急地震速報（府県予報区）", warning);
  Listed warned;
  // A region stays in the headline after its forecast has fallen out of the body.
  for (const auto& [what, code] : in_headline(site, "緊急地震速報（細分区域）", warning)) {
    const std::optional<CodeEntry> region = site.codes.find("region", code);
    if (!region || region->parent.empty()) return;
    warned.emplace(what, region->parent);
  }
  if (!listed.empty()) expect_same(site, listed, warned);
}

/// The stronger the earthquake, the higher the step from which towns are listed.
void listed_towns(const Site& site) {
  const std::optional<Intensity> highest = parse_intensity(site["MaxInt"].text());
  Intensity least = Intensity::three;
  if (highest >= Intensity::five_lower) least = Intensity::four;
  if (highest >= Intensity::six_lower) least = Intensity::five_lower;
  const auto step = [](const HeadlineItem& item) {
    const std::string& name = item.kinds.front().name;
    return "intensity " + (name.ends_with("未入電") ? "unreported" : step_named(name, "震度"));
  };
  const Listed listed = in_headline(site, "震源・震度に関する情報（市町村等）", step);
  // One of JMA's samples goes a step lower than it must.
  for (const auto& [what, code] : listed)
    least = std::min(least, parse_intensity(what.substr(what.find(' ') + 1)).value_or(least));
  Listed felt;
  for (const Element city : site.all("Pref/Area/City")) {
    if (parse_intensity(city["MaxInt"].text()) >= least)
      felt.emplace(text::concat({"intensity ", city["MaxInt"].text()}), city["Code"].text());
    if (city["Condition"]) felt.emplace("intensity unreported", city["Code"].text());
  }
  if (!listed.empty()) expect_same(site, listed, felt);
}

void same_changes(const Site& site) {
  const auto words = [](std::string_view before, std::string_view now, std::string_view change) {
    return text::concat({"kind ", text::quoted(now), " after ", text::quoted(before), " as ",
                         text::quoted(change)});
  };
  const Listed listed = in_headline(site, site.attribute("type"), [&](const HeadlineItem& item) {
    const std::string before = item.previous_kinds.empty() ? "" : item.previous_kinds.front().code;
    return words(before, item.kinds.front().code, item.kinds.front().condition);
  });
  Listed in_body;
  for (const Element code : site.all("Item/Areas/Area/Code")) {
    const Element item = code.parent().parent().parent();
    in_body.emplace(words(item["LastKind/Code"].text(), item["Kind/Code"].text(),
                          item["Kind/Condition"].text()),
                    code.text());
  }
  if (!listed.empty()) expect_same(site, listed, in_body);
}

/// Warnings are listed, each level by itself. An advisory is listed when it is the highest, unless
/// it is what is left of a warning, which only the first report can rule out.
void listed_levels(const Site& site) {
  const std::optional<TsunamiLevel> highest = highest_level(site);
  std::set<std::optional<TsunamiLevel>> expected;
  for (const Element kind : site.all("Item/Category/Kind")) {
    if (level_of(kind) >= TsunamiLevel::warning) expected.insert(level_of(kind));
  }
  const bool is_first = std::ranges::all_of(site.all("Item/Category/LastKind"), [](Element kind) {
    return level_of(kind) < TsunamiLevel::advisory;
  });
  const bool has_list = !site.header.headline_items.empty();
  if (highest == TsunamiLevel::advisory && (is_first || has_list)) expected.insert(highest);
  std::set<std::optional<TsunamiLevel>> listed;
  for (const HeadlineItem& item : site.header.headline_items)
    listed.insert(tsunami_kinds.of_code(item.kinds.front().code));
  site.expect(listed == expected, site, std::to_string(listed.size()) + " levels in the headline",
              "each level of warning, or else the advisory");
}

void offshore_list(const Site& site) {
  site.expect(!text::contains(site.text(), "重要") || !site.header.headline_items.empty(), site,
              "a wave of a warning's height", "a list in the headline too");
}

}  // namespace

std::vector<Rule> list_rules() {
  return {
      {.id = "list.code-type",
       .severity = warning,
       .section = "I.(ii) 11-2",
       .summary = "A list's areas are from the table that its type calls for.",
       .types = "V",
       .at = "Information/Item/Areas VolcanoInfo/Item/Areas",
       .check = list_code_type},
      {.id = "list.item-parts",
       .severity = warning,
       .section = "I.(ii) 11-2",
       .summary =
           "An item has a code, a change and a kind before just when its list calls for them.",
       .types = "V",
       .at = "Information/Item VolcanoInfo/Item",
       .check = item_parts},
      {.id = "list.kind",
       .severity = warning,
       .section = "I.(ii) 11-2",
       .summary = "An item is of a kind that belongs in its list.",
       .types = "V",
       .at = "Information/Item/Kind VolcanoInfo/Item/Kind",
       .check = item_kind},
      {.id = "list.items",
       .severity = warning,
       .section = "I.(ii) 11-2",
       .summary = "A list has no more items than its type allows, and one for each kind.",
       .types = "V",
       .at = "Information VolcanoInfo",
       .check = item_count},
      {.id = "list.repeated",
       .severity = warning,
       .section = "I.(ii) 11-2",
       .summary = "A list names an area once.",
       .types = "VXSE4 VXSE51 VXSE62 VF",
       .at = "Information VolcanoInfo",
       .check = areas_once},
      {.id = "list.missing",
       .severity = warning,
       .section = "I.(ii) 11-2",
       .summary = "A headline has each list of its type once.",
       .types = "VXSE VTSE VFVO5 VFVO6 VFSV",
       .at = "Headline",
       .check = all_lists},
      {.id = "volcano.lists",
       .severity = warning,
       .section = "II.(ii) A 2",
       .summary = "The body has each list of its type once.",
       .types = "VFVO5 VFVO6 VFSV",
       .at = "Body",
       .check = all_lists},
      {.id = "eew.headline-prefectures",
       .severity = warning,
       .section = "I.(ii) 11-2(2)",
       .summary = "The warned prefectures are those of the warned regions.",
       .types = "VXSE43 VXSE45",
       .at = "Forecast",
       .check = warned_prefectures},
      {.id = "intensity.headline-towns",
       .severity = warning,
       .section = "I.(ii) 11-2(3)-1",
       .summary = "The headline has the towns from intensity 3, 4 or 5-, by the highest, and the "
                  "unreported ones.",
       .types = "VXSE53",
       .at = "Observation",
       .check = listed_towns},
      {.id = "volcano.headline-changes",
       .severity = warning,
       .section = "II.(ii) A 2-1",
       .summary = "The headline and the body have the same areas, changes and kinds before.",
       .types = "VFVO5 VFVO6 VFSV",
       .at = "VolcanoInfo",
       .check = same_changes},
      {.id = "tsunami.headline-levels",
       .severity = warning,
       .section = "I.(ii) 11-2(1)-1",
       .summary = "The headline has each level of warning, or else a first advisory.",
       .types = "VTSE41",
       .at = "Forecast",
       .check = when(since_2013, listed_levels)},
      {.id = "tsunami.headline-offshore",
       .severity = warning,
       .section = "I.(ii) 11-2(1)",
       .summary = "An offshore wave of a warning's height is in the headline.",
       .types = "VTSE52",
       .at = "Station/MaxHeight/Condition",
       .check = offshore_list},
  };
}

}  // namespace denbun::rule
