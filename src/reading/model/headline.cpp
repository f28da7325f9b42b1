// Compares the headline with the body: of early warnings and advisories here, and of the rest in
// headline_*.cpp.

#include "model/headline.hpp"

#include "model/headline_areas.hpp"
#include "model/nameless.hpp"
#include "model/severity.hpp"
#include "model/types.hpp"
#include "model/vocabulary.hpp"
#include "support/text.hpp"

namespace denbun::headline {

using text::contains;

/// A region that only the headline names is usual, and `Eew::warned` gives it.
void raise(Eew& eew, const Telegram& telegram, Raised& raised) {
  const bool has_no_lists =
      eew.warned_districts.empty() && eew.warned_prefectures.empty() && eew.warned_regions.empty();
  if (has_no_lists) add_warned_areas(telegram.header, eew);
  eew.is_warning |= telegram.header.type == TelegramType::eew_warning;
  if (std::ranges::all_of(eew.regions, &EewRegion::is_warning)) return;
  headline::Listed<WarnedArea> warned;
  for (WarnedArea& area : eew.warned_regions) warned.add(area);
  for (EewRegion& region : eew.regions) {
    if (region.is_warning() || warned.find({region.code, region.name}) == nullptr) continue;
    region.level = EewLevel::warning;
    raised.push_back(region.name);
  }
}

/// An advisory's title repeats its keyword: `南海トラフ地震臨時情報（巨大地震注意）` (manual I.(ii)
/// 1).
void raise(Advisory& advisory, const Telegram& telegram, Raised& raised) {
  const Header& header = telegram.header;
  if (header.type == TelegramType::subsequent_earthquake)
    advisory.zone = AdvisoryZone::hokkaido_sanriku;
  for (const auto& [name, keyword] : vocabulary::advisory_names) {
    const bool is_graver = rank_of_advisory(keyword) > rank_of_advisory(advisory.keyword);
    if (header.is_cancellation() || !contains(header.title, name) || !is_graver) continue;
    advisory.keyword = keyword;
    raised.emplace_back(name);
  }
}

}  // namespace denbun::headline

namespace denbun {
namespace {

using headline::Raised;
using text::contains;

template <class Body>
Raised raise_body(Telegram& telegram) {
  if (!telegram.has_body() && !telegram.is_whole()) telegram.set_body(Body{});
  Raised raised;
  if (Body* body = telegram.as<Body>()) headline::raise(*body, telegram, raised);
  return raised;
}

/// Where the list's type is lost, the area tells which it is.
std::vector<WarnedArea>& list_for(Eew& eew, std::string_view list, const CodeName& area) {
  if (contains(list, "地方予報区")) return eew.warned_districts;
  if (contains(list, "府県予報区")) return eew.warned_prefectures;
  if (contains(list, "細分区域") || area.code.size() != 4) return eew.warned_regions;
  return vocabulary::is_district_code(area.code) ? eew.warned_districts : eew.warned_prefectures;
}

}  // namespace

bool is_eew_warning(const HeadlineKind& kind) {
  return kind.code == "31" || kind.name == vocabulary::eew_warning;
}

void add_warned_areas(const Header& header, Eew& eew) {
  // These lists hold nothing but warned areas, so a kind that is lost was the warning.
  const auto may_be_warning = [&](const HeadlineKind& kind) {
    return is_eew_warning(kind) || is_nameless(kind);
  };
  for (const HeadlineItem& item : header.headline_items) {
    if (std::ranges::none_of(item.kinds, may_be_warning)) continue;
    const bool is_new = std::ranges::none_of(item.previous_kinds, is_eew_warning);
    for (const CodeName& area : item.areas) {
      if (is_nameless(area)) continue;
      list_for(eew, item.list, area).push_back({area.code, area.name, is_new});
      eew.is_warning = true;
    }
  }
}

std::vector<std::string> raise_to_headline(Telegram& telegram) {
  const Header& header = telegram.header;
  if (header.type == TelegramType::nankai_extra ||
      header.type == TelegramType::subsequent_earthquake)
    return raise_body<Advisory>(telegram);
  if (header.headline_items.empty() || header.is_cancellation()) return {};
  switch (type_info(header.type).family) {
    case Family::eew: return raise_body<Eew>(telegram);
    case Family::tsunami: return raise_body<Tsunami>(telegram);
    case Family::earthquake: return raise_body<EarthquakeReport>(telegram);
    case Family::long_period: return raise_body<LongPeriodReport>(telegram);
    case Family::volcano: return raise_body<VolcanoReport>(telegram);
    case Family::ash_warning: return raise_body<AshWarning>(telegram);
    default: return {};
  }
}

}  // namespace denbun
