// Follows a stream's changes between UTF-8, UTF-16 and UTF-32.
#include "input/narrower.hpp"

#include <algorithm>
#include <utility>

#include "input/encoding.hpp"
#include "input/identify.hpp"
#include "markup/declaration.hpp"
#include "support/text.hpp"
#include "support/unicode.hpp"

namespace denbun::input {

void Narrower::convert(std::string_view bytes, bool is_last, std::string& out) {
  // Taken out of `held_`, which would otherwise keep the memory of a whole block.
  std::string joined = std::exchange(held_, {});
  if (!joined.empty()) joined += bytes;
  std::string_view rest = joined.empty() ? bytes : joined;
  if (is_at_start_ && (rest.size() >= 4 || is_last)) {
    // A wide file may begin with a heading.
    if (const auto wide = wide_encoding(rest))
      width_ = {text::contains(*wide, "32") ? 4U : 2U, wide->ends_with("BE")};
    is_at_start_ = false;
  }
  bool goes_on = !is_at_start_;
  while (goes_on) {
    if (stretches_.empty() || stretches_.back().width != width_)
      stretches_.push_back({written_, width_});
    const std::size_t size = out.size();
    if (width_.bytes == 1) {
      goes_on = pass_narrow(rest, is_last, out);
    } else {
      goes_on = convert_wide(rest, is_last, out);
    }
    written_ += out.size() - size;
  }
  held_ = rest;
  if (!is_last) return;
  held_.clear();
  width_ = {};
  is_at_start_ = true;
}

void Narrower::relabel(std::string& piece, std::uint64_t place) {
  const std::string_view xml =
      skip_comments(std::string_view(piece).substr(std::min(piece.find('<'), piece.size())));
  place += piece.size() - xml.size();
  while (stretches_.size() > 1 && stretches_[1].place <= place) stretches_.pop_front();
  if (stretches_.empty() || stretches_[0].width.bytes == 1) return;

  const Width width = stretches_[0].width;
  const std::string wide =
      text::concat({width.bytes == 2 ? "UTF-16" : "UTF-32", width.is_big_endian ? "BE" : "LE"});
  const std::optional<markup::Declaration> declaration = markup::read_declaration(xml);
  if (!declaration || !names_wide_encoding(declaration->encoding, wide)) return;
  const auto label = static_cast<std::size_t>(declaration->encoding.data() - piece.data());
  const std::size_t size = declaration->encoding.size() + 1;  // With its closing quote.
  std::string replacement = std::string("UTF-8") + piece[label + size - 1];
  replacement.resize(size, ' ');  // Columns stay as they were.
  piece.replace(label, size, replacement);
}

bool Narrower::pass_narrow(std::string_view& rest, bool is_last, std::string& out) {
  constexpr std::size_t before_first_zero = 3;  // A byte-order mark and a letter.
  WidthMatch found;
  std::size_t size = 0;
  std::size_t zero = 0;  // The offset of the next zero byte. Wide text has one near its start.
  for (; size < rest.size(); ++size) {
    if (size >= zero) zero = std::min(rest.find('\0', size), rest.size());
    size = std::max(size, zero - std::min(zero, before_first_zero));
    const std::string_view from = rest.substr(size);
    found = match_any_start(from, Width{});
    if (found.match == Match::yes || (found.match == Match::maybe && !is_last)) break;
  }
  out += rest.substr(0, size);
  rest.remove_prefix(size);
  if (found.match == Match::yes) width_ = found.width;
  return found.match == Match::yes;
}

/// If a telegram of another width begins within the next code unit, moves `rest` to it and takes on
/// its width. `maybe` means that more bytes must be awaited.
Match Narrower::switch_width(std::string_view& rest, bool may_wait) {
  // ASCII in one byte order reads as ASCII in the other, a byte further on. So a start in the
  // present width, here or at the next character, wins.
  Match own = match_start(rest, width_);
  if (width_.unit(rest) < 0x80) own = std::max(own, match_start(rest.substr(width_.bytes), width_));
  if (own == Match::yes) return Match::no;

  for (std::size_t offset = 0; offset < width_.bytes; ++offset) {
    const std::optional<Width> except = offset == 0 ? std::optional(width_) : std::nullopt;
    const WidthMatch other = match_any_start(rest.substr(offset), except);
    if (other.match == Match::maybe && may_wait) return Match::maybe;
    if (other.match != Match::yes) continue;
    if (own == Match::maybe && may_wait) return Match::maybe;
    rest.remove_prefix(offset);
    width_ = other.width;
    return Match::yes;
  }
  return Match::no;
}

bool Narrower::convert_wide(std::string_view& rest, bool is_last, std::string& out) {
  constexpr char32_t past_unicode = 0x110000;  // It gives invalid UTF-8, which the reader reports.
  const std::size_t size = width_.bytes;
  const bool ends_with_whole_unit = rest.size() >= size && rest.size() % size == 0;
  const char32_t last = ends_with_whole_unit ? width_.unit(rest.substr(rest.size() - size)) : 0;
  const bool may_end_telegram = last == '>' || last == '=';
  const bool may_wait = !is_last && !may_end_telegram;

  while (rest.size() >= size) {
    const Match switched = switch_width(rest, may_wait);
    if (switched != Match::no) return switched == Match::yes;

    char32_t code = width_.unit(rest);
    if (size == 2 && text::is_high_surrogate(code)) {
      const bool has_next_unit = rest.size() >= 2 * size;
      if (!has_next_unit && !is_last) return false;
      const char32_t next = has_next_unit ? width_.unit(rest.substr(size)) : 0;
      if (text::is_low_surrogate(next)) {
        code = text::join_surrogates(code, next);
        rest.remove_prefix(size);
      }
    }
    text::append_utf8(out, std::min(code, past_unicode));
    rest.remove_prefix(size);
  }
  return false;
}

}  // namespace denbun::input
