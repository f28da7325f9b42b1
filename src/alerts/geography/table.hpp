// Reads the tables of geography/, which are compiled into the library.

#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include "support/embedded.hpp"
#include "support/text.hpp"

namespace denbun::geography {

using Fields = std::vector<std::string_view>;

/// The rows after the heading, each padded to the heading's number of fields.
inline std::vector<Fields> rows_of(std::string_view file_name) {
  std::vector<Fields> rows;
  std::size_t columns = 0;
  for (const embedded::File& file : embedded::geography()) {
    if (file.name != file_name) continue;
    for (const std::string_view line : text::split(file.content, '\n')) {
      if (line.empty() || line.starts_with('#')) continue;
      Fields fields = text::split(line, '\t');
      if (columns == 0) {
        columns = fields.size();
        continue;
      }
      fields.resize(columns);
      rows.push_back(std::move(fields));
    }
  }
  return rows;
}

}  // namespace denbun::geography
