// Joins the parts of a code telegram that was too long to be sent in one.
#include "input/part_joiner.hpp"

#include <functional>
#include <map>

#include "input/identify.hpp"
#include "support/text.hpp"

namespace denbun::input {
namespace {

/// The event id (`ND…`) and the serial (`NC…`), which tell one report from the next.
std::string report_of(std::string_view telegram) {
  const std::vector<std::string_view> words = text::words(telegram.substr(0, 120));
  for (std::size_t i = 0; i + 1 < words.size(); ++i) {
    if (words[i].starts_with("ND") && words[i + 1].starts_with("NC"))
      return text::concat({words[i], words[i + 1]});
  }
  return "";
}

}  // namespace

void PartJoiner::join(std::string& bytes) {
  constexpr std::size_t most_remembered = 128;
  constexpr std::size_t longest_part = 16384;  // The line takes 3,800 characters.
  const Identity identity = identify(bytes);
  if (identity.content != Content::code_telegram || bytes.size() > longest_part) return;
  const std::string_view own = std::string_view(bytes).substr(identity.start);
  std::optional<PartLabel> label = part_label(own);
  if (!label) return;
  if (recent_.size() == most_remembered) recent_.pop_front();
  const Part& newest =
      recent_.emplace_back(Part{std::move(*label), report_of(own), std::string(own)});

  std::map<int, std::string_view, std::greater<>> parts;
  for (const Part& part : recent_) {
    if (part.label.header != newest.label.header) continue;
    const bool both_name_a_report = !part.report.empty() && !newest.report.empty();
    if (both_name_a_report && part.report != newest.report) continue;
    // Of two copies of a part, one that has its end mark wins.
    std::string_view& kept = parts[part.label.left];
    if (part.text.ends_with('=') || !kept.ends_with('=')) kept = part.text;
  }
  if (parts.size() == 1) return;
  bytes.clear();
  for (const auto& [left, part] : parts) bytes += part;
}

}  // namespace denbun::input
