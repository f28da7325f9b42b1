#include <unistd.h>

#include <cstdlib>
#include <utility>

#include <denbun/json.hpp>
#include <denbun/parse.hpp>

#include "cli/commands/commands.hpp"
#include "cli/run.hpp"
#include "cli/show/show.hpp"

namespace denbun::cli {
namespace {

/// A telegram with an error prints nothing: half of one could pass for the whole.
template <class Print>
Read printing(const Settings& settings, Print print) {
  return [&settings, print](const Item& item) {
    Result result = parse(item.bytes, settings.options);
    std::string output = result.telegram && result.ok() ? print(*result.telegram) : "";
    return Reading{std::move(result.diagnostics), std::move(output)};
  };
}

bool wants_colour() {
  const auto variable = [](const char* name) {
    return std::string_view(std::getenv(name) == nullptr ? "" : std::getenv(name));
  };
  return ::isatty(STDOUT_FILENO) == 1 && variable("NO_COLOR").empty() && variable("TERM") != "dumb";
}

}  // namespace

int run_json(const Settings& settings, Console& console) {
  const JsonStyle style = settings.is_pretty ? JsonStyle::pretty : JsonStyle::compact;
  run(settings, console,
      printing(settings, [style](const Telegram& telegram) { return to_json(telegram, style) + '\n'; }));
  return console.exit_code();
}

int run_show(const Settings& settings, Console& console) {
  const show::Style style{settings.language == "en", wants_colour(), settings.options.codes};
  bool is_first = true;
  run(settings, console, printing(settings, [&](const Telegram& telegram) { return show::render(telegram, style); }),
      [&](const std::string&, Reading& reading) {
        if (!reading.output.empty() && !std::exchange(is_first, false)) reading.output.insert(0, "\n");
      });
  return console.exit_code();
}

}  // namespace denbun::cli
