// A seeded week of outages, refusals, stalls, cut replies, stale caches, restarts, a full disk and
// a command that fails. No warning is lost, no all-clear is false, and what each output last heard
// is true.

#include <numeric>

#include "command/follow/services.hpp"

using namespace testing;

BOOST_AUTO_TEST_SUITE(week_suite)

/// The hazards that stand until a telegram ends them.
constexpr std::array standing_hazards = {"tsunami", "volcano", "megaquake"};

/// What someone believes who has read each line of one output.
class Listener {
 public:
  void hear(const Json& line) {
    if (line.contains("inForce")) hear_situation(line);
    // One line may lift the warning of one coast, and raise that of another.
    std::map<std::string, bool> told;
    for (const Json& alert : line["alerts"]) {
      const std::string kind = alert["kind"];
      const bool begins =
          kind.ends_with("_raised") || kind.ends_with("_started") || kind == "volcano_standing";
      const bool ends =
          kind.ends_with("_lifted") || kind.ends_with("_lowered") || kind == "megaquake_ended";
      // One that is marked as overtaken leaves its reader not knowing.
      if (begins || ends) told[alert["hazard"]] |= begins && !alert.contains("overtaken");
    }
    for (const auto& [hazard, is_warned] : told) is_warned_[hazard] = is_warned;
  }

  bool is_warned(const std::string& hazard) { return is_warned_[hazard]; }

 private:
  void hear_situation(const Json& line) {
    is_warned_.clear();
    for (const Json& entry : line["inForce"]) {
      if (entry["level"] != "forecast") is_warned_[entry["hazard"]] = true;
    }
  }

  std::map<std::string, bool> is_warned_;
};

struct Counts {
  int warnings = 0;
  int early_warnings = 0;
  int all_clears = 0;
  int overtaken = 0;
  int last_words = 0;
};

class Week {
 public:
  Week(unsigned seed, Counts& counts)
      : random_(seed), settings_(settings_for(seed % 3 != 0, seed % 3 != 1)), counts_(counts) {
    services_.fault = [this](const follow::Request& request) { return fault_for(request); };
  }

  void run() {
    const Time end = services_.now + std::chrono::days{7};
    const Time first_start = services_.now + between(0min, 6h);
    while (services_.now < end && !has_failed_) {
      if (services_.now >= first_start) change_weather(end - 2h);
      issue_telegrams();
      const bool is_busy = process_ && step();
      check_what_stands();
      services_.now += is_busy ? 1s : 30s;
    }
    for (const auto& [event, ids] : tsunami_ids_) BOOST_TEST(ids.size() <= 1U);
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
    cut_replies,
    asks_to_wait,
    stale_cache,
    lying_cache,  // It does not say how old its copy is.
    full_disk,
    stopped,
    failing_command
  };
  enum Part { jma, dmdata, machine, command, parts };

  /// The newest warning of one hazard.
  struct Warning {
    std::string event;
    Time changed;  // When it was issued, or lifted.
    bool stands = false;
    bool was_raised = false;  // On stdout, as an alert.
    Time next_turn = {};
  };

  std::chrono::seconds between(std::chrono::seconds least, std::chrono::seconds most) {
    return least +
           std::chrono::seconds(random_() % static_cast<unsigned>((most - least).count() + 1));
  }

  /// The last events go into the message of a failure.
  void note(const std::string& event) {
    events_.push_back(denbun::to_jst_string(services_.now) + ' ' + event + '\n');
    if (events_.size() > 40) events_.pop_front();
  }

  void fail(const std::string& what) {
    BOOST_ERROR(what << std::accumulate(events_.begin(), events_.end(), std::string("\n")));
    has_failed_ = true;
  }

  [[nodiscard]] std::string new_event() const {
    return std::to_string(20300600000000 + services_.issued.size());
  }

  void issue_turn(const std::string& hazard, const Warning& warning) {
    if (hazard == "tsunami")
      return services_.issue(warning.stands ? "vtse41" : "vtse41-lifted", warning.event);
    services_.issue(hazard == "volcano" ? "vfvo50" : "vyse50",
                    hazard == "volcano" ? "" : new_event());
    std::string& xml = services_.issued.back().xml;
    if (hazard == "megaquake") {
      xml = edit_all(xml, "巨大地震警戒", warning.stands ? "調査中" : "調査終了");
      xml = edit(xml, "<Code>120", warning.stands ? "<Code>111" : "<Code>190");
    } else if (!warning.stands) {
      xml = edit_all(xml, "レベル３（入山規制）</Name><Code>13</Code><Condition>引上げ",
                     "レベル１（活火山であることに留意）</Name><Code>11</Code><Condition>引下げ");
      xml = edit_all(xml, "火口周辺警報</Name><Code>02</Code><Condition>",
                     "噴火予報：警報解除</Name><Code>04</Code><Condition>");
      xml = edit_all(xml, "火口周辺警報：入山規制等</Name><Code>43</Code><Condition>",
                     "活火山であることに留意</Name><Code>45</Code><Condition>");
    }
  }

  void issue_telegrams() {
    if (services_.now >= next_report_) {
      const bool is_listening =
          process_ && troubles_[dmdata] == Trouble::none && process_->is_listening();
      if (is_listening) awaited_early_warning_ = new_event();
      services_.issue("vxse45", new_event());
      services_.issue("vxse52", new_event());
      next_report_ = services_.now + between(1h, 3h);
    }
    for (const std::string hazard : standing_hazards) {
      Warning& warning = warnings_[hazard];
      if (services_.now < warning.next_turn) continue;
      const auto length = random_() % 3 == 0 ? between(2min, 30min) : between(1h, 20h);
      warning = {warning.stands ? warning.event : new_event(), services_.now, !warning.stands,
                 false, services_.now + length};
      issue_turn(hazard, warning);
      note(hazard + (warning.stands ? " warned" : " lifted"));
    }
  }

  Trouble choose_trouble(std::size_t part) {
    using enum Trouble;
    std::vector<Trouble> choices = {outage,    refusal,   busy,        stall,
                                    bad_files, bad_lists, cut_replies, asks_to_wait};
    if (part == jma) choices.insert(choices.end(), {stale_cache, lying_cache});
    if (part == machine) choices = {full_disk, full_disk, stopped};
    if (part == command) choices = {failing_command};
    return choices.at(random_() % choices.size());
  }

  void change_trouble(std::size_t part) {
    const bool is_calm = random_() % 2 == 0;
    troubles_.at(part) = is_calm ? Trouble::none : choose_trouble(part);
    next_change_.at(part) =
        services_.now + (is_calm || random_() % 2 == 0 ? between(1h, 12h) : between(10s, 20min));
    note("trouble " + std::to_string(static_cast<int>(troubles_.at(part))) + " at " +
         std::to_string(part));
    if (part == jma) cached_at_ = services_.now;
    // A crash, which loses what a full disk has not taken.
    if (part == machine && random_() % 2 == 0) process_.reset();
    const bool keeps_socket =
        is_calm || troubles_[dmdata] == Trouble::stall || troubles_[dmdata] == Trouble::cut_replies;
    if (part == dmdata && process_ && !keeps_socket) process_->drop_socket();
  }

  /// Each source, the machine and the command have troubles of their own.
  void change_weather(Time last_trouble) {
    for (std::size_t i = 0; i < parts; ++i) {
      if (services_.now >= last_trouble) troubles_.at(i) = Trouble::none;
      if (services_.now < next_change_.at(i) || services_.now >= last_trouble) continue;
      change_trouble(i);
    }
    if (troubles_[jma] == Trouble::lying_cache) lied_until_ = services_.now;
    if (troubles_[machine] == Trouble::stopped) process_.reset();
    if (troubles_[machine] != Trouble::stopped && !process_) start();
  }

  void start() {
    process_.emplace(settings_, services_, disk_);
    process_->on_the_wire = [this](std::string message) {
      if (troubles_[dmdata] != Trouble::cut_replies) return message;
      if (random_() % 2 == 0) return cut("socket", std::move(message));
      Json data = Json::parse(message);
      const std::string body = data["body"];
      data["body"] = body.substr(0, body.rfind('<', random_() % body.size()));
      return data.dump();
    };
    calm_since_.fill(services_.now);
    note("started");
  }

  /// Never as it was cut the last time, which would show that the server has no more of it.
  std::string cut(const std::string& path, std::string bytes) {
    std::size_t length = random_() % (bytes.size() - 20);
    if (length == last_cut_[path]) ++length;
    last_cut_[path] = length;
    bytes.resize(length);
    return bytes;
  }

  follow::Answer from_cache(const follow::Request& request, bool tells_age) const {
    follow::Reply reply = services_.answer_as_of(cached_at_, request);
    const auto age = std::chrono::floor<std::chrono::seconds>(services_.now - cached_at_);
    if (tells_age) reply.headers["age"] = std::to_string(age.count());
    return reply;
  }

  std::optional<follow::Answer> fault_for(const follow::Request& request) {
    const std::string& path = request.url.path;
    const bool is_file = path.starts_with("/data/");
    const Part part = request.url.port == "1" ? jma : dmdata;
    const Trouble trouble = troubles_.at(part);
    switch (trouble) {
      case Trouble::outage:
      case Trouble::stall: return follow::Outage("no answer");
      case Trouble::refusal: return failing("/", 403)(request);
      case Trouble::busy:
        if (random_() % 4 == 0) return std::nullopt;
        return failing("/", random_() % 2 == 0 ? 503 : 429)(request);
      case Trouble::bad_files:
        if (!is_file || std::stoul(path.substr(6)) % 3 == 0) return std::nullopt;
        return failing("/", 404)(request);
      case Trouble::bad_lists:
        if (!contains(path, "_l") && !contains(path, "telegram")) return std::nullopt;
        return failing("/", 503)(request);
      case Trouble::cut_replies:
        if (!is_file || random_() % 3 == 0) return std::nullopt;
        return follow::Reply{
            200, {}, cut(request.url.text(), services_.answer_as_of(services_.now, request).body)};
      case Trouble::asks_to_wait: {
        if (random_() % 4 != 0) return std::nullopt;
        const std::chrono::seconds wait = between(1s, 1h);
        rests_until_.at(part) = std::max(rests_until_.at(part), services_.now + wait);
        return follow::Reply{429, {{"retry-after", std::to_string(wait.count())}}};
      }
      case Trouble::stale_cache:
      case Trouble::lying_cache: return from_cache(request, trouble == Trouble::stale_cache);
      default: return std::nullopt;
    }
  }

  bool step() {
    process_->is_disk_full = troubles_[machine] == Trouble::full_disk;
    process_->is_socket_alive = troubles_[dmdata] != Trouble::stall;
    process_->does_command_fail = troubles_[command] == Trouble::failing_command;
    const bool is_busy = process_->step();
    for (const Json& line : std::exchange(process_->lines, {})) hear_on_stdout(line);
    for (const Json& line : std::exchange(process_->executed, {})) hear_from_command(line);
    if (!awaited_early_warning_.empty()) fail("an early warning is not told");
    process_->requests.clear();
    return is_busy;
  }

  void note_line(const std::string& output, const Json& line) {
    std::string words = line.value("message", "");
    for (const Json& alert : line["alerts"]) {
      if (alert["hazard"] == "shaking") continue;
      words += alert["kind"].dump() + alert["trend"].dump();
      if (alert.contains("overtaken")) words += "(overtaken)";
    }
    if (line.contains("inForce")) words += std::to_string(line["inForce"].size());
    for (const std::string key : {"incomplete", "redelivered", "_damage"}) {
      if (line.contains(key)) words += ' ' + key;
    }
    if (!words.empty()) note(output + ": " + line["change"].get<std::string>() + ' ' + words);
  }

  void hear_on_stdout(const Json& line) {
    note_line("stdout", line);
    stdout_.hear(line);
    check_all_clears(line);
    Warning& tsunami = warnings_["tsunami"];
    const std::string events = line.value("eventIds", Json::array()).dump();
    for (const Json& alert : line["alerts"]) {
      const bool is_awaited =
          !awaited_early_warning_.empty() && contains(events, awaited_early_warning_);
      if (alert["kind"] == "regions_warned" && is_awaited) {
        awaited_early_warning_.clear();
        ++counts_.early_warnings;
      }
      if (alert["kind"] != "tsunami_raised") continue;
      if (contains(events, tsunami.event)) tsunami.was_raised = true;
      ++counts_.warnings;
      if (!line.contains("_damage")) tsunami_ids_[events].insert(line["id"].get<std::string>());
    }
  }

  void hear_from_command(const Json& line) {
    note_line("command", line);
    command_.hear(line);
    // One that is redelivered says that it is old.
    if (!line.contains("redelivered")) check_all_clears(line);
    for (const Json& alert : line["alerts"])
      counts_.overtaken += alert.contains("overtaken") ? 1 : 0;
  }

  void check_all_clears(const Json& line) {
    for (const std::string hazard : standing_hazards) {
      bool is_all_clear = line.contains("inForce") && line["inForce"].empty();
      for (const Json& alert : line["alerts"])
        is_all_clear |= alert["hazard"] == hazard && alert["trend"] == "cleared";
      if (!is_all_clear) continue;
      ++counts_.all_clears;
      // A stalled socket looks sound for four minutes, and a cache's copy for eleven. Nothing shows
      // that a cache lies.
      const Warning& warning = warnings_[hazard];
      const Time knowable_since = std::max(warning.changed, lied_until_);
      const auto allowance = troubles_[jma] == Trouble::stale_cache ? 12min : 5min;
      if (warning.stands && knowable_since + allowance < services_.now)
        fail("a false all-clear of a " + hazard);
    }
  }

  /// Once a source has worked for a quarter of an hour, the warnings that stand have been told, and
  /// no gap excuses that. Once all have, and the long feed has been written again, the liftings
  /// have.
  void check_what_stands() {
    for (std::size_t i = 0; i < parts; ++i) {
      if (!process_ || troubles_.at(i) != Trouble::none || services_.now < rests_until_.at(i))
        calm_since_.at(i) = services_.now;
    }
    if (services_.now < next_check_) return;
    next_check_ = services_.now + 3min;
    std::vector<Time> sources;
    if (!settings_.jma.empty()) sources.push_back(calm_since_[jma]);
    if (!settings_.dmdata.empty()) sources.push_back(calm_since_[dmdata]);
    for (const std::string hazard : standing_hazards) {
      const Warning& warning = warnings_[hazard];
      const Time heard_since =
          warning.stands ? std::ranges::min(sources) : std::ranges::max(sources) + 1h;
      if (services_.now < std::max(heard_since, warning.changed) + 15min) continue;
      ++counts_.last_words;
      if (stdout_.is_warned(hazard) != warning.stands) fail("stdout is wrong of the " + hazard);
      const bool has_command_worked = services_.now > calm_since_[command] + 15min;
      if (has_command_worked && command_.is_warned(hazard) != warning.stands)
        fail("the command is wrong of the " + hazard);
      if (hazard == "tsunami" && warning.stands && !warning.was_raised && !may_be_history(warning))
        fail("a tsunami warning has raised no alert");
    }
  }

  /// Only what came before the store's first start may be merely listed as in force.
  bool may_be_history(const Warning& warning) {
    const auto& marks = disk_.progress["follow"].marks;
    return !marks.contains("first start") ||
           denbun::parse_time(marks.at("first start")) >= warning.changed;
  }

  std::mt19937 random_;
  follow::Settings settings_;
  Counts& counts_;
  Services services_;
  Disk disk_;
  std::optional<Process> process_;
  std::map<std::string, Warning> warnings_;
  std::map<std::string, std::set<std::string>> tsunami_ids_;  // Of the lines that raised each.
  std::string awaited_early_warning_;
  Listener stdout_;
  Listener command_;
  std::array<Trouble, parts> troubles_{};
  std::array<Time, parts> next_change_{};
  std::array<Time, parts> calm_since_{};
  std::array<Time, parts> rests_until_{};
  std::map<std::string, std::size_t> last_cut_;
  std::deque<std::string> events_;
  Time cached_at_;
  Time lied_until_;
  Time next_report_;
  Time next_check_;
  bool has_failed_ = false;
};

int number_in_environment(const char* name, int otherwise) {
  const char* const written = std::getenv(name);
  return written == nullptr ? otherwise : std::stoi(written);
}

BOOST_AUTO_TEST_CASE(no_warning_is_lost_and_no_last_word_is_false) {
  // tests/slow/follow-weeks runs 200, in two halves.
  const int first = number_in_environment("DENBUN_FIRST_WEEK", 0);
  const int seeds = number_in_environment("DENBUN_WEEKS", 12);
  Counts counts;
  for (int seed = first; seed < first + seeds; ++seed) {
    BOOST_TEST_CONTEXT("seed " << seed) { Week(static_cast<unsigned>(seed), counts).run(); }
  }
  BOOST_TEST_MESSAGE(counts.warnings << " tsunami alerts, " << counts.early_warnings
                                     << " early warnings, " << counts.all_clears << " all-clears, "
                                     << counts.overtaken << " overtaken alerts");
  BOOST_TEST(counts.warnings > seeds * 5);
  BOOST_TEST(counts.early_warnings > seeds * 5);
  BOOST_TEST(counts.all_clears > seeds * 5);
  BOOST_TEST(counts.overtaken > seeds);
  BOOST_TEST(counts.last_words > seeds * 1000);
}

BOOST_AUTO_TEST_SUITE_END()
