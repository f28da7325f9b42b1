// Tests that the fast validator takes what loaded schemas plainly allow, and leaves Xerces the
// rest.
#include "support/both_paths.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(loaded_schemas_suite)

/// Our schemas, with this at the end of a seismology body.
Schemas schemas_with(const std::string& declaration) {
  const Scratch scratch;
  std::filesystem::copy(source("xsd"), scratch.path);
  const std::string xsd = read_file(scratch.path / "jmx_seis.xsd");
  write_file(scratch.path / "jmx_seis.xsd",
             edit(xsd, "</xs:sequence>", declaration + "</xs:sequence>"));
  return Schemas(scratch.path);
}

std::string body_with(const std::string& content) {
  return edit(fixture("vxse45"), "</Body>", content + "</Body>");
}

std::string of_simple_type(const std::string& definition) {
  return "<xs:element name='N'><xs:simpleType>" + definition + "</xs:simpleType></xs:element>";
}

std::string of_complex_type(const std::string& definition) {
  return "<xs:element name='N'><xs:complexType>" + definition + "</xs:complexType></xs:element>";
}

struct Case {
  std::string declaration;
  std::string valid;
  std::string invalid;
};

void expect(const Case& one, bool is_fast) {
  const Schemas schemas = schemas_with(one.declaration);
  BOOST_TEST_CONTEXT(one.declaration) {
    BOOST_TEST(is_accepted(body_with(one.valid), {}, schemas) == is_fast);
    BOOST_TEST(schemas.validate(body_with(one.valid)).verdict == Verdict::valid);
    BOOST_TEST(schemas.validate(body_with(one.invalid)).verdict == Verdict::invalid);
    BOOST_TEST(disagreement_under(schemas, body_with(one.valid)) == "");
  }
}

BOOST_AUTO_TEST_CASE(plain_declarations_are_checked_by_the_tables) {
  const std::vector<Case> cases = {
      {"<xs:element name='N' type='xs:boolean'/>", "<N>true</N>", "<N>yes</N>"},
      {"<xs:element name='N' type='xs:unsignedShort'/>", "<N>65535</N>", "<N>65536</N>"},
      {of_simple_type("<xs:list itemType='xs:unsignedByte'/>"), "<N>1 255</N>", "<N>1 256</N>"},
      {of_simple_type(
           "<xs:restriction base='xs:string'><xs:pattern value='Q[A-Z]'/></xs:restriction>"),
       "<N>QZ</N>", "<N>Q1</N>"},
      {of_complex_type("<xs:attribute name='a' use='required' type='xs:int'/>"), "<N a='1'/>",
       "<N/>"}};
  for (const Case& one : cases) expect(one, true);
}

BOOST_AUTO_TEST_CASE(what_the_tables_cannot_state_is_left_to_xerces) {
  const std::string a = "<xs:element name='A' type='xs:string'/>";
  const std::string b = "<xs:element name='B' type='xs:string'/>";
  const std::vector<Case> cases = {
      {"<xs:choice>" + a + b + "</xs:choice>", "<A/>", "<A/><B/>"},
      {"<xs:sequence minOccurs='0'>" + a + b + "</xs:sequence>", "<A/><B/>", "<A/>"},
      {a + b + a, "<A/><B/><A/>", "<A/><A/><B/>"},
      {"<xs:element name='N' type='xs:string' fixed='f'/>", "<N>f</N>", "<N>g</N>"},
      {of_complex_type("<xs:attribute name='a' type='xs:string' fixed='f'/>"), "<N/>",
       "<N a='g'/>"},
      {of_complex_type("<xs:attribute name='a' type='xs:string' form='qualified'/>"), "<N/>",
       "<N a='g'/>"},
      {of_simple_type(
           "<xs:restriction base='xs:int'><xs:maxInclusive value='5'/></xs:restriction>"),
       "<N>5</N>", "<N>6</N>"},
      {of_simple_type(
           "<xs:restriction base='xs:string'><xs:pattern value='(a|Q[A-Z]|b)c'/></xs:restriction>"),
       "<N>QZc</N>", "<N>QZ</N>"},
      {of_simple_type("<xs:restriction><xs:simpleType><xs:list itemType='xs:int'/></xs:simpleType>"
                      "<xs:length value='2'/></xs:restriction>"),
       "<N>1 2</N>", "<N>1</N>"},
      {"<xs:element name='N'><xs:complexType><xs:sequence><xs:element name='A' type='xs:string' "
       "maxOccurs='2'/>"
       "</xs:sequence></xs:complexType><xs:unique name='u'><xs:selector xpath='seis:A'/><xs:field "
       "xpath='.'/>"
       "</xs:unique></xs:element>",
       "<N><A>1</A><A>2</A></N>", "<N><A>1</A><A>1</A></N>"}};
  for (const Case& one : cases) expect(one, false);
}

BOOST_AUTO_TEST_SUITE_END()
