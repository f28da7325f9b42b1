// Compiles schema files into a pool that threads can share.
#include "xml/grammar_pool.hpp"

#include <algorithm>
#include <array>
#include <stdexcept>

#include <xercesc/framework/MemBufInputSource.hpp>
#include <xercesc/framework/XMLGrammarPoolImpl.hpp>
#include <xercesc/parsers/SAXParser.hpp>
#include <xercesc/sax/HandlerBase.hpp>
#include <xercesc/util/XMLEntityResolver.hpp>
#include <xercesc/validators/common/ContentSpecNode.hpp>
#include <xercesc/validators/schema/ComplexTypeInfo.hpp>
#include <xercesc/validators/schema/SchemaGrammar.hpp>

#include "support/files.hpp"
#include "support/text.hpp"
#include "xml/xerces.hpp"

namespace denbun::xml {
namespace {

/// Serves imports by file name, and keeps the first failure.
class Loader final : public xercesc::HandlerBase, public xercesc::XMLEntityResolver {
 public:
  explicit Loader(std::span<const embedded::File> files) : files_(files) {}

  std::unique_ptr<xercesc::InputSource> open(std::string_view location) {
    const std::string name(location.substr(location.rfind('/') + 1));
    const auto file = std::ranges::find(files_, name, &embedded::File::name);
    if (file == files_.end()) {
      fail(name + " is missing");
      return nullptr;
    }
    return std::make_unique<xercesc::MemBufInputSource>(
        reinterpret_cast<const XMLByte*>(file->content.data()), file->content.size(), name.c_str());
  }

  using HandlerBase::resolveEntity;
  xercesc::InputSource* resolveEntity(xercesc::XMLResourceIdentifier* resource) override {
    const std::string location = to_utf8(resource->getSystemId());
    if (location.empty()) return nullptr;
    return open(location).release();
  }

  void error(const xercesc::SAXParseException& e) override {
    fail(to_utf8(e.getSystemId()) + ':' + std::to_string(e.getLineNumber()) + ": " +
         to_utf8(e.getMessage()));
  }

  void fatalError(const xercesc::SAXParseException& e) override { error(e); }

  void throw_if_failed() const {
    if (!failure_.empty()) throw std::runtime_error(text::printable(failure_));
  }

 private:
  void fail(const std::string& message) {
    if (failure_.empty()) failure_ = message;
  }

  std::span<const embedded::File> files_;
  std::string failure_;
};

/// Xerces builds these on first use, even in a locked pool, which would be a race between threads.
void build_lazy_parts(xercesc::XMLGrammarPool& pool) {
  for (auto grammars = pool.getGrammarEnumerator(); grammars.hasMoreElements();) {
    auto& grammar = static_cast<xercesc::SchemaGrammar&>(grammars.nextElement());
    xercesc::RefHashTableOfEnumerator<xercesc::ComplexTypeInfo> types(
        grammar.getComplexTypeRegistry());
    while (types.hasMoreElements()) {
      xercesc::ComplexTypeInfo& type = types.nextElement();
      type.getContentModel();
      type.getFormattedContentModel();
    }
    for (auto elements = grammar.getElemEnumerator(); elements.hasMoreElements();) {
      xercesc::SchemaElementDecl& element = elements.nextElement();
      element.getFormattedContentModel();
      element.getFullName();
    }
  }
}

bool has_only_lax_wildcards(const xercesc::ContentSpecNode* content) {
  using Spec = xercesc::ContentSpecNode;
  if (content == nullptr) return true;
  constexpr std::array others = {Spec::Any,      Spec::Any_Other,      Spec::Any_NS,
                                 Spec::Any_Skip, Spec::Any_Other_Skip, Spec::Any_NS_Skip};
  if (std::ranges::count(others, content->getType()) > 0) return false;
  return has_only_lax_wildcards(content->getFirst()) &&
         has_only_lax_wildcards(content->getSecond());
}

}  // namespace

std::unique_ptr<xercesc::XMLGrammarPool> compile_schemas(std::span<const embedded::File> files) {
  start_xerces();
  auto pool =
      std::make_unique<xercesc::XMLGrammarPoolImpl>(xercesc::XMLPlatformUtils::fgMemoryManager);
  Loader loader(files);
  if (const auto root = loader.open("jmx.xsd")) {
    xercesc::SAXParser parser(nullptr, xercesc::XMLPlatformUtils::fgMemoryManager, pool.get());
    parser.setDoNamespaces(true);
    parser.setDoSchema(true);
    parser.setIgnoreAnnotations(true);
    parser.setDisableDefaultEntityResolution(true);
    parser.setErrorHandler(&loader);
    parser.setXMLEntityResolver(&loader);
    parser.loadGrammar(*root, xercesc::Grammar::SchemaGrammarType, true);
  }
  loader.throw_if_failed();
  build_lazy_parts(*pool);
  pool->lockPool();
  return pool;
}

SchemaTraits traits_of(xercesc::XMLGrammarPool& pool) {
  SchemaTraits traits;
  for (auto grammars = pool.getGrammarEnumerator(); grammars.hasMoreElements();) {
    auto& grammar = static_cast<xercesc::SchemaGrammar&>(grammars.nextElement());
    for (auto elements = grammar.getElemEnumerator(); elements.hasMoreElements();) {
      if (elements.nextElement().getIdentityConstraintCount() > 0) traits.has_keys = true;
    }
    xercesc::RefHashTableOfEnumerator<xercesc::ComplexTypeInfo> types(
        grammar.getComplexTypeRegistry());
    while (types.hasMoreElements()) {
      const xercesc::ContentSpecNode* content = types.nextElement().getContentSpec();
      if (!has_only_lax_wildcards(content)) traits.has_only_lax_wildcards = false;
    }
  }
  return traits;
}

SchemaFolder::SchemaFolder(const std::filesystem::path& folder)
    : contents_(read_folder(folder, ".xsd")) {}

std::vector<embedded::File> SchemaFolder::files() const {
  std::vector<embedded::File> files;
  files.reserve(contents_.size());
  for (const auto& [path, content] : contents_) {
    const std::string_view whole_path = path.native();
    const std::string_view name = whole_path.substr(whole_path.rfind('/') + 1);
    files.push_back({name, content});
  }
  return files;
}

}  // namespace denbun::xml
