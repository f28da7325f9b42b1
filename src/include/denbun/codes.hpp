// JMA's tables of areas and other codes.
#pragma once

#include <filesystem>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/coordinate.hpp>
#include <denbun/diagnostic.hpp>

namespace denbun {

/// A row of a code table.
struct CodeEntry {
  std::string code;  ///< Text, not a number.
  std::string name;  ///< Japanese; empty for fixed comments, whose sentences are in the telegram.
  std::string english;               ///< May be empty.
  bool english_is_official = false;  ///< JMA's wording, not denbun's.
  std::string parent;  ///< Where it lies: in `region`, the `eew_prefecture` code. May be empty.
  /// From the columns `latitude` and `longitude` of a loaded table.
  std::optional<Point> position = std::nullopt;

  bool operator==(const CodeEntry&) const = default;
};

/// JMA's code tables (docs/code-tables.md): the built-in ones, and any loaded over them.
/// Constructing one costs nothing. Const members are thread-safe.
class DENBUN_API CodeTables {
 public:
  /// The row for `code` in `table`, by binary search.
  [[nodiscard]] std::optional<CodeEntry> find(std::string_view table, std::string_view code) const;

  /// Whether `table` is built in or loaded.
  [[nodiscard]] bool has_table(std::string_view table) const;

  /// The names of all tables, sorted.
  [[nodiscard]] std::vector<std::string> tables() const;

  /// The rows of `table`, sorted by code; none if there is no such table.
  [[nodiscard]] std::vector<CodeEntry> entries(std::string_view table) const;

  /// Adds `table` from UTF-8 TSV, or replaces it. After an error the table stays as it was.
  [[nodiscard]] std::vector<Diagnostic> load(std::string_view table, std::string_view tsv);

  /// Loads each `<table>.tsv` of a folder. A diagnostic's `path` is its file.
  [[nodiscard]] std::vector<Diagnostic> load_folder(const std::filesystem::path& folder);

 private:
  [[nodiscard]] std::optional<std::string_view> rows(std::string_view table) const;

  std::map<std::string, std::string, std::less<>> loaded_;
};

}  // namespace denbun
