// The report of `denbun check --junit`.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/diagnostic.hpp>

namespace denbun::cli {

/// A JUnit report: a test case a telegram, which fails on an error. Warnings go to its output.
class JunitReport {
 public:
  void add(std::string_view name, std::string_view type,
           const std::vector<Diagnostic>& diagnostics);
  /// For a path that could not be read, so that nothing in it was tested.
  void add_error(std::string_view name, const Diagnostic& cause);
  [[nodiscard]] std::string xml() const;

 private:
  void open_case(std::string_view name, std::string_view type);

  std::string cases_;
  std::size_t tests_ = 0;
  std::size_t failures_ = 0;
  std::size_t errors_ = 0;
};

}  // namespace denbun::cli
