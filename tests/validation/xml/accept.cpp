// Tests that the fast validator agrees with Xerces on chosen documents.
#include "support/both_paths.hpp"
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(accept_suite)

using Edits = std::vector<std::pair<std::string, std::string>>;

void check_edits(const Edits& edits, bool is_taken) {
  for (const auto& [from, to] : edits) {
    const std::string xml = edit(fixture("vxse45"), from, to);
    BOOST_CHECK_MESSAGE(is_accepted(xml) == is_taken, to);
    BOOST_TEST(disagreement(xml) == "", to << ": " << disagreement(xml));
  }
}

BOOST_AUTO_TEST_CASE(every_fixture_is_accepted_as_xerces_reads_it) {
  for (const Path& path : files_in(source("tests/fixtures"))) {
    BOOST_CHECK_MESSAGE(is_accepted(read_file(path)), path);
    BOOST_TEST(disagreement(read_file(path)) == "");
  }
}

BOOST_AUTO_TEST_CASE(plain_xml_is_accepted) {
  check_edits(
      {{"<Title>", "<Title >a&lt;&#x3042;&#10;]>\"'\t"},
       {"<Title>", "<Title>\r\n\r𠮷é\n"},
       {"<Control>", "\r\n\r<!-- 注 - a\r\n-->\t<Control>"},
       {"<Control>", "<Control xmlns:a='urn:a'\n xmlns='http://xml.kishou.go.jp/jmaxml1/'>"},
       {" description=\"", " description=\"'>&quot;\t\r\n&#9;"},
       {"</Report>", "</Report>\n<!---->\n"}},
      true);
}

BOOST_AUTO_TEST_CASE(what_is_malformed_invalid_or_unusual_goes_to_xerces) {
  check_edits({{"<Title>", "<Title>]]>"},
               {"<Title>", "<Title>&nbsp;"},
               {"<Title>", "<Title>&#0;"},
               {"<Title>", "<Title>\x01"},
               {"<Title>", "<Title>\xED\xA0\x80"},
               {"<Title>", "<Title>\xC0\xAF"},
               {"<Title>", "<Title>\uFFFF"},
               {"<Title>", "<Title><![CDATA[a]]>"},
               {"<Title>", "<Title a='b'>"},
               {"<Title>", "<Title xmlns=''>"},
               {"<Title>", "<Title xmlns:a='b' xmlns:a='b'>"},
               {"<Title>", "<Title xmlns:a='b'xmlns:c='b'>"},
               {"<Title>", "<Title xmlns:xml='b'>"},
               {"<Title>", "<Title xmlns:a='<'>"},
               {"</Title>", "</Titles>"},
               {"</Title>", "</Title><Title/>"},
               {"<Control>", "<Control>a"},
               {"<Control>", "<!-- a -- b --><Control>"},
               {"<Status>", "<Status> "},
               {"<DateTime>2030-05", "<DateTime>2030-13"},
               {"version=\"1.0\"", "version=\"1.1\""},
               {"</Report>", "</Report><a/>"}},
              false);
  BOOST_CHECK(!is_accepted(without(fixture("vxse45"), "Status")));
}

BOOST_AUTO_TEST_CASE(disorder_is_accepted_with_its_warning_unless_strict) {
  const std::string origin = element(fixture("vxse45"), "OriginTime");
  const std::string xml =
      edit(edit(fixture("vxse45"), origin, ""), "</Earthquake>", origin + "</Earthquake>");
  BOOST_TEST(is_accepted(xml));
  BOOST_TEST(!is_accepted(xml, {.strict = true}));
  BOOST_TEST(ids(parse(xml).diagnostics) == "schema.order");
  BOOST_TEST(disagreement(xml) == "");
}

BOOST_AUTO_TEST_CASE(a_line_break_that_opens_the_declaration_is_counted_on_both_paths) {
  for (const std::string line_break : {"\n", "\r\n", "\r"}) {
    const std::string xml = edit(fixture("vxse42"), "<?xml ", "<?xml" + line_break);
    BOOST_CHECK(is_accepted(xml));
    BOOST_TEST(disagreement(xml) == "");
  }
}

BOOST_AUTO_TEST_CASE(each_limit_falls_at_the_same_place_on_both_paths) {
  const std::string xml = fixture("vxse42");
  for (const auto limit : {&Limits::max_depth, &Limits::max_elements, &Limits::max_attributes}) {
    Limits limits;
    for (limits.*limit = 1; validate(xml, limits).verdict != Verdict::valid; ++(limits.*limit)) {
      BOOST_REQUIRE(limits.*limit < 100);
      BOOST_TEST(ids(parse(xml, {.limits = limits}).diagnostics).starts_with("limit."));
      BOOST_TEST(disagreement(xml, limits) == "");
    }
    BOOST_TEST((limits.*limit) > 1);
    BOOST_TEST(is_accepted(xml, {.limits = limits}));
    BOOST_TEST(disagreement(xml, limits) == "");
  }
}

BOOST_AUTO_TEST_SUITE_END()
