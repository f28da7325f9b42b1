// The fast validator's place in a document. It passes only characters that XML allows, and counts
// lines and columns as Xerces does.

#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "xml/characters.hpp"
#include "xml/tree.hpp"

namespace denbun::xml {

class Cursor {
 public:
  /// What a stretch of characters was.
  enum class Passed { plain, needs_decoding, forbidden };

  Cursor(std::string_view xml, Position start)
      : xml_(xml), line_(start.line), before_line_(0 - start.column) {}

  [[nodiscard]] Position position() const { return {line_, at_ - before_line_}; }
  [[nodiscard]] bool is_at_end() const { return at_ == xml_.size(); }
  [[nodiscard]] std::string_view rest() const { return {xml_.data() + at_, xml_.size() - at_}; }

  /// For bytes that are known to be ASCII without a line break.
  void jump(std::size_t size) { at_ += size; }

  /// Passes `wanted` if it comes next. It is ASCII without a line break.
  bool take(std::string_view wanted) {
    if (!rest().starts_with(wanted)) return false;
    jump(wanted.size());
    return true;
  }

  void skip_space() {
    std::size_t at = at_;  // A local stays in a register.
    for (; at < xml_.size() && text::is_space_or_control(xml_[at]); ++at) {
      if (xml_[at] == ' ') continue;
      if (!text::is_space(xml_[at])) break;
      count_line_break(at);
    }
    at_ = at;
  }

  /// Passes a token that the scanner has found here.
  Passed pass(std::string_view token) { return pass_to(at_ + token.size(), in_markup); }

  /// Text up to the next `<`. It lies in the input unless it had to be decoded.
  std::optional<std::string_view> take_text(Tree& tree) {
    const char* const start = rest().data();
    const Passed passed = pass_to(xml_.size(), in_text);
    if (passed == Passed::forbidden) return std::nullopt;
    const std::string_view raw(start, rest().data());
    if (passed == Passed::plain) return raw;
    return decoded(raw, Within::text, tree);
  }

  static std::optional<std::string_view> decoded(std::string_view raw, Within within, Tree& tree) {
    std::string plain;
    if (!decode(raw, within, plain)) return std::nullopt;
    return tree.copy(plain);
  }

 private:
  using ByteSet = std::array<bool, 256>;

  /// Printable ASCII, but for `special`.
  static constexpr auto plain_bytes = [](std::string_view special) {
    ByteSet set{};
    for (char c = ' '; c < 0x7F; ++c)
      set[static_cast<std::size_t>(c)] = !text::contains(special, {&c, 1});
    return set;
  };
  static constexpr ByteSet in_markup = plain_bytes("&");
  static constexpr ByteSet in_text = plain_bytes("<&]\n");

  /// Stops early at a `<` that is not in `plain`.
  [[gnu::always_inline]] Passed pass_to(std::size_t end, const ByteSet& plain) {
    Passed passed = Passed::plain;
    std::size_t at = at_;
    while (at < end) {
      const auto byte = static_cast<unsigned char>(xml_[at]);
      if (plain[byte]) {
        ++at;
      } else if (byte >= 0x80) {
        const std::size_t size = size_of_wide_character(at);
        if (size == 0) return Passed::forbidden;
        at += size;
        before_line_ += size == 4 ? 2 : size - 1;  // Xerces' columns are UTF-16 units.
      } else if (byte == '<') {
        break;
      } else if (byte < ' ' && !text::is_space(xml_[at])) {
        return Passed::forbidden;
      } else {
        const bool is_kept_as_it_is = byte == '\n' && &plain == &in_text;
        // Decoding also refuses what is not well formed.
        if (!is_kept_as_it_is) passed = Passed::needs_decoding;
        count_line_break(at);
        ++at;
      }
    }
    at_ = at;
    return passed;
  }

  void count_line_break(std::size_t at) {
    const bool is_lone_return = xml_[at] == '\r' && !xml_.substr(at).starts_with("\r\n");
    if (xml_[at] != '\n' && !is_lone_return) return;
    ++line_;
    before_line_ = at;
  }

  [[nodiscard]] std::size_t size_of_wide_character(std::size_t at) const {
    const std::string_view from(xml_.data() + at, xml_.size() - at);
    const auto byte = [&](std::size_t index) { return static_cast<unsigned char>(from[index]); };
    const bool is_kana_or_kanji = from.size() >= 3 && byte(0) >= 0xE3 && byte(0) <= 0xE9 &&
                                  byte(1) >> 6U == 2 && byte(2) >> 6U == 2;
    return is_kana_or_kanji ? 3 : size_of_other(from);
  }

  /// 0 also for the two that XML forbids, and for the line ends of XML 1.1, which Xerces counts in
  /// its own way.
  static std::size_t size_of_other(std::string_view from) {
    for (const std::string_view odd : {"\uFFFE", "\uFFFF", "\xC2\x85", "\u2028"}) {
      if (from.starts_with(odd)) return 0;
    }
    return text::character_size(from);
  }

  std::string_view xml_;
  std::size_t at_ = 0;
  std::size_t line_;
  std::size_t before_line_;  // The offset that column 0 would have, were each character one byte.
};

}  // namespace denbun::xml
