// A table in the making, which keeps the rows of each event's newest reports and nothing else.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <string>
#include <vector>

#include "series/stamp.hpp"
#include "tables/layouts.hpp"

namespace denbun::tables {

/// What is kept of a telegram.
struct Report {
  std::vector<std::string> events;  ///< One key for each of its event ids.
  std::string unit;                 ///< Within an event. A newer report of a unit replaces it.
  Stamp stamp;
  Offer offer;          ///< Empty for a cancellation.
  std::string opening;  ///< The cells before each row's own,
  std::string closing;  ///< and those after.
};

/// Null if the telegram is nothing to that table. Thread-safe.
std::shared_ptr<const Report> report_of(const Layout& layout, const Telegram& telegram,
                                        const CodeTables& codes);

class Table {
 public:
  explicit Table(const Layout& layout) : layout_(layout) {}

  /// In any order.
  void add(const std::shared_ptr<const Report>& report);

  /// Gives the heading, and then the rows of one event at a time, in the order of their ids.
  void write(const std::function<void(const std::string&)>& print) const;

 private:
  using Units = std::map<std::string, std::shared_ptr<const Report>>;

  [[nodiscard]] bool stands(const Report& report) const;
  [[nodiscard]] std::string rows_of(const std::string& event, const Units& units) const;

  const Layout& layout_;
  std::map<std::string, Units> events_;
};

}  // namespace denbun::tables
