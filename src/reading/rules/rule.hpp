// What a rule is, and the checks that rules are made of. CONTRIBUTING.md shows how to add one.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/codes.hpp>
#include <denbun/header.hpp>

#include "rules/element.hpp"
#include "support/text.hpp"

namespace denbun::rule {

struct Rule;

/// Whether the telegram's type code begins with one of the space-separated `prefixes`.
bool has_type(const Header& header, std::string_view prefixes);

/// An element that a rule applies to, and the telegram around it.
struct Site : Element {
  const Rule& rule;
  const Header& header;
  Element body;
  const CodeTables& codes;
  Findings& findings;

  /// Unless `holds`, reports "found ...; expected ..." at `place`.
  void expect(bool holds, Element place, std::string_view found, std::string_view expected) const;

  /// The same at this element, where what was found is its text.
  void expect(bool holds, std::string_view expected) const;

  [[nodiscard]] bool is_type(std::string_view prefixes) const { return has_type(header, prefixes); }

  /// Whether a tsunami telegram is in the format of March 2013, which brought VTSE52 and the titles
  /// that end in `a`.
  [[nodiscard]] bool is_since_2013() const {
    return header.control_title.ends_with('a') || header.type == TelegramType::tsunami_offshore;
  }
};

using Check = std::function<void(const Site&)>;

struct Rule {
  std::string_view id;
  Severity severity;
  std::string_view section;  ///< Of JMA's manual, unless it says "dictionary".
  std::string_view summary;
  /// The types that it applies to, as for `has_type`. It then skips the content of cancellations.
  /// Empty for every telegram, cancellations included.
  std::string_view types;
  /// The elements that it checks, as the endings of their paths, separated by spaces. A `*` stands
  /// for any name.
  std::string_view at;
  Check check;
};

constexpr Severity error = Severity::error;
constexpr Severity warning = Severity::warning;

using text::is_among;

// Checks that many rules share. Lists are separated by spaces.

using Condition = std::function<bool(const Site&)>;

/// The text at `path` is one of these.
Condition text_is(std::string_view path, std::string_view values);
Condition has(std::string_view path);
bool since_2013(const Site& site);
/// The same, and sent since then too: JMA made some samples of the new format from older telegrams.
bool sent_since_2013(const Site& site);

/// `check`, where the condition holds.
Check when(Condition condition, Check check);
Check each_of(std::vector<Check> checks);

/// The element must not be there at all. `where` ends the message.
Check is_absent(std::string_view where);
Check count_is(std::string_view name, std::size_t count);

Check one_of(std::string_view values);
Check attribute_is(std::string_view attribute, std::string_view values);
Check has_children(std::string_view names);
Check lacks_children(std::string_view names);

/// The element's code is in `table` under the same name. Passes if the table is not loaded.
Check in_table(std::string_view table, std::string_view code = "Code",
               std::string_view name = "Name");
void expect_in_table(const Site& site, Element named, std::string_view table,
                     std::string_view code = "Code", std::string_view name = "Name");

/// The element is empty, or an ISO 6709 point.
void is_point_or_empty(const Site& site);
/// No two elements at `path` have the same text.
Check distinct(std::string_view path);

/// The time in child `start` is before that in child `end`.
Check runs_forward(std::string_view start, std::string_view end);

std::vector<Rule> header_rules();
std::vector<Rule> structure_rules();
std::vector<Rule> size_rules();
std::vector<Rule> source_rules();
std::vector<Rule> eew_source_rules();
std::vector<Rule> eew_forecast_rules();
std::vector<Rule> intensity_rules();
std::vector<Rule> long_period_rules();
std::vector<Rule> activity_rules();
std::vector<Rule> tsunami_rules();
std::vector<Rule> wave_rules();
std::vector<Rule> volcano_rules();
std::vector<Rule> eruption_rules();
std::vector<Rule> consistency_rules();
std::vector<Rule> title_rules();
std::vector<Rule> list_rules();
std::vector<Rule> eew_issuing_rules();
std::vector<Rule> eew_part_rules();
std::vector<Rule> gauge_rules();
std::vector<Rule> town_rules();
std::vector<Rule> comment_rules();
std::vector<Rule> part_rules();

}  // namespace denbun::rule
