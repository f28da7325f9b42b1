// However a stream is divided, valid XML stays whole, and a telegram comes out whatever stands
// before it. The first byte chooses the size of the steps.

#include <algorithm>

#include "fuzz/fuzz.hpp"

namespace {

void check_valid_xml_stays_whole(std::string_view bytes, std::size_t step) {
  const bool is_valid = denbun::validate(bytes).verdict == denbun::Verdict::valid;
  for (const denbun::Framing framing : {denbun::Framing::forgiving, denbun::Framing::exact}) {
    const std::vector<denbun::Piece> pieces =
        fuzz::split(bytes, step, denbun::Splitter({}, framing));
    const bool is_one_valid_piece =
        pieces.size() == 1 && !pieces[0].failed_checksum &&
        denbun::validate(pieces[0].bytes).verdict == denbun::Verdict::valid;
    if (is_valid) fuzz::require(is_one_valid_piece);
    if (!is_valid && framing == denbun::Framing::exact && bytes.starts_with('<'))
      fuzz::require(!is_one_valid_piece);
  }
}

void check_a_warning_follows(std::string_view before, std::size_t step) {
  constexpr std::string_view telegram =
      "37 03 00 991231235959 C11 991231235950 ND20991231235950 NCN004 JD////////////// JN/// 485 "
      "N347 E1385 020 70 6+ "
      "RK44559 RT11/// RC19/// EBI 442 S6+6- ////// 11 9999=";
  const auto is_the_warning = [&](const denbun::Piece& piece) {
    if (!denbun::text::contains(piece.bytes, telegram)) return false;
    const denbun::Result result = denbun::parse(piece.bytes);
    const auto* warning = result.telegram ? result.telegram->as<denbun::Eew>() : nullptr;
    return warning != nullptr && !warning->warned().empty();
  };
  const std::string stream = denbun::text::concat({before, telegram});
  fuzz::require(std::ranges::any_of(
      fuzz::split(stream, step, denbun::Splitter({.max_bytes = 3000})), is_the_warning));
}

}  // namespace

const fuzz::Registration splitter_target("splitter", [](std::string_view input) {
  if (input.empty()) return;
  const std::size_t root = static_cast<unsigned char>(input[0]) % 64U;
  const std::size_t step = 1 + root * root;
  check_valid_xml_stays_whole(input.substr(1), step);
  check_a_warning_follows(input.substr(1), step);
});
