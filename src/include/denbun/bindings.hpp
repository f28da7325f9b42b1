// Reads and writes telegrams as the generated classes. Link denbun::bindings to use this header.
// Its types follow the schemas, so they change when those do.
#pragma once

// Link denbun::bindings to use this header. Its types follow the schemas, so they change when those
// do.

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include <jmx.hpp>
#if __has_include(<jmx_mete.hpp>)
#include <jmx_mete.hpp>
/// Defined when the build has JMA's weather schema.
#define DENBUN_HAS_WEATHER
#endif

#include <denbun/diagnostic.hpp>
#include <denbun/options.hpp>

namespace denbun::bindings {

/// A telegram as the generated classes. It holds no DOM nodes, so it may outlive Xerces.
struct Document {
  jmx::Report report;  ///< `Control` and `Head`.
#ifdef DENBUN_HAS_WEATHER
  /// The body; `std::monostate` if it has errors or no schema.
  std::variant<std::monostate, jmx::seis::Body, jmx::volc::Body, jmx::mete::Body> body;
#else
  /// The body; `std::monostate` if it has errors or no schema.
  std::variant<std::monostate, jmx::seis::Body, jmx::volc::Body> body;
#endif
};

/// What came of binding.
struct Result {
  std::optional<Document> document;     ///< Present when the header is sound.
  std::vector<Diagnostic> diagnostics;  ///< Warnings and errors.
};

/// Validates and binds one XML telegram, exactly as `denbun::parse` does before it adds meaning.
[[nodiscard]] DENBUN_API Result bind(std::string_view bytes, const Options& options = {});

/// The document as UTF-8 XML in schema order. Numbers keep their value, not their digits.
[[nodiscard]] DENBUN_API std::string serialize(const Document& document);

/// Whether a time was `xsi:nil`. Such a time is bound with every field zero.
[[nodiscard]] inline bool is_nil(const jmx::xs::DateTime& time) { return time.month() == 0; }

}  // namespace denbun::bindings
