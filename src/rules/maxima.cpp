#include "rules/maxima.hpp"

#include <map>

#include <denbun/intensity.hpp>

namespace denbun::rule {
namespace {

/// `震度５弱` as `5-`; empty for a name that is no step.
std::string step_named(std::string_view name, std::string_view prefix) {
  std::string step = name.starts_with(prefix) ? text::narrowed(name.substr(prefix.size())) : "";
  if (step.ends_with("弱") || step.ends_with("強"))
    step = {step[0], step.ends_with("弱") ? '-' : '+'};
  return parse_intensity(step) ? step : "";
}

}  // namespace

Check is_maximum(std::string_view maximum, std::string_view value) {
  return [=](const Site& s) {
    std::optional<Intensity> highest;
    for (const Element child : s.all("*"))
      highest = std::max(
          {highest, parse_intensity(child[maximum].text()), parse_intensity(child[value].text())});
    if (!highest) return;
    const std::optional<Intensity> stated = parse_intensity(s[maximum].text());
    // VXSE62 lists only the stations with long-period motion, so the strongest intensity may be
    // elsewhere.
    const bool is_partial = maximum == "MaxInt" && s.is_type("VXSE62");
    s.expect(is_partial ? stated >= highest : stated == highest, s[maximum],
             text::concat({maximum, " ", s[maximum].shown()}),
             text::concat({to_string(*highest), ", the highest within it"}));
  };
}

Check agrees_with_headline(std::string_view prefix, std::string_view maximum,
                           std::string_view lowest_listed) {
  return [=](const Site& s) {
    std::map<std::string_view, std::string> listed;
    for (const HeadlineItem& item : s.header.headline_items) {
      const std::string step = step_named(item.kinds.front().name, prefix);
      for (const CodeName& area : item.areas) {
        if (!step.empty()) listed[area.code] = step;
      }
    }
    for (const std::string_view path : {"Pref/Area", "Pref/Area/City"}) {
      for (const Element area : s.all(path)) {
        if (const auto entry = listed.extract(area["Code"].text())) {
          s.expect(area[maximum].text() == entry.mapped(), area, area[maximum].shown(),
                   entry.mapped() + ", as in the headline");
        } else if (area.name() == "Area") {
          s.expect(parse_intensity(area[maximum].text()) < parse_intensity(lowest_listed), area,
                   area[maximum].shown() + " for a region that the headline omits",
                   "it in the headline");
        }
      }
    }
    for (const auto& [code, step] : listed)
      s.expect(false, s, "no area " + text::quoted(code),
               "it with " + step + ", as in the headline");
  };
}

}  // namespace denbun::rule
