// Converts intensities and long-period classes to and from text.
#include <denbun/intensity.hpp>

#include <algorithm>
#include <array>

#include "support/text.hpp"

namespace denbun {
namespace {

constexpr std::array<std::string_view, 10> steps = {"0",  "1",  "2",  "3",  "4",
                                                    "5-", "5+", "6-", "6+", "7"};

template <class Scale>
std::optional<Scale> parse_step(std::string_view written, Scale highest) {
  const auto is_written = [&](std::string_view step) { return text::is_same(step, written); };
  const auto index = std::ranges::find_if(steps, is_written) - steps.begin();
  if (index > static_cast<int>(highest)) return std::nullopt;
  return static_cast<Scale>(index);
}

}  // namespace

std::string_view to_string(Intensity intensity) {
  return steps.at(static_cast<std::size_t>(intensity));
}

std::string_view to_string(LongPeriodClass long_period) {
  return steps.at(static_cast<std::size_t>(long_period));
}

std::optional<Intensity> parse_intensity(std::string_view text) {
  return parse_step(text, Intensity::seven);
}

std::optional<LongPeriodClass> parse_long_period_class(std::string_view text) {
  return parse_step(text, LongPeriodClass::four);
}

}  // namespace denbun
