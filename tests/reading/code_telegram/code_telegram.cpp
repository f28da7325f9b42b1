// Tests the reading of early warnings in the code form.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(code_telegram_suite)

std::string forecast() { return fixture("code-37"); }

BOOST_AUTO_TEST_CASE(a_forecast_gives_the_model_that_its_xml_does) {
  Json from_xml = json_of(fixture("vxse45"))["body"]["intensity"];
  from_xml.erase("forecastMaxLgInt");
  from_xml["appendix"].erase("maxLgIntChange");
  for (Json& region : from_xml["regions"]) region.erase("forecastMaxLgInt");
  BOOST_TEST(json_of(forecast())["body"]["intensity"] == from_xml);

  const Eew eew = body<Eew>(forecast());
  BOOST_TEST(eew.is_warning);
  BOOST_TEST(!eew.is_final);
  BOOST_TEST(eew.source.value().is_settled());
  BOOST_TEST(!eew.max_long_period);
  BOOST_TEST(!eew.regions.at(0).long_period);
  BOOST_TEST(eew.source->epicenter.name == "駿河湾");
  BOOST_TEST(eew.regions[0].prefecture.name == "山梨");
  BOOST_TEST(eew.source->measured.value().origin_time == at("12:00:00"));
  BOOST_TEST(!eew.source->detection_time);
  BOOST_TEST(eew.source->measured->depth.kilometres == 20.0);
  BOOST_TEST(eew.source->measured->coordinate.datum == Datum::unstated);
  BOOST_TEST(telegram(forecast()).header.format == Format::code);
  BOOST_TEST(telegram(forecast()).header.sent_time == at("12:00:15"));
}

BOOST_AUTO_TEST_CASE(the_status_field_tells_drills_tests_and_cancellations) {
  const auto header = [](const std::string& start) {
    return telegram(edit(forecast(), "37 03 00", start)).header;
  };
  BOOST_TEST(header("37 03 00").is_real());
  BOOST_TEST(header("37 03 01").status == Status::drill);
  BOOST_TEST(header("37 03 20").status == Status::test);
  BOOST_TEST(header("37 03 30").status == Status::test);
  BOOST_TEST(header("39 03 10").is_cancellation());
  BOOST_TEST(header("39 03 10").is_real());
  BOOST_TEST(header("39 03 11").is_cancellation());
  BOOST_TEST(header("39 03 11").status == Status::drill);
  BOOST_CHECK(!parse(edit(forecast(), "37 03 00", "37 03 02")).telegram);
  BOOST_CHECK(body<Eew>("39 04 10 300501120030 C11 300501120000 ND20300501120000 NCN004 "
                        "JD////////////// JN/// /// "
                        "//// ///// /// // // RK///// RT///// RC///// 9999=")
                  .regions.empty());
}

BOOST_AUTO_TEST_CASE(serials_run_to_359) {
  for (const auto& [written, serial] : std::map<std::string, std::string>{
           {"NCN099", "99"}, {"NCN0A0", "100"}, {"NCN9Z9", "359"}, {"NCN///", ""}}) {
    BOOST_TEST(telegram(edit(forecast(), "NCN004", written)).header.serial == serial);
  }
  BOOST_CHECK(body<Eew>(edit(forecast(), "NCN0", "NCN9")).is_final);
  BOOST_CHECK(telegram(edit(forecast(), "NCN0", "NCN6")).header.is_correction());
}

BOOST_AUTO_TEST_CASE(plum_only_and_the_level_method_give_placeholders) {
  const Eew plum = body<Eew>(edit(forecast(), "RT11///", "RT/19//"));
  BOOST_TEST(plum.source.value().method == SourceMethod::assumed);
  BOOST_TEST(!plum.source->measured);
  BOOST_TEST(plum.max_intensity.value().is_open());
  const Eew level = body<Eew>(
      "35 03 00 300501120005 C11 300501120004 ND20300501120000 NCN001 JD////////////// JN/// 016 "
      "N350 E1384 010 // 5- "
      "RK118// RT/0/// RC///// 9999=");
  BOOST_TEST(level.source.value().method == SourceMethod::level);
  BOOST_TEST(level.source->detection_time == at("12:00:04"));
  BOOST_TEST(!level.source->measured);
  BOOST_TEST(!level.source->placeholder.value().origin_time);
  BOOST_TEST(level.max_intensity.value().is_open());
  BOOST_CHECK(body<Eew>(edit(fixture("code-47"), "PRC00190", "PRC00199")).source.value().method ==
              SourceMethod::assumed);
}

BOOST_AUTO_TEST_CASE(slashes_are_unknown_and_the_south_and_west_are_negative) {
  const Eew blank =
      body<Eew>(edit(forecast(), "485 N347 E1385 020 70 6+", "/// //// ///// /// // //"));
  const SourceValues values = blank.source.value().measured.value();
  BOOST_TEST(!values.coordinate.point);
  BOOST_TEST(values.depth.state == DepthState::unknown);
  BOOST_TEST(!values.magnitude.value);
  BOOST_TEST(!blank.max_intensity);
  const Point point = body<Eew>(edit(forecast(), "N347 E1385", "S047 W0085"))
                          .source.value()
                          .measured.value()
                          .coordinate.point.value();
  BOOST_TEST(point.latitude == -4.7);
  BOOST_TEST(point.longitude == -8.5);
}

BOOST_AUTO_TEST_CASE(the_upper_bound_comes_first) {
  const IntensityRange closed = body<Eew>(forecast()).regions.at(1).intensity;
  BOOST_TEST(closed.from == Intensity::six_lower);
  BOOST_TEST(closed.to == Intensity::six_upper);
  const IntensityRange open = body<Eew>(edit(forecast(), "S6+6-", "S5-//")).regions.at(1).intensity;
  BOOST_TEST(open.from == Intensity::five_lower);
  BOOST_TEST(open.is_open());
  BOOST_CHECK(body<Eew>(edit(forecast(), "S6+6-", "S046+"), "code.range")
                  .regions.at(1)
                  .intensity.may_reach(Intensity::six_upper));
}

BOOST_AUTO_TEST_CASE(times_of_day_cross_midnight_month_and_year) {
  const auto arrival = [](const std::string& sent, const std::string& clock) {
    return to_jst_string(body<Eew>(edit(edit(forecast(), "300501120015", sent), "120031", clock))
                             .regions.at(0)
                             .arrival_time.value());
  };
  BOOST_TEST(arrival("301231235958", "000010") == "2031-01-01T00:00:10+09:00");
  BOOST_TEST(arrival("310101000002", "235959") == "2030-12-31T23:59:59+09:00");
  BOOST_TEST(arrival("320228235958", "000001") == "2032-02-29T00:00:01+09:00");
  BOOST_TEST(arrival("300501085958", "090003") == "2030-05-01T09:00:03+09:00");
}

BOOST_AUTO_TEST_CASE(a_warning_lists_what_was_added) {
  const Eew eew = body<Eew>(fixture("code-47"));
  BOOST_TEST_REQUIRE(eew.warned_regions.size() == 3);
  BOOST_TEST_REQUIRE(eew.regions.size() == 4);
  BOOST_TEST(!eew.warned_regions[0].is_new);
  BOOST_TEST(eew.warned_regions[2].is_new);
  BOOST_TEST(!eew.warned_districts.at(0).is_new);
  BOOST_TEST(eew.widened_because == ChangeReason::plum);
  BOOST_TEST(eew.source.value().short_epicenter.value().name == "静岡県");
  BOOST_TEST(telegram(fixture("code-47")).header.serial == "2");
  const Eew first =
      body<Eew>(edit(edit(fixture("code-47"), "NCPN02", "NCPN01"), "CBI 440", "CBI 000"));
  BOOST_TEST(std::ranges::all_of(first.warned_regions, &WarnedArea::is_new));
  BOOST_TEST(first.warned_prefectures.at(0).is_new);
  BOOST_CHECK(telegram("48 03 10 300501120030 C11 300501120000 ND20300501120000 NCPN02 9220 N347 "
                       "E1385 020 PRC///// "
                       "CAI //// CPI //// CBI /// PAI //// PPI //// PBI /// 9999=")
                  .header.is_cancellation());
}

BOOST_AUTO_TEST_CASE(municipality_station_and_real_time_lists) {
  const Eew listed = body<Eew>(
      edit(forecast(), "9999=", "ECI 22101 S5-04 120020 10 EII 2210100 S5+// 120014 19 9999="));
  BOOST_TEST(listed.municipality_forecasts.at(0).code == "22101");
  BOOST_TEST(listed.station_forecasts.at(0).is_plum());
  const std::vector<RealtimeStation> stations = body<Eew>(fixture("code-61")).stations;
  BOOST_REQUIRE(stations.size() == 4);
  BOOST_TEST(stations[0].intensity == Intensity::five_upper);
  BOOST_TEST(stations[1].instrumental.value().text == "-0.4");
  BOOST_TEST(stations[2].code == "221010B0");
  BOOST_TEST(stations[2].instrumental.value().text == "-2.3");
  BOOST_TEST(!stations[3].instrumental);
}

BOOST_AUTO_TEST_CASE(framing_and_line_breaks_change_nothing) {
  const std::string wire = "\x01\r\nTKCC 00001  ADTK 01030015\r\n\r\n" +
                           encode("ﾅｳｷﾔｽﾄ3 ｷｼﾖｳ", "CP932") + "\r\n\x02\r\n\x02" + forecast() +
                           "\x03";
  for (const std::string& form :
       {wire, edit_all(forecast(), "\n", " "), edit_all(forecast(), " ", "\r\n"), gzip(forecast()),
        encode(forecast(), "UTF-16")}) {
    BOOST_TEST(to_json(telegram(form)) == to_json(telegram(forecast())));
  }
}

BOOST_AUTO_TEST_CASE(decoded_text_is_never_an_empty_warning) {
  const Telegram twin = telegram(encode("47 03 00 300501120015 C11\n9999\n地震ＩＤ  "
                                        "：２０３００５０１１２００００\n警報（第２報）\n=",
                                        "CP932"),
                                 "code.decoded-text");
  BOOST_TEST(twin.as<Eew>() == nullptr);
  BOOST_TEST(twin.header.format == Format::decoded_text);
  BOOST_TEST(contains(twin.text.value(), "警報"));
  BOOST_TEST(twin.header.event_ids == Strings({"20300501120000"}));
  BOOST_TEST(twin.header.serial == "2");
  const Telegram test = telegram("38 03 20 300501120000 C11 9999\n確認です=");
  BOOST_TEST(test.header.type == TelegramType::eew_delivery_test);
  BOOST_TEST(!test.header.is_real());
  BOOST_TEST(test.text == "確認です");
}

BOOST_AUTO_TEST_CASE(an_error_names_the_field_its_place_and_what_was_expected) {
  const Diagnostic bad = parse(edit(forecast(), "E1385", "E13x5")).diagnostics.at(0);
  BOOST_TEST(to_string(bad) ==
             "4:10: error: longitude: found 'E13x5'; expected E or W and 4 digits, or ///// (at "
             "longitude) [code.field]");
  for (const auto& [from, to, field] :
       std::vector<std::array<std::string, 3>>{{"37 03", "40 03", "telegram type"},
                                               {"300501120015", "301301120015", "time sent"},
                                               {"N347", "N947", "latitude"},
                                               {"S0404", "S0804", "upper intensity"},
                                               {"120031", "250031", "arrival time"},
                                               {"NCN004", "NCN00x", "serial"}}) {
    BOOST_TEST(parse(edit(forecast(), from, to)).diagnostics.at(0).path == field);
  }
}

BOOST_AUTO_TEST_CASE(a_part_is_an_error_and_a_second_telegram_is_announced) {
  for (const char* part : {"C20", "C10", "C21"})
    BOOST_TEST(ids(parse(edit(forecast(), "C11", part)).diagnostics) == "code.multi-part");
  BOOST_TEST(ids(parse(forecast() + forecast()).diagnostics) == "code.trailing");
  for (std::size_t size = 0; size <= forecast().find('='); ++size)
    BOOST_CHECK(!parse(forecast().substr(0, size)).ok());
  BOOST_CHECK(!body<Eew>(edit(forecast(), "N347 E1385", "N/// E////"))
                   .source.value()
                   .measured.value()
                   .coordinate.point);
}

BOOST_AUTO_TEST_SUITE_END()
