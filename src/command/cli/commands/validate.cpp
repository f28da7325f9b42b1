// `denbun validate`: the verdict of the XML schemas.
#include <denbun/parse.hpp>
#include <denbun/validate.hpp>

#include "cli/commands/commands.hpp"
#include "cli/run.hpp"
#include "support/text.hpp"
#include "support/verdict_word.hpp"

namespace denbun::cli {

int run_validate(const Settings& settings, Console& console) {
  const std::optional<Schemas> schemas = load_schemas(settings, console);
  if (!schemas) return console.exit_code();
  Settings exact = settings;
  exact.options.strict = true;
  run(exact, console, [&](const Item& item) {
    Validation validation;
    if (item.failed_checksum) {
      // Strict reading reports the checksum and stops.
      validation.diagnostics = parse(item.bytes, item.options(exact.options)).diagnostics;
    } else if (settings.options.as_issued) {
      validation = schemas->validate_as_issued(item.bytes, settings.options.limits);
    } else {
      validation = schemas->validate(item.bytes, settings.options.limits);
    }
    const std::string line =
        text::concat({text::printable(item.name), ": ", verdict_word(validation.verdict), "\n"});
    return Reading{std::move(validation.diagnostics), line};
  });
  return console.exit_code();
}

}  // namespace denbun::cli
