// Merges an earthquake's early warnings into one forecast for each region.

#include "tracker/early_warnings.hpp"

#include <set>
#include <utility>

#include "code_tables/areas.hpp"
#include "geography/grid.hpp"
#include "model/severity.hpp"
#include "model/vocabulary.hpp"

namespace denbun::tracker {
namespace {

CodeName identify(const auto& region) {
  return AreaTable::regions().identify(region.code, region.name);
}

void inherit(EewRegion& region, const EewRegion& before) {
  if (!region.long_period || !region.long_period->highest_stated())
    region.long_period = before.long_period;
}

/// Prefectures and districts have four digits, and regions three.
bool is_wide_area(std::string_view code) { return code.size() == 4; }

/// The headline's regions first. Damage may have left only its prefectures or its districts.
std::vector<CodeName> warned_areas(const Telegram& telegram, const Eew& eew) {
  std::vector<CodeName> areas;
  areas.reserve(eew.warned_regions.size());
  for (const WarnedArea& area : eew.warned_regions) areas.push_back(identify(area));
  for (const EewRegion& region : eew.regions) {
    if (region.is_warning()) areas.push_back(identify(region));
  }
  const bool may_lack_regions = !telegram.is_whole() || eew.warned_regions.empty();
  const std::vector<WarnedArea>& wide_areas =
      eew.warned_prefectures.empty() ? eew.warned_districts : eew.warned_prefectures;
  for (const WarnedArea& wide : wide_areas) {
    if (may_lack_regions && is_wide_area(wide.code)) areas.push_back({wide.code, wide.name});
  }
  std::erase_if(areas, [](const CodeName& area) { return key_of(area).empty(); });
  return areas;
}

/// A prefecture or a district stands only until a finer area of it is known.
void drop_wide_areas(std::map<std::string, EewRegion>& regions) {
  std::set<std::string, std::less<>> refined;
  for (const auto& [key, region] : regions) {
    const AreaTable::Row* row = AreaTable::regions().with_code(key);
    if (region.is_warning() && !vocabulary::is_district_code(key))
      refined.emplace(row != nullptr ? row->parent : "");
  }
  std::erase_if(regions, [&](const auto& entry) {
    const std::string& code = entry.first;
    if (!is_wide_area(code)) return false;
    return vocabulary::is_district_code(code) ? !refined.empty() : refined.contains(code);
  });
}

/// JMA sends a report with no regions, and "5- or more", as soon as a single station feels that
/// (レベル法). See manual II.(i) B.(a) 1-1.
bool is_from_one_station(const Eew& eew) {
  const bool names_no_area =
      eew.regions.empty() && eew.warned_regions.empty() && eew.warned_prefectures.empty();
  return names_no_area && eew.max_intensity && eew.max_intensity->is_open() &&
         eew.max_intensity->will_reach(Intensity::five_lower);
}

/// The nearest first. PLUM carries a station's shaking 30 km; a station on the sea floor may be
/// farther from land.
std::vector<const geography::Town*> towns_at_station(const Eew& eew) {
  if (!eew.source) return {};
  const std::optional<SourceValues>& values =
      eew.source->measured ? eew.source->measured : eew.source->placeholder;
  if (!values || !values->coordinate.point) return {};
  for (const double kilometres : {30, 100, 300}) {
    std::vector<const geography::Town*> towns =
        geography::towns_near(*values->coordinate.point, kilometres);
    if (!towns.empty()) return towns;
  }
  return {};
}

/// The regions round the station, each with its intensity. If its place is not known, one area that
/// may be anywhere.
std::vector<EewRegion> regions_at_station(const Eew& eew) {
  std::set<std::string_view> codes;
  for (const geography::Town* town : towns_at_station(eew)) codes.insert(town->region);
  if (eew.source && AreaTable::regions().with_code(eew.source->epicenter.code) != nullptr)
    codes.insert(eew.source->epicenter.code);
  if (codes.empty()) codes.insert("");
  std::vector<EewRegion> regions;
  for (const std::string_view code : codes) {
    EewRegion& region = regions.emplace_back();
    region.code = code;
    region.name = code.empty() ? "不明" : "";
    region.level = EewLevel::forecast;
    region.intensity = *eew.max_intensity;
  }
  return regions;
}

Quake quake_of(const Eew& eew) {
  Quake quake;
  quake.is_one_station = is_from_one_station(eew);
  if (quake.is_one_station) {
    const std::vector<const geography::Town*> towns = towns_at_station(eew);
    if (!towns.empty()) quake.station_at = towns[0];
  }
  if (!eew.source) return quake;
  quake.time = eew.source->detection_time;
  if (!eew.source->measured) return quake;
  quake.epicentre = eew.source->epicenter;
  quake.magnitude = eew.source->measured->magnitude;
  return quake;
}

}  // namespace

EarlyWarnings::Regions EarlyWarnings::Earthquake::merged() const {
  std::vector<const Said<EewRegion>*> all;
  for (const auto& [title, log] : titles) {
    for (const Said<EewRegion>& said : log.state()) {
      if (!is_void(said.stamp)) all.push_back(&said);
    }
  }
  // The titles count their serials apart, so within a second the higher level is used.
  std::ranges::stable_sort(all, {}, [](const Said<EewRegion>* said) {
    return std::tuple(said->stamp.second(), said->rank, said->stamp.is_xml);
  });
  Regions regions;
  std::map<std::string_view, std::optional<int>> ranks;
  for (const Said<EewRegion>* said : all) {
    const auto [rank, is_first] = ranks.try_emplace(key_of(said->area), said->rank);
    if (said->rank < rank->second && !said->can_lower()) continue;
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
  std::vector<EewRegion> regions = is_from_one_station(eew) ? regions_at_station(eew) : eew.regions;
  for (EewRegion& region : regions) {
    CodeName known = identify(region);
    region.code = std::move(known.code);
    region.name = std::move(known.name);
    const bool is_stated =
        filed.telegram.is_whole() || (region.intensity.to.value && filed.may_lower(region.kind));
    const std::optional<int> rank = rank_of(region.intensity.highest_stated());
    areas.push_back({std::move(region), rank, is_stated});
  }
  const TelegramType title = filed.header().type;
  titles.try_emplace(title, History::dropped, inherit);
  titles.at(title).add(filed, filed.telegram.is_whole(), std::move(areas));
  for (const CodeName& area : warned_areas(filed.telegram, eew)) {
    Said<CodeName>& said = warned[key_of(area)];
    if (filed.stamp.order() > said.stamp.order())
      said = {.area = area, .rank = 1, .may_lower = false, .stamp = filed.stamp};
  }
  first_report = std::min(first_report, filed.report_time());
  last_report = std::max(last_report, filed.time);
  if (filed.stamp.order() <= newest.order()) return;
  newest = filed.stamp;
  if (eew.source || !quake) quake = std::make_shared<const Quake>(quake_of(eew));
}

void EarlyWarnings::Earthquake::note_as_told(const Filed& filed, const Eew& eew,
                                             const Regions& regions) {
  for (const auto& [key, region] : regions) {
    Told& so_far = told[key];
    so_far.region = {region.code, region.name};
    so_far.intensity = ceiling_of(so_far.intensity, region.intensity);
    if (region.long_period)
      so_far.long_period = ceiling_of(so_far.long_period, *region.long_period);
  }
  // Another title's newer report has the better figure.
  const bool has_estimate = eew.max_intensity && eew.max_intensity->highest_stated();
  const bool is_outdated = is_void(filed.stamp) || filed.stamp.time < estimated.time;
  if (!has_estimate || is_outdated) return;
  estimated = filed.stamp;
  const IntensityRange held = strongest.value_or(IntensityRange{});
  const bool is_no_lower = eew.max_intensity->highest_stated() >= held.highest_stated();
  if (is_no_lower && has_risen(*eew.max_intensity, held)) strongest = eew.max_intensity;
}

void EarlyWarnings::Earthquake::forget_what_was_told() {
  told.clear();
  strongest.reset();
}

Story EarlyWarnings::Earthquake::story(const std::string& id, Regions regions,
                                       const std::vector<CodeName>& order) const {
  Story story{"early warning " + id, last_report + shaking_lasts, {}};
  const auto add_fact = [&](Topic topic, EewRegion region) {
    InForce entry =
        make_entry(Hazard::shaking, {region.code, region.name}, first_report, story.until, {id});
    entry.shaking = std::move(region);
    std::shared_ptr<Fact> fact = make_fact(topic, std::move(entry));
    fact->quake = quake;
    story.facts.push_back(fact);
    return fact;
  };
  for (const auto& [key, so_far] : told) {
    const auto [listed, is_dropped] = regions.try_emplace(key);
    listed->second.code = so_far.region.code;
    listed->second.name = so_far.region.name;
    const std::shared_ptr<Fact> fact = add_fact(Topic::early_warning, std::move(listed->second));
    fact->is_dropped = is_dropped;
    fact->told_intensity = so_far.intensity;
    fact->told_long_period = so_far.long_period;
    fact->position =
        static_cast<std::size_t>(std::ranges::find(order, key, key_of<CodeName>) - order.begin());
  }
  if (!is_void(newest)) {
    EewRegion nationwide;
    nationwide.intensity = strongest.value_or(IntensityRange{});
    add_fact(Topic::strongest_forecast, std::move(nationwide));
  }
  return story;
}

Rewrite EarlyWarnings::add(const Filed& filed, const Eew& eew, bool absorbs_unnamed) {
  const std::string id = filed.event_id();
  const bool is_renamed =
      absorbs_unnamed && earthquakes_.find("") != nullptr && earthquakes_.find(id) == nullptr;
  const TelegramType type = filed.header().type;
  if (type == TelegramType::realtime_intensity || type == TelegramType::eew_delivery_test)
    return {};
  if (is_renamed) earthquakes_.rename("", id);

  Earthquake& earthquake = earthquakes_.touch(id, filed.time);
  Rewrite rewrite{{earthquake.story(is_renamed ? "" : id, earthquake.merged())}, {}};
  if (filed.stamp.is_cancellation) {
    if (filed.stamp.order() > earthquake.cancellation.order())
      earthquake.cancellation = filed.stamp;
    if (earthquake.is_void(earthquake.newest)) earthquake.forget_what_was_told();
    rewrite.after.push_back(earthquake.story(id, earthquake.merged()));
    return rewrite;
  }

  // A report that comes after the warning has run out is all news.
  const Time end = earthquake.last_report + shaking_lasts;
  const bool stands_again = end <= filed.now && filed.time + shaking_lasts > filed.now;
  if (stands_again || filed.time > end) earthquake.forget_what_was_told();
  if (filed.time > end && end <= filed.now) rewrite.before.clear();

  earthquake.record(filed, eew);
  Regions regions = earthquake.merged();
  earthquake.note_as_told(filed, eew, regions);
  rewrite.after.push_back(
      earthquake.story(id, std::move(regions), warned_areas(filed.telegram, eew)));
  rewrite.is_late = earthquake.last_report + shaking_lasts <= filed.now;
  return rewrite;
}

void EarlyWarnings::gather(Time now, Stories& out) const {
  const Time earliest = std::max(now, Time::min() + shaking_lasts) - shaking_lasts;
  earthquakes_.for_each_after(earliest, [&](const std::string& id, const Earthquake& earthquake) {
    out.push_back(earthquake.story(id, earthquake.merged()));
  });
}

}  // namespace denbun::tracker
