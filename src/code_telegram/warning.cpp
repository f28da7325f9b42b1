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

/// A code's own shape tells its list, so that a lost marker loses no area. Zeros and slashes stand
/// for "none".
Lists read_area_codes(Fields& fields) {
  Lists lists;
  std::size_t passed = 0;  // Markers.
  while (!begins_forecast(fields)) {
    const std::string_view word = fields.peek();
    if (const std::size_t index = marker_index(word); index < warning_markers.size()) {
      if (index != passed) fields.reject({word, "list"}, "CAI, CPI, CBI, PAI, PPI and PBI in turn");
      fields.accept(word);
      passed = index + 1;
      continue;
    }
    const std::size_t current = std::max<std::size_t>(passed, 1) - 1;
    const Field code = fields.take(std::array{Layout{warning_markers[current], "###|####|///|////",
                                                     "a code of 3 or 4 digits"}},
                                   1)[0];
    if (code.text.find_first_not_of("0/") == code.text.npos) continue;
    const std::size_t kind = code.text.size() == 3 ? 2 : code.text.starts_with("99") ? 0 : 1;
    const bool is_in_place = (kind == 2) == (current % 3 == 2);
    // Out of place, it is either under a lost marker or a code that has lost or gained a digit.
    const bool is_known = fields.codes()
                              .find(kind == 2   ? "region"
                                    : kind == 1 ? "eew_prefecture"
                                                : "eew_district",
                                    code.text)
                              .has_value();
    if (is_in_place && !is_known) lists[current].push_back(code);
    if (is_known) lists[current >= 3 || kind < current ? kind + 3 : kind].push_back(code);
    if (!is_in_place) fields.reject(code, current % 3 == 2 ? "3 digits" : "4 digits");
  }
  if (passed != warning_markers.size() && !fields.is_at_cut())
    fields.reject_missing("list", warning_markers[passed]);
  return lists;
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
  std::size_t count = 0;
  while (count < 2 * warning_layouts.size() &&
         marker_index(fields.peek(count)) == warning_markers.size() &&
         !begins_list(fields, count)) {
    if (has_any_shape(fields.peek(count++), warning_layouts[at::prc].shapes)) break;
  }
  const std::vector<Field> read = fields.take(warning_layouts, count);
  opening.event_time = fields.date_time(read[at::origin_time]);
  Numbering numbering{std::string(read[at::event_id].part(2, 14, "").text),
                      read_serial(fields, read[at::ncpn].part(4, 2, "serial"))};
  EewSource source;
  source.epicenter =
      // Until the forecast gives the full name.
      fields.named(read[at::short_epicenter], "epicenter_short");
  if (!read[at::short_epicenter].is_unset()) source.short_epicenter = source.epicenter;
  SourceValues values =
      read_position(fields, read[at::latitude], read[at::longitude], read[at::depth]);
  const Field& flags = read[at::prc];
  if (const Field reason = flags.part(6, 1, "PRC4"); !reason.is_unset()) {
    eew.widened_because = vocabulary::term(vocabulary::change_reasons, reason.text);
    if (!eew.widened_because->value)
      fields.report(Severity::warning, "value.unknown", reason,
                    "unknown PRC4 digit " + text::quoted(reason.text) + "; kept as text");
  }
  finish_source(source, std::move(values),
                flags.is_lost() ? std::nullopt : std::optional(flags.text[7] == '9'), opening);
  eew.source = std::move(source);
  eew.is_warning = true;

  const Lists lists = read_area_codes(fields);
  // A first warning lists nothing as added, although all of it is new.
  const bool is_first = numbering.serial == "1";
  eew.warned_districts = combine(fields, lists[0], lists[3], "eew_district", is_first);
  eew.warned_prefectures = combine(fields, lists[1], lists[4], "eew_prefecture", is_first);
  eew.warned_regions = combine(fields, lists[2], lists[5], "region", is_first);

  if (fields.peek().empty()) return numbering;
  if (!fields.accept("NCP")) fields.reject_missing("NCP", "NCP or 9999");
  const Numbering behind = read_forecast(fields, opening, eew);
  if (numbering.event_id.empty()) numbering.event_id = behind.event_id;
  std::set<std::string_view> warned;
  for (const WarnedArea& area : eew.warned_regions) warned.insert(area.code);
  for (EewRegion& region : eew.regions) {
    if (region.kind.code.empty() && warned.contains(region.code)) region.level = EewLevel::warning;
  }
  return numbering;
}

}  // namespace denbun::code
