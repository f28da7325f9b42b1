#include "follow/store/writer.hpp"

#include <utility>

namespace denbun::follow {
namespace {

constexpr std::size_t most_queued_bytes = std::size_t{64} << 20U;
constexpr Duration longest_wait{100};
constexpr Duration between_attempts{1000};
constexpr Duration sign_of_hanging{10'000};

std::size_t size_of(const Record& record) {
  constexpr std::size_t entry_size = 400;
  return sizeof record + record.progress.entries.size() * entry_size +
         (record.telegram ? record.telegram->bytes.size() : 0) +
         (record.change ? record.change->json.size() + record.change->text.size() : 0);
}

}  // namespace

StoreWriter::StoreWriter(std::string path, std::unique_ptr<Store> store, std::string failure)
    : path_(std::move(path)), store_(std::move(store)), failure_(std::move(failure)), thread_([this] { work(); }) {}

void StoreWriter::write(Record record) {
  {
    const std::lock_guard lock(mutex_);
    if (queued_bytes_ > most_queued_bytes) {
      if (failure_.empty()) failure_ = "the disk does not keep up";
      return;
    }
    if (queue_.empty()) busy_since_ = Clock::now();
    queued_bytes_ += size_of(record);
    queue_.push_back(std::move(record));
  }
  has_work_.notify_one();
}

void StoreWriter::wait() {
  std::unique_lock lock(mutex_);
  if (!is_lagging_)
    is_lagging_ = !has_written_.wait_for(lock, longest_wait, [&] { return queue_.empty() || !failure_.empty(); });
}

std::string StoreWriter::failure() const {
  const std::lock_guard lock(mutex_);
  return failure_.empty() && !queue_.empty() && Clock::now() > busy_since_ + sign_of_hanging
             ? "the disk does not answer"
             : failure_;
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

std::string StoreWriter::attempt(const Record& record) {
  try {
    if (!store_) store_ = std::make_unique<Store>(path_);
    store_->write(record);
    return "";
  } catch (const std::exception& failure) {
    return failure.what();
  }
}

void StoreWriter::work() {
  std::unique_lock lock(mutex_);
  while (true) {
    has_work_.wait(lock, [&] { return is_finishing_ || !queue_.empty(); });
    if (queue_.empty()) return;
    const bool is_last_chance = is_finishing_;
    const Record& record = queue_.front();  // Others only append, which leaves it in place.
    lock.unlock();
    const std::string failure = attempt(record);
    lock.lock();
    if (failure.empty()) {
      queued_bytes_ -= size_of(record);
      queue_.pop_front();
      busy_since_ = Clock::now();
      if (!queue_.empty()) continue;
      is_lagging_ = false;
    }
    failure_ = failure;
    has_written_.notify_all();
    if (failure.empty()) continue;
    if (is_last_chance) return;
    has_work_.wait_for(lock, between_attempts, [&] { return is_finishing_; });
  }
}

}  // namespace denbun::follow
