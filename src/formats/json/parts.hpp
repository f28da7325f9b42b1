// The parts that the JSON of several telegrams shares. Each `put_` writes members of the object
// that is open.
#pragma once

#include <denbun/telegram.hpp>

#include "json/writer.hpp"
#include "model/vocabulary.hpp"

namespace denbun::json {

template <class Named>
void put_code_name(Writer& out, const Named& named) {
  out.put("code", named.code);
  out.put("name", named.name);
}

template <class Named>
void put_named(Writer& out, std::string_view name, const Named& named) {
  out.key(name).object([&] { put_code_name(out, named); });
}

inline void put_areas(Writer& out, std::string_view name, const std::vector<CodeName>& areas) {
  out.key(name).objects(areas, [&](const CodeName& area) { put_code_name(out, area); });
}

template <class Enum>
void put_term(Writer& out, std::string_view name, const std::optional<Term<Enum>>& term) {
  if (term) out.put(name, term->text);
}

template <class Scale>
void put_range(Writer& out, std::string_view name, const Range<Scale>& range) {
  out.key(name).object([&] {
    out.put("from", range.from.text.empty() ? vocabulary::unknown : range.from.text);
    out.put("to", range.to.text.empty() ? vocabulary::unknown : range.to.text);
  });
}

/// Nothing for a telegram that is not damaged.
void put_damage(Writer& out, const std::vector<Damage>& losses);
void put_time(Writer& out, std::string_view name, const std::optional<Time>& time);
void put_value(Writer& out, const std::optional<Decimal>& value);
void put_coordinate(Writer& out, const Coordinate& coordinate);
void put_depth(Writer& out, const Depth& depth);
void put_magnitude(Writer& out, const Magnitude& magnitude);
void put_earthquake(Writer& out, const Earthquake& earthquake);

/// Leaves out an empty `comments` unless the schema requires it.
void put_comments(Writer& out, const Comments& comments, bool is_required = false);

void put_body(Writer& out, const Eew& eew, const Telegram& telegram);
void put_body(Writer& out, const EarthquakeReport& report, const Telegram& telegram);
void put_body(Writer& out, const LongPeriodReport& report, const Telegram& telegram);
void put_body(Writer& out, const EarthquakeActivity& activity, const Telegram& telegram);
void put_body(Writer& out, const EarthquakeCounts& counts, const Telegram& telegram);
void put_body(Writer& out, const Advisory& advisory, const Telegram& telegram);
void put_body(Writer& out, const Tsunami& tsunami, const Telegram& telegram);
void put_body(Writer& out, const VolcanoReport& report, const Telegram& telegram);
void put_body(Writer& out, const AshWarning& warning, const Telegram& telegram);
void put_eruption(Writer& out, const Eruption& eruption);
void put_ash_fall(Writer& out, const std::vector<AshPeriod>& periods);

}  // namespace denbun::json
