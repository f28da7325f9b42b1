// Makes the requests of dmdata.jp's HTTP API, and reads its replies.

#pragma once

#include <string>

#include "follow/net/exchange.hpp"
#include "follow/settings.hpp"

namespace denbun::follow::dmdata {

/// The server refuses the key, the contract or the request.
struct Refusal : Outage {
  using Outage::Outage;
};

/// `path` and `query` below the base.
Url endpoint(const DmdataSettings& settings, const std::string& path,
             const std::string& query = "");

/// With the key.
Request request(const DmdataSettings& settings, const std::string& method, const Url& url,
                const std::string& json = "");

/// The body of a reply that succeeded. Throws `Refusal` or `Outage`.
std::string body_of(Answer& answer, const DmdataSettings& settings);

/// A server's words, fit for a log even if it echoes the key.
std::string quote(std::string words, const DmdataSettings& settings);

/// The wait after so many failures in a row: from half a second to a minute, or what the server
/// asks for.
Duration wait_after(int failures, const Outage& outage);

}  // namespace denbun::follow::dmdata
