#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(schema_diff_suite)

Run diff_after(const std::string& file, const std::string& from, const std::string& to) {
  const Scratch scratch;
  std::filesystem::copy(source("xsd"), scratch.path);
  write_file(scratch.path / file, edit(read_file(source("xsd/" + file)), from, to));
  return shell("denbun-schema-diff xsd " + scratch.path.string());
}

BOOST_AUTO_TEST_CASE(each_kind_of_change_is_seen_and_judged) {
  const std::string source_element = R"(<xs:element name="Source" type="xs:string" minOccurs="0"/>)";
  const std::string accuracy = R"(<xs:element name="Accuracy" type="seis:type.Accuracy" minOccurs="0"/>)";
  struct Change {
    std::string file, from, to, verb;
    bool breaks;
  };
  const std::vector<Change> changes = {
      {"jmx_seis.xsd", source_element, source_element + R"(<xs:element name="New" type="xs:int" minOccurs="0"/>)",
       "added", false},
      {"jmx_seis.xsd", source_element, source_element + R"(<xs:element name="New" type="xs:int"/>)", "added", true},
      {"jmx_seis.xsd", source_element, "", "removed", true},
      {"jmx_seis.xsd", source_element, edit(source_element, "xs:string", "xs:int"), "changed", true},
      {"jmx_seis.xsd", source_element, edit(source_element, "/>", " maxOccurs=\"2\"/>"), "changed", false},
      {"jmx_seis.xsd", source_element + "\n      " + accuracy, accuracy + source_element, "changed", true},
      {"jmx_seis.xsd", R"(<xs:enumeration value="海域"/>)", "", "removed", true},
      {"jmx_seis.xsd", R"(name="english" type="xs:string")", R"(name="english" type="xs:string" use="required")",
       "changed", true},
      {"jmx_ib.xsd", R"( nillable="true")", "", "changed", true},
      {"jmx_ib.xsd", R"("lax")", R"("strict")", "changed", true},
      {"jmx.xsd", "CC[A-Z]", "CC[A-Y]", "changed", true}};
  for (const Change& change : changes) {
    const Run run = diff_after(change.file, change.from, change.to);
    BOOST_TEST_CONTEXT(change.to << '\n' << run.out << run.err) {
      BOOST_CHECK(run.status == 1 && run.out.starts_with(change.verb));
      BOOST_TEST(contains(run.out, "[breaks old telegrams]") == change.breaks);
    }
  }
  BOOST_TEST(shell("denbun-schema-diff xsd xsd").status == 0);
}

BOOST_AUTO_TEST_SUITE_END()
