// Every place, under every name that it goes by.

#pragma once

#include <string>
#include <unordered_map>
#include <vector>

#include <denbun/place.hpp>

#include "geography/towns.hpp"

namespace denbun::places {

/// How a name fits a place, the best first. Only the best fit counts. Release 1.0 knew the first
/// three, so no other can take a name from the place that it meant there.
enum class Fit { prefecture, exact, short_english, other_form, short_form, loose_spelling };

struct Hit {
  Fit fit = Fit::exact;
  const Place* place = nullptr;
};

class Gazetteer {
 public:
  static const Gazetteer& built_in();

  [[nodiscard]] const std::vector<Place>& places() const { return places_; }

  /// `name` is folded.
  [[nodiscard]] std::vector<Hit> hits(const std::string& name) const;

  /// Null if there is none.
  [[nodiscard]] const Place* with_code(PlaceType type, std::string_view code) const;

  /// The folded names that may stand before or after a town's, the longest first, each with its
  /// prefecture's code.
  [[nodiscard]] const std::vector<std::pair<std::string, std::string>>& prefecture_names() const {
    return prefecture_names_;
  }

 private:
  Gazetteer();
  void add(std::string_view name, Fit fit, const Place& place);
  void add_prefecture(const Place& place, std::string_view reading);
  void add_table_names(const Place& place, std::string_view name, std::string_view english);
  void add_town(const Place& place);
  void add_japanese(const Place& place, std::string_view name, std::string_view reading);
  void add_ward(const Place& place, const geography::Town& town);

  std::vector<Place> places_;
  std::unordered_multimap<std::string, Hit> hits_;
  std::vector<std::pair<std::string, std::string>> prefecture_names_;
};

}  // namespace denbun::places
