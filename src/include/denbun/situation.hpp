// The warnings that are in force at one time.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/telegram.hpp>

namespace denbun {

/// What is warned of. Later releases may add hazards.
enum class Hazard {
  shaking,    ///< Its areas are regions.
  tsunami,    ///< Coasts.
  volcano,    ///< Volcanoes, their municipalities, and sea areas.
  ash,        ///< Prefectures and municipalities.
  megaquake,  ///< The whole country.
  unknown,    ///< A telegram whose title denbun does not know. It may concern any place.
};

/// The enumerator's name.
DENBUN_API std::string_view to_string(Hazard hazard);

/// What a volcano's warning asks of a municipality. Compares by severity.
enum class Response {
  none,        ///< The warning does not cover it.
  restricted,  ///< 入山規制等: keep out of the area round the crater, or off the mountain.
  evacuate,    ///< 避難等: settlements are in danger. At level 4, most people only prepare.
};

/// A municipality under a volcano's warning.
struct TownResponse {
  CodeName municipality;               ///< Which.
  Response response = Response::none;  ///< What it is asked to do.
  CodeName kind;  ///< JMA's words for that, from the `volcano_warning_kind` table.

  bool operator==(const TownResponse&) const = default;
};

/// One hazard in one area. Only the members of that hazard are set.
struct InForce {
  Hazard hazard = Hazard::shaking;  ///< What.
  Status status = Status::normal;   ///< Never a drill or a test unless those were asked for.
  CodeName area;  ///< Where. For a megaquake, the name of its source zone and no code.
  Time since;  ///< The first report known to give this level; for shaking, the earthquake's first.
  std::optional<Time> until;  ///< When it ends by itself. Empty if it stands until it is lifted.
  std::vector<std::string> event_ids;  ///< At most 64.

  std::optional<EewRegion> shaking;           ///< The level, the ranges and the arrival.
  std::optional<TsunamiForecast> tsunami;     ///< The level, the height and the arrival.
  std::optional<HighestWave> observed_wave;   ///< The highest at this coast's gauges (VTSE51).
  std::optional<HighestWave> estimated_wave;  ///< From the gauges offshore (VTSE52).
  std::optional<VolcanoKind> volcano;         ///< The alert.
  std::vector<CodeName> municipalities;       ///< Those under the volcano's warning.
  std::optional<AshLevel> ash;                ///< The level.
  std::optional<AdvisoryZone> zone;           ///< Which megaquake.
  std::optional<AdvisoryKeyword> keyword;     ///< Under investigation, a caution, or a warning.

  /// For a volcano. `keep_places` leaves only those of the places.
  std::vector<TownResponse> responses = {};
  /// A commentary raised the volcano, so `municipalities` is out of date.
  bool may_reach_further = false;
  std::vector<Fall> falls = {};  ///< For a forecast of ash after an eruption. Its `ash` is `none`.
  /// The volcano behind such a forecast, or behind a warning at sea.
  std::optional<CodeName> source = {};
  std::string headline = {};  ///< Of a telegram whose title is unknown. `area.name` is its title.
  bool is_observed = false;   ///< From `Tracker::recent`: it has happened, and is not in force.

  bool operator==(const InForce&) const = default;
};

/// What is in force at one time (docs/situation.md).
struct Situation {
  std::vector<InForce> in_force;  ///< By hazard, then the gravest first, then by code.
  std::optional<Time> newest;     ///< When the newest telegram was sent. Nothing later is known.

  bool operator==(const Situation&) const = default;
};

/// The level as one word, such as `major_warning` or `observed`; `unknown` if the telegram's kind
/// is not known.
DENBUN_API std::string_view level_of(const InForce& entry);

/// The enumerator's name.
DENBUN_API std::string_view to_string(Response response);

}  // namespace denbun
