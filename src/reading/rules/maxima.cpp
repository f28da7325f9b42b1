// Checks a stated maximum against its parts, and against the headline.
#include "rules/maxima.hpp"

#include <map>

#include <denbun/intensity.hpp>

#include "model/written_words.hpp"

namespace denbun::rule {
namespace {

/// The step that the headline gives each area, by code.
std::map<std::string_view, std::string> steps_in_headline(const Header& header,
                                                          std::string_view prefix) {
  std::map<std::string_view, std::string> listed;
  for (const HeadlineItem& item : header.headline_items) {
    const std::string step = step_named(item.kinds.front().name, prefix);
    if (step.empty()) continue;
    for (const CodeName& area : item.areas) listed[area.code] = step;
  }
  return listed;
}

}  // namespace

Check is_maximum(std::string_view maximum, std::string_view value) {
  return [=](const Site& site) {
    std::optional<Intensity> highest;
    for (const Element child : site.all("*"))
      highest = std::max(
          {highest, parse_intensity(child[maximum].text()), parse_intensity(child[value].text())});
    if (!highest) return;
    const std::optional<Intensity> stated = parse_intensity(site[maximum].text());
    // VXSE62 lists only the stations with long-period motion, so the strongest intensity may be
    // elsewhere.
    const bool is_partial = maximum == "MaxInt" && site.is_type("VXSE62");
    site.expect(is_partial ? stated >= highest : stated == highest, site[maximum],
                text::concat({maximum, " ", site[maximum].shown()}),
                text::concat({to_string(*highest), ", the highest within it"}));
  };
}

Check agrees_with_headline(std::string_view prefix, std::string_view maximum,
                           std::string_view lowest_listed) {
  return [=](const Site& site) {
    std::map<std::string_view, std::string> listed = steps_in_headline(site.header, prefix);
    for (const std::string_view path : {"Pref/Area", "Pref/Area/City"}) {
      for (const Element area : site.all(path)) {
        if (const auto entry = listed.extract(area["Code"].text())) {
          site.expect(area[maximum].text() == entry.mapped(), area, area[maximum].shown(),
                      entry.mapped() + ", as in the headline");
        } else if (area.name() == "Area") {
          site.expect(parse_intensity(area[maximum].text()) < parse_intensity(lowest_listed), area,
                      area[maximum].shown() + " for a region that the headline omits",
                      "it in the headline");
        }
      }
    }
    for (const auto& [code, step] : listed)
      site.expect(false, site, "no area " + text::quoted(code),
                  "it with " + step + ", as in the headline");
  };
}

}  // namespace denbun::rule
