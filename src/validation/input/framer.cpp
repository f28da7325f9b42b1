// Finds where the first piece of a stream ends.

#include "input/framer.hpp"

#include <algorithm>

#include "input/encoding.hpp"
#include "input/gzip.hpp"
#include "input/identify.hpp"
#include "input/starts.hpp"
#include "support/text.hpp"

namespace denbun::input {
namespace {

using markup::Ending;
using markup::Kind;
using markup::Token;

/// Where `aa bb nn yymmddhhmmss ` begins, if `before` ends with it.
std::optional<std::size_t> code_header_ending(std::string_view before) {
  constexpr std::size_t most_spaces = 8;
  std::size_t at = before.size();
  for (const std::size_t digits : {12U, 2U, 2U, 2U}) {
    const std::size_t end = at;
    while (at > 0 && end - at < most_spaces && text::is_space(before[at - 1])) --at;
    const bool has_space = at < end;
    const bool has_digits = at >= digits && text::is_digits(before.substr(at - digits, digits));
    if (!has_space || !has_digits) return std::nullopt;
    at -= digits;
  }
  return at;
}

/// The offset of the next thing inside XML that could end the telegram or begin another, or one
/// near the end: `Rep`, `<?`, `<!`, or the `C` of a code telegram's header. The inner loop has no
/// branch, so that it becomes vector code.
std::size_t next_of_interest(std::string_view text, std::size_t from) {
  constexpr std::size_t block = 32;
  for (; from + block + 2 <= text.size(); from += block) {
    unsigned char found = 0;
    for (std::size_t i = from; i < from + block; ++i) {
      const auto is = [&](std::size_t offset, char c) {
        return static_cast<unsigned char>(text[i + offset] == c);
      };
      const auto is_blank = static_cast<unsigned char>(text::is_space_or_control(text[i]));
      found |= static_cast<unsigned char>((is(0, 'R') & is(1, 'e') & is(2, 'p')) |
                                          (is(0, '<') & (is(1, '?') | is(1, '!'))) |
                                          (is_blank & is(1, 'C')));
    }
    if (found != 0) break;
  }
  return from;
}

/// Whether `parse` will find a telegram behind this text.
bool is_heading(std::string_view before) {
  constexpr std::size_t longest_heading = 512;
  if (before.size() > longest_heading || is_gzip(before)) return false;
  const bool has_markup_or_binary = skip_blank(before).find_first_of({"<\0", 2}) != before.npos;
  if (has_markup_or_binary || wide_encoding(text::concat({before, "text"}))) return false;
  const Content content = identify(before).content;
  return content == Content::empty || content == Content::other;
}

/// Whether the XML that follows belongs to this text. A DOCTYPE stays with its root, to be refused.
bool leads_to_xml(std::string_view before) {
  const std::size_t first_markup = std::min(before.find('<'), before.size());
  if (!is_heading(before.substr(0, first_markup))) return false;
  std::string_view rest = skip_comments(before.substr(first_markup));
  if (rest.empty()) return true;
  Token token = markup::first_token(rest);
  if (token.kind == Kind::declaration) {
    const std::size_t closer = rest.find('>');  // Even a broken declaration is the root's own.
    if (closer == rest.npos) return false;
    rest = skip_comments(rest.substr(closer + 1));
    if (rest.empty()) return true;
    token = markup::first_token(rest);
  }
  return token.kind == Kind::doctype && token.local_name() == "Report";
}

/// A declaration that is cut off after `<?x`, `<?xm` or `<?xml` reads as an instruction, which the
/// next declaration closes. This gives the code telegram that stands between the two.
std::optional<std::size_t> code_after_cut_declaration(const Token& token) {
  const std::string_view letters = token.name.substr(0, token.name.find_first_of("0123456789"));
  if (token.kind != Kind::instruction || !std::string_view("xml").starts_with(letters))
    return std::nullopt;
  const std::size_t code = find_code_start(token.bytes, 0);
  if (code == token.bytes.npos || !text::contains(token.bytes.substr(code), "<?xml"))
    return std::nullopt;
  return code;
}

bool begins_kana_or_kanji(char c) {
  const auto byte = static_cast<unsigned char>(c);
  return byte >= 0xE3 && byte <= 0xE9;
}

}  // namespace

std::optional<std::size_t> Framer::find_end(std::string_view text, bool is_last) {
  bool goes_on = true;
  while (goes_on && !end_ && at_ < text.size()) {
    if (state_ == State::root) {
      goes_on = step_in_root(text);
    } else {
      goes_on = step_outside(text);
    }
  }
  if (!end_ && is_last) end_ = suspect_.value_or(text.size());
  return end_;
}

void Framer::forget(std::size_t size) {
  at_ -= std::min(at_, size);
  searched_ -= std::min(searched_, size);
  if (suspect_) *suspect_ -= size;
  swallowed_.reset();
  is_headless_ = true;
}

/// Anything may stand between telegrams, so only comments and instructions are taken as XML here.
bool Framer::step_outside(std::string_view text) {
  const Token token = markup::first_token(text.substr(at_));
  if (token.kind == Kind::text) {
    pass_text_outside(text, at_ + token.bytes.size());
    return true;
  }
  if (token.kind == Kind::comment || token.kind == Kind::instruction)
    return pass_markup(text, token);
  if (token.kind != Kind::cdata && !token.has_whole_name()) return false;

  const bool is_root =
      token.is_tag() && token.kind != Kind::end_tag && token.local_name() == "Report";
  if (is_root || token.kind == Kind::declaration) meet_xml_start(text, is_root);
  if (!is_root) ++at_;
  return true;
}

void Framer::pass_text_outside(std::string_view text, std::size_t end) {
  for (; at_ < end && !end_; ++at_) {
    if (text[at_] == '=') {
      const bool ends_headless_code =
          state_ == State::outside && text.substr(0, at_).ends_with("9999");
      if (state_ == State::code || ends_headless_code) end_ = at_ + 1;
    } else if (text[at_] == 'C') {
      const std::optional<std::size_t> start = code_header_ending(text.substr(0, at_));
      if (start) meet_code_start(text, *start, at_);
    }
  }
}

void Framer::meet_xml_start(std::string_view text, bool is_root) {
  const bool may_begin = state_ == State::outside || (state_ == State::prolog && is_root);
  if (may_begin && !is_headless_ && leads_to_xml(text.substr(0, at_))) {
    state_ = is_root ? State::root : State::prolog;
  } else {
    end_ = at_;
  }
}

void Framer::meet_code_start(std::string_view text, std::size_t start, std::size_t after_header) {
  const bool may_begin =
      state_ == State::outside && !is_headless_ && is_heading(text.substr(0, start));
  const bool is_own =
      may_begin && identify(text::concat({text.substr(0, after_header), "C11 NCN"})).start == start;
  if (is_own || (start == 0 && !is_headless_)) {
    state_ = State::code;
  } else {
    end_ = start;
  }
}

bool Framer::step_in_root(std::string_view text) {
  if (!suspect_) {
    // Skip to the last tag before anything that matters, which is much quicker than scanning each.
    const std::string_view skipped = text.substr(at_, next_of_interest(text, at_) - at_);
    const std::size_t last_tag = skipped.rfind('<');
    if (last_tag != text.npos) at_ += last_tag;
  }
  const Token token = markup::first_token(text.substr(at_));
  if (token.kind == Kind::text) {
    search(text, at_, at_ + token.bytes.size());
    at_ += token.bytes.size();
    return true;
  }
  if (token.kind == Kind::declaration) {  // XML allows none inside an element.
    end_ = suspect_.value_or(at_);
    return true;
  }
  // An end tag clears a suspect even before it is whole. Otherwise XML that is cut off inside that
  // tag would give its quotation out as a telegram.
  const bool closes_around_suspect =
      token.kind == Kind::end_tag && open_reports_ == 1 && opened_since_suspect_ == 0;
  if (closes_around_suspect && suspect_ < at_) suspect_.reset();
  const std::size_t start = at_;
  if (!pass_markup(text, token)) return false;
  const bool is_report = token.is_tag() && token.local_name() == "Report";
  const bool opens_nested_report = is_report && token.kind == Kind::start_tag && open_reports_ > 0;
  if (opens_nested_report && !suspect_) suspect_at(start);
  if (token.is_tag()) meet_tag(text, token);
  return true;
}

bool Framer::pass_markup(std::string_view text, const Token& token) {
  const std::size_t end = at_ + token.bytes.size();
  if (searched_ <= at_) is_after_suspect_code_ = false;
  const bool may_hold_own_closer =
      token.kind == Kind::cdata && text::contains(token.content, "<![CDATA[");
  if (!token.is_closed() || may_hold_own_closer) search(text, at_ + 1, end);
  if (token.ending == Ending::open) return false;

  if (suspect_ > at_ && token.is_closed()) {
    if (may_hold_own_closer && !swallowed_) swallowed_ = suspect_;
    suspect_.reset();
  }
  const bool is_cut_comment = token.kind == Kind::comment && !token.is_closed();
  if (suspect_ && (is_cut_comment || state_ != State::root)) end_ = suspect_;
  if (state_ != State::root && !end_) {
    if (const std::optional<std::size_t> code = code_after_cut_declaration(token))
      end_ = at_ + *code;
  }
  at_ = end;
  return true;
}

/// `at_` is just past the tag.
void Framer::meet_tag(std::string_view text, const Token& tag) {
  const bool is_report = tag.local_name() == "Report";
  if (!is_report) {
    if (!suspect_ || open_reports_ != 1 || !tag.is_closed()) return;
    if (tag.kind == Kind::start_tag) ++opened_since_suspect_;
    if (tag.kind == Kind::end_tag && opened_since_suspect_ > 0) --opened_since_suspect_;
    return;
  }
  if (tag.kind == Kind::start_tag) ++open_reports_;
  if (tag.kind == Kind::end_tag && open_reports_ > 0) --open_reports_;
  if (open_reports_ > 0) return;
  if (swallowed_ && !markup::has_matching_tags(text.substr(0, at_))) suspect_ = swallowed_;
  end_ = suspect_.value_or(at_);
  if (!suspect_) state_ = State::after_root;
}

/// Looks for the start of a telegram in text or in markup that has not closed.
void Framer::search(std::string_view text, std::size_t from, std::size_t end) {
  searched_ = std::max(searched_, from);
  for (; searched_ < end; ++searched_) {
    const char c = text[searched_];
    if (suspect_) {
      search_past_suspect(text);
    } else if (c == 'C') {
      suspect_at(code_header_ending(text.substr(0, searched_)));
    } else if (c == '<') {
      const Match match = match_xml_start(text.substr(searched_));
      if (match == Match::maybe) return;
      if (match == Match::yes) suspect_at(searched_);
    }
  }
}

/// If a drill's prose goes on after a code telegram's end, that telegram was a quotation.
void Framer::search_past_suspect(std::string_view text) {
  const char c = text[searched_];
  if (c == '=' || c == '<') {
    const bool suspects_code = text::is_digit(text[*suspect_]);
    is_after_suspect_code_ = suspects_code && text.substr(0, searched_ + 1).ends_with("9999=");
  } else if (is_after_suspect_code_ && begins_kana_or_kanji(c)) {
    if (!is_drill_) is_drill_ = is_drill(text);
    if (*is_drill_) suspect_.reset();
  }
}

void Framer::suspect_at(std::optional<std::size_t> start) {
  suspect_ = start;
  opened_since_suspect_ = 0;
  is_after_suspect_code_ = false;
}

}  // namespace denbun::input
