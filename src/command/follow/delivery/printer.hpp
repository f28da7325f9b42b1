// Writes to stdout or stderr on a thread of its own, so that a reader who stalls holds up nothing
// else. Thread-safe.

#pragma once

#include <functional>
#include <memory>
#include <string>
#include <thread>

#include "follow/now.hpp"

namespace denbun::follow {

class Printer {
 public:
  struct Line {
    std::string text;
    bool is_routine = false;  ///< When the queue is full, these are dropped first.
    /// Both run on the printer's thread, and never after it is destroyed.
    std::function<void()> before = {};
    std::function<void()> on_written = {};
  };

  struct State {
    std::size_t waiting = 0;
    std::size_t dropped = 0;
    int failure = 0;  ///< The errno of the first write that failed.
  };

  Printer(int descriptor, std::size_t most_bytes);
  Printer(const Printer&) = delete;
  Printer& operator=(const Printer&) = delete;

  /// What has not been written is dropped.
  ~Printer();

  /// Never waits.
  void print(Line line);

  [[nodiscard]] State state() const;

  /// False if lines still wait after that long.
  bool flush(Duration patience);

 private:
  struct Shared;
  std::shared_ptr<Shared> shared_;  // A write cannot be broken off, so the thread may outlive this.
  std::thread thread_;
};

}  // namespace denbun::follow
