// Collects a page's lines, facts and tables, and colours them.
#include "show/page.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "support/text.hpp"
#include "wording/choice.hpp"

namespace denbun::show {

std::string Page::places() const {
  std::vector<std::string> names;
  names.reserve(style_.places.size());
  for (const Place& place : style_.places) {
    const std::string limit = wording::limit_of(place, *this);
    names.push_back(place_name(place) + (limit.empty() ? "" : " (" + limit + ')'));
  }
  return joined(names, say("、", "; "));
}

std::string Page::clock(const std::optional<Time>& time) {
  return time ? date_time(*time).substr(11) : "";
}

std::string Page::day_clock(const std::optional<Time>& time) {
  return time ? date_time(*time).substr(5, 11) : "";
}

void Page::line(std::string_view text, Tone tone) {
  write_rows(std::exchange(facts_, {}));
  lines_.push_back({text::printable(text), tone});
}

void Page::fact(std::string_view japanese, std::string_view english, std::string value, Tone tone) {
  if (!value.empty()) facts_.push_back({{say(japanese, english), std::move(value)}, tone});
}

void Page::table(Row heading, const std::vector<TonedRow>& rows) {
  if (rows.empty()) return;
  for (std::size_t i = 0; i < heading.size(); ++i) {
    const bool is_used = std::ranges::any_of(
        rows, [&](const TonedRow& row) { return i < row.cells.size() && !row.cells[i].empty(); });
    if (!is_used) heading[i].clear();
  }
  std::vector<TonedRow> all = {{std::move(heading), Tone::strong}};
  all.insert(all.end(), rows.begin(), rows.end());
  line("");
  write_rows(all);
}

void Page::paragraph(const std::optional<std::string>& text) {
  if (!text || text::trim(*text).empty()) return;
  line("");
  for (const std::string_view part : text::split(text::trim(*text), '\n'))
    line(text::trim(part).empty() ? "" : "  " + std::string(part));
}

std::vector<TonedLine> Page::take_lines() {
  write_rows(std::exchange(facts_, {}));
  return std::exchange(lines_, {});
}

std::string Page::take() {
  // A terminal's escape sequence for each `Tone`.
  constexpr std::array codes = {"", "\x1b[1m", "\x1b[33m", "\x1b[1;31m", "\x1b[1;7m"};
  std::string out;
  for (const auto& [safe, tone] : take_lines()) {
    std::string written = tone == Tone::banner ? "*** " + safe + " ***" : safe;
    const bool is_coloured = style_.has_colour && tone != Tone::plain;
    if (is_coloured)
      written = text::concat({codes.at(static_cast<std::size_t>(tone)), written, "\x1b[0m"});
    out += written + '\n';
  }
  return out;
}

void Page::write_rows(const std::vector<TonedRow>& rows) {
  std::vector<Row> cells;
  cells.reserve(rows.size());
  for (const TonedRow& row : rows) cells.push_back(row.cells);
  const std::vector<std::string> lines = align(std::move(cells), style_.width_of);
  for (std::size_t i = 0; i < lines.size(); ++i) lines_.push_back({"  " + lines[i], rows[i].tone});
}

}  // namespace denbun::show
