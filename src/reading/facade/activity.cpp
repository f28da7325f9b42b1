// Reads the commentaries, the counts of earthquakes, and the megaquake advisories (manual II.(i) C,
// D).
#include "facade/families.hpp"
#include "model/severity.hpp"

namespace denbun::facade {
namespace {

constexpr auto spans =
    std::to_array<vocabulary::Word<CountSpan>>({{"１時間地震回数", CountSpan::hour},
                                                {"累積地震回数", CountSpan::total},
                                                {"地震回数", CountSpan::period}});

using enum AdvisoryKeyword;

constexpr auto nankai_keywords =
    std::to_array<vocabulary::Word<AdvisoryKeyword>>({{"111", under_investigation},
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

/// Where the name is graver than the code, the name holds.
void heed_name(Context& context, const jmx::seis::InfoSerial& serial, Advisory& advisory) {
  const std::optional<AdvisoryKeyword> coded = advisory.keyword;
  const std::optional<AdvisoryKeyword> named =
      vocabulary::meaning(vocabulary::advisory_names, advisory.kind->name);
  if (rank_of_advisory(named) > rank_of_advisory(coded)) advisory.keyword = named;
  if (coded && named && coded != named)
    context.warn_contradiction(serial, advisory.kind->code, advisory.kind->name);
}

template <class Written, class Keywords>
void read_advisory_text(Context& context, const Written& written, const Keywords& keywords,
                        Advisory& advisory) {
  advisory.title = trimmed(written.getInfoKind());
  advisory.text = written.getText();
  if (const auto& serial = written.getInfoSerial()) {
    advisory.kind = code_name(*serial);
    advisory.keyword =
        context.term(serial->getCode(), serial->getCode(), keywords, "keyword code").value;
    heed_name(context, *serial, advisory);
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
  EarthquakeCounts counts;
  for (const jmx::seis::CountData& item : body.getEarthquakeCount()->getItem()) {
    // JMA writes -1 for "not reported" (manual II.(i) C.(e) 1-1).
    const auto reported = [&](std::string_view name, int count) -> std::optional<int> {
      if (count < -1)
        context.warn(item, "value.unknown",
                     "the count " + std::to_string(count) + " is read as not reported");
      if (count < 0) return std::nullopt;
      return context.integer(item, name, count);
    };
    Term<CountSpan> span = context.term(item, item.getType(), spans, "kind of count");
    const std::optional<Time> start = context.time(item.getStartTime());
    const std::optional<Time> end = context.time(item.getEndTime());
    if (!start || !end) continue;
    counts.counts.push_back({std::move(span), *start, *end, reported("Number", item.getNumber()),
                             reported("FeltNumber", item.getFeltNumber()),
                             prose(item.getCondition())});
  }
  return counts;
}

Advisory read_advisory(Context& context, const jmx::seis::Body& body, const Header& header) {
  const TelegramType type = header.type;
  Advisory advisory;
  const bool is_nankai =
      type == TelegramType::nankai_extra || type == TelegramType::nankai_commentary;
  if (!is_nankai)
    advisory.zone = type == TelegramType::subsequent_earthquake ? AdvisoryZone::hokkaido_sanriku
                                                                : AdvisoryZone::tokai;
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
