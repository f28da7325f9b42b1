// Tests the gate on the telegrams that JMA issued, and the fast validator on JMA's own schemas.
#include "support/both_paths.hpp"
#include "support/mutants.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(gate_suite)

BOOST_AUTO_TEST_CASE(every_issued_telegram_passes_as_issued) {
  const Schemas jmas(reference("jma/xsd"));
  for (const Path& path : reference_telegrams()) {
    BOOST_TEST_CONTEXT(path) {
      BOOST_TEST(validate_as_issued(read_file(path)).verdict == Verdict::valid);
      BOOST_TEST(jmas.validate_as_issued(read_file(path)).verdict == Verdict::valid);
    }
  }
}

BOOST_AUTO_TEST_CASE(the_validators_agree_on_every_weather_sample) {
  const Schemas jmas(reference("jma/xsd"));
  const std::vector<Path> paths = files_in(reference("jma/samples-weather"));
  std::size_t accepted = 0;
  for (const Path& path : paths) {
    BOOST_TEST_CONTEXT(path) BOOST_TEST(disagreement_under(jmas, read_file(path)) == "");
    if (is_accepted(read_file(path), {}, jmas)) {
      ++accepted;
    } else {
      BOOST_TEST_MESSAGE("left to Xerces: " << path);
    }
  }
  BOOST_TEST(accepted * 10 >= paths.size() * 9);
}

BOOST_AUTO_TEST_CASE(the_validators_agree_on_mutants_with_jmas_schemas) {
  const Schemas jmas(reference("jma/xsd"));
  std::vector<Path> paths = files_in(reference("jma/samples-weather"));
  std::ranges::copy(reference_telegrams(), std::back_inserter(paths));
  std::erase_if(paths, [](const Path& path) { return file_size(path) > 12'000; });
  std::mt19937 random(2028);
  int accepted = 0;
  for (int round = 0; round < 4000; ++round) {
    const Path path = pick_from(paths, random);
    const std::string mutant = mutate(read_file(path), random);
    // What is not taken goes to Xerces on both paths.
    if (!is_accepted(mutant, {}, jmas)) continue;
    ++accepted;
    BOOST_TEST_CONTEXT(path << ", round " << round)
    BOOST_TEST(disagreement_under(jmas, mutant) == "");
  }
  BOOST_TEST(accepted > 500);
}

BOOST_AUTO_TEST_SUITE_END()
