// Any bytes as the shape files of --geo still give a map and GeoJSON.

#include <unistd.h>

#include <fstream>

#include "fuzz/fuzz.hpp"
#include "map/draw.hpp"
#include "map/geojson.hpp"
#include "map/shape_files.hpp"

const fuzz::Registration shapes_target("shapes", [](std::string_view input) {
  namespace fs = std::filesystem;
  const fs::path folder = fs::temp_directory_path() / ("denbun-fuzz-" + std::to_string(::getpid()));
  fs::create_directory(folder);
  for (const char* name :
       {"region.geojson", "tsunami_area.geojson", "prefecture.geojson", "city.geojson"})
    std::ofstream(folder / name) << input;
  const denbun::map::Atlas atlas = denbun::map::read_shapes(folder).atlas;
  fs::remove_all(folder);
  if (atlas.empty()) return;

  static const std::vector<denbun::Telegram> telegrams = {fuzz::fixture("vxse45"),
                                                          fuzz::fixture("vtse41")};
  static const denbun::CodeTables codes;
  const denbun::show::Style style{.codes = &codes};
  for (const denbun::Telegram& telegram : telegrams) {
    for (const std::string& feature : denbun::map::features_of(telegram, atlas))
      fuzz::require(fuzz::is_json(feature));
    const denbun::map::Sheet sheet = denbun::map::sheet_of(telegram, style, false);
    fuzz::require(fuzz::is_well_formed_xml(to_svg(sheet, atlas, style)));
  }
});
