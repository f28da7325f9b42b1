// The queue of reports, and the signal to stop.
#include "follow/inbox.hpp"

#include <algorithm>

namespace denbun::follow {

void Inbox::put(Report report) {
  constexpr std::ptrdiff_t most_of_one_source = 8;
  const auto is_stored = [](const Report& any) {
    return any.kind == Report::Kind::stored_telegram;
  };
  const auto has_same_sender = [&](const Report& other) {
    if (is_stored(report)) return is_stored(other);
    return !is_stored(other) && other.source == report.source;
  };
  std::unique_lock lock(mutex_);
  has_room_.wait(lock, [&] {
    return is_closed_ || std::ranges::count_if(reports_, has_same_sender) < most_of_one_source;
  });
  reports_.push_back(std::move(report));
  lock.unlock();
  has_report_.notify_one();
}

void Inbox::put_all(Reports& reports) {
  for (Report& report : reports) put(std::move(report));
  reports.clear();
}

std::optional<Report> Inbox::take(Duration patience) {
  std::unique_lock lock(mutex_);
  if (!has_report_.wait_for(lock, patience, [&] { return !reports_.empty(); })) return std::nullopt;
  Report report = std::move(reports_.front());
  reports_.pop_front();
  has_room_.notify_all();
  return report;
}

void Inbox::close() {
  const std::lock_guard lock(mutex_);
  is_closed_ = true;
  has_room_.notify_all();
  closing_.notify_all();
}

bool Inbox::sleep_until(Clock::time_point end) {
  std::unique_lock lock(mutex_);
  return !closing_.wait_until(lock, end, [&] { return is_closed(); });
}

}  // namespace denbun::follow
