// Turns the sources' reports into changes, and decides when what is in force may be said. It does
// no I/O.

#pragma once

#include <denbun/parse.hpp>

#include "follow/changes.hpp"
#include "follow/memory.hpp"
#include "follow/trusted_clock.hpp"

namespace denbun::follow {

/// Where the follower's results go. Nothing here may wait.
class Outputs {
 public:
  virtual ~Outputs() = default;

  /// To the store; and its change, if it has one, to stdout and the command.
  virtual void commit(Record record) = 0;

  /// To stderr. `file` is empty for a remark about the whole run.
  virtual void report(std::string_view file, const std::vector<Diagnostic>& diagnostics) = 0;

  void announce(Change change) {
    Record record;
    record.change = std::move(change);
    commit(std::move(record));
  }

  void note(const std::string& id, const std::string& message) {
    report("", {{Severity::warning, id, 1, 1, "", message}});
  }
};

class Follower {
 public:
  Follower(const Settings& settings, Outputs& outputs, Now start);

  /// Takes the rest of what the store holds, after its telegrams, and gives what that means for the
  /// sources. It may come after their reports have.
  Origin recall(const Recollection& stored, Now now);

  void take(Report report, Now now);

  /// Announces what time alone changes, and what is in force if that is owed.
  void tick(Now now);

  /// Tells the command alone what is in force, or that this is not known.
  void remind_command(Now now);

  void announce(const Notice& notice, Now now);

  /// Telegrams that were issued up to this time are lost for good.
  void note_loss(Time issued);

  [[nodiscard]] std::vector<SourceStatus> sources() const;

  /// Whether any source has neither ended nor been refused.
  [[nodiscard]] bool has_sources() const;

  [[nodiscard]] bool has_met_damage() const { return has_met_damage_; }

 private:
  struct Source {
    SourceStatus status;
    bool has_told_down = false;  // In this run.
    bool was_down = false;       // As the user was last told, in any run.
    bool was_refused = false;    // Likewise.
  };

  /// What was last said of the situation.
  struct Statement {
    std::string summary;
    bool is_complete = false;
    Clock::time_point made;
  };

  /// What reading a telegram has shown.
  struct Arrival {
    Time time;
    std::uint64_t digest = 0;
    bool is_whole = false;
    bool is_damaged = false;
    bool may_hide_warning = false;  // The damage may have taken a warning that stands for long.
  };

  Source& source(const std::string& name);
  void take_stored(Report report, Now now);
  void take_telegram(Report report, Now now);
  void doubt_last_word(const Telegram& telegram, const Report& report);
  Update track(Telegram telegram, const Report& report, Time time);
  std::optional<Change> change_for(Update& update, const Arrival& arrival, const Report& report);
  void take_health(const Report& report, Now now);
  void advance(Time now);
  void withhold_all_clear(Update& update);
  [[nodiscard]] bool is_any_source_current() const;
  bool keep_news(Update& update) const;
  [[nodiscard]] std::string doubt(Time now) const;
  [[nodiscard]] std::string blind_spot() const;
  [[nodiscard]] Situation situation_at(Time time) const;
  [[nodiscard]] bool is_time_for_incomplete(Now now) const;
  void tell_situation(Now now, Time time);
  void announce_situation(const Situation& situation, bool is_complete, Time time);
  void announce_all_clear(const Situation& situation, bool corrects_earlier, Time time);
  void tell_nothing_known(const std::string& doubt, Time time);
  void set_mark(const std::string& name, Time value);

  const Settings& settings_;
  Outputs& outputs_;
  Clock::time_point start_;
  TrustedClock clock_;
  Memory memory_;
  std::vector<Source> sources_;
  std::string not_followed_;         // The hazards that no source could tell of.
  Time first_stored_ = Time::max();  // When the store's telegrams came.
  Time last_stored_ = Time::min();
  bool has_recalled_ = false;
  bool has_run_before_ = false;
  bool has_met_damage_ = false;
  std::optional<Time> last_loss_;
  bool owes_situation_ = true;  // Since the start, or since telegrams were taken in silence.
  std::optional<Statement> said_;
  bool has_said_unknown_ = false;
  bool is_command_in_doubt_ = false;  // What it last heard may not be what is in force.
  Clock::time_point next_look_ = {};
};

}  // namespace denbun::follow
