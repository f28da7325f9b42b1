#include "follow/sources/dmdata/catch_up.hpp"

#include <algorithm>
#include <deque>
#include <utility>

#include <denbun/splitter.hpp>

#include "follow/sources/dmdata/api.hpp"
#include "input/gzip.hpp"
#include "support/text.hpp"

namespace denbun::follow::dmdata {
namespace {

using namespace std::chrono_literals;

// dmdata.jp's rate limits.
constexpr auto between_requests = 550ms;
constexpr std::size_t most_bodies = 50;
constexpr auto body_window = 301s;

std::string percent_encoded(std::string_view token) {
  constexpr std::string_view hex = "0123456789ABCDEF";
  std::string out;
  for (const char c : token) {
    const auto byte = static_cast<unsigned char>(c);
    out +=
        text::is_letter(c) || text::is_digit(c) ? std::string{c} : std::string{'%', hex[byte >> 4U], hex[byte & 0xFU]};
  }
  return out;
}

/// A first run spends its few bodies on these alone.
bool tells_what_is_in_force(std::string_view type) {
  return type.size() == 6 && text::contains("VTSE41 VTSE51 VFVO50 VFVO51 VFVO70 VYSE50 VYSE60", type);
}

class CatchUp {
 public:
  CatchUp(const DmdataSettings& settings, Channel& channel, std::stop_token stop)
      : settings_(settings), channel_(channel), stop_(std::move(stop)), api_(settings, channel.inbox()) {}

  /// False if it is time to stop.
  bool rest_until(Clock::time_point end) {
    while (!stop_.stop_requested() && channel_.inbox().sleep_until(std::min(end, Clock::now() + 50ms))) {
      if (Clock::now() >= end) return true;
    }
    return false;
  }

  /// Pages back to the newest item of the last listing.
  void list(const std::string& classification) {
    constexpr int most_pages = 20;
    const std::optional<Time> known_until = channel_.time_mark(classification);
    const std::string query = text::concat(
        {"?classification=", classification, "&limit=100&test=", settings_.includes_drills ? "including" : "no"});
    Progress progress;
    Time newest = known_until.value_or(Time{});
    Time oldest = Time::max();
    std::string cursor;
    for (int page = 1; take_turn(); ++page) {
      const rapidjson::Document reply = parse_json(api_.call("GET", api_.endpoint("/telegram", query + cursor)));
      const Json& items = member(reply, "items");
      if (!items.IsArray()) throw Outage("the list of telegrams does not parse");
      for (const Json& item : items.GetArray()) {
        const Time time = parse_time(text_of(item, "receivedTime")).value_or(newest);
        newest = std::max(newest, time);
        oldest = std::min(oldest, time);
        const bool is_wanted = text_of(item, "format") == "xml" &&
                               (known_until || tells_what_is_in_force(text_of(member(item, "head"), "type")));
        progress.entries.push_back({text_of(item, "id"), text_of(item, "url"), time, !known_until, !is_wanted});
      }
      const std::string token = text_of(reply, "nextToken");
      cursor = "&cursorToken=" + percent_encoded(token);
      const bool is_whole = token.empty() || !known_until || oldest < known_until;
      if (!is_whole && page < most_pages) continue;
      if (!is_whole)
        channel_.tell(Report::Kind::gap, "telegrams from before " + to_jst_string(oldest) + " are too many to fetch");
      progress.marks[classification] = to_utc_string(newest);
      return channel_.remember(std::move(progress));
    }
  }

  /// As many as the rate limit allows now. Throws `Outage` if the server asks for a rest.
  void download(const std::atomic<bool>& is_owed) {
    for (const Entry& entry : channel_.due()) {
      while (!bodies_.empty() && Clock::now() > bodies_.front() + body_window) bodies_.pop_front();
      if (bodies_.size() == most_bodies || is_owed || !take_turn()) break;
      fetch(entry);
    }
    channel_.tell(Report::Kind::settled);
  }

 private:
  bool take_turn() {
    const bool may_go = rest_until(next_request_);
    next_request_ = Clock::now() + between_requests;
    return may_go;
  }

  void fetch(const Entry& entry) {
    const Url& base = settings_.base;
    const std::optional<Url> url = base.resolve(entry.url);
    // The request carries the key.
    if (!url || !url->is_within(base.host) || url->is_secure != base.is_secure || url->port != base.port)
      return channel_.abandon(entry, "the link is not on the API's own hosts");
    bodies_.push_back(Clock::now());
    try {
      std::string body = api_.call("GET", *url);
      if (!input::is_gzip(body) && !looks_like_telegram(body)) throw Outage("the reply is no telegram");
      channel_.deliver(entry, {std::move(body)});
    } catch (const Outage& outage) {
      channel_.postpone(entry, outage.what());
      if (std::string_view(outage.what()).starts_with("HTTP 429")) throw;
    }
  }

  const DmdataSettings& settings_;
  Channel& channel_;
  std::stop_token stop_;
  Api api_;
  Clock::time_point next_request_;
  std::deque<Clock::time_point> bodies_;  // When each of the latest was asked for.
};

}  // namespace

void catch_up(const DmdataSettings& settings, Channel& channel, std::atomic<bool>& is_owed,
              const std::stop_token& stop) {
  CatchUp work(settings, channel, stop);
  Clock::time_point next_listing = Clock::time_point::max();
  Clock::time_point next_round = Clock::time_point::max();
  for (int failures = 0; work.rest_until(Clock::now() + 50ms);) {
    if (is_owed.exchange(false)) next_listing = next_round = Clock::now();
    if (Clock::now() < next_round) continue;
    try {
      if (Clock::now() >= next_listing) {
        for (const std::string& classification : settings.classifications) {
          if (classification.starts_with("telegram.")) work.list(classification);  // Early warnings are not listed.
        }
        next_listing = Clock::now() + 10min;
      }
      work.download(is_owed);
      failures = 0;
      next_round = Clock::now() + settings.timeout;
    } catch (const Outage& outage) {
      if (failures == 1 && !channel.inbox().is_closed())
        channel.tell(Report::Kind::gap, std::string("what the socket missed is not fetched yet: ") + outage.what());
      work.rest_until(Clock::now() + std::max(outage.wait, back_off(++failures)));
    } catch (const Refusal& refusal) {
      channel.tell(Report::Kind::gap, std::string("what the socket missed cannot be fetched: ") + refusal.what());
      next_round = Clock::time_point::max();  // Until the next connection.
    }
  }
}

}  // namespace denbun::follow::dmdata
