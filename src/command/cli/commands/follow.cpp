// The commands `follow` and `status`.

#include <unistd.h>

#include <csignal>
#ifdef __GLIBC__
#include <malloc.h>
#endif

#include "cli/commands/commands.hpp"
#include "cli/follow_settings.hpp"
#include "follow/monitor/status_socket.hpp"
#include "follow/run.hpp"
#include "follow/store/database.hpp"

namespace denbun::cli {
namespace {

std::atomic<bool> is_asked_to_stop = false;

void stop_on_signals() {
  for (const int signal : {SIGTERM, SIGINT}) {
    (void)std::signal(signal, [](int) {
      constexpr unsigned patience = 15;  // Seconds, for a disk that hangs.
      const bool was_asked = is_asked_to_stop.exchange(true);
      if (!was_asked) ::alarm(patience);
    });
  }
}

void say_what_is_followed(follow::Settings& settings) {
  if (settings.jma.empty()) return;
  const std::string japanese = settings.style.language == Language::english
                                   ? ""
                                   : "気象庁のフィードに緊急地震速報は含まれません。 ";
  const std::string english =
      "JMA's feed carries NO earthquake early warnings, and may be a minute or more late.";
  const std::string hint =
      settings.dmdata.empty() && !settings.reads_stdin ? " For early warnings, add --dmdata." : "";
  settings.remarks.push_back(
      {Severity::warning, "follow.no-early-warnings", 1, 1, "", japanese + english + hint});
}

}  // namespace

int run_follow(const Settings& settings, Console& console) {
  (void)std::signal(SIGCHLD, SIG_DFL);  // If it were ignored, a command's status would be lost.
  follow::Settings own = follow_settings(settings);
  if (settings.follow.sends_test) {
    console.report("", own.remarks);
    const std::string failure = follow::send_test_alert(own);
    if (!failure.empty()) console.note("follow.exec", failure);
    return failure.empty() ? exit_ok : exit_trouble;
  }
#ifdef __GLIBC__
  ::mallopt(M_ARENA_MAX, 1);  // So the sources' threads use the memory that the loop keeps warm.
#endif
  stop_on_signals();
  say_what_is_followed(own);
  try {
    const follow::Ending ending = follow::run(own, is_asked_to_stop);
    if (ending.has_trouble) return exit_trouble;
    if (is_asked_to_stop) return exit_ok;
    if (!ending.is_delivered) return exit_trouble;
    return ending.has_met_damage ? exit_bad_telegram : exit_ok;
  } catch (const follow::StoreRefusal& refusal) {
    console.report_trouble(own.store, "follow.store",
                           std::string("cannot use the store: ") + refusal.what());
    return exit_trouble;
  }
}

int run_status(const Settings& settings, Console& /*console*/) {
  constexpr int exit_unhealthy = 1;
  const follow::StatusAnswer answer = follow::ask_status(store_path(settings.follow.store));
  write_output(settings.is_json ? answer.json : answer.text);
  return answer.is_healthy ? int{exit_ok} : exit_unhealthy;
}

}  // namespace denbun::cli
