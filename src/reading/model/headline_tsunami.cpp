// Compares a tsunami warning's headline, which may name groups of coasts, with its body (manual
// I.(ii) 11-2(1)).

#include <algorithm>

#include "code_tables/areas.hpp"
#include "model/headline_areas.hpp"
#include "model/kinds.hpp"
#include "model/nameless.hpp"

namespace denbun::headline {
namespace {

bool may_lack_coasts(const Telegram& telegram, const Tsunami& tsunami) {
  const auto holds_coasts = [](const Damage& damage) {
    return !damage.id.starts_with("schema.") ||
           std::string_view("/Report/Body/Tsunami/Forecast").starts_with(damage.path);
  };
  return telegram.has_skipped || std::ranges::any_of(telegram.damage, holds_coasts) ||
         std::ranges::any_of(tsunami.forecasts, is_nameless<TsunamiForecast>);
}

class CoastComparison {
 public:
  CoastComparison(Tsunami& tsunami, bool may_lack_coasts, Raised& raised)
      : may_lack_coasts_(may_lack_coasts), raised_(raised) {
    for (TsunamiForecast& coast : tsunami.forecasts) listed_.add(coast);
  }

  /// `said` is the headline's coast or group, with its kind and level.
  void compare(const TsunamiForecast& said) {
    const std::vector<CodeName> members = AreaTable::coasts().members(said.code, said.name);
    const auto is_missing = [&](const CodeName& member) { return listed_.find(member) == nullptr; };
    // Damage may have taken any member, so the whole group stands in.
    const bool stands_in = may_lack_coasts_ && std::ranges::any_of(members, is_missing);
    if (stands_in) added.push_back(said);

    // JMA names a group even if some of its members are one level lower, but never if all of them
    // are.
    const auto is_as_grave = [&](const CodeName& member) { return level_of(member) >= said.level; };
    const bool allows_lower =
        stands_in || (members.size() > 1 && std::ranges::any_of(members, is_as_grave));
    const TsunamiLevel least =
        allows_lower ? static_cast<TsunamiLevel>(static_cast<int>(*said.level) - 1) : *said.level;
    for (const CodeName& member : members) {
      TsunamiForecast* coast = listed_.find(member);
      if (coast != nullptr && !coast->level) coast->level = said.level;
      const bool is_too_low = least >= TsunamiLevel::advisory && level_of(member) < least;
      const bool is_covered_by_group = coast == nullptr && stands_in;
      if (is_too_low && !is_covered_by_group) raise_coast(member, coast, said);
    }
  }

  std::vector<TsunamiForecast> added;

 private:
  [[nodiscard]] std::optional<TsunamiLevel> level_of(const CodeName& member) const {
    const TsunamiForecast* coast = listed_.find(member);
    return coast == nullptr ? std::nullopt : coast->level;
  }

  void raise_coast(const CodeName& member, TsunamiForecast* coast, const TsunamiForecast& said) {
    raised_.push_back(member.name);
    if (coast == nullptr) {
      coast = &added.emplace_back();
      coast->code = member.code;
      coast->name = member.name;
    }
    coast->kind = said.kind;
    coast->level = said.level;
    coast->change.reset();
    coast->highest_wave.reset();  // It went with the lower level.
  }

  Listed<TsunamiForecast> listed_;
  bool may_lack_coasts_;
  Raised& raised_;
};

}  // namespace

void raise(Tsunami& tsunami, const Telegram& telegram, Raised& raised) {
  if (telegram.header.type != TelegramType::tsunami_warning) return;
  CoastComparison comparison(tsunami, may_lack_coasts(telegram, tsunami), raised);
  for (const HeadlineItem& item : telegram.header.headline_items) {
    if (item.kinds.empty()) continue;
    TsunamiForecast said;
    said.kind = {item.kinds[0].code, item.kinds[0].name};
    said.level = tsunami_kinds.level(said.kind.code, said.kind.name);
    if (said.level < TsunamiLevel::advisory) continue;
    for (const CodeName& area : item.areas) {
      said.code = area.code;
      said.name = area.name;
      comparison.compare(said);
    }
  }
  tsunami.forecasts.insert(tsunami.forecasts.end(), comparison.added.begin(),
                           comparison.added.end());
}

}  // namespace denbun::headline
