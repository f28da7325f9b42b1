// Decodes a saved sheet, and cuts it into rows and cells.
#include "code_tables/sheet.hpp"

#include <algorithm>

#include "input/encoding.hpp"
#include "support/text.hpp"

namespace denbun::sheet {
namespace {

std::optional<std::string> decoded(std::string_view bytes, Findings& findings) {
  const std::optional<std::string_view> wide = input::wide_encoding(bytes);
  const std::optional<std::size_t> invalid = text::find_invalid_utf8(bytes);
  if (!wide && !invalid) return std::string(bytes);
  // Damaged UTF-8 may pass for Shift_JIS. Whole characters before the damage give it away.
  const auto is_high = [](char c) { return static_cast<unsigned char>(c) >= 0x80; };
  const bool began_as_utf8 =
      !wide && std::ranges::count_if(bytes.substr(0, *invalid), is_high) >= 6;
  const std::optional<input::Conversion> converted =
      input::to_utf8(bytes, wide.value_or("Shift_JIS"));
  if (converted && converted->is_whole && !began_as_utf8) return converted->utf8;
  findings.error("codes.encoding", Position{}.after(bytes.substr(0, invalid.value_or(0))),
                 "the bytes here are not UTF-8, UTF-16 or Shift_JIS; save the table as UTF-8");
  return std::nullopt;
}

/// The size of the quoted text that begins `rest`, with its quotation marks; 0 if there is none.
std::size_t quoted_size(std::string_view rest, std::string_view ends) {
  if (!rest.starts_with('"')) return 0;
  std::size_t quote = rest.find('"', 1);
  while (quote != rest.npos && rest.substr(quote).starts_with("\"\""))
    quote = rest.find('"', quote + 2);
  if (quote == rest.npos) return 0;
  const bool ends_cell =
      quote + 1 == rest.size() || text::contains(ends, rest.substr(quote + 1, 1));
  return ends_cell ? quote + 1 : 0;
}

/// Takes one cell off `rest`, and leaves what ends it.
std::string take_cell(std::string_view& rest, char separator) {
  const std::string ends = {separator, '\r', '\n'};
  const std::size_t quoted = quoted_size(rest, ends);
  const std::size_t size = quoted > 0 ? quoted : std::min(rest.find_first_of(ends), rest.size());
  std::string_view written = quoted > 0 ? rest.substr(1, size - 2) : rest.substr(0, size);
  rest.remove_prefix(size);
  std::string cell;
  while (!written.empty()) {
    cell += text::is_space(written[0]) ? ' ' : written[0];
    written.remove_prefix(quoted > 0 && written.starts_with("\"\"") ? 2 : 1);
  }
  return std::string(text::trim(cell));
}

std::vector<std::string> take_cells(std::string_view& rest, char separator) {
  std::vector<std::string> cells = {take_cell(rest, separator)};
  while (rest.starts_with(separator)) {
    rest.remove_prefix(1);
    cells.push_back(take_cell(rest, separator));
  }
  // A spreadsheet pads each row to the widest.
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  return cells;
}

}  // namespace

std::optional<std::vector<Row>> read(std::string_view bytes, Findings& findings) {
  const std::optional<std::string> utf8 = decoded(bytes, findings);
  if (!utf8) return std::nullopt;
  std::string_view rest = *utf8;
  if (rest.starts_with(text::byte_order_mark)) rest.remove_prefix(text::byte_order_mark.size());

  std::vector<Row> rows;
  char separator = '\t';
  std::size_t line = 1;
  while (!rest.empty()) {
    const std::string_view before = rest;
    const std::string_view first_line = rest.substr(0, rest.find_first_of("\r\n"));
    if (rows.empty()) separator = text::contains(first_line, "\t") ? '\t' : ',';
    if (first_line.starts_with('#') || first_line.starts_with("\"#")) {
      rest.remove_prefix(first_line.size());
    } else {
      Row row{line, take_cells(rest, separator)};
      if (!row.cells.empty()) rows.push_back(std::move(row));
    }
    line += 1 + static_cast<std::size_t>(
                    std::ranges::count(before.substr(0, before.size() - rest.size()), '\n'));
    rest.remove_prefix(rest.starts_with("\r\n") ? 2 : std::min<std::size_t>(1, rest.size()));
  }
  return rows;
}

}  // namespace denbun::sheet
