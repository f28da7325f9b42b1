// Whatever parses can be shown, drawn and given as GeoJSON, alone and as a situation.

#include "map/draw.hpp"

#include "fuzz/rearrange.hpp"
#include "map/geojson.hpp"

const fuzz::Registration draw_target("draw", [](std::string_view input) {
  using namespace denbun;
  const std::optional<Telegram> telegram = parse(fuzz::rearranged(input)).telegram;
  if (!telegram) return;
  static const CodeTables codes;
  const show::Style style{
      .language = input.size() % 2 == 0 ? Language::japanese : Language::english, .codes = &codes};
  for (const std::string& feature : map::features_of(*telegram, {}))
    fuzz::require(fuzz::is_json(feature));

  const map::Sheet sheet = map::sheet_of(*telegram, style, false);
  fuzz::require(fuzz::is_safe_to_print(show::render(*telegram, style, to_text(sheet, style))));
  fuzz::require(fuzz::is_well_formed_xml(to_svg(sheet, {}, style)));

  Tracker tracker;
  const Time now = telegram->header.sent_time;
  fuzz::require(fuzz::is_safe_to_print(show::render(tracker.add(*telegram, now), style)));
  const map::Moment moment = map::moment_of(tracker, now, Status::normal, {});
  const std::string picture = to_text(map::sheet_of(moment, style, false), style);
  fuzz::require(fuzz::is_safe_to_print(show::render(moment.situation, now, style, false, picture)));
});
