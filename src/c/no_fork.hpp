// Keeps fork() out of the middle of a call. The child would inherit that call's locks, with no
// thread to release them.

#pragma once

namespace denbun::c {

/// While any of these lives, fork() waits. A thread may hold only one at a time.
class NoFork {
 public:
  NoFork();
  NoFork(const NoFork&) = delete;
  NoFork& operator=(const NoFork&) = delete;
  ~NoFork();
};

}  // namespace denbun::c
