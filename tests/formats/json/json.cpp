// Tests the JSON of telegrams.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(json_suite)

BOOST_AUTO_TEST_CASE(an_early_warning_has_dmdatas_shape) {
  const Json json = json_of(fixture("vxse43-assumed"));
  BOOST_TEST(json["_schema"] == Json::parse(R"({"type":"eew-information","version":"1.0.0"})"));
  BOOST_TEST(json["pressDateTime"] == "2030-05-01T03:00:07Z");
  BOOST_CHECK(json.at("headline").is_null());
  BOOST_TEST(json["body"]["earthquake"]["condition"] == "仮定震源要素");
  BOOST_TEST(json["body"]["earthquake"]["magnitude"]["value"] == "1.0");
  BOOST_TEST(
      json["body"]["intensity"]["regions"][0] ==
      Json::parse(R"({"code":"442","name":"静岡県中部","forecastMaxInt":{"from":"5+","to":"over"},
    "isPlum":true,"isWarning":true,"kind":{"code":"19","name":"緊急地震速報（警報）"},"arrivalTime":"2030-05-01T12:00:06+09:00"})"));
  BOOST_TEST(
      json_of(fixture("vxse45-cancel"))["body"] ==
      Json::parse(R"({"isLastInfo":true,"isCanceled":true,"text":"誤報のため取り消します"})"));
}

BOOST_AUTO_TEST_CASE(stations_go_strongest_first_and_the_unreported_last) {
  const Json stations = json_of(fixture("vxse53"))["body"]["intensity"]["stations"];
  Strings intensities;
  for (const Json& station : stations) intensities.push_back(station["int"]);
  BOOST_TEST(intensities == Strings({"6-", "5-", "4", "2", "!5-"}),
             boost::test_tools::per_element());
}

BOOST_AUTO_TEST_CASE(missing_goes_to_status) {
  BOOST_TEST(json_of(fixture(
                 "vtse51"))["body"]["tsunami"]["observations"][0]["stations"][0]["maxHeight"] ==
             Json::parse(R"({"dateTime":"2030-05-01T12:15:00+09:00",
    "height":{"type":"これまでの最大波の高さ","unit":"m","value":"4.0","over":true,"condition":"上昇中"},"condition":"重要","status":"欠測"})"));
}

BOOST_AUTO_TEST_CASE(coordinates_and_depths) {
  const auto source = [](const std::string& xml) {
    return json_of(xml)["body"]["earthquake"]["hypocenter"];
  };
  BOOST_TEST(source(fixture("vxse61"))["coordinate"]["latitude"] ==
             Json::parse(R"({"text":"34˚42.6'N","value":"34.7100"})"));
  BOOST_TEST(source(fixture("vxse53-distant"))["coordinate"]["longitude"] ==
             Json::parse(R"({"text":"71.5˚W","value":"-71.5000"})"));
  const auto moved = [&](const std::string& point) {
    return source(with(fixture("vxse52"), "jmx_eb:Coordinate", point));
  };
  BOOST_TEST(moved("+34.7+138.5+0/")["depth"] ==
             Json::parse(R"({"type":"深さ","unit":"km","value":"0","condition":"ごく浅い"})"));
  BOOST_TEST(moved("+34.7+138.5-700000/")["depth"]["condition"] == "７００ｋｍ以上");
  BOOST_TEST(moved("")["coordinate"] == Json::parse(R"({"condition":"不明"})"));
}

BOOST_AUTO_TEST_CASE(types_that_dmdata_lacks_have_schemas_of_our_own) {
  BOOST_TEST(json_of(fixture("vfvo60"))["_schema"]["type"] == "denbun-plume-forecast");
  BOOST_TEST(json_of(fixture("vfvo70"))["_schema"]["type"] == "denbun-ash-warning");
  BOOST_TEST(json_of(fixture("vyse41"))["_schema"]["type"] == "denbun-tokai");
}

BOOST_AUTO_TEST_CASE(the_id_follows_the_content) {
  std::set<std::string> seen;
  for (const std::string& name : fixture_names())
    BOOST_CHECK(seen.insert(json_of(fixture(name))["_originalId"]).second);
  BOOST_CHECK(!seen.contains(
      json_of(edit(fixture("vxse45"), "rank2=\"9\"", "rank2=\"4\""))["_originalId"]));
}

BOOST_AUTO_TEST_CASE(text_stays_text) {
  const Telegram read =
      telegram(with(fixture("vzse40"), "Body", "<Text>\"a\\\" {[,:]}&#10;&#x9b;2J&#x7f;𠮷</Text>"));
  for (const JsonStyle style : {JsonStyle::compact, JsonStyle::pretty}) {
    const std::string written = to_json(read, style);
    BOOST_TEST(Json::parse(written)["body"]["text"] == "\"a\\\" {[,:]}\n\u009b2J\x7f𠮷");
    BOOST_TEST(!contains(written, "\u009b"));
    BOOST_TEST(!contains(written, "\x7f"));
    BOOST_TEST(contains(written, "\n") == (style == JsonStyle::pretty));
  }
}

BOOST_AUTO_TEST_CASE(pretty_json_is_indented_as_other_tools_do) {
  for (const std::string& name : fixture_names()) {
    const Telegram read = telegram(fixture(name));
    BOOST_TEST(to_json(read, JsonStyle::pretty) ==
               nlohmann::ordered_json::parse(to_json(read)).dump(2));
  }
}

BOOST_AUTO_TEST_SUITE_END()
