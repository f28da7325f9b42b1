// Lists the names of each place, from the code tables and from geography/.

#include "places/gazetteer.hpp"

#include <algorithm>
#include <array>
#include <functional>
#include <map>

#include "code_tables/areas.hpp"
#include "geography/table.hpp"
#include "geography/towns.hpp"
#include "places/spelling.hpp"

namespace denbun::places {
namespace {

using text::concat;

struct FormerName {
  std::string_view code;
  std::string_view english;
};

/// English that release 1.0 had wrong, and still accepts. Kitakyushu's was another city's name.
constexpr auto former_english = std::to_array<FormerName>({
    {"0110400", "Shiraishi Ward, Sapporo"},
    {"1338200", "Mikurashima Village"},
    {"2230400", "Miamiizu Town"},
    {"2711800", "Jyoto Ward, Osaka"},
    {"2714000", "Sakai City, Osaka City"},
    {"3366600", "Misaki Ward, Okayama"},
    {"4010000", ""},
});

/// 全国地方公共団体コード: five digits, and a sixth that checks them.
std::string with_check_digit(std::string_view digits) {
  int sum = 0;
  int weight = 6;
  for (const char digit : digits) {
    sum += (digit - '0') * weight;
    --weight;
  }
  return std::string(digits) + std::to_string((11 - sum % 11) % 10);
}

std::string_view before_comma(std::string_view english) {
  return english.substr(0, english.find(','));
}

std::string_view english_stem(std::string_view english) {
  return without_ending(before_comma(english), {" City", " Town", " Village", " Ward"});
}

std::vector<std::string_view> romanised_endings(std::string_view name) {
  if (name.ends_with("市")) return {"shi"};
  if (name.ends_with("区")) return {"ku", "ward"};
  return name.ends_with("町") ? std::vector<std::string_view>{"machi", "cho"}
                              : std::vector<std::string_view>{"mura", "son"};
}

}  // namespace

const Gazetteer& Gazetteer::built_in() {
  static const auto* const gazetteer = new Gazetteer();
  return *gazetteer;
}

Gazetteer::Gazetteer() {
  const auto add_place = [&](PlaceType type, const AreaTable::Row& row) {
    places_.push_back(
        {type, std::string(row.code), std::string(row.name), std::string(row.english)});
  };
  for (const AreaTable::Row& row : AreaTable::prefectures().rows())
    add_place(PlaceType::prefecture, row);
  for (const AreaTable::Row& row : AreaTable::regions().rows()) add_place(PlaceType::region, row);
  for (const geography::Town& town : geography::all_towns()) {
    const AreaTable::Row* whole = AreaTable::volcano_municipalities().with_code(town.code);
    add_place(PlaceType::municipality,
              whole != nullptr ? *whole : *AreaTable::municipalities().with_code(town.code));
  }
  for (const AreaTable::Row& row : AreaTable::coasts().rows()) add_place(PlaceType::coast, row);
  for (const AreaTable::Row& row : AreaTable::volcanoes().rows())
    add_place(PlaceType::volcano, row);

  std::map<std::pair<std::string_view, std::string_view>, std::string_view> readings;
  for (const geography::Fields& row : geography::rows_of("readings.tsv"))
    readings[{row[0], row[1]}] = row[2];
  for (const Place& place : places_) {
    const std::string_view reading = readings[{to_string(place.type), place.code}];
    if (place.type == PlaceType::prefecture) {
      add_prefecture(place, reading);
    } else if (place.type == PlaceType::municipality) {
      add_town(place);
    } else {
      for (const std::string& name : {place.code, place.name, place.english})
        add(name, Fit::exact, place);
      add(reading, Fit::other_form, place);
    }
  }
  std::ranges::stable_sort(prefecture_names_, std::greater{},
                           [](const auto& named) { return named.first.size(); });
}

void Gazetteer::add(std::string_view name, Fit fit, const Place& place) {
  std::string key = folded(name);
  if (key.empty()) return;
  if (const std::string loose = loosely_spelt(key); loose != key)
    hits_.emplace(loose, Hit{Fit::loose_spelling, &place});
  hits_.emplace(std::move(key), Hit{fit, &place});
}

void Gazetteer::add_prefecture(const Place& place, std::string_view reading) {
  const std::string_view stem = without_ending(place.english, {" Prefecture", " Metropolis"});
  const std::vector<std::string> names = {
      place.name,
      std::string(without_ending(place.name, {"県", "府", "都"})),
      std::string(reading),
      std::string(without_ending(reading, {"けん", "ふ", "と"})),
      place.english,
      std::string(stem),
      concat({stem, place.name.ends_with("県") ? "ken" : ""}),
      concat({stem, place.name.ends_with("府") ? "fu" : ""}),
      concat({stem, place.name.ends_with("都") ? "to" : ""})};
  for (const std::string& name : names) {
    add(name, Fit::prefecture, place);
    prefecture_names_.emplace_back(folded(name), place.code);
  }
  add(place.code, Fit::prefecture, place);
  add(with_check_digit(place.code + "000"), Fit::other_form, place);
}

/// As one of JMA's two tables of municipalities has it.
void Gazetteer::add_table_names(const Place& place, std::string_view name,
                                std::string_view english) {
  add(name, Fit::exact, place);
  const std::string_view prefecture =
      AreaTable::prefectures().with_code(place.code.substr(0, 2))->name;
  if (name.starts_with(prefecture)) add(name.substr(prefecture.size()), Fit::exact, place);

  const auto* former = std::ranges::find(former_english, place.code, &FormerName::code);
  if (former != former_english.end()) {
    for (const std::string_view mended : {english, before_comma(english)})
      add(mended, Fit::other_form, place);
    add(english_stem(english), Fit::short_form, place);
    english = former->english;
  }
  add(english, Fit::exact, place);
  if (before_comma(english) != english) add(before_comma(english), Fit::exact, place);
  add(english_stem(english), Fit::short_english, place);
}

void Gazetteer::add_town(const Place& place) {
  add(place.code, Fit::exact, place);
  const std::string_view official_code = std::string_view(place.code).substr(0, 5);
  if (place.code.ends_with("00")) {
    add(official_code, Fit::exact, place);
    add(with_check_digit(official_code), Fit::other_form, place);
  }
  for (const AreaTable* table :
       {&AreaTable::volcano_municipalities(), &AreaTable::municipalities()}) {
    if (const AreaTable::Row* row = table->with_code(place.code))
      add_table_names(place, row->name, row->english);
  }

  const geography::Town& town = *geography::find_town(place.code);
  add_japanese(place, town.name, town.reading);
  const std::string_view stem = english_stem(place.english);
  for (const std::string_view ending : romanised_endings(town.name))
    add(concat({stem, ending}), Fit::other_form, place);
  if (!town.part_of.empty()) add_ward(place, town);
}

void Gazetteer::add_japanese(const Place& place, std::string_view name, std::string_view reading) {
  add(name, Fit::other_form, place);
  add(reading, Fit::other_form, place);
  add(without_ending(name, {"市", "町", "村", "区"}), Fit::short_form, place);
  add(without_ending(reading, {"し", "まち", "ちょう", "むら", "そん", "く"}), Fit::short_form,
      place);
}

/// A ward goes by its own name alone, and in English with its city's before or after it.
void Gazetteer::add_ward(const Place& place, const geography::Town& town) {
  const std::string_view stem = english_stem(place.english);
  const geography::Town& city = *geography::find_town(town.part_of);
  add_japanese(place, town.name.substr(city.name.size()), town.reading.substr(city.reading.size()));
  const std::string_view city_stem =
      english_stem(AreaTable::volcano_municipalities().with_code(city.code)->english);
  for (const std::string_view ward_ending : {"", "ku", "ward"}) {
    for (const std::string_view city_ending : {"", "shi", "city"}) {
      add(concat({stem, ward_ending, city_stem, city_ending}), Fit::other_form, place);
      add(concat({city_stem, city_ending, stem, ward_ending}), Fit::other_form, place);
    }
  }
}

std::vector<Hit> Gazetteer::hits(const std::string& name) const {
  std::vector<Hit> found;
  const auto [first, last] = hits_.equal_range(name);
  for (auto hit = first; hit != last; ++hit) found.push_back(hit->second);
  return found;
}

const Place* Gazetteer::with_code(PlaceType type, std::string_view code) const {
  const auto key_of = [](const Place& place) {
    return std::pair<PlaceType, std::string_view>(place.type, place.code);
  };
  const auto found = std::ranges::lower_bound(places_, std::pair(type, code), {}, key_of);
  return found != places_.end() && key_of(*found) == std::pair(type, code) ? &*found : nullptr;
}

}  // namespace denbun::places
