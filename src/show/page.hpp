#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "show/show.hpp"
#include "show/table.hpp"

namespace denbun::show {

enum class Tone { plain, strong, caution, danger, banner };

struct TonedRow {
  Row cells;
  Tone tone = Tone::plain;
};

struct TonedLine {
  std::string text;
  Tone tone = Tone::plain;
};

/// The text of one telegram as it is built up. All that is written passes through `text::printable`.
class Page {
 public:
  explicit Page(const Style& style) : style_(style) {}

  [[nodiscard]] bool is_english() const { return style_.is_english; }

  [[nodiscard]] std::string say(std::string_view japanese, std::string_view english) const {
    return std::string(is_english() ? english : japanese);
  }

  [[nodiscard]] bool lists_all() const { return style_.lists_all; }
  [[nodiscard]] const CodeTables& codes() const { return *style_.codes; }

  /// The chosen places, or nothing.
  [[nodiscard]] std::string places() const;

  /// A short word or unit of JMA's, in English if that is asked for and known.
  [[nodiscard]] std::string word(std::string_view japanese) const;

  /// The English name if it is asked for and known, and the telegram's words agree with the code; else the telegram's
  /// own; else the code.
  [[nodiscard]] std::string name(std::string_view table, const std::string& code, const std::string& japanese) const;

  template <class Named>
  [[nodiscard]] std::string name(std::string_view table, const Named& named) const {
    return name(table, named.code, named.name);
  }

  /// `2024-01-01 16:10:08`, in Japan time.
  static std::string date_time(Time time);

  /// `16:10:08`, or nothing.
  static std::string clock(const std::optional<Time>& time);

  /// `01-01 16:10`, or nothing.
  static std::string day_clock(const std::optional<Time>& time);

  void line(std::string_view text, Tone tone = Tone::plain);
  void banner(std::string_view text) { line(text, Tone::banner); }

  /// A labelled value. Those that follow one another line up.
  void fact(std::string_view japanese, std::string_view english, std::string value, Tone tone = Tone::plain);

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

/// The parts that are not empty, joined.
std::string joined(const std::vector<std::string>& parts, std::string_view separator = "  ");

}  // namespace denbun::show
