// Keeps a telegram's diagnostics within their limit.
#include "support/findings.hpp"

#include <algorithm>
#include <cassert>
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

std::string limit_message(std::size_t limit, std::string_view what) {
  return text::concat({"the limit of ", std::to_string(limit), " ", what, " is passed"});
}

void Findings::add(Severity severity, std::string_view id, Position position, std::string_view path,
                   std::string_view message) {
  constexpr std::size_t longest = 1000;  // Xerces quotes a bad value whole.
  if (!is_full(severity)) {
    if (listed_.size() >= limit_) {
      // An error takes the place of the last warning.
      const auto last_warning = std::ranges::find(listed_.rbegin(), listed_.rend(),
                                                  Severity::warning, &Diagnostic::severity);
      assert(last_warning != listed_.rend());
      listed_.erase(std::next(last_warning).base());
    }
    listed_.push_back({severity, std::string(id), position.line, position.column,
                       text::printable(path.substr(0, longest)),
                       text::printable(message.substr(0, longest))});
  }
  std::size_t& count = severity == Severity::error ? errors_ : warnings_;
  ++count;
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
  const std::size_t left_out = errors_ + warnings_ - listed_.size();
  if (left_out > 0) {
    const Severity severity = errors_ > limit_ ? Severity::error : Severity::warning;
    const std::string message = std::to_string(left_out) +
                                " more diagnostics are not listed; the limit is " +
                                std::to_string(limit_);
    listed_.push_back({severity, "limit.diagnostics", 1, 1, "", message});
  }
  return std::move(listed_);
}

}  // namespace denbun
