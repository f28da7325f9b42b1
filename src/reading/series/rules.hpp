// The rules between a telegram and the one before it.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/check.hpp>

#include "support/findings.hpp"

namespace denbun::series {

/// Two telegrams of one information unit, the one directly after the other.
struct Step {
  const Telegram& before;
  const Telegram& now;
  const RuleInfo& rule;
  Findings& findings;

  /// Unless `holds`, reports "found ...; expected ...".
  void expect(bool holds, std::string_view path, std::string_view found,
              std::string_view expected) const;
};

std::vector<RuleInfo> rules();

void apply(const Telegram& before, const Telegram& now, Findings& findings);

// The checks of the rules. Each returns at once for telegrams of another family.
void compare_coast_kinds(const Step& step);
void compare_volcano_kinds(const Step& step);
void compare_warned_regions(const Step& step);
void compare_wave_revisions(const Step& step);
void compare_intensity_revisions(const Step& step);
void require_reason_to_warn_again(const Step& step);
void compare_forecast_change(const Step& step);

/// The item of that code, or null.
template <class Item>
const Item* with_code(const std::vector<Item>& items, std::string_view code) {
  const auto found = std::ranges::find(items, code, &Item::code);
  return found == items.end() ? nullptr : &*found;
}

}  // namespace denbun::series
