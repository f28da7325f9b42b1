// Ranks the responses to a volcano's warning.

#include "model/responses.hpp"

#include "model/kinds.hpp"
#include "support/text.hpp"

namespace denbun {
namespace {

constexpr int evacuation = 3;

/// 噴火警報 reaches the settlements, so it is graver than the warnings for the crater and the sea.
bool is_greater_warning(const CodeName& kind) {
  const bool has_its_code = kind.code == "01" || kind.code == "42" || kind.code == "48";
  return has_its_code || kind.name == "噴火警報" || kind.name.starts_with("噴火警報：");
}

}  // namespace

int rank_of_response(const CodeName& kind) {
  const bool has_code_of_evacuation = kind.code == "41" || kind.code == "46" || kind.code == "47";
  if (has_code_of_evacuation || text::contains(kind.name, "避難") ||
      text::contains(kind.name, "厳重警戒"))
    return evacuation;
  if (is_greater_warning(kind)) return 2;
  return volcano_area_kinds.level(kind.code, kind.name) == false ? 0 : 1;
}

std::optional<int> rank_of_response(const VolcanoKind& kind) {
  if (!kind.is_warning) return std::nullopt;
  return *kind.is_warning ? std::max(1, rank_of_response(CodeName{kind.code, kind.name})) : 0;
}

Response response_of(const VolcanoKind& kind) {
  const int rank = rank_of_response(kind).value_or(0);
  if (rank == evacuation) return Response::evacuate;
  return rank > 0 ? Response::restricted : Response::none;
}

VolcanoKind presumed_response(const VolcanoKind& warning, std::optional<VolcanoAlert> alert) {
  const bool may_evacuate = is_greater_warning({warning.code, warning.name}) &&
                            alert >= VolcanoAlert::prepare_to_evacuate;
  return may_evacuate ? volcano_kind("41", "噴火警報：避難等", TelegramType::volcano_warning)
                      : warning;
}

}  // namespace denbun
