// Tests the tracker on the sequences that JMA's manuals describe.
#include "support/support.hpp"
#include "support/tracking.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(tracker_manual_suite)

// The examples of the manual's common appendices, with letters for its event ids.

std::string forecast() { return fixture("vxse44-level"); }

BOOST_FIXTURE_TEST_CASE(event_id_example_1_one_earthquake, Tracking) {
  add(sent(forecast(), "18:40:02"));
  add(sent(fixture("vxse51"), "18:41:30"));
  add(sent(fixture("vxse52"), "18:43:00"));
  add(sent(fixture("vxse53"), "18:45:00"));
  expect({"VXSE44 A active", "VXSE51 A active", "VXSE52 A active", "VXSE53 A active"});
  BOOST_TEST(tracker.earthquake("A", now).size() == 4U);
}

void add_tsunami_start(Tracking& tracking) {
  tracking.add(sent(forecast(), "18:40:02"));
  tracking.add(sent(fixture("vxse43-assumed"), "18:40:02"));
  tracking.add(sent(fixture("vxse51"), "18:41:30"));
  tracking.add(sent(fixture("vtse41"), "18:43:00"));
  tracking.add(sent(fixture("vtse51"), "18:44:00", {"A"}, "1"));
}

BOOST_FIXTURE_TEST_CASE(event_id_example_2_with_a_tsunami, Tracking) {
  add_tsunami_start(*this);
  add(sent(fixture("vtse51"), "19:00:00", {"A"}, "2"));
  add(sent(fixture("vtse41-lifted"), "21:00:00"));
  expect({"VTSE41 A lifted", "VTSE51 A #2 active", "VXSE43 A active", "VXSE44 A active",
          "VXSE51 A active"});
  BOOST_TEST(tracker.earthquake("A", now).size() == 5U);
}

BOOST_FIXTURE_TEST_CASE(event_id_example_3_a_second_earthquake_is_found, Tracking) {
  add(sent(forecast(), "12:10:12"));
  add(sent(fixture("vxse53"), "12:15:00"));
  BOOST_TEST(add(sent(fixture("vxse53"), "12:15:00", {"B"})) ==
             "new; observed_intensity_raised 6-");
  expect({"VXSE44 A active", "VXSE53 A active", "VXSE53 B active"});
  BOOST_TEST(tracker.earthquake("B", now).size() == 1U);
}

BOOST_FIXTURE_TEST_CASE(event_id_example_4_a_bulletin_mixes_two_earthquakes, Tracking) {
  for (const char* id : {"A", "B"}) {
    add(sent(forecast(), "12:10:12", {id}));
    add(sent(with(fixture("vxse51"), "MaxInt", "4"), "12:11:40", {id}));
  }
  add(sent(with(fixture("vxse53"), "MaxInt", "1"), "12:15:00", {"A"}));
  add(sent(with(fixture("vxse53"), "MaxInt", "4"), "12:15:00", {"B"}));
  std::map<TelegramType, std::string> intensities;
  for (const Unit& unit : tracker.earthquake("A", now)) {
    if (const auto* observed = unit.newest->as<EarthquakeReport>())
      intensities[unit.newest->header.type] = observed->max_intensity.value().text;
  }
  BOOST_TEST(intensities[TelegramType::intensity_bulletin] == "4");
  BOOST_TEST(intensities[TelegramType::hypocenter_and_intensity] == "1");
  BOOST_TEST(tracker.size() == 6U);
}

BOOST_FIXTURE_TEST_CASE(event_id_example_5_tokyo_and_osaka_differ, Tracking) {
  add(sent(forecast(), "12:10:12"));
  for (const char* name : {"vxse51", "vxse52", "vxse53"})
    add(sent(with(fixture(name), "EditorialOffice", "大阪管区気象台"), "12:13:00", {"B"}));
  expect({"VXSE44 A active", "VXSE51 B active", "VXSE52 B active", "VXSE53 B active"});
}

BOOST_FIXTURE_TEST_CASE(event_id_example_6_a_tsunami_gains_an_earthquake, Tracking) {
  add_tsunami_start(*this);
  BOOST_CHECK(add(sent(fixture("vtse41"), "18:50:00", {"A", "B"})).starts_with("updated"));
  add(sent(fixture("vtse51"), "19:00:00", {"A", "B"}, "2"));
  add(sent(fixture("vtse41-lifted"), "21:00:00", {"A", "B"}));
  expect({"VTSE41 A B lifted", "VTSE51 A B #2 active", "VXSE43 A active", "VXSE44 A active",
          "VXSE51 A active"});
  BOOST_TEST(tracker.earthquake("B", now).size() == 2U);
}

BOOST_FIXTURE_TEST_CASE(cancellation_example_1_each_title_by_itself, Tracking) {
  const Strings names = {"vxse43-assumed", "vxse44-level", "vxse51", "vxse52", "vxse53"};
  for (const std::string& name : names) add(sent(fixture(name), "12:00:00"));
  add(sent(cancellation_of(fixture("vxse51")), "12:10:00"));
  expect({"VXSE43 A active", "VXSE44 A active", "VXSE51 A cancelled", "VXSE52 A active",
          "VXSE53 A active"});
  for (const std::string& name : names) add(sent(cancellation_of(fixture(name)), "12:11:00"));
  expect({"VXSE43 A cancelled", "VXSE44 A cancelled", "VXSE51 A cancelled", "VXSE52 A cancelled",
          "VXSE53 A cancelled"});
}

BOOST_FIXTURE_TEST_CASE(cancellation_example_2_one_telegram_for_both_ids, Tracking) {
  add(sent(fixture("vtse41"), "12:00:00"));
  add(sent(fixture("vtse41"), "12:10:00", {"A", "B"}));
  BOOST_TEST(add(sent(cancellation_of(fixture("vtse41")), "12:20:00", {"A", "B"})) == "cancelled");
  BOOST_TEST(add(sent(fixture("vtse41"), "12:00:00")) == "stale");
  expect({"VTSE41 A B cancelled"});
}

BOOST_FIXTURE_TEST_CASE(the_nankai_table, Tracking) {
  // Type, event id, serial and outcome. The translated table repeats an id in its seventh row; the
  // rule above it gives each extra information its own, as here.
  const std::vector<Strings> rows = {
      {"vyse51", "0110", "", "new"},      {"vyse50", "020113", "", "new"},
      {"vyse50", "020115", "", "new"},    {"vyse51", "020116", "1", "new"},
      {"vyse51", "0205", "", "new"},      {"vyse51", "0305", "", "new"},
      {"vyse50", "040113", "", "new"},    {"vyse50", "040116", "", "new"},
      {"vyse51", "0402", "1", "new"},     {"vyse51", "0402", "2", "updated"},
      {"vyse51", "0402", "3", "updated"}, {"vyse51", "0705", "", "new"},
      {"vyse50", "100113", "", "new"},    {"vyse50", "100115", "", "new"},
      {"vyse51", "1002", "1", "new"},     {"vyse51", "1002", "2", "updated"},
      {"vyse51", "1002", "3", "updated"}, {"vyse50", "100413", "", "new"},
      {"vyse50", "100415", "", "new"},    {"vyse51", "1002", "4", "updated"},
      {"vyse51", "1002", "5", "updated"}};
  int minute = 10;
  for (const Strings& row : rows)
    BOOST_TEST(add(sent(fixture(row[0]), "12:" + std::to_string(minute++) + ":00", {row[1]},
                        row[2])) == row[3]);
  const Strings units = states(tracker.units(now));
  BOOST_TEST(units.size() == 15U);
  BOOST_TEST(std::ranges::count(units, "VYSE51 1002 #5 active") == 1);
  BOOST_TEST(std::ranges::count(units, "VYSE51 0402 #3 active") == 1);
}

BOOST_AUTO_TEST_SUITE_END()
