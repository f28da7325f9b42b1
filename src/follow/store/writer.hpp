#pragma once

#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>
#include <thread>

#include "follow/store/store.hpp"

namespace denbun::follow {

/// Writes to the store on a thread of its own, so that a disk which fails or hangs holds back no alert. What cannot be
/// written waits in memory, in order, and is tried again. Thread-safe.
class StoreWriter {
 public:
  /// Without a `store`, which `failure` explains, it goes on trying to open the one at `path`.
  StoreWriter(std::string path, std::unique_ptr<Store> store, std::string failure);
  ~StoreWriter() { finish(); }

  void write(Record record);

  /// Returns once all so far is written, or soon if that fails or is slow.
  void wait();

  /// Why records are not being written; empty if they are.
  [[nodiscard]] std::string failure() const;

  /// Tries once more, and closes the store.
  void finish();

 private:
  void work();
  std::string attempt(const Record& record);

  std::string path_;
  std::unique_ptr<Store> store_;
  mutable std::mutex mutex_;
  std::condition_variable has_work_;
  std::condition_variable has_written_;
  std::deque<Record> queue_;
  std::size_t queued_bytes_ = 0;
  std::string failure_;
  Clock::time_point busy_since_;
  bool is_lagging_ = false;  // A wait has run out, and the queue has not been empty since.
  bool is_finishing_ = false;
  std::thread thread_;
};

}  // namespace denbun::follow
