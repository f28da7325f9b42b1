// Declares the commands and their options, and parses the command line.
#include <algorithm>
#include <array>
#include <sstream>

#include <CLI/CLI.hpp>
#include <denbun/denbun.hpp>

#include "cli/console.hpp"
#include "cli/settings.hpp"
#include "support/text.hpp"
#include "tables/layouts.hpp"
#include "tracker/replay_tracker.hpp"
#include "wording/choice.hpp"

namespace denbun::cli {
namespace {

constexpr std::string_view exit_statuses =
    "Exit status: 0 no error; 1 some telegram had an error; 2 wrong usage, or a path or the output "
    "failed.";

void add_common(CLI::App& app, Settings& settings) {
  app.add_option("--diagnostics", settings.diagnostics, "How diagnostics are written to stderr")
      ->check(CLI::IsMember({"text", "json"}));
  app.add_option("--codes", settings.codes_folder,
                 "Load code tables (*.tsv) over the built-in ones")
      ->type_name("DIR");
  app.add_option("-j,--jobs", settings.threads, "Threads; the default is one a core")
      ->check(CLI::Range(1, 256).description(""))
      ->type_name("N");
}

void add_selection(CLI::App& command, Selection& selection) {
  const auto add_bound = [&](const std::string& flag, std::optional<Time>& bound, auto read,
                             const std::string& what) {
    const auto take = [flag, &bound, read](const std::string& written) {
      bound = read(written);
      if (!bound)
        throw CLI::ValidationError(flag, text::quoted(written) +
                                             " is neither a date such as 2024-01-01, nor a time "
                                             "with a zone such as 2024-01-01T16:10:00+09:00");
    };
    command.add_option_function<std::string>(flag, take, what)->type_name("TIME");
  };
  add_bound("--since", selection.since, read_since,
            "Only telegrams sent from this time, or this day in Japan");
  add_bound("--until", selection.until, read_until,
            "Only telegrams sent up to this time, or this day in Japan");
  const auto take_types = [&selection](const std::vector<std::string>& codes) {
    for (const std::string& code : codes) {
      std::set<TelegramType> types = types_named(code);
      if (types.empty())
        throw CLI::ValidationError("--type", text::quoted(code) +
                                                 " is no type that denbun reads; give one such as "
                                                 "VXSE53, or its start, such as VTSE");
      selection.types.merge(types);
    }
  };
  command
      .add_option_function<std::vector<std::string>>(
          "--type", take_types, "Only this type, such as VXSE53 or VTSE; may be repeated")
      ->type_name("CODE")
      ->delimiter(',')
      ->allow_extra_args(false);
}

/// Adds the paths, and the options of every command that reads telegrams from them.
CLI::App& add_paths(CLI::App& command, Settings& settings) {
  command.add_option("PATH", settings.paths, "A file, a folder, an archive, or - for stdin")
      ->required(!text::is_among(command.get_name(), "check json drill"))
      ->type_name("");
  add_selection(command, settings.selection);
  add_common(command, settings);
  command.add_flag("--xerces", settings.options.forces_xerces,
                   "Xerces reads even plain XML: slower, with the same results");
  const auto add_limit = [&](const std::string& flag, std::size_t& limit, const std::string& what) {
    command.add_option(flag, limit, what + " (" + std::to_string(limit) + ')')
        ->check(CLI::Range(1LL, 1LL << 40).description(""))
        ->type_name("N")
        ->group("Limits for one telegram");
  };
  Limits& limits = settings.options.limits;
  add_limit("--max-bytes", limits.max_bytes, "Size after decompression");
  add_limit("--max-depth", limits.max_depth, "Nesting of elements");
  add_limit("--max-elements", limits.max_elements, "Elements in all");
  add_limit("--max-attributes", limits.max_attributes, "Attributes on an element");
  add_limit("--max-unknown-names", limits.max_unknown_names, "Different elements with no schema");
  add_limit("--max-diagnostics", limits.max_diagnostics, "Diagnostics listed");
  return command;
}

CLI::App& add_reader(CLI::App& app, const std::string& name, const std::string& summary,
                     Settings& settings) {
  return add_paths(*app.add_subcommand(name, summary), settings);
}

void add_places(CLI::App& command, Settings& settings) {
  command
      .add_option(
          "--place", settings.place_names,
          "Only this municipality, region, prefecture, coast, volcano or LAT,LON; may be repeated")
      ->type_name("PLACE")
      ->allow_extra_args(false);
}

void add_language(CLI::App& command, Settings& settings) {
  command.add_option("--lang", settings.language, "The language; ja by default")
      ->check(CLI::IsMember({"en", "ja"}));
}

CLI::App& add_tracker(CLI::App& app, const std::string& name, const std::string& summary,
                      Settings& settings) {
  CLI::App& command = add_reader(app, name, summary, settings);
  command
      .add_option("--now", settings.now,
                  "ISO 8601 with a zone, or 'system'; the default is the newest telegram's time")
      ->type_name("TIME");
  command
      .add_option("--retention", settings.retention_hours,
                  "Forget units older than this; the default is never")
      ->type_name("HOURS");
  add_places(command, settings);
  return command;
}

/// As JMA's XML writes it, 5-, or as people do, 5弱 or 震度５弱.
std::optional<Intensity> read_intensity(const std::string& written) {
  const std::string narrow = text::narrowed(written);
  std::string_view step = narrow;
  if (step.starts_with("震度")) step.remove_prefix(std::string_view("震度").size());
  if (step.empty()) return std::nullopt;
  if (step.substr(1) == "弱") return parse_intensity(text::concat({step.substr(0, 1), "-"}));
  if (step.substr(1) == "強") return parse_intensity(text::concat({step.substr(0, 1), "+"}));
  return parse_intensity(step);
}

void add_follow(CLI::App& app, Settings& settings) {
  CLI::App& command =
      *app.add_subcommand("follow", "Follow live sources, and announce what changes");
  FollowSettings& follow = settings.follow;
  const auto add_source = [&](const std::string& flag, std::vector<std::string>& urls,
                              const std::string& what) {
    command
        .add_option_function<std::string>(
            flag, [&urls](const std::string& url) { urls.push_back(url); }, what)
        ->expected(0, 1)
        ->trigger_on_parse()
        ->type_name("[URL]");
  };
  add_source("--jma", follow.jma_urls,
             "JMA's Atom feed, the default source. It has no early warnings");
  add_source("--dmdata", follow.dmdata_urls,
             "dmdata.jp's WebSocket; the key is taken from DMDATA_API_KEY");
  command
      .add_option(
          "--dmdata-host", follow.dmdata_hosts,
          "A socket to this host of dmdata.jp, such as ws-tokyo or ws-osaka; may be repeated")
      ->type_name("HOST")
      ->allow_extra_args(false);
  command.add_option("STDIN", settings.paths, "- also follows stdin")
      ->check(CLI::IsMember({"-"}).description(""))
      ->type_name("");
  command.add_flag("--stdin", follow.reads_stdin, "The same as -");
  command
      .add_option("--store", follow.store,
                  "By default denbun/follow.sqlite in the user's state folder")
      ->type_name("FILE");
  add_places(command, settings);
  command
      .add_option_function<std::string>(
          "--min-intensity",
          [&settings](const std::string& written) {
            settings.min_intensity = read_intensity(written);
            if (!settings.min_intensity)
              throw CLI::ValidationError("--min-intensity",
                                         "give one of 0 1 2 3 4 5- 5+ 6- 6+ 7, or 5弱 5強 6弱 6強");
          },
          "Leave out intensities that cannot reach this, such as 4, 5- or 5弱")
      ->type_name("I");
  command.add_flag("--drills", settings.includes_drills, "Also announce drills and tests");
  add_language(command, settings);
  command.add_flag("--json", settings.is_json, "One line of JSON a change");
  command
      .add_option("--exec", follow.command,
                  "Run this shell command for each change, with its JSON on stdin")
      ->type_name("COMMAND");
  command.add_flag("--test-alert", follow.sends_test,
                   "Only send one marked test through stdout and --exec");
  const auto seconds = CLI::Range(0.01, 86400.0).description("");
  command
      .add_option("--heartbeat", follow.heartbeat,
                  "Print a line on the follower's health this often")
      ->check(seconds)
      ->type_name("SECONDS");
  command
      .add_option("--interval", follow.interval,
                  "Between polls of the feed (60; no less for JMA itself)")
      ->check(seconds)
      ->type_name("SECONDS");
  command.add_option("--timeout", follow.timeout, "How long a server may be silent (15)")
      ->check(seconds)
      ->type_name("SECONDS");
  command
      .add_option("--classification", follow.classifications,
                  "Of dmdata.jp; may be repeated. By default eew.forecast, eew.warning, "
                  "telegram.earthquake and telegram.volcano")
      ->type_name("NAME")
      ->allow_extra_args(false);
  add_common(command, settings);
}

void add_status(CLI::App& app, Settings& settings) {
  CLI::App& status = *app.add_subcommand(
      "status",
      "Whether a store's follower is running and hears every source: exit 0 if so, 1 if not");
  status.add_option("STORE", settings.follow.store, "By default that of follow")->type_name("");
  status.add_flag("--json", settings.is_json, "One line of JSON");
}

void add_as_issued(CLI::App& command, Settings& settings) {
  command.add_flag_callback(
      "--as-issued",
      [&settings] {
        settings.options.strict = true;
        settings.options.as_issued = true;
      },
      "Strict, but accept the two orders in which JMA's own early warnings break the schemas");
}

void add_strict(CLI::App& command, Settings& settings) {
  command.add_flag("--strict", settings.options.strict,
                   "Refuse whatever fails the schemas, even an early warning that is final or has "
                   "an assumed hypocentre");
  add_as_issued(command, settings);
}

void add_show(CLI::App& app, Settings& settings) {
  CLI::App& show = add_reader(app, "show", "A summary for a person", settings);
  add_language(show, settings);
  add_places(show, settings);
  show.add_flag("--all", settings.lists_all, "List every municipality");
  show.add_flag("--map", settings.draws_map, "Draw a map too");
}

void add_situation(CLI::App& app, Settings& settings) {
  CLI::App& situation =
      add_tracker(app, "situation", "What is in force, after all the telegrams", settings);
  add_language(situation, settings);
  CLI::Option* const as_json =
      situation.add_flag("--json", settings.is_json, "One line of JSON for each hazard and area");
  situation.add_flag("--map", settings.draws_map, "Draw a map too")->excludes(as_json);
  situation
      .add_option("--recent", settings.recent_hours,
                  "Add the intensities and eruptions observed in these last hours")
      ->check(CLI::Range(0.0, 1e6).description(""))
      ->type_name("HOURS");
  situation.add_flag("--drills", settings.includes_drills, "Also show drills and tests");
}

CLI::Option* add_schema_folder(CLI::App& command, Settings& settings) {
  return command
      .add_option("--schema-dir", settings.schema_folder, "Use the jmx.xsd in this folder")
      ->type_name("DIR");
}

void add_json(CLI::App& app, Settings& settings) {
  CLI::App& json =
      add_reader(app, "json", "One line of JSON a telegram, in dmdata.jp's schemas", settings);
  add_strict(json, settings);
  json.add_flag("--pretty", settings.is_pretty, "Indent");
  CLI::Option* const lossless =
      json.add_flag("--lossless", settings.is_lossless,
                    "Every element and attribute instead, shaped by the XML schemas");
  add_schema_folder(json, settings)->needs(lossless);
  json.add_flag("--print-schema", settings.prints_schema,
                "Print the JSON Schema of lossless JSON and stop")
      ->needs(lossless)
      ->excludes("PATH");
}

void add_xml(CLI::App& app, Settings& settings) {
  CLI::App& xml = add_reader(
      app, "xml", "Lossless JSON back to XML, a validated document for each line", settings);
  add_schema_folder(xml, settings);
  xml.add_flag("--pretty", settings.is_pretty, "Indent");
}

void add_validate(CLI::App& app, Settings& settings) {
  CLI::App& validate =
      add_reader(app, "validate", "The verdict of the XML schemas, exactly", settings);
  add_as_issued(validate, settings);
  add_schema_folder(validate, settings);
}

void add_check(CLI::App& app, Settings& settings) {
  CLI::App& check =
      add_reader(app, "check", "Read, then apply the rules of JMA's manual", settings);
  add_strict(check, settings);
  check.add_flag("--series", settings.checks_series,
                 "Also apply the rules between the telegrams of an information unit");
  check.add_flag("--list-rules", settings.lists_rules, "Print the rules and stop");
  check.add_option("--junit", settings.junit_file, "Also write a JUnit report")->type_name("FILE");
}

void add_track(CLI::App& app, Settings& settings) {
  CLI::App& track = add_tracker(
      app, "track", "One line of JSON an information unit, after all the telegrams", settings);
  track.add_flag("--changes", settings.prints_changes, "Print each change as it happens instead");
  add_language(track, settings);
}

void add_place_lookup(CLI::App& app, Settings& settings) {
  CLI::App& places = *app.add_subcommand(
      "places", "What a name for --place means: its municipalities, region, coasts and volcanoes");
  places.add_option("PLACE", settings.queries, "A name, a code, or LAT,LON")
      ->required()
      ->type_name("");
  places.add_flag("--json", settings.is_json, "One line of JSON a place");
  add_language(places, settings);
  add_common(places, settings);
}

void add_shapes(CLI::App& command, Settings& settings) {
  command
      .add_option("--geo", settings.geo_folder,
                  "Take true shapes from the GeoJSON files in this folder")
      ->type_name("DIR");
}

void add_map(CLI::App& app, Settings& settings) {
  CLI::App& map = add_tracker(
      app, "map", "An SVG map of one telegram, or of the situation after several", settings);
  add_language(map, settings);
  add_shapes(map, settings);
}

void add_geojson(CLI::App& app, Settings& settings) {
  add_shapes(
      add_reader(app, "geojson", "One GeoJSON FeatureCollection of all the telegrams", settings),
      settings);
}

void add_codes(CLI::App& app, Settings& settings) {
  CLI::App& codes =
      *app.add_subcommand("codes", "List the code tables, list one, or look up a code");
  codes.add_option("TABLE", settings.table, "A table's name");
  codes.add_option("CODE", settings.code, "A code in it");
  add_common(codes, settings);
}

void add_table(CLI::App& app, Settings& settings) {
  CLI::App& table = *app.add_subcommand("table", "CSV of the newest report of each event");
  std::vector<std::string> names;
  for (const tables::Layout& layout : tables::layouts()) names.emplace_back(layout.name);
  table.add_option("NAME", settings.table, "Which table")
      ->required()
      ->check(CLI::IsMember(names))
      ->type_name("");
  add_paths(table, settings);
  table.add_flag("--drills", settings.includes_drills, "Also take drills and tests");
}

void add_drill(CLI::App& app, Settings& settings) {
  CLI::App& drill = add_reader(
      app, "drill",
      "Drill telegrams at the pace of an event: composed for a place, or replayed from PATH",
      settings);
  drill
      .add_option("--place", settings.place_names,
                  "Compose a drill for this place; may be repeated")
      ->type_name("PLACE")
      ->allow_extra_args(false)
      ->excludes("PATH", "--since", "--until", "--type");
  const auto take_speed = [&settings](double speed) {
    const bool is_usable = speed == 0 || (speed >= 0.001 && speed <= 1e12);
    if (!is_usable) throw CLI::ValidationError("--speed", "give 0, or a number from 0.001 up");
    settings.speed = speed;
  };
  drill
      .add_option_function<double>("--speed", take_speed,
                                   "So many times as fast; 0 writes all at once")
      ->type_name("N");
}

struct Command {
  std::string_view name;
  void (*add)(CLI::App&, Settings&);
  std::string_view example;
};

constexpr auto commands = std::to_array<Command>(
    {{"show", add_show, "denbun show --lang en --place 静岡県 telegram.xml"},
     {"situation", add_situation, "denbun situation --until 2024-01-01T16:30:00+09:00 archive.zip"},
     {"follow", add_follow, "denbun follow --place 八戸市 --min-intensity 4 --exec ./notify"},
     {"status", add_status, "denbun status --json"},
     {"drill", add_drill,
      "denbun drill --place 八戸市 |\n    denbun follow --stdin --drills --place 八戸市 --store "
      "\"$(mktemp)\""},
     {"places", add_place_lookup, "denbun places 八戸市 35.68,139.76"},
     {"map", add_map, "denbun map telegram.xml > map.svg"},
     {"geojson", add_geojson, "denbun geojson telegram.xml > telegram.geojson"},
     {"table", add_table,
      "denbun table earthquakes --since 2024-01-01 archive.zip > earthquakes.csv"},
     {"json", add_json, "denbun json --pretty telegram.xml"},
     {"xml", add_xml, "denbun json --lossless telegram.xml | denbun xml --pretty -"},
     {"validate", add_validate, "denbun validate --as-issued telegram.xml"},
     {"check", add_check, "denbun check --series --junit report.xml folder"},
     {"track", add_track, "denbun track --changes --place 静岡県 folder"},
     {"codes", add_codes, "denbun codes region 442"}});

bool is_command(std::string_view word) {
  return std::ranges::count(commands, word, &Command::name) > 0;
}

/// Declares only the command that is named first, if one is: declaring them all takes many times as
/// long as reading a telegram.
void add_commands(CLI::App& app, Settings& settings, std::string_view first_argument) {
  for (const Command& command : commands) {
    if (is_command(first_argument) && command.name != first_argument) continue;
    command.add(app, settings);
    app.get_subcommand(std::string(command.name))
        ->footer(text::concat({"Example:\n  ", command.example, "\n\n", exit_statuses}));
  }
}

std::string command_names() {
  std::string names;
  for (const Command& command : commands)
    names += text::concat({names.empty() ? "" : ", ", command.name});
  return names;
}

std::string refusal_of_command(const std::string& word) {
  const auto distance = [&](const Command& command) {
    return text::edit_distance(word, command.name);
  };
  const Command nearest = std::ranges::min(commands, {}, distance);
  const std::string refusal = text::quoted(word) + " is not a command; ";
  if (distance(nearest) <= 2) return refusal + "did you mean " + text::quoted(nearest.name) + '?';
  return refusal + "the commands are " + command_names();
}

/// `denbun help show` means `denbun show --help`.
std::vector<std::string> words_of(int argc, const char* const* argv) {
  std::vector<std::string> words(argv + std::min(argc, 1), argv + argc);
  if (words.empty() || words[0] != "help") return words;
  words.erase(words.begin());
  words.emplace_back("--help");
  return words;
}

int wrong_usage(const std::string& cause,
                const std::string& hint = "Run 'denbun --help' for usage.\n") {
  write_error("denbun: " + text::printable(cause) + '\n' + hint);
  return exit_trouble;
}

std::optional<int> find_places(Settings& settings) {
  wording::Choice choice = wording::choose_places(settings.place_names);
  if (!choice.refusal.empty()) {
    std::string hints;
    for (const std::string& hint : choice.hints) hints += "  " + hint + '\n';
    return wrong_usage("--place: " + choice.refusal,
                       hints + "'denbun places NAME' shows what a name means.\n");
  }
  settings.places = std::move(choice.places);
  settings.place_remarks = std::move(choice.warnings);
  for (Diagnostic& warning : settings.place_remarks) warning.message.insert(0, "warning: ");
  const wording::Speaker speaker(settings.spoken_language());
  for (const Place& place : settings.places) {
    const std::string limit = wording::limit_of(place, speaker);
    if (limit.empty()) continue;
    const char* const id = place.is_narrowed ? "place.narrowed" : "place.inland";
    settings.place_remarks.push_back(
        {Severity::warning, id, 1, 1, "", speaker.place_name(place) + ": " + limit});
  }
  return std::nullopt;
}

}  // namespace

std::optional<int> parse_arguments(int argc, const char* const* argv, Settings& settings) {
  CLI::App app(
      "Validates and reads the Japan Meteorological Agency's earthquake, tsunami and volcano "
      "telegrams.",
      "denbun");
  app.set_version_flag("--version", "denbun " + std::string(version()));
  app.footer(text::concat(
      {"'denbun help COMMAND' shows a command's options, and an example.\n\n", exit_statuses}));
  app.require_subcommand(0, 1);
  add_common(app, settings);
  std::vector<std::string> words = words_of(argc, argv);
  const std::string first = words.empty() ? "" : words.front();
  const bool is_misspelt = !first.empty() && !first.starts_with('-') && !is_command(first);
  if (is_misspelt) return wrong_usage(refusal_of_command(first));
  add_commands(app, settings, first);
  std::ranges::reverse(words);  // As CLI11 takes them.
  try {
    app.parse(words);
  } catch (const CLI::Success& request) {
    std::ostringstream answer;
    app.exit(request, answer);
    write_output(answer.str());
    return exit_ok;
  } catch (const CLI::ParseError& error) {
    return wrong_usage(error.what());
  }
  if (app.get_subcommands().empty())
    return wrong_usage("a command is required: " + command_names());
  settings.command = app.get_subcommands().front()->get_name();
  const bool needs_path = (settings.command == "check" && !settings.lists_rules) ||
                          (settings.command == "json" && !settings.prints_schema);
  if (needs_path && settings.paths.empty()) return wrong_usage("PATH is required");
  const bool lacks_subject = settings.paths.empty() && settings.place_names.empty();
  if (settings.command == "drill" && lacks_subject) return wrong_usage("give --place or a PATH");
  const Selection& selection = settings.selection;
  if (selection.until && selection.since > selection.until)
    return wrong_usage("--since is after --until");
  if (!settings.now.empty() && !tracker::read_now(settings.now))
    return wrong_usage("--now: " + tracker::refusal_of_now(settings.now));
  return find_places(settings);
}

}  // namespace denbun::cli
