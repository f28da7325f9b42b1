// The built-in tables of areas: regions, coasts, volcanoes and municipalities.
#pragma once

#include <string_view>
#include <unordered_map>
#include <vector>

#include <denbun/values.hpp>

namespace denbun {

/// Ash warnings list prefectures and municipalities together. Only a prefecture has two digits.
constexpr bool is_prefecture_code(std::string_view code) { return code.size() == 2; }

/// A built-in table of areas, by code and by name.
class AreaTable {
 public:
  struct Row {
    std::string_view code;
    std::string_view name;
    std::string_view english;
    std::string_view parent;
    std::string_view parts;  ///< The codes, separated by spaces, of the areas that it stands for.
  };

  static const AreaTable& regions();
  static const AreaTable& coasts();
  static const AreaTable& volcanoes();
  static const AreaTable& municipalities();
  static const AreaTable& volcano_municipalities();
  static const AreaTable& prefectures();

  /// The table of an area in a volcano or ash telegram: a prefecture or a municipality.
  static const AreaTable& of_volcano_area(std::string_view code, std::string_view name);

  [[nodiscard]] const std::vector<Row>& rows() const { return rows_; }
  [[nodiscard]] const Row* with_code(std::string_view code) const;
  [[nodiscard]] const Row* with_name(std::string_view name) const;

  /// The code that a telegram means: where its name belongs to another code, the name decides.
  [[nodiscard]] std::string_view code_of(std::string_view code, std::string_view name) const;

  /// That code, and the telegram's name or else the table's.
  [[nodiscard]] CodeName identify(std::string_view code, std::string_view name) const;

  /// The same, but a group gives its members.
  [[nodiscard]] std::vector<CodeName> members(std::string_view code, std::string_view name) const;

 private:
  explicit AreaTable(std::string_view table);

  std::vector<Row> rows_;  // Sorted by code.
  std::unordered_map<std::string_view, const Row*> by_name_;
};

}  // namespace denbun
