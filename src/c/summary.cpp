// Writes what a telegram is and what it warns of, as JSON.
#include "summary.hpp"

#include <denbun/summary.hpp>

#include "json/writer.hpp"
#include "model/reach.hpp"

namespace denbun::c {
namespace {

using json::Writer;

void put_intensity(Writer& out, std::string_view name, const std::optional<IntensityRange>& range) {
  if (!range) return out.key(name).null();
  out.key(name).object([&] {
    out.put_or_null("from", range->from.value ? to_string(*range->from.value) : "");
    out.put_or_null("to", range->to.value ? to_string(*range->to.value) : "");
    out.put("mayReach", to_string(highest_reachable(*range, Intensity::seven)));
  });
}

}  // namespace

std::string summary_of(const Telegram& telegram) {
  Writer out;
  out.object([&] {
    out.put_or_null("type", to_string(telegram.header.type));
    out.key("real").boolean(telegram.header.is_real());
    out.key("cancelled").boolean(telegram.header.is_cancellation());
    out.key("damaged").boolean(!telegram.damage.empty());
    out.key("whole").boolean(telegram.is_whole());
    put_intensity(out, "maxIntensity", max_intensity_of(telegram));
    out.key("warnedAreas").objects(warned_areas_of(telegram), [&](const AreaWarning& warning) {
      out.put("hazard", to_string(warning.hazard));
      out.put("code", warning.area.code);
      out.put("name", warning.area.name);
      out.put("level", warning.level);
      put_intensity(out, "intensity", warning.intensity);
    });
  });
  return out.text();
}

}  // namespace denbun::c
