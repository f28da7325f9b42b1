// A WebSocket connection, for dmdata.jp.
#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "follow/net/http.hpp"

namespace denbun::follow {

/// A WebSocket client: Boost.Beast's protocol over libcurl's connection, so that TLS is verified in
/// one place. All of it throws `Outage`.
class WebSocket {
 public:
  WebSocket(const Url& url, const std::string& protocol, const Inbox& inbox, Duration timeout);
  WebSocket(const WebSocket&) = delete;
  WebSocket& operator=(const WebSocket&) = delete;
  ~WebSocket();

  /// The next message. After a silence of `timeout` it sends `probe`, and after another it gives
  /// up. Empty if `deadline` comes first; the socket is then of no more use.
  std::optional<std::string> read(std::string_view probe, Clock::time_point deadline);

  void write(std::string_view message);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace denbun::follow
