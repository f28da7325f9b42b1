// denbun-round-trip: makes random valid telegrams from the schemas that it was built with, binds
// them, writes them, and compares. It exits with 1 if anything differs.
#include <algorithm>
#include <iostream>
#include <map>

#include <denbun/bindings.hpp>

#include "documents.hpp"
#include "xml/grammar.hpp"

namespace denbun::round_trip {
namespace {

/// The schema may spell an enumerated number or a bound in its own way.
bool is_same_value(std::string_view left, std::string_view right) {
  const std::optional<double> number = text::to_double(left);
  const bool is_short_number = number && left.size() < 10;
  return left == right || (is_short_number && number == text::to_double(right));
}

std::map<std::string_view, std::string_view> attributes_of(const xml::Node& node) {
  std::map<std::string_view, std::string_view> found;
  for (const xml::Attribute& attribute : node.attributes) {
    if (attribute.kind != xml::AttributeKind::declaration)
      found[xml::local_part_of(attribute.name)] = attribute.value;
  }
  return found;
}

/// Empty if there is none.
std::string first_difference(const xml::Node& before, const xml::Node* after) {
  if (after == nullptr || !after->is(before.name, before.space->uri))
    return before.path() + " is lost";
  if (!is_same_value(before.text, after->text))
    return before.path() + ": " + text::quoted(before.text) + " became " +
           text::quoted(after->text);
  auto written = attributes_of(*after);
  for (const auto& [name, value] : attributes_of(before)) {
    const bool is_kept = written.contains(name) && is_same_value(value, written[name]);
    if (!is_kept) return text::concat({before.path(), "/@", name, " is lost or changed"});
  }
  if (written.size() > attributes_of(before).size())
    return before.path() + " has gained an attribute";
  const xml::Node* twin = after->first_child;
  for (const xml::Node& child : before.children()) {
    std::string difference = first_difference(child, twin);
    if (!difference.empty()) return difference;
    twin = twin->next;
  }
  return twin == nullptr ? "" : twin->path() + " was added";
}

std::string first_error(const std::vector<Diagnostic>& diagnostics) {
  return to_string(*std::ranges::find(diagnostics, Severity::error, &Diagnostic::severity));
}

/// Empty if the telegram comes back as it was.
std::string fault_of(const std::string& telegram, Style style) {
  bindings::Result bound = bindings::bind(telegram, {.strict = true});
  if (!bound.document)
    return "a telegram that should be valid is refused: " + first_error(bound.diagnostics);
  // Without the source, every value must come from the classes.
  if (!style.has_extras) bound.document->source.clear();
  const Conversion written = bindings::write(*bound.document);
  if (!written.text) return "it cannot be written: " + first_error(written.diagnostics);
  const xml::Grammar& grammar = *xml::Grammar::built_in();
  const xml::Scan before = grammar.scan({telegram, {}, {}});
  const xml::Scan after = grammar.scan({*written.text, {}, {}});
  return first_difference(*before.tree.root, after.tree.root);
}

int run() {
  constexpr int rounds = 60;
  Maker maker(xml::Grammar::built_in()->components(), 2026);
  int count = 0;
  for (const std::string_view body : std::span(jmx::body_namespaces).subspan(1)) {
    for (int round = 0; round < rounds; ++round) {
      const Style style{.is_full = round % 4 < 2, .has_extras = round % 2 == 1};
      const std::optional<std::string> telegram = maker.telegram(body, style);
      if (!telegram) continue;
      ++count;
      const std::string fault = fault_of(*telegram, style);
      if (fault.empty()) continue;
      std::cout << "the round trip FAILED: " << fault << '\n';
      return 1;
    }
  }
  int untested = 0;
  for (const auto& [name, is_made] : maker.declarations()) {
    if (is_made) continue;
    ++untested;
    std::cout << "the round trip FAILED to find a valid value for " << name
              << ", so it is not tested\n";
  }
  std::cout << count << " random telegrams came back unchanged; they had "
            << std::ssize(maker.declarations()) - untested
            << " different elements and attributes\n";
  return untested == 0 ? 0 : 1;
}

}  // namespace
}  // namespace denbun::round_trip

int main() {
  try {
    return denbun::round_trip::run();
  } catch (const std::exception& error) {
    std::cout << "the round trip FAILED: " << error.what() << '\n';
    return 1;
  }
}
