// Tests the library inside another program: threads, locales and a Xerces of its own.
#include <denbun/bindings.hpp>
#include <locale>
#include <thread>
#include <xercesc/util/PlatformUtils.hpp>

#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(host_suite)

BOOST_AUTO_TEST_CASE(a_host_may_start_and_stop_xerces_itself) {
  for (int round = 0; round < 3; ++round) {
    xercesc::XMLPlatformUtils::Initialize();
    if (round > 0) BOOST_CHECK(parse(fixture("vxse45"), {.forces_xerces = true}).ok());
    xercesc::XMLPlatformUtils::Terminate();
    if (round > 0) BOOST_CHECK(parse(fixture("vxse53"), {.forces_xerces = true}).ok());
  }
}

/// A failure here is a crash, or a report from the sanitizer.
const struct ChecksAtExit {
  std::string xml = fixture("vxse45");
  ~ChecksAtExit() {
    if (!check(xml).ok() || !check(xml, {.forces_xerces = true}).ok()) std::_Exit(1);
  }
} checks_at_exit;

struct CommaNumbers : std::numpunct<char> {
  [[nodiscard]] char do_decimal_point() const override { return ','; }
  [[nodiscard]] char do_thousands_sep() const override { return '.'; }
  [[nodiscard]] std::string do_grouping() const override { return "\1"; }
};

BOOST_AUTO_TEST_CASE(the_global_locale_changes_nothing) {
  const std::string xml = with(fixture("vxse61"), "OriginTime", "2030-05-01T12:00:09.5+09:00");
  const std::string expected = to_json(telegram(xml));
  const std::locale before =
      std::locale::global(std::locale(std::locale::classic(), new CommaNumbers));
  const Result result = check(xml);
  const std::string found = to_json(result.telegram.value());
  std::locale::global(before);
  BOOST_TEST(found == expected);
  BOOST_CHECK(contains(found, "12:00:09.500+09:00"));
}

BOOST_AUTO_TEST_CASE(nor_does_it_change_what_the_bindings_write) {
  for (const std::string& xml :
       {fixture("vxse60"), fixture("vxse62"),
        with(fixture("vxse61"), "OriginTime", "2030-05-01T12:00:19.5+09:00")}) {
    bindings::Document document = bindings::bind(xml).document.value();
    document.source.clear();
    const std::locale before =
        std::locale::global(std::locale(std::locale::classic(), new CommaNumbers));
    const std::string found = serialize(document);
    std::locale::global(before);
    BOOST_TEST(found == serialize(document));
  }
}

BOOST_AUTO_TEST_CASE(eight_threads_read_what_one_does) {
  Strings inputs = {fixture("code-47"), "<Report", gzip(fixture("vtse41"))};
  for (const std::string& name : fixture_names()) {
    const std::string xml = fixture(name);
    inputs.insert(
        inputs.end(),
        {xml, with(xml, "Status", "RRA"), with(without(xml, "Serial"), "Status", "CCA"),
         edit(xml, "</Body>", "<Extra xmlns='urn:" + name + "'/></Body>"), without(xml, "Serial")});
  }
  const auto read_all = [&] {
    std::string all;
    for (const std::string& input : inputs) {
      const Result result = check(input);
      all += ids(result.diagnostics) + ids(validate(input).diagnostics) +
             (result.telegram ? to_json(*result.telegram) : "");
    }
    return all;
  };
  Strings results(8);
  {
    std::vector<std::jthread> threads;
    for (std::string& result : results) threads.emplace_back([&] { result = read_all(); });
  }
  const std::string expected = read_all();
  for (const std::string& result : results) BOOST_CHECK(result == expected);
}

BOOST_AUTO_TEST_SUITE_END()
