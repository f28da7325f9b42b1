// The checks that many rules share.
#include "rules/rule.hpp"

#include <algorithm>
#include <set>

#include "model/iso6709.hpp"
#include "model/written_words.hpp"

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
  return std::ranges::any_of(text::split(prefixes, ' '), [&](std::string_view prefix) {
    return to_string(header.type).starts_with(prefix);
  });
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
  site.expect(entry.has_value(), named[code], named[code].shown(),
              text::concat({"a code of the ", table, " table"}));
  if (!entry || !named[name]) return;
  site.expect(is_name_in_table(named[name].text(), entry->name), named[name], named[name].shown(),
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
