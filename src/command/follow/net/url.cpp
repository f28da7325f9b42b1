// Reads and resolves web addresses with libcurl.
#include "follow/net/url.hpp"

#include <curl/curl.h>

#include <memory>

#include "support/text.hpp"

namespace denbun::follow {
namespace {

std::optional<Url> parse_from(const std::string& base, std::string link) {
  if (link.starts_with("ws://") || link.starts_with("wss://")) link.replace(0, 2, "http");
  const std::unique_ptr<CURLU, void (*)(CURLU*)> url(curl_url(), curl_url_cleanup);
  const auto set = [&](const std::string& text) {
    return curl_url_set(url.get(), CURLUPART_URL, text.c_str(), 0) == CURLUE_OK;
  };
  const auto part = [&](CURLUPart which) {
    char* found = nullptr;
    curl_url_get(url.get(), which, &found, CURLU_DEFAULT_PORT);
    const std::unique_ptr<char, void (*)(void*)> owner(found, curl_free);
    return std::string(found == nullptr ? "" : found);
  };
  if (link.empty()) return std::nullopt;
  if (!base.empty()) {
    if (!set(base)) return std::nullopt;
  }
  if (!set(link)) return std::nullopt;  // libcurl resolves it against what was set before.
  const std::string scheme = part(CURLUPART_SCHEME);
  if (scheme != "http" && scheme != "https") return std::nullopt;
  Url parsed{scheme == "https", part(CURLUPART_HOST), part(CURLUPART_PORT), part(CURLUPART_PATH),
             part(CURLUPART_QUERY)};
  if (!parsed.query.empty()) parsed.query.insert(0, "?");
  for (char& c : parsed.host) c = text::to_lower(c);
  return parsed;
}

}  // namespace

std::optional<Url> Url::parse(const std::string& text) { return parse_from("", text); }

std::optional<Url> Url::resolve(const std::string& link) const { return parse_from(text(), link); }

std::string Url::text() const {
  const bool is_usual_port = port == (is_secure ? "443" : "80");
  return text::concat({is_secure ? "https://" : "http://", host, is_usual_port ? "" : ":",
                       is_usual_port ? "" : port, path, query});
}

bool Url::is_loopback() const {
  const bool is_ipv4 = host.find_first_not_of("0123456789.") == host.npos;
  return host == "localhost" || host == "[::1]" || (is_ipv4 && host.starts_with("127."));
}

}  // namespace denbun::follow
