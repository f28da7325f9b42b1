#pragma once

#include <deque>
#include <mutex>
#include <optional>
#include <unordered_set>

#include <denbun/splitter.hpp>

#include "follow/sources/inbox.hpp"

namespace denbun::follow {

/// One source's way to the follower, and its memory of what it has listed and fetched. Thread-safe.
class Channel {
 public:
  static constexpr std::size_t most_remembered = 20'000;  // Months of JMA's feed.

  Channel(std::string name, Inbox& inbox, Progress stored);

  [[nodiscard]] Inbox& inbox() const { return inbox_; }

  void tell(Report::Kind kind, std::string text = "");

  /// These say nothing unless the state changes.
  void go_down(const std::string& cause);
  void come_up(const std::string& remark = "");

  /// Empty if it is not set.
  [[nodiscard]] std::string mark(const std::string& name) const;
  [[nodiscard]] std::optional<Time> time_mark(const std::string& name) const { return parse_time(mark(name)); }
  [[nodiscard]] bool knows(const std::string& id) const;

  /// Takes the marks, and the entries that it does not know. They are stored together, or not at all.
  void remember(Progress progress);

  /// The entries to try in this round: the untried first, and of those the ones that may alert.
  std::vector<Entry> due();
  [[nodiscard]] bool has_untried() const;

  void deliver(Entry entry, Piece telegram);

  /// The entry stays pending.
  void postpone(const Entry& entry, const std::string& cause);

  /// Gives it up, and says so.
  void abandon(Entry entry, const std::string& cause);

 private:
  struct Pending {
    Entry entry;
    int failed_rounds = 0;
  };

  void take_in(const Entry& entry);
  void finish(Report report, Entry entry);

  std::string name_;
  Inbox& inbox_;
  mutable std::mutex mutex_;
  std::map<std::string, std::string> marks_;
  std::map<std::string, Pending> pending_;
  std::unordered_set<std::string> done_;
  std::deque<const std::string*> done_order_;
  bool has_told_down_ = false;
};

}  // namespace denbun::follow
