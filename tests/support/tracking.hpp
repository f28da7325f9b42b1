#pragma once

#include "support/support.hpp"

namespace testing {

/// A fixture as if it had been sent at `clock` about `event_ids`.
inline denbun::Telegram sent(const std::string& xml, const std::string& clock,
                             const Strings& event_ids = {"A"}, const std::string& serial = "") {
  denbun::Telegram read = denbun::parse(xml).telegram.value();
  read.header.sent_time = at(clock);
  read.header.event_ids = event_ids;
  read.header.serial = serial;
  return read;
}

/// A line a unit: type, event ids, serial, state.
inline Strings states(const std::vector<denbun::Unit>& units) {
  Strings lines;
  for (const denbun::Unit& unit : units) {
    std::string line(to_string(unit.newest->header.type));
    for (const std::string& id : unit.event_ids) line += ' ' + id;
    if (!unit.newest->header.serial.empty()) line += " #" + unit.newest->header.serial;
    lines.push_back(line.append(" ").append(to_string(unit.state)));
  }
  std::ranges::sort(lines);
  return lines;
}

/// Checks that seeded shuffles of `series`, with duplicates, all end as the series itself does.
inline void check_order_is_irrelevant(const std::vector<denbun::Telegram>& series, denbun::Time now,
                                      int rounds) {
  const auto outcome = [&](const std::vector<std::size_t>& order) {
    denbun::Tracker tracker(std::chrono::hours::max());
    for (const std::size_t index : order) tracker.add(series[index], now);
    Strings lines = states(tracker.units(now));
    for (const denbun::Unit& unit : tracker.units(now))
      lines.push_back(std::to_string(unit.newest->header.digest));
    return lines;
  };
  std::vector<std::size_t> in_order(series.size());
  for (std::size_t i = 0; i < series.size(); ++i) in_order[i] = i;
  const Strings expected = outcome(in_order);
  BOOST_REQUIRE(!expected.empty());
  std::mt19937 random(628);
  for (int round = 0; round < rounds; ++round) {
    std::vector<std::size_t> order = in_order;
    for (std::size_t i = 0; i < series.size() / 2; ++i) order.push_back(random() % series.size());
    std::ranges::shuffle(order, random);
    BOOST_CHECK(outcome(order) == expected);
  }
}

/// A tracker at the end of the fixtures' afternoon.
struct Tracking {
  denbun::Tracker tracker;
  denbun::Time now = at("22:00:00");

  /// Otherwise only the kinds about a whole earthquake, a level or an eruption.
  bool shows_all = false;

  /// The outcome, then each alert with its intensity or areas.
  std::string add(denbun::Telegram telegram) {
    const denbun::Update update = tracker.add(std::move(telegram), now);
    std::string line(to_string(update.outcome));
    for (const denbun::Alert& alert : update.alerts) {
      if (alert.kind > denbun::AlertKind::ash_raised && !shows_all) continue;
      line.append("; ").append(to_string(alert.kind));
      if (alert.intensity) line.append(" ").append(to_string(*alert.intensity));
      if (alert.intensity && !shows_all) continue;
      if (alert.range && alert.range->is_open()) line += " or more";
      for (const denbun::CodeName& area : alert.areas) line += ' ' + area.code;
    }
    return line;
  }

  void expect(const Strings& lines) const {
    BOOST_TEST(states(tracker.units(now)) == lines, boost::test_tools::per_element());
  }
};

}  // namespace testing
