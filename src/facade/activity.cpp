#include "facade/families.hpp"

namespace denbun::facade {
namespace {

constexpr auto spans = std::to_array<vocabulary::Word<CountSpan>>(
    {{"１時間地震回数", CountSpan::hour}, {"累積地震回数", CountSpan::total}, {"地震回数", CountSpan::period}});

using enum AdvisoryKeyword;

constexpr auto nankai_keywords = std::to_array<vocabulary::Word<AdvisoryKeyword>>({{"111", under_investigation},
                                                                                   {"112", under_investigation},
                                                                                   {"113", under_investigation},
                                                                                   {"120", megaquake_warning},
                                                                                   {"130", megaquake_caution},
                                                                                   {"190", investigation_ended},
                                                                                   {"200", regular_commentary},
                                                                                   {"210", extra_commentary},
                                                                                   {"219", extra_commentary}});

constexpr auto tokai_keywords = std::to_array<vocabulary::Word<AdvisoryKeyword>>(
    {{"000", extra_commentary}, {"020", regular_commentary}, {"900", investigation_ended}});

template <class Written, class Keywords>
void read_advisory_text(Context& context, const Written& written, const Keywords& keywords, Advisory& advisory) {
  advisory.title = trimmed(written.getInfoKind());
  advisory.text = written.getText();
  if (const auto& serial = written.getInfoSerial()) {
    advisory.kind = code_name(*serial);
    advisory.keyword = context.term(serial->getCode(), serial->getCode(), keywords, "keyword code").value;
  }
}

}  // namespace

EarthquakeActivity read_activity(const jmx::seis::Body& body) {
  const auto& naming = body.getNaming();
  if (!naming) return {};
  return {trimmed(*naming), if_present(naming->getEnglish(), trimmed)};
}

EarthquakeCounts read_counts(Context& context, const jmx::seis::Body& body) {
  if (!body.getEarthquakeCount()) return {};
  return {each(body.getEarthquakeCount()->getItem(), [&](const jmx::seis::CountData& item) {
    const auto reported = [&](int count) {
      if (count < -1)
        context.warn(item, "value.unknown", "the count " + std::to_string(count) + " is read as not reported");
      return count < 0 ? std::nullopt : std::optional(count);
    };
    return EarthquakeCount{context.term(item, item.getType(), spans, "kind of count"),
                           context.time(item.getStartTime()),
                           context.time(item.getEndTime()),
                           reported(item.getNumber()),
                           reported(item.getFeltNumber()),
                           prose(item.getCondition())};
  })};
}

Advisory read_advisory(Context& context, const jmx::seis::Body& body, const Header& header) {
  const TelegramType type = header.type;
  Advisory advisory;
  const bool is_nankai = type == TelegramType::nankai_extra || type == TelegramType::nankai_commentary;
  if (!is_nankai)
    advisory.zone = type == TelegramType::subsequent_earthquake ? AdvisoryZone::hokkaido_sanriku : AdvisoryZone::tokai;
  if (header.is_cancellation()) return advisory;
  if (const auto& info = body.getEarthquakeInfo()) {
    read_advisory_text(context, *info, nankai_keywords, advisory);
    advisory.appendix = prose(info->getAppendix());
    context.warn_unread(body, "Tokai");
  } else if (body.getTokai()) {
    read_advisory_text(context, *body.getTokai(), tokai_keywords, advisory);
  }
  return advisory;
}

}  // namespace denbun::facade
