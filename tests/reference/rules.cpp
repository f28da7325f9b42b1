#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(rules_suite)

std::set<std::string> errors_in(const Path& path) {
  std::set<std::string> found;
  for (const Diagnostic& diagnostic : check(read_file(path)).diagnostics) {
    if (diagnostic.severity == Severity::error) found.insert(diagnostic.id);
  }
  return found;
}

BOOST_AUTO_TEST_CASE(no_issued_telegram_gets_an_error) {
  for (const Path& path : files_in(reference("jma/live")))
    BOOST_CHECK_MESSAGE(errors_in(path).empty(), path);
  for (const Path& path : files_in(reference("field/issued"))) {
    // This one was shortened by cutting coasts from its body that its headline still names.
    const bool lacks_coasts = path.filename() == "20240101071254_VTSE41.abridged.xml";
    BOOST_TEST(ids(check(read_file(path)).diagnostics) ==
               (lacks_coasts ? "value.contradiction" : ""));
  }
}

BOOST_AUTO_TEST_CASE(no_issued_code_telegram_gets_an_error) {
  for (const Path& path : files_in(reference("jma/code-telegrams/live"), ".txt"))
    BOOST_CHECK_MESSAGE(errors_in(path).empty(), path);
}

BOOST_AUTO_TEST_CASE(the_only_samples_with_errors_are_those_known_to_be_wrong) {
  const std::map<std::string, std::set<std::string>> wrong = {
      // Lines 593 and 596: cities with MaxInt 4 whose only station has Int 3.
      {"32-35_06_05_240613_VXSE53", {"intensity.maximum"}},
      {"32-35_06_05_100915_VXSE53", {"intensity.maximum"}},
      // Line 44: 09:00 on 4 January in Japan is given as 14 January in UTC.
      {"43-46_02_06_101202_VFVO52", {"eruption.utc"}}};
  for (const Path& path : reference_telegrams()) {
    const auto known = wrong.find(path.stem().string());
    BOOST_CHECK_MESSAGE(
        errors_in(path) == (known == wrong.end() ? std::set<std::string>{} : known->second), path);
  }
}

BOOST_AUTO_TEST_CASE(every_breach_of_the_field_notes_is_noticed) {
  for (const Path& path : files_in(reference("field/breaches")))
    BOOST_TEST(!check(read_file(path)).diagnostics.empty(), path);
}

/// The ids that a series of samples gives, without the one whose name begins with `lost`.
std::string series_ids(std::string_view series, std::string_view type,
                       std::string_view lost = "-") {
  SeriesChecker checker;
  std::vector<Diagnostic> all;
  for (const Path& path : files_in(reference("jma/samples"))) {
    const std::string name = path.stem().string();
    if (!name.starts_with(series) || !name.ends_with(type) || name.starts_with(lost)) continue;
    std::ranges::copy(checker.add(*parse(read_file(path)).telegram), std::back_inserter(all));
  }
  return ids(all);
}

BOOST_AUTO_TEST_CASE(a_lost_report_of_an_early_warning_is_noticed) {
  BOOST_TEST(series_ids("77_01_", "VXSE45") == "");
  BOOST_TEST(series_ids("77_01_", "VXSE45", "77_01_12") == "series.serial-skip");
}

BOOST_AUTO_TEST_CASE(a_lost_tsunami_warning_of_2011_is_noticed) {
  // The samples leave out the warnings between number 11 and the lifting, so these end before.
  BOOST_TEST(!contains(series_ids("32-39_11_0", "VTSE41"), "series.coast-kind"));
  BOOST_TEST(contains(series_ids("32-39_11_0", "VTSE41", "32-39_11_06"), "series.coast-kind"));
}

BOOST_AUTO_TEST_CASE(no_series_of_the_samples_has_an_error) {
  const Run run = shell("denbun check --series " + reference("jma/samples").string());
  for (const std::string& line : lines_of(run.err)) {
    if (contains(line, "[series.")) BOOST_TEST(contains(line, ": warning: "), line);
  }
  BOOST_TEST(contains(run.out, "205 telegrams"));
}

BOOST_AUTO_TEST_SUITE_END()
