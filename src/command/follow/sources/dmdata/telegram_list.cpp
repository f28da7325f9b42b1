// The decisions of catching up from dmdata.jp's list.

#include "follow/sources/dmdata/telegram_list.hpp"

#include "follow/sources/dmdata/api.hpp"
#include "follow/sources/urgency.hpp"
#include "support/text.hpp"

namespace denbun::follow::dmdata {
namespace {

using namespace std::chrono_literals;
using std::chrono::days;

// dmdata.jp's rate limits.
constexpr auto between_requests = 550ms;
constexpr std::size_t most_bodies = 50;

// The other marks have a classification's name, and its newest item's time.
const char* const last_listing = "listed";

/// How many of a window's bodies may be spent before this one is asked for. The rest are kept for
/// what is more urgent.
std::size_t allowance_of(const Backlog::Pending& pending) {
  const bool is_retry = pending.failures > 0;
  if (!could_hold_warning(pending.entry.type)) return is_retry ? 20 : 45;
  if (pending.has_failed_often()) return pending.entry.type == "VTSE41" ? 46 : 35;
  if (is_retry) return 48;
  return pending.entry.is_history ? 45 : most_bodies;
}

/// How long after its issue a telegram of this type may be why something is in force. Empty if it
/// never is.
std::optional<Time::duration> standing_span_of(std::string_view type) {
  constexpr days all_that_is_listed{200};
  if (type == "VFVO50" || type == "VFVO70" || type.starts_with("VFSV")) return all_that_is_listed;
  if (type == "VTSE41" || type == "VYSE50" || type == "VYSE60")
    return days{15};  // A megaquake warning lasts two weeks.
  // A volcano under a warning has a commentary at least once a month.
  if (type == "VFVO51") return days{35};
  if (type == "VTSE51") return 0h;  // The newest repeats all the others.
  if (type == "VFVO54" || type == "VFVO55") return 7h;
  return std::nullopt;
}

std::string percent_encoded(std::string_view token) {
  constexpr std::string_view hex = "0123456789ABCDEF";
  std::string out;
  for (const char c : token) {
    const auto byte = static_cast<unsigned char>(c);
    out += text::is_letter(c) || text::is_digit(c)
               ? std::string{c}
               : std::string{'%', hex[byte >> 4U], hex[byte & 0xFU]};
  }
  return out;
}

}  // namespace

TelegramList::TelegramList(const DmdataSettings& settings, Outbox& outbox)
    : settings_(settings),
      outbox_(outbox),
      backlog_(outbox, 1min),
      rest_(outbox, "list rests until"),
      bodies_(outbox) {}

void TelegramList::recall(const std::vector<Entry>& stored, Origin origin) {
  backlog_.recall(stored);
  origin_ = origin;
}

void TelegramList::owe(const std::vector<std::string>& classifications) {
  classifications_ = classifications;
  if (!is_catching_up_) failed_pages_ = 0;
  is_owed_ = true;
  is_catching_up_ = true;
}

void TelegramList::seek(const std::string& id, const std::vector<std::string>& classifications,
                        Now now) {
  // The list may be a little behind the socket.
  const std::chrono::seconds patience = id.empty() ? 10s : 60s;
  std::erase_if(sought_, [&](const Sought& each) { return each.id == id; });
  sought_.push_back({id, now.wall, now.steady + patience});
  owe(classifications);
}

bool TelegramList::is_behind() const {
  return is_catching_up_ || !sought_.empty() || backlog_.untried() > 0 || backlog_.lacks_warning();
}

std::optional<Request> TelegramList::next_request(Now now, bool is_heard) {
  if (!origin_ || classifications_.empty()) return std::nullopt;
  const auto between_listings = is_heard ? 10min : 1min;
  const bool seeks_again = !sought_.empty() && queries_.empty() && now.steady >= listed_at_ + 5s;
  if (is_owed_ || seeks_again || now.steady >= listed_at_ + between_listings) begin_listing(now);
  if (queries_.empty()) end_listing();
  rest_.recall(now);
  if (!rest_.is_on(now)) hindrance_.clear();
  if (rest_.left(now) > 1min) hindrance_ = rest_.cause();
  if (now.steady < next_request_ || rest_.is_on(now)) return std::nullopt;

  const auto query =
      std::ranges::find_if(queries_, [&](const Query& each) { return each.due <= now.steady; });
  const bool is_page_due = query != queries_.end();
  // What is pending from an earlier run may have been overtaken, which only the first page can
  // tell.
  const bool awaits_first_page = is_page_due && newest_.empty();
  std::optional<Request> request;
  if (!awaits_first_page) request = ask_for_body(now, is_page_due);
  if (!request && is_page_due) request = ask_for_page(query);
  if (request) next_request_ = now.steady + between_requests;
  return request;
}

void TelegramList::begin_listing(Now now) {
  constexpr auto margin = 10min;  // Another source may have been this far behind.
  is_owed_ = false;
  listed_at_ = now.steady;
  queries_.clear();
  newest_.clear();
  newest_of_a_kind_.clear();
  std::vector<std::string> unread;
  for (const std::string& classification : classifications_) {
    if (!classification.starts_with("telegram.")) continue;  // Early warnings are not listed.
    const std::optional<Time> known_until = outbox_.time_mark(classification);
    const Time back_to =
        known_until.value_or(std::max(origin_->first_start, origin_->heard_until - margin));
    queries_.push_back({classification, "", back_to, !known_until});
    if (!known_until) unread.push_back(classification);
  }
  for (const std::string& classification : unread) add_standing_queries(classification, now.wall);
}

void TelegramList::end_listing() {
  is_catching_up_ = false;
  backlog_.note_listing(false);
  std::vector<Sought> still_sought;
  for (const Sought& each : sought_) {
    if (backlog_.knows(each.id)) continue;
    if (listed_at_ < each.until) {
      still_sought.push_back(each);
    } else if (!each.id.empty()) {
      outbox_.tell_loss("the list lacks a telegram that came damaged", each.came);
    }
  }
  sought_ = std::move(still_sought);
}

/// What can stand may lie behind any number of routine reports, so it is asked for by type.
void TelegramList::add_standing_queries(const std::string& classification, Time now) {
  const auto add = [&](const std::string& types) {
    queries_.push_back(
        {classification, types, now - standing_span_of(types.substr(0, 6)).value(), true});
  };
  if (classification == "telegram.earthquake") add("VTSE41,VYSE50,VYSE60");
  if (classification != "telegram.volcano") return;
  add("VFVO50,VFVO70");
  add("VFSV");
  add("VFVO51");
}

Request TelegramList::ask_for_page(std::list<Query>::iterator query) {
  queries_.splice(queries_.begin(), queries_, query);
  asked_body_.reset();
  std::string text = "?classification=" + query->classification + "&limit=100";
  text += settings_.includes_drills ? "&test=including" : "&test=no";
  if (!query->types.empty()) text += "&type=" + query->types;
  if (query->looks_for_standing) text += "&xmlReport=true";
  if (!query->cursor.empty()) text += "&cursorToken=" + percent_encoded(query->cursor);
  return request(settings_, "GET", endpoint(settings_, "/telegram", text));
}

std::optional<Request> TelegramList::ask_for_body(Now now, bool only_tsunamis) {
  const std::size_t spent = bodies_.count(now);
  const auto may_fetch = [&](const Backlog::Pending& pending) {
    const bool goes_before_pages =
        urgency_of(pending.entry.type) == Urgency::tsunami && !pending.has_failed_often();
    return spent < allowance_of(pending) && (goes_before_pages || !only_tsunamis);
  };
  while (true) {
    const Backlog::Pending* pending = backlog_.next(now.steady, may_fetch);
    if (pending == nullptr) return std::nullopt;
    const Url& base = settings_.base;
    const std::optional<Url> url = base.resolve(pending->entry.url);
    const bool may_have_key = url && url->is_within(base.host) &&
                              url->is_secure == base.is_secure && url->port == base.port;
    if (may_have_key) {
      asked_body_ = pending->entry;
      bodies_.add(now);
      return request(settings_, "GET", *url);
    }
    backlog_.abandon(pending->entry, "the link is not on the API's own hosts");
  }
}

void TelegramList::take(Answer answer, Now now) {
  refusals_to_hurry_ = is_too_many_requests(answer) ? refusals_to_hurry_ + 1 : 0;
  if (refusals_to_hurry_ > 0)
    rest_.begin(reply_in(answer).outage(), back_off(refusals_to_hurry_, 1s, 1min), now);
  if (asked_body_)
    return backlog_.finish(
        *asked_body_, [&] { return body_of(answer, settings_); }, now);
  try {
    take_page(parse_json(body_of(answer, settings_)), now);
  } catch (const Outage& outage) {
    Query& query = queries_.front();
    ++query.failures;
    query.due = now.steady + wait_after(query.failures + 1, outage);
    ++failed_pages_;
    backlog_.note_listing(true);
    const bool is_time_to_tell = failed_pages_ == 2 || (failed_pages_ == 1 && outage.is_long());
    if (!is_time_to_tell) return;
    if (!is_catching_up_)
      return outbox_.warn(std::string("the list of telegrams cannot be read: ") + outage.what());
    outbox_.tell_gap(std::string("what the socket missed is not fetched yet: ") + outage.what());
  }
}

void TelegramList::take_page(const Json& page, Now now) {
  constexpr int most_pages = 20;
  const Json& items = member(page, "items");
  if (!items.IsArray()) throw Outage("the list of telegrams does not parse");
  if (newest_.empty())
    backlog_.note_absence(outbox_.time_mark(last_listing).value_or(origin_->first_start), now.wall);
  Query& query = queries_.front();
  const std::string classification = query.classification;
  newest_.try_emplace(classification, outbox_.time_mark(classification).value_or(Time{}));
  Time& newest = newest_.at(classification);
  Time oldest = Time::max();
  Progress progress;
  for (const Json& item : items.GetArray()) {
    const Entry& entry = progress.entries.emplace_back(entry_of(item, query, now.wall));
    if (query.types.empty() && !text_of(item, "receivedTime").empty())
      newest = std::max(newest, entry.time);
    oldest = std::min(oldest, entry.time);
  }
  // An item that a query by type passes over may be one that the query for all has not reached yet.
  if (!query.types.empty())
    std::erase_if(progress.entries, [](const Entry& entry) { return entry.is_done; });

  query.cursor = text_of(page, "nextToken");
  query.failures = 0;
  ++query.pages;
  const bool is_whole = query.cursor.empty() || oldest < query.back_to;
  if (!is_whole && query.pages == most_pages) {
    outbox_.tell_loss("telegrams from before " + to_jst_string(oldest) + " are too many to fetch",
                      oldest);
    if (!query.looks_for_standing) add_standing_queries(classification, now.wall);
  }
  if (is_whole || query.pages == most_pages) queries_.pop_front();
  if (std::ranges::count(queries_, classification, &Query::classification) == 0)
    progress.marks[classification] = to_utc_string(newest);
  if (queries_.empty()) {
    progress.marks[last_listing] = to_utc_string(now.wall);
    failed_pages_ = 0;
  }
  backlog_.remember(std::move(progress));
}

/// One that is not wanted is done.
Entry TelegramList::entry_of(const Json& item, const Query& query, Time now) {
  Entry entry{text_of(item, "id"), text_of(item, "url"),
              parse_time(text_of(item, "receivedTime")).value_or(now)};
  entry.type = text_of(member(item, "head"), "type");
  bool is_wanted = text_of(item, "format") == "xml";
  if (is_wanted && query.looks_for_standing) {
    entry.is_history = entry.time <= origin_->first_start;
    const bool is_news = query.types.empty() && entry.time > query.back_to;
    const bool may_stand = may_still_stand(item, entry, now);
    is_wanted = may_stand || is_news;
  }
  entry.is_done = !is_wanted;
  return entry;
}

/// Items come newest first. The newest of its type is always taken, since nothing later can have
/// ended it.
bool TelegramList::may_still_stand(const Json& item, const Entry& entry, Time now) {
  const std::optional<Time::duration> span = standing_span_of(entry.type);
  if (!span) return false;
  const bool is_newest_of_type = newest_of_a_kind_.insert(entry.type).second;
  const std::string event = text_of(member(member(item, "xmlReport"), "head"), "eventId");
  const bool is_newest_of_event = newest_of_a_kind_.insert(entry.type + ' ' + event).second;
  // Commentaries are many, and each repeats its volcano's level.
  const bool is_repeated = entry.type == "VFVO51" && !event.empty() && !is_newest_of_event;
  return is_newest_of_type || (now - entry.time <= *span && !is_repeated);
}

}  // namespace denbun::follow::dmdata
