// A program written against the releases that calls every public function. Add to it; never change
// what is in it.

#include <denbun/bindings.hpp>
#include <sstream>

#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(functions_suite)

BOOST_AUTO_TEST_CASE(reading) {
  Result (*const read)(std::string_view, const Options&) = &parse;
  const CodeTables codes;
  const Result result = read(fixture("vxse45"), Options{true, Limits{100'000, 64, 1000, 64, 10, 10}, &codes});
  BOOST_TEST_REQUIRE(result.ok());
  BOOST_TEST_REQUIRE(!has_error(result.diagnostics));
  BOOST_TEST_REQUIRE(check(fixture("vxse45")).ok());
  Telegram telegram = *result.telegram;
  const Header& header = telegram.header;
  BOOST_TEST(header.is_real());
  BOOST_TEST(!header.is_cancellation());
  BOOST_TEST(!header.is_correction());
  BOOST_TEST(to_string(header.type) == "VXSE45");
  BOOST_TEST(!telegram.text);
  BOOST_TEST(!telegram.next_advisory);
  BOOST_CHECK(telegram.comments.warning.value().codes == Strings{"0201"});
  BOOST_CHECK(to_json(telegram).size() < to_json(telegram, JsonStyle::pretty).size());

  const Eew& eew = *std::as_const(telegram).as<Eew>();
  const EewRegion& region = eew.regions.at(3);
  BOOST_TEST(eew.source.value().is_settled());
  BOOST_TEST(region.is_warning());
  BOOST_TEST(region.is_plum());
  BOOST_TEST(region.intensity.may_reach(Intensity::five_upper));
  BOOST_TEST(region.intensity.will_reach(Intensity::four));
  BOOST_TEST(!region.intensity.is_open());
  BOOST_TEST(region.intensity.highest_stated() == Intensity::five_upper);
  telegram.as<Eew>()->is_final = true;
  telegram.set_body(Notice{});
  BOOST_TEST(telegram.has_body());
  BOOST_TEST(telegram.as<Eew>() == nullptr);
  BOOST_TEST(parse(fixture("code-37") + "more").diagnostics.at(0).id == "code.trailing");
  BOOST_TEST(version().starts_with("1."));
  BOOST_TEST(!rules().empty());
}

BOOST_AUTO_TEST_CASE(bodies) {
  const auto report = body<EarthquakeReport>(fixture("vxse53"));
  BOOST_CHECK(report.at_or_above(Intensity::six_lower).at(0).shaking.may_reach(Intensity::six_lower));
  const auto tsunami = body<Tsunami>(fixture("vtse41"));
  BOOST_CHECK(tsunami.highest_level() == TsunamiLevel::major_warning);
  BOOST_CHECK(tsunami.forecasts.at(1).first_wave.value().conditions.has(WaveCondition::imminent));
  body<LongPeriodReport>(fixture("vxse62"));
  body<EarthquakeActivity>(fixture("vxse56"));
  body<EarthquakeCounts>(fixture("vxse60"));
  body<Notice>(fixture("vzse40"));
  body<Advisory>(fixture("vyse50"));
  body<VolcanoReport>(fixture("vfvo50"));
  body<AshWarning>(fixture("vfvo70"));
}

BOOST_AUTO_TEST_CASE(values_and_diagnostics) {
  const Time time = parse_time("2030-05-01T12:00:00+09:00").value();
  BOOST_TEST(to_utc_string(time) == "2030-05-01T03:00:00Z");
  BOOST_TEST(to_jst_string(time) == "2030-05-01T12:00:00+09:00");
  BOOST_CHECK(to_string(parse_intensity("5-").value()) == "5-");
  BOOST_CHECK(to_string(parse_long_period_class("4").value()) == "4");
  const Diagnostic diagnostic{Severity::warning, "id", 2, 3, "/path", "message"};
  std::ostringstream out;
  out << diagnostic;
  BOOST_TEST(out.str() == "2:3: warning: message (at /path) [id]");
  BOOST_TEST(to_string(diagnostic) == out.str());
}

BOOST_AUTO_TEST_CASE(validating_and_binding) {
  const std::string xml = fixture("vxse45");
  BOOST_TEST(validate(xml).verdict == Verdict::valid);
  BOOST_TEST(validate(xml, Limits{10}).verdict == Verdict::invalid);
  BOOST_CHECK(Schemas().validate(xml).verdict == Schemas(source("xsd")).validate(xml, Limits{}).verdict);
  const bindings::Result bound = bindings::bind(xml, Options{});
  const bindings::Document& document = bound.document.value();
  BOOST_TEST(bound.diagnostics.empty());
  BOOST_TEST(std::holds_alternative<jmx::seis::Body>(document.body));
  BOOST_CHECK(!bindings::is_nil(document.report.getHead().getTargetDateTime()));
  BOOST_CHECK(validate(bindings::serialize(document)).verdict == Verdict::valid);
}

BOOST_AUTO_TEST_CASE(code_tables) {
  CodeTables codes;
  BOOST_TEST(codes.load("mine", "code\tname\n1\t一\n").empty());
  BOOST_TEST(codes.load_folder(source("codetables")).empty());
  BOOST_TEST(codes.has_table("mine"));
  BOOST_TEST(codes.entries("mine").size() == 1);
  BOOST_TEST(codes.tables().size() > 17);
  BOOST_TEST(codes.find("region", "442").value().name == "静岡県中部");
}

BOOST_AUTO_TEST_CASE(splitting_and_tracking) {
  Splitter splitter{Limits{}};
  splitter.feed(fixture("vxse45"));
  splitter.finish();
  const Piece piece = Splitter(splitter).next().value();
  BOOST_TEST(looks_like_telegram(piece.bytes));
  BOOST_TEST(piece.first_line == 1);
  BOOST_TEST(!Splitter().next());

  Tracker first{std::chrono::hours{24}};
  const Update update = first.add(telegram(piece.bytes), at("12:01:00"));
  BOOST_TEST(to_string(update.outcome) == "new");
  BOOST_TEST(to_string(update.alerts.at(0).kind) == "regions_warned");
  Tracker second;
  second = Tracker(std::move(first));
  BOOST_TEST(second.size() == 1);
  BOOST_TEST(to_string(second.units(at("12:01:00")).at(0).state) == "active");
  BOOST_CHECK(second.earthquake("20300501120000", at("12:01:00")).size() == 1);
  BOOST_CHECK(second.earthquake("20300501120000", at("12:01:00"), Status::drill).empty());
}

BOOST_AUTO_TEST_CASE(places_and_the_situation) {
  Telegram warning = parse(fixture("vxse45"), Options{false, Limits{}, nullptr, true}).telegram.value();
  BOOST_TEST(warning.is_whole());
  BOOST_TEST(warning.as<Eew>()->warned().at(0).code == "442");
  BOOST_CHECK(Schemas::on_xerces().validate(fixture("vxse45")).verdict == Verdict::valid);
  const std::vector<Place> places = {find_place("静岡県").place.value(), Place{PlaceType::coast, "380", "静岡県", ""}};
  BOOST_TEST(to_string(places[0].type) == "prefecture");
  BOOST_TEST(!find_place("府中市").candidates.empty());

  Tracker tracker;
  Update update = tracker.add(warning, at("12:00:30"));
  keep_places(update.alerts, places);
  BOOST_TEST(!update.alerts.empty());
  BOOST_TEST(keep_places(warning, places));
  Situation situation = tracker.situation(at("12:00:30"));
  keep_places(situation, places);
  const InForce& first = situation.in_force.at(0);
  BOOST_TEST(to_string(first.hazard) == "shaking");
  BOOST_TEST(level_of(first) == "warning");
  BOOST_CHECK(tracker.situation(at("12:00:30"), Status::drill).in_force.empty());
  for (const std::string& line : {to_json_line(update), to_json_line(update.unit.value()), to_json_line(first)})
    BOOST_CHECK(Json::parse(line).is_object());
  const std::vector<Alert> by_time = tracker.advance(at("12:00:31"));
  BOOST_CHECK(by_time.empty());
}

BOOST_AUTO_TEST_CASE(place_names) {
  const std::map<std::string, std::string> codes = {{"静岡県", "22"},        {"Shizuoka Prefecture", "22"},
                                                    {"prefecture:22", "22"}, {"静岡県中部", "442"},
                                                    {"region:442", "442"},   {"焼津市", "2221200"},
                                                    {"Yaizu", "2221200"},    {"municipality:2221200", "2221200"},
                                                    {"coast:380", "380"},    {"桜島", "506"},
                                                    {"volcano:506", "506"}};
  for (const auto& [name, code] : codes) BOOST_TEST(find_place(name).place.value_or(Place{}).code == code);
}

BOOST_AUTO_TEST_CASE(lossless_json_of_release_1_1) {
  const Conversion json = to_lossless_json(fixture("vxse45"), Schemas(), Options{}, JsonStyle::pretty);
  BOOST_TEST_REQUIRE(json.ok());
  BOOST_TEST(from_lossless_json(*json.text, Schemas(), Limits{}, JsonStyle::compact).ok());
  BOOST_TEST(from_lossless_json(to_lossless_json(fixture("vxse45")).text.value()).ok());
  BOOST_TEST(lossless_json_schema() == lossless_json_schema(Schemas()));
}

BOOST_AUTO_TEST_CASE(summaries_and_framing_of_release_1_1) {
  BOOST_TEST(warned_areas_of(telegram(fixture("vtse41"))).at(0).level == "advisory");
  BOOST_TEST(max_intensity_of(telegram(fixture("vxse45"))).value().may_reach(Intensity::five_lower));
  const Splitter splitter(Limits{}, Framing::exact);
  const std::optional<Splitter::Clock::time_point> deadline = splitter.deadline();
  BOOST_TEST(!deadline);
  const std::string xml = fixture("vxse45");
  BOOST_TEST(parse({xml.data(), xml.size()}).ok());
  BOOST_TEST(!parse(xml, {.failed_checksum = true}).ok());
}

BOOST_AUTO_TEST_CASE(places_of_release_1_1) {
  const std::vector<Place> places = {find_place("焼津市").place.value()};
  Tracker tracker;
  const Update update = tracker.add(telegram(fixture("vxse45")), at("12:00:30"));
  BOOST_TEST(to_string(update.for_places(places).alerts.at(0).trend) == "raised");
  BOOST_TEST(contains(update.for_places(places, Language::english).alerts.at(0).text, "Yaizu"));
  BOOST_TEST(tracker.tick(at("13:00:00")).alerts.at(0).kind == AlertKind::ended);
  tracker.add(telegram(fixture("vxse51")), at("13:00:00"));
  BOOST_TEST(tracker.recent(at("11:00:00"), {}).at(0).is_observed);
  BOOST_TEST(tracker.recent(at("11:00:00"), places, Status::drill).empty());
  BOOST_TEST(find_place("coast:380").place.value().is_narrowed);
  BOOST_TEST(find_place("やいづし").place.value().code == "2221200");
  BOOST_TEST(find_place("34.85,138.30").place.value().code == "2221200");
}

BOOST_AUTO_TEST_CASE(pieces_of_release_1_2) {
  const Piece piece{fixture("vxse45")};
  BOOST_TEST(parse(piece).ok());
  BOOST_TEST(check(piece, {.strict = true}).ok());
}

BOOST_AUTO_TEST_CASE(the_gate_of_release_1_2) {
  const std::string xml = edit(fixture("vxse45"), "<Earthquake>", "<NextAdvisory>x</NextAdvisory><Earthquake>");
  BOOST_TEST(validate_as_issued(xml).verdict == Verdict::valid);
  BOOST_TEST(validate_as_issued(xml, {.max_bytes = 10}).verdict == Verdict::invalid);
  BOOST_TEST(Schemas().with_xerces_alone().validate_as_issued(xml, {}).verdict == Verdict::valid);
  BOOST_TEST(parse(xml, {false, {}, nullptr, false, false, true}).ok());
  BOOST_TEST(shell("denbun validate --as-issued $F/vxse45.xml").status == 0);
}

BOOST_AUTO_TEST_CASE(writing_of_release_1_2) {
  bindings::Document document = bindings::bind(fixture("vxse45")).document.value();
  static_assert(std::is_same_v<std::variant_alternative_t<2, jmx::AnyBody>, jmx::volc::Body>);
  document.source.clear();
  const Conversion written = bindings::write(document);
  BOOST_TEST(written.ok());
  BOOST_CHECK_THROW((void)bindings::serialize({}), std::invalid_argument);
}

BOOST_AUTO_TEST_CASE(series_and_answers_of_release_1_2) {
  SeriesChecker checker;
  BOOST_TEST(checker.add(telegram(fixture("vxse45"))).empty());
  BOOST_TEST(ids(checker.add(telegram(with(fixture("vxse45"), "Serial", "6")))) == "series.serial-skip");
  BOOST_TEST(shell("denbun check --series $F/vxse45.xml").status == 0);
  const Telegram report = telegram(fixture("vxse53"));
  BOOST_TEST(report.header.serial_number().value() == 2);
  BOOST_TEST(report.header.target_time_precision().value() == TimePrecision::minute);
  BOOST_TEST(report.comments.tsunami_outlook().value() == TsunamiOutlook::none);
  BOOST_TEST(ObservedStation().is_jma_station());
  BOOST_TEST(!TsunamiStation().sensor_type());
  static_assert(static_cast<int>(TsunamiOutlook::warnings_in_force) == 4 &&
                static_cast<int>(TsunamiSensor::pressure_gauge) == 1);
}

BOOST_AUTO_TEST_CASE(recent_observations_one_at_a_time_of_release_1_2) {
  Tracker observed;
  observed.add(telegram(fixture("vxse51")), at("12:05:00"));
  std::size_t regions = 0;
  observed.visit_recent(at("12:00:00"), {}, Status::normal, [&](const InForce& /*entry*/) { ++regions; });
  BOOST_TEST(regions == 2U);
}

BOOST_AUTO_TEST_CASE(positions_of_release_1_2) {
  CodeTables codes;
  BOOST_TEST(codes.load("tide_station", "code,name,latitude,longitude\n1,a,35.5,139\n").empty());
  const std::optional<Point> position = codes.find("tide_station", "1").value().position;
  BOOST_TEST(position.value().latitude == 35.5);
}

BOOST_AUTO_TEST_SUITE_END()
