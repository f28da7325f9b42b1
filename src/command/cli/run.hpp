// What the commands that read telegrams share.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include <denbun/telegram.hpp>
#include <denbun/validate.hpp>

#include "cli/console.hpp"
#include "cli/files/walk.hpp"
#include "cli/settings.hpp"

namespace denbun::cli {

/// What a command made of one telegram.
struct Reading {
  std::vector<Diagnostic> diagnostics;
  std::string output = {};
  std::optional<Telegram> telegram = std::nullopt;
  std::function<void()> in_turn = nullptr;  ///< To be called in input order, one at a time.
};

using Read = std::function<Reading(const Item&)>;
using Collect = std::function<void(const std::string& name, Reading&)>;

/// Calls `read` on every selected telegram under the paths, from several threads. Then, in input
/// order and one at a time, calls `collect` if there is one, and writes its diagnostics and its
/// output.
void run(const Settings& settings, Console& console, const Read& read,
         const Collect& collect = nullptr);

/// The schemas that the settings ask for. Empty, with the cause reported, if they cannot be loaded.
std::optional<Schemas> load_schemas(const Settings& settings, Console& console);

}  // namespace denbun::cli
