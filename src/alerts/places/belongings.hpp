// The towns, regions, coasts and volcanoes that a place stands for.

#pragma once

#include <string>
#include <vector>

#include <denbun/place.hpp>

namespace denbun::places {

struct Belongings {
  std::vector<CodeName> towns;
  std::vector<CodeName> regions;
  std::vector<CodeName> coasts;
  std::vector<CodeName> volcanoes;
  bool is_only_near_coast = false;
};

Belongings belongings_of(const Place& place);

}  // namespace denbun::places
