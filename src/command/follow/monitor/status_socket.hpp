// How `denbun status` asks a follower. The follower's own loop answers, so one that hangs gives no
// answer; and no disk is needed, so one whose disk is full still does.

#pragma once

#include <functional>

#include "follow/monitor/local_socket.hpp"
#include "follow/status.hpp"

namespace denbun::follow {

class StatusSocket {
 public:
  explicit StatusSocket(const std::string& store);

  [[nodiscard]] bool is_open() const { return is_open_; }

  /// Answers whoever is asking. It never waits.
  void answer(const std::function<FollowerStatus()>& status) const;

 private:
  LocalSocket socket_;
  bool is_open_ = false;
};

struct StatusAnswer {
  bool is_healthy = false;
  std::string json;
  std::string text;
};

/// What the store's follower says of itself; or, if none answers, what the store shows.
StatusAnswer ask_status(const std::string& store);

}  // namespace denbun::follow
