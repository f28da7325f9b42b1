// Checks each telegram against the one before it in its information unit.
#pragma once

#include <map>
#include <memory>
#include <string>
#include <vector>

#include <denbun/diagnostic.hpp>
#include <denbun/telegram.hpp>

namespace denbun {

/// Applies the rules that span telegrams, such as `series.serial-skip`. A breach often means that a
/// telegram was missed. It keeps the last telegram of each unit: a volcano's for good, and any
/// other for 60 days. For one thread at a time.
class DENBUN_API SeriesChecker {
 public:
  /// Give the telegrams in the order of `Header::sent_time`. A copy of the last one is ignored.
  [[nodiscard]] std::vector<Diagnostic> add(const Telegram& telegram);

 private:
  std::map<std::string, std::shared_ptr<const Telegram>> last_;  // By series and event id.
  Time next_clearing_;
};

}  // namespace denbun
