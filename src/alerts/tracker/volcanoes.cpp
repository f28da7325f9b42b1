// Decides each volcano's level, and what its warning asks of each town.

#include "tracker/volcanoes.hpp"

#include <algorithm>
#include <set>

#include "code_tables/areas.hpp"
#include "model/responses.hpp"

namespace denbun::tracker {
namespace {

using Areas = Log<VolcanoArea>::State;

/// A warning lists its towns twice: with the kind of warning, and with what each must do. The
/// second says more.
Areas towns_in(const Filed& filed, const VolcanoReport& report, std::optional<VolcanoAlert> alert) {
  std::map<std::string, Said<VolcanoArea>> towns;
  for (const std::vector<VolcanoArea>* list : {&report.responses, &report.municipalities}) {
    for (const VolcanoArea& area : *list) {
      const CodeName town =
          AreaTable::of_volcano_area(area.code, area.name).identify(area.code, area.name);
      const CodeName written{area.state.kind.code, area.state.kind.name};
      Said<VolcanoArea> said{
          {town.code, town.name, area.state}, std::nullopt, filed.may_lower(written)};
      if (list == &report.municipalities)
        said.area.state.kind = presumed_response(area.state.kind, alert);
      said.rank = rank_of_response(said.area.state.kind);

      const auto [held, is_first] = towns.try_emplace(key_of(town), said);
      const bool has_response = list == &report.municipalities && held->second.rank > 0;
      if (said.rank > held->second.rank && !has_response) held->second = said;
    }
  }
  Areas areas;
  for (auto& [key, said] : towns) areas.push_back(std::move(said));
  return areas;
}

Areas seas_in(const Filed& filed, const VolcanoReport& report) {
  Areas areas;
  for (const VolcanoArea& sea : report.sea_areas) {
    const VolcanoKind& kind = sea.state.kind;
    areas.push_back(
        {sea, kind.is_warning.value_or(true) ? 1 : 0, filed.may_lower({kind.code, kind.name})});
  }
  return areas;
}

void add_town(InForce& entry, const VolcanoArea& town, const VolcanoKind& kind) {
  entry.municipalities.push_back({town.code, town.name});
  entry.responses.push_back({{town.code, town.name}, response_of(kind), {kind.code, kind.name}});
}

/// The warning that a telegram lifts, by its LastKind, for a tracker that never heard of it.
Story presumed_story(const CodeName& volcano, const VolcanoState& state,
                     const VolcanoReport& report) {
  InForce entry = make_entry(Hazard::volcano, volcano, {}, std::nullopt, {volcano.code});
  entry.volcano = state.previous_kind;
  for (const VolcanoArea& town : report.municipalities) {
    const std::optional<VolcanoKind>& before = town.state.previous_kind;
    if (before && before->is_warning == true)
      add_town(entry, town, presumed_response(*before, entry.volcano->alert));
  }
  return {"presumed volcano " + key_of(volcano),
          std::nullopt,
          {make_fact(Topic::volcano, std::move(entry))}};
}

bool lifts_warning(const VolcanoState& state) {
  return state.kind.alert == VolcanoAlert::normal && state.previous_kind &&
         state.previous_kind->alert > VolcanoAlert::normal;
}

}  // namespace

/// Only a warning lowers a warning. A newer commentary that is graver shows that one was missed.
const Said<VolcanoArea>* Volcanoes::Watched::level() const {
  const Said<VolcanoArea>* warned = warnings.state().empty() ? nullptr : warnings.state().data();
  if (commentaries.state().empty()) return warned;
  const Said<VolcanoArea>& commented = commentaries.state()[0];
  const bool is_newer = commented.stamp.second() > warnings.newest().second();
  const bool is_graver = warned == nullptr || commented.rank > warned->rank;
  return is_newer && is_graver ? &commented : warned;
}

SharedFact Volcanoes::Watched::fact_on_land() const {
  const Said<VolcanoArea>* said = level();
  const VolcanoState state = said == nullptr ? VolcanoState{} : said->area.state;
  Areas warned_towns = towns.state();
  std::erase_if(warned_towns, [](const Said<VolcanoArea>& town) { return town.rank <= 0; });
  const bool is_calm = state.kind.alert == VolcanoAlert::normal;
  if (is_calm) {
    // Where one telegram says both, the towns' warnings stand, and the level is unknown.
    std::erase_if(warned_towns, [&](const Said<VolcanoArea>& town) {
      return town.stamp.order() != said->stamp.order();
    });
  }
  if ((is_calm || said == nullptr) && warned_towns.empty()) return nullptr;

  InForce entry = make_entry(Hazard::volcano, volcano, said == nullptr ? Time{} : said->since,
                             std::nullopt, {volcano.code});
  entry.volcano = is_calm ? VolcanoKind{} : state.kind;
  std::ranges::sort(warned_towns, {},
                    [](const Said<VolcanoArea>& town) { return key_of(town.area); });
  for (const Said<VolcanoArea>& town : warned_towns)
    add_town(entry, town.area, town.area.state.kind);
  if (said == nullptr || is_calm) entry.since = warned_towns[0].stamp.time;
  const bool is_from_commentary = said != nullptr && said == commentaries.state().data();
  if (is_from_commentary) entry.since = std::max(entry.since, warnings.newest().time);
  entry.may_reach_further = is_from_commentary;

  const std::shared_ptr<Fact> fact = make_fact(Topic::volcano, std::move(entry));
  if (state.previous_kind) fact->was = state.previous_kind->alert;
  return fact;
}

Story Volcanoes::Watched::story() const {
  Story story{"volcano " + key_of(volcano), std::nullopt, {}};
  if (const SharedFact on_land = fact_on_land()) story.facts.push_back(on_land);
  for (const Said<VolcanoArea>& sea : seas.state()) {
    if (sea.rank == 0) continue;
    InForce entry = make_entry(Hazard::volcano, {sea.area.code, sea.area.name}, sea.since,
                               std::nullopt, {volcano.code});
    entry.volcano = sea.area.state.kind;
    entry.volcano->alert = VolcanoAlert::surrounding_sea;
    entry.source = volcano;
    const std::shared_ptr<Fact> fact = make_fact(Topic::sea_warning, std::move(entry));
    fact->slot += ' ' + key_of(volcano);
    story.facts.push_back(fact);
  }
  return story;
}

/// A cancellation voids only its own unit, so it ends no warning of another office.
void Volcanoes::Watched::record(const Filed& filed, const VolcanoState* state,
                                const VolcanoReport& report) {
  const Sender sender{filed.header().type, filed.header().editorial_office};
  auto& [newest, office] = offices[sender.first];
  std::shared_ptr<const Filed>& cancellation = cancellations[sender];
  if (!filed.stamp.is_cancellation) {
    apply(filed, state, report);
    if (filed.stamp.order() > newest.order()) offices[sender.first] = {filed.stamp, sender.second};
  } else if (!cancellation || filed.stamp.order() > cancellation->stamp.order()) {
    cancellation = std::make_shared<const Filed>(
        Filed{*filed.shared, filed.event_ids, filed.stamp, filed.time, filed.now, filed.shared});
  }
  if (cancellation && office == sender.second) apply(*cancellation, nullptr, {});
}

void Volcanoes::Watched::apply(const Filed& filed, const VolcanoState* state,
                               const VolcanoReport& report) {
  const TelegramType type = filed.header().type;
  const bool is_cancellation = filed.stamp.is_cancellation;
  const auto add_list = [&](Log<VolcanoArea>& log, Areas listed) {
    const bool is_complete = is_cancellation || (filed.telegram.is_whole() && !listed.empty());
    log.add(filed, is_complete, std::move(listed));
  };
  // A marine warning speaks of the sea alone, whatever the volcano's level.
  if (type == TelegramType::volcano_marine_warning) return add_list(seas, seas_in(filed, report));

  const std::optional<VolcanoAlert> alert = state == nullptr ? std::nullopt : state->kind.alert;
  Areas level;
  if (alert)
    level.push_back({{volcano.code, volcano.name, *state},
                     rank_of(alert),
                     filed.may_lower({state->kind.code, state->kind.name})});
  if (type == TelegramType::volcano_commentary)
    return commentaries.add(filed.as_reported(), filed.telegram.is_whole(), std::move(level));
  if (alert || is_cancellation) add_list(warnings, std::move(level));
  add_list(towns, towns_in(filed, report, alert));
}

Rewrite Volcanoes::add(const Filed& filed, const VolcanoReport& report) {
  const bool is_commentary = filed.header().type == TelegramType::volcano_commentary;
  Rewrite rewrite;
  std::set<std::string> seen;
  for (const auto& [site, state] : report.volcanoes) {
    const CodeName volcano = AreaTable::volcanoes().identify(site.code, site.name);
    if (key_of(volcano).empty() || (is_commentary && !state.kind.alert)) continue;
    // A warning's towns are those of its one volcano.
    const VolcanoReport no_towns;
    add_one(filed, volcano, &state, seen.empty() ? report : no_towns, rewrite);
    const bool is_repeat = !seen.insert(key_of(volcano)).second;
    if (is_repeat) rewrite.before.pop_back();
  }
  // A cancellation has no body, but its event id is the volcano's code (manual I.(ii) 6). The
  // cancellation of a commentary withdraws no warning.
  const bool has_only_its_id = seen.empty() && !filed.event_id().empty();
  if (has_only_its_id && !is_commentary) {
    const CodeName volcano = AreaTable::volcanoes().identify(filed.event_id(), "");
    add_one(filed, volcano, nullptr, report, rewrite);
    seen.insert(key_of(volcano));
  }
  for (const std::string& key : seen) {
    rewrite.after.push_back(volcanoes_.at(key).story());
    // Unknown volcanoes that are calm would otherwise pile up.
    if (rewrite.after.back().facts.empty() && AreaTable::volcanoes().with_code(key) == nullptr)
      volcanoes_.erase(key);
  }
  return rewrite;
}

void Volcanoes::add_one(const Filed& filed, const CodeName& volcano, const VolcanoState* state,
                        const VolcanoReport& report, Rewrite& rewrite) {
  Watched& watched = volcanoes_[key_of(volcano)];
  if (watched.volcano.name.empty()) watched.volcano = volcano;
  const bool is_first_heard = watched.warnings.is_empty() && watched.commentaries.is_empty();
  const bool is_on_land = filed.header().type != TelegramType::volcano_marine_warning;
  const bool is_lifting = is_on_land && state != nullptr && lifts_warning(*state);
  if (is_first_heard && is_lifting)
    rewrite.before.push_back(presumed_story(volcano, *state, report));
  rewrite.before.push_back(watched.story());
  watched.record(filed, state, report);
}

bool Volcanoes::is_standing(const std::string& volcano_code) const {
  const auto found = volcanoes_.find(volcano_code);
  return found != volcanoes_.end() && found->second.fact_on_land() != nullptr;
}

geography::TownSet Volcanoes::warned_towns(const std::string& volcano_code) const {
  return is_standing(volcano_code) ? volcanoes_.at(volcano_code).fact_on_land()->towns
                                   : geography::TownSet();
}

void Volcanoes::gather(Stories& out) const {
  for (const auto& [key, watched] : volcanoes_) out.push_back(watched.story());
}

}  // namespace denbun::tracker
