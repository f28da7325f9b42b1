// Lends Xerces scanners to threads, for one set of schemas.
#include "xml/grammar.hpp"

#include <deque>

#include <xercesc/framework/XMLContentModel.hpp>
#include <xercesc/validators/schema/SchemaElementDecl.hpp>

#include "xml/grammar_pool.hpp"
#include "xml/xerces.hpp"

namespace denbun::xml {

Grammar::Grammar(std::span<const embedded::File> files, const ContentModels* tables)
    : pool_(compile_schemas(files)), traits_(traits_of(*pool_)), tables_(tables) {
  if (tables_ == nullptr) tables_ = &loaded_models_.emplace(components()).models();
  // Xerces finishes compiling each branch of a pattern at its first match, so one thread matches
  // before others can.
  constexpr std::string_view warm_up =
      R"(<Report xmlns="http://xml.kishou.go.jp/jmaxml1/"><Control><Status>AAA</Status><Status>CCA</Status>)"
      "<Status>RRA</Status></Control></Report>";
  (void)scan({warm_up, {}, {}});
}

std::shared_ptr<const Grammar> Grammar::from_folder(const std::filesystem::path& folder) {
  const SchemaFolder schemas(folder);
  return std::make_shared<const Grammar>(schemas.files());
}

const std::shared_ptr<const Grammar>& Grammar::built_in() {
  static const auto* const grammar =
      new std::shared_ptr(std::make_shared<const Grammar>(embedded::schemas(), &built_in_models));
  return *grammar;
}

Scan Grammar::scan(const ScanRequest& request) const {
  std::unique_ptr<Scanner> scanner;
  {
    const std::lock_guard lock(mutex_);
    if (idle_.empty()) idle_.push_back(std::make_unique<Scanner>(*pool_, traits_));
    scanner = std::move(idle_.back());
    idle_.pop_back();
  }
  Scan scan = scanner->scan(request);
  if (!scanner->is_worn()) {
    const std::lock_guard lock(mutex_);
    idle_.push_back(std::move(scanner));
  }
  return scan;
}

bool Grammar::accepts_children(const xercesc::XMLElementDecl& declaration, const Node& node) const {
  xercesc::ComplexTypeInfo* type =
      static_cast<const xercesc::SchemaElementDecl&>(declaration).getComplexTypeInfo();
  if (type == nullptr || node.attribute(AttributeKind::type) != nullptr) return false;
  if (type->getContentModel() == nullptr) return false;
  const xercesc::XMLStringPool& uris = *pool_->getURIStringPool();
  std::deque<xercesc::QName> names;
  std::vector<xercesc::QName*> children;
  for (const Node& child : node.children()) {
    const unsigned uri_id = uris.getId(widened(child.space->uri).c_str());
    names.emplace_back(u"", widened(child.name).c_str(), uri_id);
    children.push_back(&names.back());
  }
  XMLSize_t failing = 0;
  return type->getContentModel()->validateContent(children.data(), children.size(), uris.getId(u""),
                                                  &failing);
}

xercesc::XSModel& Grammar::components() const {
  bool has_changed = false;
  return *pool_->getXSModel(has_changed);
}

}  // namespace denbun::xml
