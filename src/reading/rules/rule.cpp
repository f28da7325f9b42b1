// The checks that many rules share.
#include "rules/rule.hpp"

#include <algorithm>
#include <set>

#include "model/iso6709.hpp"
#include "model/written_words.hpp"
#include "rules/editions.hpp"

namespace denbun::rule {
namespace {

std::string choice_of(std::string_view values) {
  return text::concat({text::contains(values, " ") ? "one of " : "", values});
}

}  // namespace

void Site::expect(bool holds, Element place, std::string_view found,
                  std::string_view expected) const {
  if (!holds)
    xml::report(findings, rule.severity, rule.id, place ? *place.node : *node,
                text::concat({"found ", found, "; expected ", expected}));
}

void Site::expect(bool holds, std::string_view expected) const {
  if (!holds) expect(false, *this, shown(), expected);
}

bool has_type(const Header& header, std::string_view prefixes) {
  const std::string_view type = to_string(header.type);
  while (true) {
    const std::size_t space = prefixes.find(' ');
    if (type.starts_with(prefixes.substr(0, space))) return true;
    if (space == prefixes.npos) return false;
    prefixes.remove_prefix(space + 1);
  }
}

Condition text_is(std::string_view path, std::string_view values) {
  return [=](const Site& site) { return is_among(site[path].text(), values); };
}

Condition has(std::string_view path) {
  return [=](const Site& site) { return bool(site[path]); };
}

bool since_2013(const Site& site) { return site.is_since_2013(); }

bool sent_since_2013(const Site& site) {
  constexpr Time reform = std::chrono::sys_days{std::chrono::March / 7 / 2013};
  return site.is_since_2013() && site.header.sent_time >= reform;
}

Check when(Condition condition, Check check) {
  return [condition = std::move(condition), check = std::move(check)](const Site& site) {
    if (condition(site)) check(site);
  };
}

Check each_of(std::vector<Check> checks) {
  return [checks = std::move(checks)](const Site& site) {
    for (const Check& check : checks) check(site);
  };
}

Check is_absent(std::string_view where) {
  return [=](const Site& site) {
    site.expect(false, site, site.name(), text::concat({"none ", where}));
  };
}

Check count_is(std::string_view name, std::size_t count) {
  return [=](const Site& site) {
    const std::size_t found = site.all(name).size();
    if (found != count)
      site.expect(false, site, text::concat({std::to_string(found), " of ", name}),
                  std::to_string(count));
  };
}

Check one_of(std::string_view values) {
  return [=](const Site& site) { site.expect(is_among(site.text(), values), choice_of(values)); };
}

Check attribute_is(std::string_view attribute, std::string_view values) {
  return [=](const Site& site) {
    site.expect(is_among(site.attribute(attribute), values), site,
                text::concat({attribute, " ", text::quoted(site.attribute(attribute))}),
                choice_of(values));
  };
}

Check has_children(std::string_view names) {
  return [=](const Site& site) {
    for (const std::string_view name : text::split(names, ' '))
      site.expect(bool(site[name]), site, text::concat({"no ", name}), "one");
  };
}

Check lacks_children(std::string_view names) {
  return [=](const Site& site) {
    for (const std::string_view name : text::split(names, ' '))
      site.expect(!site[name], site[name], name, "none here");
  };
}

void expect_in_table(const Site& site, Element named, std::string_view table, std::string_view code,
                     std::string_view name) {
  if (!named[code] || !site.codes.has_table(table)) return;
  const std::optional<CodeEntry> entry = site.codes.find(table, named[code].text());
  const bool has_its_name =
      entry && (!named[name] || is_name_in_table(named[name].text(), entry->name));
  if (has_its_name ||
      was_in_table(table, named[code].text(), named[name].text(), site.header.sent_time))
    return;
  if (!entry)
    return site.expect(false, named[code], named[code].shown(),
                       text::concat({"a code of the ", table, " table"}));
  site.expect(false, named[name], named[name].shown(),
              text::quoted(entry->name) + ", the name of code " + entry->code);
}

Check in_table(std::string_view table, std::string_view code, std::string_view name) {
  return [=](const Site& site) { expect_in_table(site, site, table, code, name); };
}

void is_point_or_empty(const Site& site) {
  site.expect(site.text().empty() || iso6709::read_point(site.text()),
              "an ISO 6709 point within 90 and 180 degrees");
}

Check distinct(std::string_view path) {
  return [=](const Site& site) {
    std::set<std::string_view> seen;
    for (const Element code : site.all(path)) {
      const bool is_first = seen.insert(code.text()).second;
      site.expect(is_first, code, code.shown() + " again", "each only once");
    }
  };
}

Check runs_forward(std::string_view start, std::string_view end) {
  return [=](const Site& site) {
    if (!site[start].time() || !site[end].time()) return;
    site.expect(site[start].time() < site[end].time(), site[end], site[end].shown(),
                "a time after " + site[start].shown());
  };
}

}  // namespace denbun::rule
