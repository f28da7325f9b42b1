#include <denbun/splitter.hpp>

#include <algorithm>
#include <utility>

#include "input/encoding.hpp"
#include "input/gzip.hpp"
#include "input/identify.hpp"
#include "support/text.hpp"

namespace denbun {
namespace {

/// The furthest that a scan looks back, or ahead.
constexpr std::size_t margin = 300;

bool begins_xml_telegram(std::string_view tag) {
  return tag.starts_with("<?xml ") || input::names_report(tag.substr(1));
}

/// Whether enough of the tag is there to tell its name.
bool is_decidable(std::string_view tag) { return tag.size() >= margin || tag.find_first_of("<>", 1) != tag.npos; }

/// Where `aa bb nn yymmddhhmmss ` begins, if `before` ends with it.
std::optional<std::size_t> code_header_ending(std::string_view before) {
  std::size_t at = before.size();
  for (const std::size_t digits : {12U, 2U, 2U, 2U}) {
    const std::size_t end = at;
    while (at > 0 && end - at < 8 && text::is_space(before[at - 1])) --at;
    if (at == end || at < digits || !text::is_digits(before.substr(at - digits, digits))) return std::nullopt;
    at -= digits;
  }
  return at;
}

/// Such as an error page in JSON: too much, or too unlike a heading, to leave with the telegram that follows.
bool is_foreign(std::string_view heading) {
  constexpr std::size_t longest_heading = 512;
  return heading.ends_with('\n') &&
         (heading.size() > longest_heading || input::identify(heading).content == input::Content::json);
}

/// What may follow a telegram without being another.
bool is_leftover(std::string_view rest) {
  for (rest = text::trim(rest); rest.starts_with("<!--") || (rest.starts_with("<?") && !rest.starts_with("<?xml "));
       rest = text::trim(rest)) {
    const std::string_view closer = rest[1] == '?' ? "?>" : "-->";
    if (!text::contains(rest, closer)) return false;
    rest.remove_prefix(rest.find(closer) + closer.size());
  }
  return input::is_framing(rest);
}

}  // namespace

bool looks_like_telegram(std::string_view head) {
  const std::optional<std::string_view> wide = input::wide_encoding(head);
  const std::optional<input::Conversion> converted = wide ? input::to_utf8(head, *wide) : std::nullopt;
  const input::Content content = input::identify(converted ? converted->utf8 : head).content;
  return content == input::Content::xml_telegram || content == input::Content::code_telegram;
}

void Splitter::feed(std::string_view bytes) {
  buffer_.erase(0, std::exchange(begin_, 0));
  buffer_ += bytes;
}

std::optional<Piece> Splitter::next() {
  while (const std::optional<std::size_t> end = find_end()) {
    Piece piece = take(*end);
    state_ = State::text;
    has_opened_ = false;
    scanned_ = 0;
    if (!std::exchange(is_dropping_, false) && !input::is_framing(piece.bytes)) return piece;
  }
  const std::size_t pending = buffer_.size() - begin_;
  if (is_finished_) {
    const bool is_only_piece = !has_given_;
    Piece piece = take(pending);
    if (is_only_piece || (!is_dropping_ && !is_leftover(piece.bytes))) return piece;
  } else if (pending > margin && pending - margin > (is_dropping_ ? 0 : max_bytes_)) {
    Piece piece = take(pending - margin);
    if (!std::exchange(is_dropping_, true)) return piece;
  }
  return std::nullopt;
}

std::optional<std::size_t> Splitter::find_end() {
  const std::string_view pending = std::string_view(buffer_).substr(begin_);
  if (state_ == State::start) {
    if (pending.size() < 4) return std::nullopt;
    state_ = input::is_gzip(pending) || input::wide_encoding(pending) ? State::opaque : State::text;
  }
  if (state_ == State::text) {
    if (const std::optional<std::size_t> end = scan_text(pending)) return end;
  }
  return state_ == State::xml ? scan_xml(pending) : std::nullopt;
}

/// Headings and code telegrams.
std::optional<std::size_t> Splitter::scan_text(std::string_view pending) {
  for (; scanned_ < pending.size(); ++scanned_) {
    const char c = pending[scanned_];
    const std::string_view before = pending.substr(0, scanned_);
    if (c == '=' && (has_opened_ || before.ends_with("9999"))) return scanned_ + 1;
    if (c == 'C') {
      const std::optional<std::size_t> header = code_header_ending(before);
      if (header && (has_opened_ || is_foreign(before.substr(0, *header))))
        return header;  // The one before was cut off.
      has_opened_ |= header.has_value();
    } else if (c == '<') {
      if (!has_opened_ && is_foreign(before)) return scanned_;
      if (!has_opened_) {
        state_ = State::xml;
        break;
      }
      if (!is_decidable(pending.substr(scanned_)) && !is_finished_) break;
      if (begins_xml_telegram(pending.substr(scanned_))) return scanned_;
    }
  }
  return std::nullopt;
}

std::optional<std::size_t> Splitter::scan_xml(std::string_view pending) {
  while (true) {
    if (!awaited_.empty()) {
      const std::size_t closer = pending.find(awaited_, scanned_);
      if (closer == pending.npos) {
        scanned_ = std::max(scanned_, pending.size() - std::min(pending.size(), awaited_.size()));
        return std::nullopt;
      }
      scanned_ = closer + awaited_.size();
      if (std::exchange(awaited_, "") == ">") return scanned_;
    }
    scanned_ = std::min(pending.find('<', scanned_), pending.size());
    const std::string_view tag = pending.substr(scanned_);
    if (tag.size() < 2 || (!is_finished_ && !is_decidable(tag))) return std::nullopt;

    if (tag[1] == '/') {
      if (input::names_report(tag.substr(2)) || tag.starts_with("</html>")) awaited_ = ">";
    } else if (tag[1] == '!') {
      awaited_ = tag.starts_with("<!--") ? "-->" : tag.starts_with("<![CDATA[") ? "]]>" : "";
    } else if (has_opened_ && begins_xml_telegram(tag) && scanned_ > 0) {
      return scanned_;  // The one before was cut off.
    } else {
      has_opened_ |= tag[1] != '?';
    }
    ++scanned_;
  }
}

Piece Splitter::take(std::size_t size) {
  Piece piece{{}, line_};
  if (begin_ == 0 && size > buffer_.size() / 2) {  // The larger part is moved, and the smaller copied.
    piece.bytes = std::exchange(buffer_, buffer_.substr(size));
    piece.bytes.resize(size);
  } else {
    piece.bytes = buffer_.substr(begin_, size);
    begin_ += size;
  }
  line_ += static_cast<std::size_t>(std::ranges::count(piece.bytes, '\n'));
  scanned_ -= std::min(scanned_, size);
  has_given_ = true;
  return piece;
}

}  // namespace denbun
