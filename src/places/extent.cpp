#include "places/extent.hpp"

#include <algorithm>

#include "code_tables/areas.hpp"
#include "support/text.hpp"

namespace denbun::places {
namespace {

bool share(const std::vector<std::string_view>& a, const std::vector<std::string_view>& b) {
  return std::ranges::find_first_of(a, b) != a.end();
}

std::string_view prefecture_code(std::string_view digits) {
  const AreaTable::Row* row = AreaTable::prefectures().with_code(digits);
  return row == nullptr ? "" : row->code;
}

}  // namespace

Extent::Extent(PlaceType type, std::string_view code, std::string_view name) : type_(type) {
  const auto add_with_parents = [&](const AreaTable::Row* row) {
    if (row == nullptr) return;
    own_.push_back(row->code);
    std::ranges::copy(text::words(row->parent), std::back_inserter(prefectures_));
  };
  if (type == PlaceType::prefecture) {
    prefectures_ = {prefecture_code(AreaTable::prefectures().code_of(code, name))};
  } else if (type == PlaceType::municipality) {
    locate_municipality(code.empty() ? AreaTable::volcano_municipalities().code_of(
                                           AreaTable::municipalities().code_of(code, name), name)
                                     : code);
  } else if (type == PlaceType::coast) {
    for (const CodeName& coast : AreaTable::coasts().members(code, name))
      add_with_parents(AreaTable::coasts().with_code(coast.code));
  } else if (type == PlaceType::volcano) {
    const AreaTable::Row* volcano = AreaTable::volcanoes().with_code(AreaTable::volcanoes().code_of(code, name));
    for (const AreaTable::Row& row : AreaTable::volcanoes().rows()) {
      if (volcano != nullptr && (&row == volcano || row.name.starts_with(text::concat({volcano->name, "（"}))))
        add_with_parents(&row);
    }
  } else if (const AreaTable::Row* region = AreaTable::regions().with_code(AreaTable::regions().code_of(code, name))) {
    regions_ = {region->code};
    prefectures_ = {prefecture_code(region->parent.substr(1, 2))};
  } else if (code.size() == 4) {  // An early warning's prefecture: 9220 is 22.
    prefectures_ = {prefecture_code(code.substr(1, 2))};
  }
  std::erase(prefectures_, "");
}

/// Earthquake telegrams divide some cities into wards or parts, which volcano telegrams do not.
void Extent::locate_municipality(std::string_view code) {
  prefectures_ = {prefecture_code(code.substr(0, 2))};
  const AreaTable& wholes = AreaTable::volcano_municipalities();
  const AreaTable::Row* whole = wholes.with_code(code);
  const auto& parts = AreaTable::municipalities().rows();
  auto part = std::lower_bound(parts.begin(), parts.end(), code,
                               [](const AreaTable::Row& row, std::string_view wanted) { return row.code < wanted; });
  // A city's wards have the codes between its own and the next city's.
  const std::string_view next = whole == nullptr || whole == &wholes.rows().back() ? "" : std::next(whole)->code;
  for (; part != parts.end() && (part->code == code || part->code < next); ++part) {
    own_.push_back(part->code);
    regions_.push_back(part->parent);
  }
}

bool Extent::meets(const Extent& other) const {
  if (prefectures_.empty() || other.prefectures_.empty()) return true;
  if (type_ >= PlaceType::coast && other.type_ >= PlaceType::coast)
    return type_ == other.type_ && share(own_, other.own_);
  if (type_ == other.type_ && !own_.empty() && !other.own_.empty()) return share(own_, other.own_);
  return !regions_.empty() && !other.regions_.empty() ? share(regions_, other.regions_)
                                                      : share(prefectures_, other.prefectures_);
}

}  // namespace denbun::places
