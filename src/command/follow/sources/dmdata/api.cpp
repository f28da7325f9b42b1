// Requests and replies of dmdata.jp's HTTP API.

#include "follow/sources/dmdata/api.hpp"

#include "follow/sources/dmdata/message.hpp"
#include "support/text.hpp"

namespace denbun::follow::dmdata {

Url endpoint(const DmdataSettings& settings, const std::string& path, const std::string& query) {
  Url url = settings.base;
  if (url.path.ends_with('/')) url.path.pop_back();
  url.path += path;
  url.query = query;
  return url;
}

Request request(const DmdataSettings& settings, const std::string& method, const Url& url,
                const std::string& json) {
  Request made{url, {"Authorization: Basic " + to_base64(settings.key + ':')}, method, json};
  if (!json.empty()) made.headers.emplace_back("Content-Type: application/json");
  return made;
}

std::string quote(std::string words, const DmdataSettings& settings) {
  constexpr std::string_view mask = "***";
  for (const std::string& secret : {settings.key, to_base64(settings.key + ':')}) {
    std::size_t at = words.find(secret);
    while (at != words.npos) {
      words.replace(at, secret.size(), mask);
      at = words.find(secret, at + mask.size());
    }
  }
  return text::quoted(words);
}

std::string body_of(Answer& answer, const DmdataSettings& settings) {
  Reply& reply = reply_in(answer);
  if (reply.status / 100 == 2) return std::move(reply.body);

  const std::string message = text_of(member(parse_json(reply.body), "error"), "message");
  const Outage outage = reply.outage(message.empty() ? "" : quote(message, settings));
  const auto refusal = [&](const std::string& meaning) {
    return Refusal(meaning + " (" + outage.what() + ')');
  };
  if (reply.status == 401) throw refusal("the key in DMDATA_API_KEY is refused");
  // One that is not in the API's own form may be from a proxy on the way, and pass.
  if (message.empty()) throw Outage(outage);
  switch (reply.status) {
    case 400: throw refusal("the request is refused; see --classification");
    case 402:
      throw refusal("there is no contract for a classification; name yours with --classification");
    case 403:
      throw refusal("the key lacks a scope, or is not for this address; see --classification");
    case 409:
      throw Outage("the account has no free connection (" + std::string(outage.what()) + ')',
                   outage.wait);
    default: throw Outage(outage);
  }
}

Duration wait_after(int failures, const Outage& outage) {
  return std::max(outage.wait, back_off(failures, Duration{500}, std::chrono::minutes{1}));
}

}  // namespace denbun::follow::dmdata
