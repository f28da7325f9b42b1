// Tests that the examples and the manual's samples do what the manual says.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(examples_suite)

BOOST_AUTO_TEST_CASE(the_examples_do_what_the_docs_say) {
  BOOST_TEST(shell("example_validate <examples/eew.xml").status == 0);
  const Run invalid = shell("sed 's/Serial>/Cereal>/g' examples/eew.xml | example_validate");
  BOOST_TEST(invalid.status == 1);
  BOOST_TEST(contains(invalid.err, "[schema.unknown-element]"));
  BOOST_TEST(shell("example_read <examples/eew.xml").out ==
             "DRILL OR TEST\n静岡県中部\n静岡県西部\n静岡県伊豆 (PLUM)\n");
  BOOST_TEST(shell("example_bindings <examples/eew.xml").out == "駿河湾\n");
  BOOST_TEST(
      shell("cat examples/eew.xml $F/code-37.txt $F/vxse45-cancel.xml | example_alert").out ==
      "regions_warned: 静岡県中部 静岡県西部 静岡県伊豆\nforecast_intensity_raised: 6+ 静岡県中部\n"
      "region_intensity_raised: 6+ 静岡県中部\nregion_intensity_raised: 5+ "
      "静岡県伊豆\nregion_intensity_raised: "
      "5+ 静岡県西部\n"
      "cancelled: 山梨県中・西部 静岡県伊豆 静岡県中部 静岡県西部\n");
}

BOOST_AUTO_TEST_CASE(the_c_example_prints_what_the_command_does) {
  const Run run = shell("example_c 愛知県 <$F/vtse41.xml");
  BOOST_TEST(run.status == 0);
  BOOST_TEST(
      lines_of(run.out) ==
      (Strings{
          lines_of(shell("denbun track --changes --place 愛知県 $F/vtse41.xml").out).at(0),
          '[' + lines_of(shell("denbun situation --json --place 愛知県 $F/vtse41.xml").out).at(0) +
              ']'}));
}

std::vector<Path> manual() {
  std::vector<Path> pages = files_in(source("docs"), ".md");
  for (const char* name : {"README.md", "README.ja.md", "CONTRIBUTING.md", "CHANGELOG.md"})
    pages.push_back(source(name));
  return pages;
}

/// The manual's fenced blocks of one language. tests/slow/tutorial runs those of the tutorial.
Strings blocks_of(const std::string& language) {
  const std::string opening = "```" + language + '\n';
  Strings blocks;
  for (const Path& path : manual()) {
    if (path.filename() == "tutorial.md") continue;
    const std::string page = read_file(path);
    for (std::size_t start = page.find(opening); start != std::string::npos;
         start = page.find(opening, start)) {
      start += opening.size();
      blocks.push_back(page.substr(start, page.find("```", start) - start));
    }
  }
  return blocks;
}

BOOST_AUTO_TEST_CASE(the_code_samples_are_the_examples) {
  const Strings samples = blocks_of("cpp");
  const std::set<std::string> examples = {read_file(source("examples/validate/validate.cpp")),
                                          read_file(source("examples/read/read.cpp")),
                                          read_file(source("examples/alert/alert.cpp")),
                                          read_file(source("examples/bindings/bindings.cpp"))};
  BOOST_CHECK(std::set(samples.begin(), samples.end()) == examples);
}

BOOST_AUTO_TEST_CASE(the_readmes_show_real_output) {
  const std::string situation = "denbun situation --drills --place ";
  BOOST_TEST(blocks_of("text") == (Strings{shell(situation + "Yaizu --lang en examples/*.xml").out,
                                           shell(situation + "焼津市 examples/*.xml").out}));
}

BOOST_AUTO_TEST_CASE(the_readmes_maps_are_fresh) {
  for (const std::string language : {"en", "ja"}) {
    const std::string command = "denbun map --lang " + language + " examples/*.xml";
    BOOST_CHECK_MESSAGE(shell(command).out == read_file(source("docs/map-" + language + ".svg")),
                        "run " << command);
  }
}

BOOST_AUTO_TEST_CASE(the_page_of_rules_is_fresh) {
  BOOST_CHECK_MESSAGE(
      shell("scripts/document-rules /dev/stdout").out == read_file(source("docs/rules.md")),
      "run scripts/document-rules");
}

BOOST_AUTO_TEST_SUITE_END()
