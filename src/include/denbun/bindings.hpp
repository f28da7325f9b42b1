// Reads and writes telegrams as the generated classes. Link denbun::bindings to use this header.
// Its types follow the schemas, so they change when those do.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include <jmx_bodies.hpp>
#if __has_include(<jmx_mete.hpp>)
/// Defined when the build has JMA's weather schema.
#define DENBUN_HAS_WEATHER
#endif

#include <denbun/diagnostic.hpp>
#include <denbun/lossless.hpp>
#include <denbun/options.hpp>

namespace denbun::bindings {

/// A telegram as the generated classes. It holds no DOM nodes, so it may outlive Xerces.
struct Document {
  jmx::Report report;  ///< `Control` and `Head`.
  /// A `std::variant` of `jmx::seis::Body`, `jmx::volc::Body` and any other that the schemas have.
  /// It holds `std::monostate` if the body has errors or no schema.
  jmx::AnyBody body;
  /// The XML that was bound. Writing takes from it what the classes cannot hold: the digits of
  /// unedited values, nil, and extension elements. Clear it to write the classes alone.
  std::string source = {};
};

/// What came of binding.
struct Result {
  std::optional<Document> document;     ///< Present when the header is sound.
  std::vector<Diagnostic> diagnostics;  ///< Warnings and errors.
};

/// Validates and binds one XML telegram, exactly as `denbun::parse` does before it adds meaning.
[[nodiscard]] DENBUN_API Result bind(std::string_view bytes, const Options& options = {});

/// The document as UTF-8 XML in schema order. There is a text only if it is valid; otherwise the
/// diagnostics say what is missing or wrong, and at which path.
[[nodiscard]] DENBUN_API Conversion write(const Document& document);

/// The text of `write`. Throws `std::invalid_argument` with the first error if there is none.
[[nodiscard]] DENBUN_API std::string serialize(const Document& document);

/// Whether a time was `xsi:nil`. Such a time is bound with every field zero.
[[nodiscard]] inline bool is_nil(const jmx::xs::DateTime& time) { return time.month() == 0; }

}  // namespace denbun::bindings
