// One WebSocket of dmdata.jp: decides when to ask for a ticket, what each message means, and when
// to give the socket up. It does no I/O.

#pragma once

#include "follow/sources/dmdata/telegram_list.hpp"

namespace denbun::follow::dmdata {

class Connection {
 public:
  Connection(const DmdataSettings& settings, const SocketSettings& own, Outbox& outbox,
             TelegramList& list)
      : settings_(settings),
        own_(own),
        outbox_(outbox),
        list_(list),
        rest_(outbox, "socket rests until") {}

  /// While no socket is open: the request that is due, if any. Give its answer to `take` before
  /// asking again.
  std::optional<Request> next_request(Now now);

  /// Gives the address of a socket once there is one to open. Call `lose` when that has failed or
  /// ended.
  std::optional<Url> take(Answer answer, Now now);

  /// Takes a message, and gives the reply to it if there is one. Throws `Outage` if the server is
  /// closing the socket.
  std::optional<std::string> hear(const std::string& message, Now now);

  /// When to give the socket up unless the server shows that it is at work, and the cause to give
  /// then.
  [[nodiscard]] Clock::time_point deadline() const { return deadline_; }
  [[nodiscard]] Outage silence() const;

  void lose(const Outage& outage, Now now);

  /// The request that frees this socket's place in the account, if it holds one. `take` takes its
  /// answer too.
  std::optional<Request> farewell();

  /// It says `current` for a socket that has started, whatever the list lacks.
  [[nodiscard]] const SourceHealth& health() const { return health_; }

 private:
  Url take_ticket(const Json& reply);
  void start(const Json& message);
  void take_grant(const Json& message);
  void deliver(const Json& data, Now now);

  const DmdataSettings& settings_;
  const SocketSettings& own_;
  Outbox& outbox_;
  TelegramList& list_;
  Rest rest_;
  SourceHealth health_;
  std::vector<std::string> granted_ = settings_.classifications;
  std::string told_lacking_;
  Clock::time_point opened_ = {};
  Clock::time_point deadline_ = {};
  int failures_ = 0;
  bool has_key_worked_ = false;
  bool is_freeing_ = false;  // The last request was to free the old socket.
};

}  // namespace denbun::follow::dmdata
