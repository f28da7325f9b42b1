// Places, maps and GeoJSON in the C API.

#include <array>

#include "arguments.hpp"
#include "json/place.hpp"
#include "map/draw.hpp"
#include "map/geojson.hpp"
#include "map/shape_files.hpp"

namespace denbun::c {
namespace {

const Telegram& telegram_of(const denbun_result* result) {
  if (result == nullptr || !result->read.telegram)
    throw BadArgument("no telegram was read, so there is nothing to draw");
  return *result->read.telegram;
}

/// A map is still drawn if a shape file is faulty: the built-in grid stands in, with a warning.
map::Atlas shapes_of(const char* geo_folder, denbun_result& result) {
  if (geo_folder == nullptr) return {};
  map::ShapeFiles files = map::read_shapes(geo_folder);
  for (const auto& [file, cause] : files.faults) {
    result.read.diagnostics.push_back(
        {Severity::warning, "geo.unusable", 1, 1, text::printable(file), text::printable(cause)});
  }
  return std::move(files.atlas);
}

}  // namespace
}  // namespace denbun::c

denbun_result* denbun_find_place(const char* query) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    if (query == nullptr) throw c::BadArgument("the query is null");
    const std::array<const char*, 2> names = {query, nullptr};
    result.json = json::place_line(query, c::places_of(names.data(), result).at(0));
  });
}

denbun_result* denbun_map(const denbun_result* telegram, const char* const* places,
                          const char* geo_folder, unsigned flags) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    const show::Style style{.language = c::language_of(flags),
                            .places = c::places_of(places, result)};
    const map::Sheet sheet = map::sheet_of(c::telegram_of(telegram), style, false);
    const map::Atlas shapes = c::shapes_of(geo_folder, result);
    result.json = map::to_svg(sheet, shapes, style);
  });
}

denbun_result* denbun_tracker_map(const denbun_tracker* tracker, const char* now,
                                  const char* const* places, const char* geo_folder,
                                  unsigned flags) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    if (tracker == nullptr) throw c::BadArgument("the tracker is null");
    const show::Style style{.language = c::language_of(flags),
                            .places = c::places_of(places, result)};
    const std::optional<Time> given = c::time_of(now);

    std::unique_lock lock(tracker->mutex);
    const Time time = tracker->replay.now(Status::normal, given);
    const map::Moment moment =
        map::moment_of(tracker->replay.tracker(), time, Status::normal, style.places);
    const bool may_be_incomplete = tracker->has_missed_some;
    lock.unlock();
    const map::Atlas shapes = c::shapes_of(geo_folder, result);
    result.json = map::to_svg(map::sheet_of(moment, style, may_be_incomplete), shapes, style);
  });
}

denbun_result* denbun_geojson(const denbun_result* telegram, const char* geo_folder) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    const map::Atlas shapes = c::shapes_of(geo_folder, result);
    const std::vector<std::string> features = map::features_of(c::telegram_of(telegram), shapes);
    result.json =
        text::concat({map::collection_start, show::joined(features, ","), map::collection_end});
  });
}
