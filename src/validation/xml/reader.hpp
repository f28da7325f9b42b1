// Reads and validates XML. The rest of the library reaches the fast validator and Xerces only
// through here.
#pragma once

#include <optional>

#include "input/source.hpp"
#include "xml/tree.hpp"

namespace denbun::xml {

class Grammar;

/// A telegram's tree, which may point into its Source. Each part that is not null has passed the
/// schemas, or has been salvaged.
struct Document {
  Tree tree;
  const Node* control = nullptr;
  const Node* head = nullptr;
  const Node* body = nullptr;
  bool has_skipped = false;  ///< Elements or attributes that the schemas lack.
  bool is_header_sound = true;
  bool is_body_sound = true;
};

/// Validates against the built-in schemas, repairing unless strict. Empty unless Control and Head
/// are sound.
std::optional<Document> read_exactly(const input::Source& source, const Options& options,
                                     Findings& findings);

/// The same when strict. Otherwise it salvages what it can of a document with errors.
std::optional<Document> read(const input::Source& source, const Options& options,
                             Findings& findings);

/// Validates, and gives the tree with all that it has, even what the schemas lack or refuse. Of XML
/// that is not well formed, it gives what is whole. Empty, with an error, if the body has no
/// schema, or if damage hides what the telegram is.
std::optional<Tree> read_whole(const input::Source& source, const Grammar* grammar,
                               const Options& options, Findings& findings);

/// Only reports; `findings` has an error unless the document is valid. The options must be strict.
void validate(const input::Source& source, const Grammar* grammar, const Options& options,
              Findings& findings);

}  // namespace denbun::xml
