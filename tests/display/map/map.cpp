// Tests the maps and the GeoJSON of the command.
#include "support/support.hpp"

using namespace testing;

BOOST_AUTO_TEST_SUITE(map_suite)

Run run_on(const std::string& arguments, const Strings& telegrams) {
  const Scratch scratch;
  for (std::size_t i = 0; i < telegrams.size(); ++i)
    write_file(scratch.path / (std::to_string(i) + ".xml"), telegrams[i]);
  return shell("denbun " + arguments + " *.xml", scratch.path);
}

std::string map_of(const Strings& telegrams) { return run_on("map --lang en", telegrams).out; }

void expect_all(const std::string& svg, const Strings& parts) {
  for (const std::string& part : parts) BOOST_CHECK_MESSAGE(contains(svg, part), "no " << part);
}

BOOST_AUTO_TEST_CASE(every_fixture_gives_well_formed_svg_with_a_time_and_the_credit) {
  const Run run = shell(
      R"(for file in $F/*; do denbun map $file | xmllint - | grep -c -e '>発表  20' -e '>出典: 気象庁'; done | sort -u)");
  BOOST_TEST(run.out + run.err == "2\n");
}

BOOST_AUTO_TEST_CASE(values_are_in_jmas_colours_and_in_writing) {
  expect_all(map_of({fixture("vxse45")}), {"#A50021", ">6+<", "#FF9900", ">5+<", "#FAE696", ">4<",
                                           ">Epicentre<", ">Under the early warning<"});
  expect_all(map_of({fixture("vtse41")}),
             {"#C800FF", ">Major: HUGE<", "#FF2800", ">Warning: HIGH<", "#FAF500", ">Advisory<"});
  expect_all(run_on("map", {fixture("vxse51")}).out, {">5強<", ">観測<"});
  expect_all(map_of({fixture("vfvo54")}), {">Volcano<", "<g opacity"});
}

BOOST_AUTO_TEST_CASE(an_unknown_level_never_paints_over_a_major_warning) {
  const std::string warning = without(fixture("vtse41"), "Information");  // The headline's coasts.
  const std::string unknown = edit(warning, "津波注意報</Name><Code>62<", "?</Name><Code>99<");
  // The same coast twice: first with an unknown level, and then with the major warning.
  const std::string twice = edit(unknown, "伊豆諸島</Name><Code>320<", "静岡県</Name><Code>380<");
  expect_all(map_of({twice}), {">Major: HUGE<"});
}

BOOST_AUTO_TEST_CASE(a_placeholder_is_never_an_epicentre) {
  for (const char* name : {"vxse43-assumed", "vxse44-level"}) {
    for (const Strings& telegrams :
         {Strings{fixture(name)}, Strings{fixture(name), fixture("vzse40")}}) {
      BOOST_TEST(!contains(map_of(telegrams), "#D00000"));
      BOOST_TEST(!contains(run_on("show --map", telegrams).out, "><"));
    }
  }
  expect_all(map_of({fixture("vxse43-assumed")}), {"ASSUMED HYPOCENTRE"});
  expect_all(map_of({fixture("vxse45")}), {"#D00000"});
}

BOOST_AUTO_TEST_CASE(drills_damage_and_cancellations_have_banners) {
  const std::string warning = fixture("vtse41");
  const std::string drill = with(warning, "Status", "訓練");
  expect_all(map_of({drill}), {">DRILL: this is not real<", ">訓練 DRILL<"});
  expect_all(map_of({drill, drill}), {">DRILL: this is not real<", "#C800FF"});
  expect_all(map_of({fixture("vxse45-cancel")}), {">CANCELLED"});
  const Run cut = run_on("map --lang en", {warning.substr(0, warning.rfind("<Earthquake>"))});
  BOOST_TEST(cut.status == 1);
  expect_all(cut.out, {">DAMAGED", "#C800FF"});
  expect_all(map_of({warning, "<Report"}), {"could not be read whole", "#C800FF"});

  const Run mixed = run_on("map", {drill, fixture("vxse51")});
  BOOST_TEST(!contains(mixed.out, "#C800FF"));
  BOOST_TEST(contains(mixed.err, "left out"));
  const Run nothing = run_on("map", {"<Report"});
  BOOST_TEST(nothing.status == 1);
  BOOST_TEST(nothing.out.empty());
}

BOOST_AUTO_TEST_CASE(several_telegrams_give_the_situation) {
  expect_all(map_of({fixture("vxse53"), fixture("vtse41")}),
             {">In force<", ">Observed<", "#C800FF", ">Epicentre<"});
  BOOST_CHECK(!contains(map_of({fixture("vtse41-lifted"), fixture("vtse41")}), "#C800FF"));
  const std::string cancelled = map_of({fixture("vxse45"), fixture("vxse45-cancel")});
  BOOST_TEST(contains(cancelled, "Nothing is in force"));
  BOOST_TEST(!contains(cancelled, "Epicentre"));
  expect_all(map_of({fixture("vyse50"), fixture("vfvo50")}),
             {"Nankai Trough: Megaquake warning", ">Sakurajima"});
}

BOOST_AUTO_TEST_CASE(what_has_no_place_on_the_map_is_said) {
  const std::string unknown =
      edit_all(edit_all(fixture("vtse41"), "<Code>380<", "<Code>999<"), ">静岡県<", ">新海岸<");
  expect_all(map_of({unknown}), {"Not drawn — Major Tsunami Warning, HUGE: 新海岸"});
  expect_all(map_of({fixture("vfvo56")}), {">Volcano<"});  // It gives no position.
  expect_all(map_of({fixture("vxse53-distant")}), {" of Tokyo<"});
  const std::string islands = edit_all(edit_all(fixture("vtse41"), "<Code>320<", "<Code>321<"),
                                       ">伊豆諸島<", ">小笠原諸島<");
  expect_all(map_of({edit_all(edit_all(islands, "<Code>390<", "<Code>800<"), ">愛知県外海<",
                              ">沖縄本島地方<")}),
             {">Ogasawara<", ">Advisory<", ">Amami and Okinawa<", ">Warning: HIGH<"});
}

BOOST_AUTO_TEST_CASE(a_telegrams_text_stays_text) {
  const std::string hostile =
      edit_all(fixture("vxse45"), "駿河湾", R"(&lt;/text&gt;&lt;script&gt;"&amp;&#x9B;)");
  const std::string svg = run_on("map", {hostile}).out;
  BOOST_TEST(contains(svg, "&lt;/text&gt;&lt;script&gt;&quot;&amp;"));
  BOOST_TEST(!contains(svg, "<script"));
  BOOST_TEST(!contains(svg, "\xC2\x9B"));
  BOOST_TEST(Json::parse(run_on("geojson", {hostile}).out)
                 .at("features")
                 .back()
                 .at("properties")
                 .at("name") == "</text><script>\"&\xC2\x9B");
}

BOOST_AUTO_TEST_CASE(a_terminal_gets_the_grid_within_the_banners) {
  for (const char* command : {"show --map", "situation --drills --map"}) {
    const std::string page = run_on(command, {with(fixture("vxse45"), "Status", "訓練")}).out;
    expect_all(page, {"6+6+", "5+5+", ". . . ", "><", "  6+  震度6強\n"});
    BOOST_TEST(contains(lines_of(page).back(), "DRILL"));
    BOOST_TEST(!contains(page, "\x1b"));
  }
}

BOOST_AUTO_TEST_CASE(faulty_shapes_are_an_error_and_cost_no_warning) {
  const Scratch scratch;
  for (
      const char* content :
      {"", "[1", "{}", R"({"features":[1]})",
       R"({"features":[{"properties":{"code":"380"},"geometry":{"type":"LineString","coordinates":[[35,139]]}}]})"}) {
    write_file(scratch.path / "tsunami_area.geojson", content);
    const Run run = run_on("map --geo " + scratch.path.string(), {fixture("vtse41")});
    BOOST_TEST(run.status == 2);
    BOOST_TEST(contains(run.err, "tsunami_area.geojson"));
    BOOST_TEST(contains(run.out, "#C800FF"));
  }
  BOOST_TEST(run_on("geojson --geo nowhere", {fixture("vtse41")}).status == 2);
}

Json feature_of(const std::string& arguments, const std::string& telegram, const std::string& kind,
                const std::string& code = "") {
  const Json collection = Json::parse(run_on("geojson " + arguments, {telegram}).out);
  for (const Json& feature : collection.at("features")) {
    if (feature["properties"]["kind"] == kind &&
        (code.empty() || feature["properties"]["code"] == code))
      return feature;
  }
  return nullptr;
}

BOOST_AUTO_TEST_CASE(geojson_has_positions_values_and_the_datum) {
  const std::string warning = with(fixture("vxse45"), "Status", "訓練");
  const Json source = feature_of("", warning, "epicenter");
  BOOST_TEST(source.at("geometry") ==
             Json::parse(R"({"type":"Point","coordinates":[138.5,34.7]})"));
  BOOST_TEST(source["properties"]["real"] == false);
  BOOST_TEST(source["properties"]["datum"] == "world");
  BOOST_TEST(
      feature_of("",
                 edit(warning, "<jmx_eb:Coordinate ", R"(<jmx_eb:Coordinate datum="日本測地系" )"),
                 "epicenter")["properties"]["datum"] == "tokyo");
  const Json region = feature_of("", warning, "region", "442")["properties"];
  BOOST_TEST(region["level"] == "warning");
  BOOST_TEST(region["intensity"] == "6+");
  BOOST_TEST(region["intensityFrom"] == "6-");
  BOOST_TEST(feature_of("", fixture("vtse41"), "coast", "380")["properties"]["level"] ==
             "major_warning");
  BOOST_TEST(feature_of("", fixture("vxse43-assumed"), "epicenter").is_null());
  BOOST_TEST(feature_of("", fixture("vxse45-cancel"), "telegram")["properties"]["cancelled"] ==
             true);
  BOOST_TEST(feature_of("", fixture("vfvo54"), "ash_fall")["geometry"]["type"] == "MultiPolygon");
  BOOST_TEST(feature_of("", fixture("vfvo54"), "volcano")["geometry"]["type"] == "Point");
  BOOST_TEST(Json::parse(run_on("geojson", {"<Report"}).out).at("features").empty());
}

BOOST_AUTO_TEST_CASE(geojsons_rings_are_closed_and_wound_by_rfc_7946) {
  const Scratch scratch;
  write_file(scratch.path / "region.geojson",
             R"({"features":[{"properties":{"code":442},"geometry":{"type":"Polygon",
    "coordinates":[[[130,30],[130,39],[139,39],[139,30]],[[132,32],[134,32],[134,34],[132,32]]]}}]})");
  const std::string option = "--geo " + scratch.path.string();
  BOOST_TEST(feature_of(option, fixture("vxse45"), "region", "442")["geometry"]["coordinates"] ==
             Json::parse("[[[[130,30],[139,30],[139,39],[130,39],[130,30]],[[132,32],[134,34],[134,"
                         "32],[132,32]]]]"));
  BOOST_TEST(feature_of(option, fixture("vxse45"), "region", "440")["geometry"]["type"] == "Point");
}

BOOST_AUTO_TEST_CASE(a_warnings_towns_and_those_under_ash_are_drawn) {
  expect_all(map_of({fixture("vfvo50")}), {">Municipality warned: ", ">Kagoshima City<"});
  expect_all(map_of({fixture("vfvo54")}), {">Municipality that expects ash", ">Kagoshima City<"});
  expect_all(run_on("show --map --lang en", {fixture("vfvo54")}).out,
             {"''''", "Municipality that expects ash"});
}

BOOST_AUTO_TEST_CASE(a_chosen_place_is_marked_and_its_neighbours_stay_painted) {
  const std::string svg = run_on("map --lang en --place 焼津市", {fixture("vtse41")}).out;
  expect_all(svg,
             {">Chosen place<", ">Yaizu City<", "#C800FF", "#FF2800", "#FAF500", "HUGE: Shizuoka"});
  BOOST_TEST(!contains(svg, "Aichi"));
  expect_all(run_on("situation --map --place 焼津市", {fixture("vtse41")}).out, {"@@", "~M"});
}

BOOST_AUTO_TEST_CASE(geojson_has_municipalities_with_points_or_shapes) {
  const Json shaken = feature_of("", fixture("vxse53"), "municipality");
  BOOST_TEST(shaken["properties"]["hazard"] == "shaking");
  BOOST_TEST(shaken["geometry"]["type"] == "Point");
  BOOST_TEST(feature_of("", fixture("vfvo54"), "municipality", "4620100")["properties"]["hazard"] ==
             "ash");

  const Scratch scratch;
  write_file(scratch.path / "city.geojson",
             R"({"features":[{"properties":{"code":"4620100"},"geometry":{"type":"Polygon",
    "coordinates":[[[130,31],[131,31],[131,32],[130,31]]]}}]})");
  const Json warned =
      feature_of("--geo " + scratch.path.string(), fixture("vfvo50"), "municipality", "4620100");
  BOOST_TEST(warned["properties"]["hazard"] == "volcano");
  BOOST_TEST(warned["geometry"]["coordinates"] ==
             Json::parse("[[[[130,31],[131,31],[131,32],[130,31]]]]"));
}

BOOST_AUTO_TEST_CASE(an_empty_ash_polygon_is_listed_as_not_drawn) {
  const Scratch scratch;
  const std::string xml = with(fixture("vfvo54"), "jmx_eb:Polygon", "");
  const denbun::AshZone zone =
      body<denbun::VolcanoReport>(xml, "value.coordinate").ash_fall.at(0).zones.at(0);
  BOOST_CHECK(std::ranges::none_of(zone.polygons, &std::vector<denbun::Point>::empty));
  write_file(scratch.path / "ash.xml", xml);
  for (const std::string command : {"show", "situation"}) {
    const Run run = shell("denbun " + command + " --map --lang en ash.xml", scratch.path);
    BOOST_TEST_CONTEXT(run.out << run.err) {
      BOOST_TEST(run.status == 0);
      BOOST_TEST(contains(run.out, "Not drawn"));
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
