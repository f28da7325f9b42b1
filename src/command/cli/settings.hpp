// What the command line asks for.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include <denbun/json.hpp>
#include <denbun/options.hpp>
#include <denbun/place.hpp>

#include "cli/selection.hpp"

namespace denbun::cli {

enum ExitCode { exit_ok = 0, exit_bad_telegram = 1, exit_trouble = 2 };

struct FollowSettings {
  std::vector<std::string> jma_urls;  ///< An empty one stands for the default.
  std::vector<std::string> dmdata_urls;
  std::vector<std::string> dmdata_hosts;
  bool reads_stdin = false;
  std::vector<std::string> classifications;
  std::string store;
  double interval = 60;  ///< Seconds.
  double timeout = 15;
  std::string command;
  std::optional<double> heartbeat;  ///< Seconds.
  bool sends_test = false;
};

/// The command line, parsed.
struct Settings {
  std::string command;
  std::vector<std::string> paths;
  Selection selection;
  Options options;
  unsigned threads = 0;  ///< 0 for one a core.
  std::string diagnostics = "text";
  std::string codes_folder;
  std::string language = "ja";
  bool is_pretty = false;
  bool is_lossless = false;
  bool prints_schema = false;
  std::string schema_folder;
  bool checks_series = false;
  bool lists_rules = false;
  std::string junit_file;
  std::string now;
  std::optional<unsigned> retention_hours;
  bool prints_changes = false;
  std::vector<std::string> place_names;
  std::vector<Place> places;
  bool is_json = false;
  bool includes_drills = false;
  bool lists_all = false;
  bool draws_map = false;
  std::string geo_folder;
  std::string table;
  std::string code;
  std::optional<Intensity> min_intensity;
  std::optional<double> recent_hours;
  double speed = 1;                       ///< Of a drill; 0 for all at once.
  std::vector<std::string> queries;       ///< For `denbun places`.
  std::vector<Diagnostic> place_remarks;  ///< On what the places mean, for stderr.
  FollowSettings follow;

  [[nodiscard]] JsonStyle json_style() const {
    return is_pretty ? JsonStyle::pretty : JsonStyle::compact;
  }
  [[nodiscard]] Language spoken_language() const {
    return language == "en" ? Language::english : Language::japanese;
  }
};

/// Returns an exit code instead if there is nothing more to do: help, the version, or wrong usage.
std::optional<int> parse_arguments(int argc, const char* const* argv, Settings& settings);

}  // namespace denbun::cli
