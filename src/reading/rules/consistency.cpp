// The rules for where one part of a telegram contradicts another: the order of times, the criteria
// for issuing, and the headline against the body.
#include <algorithm>
#include <map>
#include <set>

#include "code_tables/areas.hpp"
#include "code_tables/comments.hpp"
#include "model/kinds.hpp"
#include "rules/eew_area.hpp"
#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

using namespace std::chrono_literals;

/// A later report keeps its warning, however far the forecast falls. The code form has no
/// long-period classes to ask.
void warning_criteria(const Site& site) {
  if (!is_first_warning(site.header) || site.header.format != Format::xml) return;
  site.expect(may_meet(site, Intensity::five_lower), site,
              "a first warning of intensity " + site["ForecastInt/To"].shown(),
              "5- or more, or long-period class 3 or more");
}

void region_criteria(const Site& site) {
  std::set<std::string_view> added;
  for (const HeadlineItem& item : site.header.headline_items) {
    for (const CodeName& area : item.areas) {
      if (is_new(item)) added.insert(area.code);
    }
  }
  for (const Element area : site.all("Pref/Area")) {
    site.expect(!added.contains(area["Code"].text()) || may_meet(area, Intensity::four), area,
                "a newly warned region of intensity " + area["ForecastInt/To"].shown(),
                "4 or more, or long-period class 3 or more");
  }
}

/// An assumed origin may be a little after the shaking that it was made from.
void shaking_arrival(const Site& site) {
  const std::optional<Time> origin = site.body["Earthquake/OriginTime"].time();
  if (!origin || !site.time()) return;
  site.expect(
      site.time() >= *origin - 1min && site.time() <= *origin + 30min,
      "a time within minutes after the origin, " + site.body["Earthquake/OriginTime"].shown());
}

void plum_time(const Site& site) {
  const Element time = site["ArrivalTime"];
  const bool is_plum = kind_of(site).ends_with('9');
  if (!is_plum) return;
  site.expect(time.time() <= std::max(site.header.sent_time, site.header.report_time) + 1s, time,
              time.shown(), "a time not after the telegram: it is when PLUM made the forecast");
}

void long_period_depth(const Site& site) {
  site.expect(!is_deep(site), site, "a long-period forecast",
              "none for a source deeper than 150 km");
}

void comment_needs_warning(const Site& site) {
  if (!is_among("0201", site.text())) return;
  const bool has_warned_region =
      std::ranges::any_of(site.body.all("Intensity/Forecast/Pref/Area"), is_warned);
  site.expect(has_warned_region || !site.header.headline_items.empty(), "it only with a warning");
}

void comment_text(const Site& site) {
  for (const std::string_view code : text::words(site["Code"].text()))
    site.expect(agrees_with_code(site["Text"].text(), code, site.codes), site["Text"],
                site["Text"].shown(), text::concat({"the sentence of code ", code}));
}

void ash_validity(const Site& site) {
  if (!site.header.valid_until || !site.header.target_time) return;
  const auto span = *site.header.valid_until - *site.header.target_time;
  std::chrono::hours usual = 6h;
  if (site.is_type("VFVO53")) usual = 18h;
  if (site.is_type("VFVO54")) usual = 1h;
  site.expect(span > 0h && span <= usual + 1h, site,
              "ValidDateTime " + to_jst_string(*site.header.valid_until),
              "about " + std::to_string(usual.count()) + " h after TargetDateTime");
}

/// The headline gives at least the highest level. In JMA's samples, a group also stands for members
/// at other levels.
void headline_coasts(const Site& site) {
  std::map<std::string, std::optional<TsunamiLevel>> in_headline;
  std::set<std::string> named_alone;
  std::optional<TsunamiLevel> highest;
  for (const HeadlineItem& item : site.header.headline_items) {
    const std::optional<TsunamiLevel> level = tsunami_kinds.of_code(item.kinds.front().code);
    highest = std::max(highest, level);
    for (const CodeName& area : item.areas) {
      const std::vector<CodeName> members = AreaTable::coasts().members(area.code, "");
      for (const CodeName& coast : members)
        in_headline[coast.code] = std::max(in_headline[coast.code], level);
      if (members.size() == 1) named_alone.insert(area.code);
    }
  }
  for (const Element item : site.all("Item")) {
    const std::string code(item["Area/Code"].text());
    const std::optional<TsunamiLevel> level =
        tsunami_kinds.of_code(item["Category/Kind/Code"].text());
    const bool is_named_alone = named_alone.erase(code) > 0;
    const bool is_named = in_headline.contains(code);
    const bool may_be_left_out = !highest || level < highest;
    const bool agrees = is_named_alone ? in_headline[code] == level : is_named || may_be_left_out;
    site.expect(agrees, item,
                "kind " + item["Category/Kind/Code"].shown() + " for " + item["Area/Name"].shown(),
                "the same level in the headline");
  }
  for (const std::string& code : named_alone)
    site.expect(false, site, "no coast " + text::quoted(code), "each coast of the headline");
}

void important_height(const Site& site) {
  const Element condition = site["MaxHeight/Condition"];
  if (!text::contains(condition.text(), "重要")) return;
  const std::optional<TsunamiLevel> level =
      tsunami_kinds.of_code(site["Category/Kind/Code"].text());
  site.expect(level == TsunamiLevel::major_warning, condition,
              "重要 under " + site["Category/Kind/Name"].shown(), "it only under a major warning");
}

void wave_after_earthquake(const Site& site) {
  std::optional<Time> first;
  for (const Element origin : site.body.all("Earthquake/OriginTime"))
    first = first ? std::min(first, origin.time()) : origin.time();
  site.expect(!site.time() || site.time() >= first, "a time not before the earthquake");
}

void highest_after_first(const Site& site) {
  const Element highest = site["MaxHeight/DateTime"];
  site.expect(!highest.time() || highest.time() >= site["FirstHeight/ArrivalTime"].time(), highest,
              highest.shown(), "a time not before the first wave");
}

}  // namespace

std::vector<Rule> consistency_rules() {
  return {
      {.id = "eew.warning-criteria",
       .severity = error,
       .section = "notice 566, issuing criteria",
       .summary = "A first warning forecasts 5- or more, or long-period class 3 or more.",
       .types = "VXSE43 VXSE45",
       .at = "Forecast",
       .check = warning_criteria},
      {.id = "eew.region-criteria",
       .severity = warning,
       .section = "notice 566, issuing criteria",
       .summary = "A newly warned region has 4 or more, or long-period class 3 or more.",
       .types = "VXSE43 VXSE45",
       .at = "Forecast",
       .check = region_criteria},
      {.id = "eew.arrival-time",
       .severity = error,
       .section = "II.(i) B.(a) 2-1-5-3-6",
       .summary = "Shaking arrives within minutes after the origin.",
       .types = "VXSE4",
       .at = "Pref/Area/ArrivalTime",
       .check = shaking_arrival},
      {.id = "eew.plum-time",
       .severity = warning,
       .section = "II.(i) B.(a) 2-1-5-3-6",
       .summary = "The time of a PLUM forecast is not in the future.",
       .types = "VXSE4",
       .at = "Forecast/Pref/Area",
       .check = plum_time},
      {.id = "eew.long-period-depth",
       .severity = error,
       .section = "II.(i) B.(a) 2-1-3",
       .summary = "Deeper than 150 km there is no long-period forecast.",
       .types = "VXSE4",
       .at = "Forecast/ForecastLgInt",
       .check = long_period_depth},
      {.id = "eew.comment-warning",
       .severity = error,
       .section = "II.(i) B.(a) 4",
       .summary = "Comment 0201 comes only with a warning.",
       .types = "VXSE43 VXSE45",
       .at = "WarningComment/Code",
       .check = comment_needs_warning},
      {.id = "comment.text",
       .severity = warning,
       .section = "II.(i)",
       .summary = "A fixed comment's text has the key words of each of its codes.",
       .types = "VXSE VTSE VYSE",
       .at = "WarningComment ForecastComment ObservationComment VarComment",
       .check = comment_text},
      {.id = "ash.validity",
       .severity = warning,
       .section = "I.(ii) 5",
       .summary = "An ash forecast is valid for 18 hours, 1 hour or about 6, by its type.",
       .types = "VFVO53 VFVO54 VFVO55",
       .at = "AshInfos",
       .check = ash_validity},
      {.id = "tsunami.headline-coasts",
       .severity = error,
       .section = "I.(ii) 11-2(1)",
       .summary = "A coast has the same level in the headline as in the body.",
       .types = "VTSE41",
       .at = "Forecast",
       .check = headline_coasts},
      {.id = "tsunami.important",
       .severity = warning,
       .section = "II.(i) A.(a) 1-1-2-4",
       .summary = "An expected height is marked 重要 only under a major warning.",
       .types = "VTSE",
       .at = "Forecast/Item",
       .check = important_height},
      {.id = "wave.after-earthquake",
       .severity = error,
       .section = "II.(i) A.(a) 1-1-2-3",
       .summary = "No wave arrives before its earthquake.",
       .types = "VTSE",
       .at = "FirstHeight/ArrivalTime MaxHeight/DateTime",
       .check = wave_after_earthquake},
      {.id = "wave.order",
       .severity = warning,
       .section = "II.(i) A.(b) 1-1-2-2",
       .summary = "A station's highest wave is not before its first.",
       .types = "VTSE",
       .at = "Observation/Item/Station",
       .check = highest_after_first},
  };
}

}  // namespace denbun::rule
