// Writes XML tag by tag, with JMA's customary prefixes. It escapes text, and leaves the checking of
// names to its caller.

#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "lossless/shape.hpp"

namespace denbun::lossless {

/// Whether it can be written as a name with no prefix. Letters beyond ASCII are left for the
/// validator to judge.
bool is_local_name(std::string_view name);

class XmlWriter {
 public:
  explicit XmlWriter(bool is_indented);

  /// The name must stay alive until `close`.
  void open(const Name& name);

  /// These two must follow `open` directly.
  void add_attribute(const Name& name, std::string_view value);
  /// Declares a new prefix, and returns `prefix:local`.
  std::string prefixed(const Name& name);

  void add_text(std::string_view text);
  void close();

  [[nodiscard]] std::size_t size() const { return xml_.size(); }
  [[nodiscard]] std::string take() { return std::move(xml_); }

 private:
  struct Open {
    std::string tag;
    std::string_view default_uri;
    bool has_children = false;
    bool has_text = false;
  };

  void end_start_tag();
  void start_line();
  void write_attribute(std::string_view name, std::string_view value);

  bool is_indented_;
  std::string xml_;
  std::vector<Open> open_;
  bool is_in_start_tag_ = false;
  std::size_t prefix_count_ = 0;  // In the last start tag.
};

}  // namespace denbun::lossless
