// Who is listening: one chosen place, or the whole country. It decides which facts concern them.

#pragma once

#include <optional>
#include <vector>

#include <denbun/place.hpp>

#include "geography/towns.hpp"

namespace denbun::places {

/// The towns that a place stands for.
geography::TownSet towns_of(const Place& place);

class Audience {
 public:
  /// The whole country.
  Audience() = default;
  explicit Audience(const Place& place);

  std::optional<Intensity> least_intensity;  ///< Shaking that cannot reach it is of no interest.

  /// Empty for the whole country.
  [[nodiscard]] const std::optional<Place>& place() const { return place_; }
  [[nodiscard]] const std::vector<const geography::Town*>& towns() const { return towns_; }
  [[nodiscard]] std::vector<std::string_view> coasts() const;

  /// Whether it is inland, and hears of a coast only because that is near.
  [[nodiscard]] bool is_only_near_coast() const;

  /// Whether it hears of each region's observed intensity, rather than of its own towns'.
  [[nodiscard]] bool is_wide() const;

  /// `towns` are those under the entry.
  [[nodiscard]] bool hears(const InForce& entry, const geography::TownSet& towns) const;
  [[nodiscard]] bool hears(const InForce& entry) const {
    return hears(entry, geography::towns_under(entry));
  }
  [[nodiscard]] bool hears_coast(const CodeName& coast) const;
  /// A volcano that is chosen hears of every town that its own telegrams list.
  [[nodiscard]] bool hears_town(const CodeName& municipality, const CodeName& volcano = {}) const;
  /// Whether shaking of this range is strong enough to be told.
  [[nodiscard]] bool minds(const IntensityRange& range) const {
    return !least_intensity || range.may_reach(*least_intensity);
  }

  /// The most that a volcano's warning asks of its towns. Empty if the warning lists none of them.
  [[nodiscard]] std::optional<Response> response_to(const InForce& volcano) const;

 private:
  [[nodiscard]] bool is_among(const geography::TownSet& towns) const;
  [[nodiscard]] bool is_own(const CodeName& area) const;
  [[nodiscard]] bool is_own_volcano(const CodeName& volcano) const;
  [[nodiscard]] bool is_narrowed_to(PlaceType type) const {
    return place_ && place_->is_narrowed && place_->type == type;
  }

  std::optional<Place> place_;
  std::vector<const geography::Town*> towns_;
  // The coasts of a coast or a group, or a volcano with its craters.
  std::vector<CodeName> own_areas_;
};

/// One for each place, or with none the whole country.
std::vector<Audience> audiences_of(const std::vector<Place>& places,
                                   std::optional<Intensity> least_intensity = {});

}  // namespace denbun::places
