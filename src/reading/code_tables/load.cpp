// Loads code tables from a user's files.
#include <denbun/codes.hpp>

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

#include <denbun/options.hpp>

#include "code_tables/sheet.hpp"
#include "support/files.hpp"
#include "support/findings.hpp"
#include "support/text.hpp"

namespace denbun {
namespace {

using Fields = std::vector<std::string>;

/// The tables that denbun uses if they are loaded, but does not have built in.
constexpr std::string_view further_tables =
    "eew_municipality intensity_station long_period_station marine_area realtime_station "
    "tide_station";

std::vector<std::string> known_tables() {
  std::vector<std::string> names = CodeTables().tables();
  for (const std::string_view name : text::words(further_tables)) names.emplace_back(name);
  return names;
}

Diagnostic unknown_table(const std::filesystem::path& path, const std::vector<std::string>& known) {
  const std::string name = path.stem().string();
  const std::string nearest = std::ranges::min(
      known, {}, [&](const std::string& other) { return text::edit_distance(name, other); });
  return {Severity::warning,
          "codes.unknown-table",
          1,
          1,
          text::printable(path.string()),
          "denbun uses no table named " + text::quoted(name) + "; the nearest name is " +
              text::quoted(nearest)};
}

std::optional<std::string_view> cell(const Fields& columns, const Fields& fields,
                                     std::string_view column) {
  const auto is_wanted = [&](const std::string& heading) {
    return text::equals_ignoring_case(heading, column);
  };
  const auto index =
      static_cast<std::size_t>(std::ranges::find_if(columns, is_wanted) - columns.begin());
  if (index == columns.size()) return std::nullopt;
  return index < fields.size() ? std::string_view(fields[index]) : "";
}

/// Whether the row gives both as decimal degrees.
bool has_position(const Fields& columns, const Fields& fields) {
  const auto is_within = [&](std::string_view column, double limit) {
    const std::optional<double> degrees =
        text::to_double(cell(columns, fields, column).value_or(""));
    return degrees && std::abs(*degrees) <= limit;
  };
  return is_within("latitude", 90) && is_within("longitude", 180);
}

bool has_bad_position(const Fields& columns, const Fields& fields) {
  const bool is_blank = cell(columns, fields, "latitude").value_or("").empty() &&
                        cell(columns, fields, "longitude").value_or("").empty();
  return !is_blank && !has_position(columns, fields);
}

/// What a newer edition leaves out is taken from the built-in row, unless the code now names
/// something else.
std::string make_row(std::string_view table, const Fields& columns, const Fields& fields) {
  const auto read = [&](std::string_view column) {
    return cell(columns, fields, column).value_or("");
  };
  CodeEntry built_in = CodeTables().find(table, read("code")).value_or(CodeEntry{});
  if (!built_in.name.empty() && built_in.name != read("name")) built_in.english.clear();
  const std::string_view english = read("english").empty() ? built_in.english : read("english");
  const bool is_official =
      read("english_by") == "jma" || (english == built_in.english && built_in.english_is_official);
  const std::string_view english_by = is_official && !english.empty() ? "jma" : "";
  const std::string_view parent = read("parent").empty() ? built_in.parent : read("parent");
  std::string row = text::concat(
      {read("code"), "\t", read("name"), "\t", english, "\t", english_by, "\t", parent});
  // A built-in table has further columns of its own, so these two are marked.
  if (has_position(columns, fields))
    row += text::concat({"\t@\t", read("latitude"), "\t", read("longitude")});
  return row + '\n';
}

bool has_required_columns(const Fields& columns) {
  return cell(columns, {}, "code") && cell(columns, {}, "name");
}

/// What is wrong with a row; empty if nothing is.
std::string_view fault_of(const Fields& columns, const Fields& fields) {
  if (cell(columns, fields, "code").value_or("").empty()) return "the row has no code";
  if (fields.size() > columns.size()) return "the row has more cells than there are columns";
  return "";
}

/// The rows in the form of a built-in table, sorted by code.
std::string read_rows(std::string_view table, const std::vector<sheet::Row>& sheet,
                      Findings& findings) {
  if (sheet.empty() || !has_required_columns(sheet[0].cells)) {
    findings.error("codes.columns", {sheet.empty() ? 1 : sheet[0].line, 1},
                   "the first row must name the columns, 'code' and 'name' among them");
    return "";
  }
  const Fields& columns = sheet[0].cells;
  std::map<std::string_view, std::string> rows;
  bool has_warned = false;
  for (const auto& [line, fields] : std::span(sheet).subspan(1)) {
    const Position position{line, 1};
    const std::string_view fault = fault_of(columns, fields);
    if (!fault.empty()) {
      findings.error("codes.row", position, fault);
      continue;
    }
    if (has_bad_position(columns, fields)) {
      findings.add(Severity::warning, "codes.position", position, {},
                   "latitude and longitude must be decimal degrees, such as 35.68 and 139.76; the "
                   "row is kept without them");
    }
    const std::string_view code = *cell(columns, fields, "code");
    const bool is_new = rows.try_emplace(code, make_row(table, columns, fields)).second;
    if (is_new || has_warned) continue;
    has_warned = true;
    findings.add(
        Severity::warning, "codes.duplicate", position, {},
        "codes repeat, first " + text::quoted(code) + "; the earliest row of each is kept");
  }
  std::string sorted;
  for (const auto& [code, row] : rows) sorted += row;
  return sorted;
}

}  // namespace

std::vector<Diagnostic> CodeTables::load(std::string_view table, std::string_view tsv) {
  Findings findings(Limits{}.max_diagnostics);
  const std::optional<std::vector<sheet::Row>> rows = sheet::read(tsv, findings);
  if (!rows) return findings.take();
  std::string sorted = read_rows(table, *rows, findings);
  if (!findings.has_error()) loaded_[std::string(table)] = std::move(sorted);
  return findings.take();
}

std::vector<Diagnostic> CodeTables::load_folder(const std::filesystem::path& folder) {
  std::vector<Diagnostic> all;
  const auto fail = [&](const std::filesystem::path& path, const std::string& cause) {
    all.push_back(
        {Severity::error, "codes.unreadable", 1, 1, text::printable(path.string()), cause});
  };
  try {
    const std::vector<std::string> known = known_tables();
    const auto is_known = [&](const std::filesystem::path& path) {
      return std::ranges::count(known, path.stem().string()) > 0;
    };
    auto files = read_folder(folder, ".tsv");
    // Excel gives these extensions. A README.txt is no table.
    for (const std::string_view extension : {".txt", ".csv"}) {
      for (auto& [path, content] : read_folder(folder, extension)) {
        std::filesystem::path as_tsv = path;
        as_tsv.replace_extension(".tsv");
        if (is_known(path) && !files.contains(as_tsv)) files[path] = std::move(content);
      }
    }
    if (files.empty()) fail(folder, "the folder has no .tsv files");
    for (const auto& [path, content] : files) {
      if (!is_known(path)) all.push_back(unknown_table(path, known));
      for (Diagnostic& diagnostic : load(path.stem().string(), content)) {
        diagnostic.path = text::printable(path.string());
        all.push_back(std::move(diagnostic));
      }
    }
  } catch (const std::filesystem::filesystem_error& error) {
    fail(error.path1(), "cannot read: " + error.code().message());
  }
  return all;
}

}  // namespace denbun
