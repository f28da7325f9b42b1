#pragma once

#include <string>

#include "follow/sources/dmdata/message.hpp"
#include "follow/sources/http.hpp"
#include "follow/sources/sources.hpp"

namespace denbun::follow::dmdata {

/// The server refuses the key, the contract or the request: no retry would help.
struct Refusal : std::runtime_error {
  using runtime_error::runtime_error;
};

/// dmdata.jp's HTTP API, for one thread.
class Api {
 public:
  Api(const DmdataSettings& settings, const Inbox& inbox) : settings_(settings), http_(inbox, settings.timeout) {}

  /// `path` and `query` below the base.
  [[nodiscard]] Url endpoint(const std::string& path, const std::string& query = "") const;

  /// The body of a reply that succeeded. Throws `Refusal` or `Outage`.
  std::string call(const std::string& method, const Url& url, const std::string& json = "");

  /// A server's words, fit for a log even if it echoes the key.
  [[nodiscard]] std::string quote(std::string words) const;

 private:
  const DmdataSettings& settings_;
  Http http_;
};

/// Doubles from half a second to a minute.
Duration back_off(int failures);

}  // namespace denbun::follow::dmdata
