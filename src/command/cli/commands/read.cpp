// `denbun json` and `denbun show`, which print each telegram by itself.
#include <utility>

#include <denbun/json.hpp>
#include <denbun/parse.hpp>

#include "cli/commands/commands.hpp"
#include "cli/run.hpp"
#include "cli/style.hpp"
#include "map/draw.hpp"
#include "show/show.hpp"

namespace denbun::cli {
namespace {

/// A damaged telegram is printed, and says that it is. Strict reading prints nothing after an
/// error.
template <class Print>
Read printing(const Settings& settings, Print print) {
  return [&settings, print](const Item& item) {
    Result result = parse(item.bytes, item.options(settings.options));
    const bool is_printed = result.telegram && (result.ok() || !settings.options.strict);
    std::string output;
    if (is_printed) output = print(*result.telegram);
    return Reading{std::move(result.diagnostics), std::move(output)};
  };
}

}  // namespace

int run_json(const Settings& settings, Console& console) {
  const JsonStyle style = settings.json_style();
  const auto print = [style](const Telegram& telegram) { return to_json(telegram, style) + '\n'; };
  run(settings, console, printing(settings, print));
  return console.exit_code();
}

int run_show(const Settings& settings, Console& console) {
  const show::Style style = style_for(settings);
  const auto print = [&](Telegram& telegram) {
    std::string picture;
    if (settings.draws_map) picture = map::to_text(map::sheet_of(telegram, style, false), style);
    return show::render(std::move(telegram), style, picture);
  };
  std::string_view separator;
  const auto separate = [&](const std::string&, Reading& reading) {
    if (reading.output.empty()) return;
    reading.output.insert(0, separator);
    separator = "\n";
  };
  run(settings, console, printing(settings, print), separate);
  return console.exit_code();
}

}  // namespace denbun::cli
