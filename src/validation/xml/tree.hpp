// A document as a tree of elements, with their positions.
#pragma once

#include <array>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <memory_resource>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "support/findings.hpp"
#include "support/text.hpp"

namespace denbun::xml {

constexpr std::string_view report_namespace = "http://xml.kishou.go.jp/jmaxml1/";
constexpr std::string_view head_namespace = "http://xml.kishou.go.jp/jmaxml1/informationBasis1/";
constexpr std::string_view seismology_namespace =
    "http://xml.kishou.go.jp/jmaxml1/body/seismology1/";
constexpr std::string_view volcanology_namespace =
    "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/";
constexpr std::string_view meteorology_namespace =
    "http://xml.kishou.go.jp/jmaxml1/body/meteorology1/";

/// Of `xs:string`.
constexpr std::string_view schema_namespace = "http://www.w3.org/2001/XMLSchema";
/// Of `xsi:nil`.
constexpr std::string_view instance_namespace = "http://www.w3.org/2001/XMLSchema-instance";
/// Of `xml:lang`.
constexpr std::string_view xml_namespace = "http://www.w3.org/XML/1998/namespace";

constexpr std::string_view report_name = "Report";
constexpr std::string_view body_name = "Body";

/// The longest name or namespace. A document can use one many times, and each use costs its length.
constexpr std::size_t most_name_bytes = 1024;
constexpr std::string_view name_bytes = "bytes in a name or a namespace";

enum class AttributeKind : std::uint8_t {
  data,
  declaration,  ///< `xmlns`
  nil,          ///< `xsi:nil`
  type,         ///< `xsi:type`
  location,     ///< `xsi:schemaLocation`, which is never followed
};

struct Attribute {
  std::string_view name;  ///< With its prefix.
  std::string_view value;
  AttributeKind kind = AttributeKind::data;
};

struct Namespace {
  std::string_view uri;
  std::string_view prefix;
};

/// An element. All that it points to lives in its Tree, or in the text that was accepted.
struct Node {
  std::string_view name;  ///< Local.
  const Namespace* space = nullptr;
  std::string_view text;
  std::span<Attribute> attributes;
  Node* parent = nullptr;
  Node* first_child = nullptr;
  Node* next = nullptr;
  std::uint32_t line = 0;  ///< Of the start tag's `<`.
  std::uint32_t column = 0;
  bool is_declared = false;  ///< Whether the schemas have a declaration for it.
  bool is_sound = false;     ///< The fast validator found nothing to repair in it or below it.
  bool has_loss = false;     ///< Something directly in it was skipped, or could not be read.
  bool is_broken = false;    ///< Its markup was cut off or malformed, so it may lack anything.

  /// A range over siblings, and its own iterator.
  struct Siblings {
    Node* node;
    [[nodiscard]] Siblings begin() const { return *this; }
    [[nodiscard]] static Siblings end() { return {nullptr}; }
    Node& operator*() const { return *node; }
    void operator++() { node = node->next; }
    bool operator==(const Siblings&) const = default;
  };

  [[nodiscard]] Siblings children() const { return {first_child}; }
  // Inlined, most calls end at comparing a size with a constant.
  [[nodiscard, gnu::always_inline]] bool is(std::string_view local) const {
    return text::is_same(name, local);
  }
  [[nodiscard, gnu::always_inline]] bool is(std::string_view local, std::string_view uri) const {
    return is(local) && space->uri == uri;
  }
  [[nodiscard]] Position position() const { return {line, column}; }
  void set_position(Position start) {
    line = static_cast<std::uint32_t>(start.line);
    column = static_cast<std::uint32_t>(start.column);
  }

  /// The child of the root that this is or stands in: Control, Head or the body. For the root,
  /// itself.
  [[nodiscard]] const Node& part_of_root() const;
  [[nodiscard]] const Node* child(std::string_view local) const;
  [[nodiscard]] const Attribute* attribute(std::string_view attribute_name) const;
  [[nodiscard]] const Attribute* attribute(AttributeKind kind) const;
  [[nodiscard]] bool is_nil() const;

  /// `/Report/Body/Earthquake[2]`: an index only where the name repeats.
  [[nodiscard]] std::string path() const;
};

/// A document's elements, and the memory of what they point to.
class Tree {
 public:
  Node* root = nullptr;
  std::size_t element_count = 0;  ///< As scanned.

  explicit Tree(std::size_t expected_bytes);

  std::string_view copy(std::string_view text);

  /// Elements are made in document order.
  Node& add_node() {
    if (used_in_block_ == block_size) add_block();
    ++used_in_block_;
    return *new (&blocks_.back()->nodes[used_in_block_ - 1]) Node;
  }

  const Namespace* add_namespace(Namespace space) {
    Namespace& kept = make<Namespace>(1).front();
    kept = space;
    return &kept;
  }

  /// Frees what stands below an element that has been read, so that a large telegram is not in
  /// memory twice.
  void discard_children(const Node& parent);

  template <class Plain>
  std::span<Plain> make(std::size_t count) {
    auto* first = static_cast<Plain*>(arena_->allocate(count * sizeof(Plain), alignof(Plain)));
    std::uninitialized_default_construct_n(first, count);
    return {first, count};
  }

 private:
  static constexpr std::size_t block_size = 64;

  /// A union, so that a node is written only when it is used.
  union Block {
    Block() {}  // NOLINT(modernize-use-equals-default): a default one would be deleted.
    std::array<Node, block_size> nodes;
  };

  void add_block();
  [[nodiscard]] std::size_t block_of(const Node& node, std::size_t from) const;

  std::unique_ptr<std::pmr::monotonic_buffer_resource> arena_;
  std::vector<std::unique_ptr<Block>> blocks_;  // Null once discarded.
  std::size_t used_in_block_ = block_size;
  std::size_t last_discarded_ = 0;
};

/// Makes these the children of `parent`, in this order.
void set_children(Node& parent, std::span<Node* const> children);

/// Empty if the name has none.
std::string_view prefix_of(std::string_view name);

inline std::string_view local_part_of(std::string_view name) {
  return name.substr(name.find(':') + 1);
}

/// The attribute of that local name and namespace, whatever its prefix; or null.
const Attribute* find_attribute(const Node& node, std::string_view local, std::string_view uri);

/// The namespace that a prefix stands for in an element; nothing if it is not declared.
std::optional<std::string_view> uri_of(std::string_view prefix, const Node& scope);

/// Adds a diagnostic about an element.
void report(Findings& findings, Severity severity, std::string_view id, const Node& node,
            std::string_view message);

/// The element as XML.
std::string write(const Node& root);

/// A hash of the values below `node`, whatever the indentation, prefixes and order of attributes.
std::uint64_t digest(const Node& node);

}  // namespace denbun::xml
