// A page of text for a terminal.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "show/show.hpp"
#include "show/table.hpp"
#include "wording/speaker.hpp"

namespace denbun::show {

using wording::date_time;
using wording::joined;

enum class Tone { plain, strong, caution, danger, banner };

struct TonedRow {
  Row cells;
  Tone tone = Tone::plain;
};

struct TonedLine {
  std::string text;
  Tone tone = Tone::plain;
};

/// The text of one telegram as it is built up. All that is written passes through
/// `text::printable`.
class Page : public wording::Speaker {
 public:
  explicit Page(const Style& style) : Speaker(style.language, style.codes), style_(style) {}

  [[nodiscard]] bool lists_all() const { return style_.lists_all; }

  /// The chosen places, or nothing.
  [[nodiscard]] std::string places() const;

  /// `16:10:08`, or nothing.
  static std::string clock(const std::optional<Time>& time);

  /// `01-01 16:10`, or nothing.
  static std::string day_clock(const std::optional<Time>& time);

  void line(std::string_view text, Tone tone = Tone::plain);
  void banner(std::string_view text) { line(text, Tone::banner); }

  /// A labelled value. Those that follow one another line up.
  void fact(std::string_view japanese, std::string_view english, std::string value,
            Tone tone = Tone::plain);

  /// Nothing is written if there are no rows.
  void table(Row heading, const std::vector<TonedRow>& rows);

  void paragraph(const std::optional<std::string>& text);

  std::string take();
  /// Instead of `take`, for another layout.
  std::vector<TonedLine> take_lines();

 private:
  void write_rows(const std::vector<TonedRow>& rows);

  const Style& style_;
  std::vector<TonedRow> facts_;
  std::vector<TonedLine> lines_;
};

}  // namespace denbun::show
