// Reads the lists of a code telegram: regions, municipalities and stations.
#include "code_telegram/sections.hpp"
#include "model/derive.hpp"
#include "model/vocabulary.hpp"
#include "support/text.hpp"

namespace denbun::code {
namespace {

constexpr std::string_view markers = "EBI|ECI|EII|EIP";
constexpr Layout range_layout = {"intensity range", "S****", "S and two intensities"};
constexpr Layout time_layout = {"arrival time", "######|//////", "hhmmss, or //////"};
constexpr Layout kind_layout = {"warning and arrival flags", "??", "2 digits or slashes"};
constexpr auto station_layouts = std::to_array<Layout>(
    {{"station", "@@@@@@@|@@@@@@@@", "7 digits or capitals"},
     {"real-time intensity", "P*?", "P and 2 digits, P-#, PA# to PH#, or P//"}});

struct AreaList {
  std::string_view marker;
  Layout code;
  std::string_view table;
  std::vector<EewRegion> Eew::*areas;
};

constexpr auto area_lists = std::to_array<AreaList>(
    {{"EBI", {"EBI code", "###", "3 digits"}, "region", &Eew::regions},
     {"ECI", {"ECI code", "#####", "5 digits"}, "eew_municipality", &Eew::municipality_forecasts},
     {"EII",
      {"EII code", "@@@@@@@", "7 digits or capitals"},
      "intensity_station",
      &Eew::station_forecasts}});

bool is_list_end(std::string_view word) { return word.empty() || has_any_shape(word, markers); }

/// The words in the next entry. It is four unless one is missing or extra; then the next entry's
/// shapes tell.
std::size_t area_size(const Fields& fields, const Layout& code) {
  const auto is = [&](std::size_t at, const Layout& layout) {
    return has_any_shape(fields.peek(at), layout.shapes);
  };
  if (is(1, range_layout) && is(3, kind_layout) && is(5, range_layout)) return 4;
  std::size_t size = 1;
  for (; size < 8 && !is_list_end(fields.peek(size)); ++size) {
    if (size == 1) continue;
    const bool follows_kind = is(size - 1, kind_layout);
    const bool is_next_code = is(size, code) && (follows_kind || is(size + 1, range_layout));
    const bool is_next_range = is(size, range_layout) && follows_kind;  // Its code is missing.
    if (is_next_code || is_next_range) break;
  }
  return size;
}

std::size_t station_size(const Fields& fields) {
  if (is_list_end(fields.peek(1)) || has_any_shape(fields.peek(), station_layouts[1].shapes))
    return 1;
  return has_any_shape(fields.peek(1), station_layouts[0].shapes) ? 1 : 2;
}

/// `S6+6-` has the upper bound first. `S5-//` is "5- or more".
IntensityRange read_range(Fields& fields, const Field& bounds) {
  const Field second = bounds.part(3, 2, "lower intensity");
  const std::optional<Term<Intensity>> first =
      read_intensity(fields, bounds.part(1, 2, "upper intensity"));
  if (!first) return {};
  const std::optional<Term<Intensity>> lower = read_intensity(fields, second);
  if (!lower) return {};
  if (first->value && second.is_unset()) return {*first, {std::nullopt, "over"}};
  IntensityRange range{*lower, *first};
  if (range.to.value && range.from.value > range.to.value) {
    fields.report(Severity::warning, "code.range", bounds,
                  "the lower bound of " + text::quoted(bounds.text) +
                      " is above the upper; the upper comes first");
  }
  return range;
}

EewRegion read_area(Fields& fields, const Opening& opening, const AreaList& list) {
  const std::vector<Field> read = fields.take(
      std::array{list.code, range_layout, time_layout, kind_layout}, area_size(fields, list.code));
  const Field& code = read[0];
  const Field& kind = read[3];
  EewRegion region;
  region.code = code.text;
  region.name = fields.named(code, list.table).name;
  const CodeTables& codes = fields.codes();
  const std::string prefecture = codes.find(list.table, code.text).value_or(CodeEntry{}).parent;
  if (!prefecture.empty())
    region.prefecture = {prefecture,
                         codes.find("eew_prefecture", prefecture).value_or(CodeEntry{}).name};
  region.intensity = read_range(fields, read[1]);
  region.kind.code = kind.text;
  const std::optional<Time> near = opening.sent_time ? opening.sent_time : opening.event_time;
  std::optional<Time> time;
  if (near) time = fields.time_of_day(read[2], *near);
  apply_kind(region, time);
  if (kind.is_lost()) return region;
  const bool is_level_unknown = !region.level && kind.text[0] != '/';
  const bool is_arrival_unknown = !region.arrival && kind.text[1] != '/';
  if (is_level_unknown || is_arrival_unknown) fields.warn_unknown(kind, "early warning kind");
  if (region.level)
    region.kind.name = region.is_warning() ? vocabulary::eew_warning : vocabulary::eew_forecast;
  if (region.arrival == Arrival::arrived) region.condition = vocabulary::already_arrived;
  return region;
}

/// An instrumental intensity in tenths. `P56` is 5.6, `P-1` is -0.1, and `PA4` is -1.4, with A to H
/// for -1 to -8.
std::optional<int> read_tenths(std::string_view field) {
  const char whole = field[1];
  if (!text::is_digit(field[2])) return std::nullopt;
  const int tenths = field[2] - '0';
  if (text::is_digit(whole)) return (whole - '0') * 10 + tenths;
  if (whole == '-') return -tenths;
  if (whole >= 'A' && whole <= 'H') return -((whole - 'A' + 1) * 10 + tenths);
  return std::nullopt;
}

RealtimeStation read_station(Fields& fields) {
  const std::vector<Field> read = fields.take(station_layouts, station_size(fields));
  const Field& code = read[0];
  const Field& value = read[1];
  RealtimeStation station;
  station.code = code.text;
  station.name = fields.named(code, "realtime_station").name;
  if (value.is_lost() || value.text == "P//") return station;

  const std::optional<int> tenths = read_tenths(value.text);
  if (!tenths) {
    fields.reject(value, station_layouts[1].expected);
    return station;
  }
  const double instrumental = *tenths / 10.0;
  station.instrumental = {instrumental, text::format_fixed(instrumental, 1)};
  const Intensity step = intensity_from_instrumental(instrumental);
  station.intensity = {step, std::string(to_string(step))};
  return station;
}

}  // namespace

std::optional<Term<Intensity>> read_intensity(Fields& fields, const Field& field) {
  if (field.is_unset()) return Term<Intensity>{std::nullopt, std::string(vocabulary::unknown)};
  const std::string_view step = field.text.substr(field.text[0] == '0' ? 1 : 0);
  if (const std::optional<Intensity> intensity = parse_intensity(step))
    return Term<Intensity>{intensity, std::string(step)};
  fields.reject(field, "01 to 04, 5-, 5+, 6-, 6+, 07 or //");
  return std::nullopt;
}

bool begins_list(const Fields& fields, std::size_t ahead) {
  const std::string_view next = fields.peek(ahead + 1);
  // The list's marker may be lost, so its first entry counts too.
  const bool is_area = has_any_shape(fields.peek(ahead), "###") && has_any_shape(next, "S#***");
  const bool is_station = has_any_shape(next, station_layouts[1].shapes);
  return is_list_end(fields.peek(ahead)) || is_area || is_station;
}

void read_lists(Fields& fields, const Opening& opening, Eew& eew) {
  std::string_view marker =
      has_any_shape(fields.peek(1), station_layouts[1].shapes) ? "EIP" : "EBI";
  if (!is_list_end(fields.peek())) fields.reject_missing("list", "EBI, ECI, EII, EIP or 9999");
  while (!fields.peek().empty()) {
    const std::string_view word = fields.peek();
    if (fields.accept(markers)) {
      marker = word;
      continue;
    }
    const auto* list = std::ranges::find(area_lists, marker, &AreaList::marker);
    if (list == area_lists.end()) {
      RealtimeStation station = read_station(fields);
      if (!station.code.empty()) eew.stations.push_back(std::move(station));
      continue;
    }
    EewRegion area = read_area(fields, opening, *list);
    const bool says_something = !area.code.empty() || area.intensity.highest_stated();
    if (says_something) (eew.*list->areas).push_back(std::move(area));
  }
}

}  // namespace denbun::code
