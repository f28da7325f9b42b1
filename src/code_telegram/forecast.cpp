#include <algorithm>

#include "code_telegram/sections.hpp"
#include "model/vocabulary.hpp"
#include "support/text.hpp"

namespace denbun::code {
namespace {

/// A slash reads as XML's 0, "unknown".
template <class Enum, std::size_t size>
Term<Enum> read_digit(Fields& fields, const Field& digit, const vocabulary::Words<Enum, size>& words) {
  Term<Enum> term = vocabulary::term(words, digit.is_unset() ? "0" : digit.text);
  if (!term.value)
    fields.report(Severity::warning, "value.unknown", digit,
                  text::concat({"unknown ", digit.name, " digit ", text::quoted(digit.text), "; kept as text"}));
  return term;
}

Accuracy read_accuracy(Fields& fields) {
  const Field ranks = fields.take("RK", "RK?????", "RK and 5 digits or slashes");
  const std::optional<int> stations = text::to_int(ranks.text.substr(5, 1));
  return {read_digit(fields, ranks.part(2, 1, "RK1"), vocabulary::location_methods),
          read_digit(fields, ranks.part(6, 1, "RK5"), vocabulary::source_qualities),
          read_digit(fields, ranks.part(3, 1, "RK2"), vocabulary::location_methods),
          read_digit(fields, ranks.part(4, 1, "RK3"), vocabulary::magnitude_methods),
          stations == 0 ? std::nullopt : stations};
}

std::optional<ForecastChange> read_change(Fields& fields) {
  const Field change = fields.take("RC", "RC?????", "RC and 5 digits or slashes");
  const Field trend = change.part(2, 1, "RC1");
  const Field reason = change.part(3, 1, "RC2");
  if (trend.is_unset() && reason.is_unset()) return std::nullopt;
  return ForecastChange{
      read_digit(fields, trend, vocabulary::trends), std::nullopt,
      reason.is_unset() ? std::nullopt : std::optional(read_digit(fields, reason, vocabulary::change_reasons))};
}

void read_magnitude(Fields& fields, Magnitude& magnitude) {
  const Field tenths = fields.take_or_unset("magnitude", "##", "2 digits");
  if (tenths.is_unset()) return;
  const std::string digits{tenths.text[0], '.', tenths.text[1]};
  magnitude.state = MagnitudeState::measured;
  magnitude.value = {text::to_double(digits).value_or(0), digits};
}

}  // namespace

Numbering read_forecast(Fields& fields, const Opening& opening, Eew& eew) {
  const Field number = fields.take("NCN", "NCN?**", "NCN, a status digit and a serial");
  const Field status = number.part(3, 1, "NCN status");
  if (!text::contains("06789/", status.text)) fields.fail(status, "0, 6, 7, 8, 9 or /");
  eew.is_final = status.text == "9" || status.text == "8";
  Numbering numbering{read_serial(fields, number.part(4, 2, "serial")), status.text == "6" || status.text == "8"};
  fields.take("JD", "JD??????????????", "JD and 14 digits or slashes");
  fields.take("JN", "JN???", "JN and 3 digits or slashes");

  EewSource source;
  source.epicenter = fields.named(fields.take_or_unset("epicentre", "###", "3 digits"), "epicenter");
  SourceValues values = read_position(fields);
  read_magnitude(fields, values.magnitude);
  const Term<Intensity> strongest =
      read_intensity(fields, fields.take("largest intensity", "**", "01 to 07, 5- to 6+, or //"));
  source.accuracy = read_accuracy(fields);
  const Field flags = fields.take("RT", "RT?????", "RT and 5 digits or slashes");
  if (flags.text[2] == '0' || flags.text[2] == '1')
    source.land_or_sea = flags.text[2] == '0' ? LandOrSea::land : LandOrSea::sea;
  const bool is_plum_only = flags.text[4] == '9' || (eew.source && eew.source->method == SourceMethod::assumed);
  eew.change = read_change(fields);
  read_lists(fields, opening, eew);

  // The one figure is a lower bound when the type says so. Types 47 and 61 do not; their source and regions do.
  const bool is_open =
      opening.is_lower_bound || is_plum_only ||
      (!eew.regions.empty() && std::ranges::all_of(eew.regions, &IntensityRange::is_open, &EewRegion::intensity));
  if (strongest.value) eew.max_intensity = {strongest, is_open ? Term<Intensity>{std::nullopt, "over"} : strongest};
  const auto has_warning = [](const std::vector<EewRegion>& areas) {
    return std::ranges::any_of(areas, &EewRegion::is_warning);
  };
  eew.is_warning |= flags.text[3] == '1' || has_warning(eew.regions) || has_warning(eew.municipality_forecasts) ||
                    has_warning(eew.station_forecasts);
  if (eew.source) source.short_epicenter = eew.source->short_epicenter;
  finish_source(source, std::move(values), is_plum_only, opening);
  eew.source = std::move(source);
  return numbering;
}

}  // namespace denbun::code
