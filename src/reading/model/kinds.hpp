// Reads a kind of warning as a level. A telegram gives each kind twice, as a code and as a name.
// Where the two disagree, the higher level is used.
#pragma once

#include <optional>
#include <string_view>

#include <denbun/telegram.hpp>

namespace denbun {

template <class Level>
struct KindScale {
  std::string_view what;  ///< For messages.
  std::optional<Level> (*of_code)(std::string_view);
  std::optional<Level> (*of_name)(std::string_view);
  Level least_by_name;  ///< A name alone can raise a warning, but not give the all-clear.

  [[nodiscard]] std::optional<Level> level(std::string_view code, std::string_view name) const {
    const std::optional<Level> named = of_name(name);
    return std::max(of_code(code), named >= least_by_name ? named : std::nullopt);
  }

  [[nodiscard]] bool disagrees(std::string_view code, std::string_view name) const {
    const std::optional<Level> coded = of_code(code);
    const std::optional<Level> named = of_name(name);
    if (!coded || !named) return false;
    return coded != named && level(code, name) >= least_by_name;
  }
};

extern const KindScale<EewLevel> eew_kinds;
extern const KindScale<TsunamiLevel> tsunami_kinds;
extern const KindScale<VolcanoAlert> volcano_kinds;
extern const KindScale<bool> volcano_area_kinds;  ///< Whether it is a warning.
extern const KindScale<AshLevel> ash_kinds;

/// What a code and a name of the `volcano_warning_kind` table mean or, in an ash forecast, of the
/// `ash_kind` table.
VolcanoKind volcano_kind(std::string code, std::string name, TelegramType type);

}  // namespace denbun
