// Whatever comes before a telegram, and however the stream is divided, that telegram comes out whole.

#include "fuzz.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  constexpr std::string_view telegram =
      "37 03 00 991231235959 C11 991231235950 ND20991231235950 NCN004 JD////////////// JN/// 485 N347 E1385 020 70 6+ "
      "RK44559 RT11/// RC19/// EBI 442 S6+6- ////// 11 9999=";
  if (size == 0) return -1;
  const std::string stream = std::string(fuzz::as_text(data + 1, size - 1)).append(telegram);
  const std::size_t step = 1 + std::size_t{data[0]} * data[0];
  denbun::Splitter splitter({.max_bytes = 3000});
  bool has_come = false;
  for (std::size_t start = 0; start < stream.size() + step; start += step) {
    start < stream.size() ? splitter.feed(stream.substr(start, step)) : splitter.finish();
    while (const std::optional<denbun::Piece> piece = splitter.next()) {
      if (!denbun::text::contains(piece->bytes, telegram)) continue;
      const denbun::Result result = denbun::parse(piece->bytes);
      has_come |= result.telegram && result.telegram->as<denbun::Eew>() != nullptr &&
                  !result.telegram->as<denbun::Eew>()->warned().empty();
    }
  }
  fuzz::require(has_come);
  return 0;
}
