// Tests the typed answers about words that the model keeps as text.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(answers_suite)

std::string outlook(const Strings& codes, const std::string& text) {
  Comments comments;
  comments.forecast = FixedComment{text, codes};
  return std::string(comments.tsunami_outlook() ? to_string(*comments.tsunami_outlook())
                                                : "nothing");
}

BOOST_AUTO_TEST_CASE(the_sentences_give_the_greatest_concern_for_japan) {
  BOOST_TEST(outlook({"0215"}, "津波の心配はありません") == "none");
  BOOST_TEST(outlook({"0212"}, "若干の海面変動があるかもしれません") == "slight_changes");
  BOOST_TEST(outlook({"0216"}, "") == "possible");
  BOOST_TEST(outlook({"0221", "0228", "0229"}, "") == "being_assessed");
  BOOST_TEST(outlook({"0215", "0211"}, "") == "warnings_in_force");
  BOOST_TEST(outlook({"0226", "0230"},
                     "震源の近傍で津波発生の可能性\n日本への津波の影響はありません") == "none");
}

BOOST_AUTO_TEST_CASE(silence_and_disagreement_are_no_all_clear) {
  BOOST_TEST(!Comments().tsunami_outlook());
  BOOST_TEST(outlook({"0217"}, "今後の情報に注意") == "nothing");
  BOOST_TEST(outlook({"0215"}, "津波警報を発表中です") == "nothing");
}

BOOST_AUTO_TEST_CASE(a_serial_is_a_number_if_it_has_only_digits) {
  Header header;
  BOOST_TEST(!header.serial_number());
  header.serial = "012";
  BOOST_TEST(header.serial_number().value() == 12);
  header.serial = "-1";
  BOOST_TEST(!header.serial_number());
}

BOOST_AUTO_TEST_CASE(a_target_time_is_as_exact_as_its_type_and_its_doubt_say) {
  BOOST_TEST(telegram(fixture("vxse45")).header.target_time_precision().value() ==
             TimePrecision::second);
  Header header = telegram(fixture("vfvo50")).header;
  BOOST_TEST(header.target_time_precision().value() == TimePrecision::minute);
  header.target_time_doubt = "日頃";
  BOOST_TEST(header.target_time_precision().value() == TimePrecision::day);
  header.target_time_doubt = "ごろ";
  BOOST_TEST(!header.target_time_precision());
}

BOOST_AUTO_TEST_CASE(a_sensor_is_known_by_either_of_its_names) {
  TsunamiStation gauge;
  for (const char* name : {"ＧＰＳ波浪計", "ＧＮＳＳ波浪計"}) {
    gauge.sensor = name;
    BOOST_TEST(gauge.sensor_type().value() == TsunamiSensor::satellite_buoy);
  }
  gauge.sensor = "架空計";
  BOOST_TEST(!gauge.sensor_type());
}

BOOST_AUTO_TEST_SUITE_END()
