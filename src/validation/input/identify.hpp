// Tells a telegram from the other things that people feed to denbun.
#pragma once

#include <cstddef>
#include <string_view>

namespace denbun::input {

enum class Content {
  xml_telegram,
  code_telegram,
  empty,
  doctype,
  atom_feed,
  html,
  json,
  archive,
  other_xml,
  other
};

struct Identity {
  Content content = Content::other;
  std::size_t start = 0;  ///< Where it begins, after any heading.
};

/// What the bytes are, from how they begin. Any encoding that extends ASCII will do.
Identity identify(std::string_view bytes);

/// Whether the bytes begin an Atom or RSS feed or an XML schema, which often lie beside telegrams.
bool is_feed_or_schema(std::string_view head);

/// A failed download keeps the name of the telegram that it should have been. Skipping it would
/// hide the loss.
bool is_failed_download(std::string_view name, std::string_view head);

/// Whether the bytes begin a zip or tar archive.
bool is_archive(std::string_view head);

/// Past white space, control characters and byte-order marks.
std::string_view skip_blank(std::string_view text);

/// Whether `text` is only what relays and browsers put around a telegram.
bool is_framing(std::string_view text);

/// Past those, and past comments and processing instructions too. It stops at an XML declaration.
std::string_view skip_comments(std::string_view text);

/// Whether XML that may be unfinished has a status other than 通常 (real), as drills and tests
/// have.
bool is_drill(std::string_view xml);

}  // namespace denbun::input
