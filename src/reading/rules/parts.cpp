// The rules for parts of earthquake information that call for or rule out one another.
#include <algorithm>
#include <array>

#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

void landmark_words(const Site& site) {
  const Element phrase = site["NameFromMark"];
  const std::string ending =
      text::concat({"の", site["Direction"].text(), site["Distance"].text(), "km"});
  site.expect(text::contains(text::narrowed(phrase.text()), ending), phrase, phrase.shown(),
              "the Direction and Distance in it");
}

/// The epicentres from 100 to 899 are in and round Japan.
bool is_in_japan(const Site& site) {
  const std::optional<double> code = site["Area/Code"].number();
  return code >= 100 && code < 900;
}

void minutes_type(const Site& site) {
  const std::vector<Element> points = site.all("Coordinate");
  const auto count = std::ranges::count(points, "震源位置（度分）",
                                        [](Element point) { return point.attribute("type"); });
  site.expect(count == 1, site, std::to_string(count) + " coordinates of type '震源位置（度分）'",
              "one");
}

/// The tables that the paths of a CodeDefine stand for.
void defined_table(const Site& site) {
  constexpr auto tables = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"Item/Area/Code", "津波予報区 沿岸地域"},
       {"Item/Category/Kind/Code", "警報等情報要素／津波警報・注意報・予報"},
       {"Item/Category/LastKind/Code", "警報等情報要素／津波警報・注意報・予報"},
       {"Item/Station/Code", "潮位観測点"},
       {"Pref/Code", "緊急地震速報／府県予報区 地震情報／都道府県等"},
       {"Pref/Area/Code", "地震情報／細分区域"},
       {"Pref/Area/Category/Kind/Code", "緊急地震速報"},
       {"Pref/Area/City/Code", "気象・地震・火山情報／市町村等"},
       {"Pref/Area/City/IntensityStation/Code", "震度観測点 リアルタイム震度観測点"},
       {"Pref/Area/IntensityStation/Code", "長周期地震動観測点"}});
  const std::vector<Element> types = site.all("Type");
  for (const auto& [path, names] : tables) {
    const auto type =
        std::ranges::find(types, path, [](Element one) { return one.attribute("xpath"); });
    if (type != types.end()) {
      site.expect(is_among(type->text(), names), *type, type->shown(), names);
    } else {
      site.expect(!site.parent()[path], site, text::concat({"no Type for ", path}),
                  "one for each kind of code that is used");
    }
  }
}

bool is_first_report(const Site& site) {
  return site.is_type("VXSE51") || (site.header.serial == "1" && !site.header.is_correction());
}

/// A municipality's code begins with its prefecture's.
void in_own_prefecture(const Site& site) {
  const Element prefecture = site.parent().parent().parent()["Code"];
  site.expect(site.text().starts_with(prefecture.text()),
              "a town of prefecture " + prefecture.shown());
}

void whole_period(const Site& site) {
  if (site.attribute("type") != "累積地震回数") return;
  for (const Element other : site.parent().all("Item")) {
    const bool is_within = other["StartTime"].time() >= site["StartTime"].time() &&
                           other["EndTime"].time() <= site["EndTime"].time();
    const bool has_no_more = other["FeltNumber"].number() <= site["FeltNumber"].number() &&
                             other["Number"].number() <= site["Number"].number();
    site.expect(is_within && has_no_more, other, "a period or a count beyond the total's",
                "the total to cover it");
  }
}

void has_prose(const Site& site) {
  site.expect(!site["Text"].text().empty(), site, "no Text", "the telegram's prose");
}

}  // namespace

std::vector<Rule> part_rules() {
  return {
      {.id = "source.landmark-words",
       .severity = warning,
       .section = "II.(i) A.(a) 2-3-1-4",
       .summary = "A landmark's phrase agrees with its direction and distance.",
       .types = "VXSE5 VXSE6 VTSE",
       .at = "Hypocenter/Area",
       .check = when(has("NameFromMark"), landmark_words)},
      {.id = "source.abroad",
       .severity = warning,
       .section = "II.(i) A.(a) 2-3-1-3, 2-3-2",
       .summary = "Only an earthquake abroad has a detailed name or another agency.",
       .types = "VXSE5 VXSE6 VTSE",
       .at = "Hypocenter",
       .check = when(is_in_japan, lacks_children("Area/DetailedName Source"))},
      {.id = "source.minutes-type",
       .severity = warning,
       .section = "II.(i) C.(f) 1-3-1-2",
       .summary = "The coordinate in degrees and minutes says so in its type.",
       .types = "VXSE61",
       .at = "Hypocenter/Area",
       .check = minutes_type},
      {.id = "body.defined-tables",
       .severity = warning,
       .section = "II.(i)",
       .summary = "CodeDefine names the right table for each kind of code that is used.",
       .types = "VXSE VTSE",
       .at = "CodeDefine",
       .check = defined_table},
      {.id = "intensity.revise-first",
       .severity = warning,
       .section = "II.(i) C.(c) 2-1-3-2",
       .summary = "A first report revises nothing.",
       .types = "VXSE51 VXSE53 VXSE62",
       .at = "Revise",
       .check = when(is_first_report, is_absent("in a first report"))},
      {.id = "intensity.prefecture",
       .severity = warning,
       .section = "II.(i) C.(c) 2-1-3",
       .summary = "A town is under its own prefecture.",
       .types = "VXSE47 VXSE53",
       .at = "City/Code",
       .check = in_own_prefecture},
      {.id = "intensity.prefecture-parts",
       .severity = warning,
       .section = "II.(i) C.(a) 1-1-3-2",
       .summary = "A prefecture has regions.",
       .types = "VXSE51 VXSE53 VXSE62",
       .at = "Pref",
       .check = has_children("Area")},
      {.id = "long-period.parts",
       .severity = warning,
       .section = "II.(i) C.(g) 2-1",
       .summary =
           "A long-period report has its highest intensity, its highest class and its category.",
       .types = "VXSE62",
       .at = "Observation",
       .check = has_children("MaxInt MaxLgInt LgCategory")},
      {.id = "count.total",
       .severity = warning,
       .section = "II.(i) C.(e) 1-1",
       .summary = "The total covers every other count.",
       .types = "VXSE60",
       .at = "EarthquakeCount/Item",
       .check = whole_period},
      {.id = "body.prose",
       .severity = warning,
       .section = "II.(i) C.(d) 2, E 1",
       .summary = "Delivery tests, commentaries and notices have their text.",
       .types = "VXSE42 VXSE56 VZ",
       .at = "Body",
       .check = has_prose},
      {.id = "advisory.prose",
       .severity = warning,
       .section = "II.(i) D 1-3",
       .summary = "An advisory has its text.",
       .types = "VYSE5 VYSE6",
       .at = "EarthquakeInfo",
       .check = has_prose},
      {.id = "advisory.no-keyword",
       .severity = warning,
       .section = "notice 628 3(3)",
       .summary = "The Hokkaido-Sanriku advisory has no keyword.",
       .types = "VYSE60",
       .at = "EarthquakeInfo",
       .check = lacks_children("InfoSerial")},
  };
}

}  // namespace denbun::rule
