// An HTTP request and what came of it, as plain values.

#pragma once

#include <map>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

#include "follow/net/url.hpp"
#include "follow/now.hpp"

namespace denbun::follow {

/// A failure of a source that another attempt may mend.
struct Outage : std::runtime_error {
  explicit Outage(const std::string& cause, Duration least_wait = {})
      : runtime_error(cause), wait(least_wait) {}
  Duration wait;  ///< That the server asks for.

  /// A server that asks for more is asked again after this.
  static constexpr std::chrono::hours longest_wait{24};

  /// Whether the user should hear of it without waiting for a second failure.
  [[nodiscard]] bool is_long() const { return wait > std::chrono::seconds{10}; }
};

struct Request {
  Url url;
  std::vector<std::string> headers = {};
  std::string method = "GET";
  std::string body = {};
};

struct Reply {
  long status = 0;
  std::map<std::string, std::string> headers = {};  ///< By names in lower case.
  std::string body = {};

  /// For a status that is not the one wanted.
  [[nodiscard]] Outage outage(const std::string& detail = "") const;
};

/// An outage if no whole reply came.
using Answer = std::variant<Reply, Outage>;

/// Throws the outage if that is what it holds.
inline Reply& reply_in(Answer& answer) {
  if (const Outage* outage = std::get_if<Outage>(&answer)) throw *outage;
  return std::get<Reply>(answer);
}

/// Whether the server asks us to slow down.
inline bool is_too_many_requests(const Answer& answer) {
  const Reply* reply = std::get_if<Reply>(&answer);
  return reply != nullptr && reply->status == 429;
}

}  // namespace denbun::follow
