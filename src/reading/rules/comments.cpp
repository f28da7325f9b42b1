// The rules for how the standard sentences fit each other and the telegram.
#include <algorithm>

#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

void clash(const Site& site) {
  // Of a tsunami in Japan, and of the early warning.
  for (const std::string_view exclusive :
       {"0211 0215 0229 0230", "0211 0212 0215", "0213 0214 0215", "0215 0216",
        "0241 0242 0243 0244 0245"}) {
    const auto count = std::ranges::count_if(
        text::words(site.text()), [&](std::string_view code) { return is_among(code, exclusive); });
    site.expect(count <= 1, text::concat({"at most one of ", exclusive}));
  }
}

void own_place(const Site& site) {
  for (const std::string_view code : text::words(site.text())) {
    if (!site.codes.find("fixed_comment", code)) continue;
    std::string_view place = "VarComment";
    if (code < "0250") place = "ForecastComment";
    if (code <= "0201") place = "WarningComment";
    site.expect(site.parent().name() == place, site, text::quoted(code),
                text::concat({"it in ", place}));
  }
}

void fits_intensity(const Site& site) {
  const Element highest = site.body["Intensity/Observation/MaxInt"];
  const auto expect_for = [&](std::string_view code, std::string_view step) {
    site.expect(!is_among(code, site.text()) || highest.text() == step, site,
                text::concat({"code ", code, " with MaxInt ", highest.shown()}),
                "the intensity that its sentence names");
  };
  expect_for("0242", "2");
  expect_for("0243", "1");
  expect_for("0244", "");
}

}  // namespace

std::vector<Rule> comment_rules() {
  return {
      {.id = "comment.clash",
       .severity = warning,
       .section = "II.(i) C.(c) 4-1",
       .summary = "No two sentences contradict each other.",
       .types = "VXSE5 VXSE6",
       .at = "ForecastComment/Code",
       .check = clash},
      {.id = "comment.place",
       .severity = warning,
       .section = "II.(i) C.(c) 4",
       .summary = "A sentence is in the kind of comment that is meant for it.",
       .types = "VXSE VTSE",
       .at = "WarningComment/Code ForecastComment/Code VarComment/Code",
       .check = own_place},
      {.id = "comment.intensity",
       .severity = warning,
       .section = "II.(i) C.(c) 4-1",
       .summary = "A sentence that names the highest intensity agrees with the body.",
       .types = "VXSE53",
       .at = "ForecastComment/Code",
       .check = fits_intensity},
  };
}

}  // namespace denbun::rule
