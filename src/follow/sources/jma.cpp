#include <algorithm>
#include <utility>

#include <denbun/splitter.hpp>

#include "follow/sources/atom.hpp"
#include "follow/sources/http.hpp"
#include "follow/sources/sources.hpp"
#include "input/gzip.hpp"

namespace denbun::follow {
namespace {

using namespace std::chrono_literals;

constexpr auto short_feed_span = 10min;  // The least that JMA promises.

// The marks.
const char* const first_poll = "first poll";  // The feed's time at the first run. Nothing older alerts.
const char* const newest_listed = "newest";   // The feed's time at the last good poll.
const char* const last_attempt = "attempted";
const char* const last_success = "polled";
const char* const long_feed_owed = "long feed owed";
const char* const hole_start = "hole from";
const char* const hole_end = "hole to";

/// One feed file, fetched only when it has changed.
class FeedFile {
 public:
  explicit FeedFile(Url url) : url_(std::move(url)) {}

  /// Empty if it is unchanged.
  std::optional<Listing> fetch(Http& http) {
    Reply reply = http.send({url_, conditions_});
    if (reply.status == 304 && !conditions_.empty()) return std::nullopt;
    if (reply.status != 200) throw reply.outage();
    Listing listing = read_atom(reply.body);
    conditions_.clear();  // Only now, or a feed that did not parse would not be sent again.
    if (reply.headers.contains("etag")) conditions_.push_back("If-None-Match: " + reply.headers["etag"]);
    if (reply.headers.contains("last-modified"))
      conditions_.push_back("If-Modified-Since: " + reply.headers["last-modified"]);
    return listing;
  }

 private:
  Url url_;
  std::vector<std::string> conditions_;
};

Url long_feed_of(Url feed) {
  feed.path.insert(feed.path.size() - (feed.path.ends_with(".xml") ? 4 : 0), "_l");
  return feed;
}

class JmaFollower {
 public:
  JmaFollower(const JmaSettings& settings, Channel& channel)
      : settings_(settings),
        channel_(channel),
        http_(channel.inbox(), settings.timeout),
        short_(settings.feed),
        long_(long_feed_of(settings.feed)) {}

  void run() {
    next_poll_ = Clock::now() + wait_after_restart();
    while (channel_.inbox().sleep_until(next_poll_)) {
      next_poll_ = Clock::now() + settings_.interval;
      if (settings_.is_jmas_own()) channel_.remember({{}, {{last_attempt, to_utc_string(system_time())}}});
      try {
        poll();
      } catch (const Outage& outage) {
        constexpr int longest_factor = 5;
        is_interrupted_ = true;
        next_poll_ =
            Clock::now() + std::max(outage.wait, settings_.interval * std::clamp(failures_++, 1, longest_factor));
        channel_.go_down(outage.what());
      }
    }
  }

 private:
  /// Not even a loop of restarts may poll JMA more often.
  [[nodiscard]] Duration wait_after_restart() const {
    const std::optional<Time> last = channel_.time_mark(last_attempt);
    return last ? std::clamp<Duration>(*last + 1min - system_time(), 0ms, 1min) : 0ms;
  }

  void poll() {
    const std::optional<Listing> listing = short_.fetch(http_);
    failures_ = 0;
    channel_.come_up();
    Progress progress = listing ? take_short(*listing) : Progress{};
    progress.marks[last_success] = to_utc_string(std::chrono::floor<std::chrono::minutes>(system_time()));
    channel_.remember(std::move(progress));
    is_interrupted_ = false;
    // What a gap has lost is announced in its order. A first run's history can wait for the present.
    if (!channel_.mark(hole_start).empty()) read_long_feed();
    download();
    if (!channel_.has_untried() && read_long_feed()) download();
  }

  Progress take_short(const Listing& listing) {
    Progress progress{listing.entries, {}};
    const std::string newest = to_utc_string(listing.newest.value_or(system_time()));
    progress.marks[newest_listed] = newest;
    const std::optional<Time> known_until = channel_.time_mark(newest_listed);
    if (!known_until) {
      for (Entry& entry : progress.entries) entry.is_old = true;
      progress.marks.insert({{first_poll, newest}, {long_feed_owed, "yes"}});
      return progress;
    }
    const bool was_away = system_time() - channel_.time_mark(last_success).value_or(Time{}) > short_feed_span;
    const bool overlaps =
        std::ranges::any_of(listing.entries, [&](const Entry& entry) { return channel_.knows(entry.id); });
    const Time listed_from = listing.oldest.value_or(listing.newest.value_or(system_time()));
    const bool has_hole = (was_away || is_interrupted_) && !overlaps && listed_from > *known_until;
    if (has_hole) {
      if (channel_.mark(hole_start).empty()) progress.marks[hole_start] = to_utc_string(*known_until);
      progress.marks[hole_end] = to_utc_string(listed_from);
      has_told_hole_ = false;
    }
    if (was_away || has_hole) {
      progress.marks[long_feed_owed] = "yes";
      next_long_ = {};
    }
    return progress;
  }

  /// Whether it was read. It may be an hour old, so it is read again now and then while a hole is open.
  bool read_long_feed() {
    constexpr int polls_between = 10;
    if (channel_.mark(long_feed_owed).empty() || Clock::now() < next_long_) return false;
    next_long_ = Clock::now() + settings_.interval * polls_between;
    std::optional<Listing> listing;
    try {
      listing = long_.fetch(http_);
      if (listing) take_long(*listing);
      if (channel_.mark(hole_start).empty()) channel_.remember({{}, {{long_feed_owed, ""}}});
    } catch (const Outage& outage) {
      if (channel_.inbox().is_closed()) return false;
      if (!std::exchange(has_told_long_failure_, true))
        channel_.tell(Report::Kind::warning,
                      std::string("the long feed cannot be read, so older warnings may be unknown: ") + outage.what());
    }
    const std::optional<Time> from = channel_.time_mark(hole_start);
    if (from && !std::exchange(has_told_hole_, true))
      tell_hole(*from, channel_.time_mark(hole_end).value_or(*from), "the long feed is read again until it has them");
    return listing.has_value();
  }

  void take_long(const Listing& listing) {
    Progress progress{listing.entries, {}};
    const Time began = channel_.time_mark(first_poll).value_or(Time{});
    for (Entry& entry : progress.entries) entry.is_old = entry.time <= began;
    const std::optional<Time> from = channel_.time_mark(hole_start);
    const std::optional<Time> to = channel_.time_mark(hole_end);
    if (from && to && listing.oldest && listing.newest > from) {
      if (listing.oldest > from) tell_hole(*from, std::min(*listing.oldest, *to), "JMA no longer lists them");
      progress.marks[hole_start] = listing.newest >= to ? "" : to_utc_string(*listing.newest);
    }
    channel_.remember(std::move(progress));
  }

  void tell_hole(Time from, Time to, const std::string& outlook) {
    channel_.tell(Report::Kind::gap, "any telegrams between " + to_jst_string(from) + " and " + to_jst_string(to) +
                                         " are missing; " + outlook);
  }

  /// Until the next poll is due, since that may bring something more urgent.
  void download() {
    for (const Entry& entry : channel_.due()) {
      const bool may_go_on = fetch(entry);
      if (!may_go_on || channel_.inbox().is_closed() || Clock::now() > next_poll_ + 1s) break;
    }
    if (!channel_.has_untried()) channel_.tell(Report::Kind::settled);
  }

  /// False if the server asks for a rest.
  bool fetch(const Entry& entry) {
    std::optional<Url> url = settings_.feed.resolve(entry.url);
    if (url && settings_.feed.is_secure && !url->is_secure && url->port == "80") {  // JMA's links until 2022.
      url->is_secure = true;
      url->port = "443";
    }
    if (!url || !url->has_origin_of(settings_.feed)) {
      channel_.abandon(entry, "the link is not on the feed's own host");
      return true;
    }
    try {
      Reply reply = http_.send({*url});
      if (reply.status == 429) {
        channel_.postpone(entry, reply.outage().what());
        next_poll_ = std::max(next_poll_, Clock::now() + reply.outage().wait);
        return false;
      }
      if (reply.status != 200) throw reply.outage();
      if (!input::is_gzip(reply.body) && !looks_like_telegram(reply.body)) throw Outage("the reply is no telegram");
      channel_.deliver(entry, {std::move(reply.body)});
    } catch (const Outage& outage) {
      channel_.postpone(entry, outage.what());
    }
    return true;
  }

  const JmaSettings& settings_;
  Channel& channel_;
  Http http_;
  FeedFile short_;
  FeedFile long_;
  Clock::time_point next_poll_;
  Clock::time_point next_long_;
  int failures_ = 0;
  bool is_interrupted_ = true;  // By a restart or an outage, since the last good poll.
  bool has_told_hole_ = false;
  bool has_told_long_failure_ = false;
};

}  // namespace

void follow_jma(const JmaSettings& settings, Channel& channel) { JmaFollower(settings, channel).run(); }

}  // namespace denbun::follow
