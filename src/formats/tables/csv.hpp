// Writes cells of CSV (RFC 4180) that a spreadsheet cannot take for formulas.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include <denbun/coordinate.hpp>
#include <denbun/values.hpp>

namespace denbun::tables {

/// Some cells of a row, each followed by a comma. What is unknown is an empty cell.
class Cells {
 public:
  Cells& text(std::string_view value);
  Cells& number(std::optional<double> value);
  Cells& number(const std::optional<Decimal>& value);
  Cells& time(std::optional<Time> value);
  Cells& flag(bool value);
  /// Two cells: the code, then the name.
  Cells& named(std::string_view code, std::string_view name) { return text(code).text(name); }
  /// Two cells: the latitude, then the longitude.
  Cells& position(const std::optional<Point>& point);

  [[nodiscard]] const std::string& written() const { return written_; }

 private:
  Cells& plain(std::string_view value);

  std::string written_;
};

}  // namespace denbun::tables
