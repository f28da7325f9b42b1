// The rules of lossless JSON that its writer, its reader and its JSON Schema share.

#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "support/text.hpp"
#include "xml/content_model.hpp"

namespace denbun::lossless {

constexpr std::string_view text_key = "#text";
constexpr std::string_view namespace_key = "@xmlns";
constexpr std::string_view order_key = "#order";
constexpr std::string_view damage_key = "_damage";

/// Whether an element of this type is a string in JSON. Any other is an object.
inline bool is_string(const xml::ContentModel& model) {
  return model.text != nullptr && model.slots.empty() && model.attributes.empty() &&
         !model.allows_any_attribute;
}

inline bool is_array(const xml::Slot& slot) { return slot.max > 1; }

/// Whether the slot admits elements of several namespaces, so that a local name does not say which
/// one stands in it.
inline bool needs_namespace_key(const xml::Slot& slot) {
  return slot.is_negated || slot.uris.size() > 1;
}

struct Name {
  std::string_view uri;
  std::string_view local;
};

/// `{namespace}name`.
inline std::string qualified(const Name& name) {
  return text::concat({"{", name.uri, "}", name.local});
}

/// The parts of `{namespace}name`; nothing for any other text.
inline std::optional<Name> split_qualified(std::string_view key) {
  const std::size_t close = key.rfind('}');
  if (!key.starts_with('{') || close == key.npos) return std::nullopt;
  return Name{key.substr(1, close - 1), key.substr(close + 1)};
}

}  // namespace denbun::lossless
