#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>

#include "xml/markup.hpp"
#include "xml/tree.hpp"

namespace denbun::xml {

/// The lexical half of the accept path: walks plain UTF-8 XML, and counts lines and columns as Xerces does.
class Cursor {
 public:
  Cursor(std::string_view xml, Position start) : xml_(xml), line_(start.line), before_line_(0 - start.column) {}

  [[nodiscard]] Position position() const { return {line_, at_ - before_line_}; }
  [[nodiscard]] bool is_at_end() const { return at_ == xml_.size(); }
  [[nodiscard]] std::string_view rest() const { return {xml_.data() + at_, xml_.size() - at_}; }

  /// `wanted` is ASCII without a line break.
  bool take(std::string_view wanted) {
    if (!rest().starts_with(wanted)) return false;
    at_ += wanted.size();
    return true;
  }

  /// Whether there was any.
  bool skip_space() {
    const std::size_t start = at_;
    for (; !is_at_end() && text::is_space_or_control(xml_[at_]) && text::is_space(xml_[at_]); ++at_) count_line_break();
    return at_ > start;
  }

  /// An ASCII name up to any colon; empty if there is none.
  std::string_view take_name() {
    const std::size_t start = at_;
    if (!is_at_end() && begins_name(xml_[at_])) at_ = end_of_run(in_name);
    return {xml_.data() + start, at_ - start};
  }

  /// Text up to the next `<`, or an attribute's value up to its quote, which is not taken. It lies in the input unless
  /// it had to be decoded.
  std::optional<std::string_view> take_data(char closer, Tree& tree) {
    const std::size_t start = at_;
    bool needs_decoding = false;
    while ((at_ = end_of_run(in_data)) < xml_.size()) {
      const char c = xml_[at_];
      if (c == closer) {
        const std::string_view raw(xml_.data() + start, at_ - start);
        return needs_decoding ? decoded(raw, closer == '<' ? Within::text : Within::attribute, tree) : raw;
      }
      if (static_cast<unsigned char>(c) >= 0x80) {
        if (!take_wide_character()) return std::nullopt;
        continue;
      }
      needs_decoding |= c != '\n' || closer != '<';  // Decoding also refuses what is not well formed.
      count_line_break();
      ++at_;
    }
    return std::nullopt;
  }

  /// The rest of a comment, after its `<!--`.
  bool skip_comment() {
    while (!is_at_end() && !rest().starts_with("--")) {
      const auto byte = static_cast<unsigned char>(xml_[at_]);
      if (byte >= 0x80) {
        if (!take_wide_character()) return false;
      } else if (!skip_space()) {
        if (byte < ' ') return false;
        ++at_;
      }
    }
    return take("-->");
  }

 private:
  using ByteSet = std::array<bool, 256>;

  static constexpr auto byte_set = [](auto has) {
    ByteSet set{};
    for (char c = ' '; c < 0x7F; ++c) set[static_cast<std::size_t>(c)] = has(c);
    return set;
  };
  static constexpr ByteSet in_name = byte_set(continues_name);
  static constexpr ByteSet in_data = byte_set([](char c) { return !text::contains("<&]\"'", {&c, 1}); });

  [[nodiscard]] std::size_t end_of_run(const ByteSet& set) const {
    std::size_t end = at_;
    while (end < xml_.size() && set[static_cast<unsigned char>(xml_[end])]) ++end;
    return end;
  }

  void count_line_break() {
    if (xml_[at_] != '\n' && (xml_[at_] != '\r' || rest().starts_with("\r\n"))) return;
    ++line_;
    before_line_ = at_;
  }

  bool take_wide_character() {
    const std::string_view from = rest();
    const auto byte = [&](std::size_t index) { return static_cast<unsigned char>(from[index]); };
    const bool is_kana_or_kanji =
        from.size() >= 3 && byte(0) >= 0xE3 && byte(0) <= 0xE9 && byte(1) >> 6U == 2 && byte(2) >> 6U == 2;
    const std::size_t size = is_kana_or_kanji ? 3 : size_of_other(from);
    if (size == 0) return false;
    at_ += size;
    before_line_ += size == 4 ? 2 : size - 1;  // Xerces' columns are UTF-16 units.
    return true;
  }

  /// 0 also for the two that XML forbids, and for the line ends of XML 1.1, which Xerces counts in its own way.
  static std::size_t size_of_other(std::string_view from) {
    for (const std::string_view odd : {"\uFFFE", "\uFFFF", "\xC2\x85", "\u2028"}) {
      if (from.starts_with(odd)) return 0;
    }
    return text::character_size(from);
  }

  static std::optional<std::string_view> decoded(std::string_view raw, Within within, Tree& tree) {
    std::string plain;
    return decode(raw, within, plain) ? std::optional(tree.copy(plain)) : std::nullopt;
  }

  std::string_view xml_;
  std::size_t at_ = 0;
  std::size_t line_;
  std::size_t before_line_;  // The offset that column 0 would have, were each character one byte.
};

}  // namespace denbun::xml
