// Damages each fixture in many ways, and checks that no warning is lost in silence.
#include "support/damage.hpp"
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(damage_property_suite)

/// The level of each area, by code, that is under a warning or an advisory.
std::map<std::string, std::string> warned(const Tracker& tracker) {
  std::map<std::string, std::string> levels;
  for (const InForce& entry : tracker.situation(at("12:01:00")).in_force) {
    if (level_of(entry) != "forecast") levels[entry.area.code] = level_of(entry);
    for (const CodeName& municipality : entry.municipalities) levels[municipality.code] = "warned";
  }
  return levels;
}

void gather_values(const Json& json, const std::string& path, std::set<std::string>& values) {
  if (!json.is_structured() && !json.is_null()) values.insert(path + '=' + json.dump());
  if (!json.is_structured()) return;
  for (const auto& item : json.items()) {
    if (!item.key().starts_with('_'))
      gather_values(item.value(), json.is_array() ? path : path + '/' + item.key(), values);
  }
}

/// A value must be one that the sound telegram has at that key, one that the input spells out, or
/// "unknown".
void check_nothing_is_invented(const Telegram& read, const std::string& input,
                               const std::set<std::string>& sound) {
  std::set<std::string> values;
  gather_values(Json::parse(to_json(read)), "", values);
  for (const std::string& value : values) {
    const std::string text = value.substr(value.find('=') + 1);
    const std::string word = text.substr(1, text.size() - 2);
    const bool is_spelt =
        text[0] == '"' &&
        (contains(input, '>' + word + '<') || contains(input, '"' + word + '"')) && word != "0";
    BOOST_CHECK_MESSAGE(sound.contains(value) || is_spelt || word == "不明", value);
  }
}

struct Expectation {
  Telegram sound;
  std::map<std::string, std::string> levels;
  std::set<std::string> values;

  explicit Expectation(const std::string& bytes) : sound(telegram(bytes)) {
    Tracker tracker;
    tracker.add(sound, at("12:01:00"));
    levels = warned(tracker);
    gather_values(Json::parse(to_json(sound)), "", values);
    // A code warning names its source by the short name until the forecast behind it comes.
    if (contains(bytes, "NCPN"))
      values.insert({"/body/earthquake/hypocenter/code=\"9220\"",
                     "/body/earthquake/hypocenter/name=\"静岡県\""});
  }

  /// `hit` is the text of the damaged part: the places in it may be lost.
  void check_delivery(const Telegram& read, const std::string& hit) const {
    Tracker tracker;
    tracker.add(read, at("12:01:00"));
    const auto found = warned(tracker);
    for (const auto& [code, level] : levels)
      BOOST_CHECK_MESSAGE(contains(hit, code) || (found.contains(code) && found.at(code) == level),
                          code << " is lost");
  }

  void check_nothing_is_lowered(Telegram read) const {
    Tracker tracker;
    tracker.add(sound, at("12:01:00"));
    read.header.sent_time = sound.header.sent_time + std::chrono::seconds{1};
    for (const Alert& alert : tracker.add(std::move(read), at("12:01:00")).alerts) {
      BOOST_TEST_CONTEXT(to_string(alert.kind)) {
        BOOST_TEST(alert.kind != AlertKind::tsunami_lifted);
        BOOST_TEST(alert.kind != AlertKind::tsunami_lowered);
        BOOST_TEST(alert.kind != AlertKind::volcano_lowered);
        BOOST_TEST(alert.kind != AlertKind::cancelled);
      }
    }
    const auto found = warned(tracker);
    for (const auto& [code, level] : levels) {
      BOOST_TEST_CONTEXT(code << " is lowered") {
        BOOST_TEST_REQUIRE(found.contains(code));
        BOOST_TEST(found.at(code) == level);
      }
    }
  }
};

bool hits_identity(const std::string& path) {
  return std::set<std::string>{"/Report/Control", "/Report/Control/Title", "/Report/Control/Status",
                               "/Report/Head", "/Report/Head/InfoType"}
      .contains(path);
}

/// The whole entry of the place that was hit, where only the body names that place.
std::string places_hit(const std::string& xml, const Damaged& damaged) {
  const bool has_headline = contains(xml, "<Information") && !contains(xml, "<Tsunami>");
  if (!damaged.path.starts_with("/Report/Body") || damaged.way == "repeated" || has_headline)
    return "";
  if (damaged.path.ends_with("/Name") || damaged.path.ends_with("/Code")) return "";
  if (!damaged.path.ends_with("/Category") && !damaged.path.ends_with("/Kind"))
    return damaged.way.starts_with("attr") ? "" : damaged.inside;
  std::string hit;
  const XmlTree tree(xml);
  for (xmlNode* node : tree.elements()) {
    if (XmlTree::path(node) == damaged.path && XmlTree::text(node) == damaged.inside)
      hit += XmlTree::text(XmlTree::name(node->parent) == "Category" ? node->parent->parent
                                                                     : node->parent);
  }
  return hit;
}

BOOST_AUTO_TEST_CASE(each_element_and_attribute_in_each_way) {
  std::mt19937 random(9);
  std::size_t count = 0;
  for (const std::string& name : fixture_names()) {
    const std::string xml = fixture(name);
    const Expectation expected(xml);
    damage_each_way(xml, random, [&](const Damaged& damaged) {
      ++count;
      const Result result = parse(damaged.bytes);
      BOOST_TEST_CONTEXT(name << ' ' << damaged.path << ' ' << damaged.way << ": "
                              << ids(result.diagnostics)) {
        if (hits_identity(damaged.path) && damaged.way != "repeated") {
          BOOST_CHECK(!result.diagnostics.empty());
          BOOST_CHECK(!result.telegram ||
                      result.telegram->header.status.text == expected.sound.header.status.text);
          return;
        }
        BOOST_REQUIRE(result.telegram);
        BOOST_TEST(result.ok() == result.telegram->damage.empty());
        // Where the precise point is lost, the coarse one is printed.
        if (!result.ok() && !(name == "vxse61" && damaged.path.ends_with("Coordinate")))
          check_nothing_is_invented(*result.telegram, damaged.bytes, expected.values);
        // Without an optional element, or with another id, a telegram can be sound, and then says
        // something else.
        if (result.diagnostics.empty() &&
            (damaged.way == "deleted" || damaged.path.ends_with("EventID")))
          return;
        if (expected.sound.header.type != TelegramType::nankai_extra || !result.ok())
          expected.check_delivery(*result.telegram, places_hit(xml, damaged));
        expected.check_nothing_is_lowered(*result.telegram);
      }
    });
  }
  BOOST_TEST(count > 5000U);
}

BOOST_AUTO_TEST_CASE(each_word_of_a_code_telegram_in_each_way) {
  for (const char* name : {"code-37", "code-47", "code-61"}) {
    const std::string code = edit_all(fixture(name), "\n", " ");
    const Expectation expected(code);
    for (std::size_t start = 0, index = 0; start < code.find('=');
         start = code.find(' ', start) + 1, ++index) {
      const std::string word = code.substr(start, code.find(' ', start) - start);
      for (const std::string& instead :
           Strings{"x!", "", std::string(word).append(" ").append(word)}) {
        const std::string damaged = std::string(code).replace(start, word.size(), instead);
        const Result result = parse(damaged);
        BOOST_TEST_CONTEXT(name << " word " << index << " '" << instead
                                << "': " << ids(result.diagnostics)) {
          // Without the office, the status is in doubt too.
          if (index < 3 && !result.telegram) continue;
          BOOST_REQUIRE(result.telegram);
          if (!result.ok()) check_nothing_is_invented(*result.telegram, "", expected.values);
          const std::string entry = code.substr(start - std::min<std::size_t>(start, 17), 20);
          expected.check_delivery(*result.telegram, contains(code, "PBI") ? ""
                                                    : word.size() == 2    ? entry
                                                                          : word);
          expected.check_nothing_is_lowered(*result.telegram);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(cut_at_every_byte) {
  for (const char* name : {"vxse45", "vtse41", "code-47"}) {
    const std::string whole = fixture(name);
    const Expectation expected(whole);
    const std::size_t identified =
        contains(whole, "<") ? whole.find("<Serial") : whole.find("C11") + 4;
    for (std::size_t size = identified; size < whole.find_last_of(">="); ++size) {
      const Result result = parse(whole.substr(0, size));
      BOOST_TEST_CONTEXT(name << " at " << size << ": " << ids(result.diagnostics)) {
        BOOST_TEST_REQUIRE(result.telegram);
        BOOST_TEST_REQUIRE(!result.ok());
        check_nothing_is_invented(*result.telegram, whole, expected.values);
        expected.check_nothing_is_lowered(*result.telegram);
        if (size > whole.find("</Head>")) expected.check_delivery(*result.telegram, "320 390");
      }
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
