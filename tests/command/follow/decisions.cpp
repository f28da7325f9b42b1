// The decisions of `follow`, on a clock that is moved.

#include "command/follow/services.hpp"
#include "follow/delivery/run_queue.hpp"

using namespace testing;
using follow::SourceState;

struct Scene {
  Services services;
  Disk disk;
  int events = 0;

  Process start(bool has_jma, bool has_dmdata) {
    return {settings_for(has_jma, has_dmdata), services, disk};
  }

  void issue_routine(int count, Time::duration ago = 0s) {
    for (int i = 0; i < count; ++i)
      services.issue("vxse52", std::to_string(20300501000000 + ++events), ago);
  }

  /// A first run, and a stop.
  void follow_and_stop(bool has_jma, bool has_dmdata) {
    issue_routine(1, 1h);
    Process first = start(has_jma, has_dmdata);
    first.run_for(1min);
    BOOST_TEST(first.told() == "all-clear");
  }
};

BOOST_FIXTURE_TEST_SUITE(decisions_suite, Scene)

BOOST_AUTO_TEST_CASE(a_first_run_finds_what_stands_behind_any_number_of_reports) {
  services.issue("vyse50", "", 72h);
  services.issue("vfvo50", "", 72h);
  for (int i = 0; i < 200; ++i) services.issue(i % 2 == 0 ? "vxse52" : "vfvo60", "", 1h);
  for (const bool has_jma : {true, false}) {
    disk = {};
    Process run = start(has_jma, !has_jma);
    run.run_for(1min);
    BOOST_TEST(run.told().ends_with("in_force"));
    BOOST_TEST(!contains(run.told(), "all-clear"));
    BOOST_TEST(contains(run.lines.back().dump(), "megaquake"));
    BOOST_TEST(contains(run.lines.back()["inForce"].dump(), "volcano"));
  }
}

BOOST_AUTO_TEST_CASE(no_all_clear_comes_until_the_long_feed_and_its_files_are_read) {
  services.issue("vtse41", "", 50h);
  services.issue("vtse41-lifted", "", 49h);
  issue_routine(1, 1h);
  services.fault = failing("_l", 503);
  Process run = start(true, false);
  run.run_for(10min);
  services.fault = failing("/data/1_", 404);
  run.run_for(10min);
  BOOST_CHECK(run.state() == SourceState::catching_up);
  services.fault = healthy;
  run.run_for(1min);
  BOOST_TEST(run.told() == "gap in_force(incomplete) gap all-clear");
}

BOOST_AUTO_TEST_CASE(a_lost_warning_forbids_the_all_clear_at_later_starts_too) {
  services.issue("vtse41", "", 1h);
  services.issued[0].xml = edit(services.issued[0].xml, "通常", "?");
  Process first = start(true, false);
  first.run_for(1min);
  Process second = start(true, false);
  second.run_for(1min);
  BOOST_TEST(first.told() + second.told() == "gap");
}

BOOST_AUTO_TEST_CASE(what_is_not_followed_is_not_called_clear) {
  follow::Settings settings = settings_for(false, true);
  settings.dmdata[0].classifications = {"telegram.earthquake"};
  Process run(settings, services, disk);
  run.run_for(1min);
  BOOST_TEST(run.told().empty());
  BOOST_TEST(run.state() == SourceState::current);
}

BOOST_AUTO_TEST_CASE(what_is_issued_after_the_first_start_is_news_whenever_it_is_read) {
  for (const bool has_jma : {true, false}) {
    disk = {};
    services = {};
    services.fault = failing("/", 503);
    Process run = start(has_jma, !has_jma);
    run.run_for(2s);
    services.issue("vtse41");
    services.issue("vxse51");
    services.fault = healthy;
    run.run_for(1min);
    BOOST_TEST(contains(run.told(), " tsunami_raised "));
    BOOST_TEST(contains(run.told(), "observed_intensity_raised"));
  }
}

BOOST_AUTO_TEST_CASE(what_is_news_to_the_store_is_news_from_a_new_source) {
  follow_and_stop(true, false);
  services.issue("vtse41");
  services.now += 1min;
  services.fault = failing("eqvol", 503);
  Process run = start(true, true);
  run.run_for(1min);
  BOOST_TEST(contains(run.told(), "tsunami_raised"));
  const std::size_t count = run.lines.size();
  services.fault = healthy;
  run.run_for(2min);
  BOOST_TEST(run.told().ends_with("source_up in_force"));
  BOOST_TEST(run.lines.size() == count + 2);
}

BOOST_AUTO_TEST_CASE(a_store_that_cannot_be_read_yet_is_not_an_empty_one) {
  follow_and_stop(true, false);
  services.issue("vtse41");
  services.now += 1min;
  Process run(settings_for(true, false), services, disk, false);
  run.run_for(5s);
  services.issue("vxse51");
  run.run_for(1min);
  BOOST_TEST(run.told() == "observed_intensity_raised");
  run.read_store();
  run.run_for(1s);
  BOOST_TEST(run.told() == "observed_intensity_raised tsunami_raised in_force");
}

BOOST_AUTO_TEST_CASE(after_an_absence_only_what_still_stands_wakes_anyone) {
  for (const bool has_jma : {true, false}) {
    for (const bool is_lifted : {true, false}) {
      disk = {};
      services = {};
      follow_and_stop(has_jma, !has_jma);
      services.now += 10h;
      services.issue("vtse41", "", 8h);
      services.issue("vxse51", "", 8h);
      if (is_lifted) services.issue("vtse41-lifted", "", 5h);
      issue_routine(1, 2h);
      Process run = start(has_jma, !has_jma);
      run.run_for(1min);
      BOOST_TEST_INFO(run.told());
      BOOST_TEST(contains(run.told() + ' ', "tsunami_raised ") == !is_lifted);
      BOOST_TEST(contains(run.told(), "observed_intensity_raised(late)"));
    }
  }
}

BOOST_AUTO_TEST_CASE(a_new_tsunami_alerts_though_the_lifting_of_the_last_was_missed) {
  follow_and_stop(true, false);
  services.issue("vtse41", "20300501000001");
  start(true, false).run_for(2min);
  services.now += 3h;
  services.issue("vtse41-lifted", "20300501000001", 2h);
  services.issue("vtse41", "20300501000002", 1h);
  Process run = start(true, false);
  run.run_for(1min);
  BOOST_TEST(run.told().starts_with("tsunami_raised "));
}

BOOST_AUTO_TEST_CASE(what_runs_out_while_nothing_is_heard_is_no_all_clear) {
  Process run = start(true, false);
  run.run_for(1s);
  services.issue("vyse50");
  run.run_for(2min);
  services.fault = failing("/", 503);
  run.run_for(2min);
  services.now += std::chrono::days{15};
  run.step();
  BOOST_TEST(run.told() == "all-clear megaquake_started source_down megaquake_ended(late)");
  BOOST_TEST(run.lines.back()["alerts"][0]["trend"] == "eased");
}

BOOST_AUTO_TEST_CASE(a_lifting_is_no_all_clear_while_a_newer_warning_is_unread) {
  Process run = start(true, false);
  run.run_for(1s);
  services.issue("vtse41", "20300501000001");
  run.run_for(2min);
  services.issue("vtse41-lifted", "20300501000001", 1s);
  services.issue("vtse41", "20300501000002");
  services.fault = failing("/data/2_", 404);
  run.run_for(2min);
  BOOST_TEST(run.told() == "all-clear tsunami_raised tsunami_lifted in_force(incomplete) gap");
  BOOST_TEST(!contains(run.lines.at(2).dump(), "cleared"));
}

BOOST_AUTO_TEST_CASE(a_feed_is_down_once_it_has_been_frozen_for_hours) {
  issue_routine(1);
  Process run = start(true, false);
  run.run_for(3h + 10min);
  BOOST_TEST(run.told() == "all-clear");
  run.run_for(1h);
  issue_routine(1);
  run.run_for(1min);
  BOOST_TEST(run.told() == "all-clear source_down source_up");
}

BOOST_AUTO_TEST_CASE(
    a_failed_poll_or_file_is_tried_again_within_seconds_and_never_later_than_the_interval) {
  for (const std::string part : {"eqvol.xml", "/data/"}) {
    disk = {};
    services = {};
    issue_routine(1);
    services.fault = failing(part, 503);
    Process run = start(true, false);
    run.run_for(30min);
    std::erase_if(run.requests,
                  [&](const auto& request) { return !contains(request.second, part); });
    BOOST_TEST_REQUIRE(run.requests.size() >= 30);
    BOOST_TEST_REQUIRE(run.requests.size() < 40);
    BOOST_CHECK(run.requests[1].first - run.requests[0].first <= 3s);
    for (std::size_t i = 1; i < run.requests.size(); ++i)
      BOOST_CHECK(run.requests[i].first - run.requests[i - 1].first <= 1min);
  }
}

BOOST_AUTO_TEST_CASE(a_socket_must_start_and_then_show_that_the_server_works) {
  Process run = start(false, true);
  run.is_socket_alive = false;
  run.run_for(15s);
  BOOST_TEST(run.told() == "source_down");
  run.is_socket_alive = true;
  run.run_for(1min);
  run.is_socket_alive = false;
  run.run_for(2min);
  BOOST_CHECK(run.state() == SourceState::current);
  run.run_for(3min);
  BOOST_CHECK(run.state() == SourceState::down);
}

BOOST_AUTO_TEST_CASE(a_key_that_has_worked_is_tried_again_and_so_is_the_list) {
  Process run = start(false, true);
  run.run_for(1min);
  services.fault = failing("/v2/", 403);
  run.drop_socket();
  services.issue("vtse41");
  run.run_for(10s);
  services.fault = failing("/v2/telegram", 403);
  run.run_for(30s);
  services.fault = healthy;
  run.run_for(1min);
  BOOST_TEST(run.told() == "all-clear source_down source_up gap tsunami_raised");
}

BOOST_AUTO_TEST_CASE(the_list_stands_in_for_a_socket_that_stays_down) {
  services.fault = failing("/socket", 409);
  Process run = start(false, true);
  run.run_for(5min);
  services.issue("vtse41");
  run.run_for(65s);
  BOOST_TEST(run.told().starts_with("source_down tsunami_raised"));
}

BOOST_AUTO_TEST_CASE(warnings_are_fetched_first_and_retries_leave_room_for_them) {
  Process run = start(false, true);
  run.run_for(1min);
  run.drop_socket();
  issue_routine(10);
  services.fault = failing("/data/", 500);
  run.run_for(2min);
  run.drop_socket();
  issue_routine(15);
  services.issue("vtse41");
  issue_routine(55);
  services.fault = [](const follow::Request& request) {
    return request.url.path.size() == 7 ? failing("/data/", 500)(request) : std::nullopt;
  };
  run.run_for(15s);
  BOOST_TEST(contains(run.told(), "tsunami_raised"));
  run.run_for(20min);
  std::erase_if(run.requests,
                [](const auto& request) { return !contains(request.second, "/data/"); });
  BOOST_REQUIRE(run.requests.size() > 81);
  for (std::size_t i = 50; i < run.requests.size(); ++i)
    BOOST_CHECK(run.requests[i].first - run.requests[i - 50].first >= 5min);
}

BOOST_AUTO_TEST_CASE(a_jump_of_the_clock_ends_no_warning_for_good) {
  Process run = start(false, true);
  run.run_for(1min);
  services.issue("vyse50");
  run.run_for(1s);
  for (const auto length : {3s, 30s}) {
    run.clock_error = std::chrono::days{30};
    run.run_for(length);
    run.clock_error = 0s;
    run.run_for(1s);
    BOOST_TEST(run.told() ==
               (length == 3s
                    ? "all-clear megaquake_started"
                    : "all-clear megaquake_started megaquake_ended(late) megaquake_started"));
  }
}

BOOST_AUTO_TEST_CASE(runs_wait_their_turn_and_an_alert_goes_first) {
  follow::RunQueue queue;
  follow::Clock::time_point now;
  for (int i = 0; i < 100; ++i) queue.add({"routine", "", true}, now);
  const auto start_all = [&] {
    now += 1s;
    Strings started;
    while (const auto job = queue.next(now)) started.push_back(job->id);
    return started;
  };
  BOOST_TEST(start_all().size() == 48U);
  for (int i = 0; i < 20; ++i) queue.add({"alert " + std::to_string(i), "", false}, now);
  const Strings alerts = start_all();
  BOOST_TEST_REQUIRE(alerts.size() == 16);
  BOOST_TEST(alerts.front() == "alert 0");
  BOOST_TEST(alerts.back() == "alert 15");
  queue.finish({"routine", "", true}, true, now);
  BOOST_CHECK(start_all() == Strings{"alert 16"});
  for (int i = 0; i < 10'000; ++i) queue.add({"routine", "", true}, now);
  BOOST_TEST(queue.dropped() == 55);
  BOOST_TEST(queue.has_given_up());
  queue.finish({"routine", "", true}, true, now);
  BOOST_CHECK(start_all() == Strings{"alert 17"});
}

BOOST_AUTO_TEST_SUITE_END()
