// The thread that reads the store.

#include "follow/store/reader.hpp"

#include "follow/sources/backlog.hpp"

namespace denbun::follow {

using namespace std::chrono_literals;

StoreReader::StoreReader(const Settings& settings, Inbox& inbox, std::unique_ptr<Store> store,
                         Time since)
    : settings_(settings),
      inbox_(inbox),
      since_(since),
      ending_{std::move(store), {}},
      thread_([this] { work(); }) {}

StoreReader::Ending StoreReader::finish() {
  thread_.join();
  try {
    open();
  } catch (const std::runtime_error&) {
    return {};  // The writer says that nothing was stored.
  }
  return std::move(ending_);
}

void StoreReader::work() {
  for (int failures = 1;; ++failures) {
    Report outcome{Report::Kind::store_read, own_name};
    try {
      open();
      read();
    } catch (const std::exception& failure) {
      outcome.text = failure.what();
      ending_.store.reset();  // The user may put a sound file in its place.
    }
    if (inbox_.is_closed()) return;
    const bool is_read = outcome.text.empty();
    inbox_.put(std::move(outcome));
    if (is_read) return;
    const bool goes_on = inbox_.sleep_until(Clock::now() + back_off(failures, 1s, 5s));
    if (!goes_on) return;
  }
}

void StoreReader::open() {
  if (!ending_.store) ending_.store = std::make_unique<Store>(settings_.store);
}

void StoreReader::read() {
  Store& store = *ending_.store;
  if (store.identity() != identity_) last_number_ = 0;
  identity_ = store.identity();
  store.replay(since_, last_number_, [&](StoredTelegram telegram) {
    if (inbox_.is_closed()) throw StoreFailure("the follower has stopped");
    Report report{Report::Kind::stored_telegram, telegram.source, std::move(telegram.bytes)};
    report.entry.time = telegram.received;
    report.failed_checksum = telegram.failed_checksum;
    report.read(settings_.options);
    inbox_.put(std::move(report));
    last_number_ = telegram.number;
  });
  ending_.stored = store.recall(Backlog::most_remembered);
}

}  // namespace denbun::follow
