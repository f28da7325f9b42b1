// Remembers which JSON value each written element came from, so that an error in the XML can name
// its JSON path.

#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace denbun::lossless {

class Sources {
 public:
  /// A JSON value that became an element.
  struct Source {
    std::optional<std::size_t> parent;  ///< Empty for the root.
    std::size_t key = 0;                ///< What `add_key` gave.
    std::optional<std::size_t> index;   ///< In the key's array.
  };

  std::size_t add_key(std::string_view key);

  /// Elements must be added in document order. Returns the element's number.
  std::size_t add(const Source& source);

  [[nodiscard]] std::size_t size() const { return sources_.size(); }

  /// As jq writes it: `.Report.Body.Earthquake[0]`.
  [[nodiscard]] std::string json_path(std::size_t element) const;

  /// The same for an XML path, such as `/Report/Body/Earthquake[1]`.
  [[nodiscard]] std::string json_path(std::string_view xml_path) const;

 private:
  [[nodiscard]] std::optional<std::size_t> find(std::optional<std::size_t> parent,
                                                std::string_view step) const;

  std::vector<std::string> keys_;
  std::vector<Source> sources_;
};

/// One step of a JSON path: `.Name`, or `."@type"`.
std::string path_step(std::string_view key);

}  // namespace denbun::lossless
