// Makes a source's reports.

#include "follow/sources/outbox.hpp"

namespace denbun::follow {

std::string Outbox::mark(const std::string& name) const {
  const auto found = marks_.find(name);
  return found == marks_.end() ? "" : found->second;
}

void Outbox::remember(Progress progress) {
  std::erase_if(progress.marks, [&](const auto& each) { return mark(each.first) == each.second; });
  for (const auto& [name, value] : progress.marks) marks_[name] = value;
  if (progress.entries.empty() && progress.marks.empty()) return;
  add(Report::Kind::progress).progress = std::move(progress);
}

Report& Outbox::deliver(Entry entry, Piece telegram) {
  Report& report = add(Report::Kind::telegram, std::move(telegram.bytes));
  report.failed_checksum = telegram.failed_checksum;
  report.read(options_);
  if (!has_error(report.result.diagnostics)) entry.is_done = true;
  if (entry.is_done && !entry.id.empty()) report.progress.entries.push_back(entry);
  report.entry = std::move(entry);
  return report;
}

void Outbox::warn(std::string cause) { add(Report::Kind::warning, std::move(cause)); }

void Outbox::tell_gap(std::string cause) { add(Report::Kind::gap, std::move(cause)); }

void Outbox::tell_loss(std::string cause, Time issued) {
  add(Report::Kind::gap, std::move(cause)).lost_at = issued;
}

void Outbox::tell_health(const SourceHealth& health) {
  if (health == health_) return;
  health_ = health;
  add(Report::Kind::health).health = health;
}

Report& Outbox::add(Report::Kind kind, std::string text) {
  return reports_.emplace_back(Report{kind, source_, std::move(text)});
}

}  // namespace denbun::follow
