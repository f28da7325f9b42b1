// The readers that turn the bindings into the model. Each family of telegrams has a file.
#pragma once

#include "facade/context.hpp"

namespace denbun::facade {

/// Empty if the title, the status or the info type is lost, or every time is.
std::optional<Header> read_header(Context& context, const jmx::Control& control,
                                  const jmx::ib::Head& head);

Magnitude read_magnitude(Context& context, const jmx::seis::Earthquake& earthquake);
Depth read_depth(Context& context, const jmx::eb::Coordinate& written,
                 const Coordinate& coordinate);
/// Empty if both of its times are lost.
std::optional<Earthquake> read_earthquake(Context& context,
                                          const jmx::seis::Earthquake& earthquake);

/// Null if there is none; warns of any after the first.
const jmx::seis::Earthquake* only_earthquake(Context& context, const jmx::seis::Body& body);

Eew read_eew(Context& context, const jmx::seis::Body& body, const Header& header);
EarthquakeReport read_earthquake_report(Context& context, const jmx::seis::Body& body,
                                        const Telegram& telegram);
LongPeriodReport read_long_period_report(Context& context, const jmx::seis::Body& body);
EarthquakeActivity read_activity(const jmx::seis::Body& body);
EarthquakeCounts read_counts(Context& context, const jmx::seis::Body& body);
Advisory read_advisory(Context& context, const jmx::seis::Body& body, const Header& header);
Tsunami read_tsunami(Context& context, const jmx::seis::Body& body, TelegramType type);

Quantity read_quantity(Context& context, const Element& element);
Drift read_drift(Context& context, const jmx::eb::PlumeDirection& direction);
VolcanoKind read_volcano_kind(Context& context, const jmx::volc::Kind& kind);
std::optional<Term<KindChange>> read_kind_change(Context& context, const jmx::volc::Kind& kind);
std::optional<Eruption> read_eruption(Context& context, const jmx::volc::Body& body);
std::vector<AshPeriod> read_ash_fall(Context& context, const jmx::volc::AshInfos& forecast);
VolcanoReport read_volcano_report(Context& context, const jmx::volc::Body& body);
AshWarning read_ash_warning(Context& context, const jmx::volc::Body& body);

}  // namespace denbun::facade
