// Says which telegrams belong to one series (manual I.(iii) A).
#pragma once

#include <string>

#include <denbun/header.hpp>

#include "model/types.hpp"
#include "support/text.hpp"

namespace denbun {

/// Title, status and, for volcano telegrams, office. With an event id it names a unit.
inline std::string series_of(const Header& header) {
  const std::string status = header.status.value
                                 ? std::to_string(static_cast<int>(*header.status.value))
                                 : header.status.text;
  return text::concat({header.control_title, "\n", status, "\n",
                       type_info(header.type).is_volcanic() ? header.editorial_office : "", "\n"});
}

}  // namespace denbun
