// Compares each tag of the schema files with the list of those that the generator supports.
#include "constructs.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <stdexcept>
#include <vector>

#include <xercesc/framework/MemBufInputSource.hpp>
#include <xercesc/parsers/SAXParser.hpp>
#include <xercesc/sax/AttributeList.hpp>
#include <xercesc/sax/HandlerBase.hpp>
#include <xercesc/sax/Locator.hpp>

#include "support/text.hpp"
#include "xml/tree.hpp"
#include "xml/xerces.hpp"

namespace denbun::generator {
namespace {

struct Construct {
  std::string_view tag;
  std::string_view parents;
  std::string_view attributes;
};

constexpr std::array supported = {
    Construct{"import", "schema", "namespace schemaLocation"},
    Construct{"include", "schema", "schemaLocation"},
    Construct{"simpleType", "schema", "name final"},
    Construct{"complexType", "schema", "name final block"},
    Construct{"sequence", "complexType", ""},
    Construct{"simpleContent", "complexType", ""},
    Construct{"extension", "simpleContent", "base"},
    Construct{"element", "schema sequence",
              "name type ref minOccurs maxOccurs nillable form final block"},
    Construct{"any", "sequence", "namespace processContents minOccurs maxOccurs"},
    Construct{"attribute", "schema complexType extension", "name type ref use form"},
    Construct{"anyAttribute", "complexType extension", "namespace processContents"},
};

using Attributes = std::map<std::string, std::string>;

bool is_supported(const Construct& construct, const std::string& name, const std::string& value) {
  const std::string setting = name + '=' + value;
  const bool is_foreign = name == "xmlns" || text::contains(name, ":");
  const bool changes_nothing =
      name == "id" || text::is_among(setting, "minOccurs=1 maxOccurs=1 mixed=false abstract=false");
  if (is_foreign || changes_nothing) return true;
  if (text::is_among(setting, "maxOccurs=0 use=prohibited")) return false;
  const bool names_type = name == "type" || name == "base";
  const bool is_open_type =
      text::is_among(xml::local_part_of(value), "anyType anySimpleType NOTATION");
  return text::is_among(name, construct.attributes) && !(names_type && is_open_type);
}

/// What is not supported in a tag; empty if all of it is.
std::string unsupported_part(const std::string& tag, const std::string& parent,
                             const Attributes& attributes) {
  const auto* construct = std::ranges::find(supported, tag, &Construct::tag);
  if (construct == supported.end()) return "xs:" + tag;
  if (!text::is_among(parent, construct->parents)) {
    if (tag.ends_with("Type")) return "an anonymous xs:" + tag;
    return "xs:" + tag + " inside xs:" + parent;
  }
  for (const auto& [name, value] : attributes) {
    if (!is_supported(*construct, name, value))
      return text::concat({name, "=\"", value, "\" on xs:", tag});
  }
  const bool has_type = attributes.contains("type") || attributes.contains("ref");
  if (text::is_among(tag, "element attribute") && !has_type)
    return "xs:" + tag + " with an anonymous type, or with none,";
  return "";
}

class Checker final : public xercesc::HandlerBase {
 public:
  explicit Checker(std::span<const embedded::File> files) : files_(files) {}

  Places check() {
    // The list grows as imports are met.
    std::size_t checked = 0;
    while (checked < reached_.size()) {
      check_file(reached_[checked]);
      ++checked;
    }
    for (const embedded::File& file : files_) {
      const bool is_reached = std::ranges::count(reached_, file.name) > 0;
      if (file.name.starts_with("jmx") && !is_reached) {
        throw std::runtime_error(text::concat(
            {file.name,
             ":1: no xs:import or xs:include leads from jmx.xsd to this file, so nothing "
             "would be validated by it"}));
      }
    }
    return places_;
  }

 private:
  void check_file(std::string name) {
    const auto file = std::ranges::find(files_, name, &embedded::File::name);
    if (file == files_.end()) return;  // Compiling the schemas has reported it.
    file_ = std::move(name);
    xercesc::SAXParser parser;
    parser.setLoadExternalDTD(false);
    parser.setDisableDefaultEntityResolution(true);
    parser.setDocumentHandler(this);
    parser.parse(xercesc::MemBufInputSource(reinterpret_cast<const XMLByte*>(file->content.data()),
                                            file->content.size(), file_.c_str()));
  }

  void setDocumentLocator(const xercesc::Locator* locator) override { locator_ = locator; }

  void startElement(const XMLCh* name, xercesc::AttributeList& list) override {
    const std::string tag(xml::local_part_of(xml::to_utf8(name)));
    Attributes attributes;
    for (XMLSize_t i = 0; i < list.getLength(); ++i)
      attributes[xml::to_utf8(list.getName(i))] = xml::to_utf8(list.getValue(i));

    // CodeSynthesis XSD makes a class of any named simple type, whatever is in it.
    const bool is_free = tag == "annotation" || is_inside("annotation") || is_inside("simpleType");
    if (open_.empty()) {
      target_namespace_ = attributes["targetNamespace"];
      if (target_namespace_.empty()) refuse("xs:schema with no targetNamespace");
    } else if (!is_free) {
      check_tag(tag, attributes);
    }
    open_.push_back(tag);
  }

  void endElement(const XMLCh*) override { open_.pop_back(); }

  void check_tag(const std::string& tag, const Attributes& attributes) {
    const std::string fault = unsupported_part(tag, open_.back(), attributes);
    if (!fault.empty()) refuse(fault);
    if (tag == "complexType")
      places_['{' + target_namespace_ + '}' + attributes.at("name")] = place();
    if (tag == "sequence") names_in_sequence_.clear();
    if (tag == "element" && open_.back() == "sequence") {
      const std::string& name = attributes.at(attributes.contains("ref") ? "ref" : "name");
      const bool is_new = names_in_sequence_.emplace(xml::local_part_of(name)).second;
      if (!is_new) refuse("the element " + text::quoted(name) + " twice in one xs:sequence");
    }
    const auto location = attributes.find("schemaLocation");
    if (location != attributes.end()) reach(location->second);
  }

  void reach(const std::string& name) {
    const bool is_plain =
        name.starts_with("jmx") && name.ends_with(".xsd") && !text::contains(name, "/");
    if (!is_plain) refuse("the schemaLocation " + text::quoted(name) + ", which is not jmx*.xsd,");
    if (std::ranges::count(reached_, name) == 0) reached_.push_back(name);
  }

  [[nodiscard]] bool is_inside(std::string_view tag) const {
    return std::ranges::count(open_, tag) > 0;
  }

  [[nodiscard]] std::string place() const {
    return file_ + ':' + std::to_string(locator_->getLineNumber());
  }

  [[noreturn]] void refuse(const std::string& construct) const {
    throw std::runtime_error(place() + ": " + construct + " is not supported by the generator");
  }

  std::span<const embedded::File> files_;
  std::vector<std::string> reached_ = {"jmx.xsd"};
  Places places_;
  std::string file_;
  std::string target_namespace_;
  std::vector<std::string> open_;
  std::set<std::string> names_in_sequence_;
  const xercesc::Locator* locator_ = nullptr;
};

}  // namespace

Places refuse_unsupported(std::span<const embedded::File> files) { return Checker(files).check(); }

}  // namespace denbun::generator
