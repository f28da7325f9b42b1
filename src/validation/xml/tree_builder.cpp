// Builds a tree from Xerces' events, and gives each violation its element.
#include "xml/tree_builder.hpp"

#include <algorithm>
#include <utility>

#include <xercesc/framework/XMLErrorCodes.hpp>
#include <xercesc/framework/XMLValidator.hpp>
#include <xercesc/framework/XMLValidityCodes.hpp>
#include <xercesc/validators/schema/SchemaSymbols.hpp>
#include <xercesc/validators/schema/SchemaValidator.hpp>

#include "support/text.hpp"
#include "xml/xerces.hpp"

namespace denbun::xml {
namespace {

Violation classify(unsigned code, const XMLCh* domain, std::string message) {
  using Code = xercesc::XMLValid;
  if (std::u16string_view(domain) != xercesc::XMLUni::fgValidityDomain)
    return {nullptr, "schema.value", std::move(message)};
  switch (code) {
    case Code::ElementNotDefined:
    case Code::ElementNotQualified:
    case Code::ElementNotUnQualified:
    case Code::GrammarNotFound:
    case Code::ElementNotValidForContent:
    case Code::EmptyNotValidForContent:
    case Code::NotEnoughElemsForCM:
    case Code::SimpleTypeHasChild:
    case Code::AttNotDefinedForElement:
    case Code::AttributeNotQualified:
    case Code::AttributeNotUnQualified:
      return {nullptr, "schema.content", std::move(message), true};
    case Code::RequiredAttrNotProvided:
      return {nullptr, "schema.missing-attribute", std::move(message)};
    case Code::NoCharDataInCM:
      return {nullptr, "schema.content", "text is not allowed between the child elements"};
    default: return {nullptr, "schema.value", std::move(message)};
  }
}

}  // namespace

TreeBuilder::TreeBuilder(LaxScanner& scanner, const ScanRequest& request,
                         bool looks_inside_extensions, Scan& scan)
    : scanner_(scanner),
      request_(request),
      looks_inside_extensions_(looks_inside_extensions),
      scan_(scan),
      mark_(request.start) {
  open_.reserve(16);
  namespaces_.reserve(8);
  scratch_.resize(512);
}

void TreeBuilder::startElement(const xercesc::XMLElementDecl& declaration, unsigned uri_id,
                               const XMLCh* prefix,
                               const xercesc::RefVectorOf<xercesc::XMLAttr>& attributes,
                               XMLSize_t attribute_count, bool is_empty, bool is_root) {
  ++scan_.tree.element_count;
  const bool is_declared = declaration.isDeclared() && !undeclared_.contains(&declaration);
  if (!is_declared) undeclared_.insert(&declaration);
  enforce_limits(attribute_count);
  Node& node = scan_.tree.add_node();
  node.name = name_of(declaration);
  node.space = namespace_of(uri_id, prefix);
  enforce_name_limit(node.name);
  node.set_position(mark_);
  node.is_declared = is_declared;
  scan_.has_undeclared |= !node.is_declared;
  if (attribute_count > 0) node.attributes = scan_.tree.make<Attribute>(attribute_count);
  for (XMLSize_t i = 0; i < attribute_count; ++i)
    node.attributes[i] = read_attribute(*attributes.elementAt(i));

  open(node);
  if (!is_declared) enter_extension(declaration, node);
  judge_attributes(declaration, attributes, node);
  lax_type_ = nullptr;
  if (scanner_.is_validating()) {
    open_.back().is_validated = true;
    judge_named_type(declaration, node);
    lax_type_ = if_lax(scanner_.validator().getCurrentDatatypeValidator(), request_.is_strict);
  }
  lax_text_.clear();
  assign_violations(&node);
  mark();
  if (is_empty) endElement(declaration, uri_id, is_root, prefix);
}

void TreeBuilder::open(Node& node) {
  if (open_.empty()) {
    scan_.tree.root = &node;
  } else {
    OpenElement& parent = open_.back();
    if (parent.must_be_text && parent.last_child == nullptr) {
      scan_.violations.push_back(
          {parent.node, "schema.content", "its xsi:type allows text, and no child elements"});
    }
    node.parent = parent.node;
    Node*& link = parent.last_child == nullptr ? parent.node->first_child : parent.last_child->next;
    link = &node;
    parent.last_child = &node;
  }
  open_.push_back({&node, nullptr, text_.size()});
}

void TreeBuilder::enter_extension(const xercesc::XMLElementDecl& declaration, const Node& node) {
  // A child of the root that has no schema is a body, and is reported as not validated.
  const bool is_extension = open_.size() > 2 && open_[open_.size() - 2].is_validated;
  if (!looks_inside_extensions_ || !is_extension) {
    scanner_.validator().resetNillable();  // Or Xerces would take the parent for nil.
    return;
  }
  // Only a declaration can forbid xsi:nil, or give it a meaning. Xerces does not know xs:anyType.
  const bool names_any_type = type_named_by(node) == TypeName{schema_namespace, "anyType"};
  const auto is_mistaken = [&](const Violation& violation) {
    using Code = xercesc::XMLValid;
    const bool is_of_type =
        violation.code == Code::BadXsiType || violation.code == Code::AttNotDefinedForElement;
    return violation.code == Code::NillNotAllowed || (is_of_type && names_any_type);
  };
  const auto own = scan_.violations.begin() + static_cast<std::ptrdiff_t>(assigned_violations_);
  scan_.violations.erase(std::remove_if(own, scan_.violations.end(), is_mistaken),
                         scan_.violations.end());
  scanner_.validator().resetNillable();
  scanner_.look_inside(declaration);
}

void TreeBuilder::judge_named_type(const xercesc::XMLElementDecl& declaration, const Node& node) {
  const std::optional<TypeName> named = type_named_by(node);
  const bool has_passed = assigned_violations_ == scan_.violations.size();
  if (!named || !has_passed) return;
  const xercesc::SchemaValidator& validator = scanner_.validator();
  if (!node.is_declared) {
    open_.back().must_be_text = validator.getCurrentTypeInfo() == nullptr &&
                                validator.getCurrentDatatypeValidator() != nullptr;
  } else if (!is_derived(*named, validator, declaration)) {
    scan_.violations.push_back(
        {&node, "schema.value",
         "the xsi:type " + text::quoted(named->local) + " is not derived from the element's type"});
  }
}

void TreeBuilder::endElement(const xercesc::XMLElementDecl& declaration, unsigned, bool,
                             const XMLCh*) {
  const OpenElement& element = open_.back();
  element.node->text = scan_.tree.copy(std::string_view(text_).substr(element.text_start));
  text_.resize(element.text_start);
  const bool has_passed = assigned_violations_ == scan_.violations.size();
  const bool needs_second_look = lax_type_ != nullptr && has_passed;
  if (needs_second_look && is_wrongly_passed(*lax_type_, lax_text_, request_.is_strict, is_nil_)) {
    scan_.violations.push_back(
        {element.node, "schema.value",
         text::quoted(to_utf8(lax_text_.c_str())) + " is not a value of the element's type"});
  }
  lax_type_ = nullptr;
  const bool has_mismatch =
      !has_passed && scan_.violations.back().code == xercesc::XMLValid::ElementNotValidForContent;
  if (has_mismatch) scan_.violations.back().mismatched = &declaration;
  assign_violations(element.node);
  open_.pop_back();
  mark();
}

void TreeBuilder::docCharacters(const XMLCh* characters, XMLSize_t length, bool) {
  if (open_.empty()) return;
  if (request_.keeps_values) text_ += to_utf8({characters, length}, scratch_);
  if (lax_type_ != nullptr) lax_text_.append(characters, length);
  assign_violations(open_.back().node);
  mark();
}

void TreeBuilder::error(unsigned code, const XMLCh* domain, ErrTypes type, const XMLCh* message,
                        const XMLCh*, const XMLCh*, XMLFileLoc line, XMLFileLoc column) {
  const bool is_of_xml = std::u16string_view(domain) == xercesc::XMLUni::fgXMLErrDomain;
  const bool is_bad_location = is_of_xml && code == xercesc::XMLErrs::BadSchemaLocation;
  scanner_.setExitOnFirstFatal(!is_bad_location);
  if (is_bad_location) {
    scan_.bad_location = mark_;
  } else if (is_of_xml && code == xercesc::XMLErrs::InvalidAttValue) {
    has_odd_nil_ = true;
  } else if (type == ErrType_Fatal) {
    if (!scan_.failure)
      scan_.failure = {"xml.malformed", in_file(line, column),
                       "not well-formed XML: " + to_utf8(message)};
  } else if (type == ErrType_Error) {
    Violation violation = classify(code, domain, to_utf8(message));
    // Xerces drops stray text without an event. A stand-in keeps a repaired tree as invalid as the
    // original.
    const bool is_stray_text =
        code == xercesc::XMLValid::NoCharDataInCM && violation.id == "schema.content";
    if (is_stray_text && !open_.empty()) {
      violation.node = open_.back().node;
      text_ += '?';
      mark();
    }
    if (std::u16string_view(domain) == xercesc::XMLUni::fgValidityDomain) violation.code = code;
    scan_.violations.push_back(std::move(violation));
    // Wording a message is slow. Several may merge into one diagnostic, hence the margin.
    scan_.is_abridged = scan_.violations.size() / 16 > request_.limits.max_diagnostics;
    if (scan_.is_abridged) scanner_.getValidator()->setErrorReporter(nullptr);
  }
}

void TreeBuilder::judge_attributes(const xercesc::XMLElementDecl& declaration,
                                   const xercesc::RefVectorOf<xercesc::XMLAttr>& attributes,
                                   const Node& node) {
  const bool has_odd_nil = std::exchange(has_odd_nil_, false);
  is_nil_ = false;
  for (XMLSize_t i = 0; i < node.attributes.size(); ++i) {
    const XMLCh* value = attributes.elementAt(i)->getValue();
    bool is_valid = !is_wrongly_passed(declaration, *attributes.elementAt(i));
    if (node.attributes[i].kind == AttributeKind::nil) {
      const std::string word(text::trim_ascii(to_utf8(value)));
      is_nil_ = node.is_declared && (word == "true" || word == "1");
      // Xerces knows only true and false.
      const bool may_be_nil = !node.is_declared || is_nillable(declaration);
      if (has_odd_nil) is_valid = (word == "1" || word == "0") && may_be_nil;
      if (has_odd_nil && is_valid && is_nil_) scanner_.validator().setNillable(true);
    }
    if (!is_valid) {
      scan_.violations.push_back({&node, "schema.value",
                                  text::quoted(to_utf8(value)) +
                                      " is not allowed in the attribute " +
                                      text::quoted(node.attributes[i].name)});
    }
  }
}

void TreeBuilder::mark() {
  const xercesc::XMLReader* reader = scanner_.getReaderMgr()->getCurrentReader();
  mark_ = in_file(reader->getLineNumber(), reader->getColumnNumber());
}

Position TreeBuilder::in_file(XMLFileLoc line, XMLFileLoc column) const {
  if (line == 0) return mark_;
  return {request_.start.line + line - 1, line == 1 ? request_.start.column + column - 1 : column};
}

void TreeBuilder::enforce_limits(std::size_t attribute_count) const {
  const auto enforce = [&](std::size_t count, std::size_t limit, std::string_view id,
                           std::string_view what) {
    if (count > limit) throw Failure{id, mark_, limit_message(limit, what)};
  };
  enforce(open_.size() + 1, request_.limits.max_depth, "limit.depth", "nested elements");
  enforce(scan_.tree.element_count, request_.limits.max_elements, "limit.elements", "elements");
  enforce(attribute_count, request_.limits.max_attributes, "limit.attributes",
          "attributes on an element");
  enforce(undeclared_.size(), request_.limits.max_unknown_names, "limit.unknown-names",
          "different unknown elements");
}

void TreeBuilder::enforce_name_limit(std::string_view name) const {
  if (name.size() > most_name_bytes)
    throw Failure{"limit.name", mark_, limit_message(most_name_bytes, name_bytes)};
}

std::string_view TreeBuilder::copy(const XMLCh* text) {
  if (text == nullptr) return "";
  return scan_.tree.copy(to_utf8(text, scratch_));
}

std::string_view TreeBuilder::name_of(const xercesc::XMLElementDecl& declaration) {
  KnownName& known = names_[std::hash<const void*>{}(&declaration) % names_.size()];
  if (known.declaration != &declaration) known = {&declaration, copy(declaration.getBaseName())};
  return known.name;
}

const Namespace* TreeBuilder::namespace_of(unsigned uri_id, const XMLCh* prefix) {
  constexpr std::size_t most_remembered = 16;
  const std::u16string_view wanted = prefix == nullptr ? u"" : prefix;
  for (const KnownNamespace& known : namespaces_) {
    if (known.uri_id == uri_id && known.prefix == wanted) return known.space;
  }
  // A long URI is shared, or many prefixes for it would multiply the memory.
  const auto [uri, is_new] = uris_.try_emplace(uri_id);
  if (is_new) uri->second = copy(scanner_.getURIText(uri_id));
  const Namespace* space = scan_.tree.add_namespace({uri->second, copy(prefix)});
  if (namespaces_.size() < most_remembered)
    namespaces_.push_back({uri_id, std::u16string(wanted), space});
  return space;
}

Attribute TreeBuilder::read_attribute(const xercesc::XMLAttr& attribute) {
  Attribute read{copy(attribute.getQName()), copy(attribute.getValue())};
  enforce_name_limit(read.name);
  if (read.name == "xmlns" || read.name.starts_with("xmlns:")) {
    read.kind = AttributeKind::declaration;
    enforce_name_limit(read.value);
  } else if (text::contains(read.name, ":") &&
             std::u16string_view(scanner_.getURIText(attribute.getURIId())) ==
                 xercesc::SchemaSymbols::fgURI_XSI) {
    if (read.name.ends_with(":nil")) read.kind = AttributeKind::nil;
    if (read.name.ends_with(":type")) read.kind = AttributeKind::type;
    if (read.name.ends_with(":schemaLocation") ||
        read.name.ends_with(":noNamespaceSchemaLocation")) {
      read.kind = AttributeKind::location;
    }
  }
  return read;
}

void TreeBuilder::assign_violations(const Node* node) {
  for (; assigned_violations_ < scan_.violations.size(); ++assigned_violations_) {
    Violation& violation = scan_.violations[assigned_violations_];
    if (violation.node == nullptr) violation.node = node;
  }
}

}  // namespace denbun::xml
