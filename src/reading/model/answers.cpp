// The typed answers that the model gives about words which it keeps as text.
#include <denbun/telegram.hpp>

#include "code_tables/comments.hpp"
#include "model/vocabulary.hpp"
#include "support/enum_names.hpp"

namespace denbun {
namespace {

std::optional<TsunamiOutlook> outlook_of(std::string_view code, bool spares_japan) {
  if (code == "0211") return TsunamiOutlook::warnings_in_force;
  if (code == "0229") return TsunamiOutlook::being_assessed;
  if (text::is_among(code, "0212 0213 0214")) return TsunamiOutlook::slight_changes;
  if (text::is_among(code, "0215 0230")) return TsunamiOutlook::none;
  const bool is_of_another_sea = code >= "0221" && code <= "0228";
  if (code == "0216" || (is_of_another_sea && !spares_japan)) return TsunamiOutlook::possible;
  return std::nullopt;
}

}  // namespace

std::optional<TsunamiOutlook> Comments::tsunami_outlook() const {
  if (!forecast) return std::nullopt;
  const auto says = [&](std::string_view code) {
    return std::ranges::count(forecast->codes, code) > 0;
  };
  const bool spares_japan = says("0230") || says("0212");
  std::optional<TsunamiOutlook> greatest;
  for (const std::string& code : forecast->codes)
    greatest = std::max(greatest, outlook_of(code, spares_japan));
  // Nothing calms unless the sentences themselves agree.
  const bool is_calming = greatest <= TsunamiOutlook::slight_changes;
  if (is_calming && !agrees_with_codes(*forecast, CodeTables())) return std::nullopt;
  return greatest;
}

std::optional<int> Header::serial_number() const {
  return text::is_digits(serial) ? text::to_int(serial) : std::nullopt;
}

std::optional<TimePrecision> Header::target_time_precision() const {
  if (!target_time) return std::nullopt;
  // Manual I.(ii) 3 and 4.
  static constexpr auto doubts =
      std::to_array<vocabulary::Word<TimePrecision>>({{"年頃", TimePrecision::year},
                                                      {"月頃", TimePrecision::month},
                                                      {"日頃", TimePrecision::day},
                                                      {"時頃", TimePrecision::hour},
                                                      {"分頃", TimePrecision::minute},
                                                      {"秒頃", TimePrecision::second},
                                                      {"頃", TimePrecision::minute}});
  if (target_time_doubt) return vocabulary::meaning(doubts, *target_time_doubt);
  return to_string(type).starts_with("VXSE4") ? TimePrecision::second : TimePrecision::minute;
}

std::optional<TsunamiSensor> TsunamiStation::sensor_type() const {
  if (!sensor) return std::nullopt;
  if (sensor->ends_with("水圧計")) return TsunamiSensor::pressure_gauge;
  if (text::is_among(text::narrowed(*sensor), "GPS波浪計 GNSS波浪計"))
    return TsunamiSensor::satellite_buoy;
  return std::nullopt;
}

std::string_view to_string(TsunamiOutlook outlook) {
  return enumerator_name(outlook, "none slight_changes possible being_assessed warnings_in_force");
}

std::string_view to_string(TsunamiSensor sensor) {
  return enumerator_name(sensor, "satellite_buoy pressure_gauge");
}

}  // namespace denbun
