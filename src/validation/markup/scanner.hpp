// Finds where XML's tags, comments and other tokens begin and end. Whatever reads XML without
// Xerces asks here. It judges no characters, so that any encoding that extends ASCII will do.

#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string_view>

#include "support/text.hpp"

namespace denbun::markup {

enum class Kind {
  text,
  start_tag,
  empty_tag,
  end_tag,
  comment,
  cdata,
  instruction,
  declaration,
  doctype
};

enum class Ending {
  closed,
  open,    ///< The input ends inside it, so more input may yet close it.
  broken,  ///< It stops at a byte that XML does not allow there.
};

struct Token {
  Kind kind = Kind::text;
  Ending ending = Ending::closed;
  std::string_view bytes;         ///< Never empty.
  std::string_view name = {};     ///< Of a tag, an instruction or a DOCTYPE, with its prefix.
  std::string_view content = {};  ///< Between the name, or the opener, and the closer.
  std::string_view prefix = {};   ///< Of the name, without its colon.

  [[nodiscard]] bool is_closed() const { return ending == Ending::closed; }
  [[nodiscard]] bool is_tag() const {
    return kind == Kind::start_tag || kind == Kind::empty_tag || kind == Kind::end_tag;
  }
  [[nodiscard]] std::string_view local_name() const {
    return name.substr(prefix.empty() ? 0 : prefix.size() + 1);
  }

  /// False while more input could make the name longer.
  [[nodiscard]] bool has_whole_name() const {
    return ending != Ending::open ||
           (!name.empty() && name.data() + name.size() < bytes.data() + bytes.size());
  }
};

/// An attribute as it is written, with its references unresolved.
struct RawAttribute {
  std::string_view name;
  std::string_view value;
};

/// What `text` begins with, as far as its opener tells. An empty tag is a start tag here, and the
/// declaration an instruction.
Kind kind_of(std::string_view text);

/// The token that `text`, which is not empty, begins with.
Token first_token(std::string_view text);

/// Past the white space, comments and processing instructions that XML allows around the root (XML
/// 1.0, 2.8: Misc).
std::string_view skip_misc(std::string_view text);

/// Whether every end tag of `xml` names the element that is open.
bool has_matching_tags(std::string_view xml);

// The steps for tags follow. They are inline, since the fast validator spends most of its time in
// them.

constexpr bool begins_name(char c) {
  return text::is_letter(c) || c == '_' || static_cast<unsigned char>(c) >= 0x80;
}

inline constexpr std::array<bool, 256> name_bytes = [] {
  std::array<bool, 256> set{};
  for (std::size_t byte = 0; byte < set.size(); ++byte) {
    const auto c = static_cast<char>(byte);
    set[byte] = begins_name(c) || text::is_digit(c) || c == '-' || c == '.';
  }
  return set;
}();

/// Removes `wanted` from the start of `rest`. False if it is not there.
inline bool take(std::string_view& rest, char wanted) {
  if (rest.empty() || rest[0] != wanted) return false;
  rest.remove_prefix(1);
  return true;
}

inline void take_space(std::string_view& rest) {
  while (!rest.empty() && text::is_space(rest[0])) rest.remove_prefix(1);
}

/// A name up to any colon. Empty if `rest` begins with none.
inline std::string_view take_simple_name(std::string_view& rest) {
  if (rest.empty() || !begins_name(rest[0])) return {};
  std::size_t size = 1;
  while (size < rest.size() && name_bytes[static_cast<unsigned char>(rest[size])]) ++size;
  const std::string_view name(rest.data(), size);
  rest.remove_prefix(size);
  return name;
}

/// A token of this kind, with the name that `rest` begins with.
inline Token take_named(Kind kind, std::string_view& rest) {
  Token token{kind, Ending::closed, {}, take_simple_name(rest)};
  if (token.name.empty() || !rest.starts_with(':')) return token;
  token.prefix = token.name;
  rest.remove_prefix(1);
  take_simple_name(rest);
  token.name = {token.prefix.data(), rest.data()};
  return token;
}

/// Takes `name="value"`. If that is not there, `rest` is left at the byte that does not fit.
inline std::optional<RawAttribute> take_attribute(std::string_view& rest) {
  const std::string_view name = take_named(Kind::text, rest).name;
  take_space(rest);
  if (name.empty()) return std::nullopt;
  if (!take(rest, '=')) return std::nullopt;
  take_space(rest);
  const char quote = rest.starts_with('"') ? '"' : '\'';
  if (!take(rest, quote)) return std::nullopt;
  std::size_t size = 0;
  while (size < rest.size() && rest[size] != quote && rest[size] != '<') ++size;
  const std::string_view value(rest.data(), size);
  rest.remove_prefix(size);
  if (!take(rest, quote)) return std::nullopt;
  return RawAttribute{name, value};
}

/// Takes the attributes that follow a name, and gives each to `visit`. False if one is not whole.
template <class Visit>
bool take_attributes(std::string_view& rest, const Visit& visit) {
  while (!rest.empty() && text::is_space(rest[0])) {
    take_space(rest);
    if (rest.empty() || !begins_name(rest[0])) break;
    const std::optional<RawAttribute> attribute = take_attribute(rest);
    if (!attribute) return false;
    visit(*attribute);
  }
  return true;
}

/// Ends `token`, which began with `text` and has been read up to `rest`. If it is sound so far,
/// `closer` must follow.
inline void finish(Token& token, std::string_view text, std::string_view rest, bool is_sound,
                   std::string_view closer) {
  for (const char wanted : closer) {
    if (is_sound) is_sound = take(rest, wanted);
  }
  token.bytes = {text.data(), text.size() - rest.size()};
  if (!is_sound) token.ending = rest.empty() ? Ending::open : Ending::broken;
}

/// The start tag or empty tag that `text` begins with. `visit` gets each attribute.
template <class Visit>
[[gnu::always_inline]] inline Token start_tag(std::string_view text, const Visit& visit) {
  std::string_view rest(text.data() + 1, text.size() - 1);
  Token token = take_named(Kind::start_tag, rest);
  const char* const after_name = rest.data();
  bool is_sound = !token.name.empty();
  if (is_sound && !rest.starts_with('>')) is_sound = take_attributes(rest, visit);
  token.content = {after_name, rest.data()};
  if (is_sound && rest.starts_with('/')) {
    token.kind = Kind::empty_tag;
    rest.remove_prefix(1);
  }
  finish(token, text, rest, is_sound, ">");
  return token;
}

}  // namespace denbun::markup
