// What `follow` decides when a reply is damaged, a cache is stale or a server asks it to wait, on a
// clock that is moved.

#include "command/follow/services.hpp"

using namespace testing;
using follow::SourceState;

BOOST_AUTO_TEST_SUITE(recovery_suite)

struct Outages {
  Services services;
  Disk disk;

  /// A run that has read all there is.
  void settle(Process& run) {
    services.issue("vxse52", "20300501000000");
    run.run_for(2min);
    run.lines.clear();
    run.requests.clear();
  }

  /// The next request whose path has `part` gets that answer.
  void answer_once(const std::string& part, const follow::Answer& answer) {
    services.fault = [part, answer, is_spent = false](
                         const follow::Request& request) mutable -> std::optional<follow::Answer> {
      if (is_spent || !contains(request.url.path, part)) return std::nullopt;
      is_spent = true;
      return answer;
    };
  }

  static std::ptrdiff_t count(const Process& run, const std::string& part) {
    return std::ranges::count_if(run.requests,
                                 [&](const auto& each) { return contains(each.second, part); });
  }
};

BOOST_FIXTURE_TEST_CASE(the_same_damaged_bytes_are_fetched_twice_and_no_more, Outages) {
  Process run(settings_for(true, false), services, disk);
  settle(run);
  services.issue("vtse41");
  services.issued.back().xml.resize(330);
  run.run_for(10min);
  BOOST_TEST(count(run, "/data/") == 2);
  BOOST_TEST(run.told() == "gap");
}

BOOST_FIXTURE_TEST_CASE(a_cut_reply_that_is_mended_does_not_forbid_the_all_clear, Outages) {
  services.issue("vtse41", "", 50h);
  services.issue("vtse41-lifted", "", 49h);
  answer_once("/data/1", follow::Reply{200, {}, services.issued[1].xml.substr(0, 330)});
  services.issue("vxse52", "", 1h);
  Process run(settings_for(true, false), services, disk);
  run.run_for(1min);
  BOOST_TEST_INFO(run.told());
  BOOST_TEST(run.told().ends_with("all-clear"));
}

BOOST_FIXTURE_TEST_CASE(a_damaged_message_that_the_list_lacks_is_a_loss, Outages) {
  Process run(settings_for(false, true), services, disk);
  settle(run);
  services.issue("vtse41");
  run.on_the_wire = [](const std::string& message) { return edit(message, "通常", "?"); };
  services.fault = [](const follow::Request&) { return follow::Reply{200, {}, R"({"items":[]})"}; };
  run.run_for(30s);
  BOOST_CHECK(run.state() == SourceState::catching_up);
  run.run_for(1min);
  BOOST_TEST(run.told() == "gap gap");
}

BOOST_FIXTURE_TEST_CASE(a_cache_that_says_its_copy_is_old_is_an_outage, Outages) {
  Process run(settings_for(true, false), services, disk);
  settle(run);
  answer_once("eqvol.xml", follow::Reply{304, {{"age", "2400"}}});
  run.run_for(3min);
  BOOST_TEST(run.told() == "source_down source_up");
}

BOOST_FIXTURE_TEST_CASE(a_wait_is_kept_across_a_restart_and_the_source_is_down, Outages) {
  const follow::Reply seconds{429, {{"retry-after", "3600"}}};
  const follow::Reply date{429,
                           {{"retry-after", "Wed, 01 May 2030 04:00:00 GMT"},
                            {"date", "Wed, 01 May 2030 03:00:00 GMT"}}};
  for (const follow::Reply& reply : {seconds, date}) {
    disk = {};
    services = {};
    Process first(settings_for(true, false), services, disk);
    settle(first);
    services.issue("vxse52", "20300501000001");
    answer_once("/data/", reply);
    first.run_for(30min);
    BOOST_TEST(first.requests.size() == 2U);
    BOOST_TEST(first.told() == "gap source_down");
    services.issue("vtse41");
    Process second(settings_for(true, false), services, disk);
    second.run_for(29min);
    BOOST_TEST(second.requests.size() == 0U);
    BOOST_TEST(second.told() == "source_down");
    second.run_for(3min);
    BOOST_TEST(contains(second.told(), "tsunami_raised"));
  }
}

BOOST_FIXTURE_TEST_CASE(a_list_that_may_not_be_asked_for_long_is_down, Outages) {
  Process run(settings_for(false, true), services, disk);
  settle(run);
  answer_once("/telegram", follow::Reply{429, {{"retry-after", "3600"}}});
  run.drop_socket();
  services.issue("vtse41");
  run.run_for(30min);
  BOOST_CHECK(run.state() == SourceState::down);
  run.run_for(31min);
  BOOST_TEST(contains(run.told(), "tsunami_raised"));
}

BOOST_FIXTURE_TEST_CASE(the_reserve_of_bodies_survives_a_restart, Outages) {
  for (int i = 0; i < 120; ++i) services.issue("vfvo50", "", 48h - i * 1min);
  Process first(settings_for(false, true), services, disk);
  first.run_for(2min);
  services.now += 1s;
  services.issue("vtse41");
  Process second(settings_for(false, true), services, disk);
  second.run_for(2min);
  BOOST_TEST(count(first, "/data/") == 45);
  BOOST_TEST(count(second, "/data/") == 1);
  BOOST_TEST(contains(second.told(), "tsunami_raised"));
}

BOOST_FIXTURE_TEST_CASE(a_tsunami_that_has_failed_does_not_wait_behind_history, Outages) {
  for (int i = 0; i < 40; ++i) services.issue("vfvo50", "", 48h - i * 1min);
  services.issue("vtse41", "", 1h);
  answer_once("/data/40", follow::Outage("no answer"));
  Process run(settings_for(false, true), services, disk);
  run.run_for(2min);
  std::erase_if(run.requests, [](const auto& each) { return !contains(each.second, "/data/"); });
  BOOST_TEST_REQUIRE(run.requests.size() == 42U);
  run.requests.resize(5);
  BOOST_TEST(count(run, "/data/40") == 2);
}

BOOST_FIXTURE_TEST_CASE(a_second_source_raises_neither_of_two_tsunamis_again, Outages) {
  services.fault = failing("/v2/", 503);
  Process run(settings_for(true, true), services, disk);
  settle(run);
  services.issue("vtse41", "20300501000001", 1s);
  services.issue("vtse41", "20300501000002");
  run.run_for(2min);
  BOOST_TEST(contains(run.told(), "tsunami_raised"));
  run.lines.clear();
  services.fault = healthy;
  run.run_for(3min);
  BOOST_TEST(count(run, "/data/1") == 2);
  BOOST_TEST(!contains(run.told(), "tsunami_raised"));
}

BOOST_FIXTURE_TEST_CASE(a_command_that_was_given_up_on_hears_what_is_in_force, Outages) {
  Process run(settings_for(true, false), services, disk);
  settle(run);
  run.does_command_fail = true;
  services.issue("vtse41");
  run.run_for(1h);
  run.does_command_fail = false;
  run.run_for(5min);
  BOOST_TEST_REQUIRE(!run.executed.empty());
  BOOST_TEST(run.executed.back()["inForce"][0]["level"] == "major_warning");
}

BOOST_AUTO_TEST_SUITE_END()
