// Decides which areas are under an ash warning, and which towns expect ash or stones.

#include "tracker/ash.hpp"

#include <algorithm>

#include "code_tables/areas.hpp"
#include "model/severity.hpp"
#include "support/text.hpp"

namespace denbun::tracker {
namespace {

CodeName identify_ash_area(const auto& area) {
  return AreaTable::of_volcano_area(area.code, area.name).identify(area.code, area.name);
}

/// The towns that give a prefecture its level.
std::vector<CodeName> towns_behind(const AshWarningArea& prefecture,
                                   const Log<AshWarningArea>::State& areas) {
  std::vector<CodeName> towns;
  for (const Said<AshWarningArea>& said : areas) {
    const bool is_inside = said.area.code.size() > 2 && said.area.code.starts_with(prefecture.code);
    if (is_inside && said.area.level >= prefecture.level)
      towns.push_back({said.area.code, said.area.name});
  }
  return towns;
}

}  // namespace

double millimetres_in(std::string_view depth) {
  const std::string words = text::narrowed(depth);
  const std::size_t first = words.find_first_of("0123456789");
  const std::size_t unit = words.find_first_of("cm", first);
  if (unit == std::string::npos) return 0;
  const double figure = text::to_double(words.substr(first, unit - first)).value_or(0);
  return words[unit] == 'c' ? 10 * figure : figure;
}

Story AshWarnings::story() const {
  Story story{"ash warnings", std::nullopt, {}};
  for (const Said<AshWarningArea>& said : areas_.state()) {
    // A town's own lifting may have been missed, but that of its prefecture includes it.
    const auto lifting = liftings_.find(said.area.code.substr(0, 2));
    const bool is_lifted =
        lifting != liftings_.end() && lifting->second.recency() > said.stamp.recency();
    if (said.area.level == AshLevel::none || is_lifted) continue;
    InForce entry =
        make_entry(Hazard::ash, {said.area.code, said.area.name}, said.since, std::nullopt, {});
    entry.ash = said.area.level;
    if (is_prefecture_code(said.area.code))
      entry.municipalities = towns_behind(said.area, areas_.state());
    const std::shared_ptr<Fact> fact = make_fact(Topic::ash_warning, std::move(entry));
    fact->ash_depth = said.area.depth.value_or("");
    story.facts.push_back(fact);
  }
  return story;
}

Rewrite AshWarnings::add(const Filed& filed, const AshWarning& warning) {
  const std::string& office = filed.header().editorial_office;
  std::chrono::sys_seconds& cancelled = cancellations_[office];
  if (filed.stamp.second() <= cancelled) return {};

  Log<AshWarningArea>::State areas;
  for (const auto* list : {&warning.prefectures, &warning.municipalities}) {
    for (AshWarningArea area : *list) {
      CodeName known = identify_ash_area(area);
      area.code = std::move(known.code);
      area.name = std::move(known.name);
      offices_[key_of(area)] = office;
      areas.push_back({area, rank_of(area.level), filed.may_lower(area.kind)});
    }
  }
  // A cancellation lists no areas, and frees those of its office.
  if (filed.stamp.is_cancellation) {
    cancelled = filed.stamp.second();
    for (Said<AshWarningArea> said : areas_.state()) {
      said.area.level = AshLevel::none;
      if (offices_[key_of(said.area)] == office) areas.push_back({said.area, 0});
    }
  }
  Story before = story();
  for (const AshWarningArea& prefecture : warning.prefectures) {
    if (prefecture.level != AshLevel::none || !filed.telegram.is_whole()) continue;
    Stamp& lifting = liftings_[identify_ash_area(prefecture).code];
    if (filed.stamp.order() > lifting.order()) lifting = filed.stamp;
  }
  // Never complete: it need not list the areas of another volcano.
  areas_.add(filed, false, std::move(areas));
  return {{std::move(before)}, {story()}};
}

Story AshForecasts::Forecast::story(const std::string& key) const {
  Story story{"ash forecast " + key, until, {}};
  for (const Said<TownFall>& said : towns.state()) {
    InForce entry = make_entry(Hazard::ash, {said.area.code, said.area.name}, said.stamp.second(),
                               until, {volcano.code});
    entry.ash = AshLevel::none;
    entry.falls = said.area.falls;
    entry.source = volcano;
    const std::shared_ptr<Fact> fact = make_fact(Topic::ash_forecast, std::move(entry));
    fact->slot += ' ' + key_of(volcano);
    fact->occasion = eruption;
    fact->ash_depth = said.area.depth;
    story.facts.push_back(fact);
  }
  return story;
}

/// A town is listed once for each thing that falls on it.
Log<AshForecasts::TownFall>::State AshForecasts::falls_in(const Filed& filed,
                                                          const VolcanoReport& report) {
  std::map<std::string, TownFall> listed;
  for (const VolcanoArea& area : report.municipalities) {
    const CodeName known = identify_ash_area(area);
    listed.try_emplace(key_of(known), TownFall{known.code, known.name, {}});
    TownFall& town = listed.at(key_of(known));
    town.falls = gravest_falls(town.falls, {area.state.kind.fall.value_or(Fall::ash)});
    // The kinds of JMA's table 83 are depths: ３０ｃｍ以上の火山灰.
    const std::string& kind = area.state.kind.name;
    if (millimetres_in(kind) > millimetres_in(town.depth))
      town.depth = kind.substr(0, kind.find("の火山灰"));
  }
  Log<TownFall>::State towns;
  for (auto& [key, town] : listed) {
    // More ash is graver, and of two equal amounts the one with stones.
    const int ash = rank_of(most_ash(town.falls)).value_or(0);
    const int rank = 2 * ash + (has_stones(town.falls) ? 1 : 0);
    towns.push_back({std::move(town), rank, filed.telegram.is_whole()});
  }
  return towns;
}

Rewrite AshForecasts::add(const Filed& filed, const VolcanoReport& report) {
  constexpr std::chrono::hours longest_period{6};  // Manual I.(ii) 5.
  const Header& header = filed.header();
  // The event id is the volcano's code, and is all that a cancellation has (manual I.(ii) 6).
  CodeName volcano = AreaTable::volcanoes().identify(filed.event_id(), "");
  if (!report.volcanoes.empty())
    volcano = AreaTable::volcanoes().identify(report.volcanoes[0].site.code,
                                              report.volcanoes[0].site.name);
  const std::string key = std::string(to_string(header.type)) + key_of(volcano);
  const bool has_usable_end = header.valid_until && !filed.is_ahead();
  const Time until = has_usable_end ? *header.valid_until : filed.time + longest_period;

  Forecast& forecast = forecasts_.touch(key, until);
  Story before = forecast.story(key);
  if (filed.stamp.order() > forecast.towns.newest().order()) {
    forecast.volcano = volcano;
    forecast.eruption = header.target_time.value_or(header.report_time);
    forecast.until = until;
  }
  forecast.towns.add(filed, filed.stamp.is_cancellation || filed.telegram.is_whole(),
                     falls_in(filed, report));
  return {{std::move(before)}, {forecast.story(key)}};
}

void AshForecasts::gather(Time now, Stories& out) const {
  forecasts_.for_each_after(now, [&](const std::string& key, const Forecast& forecast) {
    out.push_back(forecast.story(key));
  });
}

}  // namespace denbun::tracker
