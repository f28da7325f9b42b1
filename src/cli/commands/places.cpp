// `denbun places`: what each name means.

#include <set>

#include "cli/commands/commands.hpp"
#include "cli/style.hpp"
#include "code_tables/areas.hpp"
#include "json/parts.hpp"
#include "places/audience.hpp"
#include "places/find.hpp"
#include "show/families.hpp"
#include "support/text.hpp"
#include "wording/choice.hpp"

namespace denbun::cli {
namespace {

/// All that belongs to a place.
struct Belongings {
  std::vector<CodeName> towns;
  std::vector<CodeName> regions;
  std::vector<CodeName> coasts;
  std::vector<CodeName> volcanoes;
  bool is_only_near_coast = false;
};

template <class Codes>
std::vector<CodeName> named(const Codes& codes, const AreaTable& table) {
  std::vector<CodeName> areas;
  areas.reserve(codes.size());
  for (const std::string_view code : codes) areas.push_back(table.identify(code, ""));
  return areas;
}

Belongings belongings_of(const Place& place) {
  const places::Audience audience(place);
  Belongings own;
  own.coasts = named(audience.coasts(), AreaTable::coasts());
  own.is_only_near_coast = audience.is_only_near_coast();
  std::set<std::string_view> regions;
  std::set<std::string_view> volcanoes;
  if (place.type == PlaceType::volcano) volcanoes.insert(place.code);
  for (const geography::Town* town : audience.towns()) {
    own.towns.push_back(town->area());
    if (place.is_narrowed) continue;
    regions.insert(town->region);
    volcanoes.insert(town->volcanoes.begin(), town->volcanoes.end());
  }
  own.regions = named(regions, AreaTable::regions());
  own.volcanoes = named(volcanoes, AreaTable::volcanoes());
  return own;
}

std::string place_as_json(const std::string& query, const Place& place) {
  const Belongings own = belongings_of(place);
  json::Writer out;
  out.object([&] {
    out.put("query", text::printable(query));
    out.put("type", to_string(place.type));
    out.put("code", place.code);
    out.put("name", places::plain_name(place));
    out.put_or_null("english", place.english);
    out.key("narrowed").boolean(place.is_narrowed);
    json::put_areas(out, "municipalities", own.towns);
    json::put_areas(out, "regions", own.regions);
    json::put_areas(out, "coasts", own.coasts);
    out.key("nearCoast").boolean(own.is_only_near_coast);
    json::put_areas(out, "volcanoes", own.volcanoes);
  });
  return out.text() + '\n';
}

std::string place_as_page(const Place& place, const show::Style& style) {
  const Belongings own = belongings_of(place);
  show::Page page(style);
  const auto add = [&](std::string_view japanese, std::string_view english, Hazard hazard,
                       const std::vector<CodeName>& areas) {
    std::vector<std::string> names;
    names.reserve(areas.size());
    for (const CodeName& area : areas) names.push_back(page.area_name(hazard, area) + " (" + area.code + ')');
    show::add_names(page, japanese, english, names, show::Tone::plain);
  };
  page.line(wording::joined({places::plain_name(place), place.english, wording::exact_name(place)}),
            show::Tone::strong);
  if (own.towns.size() > 1 || place.type != PlaceType::municipality)
    add("市区町村", "Municipalities", Hazard::ash, own.towns);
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
      console.report_trouble(query, "place.unknown",
                             wording::joined({choice.refusal, wording::joined(choice.hints, ", ")}, " "));
      continue;
    }
    console.print(settings.is_json ? place_as_json(query, choice.places[0])
                                   : separator + place_as_page(choice.places[0], style));
    separator = "\n";
  }
  return console.exit_code();
}

}  // namespace denbun::cli
