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
    std::string output =
        result.telegram && (result.ok() || !settings.options.strict) ? print(*result.telegram) : "";
    return Reading{std::move(result.diagnostics), std::move(output)};
  };
}

}  // namespace

int run_json(const Settings& settings, Console& console) {
  const JsonStyle style = settings.json_style();
  run(settings, console, printing(settings, [style](const Telegram& telegram) {
        return to_json(telegram, style) + '\n';
      }));
  return console.exit_code();
}

int run_show(const Settings& settings, Console& console) {
  const show::Style style = style_for(settings);
  bool is_first = true;
  run(settings, console,
      printing(settings,
               [&](Telegram& telegram) {
                 const std::string picture =
                     settings.draws_map ? map::to_text(map::sheet_of(telegram, style, false), style)
                                        : "";
                 return show::render(std::move(telegram), style, picture);
               }),
      [&](const std::string&, Reading& reading) {
        if (!reading.output.empty() && !std::exchange(is_first, false))
          reading.output.insert(0, "\n");
      });
  return console.exit_code();
}

}  // namespace denbun::cli
