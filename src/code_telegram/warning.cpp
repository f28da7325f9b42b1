#include <algorithm>
#include <set>

#include "code_telegram/sections.hpp"
#include "model/vocabulary.hpp"
#include "support/text.hpp"

namespace denbun::code {
namespace {

/// Zeros and slashes stand for "none".
std::vector<Field> read_list(Fields& fields, std::string_view marker, std::string_view shape) {
  fields.take(marker, marker, marker);
  std::vector<Field> codes;
  while (!fields.peek().empty() && !text::is_upper(fields.peek()[0]) && fields.peek() != "9999") {
    const Field code = fields.take_or_unset(marker, shape, std::to_string(shape.size()) + " digits");
    if (code.text.find_first_not_of("0/") != code.text.npos) codes.push_back(code);
  }
  return codes;
}

std::vector<WarnedArea> combine(Fields& fields, const std::vector<Field>& added, const std::vector<Field>& all,
                                std::string_view table, bool is_first) {
  std::set<std::string_view> new_codes;
  std::set<std::string_view> listed;
  for (const Field& code : added) new_codes.insert(code.text);
  std::vector<WarnedArea> areas;
  for (const std::vector<Field>* list : {&all, &added}) {  // An added area is warned even if the full list omits it.
    for (const Field& code : *list) {
      if (!listed.insert(code.text).second) continue;
      areas.push_back(
          {std::string(code.text), fields.named(code, table).name, is_first || new_codes.contains(code.text)});
    }
  }
  return areas;
}

}  // namespace

std::string read_warning(Fields& fields, const Opening& opening, Eew& eew) {
  std::string serial = read_serial(fields, fields.take("NCPN", "NCPN**", "NCPN and a serial").part(4, 2, "serial"));
  EewSource source;
  const Field short_name = fields.take_or_unset("short epicentre", "####", "4 digits");
  source.epicenter = fields.named(short_name, "epicenter_short");  // Until the forecast gives the full name.
  if (!short_name.is_unset()) source.short_epicenter = source.epicenter;
  SourceValues values = read_position(fields);
  const Field flags = fields.take("PRC", "PRC?????", "PRC and 5 digits or slashes");
  if (const Field reason = flags.part(6, 1, "PRC4"); !reason.is_unset()) {
    eew.widened_because = vocabulary::term(vocabulary::change_reasons, reason.text);
    if (!eew.widened_because->value)
      fields.report(Severity::warning, "value.unknown", reason,
                    "unknown PRC4 digit " + text::quoted(reason.text) + "; kept as text");
  }
  finish_source(source, std::move(values), flags.text[7] == '9', opening);
  eew.source = std::move(source);
  eew.is_warning = true;

  const std::vector<Field> added_districts = read_list(fields, "CAI", "####");
  const std::vector<Field> added_prefectures = read_list(fields, "CPI", "####");
  const std::vector<Field> added_regions = read_list(fields, "CBI", "###");
  const bool is_first = serial == "1";  // A first warning lists nothing as added, although all of it is new.
  eew.warned_districts = combine(fields, added_districts, read_list(fields, "PAI", "####"), "eew_district", is_first);
  eew.warned_prefectures =
      combine(fields, added_prefectures, read_list(fields, "PPI", "####"), "eew_prefecture", is_first);
  eew.warned_regions = combine(fields, added_regions, read_list(fields, "PBI", "###"), "region", is_first);

  if (fields.accept("NCP")) {
    read_event_id(fields);
    read_forecast(fields, opening, eew);
  }
  return serial;
}

}  // namespace denbun::code
