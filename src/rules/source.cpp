#include <cmath>

#include "rules/rule.hpp"
#include "support/iso6709.hpp"

namespace denbun::rule {
namespace {

using namespace std::chrono_literals;
using text::contains;

void origin_before_detection(const Site& s) {
  // An assumed source can begin after it was detected.
  if (s["Condition"] || !s["OriginTime"].time()) return;
  s.expect(s["OriginTime"].time() <= s["ArrivalTime"].time(), s["OriginTime"],
           s["OriginTime"].shown(), "a time not after " + s["ArrivalTime"].shown());
}

void depth(const Site& s) {
  const auto point = iso6709::read_point(s.text());
  if (point && point->height)
    s.expect(*point->height <= 0 && *point->height >= -700'000, "a height from 0 to -700000 m");
}

void depth_step(const Site& s) {
  const auto point = iso6709::read_point(s.text());
  if (!point || !point->height) return;
  const bool is_precise = !point->latitude.minutes.empty();
  s.expect(std::fmod(*point->height, is_precise ? 1000 : 10'000) == 0,
           is_precise ? "a depth in whole kilometres" : "a depth in steps of 10 km");
}

void coordinate_wording(const Site& s) {
  const auto point = iso6709::read_point(s.text());
  const std::string_view words = s.attribute("description");
  const std::vector<double> said = numbers_in(words);
  if (!point || said.size() < (point->latitude.minutes.empty() ? 2U : 4U)) return;
  const std::size_t fields = point->latitude.minutes.empty() ? 1 : 2;
  const auto angle = [&](std::size_t index, std::string_view negative) {
    return (said[index * fields] + (fields == 2 ? said[index * fields + 1] / 60 : 0)) *
           (contains(words, negative) ? -1 : 1);
  };
  const bool is_same_place = std::abs(angle(0, "南緯") - point->latitude.value) < 0.051 &&
                             std::abs(angle(1, "西経") - point->longitude.value) < 0.051;
  const bool is_same_depth = said.size() <= 2 * fields ||
                             (point->height && std::abs(said.back() + *point->height / 1000) <= 5);
  s.expect(is_same_place && is_same_depth,
           "the position of its description, " + text::quoted(words));
}

void both_coordinates(const Site& s) {
  const std::vector<Element> points = s.all("Coordinate");
  const std::size_t wanted = s.is_type("VXSE61") ? 2 : 1;
  s.expect(points.size() == wanted, s, std::to_string(points.size()) + " coordinates",
           std::to_string(wanted));
}

void same_point(const Site& s) {
  const auto first = iso6709::read_point(s.parent()["Coordinate"].text());
  const auto point = iso6709::read_point(s.text());
  if (!first || !point) return;
  // Half a step of rounding, and the shift between the datums.
  s.expect(std::abs(first->latitude.value - point->latitude.value) < 0.06 &&
               std::abs(first->longitude.value - point->longitude.value) < 0.06,
           "the same point as " + s.parent()["Coordinate"].shown());
}

void name_codes(const Site& s) {
  expect_in_table(s, s, "epicenter");
  expect_in_table(s, s, "epicenter_short", "ReduceCode", "ReduceName");
  expect_in_table(s, s, "epicenter_detail", "DetailedCode", "DetailedName");
  expect_in_table(s, s, "epicenter_mark", "MarkCode", "");
}

void code_type(const Site& s) {
  const std::string_view name = s.name();
  attribute_is("type", name == "Code"           ? "震央地名"
                       : name == "ReduceCode"   ? "短縮用震央地名"
                       : name == "DetailedCode" ? "詳細震央地名"
                                                : "震央補助")(s);
}

void whole_groups(const Site& s) {
  for (const std::string_view group : {"ReduceName ReduceCode", "DetailedName DetailedCode",
                                       "NameFromMark MarkCode Direction Distance"}) {
    bool has_any = false;
    for (const std::string_view name : text::split(group, ' ')) has_any |= bool(s[name]);
    if (has_any) has_children(group)(s);
  }
}

void no_number(const Site& s) {
  const bool says_unknown = s.attribute("condition") == "不明";
  if (s.number()) return s.expect(!says_unknown, "NaN, since the condition is '不明'");
  const std::string words = text::narrowed(s.attribute("description"));
  s.expect(says_unknown && is_among(words, "M不明 M8を超える巨大地震"), s,
           "NaN described as " + text::quoted(s.attribute("description")),
           "condition '不明', and 'Ｍ不明' or 'Ｍ８を超える巨大地震'");
}

void magnitude_wording(const Site& s) {
  const std::string_view words = s.attribute("description");
  if (s.number() && !words.empty())
    s.expect(numbers_in(words) == std::vector{*s.number()} && !contains(words, "超"),
             "the number of its description, " + text::quoted(words));
}

}  // namespace

std::vector<Rule> source_rules() {
  return {
      {"source.count", error, "II.(i) B, C", "Only tsunami telegrams have several earthquakes.",
       "VXSE", "Body/Earthquake",
       [](const Site& s) {
         s.expect(s.node == s.body["Earthquake"].node, s, "a second Earthquake", "one");
       }},
      {"source.parts", error, "II.(i) A, C",
       "A located earthquake has an origin time and a hypocentre.", "VXSE5 VXSE6 VTSE",
       "Earthquake", has_children("OriginTime Hypocenter")},
      {"source.origin-time", warning, "II.(i) C.(c) 1-2",
       "An earthquake begins before it is detected.", "VXSE VTSE", "Earthquake",
       origin_before_detection},
      {"source.future", error, "II.(i) C.(c) 1-1",
       "An earthquake is not later than the telegram about it.", "VXSE VTSE",
       "Earthquake/OriginTime Earthquake/ArrivalTime",
       [](const Site& s) {
         s.expect(s.time() <= std::max(s.header.sent_time, s.header.report_time) + 1min,
                  "a time not after " + to_jst_string(s.header.report_time));
       }},
      {"source.coordinate", error, "II.(i) C.(c) 1-3-1-2",
       "A hypocentre is an ISO 6709 point on the globe, or empty.", "VXSE VTSE",
       "Hypocenter/Area/Coordinate",
       [](const Site& s) {
         s.expect(s.text().empty() || iso6709::read_point(s.text()),
                  "an ISO 6709 point within 90 and 180 degrees");
       }},
      {"source.depth", error, "II.(i) C.(c) 1-3-1-2", "A depth is from 0 to 700 km.", "VXSE VTSE",
       "Hypocenter/Area/Coordinate", depth},
      {"source.depth-step", warning, "II.(i) C.(f) 1-3-1-2",
       "A depth is in steps of 10 km, or of 1 km beside minutes.", "VXSE VTSE",
       "Hypocenter/Area/Coordinate", depth_step},
      {"source.description", error, "II.(i) C.(c) 1-3-1-2",
       "A hypocentre agrees with its description.", "VXSE VTSE", "Hypocenter/Area/Coordinate",
       coordinate_wording},
      {"source.coordinate-count", warning, "II.(i) C.(f) 1-3-1-2",
       "A hypocentre is given twice in VXSE61, and once elsewhere.", "VXSE VTSE", "Hypocenter/Area",
       both_coordinates},
      {"source.same-point", error, "II.(i) C.(f) 1-3-1-2",
       "The two coordinates of VXSE61 are one point.", "VXSE61", "Hypocenter/Area/Coordinate",
       same_point},
      {"source.code", warning, "II.(i) C.(c) 1-3-1",
       "Epicentre names and landmarks are in their tables.", "VXSE VTSE", "Hypocenter/Area",
       name_codes},
      {"source.code-type", warning, "II.(i) C.(c) 1-3-1", "Each epicentre code names its table.",
       "VXSE VTSE", "Hypocenter/Area/Code ReduceCode DetailedCode MarkCode", code_type},
      {"source.groups", warning, "II.(i) C.(c) 1-3-1",
       "A name comes with its code, and a landmark with direction and distance.", "VXSE VTSE",
       "Hypocenter/Area", whole_groups},
      {"source.direction", warning, "II.(i) C.(c) 1-3-1-4",
       "The direction from a landmark is one of 16 points.", "VXSE VTSE",
       "Hypocenter/Area/Direction",
       one_of("北 北北東 北東 東北東 東 東南東 南東 南南東 南 南南西 南西 西南西 西 西北西 北西 "
              "北北西")},
      {"source.distance", warning, "II.(i) C.(c) 1-3-1-4",
       "The distance from a landmark is in steps of 10 km.", "VXSE VTSE",
       "Hypocenter/Area/Distance",
       [](const Site& s) {
         s.expect(s.attribute("unit") == "km" && s.number() >= 0 &&
                      std::fmod(s.number().value_or(1), 10) == 0,
                  "a multiple of 10, in km");
       }},
      {"source.agency", warning, "II.(i) C.(c) 1-3-2", "The locating agency is a known one.",
       "VXSE VTSE", "Hypocenter/Source",
       one_of("ＰＴＷＣ ＮＴＷＣ ＵＳＧＳ ＳＣＳＴＡＣ ＣＡＴＡＣ")},
      {"magnitude.type", warning, "II.(i) C.(c) 1-4", "A magnitude is Mj or M.", "VXSE VTSE",
       "Earthquake/Magnitude", attribute_is("type", "Mj M")},
      {"magnitude.range", error, "II.(i) C.(c) 1-4",
       "A magnitude is one that an earthquake can have.", "VXSE VTSE", "Earthquake/Magnitude",
       [](const Site& s) {
         s.expect(s.text() == "NaN" || (s.number() >= -3 && s.number() <= 10), "-3 to 10, or NaN");
       }},
      {"magnitude.unknown", error, "II.(i) C.(c) 1-4",
       "NaN comes with condition 不明, and says unknown or above 8.", "VXSE VTSE",
       "Earthquake/Magnitude", no_number},
      {"magnitude.description", error, "II.(i) C.(c) 1-4",
       "A magnitude agrees with its description.", "VXSE VTSE", "Earthquake/Magnitude",
       magnitude_wording},
  };
}

}  // namespace denbun::rule
