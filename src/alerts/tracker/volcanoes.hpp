// Follows volcano warnings, on land and at sea. They stand for years, so none is forgotten.

#pragma once

#include "tracker/facts.hpp"
#include "tracker/log.hpp"

namespace denbun::tracker {

class Volcanoes {
 public:
  Rewrite add(const Filed& filed, const VolcanoReport& report);
  void gather(Stories& out) const;
  [[nodiscard]] bool is_standing(const std::string& volcano_code) const;
  [[nodiscard]] geography::TownSet warned_towns(const std::string& volcano_code) const;

 private:
  /// A title and an office. With the volcano, they make an information unit (manual I.(iii) A).
  using Sender = std::pair<TelegramType, std::string>;

  struct Watched {
    CodeName volcano;
    Log<VolcanoArea> warnings{History::kept};      // Its level in VFVO50,
    Log<VolcanoArea> commentaries{History::kept};  // and in VFVO51.
    Log<VolcanoArea> towns;
    Log<VolcanoArea> seas{History::kept};
    /// The office of each title's newest report.
    std::map<TelegramType, std::pair<Stamp, std::string>> offices;
    /// Each waits for a report of its own unit, which may come late.
    std::map<Sender, std::shared_ptr<const Filed>> cancellations;

    /// Null if no level is known.
    [[nodiscard]] const Said<VolcanoArea>* level() const;
    /// Null if no warning stands.
    [[nodiscard]] SharedFact fact_on_land() const;
    [[nodiscard]] Story story() const;
    void record(const Filed& filed, const VolcanoState* state, const VolcanoReport& report);
    void apply(const Filed& filed, const VolcanoState* state, const VolcanoReport& report);
  };

  void add_one(const Filed& filed, const CodeName& volcano, const VolcanoState* state,
               const VolcanoReport& report, Rewrite& rewrite);

  std::map<std::string, Watched> volcanoes_;
};

}  // namespace denbun::tracker
