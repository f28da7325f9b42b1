#include "input/narrower.hpp"

#include <algorithm>
#include <utility>

#include "input/encoding.hpp"
#include "input/identify.hpp"
#include "markup/declaration.hpp"
#include "support/text.hpp"

namespace denbun::input {

void Narrower::convert(std::string_view bytes, bool is_last, std::string& out) {
  // Or `held_` would keep the memory of a whole block.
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
    goes_on =
        width_.bytes == 1 ? pass_narrow(rest, is_last, out) : convert_wide(rest, is_last, out);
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
  for (std::size_t zero = 0; size < rest.size(); ++size) {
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

bool Narrower::convert_wide(std::string_view& rest, bool is_last, std::string& out) {
  const std::size_t size = width_.bytes;
  const char32_t last = rest.size() >= size && rest.size() % size == 0
                            ? width_.unit(rest.substr(rest.size() - size))
                            : 0;
  const bool may_wait = !is_last && last != '>' && last != '=';  // The end of a telegram must not.
  while (rest.size() >= size) {
    char32_t code = width_.unit(rest);
    // ASCII in one byte order reads as ASCII in the other, a byte further on.
    const Match own = std::max(match_start(rest, width_),
                               code < 0x80 ? match_start(rest.substr(size), width_) : Match::no);
    for (std::size_t offset = 0; offset < size && own != Match::yes; ++offset) {
      const WidthMatch other =
          match_any_start(rest.substr(offset), offset == 0 ? std::optional(width_) : std::nullopt);
      if (other.match == Match::maybe && may_wait) return false;
      if (other.match != Match::yes) continue;
      if (own == Match::maybe && may_wait) return false;
      rest.remove_prefix(offset);
      width_ = other.width;
      return true;
    }
    const bool is_high_half = size == 2 && code >= 0xD800 && code < 0xDC00;
    if (is_high_half && rest.size() < 4 && !is_last) return false;
    if (const char32_t low = is_high_half && rest.size() >= 4 ? width_.unit(rest.substr(2)) : 0;
        low >= 0xDC00 && low < 0xE000) {
      code = 0x10000 + ((code & 0x3FFU) << 10U) + (low & 0x3FFU);
      rest.remove_prefix(size);
    }
    text::append_utf8(out,
                      // What is no character is no UTF-8 either, and is reported.
                      std::min<char32_t>(code, 0x110000));
    rest.remove_prefix(size);
  }
  return false;
}

}  // namespace denbun::input
