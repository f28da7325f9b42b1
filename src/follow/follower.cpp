#include "follow/follower.hpp"

#include <utility>

#include <denbun/json.hpp>
#include <denbun/parse.hpp>

#include "cli/news.hpp"
#include "cli/style.hpp"
#include "follow/changes.hpp"
#include "model/types.hpp"
#include "support/text.hpp"
#include "tracker/facts.hpp"

namespace denbun::cli {
namespace {

const char* const situation_told = "situation told";
const char* const advanced_to = "advanced";

follow::Record with_mark(const std::string& name, const std::string& value) {
  return {std::string(Memory::name), {{}, {{name, value}}}};
}

/// One telegram must not end the process, nor keep it from starting again.
Result parse_safely(const follow::StoredTelegram& telegram, Options options) {
  options.failed_checksum = telegram.failed_checksum;
  try {
    return parse(telegram.bytes, options);
  } catch (const std::exception& error) {
    Result result;
    result.diagnostics.push_back({Severity::error, "io.internal", 1, 1, "", text::printable(error.what())});
    return result;
  }
}

}  // namespace

void Memory::restore(follow::Store& store, const Options& options) {
  Time last_received = Time::min();
  store.replay(system_time() - 2 * retention, [&](const follow::StoredTelegram& stored) {
    last_received = stored.received;
    if (Result result = parse_safely(stored, options); result.telegram)
      add(std::move(*result.telegram), stored.received);
  });
  follow::Progress own = store.progress_of(std::string(name), 0);
  owes_situation = own.marks[situation_told].empty();
  if (const std::optional<Time> time = parse_time(own.marks[advanced_to]))
    tracker.advance(std::max(*time, last_received));
}

/// The tracker would drop one that seems older than the retention. But the clock may be wrong, so it alerts, as late.
Update Memory::add(Telegram telegram, Time received) {
  const Time sent = telegram.header.sent_time;
  const bool is_ancient = sent <= received - retention;
  Update update = tracker.add(std::move(telegram), is_ancient ? sent : received);
  if (!is_ancient || !update.change) return update;
  const auto late = std::make_shared<tracker::Change>(*update.change);
  late->telegram.is_late = true;
  update.change = late;
  return update.for_places({});
}

Follower::Follower(const Settings& settings, Console& console, Memory memory, Announcer& announcer)
    : settings_(settings),
      console_(console),
      memory_(std::move(memory)),
      announcer_(announcer),
      style_(style_for(settings)) {}

void Follower::take(follow::Report report) {
  using Kind = follow::Report::Kind;
  follow::Record record{report.source, std::move(report.progress)};
  const auto health = [&](show::Health state) {
    return change_of(state, report.source, report.text, system_time(), style_);
  };
  switch (report.kind) {
    case Kind::progress: break;
    case Kind::telegram: record.change = take_telegram(report, record); break;
    case Kind::settled: return announce_situation();
    case Kind::warning:
      may_be_incomplete_ = true;
      return console_.note("follow.source", text::printable(report.source + ": " + report.text));
    case Kind::gap:
      may_be_incomplete_ = true;
      record.change = health(show::Health::gap);
      break;
    case Kind::up: record.change = health(show::Health::source_up); break;
    case Kind::down:
    case Kind::ended:
    case Kind::failed: record.change = health(show::Health::source_down); break;
  }
  announcer_.commit(std::move(record));
}

std::optional<follow::Change> Follower::take_telegram(follow::Report& report, follow::Record& record) {
  tick();  // Or a telegram that is taken in silence could swallow what has just run out.
  const Time now = system_time();

  if (report.entry.is_old) owe_situation();
  record.telegram = {now, report.source, std::move(report.text), report.failed_checksum};
  Result result = parse_safely(*record.telegram, settings_.options);
  const Header header = result.telegram ? result.telegram->header : Header{};
  const bool is_wanted = !result.telegram || header.is_real() || settings_.includes_drills;
  record.telegram->is_lasting = header.is_real() && can_stand(header.type);
  Update update = result.telegram ? memory_.add(std::move(*result.telegram), now) : Update{};
  result.diagnostics.insert(result.diagnostics.end(), update.diagnostics.begin(), update.diagnostics.end());
  // An advisory of a first run's history that has run out was never announced, and so neither is its end.
  if (report.entry.is_old && !memory_.tracker.advance(now).empty())
    announcer_.commit(with_mark(advanced_to, to_utc_string(now)));
  console_.report(report.entry.url, result.diagnostics);
  console_.count_telegram(result.diagnostics);

  const bool is_damaged = has_error(result.diagnostics);
  may_be_incomplete_ |= is_damaged;
  if (report.entry.is_old || !is_wanted) return std::nullopt;
  if (is_damaged && !update.unit)
    return change_of(show::Health::gap, report.source, "a telegram cannot be read: " + report.entry.url, now, style_);
  // What damage hides may be just what the filters ask for.
  const bool may_hide_news = is_damaged && update.outcome != Outcome::duplicate && update.outcome != Outcome::stale;
  if (!keep_news(update, settings_) && !may_hide_news) return std::nullopt;
  return change_of(update, header.digest, now, style_);
}

void Follower::owe_situation() {
  if (!std::exchange(memory_.owes_situation, true)) announcer_.commit(with_mark(situation_told, ""));
}

void Follower::announce_situation() {
  if (!std::exchange(memory_.owes_situation, false)) return;
  const Time now = system_time();
  Situation situation = memory_.tracker.situation(now);
  keep_places(situation, settings_.places);
  std::string summary;
  for (const InForce& entry : situation.in_force) summary += to_json_line(entry);

  follow::Record record = with_mark(situation_told, "yes");
  if (std::exchange(last_situation_, summary) != summary) {
    follow::Change change = change_of(situation, now, style_, may_be_incomplete_);
    if (!summary.empty()) {
      record.change = std::move(change);
    } else if (settings_.is_json) {
      console_.note("situation.empty", "nothing is known to be in force");
    } else {
      change.awaits_print = true;  // For people only: it is nothing to run a command for.
      announcer_.deliver(change);
    }
  }
  announcer_.commit(std::move(record));
}

void Follower::tick() {
  const Time now = system_time();
  Update update = memory_.tracker.tick(now);
  if (update.alerts.empty()) return;
  follow::Record record = with_mark(advanced_to, to_utc_string(now));
  keep_news(update, settings_);
  // The end of a forecast that ran out while nobody was following is no longer news.
  std::erase_if(update.alerts, [](const Alert& alert) { return alert.kind == AlertKind::ended && alert.is_late; });
  if (!update.alerts.empty())
    record.change = change_of(update, static_cast<std::uint64_t>(now.time_since_epoch().count()), now, style_);
  announcer_.commit(std::move(record));
}

void Follower::watch_store(const std::string& path, const std::string& failure) {
  if (std::exchange(is_store_down_, !failure.empty()) == !failure.empty()) return;
  if (is_store_down_)
    console_.note("follow.store", text::printable("cannot write to the store " + path + ": " + failure));
  follow::Record record;
  record.change = change_of(is_store_down_ ? show::Health::store_down : show::Health::store_up, path, failure,
                            system_time(), style_);
  announcer_.commit(std::move(record));
}

}  // namespace denbun::cli
