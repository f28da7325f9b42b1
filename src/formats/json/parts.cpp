// Writes times, positions, magnitudes and comments in dmdata.jp's JSON.
#include "json/parts.hpp"

#include "model/derive.hpp"
#include "model/iso6709.hpp"
#include "model/vocabulary.hpp"
#include "support/text.hpp"

namespace denbun::json {
namespace {

/// `37.4˚N`, or `38˚28.0'N`. dmdata.jp's degree sign is U+02DA.
void put_angle(Writer& out, std::string_view name, const iso6709::Angle& angle,
               std::string_view hemispheres) {
  std::string_view degrees = angle.degrees;
  while (degrees.size() > 1 && degrees[0] == '0' && degrees[1] != '.') degrees.remove_prefix(1);
  out.key(name).object([&] {
    out.put("text", text::concat({degrees, "˚", angle.minutes, angle.minutes.empty() ? "" : "'",
                                  angle.seconds, angle.seconds.empty() ? "" : "\"",
                                  hemispheres.substr(angle.is_negative ? 1 : 0, 1)}));
    out.put("value", text::format_fixed(angle.value, 4));
  });
}

void put_landmark(Writer& out, const Landmark& landmark) {
  out.key("auxiliary").object([&] {
    out.put("text", landmark.text);
    put_code_name(out, landmark.place);
    out.put("direction", landmark.direction);
    out.key("distance").object([&] {
      out.put("unit", "km");
      out.put_or_null("value", landmark.kilometres ? std::to_string(*landmark.kilometres) : "");
    });
  });
}

void put_hypocenter(Writer& out, const Hypocenter& hypocenter) {
  put_code_name(out, hypocenter.epicenter);
  put_coordinate(out, best_position(hypocenter));
  put_depth(out, best_depth(hypocenter));
  if (hypocenter.detailed_epicenter) put_named(out, "detailed", *hypocenter.detailed_epicenter);
  if (hypocenter.landmark) put_landmark(out, *hypocenter.landmark);
  out.put_if("source", hypocenter.agency);
}

void put_fixed_comment(Writer& out, std::string_view name,
                       const std::optional<FixedComment>& comment) {
  if (!comment) return;
  out.key(name).object([&] {
    out.put("text", comment->text);
    out.key("codes").strings(comment->codes);
  });
}

}  // namespace

void put_damage(Writer& out, const std::vector<Damage>& losses) {
  if (losses.empty()) return;
  out.key("_damage").objects(losses, [&](const Damage& damage) {
    out.put("path", damage.path.empty() ? "/" : damage.path);
    out.put("id", damage.id);
  });
}

void put_time(Writer& out, std::string_view name, const std::optional<Time>& time) {
  if (time) out.put(name, to_jst_string(*time));
}

void put_value(Writer& out, const std::optional<Decimal>& value) {
  out.put_or_null("value", value ? std::string_view(value->text) : "");
}

void put_coordinate(Writer& out, const Coordinate& coordinate) {
  out.key("coordinate").object([&] {
    const std::optional<iso6709::WrittenPoint> point = iso6709::read_point(coordinate.text);
    if (!point) return out.put("condition", vocabulary::unknown);
    put_angle(out, "latitude", point->latitude, "NS");
    put_angle(out, "longitude", point->longitude, "EW");
    if (point->height) {
      out.key("height").object([&] {
        out.put("type", "高さ");
        out.put("unit", "m");
        out.put("value", text::format_number(*point->height));
      });
    }
    if (coordinate.datum == Datum::tokyo) out.put("geodeticSystem", vocabulary::tokyo_datum);
  });
}

void put_depth(Writer& out, const Depth& depth) {
  const auto put_state = [&](std::string_view value, std::string_view condition) {
    out.put_or_null("value", value);
    out.put("condition", condition);
  };
  out.key("depth").object([&] {
    out.put("type", "深さ");
    out.put("unit", "km");
    if (depth.kilometres) return out.put("value", text::format_number(*depth.kilometres));
    if (depth.state == DepthState::very_shallow) return put_state("0", "ごく浅い");
    if (depth.state == DepthState::very_deep) return put_state("700", "７００ｋｍ以上");
    put_state("", vocabulary::unknown);
  });
}

void put_magnitude(Writer& out, const Magnitude& magnitude) {
  out.key("magnitude").object([&] {
    out.put("type", "マグニチュード");
    out.put("unit", magnitude.scale);
    put_value(out, magnitude.value);
    // That JMA does not know it is news; that it is lost is not.
    const bool is_lost =
        out.is_damaged() && !text::contains(magnitude.description, vocabulary::unknown);
    if (magnitude.state == MagnitudeState::unknown && !is_lost)
      out.put("condition", vocabulary::magnitude_unknown);
    if (magnitude.state == MagnitudeState::above_eight)
      out.put("condition", vocabulary::magnitude_above_eight);
  });
}

void put_earthquake(Writer& out, const Earthquake& earthquake) {
  put_time(out, "originTime", earthquake.origin_time);
  if (!earthquake.is_detection_time_lost) put_time(out, "arrivalTime", earthquake.detection_time);
  if (earthquake.hypocenter)
    out.key("hypocenter").object([&] { put_hypocenter(out, *earthquake.hypocenter); });
  put_magnitude(out, earthquake.magnitude);
}

void put_comments(Writer& out, const Comments& comments, bool is_required) {
  const bool has_any = comments.free || comments.warning || comments.forecast ||
                       comments.observation || comments.other || comments.uri;
  if (!has_any && !is_required) return;
  out.key("comments").object([&] {
    out.put_if("free", comments.free);
    put_fixed_comment(out, "warning", comments.warning);
    put_fixed_comment(out, "forecast", comments.forecast);
    put_fixed_comment(out, "observation", comments.observation);
    put_fixed_comment(out, "var", comments.other);
    out.put_if("uri", comments.uri);
  });
}

}  // namespace denbun::json
