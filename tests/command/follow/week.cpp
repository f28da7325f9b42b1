// A seeded week of outages, refusals, stalls, restarts and a full disk. No warning is lost or told
// under two ids, and no all-clear is false.

#include <numeric>

#include "command/follow/services.hpp"

using namespace testing;

BOOST_AUTO_TEST_SUITE(week_suite)

class Week {
 public:
  int warnings_told = 0;
  int all_clears = 0;

  explicit Week(unsigned seed)
      : random_(seed), settings_(settings_for(seed % 3 != 0, seed % 3 != 1)) {
    services_.fault = [this](const follow::Request& request) { return fault_for(request); };
  }

  void run() {
    const Time end = services_.now + std::chrono::days{7};
    const Time first_start = services_.now + between(0min, 6h);
    while (services_.now < end) {
      issue_telegrams();
      if (services_.now >= first_start) change_weather(end - 1h);
      const bool is_busy = process_ && step();
      check_what_stands();
      services_.now += is_busy ? 1s : 30s;
    }
    for (const Warning& warning : warnings_) {
      BOOST_TEST(warning.ids.size() <= 1U);
      warnings_told += static_cast<int>(warning.ids.size());
    }
  }

 private:
  enum class Trouble {
    none,
    outage,
    refusal,
    busy,
    stall,
    bad_files,
    bad_lists,
    full_disk,
    stopped
  };

  struct Warning {
    std::string event;
    Time issued;
    std::optional<Time> lifted = {};
    std::set<std::string> ids = {};  // Of the lines that raised it.
    bool is_listed_in_force = false;
  };

  std::chrono::seconds between(std::chrono::seconds least, std::chrono::seconds most) {
    return least +
           std::chrono::seconds(random_() % static_cast<unsigned>((most - least).count() + 1));
  }

  /// The last events go into the message of a failure.
  void note(const std::string& event) {
    events_.push_back(denbun::to_jst_string(services_.now) + ' ' + event + '\n');
    if (events_.size() > 16) events_.pop_front();
  }

  [[nodiscard]] std::string last_events() const {
    return std::accumulate(events_.begin(), events_.end(), std::string("\n"));
  }

  void issue_telegrams() {
    if (services_.now >= next_report_) {
      services_.issue("vxse52", std::to_string(20300600000000 + services_.issued.size()));
      next_report_ = services_.now + between(1h, 3h);
    }
    if (services_.now < next_turn_) return;
    const bool does_stand = !warnings_.empty() && !warnings_.back().lifted;
    if (does_stand) {
      warnings_.back().lifted = services_.now;
    } else {
      warnings_.push_back({std::to_string(20300700000000 + warnings_.size()), services_.now});
    }
    services_.issue(does_stand ? "vtse41-lifted" : "vtse41", warnings_.back().event);
    note(does_stand ? "lifted" : "warned");
    next_turn_ = services_.now + (random_() % 3 == 0 ? between(5min, 30min) : between(1h, 20h));
  }

  /// Each source, and the machine, has troubles of its own.
  void change_weather(Time last_trouble) {
    const std::array<std::vector<Trouble>, 3> choices = {
        {{Trouble::outage, Trouble::refusal, Trouble::busy, Trouble::stall, Trouble::bad_files,
          Trouble::bad_lists},
         {Trouble::outage, Trouble::refusal, Trouble::busy, Trouble::stall, Trouble::bad_files,
          Trouble::bad_lists},
         {Trouble::full_disk, Trouble::full_disk, Trouble::stopped}}};
    for (std::size_t i = 0; i < troubles_.size(); ++i) {
      if (services_.now >= last_trouble) troubles_.at(i) = Trouble::none;
      if (services_.now < next_change_.at(i) || services_.now >= last_trouble) continue;
      const bool is_calm = random_() % 2 == 0;
      troubles_.at(i) =
          is_calm ? Trouble::none : choices.at(i).at(random_() % choices.at(i).size());
      next_change_.at(i) =
          services_.now + (is_calm || random_() % 2 == 0 ? between(1h, 12h) : between(10s, 20min));
      note("trouble " + std::to_string(static_cast<int>(troubles_.at(i))) + " at " +
           std::to_string(i));
      // A crash, which loses what a full disk has not taken.
      if (i == 2 && random_() % 2 == 0) process_.reset();
      if (i == 1 && process_ && !is_calm && troubles_[1] != Trouble::stall) process_->drop_socket();
    }
    if (troubles_[2] == Trouble::stopped) process_.reset();
    if (troubles_[2] != Trouble::stopped && !process_) {
      process_.emplace(settings_, services_, disk_);
      calm_since_ = services_.now;
      note("started");
    }
  }

  std::optional<follow::Answer> fault_for(const follow::Request& request) {
    const bool is_file = request.url.path.starts_with("/data/");
    switch (troubles_.at(request.url.port == "1" ? 0 : 1)) {
      case Trouble::outage:
      case Trouble::stall: return follow::Outage("no answer");
      case Trouble::refusal: return failing("/", 403)(request);
      case Trouble::busy:
        return random_() % 4 == 0 ? std::nullopt
                                  : failing("/", random_() % 2 == 0 ? 503 : 429)(request);
      case Trouble::bad_files:
        return is_file && std::stoul(request.url.path.substr(6)) % 3 != 0
                   ? failing("/", 404)(request)
                   : std::nullopt;
      case Trouble::bad_lists:
        return contains(request.url.path, "_l") || contains(request.url.path, "telegram")
                   ? failing("/", 503)(request)
                   : std::nullopt;
      default: return std::nullopt;
    }
  }

  bool step() {
    process_->is_disk_full = troubles_[2] == Trouble::full_disk;
    process_->is_socket_alive = troubles_[1] != Trouble::stall;
    const bool is_busy = process_->step();
    for (const Json& line : std::exchange(process_->lines, {})) hear(line);
    process_->requests.clear();
    return is_busy;
  }

  void hear(const Json& line) {
    note(line["change"].dump() + (line["alerts"].empty() ? "" : line["alerts"][0]["kind"].dump()) +
         line.value("message", ""));
    bool is_all_clear = line.contains("inForce") && line["inForce"].empty();
    for (Warning& warning : warnings_) {
      if (!contains(line.dump(), warning.event)) continue;
      warning.is_listed_in_force |= line.contains("inForce");
      for (const Json& alert : line["alerts"]) {
        if (alert["kind"] == "tsunami_raised") warning.ids.insert(line["id"].get<std::string>());
      }
    }
    for (const Json& alert : line["alerts"]) is_all_clear |= alert["trend"] == "cleared";
    if (!is_all_clear) return;
    ++all_clears;
    // A stalled socket looks sound for four minutes, and a feed is polled once a minute.
    const bool is_false = !warnings_.empty() && !warnings_.back().lifted &&
                          warnings_.back().issued < services_.now - 5min;
    if (is_false) BOOST_ERROR("a false all-clear" << last_events());
  }

  /// Once a source has worked for a quarter of an hour, the warning that stands has been told. No
  /// gap excuses that.
  void check_what_stands() {
    const bool does_jma_work = !settings_.jma.empty() && troubles_[0] == Trouble::none;
    const bool does_dmdata_work = !settings_.dmdata.empty() && troubles_[1] == Trouble::none;
    const std::pair working(does_jma_work, does_dmdata_work);
    if (!process_ || working != working_ || (!does_jma_work && !does_dmdata_work))
      calm_since_ = services_.now;
    working_ = working;
    if (warnings_.empty() || warnings_.back().lifted) return;
    Warning& warning = warnings_.back();
    if (services_.now < std::max(calm_since_, warning.issued) + 15min) return;
    // Only what came before the store's first start may be merely listed.
    const auto& marks = disk_.progress["follow"].marks;
    const bool may_be_history = !marks.contains("first start") ||
                                denbun::parse_time(marks.at("first start")) >= warning.issued;
    if (!warning.ids.empty() || (may_be_history && warning.is_listed_in_force)) return;
    BOOST_ERROR("a warning is not told" << last_events());
    warning.ids.insert("none");
  }

  std::mt19937 random_;
  follow::Settings settings_;
  Services services_;
  Disk disk_;
  std::optional<Process> process_;
  std::vector<Warning> warnings_;
  std::array<Trouble, 3> troubles_{};  // Of JMA, of dmdata.jp and of the machine.
  std::array<Time, 3> next_change_{};
  std::pair<bool, bool> working_;
  std::deque<std::string> events_;
  Time calm_since_;
  Time next_report_;
  Time next_turn_;
};

BOOST_AUTO_TEST_CASE(no_warning_is_lost_and_no_all_clear_is_false) {
  constexpr unsigned seeds = 200;
  int warnings_told = 0;
  int all_clears = 0;
  for (unsigned seed = 0; seed < seeds; ++seed) {
    BOOST_TEST_CONTEXT("seed " << seed) {
      Week week(seed);
      week.run();
      warnings_told += week.warnings_told;
      all_clears += week.all_clears;
    }
  }
  BOOST_TEST_MESSAGE(warnings_told << " warnings and " << all_clears << " all-clears were told");
  BOOST_TEST(warnings_told > int{seeds} * 5);
  BOOST_TEST(all_clears > int{seeds} * 5);
}

BOOST_AUTO_TEST_SUITE_END()
