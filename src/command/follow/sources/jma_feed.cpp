// The decisions of following JMA's Atom feed.

#include "follow/sources/jma_feed.hpp"

#include "support/text.hpp"

namespace denbun::follow {
namespace {

using namespace std::chrono_literals;

// The marks.
const char* const history_until = "first poll";  // Nothing that the feed dates before this alerts.
const char* const newest_listed = "newest";      // The feed's time at the last good poll.
const char* const last_attempt = "attempted";
const char* const last_success = "polled";
const char* const long_feed_owed = "long feed owed";
const char* const hole_start = "hole from";
const char* const hole_end = "hole to";

/// Scheduled ash forecasts come every three hours, so a feed that is clearly older has stopped
/// being written.
constexpr auto longest_quiet = 210min;

/// JMA lets a cache hold the feed for a minute. By mistake, that has been ten.
constexpr auto longest_in_cache = 11min;

Url long_feed_of(Url feed) {
  constexpr std::string_view extension = ".xml";
  const std::size_t extension_size = feed.path.ends_with(extension) ? extension.size() : 0;
  feed.path.insert(feed.path.size() - extension_size, "_l");  // eqvol.xml has eqvol_l.xml.
  return feed;
}

/// Empty unless the link is on the feed's own host.
std::optional<Url> file_url(const Url& feed, const std::string& link) {
  std::optional<Url> url = feed.resolve(link);
  const bool is_link_of_before_2022 = url && feed.is_secure && !url->is_secure && url->port == "80";
  if (is_link_of_before_2022) {
    url->is_secure = true;
    url->port = "443";
  }
  return url && url->has_origin_of(feed) ? url : std::nullopt;
}

std::string missing_between(Time from, Time to) {
  return "any telegrams between " + to_jst_string(from) + " and " + to_jst_string(to) +
         " are missing; ";
}

}  // namespace

std::optional<Listing> JmaFeed::Feed::read(Answer& answer, Time now) {
  Reply& reply = reply_in(answer);
  age = std::chrono::seconds{text::to_int(reply.headers["age"]).value_or(0)};
  if (reply.status == 304 && !conditions.empty()) return std::nullopt;
  if (reply.status != 200) throw reply.outage();
  Listing listing = read_atom(reply.body, now);
  conditions.clear();  // Only now, or a feed that did not parse would not be sent again.
  if (reply.headers.contains("etag"))
    conditions.push_back("If-None-Match: " + reply.headers["etag"]);
  if (reply.headers.contains("last-modified"))
    conditions.push_back("If-Modified-Since: " + reply.headers["last-modified"]);
  return listing;
}

JmaFeed::JmaFeed(const JmaSettings& settings, Reports& reports, Now start)
    : settings_(settings),
      outbox_(settings.name, settings.options, reports),
      backlog_(outbox_, settings.interval),
      rest_(outbox_, "rest until"),
      start_(start.wall),
      short_{settings.feed},
      long_{long_feed_of(settings.feed)} {}

void JmaFeed::recall(const Progress& stored, Origin origin, Now now) {
  outbox_.recall(stored.marks);
  backlog_.recall(stored.entries);
  origin_ = origin;
  has_polled_ = false;
  short_.conditions.clear();
  // Not even a loop of restarts may poll JMA more than once a minute.
  const Time attempted = outbox_.time_mark(last_attempt).value_or(Time{});
  short_.due = now.steady + std::clamp<Duration>(attempted + 1min - now.wall, 0ms, 1min);
  rest_.recall(now);
  if (rest_.is_on(now)) tell_health(now);
}

std::optional<Request> JmaFeed::next_request(Now now) {
  if (rest_.is_on(now)) return std::nullopt;
  const bool is_poll_due = now.steady >= short_.due;
  // The poll may bring something more urgent than any file.
  if (is_poll_due && now.steady >= files_until_) return poll(now);
  if (is_long_feed_due(now)) {
    asked_ = Asked::long_feed;
    return Request{long_.url, long_.conditions};
  }
  if (std::optional<Request> request = ask_for_file(now)) return request;
  if (is_poll_due) return poll(now);
  return std::nullopt;
}

Request JmaFeed::poll(Now now) {
  asked_ = Asked::short_feed;
  short_.due = now.steady + settings_.interval;
  if (settings_.is_jmas_own()) outbox_.set_mark(last_attempt, to_utc_string(now.wall));
  return {short_.url, short_.conditions};
}

/// After an absence it comes before the files, so that they can be put in order. Otherwise it can
/// wait for them.
bool JmaFeed::is_long_feed_due(Now now) const {
  if (!has_polled_ || now.steady < long_.due || outbox_.mark(long_feed_owed).empty()) return false;
  const bool is_first_try_at_hole = !outbox_.mark(hole_start).empty() && !has_told_hole_;
  return is_first_try_at_hole || backlog_.untried() == 0;
}

std::optional<Request> JmaFeed::ask_for_file(Now now) {
  // Before the first poll, it is not known whether what is pending has been overtaken.
  if (origin_ && !has_polled_ && outage_.empty()) return std::nullopt;
  while (true) {
    const Backlog::Pending* pending = backlog_.next(now.steady, [](const auto&) { return true; });
    if (pending == nullptr) return std::nullopt;
    asked_ = Asked::file;
    asked_file_ = pending->entry;
    if (const std::optional<Url> url = file_url(settings_.feed, asked_file_.url))
      return Request{*url};
    backlog_.abandon(asked_file_, "the link is not on the feed's own host");
    tell_health(now);
  }
}

void JmaFeed::take(Answer answer, Now now) {
  if (const Reply* reply = std::get_if<Reply>(&answer)) {
    const bool is_feed_refused = asked_ == Asked::short_feed && reply->status >= 400;
    if (is_too_many_requests(answer)) {
      rest_.begin(reply->outage(), std::min<Duration>(settings_.interval, 10s), now);
    } else if (is_feed_refused) {
      rest_.begin(reply->outage(), 0s, now);
    }
  }
  if (asked_ == Asked::short_feed) {
    take_poll(answer, now);
    backlog_.note_listing(!outage_.empty());
    files_until_ = std::max(short_.due, now.steady) + 1s;
  } else if (asked_ == Asked::long_feed) {
    take_long_answer(answer, now);
  } else {
    const auto body = [&] {
      Reply& reply = reply_in(answer);
      if (reply.status != 200) throw reply.outage();
      return std::move(reply.body);
    };
    backlog_.finish(asked_file_, body, now);
  }
  tell_health(now);
}

void JmaFeed::take_poll(Answer& answer, Now now) {
  std::optional<Listing> listing;
  try {
    listing = short_.read(answer, now.wall);
  } catch (const Outage& outage) {
    ++short_.failures;
    short_.due = now.steady + back_off(short_.failures, 2s, settings_.interval);
    outage_ = outage.what();
    return;
  }
  short_.failures = 0;
  if (listing) feed_time_ = listing->newest;
  if (listing && origin_) {
    take_short(std::move(*listing), now);
  } else if (listing) {
    std::erase_if(listing->entries, [&](const Entry& entry) { return entry.time <= start_; });
    backlog_.remember({std::move(listing->entries), {}});
  }
  outage_ = staleness(now);
  if (outage_.empty() && has_polled_)
    outbox_.set_mark(last_success,
                     to_utc_string(std::chrono::floor<std::chrono::minutes>(now.wall)));
}

/// Why the short feed, though it answers, may not list what is new. Empty if nothing shows that.
std::string JmaFeed::staleness(Now now) const {
  if (short_.age > longest_in_cache) return "a cache gives an old copy of the feed";
  const bool is_frozen = feed_time_ && now.wall - *feed_time_ > longest_quiet;
  if (!is_frozen) return "";
  return "the feed has not changed since " + to_jst_string(*feed_time_) +
         ", or this clock is wrong";
}

/// Whether anything shows that no entry has come and gone since the last feed. That every poll was
/// answered does not, since a cache may have given the answers.
bool JmaFeed::joins_last_feed(const Listing& listing, Time known_until) const {
  const Time newest = listing.newest.value();
  if (listing.oldest.value_or(newest) <= known_until) return true;
  // An empty feed has no entry to share. Only the least span that a feed covers can show it then.
  const Time last_heard = outbox_.time_mark(last_success).value_or(known_until);
  if (backlog_.is_empty())
    return !is_long_absence(known_until, newest) || !is_long_absence(last_heard, newest);
  return std::ranges::any_of(listing.entries, [&](const Entry& entry) {
    const bool may_be_of_last_feed = has_polled_ || entry.time <= start_;
    return may_be_of_last_feed && backlog_.knows(entry.id);
  });
}

void JmaFeed::take_short(Listing listing, Now now) {
  const Time newest = listing.newest.value();
  const Time listed_from = listing.oldest.value_or(newest);
  const Time last_heard = outbox_.time_mark(last_success).value_or(origin_->first_start);
  const std::optional<Time> known_until = outbox_.time_mark(newest_listed);
  const bool has_hole = known_until && !joins_last_feed(listing, *known_until);
  const bool is_hole_long = has_hole && is_long_absence(*known_until, listed_from);
  has_polled_ = true;
  backlog_.note_absence(is_hole_long ? *known_until : last_heard, now.wall);

  Marks marks = {{newest_listed, to_utc_string(newest)}};
  if (!known_until) {
    const Time boundary = std::min(origin_->first_start, newest);
    for (Entry& entry : listing.entries) entry.is_history = entry.time <= boundary;
    marks[history_until] = to_utc_string(boundary);
  }
  const bool was_away = is_long_absence(last_heard, now.wall);
  if (has_hole && outbox_.mark(hole_start).empty()) marks[hole_start] = to_utc_string(*known_until);
  if (has_hole || !known_until) {
    // On a first run, the hole reaches back as far as the long feed does.
    marks[hole_end] = listing.oldest || has_hole ? to_utc_string(listed_from) : "";
    has_told_hole_ = false;
  }
  // A cache may have kept the feed empty.
  const bool was_long_empty =
      known_until && backlog_.is_empty() && is_long_absence(*known_until, newest);
  if (has_hole || was_away || was_long_empty || !known_until) {
    marks[long_feed_owed] = "yes";
    long_.conditions.clear();
    long_.due = {};
  }
  backlog_.remember({std::move(listing.entries), std::move(marks)});
}

void JmaFeed::take_long_answer(Answer& answer, Now now) {
  constexpr int polls_between = 10;  // While a hole is open. The long feed is written once an hour.
  try {
    if (std::optional<Listing> listing = long_.read(answer, now.wall))
      take_long(std::move(*listing));
    if (outbox_.mark(hole_start).empty()) outbox_.set_mark(long_feed_owed, "");
    long_.failures = 0;
    long_.due = now.steady + settings_.interval * polls_between;
  } catch (const Outage& outage) {
    ++long_.failures;
    long_.due =
        now.steady + std::max(outage.wait, back_off(long_.failures, 2s, settings_.interval));
    if (long_.failures == 1)
      outbox_.tell_gap(
          std::string("the long feed cannot be read, so older warnings may be unknown: ") +
          outage.what());
  }
  const std::optional<Time> from = outbox_.time_mark(hole_start);
  if (!from || has_told_hole_) return;
  has_told_hole_ = true;
  const Time to = outbox_.time_mark(hole_end).value_or(*from);
  outbox_.tell_gap(missing_between(*from, to) + "the long feed is read again until it has them");
}

void JmaFeed::take_long(Listing listing) {
  const Time boundary = outbox_.time_mark(history_until).value_or(Time{});
  for (Entry& entry : listing.entries) entry.is_history = entry.time <= boundary;
  const std::optional<Time> from = outbox_.time_mark(hole_start);
  const std::optional<Time> to = outbox_.time_mark(hole_end);
  Marks marks;
  if (to && listing.newest > from) {
    if (from && listing.oldest > from) {
      const Time lost_until = std::min(*listing.oldest, *to);
      outbox_.tell_loss(missing_between(*from, lost_until) + "JMA no longer lists them",
                        lost_until);
    }
    const bool is_filled = listing.newest >= to;
    marks[hole_start] = is_filled ? "" : to_utc_string(*listing.newest);
    if (is_filled) marks[hole_end] = "";
  }
  backlog_.remember({std::move(listing.entries), std::move(marks)});
}

void JmaFeed::tell_health(Now now) {
  const bool misses_poll = rest_.left(now) > settings_.interval;
  if (misses_poll || !outage_.empty()) {
    was_current_ = false;
    return outbox_.tell_health({SourceState::down, misses_poll ? rest_.cause() : outage_});
  }
  // One file that has only just been listed does not count against a source that was current.
  const bool is_fetching = backlog_.untried() > (was_current_ ? 1U : 0U);
  was_current_ = has_polled_ && outbox_.mark(long_feed_owed).empty() && !is_fetching &&
                 !backlog_.lacks_warning() && !rest_.is_on(now);
  outbox_.tell_health({was_current_ ? SourceState::current : SourceState::catching_up});
}

}  // namespace denbun::follow
