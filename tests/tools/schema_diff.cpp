// Tests the tool that compares two sets of schemas.
#include "support/support.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(schema_diff_suite)

const std::string first = "<element name='First' type='string' minOccurs='0'/>";
const std::string second = "<element name='Second' type='t:Word' nillable='true'/>";
const std::string schema =
    "<schema xmlns='http://www.w3.org/2001/XMLSchema' xmlns:t='urn:t' targetNamespace='urn:t'>"
    "<element name='Report' type='t:Root'/><complexType name='Root'><sequence>" +
    first + second +
    "<any namespace='##other' processContents='lax'/></sequence><attribute name='code' "
    "type='t:Code'/></complexType>"
    "<simpleType name='Word'><restriction base='string'><enumeration value='a'/><enumeration "
    "value='b'/>"
    "</restriction></simpleType>"
    "<simpleType name='Code'><restriction base='string'><pattern "
    "value='[A-Z]'/></restriction></simpleType></schema>";

Run diff_after(const std::string& from, const std::string& to) {
  const Scratch before;
  const Scratch after;
  write_file(before.path / "jmx.xsd", schema);
  write_file(after.path / "jmx.xsd", edit(schema, from, to));
  return shell("denbun-schema-diff " + before.path.string() + ' ' + after.path.string());
}

BOOST_AUTO_TEST_CASE(each_kind_of_change_is_seen_and_judged) {
  struct Change {
    std::string from, to, verb;
    bool breaks;
  };
  const std::vector<Change> changes = {
      {first, first + "<element name='New' type='int' minOccurs='0'/>", "added", false},
      {first, first + "<element name='New' type='int'/>", "added", true},
      {first, "", "removed", true},
      {first, edit(first, "string", "int"), "changed", true},
      {first, edit(first, "/>", " maxOccurs='2'/>"), "changed", false},
      {first + second, second + first, "changed", true},
      {"<enumeration value='b'/>", "", "removed", true},
      {"name='code'", "name='code' use='required'", "changed", true},
      {" nillable='true'", "", "changed", true},
      {"'lax'", "'strict'", "changed", true},
      {"[A-Z]", "[A-Y]", "changed", true}};
  for (const Change& change : changes) {
    const Run run = diff_after(change.from, change.to);
    BOOST_TEST_CONTEXT(change.to << '\n' << run.out << run.err) {
      BOOST_TEST(run.status == 1);
      BOOST_TEST(run.out.starts_with(change.verb));
      BOOST_TEST(contains(run.out, "[breaks old telegrams]") == change.breaks);
    }
  }
  BOOST_TEST(diff_after(first, first).status == 0);
}

BOOST_AUTO_TEST_CASE(a_change_is_told_in_xml_schemas_words_with_its_effects) {
  struct Change {
    std::string from, to, words;
    bool breaks, changes_accessor;
  };
  const std::string pattern = "<pattern value='[A-Z]'/>";
  const std::vector<Change> changes = {
      {"nillable='true'", "nillable='true' minOccurs='0'",
       "-> {urn:t}Word, minOccurs=0 maxOccurs=1", false, true},
      {"minOccurs='0'", "minOccurs='0' maxOccurs='unbounded'", "maxOccurs=unbounded", false, true},
      {"'First'", "'Renamed'", "removed  {urn:t}Root/First", true, true},
      {"type='t:Code'", "type='string'", "-> xs:string, optional", false, true},
      {pattern, pattern + "<maxLength value='4'/>", "{urn:t}Code maxLength: 4", true, false},
      {pattern, "", "removed  {urn:t}Code pattern", false, false},
      {"<enumeration value='b'/>", "<enumeration value='b'/><enumeration value='c'/>",
       "enumeration 'c'", false, false},
      {"'lax'", "'skip'", R"(-> namespace="##other" processContents=skip)", false, false},
      {first,
       first + "<choice minOccurs='0'><element name='A' type='int'/><element name='B' "
               "type='int'/></choice>",
       "in xs:choice minOccurs=0", false, false},
      {first,
       first + "<choice><element name='A' type='int'/><element name='B' type='int'/></choice>",
       "in xs:choice minOccurs=1", true, false}};
  for (const Change& change : changes) {
    const Run run = diff_after(change.from, change.to);
    BOOST_TEST_CONTEXT(change.to << '\n' << run.out << run.err) {
      BOOST_TEST(contains(run.out, change.words));
      BOOST_TEST(contains(run.out, "[breaks old telegrams]") == change.breaks);
      BOOST_TEST(contains(run.out, "[changes a C++ accessor]") == change.changes_accessor);
    }
  }
}

BOOST_AUTO_TEST_CASE(a_wider_type_breaks_no_telegram) {
  const Scratch scratch;
  const Run run =
      shell("cp -R xsd " + scratch.path.string() + "/new && sed -i s/xs:int\\\"/xs:string\\\"/ " +
            scratch.path.string() + "/new/jmx_seis.xsd && denbun-schema-diff xsd " +
            scratch.path.string() + "/new");
  BOOST_TEST(contains(run.out, "-> xs:string"), run.out);
  BOOST_TEST(contains(run.out, " 0 breaking old telegrams"), run.out);
}

BOOST_AUTO_TEST_CASE(a_new_body_namespace_is_a_change) {
  const Scratch scratch;
  std::filesystem::copy(source("xsd"), scratch.path);
  write_file(scratch.path / "jmx_new.xsd",
             "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:new'><element "
             "name='Body' type='string'/></schema>");
  write_file(scratch.path / "jmx.xsd",
             edit(read_file(source("xsd/jmx.xsd")), "<xs:import",
                  "<xs:import namespace='urn:new' schemaLocation='jmx_new.xsd'/><xs:import"));
  const Run run = shell("denbun-schema-diff xsd " + scratch.path.string());
  BOOST_TEST(run.status == 1);
  BOOST_TEST(contains(run.out, "added    element {urn:new}Body"), run.out);
}

BOOST_AUTO_TEST_SUITE_END()
