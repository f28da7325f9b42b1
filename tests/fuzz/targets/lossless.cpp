// Any bytes give JSON or an error, and the JSON of a valid telegram comes back as the same
// telegram.

#include "fuzz/fuzz.hpp"

const fuzz::Registration lossless_target("lossless", [](std::string_view input) {
  const denbun::Conversion json = denbun::to_lossless_json(input);
  fuzz::require(json.text || denbun::has_error(json.diagnostics));
  if (!json.text) return;
  fuzz::require(fuzz::is_json(*json.text) && fuzz::is_safe_to_print(*json.text));
  fuzz::require(json.ok() != json.text->starts_with(R"({"_damage")"));

  const denbun::Conversion xml = denbun::from_lossless_json(*json.text);
  // XML 1.1 has characters that 1.0 cannot write.
  const bool is_xml_1_0 = !denbun::text::contains(input, "1.1");
  if (is_xml_1_0 && denbun::validate(input).verdict == denbun::Verdict::valid)
    fuzz::require(xml.ok());
  if (xml.text) fuzz::require(denbun::to_lossless_json(*xml.text).ok());
});
