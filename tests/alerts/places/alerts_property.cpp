// Feeds random series of telegrams to random places, and checks that a listener who only hears the
// alerts knows the situation.

#include "support/support.hpp"

using namespace denbun;
using namespace testing;
using namespace std::chrono_literals;

BOOST_AUTO_TEST_SUITE(alerts_property_suite)

/// Makes telegrams as values: three events of each hazard, round Shizuoka and Kagoshima.
class Composer {
 public:
  explicit Composer(unsigned seed) : random_(seed) {}

  std::size_t below(std::size_t limit) { return random_() % limit; }

  std::vector<Telegram> series() {
    std::vector<Telegram> all;
    for (int i = 0; i < 25; ++i) {
      constexpr std::array<std::chrono::seconds, 6> gaps = {2s, 5s, 20s, 100s, 3h, 72h};
      time_ += gaps.at(below(10) == 0 ? below(gaps.size()) : below(4));
      all.push_back(next());
    }
    for (int i = 0; i < 5; ++i) all.push_back(all[below(all.size())]);
    for (std::size_t swaps = below(3) * 6; swaps > 0; --swaps)
      std::swap(all[below(all.size())], all[below(all.size())]);
    return all;
  }

 private:
  Telegram next() {
    switch (below(7)) {
      case 0:
      case 1: return early_warning();
      case 2: return tsunami(below(3) == 0 ? "vtse51" : "vtse41");
      case 3: return volcano();
      case 4: return below(2) == 0 ? ash_warning() : ash_forecast();
      case 5: return megaquake();
      default: return tsunami("vtse41");
    }
  }

  /// Now and then it is a cancellation.
  template <class Body>
  Telegram made(const std::string& like, const std::string& event_id, Body body) {
    static std::map<std::string, Header> headers;
    if (!headers.contains(like)) headers[like] = telegram(fixture(like)).header;
    Telegram one;
    one.header = headers[like];
    one.header.sent_time = one.header.report_time = time_;
    one.header.event_ids = {event_id};
    one.header.digest = random_();
    one.header.valid_until = time_ + 1h;
    const bool is_cancellation = below(8) == 0;
    if (is_cancellation) one.header.info_type.value = InfoType::cancellation;
    one.set_body(is_cancellation ? Body{} : std::move(body));
    return one;
  }

  Telegram early_warning() {
    Eew eew;
    for (const char* code : {"440", "442", "770"}) {
      if (below(4) == 0) continue;
      const auto intensity = static_cast<Intensity>(4 + below(4));
      EewRegion& region = eew.regions.emplace_back();
      region.code = code;
      region.intensity.from = region.intensity.to = {intensity, std::string(to_string(intensity))};
      region.level = intensity > Intensity::five_lower ? EewLevel::warning : EewLevel::forecast;
    }
    return made(below(2) == 0 ? "vxse45" : "vxse44-level", std::to_string(below(3)), eew);
  }

  Telegram tsunami(const std::string& like) {
    Tsunami body;
    for (const char* code : {"380", "390", "391", "770", "773"}) {
      if (below(3) == 0) continue;
      TsunamiForecast& coast = body.forecasts.emplace_back();
      coast.code = code;
      coast.level = static_cast<TsunamiLevel>(below(5));
    }
    return made(like, std::to_string(below(3)), body);
  }

  static VolcanoState state_of(const char* code, std::optional<VolcanoAlert> alert,
                               bool is_warning) {
    VolcanoState state;
    state.kind.code = code;
    state.kind.alert = alert;
    state.kind.is_warning = is_warning;
    return state;
  }

  Telegram volcano() {
    const char* code = below(2) == 0 ? "506" : "550";
    const auto alert = static_cast<VolcanoAlert>(below(6));
    const bool is_commentary = below(4) == 0;
    VolcanoReport report;
    report.volcanoes.push_back(
        {{code, "", {}, {}, {}, {}}, state_of("", alert, alert != VolcanoAlert::normal)});
    for (const char* town : {"4620100", "4621400", "4621800"}) {
      const std::size_t choice = alert == VolcanoAlert::normal ? 0 : below(4);
      const char* response = std::array{"45", "43", "42", "41"}.at(choice);
      if (!is_commentary)
        report.responses.push_back(
            {town, "", state_of(response, {}, response != std::string("45"))});
    }
    Telegram one = made("vfvo50", code, report);
    if (is_commentary) one.header.type = TelegramType::volcano_commentary;
    return one;
  }

  Telegram ash_warning() {
    AshWarning warning;
    for (const char* town : {"4620100", "4621800"}) {
      AshWarningArea& area = warning.municipalities.emplace_back();
      area.code = town;
      area.level = static_cast<AshLevel>(below(4));
    }
    return made("vfvo70", "", warning);
  }

  Telegram ash_forecast() {
    VolcanoReport report;
    for (const char* town : {"4620100", "4621400"}) {
      VolcanoState state;
      state.kind.fall = static_cast<Fall>(1 + below(4));
      if (below(3) > 0) report.municipalities.push_back({town, "", state});
    }
    return made("vfvo54", "506", report);
  }

  Telegram megaquake() {
    Advisory advisory;
    advisory.keyword = static_cast<AdvisoryKeyword>(below(4));
    return made("vyse50", std::to_string(below(3)), advisory);
  }

  std::mt19937 random_;
  Time time_ = at("12:00:00");
};

/// The level of each thing that stands, by hazard and name.
using Levels = std::map<std::pair<Hazard, std::string>, int>;

template <class Level>
int number_of(std::optional<Level> level) {
  return level ? static_cast<int>(*level) : 0;
}

Levels levels_in(const Situation& situation) {
  Levels levels;
  for (const InForce& entry : situation.in_force) {
    const std::string& code = entry.area.code;
    if (entry.shaking) levels[{entry.hazard, code}] = entry.shaking->is_warning() ? 2 : 1;
    if (entry.tsunami) levels[{entry.hazard, code}] = number_of(entry.tsunami->level);
    if (entry.volcano) levels[{entry.hazard, code}] = number_of(entry.volcano->alert);
    for (const TownResponse& town : entry.responses)
      levels[{entry.hazard, code + town.municipality.code}] = static_cast<int>(town.response);
    if (entry.ash && entry.falls.empty()) levels[{entry.hazard, code}] = number_of(entry.ash);
    if (!entry.falls.empty()) levels[{entry.hazard, code + " forecast"}] = 1;
    if (entry.keyword) levels[{entry.hazard, std::string(level_of(entry))}] = 1;
  }
  return levels;
}

/// Knows only what the alerts say.
class Listener {
 public:
  Levels levels;
  std::map<std::string, Intensity> intensities;

  void hear(const Alert& alert) {
    const bool is_too_late = alert.is_late && alert.hazard != Hazard::tsunami &&
                             alert.trend != AlertTrend::cleared && alert.trend != AlertTrend::eased;
    if (is_too_late) return;
    for (const CodeName& area : alert.areas) {
      if (alert.hazard == Hazard::shaking) hear_of_shaking(alert, area.code);
      if (alert.hazard == Hazard::tsunami) hear_of_tsunami(alert, area.code);
      if (alert.hazard == Hazard::volcano) hear_of_volcano(alert, area.code);
      if (alert.hazard == Hazard::ash) hear_of_ash(alert, area.code);
      if (alert.hazard == Hazard::megaquake) hear_of_megaquake(alert);
    }
  }

 private:
  void set(const Alert& alert, const std::string& name, int level, bool must_rise) {
    int& held = levels[{alert.hazard, name}];
    BOOST_CHECK_MESSAGE(!must_rise || level > held, to_string(alert.kind)
                                                        << " is told twice for " << name);
    held = level;
    if (level == 0) levels.erase({alert.hazard, name});
  }

  void hear_of_shaking(const Alert& alert, const std::string& code) {
    const bool is_warned =
        levels.contains({alert.hazard, code}) && levels.at({alert.hazard, code}) == 2;
    if (alert.kind == AlertKind::regions_warned) set(alert, code, 2, true);
    if (alert.kind == AlertKind::region_intensity_raised ||
        alert.kind == AlertKind::another_earthquake) {
      const bool is_repeat =
          alert.kind == AlertKind::region_intensity_raised && alert.intensity <= told_[code];
      BOOST_CHECK_MESSAGE(!is_repeat, "an intensity is told twice for " << code);
      const Intensity intensity = alert.intensity.value_or(Intensity::zero);
      if (alert.kind == AlertKind::region_intensity_raised) told_[code] = intensity;
      intensities[code] = std::max(intensities[code], intensity);
      set(alert, code, is_warned ? 2 : 1, false);
    }
    if (alert.kind == AlertKind::ended || alert.kind == AlertKind::cancelled)
      set(alert, code, alert.range ? 1 : 0, false);
    if (alert.kind == AlertKind::ended || alert.kind == AlertKind::cancelled ||
        alert.kind == AlertKind::corrected)
      told_.erase(code);
  }

  void hear_of_tsunami(const Alert& alert, const std::string& code) {
    set(alert, code, number_of(alert.tsunami), alert.trend == AlertTrend::raised);
  }

  void hear_of_volcano(const Alert& alert, const std::string& code) {
    if (alert.source)
      return set(alert, alert.source->code + code, number_of(alert.response), false);
    const int level = alert.response == Response::none ? 0 : number_of(alert.volcano);
    set(alert, code, level, alert.trend == AlertTrend::raised);
    if (level > 0) return;
    for (const CodeName& town : alert.municipalities) set(alert, code + town.code, 0, false);
  }

  void hear_of_ash(const Alert& alert, const std::string& code) {
    if (!alert.source)
      return set(alert, code, number_of(alert.ash), alert.trend == AlertTrend::raised);
    set(alert, code + " forecast", alert.falls.empty() || alert.is_late ? 0 : 1, false);
  }

  void hear_of_megaquake(const Alert& alert) {
    InForce entry;
    entry.keyword = alert.keyword;
    const bool stands =
        alert.kind != AlertKind::megaquake_ended && alert.kind != AlertKind::cancelled;
    if (stands && alert.is_late) return;
    set(alert, std::string(level_of(entry)), stands ? 1 : 0, alert.trend == AlertTrend::raised);
    if (stands && alert.keyword == AdvisoryKeyword::megaquake_warning)
      set(alert, "megaquake_caution", 0, false);
  }

  // The last that was told, until it is ended or withdrawn.
  std::map<std::string, Intensity> told_;
};

void check_all_clears(const std::vector<Alert>& alerts, const Situation& situation) {
  for (const Alert& alert : alerts) {
    BOOST_CHECK(!alert.text.empty());
    const auto is_left = [&](const InForce& entry) {
      return entry.hazard == alert.hazard &&
             (!entry.tsunami || entry.tsunami->level >= TsunamiLevel::advisory);
    };
    const bool is_false =
        alert.trend == AlertTrend::cleared && std::ranges::any_of(situation.in_force, is_left);
    BOOST_CHECK_MESSAGE(!is_false, "a false all-clear: " << alert.text);
  }
}

std::string listed(const Levels& levels) {
  std::string line;
  for (const auto& [name, level] : levels)
    line +=
        std::string(to_string(name.first)) + ' ' + name.second + '=' + std::to_string(level) + "; ";
  return line;
}

void check_knowledge(Listener listener, const Situation& situation) {
  const Levels actual = levels_in(situation);
  for (const InForce& entry : situation.in_force) {
    if (entry.shaking)
      BOOST_CHECK(entry.shaking->intensity.highest_stated() <=
                  listener.intensities[entry.area.code]);
  }
  // A region that a later report drops is a dip, and is not told.
  const auto is_shaking_forecast = [](const auto& level) {
    return level.first.first == Hazard::shaking && level.second == 1;
  };
  std::erase_if(listener.levels, [&](const auto& level) {
    return is_shaking_forecast(level) && !actual.contains(level.first);
  });
  BOOST_REQUIRE_EQUAL(listed(listener.levels), listed(actual));
}

BOOST_AUTO_TEST_CASE(the_alerts_of_a_place_replay_to_its_situation) {
  const Strings names = {"焼津市", "下田市",    "田原市",     "鹿児島市", "垂水市",
                         "霧島市", "甲府市",    "静岡県",     "鹿児島県", "鹿児島県薩摩",
                         "桜島",   "coast:391", "volcano:550"};
  std::map<AlertTrend, int> counts;
  for (unsigned seed = 0; seed < 400; ++seed) {
    Composer composer(seed);
    const std::string& name = names[composer.below(names.size())];
    std::vector<Place> places;
    if (seed % 8 > 0) places = {find_place(name).place.value()};
    Tracker tracker(std::chrono::hours::max());
    Listener listener;
    Time now = Time::min();
    for (const Telegram& one : composer.series()) {
      now = std::max(now, one.header.sent_time);
      const Update update = tracker.add(one, now).for_places(
          places, seed % 2 == 0 ? Language::japanese : Language::english);
      Situation situation = tracker.situation(now);
      keep_places(situation, places);
      BOOST_TEST_CONTEXT("seed " << seed << ", " << name << ": " << to_json_line(update)) {
        for (const Alert& alert : update.alerts) listener.hear(alert);
        check_all_clears(update.alerts, situation);
        check_knowledge(listener, situation);
      }
      for (const Alert& alert : update.alerts) ++counts[alert.trend];
    }
  }
  for (const AlertTrend trend :
       {AlertTrend::raised, AlertTrend::eased, AlertTrend::cleared, AlertTrend::news})
    BOOST_TEST(counts[trend] > 200);
}

BOOST_AUTO_TEST_SUITE_END()
