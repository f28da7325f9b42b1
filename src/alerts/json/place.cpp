// Writes a place with all that belongs to it.

#include "json/place.hpp"

#include "json/parts.hpp"
#include "places/belongings.hpp"
#include "places/find.hpp"
#include "support/text.hpp"

namespace denbun::json {

std::string place_line(const std::string& query, const Place& place) {
  const places::Belongings own = places::belongings_of(place);
  Writer out;
  out.object([&] {
    out.put("query", text::printable(query));
    out.put("type", to_string(place.type));
    out.put("code", place.code);
    out.put("name", places::plain_name(place));
    out.put_or_null("english", place.english);
    out.key("narrowed").boolean(place.is_narrowed);
    put_areas(out, "municipalities", own.towns);
    put_areas(out, "regions", own.regions);
    put_areas(out, "coasts", own.coasts);
    out.key("nearCoast").boolean(own.is_only_near_coast);
    put_areas(out, "volcanoes", own.volcanoes);
  });
  return out.text();
}

}  // namespace denbun::json
