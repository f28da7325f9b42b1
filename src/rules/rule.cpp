#include "rules/rule.hpp"

#include <algorithm>
#include <set>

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

bool Site::is_type(std::string_view prefixes) const {
  return std::ranges::any_of(text::split(prefixes, ' '), [&](std::string_view prefix) {
    return to_string(header.type).starts_with(prefix);
  });
}

bool is_among(std::string_view word, std::string_view words) {
  const std::vector<std::string_view> all = text::split(words, ' ');
  return std::ranges::find(all, word) != all.end();
}

Check one_of(std::string_view values) {
  return [=](const Site& s) { s.expect(is_among(s.text(), values), choice_of(values)); };
}

Check attribute_is(std::string_view attribute, std::string_view values) {
  return [=](const Site& s) {
    s.expect(is_among(s.attribute(attribute), values), s,
             text::concat({attribute, " ", text::quoted(s.attribute(attribute))}),
             choice_of(values));
  };
}

Check has_children(std::string_view names) {
  return [=](const Site& s) {
    for (const std::string_view name : text::split(names, ' '))
      s.expect(bool(s[name]), s, text::concat({"no ", name}), "one");
  };
}

Check lacks_children(std::string_view names) {
  return [=](const Site& s) {
    for (const std::string_view name : text::split(names, ' '))
      s.expect(!s[name], s[name], name, "none here");
  };
}

void expect_in_table(const Site& site, Element named, std::string_view table, std::string_view code,
                     std::string_view name) {
  if (!named[code] || !site.codes.has_table(table)) return;
  const std::optional<CodeEntry> entry = site.codes.find(table, named[code].text());
  site.expect(entry.has_value(), named[code], named[code].shown(),
              text::concat({"a code of the ", table, " table"}));
  if (!entry || !named[name]) return;
  std::string_view written = named[name].text();
  if (written.ends_with("＊"))
    written.remove_suffix(std::string_view("＊").size());  // It marks a station that is not JMA's.
  site.expect(text::narrowed(written) == text::narrowed(entry->name), named[name],
              named[name].shown(), text::quoted(entry->name) + ", the name of code " + entry->code);
}

Check in_table(std::string_view table, std::string_view code, std::string_view name) {
  return [=](const Site& s) { expect_in_table(s, s, table, code, name); };
}

Check distinct(std::string_view path) {
  return [=](const Site& s) {
    std::set<std::string_view> seen;
    for (const Element code : s.all(path))
      s.expect(seen.insert(code.text()).second, code, code.shown() + " again", "each only once");
  };
}

Check runs_forward(std::string_view start, std::string_view end) {
  return [=](const Site& s) {
    s.expect(!s[start].time() || !s[end].time() || s[start].time() < s[end].time(), s[end],
             s[end].shown(), "a time after " + s[start].shown());
  };
}

}  // namespace denbun::rule
