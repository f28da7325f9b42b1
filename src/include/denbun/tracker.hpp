#pragma once

#include <chrono>
#include <cstddef>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/telegram.hpp>

namespace denbun {

/// The state of an information unit.
enum class UnitState {
  active,     ///< Its newest report stands.
  final,      ///< An early warning's final report has come.
  lifted,     ///< Its warnings have all been lifted.
  expired,    ///< `Header::valid_until` has passed.
  cancelled,  ///< It was issued in error.
};

/// 独立した情報単位: a series of telegrams of which only the newest counts.
struct Unit {
  std::vector<std::string> event_ids;      ///< Of all its telegrams, sorted.
  UnitState state = UnitState::active;     ///< At the time asked.
  std::shared_ptr<const Telegram> newest;  ///< Never null. Its header has the unit's title and status.
};

/// What a telegram did to its unit.
enum class Outcome {
  started,    ///< A new unit.
  updated,    ///< A newer report.
  corrected,  ///< A correction.
  cancelled,  ///< A cancellation.
  duplicate,  ///< Already held, perhaps in another form.
  stale,      ///< Older than what is held, or than the retention.
  ignored,    ///< It has no body to track: decoded text, or a body with errors.
};

/// What an alert is about. Later releases may add kinds.
enum class AlertKind {
  regions_warned,             ///< Early warning: regions under the warning for the first time.
  forecast_intensity_raised,  ///< Early warning: the strongest forecast yet.
  observed_intensity_raised,  ///< The strongest observation yet.
  tsunami_raised,             ///< Coasts raised to an advisory or more.
  tsunami_lowered,            ///< Coasts lowered, and still under an advisory or more.
  tsunami_lifted,             ///< Coasts whose advisory or warning has ended.
  volcano_raised,             ///< A volcano's alert went up.
  volcano_lowered,            ///< A volcano's alert went down.
  eruption,                   ///< An eruption bulletin (VFVO56).
  ash_raised,                 ///< Areas raised to an ash advisory or warning.
};

/// Something to act on. It is raised once, however many telegrams carry it.
struct Alert {
  AlertKind kind = AlertKind::regions_warned;  ///< What happened.
  std::vector<CodeName> areas;                 ///< Regions, coasts or the volcano; none for an intensity.
  std::optional<Intensity> intensity;          ///< For the two intensity kinds.
  std::optional<TsunamiLevel> tsunami;         ///< The level now, for the tsunami kinds.
  std::optional<VolcanoAlert> volcano;         ///< The alert now, for the volcano kinds.
  std::optional<AshLevel> ash;                 ///< The level now, for `ash_raised`.
};

/// What came of adding a telegram.
struct Update {
  Outcome outcome = Outcome::ignored;  ///< What it did.
  std::optional<Unit> unit;            ///< Its unit afterwards; empty if ignored, or older than the retention.
  std::vector<Alert> alerts;           ///< What is new in the real world.
  std::vector<Alert> drill_alerts;     ///< The same for drills and tests, which never reach `alerts`.
};

/// `active`, `final`, `lifted`, `expired` or `cancelled`.
DENBUN_API std::string_view to_string(UnitState state);

/// The enumerator's name, but `new` for `started`.
DENBUN_API std::string_view to_string(Outcome outcome);

/// The enumerator's name.
DENBUN_API std::string_view to_string(AlertKind kind);

/// Holds the current state of every unit, whatever the order of arrival (docs/tracker.md).
/// It never reads a clock. Use it from one thread at a time.
class DENBUN_API Tracker {
 public:
  /// A unit is forgotten once its newest telegram is older than `retention`; older telegrams are stale.
  explicit Tracker(std::chrono::hours retention = std::chrono::days{7});
  /// Takes over the state; `other` may then only be assigned to or destroyed.
  Tracker(Tracker&& other) noexcept;
  /// Likewise.
  Tracker& operator=(Tracker&& other) noexcept;
  /// Units already handed out stay valid.
  ~Tracker();

  /// Takes a telegram, and forgets what `now` has put beyond the retention.
  Update add(Telegram telegram, Time now);

  /// Every unit, ordered by event id, title, status and office.
  [[nodiscard]] std::vector<Unit> units(Time now) const;

  /// The units of one earthquake: early warnings, intensities and tsunamis.
  [[nodiscard]] std::vector<Unit> earthquake(std::string_view event_id, Time now, Status status = Status::normal) const;

  /// How many units are held.
  [[nodiscard]] std::size_t size() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace denbun
