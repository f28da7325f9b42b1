// What the comparisons of a headline with each kind of body share.

#pragma once

#include <string>
#include <string_view>
#include <unordered_map>
#include <vector>

#include <denbun/telegram.hpp>

namespace denbun::headline {

/// The areas at which the headline was the graver.
using Raised = std::vector<std::string>;

/// Finds a body's entries by name or by code, since either may be lost. The entries must stay where
/// they are.
template <class Area>
class Listed {
 public:
  void add(Area& area) { add(area.code, area.name, area); }

  void add(const std::string& code, const std::string& name, Area& area) {
    if (!code.empty()) areas_.emplace(code, &area);
    if (!name.empty()) areas_.emplace(name, &area);
  }

  [[nodiscard]] Area* find(const CodeName& area) const {
    auto found = areas_.find(area.name);
    if (found == areas_.end()) found = areas_.find(area.code);
    return found == areas_.end() ? nullptr : found->second;
  }

 private:
  std::unordered_map<std::string_view, Area*> areas_;
};

void raise(Eew& eew, const Telegram& telegram, Raised& raised);
void raise(Advisory& advisory, const Telegram& telegram, Raised& raised);
void raise(Tsunami& tsunami, const Telegram& telegram, Raised& raised);
void raise(EarthquakeReport& report, const Telegram& telegram, Raised& raised);
void raise(LongPeriodReport& report, const Telegram& telegram, Raised& raised);
void raise(VolcanoReport& report, const Telegram& telegram, Raised& raised);
void raise(AshWarning& warning, const Telegram& telegram, Raised& raised);

}  // namespace denbun::headline
