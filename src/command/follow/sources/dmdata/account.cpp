// Joins the sockets of dmdata.jp to their list.

#include "follow/sources/dmdata/account.hpp"

#include <algorithm>

namespace denbun::follow::dmdata {
namespace {

std::deque<Outbox> outboxes_for(const DmdataSettings& settings, Reports& reports) {
  std::deque<Outbox> outboxes;
  for (const SocketSettings& socket : settings.sockets)
    outboxes.emplace_back(socket.name, settings.options, reports);
  return outboxes;
}

}  // namespace

Account::Account(const DmdataSettings& settings, Reports& reports)
    : settings_(settings),
      outboxes_(outboxes_for(settings, reports)),
      list_(settings, outboxes_.at(0)) {
  for (std::size_t i = 0; i < outboxes_.size(); ++i)
    connections_.emplace_back(settings, settings.sockets[i], outboxes_[i], list_);
}

void Account::recall(const std::map<std::string, Progress>& stored, Origin origin) {
  std::vector<Entry> entries;
  for (std::size_t i = 0; i < outboxes_.size(); ++i) {
    const auto found = stored.find(settings_.sockets[i].name);
    if (found == stored.end()) continue;
    outboxes_[i].recall(found->second.marks);
    entries.insert(entries.end(), found->second.entries.begin(), found->second.entries.end());
  }
  list_.recall(entries, origin);
}

std::optional<Request> Account::next_request(Now now) {
  const bool is_heard = std::ranges::any_of(
      connections_, [](const Connection& each) { return each.health().is_heard(); });
  return list_.next_request(now, is_heard);
}

void Account::tell_health() {
  for (std::size_t i = 0; i < outboxes_.size(); ++i) {
    SourceHealth health = connections_[i].health();
    const bool lacks_telegrams = health.is_heard() && list_.is_behind();
    if (lacks_telegrams) health.state = SourceState::catching_up;
    if (lacks_telegrams && !list_.hindrance().empty())
      health = {SourceState::down, "what the socket missed is not fetched: " + list_.hindrance()};
    outboxes_[i].tell_health(health);
  }
}

}  // namespace denbun::follow::dmdata
