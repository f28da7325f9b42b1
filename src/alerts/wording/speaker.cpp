// Looks up names, and fills in sentences.

#include "wording/speaker.hpp"

#include <algorithm>
#include <array>
#include <cassert>

#include "geography/towns.hpp"
#include "model/vocabulary.hpp"
#include "model/written_words.hpp"
#include "places/find.hpp"
#include "support/calendar.hpp"
#include "support/text.hpp"

namespace denbun::wording {
namespace {

const CodeTables& built_in_tables() {
  static const auto* const tables = new CodeTables();
  return *tables;
}

std::chrono::sys_days day_of(Time time) {
  return std::chrono::floor<std::chrono::days>(time + jst_offset);
}

}  // namespace

Speaker::Speaker(Language language, const CodeTables* codes)
    : language_(language), codes_(codes != nullptr ? codes : &built_in_tables()) {}

std::string Speaker::say(std::string_view japanese, std::string_view english,
                         std::initializer_list<std::string_view> parts) const {
  std::string_view rest = is_english() ? english : japanese;
  std::string out;
  while (text::contains(rest, "{")) {
    const std::size_t open = rest.find('{');
    const auto index = static_cast<std::size_t>(rest[open + 1] - '1');
    assert(index < parts.size());
    out += rest.substr(0, open);
    out += std::data(parts)[index];
    rest.remove_prefix(open + std::string_view("{1}").size());
  }
  return out.append(rest);
}

std::string Speaker::name(std::string_view table, const std::string& code,
                          const std::string& japanese) const {
  if (is_english()) {
    const CodeEntry entry = codes_->find(table, code).value_or(CodeEntry{});
    const bool agrees_with_code = japanese.empty() || is_name_in_table(japanese, entry.name);
    if (!entry.english.empty() && agrees_with_code) return entry.english;
  }
  if (!japanese.empty()) return japanese;
  std::string named = codes_->find(table, code).value_or(CodeEntry{}).name;
  if (!named.empty()) return named;
  return code.empty() ? word("不明") : code;
}

std::string Speaker::word(std::string_view japanese) const {
  constexpr auto words = std::to_array<std::pair<std::string_view, std::string_view>>(
      {{"不明", "unknown"},
       {"追加", "added"},
       {"更新", "updated"},
       {"上方修正", "raised"},
       {"下方修正", "lowered"},
       {"上昇中", "rising"},
       {"雲に入る", "into cloud"},
       {"以上", "or more"},
       {"噴煙なし", "no plume"},
       {"なし", "none"},
       {"ノット", "knots"},
       {"度", "degrees"},
       {"流向不明", "direction unknown"},
       {"あり", "yes"}});
  if (!is_english()) return std::string(japanese);
  const auto* found =
      std::ranges::find_if(words, [&](const auto& pair) { return pair.first == japanese; });
  if (found != words.end()) return std::string(found->second);
  // Depths of ash: 累積火山灰量３ｃｍ以上.
  constexpr std::string_view depth = "累積火山灰量";
  if (japanese.starts_with(depth)) japanese.remove_prefix(depth.size());
  const std::size_t bound = std::min(japanese.find("以上"), japanese.find("未満"));
  const std::string size = text::narrowed(japanese.substr(0, bound));
  const bool ends_with_bound =
      bound != japanese.npos && bound + std::string_view("以上").size() == japanese.size();
  if (!ends_with_bound) return text::narrowed(japanese);
  return japanese.ends_with("以上") ? size + " or more" : "under " + size;
}

std::string Speaker::area_name(Hazard hazard, const CodeName& area) const {
  const std::size_t digits = area.code.size();
  if (digits == 0) return word(area.name);
  if (hazard == Hazard::tsunami) return name("tsunami_area", area);
  if (digits == 3) return name(hazard == Hazard::shaking ? "region" : "volcano", area);
  if (digits == 2) return name("prefecture", area);
  if (digits == 4 && hazard != Hazard::shaking) return name("marine_area", area);
  if (digits == 4)
    return name(vocabulary::is_district_code(area.code) ? "eew_district" : "eew_prefecture", area);
  return town_name(area);
}

/// A municipality may come under its plain name, which JMA's tables do not have.
std::string Speaker::town_name(const CodeName& municipality) const {
  const geography::Town* town = geography::find_town(municipality.code);
  const bool has_plain_name = town != nullptr && town->name == municipality.name;
  if (!has_plain_name || !is_english()) return name("volcano_city", municipality);
  return name(town->part_of.empty() ? "volcano_city" : "city", municipality.code, "");
}

std::string Speaker::place_name(const Place& place) const {
  return is_english() && !place.english.empty() ? place.english : places::plain_name(place);
}

std::string Speaker::day(Time time) const {
  constexpr std::array months = {"Jan", "Feb", "Mar", "Apr", "May", "Jun",
                                 "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"};
  const std::chrono::year_month_day date{day_of(time)};
  const unsigned month{date.month()};
  return say("{1}月{2}日", "{2} {3}",
             {std::to_string(month), std::to_string(unsigned{date.day()}), months.at(month - 1)});
}

std::string Speaker::time_of_day(Time time, Time today) const {
  const std::string whole = date_time(time);
  std::string clock = whole.substr(whole.size() - 8, 5);
  if (day_of(time) == day_of(today)) return clock;
  return say("{1}{2}", "{2} on {1}", {day(time), clock});
}

std::string date_time(Time time) {
  const std::string iso = to_jst_string(time);
  const std::size_t separator = iso.find('T');
  return iso.substr(0, separator) + ' ' + iso.substr(separator + 1, 8);
}

std::string joined(const std::vector<std::string>& parts, std::string_view separator) {
  std::string out;
  for (const std::string& part : parts) {
    if (!part.empty()) out.append(out.empty() ? "" : separator).append(part);
  }
  return out;
}

}  // namespace denbun::wording
