// Tests the tables of codes and names.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(codes_suite)

BOOST_AUTO_TEST_CASE(every_built_in_row_is_found_by_its_code) {
  const CodeTables codes;
  BOOST_TEST(codes.tables().size() == 20U);
  for (const std::string& table : codes.tables()) {
    BOOST_REQUIRE(!codes.entries(table).empty());
    for (const CodeEntry& entry : codes.entries(table))
      BOOST_TEST(codes.find(table, entry.code).value().name == entry.name);
    for (const char* absent : {"", "0", "5", "code", "99999"})
      BOOST_CHECK(!codes.find(table, absent));
  }
}

BOOST_AUTO_TEST_CASE(codes_are_text_and_our_english_is_marked) {
  const CodeTables codes;
  BOOST_TEST(codes.find("epicenter", "011").value().name == "北海道地方");
  BOOST_TEST(!codes.find("epicenter", "11"));
  BOOST_CHECK(codes.find("tsunami_warning_kind", "52").value().english_is_official);
  BOOST_CHECK(!codes.find("fixed_comment", "0215").value().english_is_official);
  BOOST_CHECK(!codes.has_table("intensity_station"));
}

BOOST_AUTO_TEST_CASE(a_table_loads_in_any_order_and_names_code_telegrams) {
  CodeTables codes;
  BOOST_TEST(ids(codes.load(
                 "realtime_station",
                 "\xEF\xBB\xBF# "
                 "ours\r\nname\tkana\tcode\r\n乙\t\t22101AB\r\n\r\n\"甲\"\tこう\t22101AA\r\n")) ==
             "");
  BOOST_TEST(parse(fixture("code-61"), {.codes = &codes})
                 .telegram.value()
                 .as<Eew>()
                 ->stations.at(0)
                 .name == "甲");
}

BOOST_AUTO_TEST_CASE(a_newer_edition_replaces_a_table_and_inherits_what_it_lacks) {
  CodeTables codes;
  BOOST_TEST(ids(codes.load("region", "code\tname\n442\t静岡県中部\n443\t新しい名\n")) == "");
  BOOST_TEST(!codes.find("region", "440"));
  BOOST_TEST(codes.find("region", "442").value().parent == "9220");
  BOOST_TEST(!codes.find("region", "442").value().english.empty());
  BOOST_TEST(codes.find("region", "443").value().english.empty());
}

BOOST_AUTO_TEST_CASE(a_bad_table_is_refused_whole) {
  CodeTables codes;
  for (const auto& [tsv, id] :
       std::map<std::string, std::string>{{"", "codes.columns"},
                                          {"code;name\n1;a", "codes.columns"},
                                          {"code\tname\n\ta", "codes.row"},
                                          {"code\tname\n1\ta\tb", "codes.row"},
                                          {"code\tname\n1\t\xFF", "codes.encoding"}}) {
    BOOST_TEST(ids(codes.load("region", tsv)) == id);
    BOOST_CHECK(codes.find("region", "440"));
  }
  BOOST_TEST(ids(codes.load("mine", "code\tname\n1\ta\n1\tb\n")) == "codes.duplicate");
  BOOST_TEST(ids(codes.load_folder(source("no-such-folder"))) == "codes.unreadable");
}

BOOST_AUTO_TEST_CASE(a_table_is_read_as_excel_saves_it) {
  const std::string tabs =
      "Code\tName\t備考\r\n0000001\t\"架空,\"\"一\"\"\"\t\"two\nlines\"\r\n\t\t\r\n";
  const std::string commas = edit_all(tabs, "\t", ",");
  const std::map<std::string, std::string> files = {
      {"intensity_station.txt", encode(tabs, "CP932")},
      {"intensity_station.tsv", encode(tabs, "UTF-16")},
      {"intensity_station.csv", "\xEF\xBB\xBF" + commas}};
  for (const auto& [name, content] : files) {
    const Scratch scratch;
    write_file(scratch.path / name, content);
    write_file(scratch.path / "README.txt", "No table.");
    CodeTables codes;
    BOOST_TEST_CONTEXT(name) {
      BOOST_TEST(ids(codes.load_folder(scratch.path)) == "");
      BOOST_TEST(codes.find("intensity_station", "0000001").value().name == "架空,\"一\"");
    }
  }
}

BOOST_AUTO_TEST_CASE(a_misspelt_table_gets_a_warning_with_the_nearest_name) {
  const Scratch scratch;
  write_file(scratch.path / "intensity_stations.tsv", "code\tname\n1\ta\n");
  const std::vector<Diagnostic> diagnostics = CodeTables().load_folder(scratch.path);
  BOOST_TEST(ids(diagnostics) == "codes.unknown-table");
  BOOST_TEST(diagnostics.at(0).severity == Severity::warning);
  BOOST_TEST(diagnostics.at(0).message.ends_with("'intensity_station'"));
}

BOOST_AUTO_TEST_SUITE_END()
