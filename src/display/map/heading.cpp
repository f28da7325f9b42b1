// Makes the sheet of a telegram or a situation, with the words above its map.
#include <algorithm>

#include "map/chosen.hpp"
#include "map/sheet.hpp"
#include "show/families.hpp"

namespace denbun::map {
namespace {

void add_sources(show::Page& page, const Scene& scene) {
  constexpr std::size_t most = 4;
  for (std::size_t i = 0; i < std::min(most, scene.epicentres.size()); ++i) {
    const Epicentre& source = scene.epicentres[i];
    Coordinate coordinate;
    if (source.spot)
      coordinate.point = {source.spot->position.latitude, source.spot->position.longitude,
                          std::nullopt};
    page.fact("震源", "Source",
              show::joined(
                  {page.name("epicenter", source.name),
                   source.detailed_name ? page.name("epicenter_detail", *source.detailed_name) : "",
                   show::position_text(coordinate), show::depth_text(page, source.depth),
                   wording::magnitude_text(page, source.magnitude),
                   source.origin_time ? show::Page::day_clock(source.origin_time) + " JST" : ""}));
  }
}

void add_strongest(show::Page& page, const IntensityRange& intensity, bool is_forecast) {
  const std::string value = wording::range_text(page, intensity);
  if (is_forecast) return page.fact("最大予測震度", "Strongest forecast", value);
  page.fact("最大震度", "Strongest intensity", value);
}

void add_volcano_facts(show::Page& page, const Scene& scene, const Header& header) {
  const bool is_of_one_volcano =
      scene.volcanoes.size() == 1 && scene.volcanoes[0].kind && scene.volcanoes[0].kind->alert;
  if (is_of_one_volcano && page.is_english()) {  // In Japanese, the title and the headline say it.
    const VolcanoMark& volcano = scene.volcanoes[0];
    page.fact("火山", "Volcano",
              page.name("volcano", volcano.area) + ", " + wording::kind_text(page, *volcano.kind));
  }
  if (header.type == TelegramType::ash_forecast_scheduled)
    page.fact("条件", "Supposes",
              page.say("噴火が発生した場合の予想です", "an eruption; it does not report one"));
}

/// Adds the telegram's headline, and its comment on a warning.
void add_own_words(const Sheet& sheet, show::Page& page, const Telegram& telegram,
                   const Scene& scene) {
  const std::string& headline = telegram.header.headline;
  // An earthquake's headline only repeats its source, and has no English.
  const bool repeats_source =
      telegram.as<EarthquakeReport>() != nullptr && !scene.epicentres.empty();
  const bool has_only_its_text = headline.empty() && sheet.is_blank();
  if (!repeats_source || !page.is_english())
    page.paragraph(has_only_its_text ? telegram.text : headline);
  show::add_comment(page, telegram.comments.warning);
}

}  // namespace

Sheet sheet_of(Telegram telegram, const show::Style& style, bool may_be_incomplete) {
  const Scene everywhere = scene_of(telegram);
  const bool concerns_places = keep_places(telegram, style.places);
  const Scene scene = style.places.empty() ? everywhere : scene_of(telegram);
  Sheet sheet =
      style.places.empty() ? sheet_of(scene, style) : sheet_for_places(scene, everywhere, style);
  const Header& header = telegram.header;
  const auto* eew = telegram.as<Eew>();
  sheet.status = status_of(header);

  show::Page page(style);
  if (may_be_incomplete && telegram.damage.empty()) show::add_incomplete(page);
  show::add_heading(page, telegram);
  if (eew != nullptr && eew->source) show::add_source_banner(page, *eew->source);
  show::add_header_facts(page, telegram, concerns_places);
  add_sources(page, scene);
  if (scene.has_unlocated_source)
    page.fact("検知", "Detected", page.name("epicenter", eew->source->epicenter));
  if (scene.max_intensity) add_strongest(page, *scene.max_intensity, eew != nullptr);
  add_volcano_facts(page, scene, header);
  sheet.heading = page.take_lines();

  // An empty map must not pass for an all-clear, so the telegram speaks for itself.
  const bool has_only_towns = std::ranges::all_of(sheet.areas, &PaintedArea::has_minor_label);
  const bool is_told = !sheet.areas.empty() && (!has_only_towns || page.is_english());
  if (!is_told && sheet.zones.empty()) add_own_words(sheet, page, telegram, scene);
  show::add_comment(page, telegram.comments.forecast);  // What JMA says of a tsunami.
  for (show::TonedLine& line : page.take_lines()) {
    if (!line.text.empty()) sheet.heading.push_back(std::move(line));
  }
  return sheet;
}

Sheet sheet_of(const Moment& moment, const show::Style& style, bool may_be_incomplete) {
  const Scene scene = scene_of(moment, style.places);
  Sheet sheet = style.places.empty() ? sheet_of(scene, style)
                                     : sheet_for_places(scene, scene_of(moment, {}), style);
  sheet.status = moment.status;
  show::Page page(style);
  show::add_heading(page, moment.situation, moment.now, moment.status, may_be_incomplete);
  add_sources(page, scene);
  if (scene.has_unlocated_source)
    page.fact("震源", "Source", page.say("不明(図にありません)", "not located, and not drawn"));
  sheet.heading = page.take_lines();
  return sheet;
}

}  // namespace denbun::map
