#pragma once

#include "tracker/alerts.hpp"
#include "tracker/log.hpp"

namespace denbun::tracker {

/// Volcano and ash warnings. They stand for years, so none is forgotten; the number of places bounds them.
class Volcanoes {
 public:
  void add(const Filed& filed, const VolcanoReport& report, Alerts& out);
  void add(const Filed& filed, const AshWarning& warning, Alerts& out);
  void gather(std::vector<InForce>& out) const;
  [[nodiscard]] bool is_standing(const std::string& volcano_code) const;

 private:
  struct Watched {
    Log<VolcanoArea> alert{true};
    Log<VolcanoArea> municipalities;
  };

  void add_one(const Filed& filed, const CodeName& volcano, const VolcanoState* state, const VolcanoReport& report,
               Alerts& out);

  std::map<std::string, Watched> volcanoes_;
  Log<AshWarningArea> ash_{true};
  std::map<std::string, std::string> ash_offices_;                     // Who last spoke of each area.
  std::map<std::string, std::chrono::sys_seconds> ash_cancellations_;  // By office.
};

}  // namespace denbun::tracker
