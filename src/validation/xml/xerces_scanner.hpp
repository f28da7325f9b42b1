// Runs Xerces over one document.
#pragma once

#include <cstddef>
#include <memory>

#include <xercesc/framework/XMLGrammarPool.hpp>
#include <xercesc/validators/common/GrammarResolver.hpp>

#include "xml/grammar_pool.hpp"
#include "xml/lax_scanner.hpp"
#include "xml/scan.hpp"

namespace denbun::xml {

/// A validating Xerces scanner over a shared pool, for one thread at a time. It knows no DTD and
/// loads nothing.
class Scanner {
 public:
  Scanner(xercesc::XMLGrammarPool& shared_pool, SchemaTraits traits);

  Scan scan(const ScanRequest& request);

  /// A scanner keeps every name that it has met, so it is replaced now and then, and after odd
  /// documents.
  [[nodiscard]] bool is_worn() const;

 private:
  std::unique_ptr<xercesc::XMLGrammarPool> pool_;
  xercesc::GrammarResolver resolver_;
  std::unique_ptr<LaxScanner> scanner_;
  SchemaTraits traits_;
  std::size_t bytes_scanned_ = 0;
  bool met_oddity_ = false;
};

}  // namespace denbun::xml
