#include "show/page.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "support/text.hpp"

namespace denbun::show {

std::string Page::name(std::string_view table, const std::string& code, const std::string& japanese) const {
  if (is_english()) {
    const CodeEntry entry = style_.codes->find(table, code).value_or(CodeEntry{});
    const std::string_view bare = std::string_view(japanese).substr(0, japanese.rfind("＊"));
    if (!entry.english.empty() && (bare.empty() || text::narrowed(bare) == text::narrowed(entry.name)))
      return entry.english;
  }
  if (!japanese.empty()) return japanese;
  const std::string named = style_.codes->find(table, code).value_or(CodeEntry{}).name;
  return !named.empty() ? named : code.empty() ? word("不明") : code;
}

std::string Page::places() const {
  std::vector<std::string> names;
  names.reserve(style_.places.size());
  for (const Place& place : style_.places)
    names.push_back(say(place.name, place.english.empty() ? place.name : place.english));
  return joined(names, say("、", "; "));
}

std::string Page::word(std::string_view japanese) const {
  constexpr auto words =
      std::to_array<std::pair<std::string_view, std::string_view>>({{"不明", "unknown"},
                                                                    {"追加", "added"},
                                                                    {"更新", "updated"},
                                                                    {"上方修正", "raised"},
                                                                    {"下方修正", "lowered"},
                                                                    {"上昇中", "rising"},
                                                                    {"雲に入る", "into cloud"},
                                                                    {"以上", "or more"},
                                                                    {"噴煙なし", "no plume"},
                                                                    {"なし", "none"},
                                                                    {"ノット", "knots"},
                                                                    {"度", "degrees"},
                                                                    {"流向不明", "direction unknown"},
                                                                    {"あり", "yes"}});
  if (!is_english()) return std::string(japanese);
  if (const auto* found = std::ranges::find_if(words, [&](const auto& pair) { return pair.first == japanese; });
      found != words.end())
    return std::string(found->second);
  // Depths of ash: 累積火山灰量３ｃｍ以上.
  constexpr std::string_view depth = "累積火山灰量";
  if (japanese.starts_with(depth)) japanese.remove_prefix(depth.size());
  const std::size_t bound = std::min(japanese.find("以上"), japanese.find("未満"));
  const std::string size = text::narrowed(japanese.substr(0, bound));
  if (bound == japanese.npos || bound + 6 != japanese.size()) return text::narrowed(japanese);
  return japanese.ends_with("以上") ? size + " or more" : "under " + size;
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
  lines_.push_back({text::printable(text), tone});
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

std::vector<TonedLine> Page::take_lines() {
  write_rows(std::exchange(facts_, {}));
  return std::exchange(lines_, {});
}

std::string Page::take() {
  constexpr std::array codes = {"", "\x1b[1m", "\x1b[33m", "\x1b[1;31m", "\x1b[1;7m"};
  std::string out;
  for (const auto& [safe, tone] : take_lines()) {
    const bool is_coloured = style_.has_colour && tone != Tone::plain;
    const bool is_banner = tone == Tone::banner;
    out += text::concat({is_coloured ? codes.at(static_cast<std::size_t>(tone)) : "", is_banner ? "*** " : "", safe,
                         is_banner ? " ***" : "", is_coloured ? "\x1b[0m\n" : "\n"});
  }
  return out;
}

void Page::write_rows(const std::vector<TonedRow>& rows) {
  std::vector<Row> cells;
  cells.reserve(rows.size());
  for (const TonedRow& row : rows) cells.push_back(row.cells);
  const std::vector<std::string> lines = align(std::move(cells));
  for (std::size_t i = 0; i < lines.size(); ++i) lines_.push_back({"  " + lines[i], rows[i].tone});
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string out;
  for (const std::string& part : parts) {
    if (!part.empty()) out.append(out.empty() ? "" : separator).append(part);
  }
  return out;
}

}  // namespace denbun::show
