#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(dmdata_suite)

/// dmdata.jp made its JSON from editions whose epicentres named the Tokyo datum. The 2025 set
/// dropped the attribute, and we report a datum only where the telegram does. Evidence:
/// jma/samples-older/32-39_11_02_120615_VTSE41.xml has it, and its 2025 edition,
/// jma/samples/32-39_11_02_250206_VTSE41.xml, does not. So the attribute is put back.
std::string in_dmdatas_edition(const std::string& xml, const Json& expected) {
  if (!contains(expected.dump(), "geodeticSystem") || contains(xml, "datum=")) return xml;
  return edit_all(xml, "<jmx_eb:Coordinate ", "<jmx_eb:Coordinate datum=\"日本測地系\" ");
}

BOOST_AUTO_TEST_CASE(the_datum_was_dropped_between_editions) {
  BOOST_CHECK(
      contains(read_file(reference("jma/samples-older/32-39_11_02_120615_VTSE41.xml")), "datum="));
  BOOST_CHECK(
      !contains(read_file(reference("jma/samples/32-39_11_02_250206_VTSE41.xml")), "datum="));
}

BOOST_AUTO_TEST_CASE(every_pair_is_equal) {
  const std::vector<Strings> pairs = read_rows(reference("dmdata/pairs.tsv"));
  BOOST_REQUIRE(!pairs.empty());
  std::size_t restored = 0;
  for (const Strings& pair : pairs) {
    Json expected = Json::parse(read_file(reference(pair.at(1))));
    const std::string xml = read_file(reference(pair.at(0)));
    restored += in_dmdatas_edition(xml, expected) == xml ? 0 : 1;
    Json ours = json_of(in_dmdatas_edition(xml, expected));
    for (Json* json : {&ours, &expected}) {
      json->erase("_originalId");
      json->erase(pair.at(2));
      (*json)["_schema"].erase("version");
    }
    BOOST_CHECK_MESSAGE(ours == expected,
                        pair[0] + ": " + Json::diff(ours, expected).dump().substr(0, 500));
  }
  BOOST_TEST_MESSAGE(pairs.size() << " pairs, " << restored << " with the datum put back");
}

BOOST_AUTO_TEST_SUITE_END()
