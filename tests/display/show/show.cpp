// Tests the pages of `denbun show`.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(show_suite)

std::string show(const std::string& bytes, const std::string& options = "") {
  const Scratch scratch;
  write_file(scratch.path / "a", bytes);
  const Run run = shell("denbun show a " + options, scratch.path);
  BOOST_TEST(run.status == 0);
  return run.out;
}

BOOST_AUTO_TEST_CASE(the_strongest_regions_come_first_in_columns_that_line_up) {
  BOOST_CHECK(contains(show(fixture("vxse45")), R"(
  地域            予測震度  長周期  種別  主要動
  静岡県中部      6弱～6強  3       警報  到達と推測
  静岡県伊豆      5強       1       警報  PLUM (予測時刻 12:00:14)
  静岡県西部      5弱～5強  2       警報  12:00:22
  山梨県中・西部  4         1       予報  12:00:31
)"));
}

BOOST_AUTO_TEST_CASE(drills_cancellations_and_assumed_sources_cannot_be_missed) {
  for (const char* options : {"", "--lang en"}) {
    const Strings drill = lines_of(show(with(fixture("vtse41"), "Status", "訓練"), options));
    BOOST_TEST(contains(drill.front(), "DRILL"));
    BOOST_TEST(contains(drill.back(), "DRILL"));
    BOOST_CHECK(contains(lines_of(show(fixture("vxse42"), options)).front(), "TEST"));
    BOOST_CHECK(contains(lines_of(show(fixture("vxse45-cancel"), options)).front(), "CANCELLED"));
    const std::string assumed = show(fixture("vxse43-assumed"), options);
    BOOST_TEST(contains(assumed, "ASSUMED HYPOCENTRE"));
    BOOST_TEST(!contains(assumed, "M1.0"));
    BOOST_TEST(!contains(assumed, "10 km"));
  }
}

BOOST_AUTO_TEST_CASE(damage_is_said_at_the_top) {
  const Run cut = shell("head -c 4000 $F/vxse45.xml | denbun show -");
  BOOST_TEST(cut.status == 1);
  BOOST_TEST(contains(lines_of(cut.out).at(0), "DAMAGED"));
  BOOST_TEST(contains(cut.out, "静岡県伊豆"));
  BOOST_TEST(
      Json::parse(shell("sed '/<Body/,$d' $F/vxse52.xml | denbun json -").out)["_schema"]["type"] ==
      "denbun-header");
}

BOOST_AUTO_TEST_CASE(nothing_that_matters_is_left_out_in_silence) {
  BOOST_CHECK(contains(show(edit(fixture("vxse45"), "<Name>静岡県伊豆</Name><Code>440",
                                 "<Name>静岡県東部</Name><Code>441")),
                       "静岡県東部"));
  BOOST_CHECK(contains(show(edit(fixture("vxse45"), "rank=\"4\"", "rank=\"1\""), "--lang en"),
                       "from one station"));
  BOOST_CHECK(contains(show(fixture("vtse51"), "--lang en"), "High tide"));
  BOOST_CHECK(
      contains(show(fixture("vtse41"), "--lang en"), "advisory lifted; the forecast stands"));
  BOOST_CHECK(
      contains(show(with(with(fixture("vyse51"), "Name", "定例解説"), "Code", "200")), "VYSE52"));
  const std::string cities =
      edit(fixture("vxse53"), "<City>",
           "<City><Name>島田市</Name><Code>2220900</Code><MaxInt>5+</MaxInt></City><City>");
  BOOST_TEST(contains(show(cities, "--lang en"), "1 of them at 5- or more"));
  BOOST_TEST(contains(show(cities, "--lang en --all"), "Shimada City"));
}

BOOST_AUTO_TEST_CASE(a_coast_of_unknown_level_comes_first_on_every_page) {
  const Scratch scratch;
  write_file(scratch.path / "a",
             edit(fixture("vtse41"), "津波注意報</Name><Code>62<", "?</Name><Code>99<"));
  for (const std::string command : {"show", "situation"}) {
    const std::string page = shell("denbun " + command + " --lang en a", scratch.path).out;
    const std::size_t major_warning = page.find("\n  Shizuoka Prefecture");
    BOOST_TEST_CONTEXT(page) {
      BOOST_TEST(page.find("\n  Izu Islands") < major_warning);
      BOOST_TEST(major_warning != page.npos);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_malformed_precise_position_gives_way_to_the_coarse_one) {
  const Scratch scratch;
  write_file(scratch.path / "a", edit(fixture("vxse61"), "+3442.6", "+9942.6"));
  BOOST_CHECK(
      contains(shell("denbun show --lang en a", scratch.path).out, "34.7N 138.5E  depth 20 km"));
  const std::string features = shell("denbun geojson a", scratch.path).out;
  BOOST_TEST(contains(features, "[138.5,34.7]"));
  BOOST_TEST(contains(features, R"("depth":20)"));
}

BOOST_AUTO_TEST_CASE(english_never_overrides_the_telegram) {
  const std::string page = show(edit(fixture("vtse41"), ">320<", ">230<"), "--lang en");
  BOOST_TEST(contains(page, "伊豆諸島"));
  BOOST_TEST(!contains(page, "Akita"));
  BOOST_TEST(contains(page, "along rivers"));
  BOOST_CHECK(
      contains(show(edit(fixture("vxse53"), "津波のおそれはありません", "津波警報を発表中です"),
                    "--lang en"),
               "津波警報を発表中です"));
  BOOST_CHECK(!contains(show(edit(fixture("vxse45"), "<To>1<", "<To>不明<"), "--lang en"), "不明"));
}

BOOST_AUTO_TEST_CASE(each_family_shows_its_gist) {
  const std::map<std::string, Strings> gists = {
      {"vxse53", {"Max intensity  6-", "not yet reported", "Fujieda City", "No tsunami threat"}},
      {"vxse60", {"not reported", "1200"}},
      {"vxse62", {"Long-period    3"}},
      {"vtse41", {"Major Tsunami Warning", "HUGE", "above M8", "under 0.2 m", "lifted"}},
      {"vtse51", {"over 4.0 m rising IMPORTANT NO DATA"}},
      {"vtse52", {"warning level", "estimating"}},
      {"vyse50", {"Megaquake warning"}},
      {"vfvo50", {"Sakurajima", "Level 3", "raised"}},
      {"vfvo54", {"Heavy ash fall", "2500 m", "12 km"}},
      {"vfvo70", {"ash warning"}}};
  for (const auto& [name, parts] : gists) {
    const std::string page = show(fixture(name), "--lang en");
    for (const std::string& part : parts)
      BOOST_CHECK_MESSAGE(contains(page, part), page << " lacks " << part);
  }
}

BOOST_AUTO_TEST_CASE(colour_is_only_for_a_terminal) {
  const auto on_terminal = [](const std::string& environment) {
    return shell("TERM=xterm " + environment + " script -qec 'denbun show $F/vxse45.xml' /dev/null")
        .out;
  };
  BOOST_CHECK(contains(on_terminal("NO_COLOR="), "\x1b["));
  BOOST_TEST(contains(on_terminal("NO_COLOR=1"), "PLUM"));
  BOOST_TEST(!contains(on_terminal("NO_COLOR=1"), "\x1b"));
  BOOST_CHECK(!contains(show(fixture("vxse45")), "\x1b"));
}

BOOST_AUTO_TEST_CASE(no_control_sequence_gets_through) {
  BOOST_CHECK(
      contains(show(edit_all(fixture("vxse45"), "静岡県伊豆", "&#x9b;2J&#13;")), R"(\x9b2J)"));
  BOOST_CHECK(contains(show("38 03 20 300501120000 C11 9999 a\x1b[2Jb="), R"(a\x1b[2Jb)"));
}

BOOST_AUTO_TEST_SUITE_END()
