// Where one part of a telegram contradicts another: the order of times, issuing criteria, headline
// against body.
#include <algorithm>
#include <map>
#include <set>

#include "code_tables/areas.hpp"
#include "code_tables/comments.hpp"
#include "model/kinds.hpp"
#include "rules/eew_area.hpp"
#include "rules/rule.hpp"
#include "support/iso6709.hpp"

namespace denbun::rule {
namespace {

using namespace std::chrono_literals;

/// Long-period classes are spelt as the lowest intensities are, so one reading ranks both.
bool may_reach(Element range, Intensity threshold) {
  return range && parse_intensity(range["To"].text()).value_or(Intensity::seven) >= threshold;
}

bool may_meet(Element forecast, Intensity intensity) {
  return may_reach(forecast["ForecastInt"], intensity) ||
         may_reach(forecast["ForecastLgInt"], Intensity::three);
}

bool is_new(const HeadlineItem& item) {
  return std::ranges::count(item.previous_kinds, "31", &HeadlineKind::code) == 0;
}

/// A later report keeps its warning, however far the forecast falls. The code form has no
/// long-period classes to ask.
void warning_criteria(const Site& s) {
  const auto& items = s.header.headline_items;
  if (items.empty() || !std::ranges::all_of(items, is_new) || s.header.format != Format::xml)
    return;
  s.expect(may_meet(s, Intensity::five_lower), s,
           "a first warning of intensity " + s["ForecastInt/To"].shown(),
           "5- or more, or long-period class 3 or more");
}

void region_criteria(const Site& s) {
  std::set<std::string_view> added;
  for (const HeadlineItem& item : s.header.headline_items) {
    for (const CodeName& area : item.areas) {
      if (is_new(item)) added.insert(area.code);
    }
  }
  for (const Element area : s.all("Pref/Area")) {
    s.expect(!added.contains(area["Code"].text()) || may_meet(area, Intensity::four), area,
             "a newly warned region of intensity " + area["ForecastInt/To"].shown(),
             "4 or more, or long-period class 3 or more");
  }
}

/// An assumed origin may be a little after the shaking that it was made from.
void shaking_arrival(const Site& s) {
  const std::optional<Time> origin = s.body["Earthquake/OriginTime"].time();
  s.expect(!origin || !s.time() || (s.time() >= *origin - 1min && s.time() <= *origin + 30min),
           "a time within minutes after the origin, " + s.body["Earthquake/OriginTime"].shown());
}

void plum_time(const Site& s) {
  const Element time = s["ArrivalTime"];
  if (kind_of(s).ends_with('9'))
    s.expect(time.time() <= std::max(s.header.sent_time, s.header.report_time) + 1s, time,
             time.shown(), "a time not after the telegram: it is when PLUM made the forecast");
}

void long_period_depth(const Site& s) {
  const auto point = iso6709::read_point(s.body["Earthquake/Hypocenter/Area/Coordinate"].text());
  s.expect(!point || point->height.value_or(0) >= -150'000, s, "a long-period forecast",
           "none for a source deeper than 150 km");
}

void comment_needs_warning(const Site& s) {
  s.expect(!is_among("0201", s.text()) || !s.header.headline_items.empty() ||
               std::ranges::any_of(s.body.all("Intensity/Forecast/Pref/Area"), is_warned),
           "it only with a warning");
}

void comment_text(const Site& s) {
  for (const std::string_view code : text::words(s["Code"].text()))
    s.expect(agrees_with_code(s["Text"].text(), code, s.codes), s["Text"], s["Text"].shown(),
             text::concat({"the sentence of code ", code}));
}

void ash_validity(const Site& s) {
  if (!s.header.valid_until || !s.header.target_time) return;
  const auto span = *s.header.valid_until - *s.header.target_time;
  const std::chrono::hours usual = s.is_type("VFVO53") ? 18h : s.is_type("VFVO54") ? 1h : 6h;
  s.expect(span > 0h && span <= usual + 1h, s,
           "ValidDateTime " + to_jst_string(*s.header.valid_until),
           "about " + std::to_string(usual.count()) + " h after TargetDateTime");
}

/// The headline gives at least the highest level. In JMA's samples, a group also stands for members
/// at other levels.
void headline_coasts(const Site& s) {
  std::map<std::string, std::optional<TsunamiLevel>> in_headline;
  std::set<std::string> named_alone;
  std::optional<TsunamiLevel> highest;
  for (const HeadlineItem& item : s.header.headline_items) {
    const std::optional<TsunamiLevel> level = tsunami_kinds.of_code(item.kinds.front().code);
    highest = std::max(highest, level);
    for (const CodeName& area : item.areas) {
      const std::vector<CodeName> members = AreaTable::coasts().members(area.code, "");
      for (const CodeName& coast : members)
        in_headline[coast.code] = std::max(in_headline[coast.code], level);
      if (members.size() == 1) named_alone.insert(area.code);
    }
  }
  for (const Element item : s.all("Item")) {
    const std::string code(item["Area/Code"].text());
    const std::optional<TsunamiLevel> level =
        tsunami_kinds.of_code(item["Category/Kind/Code"].text());
    const bool is_named_alone = named_alone.erase(code) > 0;
    s.expect(is_named_alone ? in_headline[code] == level
                            : in_headline.contains(code) || !highest || level < highest,
             item,
             "kind " + item["Category/Kind/Code"].shown() + " for " + item["Area/Name"].shown(),
             "the same level in the headline");
  }
  for (const std::string& code : named_alone)
    s.expect(false, s, "no coast " + text::quoted(code), "each coast of the headline");
}

void important_height(const Site& s) {
  const Element condition = s["MaxHeight/Condition"];
  s.expect(!text::contains(condition.text(), "重要") ||
               tsunami_kinds.of_code(s["Category/Kind/Code"].text()) == TsunamiLevel::major_warning,
           condition, "重要 under " + s["Category/Kind/Name"].shown(),
           "it only under a major warning");
}

void wave_after_earthquake(const Site& s) {
  std::optional<Time> first;
  for (const Element origin : s.body.all("Earthquake/OriginTime"))
    first = first ? std::min(first, origin.time()) : origin.time();
  s.expect(!s.time() || s.time() >= first, "a time not before the earthquake");
}

void highest_after_first(const Site& s) {
  const Element highest = s["MaxHeight/DateTime"];
  s.expect(!highest.time() || highest.time() >= s["FirstHeight/ArrivalTime"].time(), highest,
           highest.shown(), "a time not before the first wave");
}

}  // namespace

std::vector<Rule> consistency_rules() {
  return {
      {"eew.warning-criteria", error, "notice 566, issuing criteria",
       "A first warning forecasts 5- or more, or long-period class 3 or more.", "VXSE43 VXSE45",
       "Forecast", warning_criteria},
      {"eew.region-criteria", warning, "notice 566, issuing criteria",
       "A newly warned region has 4 or more, or long-period class 3 or more.", "VXSE43 VXSE45",
       "Forecast", region_criteria},
      {"eew.arrival-time", error, "II.(i) B.(a) 2-1-5-3-6",
       "Shaking arrives within minutes after the origin.", "VXSE4", "Pref/Area/ArrivalTime",
       shaking_arrival},
      {"eew.plum-time", warning, "II.(i) B.(a) 2-1-5-3-6",
       "The time of a PLUM forecast is not in the future.", "VXSE4", "Forecast/Pref/Area",
       plum_time},
      {"eew.long-period-depth", error, "II.(i) B.(a) 2-1-3",
       "Deeper than 150 km there is no long-period forecast.", "VXSE4", "Forecast/ForecastLgInt",
       long_period_depth},
      {"eew.comment-warning", error, "II.(i) B.(a) 4", "Comment 0201 comes only with a warning.",
       "VXSE43 VXSE45", "WarningComment/Code", comment_needs_warning},
      {"comment.text", warning, "II.(i)",
       "A fixed comment's text has the key words of each of its codes.", "VXSE VTSE VYSE",
       "WarningComment ForecastComment ObservationComment VarComment", comment_text},
      {"ash.validity", warning, "I.(ii) 5",
       "An ash forecast is valid for 18 hours, 1 hour or about 6, by its type.",
       "VFVO53 VFVO54 VFVO55", "AshInfos", ash_validity},
      {"tsunami.headline-coasts", error, "I.(ii) 11-2(1)",
       "A coast has the same level in the headline as in the body.", "VTSE41", "Forecast",
       headline_coasts},
      {"tsunami.important", warning, "II.(i) A.(a) 1-1-2-4",
       "An expected height is marked 重要 only under a major warning.", "VTSE", "Forecast/Item",
       important_height},
      {"wave.after-earthquake", error, "II.(i) A.(a) 1-1-2-3",
       "No wave arrives before its earthquake.", "VTSE",
       "FirstHeight/ArrivalTime MaxHeight/DateTime", wave_after_earthquake},
      {"wave.order", warning, "II.(i) A.(b) 1-1-2-2",
       "A station's highest wave is not before its first.", "VTSE", "Observation/Item/Station",
       highest_after_first},
  };
}

}  // namespace denbun::rule
