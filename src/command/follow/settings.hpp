// What the user has asked `follow` for.

#pragma once

#include <denbun/options.hpp>

#include "follow/net/url.hpp"
#include "follow/now.hpp"
#include "show/show.hpp"

namespace denbun::follow {

struct JmaSettings {
  std::string name;  ///< `jma`; a second is `jma 2`. The store knows a source by its name.
  Url feed;
  Duration interval{};
  Duration timeout{};
  Options options = {};

  /// As opposed to a mirror.
  [[nodiscard]] bool is_jmas_own() const { return feed.is_within("jma.go.jp"); }
};

struct SocketSettings {
  std::string name;              ///< `dmdata`; a second is `dmdata 2`.
  std::optional<Url> host = {};  ///< Its host and port replace those of the ticket.
};

/// One address of dmdata.jp's API. Its sockets share one list to catch up from, and its rate
/// limits.
struct DmdataSettings {
  Url base;
  std::string key;
  std::vector<std::string> classifications;
  bool includes_drills = false;
  Duration timeout{};
  std::vector<SocketSettings> sockets;
  Options options = {};
};

inline const std::string stdin_name = "stdin";

struct Settings {
  std::vector<JmaSettings> jma;
  std::vector<DmdataSettings> dmdata;
  bool reads_stdin = false;

  Options options;
  show::Style style;  ///< With the places and the language.
  std::optional<Intensity> min_intensity;
  bool includes_drills = false;

  std::vector<Diagnostic> remarks;  ///< For stderr, at the start.
  std::string store;
  bool is_json = false;
  bool has_json_diagnostics = false;
  std::string command;
  std::optional<Duration> heartbeat;

  /// Whether any source lists its past telegrams, so that there is something to catch up with.
  /// Stdin does not.
  [[nodiscard]] bool has_listing_source() const { return !jma.empty() || !dmdata.empty(); }
};

}  // namespace denbun::follow
