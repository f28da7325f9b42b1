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

BOOST_AUTO_TEST_SUITE_END()
