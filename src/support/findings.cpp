#include "support/findings.hpp"

#include <algorithm>
#include <string>

#include <denbun/telegram.hpp>

#include "support/text.hpp"

namespace denbun {

Position Position::after(std::string_view passed) const {
  const std::size_t last_break = passed.rfind('\n');
  if (last_break == passed.npos) return {line, column + text::count_characters(passed)};
  return {line + text::count_line_breaks(passed),
          1 + text::count_characters(passed.substr(last_break + 1))};
}

void Findings::add(Severity severity, std::string_view id, Position position, std::string_view path,
                   std::string_view message) {
  constexpr std::size_t longest = 1000;  // Xerces quotes a bad value whole.
  if (!is_full(severity)) {
    if (listed_.size() >= limit_) {
      const auto last_warning = std::ranges::find(listed_.rbegin(), listed_.rend(),
                                                  Severity::warning, &Diagnostic::severity);
      listed_.erase(std::next(last_warning).base());
    }
    listed_.push_back({severity, std::string(id), position.line, position.column,
                       text::printable(path.substr(0, longest)),
                       text::printable(message.substr(0, longest))});
  }
  ++(severity == Severity::error ? errors_ : warnings_);
}

std::vector<Damage> Findings::damage() const {
  std::vector<Damage> losses;
  for (const Diagnostic& diagnostic : listed_) {
    if (diagnostic.severity == Severity::error) losses.push_back({diagnostic.path, diagnostic.id});
  }
  if (has_error() && is_full(Severity::error)) losses.push_back({"", "limit.diagnostics"});
  return losses;
}

std::vector<Diagnostic> Findings::take() {
  if (const std::size_t left_out = errors_ + warnings_ - listed_.size(); left_out > 0) {
    listed_.push_back(
        {errors_ > limit_ ? Severity::error : Severity::warning, "limit.diagnostics", 1, 1, "",
         std::to_string(left_out) + " more diagnostics are not listed; the limit is " +
             std::to_string(limit_)});
  }
  return std::move(listed_);
}

}  // namespace denbun
