// The I/O of the sources.

#include "follow/sources/threads.hpp"

#include "follow/net/websocket.hpp"

namespace denbun::follow {
namespace {

using namespace std::chrono_literals;

/// Waits a little before a source is asked again what is due.
void pause_briefly(Inbox& inbox) { inbox.sleep_until(Clock::now() + 50ms); }

}  // namespace

SourceThreads::SourceThreads(const Settings& settings, Inbox& inbox, Now start)
    : settings_(settings), inbox_(inbox) {
  for (const JmaSettings& jma : settings.jma) feeds_.emplace_back(jma, start);
  for (const DmdataSettings& dmdata : settings.dmdata) accounts_.emplace_back(dmdata);
}

void SourceThreads::recall(std::map<std::string, Progress> stored, Origin origin) {
  if (has_past_) return;
  past_ = {std::move(stored), origin};
  has_past_ = true;
}

void SourceThreads::start() {
  auto feed = feeds_.begin();
  for (const JmaSettings& jma : settings_.jma) {
    add_thread(jma.name, [this, feed, &jma] { run_feed(*feed, jma); });
    ++feed;
  }
  auto account = accounts_.begin();
  for (const DmdataSettings& dmdata : settings_.dmdata) {
    add_thread(dmdata.sockets[0].name, [this, account, &dmdata] { run_list(*account, dmdata); });
    for (std::size_t i = 0; i < dmdata.sockets.size(); ++i)
      add_thread(dmdata.sockets[i].name,
                 [this, account, i, &dmdata] { run_socket(*account, i, dmdata); });
    ++account;
  }
  if (settings_.reads_stdin)
    add_thread(stdin_name, [this] { follow_stdin(settings_.options, inbox_); });
}

void SourceThreads::stop() {
  inbox_.close();
  threads_.clear();
}

void SourceThreads::add_thread(const std::string& source, std::function<void()> work) {
  threads_.emplace_back([this, source, work = std::move(work)] {
    Report end{.kind = Report::Kind::health, .source = source};
    try {
      work();
      if (inbox_.is_closed()) return;
      end.health = {.state = SourceState::down, .remark = "the input has ended", .has_ended = true};
    } catch (const std::exception& error) {
      const std::string cause = std::string(error.what()) + "; it is not tried again";
      end.health = {
          .state = SourceState::down, .remark = cause, .is_refused = true, .has_ended = true};
    }
    inbox_.put(std::move(end));
  });
}

/// What the store knows, once for each source.
const SourceThreads::Past* SourceThreads::past_for(bool& has_recalled) {
  if (has_recalled || !has_past_) return nullptr;
  has_recalled = true;
  return &*past_;
}

/// The reports are posted under the lock, so that "current" never overtakes a telegram that another
/// thread has fetched.
void SourceThreads::use(Account& account, const std::function<void()>& step) {
  const std::lock_guard lock(account.mutex);
  if (const Past* past = past_for(account.has_recalled))
    account.logic.recall(past->progress, past->origin);
  step();
  account.logic.tell_health();
  inbox_.put_all(account.reports);
}

void SourceThreads::run_feed(Feed& feed, const JmaSettings& settings) {
  Http http(inbox_, settings.timeout);
  while (!inbox_.is_closed()) {
    if (const Past* past = past_for(feed.has_recalled)) {
      const auto own = past->progress.find(settings.name);
      feed.logic.recall(own == past->progress.end() ? Progress{} : own->second, past->origin,
                        Now::read());
    }
    const std::optional<Request> request = feed.logic.next_request(Now::read());
    inbox_.put_all(feed.reports);
    if (!request) {
      pause_briefly(inbox_);
      continue;
    }
    Answer answer = http.send(*request);
    if (inbox_.is_closed()) return;
    feed.logic.take(std::move(answer), Now::read());
    inbox_.put_all(feed.reports);
  }
}

void SourceThreads::run_list(Account& account, const DmdataSettings& settings) {
  Http http(inbox_, settings.timeout);
  while (!inbox_.is_closed()) {
    std::optional<Request> request;
    use(account, [&] { request = account.logic.next_request(Now::read()); });
    if (!request) {
      pause_briefly(inbox_);
      continue;
    }
    Answer answer = http.send(*request);
    if (inbox_.is_closed()) return;
    use(account, [&] { account.logic.take(std::move(answer), Now::read()); });
  }
}

void SourceThreads::run_socket(Account& account, std::size_t index,
                               const DmdataSettings& settings) {
  dmdata::Connection& connection = account.logic.connection(index);
  Http http(inbox_, settings.timeout);
  std::optional<Request> request;
  while (!inbox_.is_closed()) {
    use(account, [&] { request = connection.next_request(Now::read()); });
    if (!request) {
      pause_briefly(inbox_);
      continue;
    }
    Answer answer = http.send(*request);
    if (inbox_.is_closed()) break;
    std::optional<Url> url;
    use(account, [&] { url = connection.take(std::move(answer), Now::read()); });
    if (url) listen(account, connection, *url, settings.timeout);
  }

  use(account, [&] { request = connection.farewell(); });
  if (!request) return;
  const Inbox never_closed;
  Answer answer = Http(never_closed, std::min<Duration>(settings.timeout, 1s)).send(*request);
  use(account, [&] { connection.take(std::move(answer), Now::read()); });
}

/// Only this thread changes the connection, so it may read its deadline without the lock.
void SourceThreads::listen(Account& account, dmdata::Connection& connection, const Url& url,
                           Duration timeout) {
  try {
    WebSocket socket(url, "dmdata.v2", inbox_, timeout);
    while (!inbox_.is_closed()) {
      const std::optional<std::string> message =
          socket.read(R"({"type":"ping"})", connection.deadline());
      if (!message) throw connection.silence();
      std::optional<std::string> reply;
      use(account, [&] { reply = connection.hear(*message, Now::read()); });
      if (reply) socket.write(*reply);
    }
  } catch (const Outage& outage) {
    if (!inbox_.is_closed()) use(account, [&] { connection.lose(outage, Now::read()); });
  }
}

}  // namespace denbun::follow
