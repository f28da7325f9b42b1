// Reads the fields of a code telegram that forecasts and warnings share.
#include "code_telegram/sections.hpp"
#include "model/derive.hpp"
#include "model/iso6709.hpp"
#include "model/vocabulary.hpp"
#include "support/text.hpp"

namespace denbun::code {
namespace {

SourceMethod method_of(std::optional<bool> is_plum_only, const Opening& opening) {
  if (is_plum_only.value_or(false)) return SourceMethod::assumed;
  if (opening.is_level_method) return SourceMethod::level;
  return is_plum_only.has_value() ? SourceMethod::located : SourceMethod::unrecognised;
}

/// `N376` as `+37.6`.
std::string to_iso6709(const Field& angle) {
  const std::string_view tenths = angle.text.substr(1);
  return text::concat({angle.text[0] == 'N' || angle.text[0] == 'E' ? "+" : "-",
                       tenths.substr(0, tenths.size() - 1), ".", tenths.substr(tenths.size() - 1)});
}

}  // namespace

std::string read_serial(Fields& fields, const Field& field) {
  if (field.is_unset()) return "";
  if (!has_any_shape(field.text, "@#")) {
    fields.reject(field, "01 to 99, A0 to Z9, or //");
    return "";
  }
  const int tens = text::base36_value(field.text[0]);
  return std::to_string(tens * 10 + field.text[1] - '0');
}

SourceValues read_position(Fields& fields, const Field& latitude, const Field& longitude,
                           const Field& depth) {
  SourceValues values;
  values.magnitude.scale = "Mj";
  values.coordinate.datum = Datum::unstated;
  const std::optional<int> kilometres = text::to_int(depth.text);
  if (kilometres) values.depth = depth_from_height(-1000.0 * *kilometres);
  const auto is_given = [](const Field& angle) {
    return !angle.is_lost() && !angle.text.ends_with('/');
  };
  if (!is_given(latitude) || !is_given(longitude)) return values;

  std::string height;
  if (kilometres) height = *kilometres == 0 ? "+0" : std::to_string(-1000 * *kilometres);
  values.coordinate.text = to_iso6709(latitude) + to_iso6709(longitude) + height + '/';
  const std::optional<iso6709::WrittenPoint> point = iso6709::read_point(values.coordinate.text);
  if (!point) {
    if (text::to_int(latitude.text.substr(1)) > 900) {
      fields.reject(latitude, "90.0 degrees at most");
    } else {
      fields.reject(longitude, "180.0 degrees at most");
    }
    values.coordinate.text.clear();
    return values;
  }
  values.coordinate.point = point->point();
  return values;
}

void finish_source(EewSource& source, SourceValues values, std::optional<bool> is_plum_only,
                   const Opening& opening) {
  source.method = method_of(is_plum_only, opening);
  if (source.method == SourceMethod::assumed) source.condition = vocabulary::assumed_source;
  // Old examples write 0 for "unset".
  if (source.method != SourceMethod::located) source.land_or_sea.reset();
  if (source.method == SourceMethod::level) {
    source.detection_time = opening.event_time;
  } else {
    values.origin_time = opening.event_time;
  }
  set_values(source, std::move(values));
}

}  // namespace denbun::code
