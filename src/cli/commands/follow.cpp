#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <csignal>
#include <cstdlib>
#include <list>

#include <denbun/validate.hpp>

#include "cli/commands/commands.hpp"
#include "cli/style.hpp"
#include "follow/changes.hpp"
#include "follow/follower.hpp"
#include "follow/source_list.hpp"
#include "support/text.hpp"

namespace denbun::cli {
namespace {

using namespace std::chrono_literals;
using ReportKind = follow::Report::Kind;

std::atomic<bool> is_asked_to_stop = false;

void stop_on_signals() {
  for (const int signal : {SIGTERM, SIGINT}) {
    (void)std::signal(signal, [](int) {
      constexpr unsigned patience = 15;  // Seconds, for a disk or a reader of the output that hangs.
      if (!is_asked_to_stop.exchange(true)) ::alarm(patience);
    });
  }
  (void)std::signal(SIGCHLD, SIG_DFL);  // If it were ignored, a command's status would be lost.
}

std::string store_path(const FollowSettings& follow) {
  if (!follow.store.empty()) return follow.store;
  if (const char* state = std::getenv("XDG_STATE_HOME"); state != nullptr && state[0] == '/')
    return std::string(state) + "/denbun/follow.sqlite";
  if (const char* home = std::getenv("HOME"); home != nullptr && home[0] != '\0')
    return std::string(home) + "/.local/state/denbun/follow.sqlite";
  throw std::runtime_error("there is no HOME to keep the store in; give --store");
}

/// All that the store has to tell.
struct Restart {
  std::unique_ptr<follow::Store> store;
  std::string failure;
  Memory memory;
  std::map<std::string, follow::Progress> progress;
  std::vector<follow::Change> undelivered;
};

/// A store that cannot be read makes it a first run. Throws `StoreRefusal`.
Restart restart_from(const std::string& path, const std::vector<LiveSource>& sources, const Options& options) {
  constexpr std::size_t most_redelivered = 10'000;
  Restart restart;
  try {
    restart.store = std::make_unique<follow::Store>(path);
    restart.memory.restore(*restart.store, options);
    for (const LiveSource& source : sources)
      restart.progress[source.name] = restart.store->progress_of(source.name, follow::Channel::most_remembered);
    restart.undelivered = restart.store->undelivered(most_redelivered);
  } catch (const follow::StoreFailure& failure) {
    return {std::move(restart.store), failure.what(), {}, {}, {}};
  }
  return restart;
}

void say_what_is_followed(const std::vector<LiveSource>& sources, const Settings& settings, const Console& console) {
  const auto is_jma = [](const LiveSource& source) { return source.name.starts_with("jma"); };
  if (std::ranges::none_of(sources, is_jma)) return;
  const std::string english = "JMA's feed carries NO earthquake early warnings, and may be a minute or more late.";
  const std::string hint = std::ranges::all_of(sources, is_jma) ? " For early warnings, add --dmdata." : "";
  console.note("follow.no-early-warnings",
               (settings.language == "en" ? "" : "気象庁のフィードに緊急地震速報は含まれません。 ") + english + hint);
}

/// The sources' threads.
class Running {
 public:
  Running(const std::vector<LiveSource>& sources, std::map<std::string, follow::Progress> progress) {
    for (const LiveSource& source : sources) {
      follow::Channel& channel = channels_.emplace_back(source.name, inbox, std::move(progress[source.name]));
      threads_.emplace_back([&source, &channel] {
        try {
          source.follow(channel);
          if (!channel.inbox().is_closed()) channel.tell(ReportKind::ended, "the input has ended");
        } catch (const std::exception& error) {
          channel.tell(ReportKind::failed, std::string(error.what()) + "; it is not tried again");
        }
      });
    }
  }
  ~Running() { stop(); }

  void stop() {
    inbox.close();
    threads_.clear();
  }

  follow::Inbox inbox;

 private:
  std::list<follow::Channel> channels_;
  std::vector<std::jthread> threads_;
};

}  // namespace

int run_follow(const Settings& settings, Console& console) {
  stop_on_signals();
  const std::vector<LiveSource> sources = list_sources(settings);
  const std::string path = store_path(settings.follow);
  (void)Schemas::on_xerces();  // Started now, it does not delay the first unusual telegram.
  Restart restart;
  try {
    restart = restart_from(path, sources, settings.options);
  } catch (const follow::StoreRefusal& refusal) {
    console.report_trouble(path, "follow.store", std::string("cannot use the store: ") + refusal.what());
    return exit_trouble;
  }
  say_what_is_followed(sources, settings, console);

  follow::StoreWriter store(path, std::move(restart.store), restart.failure);
  Announcer announcer(settings, console, store);
  Follower follower(settings, console, std::move(restart.memory), announcer);
  follower.watch_store(path, restart.failure);
  for (follow::Change& change : restart.undelivered) {
    mark_redelivered(change, style_for(settings));
    announcer.deliver(change);
  }

  Running running(sources, std::move(restart.progress));
  for (std::size_t left = sources.size(); left > 0 && !is_asked_to_stop && !announcer.is_unheard();) {
    if (std::optional<follow::Report> report = running.inbox.take(100ms)) {
      if (report->kind == ReportKind::ended || report->kind == ReportKind::failed) --left;
      if (report->kind == ReportKind::failed) console.report_trouble(report->source, "follow.source", report->text);
      if (report->kind == ReportKind::ended && sources.size() == 1) break;  // The exit says as much.
      follower.take(std::move(*report));
    }
    follower.tick();
    follower.watch_store(path, store.failure());
  }
  running.stop();
  while (std::optional<follow::Report> report = running.inbox.take(0ms)) follower.take(std::move(*report));

  const bool is_delivered = announcer.finish(is_asked_to_stop ? 3s : 70s);
  store.finish();
  if (!is_delivered)
    console.note("follow.undelivered", "some changes were not delivered; the next start delivers them");
  if (!store.failure().empty()) console.report_trouble(path, "follow.store", "not all is stored: " + store.failure());
  if (is_asked_to_stop) return console.exit_code() == exit_trouble ? exit_trouble : exit_ok;
  return is_delivered ? console.exit_code() : exit_trouble;
}

}  // namespace denbun::cli
