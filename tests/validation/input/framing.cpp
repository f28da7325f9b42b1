// Valid XML stays whole, what it quotes stays inside it, and a telegram after cut-off XML still
// comes out.

#include <thread>

#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(framing_suite)

using namespace std::chrono_literals;

std::string real_code() { return edit(fixture("code-37"), "=\n", "="); }
/// Without its comment, so that it can stand in one.
std::string quotable(const std::string& name) {
  std::string xml = fixture(name);
  const std::size_t comment = xml.find("<!--");
  return xml.erase(comment, xml.find("<Report") - comment);
}

std::string as_drill(const std::string& xml) { return with(xml, "Status", "訓練"); }

Strings take_all(Splitter& splitter) {
  Strings pieces;
  while (const std::optional<Piece> piece = splitter.next()) pieces.push_back(piece->bytes);
  return pieces;
}

Strings pieces_of(const std::string& stream, std::size_t step,
                  Framing framing = Framing::forgiving) {
  Splitter splitter({}, framing);
  Strings pieces;
  for (std::size_t start = 0; start < stream.size(); start += step) {
    splitter.feed(stream.substr(start, step));
    for (const std::string& piece : take_all(splitter)) pieces.push_back(piece);
  }
  splitter.finish();
  for (const std::string& piece : take_all(splitter)) pieces.push_back(piece);
  return pieces;
}

/// `xml` with a quotation in each place where valid XML can have one.
std::map<std::string, std::string> quoting(const std::string& xml) {
  const std::string code = real_code();
  const std::string warning = quotable("vtse41");
  const std::string root = warning.substr(warning.find("<Report"));
  const auto in_headline = [&](const std::string& text) { return with(xml, "Text", text); };
  const auto in_body = [&](const std::string& markup) {
    return edit(xml, "<Earthquake>", markup + "<Earthquake>");
  };
  const auto in_prolog = [&](const std::string& markup) {
    return edit(xml, "<Report", markup + "<Report");
  };
  return {{"code in a text", in_headline("\n" + code + "\n")},
          {"code in a reply", in_headline("> " + code + "\n> 以上")},
          {"two codes", in_headline(code + "\n" + code)},
          {"code in a long text", in_headline(code + std::string(9000, 'x'))},
          {"code before a comment", in_headline(code + "<!-- c -->")},
          {"a header alone", in_headline("37 03 00 300501120010 C11 ->")},
          {"code in an attribute", edit(xml, "description=\"", "description=\"> " + code)},
          {"code in CDATA", in_headline("<![CDATA[" + code + "]]>")},
          {"XML in CDATA", in_headline("<![CDATA[" + warning + "]]>")},
          {"XML with CDATA in CDATA",
           in_headline("<![CDATA[" + edit(warning, "<Text>", "<Text><![CDATA[") + "]]>")},
          {"code in a comment", in_body("<!-- " + code + " -->")},
          {"XML in a comment", in_body("<!--" + warning + "-->")},
          {"a comment that ends in an opener", in_body("<!-- <?xml version='1.0'?> <!-->")},
          {"XML in an instruction", in_body("<?note " + root + "?>")},
          {"a declaration in an instruction", in_body("<?x <?xml version='1.0'?>")},
          {"XML in the prolog", in_prolog("<!--" + warning + "-->")},
          {"code in the prolog", in_prolog("<?note " + code + "?>")},
          {"a root in an extension",
           edit(xml, "</Body>", "<x:Quote xmlns:x='urn:x'>" + root + code + "</x:Quote></Body>")},
          {"a prefix that is not ASCII",
           edit(edit(in_headline(code), "<Report ",
                     "<電:Report xmlns:電='http://xml.kishou.go.jp/jmaxml1/' "),
                "</Report>", "</電:Report>")}};
}

BOOST_AUTO_TEST_CASE(what_xml_quotes_stays_inside_it) {
  for (const std::string& plain : {fixture("vxse53"), as_drill(fixture("vxse53"))}) {
    for (const auto& [name, xml] : quoting(plain)) {
      BOOST_TEST_CONTEXT(name) {
        // The body has no wildcard here.
        const bool has_extension = name == "a root in an extension";
        BOOST_CHECK(has_extension || validate(xml).verdict == Verdict::valid);
        for (const std::size_t step : {1U, 13U, 1'000'000U})
          BOOST_CHECK(pieces_of(xml + xml, step) == Strings(2, xml));
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(damage_elsewhere_in_a_drill_frees_no_quotation) {
  for (const auto& [name, xml] : quoting(as_drill(fixture("vxse53")))) {
    // Damaged, it is just what a cut inside CDATA gives.
    if (name == "XML with CDATA in CDATA") continue;
    BOOST_TEST_CONTEXT(name) {
      for (const std::string& broken :
           {edit(xml, "<Serial>", "<Serial"), xml.substr(0, xml.rfind("</Body>") + 3)})
        BOOST_CHECK(pieces_of(broken, 100) == Strings{broken});
    }
  }
  const std::string reply = quoting(as_drill(fixture("vxse53"))).at("code in a reply");
  const std::string cut_in_its_prose = reply.substr(0, reply.find("以上") + 6);
  BOOST_TEST(pieces_of(cut_in_its_prose, 100).size() == 1U);
}

/// How long the splitter holds `next` back behind `cut`; zero if it gives it at once.
std::chrono::milliseconds wait_behind(const std::string& cut, const std::string& next) {
  Splitter splitter;
  const auto before = Splitter::Clock::now();
  splitter.feed(cut + next);
  const Strings pieces = take_all(splitter);
  BOOST_CHECK(splitter.deadline() || (!pieces.empty() && pieces.back().ends_with(next)));
  return std::chrono::floor<std::chrono::seconds>(splitter.deadline().value_or(before) - before);
}

BOOST_AUTO_TEST_CASE(a_telegram_waits_only_where_it_could_be_a_quotation) {
  struct Case {
    std::string cut_after;
    std::string next;
    std::chrono::seconds real;
    std::chrono::seconds drill;
  };
  const std::string xml = quotable("vxse45");
  const std::vector<Case> cases = {{"<Text>", xml, 0s, 0s},
                                   {"description=\"", xml, 0s, 0s},
                                   {"<Tex", real_code(), 0s, 0s},
                                   {"<Text>", "\x02" + real_code(), 0s, 0s},
                                   {"</Headline>", real_code(), 0s, 1s},
                                   {"<OriginTime>", real_code(), 0s, 1s},
                                   {"<Text>", xml.substr(xml.find("<Report")), 0s, 1s},
                                   {"<Text>", real_code(), 1s, 5s},
                                   {"description=\"", real_code(), 1s, 5s},
                                   {"<!--", xml, 1s, 5s}};
  const std::string real =
      edit(with(quotable("vxse53"), "Text", "x"), "<Earthquake>", "<!-- --><Earthquake>");
  for (const Case& each : cases) {
    BOOST_TEST_CONTEXT(each.cut_after << " then " << each.next.substr(0, 9)) {
      const std::size_t size = real.find(each.cut_after) + each.cut_after.size();
      const std::string next = each.next[0] == '\x02' ? each.next.substr(1) : each.next;
      const std::string framing = each.next.substr(0, each.next.size() - next.size());
      BOOST_CHECK(wait_behind(real.substr(0, size) + framing, next) == each.real);
      BOOST_CHECK(wait_behind(as_drill(real).substr(0, size) + framing, next) == each.drill);
    }
  }
}

BOOST_AUTO_TEST_CASE(at_the_deadline_it_comes_out_whatever_has_come_since) {
  const std::string xml = fixture("vxse53");
  Splitter splitter;
  splitter.feed(xml.substr(0, xml.find("<Text>") + 6) + real_code());
  BOOST_TEST(take_all(splitter).empty());
  const Splitter::Clock::time_point deadline = splitter.deadline().value();
  splitter.feed("\n" + real_code());
  BOOST_TEST(!splitter.next());
  BOOST_TEST(splitter.deadline() == deadline);
  std::this_thread::sleep_until(deadline);
  BOOST_TEST(take_all(splitter).size() == 3U);
  BOOST_CHECK(!splitter.deadline());
}

BOOST_AUTO_TEST_CASE(a_later_telegram_does_not_close_what_a_cut_left_open) {
  const std::string xml = fixture("vxse53");
  const std::string before_body = xml.substr(0, xml.find("<Earthquake>"));
  const std::string with_comment =
      edit(fixture("vxse45"), "<Earthquake>", "<!-- c --><Earthquake>");
  const std::string with_cdata = with(fixture("vxse45"), "Text", "<![CDATA[警戒]]>");
  BOOST_TEST(pieces_of(before_body + "<!-- cut" + with_comment, 50).back() == with_comment);
  BOOST_TEST(pieces_of(before_body + "<![CDATA[cut" + with_cdata, 50).back() == with_cdata);
  for (const std::string cut : {"<?x", "<?xm\n", "<?xml"})
    BOOST_TEST(pieces_of(std::string(cut).append(real_code()).append(xml), 1'000'000).at(1) ==
               real_code());
}

BOOST_AUTO_TEST_CASE(a_stream_of_nothing_but_cuts_gives_every_piece) {
  std::string stream;
  for (int count = 0; count < 20'000; ++count) stream += "<Report><![CDATA[" + real_code();
  BOOST_TEST(pieces_of(stream, stream.size()).size() == 40'000U);
}

BOOST_AUTO_TEST_CASE(exact_framing_keeps_what_validate_must_see) {
  const std::string xml = fixture("vxse53");
  for (const std::string& malformed :
       {" " + xml, '\0' + xml, "<!-- c -->" + xml, "<?note x?>" + xml, xml + "\v", xml + "\nx",
        xml + "\xE7", edit(xml, "1.0", "1.<0"), edit(xml, "version", std::string("version") + '\0'),
        xml + "<!-- a -- b -->", xml + "<!--", xml + "\xEF\xBB\xBF"}) {
    BOOST_CHECK(pieces_of(malformed, 1'000'000, Framing::exact) == Strings{malformed});
    BOOST_TEST(validate(malformed).verdict == Verdict::invalid);
    BOOST_TEST(!parse(malformed, {.strict = true}).ok());
    BOOST_CHECK(parse(malformed).telegram.value().has_body());
  }
  const std::string series = xml + "\r\n<!-- c -->\n" + xml + "\n\xEF\xBB\xBF" + xml +
                             "<?note x?>" + gzip(xml) + '\0' +
                             encode(edit(xml, "UTF-8", "UTF-16"), "UTF-16");
  for (const Framing framing : {Framing::forgiving, Framing::exact}) {
    const Strings pieces = pieces_of(series, 1'000'000, framing);
    BOOST_TEST(pieces.size() == 5U);
    for (const std::string& piece : pieces) BOOST_TEST(ids(validate(piece).diagnostics) == "");
  }
}

BOOST_AUTO_TEST_CASE(a_false_declaration_is_invalid_and_still_read) {
  const std::string xml = fixture("vxse53");
  const std::map<std::string, std::string> cases = {
      {edit(xml, "UTF-8", "UTF-99"), "input.encoding"},
      {edit(xml, "UTF-8", "utf-16"), "input.encoding"},
      {encode(edit(xml, "UTF-8", "UTF-16BE"), "UTF-16LE"), "input.encoding"},
      {encode(edit(xml, "UTF-8", "EUC-JP"), "UTF-16"), "input.encoding"},
      {edit(xml, "\"1.0\"", "\"1.0&#x;\""), "xml.malformed"},
      {edit(xml, "\"1.0\"", "\"1.\""), "xml.malformed"},
      {edit(xml, "UTF-8", "UTF-8 "), "xml.malformed"},
      {edit(xml, "?>", " standalone='perhaps'?>"), "xml.malformed"}};
  for (const auto& [bytes, id] : cases) {
    for (const std::string& form : {bytes, pieces_of(bytes, 7).at(0)}) {
      BOOST_TEST(ids(validate(form).diagnostics) == id);
      BOOST_TEST(ids(Schemas::on_xerces().validate(form).diagnostics) == id);
      BOOST_TEST(to_json(telegram(form, id)) == to_json(telegram(xml)));
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
