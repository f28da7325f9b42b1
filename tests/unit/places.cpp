#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(places_suite)

std::string found(const std::string& query) {
  const std::optional<Place> place = find_place(query).place;
  return place ? std::string(to_string(place->type)) + ':' + place->code : "";
}

BOOST_AUTO_TEST_CASE(by_code_or_name_in_any_case_or_width) {
  for (const char* query : {"静岡県", "静岡", "22", "２２", "SHIZUOKA", "ｓｈｉｚｕｏｋａ prefecture"})
    BOOST_TEST(found(query) == "prefecture:22");
  for (const char* query : {"焼津市", "静岡県焼津市", "yaizu", "Yaizu City", "2221200", "22212"})
    BOOST_TEST(found(query) == "municipality:2221200");
  BOOST_TEST(found("東京都23区") == "region:350");
  BOOST_TEST(found("ﾍﾞﾖﾈｰｽ列岩") == "volcano:323");
  BOOST_TEST(found("coast:220") == "coast:220");
  BOOST_TEST(found("石川県能登") == "region:390");
  BOOST_CHECK(found("220").empty() && find_place("220").candidates.size() == 2);
  BOOST_CHECK(found("府中市").empty() && find_place("府中市").candidates.size() == 2);
  BOOST_CHECK(found("Shizuokka").empty() && !find_place("Shizuokka").candidates.empty() && found("").empty());
}

BOOST_AUTO_TEST_CASE(a_place_matches_what_contains_it_and_what_it_contains) {
  Tracker tracker;
  for (const char* name : {"vxse45", "vtse41", "vfvo50", "vfvo70", "vyse50"})
    tracker.add(telegram(fixture(name)), at("12:01:00"));
  const auto areas = [&](const std::string& query) {
    Situation situation = tracker.situation(at("12:01:00"));
    keep_places(situation, {find_place(query).place.value()});
    std::string codes;
    for (const InForce& entry : situation.in_force) codes += entry.area.code.empty() ? "nation" : entry.area.code + ' ';
    return codes;
  };
  BOOST_TEST(areas("静岡県") == "442 440 443 380 22 2221000 nation");
  BOOST_TEST(areas("静岡市") == "442 380 22 nation");
  BOOST_TEST(areas("静岡県東部") == "380 22 2221000 nation");
  BOOST_TEST(areas("甲府市") == "411 nation");
  BOOST_TEST(areas("Sakurajima") == "506 nation");
  BOOST_TEST(areas("鹿児島市") == "506 nation");
  BOOST_TEST(areas("奄美市") == "nation");
  BOOST_TEST(areas("伊豆諸島") == "320 nation");
}

BOOST_AUTO_TEST_CASE(every_coast_and_volcano_touches_a_prefecture) {
  const CodeTables codes;
  for (const char* table : {"tsunami_area", "volcano"}) {
    for (const CodeEntry& entry : codes.entries(table)) {
      const bool is_group =
          table[0] == 't' ? entry.code[1] >= '8' && !codes.find("tsunami_coast", entry.code) : entry.code[0] == '9';
      BOOST_CHECK_MESSAGE(is_group || codes.find("prefecture", entry.parent.substr(0, 2)), entry.code);
    }
  }
  for (const std::string& table : codes.tables()) {
    for (const CodeEntry& entry : codes.entries(table))
      BOOST_CHECK_MESSAGE(!contains(entry.english, "  ") &&
                              std::ranges::all_of(entry.english, [](char c) { return c >= ' ' && c <= '~'; }),
                          entry.english);
  }
}

BOOST_AUTO_TEST_SUITE_END()
