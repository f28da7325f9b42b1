#include "cli/show/page.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "support/text.hpp"

namespace denbun::cli::show {

std::string Page::name(std::string_view table, const std::string& code, const std::string& japanese) const {
  if (is_english()) {
    if (const auto entry = style_.codes->find(table, code); entry && !entry->english.empty()) return entry->english;
  }
  return japanese.empty() ? code : japanese;
}

std::string Page::date_time(Time time) {
  const std::string iso = to_jst_string(time);
  const std::size_t separator = iso.find('T');
  return iso.substr(0, separator) + ' ' + iso.substr(separator + 1, 8);
}

std::string Page::clock(const std::optional<Time>& time) { return time ? date_time(*time).substr(11) : ""; }

std::string Page::day_clock(const std::optional<Time>& time) { return time ? date_time(*time).substr(5, 11) : ""; }

void Page::line(std::string_view text, Tone tone) {
  write_rows(std::exchange(facts_, {}));
  write(text::printable(text), tone);
}

void Page::fact(std::string_view japanese, std::string_view english, std::string value, Tone tone) {
  if (!value.empty()) facts_.push_back({{say(japanese, english), std::move(value)}, tone});
}

void Page::table(Row heading, const std::vector<TonedRow>& rows) {
  if (rows.empty()) return;
  for (std::size_t i = 0; i < heading.size(); ++i) {
    const bool is_used =
        std::ranges::any_of(rows, [&](const TonedRow& row) { return i < row.cells.size() && !row.cells[i].empty(); });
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

std::string Page::take() {
  write_rows(std::exchange(facts_, {}));
  return std::move(out_);
}

void Page::write(std::string_view safe, Tone tone) {
  constexpr std::array codes = {"", "\x1b[1m", "\x1b[33m", "\x1b[1;31m", "\x1b[1;7m"};
  const bool is_coloured = style_.has_colour && tone != Tone::plain;
  out_ += text::concat(
      {is_coloured ? codes.at(static_cast<std::size_t>(tone)) : "", safe, is_coloured ? "\x1b[0m\n" : "\n"});
}

void Page::write_rows(const std::vector<TonedRow>& rows) {
  std::vector<Row> cells;
  cells.reserve(rows.size());
  for (const TonedRow& row : rows) cells.push_back(row.cells);
  const std::vector<std::string> lines = align(std::move(cells));
  for (std::size_t i = 0; i < lines.size(); ++i) write("  " + lines[i], rows[i].tone);
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string out;
  for (const std::string& part : parts) {
    if (!part.empty()) out.append(out.empty() ? "" : separator).append(part);
  }
  return out;
}

}  // namespace denbun::cli::show
