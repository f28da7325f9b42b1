// Cuts a stream's text into pieces.

#include "input/cutter.hpp"

#include <algorithm>
#include <cassert>
#include <utility>

#include "input/identify.hpp"
#include "input/starts.hpp"
#include "markup/scanner.hpp"
#include "support/text.hpp"

namespace denbun::input {
namespace {

bool has_telegram_start(std::string_view text) {
  for (std::size_t at = text.find('<'); at != text.npos; at = text.find('<', at + 1)) {
    if (match_xml_start(text.substr(at)) == Match::yes) return true;
  }
  return find_code_start(text, 0) != text.npos;
}

bool has_telegram_end(std::string_view text) {
  return text::contains(text, "9999=") || text::contains(text, "/Report>") ||
         text::contains(text, ":Report>");
}

/// The size of the line breaks and comments before a declaration. In a series, they end the
/// telegram before it.
std::size_t size_of_separator(std::string_view piece) {
  const std::string_view rest = markup::skip_misc(piece);
  const bool must_be_first = rest.starts_with("<?xml") || rest.starts_with(text::byte_order_mark);
  return must_be_first ? piece.size() - rest.size() : 0;
}

}  // namespace

std::string& Cutter::text() {
  buffer_.erase(0, begin_);
  begin_ = 0;
  return buffer_;
}

bool Cutter::is_leftover(std::string_view rest) const {
  if (framing_ == Framing::exact && !follows_code_) return markup::skip_misc(rest).empty();
  return is_framing(skip_comments(rest));
}

std::optional<Piece> Cutter::next(bool is_last) {
  while (!pending().empty()) {
    if (!end_) end_ = find_end(is_last);
    if (!end_) return drop_excess();
    const std::optional<std::size_t> end = with_tail(*end_, is_last);
    if (!end) break;
    const bool is_passed_over = is_dropping_ || is_leftover(pending().substr(0, *end));
    Piece piece = cut(*end);
    if (!is_passed_over) return piece;
  }
  return std::nullopt;
}

std::optional<Cutter::Held> Cutter::held() const {
  if (end_) return Held{pending(), *end_, place_ + *end_, false};
  const std::optional<std::size_t> suspect = framer_.suspect();
  if (!suspect || !has_telegram_end(pending().substr(*suspect))) return std::nullopt;
  return Held{pending(), *suspect, place_ + *suspect};
}

/// The framer sees the text in growing parts, so that it looks no further past a suspect than is
/// needed.
std::optional<std::size_t> Cutter::find_end(bool is_last) {
  constexpr std::size_t first_part = 4096;
  // Each cut at a suspect has the text after it scanned again. A stream of nothing but such cuts
  // would take quadratic time, so past this budget every suspect is cut at.
  constexpr std::size_t most_in_vain = std::size_t{64} << 20U;
  const std::size_t patience = scanned_in_vain_ > most_in_vain ? 0 : max_bytes_;
  if (is_released_) return framer_.suspect();
  while (true) {
    shown_ = std::min(pending().size(), std::max(shown_ * 2, first_part));
    const bool is_all = shown_ == pending().size();
    if (const auto end = framer_.find_end(pending().substr(0, shown_), is_last && is_all))
      return end;
    const std::optional<std::size_t> suspect = framer_.suspect();
    if (suspect && shown_ - *suspect > patience) return suspect;
    if (is_all) return std::nullopt;
  }
}

/// With exact framing, what follows the last root of a stream is part of its document. Empty while
/// that is not known.
std::optional<std::size_t> Cutter::with_tail(std::size_t end, bool is_last) const {
  constexpr std::size_t longest_tail = 65536;
  const bool keeps_tail = framing_ == Framing::exact && framer_.has_closed_root() && !is_dropping_;
  if (!keeps_tail) return end;
  const std::string_view tail = pending().substr(end);
  if (tail.size() > longest_tail || has_telegram_start(tail)) return end;
  if (is_last) return pending().size();
  return is_released_ ? std::optional(end) : std::nullopt;
}

Piece Cutter::cut(std::size_t end) {
  constexpr std::size_t credit_a_byte = 16;
  if (framer_.suspect() == end) scanned_in_vain_ += shown_ - std::min(shown_, end);
  scanned_in_vain_ -= std::min(scanned_in_vain_, end * credit_a_byte);

  const bool is_in_series = place_ > 0 && framer_.is_xml();
  const std::size_t separator = is_in_series ? size_of_separator(pending().substr(0, end)) : 0;
  take(separator);
  Piece piece = take(end - separator);
  follows_code_ = framer_.is_code();
  framer_ = {};
  shown_ = 0;
  end_.reset();
  is_released_ = false;
  is_dropping_ = false;
  return piece;
}

/// A piece that has grown too large comes out once, to be refused. Its rest is dropped.
std::optional<Piece> Cutter::drop_excess() {
  constexpr std::size_t margin = 300;  // The framer may look back this far.
  const std::size_t before_margin = pending().size() - std::min(pending().size(), margin);
  const std::size_t size = std::min(before_margin, framer_.suspect().value_or(before_margin));
  if (size <= (is_dropping_ ? 0 : max_bytes_)) return std::nullopt;
  Piece piece = take(size);
  framer_.forget(size);
  shown_ -= size;
  if (is_dropping_) return std::nullopt;
  is_dropping_ = true;
  return piece;
}

Piece Cutter::take(std::size_t size) {
  assert(size <= pending().size());
  Piece piece{{}, line_};
  // The larger part is moved, and the smaller copied.
  if (begin_ == 0 && size > buffer_.size() / 2) {
    piece.bytes = std::exchange(buffer_, buffer_.substr(size));
    piece.bytes.resize(size);
  } else {
    piece.bytes = buffer_.substr(begin_, size);
    begin_ += size;
  }
  line_ += text::count_line_breaks(piece.bytes);
  place_ += size;
  return piece;
}

}  // namespace denbun::input
