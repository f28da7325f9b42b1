// Reads every telegram under the paths, and prints each result in order.
#include "cli/run.hpp"

#include <denbun/lossless.hpp>
#include <denbun/parse.hpp>

#include "cli/ordered_pool.hpp"
#include "support/text.hpp"

namespace denbun::cli {
namespace {

Reading read_item(const Item& item, const Read& read) {
  if (item.kind == Item::Kind::damaged)
    return {{{Severity::error, std::string(item.id), 1, 1, "", item.bytes}}};
  try {
    Reading reading = read(item);
    for (Diagnostic& diagnostic : reading.diagnostics) diagnostic.line += item.first_line - 1;
    return reading;
  } catch (const std::bad_alloc&) {
    return {{{Severity::error, "limit.memory", item.first_line, 1, "",
              "there is not enough memory to read this telegram"}}};
  } catch (const std::exception& error) {
    return {{{Severity::error, "io.internal", item.first_line, 1, "",
              text::printable(std::string("denbun failed on this telegram: ") + error.what())}}};
  }
}

Contents contents_of(const Settings& settings) {
  if (settings.command == "xml") return Contents::json;
  return settings.options.strict ? Contents::exact_telegrams : Contents::telegrams;
}

/// The header of a telegram that the selection leaves out. One that cannot be read is never left
/// out, so that its error is seen.
std::optional<Header> unselected(const Item& item, const Settings& settings) {
  if (item.kind != Item::Kind::telegram || settings.selection.takes_all()) return std::nullopt;
  Options options = item.options(settings.options);
  options.strict = false;
  options.as_issued = false;
  std::string xml;
  const bool is_json = contents_of(settings) == Contents::json;
  if (is_json) xml = from_lossless_json(item.bytes, {}, options.limits).text.value_or("");
  std::optional<Telegram> telegram = parse(is_json ? xml : item.bytes, options).telegram;
  if (!telegram || settings.selection.takes(telegram->header)) return std::nullopt;
  return std::move(telegram->header);
}

}  // namespace

void run(const Settings& settings, Console& console, const Read& read, const Collect& collect) {
  const auto end = [&](const std::string& name, Reading& reading) {
    try {
      if (reading.in_turn) reading.in_turn();
      if (collect) collect(name, reading);
    } catch (const std::exception& error) {
      console.report_trouble(name, "io.internal",
                             std::string("denbun failed on this telegram: ") + error.what());
    }
    console.report(name, reading.diagnostics);
    console.count_telegram(reading.diagnostics);
    console.print(reading.output);
    console.show_progress();
  };
  const auto process = [&](const Item& item) -> OrderedPool::Ending {
    if (item.kind == Item::Kind::skipped) return [&] { console.count_skipped(); };
    if (item.kind == Item::Kind::unreadable)
      return [&, item] { console.report_trouble(item.name, item.id, item.bytes); };
    if (const std::optional<Header> header = unselected(item, settings)) {
      const bool may_hold_warning = !settings.selection.is_too_new(*header);
      return [&, may_hold_warning] { console.count_left_out(may_hold_warning); };
    }
    return [&, name = item.name, reading = read_item(item, read)]() mutable { end(name, reading); };
  };
  {
    OrderedPool pool(settings.threads > 0 ? settings.threads : std::thread::hardware_concurrency());
    walk(settings.paths, settings.options.limits, contents_of(settings), [&](Item item) {
      const std::size_t weight = item.bytes.size();
      pool.submit([&, item = std::move(item)] { return process(item); }, weight);
    });
    pool.finish();
  }
  console.summarise();
}

std::optional<Schemas> load_schemas(const Settings& settings, Console& console) {
  try {
    const Schemas schemas =
        settings.schema_folder.empty() ? Schemas() : Schemas(settings.schema_folder);
    return settings.options.forces_xerces ? schemas.with_xerces_alone() : schemas;
  } catch (const std::runtime_error& error) {
    console.report_trouble(settings.schema_folder, "schema.unusable",
                           std::string("cannot load the schemas: ") + error.what());
    return std::nullopt;
  }
}

}  // namespace denbun::cli
