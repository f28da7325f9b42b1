// Runs each source on threads of its own, which do the I/O that the source's logic asks for.

#pragma once

#include <functional>
#include <list>
#include <thread>

#include "follow/inbox.hpp"
#include "follow/record.hpp"
#include "follow/settings.hpp"
#include "follow/sources/dmdata/account.hpp"
#include "follow/sources/jma_feed.hpp"

namespace denbun::follow {

class SourceThreads {
 public:
  SourceThreads(const Settings& settings, Inbox& inbox, Now start);
  ~SourceThreads() { stop(); }

  /// May come before or after `start`. It never waits for a source.
  void recall(std::map<std::string, Progress> stored, Origin origin);

  void start();

  /// Closes the inbox, and waits for the threads.
  void stop();

 private:
  struct Past {
    std::map<std::string, Progress> progress;
    Origin origin;
  };

  /// A source's logic, for one thread at a time.
  template <class Logic>
  struct Guarded {
    template <class Own, class... More>
    explicit Guarded(const Own& own, More... more) : logic(own, reports, more...) {}
    std::mutex mutex;
    Reports reports;
    Logic logic;
    bool has_recalled = false;
  };
  using Feed = Guarded<JmaFeed>;
  using Account = Guarded<dmdata::Account>;

  [[nodiscard]] const Past* past_for(bool& has_recalled);
  void use(Account& account, const std::function<void()>& step);
  void run_feed(Feed& feed, const JmaSettings& settings);
  void run_list(Account& account, const DmdataSettings& settings);
  void run_socket(Account& account, std::size_t index, const DmdataSettings& settings);
  void listen(Account& account, dmdata::Connection& connection, const Url& url, Duration timeout);
  void add_thread(const std::string& source, std::function<void()> work);

  const Settings& settings_;
  Inbox& inbox_;
  std::optional<Past> past_;
  std::atomic<bool> has_past_ = false;  // Once it is set, `past_` never changes.
  std::list<Feed> feeds_;
  std::list<Account> accounts_;
  std::vector<std::jthread> threads_;
};

/// Returns at the end of the input, or when the inbox closes. Throws if the input cannot be read.
void follow_stdin(const Options& options, Inbox& inbox);

}  // namespace denbun::follow
