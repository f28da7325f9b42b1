// Judges a telegram that begins inside open XML, by the schemas' content models.

#include "xml/open_document.hpp"

#include <algorithm>
#include <vector>

#include "markup/scanner.hpp"
#include "xml/content_model.hpp"

namespace denbun::xml {
namespace {

bool has_wildcard(const ContentModel& model) {
  return std::ranges::any_of(model.slots, &Slot::is_wildcard);
}

/// The namespace that a tag declares for itself; empty if it declares none.
std::string_view own_namespace(const markup::Token& tag) {
  const std::string wanted = tag.prefix.empty() ? "xmlns" : text::concat({"xmlns:", tag.prefix});
  std::string_view uri;
  std::string_view rest = tag.content;
  markup::take_attributes(rest, [&](const markup::RawAttribute& attribute) {
    if (attribute.name == wanted) uri = attribute.value;
  });
  return uri;
}

/// An element that is open. Its model is null if the schemas may not know it, and then anything may
/// be in it.
struct OpenElement {
  const ContentModel* model = nullptr;
  std::string_view prefix;
};

/// Prefixes are not resolved. A child under another prefix or namespace, where an extension may
/// stand, counts as one.
OpenElement open_child(const OpenElement* parent, const markup::Token& tag) {
  OpenElement child{nullptr, tag.prefix};
  const std::string_view uri = own_namespace(tag);
  if (parent != nullptr && parent->model == nullptr) return child;
  if (parent == nullptr || !uri.empty()) {
    for (const Slot& global : built_in_models.globals.slots) {
      if (global.name == tag.local_name() && global.uris[0] == uri) child.model = global.content;
    }
    return child;
  }
  if (child.prefix != parent->prefix && has_wildcard(*parent->model)) return child;
  const auto slot = std::ranges::find(parent->model->slots, tag.local_name(), &Slot::name);
  if (slot != parent->model->slots.end()) child.model = slot->content;
  return child;
}

/// `token` is the one that the telegram begins in.
bool is_allowed_in(const ContentModel& model, const markup::Token& token) {
  if (token.kind == markup::Kind::text) {
    const Lexical lexical = model.text != nullptr ? model.text->lexical : Lexical::word;
    return lexical == Lexical::text || lexical == Lexical::token || lexical == Lexical::uri ||
           lexical == Lexical::choice || lexical == Lexical::list ||
           lexical == Lexical::unsupported;
  }
  const bool is_nested_root =
      token.kind == markup::Kind::start_tag && token.local_name() == "Report";
  return !is_nested_root || has_wildcard(model);
}

}  // namespace

Quotation could_quote(std::string_view xml, std::size_t start) {
  std::vector<OpenElement> open;
  bool follows_broken_markup = false;
  std::size_t at = 0;
  markup::Token token = markup::first_token(xml);
  while (at + token.bytes.size() <= start) {
    if (token.kind != markup::Kind::text) follows_broken_markup = !token.is_closed();
    if (token.kind == markup::Kind::start_tag)
      open.push_back(open_child(open.empty() ? nullptr : &open.back(), token));
    if (token.kind == markup::Kind::end_tag && !open.empty()) open.pop_back();
    at += token.bytes.size();
    token = markup::first_token(xml.substr(at));
  }
  // A wire puts control characters around a telegram, and XML allows none.
  const bool is_in_broken_markup =
      token.ending == markup::Ending::broken || text::has_control_character(token.bytes);
  if (follows_broken_markup || is_in_broken_markup) return Quotation::malformed;
  const bool is_known = !open.empty() && open.back().model != nullptr;
  return is_known && !is_allowed_in(*open.back().model, token) ? Quotation::invalid
                                                               : Quotation::possible;
}

}  // namespace denbun::xml
