// Finds where the first piece of a stream ends: a telegram, or what stands before one.
//
// XML may quote a telegram in a text, an attribute, a comment or CDATA. XML that is cut off and
// followed by a telegram looks the same at first. So a start that lies inside open XML is only a
// suspect. It is cleared when the XML closes around it, and the stream is cut there only when the
// XML proves to be broken.

#pragma once

#include <cstddef>
#include <optional>
#include <string_view>

#include "markup/scanner.hpp"

namespace denbun::input {

class Framer {
 public:
  /// The size of the piece, once `text` shows it. Each call's text begins with that of the call
  /// before.
  std::optional<std::size_t> find_end(std::string_view text, bool is_last);

  /// The first start of a telegram in XML that has not closed around it.
  [[nodiscard]] std::optional<std::size_t> suspect() const { return suspect_; }

  [[nodiscard]] bool is_code() const { return state_ == State::code; }
  [[nodiscard]] bool is_xml() const {
    return state_ == State::prolog || state_ == State::root || has_closed_root();
  }
  [[nodiscard]] bool has_closed_root() const { return state_ == State::after_root; }

  /// The first `size` bytes, none of them a suspect's, have been taken away. The piece is too large
  /// to keep.
  void forget(std::size_t size);

 private:
  enum class State { outside, code, prolog, root, after_root };

  /// Each returns false if it needs more text.
  bool step_outside(std::string_view text);
  bool step_in_root(std::string_view text);
  bool pass_markup(std::string_view text, const markup::Token& token);

  void pass_text_outside(std::string_view text, std::size_t end);
  void meet_xml_start(std::string_view text, bool is_root);
  void meet_code_start(std::string_view text, std::size_t start, std::size_t after_header);
  void meet_tag(std::string_view text, const markup::Token& tag);
  void search(std::string_view text, std::size_t from, std::size_t end);
  void search_past_suspect(std::string_view text);
  void suspect_at(std::optional<std::size_t> start);

  State state_ = State::outside;
  std::size_t at_ = 0;        // Of the next token.
  std::size_t searched_ = 0;  // For suspects, up to here.
  std::optional<std::size_t> end_;
  bool is_headless_ = false;  // `forget` has taken the start of the piece away.
  std::size_t open_reports_ = 0;

  std::optional<std::size_t> suspect_;
  std::size_t opened_since_suspect_ = 0;
  bool is_after_suspect_code_ = false;  // Past its `9999=`, and still in the same text.
  std::optional<bool> is_drill_;
  // A start in a CDATA section that a later one may have closed.
  std::optional<std::size_t> swallowed_;
};

}  // namespace denbun::input
