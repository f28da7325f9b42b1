// Web addresses, split into their parts.
#pragma once

#include <optional>
#include <string>

namespace denbun::follow {

/// An HTTP or WebSocket address, as libcurl reads it.
struct Url {
  bool is_secure = false;
  std::string host;  ///< In lower case.
  std::string port;
  std::string path;
  std::string query;  ///< With its `?`.

  /// Empty for any other kind of address.
  static std::optional<Url> parse(const std::string& text);

  /// A link, which may be relative to this.
  [[nodiscard]] std::optional<Url> resolve(const std::string& link) const;

  [[nodiscard]] std::string text() const;
  [[nodiscard]] bool is_loopback() const;

  /// Whether the host is `domain`, or a name below it.
  [[nodiscard]] bool is_within(const std::string& domain) const {
    return host == domain || host.ends_with('.' + domain);
  }

  [[nodiscard]] bool has_origin_of(const Url& other) const {
    return is_secure == other.is_secure && host == other.host && port == other.port;
  }
};

}  // namespace denbun::follow
