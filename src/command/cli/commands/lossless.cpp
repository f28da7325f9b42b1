// `denbun json --lossless` and `denbun xml`.

#include <denbun/lossless.hpp>

#include "cli/commands/commands.hpp"
#include "cli/run.hpp"

namespace denbun::cli {
namespace {

Reading reading_of(Conversion conversion) {
  Reading reading{std::move(conversion.diagnostics)};
  if (conversion.text) reading.output = std::move(*conversion.text) + '\n';
  return reading;
}

}  // namespace

int run_lossless_json(const Settings& settings, Console& console) {
  const std::optional<Schemas> schemas = load_schemas(settings, console);
  if (!schemas) return console.exit_code();
  if (settings.prints_schema) {
    console.print(lossless_json_schema(*schemas) + '\n');
    return console.exit_code();
  }
  run(settings, console, [&](const Item& item) {
    return reading_of(to_lossless_json(item.bytes, *schemas, item.options(settings.options),
                                       settings.json_style()));
  });
  return console.exit_code();
}

int run_xml(const Settings& settings, Console& console) {
  const std::optional<Schemas> schemas = load_schemas(settings, console);
  if (!schemas) return console.exit_code();
  run(settings, console, [&](const Item& item) {
    if (item.failed_checksum)
      return Reading{{{Severity::error, "input.gzip", 1, 1, "", "the data fails its checksum"}}};
    return reading_of(
        from_lossless_json(item.bytes, *schemas, settings.options.limits, settings.json_style()));
  });
  return console.exit_code();
}

}  // namespace denbun::cli
