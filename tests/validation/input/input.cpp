// Tests the encodings, wrappings and foreign inputs that the reader meets.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(input_suite)

std::string clean() { return read_file(source("tests/fixtures/vxse45.xml")); }
std::string undeclared() { return clean().substr(clean().find('\n') + 1); }
std::string declaring(const char* encoding) { return edit(clean(), "UTF-8", encoding); }

BOOST_AUTO_TEST_CASE(files_as_people_have_them_give_the_clean_result) {
  const std::map<std::string, std::string> forms = {
      {"gzip", gzip(clean())},
      {"two gzip members", gzip(clean().substr(0, 500)) + gzip(clean().substr(500))},
      {"no declaration", undeclared()},
      {"BOM", "\xEF\xBB\xBF" + clean()},
      {"UTF-16", encode(declaring("UTF-16"), "UTF-16")},
      {"UTF-16 that declares UTF-8", encode(clean(), "UTF-16")},
      {"UTF-16BE with no BOM", encode(declaring("UTF-16BE"), "UTF-16BE")},
      {"Shift_JIS", encode(declaring("Shift_JIS"), "CP932")},
      {"EUC-JP", encode(declaring("EUC-JP"), "EUC-JP")},
      {"heading", "VXSE45 RJTD 010300\r\n" + clean()},
      {"wire framing", "\x01\nVXSE45 RJTD 010300 CCA\n\x02" + clean() + "\x03"},
      {"blank line", "\n" + clean()},
      {"browser",
       "This XML file does not appear to have any style information associated with it. The "
       "document tree is shown "
       "below.\n" +
           undeclared()},
      {"prefixes", edit_all(clean(), "jmx_eb", "e")},
      {"flat", fixture("vxse45")},
      {"CRLF", edit_all(clean(), "\n", "\r\n")}};
  for (const auto& [name, bytes] : forms) {
    BOOST_TEST_CONTEXT(name) {
      BOOST_TEST(to_json(telegram(bytes)) == to_json(telegram(clean())));
      const bool is_xml =
          !std::set<std::string>{"heading", "wire framing", "blank line", "browser"}.contains(name);
      BOOST_TEST((validate(bytes).verdict == Verdict::valid) == is_xml);
      BOOST_TEST(parse(bytes, {.strict = true}).ok() == is_xml);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_wrong_or_missing_declaration_is_read_and_named) {
  for (const auto& [bytes, cause] :
       std::map<std::string, std::string>{{encode(undeclared(), "CP932"), "Shift_JIS"},
                                          {encode(clean(), "CP932"), "Shift_JIS"},
                                          {encode(clean(), "EUC-JP"), "EUC-JP"},
                                          {encode(declaring("Shift_JIS"), "EUC-JP"), "EUC-JP"},
                                          {encode(declaring("EUC-JP"), "CP932"), "Shift_JIS"},
                                          {declaring("Shift_JIS"), "UTF-8"}}) {
    BOOST_TEST(to_json(telegram(bytes, "input.encoding")) == to_json(telegram(clean())));
    BOOST_TEST(contains(validate(bytes).diagnostics.at(0).message, cause));
    BOOST_TEST(validate(bytes).verdict == Verdict::invalid);
  }
}

BOOST_AUTO_TEST_CASE(lines_count_from_the_top_of_the_file) {
  const Diagnostic bad =
      parse("\nVXSE45 RJTD 010300\n" + with(clean(), "DateTime", "x")).diagnostics.at(0);
  BOOST_TEST(bad.line == 8);
  BOOST_TEST(bad.column == 5);
  const Diagnostic damaged = parse(edit(clean(), "静岡県伊豆", "\xFF")).diagnostics.at(0);
  BOOST_TEST(damaged.id == "input.encoding");
  BOOST_TEST(damaged.line == lines_of(clean().substr(0, clean().find("静岡県伊豆"))).size());
}

BOOST_AUTO_TEST_CASE(what_is_no_telegram_is_named) {
  const std::map<std::string, std::string> others = {
      {"", "input.empty"},
      {" \n", "input.empty"},
      {"<?xml version='1.0'?><feed xmlns='http://www.w3.org/2005/Atom'/>", "input.atom-feed"},
      {"<!DOCTYPE html><title>404</title>", "input.html"},
      {"<HTML><body>503</body></HTML>", "input.html"},
      {R"({"error":"<Report>"})", "input.json"},
      {"<svg/>", "input.other-xml"},
      {"hello", "input.unrecognised"},
      {"PK\x03\x04", "input.archive"},
      {gzip(clean()).substr(0, 200), "input.gzip"},
      {"<Report/>", "schema.root"},
      {edit(clean(), "<Status>", "<Status>&"), "xml.malformed"},
      {declaring("KLINGON").substr(0, 100), "input.encoding"}};
  for (const auto& [bytes, id] : others) {
    BOOST_TEST(ids(parse(bytes).diagnostics) == id);
    BOOST_CHECK(!parse(bytes).telegram);
  }
}

BOOST_AUTO_TEST_CASE(a_file_cut_off_anywhere_says_so) {
  const std::string whole = clean();
  for (std::size_t size = 1; size < whole.rfind('>'); size += 7) {
    BOOST_TEST_INFO(size);
    BOOST_TEST(ids(parse(whole.substr(0, size)).diagnostics) == "xml.truncated");
  }
}

BOOST_AUTO_TEST_SUITE_END()
