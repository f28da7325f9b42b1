// Writes to the store on a thread of its own, so that a disk which fails or hangs holds back no
// alert. What cannot be written waits in memory, in order, and is tried again. Thread-safe.

#pragma once

#include <condition_variable>
#include <deque>
#include <memory>
#include <mutex>
#include <thread>

#include "follow/store/store.hpp"

namespace denbun::follow {

class StoreWriter {
 public:
  struct State {
    std::string failure;  ///< Why records are not being written; empty if they are.
    std::size_t waiting = 0;
    std::size_t lost = 0;  ///< Records that found no room to wait.
    /// Those of them without which a later start cannot know what is in force.
    std::size_t lost_warnings = 0;
  };

  StoreWriter() : thread_([this] { work(); }) {}
  ~StoreWriter() { finish(); }

  /// Records wait until there is a store.
  void adopt(std::unique_ptr<Store> store);

  /// Says why there is none yet.
  void fail(std::string cause);

  /// Never waits. It gives a number for `wait_for`.
  std::uint64_t write(Record record);

  /// Returns once that record is written, if there is a store that works, or at the deadline.
  void wait_for(std::uint64_t number, Clock::time_point deadline);

  [[nodiscard]] State state() const;

  /// Tries once more, and closes the store.
  void finish();

 private:
  void work();

  std::unique_ptr<Store> store_;
  mutable std::mutex mutex_;
  std::condition_variable has_work_;
  std::condition_variable has_written_;
  std::deque<Record> queue_;
  std::size_t queued_bytes_ = 0;
  std::uint64_t written_ = 0;
  State state_;
  Clock::time_point busy_since_;
  bool is_finishing_ = false;
  std::thread thread_;
};

}  // namespace denbun::follow
