// One run of the user's command, in `sh`, with a line on its stdin.

#pragma once

#include <sys/types.h>

#include <optional>
#include <string>

#include "follow/now.hpp"

namespace denbun::follow {

class Child {
 public:
  Child(const std::string& command, std::string line);
  Child(const Child&) = delete;
  Child& operator=(const Child&) = delete;

  /// Kills it if it still runs.
  ~Child();

  /// Feeds it, and kills it when its time is up. Once it has ended, gives why it failed, or "" if
  /// it did not.
  std::optional<std::string> watch();

 private:
  void close_input();

  std::string line_;
  std::size_t written_ = 0;
  int input_ = -1;
  pid_t process_ = 0;  // 0 if there is none to wait for.
  int start_failure_ = 0;
  Clock::time_point started_ = Clock::now();
};

}  // namespace denbun::follow
