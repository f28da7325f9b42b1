// Tests how places are found by name, code and position.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(places_suite)

std::string found(const std::string& query) {
  const std::optional<Place> place = find_place(query).place;
  return place ? std::string(to_string(place->type)) + ':' + place->code : "";
}

BOOST_AUTO_TEST_CASE(by_code_or_name_in_any_case_or_width) {
  for (const char* query :
       {"静岡県", "静岡", "22", "２２", "SHIZUOKA", "ｓｈｉｚｕｏｋａ prefecture"})
    BOOST_TEST(found(query) == "prefecture:22");
  for (const char* query : {"焼津市", "静岡県焼津市", "yaizu", "Yaizu City", "2221200", "22212"})
    BOOST_TEST(found(query) == "municipality:2221200");
  BOOST_TEST(found("東京都23区") == "region:350");
  BOOST_TEST(found("ﾍﾞﾖﾈｰｽ列岩") == "volcano:323");
  BOOST_TEST(found("coast:220") == "coast:220");
  BOOST_TEST(found("石川県能登") == "region:390");
  BOOST_TEST(found("220").empty());
  BOOST_TEST(find_place("220").candidates.size() == 2);
  BOOST_TEST(found("府中市").empty());
  BOOST_TEST(find_place("府中市").candidates.size() == 2);
  BOOST_TEST(found("Shizuokka").empty());
  BOOST_TEST(!find_place("Shizuokka").candidates.empty());
  BOOST_TEST(found("").empty());
}

BOOST_AUTO_TEST_CASE(a_name_of_release_1_0_keeps_its_meaning) {
  const PlaceSearch kita = find_place("北区");
  BOOST_TEST(kita.place.value().code == "1311700");
  BOOST_TEST(std::ranges::count(kita.candidates, "0110200", &Place::code) == 1);
  BOOST_TEST(found("Miamiizu") == "municipality:2230400");
  BOOST_TEST(found("Minamiizu") == "municipality:2230400");
  BOOST_TEST(found("Misaki Town") == "municipality:2736600");
  BOOST_TEST(found("Misaki Town, Okayama") == "municipality:3366600");
  const CodeTables codes;
  for (const char* table : {"city", "volcano_city"}) {
    for (const CodeEntry& entry : codes.entries(table)) {
      BOOST_TEST(found(entry.code) == "municipality:" + entry.code);
      BOOST_CHECK_MESSAGE(!find_place(entry.name).candidates.empty() || !found(entry.name).empty(),
                          entry.name);
    }
  }
}

BOOST_AUTO_TEST_CASE(one_update_serves_any_place_and_so_do_its_alerts) {
  Tracker tracker;
  const Update update = tracker.add(telegram(fixture("vxse53")), at("12:06:00"));
  const std::vector<Place> kofu = {find_place("甲府市").place.value()};
  const Alert own = update.for_places(kofu, Language::english).alerts.at(0);
  BOOST_TEST(own.intensity == Intensity::two);
  BOOST_TEST(own.place.value().name == "甲府市");
  BOOST_TEST(contains(own.text, "in Kofu City"));
  std::vector<Alert> alerts = update.alerts;
  keep_places(alerts, {find_place("藤枝市").place.value()});
  BOOST_TEST_REQUIRE(alerts.size() == 1);
  BOOST_TEST(alerts[0].intensity == Intensity::five_lower);
  BOOST_TEST(alerts[0].range->is_open());

  std::vector<Alert> made = {
      {AlertKind::regions_warned, {{"411", ""}, {"442", ""}}, {}, {}, {}, {}}};
  keep_places(made, kofu);
  BOOST_TEST(made.at(0).areas.size() == 1);
  BOOST_TEST(made[0].areas[0].code == "411");
}

BOOST_AUTO_TEST_CASE(a_drills_message_says_so_first) {
  const Update update =
      Tracker().add(telegram(with(fixture("vtse41"), "Status", "訓練")), at("12:06:00"));
  const Update own = update.for_places({find_place("焼津市").place.value()}, Language::english);
  BOOST_TEST(own.alerts.empty());
  BOOST_TEST(own.drill_alerts.at(0).text.starts_with("[DRILL"));
  BOOST_CHECK(update.drill_alerts.at(0).text.starts_with("【訓練】"));
}

BOOST_AUTO_TEST_CASE(a_place_matches_what_contains_it_and_what_it_contains) {
  Tracker tracker;
  for (const char* name : {"vxse45", "vtse41", "vfvo50", "vfvo70", "vyse50"})
    tracker.add(telegram(fixture(name)), at("12:01:00"));
  const auto areas = [&](const std::string& query) {
    Situation situation = tracker.situation(at("12:01:00"));
    keep_places(situation, {find_place(query).place.value()});
    std::string codes;
    for (const InForce& entry : situation.in_force)
      codes += entry.area.code.empty() ? "nation" : entry.area.code + ' ';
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
      const bool is_group = table[0] == 't'
                                ? entry.code[1] >= '8' && !codes.find("tsunami_coast", entry.code)
                                : entry.code[0] == '9';
      BOOST_CHECK_MESSAGE(is_group || codes.find("prefecture", entry.parent.substr(0, 2)),
                          entry.code);
    }
  }
  for (const std::string& table : codes.tables()) {
    for (const CodeEntry& entry : codes.entries(table)) {
      BOOST_TEST_CONTEXT(entry.english) {
        BOOST_TEST(!contains(entry.english, "  "));
        BOOST_TEST(std::ranges::all_of(entry.english, [](char c) { return c >= ' ' && c <= '~'; }));
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
