// The store's queue and its thread.

#include "follow/store/writer.hpp"

#include <utility>

namespace denbun::follow {
namespace {

constexpr std::size_t most_queued_bytes = std::size_t{64} << 20U;
constexpr std::size_t reserve_bytes = std::size_t{16} << 20U;  // For what a later start must know.
constexpr Duration between_attempts{1000};
constexpr Duration sign_of_hanging{10'000};

std::size_t size_of(const Record& record) {
  constexpr std::size_t entry_size = 400;
  return sizeof record + record.progress.entries.size() * entry_size +
         (record.telegram ? record.telegram->bytes.size() : 0) +
         (record.change ? record.change->json.size() + record.change->text.size() : 0);
}

/// Empty if it is written. Without a record, it only looks whether the store is still there.
std::string try_to_write(Store& store, const Record* record) {
  try {
    if (record != nullptr) {
      store.write(*record);
    } else {
      store.check_in_place();
    }
    return "";
  } catch (const std::exception& failure) {
    return failure.what();
  }
}

}  // namespace

void StoreWriter::adopt(std::unique_ptr<Store> store) {
  const std::lock_guard lock(mutex_);
  store_ = std::move(store);
  busy_since_ = Clock::now();
  has_work_.notify_one();
}

void StoreWriter::fail(std::string cause) {
  const std::lock_guard lock(mutex_);
  state_.failure = std::move(cause);
}

std::uint64_t StoreWriter::write(Record record) {
  const bool is_essential = !record.telegram || record.telegram->is_lasting;
  std::unique_lock lock(mutex_);
  if (queued_bytes_ > most_queued_bytes + (is_essential ? reserve_bytes : 0)) {
    if (state_.failure.empty()) state_.failure = "the disk does not keep up";
    ++state_.lost;
    if (is_essential) ++state_.lost_warnings;
    return 0;
  }
  if (queue_.empty()) busy_since_ = Clock::now();
  queued_bytes_ += size_of(record);
  queue_.push_back(std::move(record));
  const std::uint64_t number = written_ + queue_.size();
  lock.unlock();
  has_work_.notify_one();
  return number;
}

void StoreWriter::wait_for(std::uint64_t number, Clock::time_point deadline) {
  std::unique_lock lock(mutex_);
  has_written_.wait_until(lock, deadline,
                          [&] { return written_ >= number || !store_ || !state_.failure.empty(); });
}

StoreWriter::State StoreWriter::state() const {
  const std::lock_guard lock(mutex_);
  State state = state_;
  state.waiting = queue_.size();
  const bool hangs = !queue_.empty() && Clock::now() > busy_since_ + sign_of_hanging;
  if (hangs && state.failure.empty()) state.failure = "the disk does not answer";
  return state;
}

void StoreWriter::finish() {
  {
    const std::lock_guard lock(mutex_);
    is_finishing_ = true;
  }
  has_work_.notify_one();
  if (thread_.joinable()) thread_.join();
  store_.reset();
}

void StoreWriter::work() {
  std::unique_lock lock(mutex_);
  const auto can_write = [&] { return store_ && !queue_.empty(); };
  while (true) {
    has_work_.wait_for(lock, between_attempts, [&] { return is_finishing_ || can_write(); });
    const bool is_last_chance = is_finishing_;
    if (is_last_chance && !can_write()) return;
    if (!store_) continue;
    // Others only append, which leaves it in place.
    const Record* const record = queue_.empty() ? nullptr : &queue_.front();
    lock.unlock();
    const std::string failure = try_to_write(*store_, record);
    lock.lock();
    if (failure.empty() && record != nullptr) {
      queued_bytes_ -= size_of(*record);
      queue_.pop_front();
      ++written_;
      busy_since_ = Clock::now();
    }
    if (!failure.empty() || queue_.empty()) state_.failure = failure;
    has_written_.notify_all();
    if (failure.empty()) continue;
    if (is_last_chance) return;
    has_work_.wait_for(lock, between_attempts, [&] { return is_finishing_; });
  }
}

}  // namespace denbun::follow
