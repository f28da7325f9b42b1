// Finds the telegram before each one in its information unit.
#include <denbun/series.hpp>

#include "series/name.hpp"
#include "series/rules.hpp"

namespace denbun {

std::vector<Diagnostic> SeriesChecker::add(const Telegram& telegram) {
  const Header& header = telegram.header;
  if (header.sent_time >= next_clearing_) {
    const Time oldest = header.sent_time - std::chrono::days{60};
    std::erase_if(last_, [&](const auto& entry) {
      const Header& held = entry.second->header;
      return held.sent_time < oldest && held.type != TelegramType::volcano_warning;
    });
    next_clearing_ = header.sent_time + std::chrono::days{1};
  }

  // A code telegram and its XML twin are two series.
  const std::string series = text::concat({series_of(header), to_string(header.format), "\n"});
  std::shared_ptr<const Telegram> before;
  for (const std::string& id : header.event_ids) {
    const auto held = last_.find(series + id);
    if (held == last_.end()) continue;
    if (before == nullptr || held->second->header.sent_time > before->header.sent_time)
      before = held->second;
  }
  if (before != nullptr && before->header.digest == header.digest) return {};

  Findings findings(Limits{}.max_diagnostics);
  if (before != nullptr) series::apply(*before, telegram, findings);
  const auto kept = std::make_shared<const Telegram>(telegram);
  for (const std::string& id : header.event_ids) last_[series + id] = kept;
  return findings.take();
}

}  // namespace denbun
