#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(code_telegrams_suite)

/// Leaves what both forms carry.
Json shared_part(Json json) {
  for (const char* key : {"_originalId", "type", "title", "infoKindVersion", "headline"})
    json.erase(key);
  Json& body = json["body"];
  for (const char* key : {"text", "comments", "zones", "prefectures", "regions"}) body.erase(key);
  if (body.contains("earthquake")) {
    Json& earthquake = body["earthquake"];
    if (earthquake.contains("originTime")) earthquake.erase("arrivalTime");
    earthquake["hypocenter"].erase("reduce");
    earthquake["hypocenter"]["coordinate"].erase("geodeticSystem");
  }
  if (!body.contains("intensity")) return json;
  Json& intensity = body["intensity"];
  intensity.erase("forecastMaxLgInt");
  if (intensity.contains("appendix")) intensity["appendix"].erase("maxLgIntChange");
  Json regions = Json::array();
  for (Json region : intensity["regions"]) {
    region.erase("forecastMaxLgInt");
    if (parse_intensity(region["forecastMaxInt"]["to"].get<std::string>())
            .value_or(Intensity::seven) >= Intensity::four)
      regions.push_back(region);
  }
  intensity["regions"] = regions;
  return json;
}

BOOST_AUTO_TEST_CASE(every_pair_agrees) {
  const std::vector<Strings> pairs = read_rows(reference("jma/code-telegrams/pairs.tsv"));
  BOOST_REQUIRE(!pairs.empty());
  for (const Strings& pair : pairs) {
    const std::string code = read_file(reference(pair.at(0)));
    const std::string xml = read_file(reference(pair.at(1)));
    Json from_code = shared_part(json_of(code));
    Json from_xml = shared_part(json_of(xml));
    // No XML sample of the retired VXSE41 marks a final report, and RC///// leaves the change
    // unset.
    if (contains(pair[1], "VXSE41") && from_xml["body"]["isCanceled"] == false)
      from_xml["body"]["isLastInfo"] = contains(code, "NCN9");
    if (contains(code, "RC/////") && from_xml["body"].contains("intensity"))
      from_xml["body"]["intensity"].erase("appendix");
    BOOST_CHECK_MESSAGE(from_code == from_xml,
                        pair[0] + ": " + Json::diff(from_code, from_xml).dump().substr(0, 500));
  }
}

BOOST_AUTO_TEST_CASE(every_file_reads_and_decoded_text_has_no_body) {
  for (const Path& path : files_in(reference("jma/code-telegrams"), ".txt")) {
    const bool is_twin = contains(path.filename().string(), "_kana") &&
                         !contains(path.filename().string(), "VXSE42");
    BOOST_TEST_CONTEXT(path) {
      // A twin's file has the code telegram after the decoded text.
      Splitter splitter;
      splitter.feed(read_file(path));
      splitter.finish();
      const Telegram read =
          telegram(splitter.next().value().bytes, is_twin ? "code.decoded-text" : "");
      while (const std::optional<Piece> piece = splitter.next())
        BOOST_CHECK(telegram(piece->bytes).has_body());
      BOOST_CHECK(parse(read_file(path)).ok());
      BOOST_TEST(read.has_body() == !is_twin);
      if (is_twin) {
        BOOST_TEST(read.text);
        BOOST_TEST(read.header.event_ids.size() == 1);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_table_puts_regions_in_the_prefectures_that_telegrams_do) {
  std::set<std::string> seen;
  for (const Path& path : reference_telegrams()) {
    const Telegram read = parse(read_file(path)).telegram.value();
    for (const EewRegion& region :
         read.as<Eew>() != nullptr ? read.as<Eew>()->regions : std::vector<EewRegion>{}) {
      BOOST_TEST(CodeTables().find("region", region.code).value().parent == region.prefecture.code);
      seen.insert(region.code);
    }
  }
  BOOST_TEST(seen.size() > 100U);
}

BOOST_AUTO_TEST_SUITE_END()
