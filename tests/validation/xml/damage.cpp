// Tests what is saved from a damaged telegram.
#include "support/support.hpp"
#include "support/tracking.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(damage_suite)

std::string warning() { return fixture("vtse41"); }

/// Tracks the sound warning, and then `later`.
std::string after_the_warning(const std::string& later) {
  Tracking tracking;
  tracking.add(telegram(warning()));
  return tracking.add(parse(with(later, "DateTime", "2030-05-01T03:10:00Z")).telegram.value());
}

BOOST_AUTO_TEST_CASE(the_telegram_says_what_was_lost) {
  const Result result = parse(without(fixture("vxse45"), "NumberOfMagnitudeCalculation"));
  const Json json = Json::parse(to_json(result.telegram.value()));
  BOOST_TEST(!result.ok());
  BOOST_TEST(json["body"]["intensity"]["regions"].size() == 4);
  BOOST_TEST(
      json["_damage"] ==
      Json::parse(
          R"([{"path":"/Report/Body/Earthquake/Hypocenter/Accuracy","id":"schema.missing-element"}])"));
  BOOST_CHECK(json["body"]["earthquake"]["hypocenter"]["accuracy"]["numberOfMagnitudeCalculation"]
                  .is_null());
  BOOST_CHECK(!json_of(fixture("vxse45")).contains("_damage"));
  BOOST_CHECK(!parse(without(fixture("vxse45"), "NumberOfMagnitudeCalculation"), {.strict = true})
                   .telegram);
}

BOOST_AUTO_TEST_CASE(what_may_be_a_drill_is_refused) {
  const std::string xml = fixture("vxse45");
  for (const std::string& damaged :
       {without(xml, "Status"), with(xml, "Status", "?"), without(xml, "InfoType"),
        without(xml, "Title"), edit(xml, "<Status>", "<Status>訓練</Status><Status>")})
    BOOST_CHECK(!parse(damaged).telegram);
  BOOST_CHECK(!parse(edit(fixture("code-37"), "37 03 00", "37 01")).telegram);
}

BOOST_AUTO_TEST_CASE(a_lost_mark_does_not_turn_a_placeholder_into_a_source) {
  const std::string xml = edit(fixture("vxse43-assumed"), "<Condition>仮定震源要素</Condition>",
                               "<Conditon>仮定震源要素</Conditon>");
  BOOST_CHECK(!body<Eew>(xml, "schema.unknown-element").source.value().measured);
  BOOST_CHECK(
      body<Eew>(with(fixture("vxse45"), "OriginTime", "x"), "schema.value").source.value().method ==
      SourceMethod::located);
}

BOOST_AUTO_TEST_CASE(what_follows_a_fault_in_the_markup_is_read) {
  for (const auto& [from, to] :
       std::map<std::string, std::string>{{"</Item><Item>", "<Item>"},
                                          {"</FirstHeight>", "</FirstHeigt>"},
                                          {"</Area><Category>", "<Category>"},
                                          {"<MaxHeight>", ""}}) {
    const Result result = parse(edit(warning(), from, to));
    BOOST_TEST_INFO(from);
    BOOST_TEST(!result.ok());
    BOOST_TEST(result.telegram.value().as<Tsunami>()->forecasts.size() == 4);
  }
}

BOOST_AUTO_TEST_CASE(a_headlines_group_stands_for_its_coasts) {
  const std::string xml =
      edit(warning(), "<Name>静岡県</Name><Code>380", "<Name>東海地方</Name><Code>494");
  BOOST_TEST(Tracking().add(parse(xml.substr(0, xml.find("<Body"))).telegram.value()) ==
             "new; tsunami_raised 380 390 391 400");
}

BOOST_AUTO_TEST_CASE(only_a_sound_statement_lifts) {
  const std::string izu = element(warning().substr(warning().find("<Body")), "Item");
  BOOST_TEST(after_the_warning(edit(warning(), izu, edit_all(izu, "Item>", "item>"))) == "updated");
  BOOST_TEST(after_the_warning(edit(warning(), izu, "")) == "updated; tsunami_lifted 320");
  BOOST_TEST(after_the_warning(edit(without(warning(), "Serial"), izu, "")) == "updated");
  const std::string lifted =
      edit(warning(), "<Name>津波注意報</Name><Code>62", "<Name>津波注意報解除</Name><Code>60");
  BOOST_TEST(after_the_warning(edit(lifted, "<Earthquake>", "<New/><Earthquake>")) ==
             "updated; tsunami_lifted 320");
}

BOOST_AUTO_TEST_CASE(the_graver_of_name_and_code_holds) {
  BOOST_CHECK(
      body<Tsunami>(edit(warning(), ">53<", ">00<"), "value.contradiction").highest_level() ==
      TsunamiLevel::major_warning);
  BOOST_CHECK(body<Tsunami>(edit(warning(), "大津波警報：発表", "津波なし"), "value.contradiction")
                  .highest_level() == TsunamiLevel::major_warning);
  BOOST_CHECK(
      body<Tsunami>(edit(edit(warning(), "<Code>53</Code>", "<Code>00</Code><Code>53</Code>"),
                         "大津波警報：発表", "?"),
                    "schema.too-many")
          .forecasts.at(1)
          .level == TsunamiLevel::major_warning);
  BOOST_CHECK(body<Eew>(edit(fixture("vxse45"), ">11<", ">01<"), "value.contradiction")
                  .regions.at(1)
                  .is_warning());
  BOOST_CHECK(
      body<VolcanoReport>(edit_all(fixture("vfvo50"), ">13<", ">11<"), "value.contradiction")
          .volcanoes.at(0)
          .state.kind.level == 3);
  BOOST_CHECK(
      body<Advisory>(edit(fixture("vyse50"), ">120<", ">190<"), "value.contradiction").keyword ==
      AdvisoryKeyword::megaquake_warning);
}

BOOST_AUTO_TEST_CASE(an_area_with_a_bad_code_is_matched_by_name) {
  for (const char* code : {"><", ">230<", ">x<"}) {
    telegram(edit(warning(), ">320<", code), "value.area-code");
    BOOST_TEST(after_the_warning(edit(warning(), ">320<", code)) == "updated");
  }
}

BOOST_AUTO_TEST_CASE(a_sound_copy_replaces_a_damaged_one_and_alerts_once) {
  for (const char* name : {"vxse45", "vtse41", "vfvo50", "vxse53"}) {
    for (const char* lost : {"InfoKind", "Serial", "EventID", "DateTime"}) {
      // Its unit has no other name.
      if (std::string(name) == "vfvo50" && std::string(lost) == "EventID") continue;
      const Telegram sound = telegram(fixture(name));
      const Telegram damaged = parse(without(fixture(name), lost)).telegram.value();
      for (const bool is_sound_first : {true, false}) {
        Tracker tracker;
        BOOST_TEST_CONTEXT(name << ' ' << lost << ' ' << is_sound_first) {
          BOOST_CHECK(
              !tracker.add(is_sound_first ? sound : damaged, at("12:01:00")).alerts.empty());
          const Update second = tracker.add(is_sound_first ? damaged : sound, at("12:01:00"));
          BOOST_TEST(second.alerts.empty());
          BOOST_TEST(second.unit.value().newest->is_whole());
          BOOST_TEST(tracker.size() == 1);
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(memory_is_not_quadratic_in_names_or_ids) {
  const Result result =
      parse(edit(fixture("vxse45"), "<Name>山梨<", "<Name>" + std::string(300'000, 'x') + '<'));
  BOOST_TEST(ids(result.diagnostics) == "limit.name");
  BOOST_CHECK(result.telegram.value().as<Eew>()->regions.at(0).prefecture.name.empty());
  Telegram many = telegram(warning());
  for (int i = 0; i < 3000; ++i) many.header.event_ids.push_back(std::to_string(i));
  Tracker tracker;
  tracker.add(many, at("12:06:00"));
  BOOST_TEST(tracker.situation(at("12:06:00")).in_force.at(0).event_ids.size() == 64U);
}

BOOST_AUTO_TEST_CASE(strict_reading_keeps_a_body_that_is_below_its_headline_and_says_so) {
  const std::string lowered =
      edit(edit(warning(), ">53<", ">62<"), "大津波警報：発表", "津波注意報");
  const Result result = parse(lowered, {.strict = true});
  BOOST_TEST(ids(result.diagnostics) == "value.contradiction");
  BOOST_TEST(!result.telegram.value().is_whole());
  BOOST_TEST(result.telegram.value().as<Tsunami>()->highest_level() < TsunamiLevel::major_warning);
}

BOOST_AUTO_TEST_SUITE_END()
