// Turns a scene into a sheet: chooses each area's paint and label, and lists what cannot be drawn.
#include "map/sheet.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <set>
#include <tuple>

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
    const bool is_new = seen_.emplace(caption, name).second;
    if (is_new) names.push_back(name);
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
      : page_(style),
        has_many_volcanoes_(scene.volcanoes.size() > 4),
        has_places_(!style.places.empty()) {
    for (const ShakenRegion& region : scene.regions) {
      if (can_draw_by_town(region))
        by_town_[{region.event_id, region.area.code}] = paint_of(page_, region).rank;
    }
  }

  /// The gravest first, so that it is the one kept where an area comes twice.
  template <class Item>
  void add_all(const std::vector<Item>& items) {
    std::vector<std::pair<Paint, const Item*>> painted;
    painted.reserve(items.size());
    for (const Item& item : items) painted.emplace_back(paint_of(page_, item), &item);
    std::ranges::stable_sort(painted, std::greater{},
                             [](const auto& one) { return one.first.rank; });
    for (const auto& [paint, item] : painted)
      add(*item, paint, paint.rank == painted.front().first.rank);
  }

  void add_megaquake(const InForce& entry) {
    sheet_.not_drawn.push_back(
        joined({wording::zone_text(page_, entry),
                wording::keyword_text(page_, entry.zone.value_or(AdvisoryZone::nankai_trough),
                                      entry.keyword)},
               ": "));
  }

  Sheet take() {
    std::ranges::reverse(sheet_.areas);
    std::ranges::stable_sort(sheet_.areas, {}, [](const PaintedArea& area) {
      return std::pair(area.paint.order(), area.key.first);
    });
    std::ranges::stable_sort(sheet_.zones, {}, [](const Zone& zone) { return zone.paint.rank; });
    std::ranges::stable_sort(sheet_.legend, {}, [](const Paint& paint) {
      // Tsunamis first.
      return std::tuple(paint.form != Paint::Form::line, paint.form, -paint.rank);
    });
    sheet_.details = details_.lines(page_);
    for (const std::string& line : unplaced_.lines(page_)) sheet_.details.push_back(line);
    for (const std::string& line : missing_.lines(page_))
      sheet_.not_drawn.push_back(page_.say("図にないもの　", "Not drawn — ") + line);
    return std::move(sheet_);
  }

 private:
  void explain(const Paint& paint) {
    if (std::ranges::count(sheet_.legend, paint.meaning, &Paint::meaning) == 0)
      sheet_.legend.push_back(paint);
  }

  /// False if the grid lacks the area. Of two paints for one area, the graver stays.
  bool paint_area(PaintedArea area) {
    const std::optional<Extent> extent = extent_of(area.key);
    if (!extent) return false;
    area.extent = *extent;
    const auto [entry, is_new] = painted_.try_emplace(area.key, sheet_.areas.size());
    if (is_new) {
      explain(area.paint);
      sheet_.areas.push_back(std::move(area));
      return true;
    }
    PaintedArea& kept = sheet_.areas[entry->second];
    if (area.paint.rank > kept.paint.rank) std::swap(area, kept);
    explain(kept.paint);
    kept.is_warned |= area.is_warned;
    // Where the graver one is not drawn, the other must be.
    if (kept.shown != Shown::always && area.shown == Shown::always) {
      area.shown = kept.shown == Shown::with_towns ? Shown::without_towns : Shown::with_towns;
      explain(area.paint);
      sheet_.areas.push_back(std::move(area));
    }
    return true;
  }

  void add_area(PaintedArea area, const std::string& caption, const std::string& name,
                bool is_listed) {
    const bool is_again = !listed_.emplace(area.key, area.is_forecast).second;
    if (!paint_area(std::move(area))) return missing_.add(caption, name);
    if (is_listed && !is_again) details_.add(caption, name);
  }

  /// Its name is listed by the caller, so one that the grid lacks is not lost.
  void paint_town(const CodeName& town, const Paint& paint) {
    const geography::Town* known = geography::find_town(town);
    if (known == nullptr) return;
    paint_area({.key = town_key(town),
                .paint = paint,
                .label = page_.town_name(known->area()),
                .has_minor_label = true});
  }

  /// An old telegram may name a town that has since been merged or renamed.
  static bool is_on_the_grid(const ShakenTown& town) {
    return !runs_of(town_key(town.area)).empty();
  }

  /// Not if the region would then look calmer than its telegram says.
  [[nodiscard]] bool can_draw_by_town(const ShakenRegion& region) const {
    std::optional<Intensity> highest;
    for (const ShakenTown& town : region.towns) {
      if (is_on_the_grid(town)) highest = std::max(highest, town.intensity.highest_stated());
    }
    return !region.towns.empty() && highest >= region.intensity.highest_stated();
  }

  [[nodiscard]] std::string label_of(const IntensityRange& intensity, const Paint& paint) const {
    const std::optional<Intensity> highest = intensity.highest_stated();
    if (!highest) return "?";
    return (intensity.to.value ? "" : "≥") +
           wording::intensity_text(page_, {highest, paint.symbol});
  }

  /// The strongest town carries its region's label.
  void paint_towns(const ShakenRegion& region, const std::string& region_label) {
    const auto strongest = std::ranges::max_element(region.towns, {}, [](const ShakenTown& town) {
      return std::pair(is_on_the_grid(town), town.intensity.highest_stated());
    });
    for (const ShakenTown& town : region.towns) {
      const Paint paint = paint_of(page_, town.intensity);
      if (!is_on_the_grid(town))
        unplaced_.add(
            page_.say("図にない市区町村 震度 ", "Municipality not on the map, intensity ") +
                wording::range_text(page_, town.intensity),
            page_.name("city", town.area));
      const bool is_strongest = &town == &*strongest;
      const bool has_regions_value =
          label_of(town.intensity, paint) == label_of(region.intensity, paint);
      paint_area({.key = town_key(town.area),
                  .paint = paint,
                  .label = is_strongest && has_regions_value ? region_label
                                                             : label_of(town.intensity, paint),
                  .shown = Shown::with_towns,
                  .is_observed = true,
                  .has_minor_label = !is_strongest});
    }
  }

  [[nodiscard]] std::string noun_for(const ShakenRegion& region) const {
    if (region.is_observed) return page_.say("震度", "Intensity");
    if (region.is_warning) return page_.say("警報 予測震度", "WARNING, forecast intensity");
    return page_.say("予測震度", "Forecast intensity");
  }

  void add(const ShakenRegion& region, const Paint& paint, bool is_gravest) {
    std::string label = label_of(region.intensity, paint);
    std::string caption =
        joined({noun_for(region), wording::range_text(page_, region.intensity)}, " ");
    const bool has_class = region.is_observed && region.long_period &&
                           region.long_period->may_reach(LongPeriodClass::one);
    if (has_class) {
      label += " L" + region.long_period->to.text;
      caption +=
          page_.say("、長周期地震動階級 L", ", long-period class L") + region.long_period->to.text;
    }
    if (can_draw_by_town(region)) paint_towns(region, label);
    for (const ShakenTown& town : region.towns) {
      if (!has_places_) break;
      const std::string value = wording::range_text(page_, town.intensity);
      details_.add(page_.say("市区町村の震度 ", "Municipality's own intensity ") + value,
                   page_.name("city", town.area));
    }
    // A bulletin, which has no towns, gives way to the same earthquake's later report too.
    const auto detailed = by_town_.find({region.event_id, region.area.code});
    const bool gives_way =
        region.is_observed && detailed != by_town_.end() && detailed->second >= paint.rank;
    const bool is_strong = region.is_warning || region.intensity.may_reach(Intensity::five_lower);
    add_area({.key = {Layer::region, region.area.code},
              .paint = paint,
              .label = label,
              .shown = gives_way ? Shown::without_towns : Shown::always,
              .is_forecast = !region.is_observed,
              .is_observed = region.is_observed,
              .is_warned = region.is_warning},
             caption, page_.name("region", region.area), is_gravest || has_class || is_strong);
  }

  /// Empty where there is none, and for slight changes of sea level.
  [[nodiscard]] std::string expected_height(const Coast& coast) const {
    if (!coast.forecast || coast.forecast->level == TsunamiLevel::forecast) return "";
    const std::optional<HighestWave>& wave = coast.forecast->highest_wave;
    return wave && wave->height ? wording::height_text(page_, *wave->height) : "";
  }

  [[nodiscard]] std::string waves_seen(const Coast& coast) const {
    const auto said = [&](const char* japanese, const char* english,
                          const std::optional<HighestWave>& wave) {
      const std::string value = show::wave_text(page_, wave);
      return value.empty() ? "" : page_.say(japanese, english) + value;
    };
    return joined({said("最大波: ", "highest seen: ", coast.observed),
                   said("推定: ", "estimated: ", coast.estimated)},
                  ", ");
  }

  [[nodiscard]] std::string label_of(const Coast& coast) const {
    if (!coast.forecast) return waves_seen(coast);
    const std::optional<TsunamiLevel> level = coast.forecast->level;
    if (!level) return "?";
    constexpr std::array japanese = {"解除", "予報", "注意", "警報", "大津波"};
    constexpr std::array english = {"Lifted", "Forecast", "Advisory", "Warning", "Major"};
    const auto index = static_cast<std::size_t>(*level);
    const std::string word = page_.say(japanese.at(index), english.at(index));
    const std::string height = level >= TsunamiLevel::warning ? expected_height(coast) : "";
    return joined({word, height}, page_.say(" ", ": "));
  }

  void add(const Coast& coast, const Paint& paint, bool) {
    std::string name = page_.name("tsunami_area", coast.area);
    const std::string seen = waves_seen(coast);
    if (!seen.empty()) name += " (" + seen + ')';
    const std::string caption = joined({paint.meaning, expected_height(coast)}, ", ");
    add_area({{Layer::coast, coast.area.code}, paint, label_of(coast)}, caption, name, true);
  }

  void add(const AshArea& area, const Paint& paint, bool) {
    if (!area.is_prefecture()) {
      paint_town(area.area, paint);
      return details_.add(paint.meaning, page_.name("volcano_city", area.area));
    }
    add_area({{Layer::prefecture, area.area.code}, paint, paint.meaning}, paint.meaning,
             page_.name("prefecture", area.area), true);
  }

  void add(const AshFall& fall, const Paint& paint, bool) {
    const std::string period =
        Page::day_clock(fall.start) + page_.say("～", " to ") + Page::day_clock(fall.end).substr(6);
    if (fall.zone.polygons.empty() || !fall.zone.malformed_polygons.empty())
      missing_.add(paint.meaning, period);
    for (const CodeName& town : fall.zone.municipalities) {
      details_.add(paint.meaning, page_.name("volcano_city", town));
      paint_town(town, paint_of_ash_town(page_));
    }
    if (fall.zone.polygons.empty()) return;
    sheet_.zones.push_back({fall.shape(), paint, period.substr(6)});
    explain(paint);
  }

  void add(const VolcanoMark& volcano, const Paint& paint, bool) {
    const std::string name = page_.name("volcano", volcano.area);
    const std::string state = volcano.kind ? wording::kind_text(page_, *volcano.kind) : "";
    for (const CodeName& town : volcano.municipalities)
      details_.add(joined({name, state}, " "), page_.name("volcano_city", town));
    for (const TownResponse& town : volcano.responses) {
      if (town.response != Response::none)
        paint_town(town.municipality, paint_of(page_, town.response));
    }
    if (!volcano.spot) {
      missing_.add(state.empty() ? paint.meaning : state, name);
      return frame_prefectures_of(volcano);
    }
    const bool is_calm = volcano.kind && volcano.kind->alert == VolcanoAlert::normal;
    if (has_many_volcanoes_ && !is_calm) details_.add(state, name);
    std::string label = joined({name, state_in_label(volcano)}, page_.say(" ", ": "));
    if (has_many_volcanoes_ && is_calm) label.clear();
    sheet_.markers.push_back({volcano.spot->position, paint, label});
    explain(paint);
  }

  [[nodiscard]] std::string state_in_label(const VolcanoMark& volcano) const {
    if (!volcano.kind) return "";
    const VolcanoKind& kind = *volcano.kind;
    if (has_many_volcanoes_) return kind.level ? std::to_string(*kind.level) : "";
    const bool is_of_the_volcano = kind.alert || kind.phenomenon;  // Not the name of a forecast.
    return is_of_the_volcano ? wording::kind_text(page_, kind) : "";
  }

  /// For a volcano whose position is not known.
  void frame_prefectures_of(const VolcanoMark& volcano) {
    const AreaTable::Row* row = AreaTable::volcanoes().with_code(volcano.area.code);
    for (const std::string_view code : text::words(row != nullptr ? row->parent : "")) {
      if (const std::optional<Extent> prefecture =
              extent_of({Layer::prefecture, std::string(code)}))
        sheet_.near.push_back(prefecture->point);
    }
  }

  void add(const Epicentre& source, const Paint& paint, bool) {
    // Few of the detailed names have English.
    const bool has_finer = source.detailed_name && !page_.is_english();
    const std::string name = has_finer ? page_.name("epicenter_detail", *source.detailed_name)
                                       : page_.name("epicenter", source.name);
    if (!source.spot) return missing_.add(paint.meaning, name);
    sheet_.markers.push_back(
        {source.spot->position, paint,
         joined(
             {name, source.magnitude.value ? wording::magnitude_text(page_, source.magnitude) : ""},
             " ")});
    explain(paint);
  }

  const Page page_;
  const bool has_many_volcanoes_;  // Their labels are then short, and calm ones have none.
  const bool has_places_;
  // By event and region: the rank of each region whose towns are drawn.
  std::map<std::pair<std::string, std::string>, int> by_town_;
  std::map<AreaKey, std::size_t> painted_;     // Its place in the sheet's areas.
  std::set<std::pair<AreaKey, bool>> listed_;  // With whether it was a forecast.
  Sheet sheet_;
  Lists details_;
  Lists missing_;
  Lists unplaced_;  // Towns. Their regions are drawn, so these go below the map and not above it.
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
