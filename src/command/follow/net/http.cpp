// Sends HTTP requests with libcurl.
#include "follow/net/http.hpp"

#include <algorithm>
#include <cstdlib>
#include <ctime>
#include <mutex>
#include <utility>

#include <denbun/denbun.hpp>

#include "support/text.hpp"

namespace denbun::follow {
namespace {

constexpr std::size_t most_reply_bytes = std::size_t{16} << 20U;  // After decompression.
constexpr std::size_t most_headers = 200;

CURL* new_handle() {
  static std::once_flag started;
  std::call_once(started, [] { curl_global_init(CURL_GLOBAL_DEFAULT); });
  CURL* handle = curl_easy_init();
  if (handle == nullptr) throw std::bad_alloc();
  return handle;
}

/// `Retry-After` is a number of seconds or a date. A date is compared with the server's own clock.
std::chrono::seconds wait_asked_in(const std::map<std::string, std::string>& headers) {
  const auto asked = headers.find("retry-after");
  if (asked == headers.end() || asked->second.empty()) return {};
  if (text::is_digits(asked->second)) {
    const std::optional<int> seconds = text::to_int(asked->second);
    return seconds ? std::chrono::seconds{*seconds} : Outage::longest_wait;
  }
  const std::time_t end = curl_getdate(asked->second.c_str(), nullptr);
  const auto date = headers.find("date");
  const std::time_t sent = date == headers.end() ? -1 : curl_getdate(date->second.c_str(), nullptr);
  return std::chrono::seconds{end - (sent < 0 ? std::time(nullptr) : sent)};
}

}  // namespace

Outage Reply::outage(const std::string& detail) const {
  return Outage("HTTP " + std::to_string(status) + (detail.empty() ? "" : ": " + detail),
                std::clamp<std::chrono::seconds>(wait_asked_in(headers), {}, Outage::longest_wait));
}

Http::Http(const Inbox& inbox, Duration timeout)
    : inbox_(inbox), timeout_(timeout), curl_(new_handle(), curl_easy_cleanup) {}

template <class Value>
void Http::set(CURLoption option, Value value) {
  if (curl_easy_setopt(curl_.get(), option, value) != CURLE_OK)
    throw Outage("libcurl refuses its option " + std::to_string(option));
}

std::size_t Http::on_body(char* bytes, std::size_t, std::size_t size, void* self) {
  Http& http = *static_cast<Http*>(self);
  http.last_heard_ = Clock::now();
  http.reply_.body.append(bytes, size);
  const bool is_too_large = http.reply_.body.size() > most_reply_bytes;
  return is_too_large ? 0 : size;  // libcurl gives up when fewer bytes are taken.
}

std::size_t Http::on_header(char* bytes, std::size_t, std::size_t size, void* self) {
  Http& http = *static_cast<Http*>(self);
  http.last_heard_ = Clock::now();
  const std::string_view line(bytes, size);
  std::string name(line.substr(0, line.find(':')));
  for (char& c : name) c = text::to_lower(c);
  if (name.size() < size && http.reply_.headers.size() < most_headers)
    http.reply_.headers[name] = text::trim_ascii(line.substr(name.size() + 1));
  return size;
}

int Http::on_progress(void* self, curl_off_t, curl_off_t, curl_off_t, curl_off_t) {
  const Http& http = *static_cast<Http*>(self);
  const bool is_silent = Clock::now() > http.last_heard_ + http.timeout_;
  const bool must_give_up = http.inbox_.is_closed() || is_silent;
  return must_give_up ? 1 : 0;
}

void Http::prepare(const Url& url) {
  curl_easy_reset(curl_.get());
  reply_ = {};
  error_[0] = '\0';
  last_heard_ = Clock::now();
  set(CURLOPT_URL, url.text().c_str());
  set(CURLOPT_NOSIGNAL, 1L);
  set(CURLOPT_ERRORBUFFER, error_.data());
  set(CURLOPT_SSLVERSION, long{CURL_SSLVERSION_TLSv1_2});
  set(CURLOPT_CONNECTTIMEOUT_MS, static_cast<long>(timeout_.count()));
  set(CURLOPT_TIMEOUT_MS, static_cast<long>(timeout_.count() * 4));
  set(CURLOPT_NOPROGRESS, 0L);
  set(CURLOPT_XFERINFOFUNCTION, on_progress);
  set(CURLOPT_XFERINFODATA, this);
  if (url.is_loopback()) set(CURLOPT_PROXY, "");
  for (const char* variable : {"SSL_CERT_FILE", "CURL_CA_BUNDLE"}) {
    const char* file = std::getenv(variable);
    if (file != nullptr && file[0] != '\0') set(CURLOPT_CAINFO, file);
  }
}

void Http::perform() {
  const CURLcode code = curl_easy_perform(curl_.get());
  if (reply_.body.size() > most_reply_bytes) throw Outage("the reply is larger than 16 MiB");
  if (code == CURLE_ABORTED_BY_CALLBACK) throw Outage("the server has stopped answering");
  if (code != CURLE_OK) throw Outage(error_[0] != '\0' ? error_.data() : curl_easy_strerror(code));
}

Reply Http::send_once(const Request& request) {
  prepare(request.url);
  std::unique_ptr<curl_slist, void (*)(curl_slist*)> headers(nullptr, curl_slist_free_all);
  for (const std::string& header : request.headers)
    headers.reset(curl_slist_append(headers.release(), header.c_str()));
  set(CURLOPT_HTTPHEADER, headers.get());
  set(CURLOPT_USERAGENT, text::concat({"denbun/", version()}).c_str());
  set(CURLOPT_ACCEPT_ENCODING, "");  // All that libcurl has.
  set(CURLOPT_CUSTOMREQUEST, request.method.c_str());
  if (!request.body.empty()) set(CURLOPT_POSTFIELDS, request.body.c_str());
  set(CURLOPT_WRITEFUNCTION, on_body);
  set(CURLOPT_WRITEDATA, this);
  set(CURLOPT_HEADERFUNCTION, on_header);
  set(CURLOPT_HEADERDATA, this);
  perform();
  curl_easy_getinfo(curl_.get(), CURLINFO_RESPONSE_CODE, &reply_.status);
  return std::exchange(reply_, {});
}

Answer Http::send(const Request& request) {
  // The handle keeps its connections. An HTTP/2 connection that has gone silent still looks open.
  if (has_failed_) curl_.reset(new_handle());
  try {
    Reply reply = send_with_redirects(request);
    has_failed_ = reply.status >= 400;
    return reply;
  } catch (const Outage& outage) {
    has_failed_ = true;
    return outage;
  }
}

Reply Http::send_with_redirects(Request request) {
  constexpr int most_redirects = 3;
  for (int redirects = 0;; ++redirects) {
    Reply reply = send_once(request);
    const bool is_redirect = reply.status / 100 == 3 && reply.headers.contains("location");
    if (!is_redirect || redirects == most_redirects) return reply;
    const std::optional<Url> next = request.url.resolve(reply.headers["location"]);
    if (!next || !next->has_origin_of(request.url))
      throw Outage("a redirect to another host is not followed");
    request.url = *next;
  }
}

CURL* Http::connect(const Url& url) {
  prepare(url);
  set(CURLOPT_CONNECT_ONLY, 1L);
  set(CURLOPT_HTTP_VERSION, long{CURL_HTTP_VERSION_1_1});
  set(CURLOPT_HTTPPROXYTUNNEL, 1L);
  perform();
  return curl_.get();
}

}  // namespace denbun::follow
