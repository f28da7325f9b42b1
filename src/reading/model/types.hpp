// The telegram types, and the families of those that share a body.
#pragma once

#include <span>
#include <string_view>

#include <denbun/header.hpp>

namespace denbun {

/// Types that share a body in the model.
enum class Family {
  none,
  eew,
  earthquake,
  long_period,
  activity,
  counts,
  notice,
  advisory,
  tsunami,
  volcano,
  ash_warning
};

struct TypeInfo {
  TelegramType type = TelegramType::unknown;
  std::string_view code;
  std::string_view title;  ///< `Control/Title`
  Family family = Family::none;
  std::string_view info_kind;

  /// Whether the body is in the volcanology namespace.
  [[nodiscard]] bool is_volcanic() const {
    return code.starts_with("VF") || type == TelegramType::volcano_notice;
  }
};

constexpr bool is_ash_forecast(TelegramType type) {
  return type >= TelegramType::ash_forecast_scheduled &&
         type <= TelegramType::ash_forecast_detailed;
}

const TypeInfo& type_info(TelegramType type);

/// A type has one row for each of its titles.
std::span<const TypeInfo> all_types();

/// Whether what it says may outlast the tracker's retention.
inline bool can_stand(TelegramType type) {
  const Family family = type_info(type).family;
  return family == Family::tsunami || family == Family::ash_warning || family == Family::advisory ||
         type == TelegramType::volcano_warning || type == TelegramType::volcano_commentary ||
         type == TelegramType::volcano_marine_warning;
}

/// Whether it is real, a drill or a test (manual I.(i) 3). A delivery test is a test, whatever its
/// status says.
inline Status status_of(const Header& header) {
  if (header.is_real()) return Status::normal;
  return header.status == Status::drill ? Status::drill : Status::test;
}

/// The unknown type for a title that is not listed.
const TypeInfo& type_with_title(std::string_view control_title);

}  // namespace denbun
