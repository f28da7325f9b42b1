// The rules for an earthquake's time, position and magnitude.
#include <cmath>

#include "model/iso6709.hpp"
#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

using namespace std::chrono_literals;
using text::contains;

void origin_before_detection(const Site& site) {
  // An assumed source can begin after it was detected.
  if (site["Condition"] || !site["OriginTime"].time()) return;
  site.expect(site["OriginTime"].time() <= site["ArrivalTime"].time(), site["OriginTime"],
              site["OriginTime"].shown(), "a time not after " + site["ArrivalTime"].shown());
}

void depth(const Site& site) {
  const auto point = iso6709::read_point(site.text());
  if (point && point->height)
    site.expect(*point->height <= 0 && *point->height >= -700'000, "a height from 0 to -700000 m");
}

void depth_step(const Site& site) {
  const auto point = iso6709::read_point(site.text());
  if (!point || !point->height) return;
  const bool is_precise = !point->latitude.minutes.empty();
  site.expect(std::fmod(*point->height, is_precise ? 1000 : 10'000) == 0,
              is_precise ? "a depth in whole kilometres" : "a depth in steps of 10 km");
}

void coordinate_wording(const Site& site) {
  const auto point = iso6709::read_point(site.text());
  const std::string_view words = site.attribute("description");
  const std::vector<double> said = numbers_in(words);
  if (!point) return;
  // The description has degrees, or degrees and minutes, for each angle, and then the depth in km.
  const bool has_minutes = !point->latitude.minutes.empty();
  const std::size_t fields = has_minutes ? 2 : 1;
  if (said.size() < 2 * fields) return;
  const auto angle_from = [&](std::size_t first, std::string_view word_for_negative) {
    const double degrees = said[first] + (has_minutes ? said[first + 1] / 60 : 0);
    return contains(words, word_for_negative) ? -degrees : degrees;
  };
  constexpr double rounding = 0.051;  // Half a step of a tenth of a degree.
  const bool is_same_place =
      std::abs(angle_from(0, "南緯") - point->latitude.value) < rounding &&
      std::abs(angle_from(fields, "西経") - point->longitude.value) < rounding;
  const bool says_depth = said.size() > 2 * fields;
  const bool is_same_depth =
      !says_depth || (point->height && std::abs(said.back() + *point->height / 1000) <= 5);
  site.expect(is_same_place && is_same_depth,
              "the position of its description, " + text::quoted(words));
}

void both_coordinates(const Site& site) {
  const std::vector<Element> points = site.all("Coordinate");
  const std::size_t wanted = site.is_type("VXSE61") ? 2 : 1;
  site.expect(points.size() == wanted, site, std::to_string(points.size()) + " coordinates",
              std::to_string(wanted));
}

void same_point(const Site& site) {
  const auto first = iso6709::read_point(site.parent()["Coordinate"].text());
  const auto point = iso6709::read_point(site.text());
  if (!first || !point) return;
  // Half a step of rounding, and the shift between the datums.
  constexpr double tolerance = 0.06;
  const bool is_near = std::abs(first->latitude.value - point->latitude.value) < tolerance &&
                       std::abs(first->longitude.value - point->longitude.value) < tolerance;
  site.expect(is_near, "the same point as " + site.parent()["Coordinate"].shown());
}

void name_codes(const Site& site) {
  expect_in_table(site, site, "epicenter");
  expect_in_table(site, site, "epicenter_short", "ReduceCode", "ReduceName");
  expect_in_table(site, site, "epicenter_detail", "DetailedCode", "DetailedName");
  expect_in_table(site, site, "epicenter_mark", "MarkCode", "");
}

void code_type(const Site& site) {
  std::string_view table = "震央補助";
  if (site.name() == "Code") table = "震央地名";
  if (site.name() == "ReduceCode") table = "短縮用震央地名";
  if (site.name() == "DetailedCode") table = "詳細震央地名";
  attribute_is("type", table)(site);
}

void whole_groups(const Site& site) {
  for (const std::string_view group : {"ReduceName ReduceCode", "DetailedName DetailedCode",
                                       "NameFromMark MarkCode Direction Distance"}) {
    bool has_any = false;
    for (const std::string_view name : text::split(group, ' ')) has_any |= bool(site[name]);
    if (has_any) has_children(group)(site);
  }
}

void no_number(const Site& site) {
  const bool says_unknown = site.attribute("condition") == "不明";
  if (site.number()) return site.expect(!says_unknown, "NaN, since the condition is '不明'");
  const std::string words = text::narrowed(site.attribute("description"));
  site.expect(says_unknown && is_among(words, "M不明 M8を超える巨大地震"), site,
              "NaN described as " + text::quoted(site.attribute("description")),
              "condition '不明', and 'Ｍ不明' or 'Ｍ８を超える巨大地震'");
}

void magnitude_wording(const Site& site) {
  const std::string_view words = site.attribute("description");
  if (site.number() && !words.empty())
    site.expect(numbers_in(words) == std::vector{*site.number()} && !contains(words, "超"),
                "the number of its description, " + text::quoted(words));
}

}  // namespace

std::vector<Rule> source_rules() {
  return {
      {.id = "source.count",
       .severity = error,
       .section = "II.(i) B, C",
       .summary = "Only tsunami telegrams have several earthquakes.",
       .types = "VXSE",
       .at = "Body/Earthquake",
       .check =
           [](const Site& site) {
             site.expect(site.node == site.body["Earthquake"].node, site, "a second Earthquake",
                         "one");
           }},
      {.id = "source.parts",
       .severity = error,
       .section = "II.(i) A, C",
       .summary = "A located earthquake has an origin time and a hypocentre.",
       .types = "VXSE5 VXSE6 VTSE",
       .at = "Earthquake",
       .check = has_children("OriginTime Hypocenter")},
      {.id = "source.origin-time",
       .severity = warning,
       .section = "II.(i) C.(c) 1-2",
       .summary = "An earthquake begins before it is detected.",
       .types = "VXSE VTSE",
       .at = "Earthquake",
       .check = origin_before_detection},
      {.id = "source.future",
       .severity = error,
       .section = "II.(i) C.(c) 1-1",
       .summary = "An earthquake is not later than the telegram about it.",
       .types = "VXSE VTSE",
       .at = "Earthquake/OriginTime Earthquake/ArrivalTime",
       .check =
           [](const Site& site) {
             site.expect(
                 site.time() <= std::max(site.header.sent_time, site.header.report_time) + 1min,
                 "a time not after " + to_jst_string(site.header.report_time));
           }},
      {.id = "source.coordinate",
       .severity = error,
       .section = "II.(i) C.(c) 1-3-1-2",
       .summary = "A hypocentre is an ISO 6709 point on the globe, or empty.",
       .types = "VXSE VTSE",
       .at = "Hypocenter/Area/Coordinate",
       .check = is_point_or_empty},
      {.id = "source.depth",
       .severity = error,
       .section = "II.(i) C.(c) 1-3-1-2",
       .summary = "A depth is from 0 to 700 km.",
       .types = "VXSE VTSE",
       .at = "Hypocenter/Area/Coordinate",
       .check = depth},
      {.id = "source.depth-step",
       .severity = warning,
       .section = "II.(i) C.(f) 1-3-1-2",
       .summary = "A depth is in steps of 10 km, or of 1 km beside minutes.",
       .types = "VXSE VTSE",
       .at = "Hypocenter/Area/Coordinate",
       .check = depth_step},
      {.id = "source.description",
       .severity = error,
       .section = "II.(i) C.(c) 1-3-1-2",
       .summary = "A hypocentre agrees with its description.",
       .types = "VXSE VTSE",
       .at = "Hypocenter/Area/Coordinate",
       .check = coordinate_wording},
      {.id = "source.coordinate-count",
       .severity = warning,
       .section = "II.(i) C.(f) 1-3-1-2",
       .summary = "A hypocentre is given twice in VXSE61, and once elsewhere.",
       .types = "VXSE VTSE",
       .at = "Hypocenter/Area",
       .check = both_coordinates},
      {.id = "source.same-point",
       .severity = error,
       .section = "II.(i) C.(f) 1-3-1-2",
       .summary = "The two coordinates of VXSE61 are one point.",
       .types = "VXSE61",
       .at = "Hypocenter/Area/Coordinate",
       .check = same_point},
      {.id = "source.code",
       .severity = warning,
       .section = "II.(i) C.(c) 1-3-1",
       .summary = "Epicentre names and landmarks are in their tables.",
       .types = "VXSE VTSE",
       .at = "Hypocenter/Area",
       .check = name_codes},
      {.id = "source.code-type",
       .severity = warning,
       .section = "II.(i) C.(c) 1-3-1",
       .summary = "Each epicentre code names its table.",
       .types = "VXSE VTSE",
       .at = "Hypocenter/Area/Code ReduceCode DetailedCode MarkCode",
       .check = code_type},
      {.id = "source.groups",
       .severity = warning,
       .section = "II.(i) C.(c) 1-3-1",
       .summary = "A name comes with its code, and a landmark with direction and distance.",
       .types = "VXSE VTSE",
       .at = "Hypocenter/Area",
       .check = whole_groups},
      {.id = "source.direction",
       .severity = warning,
       .section = "II.(i) C.(c) 1-3-1-4",
       .summary = "The direction from a landmark is one of 16 points.",
       .types = "VXSE VTSE",
       .at = "Hypocenter/Area/Direction",
       .check = one_of(
           "北 北北東 北東 東北東 東 東南東 南東 南南東 南 南南西 南西 西南西 西 西北西 北西 "
           "北北西")},
      {.id = "source.distance",
       .severity = warning,
       .section = "II.(i) C.(c) 1-3-1-4",
       .summary = "The distance from a landmark is in steps of 10 km.",
       .types = "VXSE VTSE",
       .at = "Hypocenter/Area/Distance",
       .check =
           [](const Site& site) {
             const bool is_whole_step = site.number() >= 0 && std::fmod(*site.number(), 10) == 0;
             site.expect(site.attribute("unit") == "km" && is_whole_step,
                         "a multiple of 10, in km");
           }},
      {.id = "source.agency",
       .severity = warning,
       .section = "II.(i) C.(c) 1-3-2",
       .summary = "The locating agency is a known one.",
       .types = "VXSE VTSE",
       .at = "Hypocenter/Source",
       .check = one_of("ＰＴＷＣ ＮＴＷＣ ＵＳＧＳ ＳＣＳＴＡＣ ＣＡＴＡＣ")},
      {.id = "magnitude.type",
       .severity = warning,
       .section = "II.(i) C.(c) 1-4",
       .summary = "A magnitude is Mj or M.",
       .types = "VXSE VTSE",
       .at = "Earthquake/Magnitude",
       .check = attribute_is("type", "Mj M")},
      {.id = "magnitude.range",
       .severity = error,
       .section = "II.(i) C.(c) 1-4",
       .summary = "A magnitude is one that an earthquake can have.",
       .types = "VXSE VTSE",
       .at = "Earthquake/Magnitude",
       .check =
           [](const Site& site) {
             site.expect(site.text() == "NaN" || (site.number() >= -3 && site.number() <= 10),
                         "-3 to 10, or NaN");
           }},
      {.id = "magnitude.unknown",
       .severity = error,
       .section = "II.(i) C.(c) 1-4",
       .summary = "NaN comes with condition 不明, and says unknown or above 8.",
       .types = "VXSE VTSE",
       .at = "Earthquake/Magnitude",
       .check = no_number},
      {.id = "magnitude.description",
       .severity = error,
       .section = "II.(i) C.(c) 1-4",
       .summary = "A magnitude agrees with its description.",
       .types = "VXSE VTSE",
       .at = "Earthquake/Magnitude",
       .check = magnitude_wording},
  };
}

}  // namespace denbun::rule
