// Reads GeoJSON files of regions, coasts, prefectures and municipalities.
#include "map/shape_files.hpp"

#include <cmath>
#include <fstream>
#include <sstream>
#include <system_error>

#include "json/rapidjson.hpp"
#include "support/text.hpp"

namespace denbun::map {
namespace {

using Value = rapidjson::Value;

template <class Read>
auto list_of(const Value& list, Read read) {
  if (!list.IsArray() || list.Empty())
    throw std::runtime_error("its coordinates do not fit its type");
  std::vector<decltype(read(list))> items;
  items.reserve(list.Size());
  for (const Value& item : list.GetArray()) items.push_back(read(item));
  return items;
}

Position read_position(const Value& pair) {
  const bool has_two_numbers =
      pair.IsArray() && pair.Size() >= 2 && pair[0].IsNumber() && pair[1].IsNumber();
  const bool is_on_globe = has_two_numbers && std::abs(pair[0].GetDouble()) <= 180 &&
                           std::abs(pair[1].GetDouble()) <= 90;
  if (!is_on_globe) throw std::runtime_error("a position is no longitude and latitude");
  return {pair[0].GetDouble(), pair[1].GetDouble()};
}

Line read_line(const Value& list) { return list_of(list, read_position); }
Polygon read_polygon(const Value& list) { return list_of(list, read_line); }

Shape read_geometry(const Value& geometry, Layer layer) {
  const Value& type = json::member(geometry, "type");
  const Value& coordinates = json::member(geometry, "coordinates");
  if (layer == Layer::coast) {
    if (type == "LineString") return {{}, {read_line(coordinates)}};
    if (type == "MultiLineString") return {{}, list_of(coordinates, read_line)};
    throw std::runtime_error("a coast must be a LineString or a MultiLineString");
  }
  if (type == "Polygon") return {{read_polygon(coordinates)}, {}};
  if (type == "MultiPolygon") return {list_of(coordinates, read_polygon), {}};
  throw std::runtime_error("an area must be a Polygon or a MultiPolygon");
}

void add_feature(const Value& feature, Layer layer, Atlas& atlas) {
  const Value& properties = json::member(feature, "properties");
  const Value& code = json::member(properties, "code");
  if (!properties.IsObject() || !properties.HasMember("code"))
    throw std::runtime_error("it has no property 'code'");
  std::string written;
  if (code.IsString()) written = code.GetString();
  if (code.IsUint()) written = std::to_string(code.GetUint());
  // A code that was stored as a number has lost its leading zero.
  const bool lost_its_zero = written.size() == (layer == Layer::municipality ? 6 : 1);
  if (lost_its_zero) written.insert(0, "0");
  if (feature.HasMember("geometry") && feature["geometry"].IsNull()) return;
  const Shape part = read_geometry(json::member(feature, "geometry"), layer);
  Shape& shape = atlas[{layer, written}];
  shape.polygons.insert(shape.polygons.end(), part.polygons.begin(), part.polygons.end());
  shape.lines.insert(shape.lines.end(), part.lines.begin(), part.lines.end());
}

/// Returns the first fault, or nothing.
std::string add_file(const std::filesystem::path& path, Layer layer, Atlas& atlas) {
  const std::ifstream in(path, std::ios::binary);
  if (!in) return "cannot read it: " + std::generic_category().message(errno);
  std::ostringstream content;
  content << in.rdbuf();
  rapidjson::Document document;
  document.Parse<rapidjson::kParseIterativeFlag | rapidjson::kParseFullPrecisionFlag>(
      content.view().data(), content.view().size());
  if (document.HasParseError())
    return "not JSON at byte " + std::to_string(document.GetErrorOffset()) + ": " +
           GetParseError_En(document.GetParseError());
  const Value& features = json::member(document, "features");
  if (!features.IsArray()) return "not a GeoJSON FeatureCollection";
  std::string fault;
  for (rapidjson::SizeType i = 0; i < features.Size(); ++i) {
    try {
      add_feature(features[i], layer, atlas);
    } catch (const std::runtime_error& error) {
      if (fault.empty())
        fault = text::concat({"feature ", std::to_string(i + 1), ": ", error.what()});
    }
  }
  return fault;
}

}  // namespace

ShapeFiles read_shapes(const std::filesystem::path& folder) {
  ShapeFiles files;
  bool has_any = false;
  for (const auto& [layer, name] :
       {std::pair(Layer::region, "region.geojson"), std::pair(Layer::coast, "tsunami_area.geojson"),
        std::pair(Layer::prefecture, "prefecture.geojson"),
        std::pair(Layer::municipality, "city.geojson")}) {
    std::error_code ignored;
    if (!std::filesystem::exists(folder / name, ignored)) continue;
    has_any = true;
    std::string fault = add_file(folder / name, layer, files.atlas);
    if (!fault.empty()) files.faults.push_back({folder / name, std::move(fault)});
  }
  if (!has_any)
    files.faults.push_back(
        {folder,
         "it has no region.geojson, tsunami_area.geojson, prefecture.geojson or city.geojson"});
  return files;
}

}  // namespace denbun::map
