// Tests that the fast validator agrees with Xerces on random mutants.
#include "support/both_paths.hpp"
#include "support/mutants.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(accept_differential_suite)

std::string with_bytes_changed(std::string xml, std::mt19937& random) {
  static const Strings pieces = {
      "",  "<", ">", "&",  "/",    "\"",   "'",  " ",    "\r",     "\n",    "\t",     ":",
      "=", "-", "0", "9",  ".",    "]]>",  "é",  "𠮷",   "\xE3",   "\x80",  "\u2028", "&amp;",
      "+", "T", "Z", "\b", "&#9;", "<a/>", "　", "\x7F", "\uFFFE", "&#32;", "<!---->"};
  // Half of them at the edge of a tag or a value, where chance would seldom go.
  std::size_t at = random() % xml.size();
  if (random() % 2 == 0)
    at = std::min(xml.find_first_of("<>\"", at), xml.size() - 1) + random() % 2;
  return xml.replace(at, random() % 3, pieces[random() % pieces.size()]);
}

BOOST_AUTO_TEST_CASE(every_telegram_is_accepted_as_xerces_reads_it) {
  for (const Path& path : material()) {
    const std::string xml = read_file(path);
    Strings faults;
    for (const Diagnostic& one : Schemas::on_xerces().validate(xml).diagnostics)
      faults.push_back(one.id);
    BOOST_TEST_CONTEXT(path) {
      BOOST_TEST(is_accepted(xml, {.strict = true}) == faults.empty());
      BOOST_TEST(is_accepted(xml) ==
                 (std::ranges::count(faults, "schema.order") == std::ssize(faults)));
      BOOST_TEST(disagreement(xml) == "");
    }
  }
}

BOOST_AUTO_TEST_CASE(the_paths_agree_on_seeded_mutants) {
  std::vector<Path> paths = files_in(source("tests/fixtures"));
  std::ranges::copy_if(material(), std::back_inserter(paths),
                       [](const Path& path) { return file_size(path) < 12'000; });
  std::mt19937 random(2026);
  std::map<std::pair<bool, bool>, int> counts;
  for (int round = 0; round < 6000; ++round) {
    const Path& path = paths[random() % paths.size()];
    const bool is_of_structure = round % 2 == 0;
    const std::string mutant = is_of_structure ? mutate(read_file(path), random)
                                               : with_bytes_changed(read_file(path), random);
    const bool is_taken = is_accepted(mutant);
    ++counts[{is_of_structure, is_taken}];
    // What is not taken goes to Xerces on both paths, so a share of those is enough.
    if (is_taken || round % 10 < 2)
      BOOST_TEST_CONTEXT(path << ", round " << round) BOOST_TEST(disagreement(mutant) == "");
  }
  BOOST_TEST(counts.size() == 4);
  BOOST_TEST(std::ranges::all_of(counts, [](const auto& kind) { return kind.second > 300; }));
}

BOOST_AUTO_TEST_SUITE_END()
