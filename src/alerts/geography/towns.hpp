// Japan's municipalities ("towns"), and each of JMA's areas as the set of towns that it covers.

#pragma once

#include <bitset>
#include <cstddef>
#include <string_view>
#include <vector>

#include <denbun/situation.hpp>

namespace denbun::geography {

/// A city, town, village or ward.
struct Town {
  std::size_t index = 0;  ///< In `all_towns`, and in a `TownSet`.
  std::string_view code;
  std::string_view name;  ///< As people say it: 八戸市, 仙台市青葉区.
  std::string_view reading;
  std::string_view district;  ///< 郡; only where another town has the same name.
  std::string_view part_of;   ///< The code of a ward's city.
  std::string_view region;    ///< Empty for a city that is divided.
  std::vector<std::string_view> coasts;
  bool is_only_near_coast = false;  ///< It is inland, but those coasts are near.
  std::vector<std::string_view> volcanoes;

  [[nodiscard]] CodeName area() const { return {std::string(code), std::string(name)}; }
  [[nodiscard]] bool is_divided() const { return region.empty(); }
};

/// A divided city is in no set itself: its parts are.
using TownSet = std::bitset<2048>;

/// Sorted by code.
const std::vector<Town>& all_towns();

/// Null if there is none.
const Town* find_town(std::string_view code);
/// By its code, or else by its name.
const Town* find_town(const CodeName& municipality);

std::vector<const Town*> members_of(const TownSet& towns);

TownSet every_town();
TownSet coastal_towns();

// Where an area's name and code disagree, the name decides. An area that the tables do not know
// covers every town that it might, since a warning too many is better than one too few.

TownSet towns_of_prefecture(const CodeName& prefecture);
TownSet towns_of_municipality(const CodeName& municipality);
/// Also takes the wider areas of early warnings.
TownSet towns_of_region(const CodeName& region);
/// Also takes a group of coasts.
TownSet towns_of_coast(const CodeName& coast);
TownSet towns_around(const CodeName& volcano);

/// The towns that an entry of the situation concerns.
TownSet towns_under(const InForce& entry);

}  // namespace denbun::geography
