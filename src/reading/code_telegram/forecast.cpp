// Reads the forecast of a code telegram: its source, its largest intensity and its flags.
#include <algorithm>

#include "code_telegram/sections.hpp"
#include "model/vocabulary.hpp"
#include "support/text.hpp"

namespace denbun::code {
namespace {

/// A slash reads as XML's 0, "unknown".
template <class Enum, std::size_t size>
Term<Enum> read_digit(Fields& fields, const Field& digit,
                      const vocabulary::Words<Enum, size>& words) {
  if (digit.is_lost()) return {};
  Term<Enum> term = vocabulary::term(words, digit.is_unset() ? "0" : digit.text);
  if (!term.value) fields.warn_unknown(digit, text::concat({digit.name, " digit"}));
  return term;
}

std::optional<Accuracy> read_accuracy(Fields& fields, const Field& ranks) {
  if (ranks.is_lost()) return std::nullopt;
  const std::optional<int> stations = text::to_int(ranks.text.substr(5, 1));
  return Accuracy{read_digit(fields, ranks.part(2, 1, "RK1"), vocabulary::location_methods),
                  read_digit(fields, ranks.part(6, 1, "RK5"), vocabulary::source_qualities),
                  read_digit(fields, ranks.part(3, 1, "RK2"), vocabulary::location_methods),
                  read_digit(fields, ranks.part(4, 1, "RK3"), vocabulary::magnitude_methods),
                  stations == 0 ? std::nullopt : stations};
}

std::optional<ForecastChange> read_change(Fields& fields, const Field& change) {
  const Field trend = change.part(2, 1, "RC1");
  const Field reason = change.part(3, 1, "RC2");
  if (trend.is_unset() && reason.is_unset()) return std::nullopt;
  ForecastChange read{read_digit(fields, trend, vocabulary::trends), std::nullopt, std::nullopt};
  if (!reason.is_unset()) read.reason = read_digit(fields, reason, vocabulary::change_reasons);
  return read;
}

void read_magnitude(const Field& tenths, Magnitude& magnitude) {
  if (tenths.is_unset()) return;
  const std::string digits{tenths.text[0], '.', tenths.text[1]};
  magnitude.state = MagnitudeState::measured;
  magnitude.value = {text::to_double(digits).value_or(0), digits};
}

constexpr auto layouts =
    std::to_array<Layout>({origin_time_layout,
                           event_id_layout,
                           {"NCN", "NCN?**", "NCN, a status digit and a serial"},
                           {"JD", "JD??????????????", "JD and 14 digits or slashes"},
                           {"JN", "JN???", "JN and 3 digits or slashes"},
                           {"epicentre", "###|///", "3 digits, or ///"},
                           latitude_layout,
                           longitude_layout,
                           depth_layout,
                           {"magnitude", "##|//", "2 digits, or //"},
                           {"largest intensity", "0#|5-|5+|6-|6+|//", "01 to 07, 5- to 6+, or //"},
                           {"RK", "RK?????", "RK and 5 digits or slashes"},
                           {"RT", "RT?????", "RT and 5 digits or slashes"},
                           {"RC", "RC?????", "RC and 5 digits or slashes"}});

/// The places in `layouts`.
enum {
  origin_time,
  event_id,
  ncn,
  jd,
  jn,
  epicenter,
  latitude,
  longitude,
  depth,
  magnitude,
  largest,
  rk,
  rt,
  rc
};

Numbering read_numbering(Fields& fields, const std::vector<Field>& read, Eew& eew) {
  const Field status = read[ncn].part(3, 1, "NCN status");
  if (!text::contains("06789/", status.text)) fields.reject(status, "0, 6, 7, 8, 9 or /");
  // 9 is the final report. The retired 6 is a correction, and 8 a correction of a final report.
  eew.is_final = status.text == "9" || status.text == "8";
  return {std::string(read[event_id].part(2, 14, "").text),
          read_serial(fields, read[ncn].part(4, 2, "serial")),
          status.text == "6" || status.text == "8"};
}

/// A forecast has no short name for its epicentre, but the table may.
std::optional<CodeName> short_name_of(const CodeTables& codes, const std::string& code) {
  const std::string short_code = codes.find("epicenter", code).value_or(CodeEntry{}).parent;
  const std::optional<CodeEntry> entry = codes.find("epicenter_short", short_code);
  if (!entry) return std::nullopt;
  return CodeName{entry->code, entry->name};
}

/// What the first three digits of `RT` say. A slash, or a field that is lost, says nothing.
struct Flags {
  std::optional<LandOrSea> land_or_sea;
  bool is_warning = false;
  bool is_plum_only = false;
};

Flags read_flags(const Field& field) {
  Flags flags;
  if (field.is_lost()) return flags;
  const std::string_view digits = field.text.substr(2);
  if (digits[0] == '0') flags.land_or_sea = LandOrSea::land;
  if (digits[0] == '1') flags.land_or_sea = LandOrSea::sea;
  flags.is_warning = digits[1] == '1';
  flags.is_plum_only = digits[2] == '9';
  return flags;
}

/// Behind a warning, the forecast does not repeat the origin time.
std::vector<Field> take_fields(Fields& fields, bool is_behind_warning) {
  std::size_t count = 0;
  while (count < 2 * layouts.size() && !begins_list(fields, count)) ++count;
  if (!is_behind_warning) return fields.take(layouts, count);
  std::vector<Field> read = fields.take(std::span(layouts).subspan(1), count);
  read.insert(read.begin(), Field{});
  return read;
}

bool has_only_open_regions(const Eew& eew) {
  return !eew.regions.empty() &&
         std::ranges::all_of(eew.regions, &IntensityRange::is_open, &EewRegion::intensity);
}

bool has_warned_area(const Eew& eew) {
  const auto has_warning = [](const std::vector<EewRegion>& areas) {
    return std::ranges::any_of(areas, &EewRegion::is_warning);
  };
  return has_warning(eew.regions) || has_warning(eew.municipality_forecasts) ||
         has_warning(eew.station_forecasts);
}

}  // namespace

Numbering read_forecast(Fields& fields, Opening& opening, Eew& eew) {
  const bool is_behind_warning = eew.source.has_value();
  const std::vector<Field> read = take_fields(fields, is_behind_warning);
  if (!is_behind_warning) opening.event_time = fields.date_time(read[origin_time]);
  Numbering numbering = read_numbering(fields, read, eew);

  EewSource source;
  source.epicenter = fields.named(read[epicenter], "epicenter");
  SourceValues values = read_position(fields, read[latitude], read[longitude], read[depth]);
  read_magnitude(read[magnitude], values.magnitude);
  const Term<Intensity> strongest =
      read_intensity(fields, read[largest]).value_or(Term<Intensity>{});
  source.accuracy = read_accuracy(fields, read[rk]);
  const Flags flags = read_flags(read[rt]);
  source.land_or_sea = flags.land_or_sea;
  const bool warning_is_plum_only =
      is_behind_warning && eew.source->method == SourceMethod::assumed;
  const bool is_plum_only = flags.is_plum_only || warning_is_plum_only;
  // Without RT, only a magnitude that is not the placeholder's M1.0 shows that the source was
  // located.
  const bool may_be_placeholder = read[magnitude].is_unset() || read[magnitude].text == "10";
  const bool is_method_lost = read[rt].is_lost() && !is_plum_only && may_be_placeholder;
  eew.change = read_change(fields, read[rc]);
  read_lists(fields, opening, eew);

  // The one figure is a lower bound when the type says so. Types 47 and 61 do not; their source and
  // regions do.
  const bool is_open =
      opening.is_lower_bound || is_plum_only || is_method_lost || has_only_open_regions(eew);
  if (strongest.value)
    eew.max_intensity = {strongest, is_open ? Term<Intensity>{std::nullopt, "over"} : strongest};
  eew.is_warning |= flags.is_warning || has_warned_area(eew);
  source.short_epicenter = is_behind_warning ? eew.source->short_epicenter
                                             : short_name_of(fields.codes(), source.epicenter.code);
  const bool is_position_lost = read[epicenter].is_lost() && read[latitude].is_lost();
  if (is_behind_warning && is_position_lost) return numbering;  // The warning's source stays.
  finish_source(source, std::move(values),
                is_method_lost ? std::nullopt : std::optional(is_plum_only), opening);
  eew.source = std::move(source);
  return numbering;
}

}  // namespace denbun::code
