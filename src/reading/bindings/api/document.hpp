// Fills a document's classes from a validated tree.
#pragma once

#include <denbun/bindings.hpp>

#include "xml/reader.hpp"

namespace denbun::binding {

void fill_document(bindings::Document& document, const xml::Document& tree);

}  // namespace denbun::binding
