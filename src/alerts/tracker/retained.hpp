// A map that forgets its oldest entries.
#pragma once

#include <map>
#include <set>
#include <string>
#include <utility>

#include <denbun/values.hpp>

namespace denbun::tracker {

/// Values by key, each with the time of its newest telegram, so that the oldest can be forgotten
/// cheaply.
template <class Value>
class Retained {
 public:
  struct Entry {
    Time time = Time::min();
    Value value{};
  };

  /// The entry for `key`, made if need be, with its time moved up to `time`.
  Value& touch(const std::string& key, Time time) {
    Entry& entry = entries_[key];
    by_time_.erase({entry.time, key});
    entry.time = std::max(entry.time, time);
    by_time_.emplace(entry.time, key);
    return entry.value;
  }

  [[nodiscard]] const Entry* find(const std::string& key) const {
    const auto found = entries_.find(key);
    return found == entries_.end() ? nullptr : &found->second;
  }

  /// Moves an entry to a key that is free.
  void rename(const std::string& from, const std::string& to) {
    const auto found = entries_.find(from);
    if (found == entries_.end() || entries_.contains(to)) return;
    touch(to, found->second.time) = std::move(found->second.value);
    erase(from);
  }

  /// Calls `visit` with the key and the value of each entry whose time is after `time`.
  template <class Visit>
  void for_each_after(Time time, Visit visit) const {
    for (auto newest = by_time_.rbegin(); newest != by_time_.rend() && newest->first > time;
         ++newest)
      visit(newest->second, entries_.at(newest->second).value);
  }

  /// The same for those whose time is after `first`, and not after `last`.
  template <class Visit>
  void for_each_between(Time first, Time last, Visit visit) const {
    const auto oldest = by_time_.lower_bound({first + Time::duration{1}, ""});
    for (auto next = oldest; next != by_time_.end() && next->first <= last; ++next)
      visit(next->second, entries_.at(next->second).value);
  }

  void erase(const std::string& key) {
    if (const auto node = entries_.extract(key)) by_time_.erase({node.mapped().time, node.key()});
  }

  void forget_before(Time horizon) {
    while (!by_time_.empty() && by_time_.begin()->first < horizon) {
      entries_.erase(by_time_.begin()->second);
      by_time_.erase(by_time_.begin());
    }
  }

  [[nodiscard]] const std::map<std::string, Entry>& entries() const { return entries_; }

 private:
  std::map<std::string, Entry> entries_;
  std::set<std::pair<Time, std::string>> by_time_;
};

}  // namespace denbun::tracker
