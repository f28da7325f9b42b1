// Compares two views of shaking: the early warnings, and then what was observed.

#include <algorithm>
#include <set>

#include "model/severity.hpp"
#include "places/comparison.hpp"
#include "tracker/merge.hpp"

namespace denbun::places {
namespace {

Alert intensity_alert(AlertKind kind, AlertTrend trend, const IntensityRange& range,
                      bool is_observed) {
  Alert alert = make_alert(Hazard::shaking, kind, trend);
  alert.intensity = range.highest_stated();
  alert.range = range;
  alert.is_observed = is_observed;
  return alert;
}

LongPeriodRange long_period_of(const Fact* fact) {
  return fact == nullptr ? LongPeriodRange{}
                         : fact->entry.shaking->long_period.value_or(LongPeriodRange{});
}

void tell_of_long_period(Comparison& comparison, AlertKind kind, AlertTrend trend,
                         const Turn& turn) {
  Alert alert = make_alert(Hazard::shaking, kind, trend);
  if (turn.after != nullptr) alert.long_period = long_period_of(turn.after);
  alert.is_observed = turn.fact().entry.is_observed;
  comparison.tell_of(turn.fact().entry.area, std::move(alert), turn);
}

void sort_by_intensity(std::vector<News>& news, std::size_t first) {
  std::stable_sort(
      news.begin() + static_cast<std::ptrdiff_t>(first), news.end(),
      [](const News& a, const News& b) { return a.alert.intensity > b.alert.intensity; });
}

template <class Item>
void append_all(std::vector<Item>& to, const std::vector<Item>& more) {
  to.insert(to.end(), more.begin(), more.end());
}

/// Gives `strongest` the regions that have just risen to its intensity. Returns whether any region
/// has risen at all.
bool take_risen_regions(News& strongest, std::span<const News> by_region) {
  bool is_any_rise = false;
  for (const News& other : by_region) {
    if (other.alert.kind != AlertKind::region_intensity_raised) continue;
    is_any_rise = true;
    if (other.alert.intensity != strongest.alert.intensity) continue;
    append_all(strongest.alert.areas, other.alert.areas);
    append_all(strongest.turns, other.turns);
    strongest.alert.municipalities = other.alert.municipalities;
  }
  return is_any_rise;
}

/// The regions where the telegram's own earthquake has this intensity.
std::vector<CodeName> regions_with(const Comparison& comparison, Topic topic,
                                   std::optional<Intensity> intensity) {
  std::vector<CodeName> regions;
  for (const Fact* region : view_of(comparison.step.own_after, topic, comparison.audience)) {
    if (intensity_of(region).highest_stated() == intensity) regions.push_back(region->entry.area);
  }
  return regions;
}

/// Tells of an earthquake's strongest intensity so far. A place hears of it only if that is its own
/// intensity. The alert goes before those of the regions, which begin at `first`.
void compare_strongest(Comparison& comparison, Topic topic, std::size_t first) {
  const bool is_observed = topic == Topic::strongest_intensity;
  const Turn turn{tracker::find_fact(comparison.step.own_before, topic, ""),
                  tracker::find_fact(comparison.step.own_after, topic, "")};
  const IntensityRange range = intensity_of(turn.after);
  const IntensityRange before = intensity_of(turn.before);
  const bool is_higher =
      range.highest_stated() >= before.highest_stated() && has_risen(range, before);
  if (!is_higher || !comparison.audience.minds(range)) return;

  const AlertKind kind =
      is_observed ? AlertKind::observed_intensity_raised : AlertKind::forecast_intensity_raised;
  News strongest{intensity_alert(kind, AlertTrend::raised, range, is_observed), {}};
  const bool is_any_rise = take_risen_regions(strongest, std::span(comparison.news).subspan(first));
  if (strongest.turns.empty()) {
    if (comparison.audience.place()) return;
    strongest.turns = {turn};
    const Topic by_region = is_observed ? Topic::intensity : Topic::early_warning;
    strongest.alert.areas = regions_with(comparison, by_region, strongest.alert.intensity);
    // Another earthquake has already brought those regions as much.
    if (!is_any_rise && !strongest.alert.areas.empty()) strongest.alert.trend = AlertTrend::news;
  }
  strongest.alert.is_late = comparison.step.is_late;
  comparison.news.insert(comparison.news.begin() + static_cast<std::ptrdiff_t>(first),
                         std::move(strongest));
}

/// The whole country may have been told of an earthquake that was too weak for any region.
void tell_of_bare_cancellation(Comparison& comparison, Topic topic) {
  const bool is_untold_cancellation = comparison.step.is_cancellation && comparison.news.empty();
  if (comparison.audience.place() || !is_untold_cancellation) return;
  for (const Turn& turn : comparison.own_turns(topic)) {
    if (turn.after != nullptr || !comparison.audience.minds(intensity_of(turn.before))) continue;
    Alert alert =
        make_alert(Hazard::shaking, AlertKind::cancelled, comparison.easing(Hazard::shaking));
    alert.is_observed = topic == Topic::strongest_intensity;
    comparison.tell(std::move(alert), turn);
  }
}

bool is_under_warning(const Fact* fact) {
  return fact != nullptr && fact->entry.shaking->is_warning();
}

bool is_newly_warned(const Turn& turn) {
  return is_under_warning(turn.after) && !is_under_warning(turn.before);
}

bool has_intensity_risen(const Turn& turn) {
  if (turn.after == nullptr || turn.after->is_dropped) return false;
  const IntensityRange& range = turn.after->entry.shaking->intensity;
  if (turn.before == nullptr) return range.highest_stated() || !is_under_warning(turn.after);
  return has_risen(range, turn.before->told_intensity);
}

bool has_long_period_risen(const Turn& turn) {
  const LongPeriodRange range = long_period_of(turn.after);
  return range.highest_stated() > LongPeriodClass::zero &&
         (turn.before == nullptr || has_risen(range, turn.before->told_long_period));
}

/// Whether any alert of this fact passed the audience's least intensity.
bool was_told(const Audience& audience, const Fact& fact) {
  return is_under_warning(&fact) || audience.minds(fact.told_intensity) ||
         fact.told_long_period.highest_stated() > LongPeriodClass::zero;
}

/// Returns the slots that it has told of.
std::set<std::string_view> tell_of_forecast_rises(Comparison& comparison, std::vector<Turn> turns) {
  std::set<std::string_view> told;
  std::vector<Turn> warned;
  std::ranges::copy_if(turns, std::back_inserter(warned), is_newly_warned);
  std::ranges::stable_sort(warned, {}, [](const Turn& turn) { return turn.after->position; });
  for (const Turn& turn : warned) {
    comparison.tell_of(turn.after->entry.area,
                       make_alert(Hazard::shaking, AlertKind::regions_warned, AlertTrend::raised),
                       turn);
    told.insert(turn.after->slot);
  }

  const std::size_t first_by_region = comparison.news.size();
  for (const Turn& turn : turns) {
    if (has_intensity_risen(turn) && comparison.audience.minds(intensity_of(turn.after))) {
      Alert alert = intensity_alert(AlertKind::region_intensity_raised, AlertTrend::raised,
                                    intensity_of(turn.after), false);
      comparison.tell_of(turn.after->entry.area, std::move(alert), turn);
      told.insert(turn.after->slot);
    }
    if (has_long_period_risen(turn))
      tell_of_long_period(comparison, AlertKind::long_period_raised, AlertTrend::raised, turn);
  }
  sort_by_intensity(comparison.news, first_by_region);
  compare_strongest(comparison, Topic::strongest_forecast, first_by_region);
  return told;
}

/// What one earthquake changes, in regions where another leaves the level as it was.
void tell_of_other_earthquake(Comparison& comparison, const Turn& own) {
  const Fact* standing =
      tracker::find_fact(comparison.step.after, Topic::early_warning, own.fact().slot);
  if (standing == nullptr || !was_told(comparison.audience, own.fact())) return;
  if (is_newly_warned(own) || has_intensity_risen(own)) {
    if (!is_under_warning(own.after) && !comparison.audience.minds(intensity_of(own.after))) return;
    Alert alert = intensity_alert(AlertKind::another_earthquake, AlertTrend::news,
                                  intensity_of(own.after), false);
    comparison.tell_of(own.after->entry.area, std::move(alert), own);
  } else if (own.after == nullptr && comparison.step.is_cancellation) {
    const bool is_lower =
        own.before->told_intensity.highest_stated() > standing->told_intensity.highest_stated();
    Alert alert =
        intensity_alert(AlertKind::corrected, is_lower ? AlertTrend::eased : AlertTrend::news,
                        intensity_of(standing), false);
    comparison.tell_of(standing->entry.area, std::move(alert), {own.before, standing});
  }
}

/// The level stands, but for a weaker earthquake only.
void tell_of_stronger_one_ending(Comparison& comparison, const Turn& turn) {
  if (!has_risen(turn.before->told_intensity, turn.after->told_intensity)) return;
  comparison.tell_of(
      turn.after->entry.area,
      intensity_alert(AlertKind::corrected, AlertTrend::eased, intensity_of(turn.after), false),
      turn);
}

void compare_intensity(Comparison& comparison, const Turn& turn) {
  const IntensityRange before = intensity_of(turn.before, turn.town_before);
  const IntensityRange now = intensity_of(turn.after, turn.town_after);
  if (is_same_range(before, now)) return;
  const bool is_lower = now.highest_stated() < before.highest_stated();
  const bool is_higher = !is_lower && has_risen(now, before);
  if (!comparison.audience.minds(is_higher ? now : before)) return;

  Alert alert = intensity_alert(AlertKind::region_intensity_raised, AlertTrend::raised, now, true);
  // The region's figure is still true, so the town's own corrects nothing.
  const bool follows_region = turn.town_before == nullptr && turn.town_after != nullptr;
  if (!is_higher) {
    alert.kind = follows_region ? AlertKind::municipality_intensity : AlertKind::corrected;
    alert.trend = is_lower && !follows_region ? AlertTrend::eased : AlertTrend::news;
  }
  if (turn.after == nullptr) {
    alert.range.reset();
    alert.kind = comparison.ending(AlertKind::corrected);
    if (comparison.step.is_cancellation) alert.trend = comparison.easing(Hazard::shaking);
  }
  CodeName region = turn.fact().entry.area;
  const tracker::TownShaking* own = turn.after != nullptr ? turn.town_after : turn.town_before;
  if (own != nullptr) alert.municipalities = {own->town->area()};
  if (own != nullptr && region.code.empty()) region.code = own->town->region;
  comparison.tell_of(std::move(region), std::move(alert), turn);
}

/// What a message says of the earthquake itself.
auto stated_source(const tracker::Quake& quake) {
  const Magnitude magnitude = quake.magnitude.value_or(Magnitude{});
  return std::tuple(quake.epicentre, magnitude.value, magnitude.state, quake.time);
}

/// Whoever has heard of the shaking hears what JMA then says of a tsunami, and what it corrects.
void compare_source(Comparison& comparison) {
  const std::vector<Turn> heard =
      intensity_turns(nullptr, comparison.step.own_after, comparison.audience);
  const Fact* before =
      tracker::find_fact(comparison.step.own_before, Topic::strongest_intensity, "");
  if (heard.empty() || before == nullptr) return;
  const Turn& turn = *std::ranges::max_element(heard, {}, [](const Turn& one) {
    return intensity_of(one.after, one.town_after).highest_stated();
  });
  const tracker::Quake& quake = *turn.after->quake;
  const bool is_corrected =
      comparison.step.is_correction && stated_source(quake) != stated_source(*before->quake);
  const IntensityRange range = intensity_of(turn.after, turn.town_after);
  if (!is_corrected && quake.outlook == before->quake->outlook) return;
  if (!comparison.audience.minds(range)) return;

  // If the report that ruled a tsunami out is withdrawn, that is a correction too.
  const bool is_update = !is_corrected && quake.outlook;
  Alert alert = intensity_alert(is_update ? AlertKind::earthquake_updated : AlertKind::corrected,
                                AlertTrend::news, range, true);
  if (turn.town_after != nullptr) alert.municipalities = {turn.town_after->town->area()};
  comparison.tell_of(turn.after->entry.area, std::move(alert), turn);
}

}  // namespace

void compare_early_warnings(Comparison& comparison) {
  const std::vector<Turn> turns = comparison.turns(Topic::early_warning);
  std::set<std::string_view> told = tell_of_forecast_rises(comparison, turns);

  // A further report never ends an early warning. Only time or a cancellation does.
  const bool may_end = !comparison.step.is_telegram || comparison.step.is_cancellation;
  for (const Turn& turn : turns) {
    const bool was_heard_of = turn.before != nullptr && was_told(comparison.audience, *turn.before);
    if (!may_end || !was_heard_of) continue;
    if (comparison.is_moot(*turn.before)) {
      if (!comparison.step.is_telegram) tell_of_stronger_one_ending(comparison, turn);
      continue;
    }
    Alert alert = make_alert(Hazard::shaking, comparison.ending(AlertKind::ended),
                             comparison.easing(Hazard::shaking));
    if (turn.after != nullptr && !turn.after->is_dropped)
      alert.range = intensity_of(turn.after);  // Another earthquake's.
    comparison.tell_of(turn.before->entry.area, std::move(alert), turn);
    told.insert(turn.before->slot);
  }
  for (const Turn& own : comparison.own_turns(Topic::early_warning)) {
    if (!told.contains(own.fact().slot)) tell_of_other_earthquake(comparison, own);
  }
  tell_of_bare_cancellation(comparison, Topic::strongest_forecast);
}

void compare_observed_shaking(Comparison& comparison) {
  const std::size_t first = comparison.news.size();
  for (const Turn& turn :
       intensity_turns(comparison.step.own_before, comparison.step.own_after, comparison.audience))
    compare_intensity(comparison, turn);
  for (const Turn& turn : comparison.own_turns(Topic::long_period)) {
    const std::optional<LongPeriodClass> before = long_period_of(turn.before).highest_stated();
    const std::optional<LongPeriodClass> now = long_period_of(turn.after).highest_stated();
    if (now > before)
      tell_of_long_period(comparison, AlertKind::long_period_raised, AlertTrend::raised, turn);
    const bool is_told_as_cancelled =
        turn.after == nullptr && comparison.step.is_cancellation &&
        tracker::find_fact(comparison.step.own_after, Topic::intensity, turn.before->slot) ==
            nullptr;
    if (now < before && !is_told_as_cancelled)
      tell_of_long_period(comparison, AlertKind::corrected, AlertTrend::eased, turn);
  }
  sort_by_intensity(comparison.news, first);
  compare_strongest(comparison, Topic::strongest_intensity, first);
  tell_of_bare_cancellation(comparison, Topic::strongest_intensity);
  // Every message on observed shaking has the source.
  if (comparison.news.size() == first) compare_source(comparison);
}

}  // namespace denbun::places
