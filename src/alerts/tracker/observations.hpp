// Follows what has happened and is not in force: observed shaking, a tsunami being assessed, and
// eruptions.

#pragma once

#include <functional>

#include "tracker/facts.hpp"
#include "tracker/filing.hpp"

namespace denbun::tracker {

/// The telegrams of one title and event that count: the newest whole one, and the damaged ones
/// after it.
class Reports {
 public:
  struct Report {
    Stamp stamp;
    std::shared_ptr<const Telegram> telegram;
  };

  void add(const Filed& filed);

  /// The oldest first. None after a cancellation.
  [[nodiscard]] const std::vector<Report>& all() const { return reports_; }

 private:
  std::vector<Report> reports_;
  Stamp floor_;  // Of the newest whole telegram, which may be a cancellation.
};

using ReportsByTitle = std::map<TelegramType, Reports>;

/// The facts that an earthquake's VXSE51, VXSE53 and VXSE62 give together.
std::vector<SharedFact> facts_of_earthquake(const std::string& event_id,
                                            const ReportsByTitle& titles);

class Observations {
 public:
  /// Gives the towns under the warning of the volcano with that code.
  using WarnedTowns = std::function<geography::TownSet(const std::string&)>;

  /// With `absorbs_unnamed`, the earthquake that has no id is taken to be this one.
  Rewrite add_shaking(const Filed& filed, bool absorbs_unnamed);
  Rewrite add_eruption(const Filed& filed, const WarnedTowns& warned_towns);

  /// Visits the stories with a telegram after `since`. Together, they can be very large.
  void visit_recent(Time since, const WarnedTowns& warned_towns,
                    const std::function<void(const Story&)>& visit) const;

  void forget_before(Time horizon);

 private:
  Retained<ReportsByTitle> earthquakes_;
  Retained<Reports> eruptions_;
};

}  // namespace denbun::tracker
