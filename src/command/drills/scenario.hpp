// What a composed drill is about: the areas that it warns, and where its earthquake is.
#pragma once

#include <map>
#include <string>
#include <vector>

#include <denbun/place.hpp>

#include "map/shape.hpp"

namespace denbun::drills {

/// Names by their codes.
using Areas = std::map<std::string, std::string>;

struct Scenario {
  struct Region {
    CodeName area;
    CodeName prefecture;
    CodeName forecast_prefecture;  ///< An early warning's 府県予報区,
    CodeName district;             ///< and its 地方予報区.
    Areas towns = {};
  };
  struct Volcano {
    CodeName area;
    map::Position summit;
    Areas towns;
  };

  std::map<std::string, Region>
      regions;  ///< By code. None if only a coast or a volcano was asked for.
  Areas coasts;
  std::map<std::string, Volcano> volcanoes;  ///< At most one for each place.
  CodeName epicenter;
  CodeName short_epicenter;
  map::Position source;
};

/// There must be a place.
Scenario scenario_for(const std::vector<Place>& places);

}  // namespace denbun::drills
