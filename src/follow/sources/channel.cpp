#include "follow/sources/channel.hpp"

#include <algorithm>
#include <tuple>
#include <utility>

namespace denbun::follow {

Channel::Channel(std::string name, Inbox& inbox, Progress stored)
    : name_(std::move(name)), inbox_(inbox), marks_(std::move(stored.marks)) {
  for (const Entry& entry : stored.entries) take_in(entry);
}

void Channel::take_in(const Entry& entry) {
  if (!entry.is_done) {
    pending_.try_emplace(entry.id, Pending{entry});
    return;
  }
  pending_.erase(entry.id);
  if (const auto [id, is_new] = done_.insert(entry.id); is_new) done_order_.push_back(&*id);
  if (done_order_.size() <= most_remembered) return;
  done_.erase(done_.find(*done_order_.front()));
  done_order_.pop_front();
}

void Channel::tell(Report::Kind kind, std::string text) { inbox_.put({kind, name_, std::move(text)}); }

void Channel::go_down(const std::string& cause) {
  {
    const std::lock_guard lock(mutex_);
    if (inbox_.is_closed() || std::exchange(has_told_down_, true)) return;
    marks_["down"] = "yes";
  }
  inbox_.put({Report::Kind::down, name_, cause, {}, {{}, {{"down", "yes"}}}});
}

void Channel::come_up(const std::string& remark) {
  {
    const std::lock_guard lock(mutex_);
    has_told_down_ = false;
    if (std::exchange(marks_["down"], "").empty()) return;  // An earlier run may have said that it was down.
  }
  inbox_.put({Report::Kind::up, name_, remark, {}, {{}, {{"down", ""}}}});
}

std::string Channel::mark(const std::string& name) const {
  const std::lock_guard lock(mutex_);
  const auto found = marks_.find(name);
  return found == marks_.end() ? "" : found->second;
}

bool Channel::knows(const std::string& id) const {
  const std::lock_guard lock(mutex_);
  return done_.contains(id) || pending_.contains(id);
}

void Channel::remember(Progress progress) {
  std::size_t left_out = 0;
  {
    const std::lock_guard lock(mutex_);
    std::erase_if(progress.entries, [&](const Entry& entry) {
      if (done_.contains(entry.id) || pending_.contains(entry.id)) return true;
      const bool has_room = pending_.size() < most_remembered;
      has_room ? take_in(entry) : void(++left_out);
      return !has_room;
    });
    std::erase_if(progress.marks,
                  [&](const auto& mark) { return std::exchange(marks_[mark.first], mark.second) == mark.second; });
  }
  if (!progress.entries.empty() || !progress.marks.empty())
    inbox_.put({Report::Kind::progress, name_, "", {}, std::move(progress)});
  if (left_out > 0) tell(Report::Kind::gap, std::to_string(left_out) + " entries are left out: too many are pending");
}

std::vector<Entry> Channel::due() {
  constexpr int eager_rounds = 10;  // After that, it is tried in every tenth round.
  constexpr std::ptrdiff_t most_before_the_newest = 40;
  const std::lock_guard lock(mutex_);
  std::vector<Entry> entries;
  std::vector<Entry> later;
  for (auto& [id, pending] : pending_) {
    if (pending.failed_rounds > eager_rounds && pending.failed_rounds % eager_rounds != 0) {
      ++pending.failed_rounds;
    } else {
      (pending.entry.is_old || pending.failed_rounds > 0 ? later : entries).push_back(pending.entry);
    }
  }
  // In the order of issue, but a long backlog must not keep the newest waiting.
  for (std::vector<Entry>* part : {&entries, &later}) {
    std::ranges::stable_sort(*part, {}, &Entry::time);
    std::ranges::rotate(*part, part->end() - std::min(most_before_the_newest, std::ssize(*part)));
  }
  // The longer it has failed the later, or one that stalls would use up every round.
  std::ranges::stable_sort(later, {}, [&](const Entry& entry) { return pending_.at(entry.id).failed_rounds; });
  entries.insert(entries.end(), later.begin(), later.end());
  return entries;
}

bool Channel::has_untried() const {
  const std::lock_guard lock(mutex_);
  return std::ranges::any_of(pending_, [](const auto& pending) { return pending.second.failed_rounds == 0; });
}

void Channel::finish(Report report, Entry entry) {
  entry.is_done = true;
  if (!entry.id.empty()) {
    const std::lock_guard lock(mutex_);
    take_in(entry);
    report.progress.entries.push_back(entry);
  }
  report.entry = std::move(entry);
  inbox_.put(std::move(report));
}

void Channel::deliver(Entry entry, Piece telegram) {
  finish({Report::Kind::telegram, name_, std::move(telegram.bytes), {}, {}, telegram.failed_checksum},
         std::move(entry));
}

void Channel::abandon(Entry entry, const std::string& cause) {
  Report report{Report::Kind::gap, name_, entry.url + " is not fetched: " + cause};
  finish(std::move(report), std::move(entry));
}

void Channel::postpone(const Entry& entry, const std::string& cause) {
  constexpr int most_rounds = 10'000;  // A week of polls.
  int rounds = 0;
  {
    const std::lock_guard lock(mutex_);
    const auto found = pending_.find(entry.id);
    if (inbox_.is_closed() || found == pending_.end()) return;
    rounds = ++found->second.failed_rounds;
  }
  if (rounds >= most_rounds) return abandon(entry, cause);
  if (rounds > 2) return;
  // A file may be listed a moment before it is there, so only its second failure is announced.
  tell(rounds == 1 || entry.is_old ? Report::Kind::warning : Report::Kind::gap,
       entry.url + " is still pending: " + cause);
}

}  // namespace denbun::follow
