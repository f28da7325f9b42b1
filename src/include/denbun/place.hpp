// Finds a place, and narrows results to it.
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
  /// A coast or a volcano for its own hazard alone, not for the municipalities there.
  bool is_narrowed = false;

  bool operator==(const Place&) const = default;
};

/// What came of looking for a place.
struct PlaceSearch {
  std::optional<Place> place;  ///< Empty if the query names none, or several.
  /// Without a place, those that the query names or resembles. With one, others of the same name.
  std::vector<Place> candidates;

  bool operator==(const PlaceSearch&) const = default;
};

/// By code, by name in kanji, kana or English, or by `LAT,LON` (docs/places.md). A type may go
/// before it: `coast:220`.
[[nodiscard]] DENBUN_API PlaceSearch find_place(std::string_view query);

/// Leaves what concerns the municipalities of any of `places`, what is nationwide, and what is in
/// an area that the tables do not know. No places means everywhere.
DENBUN_API void keep_places(Situation& situation, const std::vector<Place>& places);

/// Replaces a tracker's alerts by what each place is told of the same telegrams and hazards, in
/// Japanese. Prefer `Update::for_places`, which also finds what is news to one municipality and not
/// to the whole country.
DENBUN_API void keep_places(std::vector<Alert>& alerts, const std::vector<Place>& places);

/// Leaves in the body's lists what concerns `places`. Returns whether the telegram may concern the
/// places at all.
DENBUN_API bool keep_places(Telegram& telegram, const std::vector<Place>& places);

}  // namespace denbun
