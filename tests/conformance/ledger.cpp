// Holds the ledger of JMA's clauses against the rules and the cases.
#include "support/support.hpp"
#include "support/text.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(ledger_suite)

struct Entry {
  std::string clause;
  std::string rules;
  std::string example;
  std::string reason;
};

std::vector<Entry> ledger() {
  std::vector<Entry> entries;
  for (const std::string& line : lines_of(read_file(source("tests/conformance/ledger.tsv")))) {
    if (line.starts_with('#')) continue;
    const std::vector<std::string_view> cells = text::split(line, '\t');
    Strings row(cells.begin(), cells.end());
    row.resize(5);
    entries.push_back({row[0], row[2], row[3], row[4]});
  }
  return entries;
}

BOOST_AUTO_TEST_CASE(a_clause_has_a_reason_just_when_it_has_no_rule_and_no_case) {
  for (const Entry& entry : ledger()) {
    const bool is_covered = !entry.rules.empty() || !entry.example.empty();
    BOOST_TEST(is_covered == entry.reason.empty(), entry.clause);
  }
}

BOOST_AUTO_TEST_CASE(the_ledger_has_every_rule_and_no_other) {
  std::set<std::string> listed;
  for (const Entry& entry : ledger()) {
    for (const std::string_view id : text::words(entry.rules)) listed.emplace(id);
  }
  for (const RuleInfo& rule : rules()) BOOST_TEST(listed.erase(rule.id) == 1U, rule.id);
  for (const std::string& id : listed) BOOST_ERROR("there is no rule " << id);
}

BOOST_AUTO_TEST_CASE(every_case_of_the_ledger_exists) {
  std::set<std::string> cases = {""};
  for (const Path& path : files_in(source("tests/conformance/cases"), ".json")) {
    for (const Json& one : Json::parse(read_file(path)))
      cases.insert(path.stem().string() + '/' + one["case"].get<std::string>());
  }
  for (const Entry& entry : ledger()) BOOST_TEST(cases.contains(entry.example), entry.example);
}

BOOST_AUTO_TEST_SUITE_END()
