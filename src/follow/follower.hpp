#pragma once

#include <denbun/tracker.hpp>

#include "follow/delivery/announcer.hpp"
#include "show/show.hpp"

namespace denbun::cli {

/// The tracker of `follow`, and what is known beside it. It comes from the store at a restart.
class Memory {
 public:
  /// Under this name the follower keeps marks of its own.
  static constexpr std::string_view name = "follow";

  Tracker tracker{retention};
  bool owes_situation = true;  ///< Telegrams have been taken in silence since it was last announced.

  /// In silence.
  void restore(follow::Store& store, const Options& options);

  Update add(Telegram telegram, Time received);

 private:
  static constexpr std::chrono::hours retention = std::chrono::days{7};
};

/// Turns the sources' reports into changes.
class Follower {
 public:
  Follower(const Settings& settings, Console& console, Memory memory, Announcer& announcer);

  void take(follow::Report report);

  /// Announces what time alone changes.
  void tick();

  /// Announces a change in the store's health.
  void watch_store(const std::string& path, const std::string& failure);

 private:
  std::optional<follow::Change> take_telegram(follow::Report& report, follow::Record& record);
  void announce_situation();
  void owe_situation();

  const Settings& settings_;
  Console& console_;
  Memory memory_;
  Announcer& announcer_;
  show::Style style_;
  std::optional<std::string> last_situation_;
  bool may_be_incomplete_ = false;
  bool is_store_down_ = false;
};

}  // namespace denbun::cli
