// The flags, exit codes, JSON keys and diagnostic ids of the releases. Add to them; never change
// one.

#include <sstream>

#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(command_suite)

BOOST_AUTO_TEST_CASE(flags_and_exit_codes) {
  const Scratch scratch;
  const std::string common = " -j 2 --diagnostics text --codes " + source("codetables").string() +
                             " --max-bytes 99999 --max-depth 20 --max-elements 999 "
                             "--max-attributes 9 --max-unknown-names 9"
                             " --max-diagnostics 9 ";
  for (const std::string& command :
       Strings{"show --lang en", "show --lang ja", "json --strict --pretty", "check --strict --junit report.xml",
               "validate --schema-dir " + source("xsd").string(),
               "track --now 2030-05-01T12:01:00+09:00 --changes --retention 24"}) {
    const std::string line = std::string("denbun ").append(command).append(common);
    BOOST_TEST_CONTEXT(command) {
      const Run sound = shell(line + "- <$F/vxse45.xml", scratch.path);
      BOOST_TEST(sound.status == 0);
      BOOST_TEST(!sound.out.empty());
      BOOST_TEST(shell(line + "/dev/null", scratch.path).status == 1);
      BOOST_TEST(shell(line + "missing.xml", scratch.path).status == 2);
    }
  }
  for (const std::string arguments :
       {"--help", "--version", "check --list-rules", "codes", "codes region", "--jobs 1 codes region 442"})
    BOOST_TEST(shell("denbun " + arguments).status == 0);
}

BOOST_AUTO_TEST_CASE(flags_and_exit_codes_of_the_later_commands) {
  const Scratch scratch;
  write_file(scratch.path / "region.geojson", R"({"features":[]})");
  const std::string common = " -j 2 --diagnostics json --codes " + source("codetables").string() +
                             " --xerces --max-bytes 99999 --max-depth 20 --max-elements 999 "
                             "--max-attributes 9 --max-unknown-names 9"
                             " --max-diagnostics 9 ";
  const std::string clock = " --now 2030-05-01T12:00:30+09:00 --retention 24 --place 静岡県 --place 442";
  for (const std::string& command :
       Strings{"show --place 静岡県 --all --map", "json", "check", "check --series", "validate",
               "track --changes" + clock, "situation --lang en --map --drills" + clock, "situation --json" + clock,
               "map --lang en --geo ." + clock, "geojson --geo ."}) {
    const std::string line = std::string("denbun ").append(command).append(common);
    BOOST_TEST_CONTEXT(command) {
      const Run sound = shell(line + "- <$F/vxse45.xml", scratch.path);
      BOOST_TEST(sound.status == 0);
      BOOST_TEST((!sound.out.empty() || command == "check"));
      BOOST_TEST(shell(line + "/dev/null", scratch.path).status == 1);
      BOOST_TEST(shell(line + "missing.xml", scratch.path).status == 2);
    }
  }
  BOOST_TEST(shell("denbun situation --now system $F/vtse41.xml").status == 0);
  BOOST_TEST(shell("denbun situation --place Atlantis $F/vtse41.xml").status == 2);
}

BOOST_AUTO_TEST_CASE(flags_and_exit_codes_of_release_1_1) {
  const std::map<std::string, int> statuses = {
      {"denbun places --json --lang en --diagnostics json 静岡県", 0},
      {"denbun places Atlantis", 2},
      {"denbun json --lossless --print-schema", 0},
      {"denbun json --lossless --schema-dir xsd --pretty $F/vxse45.xml | denbun xml --schema-dir "
       "xsd --pretty -",
       0},
      {"echo '[]' | denbun xml --xerces --max-bytes 99999 -", 1},
      {"denbun xml missing.json", 2},
      {"denbun situation --recent 60 $F/vxse53.xml", 0},
      {"denbun track --changes --lang en $F/vxse45.xml", 0}};
  for (const auto& [command, status] : statuses) {
    BOOST_TEST_CONTEXT(command) { BOOST_TEST(shell(command).status == status); }
  }
}

BOOST_AUTO_TEST_CASE(flags_and_exit_codes_of_release_1_2) {
  const std::map<std::string, int> statuses = {
      {"denbun drill --speed 0 --place 八戸市", 0},
      {"denbun drill --speed 2.5 $F/vxse45.xml", 0},
      {"denbun drill /dev/null", 1},
      {"denbun drill", 2},
      {"denbun table waves --drills $F", 0},
      {"denbun table nothing $F", 2},
      {"denbun json --since 2030-05-01 --until 2030-05-01T13:00:00+09:00 --type VXSE53 --type VTSE "
       "$F",
       0},
      {"denbun follow --min-intensity 5弱 --test-alert -", 0},
      {"denbun help show", 0}};
  for (const auto& [command, status] : statuses) {
    BOOST_TEST_CONTEXT(command) { BOOST_TEST(shell(command).status == status); }
  }
}

BOOST_AUTO_TEST_CASE(columns_of_release_1_2) {
  const std::map<std::string, std::string> columns = {
      {"earthquakes",
       "origin_time,epicenter_code,epicenter,latitude,longitude,datum,depth_km,depth_state,"
       "magnitude,magnitude_state,"
       "max_intensity"},
      {"intensities",
       "origin_time,prefecture_code,prefecture,region_code,region,city_code,city,station_code,"
       "station,intensity,"
       "unreported,latitude,longitude"},
      {"waves",
       "coast_code,coast,station_code,station,offshore,first_arrival,initial,highest_time,height_m,"
       "height_qualifier,"
       "rising,condition,latitude,longitude"},
      {"eruptions",
       "time,time_precision,volcano_code,volcano,crater,latitude,longitude,phenomenon,presumed,"
       "plume_height_m,"
       "plume_state,plume_direction"}};
  for (const auto& [table, own] : columns) {
    const std::string heading = "event_id," + own + ",telegram,report_time,status,damaged";
    BOOST_TEST(shell("denbun table " + table + " $F").out.substr(0, heading.size()) == heading);
  }
}

void gather_keys(const Json& value, const std::string& path, std::set<std::string>& keys) {
  if (!value.is_structured()) keys.insert(path + ' ' + value.type_name());
  if (!value.is_structured()) return;
  for (const auto& item : value.items())
    gather_keys(item.value(), path + '/' + (value.is_array() ? "*" : item.key()), keys);
}

BOOST_AUTO_TEST_CASE(json_keys) {
  std::map<std::string, std::set<std::string>> printed;
  for (const Strings& row : read_rows(source("tests/compatibility/json_keys.tsv"))) {
    const auto [entry, is_new] = printed.try_emplace("denbun " + row.at(0) + " $F/" + row.at(1));
    std::istringstream values(is_new ? shell(entry->first).out : "");
    while ((values >> std::ws).good()) {
      Json value;
      values >> value;
      gather_keys(value, "", entry->second);
    }
    BOOST_CHECK_MESSAGE(entry->second.contains(row.at(2) + ' ' + row.at(3)), entry->first << " lacks " << row[2]);
  }
  std::set<std::string> keys;
  gather_keys(Json::parse(shell("denbun json --diagnostics json /dev/null").err), "", keys);
  for (const char* key : {"/file string", "/line number", "/column number", "/severity string", "/id string",
                          "/path string", "/message string"})
    BOOST_CHECK(keys.contains(key));
}

BOOST_AUTO_TEST_CASE(json_keys_of_a_place) {
  std::set<std::string> keys;
  gather_keys(Json::parse(shell("denbun places --json 鹿児島市").out), "", keys);
  for (const std::string key :
       {"/query string", "/type string", "/code string", "/name string", "/english string", "/narrowed boolean",
        "/nearCoast boolean", "/municipalities/*/code string", "/municipalities/*/name string",
        "/regions/*/code string", "/regions/*/name string", "/coasts/*/code string", "/coasts/*/name string",
        "/volcanoes/*/code string", "/volcanoes/*/name string"})
    BOOST_TEST(keys.contains(key), key);
}

BOOST_AUTO_TEST_CASE(rule_ids) {
  const std::vector<RuleInfo> all = rules();
  for (const Strings& row : read_rows(source("tests/compatibility/rule_ids.tsv")))
    BOOST_CHECK_MESSAGE(std::ranges::count(all, row.at(0), &RuleInfo::id) == 1, row.at(0));
}

BOOST_AUTO_TEST_CASE(diagnostic_ids) {
  for (const Strings& row : read_rows(source("tests/compatibility/diagnostic_ids.tsv"))) {
    const Scratch scratch;
    const Run run =
        shell("X=$F/vxse45.xml C=$F/code-37.txt; read_in() { denbun json \"$@\" -; }\n" + row.at(2), scratch.path);
    BOOST_TEST_CONTEXT(row[0] << ": " << run.err) {
      BOOST_TEST(contains(run.err, row[0]));
      BOOST_TEST(run.status == std::stoi(row[1]));
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
