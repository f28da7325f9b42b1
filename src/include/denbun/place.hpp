#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/tracker.hpp>

namespace denbun {

/// What a place is.
enum class PlaceType {
  prefecture,    ///< 都道府県
  region,        ///< 細分区域
  municipality,  ///< 市区町村
  coast,         ///< 津波予報区
  volcano,       ///< 火山
};

/// The enumerator's name.
DENBUN_API std::string_view to_string(PlaceType type);

/// A place of the built-in tables.
struct Place {
  PlaceType type = PlaceType::prefecture;  ///< Codes of different types overlap.
  std::string code;                        ///< JMA's.
  std::string name;                        ///< Japanese.
  std::string english;                     ///< May be empty.
};

/// What came of looking for a place.
struct PlaceSearch {
  std::optional<Place> place;     ///< Empty if the query names none, or several.
  std::vector<Place> candidates;  ///< Then those that it names, or that are like it.
};

/// By code, or by Japanese or English name in any case or width. A type may go before it: `coast:220`.
[[nodiscard]] DENBUN_API PlaceSearch find_place(std::string_view query);

/// Leaves what concerns any of `places`: what contains one, what one contains, what is nationwide, and what is in an
/// area that the tables do not know. No places means everywhere.
DENBUN_API void keep_places(Situation& situation, const std::vector<Place>& places);

/// Likewise for the areas of each alert. An alert that is left with none is removed.
DENBUN_API void keep_places(std::vector<Alert>& alerts, const std::vector<Place>& places);

/// Likewise for the body's lists. Returns whether the telegram may concern the places at all.
DENBUN_API bool keep_places(Telegram& telegram, const std::vector<Place>& places);

}  // namespace denbun
