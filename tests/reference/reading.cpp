#include "support/bindings_checks.hpp"
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(reading_suite)

BOOST_AUTO_TEST_CASE(every_telegram_gives_a_typed_result) {
  for (const Path& path : reference_telegrams()) {
    const Result result = parse(read_file(path));
    BOOST_TEST_CONTEXT(path << ": " << ids(result.diagnostics)) {
      BOOST_TEST(result.ok());
      BOOST_TEST(result.telegram.value().has_body());
      BOOST_TEST(!contains(ids(result.diagnostics), "value.unknown"));
    }
  }
  const Run shown = shell(
      "for lang in ja en; do denbun show --lang $lang samples samples-older live composed || exit; "
      "done",
      reference("jma"));
  BOOST_TEST(shown.status == 0);
}

BOOST_AUTO_TEST_CASE(issued_warnings_out_of_order_are_read_unless_strict) {
  const std::set<std::string> out_of_order = {"20230505125811_VXSE47", "20230505125816_VXSE43",
                                              "20230905213732_VXSE45", "20240101071418_VXSE45",
                                              "20261106104118_VXSE45"};
  for (const std::string& name : out_of_order) {
    const std::string bytes = read_file(reference("jma/live/" + name + ".xml"));
    BOOST_TEST(parse(bytes).ok());
    BOOST_TEST(contains(ids(parse(bytes).diagnostics), "schema.order"));
    BOOST_TEST(!parse(bytes, {.strict = true}).telegram);
  }
  for (const Path& path : files_in(reference("jma/live"))) {
    const std::string bytes = read_file(path);
    BOOST_TEST(parse(bytes, {.strict = true}).ok() ==
               !contains(ids(parse(bytes).diagnostics), "schema.order"));
  }
}

BOOST_AUTO_TEST_CASE(the_noto_final_report) {
  const Eew eew =
      body<Eew>(read_file(reference("jma/live/20240101071418_VXSE45.xml")), "schema.order");
  BOOST_TEST(eew.is_final);
  BOOST_TEST(eew.is_warning);
  BOOST_TEST(eew.max_intensity.value().to == Intensity::seven);
  BOOST_TEST(eew.regions.at(1).name == "富山県西部");
  BOOST_TEST(eew.regions[1].is_plum());
  BOOST_TEST(!eew.regions[1].arrival_time);
}

BOOST_AUTO_TEST_CASE(weather_binds_only_with_its_schema) {
  for (const Path& path : files_in(reference("jma/samples-weather"))) {
    BOOST_TEST_CONTEXT(path) {
#ifdef DENBUN_HAS_WEATHER
      BOOST_CHECK(validate(read_file(path)).verdict == Verdict::valid);
      check_bindings(read_file(path));
#else
      BOOST_CHECK(validate(read_file(path)).verdict == Verdict::not_validated);
      BOOST_CHECK(!telegram(read_file(path), "schema.not-validated").has_body());
#endif
    }
  }
}

BOOST_AUTO_TEST_CASE(jmas_own_set_loads_at_run_time_and_validates_weather) {
  const Schemas jma(reference("jma/xsd"));
  for (const Path& path : files_in(reference("jma/samples-weather")))
    BOOST_CHECK(jma.validate(read_file(path)).verdict == Verdict::valid);
}

BOOST_AUTO_TEST_CASE(the_feed_is_named) {
  BOOST_TEST(ids(parse(read_file(reference("jma/feed-eqvol.xml"))).diagnostics) ==
             "input.atom-feed");
}

BOOST_AUTO_TEST_CASE(the_built_in_tables_have_jmas_codes_and_names) {
  const CodeTables ours;
  CodeTables jma;
  BOOST_CHECK(!has_error(jma.load_folder(reference("jma/codes"))));
  for (const std::string& table : ours.tables()) {
    const std::vector<Strings> rows = read_rows(reference(
        table == "ash_kind" ? "field/meaning/ash_kind.tsv" : "jma/codes/" + table + ".tsv"));
    BOOST_TEST(ours.entries(table).size() == rows.size());
    for (const Strings& row : rows) {
      const CodeEntry entry = ours.find(table, row.at(0)).value();
      if (table != "fixed_comment") BOOST_TEST(entry.name == row.at(1));
      if (entry.english_is_official && table != "volcano_city")
        BOOST_CHECK(std::ranges::count(row, entry.english) > 0);
    }
  }
  BOOST_TEST(jma.find("intensity_station", "0123500").value().name == "石狩市花川");
}

BOOST_AUTO_TEST_SUITE_END()
