// Compiles schema files for Xerces.
#pragma once

#include <memory>
#include <span>

#include <xercesc/framework/XMLGrammarPool.hpp>

#include "support/embedded.hpp"

namespace denbun::xml {

/// Compiles `jmx.xsd` and its imports, from `files` alone, into a locked pool that threads may
/// share. Throws `std::runtime_error` with the file, line and cause.
std::unique_ptr<xercesc::XMLGrammarPool> compile_schemas(std::span<const embedded::File> files);

/// Whether any element has a key or a uniqueness constraint. JMA's have none, and checking for them
/// slows each element.
bool has_identity_constraints(xercesc::XMLGrammarPool& pool);

}  // namespace denbun::xml
