// Runs Boost.Beast's WebSocket protocol over a connection of libcurl.
#include "follow/net/websocket.hpp"

#include <poll.h>

#include <functional>
#include <utility>

#include <boost/asio/io_context.hpp>
#include <boost/beast/core/buffers_range.hpp>
#include <boost/beast/websocket/stream.hpp>

namespace denbun::follow {
namespace {

namespace asio = boost::asio;
namespace beast = boost::beast;

/// libcurl's connection as a blocking stream for Beast.
class Wire {
 public:
  using executor_type = asio::io_context::executor_type;

  std::function<void()> on_silence;
  Clock::time_point deadline = Clock::time_point::max();

  Wire(const Url& url, const Inbox& inbox, Duration timeout)
      : inbox_(inbox), timeout_(timeout), http_(inbox, timeout), curl_(http_.connect(url)) {
    curl_easy_getinfo(curl_, CURLINFO_ACTIVESOCKET, &socket_);
  }

  executor_type get_executor() { return context_.get_executor(); }

  template <class Buffers>
  std::size_t read_some(const Buffers& buffers, beast::error_code& error) {
    const asio::mutable_buffer room = first_of<asio::mutable_buffer>(buffers);
    return transfer(POLLIN, room.size(), error, [&](std::size_t& size) {
      return curl_easy_recv(curl_, room.data(), room.size(), &size);
    });
  }

  template <class Buffers>
  std::size_t write_some(const Buffers& buffers, beast::error_code& error) {
    const asio::const_buffer bytes = first_of<asio::const_buffer>(buffers);
    return transfer(POLLOUT, bytes.size(), error, [&](std::size_t& size) {
      return curl_easy_send(curl_, bytes.data(), bytes.size(), &size);
    });
  }

  // Beast asks that these exist, and calls only the two above.
  template <class Buffers>
  std::size_t read_some(const Buffers& buffers);
  template <class Buffers>
  std::size_t write_some(const Buffers& buffers);

  // The connection closes with the handle.
  friend void teardown(beast::role_type, Wire&, beast::error_code& error) { error = {}; }
  [[maybe_unused]] friend void beast_close_socket(Wire&) {}

 private:
  template <class Buffer, class Buffers>
  static Buffer first_of(const Buffers& buffers) {
    for (const Buffer buffer : beast::buffers_range_ref(buffers)) {
      if (buffer.size() > 0) return buffer;
    }
    return {};
  }

  [[nodiscard]] bool wait_for(short event) const {
    constexpr int slice = 100;  // ms
    pollfd watched{socket_, event, 0};
    const Clock::time_point end = std::min(Clock::now() + timeout_, deadline);
    while (Clock::now() < end && !inbox_.is_closed()) {
      if (::poll(&watched, 1, slice) > 0) return true;
    }
    return false;
  }

  std::size_t transfer(short event, std::size_t wanted, beast::error_code& error,
                       const std::function<CURLcode(std::size_t&)>& attempt) {
    error = {};
    if (wanted == 0) return 0;
    bool may_probe = event == POLLIN && on_silence;
    while (true) {
      std::size_t size = 0;
      const CURLcode code = attempt(size);
      if (code != CURLE_AGAIN) {
        if (code != CURLE_OK || size == 0) error = asio::error::connection_reset;
        return size;
      }
      if (wait_for(event)) continue;
      if (!may_probe || inbox_.is_closed() || Clock::now() >= deadline) {
        error = asio::error::timed_out;
        return 0;
      }
      may_probe = false;
      on_silence();
    }
  }

  const Inbox& inbox_;
  Duration timeout_;
  Http http_;
  CURL* curl_;
  curl_socket_t socket_ = CURL_SOCKET_BAD;
  asio::io_context context_;  // Never run.
};

void raise_any(const beast::error_code& error, const std::string& doing) {
  if (error) throw Outage(doing + ": " + error.message());
}

}  // namespace

struct WebSocket::State {
  State(const Url& url, const Inbox& inbox, Duration timeout) : stream(url, inbox, timeout) {}
  beast::websocket::stream<Wire, false> stream;
};

WebSocket::WebSocket(const Url& url, const std::string& protocol, const Inbox& inbox,
                     Duration timeout)
    : state_(std::make_unique<State>(url, inbox, timeout)) {
  constexpr std::size_t most_message_bytes = std::size_t{24} << 20U;  // 16 MiB in base64.
  state_->stream.read_message_max(most_message_bytes);
  state_->stream.set_option(
      beast::websocket::stream_base::decorator([protocol](beast::websocket::request_type& request) {
        request.set(beast::http::field::sec_websocket_protocol, protocol);
      }));
  beast::error_code error;
  state_->stream.handshake(url.host + ':' + url.port, url.path + url.query, error);
  raise_any(error, "the WebSocket did not open");
}

WebSocket::~WebSocket() = default;

std::optional<std::string> WebSocket::read(std::string_view probe, Clock::time_point deadline) {
  if (Clock::now() >= deadline) return std::nullopt;
  state_->stream.next_layer().deadline = deadline;
  std::string message;
  auto buffer = asio::dynamic_buffer(message);
  beast::error_code error;
  // Beast keeps the states of reading and of writing apart, and itself writes pongs in the midst of
  // a read.
  state_->stream.next_layer().on_silence = [&] {
    beast::error_code left_to_the_read;
    state_->stream.write(asio::buffer(probe.data(), probe.size()), left_to_the_read);
  };
  state_->stream.read(buffer, error);
  state_->stream.next_layer().on_silence = nullptr;
  state_->stream.next_layer().deadline = Clock::time_point::max();
  if (error && Clock::now() >= deadline) return std::nullopt;
  raise_any(error, "the WebSocket is lost");
  return message;
}

void WebSocket::write(std::string_view message) {
  beast::error_code error;
  state_->stream.write(asio::buffer(message.data(), message.size()), error);
  raise_any(error, "the WebSocket is lost");
}

}  // namespace denbun::follow
