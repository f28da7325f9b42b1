// A program written against release 1.0 that calls every public function. Add to it; never change what is in it.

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
  BOOST_REQUIRE(result.ok() && !has_error(result.diagnostics) && check(fixture("vxse45")).ok());
  Telegram telegram = *result.telegram;
  const Header& header = telegram.header;
  BOOST_CHECK(header.is_real() && !header.is_cancellation() && !header.is_correction());
  BOOST_CHECK(to_string(header.type) == "VXSE45" && !telegram.text && !telegram.next_advisory);
  BOOST_CHECK(telegram.comments.warning.value().codes == Strings{"0201"});
  BOOST_CHECK(to_json(telegram).size() < to_json(telegram, JsonStyle::pretty).size());

  const Eew& eew = *std::as_const(telegram).as<Eew>();
  const EewRegion& region = eew.regions.at(3);
  BOOST_CHECK(eew.source.value().is_settled() && region.is_warning() && region.is_plum());
  BOOST_CHECK(region.intensity.may_reach(Intensity::five_upper) && region.intensity.will_reach(Intensity::four));
  BOOST_CHECK(!region.intensity.is_open() && region.intensity.highest_stated() == Intensity::five_upper);
  telegram.as<Eew>()->is_final = true;
  telegram.set_body(Notice{});
  BOOST_CHECK(telegram.has_body() && telegram.as<Eew>() == nullptr);
  BOOST_TEST(parse(fixture("code-37") + "more").diagnostics.at(0).id == "code.trailing");
  BOOST_CHECK(version().starts_with("1.") && !rules().empty());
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
  BOOST_CHECK(to_utc_string(time) == "2030-05-01T03:00:00Z" && to_jst_string(time) == "2030-05-01T12:00:00+09:00");
  BOOST_CHECK(to_string(parse_intensity("5-").value()) == "5-");
  BOOST_CHECK(to_string(parse_long_period_class("4").value()) == "4");
  const Diagnostic diagnostic{Severity::warning, "id", 2, 3, "/path", "message"};
  std::ostringstream out;
  out << diagnostic;
  BOOST_CHECK(out.str() == "2:3: warning: message (at /path) [id]" && to_string(diagnostic) == out.str());
}

BOOST_AUTO_TEST_CASE(validating_and_binding) {
  const std::string xml = fixture("vxse45");
  BOOST_CHECK(validate(xml).verdict == Verdict::valid && validate(xml, Limits{10}).verdict == Verdict::invalid);
  BOOST_CHECK(Schemas().validate(xml).verdict == Schemas(source("xsd")).validate(xml, Limits{}).verdict);
  const bindings::Result bound = bindings::bind(xml, Options{});
  const bindings::Document& document = bound.document.value();
  BOOST_CHECK(bound.diagnostics.empty() && std::holds_alternative<jmx::seis::Body>(document.body));
  BOOST_CHECK(!bindings::is_nil(document.report.getHead().getTargetDateTime()));
  BOOST_CHECK(validate(bindings::serialize(document)).verdict == Verdict::valid);
}

BOOST_AUTO_TEST_CASE(code_tables) {
  CodeTables codes;
  BOOST_CHECK(codes.load("mine", "code\tname\n1\t一\n").empty() && codes.load_folder(source("codetables")).empty());
  BOOST_CHECK(codes.has_table("mine") && codes.entries("mine").size() == 1 && codes.tables().size() > 17);
  BOOST_TEST(codes.find("region", "442").value().name == "静岡県中部");
}

BOOST_AUTO_TEST_CASE(splitting_and_tracking) {
  Splitter splitter{Limits{}};
  splitter.feed(fixture("vxse45"));
  splitter.finish();
  const Piece piece = Splitter(splitter).next().value();
  BOOST_CHECK(looks_like_telegram(piece.bytes) && piece.first_line == 1 && !Splitter().next());

  Tracker first{std::chrono::hours{24}};
  const Update update = first.add(telegram(piece.bytes), at("12:01:00"));
  BOOST_CHECK(to_string(update.outcome) == "new" && to_string(update.alerts.at(0).kind) == "regions_warned");
  Tracker second;
  second = Tracker(std::move(first));
  BOOST_CHECK(second.size() == 1 && to_string(second.units(at("12:01:00")).at(0).state) == "active");
  BOOST_CHECK(second.earthquake("20300501120000", at("12:01:00")).size() == 1);
  BOOST_CHECK(second.earthquake("20300501120000", at("12:01:00"), Status::drill).empty());
}

BOOST_AUTO_TEST_CASE(places_and_the_situation) {
  Telegram warning = parse(fixture("vxse45"), Options{false, Limits{}, nullptr, true}).telegram.value();
  BOOST_CHECK(warning.is_whole() && warning.as<Eew>()->warned().at(0).code == "442");
  BOOST_CHECK(Schemas::on_xerces().validate(fixture("vxse45")).verdict == Verdict::valid);
  const std::vector<Place> places = {find_place("静岡県").place.value(), Place{PlaceType::coast, "380", "静岡県", ""}};
  BOOST_CHECK(to_string(places[0].type) == "prefecture" && !find_place("府中市").candidates.empty());

  Tracker tracker;
  Update update = tracker.add(warning, at("12:00:30"));
  keep_places(update.alerts, places);
  BOOST_CHECK(!update.alerts.empty() && keep_places(warning, places));
  Situation situation = tracker.situation(at("12:00:30"));
  keep_places(situation, places);
  const InForce& first = situation.in_force.at(0);
  BOOST_CHECK(to_string(first.hazard) == "shaking" && level_of(first) == "warning");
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

BOOST_AUTO_TEST_SUITE_END()
