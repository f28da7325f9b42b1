// Lists the warned regions of an early warning.
#include <denbun/eew.hpp>

#include <set>

#include "code_tables/areas.hpp"

namespace denbun {

std::vector<EewRegion> Eew::warned() const {
  const auto key_of = [](const auto& area) {
    const std::string_view code = AreaTable::regions().code_of(area.code, area.name);
    return code.empty() ? std::string_view(area.name) : code;
  };
  std::set<std::string_view> unseen;
  for (const WarnedArea& area : warned_regions) unseen.insert(key_of(area));
  std::vector<EewRegion> all;
  for (const EewRegion& region : regions) {
    const bool is_listed = unseen.erase(key_of(region)) > 0;
    if (is_listed || region.is_warning()) all.push_back(region);
  }
  for (const WarnedArea& area : warned_regions) {
    const bool lacks_forecast = unseen.erase(key_of(area)) > 0;
    if (!lacks_forecast) continue;
    EewRegion& region = all.emplace_back();
    region.code = area.code;
    region.name = area.name;
  }
  for (EewRegion& region : all) region.level = EewLevel::warning;
  return all;
}

}  // namespace denbun
