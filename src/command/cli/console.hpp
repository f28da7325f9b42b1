// The command's stdout and stderr.
#pragma once

#include <chrono>
#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/diagnostic.hpp>

#include "cli/settings.hpp"

namespace denbun::cli {

/// Writes to stdout at once. Returns false if the pipe is closed; any other failure ends the
/// process with exit 2.
bool write_output(std::string_view text);

void write_error(std::string_view text);

/// `1 file`, `2 files`.
std::string counted(std::size_t count, std::string_view noun);

/// Diagnostics, progress and the closing summary, on stderr. For one thread at a time.
class Console {
 public:
  explicit Console(const Settings& settings);

  void report(std::string_view file, const std::vector<Diagnostic>& diagnostics);

  /// A path or a setting that cannot be used: exit 2.
  void report_trouble(std::string_view file, std::string_view id, std::string_view message);

  /// A remark about the whole run.
  void note(std::string_view id, const std::string& message) const;

  void count_telegram(const std::vector<Diagnostic>& diagnostics);
  void count_skipped() { ++skipped_; }
  /// For a telegram that the selection does not take. Only one after `--until` hides nothing.
  void count_left_out(bool may_hide_warning) { has_hidden_some_ |= may_hide_warning; }

  /// Writes a result to stdout, clear of the progress line. A closed pipe ends the process, with
  /// the exit code so far, unless there is a report still to write.
  void print(std::string_view result);

  void show_progress();

  struct Trouble {
    std::string file;
    Diagnostic diagnostic;
  };
  /// What `report_trouble` has been given.
  [[nodiscard]] const std::vector<Trouble>& troubles() const { return troubles_; }

  void summarise();
  [[nodiscard]] int exit_code() const;

  /// Whether `--since` or `--type` has left a telegram out.
  [[nodiscard]] bool has_hidden_some() const { return has_hidden_some_; }
  /// Whether a situation must say that something may be missing.
  [[nodiscard]] bool may_lack_telegrams() const {
    return has_hidden_some_ || exit_code() != exit_ok;
  }

 private:
  void hide_progress();

  bool is_json_;
  bool is_terminal_;
  bool outlives_pipe_;
  bool is_progress_visible_ = false;
  bool is_long_ = false;
  bool has_hidden_some_ = false;
  bool has_run_out_of_memory_ = false;
  std::vector<Trouble> troubles_;
  std::chrono::steady_clock::time_point next_progress_;
  std::size_t telegrams_ = 0;
  std::size_t with_errors_ = 0;
  std::size_t with_warnings_ = 0;
  std::size_t skipped_ = 0;
};

}  // namespace denbun::cli
