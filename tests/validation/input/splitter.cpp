// Tests that the splitter gives the same telegrams however a stream is cut into chunks.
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
      const Result result = parse(*piece, {.limits = limits});
      found.emplace_back(result.ok() ? to_string(result.telegram.value().header.type)
                                     : result.diagnostics.at(0).id);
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

void check_split(const std::string& stream, const Strings& expected, const Limits& limits = {},
                 std::size_t least_step = 1) {
  for (const std::size_t step : {1U, 7U, 1000U, 1'000'000U}) {
    if (step < least_step) continue;
    BOOST_TEST_CONTEXT("in steps of " << step) {
      BOOST_TEST(split(stream, step, limits) == expected, boost::test_tools::per_element());
    }
  }
}

BOOST_AUTO_TEST_CASE(xml_and_code_telegrams_mix) {
  const std::string tricky =
      edit(fixture("vzse40"), "点検", "<![CDATA[</Report>]]><!-- </Report> -->9999=");
  check_split(fixture("vxse45") + fixture("code-37") + "\x03\x01VZSE40 RJTD 010305\n" + tricky +
                  "\n" + fixture("code-47") + fixture("vxse53") + "\n<!-- end -->\n",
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

/// The digests of the sound telegrams in a stream that stays open. A deadline is met by ending it.
std::vector<std::uint64_t> sound_in(const std::string& stream, std::size_t step) {
  Splitter splitter;
  std::vector<std::uint64_t> digests;
  const auto drain = [&] {
    while (const std::optional<Piece> piece = splitter.next()) {
      const Result result = parse(*piece);
      if (result.ok()) digests.push_back(result.telegram.value().header.digest);
    }
  };
  for (std::size_t start = 0; start < stream.size(); start += step) {
    splitter.feed(stream.substr(start, step));
    drain();
  }
  if (splitter.deadline()) splitter.finish();
  drain();
  return digests;
}

BOOST_AUTO_TEST_CASE(
    whatever_is_cut_at_any_byte_the_next_comes_out_whole_at_once_or_at_a_deadline) {
  const std::string xml = edit(fixture("vzse40"), "点検", "<![CDATA[点検]]>");
  const std::string code = edit(fixture("code-37"), "=\n", "=");
  const auto forms_of = [&](const std::string& text) {
    return Strings{text, code, gzip(text), encode(text, "UTF-16"), encode(code, "UTF-16BE")};
  };
  const Strings forms = forms_of(xml);
  // With CDATA in the same place, the two would be valid as one.
  const Strings nexts = forms_of(fixture("vzse40"));
  std::mt19937 random(9);
  for (const std::string& first : forms) {
    for (std::size_t size = 0; size <= first.size(); ++size) {
      const std::string& next = nexts[random() % (size % 2 == 0 ? 4 : 3)];
      const auto digests =
          sound_in(first.substr(0, size) + next, random() % 2 == 0 ? 1 + random() % 9 : 100'000);
      BOOST_TEST_CONTEXT("form " << &first - forms.data() << " at " << size << ", then "
                                 << &next - nexts.data()) {
        BOOST_TEST_REQUIRE(!digests.empty());
        BOOST_TEST(digests.back() == telegram(next).header.digest);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(no_neighbour_costs_a_telegram) {
  const std::string xml = fixture("vxse45");
  for (const std::string& neighbour :
       Strings{"<HTML><BODY>503</BODY></HTML>", "alive <ok>\n", "<!-- a <Report> -->",
               "{\"error\":1}", "<!-- ", "37 03 00 3005", "\r\n", "a < b",
               "<?xml version='1.0'?><feed>", gzip("notes"), std::string(9, '\0')}) {
    for (const std::string& next : {xml, xml.substr(xml.find("<Report")), fixture("code-37"),
                                    gzip(xml), encode(xml, "UTF-16")}) {
      BOOST_TEST_INFO(neighbour << " beside " << next.substr(0, 8));
      BOOST_TEST(
          sound_in(std::string(next).append(neighbour).append(next).append(next), 50).size() == 3U);
    }
  }
  check_split(edit(fixture("vzse40"), "点検", fixture("code-37")), {"VZSE40"}, {}, 1'000'000);
}

BOOST_AUTO_TEST_CASE(a_failed_checksum_marks_its_telegram) {
  std::string member = gzip(fixture("vxse45"));
  member[member.size() - 6] ^= 1;
  check_split(member + fixture("code-37"), {"input.gzip", "VXSE44"}, {}, 1'000'000);
  Splitter splitter;
  splitter.feed(member);
  const Piece piece = splitter.next().value();
  BOOST_TEST(piece.failed_checksum);
  BOOST_TEST(piece.bytes == fixture("vxse45"));
  BOOST_TEST(parse(piece.bytes, {.failed_checksum = true}).telegram.value().damage.at(0).id ==
             "input.gzip");
  BOOST_TEST(parse(member).telegram.value().damage.at(0).id == "input.gzip");
}

BOOST_AUTO_TEST_CASE(parts_are_announced_and_joined) {
  const std::string whole = fixture("code-37");
  const std::string first = edit(edit(whole, "C11", "C20"), "440 S5+5+ 120014 19", "");
  const std::string source = whole.substr(0, whole.find("411 S"));
  for (const std::string& opening : {source, whole.substr(0, whole.find('\n') + 1)}) {
    const std::string second = opening + "440 S5+5+ 120014 19 9999=";
    check_split(std::string(first).append(second).append(second),
                {"code.multi-part", "VXSE44", "VXSE44"});
    BOOST_TEST(json_of(first + second)["body"] == json_of(whole)["body"]);
    check_split(edit(first, "C20", "C30") + second, {"code.multi-part", "code.multi-part"});
  }
  BOOST_TEST(body<Eew>(first, "code.multi-part").regions.size() == 3U);
}

BOOST_AUTO_TEST_CASE(an_oversized_telegram_is_refused_once) {
  const std::string large =
      with(fixture("vzse40"), "Body", "<Text>" + std::string(50'000, 'x') + "</Text>");
  check_split(large + fixture("code-37"), {"limit.bytes", "VXSE44"}, {.max_bytes = 5000});
}

BOOST_AUTO_TEST_CASE(one_telegram_in_any_form_comes_out_whole) {
  check_split("", {"input.empty"});
  check_split(gzip(fixture("vxse45")), {"VXSE45"});
  check_split(encode(fixture("code-37"), "UTF-16"), {"VXSE44"});
}

BOOST_AUTO_TEST_CASE(a_move_takes_the_stream_and_leaves_an_empty_splitter) {
  const std::string xml = fixture("vxse45");
  Splitter first;
  first.feed(xml.substr(0, 100));
  Splitter second = std::move(first);
  second.feed(xml.substr(100));
  BOOST_TEST(second.next().value().bytes == xml);
  first.feed(xml);  // NOLINT(bugprone-use-after-move): the header allows it.
  BOOST_TEST(first.next().value().bytes == xml);
}

BOOST_AUTO_TEST_CASE(parse_and_check_take_the_checksum_from_a_piece) {
  const Piece piece{fixture("vxse45"), 1, true};
  BOOST_TEST(ids(parse(piece).diagnostics) == "input.gzip");
  BOOST_TEST(ids(check(piece).diagnostics) == "input.gzip");
}

BOOST_AUTO_TEST_SUITE_END()
