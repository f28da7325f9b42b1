// What the tracker knows, as plain values. places/ turns these into alerts.
//
// A `Fact` is one thing that holds in one area. A `Story` is all the facts of one event, such as
// one tsunami. A `Snapshot` has the gravest fact of each area across all stories. A `Step` has the
// snapshots before and after a telegram or a tick of the clock.

#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include <denbun/tracker.hpp>

#include "geography/towns.hpp"

namespace denbun::tracker {

/// What a fact is about.
enum class Topic {
  // These stand for a time, and so are in the situation.
  early_warning,
  tsunami,
  volcano,
  sea_warning,
  ash_warning,
  ash_forecast,
  megaquake,
  not_understood,
  // These are only reported. Each belongs to its own event, and is never weighed against another's.
  strongest_forecast,
  strongest_intensity,
  intensity,
  long_period,
  offshore_waves,
  distant_tsunami,
  eruption,
};

constexpr bool can_be_in_force(Topic topic) { return topic <= Topic::not_understood; }

/// Whether an observation comes too late for anyone to act on it.
inline bool is_old_news(Time issued, Time now) { return issued + std::chrono::hours{1} < now; }

/// A town's own observed intensity.
struct TownShaking {
  const geography::Town* town = nullptr;
  IntensityRange intensity;
};

/// What the facts of one earthquake share.
struct Quake {
  std::optional<CodeName> epicentre;  ///< Only if it was located.
  std::optional<Magnitude> magnitude;
  std::optional<Time> time;
  bool is_one_station = false;  ///< All that is known is strong motion at one station,
  const geography::Town* station_at = nullptr;  ///< which is in or near this town.
  /// The codes of JMA's remarks on the chance of a tsunami.
  std::vector<std::string> comments = {};
  std::optional<TsunamiOutlook> outlook = {};  ///< The newest that any report has given.
  bool may_be_eruption = false;                ///< JMA reports eruptions abroad as earthquakes.
  std::vector<TownShaking> towns = {};         ///< In the order of the table.
};

/// A height that an offshore gauge has seen, or that it implies for a coast.
struct OffshoreWave {
  CodeName area;  ///< The gauge, or the coast.
  bool is_estimate = false;
  std::optional<HighestWave> wave;
};

/// One thing that is so in one area.
struct Fact {
  Topic topic = Topic::early_warning;
  /// Facts of one topic and slot speak of the same thing, and only the gravest counts.
  std::string slot;
  InForce entry;
  geography::TownSet towns;  ///< Whom it concerns.
  std::size_t position = 0;  ///< In its telegram, so that alerts list areas in JMA's order.

  std::shared_ptr<const Quake> quake;
  IntensityRange told_intensity;  ///< The highest that an early warning has forecast here.
  LongPeriodRange told_long_period;
  /// The newest early warning leaves the region out. Its end is still to be told.
  bool is_dropped = false;

  std::optional<HighestWave> notable_wave;  ///< Observed, and marked 重要 or off the gauge's scale.
  CodeName notable_gauge;                   ///< Where that was seen,
  CodeName observed_gauge;                  ///< and where the entry's `observed_wave` was.
  std::map<std::string, OffshoreWave> offshore_waves;
  std::vector<CodeName> areas;      ///< The coasts that offshore waves threaten.
  bool is_bulletin = false;         ///< An eruption is from VFVO56, which is never routine.
  std::optional<VolcanoAlert> was;  ///< What JMA says that a volcano's alert was before.
  Time occasion = Time::min();      ///< Of the eruption, advisory or telegram. A later one is news.
  std::optional<TimePrecision> precision;  ///< Of an eruption's `occasion`.
  std::string ash_depth;  ///< In JMA's words: ３０ｃｍ以上. Empty if it gives none.

  [[nodiscard]] bool has_run_out(Time now) const { return entry.until && *entry.until <= now; }
  [[nodiscard]] auto key() const { return std::tie(topic, slot); }
};

using SharedFact = std::shared_ptr<const Fact>;

/// A fact whose slot is the entry's area, for the towns under the entry.
std::shared_ptr<Fact> make_fact(Topic topic, InForce entry);

InForce make_entry(Hazard hazard, CodeName area, Time since, std::optional<Time> until,
                   std::vector<std::string> event_ids);

/// All that one event says: an earthquake's early warning, one tsunami, one volcano.
struct Story {
  std::string key;            ///< Empty if none of its facts can be in force.
  std::optional<Time> until;  ///< Empty if it stands until a telegram ends it.
  std::vector<SharedFact> facts;

  [[nodiscard]] bool stands_at(Time now) const {
    return !facts.empty() && (!until || *until > now);
  }
};

using Stories = std::vector<Story>;

/// The stories that a telegram touched. `before` may have one that was never heard, if the telegram
/// says that it lifts it.
struct Rewrite {
  Stories before;
  Stories after;
  bool is_late = false;
};

/// Facts in the order of their keys, one for each. Null stands for none.
using Snapshot = std::shared_ptr<const std::vector<SharedFact>>;

/// Null if there is none.
const Fact* find_fact(const Snapshot& snapshot, Topic topic, const std::string& slot);

/// What a tick of the clock, or a telegram, did.
struct Step {
  Snapshot before;  ///< Across all events.
  Snapshot after;
  Snapshot own_before = {};  ///< Of the telegram's own event alone.
  Snapshot own_after = {};
  Time time = {};
  bool is_telegram = false;
  bool is_cancellation = false;
  bool is_late = false;
  bool is_correction = false;
  Time issued = {};           ///< The time of issue that JMA gives.
  std::string headline = {};  ///< Of a volcano's warning. Only that has the radius of danger.
};

using Change = Alert::Change;

}  // namespace denbun::tracker

/// The clock moves first, and then the telegram is added.
struct denbun::Alert::Change {
  tracker::Step tick;
  tracker::Step telegram;
  /// At the end. Unlike `telegram.after`, it has nothing that had run out when it came.
  tracker::Snapshot standing;
  Time now;
  Status status = Status::normal;
};
