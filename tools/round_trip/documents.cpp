// Walks Xerces' schema components, and writes an element for each.
#include "documents.hpp"

#include <xercesc/framework/psvi/XSAttributeDeclaration.hpp>
#include <xercesc/framework/psvi/XSAttributeUse.hpp>
#include <xercesc/framework/psvi/XSModelGroup.hpp>
#include <xercesc/framework/psvi/XSWildcard.hpp>

#include "bindings/api/element_draft.hpp"
#include "markup/escape.hpp"
#include "values.hpp"
#include "xml/tree.hpp"
#include "xml/xerces.hpp"

namespace denbun::round_trip {

using text::concat;
using xml::to_utf8;

Maker::Text Maker::telegram(std::string_view body_namespace, Style style) {
  style_ = style;
  body_namespace_ = body_namespace;
  seen_in_telegram_.clear();
  Text report = element(global(xml::report_name, xml::report_namespace), 0);
  if (!report) return std::nullopt;
  report->insert(report->find(' '),
                 concat({" xmlns:xsi='", xml::instance_namespace,
                         "' xmlns:", binding::own_prefix(name_space), "='", name_space, "'"}));
  return report;
}

xercesc::XSElementDeclaration& Maker::global(std::string_view name, std::string_view uri) {
  return *schemas_.getElementDeclaration(xml::widened(name).c_str(), xml::widened(uri).c_str());
}

Maker::Text Maker::element(xercesc::XSElementDeclaration& declaration, int depth) {
  xercesc::XSTypeDefinition& type = *declaration.getTypeDefinition();
  const bool is_nil = declaration.getNillable() && style_.has_extras && one_in(2);
  Text start_tag = "";
  Text content = "";
  if (type.getTypeCategory() == xercesc::XSTypeDefinition::SIMPLE_TYPE) {
    if (!is_nil) content = value(static_cast<xercesc::XSSimpleTypeDefinition&>(type));
  } else {
    auto& complex = static_cast<xercesc::XSComplexTypeDefinition&>(type);
    const bool is_first = seen_in_telegram_.insert(&type).second;
    const bool has_all = is_first && style_.is_full;
    start_tag = attributes(complex, has_all);
    const bool is_text = complex.getSimpleType() != nullptr;
    if (!is_nil)
      content = is_text ? value(*complex.getSimpleType()) : children(complex, has_all, depth);
  }
  if (!start_tag || !content) return std::nullopt;
  const std::string name = to_utf8(declaration.getName());
  return concat({"<", name, " xmlns='", to_utf8(declaration.getNamespace()), "'", *start_tag,
                 is_nil ? " xsi:nil='true'>" : ">", *content, "</", name, ">"});
}

Maker::Text Maker::attributes(xercesc::XSComplexTypeDefinition& type, bool has_all) {
  std::string written;
  xercesc::XSAttributeUseList* uses = type.getAttributeUses();
  for (XMLSize_t i = 0; uses != nullptr && i < uses->size(); ++i) {
    const xercesc::XSAttributeUse& use = *uses->elementAt(i);
    const bool is_wanted = use.getRequired() || has_all || one_in(2);
    if (!is_wanted) continue;
    xercesc::XSAttributeDeclaration& declaration = *use.getAttrDeclaration();
    const std::string name = to_utf8(declaration.getName());
    const Text text = value(*declaration.getTypeDefinition());
    note(type, '@' + name, text.has_value());
    if (!text && use.getRequired()) return std::nullopt;
    if (!text) continue;
    const std::string uri = to_utf8(declaration.getNamespace());
    const std::string prefix = 'a' + std::to_string(i);
    written += uri.empty() ? " " : concat({" xmlns:", prefix, "='", uri, "' ", prefix, ":"});
    written += concat({name, "=\"", *text, "\""});
  }
  return written;
}

Maker::Text Maker::children(xercesc::XSComplexTypeDefinition& type, bool has_all, int depth) {
  std::string written;
  if (type.getParticle() == nullptr) return written;
  xercesc::XSParticleList* particles = type.getParticle()->getModelGroupTerm()->getParticles();
  for (XMLSize_t i = 0; particles != nullptr && i < particles->size(); ++i) {
    xercesc::XSParticle& particle = *particles->elementAt(i);
    std::size_t count = particle.getMinOccurs();
    const bool may_have_more = particle.getMaxOccursUnbounded() || count < particle.getMaxOccurs();
    // Rarer with depth, so that a type which contains itself ends.
    const bool has_more = has_all || one_in(static_cast<unsigned>(depth) + 1);
    if (may_have_more && has_more) ++count;
    for (std::size_t made = 0; made < count; ++made) {
      const Text one = child(particle, depth);
      if (particle.getElementTerm() != nullptr)
        note(type, to_utf8(particle.getElementTerm()->getName()), one.has_value());
      if (!one && particle.getMinOccurs() > 0) return std::nullopt;
      written += one.value_or("");
    }
  }
  return written;
}

Maker::Text Maker::child(xercesc::XSParticle& particle, int depth) {
  if (particle.getElementTerm() != nullptr) return element(*particle.getElementTerm(), depth + 1);
  if (depth == 0) return element(global(xml::body_name, body_namespace_), 1);

  xercesc::XSWildcard& wildcard = *particle.getWildcardTerm();
  if (!style_.has_extras || wildcard.getProcessContents() == xercesc::XSWildcard::PC_STRICT)
    return std::nullopt;
  const bool is_listed =
      wildcard.getConstraintType() == xercesc::XSWildcard::NSCONSTRAINT_DERIVATION_LIST;
  const std::string uri =
      is_listed ? to_utf8(wildcard.getNsConstraintList()).at(0) : "urn:denbun:extension";
  return concat({"<Extension xmlns='", uri, "' a='1'><Part>", std::to_string(random_()),
                 "</Part></Extension>"});
}

/// The values of a type come in turn, so that each enumerated one is used.
Maker::Text Maker::value(xercesc::XSSimpleTypeDefinition& type) {
  if (built_in_base(type) == "ID") {
    ++id_count_;
    return "id" + std::to_string(id_count_);
  }
  std::vector<std::string>& unused = unused_values_[&type];
  if (unused.empty()) unused = values_of(type);
  if (unused.empty()) return std::nullopt;
  std::string escaped;
  markup::append_escaped(escaped, unused.back(), markup::LineBreaks::escaped);
  unused.pop_back();
  return escaped;
}

void Maker::note(xercesc::XSTypeDefinition& owner, const std::string& name, bool is_made) {
  declarations_[concat(
      {"{", to_utf8(owner.getNamespace()), "}", to_utf8(owner.getName()), "/", name})] |= is_made;
}

}  // namespace denbun::round_trip
