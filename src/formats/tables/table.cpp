// Leaves out what is superseded or cancelled, and writes the rest.
#include "tables/table.hpp"

#include <algorithm>

#include "model/types.hpp"
#include "support/text.hpp"
#include "tables/csv.hpp"

namespace denbun::tables {

std::shared_ptr<const Report> report_of(const Layout& layout, const Telegram& telegram,
                                        const CodeTables& codes) {
  const Header& header = telegram.header;
  const std::string_view type = to_string(header.type);
  if (type.empty() || !text::is_among(type, layout.types)) return nullptr;
  const auto report = std::make_shared<Report>();
  if (!header.is_cancellation()) {
    std::optional<Offer> offer = layout.read(telegram, codes);
    if (!offer) return nullptr;
    report->offer = std::move(*offer);
  }
  const std::string_view status = to_string(status_of(header));
  std::string ids;
  for (const std::string& id : header.event_ids) {
    report->events.push_back(
        text::concat({id, "\n", status, "\n", layout.keeps_types_apart ? type : ""}));
    ids += ids.empty() ? id : ' ' + id;
  }
  // Damage has taken its id, so it is an event by itself.
  if (ids.empty()) report->events = {text::to_hex(header.digest)};
  // The three titles of early warning tell one story, and a cancellation of any ends it.
  if (type_info(header.type).family != Family::eew) {
    report->unit = type;
    if (type_info(header.type).is_volcanic()) report->unit += header.editorial_office;
  }
  report->stamp = stamp_of(telegram);
  report->opening = Cells().text(ids).written();
  Cells closing;
  closing.text(type).time(header.is_report_time_lost ? std::nullopt
                                                     : std::optional(header.report_time));
  report->closing = closing.text(status).flag(!telegram.damage.empty()).written();
  report->closing.back() = '\n';
  return report;
}

void Table::add(const std::shared_ptr<const Report>& report) {
  for (const std::string& event : report->events) {
    std::shared_ptr<const Report>& held = events_[event][report->unit];
    if (!held || report->stamp.order() > held->stamp.order()) held = report;
  }
}

/// A tsunami of several earthquakes is superseded by a newer report on any of them.
bool Table::stands(const Report& report) const {
  const auto is_newest_of = [&](const std::string& event) {
    return events_.at(event).at(report.unit).get() == &report;
  };
  return !report.stamp.is_cancellation && std::ranges::all_of(report.events, is_newest_of);
}

std::string Table::rows_of(const std::string& event, const Units& units) const {
  std::vector<const Report*> standing;
  for (const auto& [unit, report] : units) {
    if (report->events.front() == event && stands(*report)) standing.push_back(report.get());
  }
  if (standing.empty()) return "";
  const Report* const chosen = std::ranges::max(standing, {}, [](const Report* report) {
    return std::tuple(report->offer.rank, report->stamp.order());
  });
  Cells intensity;
  if (layout_.adds_max_intensity) {
    const Report* const felt = std::ranges::max(standing, {}, [](const Report* report) {
      const Offer& offer = report->offer;
      return std::tuple(!offer.max_intensity.empty(), offer.intensity_rank, report->stamp.order());
    });
    intensity.text(felt->offer.max_intensity);
  }
  std::string rows;
  for (const std::string& row : chosen->offer.rows)
    rows += text::concat({chosen->opening, row, intensity.written(), chosen->closing});
  return rows;
}

void Table::write(const std::function<void(const std::string&)>& print) const {
  print(text::concat({"event_id,", layout_.columns,
                      layout_.adds_max_intensity ? ",max_intensity" : "",
                      ",telegram,report_time,status,damaged\n"}));
  for (const auto& [event, units] : events_) print(rows_of(event, units));
}

}  // namespace denbun::tables
