#include "map/sheet.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <map>

#include "code_tables/areas.hpp"
#include "model/severity.hpp"
#include "show/families.hpp"
#include "support/text.hpp"

namespace denbun::map {
namespace {

using show::joined;
using show::Page;

/// Names under captions, in the order in which the captions first come.
class Lists {
 public:
  void add(const std::string& caption, const std::string& name) {
    if (!names_.contains(caption)) captions_.push_back(caption);
    std::vector<std::string>& names = names_[caption];
    if (seen_.emplace(caption, name).second) names.push_back(name);
  }

  [[nodiscard]] std::vector<std::string> lines(const Page& page) const {
    std::vector<std::string> lines;
    lines.reserve(captions_.size());
    for (const std::string& caption : captions_)
      lines.push_back(joined({caption, joined(names_.at(caption), page.say("、", "; "))}, ": "));
    return lines;
  }

 private:
  std::vector<std::string> captions_;
  std::map<std::string, std::vector<std::string>> names_;
  std::set<std::pair<std::string, std::string>> seen_;
};

class Composer {
 public:
  Composer(const Scene& scene, const show::Style& style)
      : page_(style), has_many_volcanoes_(scene.volcanoes.size() > 4) {}

  /// The gravest first, so that it is the one kept where an area comes twice.
  template <class Item>
  void add_all(const std::vector<Item>& items) {
    std::vector<std::pair<Paint, const Item*>> painted;
    painted.reserve(items.size());
    for (const Item& item : items) painted.emplace_back(paint_of(page_, item), &item);
    std::ranges::stable_sort(painted, std::greater{}, [](const auto& one) { return one.first.rank; });
    for (const auto& [paint, item] : painted) add(*item, paint, paint.rank == painted.front().first.rank);
  }

  void add_megaquake(const InForce& entry) {
    sheet_.not_drawn.push_back(
        joined({wording::zone_text(page_, entry),
                wording::keyword_text(page_, entry.zone.value_or(AdvisoryZone::nankai_trough), entry.keyword)},
               ": "));
  }

  Sheet take() {
    std::ranges::reverse(sheet_.areas);
    std::ranges::stable_sort(sheet_.areas, {}, [](const PaintedArea& area) { return area.paint.order(); });
    std::ranges::stable_sort(sheet_.zones, {}, [](const Zone& zone) { return zone.paint.rank; });
    std::ranges::stable_sort(sheet_.legend, {}, [](const Paint& paint) { return std::pair(paint.form, -paint.rank); });
    sheet_.details = details_.lines(page_);
    for (const std::string& line : missing_.lines(page_))
      sheet_.not_drawn.push_back(page_.say("図にないもの　", "Not drawn — ") + line);
    return std::move(sheet_);
  }

 private:
  void explain(const Paint& paint) {
    if (std::ranges::count(sheet_.legend, paint.meaning, &Paint::meaning) == 0) sheet_.legend.push_back(paint);
  }

  void add_area(PaintedArea area, const std::string& caption, const std::string& name, bool is_listed) {
    area.place = Grid::built_in().find(area.key);
    if (area.place == nullptr) return missing_.add(caption, name);
    const auto first = std::ranges::find(sheet_.areas, area.key, &PaintedArea::key);
    const bool is_again = first != sheet_.areas.end();
    if (is_listed && (!is_again || first->is_forecast != area.is_forecast)) details_.add(caption, name);
    if (is_again) {
      first->is_warned |= area.is_warned;
      return;
    }
    explain(area.paint);
    sheet_.areas.push_back(std::move(area));
  }

  void add(const ShakenRegion& region, const Paint& paint, bool is_gravest) {
    const std::optional<Intensity> highest = region.intensity.highest_stated();
    std::string label = highest ? wording::intensity_text(page_, {highest, paint.symbol}) : "?";
    if (highest && !region.intensity.to.value) label.insert(0, "≥");
    std::string caption = joined({region.is_observed  ? page_.say("震度", "Intensity")
                                  : region.is_warning ? page_.say("警報 予測震度", "WARNING, forecast intensity")
                                                      : page_.say("予測震度", "Forecast intensity"),
                                  wording::range_text(page_, region.intensity)},
                                 " ");
    const bool has_class =
        region.is_observed && region.long_period && region.long_period->may_reach(LongPeriodClass::one);
    if (has_class) {
      label += " L" + region.long_period->to.text;
      caption += page_.say("、長周期地震動階級 L", ", long-period class L") + region.long_period->to.text;
    }
    add_area({{Layer::region, region.area.code}, nullptr, paint, label, !region.is_observed, region.is_warning},
             caption, page_.name("region", region.area),
             is_gravest || has_class || region.is_warning || region.intensity.may_reach(Intensity::five_lower));
  }

  void add(const Coast& coast, const Paint& paint, bool) {
    const std::optional<TsunamiLevel> level = coast.forecast ? coast.forecast->level : std::nullopt;
    const auto height_of = [&](const std::optional<HighestWave>& wave) {
      return wave && wave->height ? wording::height_text(page_, *wave->height) : "";
    };
    const auto said = [&](const char* japanese, const char* english, const std::optional<HighestWave>& wave) {
      const std::string value = show::wave_text(page_, wave);
      return value.empty() ? "" : page_.say(japanese, english) + value;
    };
    const std::string expected =
        coast.forecast && level != TsunamiLevel::forecast ? height_of(coast.forecast->highest_wave) : "";
    const std::string seen = joined(
        {said("最大波: ", "highest seen: ", coast.observed), said("推定: ", "estimated: ", coast.estimated)}, ", ");
    const auto rank = static_cast<std::size_t>(level.value_or(TsunamiLevel::none));
    const std::string word = page_.say(std::array{"解除", "予報", "注意", "警報", "大津波"}.at(rank),
                                       std::array{"Lifted", "Forecast", "Advisory", "Warning", "Major"}.at(rank));
    const std::string label = level
                                  ? joined({word, level >= TsunamiLevel::warning ? expected : ""}, page_.say(" ", ": "))
                              : coast.forecast ? "?"
                                               : seen;
    add_area({{Layer::coast, coast.area.code}, nullptr, paint, label}, joined({paint.meaning, expected}, ", "),
             page_.name("tsunami_area", coast.area) + (seen.empty() ? "" : " (" + seen + ')'), true);
  }

  void add(const AshArea& area, const Paint& paint, bool) {
    if (!area.is_prefecture()) return details_.add(paint.meaning, page_.name("volcano_city", area.area));
    add_area({{Layer::prefecture, area.area.code}, nullptr, paint, paint.meaning}, paint.meaning,
             page_.name("prefecture", area.area), true);
  }

  void add(const AshFall& fall, const Paint& paint, bool) {
    const std::string period =
        Page::day_clock(fall.start) + page_.say("～", " to ") + Page::day_clock(fall.end).substr(6);
    if (fall.zone.polygons.empty() || !fall.zone.malformed_polygons.empty()) missing_.add(paint.meaning, period);
    for (const CodeName& town : fall.zone.municipalities) details_.add(paint.meaning, page_.name("volcano_city", town));
    if (fall.zone.polygons.empty()) return;
    sheet_.zones.push_back({fall.shape(), paint, period.substr(6)});
    explain(paint);
  }

  void add(const VolcanoMark& volcano, const Paint& paint, bool) {
    const std::string name = page_.name("volcano", volcano.area);
    const std::string state = volcano.kind ? wording::kind_text(page_, *volcano.kind) : "";
    for (const CodeName& town : volcano.municipalities)
      details_.add(joined({name, state}, " "), page_.name("volcano_city", town));
    if (volcano.spot) {
      const bool is_of_the_volcano =
          volcano.kind && (volcano.kind->alert || volcano.kind->phenomenon);  // Not a forecast's name.
      const bool is_calm = volcano.kind && volcano.kind->alert == VolcanoAlert::normal;
      if (has_many_volcanoes_ && !is_calm) details_.add(state, name);
      const std::string level = volcano.kind && volcano.kind->level ? std::to_string(*volcano.kind->level) : "";
      const std::string label = joined({name, has_many_volcanoes_ ? level
                                              : is_of_the_volcano ? state
                                                                  : ""},
                                       page_.say(" ", ": "));
      sheet_.markers.push_back({volcano.spot->position, paint, has_many_volcanoes_ && is_calm ? "" : label});
      return explain(paint);
    }
    missing_.add(state.empty() ? paint.meaning : state, name);
    const AreaTable::Row* row = AreaTable::volcanoes().with_code(volcano.area.code);
    for (const std::string_view code : text::words(row != nullptr ? row->parent : "")) {
      if (const GridArea* prefecture = Grid::built_in().find({Layer::prefecture, std::string(code)}))
        sheet_.near.push_back(prefecture->point);
    }
  }

  void add(const Epicentre& source, const Paint& paint, bool) {
    const bool has_finer = source.detailed_name && !page_.is_english();  // Few of those have English.
    const std::string name =
        has_finer ? page_.name("epicenter_detail", *source.detailed_name) : page_.name("epicenter", source.name);
    if (!source.spot) return missing_.add(paint.meaning, name);
    sheet_.markers.push_back(
        {source.spot->position, paint,
         joined({name, source.magnitude.value ? wording::magnitude_text(page_, source.magnitude) : ""}, " ")});
    explain(paint);
  }

  const Page page_;
  const bool has_many_volcanoes_;  // Their labels are then short, and calm ones have none.
  Sheet sheet_;
  Lists details_;
  Lists missing_;
};

}  // namespace

Sheet sheet_of(const Scene& scene, const show::Style& style) {
  Composer composer(scene, style);
  for (const InForce& entry : scene.megaquakes) composer.add_megaquake(entry);
  std::vector<Coast> coasts = scene.coasts;
  std::ranges::stable_sort(coasts, std::greater{}, [](const Coast& coast) {
    return size_of(coast.forecast ? coast.forecast->highest_wave : std::nullopt);
  });
  composer.add_all(coasts);
  composer.add_all(scene.regions);
  composer.add_all(scene.volcanoes);
  composer.add_all(scene.ash_areas);
  composer.add_all(scene.ash_falls);
  composer.add_all(scene.epicentres);
  return composer.take();
}

}  // namespace denbun::map
