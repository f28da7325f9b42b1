// Says which of two telegrams of a series is the newer.
#pragma once

#include <cstdint>
#include <tuple>

#include <denbun/telegram.hpp>

namespace denbun {

/// A telegram's place in the order of its series.
struct Stamp {
  Time time = Time::min();
  bool is_cancellation = false;
  int serial = 0;
  bool is_correction = false;
  bool is_whole = false;
  bool is_xml = false;
  std::uint64_t digest = 0;

  [[nodiscard]] auto second() const { return std::chrono::floor<std::chrono::seconds>(time); }

  /// Within a second a cancellation comes after all, then the higher serial, then a correction
  /// after its report.
  [[nodiscard]] auto recency() const {
    return std::tuple(second(), is_cancellation, serial, is_correction, time);
  }

  /// Among equally recent telegrams any fixed choice makes the order of arrival irrelevant. A sound
  /// copy is the best.
  [[nodiscard]] auto order() const { return std::tuple(recency(), is_whole, is_xml, digest); }
};

inline Stamp stamp_of(const Telegram& telegram) {
  const Header& header = telegram.header;
  return {.time = header.sent_time,
          .is_cancellation = header.is_cancellation(),
          .serial = header.serial_number().value_or(0),
          .is_correction = header.is_correction(),
          .is_whole = telegram.is_whole(),
          .is_xml = header.format == Format::xml,
          .digest = header.digest};
}

}  // namespace denbun
