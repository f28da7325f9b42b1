#include "code_telegram/sections.hpp"
#include "model/derive.hpp"
#include "model/vocabulary.hpp"
#include "support/text.hpp"

namespace denbun::code {
namespace {

bool is_list_end(std::string_view word) {
  return word.empty() || word == "9999" || word == "EBI" || word == "ECI" || word == "EII" || word == "EIP";
}

/// `S6+6-` has the upper bound first. `S5-//` is "5- or more".
IntensityRange read_range(Fields& fields) {
  const Field bounds = fields.take("intensity range", "S****", "S and two intensities");
  const Field second = bounds.part(3, 2, "lower intensity");
  const Term<Intensity> first = read_intensity(fields, bounds.part(1, 2, "upper intensity"));
  if (first.value && second.is_unset()) return {first, {std::nullopt, "over"}};
  IntensityRange range{read_intensity(fields, second), first};
  if (range.to.value && range.from.value > range.to.value) {
    fields.report(Severity::warning, "code.range", bounds,
                  "the lower bound of " + text::quoted(bounds.text) + " is above the upper; the upper comes first");
  }
  return range;
}

EewRegion read_area(Fields& fields, const Opening& opening, const Field& code, std::string_view table) {
  EewRegion region;
  region.code = code.text;
  region.name = fields.named(code, table).name;
  if (const auto entry = fields.codes().find(table, code.text); entry && !entry->parent.empty()) {
    region.prefecture = {entry->parent,
                         fields.codes().find("eew_prefecture", entry->parent).value_or(CodeEntry{}).name};
  }
  region.intensity = read_range(fields);
  const Field time = fields.take_or_unset("arrival time", "######", "hhmmss");
  const Field kind = fields.take("warning and arrival flags", "??", "2 digits or slashes");
  region.kind.code = kind.text;
  apply_kind(region, time.is_unset() ? std::nullopt : std::optional(fields.time_of_day(time, opening.sent_time)));
  if ((!region.level && kind.text[0] != '/') || (!region.arrival && kind.text[1] != '/')) {
    fields.report(Severity::warning, "value.unknown", kind,
                  "unknown early warning kind " + text::quoted(kind.text) + "; kept as text");
  }
  if (region.level) region.kind.name = region.is_warning() ? vocabulary::eew_warning : vocabulary::eew_forecast;
  if (region.arrival == Arrival::arrived) region.condition = vocabulary::already_arrived;
  return region;
}

/// `P56` is 5.6, `P-1` is -0.1, and `PA4` is -1.4, with A to H for -1 to -8.
RealtimeStation read_station(Fields& fields) {
  constexpr std::string_view expected = "P and 2 digits, P-#, PA# to PH#, or P//";
  const Field code = fields.take("station", fields.peek().size() == 8 ? "@@@@@@@@" : "@@@@@@@", "7 digits or capitals");
  const Field value = fields.take("real-time intensity", "P**", expected);
  RealtimeStation station;
  station.code = code.text;
  station.name = fields.named(code, "realtime_station").name;
  if (value.text == "P//") return station;

  const char whole = value.text[1];
  const bool is_letter = whole >= 'A' && whole <= 'H';
  if (!text::is_digit(value.text[2]) || (!text::is_digit(whole) && whole != '-' && !is_letter))
    fields.fail(value, expected);
  const int size = (is_letter ? whole - 'A' + 1 : whole == '-' ? 0 : whole - '0') * 10 + value.text[2] - '0';
  const int tenths = text::is_digit(whole) ? size : -size;
  station.instrumental = {tenths / 10.0, text::format_fixed(tenths / 10.0, 1)};
  const Intensity step = intensity_from_instrumental(tenths / 10.0);
  station.intensity = {step, std::string(to_string(step))};
  return station;
}

}  // namespace

Term<Intensity> read_intensity(Fields& fields, const Field& field) {
  if (field.is_unset()) return {std::nullopt, std::string(vocabulary::unknown)};
  const std::string_view step = field.text.substr(field.text[0] == '0' ? 1 : 0);
  const std::optional<Intensity> intensity = parse_intensity(step);
  if (!intensity) fields.fail(field, "01 to 04, 5-, 5+, 6-, 6+, 07 or //");
  return {intensity, std::string(step)};
}

void read_lists(Fields& fields, const Opening& opening, Eew& eew) {
  const auto read_areas = [&](std::string_view marker, std::string_view shape, std::string_view table,
                              std::vector<EewRegion>& out) {
    if (!fields.accept(marker)) return false;
    const std::string name = text::concat({marker, " code"});
    while (!is_list_end(fields.peek())) {
      out.push_back(read_area(fields, opening,
                              fields.take(name, shape, std::to_string(shape.size()) + " digits, or 9999"), table));
    }
    return true;
  };
  const auto read_stations = [&] {
    if (!fields.accept("EIP")) return false;
    while (!is_list_end(fields.peek())) eew.stations.push_back(read_station(fields));
    return true;
  };
  while (read_areas("EBI", "###", "region", eew.regions) ||
         read_areas("ECI", "#####", "eew_municipality", eew.municipality_forecasts) ||
         read_areas("EII", "@@@@@@@", "intensity_station", eew.station_forecasts) || read_stations()) {
  }
}

}  // namespace denbun::code
