// Loads code tables from a user's TSV files.
#include <denbun/codes.hpp>

#include <algorithm>
#include <utility>

#include <denbun/options.hpp>

#include "input/encoding.hpp"
#include "support/files.hpp"
#include "support/findings.hpp"
#include "support/text.hpp"

namespace denbun {
namespace {

using Fields = std::vector<std::string_view>;

/// Spreadsheets quote a cell at will.
Fields read_fields(std::string_view line) {
  Fields fields = text::split(line, '\t');
  for (std::string_view& field : fields) {
    field = text::trim(field);
    if (field.size() >= 2 && field.front() == '"' && field.back() == '"')
      field = field.substr(1, field.size() - 2);
  }
  return fields;
}

std::optional<std::string_view> cell(const Fields& columns, const Fields& fields,
                                     std::string_view column) {
  const auto index = static_cast<std::size_t>(std::ranges::find(columns, column) - columns.begin());
  if (index == columns.size()) return std::nullopt;
  return index < fields.size() ? fields[index] : "";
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
  return text::concat(
      {read("code"), "\t", read("name"), "\t", english, "\t", english_by, "\t", parent, "\n"});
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
std::string read_rows(std::string_view table, std::string_view tsv, Findings& findings) {
  Fields columns;
  std::map<std::string_view, std::string> rows;
  Position position{0, 1};
  bool has_warned = false;
  for (const std::string_view line : text::split(tsv, '\n')) {
    ++position.line;
    if (text::trim(line).empty() || line.starts_with('#')) continue;
    const Fields fields = read_fields(line);
    if (columns.empty()) {
      columns = fields;
      if (!has_required_columns(columns)) break;
      continue;
    }
    const std::string_view fault = fault_of(columns, fields);
    if (!fault.empty()) {
      findings.error("codes.row", position, fault);
      continue;
    }
    const std::string_view code = *cell(columns, fields, "code");
    const bool is_new = rows.try_emplace(code, make_row(table, columns, fields)).second;
    if (is_new || has_warned) continue;
    has_warned = true;
    findings.add(
        Severity::warning, "codes.duplicate", position, {},
        "codes repeat, first " + text::quoted(code) + "; the earliest row of each is kept");
  }
  if (!has_required_columns(columns)) {
    findings.error(
        "codes.columns", position,
        "the first row must name the tab-separated columns, 'code' and 'name' among them");
  }
  std::string sorted;
  for (const auto& [code, row] : rows) sorted += row;
  return sorted;
}

}  // namespace

std::vector<Diagnostic> CodeTables::load(std::string_view table, std::string_view tsv) {
  Findings findings(Limits{}.max_diagnostics);
  const std::optional<std::string_view> wide = input::wide_encoding(tsv);
  const std::optional<input::Conversion> converted =
      wide ? input::to_utf8(tsv, *wide) : std::nullopt;
  if (converted && converted->is_whole) tsv = converted->utf8;
  if (tsv.starts_with(text::byte_order_mark)) tsv.remove_prefix(text::byte_order_mark.size());

  if (const std::optional<std::size_t> invalid = text::find_invalid_utf8(tsv)) {
    findings.error("codes.encoding", Position{}.after(tsv.substr(0, *invalid)),
                   "the bytes here are not UTF-8; save the table as UTF-8");
    return findings.take();
  }
  std::string sorted = read_rows(table, tsv, findings);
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
    const auto files = read_folder(folder, ".tsv");
    if (files.empty()) fail(folder, "the folder has no .tsv files");
    for (const auto& [path, content] : files) {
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
