#include "tracker/volcanoes.hpp"

#include <utility>

#include "code_tables/areas.hpp"

namespace denbun::tracker {
namespace {

using Areas = Log<VolcanoArea>::State;

std::optional<VolcanoAlert> alert_in(const Areas& state) {
  return state.empty() ? std::nullopt : state[0].area.state.kind.alert;
}

/// 噴火警報 reaches the settlements, so it is graver than the other warnings.
std::optional<int> rank_of(const VolcanoKind& kind) {
  if (!kind.is_warning) return std::nullopt;
  return !*kind.is_warning ? 0 : kind.code == "01" || kind.name == "噴火警報" ? 2 : 1;
}

CodeName identify_municipality(const auto& area) {
  return AreaTable::of_volcano_area(area.code, area.name).identify(area.code, area.name);
}

Areas municipalities_of(const Filed& filed, const VolcanoReport& report) {
  Areas areas;
  for (const VolcanoArea& area : report.municipalities.empty() ? report.responses : report.municipalities) {
    const CodeName known = identify_municipality(area);
    areas.push_back({{known.code, known.name, area.state},
                     rank_of(area.state.kind),
                     filed.may_lower({area.state.kind.code, area.state.kind.name})});
  }
  return areas;
}

/// A commentary may have brought the volcano down to normal, with the warning's lifting missed.
Areas warned_in(const Areas& municipalities, std::optional<VolcanoAlert> alert) {
  Areas warned;
  std::ranges::copy_if(municipalities, std::back_inserter(warned),
                       [&](const auto& said) { return said.rank > 0 && alert != VolcanoAlert::normal; });
  return warned;
}

std::vector<CodeName> names_of(const Areas& some, const Areas& more = {}) {
  std::map<std::string, CodeName> sorted;
  for (const Areas* areas : {&some, &more}) {
    for (const auto& said : *areas) sorted.emplace(key_of(said.area), CodeName{said.area.code, said.area.name});
  }
  std::vector<CodeName> names;
  names.reserve(sorted.size());
  for (auto& [key, name] : sorted) names.push_back(std::move(name));
  return names;
}

/// With nothing held, LastKind tells whether the alert is a change.
std::optional<AlertKind> change_of(std::optional<VolcanoAlert> held, const VolcanoState& state) {
  const VolcanoAlert before = held                  ? *held
                              : state.previous_kind ? state.previous_kind->alert.value_or(VolcanoAlert::normal)
                                                    : VolcanoAlert::normal;
  if (state.kind.alert != before)
    return state.kind.alert > before ? AlertKind::volcano_raised : AlertKind::volcano_lowered;
  return !held && before != VolcanoAlert::normal ? std::optional(AlertKind::volcano_standing) : std::nullopt;
}

}  // namespace

void Volcanoes::add(const Filed& filed, const VolcanoReport& report, Alerts& out) {
  // A marine warning speaks of the sea alone, whatever the volcano's level.
  const TelegramType type = filed.header().type;
  if (type != TelegramType::volcano_warning && type != TelegramType::volcano_commentary) return;
  bool has_volcano = false;
  for (const auto& [site, state] : report.volcanoes) {
    const CodeName volcano = AreaTable::volcanoes().identify(site.code, site.name);
    if (key_of(volcano).empty() || (type == TelegramType::volcano_commentary && !state.kind.alert)) continue;
    // A warning's municipalities are those of its one volcano.
    add_one(filed, volcano, &state, std::exchange(has_volcano, true) ? VolcanoReport{} : report, out);
  }
  if (type == TelegramType::volcano_warning && !has_volcano && !filed.event_id().empty())
    add_one(filed, AreaTable::volcanoes().identify(filed.event_id(), ""), nullptr, report, out);
}

void Volcanoes::add_one(const Filed& filed, const CodeName& volcano, const VolcanoState* state,
                        const VolcanoReport& report, Alerts& out) {
  Watched& watched = volcanoes_[key_of(volcano)];
  const std::optional<VolcanoAlert> before = alert_in(watched.alert.state());
  const Areas warned_before = warned_in(watched.municipalities.state(), before);
  const bool is_cancellation = filed.stamp.is_cancellation;
  if (is_cancellation) watched.alert.add(filed, true, {});
  if (state != nullptr && state->kind.alert) {
    watched.alert.add(filed, filed.telegram.is_whole(),
                      {{{volcano.code, volcano.name, *state},
                        tracker::rank_of(state->kind.alert),
                        filed.may_lower({state->kind.code, state->kind.name})}});
  }
  if (filed.header().type == TelegramType::volcano_warning) {
    Areas listed = municipalities_of(filed, report);
    const bool is_complete = is_cancellation || (filed.telegram.is_whole() && !listed.empty());
    watched.municipalities.add(filed, is_complete, std::move(listed));
  }

  const std::optional<VolcanoAlert> now = alert_in(watched.alert.state());
  const Areas warned = warned_in(watched.municipalities.state(), now);
  std::optional<AlertKind> change = now ? change_of(before, watched.alert.state()[0].area.state) : std::nullopt;
  if (is_cancellation && !now && (before > VolcanoAlert::normal || !warned_before.empty()))
    change = AlertKind::cancelled;
  if (change) {
    Alert& alert = out.emplace_back(make_alert(Hazard::volcano, *change, {volcano}));
    alert.volcano = now;
    alert.municipalities = names_of(warned, warned_before);
  }
  const auto held = by_key(warned_before);
  for (const Said<VolcanoArea>& said : warned) {
    if (const auto found = held.find(key_of(said.area)); found != held.end() && said.rank <= found->second->rank)
      continue;
    Alert alert = make_alert(Hazard::volcano, AlertKind::municipalities_warned);
    alert.volcano = now;
    add_area(out, std::move(alert), {said.area.code, said.area.name});
  }
  if (!is_standing(key_of(volcano)) && AreaTable::volcanoes().with_code(volcano.code) == nullptr)
    volcanoes_.erase(key_of(volcano));
}

void Volcanoes::add(const Filed& filed, const AshWarning& warning, Alerts& out) {
  Log<AshWarningArea>::State areas;
  for (const auto* list : {&warning.prefectures, &warning.municipalities}) {
    for (AshWarningArea area : *list) {
      CodeName known = identify_municipality(area);
      area.code = std::move(known.code);
      area.name = std::move(known.name);
      areas.push_back({area, tracker::rank_of(area.level), filed.may_lower(area.kind)});
    }
  }
  const Log<AshWarningArea>::State before = ash_.state();
  for (const auto& said : areas) ash_offices_[key_of(said.area)] = filed.header().editorial_office;
  // A telegram need not list the areas of another volcano. A cancellation has none, and frees those of its office.
  if (filed.stamp.is_cancellation) {
    for (Said<AshWarningArea> said : before) {
      said.area.level = AshLevel::none;
      if (ash_offices_[key_of(said.area)] == filed.header().editorial_office) areas.push_back({said.area, 0});
    }
    ash_cancellations_[filed.header().editorial_office] =
        std::max(ash_cancellations_[filed.header().editorial_office], filed.stamp.second());
  } else if (filed.stamp.second() <= ash_cancellations_[filed.header().editorial_office]) {
    return;
  }
  ash_.add(filed, false, std::move(areas));
  const auto held = by_key(before);
  for (const Said<AshWarningArea>& said : ash_.state()) {
    const auto found = held.find(key_of(said.area));
    const int rank_before = found == held.end() ? 0 : found->second->rank.value_or(0);
    const bool is_freed = filed.stamp.is_cancellation && said.rank < rank_before;
    if (said.rank <= rank_before && !is_freed) continue;
    Alert alert = make_alert(Hazard::ash, is_freed ? AlertKind::cancelled : AlertKind::ash_raised);
    if (!is_freed) alert.ash = said.area.level;
    add_area(out, std::move(alert), {said.area.code, said.area.name});
  }
}

bool Volcanoes::is_standing(const std::string& volcano_code) const {
  const auto found = volcanoes_.find(volcano_code);
  if (found == volcanoes_.end()) return false;
  const std::optional<VolcanoAlert> alert = alert_in(found->second.alert.state());
  return alert > VolcanoAlert::normal || !warned_in(found->second.municipalities.state(), alert).empty();
}

void Volcanoes::gather(std::vector<InForce>& out) const {
  for (const auto& [key, watched] : volcanoes_) {
    if (!is_standing(key)) continue;
    const Areas& alert = watched.alert.state();
    const Areas warned = warned_in(watched.municipalities.state(), alert_in(alert));
    const CodeName volcano =
        alert.empty() ? AreaTable::volcanoes().identify(key, "") : CodeName{alert[0].area.code, alert[0].area.name};
    InForce& entry = out.emplace_back(in_force(
        Hazard::volcano, volcano, alert.empty() ? warned[0].stamp.time : alert[0].since, std::nullopt, {volcano.code}));
    entry.volcano = alert.empty() ? VolcanoKind{} : alert[0].area.state.kind;
    entry.municipalities = names_of(warned);
  }
  for (const Said<AshWarningArea>& said : ash_.state()) {
    if (said.area.level != AshLevel::none)
      out.emplace_back(in_force(Hazard::ash, {said.area.code, said.area.name}, said.since, std::nullopt, {})).ash =
          said.area.level;
  }
}

}  // namespace denbun::tracker
