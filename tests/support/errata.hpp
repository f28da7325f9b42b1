// Gives a composed early warning the orders in which JMA issues real ones.
#pragma once

#include "support/support.hpp"

namespace testing {

inline std::string as_final_report(std::string xml) {
  const std::size_t body_start = xml.find('>', xml.find("<Body")) + 1;
  return xml.insert(body_start, "<NextAdvisory>最終報</NextAdvisory>");
}

inline std::string with_early_condition(const std::string& xml) {
  const std::string condition = element(xml, "Condition");
  return edit(without(xml, "Condition"), "<ArrivalTime>", condition + "<ArrivalTime>");
}

}  // namespace testing
