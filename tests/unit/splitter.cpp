#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(splitter_suite)

/// The type of each piece, or its first diagnostic.
Strings split(const std::string& stream, std::size_t step, const Limits& limits = {}) {
  Splitter splitter(limits);
  Strings found;
  const auto drain = [&] {
    while (const std::optional<Piece> piece = splitter.next()) {
      const Result result = parse(piece->bytes, {.limits = limits});
      found.emplace_back(result.ok() ? to_string(result.telegram.value().header.type) : result.diagnostics.at(0).id);
    }
  };
  for (std::size_t start = 0; start < stream.size(); start += step) {
    splitter.feed(stream.substr(start, step));
    drain();
  }
  splitter.finish();
  drain();
  return found;
}

void check_split(const std::string& stream, const Strings& expected, const Limits& limits = {}) {
  for (const std::size_t step : {1U, 7U, 1000U, 1'000'000U}) {
    BOOST_TEST_CONTEXT("in steps of " << step) {
      BOOST_TEST(split(stream, step, limits) == expected, boost::test_tools::per_element());
    }
  }
}

BOOST_AUTO_TEST_CASE(xml_and_code_telegrams_mix) {
  const std::string tricky = edit(fixture("vzse40"), "点検", "<![CDATA[</Report>]]><!-- </Report> -->9999=");
  check_split(fixture("vxse45") + fixture("code-37") + "\x03\x01VZSE40 RJTD 010305\n" + tricky + "\n" +
                  fixture("code-47") + fixture("vxse53") + "\n<!-- end -->\n",
              {"VXSE45", "VXSE44", "VZSE40", "VXSE43", "VXSE53"});
}

BOOST_AUTO_TEST_CASE(a_telegram_comes_out_as_soon_as_it_ends) {
  for (const std::string& whole : {fixture("vxse45"), edit(fixture("code-37"), "=\n", "=")}) {
    Splitter splitter;
    splitter.feed(whole.substr(0, whole.size() - 1));
    BOOST_CHECK(!splitter.next());
    splitter.feed(whole.substr(whole.size() - 1));
    BOOST_TEST(splitter.next().value().bytes == whole);
  }
}

BOOST_AUTO_TEST_CASE(a_broken_telegram_does_not_take_the_next_with_it) {
  const std::string xml = fixture("vxse45");
  const std::string code = fixture("code-37");
  check_split(xml.substr(0, xml.find("<Intensity>") + 4) + xml, {"xml.truncated", "VXSE45"});
  check_split(code.substr(0, code.find("EBI")) + code, {"code.truncated", "VXSE44"});
  check_split(code.substr(0, code.find("EBI")) + xml, {"code.truncated", "VXSE45"});
  check_split("<html><body>503</body></html>\n" + code + "{\"error\":1}\n" + xml,
              {"input.html", "VXSE44", "input.json", "VXSE45"});
}

BOOST_AUTO_TEST_CASE(an_oversized_telegram_is_refused_once) {
  const std::string large = with(fixture("vzse40"), "Body", "<Text>" + std::string(50'000, 'x') + "</Text>");
  check_split(large + fixture("code-37"), {"limit.bytes", "VXSE44"}, {.max_bytes = 5000});
}

BOOST_AUTO_TEST_CASE(what_cannot_be_cut_comes_out_whole) {
  check_split("", {"input.empty"});
  check_split(gzip(fixture("vxse45")), {"VXSE45"});
  check_split(encode(fixture("code-37"), "UTF-16"), {"VXSE44"});
}

BOOST_AUTO_TEST_SUITE_END()
