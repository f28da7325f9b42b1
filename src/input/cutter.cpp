#include "input/cutter.hpp"

#include <algorithm>
#include <utility>

#include "input/gzip.hpp"
#include "input/identify.hpp"
#include "input/starts.hpp"
#include "support/text.hpp"

namespace denbun::input {
namespace {

/// The furthest that a scan looks back, or ahead.
constexpr std::size_t margin = 300;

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

/// Whether a tag has enough bytes to tell what it is.
bool is_decidable(std::string_view tag, bool is_in_comment) {
  const bool needs_namespace = is_in_comment && match_xml_start(tag) != Match::no && !tag.starts_with("<?") &&
                               find_code_start(tag.substr(0, margin), 0) == tag.npos;
  return tag.size() >= margin || tag.find_first_of(needs_namespace ? "<>" : "<> \t\r\n", 1) != tag.npos;
}

/// The offset of the next thing inside XML that could end the telegram or begin another, or one near the end: `Rep`,
/// `<?`, `<!`, or the `C` of a code telegram's header. The inner loop has no branch, so that it becomes vector code.
std::size_t next_of_interest(std::string_view text, std::size_t from) {
  constexpr std::size_t block = 32;
  for (; from + block + 2 <= text.size(); from += block) {
    unsigned char found = 0;
    for (std::size_t i = from; i < from + block; ++i) {
      const auto is = [&](std::size_t offset, char c) { return static_cast<unsigned char>(text[i + offset] == c); };
      const auto is_blank = static_cast<unsigned char>(text::is_space_or_control(text[i]));
      found |= static_cast<unsigned char>((is(0, 'R') & is(1, 'e') & is(2, 'p')) |
                                          (is(0, '<') & (is(1, '?') | is(1, '!'))) | (is_blank & is(1, 'C')));
    }
    if (found != 0) break;
  }
  return from;
}

/// What follows the comments and processing instructions that `rest` begins with.
std::string_view past_comments(std::string_view rest) {
  for (rest = skip_blank(rest); rest.starts_with("<!--") || (rest.starts_with("<?") && !rest.starts_with("<?xml"));
       rest = skip_blank(rest)) {
    const std::string_view closer = rest[1] == '?' ? "?>" : "-->";
    const std::size_t end = rest.find(closer);
    if (end == rest.npos) break;
    rest.remove_prefix(end + closer.size());
  }
  return rest;
}

/// What may stand between telegrams without being one.
bool is_leftover(std::string_view rest) { return is_framing(past_comments(rest)); }

/// Whether `parse` will find a telegram behind this text.
bool is_heading(std::string_view before) {
  constexpr std::size_t longest_heading = 512;
  if (before.size() > longest_heading || before.find_first_of({"<\0", 2}) != before.npos || is_gzip(before))
    return false;
  const Content content = identify(before).content;
  return content == Content::empty || content == Content::other;
}

/// Whether the root that follows belongs to this text. A DOCTYPE stays with it, to be refused.
bool is_prolog(std::string_view before) {
  const std::size_t first_tag = std::min(before.find('<'), before.size());
  if (!is_heading(before.substr(0, first_tag))) return false;
  std::string_view rest = before.substr(first_tag);
  if (rest.starts_with("<?xml") && text::contains(rest, "?>")) rest.remove_prefix(rest.find("?>") + 2);
  rest = past_comments(rest);
  return rest.empty() || (rest.starts_with("<!DOCTYPE") && names_report(text::trim(rest.substr(9))));
}

/// Whether the markup that comes next closes something, so that the text before it is inside XML that is not cut off.
bool is_quoted(std::string_view rest) {
  rest = rest.substr(0, 8192);
  const std::size_t next = rest.find_first_of("<>");
  return next != rest.npos && (rest.substr(next).starts_with("</") || rest.substr(0, next).ends_with("--") ||
                               rest.substr(0, next).ends_with("]]"));
}

}  // namespace

std::string& Cutter::text() { return buffer_.erase(0, std::exchange(begin_, 0)); }

bool Cutter::is_spent() const { return is_leftover(std::string_view(buffer_).substr(begin_)); }

std::optional<Piece> Cutter::next(bool is_last) {
  while (begin_ < buffer_.size()) {
    const std::size_t pending = buffer_.size() - begin_;
    const std::optional<std::size_t> cut = find_cut(is_last);
    if (!cut && !is_last) {
      if (pending <= margin || pending - margin <= (is_dropping_ ? 0 : max_bytes_)) break;
      Piece piece = take(pending - margin);
      if (!std::exchange(is_dropping_, true)) return piece;
      break;
    }
    Piece piece = take(cut.value_or(pending));
    state_ = State::outside;
    awaited_ = {};
    scanned_ = 0;
    if (!std::exchange(is_dropping_, false) && !is_leftover(piece.bytes)) return piece;
  }
  return std::nullopt;
}

std::optional<std::size_t> Cutter::find_cut(bool is_last) {
  const std::string_view pending = std::string_view(buffer_).substr(begin_);
  for (; scanned_ < pending.size(); ++scanned_) {
    const char c = pending[scanned_];
    if (c != 'C' && (c < '<' || c > '>')) continue;
    if (c == '<' && state_ == State::xml && awaited_.empty())
      scanned_ = pending.rfind('<', next_of_interest(pending, scanned_));
    const std::string_view before(pending.data(), scanned_);
    std::optional<std::size_t> cut;
    if (c == '<') {
      if (!is_last && !is_decidable(pending.substr(scanned_), awaited_.size() > 1)) break;
      cut = at_tag(pending);
    } else if (c == '>' && !awaited_.empty() && pending.substr(0, scanned_ + 1).ends_with(awaited_)) {
      if (std::exchange(awaited_, "") == ">") cut = scanned_ + 1;
    } else if (c == '=' && (state_ == State::code || (state_ == State::outside && before.ends_with("9999")))) {
      cut = scanned_ + 1;
    } else if (const std::optional<std::size_t> start = c == 'C' ? code_header_ending(before) : std::nullopt) {
      cut = at_code_start(pending, *start);
    }
    if (cut) return cut;
  }
  return std::nullopt;
}

std::optional<std::size_t> Cutter::at_tag(std::string_view pending) {
  const std::string_view tag = pending.substr(scanned_);
  if (tag.starts_with("</")) {
    if (awaited_.empty() && state_ == State::xml && names_report(tag.substr(2))) awaited_ = ">";
    return std::nullopt;
  }
  if (tag.starts_with("<!") && awaited_.empty())
    awaited_ = tag.starts_with("<!--") ? "-->" : tag.starts_with("<![CDATA[") ? "]]>" : "";
  if (match_xml_start(tag) != Match::yes) return std::nullopt;
  const bool is_root = tag[1] != '?';
  // A comment may speak of the root, but would not give its namespace.
  if (is_root && awaited_.size() > 1 &&
      !text::contains(tag.substr(0, margin).substr(0, tag.substr(0, margin).find('>')), "jmaxml1"))
    return std::nullopt;
  const std::string_view before = pending.substr(0, scanned_);
  const bool is_own =
      is_root ? state_ <= State::prolog && is_prolog(before) : state_ == State::outside && is_heading(before);
  if (!is_own || is_dropping_) return scanned_;
  state_ = is_root ? State::xml : State::prolog;
  return std::nullopt;
}

std::optional<std::size_t> Cutter::at_code_start(std::string_view pending, std::size_t start) {
  if (state_ != State::code && (state_ != State::outside || !awaited_.empty()) && is_quoted(pending.substr(start)))
    return std::nullopt;
  const bool is_own = state_ == State::outside && !is_dropping_ && is_heading(pending.substr(0, start)) &&
                      identify(text::concat({pending.substr(0, scanned_), "C11 NCN"})).start == start;
  if (!is_own && (start > 0 || is_dropping_)) return start;
  state_ = State::code;
  return std::nullopt;
}

Piece Cutter::take(std::size_t size) {
  Piece piece{{}, line_};
  if (begin_ == 0 && size > buffer_.size() / 2) {  // The larger part is moved, and the smaller copied.
    piece.bytes = std::exchange(buffer_, buffer_.substr(size));
    piece.bytes.resize(size);
  } else {
    piece.bytes = buffer_.substr(begin_, size);
    begin_ += size;
  }
  line_ += text::count_line_breaks(piece.bytes);
  scanned_ -= std::min(scanned_, size);
  return piece;
}

}  // namespace denbun::input
