// Makes generated objects from a tree that has passed the schemas. generated/fill.cpp calls these.
#pragma once

#include <concepts>
#include <memory>
#include <string>
#include <string_view>

#include <fill.hpp>

#include "bindings/assign.hpp"

namespace denbun::binding {

template <class T>
auto make(std::string_view written, const xml::Node& scope);

template <class Item, xsd::cxx::tree::schema_type::value kind, bool is_number>
void assign(xsd::cxx::tree::list<Item, char, kind, is_number>& out, std::string_view written,
            const xml::Node& scope) {
  std::string_view rest = text::trim_ascii(written);
  while (!rest.empty()) {
    const std::string_view word = rest.substr(0, rest.find_first_of(" \t\r\n"));
    out.push_back(make<Item>(word, scope));
    rest = text::trim_ascii(rest.substr(word.size()));
  }
}

/// The runtime's own classes hide their default constructors.
template <class T>
std::unique_ptr<T> make_empty() {
  if constexpr (std::default_initializable<T>) {
    return std::make_unique<T>();
  } else if constexpr (std::same_as<T, jmx::xs::DateTime>) {
    return std::make_unique<T>(0, 0, 0, 0, 0, 0.0);
  } else if constexpr (std::same_as<T, jmx::xs::Qname>) {
    return std::make_unique<T>(jmx::xs::Ncname(""));
  } else {
    return std::make_unique<T>(std::string(), static_cast<const xercesc::DOMElement*>(nullptr));
  }
}

/// A simple value: a number, or else an object on the heap.
template <class T>
auto make(std::string_view written, const xml::Node& scope) {
  if constexpr (std::is_arithmetic_v<T>) {
    return to_number<T>(written);
  } else {
    constexpr bool ignores_padding =
        std::derived_from<T, jmx::xs::Token> || std::derived_from<T, jmx::xs::Uri>;
    auto value = make_empty<T>();
    assign(*value, ignores_padding ? text::trim(written) : written, scope);
    return value;
  }
}

template <class T>
concept Complex =
    requires(T& out, const xml::Node& node, Origins& origins) { fill(out, node, origins); };

/// An element of any type.
template <class T>
auto make(const xml::Node& node, Origins& origins) {
  if constexpr (Complex<T>) {
    auto object = std::make_unique<T>();
    origins.add(object.get(), node);
    fill(*object, node, origins);
    return object;
  } else {
    auto value = make<T>(node.text, node);
    if constexpr (!std::is_arithmetic_v<T>) origins.add(value.get(), node);
    return value;
  }
}

template <template <class, bool> class OneOrNone, class T, bool is_number>
void bind_value(OneOrNone<T, is_number>& member, std::string_view written, const xml::Node& scope) {
  member.set(make<T>(written, scope));
}

template <template <class, bool> class OneOrNone, class T, bool is_number>
void bind_element(OneOrNone<T, is_number>& member, const xml::Node& node, Origins& origins) {
  member.set(make<T>(node, origins));
}

template <class T, bool is_number>
void bind_element(xsd::cxx::tree::sequence<T, is_number>& member, const xml::Node& node,
                  Origins& origins) {
  if (!origins.is_put_off(node)) member.push_back(make<T>(node, origins));
}

}  // namespace denbun::binding
