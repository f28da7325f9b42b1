#include <regex>

#include "support/leaves.hpp"
#include "support/support.hpp"
#include "support/xml_tree.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(nothing_lost_suite)

/// What the model leaves out; docs/telegrams.md has the same list.
bool is_left_out(const std::string& path, const Header& header) {
  static const std::regex always(
      // The names of code tables, and labels that only repeat the title or the list that they are
      // on.
      "/CodeDefine/|/@codeType$|Code/"
      "@type$|(Coordinate|Polygon|EarthquakeInfo|AshInfos|VolcanoInfo)/@type$"
      // Units that the model fixes.
      "|(Area/Distance|Sva|SvaPerPeriod|TsunamiHeight|PlumeDirection)/@unit$|/@PeriodUnit$"
      // Constants, and a second spelling of the same value.
      "|/Accuracy/(Epicenter|Depth|MagnitudeCalculation)$|/Magnitude/@condition$|/EventDateTimeUTC"
      // 不明 beside NaN, where the description tells more.
      "|/(Forecast|Estimation)/Item/MaxHeight/TsunamiHeight/@condition$");
  return std::regex_search(path, always) ||
         (header.is_cancellation() && path.starts_with("/Report/Body/") &&
          path != "/Report/Body/Text");
}

/// The texts and attributes of Head and Body.
std::vector<xmlNode*> values_of(const XmlTree& tree) {
  std::vector<xmlNode*> values;
  for (xmlNode* node : tree.elements()) {
    if (XmlTree::path(node).starts_with("/Report/Control")) continue;
    if (xmlFirstElementChild(node) == nullptr) values.push_back(node);
    for (xmlAttr* attribute = node->properties; attribute != nullptr; attribute = attribute->next)
      values.push_back(reinterpret_cast<xmlNode*>(attribute));
  }
  return values;
}

std::string trimmed(const std::string& text) {
  const std::size_t start = text.find_first_not_of(" \t\r\n");
  return start == std::string::npos
             ? ""
             : text.substr(start, text.find_last_not_of(" \t\r\n") + 1 - start);
}

/// Another value that the schemas allow in the same place.
std::string altered(const std::string& value) {
  static const std::map<std::string, std::string> enumerated = {
      {"内陸", "海域"}, {"海域", "内陸"}, {"yyyy-mm-ddThh:mm", "yyyy"}, {"NaN", "1"}};
  if (enumerated.contains(value)) return enumerated.at(value);
  if (parse_time(value)) return "1999-01-02T03:04:00Z";
  return value.find_first_not_of("-.0123456789") == std::string::npos ? (value == "2" ? "1" : "2")
                                                                      : "altered";
}

/// Whether the model is different when this value is.
bool matters(const XmlTree& tree, xmlNode* node, const Strings& before) {
  const std::string value = XmlTree::text(node);
  const bool is_datum = XmlTree::name(node) == "datum";
  if (!is_datum) xmlNodeSetContent(node, XmlTree::chars(altered(trimmed(value)).c_str()));
  const Result result =
      parse(is_datum ? edit_all(tree.bytes(), "datum=\"日本測地系\"", "") : tree.bytes());
  xmlNodeSetContent(node, XmlTree::chars(value.c_str()));
  // A figure that is altered to less than the headline gives is raised again, and the telegram is
  // marked.
  return result.ok() &&
         (!result.telegram->is_whole() || Leaves(result.telegram.value()).values != before);
}

/// What is not read has been reported, so only the other telegrams are held to this test.
bool is_read_in_full(const Result& result) {
  return result.ok() && result.telegram->has_body() && result.telegram->is_whole() &&
         !contains(ids(result.diagnostics), "value.not-read");
}

/// As the model would print it.
std::string normalised(const std::string& value) {
  const std::optional<Time> time = parse_time(value);
  return time ? to_utc_string(*time) : value;
}

// Every value must be in the model as written or, where the model holds only its meaning, must
// change the model when it is altered. Values that are short could match by chance, so one at each
// path of each type is altered regardless.
BOOST_AUTO_TEST_CASE(every_value_is_reachable_from_the_model) {
  std::set<std::string> altered_paths;
  std::size_t count = 0;
  for (const Path& file : material()) {
    const Result result = parse(read_file(file));
    if (!is_read_in_full(result)) continue;
    const Telegram& read = *result.telegram;
    const Strings leaves = Leaves(read).values;
    std::set<std::string> held;
    for (const std::string& leaf : leaves) held.insert(trimmed(leaf));

    const XmlTree tree(read_file(file));
    std::map<std::string, bool> left_out;
    for (xmlNode* node : values_of(tree)) {
      const std::string path = XmlTree::path(node);
      const std::string value = trimmed(XmlTree::text(node));
      if (!left_out.contains(path)) left_out[path] = is_left_out(path, read.header);
      if (value.empty() || left_out[path]) continue;
      ++count;
      const bool is_first = altered_paths.insert(read.header.control_title + path).second;
      if (!is_first && held.contains(normalised(value))) continue;
      BOOST_CHECK_MESSAGE(matters(tree, node, leaves), file.filename()
                                                           << ' ' << path << ' ' << value);
    }
  }
  BOOST_TEST_MESSAGE(count << " values at " << altered_paths.size() << " paths");
  BOOST_CHECK(count > 500U || std::getenv("DENBUN_TELEGRAMS") != nullptr);
}

BOOST_AUTO_TEST_SUITE_END()
