// The loop of `follow`, its start and its end.

#include "follow/run.hpp"

#include <filesystem>
#include <system_error>

#include <denbun/validate.hpp>

#include "follow/delivery/delivery.hpp"
#include "follow/monitor/status_socket.hpp"
#include "follow/monitor/systemd.hpp"
#include "follow/sources/threads.hpp"
#include "follow/store/reader.hpp"
#include "support/descriptor.hpp"

namespace denbun::follow {
namespace {

using namespace std::chrono_literals;

/// Null if the disk fails, which may pass. Throws `StoreRefusal`.
std::unique_ptr<Store> open_store(const std::string& path) {
  try {
    return std::make_unique<Store>(path);
  } catch (const StoreFailure&) {
    return nullptr;  // The reader tries again, and reports it.
  }
}

/// The first use of a page of memory is slow, above all in a virtual machine, and an early warning
/// takes a hundred new ones. This uses them while nothing is waiting, and gives them back to the
/// allocator.
void warm_heap() {
  constexpr std::size_t size = std::size_t{1} << 20U;
  constexpr std::size_t page = 4096;
  const auto block = std::make_unique_for_overwrite<char[]>(size);
  volatile char* const bytes = block.get();
  for (std::size_t at = 0; at < size; at += page) bytes[at] = 0;
}

class Session {
 public:
  Session(const Settings& settings, Systemd& systemd)
      : settings_(settings),
        systemd_(systemd),
        status_socket_(settings.store),
        delivery_(settings),
        follower_(settings, delivery_, start_),
        sources_(settings, inbox_, start_),
        next_heartbeat_(start_.steady + settings.heartbeat.value_or(0s)) {}

  Session(const Session&) = delete;
  Session& operator=(const Session&) = delete;
  ~Session() { inbox_.close(); }

  void start(std::unique_ptr<Store> store) {
    delivery_.report("", settings_.remarks);
    if (!status_socket_.is_open())
      delivery_.note("follow.status", "denbun status cannot reach this follower");
    std::error_code error;
    const bool may_exist = std::filesystem::exists(settings_.store, error);
    const bool is_known_to_be_empty = !store && !may_exist && !error;
    if (is_known_to_be_empty) {
      const Origin origin = follower_.recall({}, start_);
      sources_.recall({}, origin);
    }
    reader_.emplace(settings_, inbox_, std::move(store), start_.wall - 2 * Memory::retention);
    await_store();
    sources_.start();
    systemd_.tell("READY=1");
  }

  /// False when there is nothing left to do.
  bool turn() {
    std::optional<Report> report = inbox_.take(is_heap_warm_ ? 100ms : 10ms);
    if (!report && !is_heap_warm_) warm_heap();
    is_heap_warm_ = !report;
    const Now now = Now::read();
    if (report) take(std::move(*report), now);
    if (now.steady >= next_look_) {
      next_look_ = now.steady + 50ms;
      look_around(now);
    } else {
      follower_.tick(now);
    }
    return follower_.has_sources() && !delivery_.is_unheard();
  }

  Ending finish(const std::atomic<bool>& is_asked_to_stop) {
    systemd_.tell("STOPPING=1");
    sources_.stop();
    take_what_is_left();
    if (reader_) delivery_.store().adopt(reader_->finish().store);
    delivery_.watch(follower_, Now::read());

    // When the input has simply ended, a slow reader is waited for as any filter would.
    std::optional<Clock::time_point> deadline;
    const auto may_wait = [&] {
      if (is_asked_to_stop && !deadline) deadline = Clock::now() + 3s;
      return !deadline || Clock::now() < *deadline;
    };
    const bool is_delivered = delivery_.finish_announcing(follower_, may_wait);
    const bool is_stored = delivery_.finish_storing(may_wait);
    return {!is_stored || has_refusal_, is_delivered, follower_.has_met_damage()};
  }

 private:
  void take(Report report, Now now) {
    if (report.kind == Report::Kind::store_read) return end_attempt(report.text, now);
    if (report.kind == Report::Kind::stored_telegram) store_heard_ = now.steady;
    has_refusal_ |= report.health.is_refused;
    follower_.take(std::move(report), now);
  }

  /// A telegram that comes before the store is read may alert a second time. That is worth a short
  /// wait, but not a long one, in which early warnings would be missed.
  void await_store() {
    while (!has_tried_store_ && Clock::now() < start_.steady + 5s) {
      std::optional<Report> report = inbox_.take(100ms);
      if (report) take(std::move(*report), Now::read());
    }
  }

  void take_what_is_left() {
    while (true) {
      std::optional<Report> report = inbox_.take(0ms);
      if (!report) return;
      take(std::move(*report), Now::read());
    }
  }

  /// A store that cannot be read yet is not an empty one. Until it can, only what is certainly new
  /// is followed.
  void end_attempt(const std::string& failure, Now now) {
    has_tried_store_ = true;
    if (!failure.empty()) return delivery_.store().fail(failure);
    auto [store, stored] = reader_->finish();
    reader_.reset();
    const Origin origin = follower_.recall(stored, now);
    delivery_.store().adopt(std::move(store));
    delivery_.redeliver(std::move(stored.undelivered));
    sources_.recall(std::move(stored.progress), origin);
  }

  void look_around(Now now) {
    // Catching up cannot wait for ever. Without the store, a warning of the last day alerts,
    // perhaps for a second time.
    const Time yesterday = start_.wall - 24h;
    if (reader_ && now.steady > store_heard_ + 30s) sources_.recall({}, {yesterday, yesterday});
    follower_.tick(now);
    delivery_.watch(follower_, now);
    status_socket_.answer([&] { return status(); });
    systemd_.feed_watchdog(now.steady);
    if (!settings_.heartbeat || now.steady < next_heartbeat_) return;
    next_heartbeat_ = now.steady + *settings_.heartbeat;
    // One that waited behind a stalled reader would later vouch for a time that has passed.
    const FollowerStatus present = status();
    if (present.waiting.print == 0) delivery_.announce(heartbeat_change(present, now.wall));
  }

  [[nodiscard]] FollowerStatus status() const {
    FollowerStatus status{true, follower_.sources()};
    delivery_.describe(status);
    return status;
  }

  const Settings& settings_;
  Systemd& systemd_;
  const Now start_ = Now::read();
  StatusSocket status_socket_;
  Delivery delivery_;
  Follower follower_;
  Inbox inbox_;
  SourceThreads sources_;
  Clock::time_point next_heartbeat_;
  Clock::time_point next_look_;
  std::optional<StoreReader> reader_;  // Until it has read the store.
  Clock::time_point store_heard_ = start_.steady;
  bool is_heap_warm_ = false;
  bool has_tried_store_ = false;
  bool has_refusal_ = false;
};

}  // namespace

Ending run(const Settings& settings, const std::atomic<bool>& is_asked_to_stop) {
  Systemd systemd;
  std::unique_ptr<Store> store = open_store(settings.store);
  (void)Schemas::on_xerces();  // Started now, it does not delay the first unusual telegram.
  Session session(settings, systemd);
  session.start(std::move(store));
  bool goes_on = true;
  while (goes_on && !is_asked_to_stop) goes_on = session.turn();
  return session.finish(is_asked_to_stop);
}

std::string send_test_alert(const Settings& settings) {
  const Change change = test_change(system_time(), settings);
  std::optional<Child> child;
  std::optional<std::string> failure = "";  // As `Child::watch` gives it: empty while it runs.
  if (!settings.command.empty()) {
    child.emplace(settings.command, change.json + '\n');
    failure = child->watch();
  }
  const int error = write_all(STDOUT_FILENO, (settings.is_json ? change.json : change.text) + '\n');
  while (!failure) {
    std::this_thread::sleep_for(5ms);
    failure = child->watch();
  }
  if (!failure->empty()) return "the command " + *failure;
  return error == 0 ? "" : output_failure(error);
}

}  // namespace denbun::follow
