// The decisions of keeping a WebSocket to dmdata.jp.

#include "follow/sources/dmdata/connection.hpp"

#include <algorithm>

#include "follow/sources/dmdata/api.hpp"
#include "json/writer.hpp"
#include "support/text.hpp"

namespace denbun::follow::dmdata {
namespace {

using namespace std::chrono_literals;

// The mark with the id of the last socket that this source opened.
const char* const own_socket = "socket";

/// The server's interval is not documented; it closes a socket two minutes after a ping that is not
/// answered.
constexpr auto longest_without_ping = 4min;

std::string_view meaning_of(std::string_view code) {
  if (code == "4404") return "the ticket is refused";
  if (code == "4409") return "the account has no free connection";
  if (code == "4503") return "the server is restarting";
  if (code == "4640" || code == "4891") return "a ping was missed";
  if (code == "4807") return "the contract was cancelled";
  if (code == "4808") return "the socket was closed by the account's user";
  return "the server reports an error";
}

std::string pong_for(const Json& ping) {
  json::Writer pong;
  pong.object([&] {
    pong.put("type", "pong");
    pong.put("pingId", text_of(ping, "pingId"));
  });
  return pong.text();
}

}  // namespace

/// A connection that died without a close holds one of the account's few places, so it is freed
/// first.
std::optional<Request> Connection::next_request(Now now) {
  rest_.recall(now);
  const bool rests_from_last_run = rest_.is_on(now) && health_.state == SourceState::starting;
  if (rests_from_last_run) lose(Outage(rest_.cause(), rest_.left(now)), now);
  if (rest_.is_on(now)) return std::nullopt;
  if (!is_freeing_ && !outbox_.mark(own_socket).empty()) return farewell();
  is_freeing_ = false;
  json::Writer body;
  body.object([&] {
    body.key("classifications").strings(settings_.classifications);
    body.put("test", settings_.includes_drills ? "including" : "no");
    body.put("appName", "denbun");
    body.put("formatMode", "raw");
  });
  return request(settings_, "POST", endpoint(settings_, "/socket"), body.text());
}

std::optional<Request> Connection::farewell() {
  const std::string id = outbox_.mark(own_socket);
  if (id.empty()) return std::nullopt;
  is_freeing_ = true;
  return request(settings_, "DELETE", endpoint(settings_, "/socket/" + id));
}

std::optional<Url> Connection::take(Answer answer, Now now) {
  if (is_freeing_) {
    // If that failed and the place is still held, the ticket is refused, and it is tried again.
    const Reply* reply = std::get_if<Reply>(&answer);
    const bool is_freed = reply != nullptr && (reply->status / 100 == 2 || reply->status == 404);
    if (is_freed) outbox_.set_mark(own_socket, "");
    return std::nullopt;
  }
  try {
    const Url url = take_ticket(parse_json(body_of(answer, settings_)));
    opened_ = now.steady;
    deadline_ = now.steady + settings_.timeout;
    return url;
  } catch (const Refusal& refusal) {
    if (has_key_worked_) {
      lose(refusal, now);
    } else {
      health_ = {.state = SourceState::down, .remark = refusal.what(), .is_refused = true};
      rest_.begin(refusal, 1min, now);
    }
  } catch (const Outage& outage) {
    lose(outage, now);
  }
  return std::nullopt;
}

/// A ticket works once, whatever comes of the attempt.
Url Connection::take_ticket(const Json& reply) {
  const Json& socket = member(reply, "websocket");
  std::optional<Url> url = Url::parse(text_of(socket, "url"));
  if (!url) throw Outage("the reply has no ticket");
  has_key_worked_ = true;
  if (own_.host) {
    url->host = own_.host->host;
    if (!own_.host->port.empty()) url->port = own_.host->port;
  }
  const bool is_on_trusted_host = own_.host || url->is_within(settings_.base.host);
  const bool drops_tls = settings_.base.is_secure && !url->is_secure;
  if (!is_on_trusted_host || drops_tls)
    throw Outage("the ticket is for another host, or lacks TLS");
  const std::string id = text_of(socket, "id");
  const bool is_plain = std::ranges::all_of(
      id, [](char c) { return text::is_digit(c) || text::is_letter(c) || c == '-'; });
  outbox_.set_mark(own_socket, is_plain ? id : "");
  granted_ = settings_.classifications;
  take_grant(reply);
  return *url;
}

void Connection::take_grant(const Json& message) {
  const Json& listed = member(message, "classifications");
  if (!listed.IsArray()) return;
  std::erase_if(granted_, [&](const std::string& wanted) {
    return std::ranges::none_of(listed.GetArray(),
                                [&](const Json& each) { return each == wanted.c_str(); });
  });
}

std::optional<std::string> Connection::hear(const std::string& message_text, Now now) {
  const rapidjson::Document message = parse_json(message_text);
  const std::string type = text_of(message, "type");
  if (type == "start") start(message);
  // A pong shows only that something answers.
  const bool shows_work = type == "start" || type == "ping" || type == "data";
  if (shows_work && health_.is_heard()) deadline_ = now.steady + longest_without_ping;
  if (type == "ping") return pong_for(message);
  if (type == "data") deliver(message, now);
  if (type.empty()) {
    outbox_.tell_gap("a message does not parse, and may have been a telegram");
    list_.seek("", granted_, now);
  }
  if (type == "error") {
    const std::string code = text_of(message, "code");
    const std::string cause =
        text::concat({meaning_of(code), " (", text::is_digits(code) ? code : "?", ": ",
                      quote(text_of(message, "error"), settings_), ")"});
    if (!member(message, "close").IsFalse()) throw Outage(cause);
    outbox_.warn(cause);
  }
  return std::nullopt;
}

void Connection::start(const Json& message) {
  take_grant(message);
  std::string lacking;
  for (const std::string& wanted : settings_.classifications) {
    if (std::ranges::count(granted_, wanted) == 0)
      lacking += (lacking.empty() ? "" : ", ") + wanted;
  }
  if (!lacking.empty() && lacking != told_lacking_)
    outbox_.tell_gap("the server has not granted " + lacking +
                     ", so none of those telegrams will come");
  told_lacking_ = lacking;
  health_ = {SourceState::current, "early warnings from the time between cannot be fetched",
             !lacking.empty()};
  list_.owe(granted_);
}

void Connection::deliver(const Json& data, Now now) {
  const std::string type = text_of(member(data, "head"), "type");
  // The ids of early warnings would only crowd out those that catching up needs.
  const bool is_listed = !text_of(data, "classification").starts_with("eew.");
  const std::string id = is_listed ? text_of(data, "id") : "";
  try {
    std::optional<Piece> telegram = telegram_in(data);
    if (!telegram) return;
    const Entry entry{
        .id = id, .url = "dmdata:" + type, .time = now.wall, .is_done = id.empty(), .type = type};
    const Report& report = outbox_.deliver(entry, std::move(*telegram));
    const bool is_whole = !has_error(report.result.diagnostics);
    if (is_whole && !id.empty()) list_.note_delivered(report.entry);
    if (!is_whole && is_listed) list_.seek(id, granted_, now);
  } catch (const std::runtime_error& fault) {
    outbox_.tell_gap("a " + text::quoted(type) + " cannot be read: " + fault.what());
    list_.seek(id, granted_, now);
  }
}

Outage Connection::silence() const {
  return Outage(health_.is_heard() ? "the server has sent no ping for minutes"
                                   : "the socket opened, but did not start");
}

void Connection::lose(const Outage& outage, Now now) {
  constexpr auto proof_of_health = 30s;
  if (health_.is_heard() && now.steady - opened_ > proof_of_health) failures_ = 0;
  ++failures_;
  rest_.begin(outage, wait_after(failures_, outage), now);
  // The list may work where the socket does not.
  if (health_.state == SourceState::starting) list_.owe(granted_);
  health_ = {SourceState::down, outage.what()};
}

}  // namespace denbun::follow::dmdata
