// `denbun places`: what each name means.

#include "cli/commands/commands.hpp"
#include "cli/style.hpp"
#include "json/place.hpp"
#include "places/belongings.hpp"
#include "places/find.hpp"
#include "show/families.hpp"
#include "support/text.hpp"
#include "wording/choice.hpp"

namespace denbun::cli {
namespace {

std::string place_as_page(const Place& place, const show::Style& style) {
  const places::Belongings own = places::belongings_of(place);
  show::Page page(style);
  const auto add = [&](std::string_view japanese, std::string_view english, Hazard hazard,
                       const std::vector<CodeName>& areas) {
    std::vector<std::string> names;
    names.reserve(areas.size());
    for (const CodeName& area : areas)
      names.push_back(page.area_name(hazard, area) + " (" + area.code + ')');
    show::add_names(page, japanese, english, names, show::Tone::plain);
  };
  page.line(wording::joined({places::plain_name(place), place.english, wording::exact_name(place)}),
            show::Tone::strong);
  if (own.towns.size() > 1 || place.type != PlaceType::municipality)
    add("市区町村", "Municipalities", Hazard::shaking, own.towns);
  add("地域", "Region", Hazard::shaking, own.regions);
  if (own.is_only_near_coast) add("近くの沿岸", "Coast nearby", Hazard::tsunami, own.coasts);
  if (!own.is_only_near_coast) add("沿岸", "Coast", Hazard::tsunami, own.coasts);
  add("近くの火山", "Volcanoes", Hazard::volcano, own.volcanoes);
  page.fact("注意", "Note", wording::limit_of(place, page));
  return page.take();
}

}  // namespace

int run_places(const Settings& settings, Console& console) {
  const show::Style style = style_for(settings);
  std::string separator;
  for (const std::string& query : settings.queries) {
    const wording::Choice choice = wording::choose_places({query});
    for (const Diagnostic& warning : choice.warnings) console.note(warning.id, warning.message);
    if (choice.places.empty()) {
      console.report_trouble(query, "place.unknown", choice.refusal_with_hints());
      continue;
    }
    console.print(settings.is_json ? json::place_line(query, choice.places[0]) + '\n'
                                   : separator + place_as_page(choice.places[0], style));
    separator = "\n";
  }
  return console.exit_code();
}

}  // namespace denbun::cli
