// Makes drafts of the members of generated objects. generated/draft.cpp calls these.
#pragma once

#include <draft.hpp>

#include "bindings/api/lexical.hpp"

namespace denbun::binding {

template <class T>
void draft_text(const T& value, Draft& out) {
  if constexpr (requires { value.month(); }) out.has_nil_value = value.month() == 0;
  if (!out.has_nil_value) out.text = lexical(value, out);
}

template <class T>
Draft draft_of(const T& value, std::string_view name, std::string_view uri) {
  Draft element{name, uri};
  // A plain call would also take a number or a text for a class that can be made from one.
  using DraftOfClass = void (*)(const T&, Draft&);
  if constexpr (requires { static_cast<DraftOfClass>(draft); }) {
    draft(value, element);
  } else {
    draft_text(value, element);
  }
  return element;
}

// A required member that is missing is left out, and validation then names it.

template <class OneOrNone>
void draft_attribute(const OneOrNone& member, std::string_view name, std::string_view uri,
                     Draft& out) {
  if (member.present()) out.attributes.push_back({name, uri, lexical(member.get(), out)});
}

template <class OneOrNone>
void draft_elements(const OneOrNone& member, std::string_view name, std::string_view uri,
                    Draft& out) {
  if (member.present()) out.children.push_back(draft_of(member.get(), name, uri));
}

template <class T, bool is_number>
void draft_elements(const xsd::cxx::tree::sequence<T, is_number>& member, std::string_view name,
                    std::string_view uri, Draft& out) {
  for (const T& item : member) out.children.push_back(draft_of(item, name, uri));
}

}  // namespace denbun::binding
