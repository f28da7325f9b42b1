// Compares the headline of a volcano or ash telegram with its body.

#include <algorithm>
#include <map>
#include <set>

#include "model/headline_areas.hpp"
#include "model/kinds.hpp"
#include "model/nameless.hpp"
#include "model/responses.hpp"
#include "support/text.hpp"

namespace denbun::headline {
namespace {

using text::contains;

/// Takes the headline's lists whose type has `list_word`. `make` gives an area as the headline has
/// it, and `is_graver` compares that with the body's.
template <class Area, class Make, class IsGraver>
void raise_list(std::vector<Area>& areas, const Header& header, std::string_view list_word,
                Make make, IsGraver is_graver, Raised& raised) {
  std::vector<std::pair<Area*, Area>> graver;
  Listed<Area> listed;
  for (Area& area : areas) listed.add(area);
  for (const HeadlineItem& item : header.headline_items) {
    if (item.kinds.empty() || !contains(item.list, list_word)) continue;
    for (const CodeName& area : item.areas) {
      Area said = make(area, item.kinds[0]);
      Area* held = listed.find(area);
      if (held == nullptr || is_graver(said, *held)) graver.emplace_back(held, std::move(said));
    }
  }
  for (auto& [held, said] : graver) {
    raised.push_back(said.name);
    if (held != nullptr) *held = said;
  }
  for (auto& [held, said] : graver) {
    if (held == nullptr) areas.push_back(std::move(said));
  }
}

bool is_graver_than_held(const VolcanoKind& said, const VolcanoKind& held) {
  return is_nameless(held) || said.alert > held.alert;
}

void raise_volcanoes(VolcanoReport& report, const Header& header, Raised& raised) {
  Listed<Volcano> listed;
  for (Volcano& volcano : report.volcanoes)
    listed.add(volcano.site.code, volcano.site.name, volcano);
  std::vector<Volcano> added;
  for (const HeadlineItem& item : header.headline_items) {
    const bool is_of_areas = contains(item.list, "市町村") || contains(item.list, "海上予報区");
    if (is_of_areas || item.kinds.empty()) continue;
    const VolcanoKind said = volcano_kind(item.kinds[0].code, item.kinds[0].name, header.type);
    for (const CodeName& area : item.areas) {
      Volcano* held = listed.find(area);
      const bool has_volcano_code = area.code.size() <= 3;
      if (held == nullptr && has_volcano_code) {
        added.push_back({{area.code, area.name, {}, {}, {}, {}}, {said, {}, {}}});
        raised.push_back(area.name);
      } else if (held != nullptr && is_graver_than_held(said, held->state.kind)) {
        held->state.kind = said;
        raised.push_back(area.name);
      }
    }
  }
  if (added.empty()) return;
  std::erase_if(report.volcanoes, [](const Volcano& volcano) { return is_nameless(volcano.site); });
  report.volcanoes.insert(report.volcanoes.end(), added.begin(), added.end());
}

/// No table of sea areas is built in, so the headline gives the code that goes with a name.
void mend_sea_codes(std::vector<VolcanoArea>& seas, const Header& header) {
  if (seas.empty()) return;
  std::map<std::string_view, std::string_view> codes;
  for (const HeadlineItem& item : header.headline_items) {
    for (const CodeName& area : item.areas) {
      if (text::is_digits(area.code)) codes.emplace(area.name, area.code);
    }
  }
  for (VolcanoArea& sea : seas) {
    if (!text::is_digits(sea.code) && codes.contains(sea.name)) sea.code = codes[sea.name];
  }
}

/// An ash forecast lists a town once for each thing that falls on it.
void add_lacking_falls(VolcanoReport& report, const Header& header, Raised& raised) {
  std::set<std::pair<std::string, Fall>> listed;
  for (const VolcanoArea& town : report.municipalities) {
    if (town.state.kind.fall) listed.emplace(town.code, *town.state.kind.fall);
  }
  for (const HeadlineItem& item : header.headline_items) {
    if (item.kinds.empty() || !contains(item.list, "市町村")) continue;
    const VolcanoKind said = volcano_kind(item.kinds[0].code, item.kinds[0].name, header.type);
    const bool says_what_falls = said.fall && said.fall != Fall::ash;
    if (!says_what_falls) continue;
    for (const CodeName& town : item.areas) {
      const bool is_lacking = listed.emplace(town.code, *said.fall).second;
      if (!is_lacking) continue;
      report.municipalities.push_back({town.code, town.name, {said, {}, {}}});
      raised.push_back(town.name);
    }
  }
}

}  // namespace

void raise(VolcanoReport& report, const Telegram& telegram, Raised& raised) {
  const Header& header = telegram.header;
  const auto make = [&](const CodeName& area, const HeadlineKind& kind) {
    return VolcanoArea{
        area.code, area.name, {volcano_kind(kind.code, kind.name, header.type), {}, {}}};
  };
  const auto is_graver = [](const VolcanoArea& said, const VolcanoArea& held) {
    return rank_of_response(said.state.kind) > rank_of_response(held.state.kind);
  };
  for (const auto& [areas, list_word] : {std::pair{&report.municipalities, "市町村等"},
                                         {&report.responses, "防災対応"},
                                         {&report.sea_areas, "海上予報区"}}) {
    std::erase_if(*areas, [](const VolcanoArea& area) { return is_nameless(area.state.kind); });
    raise_list(*areas, header, list_word, make, is_graver, raised);
  }
  mend_sea_codes(report.sea_areas, header);
  add_lacking_falls(report, header, raised);
  raise_volcanoes(report, header, raised);
}

void raise(AshWarning& warning, const Telegram& telegram, Raised& raised) {
  const auto make = [](const CodeName& area, const HeadlineKind& kind) {
    AshWarningArea said;
    said.code = area.code;
    said.name = area.name;
    said.kind = {kind.code, kind.name};
    said.level = ash_kinds.level(kind.code, kind.name);
    return said;
  };
  const auto is_graver = [](const AshWarningArea& said, const AshWarningArea& held) {
    return said.level > held.level;
  };
  raise_list(warning.prefectures, telegram.header, "府県", make, is_graver, raised);
  raise_list(warning.municipalities, telegram.header, "市町村", make, is_graver, raised);
}

}  // namespace denbun::headline
