// All that is followed at one address of dmdata.jp: its sockets, and the list that they catch up
// from.

#pragma once

#include <deque>

#include "follow/record.hpp"
#include "follow/sources/dmdata/connection.hpp"

namespace denbun::follow::dmdata {

class Account {
 public:
  Account(const DmdataSettings& settings, Reports& reports);

  /// The list keeps its progress under the name of the first socket.
  void recall(const std::map<std::string, Progress>& stored, Origin origin);

  Connection& connection(std::size_t index) { return connections_.at(index); }

  /// As `TelegramList` has them.
  std::optional<Request> next_request(Now now);
  void take(Answer answer, Now now) { list_.take(std::move(answer), now); }

  /// Call it after each step of a connection or of the list.
  void tell_health();

 private:
  const DmdataSettings& settings_;
  std::deque<Outbox> outboxes_;
  TelegramList list_;
  std::deque<Connection> connections_;
};

}  // namespace denbun::follow::dmdata
