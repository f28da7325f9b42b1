// The rules for which parts, lists and comments each type of telegram has.
#include <algorithm>
#include <array>

#include "rules/editions.hpp"
#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

/// What a type of telegram holds, in lists that spaces separate. Any body may also have `Text`.
struct Layout {
  std::string_view types;
  std::string_view required;
  std::string_view optional;
  std::string_view headline_lists;
  std::string_view comments;
};

constexpr std::string_view eew_lists =
    "緊急地震速報（地方予報区） 緊急地震速報（府県予報区） 緊急地震速報（細分区域）";

constexpr auto layouts = std::to_array<Layout>({
    {"VXSE42 VZVO40", "Text", "Notice", "", ""},
    {"VXSE43", "Earthquake Intensity", "NextAdvisory Comments", eew_lists, "WarningComment"},
    {"VXSE44", "Earthquake", "Intensity NextAdvisory Comments", "", "WarningComment"},
    {"VXSE45", "Earthquake", "Intensity NextAdvisory Comments", eew_lists, "WarningComment"},
    {"VXSE47", "Earthquake", "Intensity NextAdvisory", "", ""},
    {"VXSE51", "Intensity", "Comments", "震度速報", "ForecastComment"},
    {"VXSE52", "Earthquake", "Comments", "", "ForecastComment"},
    {"VXSE53", "Earthquake", "Intensity Comments",
     "震源・震度に関する情報（細分区域） 震源・震度に関する情報（市町村等）",
     "ForecastComment VarComment"},
    {"VXSE56", "", "Naming Comments", "", ""},
    {"VXSE60", "", "EarthquakeCount NextAdvisory Comments", "", ""},
    {"VXSE61", "Earthquake", "Comments", "", ""},
    {"VXSE62", "Earthquake Intensity", "Comments", "長周期地震動に関する観測情報（細分区域）",
     "ForecastComment VarComment URI"},
    {"VZSE40", "Text", "Comments", "", ""},
    {"VTSE41", "Tsunami", "Earthquake Comments", "津波予報領域表現", "WarningComment"},
    {"VTSE51", "Tsunami", "Earthquake Comments", "", "WarningComment"},
    {"VTSE52", "Tsunami", "Earthquake Comments", "沖合の津波観測に関する情報", "WarningComment"},
    {"VYSE4", "Tokai", "NextAdvisory Comments", "", ""},
    {"VYSE", "EarthquakeInfo", "NextAdvisory", "", ""},
    {"VFVO50", "VolcanoInfo VolcanoInfoContent", "Notice",
     "噴火警報・予報（対象火山） 噴火警報・予報（対象市町村等） "
     "噴火警報・予報（対象市町村の防災対応等）",
     ""},
    {"VFVO51", "VolcanoInfo VolcanoInfoContent", "Notice", "火山の状況に関する解説情報（対象火山）",
     ""},
    {"VFVO52", "VolcanoInfo", "Notice VolcanoObservation", "噴火に関する火山観測報", ""},
    {"VFVO53 VFVO54 VFVO55", "VolcanoInfo AshInfos", "Notice VolcanoInfoContent VolcanoObservation",
     "降灰予報（対象火山） 降灰予報（対象市町村等） 火山灰予報（対象火山） "
     "火山灰予報（対象市町村等）",
     ""},
    {"VFVO56", "VolcanoInfo", "Notice VolcanoInfoContent", "噴火速報 噴火速報（対象市町村等）", ""},
    {"VFVO60", "VolcanoInfo VolcanoObservation", "Notice", "推定噴煙流向報", ""},
    {"VFVO70", "VolcanoInfo", "Notice VolcanoInfoContent AshSources",
     "火山灰警報・注意報（都道府県） 火山灰警報・注意報（対象市町村等）", ""},
    {"VFSVii", "VolcanoInfo", "Notice VolcanoInfoContent",
     "噴火警報・予報（対象火山） 火山現象に関する海上警報・海上予報（対象海上予報区）", ""},
});

Layout layout_of(const Site& site) {
  const auto* found = std::ranges::find_if(
      layouts, [&](const Layout& layout) { return site.is_type(layout.types); });
  return found == layouts.end() ? Layout{} : *found;
}

Check nothing_cancelled(bool of_volcanoes) {
  return [=](const Site& site) {
    if (!site.header.is_cancellation() || site.is_type("VF") != of_volcanoes) return;
    site.expect(is_among(site.name(), "Text Notice"), site, site.name(),
                "only Text in a cancellation");
  };
}

void allowed_part(const Site& site) {
  const Layout layout = layout_of(site);
  const std::string allowed = text::concat({layout.required, " ", layout.optional, " Text"});
  site.expect(is_among(site.name(), allowed), site, site.name(),
              text::concat({"only ", text::trim(allowed)}));
}

void required_parts(const Site& site) {
  if (const std::string_view required = layout_of(site).required; !required.empty())
    has_children(required)(site);
}

void headline_list(const Site& site) {
  const std::string_view lists = layout_of(site).headline_lists;
  if (lists.empty()) return site.expect(false, site, "Information", "none in this type");
  attribute_is("type", lists)(site);
}

/// The table that each `codeType` names.
constexpr auto tables = std::to_array<std::pair<std::string_view, std::string_view>>(
    {{"緊急地震速報／地方予報区", "eew_district"},
     {"緊急地震速報／府県予報区", "eew_prefecture"},
     {"地震情報／細分区域", "region"},
     {"気象・地震・火山情報／市町村等", "city"},
     {"津波予報区", "tsunami_area"},
     {"潮位観測点", "tide_station"},
     {"火山名", "volcano"},
     {"火山情報／都道府県等", "prefecture"},
     {"地方海上予報区", "marine_area"},
     {"地震情報／都道府県等", "prefecture"}});

std::string_view table_of(const Site& site, Element areas) {
  const auto* found = std::ranges::find(tables, areas.attribute("codeType"),
                                        [](const auto& entry) { return entry.first; });
  if (found == tables.end()) return "";
  return found->second == "city" && site.is_type("VF") ? "volcano_city" : found->second;
}

void comment_codes(const Site& site) {
  for (const std::string_view code : text::words(site.text())) {
    const bool is_known = site.codes.find("fixed_comment", code) ||
                          was_in_table("fixed_comment", code, "", site.header.sent_time);
    site.expect(is_known, site, text::quoted(code), "a code of the fixed_comment table");
  }
}

}  // namespace

std::vector<Rule> structure_rules() {
  return {
      {.id = "cancel.body",
       .severity = error,
       .section = "I.(iii) C",
       .summary = "A cancellation's body has only text.",
       .types = "",
       .at = "Body/*",
       .check = nothing_cancelled(false)},
      {.id = "cancel.headline",
       .severity = error,
       .section = "I.(ii) 11-2",
       .summary = "A cancellation's headline lists no areas.",
       .types = "",
       .at = "Headline/Information",
       .check = nothing_cancelled(false)},
      {.id = "cancel.volcano",
       .severity = warning,
       .section = "I.(iii) C",
       .summary = "The same for volcano telegrams, where JMA's own sample repeats what it cancels.",
       .types = "",
       .at = "Body/* Headline/Information",
       .check = nothing_cancelled(true)},
      {.id = "cancel.text",
       .severity = warning,
       .section = "I.(iii) C",
       .summary = "A cancellation says what it cancels.",
       .types = "",
       .at = "Body",
       .check =
           [](const Site& site) {
             site.expect(!site.header.is_cancellation() || !site["Text"].text().empty(), site,
                         "no Text", "the reason");
           }},
      {.id = "body.part",
       .severity = error,
       .section = "II",
       .summary = "The body has only the parts that its type has.",
       .types = "V",
       .at = "Body/*",
       .check = allowed_part},
      {.id = "body.required",
       .severity = error,
       .section = "II",
       .summary = "The body has the parts that its type needs.",
       .types = "V",
       .at = "Body",
       .check = required_parts},
      {.id = "body.code-define",
       .severity = warning,
       .section = "II.(i)",
       .summary = "Observations and tsunami forecasts say which code tables they use.",
       .types = "VXSE VTSE",
       .at = "Observation Estimation Tsunami/Forecast",
       .check = has_children("CodeDefine")},
      {.id = "headline.list",
       .severity = warning,
       .section = "I.(ii) 11-2",
       .summary = "The headline has only the lists that its type has.",
       .types = "V",
       .at = "Headline/Information",
       .check = headline_list},
      {.id = "area.code-type",
       .severity = warning,
       .section = "dictionary jmx_ib, jmx_volc",
       .summary = "codeType names a known table.",
       .types = "V",
       .at = "Areas",
       .check =
           [](const Site& site) {
             site.expect(!table_of(site, site).empty(), site,
                         "codeType " + text::quoted(site.attribute("codeType")),
                         "the name of a code table");
           }},
      {.id = "area.code",
       .severity = warning,
       .section = "I.(ii) 11-2",
       .summary = "A listed area is in the table that codeType names.",
       .types = "V",
       .at = "Areas/Area",
       .check =
           [](const Site& site) { expect_in_table(site, site, table_of(site, site.parent())); }},
      {.id = "comment.kind",
       .severity = warning,
       .section = "II.(i)",
       .summary = "The comments are of the kinds that the type has.",
       .types = "V",
       .at = "Comments/*",
       .check =
           [](const Site& site) {
             site.expect(site.name() == "FreeFormComment" ||
                             is_among(site.name(), layout_of(site).comments),
                         site, site.name(), "none in this type");
           }},
      {.id = "comment.code-type",
       .severity = warning,
       .section = "II.(i)",
       .summary = "A fixed comment's codeType is 固定付加文.",
       .types = "V",
       .at = "WarningComment ForecastComment VarComment",
       .check = attribute_is("codeType", "固定付加文")},
      {.id = "comment.code",
       .severity = warning,
       .section = "II.(i)",
       .summary = "A fixed comment's codes are in the table.",
       .types = "V",
       .at = "Comments/*/Code",
       .check = comment_codes},
  };
}

}  // namespace denbun::rule
