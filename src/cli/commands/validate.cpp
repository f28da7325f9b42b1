#include <denbun/parse.hpp>
#include <denbun/validate.hpp>

#include "cli/commands/commands.hpp"
#include "cli/run.hpp"
#include "support/text.hpp"

namespace denbun::cli {

int run_validate(const Settings& settings, Console& console) {
  const std::optional<Schemas> schemas = load_schemas(settings, console);
  if (!schemas) return console.exit_code();
  Settings exact = settings;
  exact.options.strict = true;
  run(exact, console, [&](const Item& item) {
    Validation validation;
    if (item.failed_checksum) {
      // It says only that.
      validation.diagnostics = parse(item.bytes, item.options(exact.options)).diagnostics;
    } else {
      validation = schemas->validate(item.bytes, settings.options.limits);
    }
    const Verdict verdict = validation.verdict;
    const char* word = verdict == Verdict::valid     ? "valid"
                       : verdict == Verdict::invalid ? "invalid"
                                                     : "not validated";
    return Reading{std::move(validation.diagnostics),
                   text::printable(item.name) + ": " + word + '\n'};
  });
  return console.exit_code();
}

}  // namespace denbun::cli
