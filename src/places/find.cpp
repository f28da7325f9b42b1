#include <denbun/place.hpp>

#include <algorithm>
#include <array>
#include <map>
#include <set>

#include "code_tables/areas.hpp"
#include "support/text.hpp"

namespace denbun {
namespace {

constexpr std::array<std::string_view, 5> type_names = {"prefecture", "region", "municipality", "coast", "volcano"};

/// In one case and width, with no spaces or punctuation.
std::string folded(std::string_view name) {
  constexpr std::string_view half = "ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝヶ";
  constexpr std::string_view full =
      "ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン"
      "ケ";
  constexpr std::string_view voiceless = "カキクケコサシスセソタチツテトハヒフヘホハヒフヘホ";
  constexpr std::string_view voiced = "ガギグゲゴザジズゼゾダヂヅデドバビブベボパピプペポ";
  const std::string narrow = text::narrowed(name);
  std::string out;
  for (std::string_view rest = narrow; !rest.empty();) {
    const std::string_view c = rest.substr(0, std::max<std::size_t>(text::character_size(rest), 1));
    rest.remove_prefix(c.size());
    if (c.size() == 1) {
      if (text::is_letter(c[0]) || text::is_digit(c[0])) out += static_cast<char>(c[0] | 0x20);
    } else if ((c == "ﾞ" || c == "ﾟ") && out.size() >= 3) {
      const std::string_view before = std::string_view(out).substr(out.size() - 3);
      const std::size_t at = c == "ﾞ" ? voiceless.find(before) : voiceless.rfind(before);
      if (at != voiceless.npos) out.replace(out.size() - 3, 3, voiced.substr(at, 3));
    } else if (c != "　" && c != "・" && c != "･") {
      out += text::contains(half, c) ? full.substr(half.find(c), 3) : c;
    }
  }
  return out;
}

std::string_view without_ending(std::string_view name, std::initializer_list<std::string_view> endings) {
  for (const std::string_view ending : endings) {
    if (name.ends_with(ending)) return name.substr(0, name.size() - ending.size());
  }
  return name;
}

enum Likeness { same_prefecture, same, short_form, similar, unlike };

Likeness likeness(const std::string& wanted, PlaceType type, const AreaTable::Row& row) {
  std::vector<std::string_view> names = {row.code, row.name, row.english};
  std::vector<std::string_view> short_names;
  if (type == PlaceType::prefecture) {
    names.insert(names.end(), {without_ending(row.name, {"県", "府", "都"}),
                               without_ending(row.english, {" Prefecture", " Metropolis"})});
  } else if (type == PlaceType::municipality) {
    const AreaTable::Row* prefecture = AreaTable::prefectures().with_code(row.code.substr(0, 2));
    const std::string_view english = row.english.substr(0, row.english.find(','));
    names.push_back(english);
    if (row.code.ends_with("00")) names.push_back(row.code.substr(0, 5));
    if (prefecture != nullptr && row.name.starts_with(prefecture->name))
      names.push_back(row.name.substr(prefecture->name.size()));
    short_names.push_back(without_ending(english, {" City", " Town", " Village", " Ward"}));
  }
  const auto is_wanted = [&](std::string_view name) { return folded(name) == wanted; };
  if (std::ranges::any_of(names, is_wanted)) return type == PlaceType::prefecture ? same_prefecture : same;
  if (std::ranges::any_of(short_names, is_wanted)) return short_form;
  // A misspelling seldom touches the first half.
  std::string_view stem = wanted;
  stem = stem.substr(0, std::max<std::size_t>(text::is_letter(stem[0]) ? 4 : 6, stem.size() / 6 * 3));
  return text::contains(folded(row.name), stem) || text::contains(folded(row.english), stem) ? similar : unlike;
}

}  // namespace

std::string_view to_string(PlaceType type) { return type_names.at(static_cast<std::size_t>(type)); }

PlaceSearch find_place(std::string_view query) {
  const std::string narrow = text::narrowed(query);
  const auto* only = std::ranges::find(type_names, folded(narrow.substr(0, narrow.find(':'))));
  const std::string wanted = folded(only == type_names.end() ? narrow : narrow.substr(narrow.find(':') + 1));
  if (wanted.empty()) return {};

  std::map<Likeness, std::vector<Place>> found;
  std::set<std::tuple<Likeness, PlaceType, std::string_view>> seen;
  for (const auto& [type, table] : {std::pair{PlaceType::prefecture, &AreaTable::prefectures()},
                                    {PlaceType::region, &AreaTable::regions()},
                                    {PlaceType::municipality, &AreaTable::volcano_municipalities()},
                                    {PlaceType::municipality, &AreaTable::municipalities()},
                                    {PlaceType::coast, &AreaTable::coasts()},
                                    {PlaceType::volcano, &AreaTable::volcanoes()}}) {
    if (only != type_names.end() && *only != to_string(type)) continue;
    for (const AreaTable::Row& row : table->rows()) {
      const Likeness like = likeness(wanted, type, row);
      if (like != unlike && seen.emplace(like, type, row.code).second)
        found[like].push_back({type, std::string(row.code), std::string(row.name), std::string(row.english)});
    }
  }
  if (found.empty()) return {};
  auto& [like, places] = *found.begin();
  // A region matches the coast or the volcano of its own name, so that name is not ambiguous.
  const bool is_one_place =
      places[0].type == PlaceType::region &&
      std::ranges::all_of(places, [first = places[0].name](const Place& place) { return place.name == first; });
  if (like != similar && (places.size() == 1 || is_one_place)) return {places[0], {}};
  return {std::nullopt, std::move(places)};
}

}  // namespace denbun
