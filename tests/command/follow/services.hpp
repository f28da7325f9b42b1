// Stand-ins for JMA's feed and dmdata.jp that answer a request with a value, and a follower that
// runs against them on a clock that the test moves.

#pragma once

#include <regex>

#include "follow/delivery/run_queue.hpp"
#include "follow/follower.hpp"
#include "follow/sources/dmdata/account.hpp"
#include "follow/sources/jma_feed.hpp"
#include "support/support.hpp"

namespace testing {

using namespace std::chrono_literals;
namespace follow = denbun::follow;
using denbun::Time;

struct Issued {
  std::string type;
  Time time;
  std::string xml;

  /// Those come by the socket alone.
  [[nodiscard]] bool is_early_warning() const { return type.starts_with("VXSE4"); }
};

/// The fixture, with all its times moved so that it is sent at `time`, as a telegram of that event.
inline std::string moved(const std::string& name, Time time, const std::string& event) {
  struct Original {
    Strings parts;  // Text, and between each two a time.
    std::vector<Time::duration> offsets;
  };
  static std::map<std::string, Original> originals;
  if (!originals.contains(name)) {
    std::string rest = fixture(name);
    const Time sent = telegram(rest).header.sent_time;
    const std::regex pattern(R"(\d{4}-\d\d-\d\dT[\d:]{8}(Z|\+09:00))");
    std::smatch match;
    while (std::regex_search(rest, match, pattern)) {
      originals[name].parts.push_back(match.prefix());
      originals[name].offsets.push_back(denbun::parse_time(match.str()).value() - sent);
      rest = match.suffix();
    }
    originals[name].parts.push_back(rest);
  }
  const Original& original = originals.at(name);
  std::string xml = original.parts[0];
  for (std::size_t i = 0; i < original.offsets.size(); ++i)
    xml += denbun::to_jst_string(time + original.offsets[i]) + original.parts[i + 1];
  return event.empty() ? xml : with(xml, "EventID", event);
}

class Services {
 public:
  Time now = at("12:00:00");
  std::vector<Issued> issued;  ///< In the order of time.
  Strings granted = {"eew.warning", "telegram.earthquake", "telegram.volcano"};
  /// It may answer a request in the service's place.
  std::function<std::optional<follow::Answer>(const follow::Request&)> fault = [](const auto&) {
    return std::nullopt;
  };

  /// The type code is the fixture's, such as VTSE41 for `vtse41-lifted`.
  void issue(const std::string& name, const std::string& event = "", Time::duration ago = 0s) {
    std::string type = name.substr(0, 6);
    for (char& c : type) c = static_cast<char>(std::toupper(c));
    issued.push_back({type, now - ago, moved(name, now - ago, event)});
  }

  follow::Answer answer(const follow::Request& request) {
    if (std::optional<follow::Answer> instead = fault(request)) return *instead;
    return answer_as_of(now, request);
  }

  /// Without faults. A cache gives the feeds of an earlier time.
  [[nodiscard]] follow::Reply answer_as_of(Time time, const follow::Request& request) const {
    const std::string& path = request.url.path;
    if (path.starts_with("/data/"))
      return follow::Reply{200, {}, issued.at(std::stoul(path.substr(6))).xml};
    if (path == "/eqvol.xml") return feed(request, time - 6h, time);
    if (path == "/eqvol_l.xml")
      return feed(request, time - std::chrono::days{7},
                  std::chrono::floor<std::chrono::hours>(time));
    if (path == "/v2/telegram") return list(request.url.query);
    const Json ticket = {{"websocket", {{"id", 7}, {"url", "ws://127.0.0.1:2/v2/websocket"}}},
                         {"classifications", granted}};
    return follow::Reply{200, {}, ticket.dump()};
  }

  [[nodiscard]] std::string data_message(std::size_t number) const {
    return Json{{"type", "data"},
                {"id", std::to_string(number)},
                {"classification", issued[number].is_early_warning() ? "eew.warning" : ""},
                {"head", {{"type", issued[number].type}}},
                {"format", "xml"},
                {"body", issued[number].xml}}
        .dump();
  }

 private:
  [[nodiscard]] follow::Reply feed(const follow::Request& request, Time from, Time to) const {
    std::size_t end = issued.size();
    while (end > 0 && issued[end - 1].time > to) --end;
    const bool is_long = contains(request.url.path, "_l");
    const Time updated =
        is_long || end == 0 ? std::chrono::floor<std::chrono::hours>(to) : issued[end - 1].time;
    const std::string tag =
        std::to_string(end) + '-' + std::to_string(updated.time_since_epoch().count());
    if (!request.headers.empty() && request.headers[0] == "If-None-Match: " + tag) return {304};
    std::string body = "<feed xmlns='http://www.w3.org/2005/Atom'><updated>" +
                       denbun::to_utc_string(updated) + "</updated>";
    for (; end > 0 && issued[end - 1].time >= from; --end) {
      const Issued& each = issued[end - 1];
      if (each.is_early_warning()) continue;
      body += "<entry><updated>" + denbun::to_utc_string(each.time) +
              "</updated><link href='/data/" + std::to_string(end - 1) + "_0_" + each.type +
              "_010000.xml'/></entry>";
    }
    return {200, {{"etag", tag}}, body + "</feed>"};
  }

  static std::string parameter(const std::string& query, const std::string& name) {
    const std::size_t found = query.find(name + '=');
    if (found == query.npos) return "";
    const std::size_t start = found + name.size() + 1;
    return query.substr(start, query.find('&', start) - start);
  }

  [[nodiscard]] follow::Reply list(const std::string& query) const {
    constexpr int page_size = 8;
    const std::string types = parameter(query, "type");
    const bool is_volcano = parameter(query, "classification") == "telegram.volcano";
    const std::string cursor = parameter(query, "cursorToken");
    std::size_t end = cursor.empty() ? issued.size() : std::stoul(cursor);
    std::string items;
    for (int count = 0; end > 0 && count < page_size; --end) {
      const Issued& each = issued[end - 1];
      const bool has_type =
          types.empty() || contains(types, each.type) || each.type.starts_with(types);
      if (each.type.starts_with("VF") != is_volcano || !has_type || each.is_early_warning())
        continue;
      const std::string number = std::to_string(end - 1);
      items.append(count == 0 ? "" : ",")
          .append(R"({"format":"xml","id":")")
          .append(number)
          .append(R"(","url":"/data/)");
      items += number + R"(","receivedTime":")" + denbun::to_utc_string(each.time) +
               R"(","head":{"type":")" + each.type + "\"}}";
      ++count;
    }
    return {200,
            {},
            R"({"items":[)" + items + R"(],"nextToken":")" + (end > 0 ? std::to_string(end) : "") +
                "\"}"};
  }
};

/// What a store would hold.
struct Disk {
  std::vector<follow::StoredTelegram> telegrams;
  std::map<std::string, follow::Progress> progress;
  std::vector<follow::Change> changes;

  /// Those that the command awaits, with what has overtaken them.
  [[nodiscard]] std::vector<follow::Change> undelivered() const {
    const auto oldest = std::ranges::find(changes, true, &follow::Change::awaits_exec);
    std::vector<follow::Change> awaited;
    for (auto change = oldest; change != changes.end(); ++change) {
      const follow::Subjects subjects = follow::subjects_of(change->json);
      for (follow::Change& older : awaited)
        older.overtaken.merge(follow::shared_by(follow::subjects_of(older.json), subjects));
      if (change->awaits_exec) awaited.push_back(*change);
    }
    return awaited;
  }

  void write(const follow::Record& record) {
    if (record.change && record.change->is_kept) changes.push_back(*record.change);
    if (!record.executed.empty()) {
      for (follow::Change& change : changes) change.awaits_exec &= change.id != record.executed;
    }
    if (record.telegram) telegrams.push_back(*record.telegram);
    follow::Progress& own = progress[record.source];
    own.entries.insert(own.entries.end(), record.progress.entries.begin(),
                       record.progress.entries.end());
    for (const auto& [name, value] : record.progress.marks) own.marks[name] = value;
  }
};

inline follow::Settings settings_for(bool has_jma, bool has_dmdata) {
  follow::Settings settings;
  settings.is_json = true;
  if (has_jma)
    settings.jma.push_back(
        {"jma", follow::Url::parse("http://127.0.0.1:1/eqvol.xml").value(), 1min, 15s});
  if (!has_dmdata) return settings;
  settings.dmdata.push_back({follow::Url::parse("http://127.0.0.1:2/v2").value(),
                             "key",
                             Services().granted,
                             false,
                             15s,
                             {{"dmdata"}}});
  return settings;
}

/// One run of `follow`, from a start to a crash.
class Process final : public follow::Outputs {
 public:
  std::vector<Json> lines;
  std::vector<Json> executed;  ///< What the command has passed on.
  bool does_command_fail = false;
  /// What becomes of a message on the socket.
  std::function<std::string(std::string)> on_the_wire = [](std::string message) { return message; };
  std::vector<std::pair<Time, std::string>> requests;  ///< With their paths.
  bool is_disk_full = false;
  bool is_socket_alive = true;      ///< If not, the server sends nothing on an open socket.
  Time::duration clock_error = 0s;  ///< Of the wall clock.

  Process(follow::Settings settings, Services& services, Disk& disk, bool can_read_store = true)
      : settings_(std::move(settings)),
        services_(services),
        disk_(disk),
        follower_(settings_, *this, now()) {
    if (!settings_.jma.empty()) feed_.emplace(settings_.jma[0], reports_, now());
    if (!settings_.dmdata.empty()) account_.emplace(settings_.dmdata[0], reports_);
    if (can_read_store) read_store();
  }

  void read_store() {
    const Disk stored = disk_;
    for (const follow::StoredTelegram& telegram : stored.telegrams) {
      follow::Report report{follow::Report::Kind::stored_telegram, telegram.source, telegram.bytes};
      report.entry.time = telegram.received;
      report.read({});
      follower_.take(std::move(report), now());
    }
    const follow::Origin origin = follower_.recall({stored.progress, {}}, now());
    for (follow::Change& change : stored.undelivered()) {
      follow::mark_redelivered(change, settings_);
      if (change.json.empty()) unwritten_.push_back({.executed = change.id});
      if (!change.json.empty())
        runs_.add({change.id, change.json, change.is_routine, true}, now().steady);
    }
    if (feed_)
      feed_->recall(
          stored.progress.contains("jma") ? stored.progress.at("jma") : follow::Progress{}, origin,
          now());
    if (account_) account_->recall(stored.progress, origin);
  }

  /// Does all that is due now. Returns whether a request was made of dmdata.jp, which spaces them.
  bool step() {
    if (feed_) {
      while (const auto request = feed_->next_request(now())) feed_->take(ask(*request), now());
    }
    const std::size_t count = requests.size();
    if (account_) step_dmdata();
    for (follow::Report& report : std::exchange(reports_, {})) {
      follower_.take(std::move(report), now());
      follower_.tick(now());
    }
    follower_.tick(now());
    run_command();
    for (; !is_disk_full && !unwritten_.empty(); unwritten_.pop_front())
      disk_.write(unwritten_.front());
    return requests.size() > count;
  }

  void run_for(Time::duration span) {
    const Time end = services_.now + span;
    step();
    while (services_.now < end) {
      services_.now += 1s;
      step();
    }
  }

  void drop_socket() {
    if (is_open_) account_->connection(0).lose(follow::Outage("lost"), now());
    is_open_ = false;
  }

  [[nodiscard]] bool is_listening() const { return is_open_ && is_socket_alive && !has_missed_; }

  [[nodiscard]] follow::SourceState state(std::size_t source = 0) const {
    return follower_.sources().at(source).health.state;
  }

  /// Each line's `change`, or the kinds of its alerts, with `(late)` or `(incomplete)` after them.
  [[nodiscard]] std::string told() const {
    std::string all;
    for (const Json& line : lines) {
      std::string word = line.contains("time") ? line["change"].get<std::string>() : "";
      if (line.contains("inForce") && line["inForce"].empty()) word = "all-clear";
      if (!line["alerts"].empty()) word = line["alerts"][0]["kind"];
      if (!line["alerts"].empty() && line["alerts"][0].contains("late")) word += "(late)";
      if (line.contains("incomplete")) word += "(incomplete)";
      if (!word.empty()) all += (all.empty() ? "" : " ") + word;
    }
    return all;
  }

  void commit(follow::Record record) override {
    const std::optional<follow::Change>& change = record.change;
    if (change && change->awaits_print) lines.push_back(Json::parse(change->json));
    if (change && change->awaits_exec)
      runs_.add({change->id, change->json, change->is_routine}, now().steady);
    unwritten_.push_back(std::move(record));
  }
  void report(std::string_view /*file*/,
              const std::vector<denbun::Diagnostic>& /*diagnostics*/) override {}

 private:
  [[nodiscard]] follow::Now now() const {
    return {services_.now + clock_error,
            follow::Clock::time_point(services_.now.time_since_epoch())};
  }

  follow::Answer ask(const follow::Request& request) {
    requests.emplace_back(services_.now, request.url.path);
    return services_.answer(request);
  }

  /// The command takes no time.
  void run_command() {
    while (true) {
      if (runs_.take_debt()) follower_.remind_command(now());
      const std::optional<follow::RunQueue::Job> job = runs_.next(now().steady);
      if (!job) return;
      const std::string json = runs_.json_for(*job);
      if (json.empty()) runs_.skip(*job);
      if (!json.empty()) runs_.finish(*job, !does_command_fail, now().steady);
      if (!json.empty() && !does_command_fail) executed.push_back(Json::parse(json));
      if (json.empty() || !does_command_fail) unwritten_.push_back({.executed = job->id});
    }
  }

  void step_dmdata() {
    follow::dmdata::Connection& connection = account_->connection(0);
    const auto request = is_open_ ? std::nullopt : connection.next_request(now());
    if (request && connection.take(ask(*request), now())) {
      is_open_ = true;
      sent_ = services_.issued.size();
      if (is_socket_alive) connection.hear(R"({"type":"start"})", now());
    }
    if (is_open_ && is_socket_alive && now().steady + 3min > connection.deadline())
      connection.hear(R"({"type":"ping"})", now());
    for (; is_open_ && sent_ < services_.issued.size(); ++sent_) {
      if (is_socket_alive) connection.hear(on_the_wire(services_.data_message(sent_)), now());
      has_missed_ |= !is_socket_alive;
    }
    // A real socket cannot come back to life without what was sent in between.
    if (is_open_ && (now().steady >= connection.deadline() || (has_missed_ && is_socket_alive))) {
      connection.lose(connection.silence(), now());
      is_open_ = has_missed_ = false;
    }
    if (const auto listing = account_->next_request(now())) account_->take(ask(*listing), now());
    account_->tell_health();
  }

  follow::Settings settings_;
  Services& services_;
  Disk& disk_;
  std::deque<follow::Record> unwritten_;
  follow::Follower follower_;
  follow::RunQueue runs_;
  follow::Reports reports_;
  std::optional<follow::JmaFeed> feed_;
  std::optional<follow::dmdata::Account> account_;
  bool is_open_ = false;
  bool has_missed_ = false;
  std::size_t sent_ = 0;
};

/// Answers every request whose path has `part` with that status, in the form of dmdata.jp's errors.
inline auto failing(std::string part, long status) {
  return [part = std::move(part),
          status](const follow::Request& request) -> std::optional<follow::Answer> {
    if (!contains(request.url.path, part)) return std::nullopt;
    return follow::Reply{status, {}, R"({"error":{"message":"No."}})"};
  };
}

inline const auto healthy = failing("nothing", 0);

}  // namespace testing
