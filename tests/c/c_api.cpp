// Tests the C API.
#include <denbun/c_api.h>

#include <array>
#include <memory>

#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(c_api_suite)

using Owned = std::unique_ptr<denbun_result, void (*)(denbun_result*)>;

Owned owned(denbun_result* result) { return {result, denbun_result_free}; }
Owned c_parse(const std::string& bytes, unsigned flags = 0) {
  return owned(denbun_parse(bytes.data(), bytes.size(), flags));
}
Json answer_of(const Owned& result) { return Json::parse(denbun_result_json(result.get())); }
Json summary_of(const std::string& bytes) {
  return Json::parse(denbun_result_summary(c_parse(bytes).get()));
}
std::string first_id(const Owned& result) {
  return Json::parse(denbun_result_diagnostics(result.get())).at(0).at("id");
}

Strings warned_by(const std::string& bytes) {
  Strings areas;
  const Json summary = summary_of(bytes);
  for (const Json& area : summary.at("warnedAreas"))
    areas.push_back(area.at("name").get<std::string>() + ' ' + area.at("level").get<std::string>());
  return areas;
}

BOOST_AUTO_TEST_CASE(it_reads_as_the_library_does) {
  BOOST_TEST(denbun_version() == version());
  for (const std::string& name : fixture_names()) {
    const Owned result = c_parse(fixture(name));
    BOOST_TEST(denbun_result_status(result.get()) == DENBUN_OK);
    BOOST_TEST(denbun_result_json(result.get()) == to_json(*parse(fixture(name)).telegram));
  }
}

BOOST_AUTO_TEST_CASE(lossless_json_goes_both_ways) {
  const std::string xml = read_file(source("tests/formats/lossless/composed.xml"));
  const std::string line = read_file(source("tests/formats/lossless/composed.json"));
  const Owned schemas = owned(denbun_load_schemas(source("xsd").c_str()));
  BOOST_TEST(answer_of(owned(denbun_to_lossless_json(xml.data(), xml.size(), 0, schemas.get()))) ==
             Json::parse(line));
  const Owned back = owned(denbun_from_lossless_json(line.data(), line.size(), nullptr));
  BOOST_TEST(contains(denbun_result_json(back.get()), "<Status>訓練</Status>"));
  BOOST_TEST(answer_of(owned(denbun_lossless_json_schema(schemas.get()))).at("required") ==
             Json::array({"Report"}));

  const Owned missing = owned(denbun_load_schemas("no such folder"));
  BOOST_TEST(denbun_result_status(missing.get()) == DENBUN_BAD_ARGUMENT);
  BOOST_TEST(first_id(owned(denbun_lossless_json_schema(missing.get()))) == "api.argument");
  BOOST_TEST(first_id(owned(denbun_from_lossless_json("{", 1, nullptr))) == "json.malformed");
}

BOOST_AUTO_TEST_CASE(cpp_has_the_summary_too) {
  const Telegram warning = telegram(fixture("vxse45"));
  BOOST_TEST(warned_areas_of(warning).size() == 3U);
  BOOST_TEST(warned_areas_of(warning).at(0).level == "warning");
  BOOST_CHECK(max_intensity_of(warning).value().to == Intensity::six_upper);
}

BOOST_AUTO_TEST_CASE(places_and_maps_refuse_what_is_missing) {
  BOOST_TEST(answer_of(owned(denbun_find_place("Hachinohe"))).at("code") == "0220300");
  const Owned warning = c_parse(fixture("vtse41"));
  BOOST_TEST(contains(
      denbun_result_json(owned(denbun_map(warning.get(), nullptr, nullptr, 0)).get()), "#C800FF"));
  for (denbun_result* refused :
       {denbun_find_place(nullptr), denbun_map(c_parse("").get(), nullptr, nullptr, 0),
        denbun_geojson(nullptr, nullptr),
        denbun_tracker_map(nullptr, nullptr, nullptr, nullptr, 0)})
    BOOST_TEST(first_id(owned(refused)) == "api.argument");
}

BOOST_AUTO_TEST_CASE(a_faulty_shape_file_is_a_warning_and_the_map_is_still_drawn) {
  const Scratch scratch;
  write_file(scratch.path / "tsunami_area.geojson", "[1");
  const Owned warning = c_parse(fixture("vtse41"));
  for (const std::string& folder : {scratch.path.string(), std::string("no such folder")}) {
    const Owned map = owned(denbun_map(warning.get(), nullptr, folder.c_str(), 0));
    BOOST_TEST(denbun_result_status(map.get()) == DENBUN_OK);
    BOOST_TEST(first_id(map) == "geo.unusable");
    BOOST_TEST(contains(denbun_result_json(map.get()), "#C800FF"));
  }
}

BOOST_AUTO_TEST_CASE(a_damaged_telegram_is_an_error_with_an_answer_unless_strict) {
  const std::string damaged = with(fixture("vxse45"), "OriginTime", "soon");
  const Owned saved = c_parse(damaged);
  BOOST_TEST(denbun_result_status(saved.get()) == DENBUN_BAD_TELEGRAM);
  BOOST_TEST(answer_of(saved).contains("_damage"));
  BOOST_TEST(summary_of(damaged).at("damaged") == true);
  BOOST_TEST(warned_by(damaged).size() == 3);
  for (const Owned& refused : {c_parse(damaged, DENBUN_STRICT), c_parse("")}) {
    BOOST_TEST(denbun_result_status(refused.get()) == DENBUN_BAD_TELEGRAM);
    BOOST_TEST(denbun_result_json(refused.get()) == nullptr);
    BOOST_TEST(denbun_result_summary(refused.get()) == nullptr);
  }
}

BOOST_AUTO_TEST_CASE(validate_and_check_give_their_verdicts) {
  for (const auto& [bytes, verdict] : {std::pair(fixture("vxse45"), "valid"),
                                       std::pair(without(fixture("vxse45"), "Status"), "invalid"),
                                       std::pair(fixture("code-37"), "not validated")}) {
    const Owned result = owned(denbun_validate(bytes.data(), bytes.size()));
    BOOST_TEST(answer_of(result).at("verdict") == verdict);
    BOOST_TEST((denbun_result_status(result.get()) == DENBUN_OK) ==
               (verdict == std::string("valid")));
  }
  const std::string breach = with(fixture("vxse45"), "EventID", "1");
  BOOST_TEST(first_id(owned(denbun_check(breach.data(), breach.size(), 0))) ==
             check(breach).diagnostics.at(0).id);
}

BOOST_AUTO_TEST_CASE(the_summary_has_what_must_not_be_got_wrong) {
  const std::string warning = fixture("vxse45");
  BOOST_TEST(summary_of(warning).at("maxIntensity") ==
             Json::parse(R"({"from":"6+","to":"6+","mayReach":"6+"})"));
  BOOST_TEST(summary_of(fixture("vxse44-level")).at("maxIntensity") ==
             Json::parse(R"({"from":"5-","to":null,"mayReach":"7"})"));
  BOOST_TEST(summary_of(warning).at("real") == true);
  BOOST_TEST(summary_of(with(warning, "Status", "訓練")).at("real") == false);
  BOOST_TEST(summary_of(fixture("vxse42")).at("real") == false);
  BOOST_TEST(summary_of(fixture("vxse45-cancel")).at("cancelled") == true);
  BOOST_TEST(warned_by(warning) ==
             (Strings{"静岡県中部 warning", "静岡県西部 warning", "静岡県伊豆 warning"}));
  BOOST_TEST(warned_by(fixture("vtse41")) ==
             (Strings{"伊豆諸島 advisory", "静岡県 major_warning", "愛知県外海 warning"}));
  for (const char* name : {"vtse41-lifted", "vxse45-cancel", "vxse53"})
    BOOST_TEST(warned_by(fixture(name)).empty());
  for (const char* name : {"vfvo50", "vfvo70", "vfsvii"})
    BOOST_TEST(!warned_by(fixture(name)).empty(), name);
}

BOOST_AUTO_TEST_CASE(a_stream_is_tracked_for_a_place) {
  const std::string stream =
      gzip(fixture("vtse41")) + "junk\n" + with(fixture("vxse45"), "Status", "訓練");
  denbun_splitter* splitter = denbun_splitter_new();
  denbun_tracker* tracker = denbun_tracker_new(0);
  const std::array<const char*, 2> aichi = {"愛知県", nullptr};
  denbun_splitter_feed(splitter, stream.data(), stream.size());
  denbun_splitter_finish(splitter);
  std::vector<Json> changes;
  const void* bytes = nullptr;
  for (std::size_t size = 0;
       denbun_splitter_next(splitter, &bytes, &size, nullptr) == DENBUN_OK && bytes != nullptr;)
    changes.push_back(answer_of(owned(denbun_tracker_add(
        tracker, owned(denbun_parse(bytes, size, 0)).get(), nullptr, aichi.data()))));
  BOOST_TEST(changes.front().at("alerts").size() == 1U);
  BOOST_TEST(changes.front().at("alerts").at(0).at("areas").at(0).at("name") == "愛知県外海");
  BOOST_TEST(changes.back().at("status") == "訓練");
  BOOST_TEST(changes.back().at("alerts").empty());

  const auto count = [&](const char* now, const char* const* places, unsigned flags) {
    return answer_of(owned(denbun_tracker_situation(tracker, now, places, flags))).size();
  };
  BOOST_TEST(count(nullptr, aichi.data(), 0) == 1U);
  BOOST_TEST(count(nullptr, nullptr, DENBUN_DRILLS) == count(nullptr, nullptr, 0) + 4);
  BOOST_TEST(count("2030-05-01T13:00:00+09:00", nullptr, DENBUN_DRILLS) ==
             count(nullptr, nullptr, 0));
  denbun_tracker_free(tracker);
  denbun_splitter_free(splitter);
}

BOOST_AUTO_TEST_CASE(a_null_or_bad_argument_is_an_error_value) {
  denbun_tracker* tracker = denbun_tracker_new(1);
  const Owned warning = c_parse(fixture("vtse41"));
  const Owned no_telegram = owned(denbun_tracker_situation(tracker, "system", nullptr, 0));
  const std::array<const char*, 2> nowhere = {"\xFF Atlantis", nullptr};
  for (denbun_result* result :
       {denbun_parse(nullptr, 5, 0), denbun_check(nullptr, 0, 0), denbun_validate(nullptr, 1),
        denbun_parse("x", SIZE_MAX, 0), denbun_parse("x", 1, 64),
        denbun_tracker_add(nullptr, warning.get(), nullptr, nullptr),
        denbun_tracker_add(tracker, nullptr, nullptr, nullptr),
        denbun_tracker_add(tracker, no_telegram.get(), nullptr, nullptr),
        denbun_tracker_add(tracker, warning.get(), "noon", nullptr),
        denbun_tracker_add(tracker, warning.get(), nullptr, nowhere.data()),
        denbun_tracker_situation(nullptr, nullptr, nullptr, 0),
        denbun_tracker_situation(tracker, nullptr, nullptr, DENBUN_STRICT),
        static_cast<denbun_result*>(nullptr)}) {
    BOOST_TEST(denbun_result_status(result) == DENBUN_BAD_ARGUMENT);
    BOOST_TEST(denbun_result_json(result) == nullptr);
    BOOST_TEST(denbun_result_summary(result) == nullptr);
    BOOST_TEST(first_id(owned(result)) == "api.argument");
  }
  // The refused calls did not use up its alerts.
  BOOST_TEST(!answer_of(owned(denbun_tracker_add(tracker, warning.get(), nullptr, nullptr)))
                  .at("alerts")
                  .empty());

  denbun_splitter* splitter = denbun_splitter_new();
  const void* bytes = nullptr;
  std::size_t size = 0;
  for (const denbun_status status :
       {denbun_splitter_feed(nullptr, "x", 1), denbun_splitter_feed(splitter, nullptr, 1),
        denbun_splitter_finish(nullptr), denbun_splitter_next(nullptr, &bytes, &size, nullptr),
        denbun_splitter_next(splitter, nullptr, &size, nullptr),
        denbun_splitter_next(splitter, &bytes, nullptr, nullptr)})
    BOOST_TEST(status == DENBUN_BAD_ARGUMENT);
  denbun_splitter_free(splitter);
  denbun_splitter_free(nullptr);
  denbun_tracker_free(tracker);
  denbun_tracker_free(nullptr);
}

BOOST_AUTO_TEST_SUITE_END()
