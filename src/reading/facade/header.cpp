// Reads `Control` and `Head`, which every telegram has (manual I.(i), I.(ii)).
#include "facade/families.hpp"
#include "model/nameless.hpp"
#include "model/types.hpp"

namespace denbun::facade {
namespace {

std::vector<HeadlineItem> read_headline_items(Context& context, const jmx::ib::Headline& headline) {
  const auto read_kind = [&](const jmx::ib::Kind& kind) {
    CodeName read = context.shared_kind(kind);
    return HeadlineKind{std::move(read.code), std::move(read.name),
                        trimmed_or_empty(kind.getCondition())};
  };
  const auto read_area = [](const jmx::ib::Area& area) {
    return CodeName{trimmed_or_empty(area.getCode()), trimmed(area.getName())};
  };
  std::vector<HeadlineItem> items;
  for (const jmx::ib::Information& list : headline.getInformation()) {
    const std::string type = context.shared_word(list.getType(), list);
    for (const jmx::ib::Item& item : list.getItem()) {
      items.push_back({type, each(item.getKind(), read_kind), each(item.getLastKind(), read_kind),
                       context.each_put_off<jmx::ib::Area>(item.getAreas(), "Area", read_area)});
      if (context.is_damaged()) std::erase_if(items.back().areas, is_nameless<CodeName>);
    }
  }
  return items;
}

/// The schema also allows WMO's indicators, which mark real telegrams as corrected, delayed or
/// amended.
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

/// False if there is no time at all. One that is lost borrows from the others, so that the telegram
/// can be put in order.
bool read_times(Context& context, const jmx::Control& control, const jmx::ib::Head& head,
                Header& header) {
  const std::optional<Time> sent = context.time(control.getDateTime(), std::chrono::minutes{0});
  const std::optional<Time> reported = context.time(head.getReportDateTime());
  header.target_time = context.time(head.getTargetDateTime());
  std::optional<Time> nearest = sent;
  if (!nearest) nearest = reported;
  if (!nearest) nearest = header.target_time;
  if (!nearest) return false;
  header.sent_time = *nearest;
  header.report_time = reported.value_or(header.sent_time);
  header.is_sent_time_lost = !sent;
  header.is_report_time_lost = !reported;
  return true;
}

}  // namespace

std::optional<Header> read_header(Context& context, const jmx::Control& control,
                                  const jmx::ib::Head& head) {
  Header header;
  header.control_title = trimmed(control.getTitle());
  header.type = type_with_title(header.control_title).type;
  if (!read_times(context, control, head, header)) return std::nullopt;
  header.status = read_status(context, control.getStatus());
  header.editorial_office = trimmed(control.getEditorialOffice());
  for (const std::string& office : control.getPublishingOffice())
    header.publishing_offices.push_back(office);

  header.title = trimmed(head.getTitle());
  header.target_time_doubt = if_present(head.getTargetDTDubious(), trimmed);
  header.target_duration = if_present(head.getTargetDuration(), [&](const Element& duration) {
    return std::string(text::trim(context.node(duration).text));
  });
  header.valid_until = context.time_if_present(head.getValidDateTime());
  for (const std::string_view id : text::words(head.getEventID()))
    header.event_ids.emplace_back(id);
  header.info_type =
      context.term(head.getInfoType(), head.getInfoType(), vocabulary::info_types, "InfoType");
  header.serial = trimmed(head.getSerial());
  header.info_kind = trimmed(head.getInfoKind());
  header.info_kind_version = trimmed(head.getInfoKindVersion());
  header.headline = head.getHeadline().getText();
  header.headline_items = read_headline_items(context, head.getHeadline());
  // Without these three the telegram may be a drill (manual I.(i) 3) or a cancellation
  // (I.(ii) 7), so it is refused.
  const bool lacks_identity =
      header.control_title.empty() || header.status.text.empty() || header.info_type.text.empty();
  if (lacks_identity && context.is_damaged()) return std::nullopt;
  return header;
}

}  // namespace denbun::facade
