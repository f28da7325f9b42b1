// HTTP through libcurl.

#pragma once

#include <curl/curl.h>

#include <array>
#include <memory>

#include "follow/inbox.hpp"
#include "follow/net/exchange.hpp"

namespace denbun::follow {

/// One libcurl handle, which verifies TLS and bounds time and size. Closing the inbox breaks off
/// what it is doing.
class Http {
 public:
  /// A transfer may be silent for `timeout`, and take four times as long in all.
  Http(const Inbox& inbox, Duration timeout);

  /// Follows redirects within the origin only. After a failure, it makes a new connection.
  Answer send(const Request& request);

  /// Only connects, for `curl_easy_send` and `curl_easy_recv`. Throws `Outage`.
  CURL* connect(const Url& url);

 private:
  template <class Value>
  void set(CURLoption option, Value value);
  void prepare(const Url& url);
  void perform();
  Reply send_with_redirects(Request request);
  Reply send_once(const Request& request);

  static std::size_t on_body(char* bytes, std::size_t, std::size_t size, void* self);
  static std::size_t on_header(char* bytes, std::size_t, std::size_t size, void* self);
  static int on_progress(void* self, curl_off_t, curl_off_t, curl_off_t, curl_off_t);

  const Inbox& inbox_;
  Duration timeout_;
  Reply reply_;
  Clock::time_point last_heard_;
  bool has_failed_ = false;
  std::array<char, CURL_ERROR_SIZE> error_{};
  std::unique_ptr<CURL, void (*)(CURL*)> curl_;
};

}  // namespace denbun::follow
