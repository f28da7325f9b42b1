// The command's entry point, which hands over to the command that is named.
#include <fcntl.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <exception>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include <denbun/codes.hpp>

#include "cli/commands/commands.hpp"
#include "support/text.hpp"

namespace denbun::cli {
namespace {

bool load_codes(const std::string& folder, CodeTables& codes, Console& console) {
  const std::vector<Diagnostic> diagnostics = codes.load_folder(folder);
  for (Diagnostic diagnostic : diagnostics) {
    std::string file;
    file.swap(diagnostic.path);
    console.report(file, {diagnostic});
  }
  return !has_error(diagnostics);
}

int run_command(int argc, const char* const* argv) {
  Settings settings;
  if (const std::optional<int> code = parse_arguments(argc, argv, settings)) return *code;
  Console console(settings);
  CodeTables codes;
  if (!settings.codes_folder.empty()) {
    if (!load_codes(settings.codes_folder, codes, console)) return exit_trouble;
  }
  settings.options.codes = &codes;
  // A stderr that is stalled must not hold `follow` up, so that has a queue for these.
  if (settings.command != "follow") console.report("", settings.place_remarks);

  if (settings.command == "show") return run_show(settings, console);
  if (settings.is_lossless) return run_lossless_json(settings, console);
  if (settings.command == "xml") return run_xml(settings, console);
  if (settings.command == "json") return run_json(settings, console);
  if (settings.command == "validate") return run_validate(settings, console);
  if (settings.command == "check") return run_check(settings, console);
  if (settings.command == "track") return run_track(settings, console);
  if (settings.command == "situation") return run_situation(settings, console);
  if (settings.command == "follow") return run_follow(settings, console);
  if (settings.command == "status") return run_status(settings, console);
  if (settings.command == "places") return run_places(settings, console);
  if (settings.command == "map") return run_map(settings, console);
  if (settings.command == "geojson") return run_geojson(settings, console);
  if (settings.command == "table") return run_table(settings, console);
  if (settings.command == "drill") return run_drill(settings, console);
  return run_codes(settings, console);
}

/// A standard descriptor that is closed would be given to the next file that is opened, and output
/// would then overwrite that file. Reading stdin and writing stdout still fail afterwards.
void fill_closed_descriptors() {
  for (const int descriptor : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
    if (::fcntl(descriptor, F_GETFD) >= 0) continue;
    const int taken = ::open("/dev/null", descriptor == STDOUT_FILENO ? O_RDONLY : O_WRONLY);
    if (taken != descriptor) std::_Exit(exit_trouble);
  }
}

/// When memory runs out, an exception can come where nothing may catch it. This allocates nothing.
[[noreturn]] void give_up() {
  write_error("denbun: cannot go on, most likely because there is not enough memory\n");
  std::_Exit(exit_trouble);
}

}  // namespace
}  // namespace denbun::cli

int main(int argc, char** argv) {
  denbun::cli::fill_closed_descriptors();
  // A closed pipe and a file grown too large are handled where the write fails.
  (void)std::signal(SIGPIPE, SIG_IGN);
  (void)std::signal(SIGXFSZ, SIG_IGN);
#ifdef __GLIBC__
  // Otherwise each large telegram's memory goes back to the system, and the next pays for every
  // page again.
  ::mallopt(M_MMAP_THRESHOLD, 2 << 20);
  ::mallopt(M_TRIM_THRESHOLD, 16 << 20);
#endif
  std::set_terminate(denbun::cli::give_up);
  try {
    return denbun::cli::run_command(argc, argv);
  } catch (const std::bad_alloc&) {
    denbun::cli::give_up();
  } catch (const std::exception& error) {
    denbun::cli::write_error("denbun: " + denbun::text::printable(error.what()) + '\n');
    return denbun::cli::exit_trouble;
  }
}
