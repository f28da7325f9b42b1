// Any bytes given to `denbun xml` give an error or a valid telegram, and that telegram makes the
// round trip.

#include "fuzz/fuzz.hpp"

const fuzz::Registration from_json_target("from_json", [](std::string_view input) {
  const auto style = input.size() % 2 == 0 ? denbun::JsonStyle::compact : denbun::JsonStyle::pretty;
  const denbun::Conversion xml = denbun::from_lossless_json(input, {}, {}, style);
  fuzz::require(xml.text.has_value() != denbun::has_error(xml.diagnostics));
  for (const denbun::Diagnostic& diagnostic : xml.diagnostics)
    fuzz::require(fuzz::is_safe_to_print(to_string(diagnostic)));
  if (!xml.text) return;
  fuzz::require(fuzz::is_well_formed_xml(*xml.text) && fuzz::is_safe_to_print(*xml.text));

  const denbun::Conversion json = denbun::to_lossless_json(*xml.text);
  fuzz::require(json.ok());
  const denbun::Conversion again = denbun::from_lossless_json(json.text.value_or(""));
  fuzz::require(again.ok() && denbun::to_lossless_json(again.text.value_or("")).text == json.text);
});
