// Collects the diagnostics of one telegram.
#pragma once

#include <cstddef>
#include <string_view>
#include <vector>

#include <denbun/diagnostic.hpp>

namespace denbun {

struct Damage;

struct Position {
  std::size_t line = 1;
  std::size_t column = 1;

  /// Where `passed` ends, if it begins here.
  [[nodiscard]] Position after(std::string_view passed) const;
};

/// The message for one of the `Limits`, such as "the limit of 64 nested elements is passed".
std::string limit_message(std::size_t limit, std::string_view what);

/// Collects one telegram's diagnostics, up to a limit. Past the limit they are only counted.
class Findings {
 public:
  explicit Findings(std::size_t limit) : limit_(limit) {}

  void add(Severity severity, std::string_view id, Position position, std::string_view path,
           std::string_view message);

  void error(std::string_view id, Position position, std::string_view message) {
    add(Severity::error, id, position, {}, message);
  }

  /// Whether `add` would only count. Errors have a limit of their own, so that warnings cannot hide
  /// them.
  [[nodiscard]] bool is_full(Severity severity) const {
    return (severity == Severity::error ? errors_ : errors_ + warnings_) >= limit_;
  }

  [[nodiscard]] bool has_error() const { return errors_ > 0; }

  [[nodiscard]] std::size_t error_count() const { return errors_; }

  /// The errors, as a result lists them to say that it is damaged.
  [[nodiscard]] std::vector<Damage> damage() const;

  [[nodiscard]] std::vector<Diagnostic> take();

 private:
  std::size_t limit_;
  std::size_t errors_ = 0;
  std::size_t warnings_ = 0;
  std::vector<Diagnostic> listed_;
};

}  // namespace denbun
