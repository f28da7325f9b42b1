#include "tracker/early_warnings.hpp"

#include <set>
#include <utility>

#include "code_tables/areas.hpp"

namespace denbun::tracker {
namespace {

CodeName identify(const auto& region) { return AreaTable::regions().identify(region.code, region.name); }

void inherit(EewRegion& region, const EewRegion& before) {
  if (!region.long_period || !region.long_period->highest_stated()) region.long_period = before.long_period;
}

/// The headline's regions first. Damage may have left only its prefectures or its districts.
std::vector<CodeName> warned_areas(const Telegram& telegram, const Eew& eew) {
  std::vector<CodeName> areas;
  areas.reserve(eew.warned_regions.size());
  for (const WarnedArea& area : eew.warned_regions) areas.push_back(identify(area));
  for (const EewRegion& region : eew.regions) {
    if (region.is_warning()) areas.push_back(identify(region));
  }
  for (const WarnedArea& wide : eew.warned_prefectures.empty() ? eew.warned_districts : eew.warned_prefectures) {
    if ((!telegram.is_whole() || eew.warned_regions.empty()) && wide.code.size() == 4)
      areas.push_back({wide.code, wide.name});
  }
  std::erase_if(areas, [](const CodeName& area) { return key_of(area).empty(); });
  return areas;
}

/// A prefecture or a district stands only until a finer area of it is known.
void drop_wide_areas(std::map<std::string, EewRegion>& regions) {
  std::set<std::string, std::less<>> refined;
  for (const auto& [key, region] : regions) {
    const AreaTable::Row* row = AreaTable::regions().with_code(key);
    if (region.is_warning() && !key.starts_with("99")) refined.emplace(row != nullptr ? row->parent : "");
  }
  std::erase_if(regions, [&](const auto& entry) {
    return entry.first.size() == 4 &&
           (entry.first.starts_with("99") ? !refined.empty() : refined.contains(entry.first));
  });
}

auto weight(const InForce& entry) {
  const EewRegion& region = *entry.shaking;
  return std::tuple(region.level, region.intensity.highest_stated(), region.intensity.is_open(), entry.until,
                    entry.event_ids);
}

}  // namespace

EarlyWarnings::Regions EarlyWarnings::Earthquake::merged() const {
  std::vector<const Said<EewRegion>*> all;
  for (const auto& [title, log] : titles) {
    for (const Said<EewRegion>& said : log.state()) {
      if (!is_void(said.stamp)) all.push_back(&said);
    }
  }
  // The titles count their serials apart, so within a second the graver holds.
  std::ranges::stable_sort(all, {}, [](const Said<EewRegion>* said) {
    return std::tuple(said->stamp.second(), said->rank, said->stamp.is_xml);
  });
  Regions regions;
  std::map<std::string_view, std::optional<int>> ranks;
  for (const Said<EewRegion>* said : all) {
    const auto [rank, is_first] = ranks.try_emplace(key_of(said->area), said->rank);
    if (said->rank < rank->second && (!said->rank || !said->may_lower)) continue;
    rank->second = said->rank;
    EewRegion& region = regions[key_of(said->area)];
    const EewRegion before = std::exchange(region, said->area);
    inherit(region, before);
  }
  for (const auto& [key, said] : warned) {
    if (is_void(said.stamp)) continue;
    EewRegion& region = regions[key];
    region.code = said.area.code;
    if (region.name.empty()) region.name = said.area.name;
    region.level = EewLevel::warning;
  }
  drop_wide_areas(regions);
  return regions;
}

void EarlyWarnings::Earthquake::record(const Filed& filed, const Eew& eew) {
  Log<EewRegion>::State areas;
  areas.reserve(eew.regions.size());
  for (EewRegion region : eew.regions) {
    CodeName known = identify(region);
    region.code = std::move(known.code);
    region.name = std::move(known.name);
    const bool is_stated = filed.telegram.is_whole() || (region.intensity.to.value && filed.may_lower(region.kind));
    const std::optional<int> rank = rank_of(region.intensity.highest_stated());
    areas.push_back({std::move(region), rank, is_stated});
  }
  titles.try_emplace(filed.header().type, false, inherit)
      .first->second.add(filed, filed.telegram.is_whole(), std::move(areas));
  for (const CodeName& area : warned_areas(filed.telegram, eew)) {
    Said<CodeName>& said = warned[key_of(area)];
    if (filed.stamp.order() > said.stamp.order()) said = {area, 1, false, {}, filed.stamp};
  }
  first_report = std::min(first_report, filed.report_time());
  last_report = std::max(last_report, filed.time);
  if (filed.stamp.order() > newest.order()) newest = filed.stamp;
}

/// Another title's newer report has the better figure.
void EarlyWarnings::Earthquake::raise_strongest(const Filed& filed, const Eew& eew, Alerts& out) {
  if (!eew.max_intensity || !eew.max_intensity->highest_stated() || filed.stamp.time < estimated.time) return;
  estimated = filed.stamp;
  const IntensityRange& range = *eew.max_intensity;
  if (range.highest_stated() < strongest.highest_stated() || !has_risen(range, strongest)) return;
  strongest = range;
  Alert& alert = out.emplace_back(intensity_alert(AlertKind::forecast_intensity_raised, range, false));
  for (const EewRegion& region : eew.regions) {
    if (region.intensity.highest_stated() == range.highest_stated()) alert.areas.push_back(identify(region));
  }
  // One station's report has no regions, but is named after where that station is.
  if (eew.regions.empty() && eew.source && AreaTable::regions().with_code(eew.source->epicenter.code) != nullptr)
    alert.areas.push_back(AreaTable::regions().identify(eew.source->epicenter.code, ""));
}

void EarlyWarnings::add(const Filed& filed, const Eew& eew, Alerts& out) {
  Earthquake& earthquake = earthquakes_.touch(filed.event_id(), filed.time);
  Regions before = earthquake.merged();
  if (filed.stamp.is_cancellation) {
    const bool was_void = earthquake.is_void(earthquake.newest);
    if (filed.stamp.order() > earthquake.cancellation.order()) earthquake.cancellation = filed.stamp;
    if (was_void || !earthquake.is_void(earthquake.newest)) return;
    earthquake.strongest = {};
    Alert& alert = out.emplace_back(make_alert(Hazard::shaking, AlertKind::cancelled));
    for (const auto& [key, region] : before) alert.areas.push_back({region.code, region.name});
    return;
  }
  if (filed.time - shaking_lasts > earthquake.last_report) before.clear();  // It had run out.
  earthquake.record(filed, eew);
  if (earthquake.is_void(filed.stamp)) return;

  const Regions after = earthquake.merged();
  std::vector<CodeName> warned = warned_areas(filed.telegram, eew);
  for (const auto& [key, region] : after) warned.push_back({region.code, region.name});
  std::set<std::string_view> told;
  for (const CodeName& area : warned) {
    const auto region = after.find(key_of(area));
    if (region != after.end() && region->second.is_warning() && !before[key_of(area)].is_warning() &&
        told.insert(region->first).second)
      add_area(out, make_alert(Hazard::shaking, AlertKind::regions_warned), area);
  }
  earthquake.raise_strongest(filed, eew, out);
  const auto first_by_region = std::ssize(out);
  for (const auto& [key, region] : after) compare_region(region, before[key], false, out);
  std::stable_sort(out.begin() + first_by_region, out.end(),
                   [](const Alert& a, const Alert& b) { return a.intensity > b.intensity; });
  for (Alert& alert : out) alert.is_late = earthquake.last_report + shaking_lasts <= filed.now;
}

void EarlyWarnings::gather(Time now, std::vector<InForce>& out) const {
  std::map<std::string, InForce> gravest;
  std::map<std::string, std::set<std::string>> event_ids;
  earthquakes_.for_each_after(
      std::max(now, Time::min() + shaking_lasts) - shaking_lasts,
      [&](const std::string& id, const Earthquake& earthquake) {
        if (earthquake.last_report + shaking_lasts <= now) return;
        for (auto& [key, region] : earthquake.merged()) {
          InForce entry = in_force(Hazard::shaking, {region.code, region.name}, earthquake.first_report,
                                   earthquake.last_report + shaking_lasts, {id});
          entry.shaking = std::move(region);
          event_ids[key].insert(entry.event_ids.begin(), entry.event_ids.end());
          if (const auto [held, is_first] = gravest.try_emplace(key, entry); weight(entry) > weight(held->second))
            held->second = std::move(entry);
        }
      });
  for (auto& [key, entry] : gravest) {
    entry.event_ids.assign(event_ids[key].begin(), event_ids[key].end());
    out.push_back(std::move(entry));
  }
}

}  // namespace denbun::tracker
