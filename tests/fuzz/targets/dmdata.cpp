// Any bytes as a message of dmdata.jp. One that says it holds XML is never passed over in silence.

#include "follow/sources/dmdata/message.hpp"
#include "fuzz/fuzz.hpp"

const fuzz::Registration dmdata_target("dmdata", [](std::string_view input) {
  namespace dmdata = denbun::follow::dmdata;
  const rapidjson::Document message = dmdata::parse_json(std::string(input));
  try {
    const std::optional<denbun::Piece> telegram = dmdata::telegram_in(message);
    fuzz::require(telegram || dmdata::text_of(message, "format") != "xml");
    if (!telegram) return;
    const denbun::Result result =
        denbun::parse(telegram->bytes, {.failed_checksum = telegram->failed_checksum});
    fuzz::require(!result.ok() || !telegram->failed_checksum);
  } catch (const std::runtime_error& fault) {
    fuzz::require(*fault.what() != '\0');
  }
});
