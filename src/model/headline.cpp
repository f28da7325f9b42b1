#include "model/headline.hpp"

#include <map>

#include "code_tables/areas.hpp"
#include "model/kinds.hpp"
#include "model/types.hpp"
#include "model/vocabulary.hpp"
#include "support/text.hpp"

namespace denbun {
namespace {

using text::contains;

/// Finds a body's entries by code or by name, since either may be lost.
template <class Area>
class Listed {
 public:
  void add(Area& area) {
    for (const std::string& key : {area.code, area.name}) {
      if (!key.empty()) areas_.emplace(key, &area);
    }
  }

  [[nodiscard]] Area* find(const CodeName& area) const {
    auto found = areas_.find(area.name);
    if (found == areas_.end()) found = areas_.find(area.code);
    return found == areas_.end() ? nullptr : found->second;
  }

 private:
  std::map<std::string, Area*> areas_;
};

/// Calls `make` for each area of the headline's lists that `is_wanted`, and adds the results that `areas` lack.
template <class Area, class IsWanted, class Make>
void add_lacking(std::vector<Area>& areas, const Header& header, IsWanted is_wanted, Make make) {
  Listed<Area> listed;
  for (Area& area : areas) listed.add(area);
  std::vector<Area> added;
  for (const HeadlineItem& item : header.headline_items) {
    for (const CodeName& area : item.areas) {
      if (is_wanted(item.list) && !item.kinds.empty() && listed.find(area) == nullptr)
        added.push_back(make(area, item.kinds[0]));
    }
  }
  areas.insert(areas.end(), added.begin(), added.end());
}

void complete(Eew& eew, const Header& header) {
  if (eew.warned_districts.empty() && eew.warned_prefectures.empty() && eew.warned_regions.empty())
    add_warned_areas(header, eew);
  Listed<WarnedArea> warned;
  for (WarnedArea& area : eew.warned_regions) warned.add(area);
  for (EewRegion& region : eew.regions) {
    if (!region.level && warned.find({region.code, region.name}) != nullptr) region.level = EewLevel::warning;
  }
  eew.is_warning |= header.type == TelegramType::eew_warning;
}

bool may_lack_coasts(const Telegram& telegram, const Tsunami& tsunami) {
  const auto holds_coasts = [](const Damage& damage) {
    return !damage.id.starts_with("schema.") ||
           std::string_view("/Report/Body/Tsunami/Forecast").starts_with(damage.path);
  };
  const auto is_nameless = [](const TsunamiForecast& coast) { return coast.code.empty() && coast.name.empty(); };
  return telegram.has_skipped || std::ranges::any_of(telegram.damage, holds_coasts) ||
         std::ranges::any_of(tsunami.forecasts, is_nameless);
}

/// A headline may name a group of coasts. It is added, as a group, only if one of them is lost.
void complete(Tsunami& tsunami, const Header& header, bool adds_coasts) {
  if (header.type != TelegramType::tsunami_warning) return;
  Listed<TsunamiForecast> listed;
  for (TsunamiForecast& coast : tsunami.forecasts) listed.add(coast);
  std::vector<TsunamiForecast> added;
  for (const HeadlineItem& item : header.headline_items) {
    if (item.kinds.empty()) continue;
    TsunamiForecast forecast;
    forecast.kind = {item.kinds[0].code, item.kinds[0].name};
    forecast.level = tsunami_kinds.level(forecast.kind.code, forecast.kind.name);
    if (forecast.level < TsunamiLevel::advisory) continue;
    for (const CodeName& area : item.areas) {
      bool is_missing = false;
      for (const CodeName& member : AreaTable::coasts().members(area.code, area.name)) {
        TsunamiForecast* coast = listed.find(member);
        is_missing |= coast == nullptr;
        if (coast != nullptr && !coast->level) coast->level = forecast.level;
      }
      forecast.code = area.code;
      forecast.name = area.name;
      if (is_missing && adds_coasts) added.push_back(forecast);
    }
  }
  tsunami.forecasts.insert(tsunami.forecasts.end(), added.begin(), added.end());
}

/// From `震度５弱`.
std::optional<Term<Intensity>> intensity_named(std::string_view name) {
  const std::string narrow = text::narrowed(name);
  for (std::string step : {"3", "4", "5弱", "5強", "6弱", "6強", "7"}) {
    if (narrow != "震度" + step) continue;
    if (step.size() > 1) step = {step[0], step.ends_with("弱") ? '-' : '+'};
    return Term<Intensity>{parse_intensity(step), step};
  }
  return std::nullopt;
}

/// The headline names no prefectures, so its regions go under one that has no name.
void complete(EarthquakeReport& report, const Header& header) {
  std::vector<ObservedRegion> regions;
  for (const ObservedPrefecture& prefecture : report.prefectures) {
    for (const ObservedRegion& region : prefecture.regions) regions.push_back({region.code, region.name, {}, {}, {}});
  }
  const auto listed = std::ssize(regions);
  add_lacking(
      regions, header, [](std::string_view list) { return list == "震度速報" || contains(list, "細分区域"); },
      [](const CodeName& area, const HeadlineKind& kind) {
        return ObservedRegion{
            area.code, area.name, {intensity_named(kind.name), contains(kind.name, "未入電"), {}, {}}, {}, {}};
      });
  regions.erase(regions.begin(), regions.begin() + listed);
  if (!regions.empty()) report.prefectures.push_back({"", "", {}, std::move(regions)});
}

void complete(VolcanoReport& report, const Header& header) {
  const auto area_of = [&](const CodeName& area, const HeadlineKind& kind) {
    return VolcanoArea{area.code, area.name, {volcano_kind(kind.code, kind.name, header.type), {}, {}}};
  };
  const auto complete_list = [&](std::vector<VolcanoArea>& areas, auto is_wanted) {
    std::erase_if(areas, [&](const VolcanoArea& area) {
      return area.state.kind.code.empty() && area.state.kind.name.empty() && !header.headline_items.empty();
    });
    add_lacking(areas, header, is_wanted, area_of);
  };
  complete_list(report.municipalities, [](std::string_view list) { return contains(list, "市町村等"); });
  complete_list(report.responses, [](std::string_view list) { return contains(list, "防災対応"); });
  complete_list(report.sea_areas, [](std::string_view list) { return contains(list, "海上予報区"); });

  Listed<VolcanoSite> sites;
  std::map<const VolcanoSite*, VolcanoKind*> kinds;
  for (Volcano& volcano : report.volcanoes) {
    sites.add(volcano.site);
    kinds[&volcano.site] = &volcano.state.kind;
  }
  std::vector<Volcano> added;
  for (const HeadlineItem& item : header.headline_items) {
    if (contains(item.list, "市町村") || contains(item.list, "海上予報区") || item.kinds.empty()) continue;
    const VolcanoKind kind = volcano_kind(item.kinds[0].code, item.kinds[0].name, header.type);
    for (const CodeName& area : item.areas) {
      const VolcanoSite* site = sites.find(area);
      if (site == nullptr && area.code.size() <= 3)
        added.push_back({{area.code, area.name, {}, {}, {}, {}}, {kind, {}, {}}});
      if (site != nullptr && kinds[site]->code.empty() && kinds[site]->name.empty()) *kinds[site] = kind;
    }
  }
  std::erase_if(report.volcanoes, [&](const Volcano& volcano) {
    return !added.empty() && volcano.site.code.empty() && volcano.site.name.empty();
  });
  report.volcanoes.insert(report.volcanoes.end(), added.begin(), added.end());
}

void complete(AshWarning& warning, const Header& header) {
  const auto area_of = [](const CodeName& area, const HeadlineKind& kind) {
    return AshWarningArea{area.code, area.name, {kind.code, kind.name}, {}, ash_kinds.level(kind.code, kind.name), {},
                          {},        {}};
  };
  add_lacking(
      warning.prefectures, header, [](std::string_view list) { return contains(list, "府県"); }, area_of);
  add_lacking(
      warning.municipalities, header, [](std::string_view list) { return contains(list, "市町村"); }, area_of);
}

/// An advisory's title repeats its keyword: `南海トラフ地震臨時情報（巨大地震注意）`.
void complete_advisory(Telegram& telegram) {
  const Header& header = telegram.header;
  if (header.type != TelegramType::nankai_extra && header.type != TelegramType::subsequent_earthquake) return;
  if (!telegram.has_body()) telegram.set_body(Advisory{});
  Advisory& advisory = *telegram.as<Advisory>();
  if (header.type == TelegramType::subsequent_earthquake) advisory.zone = AdvisoryZone::hokkaido_sanriku;
  for (const auto& [name, keyword] : vocabulary::advisory_names) {
    if (!advisory.keyword && !header.is_cancellation() && contains(header.title, name)) advisory.keyword = keyword;
  }
}

template <class Body>
void complete_body(Telegram& telegram) {
  if (!telegram.has_body()) telegram.set_body(Body{});
  complete(*telegram.as<Body>(), telegram.header);
}

/// Where the list's type is lost, the area tells which it is.
std::vector<WarnedArea>& list_for(Eew& eew, std::string_view list, const CodeName& area) {
  if (contains(list, "地方予報区")) return eew.warned_districts;
  if (contains(list, "府県予報区")) return eew.warned_prefectures;
  if (contains(list, "細分区域") || area.code.size() != 4) return eew.warned_regions;
  return area.code.starts_with("99") ? eew.warned_districts : eew.warned_prefectures;
}

}  // namespace

void add_warned_areas(const Header& header, Eew& eew) {
  const auto is_warning = [](const HeadlineKind& kind) {
    return kind.code == "31" || kind.name == vocabulary::eew_warning;
  };
  // These lists hold nothing but warned areas, so a kind that is lost was the warning.
  const auto may_be_warning = [&](const HeadlineKind& kind) {
    return is_warning(kind) || (kind.code.empty() && kind.name.empty());
  };
  for (const HeadlineItem& item : header.headline_items) {
    if (std::ranges::none_of(item.kinds, may_be_warning)) continue;
    const bool is_new = std::ranges::none_of(item.previous_kinds, is_warning);
    for (const CodeName& area : item.areas) {
      if (area.code.empty() && area.name.empty()) continue;
      list_for(eew, item.list, area).push_back({area.code, area.name, is_new});
      eew.is_warning = true;
    }
  }
}

void complete_from_headline(Telegram& telegram) {
  complete_advisory(telegram);
  if (telegram.header.headline_items.empty() || telegram.header.is_cancellation()) return;
  switch (type_info(telegram.header.type).family) {
    case Family::eew: return complete_body<Eew>(telegram);
    case Family::tsunami:
      if (!telegram.has_body()) telegram.set_body(Tsunami{});
      return complete(*telegram.as<Tsunami>(), telegram.header, may_lack_coasts(telegram, *telegram.as<Tsunami>()));
    case Family::earthquake: return complete_body<EarthquakeReport>(telegram);
    case Family::volcano: return complete_body<VolcanoReport>(telegram);
    case Family::ash_warning: return complete_body<AshWarning>(telegram);
    default: return;
  }
}

}  // namespace denbun
