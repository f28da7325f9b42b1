#include <denbun/parse.hpp>
#include <denbun/validate.hpp>

#include "cli/commands/commands.hpp"
#include "cli/run.hpp"
#include "support/text.hpp"

namespace denbun::cli {

int run_validate(const Settings& settings, Console& console) {
  try {
    const Schemas schemas = !settings.schema_folder.empty()  ? Schemas(settings.schema_folder)
                            : settings.options.forces_xerces ? Schemas::on_xerces()
                                                             : Schemas();
    Settings exact = settings;
    exact.options.strict = true;
    run(exact, console, [&](const Item& item) {
      Validation validation;
      if (item.failed_checksum) {
        validation.diagnostics = parse(item.bytes, item.options(exact.options)).diagnostics;  // It says only that.
      } else {
        validation = schemas.validate(item.bytes, settings.options.limits);
      }
      const Verdict verdict = validation.verdict;
      const char* word = verdict == Verdict::valid     ? "valid"
                         : verdict == Verdict::invalid ? "invalid"
                                                       : "not validated";
      return Reading{std::move(validation.diagnostics), text::printable(item.name) + ": " + word + '\n'};
    });
  } catch (const std::runtime_error& error) {
    console.report_trouble(settings.schema_folder, "schema.unusable",
                           std::string("cannot load the schemas: ") + error.what());
  }
  return console.exit_code();
}

}  // namespace denbun::cli
