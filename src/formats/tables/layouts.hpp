// The tables that there are: their columns, and the rows that one telegram gives each.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/codes.hpp>
#include <denbun/telegram.hpp>

namespace denbun::tables {

/// What a telegram offers a table.
struct Offer {
  std::vector<std::string> rows;  ///< The cells of each, as `Cells` writes them.
  /// Of an event's information units, one gives the rows: that of the highest rank, and then the
  /// newest.
  int rank = 0;
  std::string max_intensity = {};  ///< For the earthquakes, where another unit may give it.
  int intensity_rank = 0;
};

struct Layout {
  std::string_view name;
  std::string_view types;    ///< The codes of the telegrams that it reads.
  std::string_view columns;  ///< Of an offer's rows.
  /// Empty if the telegram does not speak of the table's subject, and so replaces nothing.
  std::optional<Offer> (*read)(const Telegram& telegram, const CodeTables& codes);
  bool adds_max_intensity = false;
  bool keeps_types_apart = false;  ///< Each type of telegram gives rows of its own.
};

std::span<const Layout> layouts();

}  // namespace denbun::tables
