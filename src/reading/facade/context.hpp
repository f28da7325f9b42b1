// What every reader of the facade uses to take a value from the bindings.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>
#include <vector>

#include <denbun/telegram.hpp>
#include <fill.hpp>

#include "bindings/origins.hpp"
#include "code_tables/areas.hpp"
#include "model/kinds.hpp"
#include "model/vocabulary.hpp"
#include "support/calendar.hpp"
#include "support/text.hpp"

namespace denbun::facade {

/// Any generated object that was bound from an element.
using Element = jmx::xs::Type;

/// `read(*part)` if the optional part is there.
template <class Optional, class Read>
auto if_present(const Optional& part, Read read) -> std::optional<decltype(read(*part))> {
  if (!part) return std::nullopt;
  return read(*part);
}

/// `read` of each item.
template <class Sequence, class Read>
auto each(const Sequence& items, Read read) {
  std::vector<decltype(read(items.front()))> out;
  out.reserve(items.size());
  for (const auto& item : items) out.push_back(read(item));
  return out;
}

/// A name, a code or a word: JMA's samples pad them.
inline std::string trimmed(const std::string& value) { return std::string(text::trim(value)); }

template <class Optional>
std::string trimmed_or_empty(const Optional& value) {
  return value ? trimmed(*value) : std::string();
}

/// Prose, which keeps its white space.
template <class Optional>
std::optional<std::string> prose(const Optional& value) {
  return if_present(value, [](const std::string& written) { return written; });
}

template <class Named>
CodeName code_name(const Named& named) {
  return {trimmed(named.getCode()), trimmed(named.getName())};
}

/// Reads values from the bindings, and reports on them at their place in the file.
class Context {
 public:
  Context(binding::Origins& origins, Findings& findings) : origins_(origins), findings_(findings) {}

  TelegramType type = TelegramType::unknown;  ///< Once the header has been read.

  /// Whether there has been an error. Salvage leaves a value that is lost as empty text.
  [[nodiscard]] bool is_damaged() const { return findings_.has_error(); }
  const xml::Node& node(const Element& element) { return origins_.of(&element); }

  /// Where the elements that have been read may be freed; null if the tree is still needed.
  xml::Tree* spent_tree = nullptr;

  /// Leaves repeating elements of these names out of what is bound next. `each_put_off` reads them.
  void put_off(std::span<const std::string_view> names) { origins_.put_off = names; }

  /// Binds each child of that name in turn, and calls `visit` with it. A telegram has thousands of
  /// some, and objects that live so briefly reuse the same memory, which takes half the time.
  template <class Written, class Visit>
  void for_each_put_off(const Element& parent, std::string_view name, Visit visit) {
    for (const xml::Node& child : node(parent).children()) {
      if (!child.is(name)) continue;
      const std::size_t outer_size = origins_.size();
      Written written;
      origins_.add(&written, child);
      binding::fill(written, child, origins_);
      visit(std::as_const(written));
      origins_.shrink_to(outer_size);
    }
  }

  /// Binds them in the same way, and gives what `read` makes of each.
  template <class Written, class Read>
  auto each_put_off(const Element& parent, std::string_view name, Read read) {
    std::size_t count = 0;
    for (const xml::Node& child : node(parent).children()) {
      if (child.is(name)) ++count;
    }
    std::vector<std::invoke_result_t<Read, const Written&>> out;
    out.reserve(count);
    for_each_put_off<Written>(parent, name,
                              [&](const Written& written) { out.push_back(read(written)); });
    return out;
  }

  /// Nothing below this element will be looked at again.
  void discard_children(const Element& element) {
    if (spent_tree != nullptr) spent_tree->discard_children(node(element));
  }

  void warn(const Element& element, std::string_view id, std::string_view message);
  void warn_unknown(const Element& element, std::string_view what, std::string_view value);
  void warn_contradiction(const Element& kind, std::string_view code, std::string_view name);

  /// Warns of each child, among the space-separated `names`, that `element` has: the model has no
  /// place for them.
  void warn_unread(const Element& element, std::string_view names);

  /// False, with a warning, if a value is not in the one unit that the model promises.
  bool check_unit(const Element& element, const std::string& unit, std::string_view expected);

  /// A word that the model copies to many areas. One of absurd length is lost, or memory would be
  /// quadratic.
  std::string shared_word(const jmx::xs::String& written, const Element& owner);
  std::string shared_word(const jmx::xs::String& written) { return shared_word(written, written); }

  template <class Named>
  CodeName shared_code_name(const Named& named) {
    return {shared_word(named.getCode()), shared_word(named.getName())};
  }
  /// The same for a kind, whose code is optional.
  template <class Kind>
  CodeName shared_kind(const Kind& kind) {
    CodeName read;
    if (kind.getCode()) read.code = shared_word(*kind.getCode());
    read.name = shared_word(kind.getName());
    return read;
  }

  /// Warns if the area's name belongs to another code.
  void check_area(const Element& area, const AreaTable& table, std::string_view code,
                  std::string_view name);

  /// The gravest that a kind's code and name say, each repeat of them included. Warns if they
  /// disagree.
  template <class Level>
  std::optional<Level> level(const Element& kind, const KindScale<Level>& scale,
                             std::string_view code, std::string_view name) {
    if (scale.disagrees(code, name)) warn_contradiction(kind, code, name);
    std::optional<Level> gravest = scale.level(code, name);
    if (!is_damaged()) return gravest;
    // Where repeats of a value disagree, salvage has made them the children of the empty element.
    for (const xml::Node& part : node(kind).children()) {
      for (const xml::Node& repeat : part.children())
        gravest = std::max(gravest, scale.level(text::trim(repeat.text), text::trim(repeat.text)));
    }
    return gravest;
  }

  /// A required integer, in a child or an attribute of `owner`. Empty if it is lost, where the
  /// bindings have 0.
  std::optional<int> integer(const Element& owner, std::string_view name, int bound);

  /// Empty if it is lost.
  std::optional<Time> time(const jmx::xs::DateTime& value,
                           std::chrono::minutes zone_if_none = jst_offset);

  template <class Optional>
  std::optional<Time> time_if_present(const Optional& value) {
    if (!value) return std::nullopt;
    return time(*value);
  }

  /// With its digits as written. Empty for NaN, infinity and the empty element.
  static std::optional<Decimal> decimal(const xml::Node& node);

  /// `owner` is the element that the word is in, or on.
  template <class Enum, std::size_t size>
  Term<Enum> term(const Element& owner, std::string_view word,
                  const vocabulary::Words<Enum, size>& words, std::string_view what) {
    Term<Enum> read = vocabulary::term(words, text::trim(word));
    if (!read.value) warn_unknown(owner, what, read.text);
    return read;
  }

  template <class Optional, class Words>
  auto term_if_present(const Optional& word, const Words& words, std::string_view what) {
    return if_present(
        word, [&](const jmx::xs::String& written) { return term(written, written, words, what); });
  }

  /// `不明` has no value and gives no warning; nor does `also_allowed`.
  Term<Intensity> intensity(const jmx::xs::String& written,
                            std::string_view also_allowed = vocabulary::unknown);
  Term<LongPeriodClass> long_period(const jmx::xs::String& written,
                                    std::string_view also_allowed = vocabulary::unknown);

  Coordinate coordinate(const jmx::eb::Coordinate& written);

 private:
  binding::Origins& origins_;
  Findings& findings_;
};

}  // namespace denbun::facade
