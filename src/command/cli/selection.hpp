// `--since`, `--until` and `--type`: which telegrams a command takes.
#pragma once

#include <optional>
#include <set>
#include <string_view>

#include <denbun/header.hpp>

namespace denbun::cli {

struct Selection {
  std::optional<Time> since;  ///< Both bounds are included.
  std::optional<Time> until;
  std::set<TelegramType> types;  ///< None means all.

  [[nodiscard]] bool takes_all() const { return !since && !until && types.empty(); }
  [[nodiscard]] bool is_too_new(const Header& header) const {
    return until && header.sent_time > *until;
  }
  [[nodiscard]] bool takes(const Header& header) const;
};

/// ISO 8601 with a zone, or a date, which stands for the start of that day in Japan.
std::optional<Time> read_since(std::string_view written);
/// Likewise, but a date stands for the end of its day, or for now if that day is today.
std::optional<Time> read_until(std::string_view written);

/// The types that a code such as VXSE53 names, or the start of one. None if it names none.
std::set<TelegramType> types_named(std::string_view written);

}  // namespace denbun::cli
