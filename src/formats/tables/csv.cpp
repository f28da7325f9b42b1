// Quotes every text, and disarms one that begins as a formula does.
#include "tables/csv.hpp"

#include <algorithm>
#include <array>

#include "support/text.hpp"

namespace denbun::tables {
namespace {

/// A Japanese Excel takes the full-width signs too.
bool begins_as_formula(std::string_view value) {
  constexpr auto signs =
      std::to_array<std::string_view>({"=", "+", "-", "@", "＝", "＋", "－", "＠"});
  const std::string_view trimmed = text::trim(value);
  return std::ranges::any_of(signs,
                             [&](std::string_view sign) { return trimmed.starts_with(sign); });
}

}  // namespace

Cells& Cells::plain(std::string_view value) {
  written_ += value;
  written_ += ',';
  return *this;
}

Cells& Cells::text(std::string_view value) {
  if (value.empty()) return plain("");
  written_ += begins_as_formula(value) ? "\"'" : "\"";
  for (const char c : value) {
    if (c == '"') written_ += c;
    written_ += c;
  }
  return plain("\"");
}

Cells& Cells::number(std::optional<double> value) {
  return plain(value ? text::format_number(*value) : "");
}

Cells& Cells::number(const std::optional<Decimal>& value) {
  return plain(value ? text::format_number(value->value) : "");
}

Cells& Cells::time(std::optional<Time> value) { return plain(value ? to_jst_string(*value) : ""); }

Cells& Cells::flag(bool value) { return plain(value ? "true" : "false"); }

Cells& Cells::position(const std::optional<Point>& point) {
  if (!point) return plain("").plain("");
  return number(point->latitude).number(point->longitude);
}

}  // namespace denbun::tables
