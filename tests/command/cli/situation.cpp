// Tests `denbun situation` and `denbun track`.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(situation_suite)

BOOST_AUTO_TEST_CASE(a_line_for_each_hazard_and_area) {
  BOOST_TEST(Json::parse(shell("denbun situation --json --place 愛知県 $F/vtse41.xml").out) ==
             Json::parse(R"({"hazard":"tsunami","level":"warning",
    "area":{"code":"390","name":"愛知県外海"},"since":"2030-05-01T12:05:00+09:00","until":null,"eventIds":["20300501120000"],
    "status":"通常","height":{"value":null,"unit":"m","qualifier":"high"},"arrival":"arriving"})"));
}

BOOST_AUTO_TEST_CASE(nothing_in_force_is_said_with_the_age_of_the_news) {
  const std::string page =
      shell("denbun situation --lang en --now 2030-05-06T13:00:00+09:00 $F/vxse45.xml").out;
  BOOST_TEST(contains(page, "Nothing is in force"));
  BOOST_TEST(contains(page, "12:00:15 JST (5 days ago)"));
  const Run drill = shell("denbun situation --json examples/eew.xml");
  BOOST_TEST(drill.status == 0);
  BOOST_TEST(drill.out.empty());
  BOOST_TEST(contains(drill.err, "no real telegram"));
  BOOST_TEST(lines_of(shell("denbun situation --json --drills examples/eew.xml").out).size() == 4U);
}

BOOST_AUTO_TEST_CASE(a_doubtful_place_is_a_usage_error_with_candidates) {
  const Run run = shell("denbun situation --place 220 $F/vtse41.xml");
  BOOST_TEST(run.status == 2);
  BOOST_TEST(contains(run.err, "coast:220"));
  BOOST_TEST(contains(run.err, "region:220"));
  BOOST_TEST(shell("denbun track --place Atlantis $F/vtse41.xml").status == 2);
}

BOOST_AUTO_TEST_CASE(what_changes_nothing_for_the_place_is_quiet) {
  const Json change =
      Json::parse(shell("denbun track --changes --now 2030-05-01T12:01:00+09:00 --place 甲府市 "
                        "$F/vxse45.xml $F/code-37.txt $F/vtse41.xml $F/vfvo50.xml")
                      .out);
  BOOST_CHECK(change["alerts"][0]["areas"] ==
              Json::parse(R"([{"code":"411","name":"山梨県中・西部"}])"));
  BOOST_TEST(
      lines_of(shell("denbun track --place 甲府市 $F/vxse45.xml $F/vtse41.xml").out).size() == 1U);
  BOOST_CHECK(!contains(shell("denbun show --place 甲府市 $F/vxse45.xml").out, "静岡県西部"));
}

BOOST_AUTO_TEST_CASE(what_a_name_leaves_out_or_may_also_mean_is_said) {
  const auto notes = [](const std::string& name) {
    return shell("denbun track --lang en --place " + name + " $F/vtse41.xml").err;
  };
  BOOST_TEST(contains(notes("甲府市"), "inland"));
  BOOST_TEST(contains(notes("coast:380"), "tsunamis only"));
  BOOST_TEST(notes("焼津市").empty());
  BOOST_TEST(contains(notes("北区"), "municipality:0110200"));
  BOOST_TEST(contains(notes("30,150"), "at sea or abroad"));
}

BOOST_AUTO_TEST_CASE(the_page_shows_the_last_hour_and_is_never_falsely_calm) {
  BOOST_CHECK(contains(shell("denbun situation --lang en --place 甲府 $F/vxse53.xml").out,
                       "Kofu City          Intensity 2"));
  const std::string page =
      shell("sed 's/予報a/予報z/' $F/vtse41.xml | denbun situation --lang en -").out;
  BOOST_TEST(contains(page, "not understood"));
  BOOST_TEST(!contains(page, "Nothing is in force"));
}

BOOST_AUTO_TEST_CASE(a_future_date_does_not_move_the_clock) {
  for (const char* status : {"試験", "通常"}) {
    const Run run =
        shell(std::string("(sed 's/2030-/2099-/; s/通常/") + status +
              "/' $F/vzse40.xml; cat $F/vxse45.xml) | denbun track --changes --retention 168 -");
    BOOST_TEST(contains(run.out, "regions_warned"));
    BOOST_TEST(!contains(run.out, "late"));
  }
  const Run old =
      shell("sed s/2030-/2020-/ $F/vxse45.xml | denbun track --now system --retention 1 -");
  BOOST_TEST(old.out.empty());
  BOOST_TEST(contains(old.err, "[tracker.too-old]"));
}

BOOST_AUTO_TEST_SUITE_END()
