// The rules for the longest texts that JMA's dictionary allows.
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

void expect_size(const Site& site, std::span<const Size> sizes, std::string_view parent,
                 std::string_view name, std::string_view value) {
  constexpr std::size_t smallest = 8;
  const std::size_t size = text::count_characters(value);
  if (size <= smallest) return;
  for (const Size& entry : sizes) {
    const bool matches =
        is_among(name, entry.names) || is_among(text::concat({parent, "/", name}), entry.names);
    if (!matches) continue;
    return site.expect(size <= entry.most, site,
                       text::concat({std::to_string(size), " characters in ", name}),
                       std::to_string(entry.most) + " at most");
  }
}

void text_size(const Site& site) {
  const std::string_view uri = site.node->space->uri;
  const bool is_coast_name = site.name() == "Name" && site.parent().parent().name() == "Item" &&
                             uri == xml::seismology_namespace && site.parent().name() == "Area";
  if (is_coast_name)
    return expect_size(site, std::array{Size{100, "Name"}}, "", site.name(), site.text());
  const auto check = [&](std::span<const Size> sizes) {
    expect_size(site, sizes, site.parent().name(), site.name(), site.text());
  };
  if (uri == xml::seismology_namespace) return check(seismology);
  if (uri == xml::volcanology_namespace) return check(volcanology);
  check(header);
}

void attribute_sizes(const Site& site) {
  for (const xml::Attribute& attribute : site.node->attributes)
    expect_size(site, attributes, site.name(), attribute.name, attribute.value);
}

}  // namespace

std::vector<Rule> size_rules() {
  return {
      {.id = "size.text",
       .severity = warning,
       .section = "dictionary",
       .summary = "No text is longer than the dictionary allows.",
       .types = "",
       .at = "*",
       .check = text_size},
      {.id = "size.attribute",
       .severity = warning,
       .section = "dictionary",
       .summary = "No attribute is longer than the dictionary allows.",
       .types = "",
       .at = "*",
       .check = attribute_sizes},
  };
}

}  // namespace denbun::rule
