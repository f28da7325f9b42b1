#include <algorithm>
#include <array>

#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

/// What a type holds. Text may come anywhere.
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

Layout layout_of(const Site& s) {
  const auto* found =
      std::ranges::find_if(layouts, [&](const Layout& layout) { return s.is_type(layout.types); });
  return found == layouts.end() ? Layout{} : *found;
}

Check nothing_cancelled(bool of_volcanoes) {
  return [=](const Site& s) {
    if (!s.header.is_cancellation() || s.is_type("VF") != of_volcanoes) return;
    s.expect(is_among(s.name(), "Text Notice"), s, s.name(), "only Text in a cancellation");
  };
}

void allowed_part(const Site& s) {
  const Layout layout = layout_of(s);
  const std::string allowed = text::concat({layout.required, " ", layout.optional, " Text"});
  s.expect(is_among(s.name(), allowed), s, s.name(), text::concat({"only ", text::trim(allowed)}));
}

void required_parts(const Site& s) {
  if (const std::string_view required = layout_of(s).required; !required.empty())
    has_children(required)(s);
}

void headline_list(const Site& s) {
  const std::string_view lists = layout_of(s).headline_lists;
  lists.empty() ? s.expect(false, s, "Information", "none in this type")
                : attribute_is("type", lists)(s);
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

std::string_view table_of(const Site& s, Element areas) {
  const auto* found = std::ranges::find(tables, areas.attribute("codeType"),
                                        [](const auto& entry) { return entry.first; });
  if (found == tables.end()) return "";
  return found->second == "city" && s.is_type("VF") ? "volcano_city" : found->second;
}

void comment_codes(const Site& s) {
  for (const std::string_view code : text::words(s.text())) {
    s.expect(s.codes.find("fixed_comment", code).has_value(), s, text::quoted(code),
             "a code of the fixed_comment table");
  }
}

}  // namespace

std::vector<Rule> structure_rules() {
  return {
      {"cancel.body", error, "I.(iii) C", "A cancellation's body has only text.", "", "Body/*",
       nothing_cancelled(false)},
      {"cancel.headline", error, "I.(ii) 11-2", "A cancellation's headline lists no areas.", "",
       "Headline/Information", nothing_cancelled(false)},
      {"cancel.volcano", warning, "I.(iii) C",
       "The same for volcano telegrams, where JMA's own sample repeats what it cancels.", "",
       "Body/* Headline/Information", nothing_cancelled(true)},
      {"cancel.text", warning, "I.(iii) C", "A cancellation says what it cancels.", "", "Body",
       [](const Site& s) {
         s.expect(!s.header.is_cancellation() || !s["Text"].text().empty(), s, "no Text",
                  "the reason");
       }},
      {"body.part", error, "II", "The body has only the parts that its type has.", "V", "Body/*",
       allowed_part},
      {"body.required", error, "II", "The body has the parts that its type needs.", "V", "Body",
       required_parts},
      {"body.code-define", warning, "II.(i)",
       "Observations and tsunami forecasts say which code tables they use.", "VXSE VTSE",
       "Observation Estimation Tsunami/Forecast", has_children("CodeDefine")},
      {"headline.list", warning, "I.(ii) 11-2",
       "The headline has only the lists that its type has.", "V", "Headline/Information",
       headline_list},
      {"area.code-type", warning, "dictionary jmx_ib, jmx_volc", "codeType names a known table.",
       "V", "Areas",
       [](const Site& s) {
         s.expect(!table_of(s, s).empty(), s, "codeType " + text::quoted(s.attribute("codeType")),
                  "the name of a code table");
       }},
      {"area.code", warning, "I.(ii) 11-2", "A listed area is in the table that codeType names.",
       "V", "Areas/Area", [](const Site& s) { expect_in_table(s, s, table_of(s, s.parent())); }},
      {"comment.kind", warning, "II.(i)", "The comments are of the kinds that the type has.", "V",
       "Comments/*",
       [](const Site& s) {
         s.expect(s.name() == "FreeFormComment" || is_among(s.name(), layout_of(s).comments), s,
                  s.name(), "none in this type");
       }},
      {"comment.code-type", warning, "II.(i)", "A fixed comment's codeType is 固定付加文.", "V",
       "WarningComment ForecastComment VarComment", attribute_is("codeType", "固定付加文")},
      {"comment.code", warning, "II.(i)", "A fixed comment's codes are in the table.", "V",
       "Comments/*/Code", comment_codes},
  };
}

}  // namespace denbun::rule
