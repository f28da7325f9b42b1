// A change counts as breaking unless it plainly only widens what is allowed.
#include "judge.hpp"

#include <algorithm>

#include "support/text.hpp"

namespace denbun::schema_diff {
namespace {

bool is_wider_facet(std::string_view key, const std::string& before, const std::string& after) {
  const std::string_view facet = key.substr(key.rfind(' ') + 1);
  if (facet == "pattern") return after.starts_with(before + '|') || after.ends_with('|' + before);
  const std::optional<double> old_bound = text::to_double(before);
  const std::optional<double> new_bound = text::to_double(after);
  if (!old_bound || !new_bound || facet == "length") return false;
  return facet.starts_with("min") ? new_bound < old_bound : new_bound > old_bound;
}

bool has_all_words(const std::string& wider, const std::string& narrower) {
  return std::ranges::all_of(text::words(narrower),
                             [&](std::string_view word) { return text::is_among(word, wider); });
}

bool is_same_or_wider(std::string_view key, const Declaration& before, const Declaration& after) {
  if (before.shape == after.shape) return true;
  if (before.kind == Kind::facet) return is_wider_facet(key, before.shape, after.shape);
  if (before.kind == Kind::wildcard)
    return after.shape == "##any" || has_all_words(after.shape, before.shape);
  if (before.shape.starts_with("union of")) return has_all_words(after.shape, before.shape);
  return before.wider_types.contains(after.shape);
}

/// The accessor of an element gives the value, an optional or a sequence.
enum class Container { one, optional, sequence };

Container container_of(const Declaration& declaration) {
  if (declaration.max > 1) return Container::sequence;
  const bool is_required = declaration.min == 1 && !text::contains(declaration.rules, ", in xs:");
  return is_required ? Container::one : Container::optional;
}

bool has_accessor(const Declaration& declaration) {
  return declaration.kind == Kind::element || declaration.kind == Kind::attribute;
}

}  // namespace

Effect effect_of_adding(const Declaration& added) {
  const bool is_required = added.min > 0 && !added.is_in_optional_group;
  return {.breaks_telegrams = is_required || added.kind == Kind::facet};
}

Effect effect_of_removing(const Declaration& removed) {
  // A type that is gone breaks no telegram by itself; whatever used it is reported.
  const bool only_restricts = removed.kind == Kind::facet || removed.kind == Kind::type;
  const bool had_no_code =
      removed.kind == Kind::wildcard || (removed.kind == Kind::facet && !removed.shape.empty());
  return {.breaks_telegrams = !only_restricts, .changes_accessor = !had_no_code};
}

Effect effect_of_changing(std::string_view key, const Declaration& before,
                          const Declaration& after) {
  const bool has_narrower_count = after.min > before.min || after.max < before.max;
  const bool has_new_rule = before.rules != after.rules && !after.rules.empty();
  const bool left_its_group = text::contains(before.rules, ", in xs:") && after.rules.empty();
  const bool is_stricter =
      after.strictness > before.strictness || (before.is_nillable && !after.is_nillable);
  const bool has_other_class =
      before.shape != after.shape && before.kind != Kind::facet && before.kind != Kind::wildcard;
  const bool has_other_container =
      has_accessor(before) && container_of(before) != container_of(after);
  return {.breaks_telegrams = !is_same_or_wider(key, before, after) || has_narrower_count ||
                              has_new_rule || left_its_group || is_stricter,
          .changes_accessor = has_other_class || has_other_container};
}

}  // namespace denbun::schema_diff
