// Joins the parts of a code telegram that was too long to be sent in one.
#pragma once

#include <deque>
#include <string>

#include "input/starts.hpp"

namespace denbun::input {

/// The last stage of a stream: remembers recent code telegrams, since any may prove to be a part of
/// a longer one.
class PartJoiner {
 public:
  /// If other parts of the telegram in `bytes` have come, replaces it with all of them in order.
  void join(std::string& bytes);

 private:
  struct Part {
    PartLabel label;
    std::string report;  // Its event id and serial; empty if it does not repeat them.
    std::string text;
  };

  std::deque<Part> recent_;
};

}  // namespace denbun::input
