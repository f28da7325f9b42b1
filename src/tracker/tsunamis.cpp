#include "tracker/tsunamis.hpp"

#include <utility>

#include "code_tables/areas.hpp"

namespace denbun::tracker {
namespace {

auto gravity(const Coast& coast) { return std::pair(coast.forecast.level, size_of(coast.forecast.highest_wave)); }

bool is_important(const std::optional<HighestWave>& wave) {
  return wave && wave->conditions.has(WaveCondition::important);
}

void compare_level(const CodeName& coast, TsunamiLevel before, TsunamiLevel now, Alerts& out) {
  if (before == now || std::max(before, now) < TsunamiLevel::advisory) return;
  Alert alert = make_alert(Hazard::tsunami, now > before                   ? AlertKind::tsunami_raised
                                            : now < TsunamiLevel::advisory ? AlertKind::tsunami_lifted
                                                                           : AlertKind::tsunami_lowered);
  alert.tsunami = now;
  add_area(out, std::move(alert), coast);
}

/// Any rise of the expected height is news. One that is observed is, once JMA marks it.
void compare_heights(const Coast& now, const Coast& before, Alerts& out) {
  const auto compare = [&](const std::optional<HighestWave>& wave, const std::optional<HighestWave>& earlier,
                           bool is_observed) {
    const bool has_risen = size_of(wave) > size_of(earlier) && (is_observed ? is_important(wave) : before.is_warned());
    if (!has_risen && (!is_important(wave) || is_important(earlier))) return;
    Alert alert = make_alert(Hazard::tsunami, AlertKind::tsunami_height_raised);
    alert.tsunami = now.forecast.level;
    alert.height = wave->height;
    alert.is_observed = is_observed;
    add_area(out, std::move(alert), {now.forecast.code, now.forecast.name});
  };
  if (!now.is_warned()) return;
  compare(now.forecast.highest_wave, before.forecast.highest_wave, false);
  compare(now.observed, before.observed, true);
}

/// `is_first` says that nothing was held, so that only LastKind can show a lifting.
void compare(const std::vector<Coast>& coasts, std::map<std::string, Coast> before, bool is_first, Alerts& out) {
  Alerts heights;
  for (const Coast& coast : coasts) {
    const auto found = before.extract(key_of(coast.forecast));
    const Coast held = found ? found.mapped() : Coast{};
    const TsunamiLevel held_level = held.forecast.level.value_or(TsunamiLevel::none);
    const bool was_lifted = is_first && coast.forecast.change == TsunamiChange::lifted;
    compare_level({coast.forecast.code, coast.forecast.name}, was_lifted ? TsunamiLevel::advisory : held_level,
                  coast.forecast.level.value_or(held_level), out);
    compare_heights(coast, held, heights);
  }
  // A sound report lists every coast with anything in force, so one that is gone was lifted by a report that we missed.
  for (const auto& [key, coast] : before)
    compare_level({coast.forecast.code, coast.forecast.name}, coast.forecast.level.value_or(TsunamiLevel::none),
                  TsunamiLevel::none, out);
  out.insert(out.end(), heights.begin(), heights.end());
}

void add_cancellation(const std::map<std::string, Coast>& before, Alerts& out) {
  for (const auto& [key, coast] : before) {
    if (coast.is_warned())
      add_area(out, make_alert(Hazard::tsunami, AlertKind::cancelled), {coast.forecast.code, coast.forecast.name});
  }
}

/// Its areas are the coasts that have an estimate or, with none, those that are warned.
void raise_offshore(const Tsunami& tsunami, const std::vector<Coast>& coasts, TsunamiSeries& series, Alerts& out) {
  const auto is_news = [&](const std::string& key, const std::optional<HighestWave>& wave) {
    const auto [told, is_first] = series.offshore_told.try_emplace(key, size_of(wave));
    return is_first || std::exchange(told->second, std::max(told->second, size_of(wave))) < size_of(wave);
  };
  Alert alert = make_alert(Hazard::tsunami, AlertKind::offshore_waves);
  alert.is_observed = true;
  for (const TsunamiObservation& observation : tsunami.observations) {
    for (const TsunamiStation& station : observation.stations) {
      if ((station.signals_warning_level || is_important(station.highest_wave)) &&
          is_news(key_of(station), station.highest_wave))
        alert.stations.push_back({station.code, station.name});
    }
  }
  bool has_news = !alert.stations.empty();
  std::map<std::string, CodeName> areas;
  for (const TsunamiEstimate& estimate : tsunami.estimates) {
    const CodeName coast = AreaTable::coasts().identify(estimate.code, estimate.name);
    has_news |= is_important(estimate.highest_wave) && is_news(key_of(coast), estimate.highest_wave);
    if (!key_of(coast).empty()) areas.emplace(key_of(coast), coast);
  }
  for (const Coast& coast : coasts) {
    if (coast.is_warned() && tsunami.estimates.empty())
      areas.emplace(key_of(coast.forecast), CodeName{coast.forecast.code, coast.forecast.name});
  }
  for (const auto& [key, area] : areas) alert.areas.push_back(area);
  if (has_news) out.push_back(std::move(alert));
}

}  // namespace

Time Tsunamis::superseded_before() const {
  return newest_levels_ ? *newest_levels_ - std::chrono::weeks{1} : Time::min();
}

TsunamiSeries Tsunamis::take(const std::vector<std::string>& ids, std::map<std::string, Coast>& before) {
  std::optional<TsunamiSeries> merged;
  for (const std::string& id : ids) {
    const auto* link = series_of_id_.find(id);
    if (link == nullptr || series_.find(link->value) == nullptr) continue;
    TsunamiSeries series = std::move(series_.touch(link->value, Time::min()));
    series_.erase(link->value);
    standing_.erase(link->value);
    fading_.erase(link->value);
    for (Coast& coast : series.coasts()) {
      const auto [held, is_first] = before.try_emplace(key_of(coast.forecast), coast);
      if (gravity(coast) > gravity(held->second)) held->second = std::move(coast);
    }
    merged ? merged->absorb(series) : void(merged = std::move(series));
  }
  return std::move(merged).value_or(TsunamiSeries{});
}

void Tsunamis::store(TsunamiSeries series, const std::vector<Coast>& coasts) {
  const std::string key = *series.event_ids.begin();
  const Time time = series.last_time;
  for (const std::string& id : series.event_ids) series_of_id_.touch(id, time) = key;
  if (std::ranges::any_of(coasts, [](const Coast& coast) { return coast.is_warned() || !coast.forecast.level; })) {
    standing_.touch(key, time);
  } else if (std::ranges::any_of(coasts,
                                 [](const Coast& coast) { return coast.forecast.level == TsunamiLevel::forecast; })) {
    fading_.touch(key, series.forecasts_end());
  }
  series_.touch(key, time) = std::move(series);
}

void Tsunamis::add(const Filed& filed, const Tsunami& tsunami, bool absorbs_unnamed, Alerts& out) {
  if (filed.time < horizon_) return;
  std::vector<std::string> ids = filed.event_ids;
  if (ids.empty() || absorbs_unnamed) ids.emplace_back();
  std::map<std::string, Coast> before;
  TsunamiSeries series = take(ids, before);
  series.event_ids.insert(ids.begin(), ids.end());
  if (absorbs_unnamed) {
    series.event_ids.erase("");
    series_of_id_.erase("");
  }
  const bool is_first = !series.has_levels();
  series.record(filed, tsunami);
  if (!tsunami.forecasts.empty()) newest_levels_ = std::max(newest_levels_, std::optional(filed.time));
  if (newest_levels_ && *newest_levels_ - std::chrono::years{1} > filed.now)
    newest_levels_ = filed.time;  // The clock was wrong.

  const std::vector<Coast> coasts = series.coasts();
  filed.stamp.is_cancellation&& coasts.empty() ? add_cancellation(before, out)
                                               : compare(coasts, std::move(before), is_first, out);
  if (filed.header().type == TelegramType::tsunami_offshore && !series.has_ended())
    raise_offshore(tsunami, coasts, series, out);
  for (Alert& alert : out) alert.is_late = series.last_time + std::chrono::days{1} < filed.now;
  store(std::move(series), coasts);
}

void Tsunamis::gather(Time now, std::vector<InForce>& out) const {
  constexpr std::size_t most_ids = 64;
  std::map<std::string, InForce> gravest;
  const auto add_series = [&](const std::string& key, bool is_standing) {
    const auto* held = series_.find(key);
    if (held == nullptr) return;
    const TsunamiSeries& series = held->value;
    const std::vector<std::string> ids(
        series.event_ids.begin(),
        std::next(series.event_ids.begin(), static_cast<std::ptrdiff_t>(std::min(most_ids, series.event_ids.size()))));
    for (Coast& coast : series.coasts()) {
      if (coast.forecast.level == TsunamiLevel::none) continue;
      InForce entry = in_force(Hazard::tsunami, {coast.forecast.code, coast.forecast.name}, coast.since,
                               is_standing ? std::nullopt : std::optional(series.forecasts_end()), ids);
      entry.tsunami = std::move(coast.forecast);
      entry.observed_wave = std::move(coast.observed);
      entry.estimated_wave = std::move(coast.estimated);
      const auto rank = [](const InForce& one) {
        return std::tuple(one.tsunami->level, size_of(one.tsunami->highest_wave), one.since, one.event_ids);
      };
      if (const auto [other, is_first] = gravest.try_emplace(key_of(entry.area), entry);
          rank(entry) > rank(other->second))
        other->second = std::move(entry);
    }
  };
  standing_.for_each_after(superseded_before(), [&](const std::string& key, bool) { add_series(key, true); });
  fading_.for_each_after(now, [&](const std::string& key, bool) { add_series(key, false); });
  for (auto& [key, entry] : gravest) out.push_back(std::move(entry));
}

bool Tsunamis::is_standing(const std::string& event_id) const {
  const auto* link = series_of_id_.find(event_id);
  return link != nullptr && standing_.find(link->value) != nullptr;
}

void Tsunamis::forget_before(Time horizon) {
  horizon_ = newest_levels_ ? std::min(horizon, superseded_before()) : Time::min();
  const Time forgotten = newest_levels_ ? horizon_ : horizon;
  series_.forget_before(forgotten);
  series_of_id_.forget_before(forgotten);
  standing_.forget_before(forgotten);
  fading_.forget_before(forgotten);
}

}  // namespace denbun::tracker
