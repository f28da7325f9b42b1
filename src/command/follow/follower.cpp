// The decisions of the follower.

#include "follow/follower.hpp"

#include <array>

#include <denbun/json.hpp>

#include "model/types.hpp"
#include "show/page.hpp"
#include "support/text.hpp"
#include "wording/message.hpp"

namespace denbun::follow {
namespace {

using namespace std::chrono_literals;
using wording::Health;

// The follower's own marks, and the one that it keeps for each source.
const char* const first_start = "first start";
const char* const advanced_to = "advanced";
const char* const last_loss = "last loss";
const char* const is_down = "down";
const char* const for_refusal = "refused";  // A value of that one.

std::string mark_in(const Recollection& stored, const std::string& source,
                    const std::string& name) {
  const auto progress = stored.progress.find(source);
  if (progress == stored.progress.end()) return "";
  const auto mark = progress->second.marks.find(name);
  return mark == progress->second.marks.end() ? "" : mark->second;
}

/// JMA's feed has both classifications that hold standing warnings. At dmdata.jp, the user may have
/// chosen otherwise.
std::string hazards_not_followed(const Settings& settings) {
  const auto is_followed = [&](const std::string& classification) {
    const auto has_it = [&](const DmdataSettings& each) {
      return std::ranges::count(each.classifications, classification) > 0;
    };
    return !settings.jma.empty() || std::ranges::any_of(settings.dmdata, has_it);
  };
  return wording::joined({is_followed("telegram.earthquake") ? "" : "tsunamis",
                          is_followed("telegram.volcano") ? "" : "volcanoes"},
                         " and ");
}

/// Commentaries and observations, which come every day, only repeat a warning.
bool sets_warnings(const Header& header) {
  using enum TelegramType;
  constexpr std::array types = {tsunami_warning, volcano_warning, volcano_marine_warning,
                                ash_warning,     nankai_extra,    subsequent_earthquake};
  return header.is_real() && std::ranges::count(types, header.type) > 0;
}

}  // namespace

Follower::Follower(const Settings& settings, Outputs& outputs, Now start)
    : settings_(settings),
      outputs_(outputs),
      start_(start.steady),
      clock_(start),
      not_followed_(hazards_not_followed(settings)) {
  for (const JmaSettings& jma : settings.jma) sources_.push_back({{jma.name}});
  for (const DmdataSettings& dmdata : settings.dmdata) {
    for (const SocketSettings& socket : dmdata.sockets) sources_.push_back({{socket.name}});
  }
  if (settings.reads_stdin) sources_.push_back({{stdin_name}});
}

/// In silence.
void Follower::take_stored(Report report, Now now) {
  const Time received = std::min(report.entry.time, now.wall);  // The clock may have been ahead.
  first_stored_ = std::min(first_stored_, received);
  last_stored_ = std::max(last_stored_, received);
  if (report.result.telegram) memory_.add(std::move(*report.result.telegram), received);
  for (Source& each : sources_) {
    if (each.status.name == report.source)
      each.status.last_telegram = std::max(each.status.last_telegram, std::optional(received));
  }
  owes_situation_ = true;
}

Origin Follower::recall(const Recollection& stored, Now now) {
  std::optional<Time> first = parse_time(mark_in(stored, own_name, first_start));
  has_run_before_ = first.has_value();
  if (!first) {
    // A store of format 1 does not say, so its earliest sign of life stands for that.
    first =
        std::min(first_stored_, parse_time(mark_in(stored, "jma", "polled")).value_or(now.wall));
    set_mark(first_start, *first);
  }
  const Time began = std::min(*first, now.wall);
  const Origin origin{began, std::max(began, last_stored_)};
  // What ran out before the last stop has been announced. What has run out since is still to be.
  if (const std::optional<Time> time = parse_time(mark_in(stored, own_name, advanced_to)))
    memory_.worlds.tick(std::max(*time, last_stored_));
  for (Source& each : sources_) {
    const std::string told = mark_in(stored, each.status.name, is_down);
    each.was_down |= !told.empty();
    each.was_refused = told == for_refusal;
  }
  last_loss_ = std::max(last_loss_, parse_time(mark_in(stored, own_name, last_loss)));
  has_recalled_ = true;
  owes_situation_ = true;
  return origin;
}

void Follower::take(Report report, Now now) {
  switch (report.kind) {
    case Report::Kind::progress:
      return outputs_.commit({report.source, std::move(report.progress)});
    case Report::Kind::telegram: return take_telegram(std::move(report), now);
    case Report::Kind::stored_telegram: return take_stored(std::move(report), now);
    case Report::Kind::store_read: return;
    case Report::Kind::health: return take_health(report, now);
    case Report::Kind::warning:
      return outputs_.note("follow.source", text::printable(report.source + ": " + report.text));
    case Report::Kind::gap:
      if (report.lost_at) note_loss(*report.lost_at);
      return announce({Health::gap, report.source, report.text}, now);
  }
}

void Follower::take_telegram(Report report, Now now) {
  StoredTelegram stored{now.wall, report.source, std::move(report.text), report.failed_checksum};
  Result& result = report.result;
  const bool is_read = result.telegram.has_value();
  const Header header = is_read ? result.telegram->header : Header{};

  Arrival arrival;
  if (is_read) {
    arrival.time = clock_.read(now, header.sent_time);
  } else {
    arrival.time = clock_.read(now);
  }
  arrival.digest = header.digest;
  arrival.is_whole = is_read && result.telegram->is_whole();
  // First, or a telegram that is taken in silence could swallow what has just run out.
  advance(arrival.time);
  stored.received = arrival.time;
  stored.is_lasting = header.is_real() && can_stand(header.type);
  source(report.source).status.last_telegram = arrival.time;

  if (is_read) doubt_last_word(*result.telegram, report);
  Update update;
  if (is_read) update = track(std::move(*result.telegram), report, arrival.time);
  if (!header.is_real()) update.diagnostics.clear();
  result.diagnostics.insert(result.diagnostics.end(), update.diagnostics.begin(),
                            update.diagnostics.end());
  outputs_.report(report.entry.url, result.diagnostics);

  arrival.is_damaged = has_error(result.diagnostics);
  const bool is_early_warning = report.entry.type.starts_with("VXSE4");
  const bool may_have_lasted = is_read ? stored.is_lasting : !is_early_warning;
  arrival.may_hide_warning = arrival.is_damaged && may_have_lasted && report.source != stdin_name;
  has_met_damage_ |= arrival.is_damaged;
  owes_situation_ |= report.entry.is_history;
  // Until its entry is done, a sound copy may still come, and its source is not current.
  if (arrival.may_hide_warning && report.entry.is_done) note_loss(report.entry.time);

  Record record{report.source, std::move(report.progress), std::move(stored)};
  // One that cannot be read may be a real one.
  const bool is_wanted = !is_read || header.is_real() || settings_.includes_drills;
  if (is_wanted) record.change = change_for(update, arrival, report);
  outputs_.commit(std::move(record));
}

/// An earlier run may have told the command of a warning that it could not store. If the warning
/// has ended since, no alert says so, and an all-clear must.
void Follower::doubt_last_word(const Telegram& telegram, const Report& report) {
  const bool is_old = report.was_missed || report.entry.is_history;
  if (!has_run_before_ || !is_old || !sets_warnings(telegram.header)) return;
  Telegram narrowed = telegram;
  is_command_in_doubt_ |= keep_places(narrowed, settings_.style.places);
}

/// Adds the telegram to the tracker. One from before the first start raises no alert.
Update Follower::track(Telegram telegram, const Report& report, Time time) {
  if (report.entry.is_history) {
    Update silent;
    silent.unit = memory_.worlds.add(std::move(telegram), time).unit;
    return silent;
  }
  Update update = memory_.add(std::move(telegram), time, report.was_missed);
  const bool is_behind = source(report.source).status.health.state != SourceState::current;
  if (is_behind) return as_new_tsunami(std::move(update));
  return update;
}

/// What to announce for a telegram, if anything.
std::optional<Change> Follower::change_for(Update& update, const Arrival& arrival,
                                           const Report& report) {
  const bool is_history = report.entry.is_history;
  const bool is_repeat = update.outcome == Outcome::duplicate || update.outcome == Outcome::stale;
  const bool is_new_damage = arrival.is_damaged && !is_repeat && !report.follows_damage;
  const bool is_unreadable = is_new_damage && !update.unit;
  const bool leaves_gap = is_history ? arrival.may_hide_warning : is_unreadable;
  if (leaves_gap && !report.follows_damage) {
    const Notice gap{Health::gap, report.source, "a telegram cannot be read: " + report.entry.url};
    return notice_change(gap, arrival.time, settings_);
  }
  if (is_history) return std::nullopt;

  const bool is_news = keep_news(update);
  if (report.may_be_overtaken) withhold_all_clear(update);
  // What damage hides may be just what the filters ask for.
  if (!is_news && !is_new_damage) return std::nullopt;
  return telegram_change(update, arrival.digest, arrival.is_whole, arrival.time, settings_);
}

void Follower::take_health(const Report& report, Now now) {
  Source& own = source(report.source);
  if (own.status.health.has_ended) return;
  const SourceHealth& health = report.health;
  own.status.health = health;
  const bool goes_down = health.state == SourceState::down && !own.has_told_down;
  const bool comes_up = health.is_heard() && own.was_down;
  if (goes_down && health.is_refused)
    outputs_.report(report.source,
                    {{Severity::error, "follow.source", 1, 1, "", text::printable(health.remark)}});
  if (!goes_down && !comes_up) return;
  // When the only source simply ends, the program ends too, which says enough.
  const bool is_plain_end = health.has_ended && !health.is_refused && sources_.size() == 1;
  if (is_plain_end) return;
  own.has_told_down = goes_down;
  own.was_down = goes_down;
  Record record{report.source};
  const char* const why_down = health.is_refused ? for_refusal : "yes";
  if (!health.has_ended) record.progress.marks[is_down] = goes_down ? why_down : "";
  const Notice notice{goes_down ? Health::source_down : Health::source_up, report.source,
                      health.remark};
  record.change = notice_change(notice, clock_.read(now), settings_);
  // A refusal ends the process, and a service manager starts it again every few seconds.
  if (health.is_refused && own.was_refused) record.change->make_print_only();
  own.was_refused = health.is_refused;
  outputs_.commit(std::move(record));
}

void Follower::tick(Now now) {
  const Time time = clock_.read(now);
  advance(time);
  tell_situation(now, time);
}

void Follower::advance(Time now) {
  Update update = memory_.worlds.tick(now);
  if (update.change->tick.before == update.change->tick.after) return;
  Record record{own_name, {{}, {{advanced_to, to_utc_string(now)}}}};
  keep_news(update);
  // The end of a forecast that ran out while nobody was following is no longer news.
  std::erase_if(update.alerts,
                [](const Alert& alert) { return alert.kind == AlertKind::ended && alert.is_late; });
  if (!is_any_source_current()) withhold_all_clear(update);
  if (!update.alerts.empty()) record.change = tick_change(update, now, settings_);
  outputs_.commit(std::move(record));
}

/// The situation is said in its place, once it is known.
void Follower::withhold_all_clear(Update& update) {
  const bool is_withheld = wording::withhold_all_clear(update, show::Page(settings_.style));
  if (!is_withheld) return;
  owes_situation_ = true;
  if (said_) said_->summary = "withheld";
}

bool Follower::is_any_source_current() const {
  const auto is_current = [](const Source& each) {
    return each.status.health.state == SourceState::current;
  };
  return !settings_.has_listing_source() || std::ranges::any_of(sources_, is_current);
}

bool Follower::keep_news(Update& update) const {
  return wording::keep_news(update, settings_.style.places, settings_.min_intensity,
                            show::Page(settings_.style));
}

/// Why something may be in force that is not known; empty if all that the sources list has been
/// read.
std::string Follower::doubt(Time now) const {
  if (!has_recalled_) return "the store cannot be read";
  for (const Source& each : sources_) {
    const SourceHealth& health = each.status.health;
    if (each.status.name == stdin_name) continue;  // It lists nothing.
    if (health.state == SourceState::down) return each.status.name + " is down";
    if (health.state != SourceState::current) return each.status.name + " has not been read yet";
    if (health.is_partial) return each.status.name + " lacks a classification";
  }
  // An older loss is no worse than what a first run never sees.
  const bool is_loss_recent = last_loss_ && *last_loss_ > now - Memory::retention;
  return is_loss_recent ? "a telegram of the last week is missing" : "";
}

/// Why the sources could not vouch that nothing is in force, even if all were current.
std::string Follower::blind_spot() const {
  if (!settings_.has_listing_source()) return "stdin lists no earlier telegrams";
  return not_followed_.empty() ? "" : not_followed_ + " are not followed";
}

Situation Follower::situation_at(Time time) const {
  Situation situation = memory_.worlds.of(Status::normal).situation(time);
  keep_places(situation, settings_.style.places);
  return situation;
}

void Follower::remind_command(Now now) {
  const Time time = clock_.read(now);
  const Situation situation = situation_at(time);
  const std::string doubted = doubt(time);
  is_command_in_doubt_ = !doubted.empty();
  const std::string cause = doubted.empty() ? blind_spot() : doubted;
  const bool is_unknown = situation.in_force.empty() && !cause.empty();
  Change change = is_unknown ? unknown_change(cause, time, settings_)
                             : in_force_change(situation, cause.empty(), time, settings_);
  change.awaits_print = false;
  change.is_kept = false;
  outputs_.announce(std::move(change));
}

/// An incomplete statement waits a little, so that a quick start needs one statement only.
bool Follower::is_time_for_incomplete(Now now) const {
  constexpr auto time_to_catch_up = 1500ms;
  constexpr auto between_statements = 5s;
  const Clock::time_point earliest =
      said_ ? said_->made + between_statements : start_ + time_to_catch_up;
  return owes_situation_ && now.steady >= std::max(next_look_, earliest);
}

/// What stands is said soon, marked as incomplete if need be, and again when there is more. That
/// nothing stands is said only without a doubt.
void Follower::tell_situation(Now now, Time time) {
  constexpr auto between_looks = 500ms;
  constexpr auto longest_silence = 15s;  // Before the user is told that nothing is known.
  const bool awaits_completion = is_command_in_doubt_ || (said_ && !said_->is_complete);
  if (!owes_situation_ && !awaits_completion) return;
  const std::string doubted = doubt(time);
  const bool is_complete = doubted.empty();
  if (!is_complete && !is_time_for_incomplete(now)) return;
  next_look_ = now.steady + between_looks;

  const Situation situation = situation_at(time);
  std::string summary;
  for (const InForce& entry : situation.in_force) summary += to_json_line(entry);
  if (summary.empty() && !is_complete) {
    if (now.steady > start_ + longest_silence) tell_nothing_known(doubted, time);
    return;
  }

  owes_situation_ = false;
  const bool is_said = said_ && said_->summary == summary && said_->is_complete == is_complete;
  const bool ends_doubt = is_complete && is_command_in_doubt_;
  if (is_complete) is_command_in_doubt_ = false;
  if (is_said && !ends_doubt) return;
  const bool corrects_earlier = ends_doubt || (said_ && !said_->summary.empty());
  said_ = {summary, is_complete, now.steady};
  if (summary.empty()) return announce_all_clear(situation, corrects_earlier, time);
  announce_situation(situation, is_complete, time);
}

void Follower::announce_situation(const Situation& situation, bool is_complete, Time time) {
  const bool lacks_hazard = settings_.has_listing_source() && !not_followed_.empty();
  outputs_.announce(in_force_change(situation, is_complete && !lacks_hazard, time, settings_));
}

/// Only sources that list every hazard can vouch that nothing is in force.
void Follower::announce_all_clear(const Situation& situation, bool corrects_earlier, Time time) {
  if (!settings_.has_listing_source()) return;
  if (!not_followed_.empty()) return tell_nothing_known(blind_spot(), time);
  Change change = in_force_change(situation, true, time, settings_);
  // An all-clear wakes nobody, and must not be repeated at a later start, when it may be false.
  change.awaits_exec = corrects_earlier;
  change.is_kept = false;
  if (settings_.is_json) outputs_.note("situation.empty", "nothing is known to be in force");
  outputs_.announce(std::move(change));
}

/// It is no line of JSON, since a program could take an empty list for an all-clear.
void Follower::tell_nothing_known(const std::string& doubt, Time time) {
  if (has_said_unknown_) return;
  has_said_unknown_ = true;
  if (settings_.is_json)
    return outputs_.note("situation.unknown",
                         wording::unknown_message(doubt, wording::Speaker(Language::english)));
  Change change = unknown_change(doubt, time, settings_);
  change.make_print_only();
  outputs_.announce(std::move(change));
}

void Follower::announce(const Notice& notice, Now now) {
  outputs_.announce(notice_change(notice, clock_.read(now), settings_));
}

void Follower::note_loss(Time issued) {
  if (last_loss_ >= issued) return;
  last_loss_ = issued;
  set_mark(last_loss, issued);
}

void Follower::set_mark(const std::string& name, Time value) {
  outputs_.commit({own_name, {{}, {{name, to_utc_string(value)}}}});
}

Follower::Source& Follower::source(const std::string& name) {
  return *std::ranges::find(sources_, name, [](const Source& each) { return each.status.name; });
}

std::vector<SourceStatus> Follower::sources() const {
  std::vector<SourceStatus> all;
  all.reserve(sources_.size());
  for (const Source& each : sources_) all.push_back(each.status);
  return all;
}

bool Follower::has_sources() const {
  const auto is_lost = [](const Source& each) {
    return each.status.health.has_ended || each.status.health.is_refused;
  };
  return !std::ranges::all_of(sources_, is_lost);
}

}  // namespace denbun::follow
