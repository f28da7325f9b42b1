// Reads the bounds and the types that a user gives.
#include "cli/selection.hpp"

#include <algorithm>
#include <array>
#include <string>
#include <utility>

#include "model/types.hpp"
#include "support/system_time.hpp"
#include "support/text.hpp"

namespace denbun::cli {
namespace {

std::optional<Time> start_of_day(std::string_view date) {
  return parse_time(text::concat({date, "T00:00:00+09:00"}));
}

}  // namespace

bool Selection::takes(const Header& header) const {
  const bool is_too_old = since && header.sent_time < *since;
  const bool has_type = types.empty() || types.contains(header.type);
  return has_type && !is_too_old && !is_too_new(header);
}

std::optional<Time> read_since(std::string_view written) {
  const std::optional<Time> start = start_of_day(written);
  return start ? start : parse_time(written);
}

std::optional<Time> read_until(std::string_view written) {
  const std::optional<Time> start = start_of_day(written);
  if (!start) return parse_time(written);
  const Time end = *start + std::chrono::days{1} - Time::duration{1};
  const Time now = system_time();
  const bool is_today = *start <= now && now <= end;
  return is_today ? now : end;
}

std::set<TelegramType> types_named(std::string_view written) {
  using enum TelegramType;
  // Retired codes, and one that shares its title with another.
  constexpr auto others =
      std::to_array<std::pair<std::string_view, TelegramType>>({{"VXSE40", eew_warning},
                                                                {"VXSE41", eew_forecast},
                                                                {"VTSE40", tsunami_warning},
                                                                {"VTSE50", tsunami_information},
                                                                {"VYSE52", nankai_commentary}});
  if (written.empty()) return {};
  const auto begins = [](std::string_view whole, std::string_view start) {
    return text::equals_ignoring_case(whole.substr(0, start.size()), start);
  };
  std::set<TelegramType> types;
  // The digits of VFSVii are those of a sea area.
  if (begins(written, "VFSV")) types.insert(volcano_marine_warning);
  for (const auto& [code, type] : others) {
    if (text::equals_ignoring_case(code, written)) types.insert(type);
  }
  for (const TypeInfo& info : all_types()) {
    if (begins(info.code, written)) types.insert(info.type);
  }
  return types;
}

}  // namespace denbun::cli
