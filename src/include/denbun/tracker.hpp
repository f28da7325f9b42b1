// Follows a series of telegrams, and says what changes.
#pragma once

#include <chrono>
#include <cstddef>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/diagnostic.hpp>
#include <denbun/situation.hpp>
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
  std::vector<std::string> event_ids;   ///< Of all its telegrams, sorted.
  UnitState state = UnitState::active;  ///< At the time asked.
  /// Never null. Its header has the unit's title and status.
  std::shared_ptr<const Telegram> newest;

  /// Compares the telegrams, not their addresses.
  DENBUN_API bool operator==(const Unit& other) const;
};

/// What a telegram did to its unit.
enum class Outcome {
  started,    ///< A new unit.
  updated,    ///< A newer report.
  corrected,  ///< A correction.
  cancelled,  ///< A cancellation.
  duplicate,  ///< Already held, perhaps in another form.
  stale,      ///< Older than what is held, or than the retention.
  ignored,    ///< It has no body to track: decoded text, or a body that is gone.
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
  ash_raised,                 ///< Areas raised to an ash advisory or more.
  region_intensity_raised,    ///< Regions whose forecast or observed intensity rose.
  long_period_raised,         ///< Regions whose forecast or observed long-period class rose.
  tsunami_height_raised,  ///< Coasts whose expected or observed height rose, or was marked 重要.
  offshore_waves,         ///< Waves of warning level, seen offshore.
  megaquake_started,      ///< A megaquake advisory, or an investigation, began.
  megaquake_ended,        ///< It ended.
  /// Municipalities newly under a volcano's warning, or under a higher one.
  municipalities_warned,
  /// A volcano's warning that is not new, but that the tracker had not heard of.
  volcano_standing,
  eruption_observed,  ///< An observation of an eruption (VFVO52), which may be a routine one.
  cancelled,          ///< What was announced for these areas was issued in error.
  corrected,          ///< A figure that was told is revised or withdrawn. No warning ends by it.
  ended,              ///< An early warning, a forecast or a notice is over.
  /// A further earthquake is forecast for regions that already expect as much.
  another_earthquake,
  tsunami_forecast,      ///< Coasts that expect slight changes of sea level.
  tsunami_assessed,      ///< JMA is assessing whether a tsunami from abroad will reach Japan.
  municipalities_eased,  ///< Municipalities of which a volcano's warning asks less, or nothing.
  ash_forecast,          ///< Municipalities that expect ash or small stones after an eruption.
  ash_lowered,           ///< Areas whose ash warning or advisory is lowered or lifted.
  not_understood,  ///< A telegram whose title is unknown. Its headline is all that denbun can give.
  tsunami_arrival_changed,  ///< Coasts whose first wave has another time, or has arrived.
  municipality_intensity,   ///< A town's own intensity follows its region's, which was higher.
  earthquake_updated,       ///< JMA has something new to say of a tsunami from an earthquake.
};

/// Which way an alert moves things, for its place or else for the whole country.
enum class AlertTrend {
  news,    ///< No level changed.
  raised,  ///< More severe than before.
  eased,   ///< Lower, but something of this hazard may still stand.
  /// Nothing of this hazard is left; for a tsunami, no advisory or warning. The only all-clear.
  cleared,
};

/// The language of `Alert::text`.
enum class Language {
  japanese,  ///< 日本語
  english,   ///< denbun's own, and unofficial.
};

struct Place;

/// Something to act on. It is raised once, however many telegrams carry it.
struct Alert {
  struct Change;  ///< For denbun's own use.

  AlertKind kind = AlertKind::regions_warned;  ///< What happened.
  /// Where; see `Hazard`. For the strongest intensity, the regions that have it.
  std::vector<CodeName> areas;
  /// For the intensity kinds: the highest that `range` names. Filter by `range`.
  std::optional<Intensity> intensity;
  std::optional<TsunamiLevel> tsunami;  ///< The level now, for the tsunami kinds.
  std::optional<VolcanoAlert> volcano;  ///< The alert now, for the volcano kinds.
  std::optional<AshLevel> ash;          ///< The level now, for `ash_raised`.
  Hazard hazard = Hazard::shaking;      ///< What it is about.
  /// For the intensity kinds. It may be open: "4 or more".
  std::optional<IntensityRange> range = {};
  std::optional<LongPeriodRange> long_period = {};  ///< For `long_period_raised`.
  std::optional<TsunamiHeight> height = {};         ///< Expected, observed or estimated.
  std::optional<AdvisoryZone> zone = {};            ///< For a megaquake.
  std::optional<AdvisoryKeyword> keyword = {};      ///< For a megaquake.
  std::vector<CodeName> municipalities = {};  ///< Those under the volcano's warning, before or now.
  std::vector<CodeName> stations = {};        ///< For `offshore_waves`.
  bool is_observed = false;                   ///< Measured, not forecast.
  bool is_late = false;                       ///< It came too late to act on.
  AlertTrend trend = AlertTrend::news;        ///< Act on this, if you act on only one member.
  std::optional<CodeName> place = {};         ///< The chosen place that it is for.
  /// A message to send as it is. A place's alerts of one telegram share one.
  std::string text = {};
  /// What a volcano's warning now asks of the place or the municipalities.
  std::optional<Response> response = {};
  std::vector<Fall> falls = {};  ///< For `ash_forecast`.
  /// The volcano, where `areas` are municipalities or sea areas.
  std::optional<CodeName> source = {};
  std::string headline = {};                  ///< For `not_understood`.
  std::shared_ptr<const Change> change = {};  ///< For denbun's own use.

  /// Compares all but `change`.
  DENBUN_API bool operator==(const Alert& other) const;
};

/// What came of adding a telegram.
struct Update {
  Outcome outcome = Outcome::ignored;  ///< What it did.
  std::optional<Unit> unit;   ///< Its unit afterwards; empty if ignored, or too old to matter.
  std::vector<Alert> alerts;  ///< What is new in the real world.
  std::vector<Alert> drill_alerts;  ///< The same for drills and tests, which never reach `alerts`.
  /// Warnings: a real telegram is older than the retention, or far ahead.
  std::vector<Diagnostic> diagnostics = {};
  std::shared_ptr<const Alert::Change> change = {};  ///< For denbun's own use.

  /// The same update with each place's own alerts instead, or with no places the whole country's.
  /// It changes nothing, so one update serves any number of places.
  [[nodiscard]] DENBUN_API Update for_places(const std::vector<Place>& places,
                                             Language language = Language::japanese) const;

  /// Compares all but `change`.
  DENBUN_API bool operator==(const Update& other) const;
};

/// `active`, `final`, `lifted`, `expired` or `cancelled`.
DENBUN_API std::string_view to_string(UnitState state);

/// The enumerator's name, but `new` for `started`.
DENBUN_API std::string_view to_string(Outcome outcome);

/// The enumerator's name.
DENBUN_API std::string_view to_string(AlertKind kind);

/// The enumerator's name.
DENBUN_API std::string_view to_string(AlertTrend trend);

/// Holds the current state of every unit, whatever the order of arrival (docs/situation.md).
/// It never reads a clock. Use it from one thread at a time.
class DENBUN_API Tracker {
 public:
  /// A unit is forgotten once its newest telegram is older than `retention`; older telegrams are
  /// stale. A standing warning stays in the situation.
  explicit Tracker(std::chrono::hours retention = std::chrono::days{7});
  /// Takes over the state; `other` may then only be assigned to or destroyed.
  Tracker(Tracker&& other) noexcept;
  /// Likewise.
  Tracker& operator=(Tracker&& other) noexcept;
  /// Units already handed out stay valid.
  ~Tracker();

  /// Takes a telegram, and forgets what `now` has put beyond the retention.
  Update add(Telegram telegram, Time now);

  /// The alerts of `tick`.
  std::vector<Alert> advance(Time now);

  /// What time alone changes: the real early warnings, forecasts and advisories that have run out
  /// by `now`. `add` gives these alerts too. If the clock comes back from far ahead, what it ended
  /// too soon is raised again.
  Update tick(Time now);

  /// What is in force. `now` decides what has run out; a telegram dated after it still counts.
  [[nodiscard]] Situation situation(Time now, Status status = Status::normal) const;

  /// The intensities and eruptions that were reported after `since`, at `places` or else
  /// everywhere. The newest comes first.
  [[nodiscard]] std::vector<InForce> recent(Time since, const std::vector<Place>& places,
                                            Status status = Status::normal) const;

  /// The same one at a time and in no fixed order, for when they are too many to hold.
  void visit_recent(Time since, const std::vector<Place>& places, Status status,
                    const std::function<void(InForce)>& visit) const;

  /// Every unit, ordered by event id, title, status and office.
  [[nodiscard]] std::vector<Unit> units(Time now) const;

  /// The units of one earthquake: early warnings, intensities and tsunamis.
  [[nodiscard]] std::vector<Unit> earthquake(std::string_view event_id, Time now,
                                             Status status = Status::normal) const;

  /// How many units are held.
  [[nodiscard]] std::size_t size() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

/// The enumerator's name.
DENBUN_API std::string_view to_string(Language language);

}  // namespace denbun
