#include "facade/families.hpp"
#include "model/types.hpp"

namespace denbun::facade {
namespace {

HeadlineKind read_kind(const jmx::ib::Kind& kind) {
  return {trimmed_or_empty(kind.getCode()), trimmed(kind.getName()), trimmed_or_empty(kind.getCondition())};
}

std::vector<HeadlineItem> read_headline_items(const jmx::ib::Headline& headline) {
  std::vector<HeadlineItem> items;
  for (const jmx::ib::Information& list : headline.getInformation()) {
    for (const jmx::ib::Item& item : list.getItem()) {
      const auto read_area = [](const jmx::ib::Area& area) {
        return CodeName{trimmed_or_empty(area.getCode()), trimmed(area.getName())};
      };
      items.push_back({trimmed(list.getType()), each(item.getKind(), read_kind), each(item.getLastKind(), read_kind),
                       each(item.getAreas().getArea(), read_area)});
    }
  }
  return items;
}

/// The schema also allows WMO's indicators, which mark real telegrams as corrected, delayed or amended.
Term<Status> read_status(Context& context, const jmx::ControlStatus& written) {
  Term<Status> status = vocabulary::term(vocabulary::statuses, text::trim(written));
  if (status.value) return status;
  const std::string_view indicator = std::string_view(status.text).substr(0, 2);
  if (indicator == "CC" || indicator == "RR" || indicator == "AA") {
    status.value = Status::normal;
  } else {
    context.warn_unknown(written, "status", status.text);
  }
  return status;
}

}  // namespace

Header read_header(Context& context, const jmx::Control& control, const jmx::ib::Head& head) {
  Header header;
  header.control_title = trimmed(control.getTitle());
  header.type = type_with_title(header.control_title).type;
  header.sent_time = context.time(control.getDateTime(), std::chrono::minutes{0});
  header.status = read_status(context, control.getStatus());
  header.editorial_office = trimmed(control.getEditorialOffice());
  for (const std::string& office : control.getPublishingOffice()) header.publishing_offices.push_back(office);

  header.title = trimmed(head.getTitle());
  header.report_time = context.time(head.getReportDateTime());
  if (!context.node(head.getTargetDateTime()).is_nil()) header.target_time = context.time(head.getTargetDateTime());
  header.target_time_doubt = if_present(head.getTargetDTDubious(), trimmed);
  header.target_duration = if_present(head.getTargetDuration(), [&](const Element& duration) {
    return std::string(text::trim(context.node(duration).text));
  });
  header.valid_until = context.time_if_present(head.getValidDateTime());
  for (const std::string_view id : text::words(head.getEventID())) header.event_ids.emplace_back(id);
  header.info_type = context.term(head.getInfoType(), head.getInfoType(), vocabulary::info_types, "InfoType");
  header.serial = trimmed(head.getSerial());
  header.info_kind = trimmed(head.getInfoKind());
  header.info_kind_version = trimmed(head.getInfoKindVersion());
  header.headline = head.getHeadline().getText();
  header.headline_items = read_headline_items(head.getHeadline());
  return header;
}

}  // namespace denbun::facade
