#include <algorithm>
#include <thread>
#include <utility>

#include "follow/sources/dmdata/api.hpp"
#include "follow/sources/dmdata/catch_up.hpp"
#include "follow/sources/websocket.hpp"
#include "json/writer.hpp"
#include "support/text.hpp"

namespace denbun::follow {

namespace dmdata {
namespace {

const char* const own_socket = "socket";  // The mark with the id of the last socket that this follower opened.

std::string_view meaning_of(std::string_view code) {
  if (code == "4404") return "the ticket is refused";
  if (code == "4409") return "the account has no free connection";
  if (code == "4503") return "the server is restarting";
  if (code == "4640" || code == "4891") return "a ping was missed";
  if (code == "4807") return "the contract was cancelled";
  if (code == "4808") return "the socket was closed by the account's user";
  return "the server reports an error";
}

class SocketFollower {
 public:
  SocketFollower(const DmdataSettings& settings, Channel& channel)
      : settings_(settings), channel_(channel), api_(settings, channel.inbox()) {}

  std::atomic<bool> is_catch_up_owed = false;

  void run() {
    constexpr std::chrono::seconds proof_of_health{30};
    for (int failures = 0;;) {
      const Clock::time_point start = Clock::now();
      try {
        free_own_socket();
        WebSocket socket(new_ticket(), "dmdata.v2", channel_.inbox(), settings_.timeout);
        while (!channel_.inbox().is_closed()) answer(parse_json(socket.read(R"({"type":"ping"})")), socket);
        return;
      } catch (const Outage& outage) {
        if (std::exchange(has_started_, false) && Clock::now() - start > proof_of_health) failures = 0;
        channel_.go_down(outage.what());
        if (!channel_.inbox().sleep_until(Clock::now() + std::max(outage.wait, back_off(failures++)))) return;
      }
    }
  }

 private:
  /// A connection that died without a close holds one of the account's few places.
  void free_own_socket() {
    const std::string id = channel_.mark(own_socket);
    if (id.empty()) return;
    try {
      api_.call("DELETE", api_.endpoint("/socket/" + id));
    } catch (const std::runtime_error&) {
      return;  // It may be gone already. If it is not, the ticket is refused and this is tried again.
    }
    channel_.remember({{}, {{own_socket, ""}}});
  }

  /// A ticket works once, whatever comes of the attempt.
  Url new_ticket() {
    json::Writer request;
    request.object([&] {
      request.key("classifications").strings(settings_.classifications);
      request.put("test", settings_.includes_drills ? "including" : "no");
      request.put("appName", "denbun");
      request.put("formatMode", "raw");
    });
    const rapidjson::Document reply = parse_json(api_.call("POST", api_.endpoint("/socket"), request.text()));
    const Json& socket = member(reply, "websocket");
    const std::optional<Url> url = Url::parse(text_of(socket, "url"));
    if (!url) throw Outage("the reply has no ticket");
    if (!url->is_within(settings_.base.host) || (settings_.base.is_secure && !url->is_secure))
      throw Outage("the ticket is for another host, or lacks TLS");
    const std::string id = text_of(socket, "id");
    const bool is_plain =
        std::ranges::all_of(id, [](char c) { return text::is_digit(c) || text::is_letter(c) || c == '-'; });
    channel_.remember({{}, {{own_socket, is_plain ? id : ""}}});
    return *url;
  }

  void answer(const Json& message, WebSocket& socket) {
    const std::string type = text_of(message, "type");
    if (type == "data") {
      deliver(message);
    } else if (type == "ping") {
      json::Writer pong;
      pong.object([&] {
        pong.put("type", "pong");
        pong.put("pingId", text_of(message, "pingId"));
      });
      socket.write(pong.text());
    } else if (type == "start") {
      has_started_ = is_catch_up_owed = true;
      channel_.come_up("early warnings from the time between cannot be fetched");
    } else if (type == "error") {
      const std::string code = text_of(message, "code");
      const std::string cause = text::concat({meaning_of(code), " (", text::is_digits(code) ? code : "?", ": ",
                                              api_.quote(text_of(message, "error")), ")"});
      if (!member(message, "close").IsFalse()) throw Outage(cause);
      channel_.tell(Report::Kind::warning, cause);
    } else if (type.empty()) {
      channel_.tell(Report::Kind::gap, "a message does not parse, and may have been a telegram");
    }
  }

  void deliver(const Json& data) {
    const std::string type = text_of(member(data, "head"), "type");
    // The ids of early warnings would only crowd out those that catching up needs.
    const bool is_listed = !text_of(data, "classification").starts_with("eew.");
    try {
      if (std::optional<Piece> telegram = telegram_in(data))
        channel_.deliver({is_listed ? text_of(data, "id") : "", "dmdata:" + type, system_time()}, std::move(*telegram));
    } catch (const std::runtime_error& fault) {
      channel_.tell(Report::Kind::gap, "a " + text::quoted(type) + " cannot be read: " + fault.what());
    }
  }

  const DmdataSettings& settings_;
  Channel& channel_;
  Api api_;
  bool has_started_ = false;
};

}  // namespace
}  // namespace dmdata

void follow_dmdata(const DmdataSettings& settings, Channel& channel) {
  dmdata::SocketFollower socket(settings, channel);
  const std::jthread lister([&](const std::stop_token& stop) {
    try {
      dmdata::catch_up(settings, channel, socket.is_catch_up_owed, stop);
    } catch (const std::exception& fault) {
      channel.tell(Report::Kind::gap, std::string("catching up has failed: ") + fault.what());
    }
  });
  socket.run();
}

}  // namespace denbun::follow
