// Prints results, diagnostics and progress, and decides the exit code.
#include "cli/console.hpp"

#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>
#include <system_error>

#include "json/diagnostic.hpp"
#include "support/descriptor.hpp"
#include "support/text.hpp"

namespace denbun::cli {
using namespace std::chrono_literals;

bool write_output(std::string_view text) {
  const int failure = write_all(STDOUT_FILENO, text);
  if (failure == 0 || failure == EPIPE) return failure == 0;
  // Not by unwinding: another thread may be waiting on stdin.
  write_error("denbun: " + output_failure(failure) + '\n');
  std::_Exit(exit_trouble);
}

void write_error(std::string_view text) { write_all(STDERR_FILENO, text); }

std::string counted(std::size_t count, std::string_view noun) {
  return text::concat({std::to_string(count), " ", noun, count == 1 ? "" : "s"});
}

Console::Console(const Settings& settings)
    : is_json_(settings.diagnostics == "json"),
      is_terminal_(!is_json_ && ::isatty(STDERR_FILENO) == 1),
      outlives_pipe_(!settings.junit_file.empty()),
      next_progress_(std::chrono::steady_clock::now() + 300ms) {}

void Console::report(std::string_view file, const std::vector<Diagnostic>& diagnostics) {
  if (diagnostics.empty()) return;
  hide_progress();
  write_error(json::diagnostic_lines(file, diagnostics, is_json_));
}

void Console::report_trouble(std::string_view file, std::string_view id, std::string_view message) {
  const Diagnostic diagnostic{Severity::error, std::string(id), 1, 1, "", text::printable(message)};
  troubles_.push_back({std::string(file), diagnostic});
  report(file, {diagnostic});
}

void Console::count_telegram(const std::vector<Diagnostic>& diagnostics) {
  ++telegrams_;
  // That is no verdict on the telegram, which may be sound.
  if (std::ranges::count(diagnostics, "limit.memory", &Diagnostic::id) > 0)
    has_run_out_of_memory_ = true;
  if (has_error(diagnostics)) {
    ++with_errors_;
  } else if (!diagnostics.empty()) {
    ++with_warnings_;
  }
}

void Console::print(std::string_view result) {
  if (is_progress_visible_ && !result.empty() && ::isatty(STDOUT_FILENO) == 1) hide_progress();
  const bool is_pipe_open = write_output(result);
  if (!is_pipe_open && !outlives_pipe_) std::_Exit(exit_code());
}

void Console::hide_progress() {
  if (is_progress_visible_) write_error("\r\x1b[K");
  is_progress_visible_ = false;
}

void Console::show_progress() {
  if (!is_terminal_ || std::chrono::steady_clock::now() < next_progress_) return;
  next_progress_ = std::chrono::steady_clock::now() + 100ms;
  write_error("\r" + counted(telegrams_, "telegram") + ", " + std::to_string(with_errors_) +
              " with errors\x1b[K");
  is_progress_visible_ = true;
  is_long_ = true;
}

void Console::summarise() {
  constexpr std::size_t many = 20;
  hide_progress();
  const bool is_long = is_long_ || (is_terminal_ && telegrams_ >= many);
  if (skipped_ == 0 && !is_long) return;
  const std::string summary = counted(telegrams_, "telegram") + ": " +
                              std::to_string(with_errors_) + " with errors, " +
                              std::to_string(with_warnings_) + " with warnings only; " +
                              counted(skipped_, "other file") + " skipped";
  note("input.skipped", summary);
}

void Console::note(std::string_view id, const std::string& message) const {
  write_error(json::diagnostic_lines("", {{Severity::warning, std::string(id), 1, 1, "", message}},
                                     is_json_));
}

int Console::exit_code() const {
  if (!troubles_.empty() || has_run_out_of_memory_) return exit_trouble;
  return with_errors_ > 0 ? exit_bad_telegram : exit_ok;
}

}  // namespace denbun::cli
