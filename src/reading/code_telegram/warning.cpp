// Reads the warning of a code telegram: its source and its lists of warned areas.
#include <algorithm>
#include <set>

#include "code_telegram/sections.hpp"
#include "model/vocabulary.hpp"
#include "support/text.hpp"

namespace denbun::code {
namespace {

constexpr auto warning_layouts =
    std::to_array<Layout>({origin_time_layout,
                           event_id_layout,
                           {"NCPN", "NCPN**", "NCPN and a serial"},
                           {"short epicentre", "####|////", "4 digits, or ////"},
                           latitude_layout,
                           longitude_layout,
                           depth_layout,
                           {"PRC", "PRC?????", "PRC and 5 digits or slashes"}});

/// The places in `warning_layouts`.
namespace at {
enum { origin_time, event_id, ncpn, short_epicenter, latitude, longitude, depth, prc };
}

/// The districts, prefectures and regions that were added, and then all of them.
constexpr std::array<std::string_view, 6> warning_markers = {"CAI", "CPI", "CBI",
                                                             "PAI", "PPI", "PBI"};
using Lists = std::array<std::vector<Field>, warning_markers.size()>;

std::size_t marker_index(std::string_view word) {
  return static_cast<std::size_t>(std::ranges::find(warning_markers, word) -
                                  warning_markers.begin());
}

bool begins_forecast(const Fields& fields) {
  return has_any_shape(fields.peek(), "NCP|NCN***|ND**************") || begins_list(fields, 0);
}

/// There are three sizes of area, and two lists of each: those added, and all.
enum AreaSize : std::size_t { district, prefecture, region, area_sizes };
constexpr std::array<std::string_view, area_sizes> area_tables = {"eew_district", "eew_prefecture",
                                                                  "region"};

AreaSize size_of_area(std::string_view code) {
  if (code.size() == 3) return region;
  return vocabulary::is_district_code(code) ? district : prefecture;
}

/// A code's own shape tells its list, so that a lost marker loses no area. `current` is the list of
/// the last marker.
void file_code(Fields& fields, const Field& code, std::size_t current, Lists& lists) {
  const AreaSize size = size_of_area(code.text);
  const bool expects_region = current % area_sizes == region;
  const bool is_in_place = (size == region) == expects_region;
  // Out of place, it is either under a lost marker or a code that has lost or gained a digit.
  const bool is_known = fields.codes().find(area_tables[size], code.text).has_value();
  if (is_known) {
    const bool is_past_added = current >= area_sizes || size < current;
    lists[is_past_added ? size + area_sizes : size].push_back(code);
  } else if (is_in_place) {
    lists[current].push_back(code);
  }
  if (!is_in_place) fields.reject(code, expects_region ? "3 digits" : "4 digits");
}

Lists read_area_codes(Fields& fields) {
  Lists lists;
  std::size_t passed_markers = 0;
  while (!begins_forecast(fields)) {
    const std::string_view word = fields.peek();
    const std::size_t index = marker_index(word);
    if (index < warning_markers.size()) {
      if (index != passed_markers)
        fields.reject({word, "list"}, "CAI, CPI, CBI, PAI, PPI and PBI in turn");
      fields.accept(word);
      passed_markers = index + 1;
      continue;
    }
    const std::size_t current = std::max<std::size_t>(passed_markers, 1) - 1;
    const Layout layout{warning_markers[current], "###|####|///|////", "a code of 3 or 4 digits"};
    const Field code = fields.take(std::array{layout}, 1)[0];
    const bool means_none = code.text.find_first_not_of("0/") == code.text.npos;
    if (!means_none) file_code(fields, code, current, lists);
  }
  if (passed_markers != warning_markers.size() && !fields.is_at_cut())
    fields.reject_missing("list", warning_markers[passed_markers]);
  return lists;
}

/// The words up to `PRC`, or up to the first list if that is lost.
std::size_t opening_size(const Fields& fields) {
  std::size_t count = 0;
  for (; count < 2 * warning_layouts.size(); ++count) {
    const std::string_view word = fields.peek(count);
    const bool is_marker = marker_index(word) < warning_markers.size();
    if (is_marker || begins_list(fields, count)) break;
    if (has_any_shape(word, warning_layouts[at::prc].shapes)) return count + 1;
  }
  return count;
}

std::vector<WarnedArea> combine(Fields& fields, const std::vector<Field>& added,
                                const std::vector<Field>& all, std::string_view table,
                                bool is_first) {
  std::set<std::string_view> new_codes;
  std::set<std::string_view> listed;
  for (const Field& code : added) new_codes.insert(code.text);
  std::vector<WarnedArea> areas;
  // An added area is warned even if the full list omits it.
  for (const std::vector<Field>* list : {&all, &added}) {
    for (const Field& code : *list) {
      if (!listed.insert(code.text).second) continue;
      areas.push_back({std::string(code.text), fields.named(code, table).name,
                       is_first || new_codes.contains(code.text)});
    }
  }
  return areas;
}

}  // namespace

Numbering read_warning(Fields& fields, Opening& opening, Eew& eew) {
  const std::vector<Field> read = fields.take(warning_layouts, opening_size(fields));
  opening.event_time = fields.date_time(read[at::origin_time]);
  Numbering numbering{std::string(read[at::event_id].part(2, 14, "").text),
                      read_serial(fields, read[at::ncpn].part(4, 2, "serial"))};
  EewSource source;
  // The short name stands in until the forecast gives the full one.
  source.epicenter = fields.named(read[at::short_epicenter], "epicenter_short");
  if (!read[at::short_epicenter].is_unset()) source.short_epicenter = source.epicenter;
  SourceValues values =
      read_position(fields, read[at::latitude], read[at::longitude], read[at::depth]);
  const Field& flags = read[at::prc];
  if (const Field reason = flags.part(6, 1, "PRC4"); !reason.is_unset()) {
    eew.widened_because = vocabulary::term(vocabulary::change_reasons, reason.text);
    if (!eew.widened_because->value) fields.warn_unknown(reason, "PRC4 digit");
  }
  std::optional<bool> is_plum_only;
  if (!flags.is_lost()) is_plum_only = flags.text[7] == '9';
  finish_source(source, std::move(values), is_plum_only, opening);
  eew.source = std::move(source);
  eew.is_warning = true;

  const Lists lists = read_area_codes(fields);
  // A first warning lists nothing as added, although all of it is new.
  const bool is_first = numbering.serial == "1";
  const auto warned_areas = [&](AreaSize size) {
    return combine(fields, lists[size], lists[size + area_sizes], area_tables[size], is_first);
  };
  eew.warned_districts = warned_areas(district);
  eew.warned_prefectures = warned_areas(prefecture);
  eew.warned_regions = warned_areas(region);

  if (fields.peek().empty()) return numbering;
  if (!fields.accept("NCP")) fields.reject_missing("NCP", "NCP or 9999");
  const Numbering behind = read_forecast(fields, opening, eew);
  if (numbering.event_id.empty()) numbering.event_id = behind.event_id;
  std::set<std::string_view> warned;
  for (const WarnedArea& area : eew.warned_regions) warned.insert(area.code);
  for (EewRegion& area : eew.regions) {
    if (area.kind.code.empty() && warned.contains(area.code)) area.level = EewLevel::warning;
  }
  return numbering;
}

}  // namespace denbun::code
