#include "support/support.hpp"
#include "support/tracking.hpp"
#include "support/xml_tree.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(tracker_suite)

BOOST_AUTO_TEST_CASE(the_sample_series_end_the_same_in_any_order) {
  std::vector<Path> paths = reference_telegrams();
  std::ranges::copy(files_in(reference("jma/code-telegrams"), ".txt"), std::back_inserter(paths));
  std::vector<Telegram> series;
  series.reserve(paths.size());
  for (const Path& path : paths) series.push_back(parse(read_file(path)).telegram.value());
  check_order_is_irrelevant(series, at("12:00:00"), 20);
}

/// Each coast's level, by libxml2 and the manual's table of kinds.
std::map<std::string, std::string> levels_in(const std::string& bytes) {
  const std::map<std::string, std::string> levels = {
      {"52", "major_warning"}, {"53", "major_warning"}, {"51", "warning"}, {"62", "advisory"},
      {"71", "forecast"},      {"72", "forecast"},      {"73", "forecast"}};
  std::map<std::string, std::string> found;
  std::string coast;
  const XmlTree tree(bytes);
  for (const xmlNode* node : tree.elements()) {
    if (XmlTree::path(node).ends_with("/Forecast/Item/Area/Code")) coast = XmlTree::text(node);
    if (XmlTree::path(node).ends_with("/Category/Kind/Code") &&
        levels.contains(XmlTree::text(node)))
      found[coast] = levels.at(XmlTree::text(node));
  }
  return found;
}

BOOST_AUTO_TEST_CASE(the_situation_has_the_levels_of_the_newest_vtse41) {
  std::map<std::string, std::multimap<Time, Path>> sequences;
  for (const Path& path : reference_telegrams()) {
    const Header header = parse(read_file(path)).telegram.value().header;
    // A set of samples, such as 32-39_11_*_120615, is one sequence.
    const std::string name = path.filename().string();
    if (contains(name, "_VTSE") && contains(name, "-") && header.is_real())
      sequences[path.parent_path().string() + name.substr(0, 8) + header.event_ids.at(0)].emplace(
          header.sent_time, path);
  }
  std::set<std::string> years;
  for (const auto& [name, sequence] : sequences) {
    Tracker tracker;
    std::optional<std::map<std::string, std::string>> expected;
    for (const auto& [time, path] : sequence) {
      const Telegram read = parse(read_file(path)).telegram.value();
      if (read.header.type == TelegramType::tsunami_warning) expected = levels_in(read_file(path));
      tracker.add(read, time);
      std::map<std::string, std::string> found;
      for (const InForce& entry : tracker.situation(time).in_force)
        found[entry.area.code] = level_of(entry);
      BOOST_CHECK_MESSAGE(found == expected.value_or(found), path);
      if (expected) years.insert(to_jst_string(time).substr(0, 4));
    }
  }
  BOOST_TEST(years.contains("2010"));
  BOOST_TEST(years.contains("2011"));
  BOOST_TEST(years.contains("2015"));
}

BOOST_AUTO_TEST_SUITE_END()
