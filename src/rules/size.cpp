#include <array>

#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

/// The dictionary's size, in characters, for each `Parent/Name` or `Name`. The first entry that
/// matches counts.
struct Size {
  std::size_t most;
  std::string_view names;
};

constexpr auto seismology =
    std::to_array<Size>({{20, "Pref/Name"},
                         {40, "Kind/Name LastKind/Name"},
                         {60, "IntensityStation/Name"},
                         {1000, "Item/Condition NextAdvisory"},
                         {50,
                          "WarningComment/Code ForecastComment/Code ObservationComment/Code "
                          "VarComment/Code Tokai/InfoKind"},
                         {50000, "Aftershock/Text Item/Text"},
                         {10, "Code ReduceCode DetailedCode MarkCode Direction"},
                         {20, "ReduceName Initial MaxInt MaxLgInt From To"},
                         {50, "Name DetailedName NameFromMark Source Sensor Revise Type"},
                         {100, "Naming InfoKind"},
                         {200, "Condition Int LgInt LgIntPerPeriod"},
                         {500, "Release"},
                         {10000, "Text Appendix FreeFormComment"}});

constexpr auto volcanology = std::to_array<Size>(
    {{20000, "Body/Text VolcanoActivity VolcanoPrevention OtherInfo"},
     {50, "Name Code Condition"},
     {100, "Remark"},
     {200, "EventDateTimeComment FormalName AreaFromMark CraterName PlumeComment"},
     {400, "VolcanoHeadline"},
     {2000, "Notice NextAdvisory Appendix Text"},
     {4000, "OtherObservation"}});

constexpr auto header = std::to_array<Size>({{8, "InfoType Serial"},
                                             {50, "EditorialOffice Name Code Condition"},
                                             {64, "EventID"},
                                             {100, "Head/Title InfoKind PublishingOffice"},
                                             {500, "Text"}});

constexpr auto attributes = std::to_array<Size>(
    {{600, "Coordinate/description CraterCoordinate/description Polygon/description"},
     {100,
      "Coordinate/condition EarthquakeInfo/type VolcanoInfo/type AshInfos/type AshInfo/type "
      "description english xpath"},
     {10, "Sva/unit SvaPerPeriod/unit"},
     {20, "unit bound"},
     {50, "type codeType condition dubious PeriodUnit heightProperty"}});

void expect_size(const Site& s, std::span<const Size> sizes, std::string_view parent,
                 std::string_view name, std::string_view value) {
  constexpr std::size_t smallest = 8;
  const std::size_t size = text::count_characters(value);
  if (size <= smallest) return;
  for (const Size& entry : sizes) {
    if (!is_among(name, entry.names) && !is_among(text::concat({parent, "/", name}), entry.names))
      continue;
    return s.expect(size <= entry.most, s,
                    text::concat({std::to_string(size), " characters in ", name}),
                    std::to_string(entry.most) + " at most");
  }
}

void text_size(const Site& s) {
  const std::string_view uri = s.node->space->uri;
  const bool is_coast_name = s.name() == "Name" && s.parent().parent().name() == "Item" &&
                             uri == xml::seismology_namespace && s.parent().name() == "Area";
  if (is_coast_name) return expect_size(s, std::array{Size{100, "Name"}}, "", s.name(), s.text());
  const auto check = [&](std::span<const Size> sizes) {
    expect_size(s, sizes, s.parent().name(), s.name(), s.text());
  };
  if (uri == xml::seismology_namespace) return check(seismology);
  uri == xml::volcanology_namespace ? check(volcanology) : check(header);
}

void attribute_sizes(const Site& s) {
  for (const xml::Attribute& attribute : s.node->attributes)
    expect_size(s, attributes, s.name(), attribute.name, attribute.value);
}

}  // namespace

std::vector<Rule> size_rules() {
  return {
      {"size.text", warning, "dictionary", "No text is longer than the dictionary allows.", "", "*",
       text_size},
      {"size.attribute", warning, "dictionary",
       "No attribute is longer than the dictionary allows.", "", "*", attribute_sizes},
  };
}

}  // namespace denbun::rule
