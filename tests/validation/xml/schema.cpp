// Tests what a document that fails the schema gives, in strict and in ordinary reading.
#include "support/support.hpp"
#include "support/xml_tree.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(schema_suite)

std::string final_report() {
  return edit(fixture("vxse45"), "<Earthquake>",
              "<NextAdvisory>最終報です</NextAdvisory><Earthquake>");
}

BOOST_AUTO_TEST_CASE(every_fixture_is_valid) {
  for (const std::string& name : fixture_names())
    BOOST_CHECK(validate(fixture(name)).verdict == Verdict::valid);
}

BOOST_AUTO_TEST_CASE(a_final_report_is_invalid_and_still_read) {
  BOOST_CHECK(validate(final_report()).verdict == Verdict::invalid);
  const Result strict = parse(final_report(), {.strict = true});
  BOOST_TEST(!strict.telegram);
  BOOST_TEST(ids(strict.diagnostics) == "schema.order");
  BOOST_TEST(has_error(strict.diagnostics));
  const Eew eew = body<Eew>(final_report(), "schema.order");
  BOOST_TEST(eew.is_final);
  BOOST_TEST(eew.regions.size() == 4);
  BOOST_TEST(parse(final_report()).ok());
}

BOOST_AUTO_TEST_CASE(a_plum_only_warning_is_invalid_and_still_read) {
  const std::string condition = "<Condition>仮定震源要素</Condition>";
  const std::string xml = edit(edit(fixture("vxse43-assumed"), condition, ""), "<ArrivalTime>",
                               condition + "<ArrivalTime>");
  BOOST_TEST(ids(validate(xml).diagnostics) == "schema.order");
  BOOST_CHECK(body<Eew>(xml, "schema.order").source.value().method == SourceMethod::assumed);
}

/// Children of one name keep their order; it carries meaning.
void shuffle_children(xmlNode* parent, std::mt19937& random) {
  std::vector<xmlNode*> children = XmlTree::children(parent);
  std::multimap<std::string, xmlNode*> by_name;
  for (xmlNode* child : children) by_name.emplace(XmlTree::name(child), child);
  std::ranges::shuffle(children, random);
  for (const xmlNode* child : children) {
    xmlNode* next = by_name.extract(by_name.lower_bound(XmlTree::name(child))).mapped();
    xmlUnlinkNode(next);
    xmlAddChild(parent, next);
  }
}

BOOST_AUTO_TEST_CASE(any_shuffle_of_differently_named_siblings_reads_the_same) {
  std::mt19937 random(566);
  for (const std::string& name : fixture_names()) {
    const Json expected = json_of(fixture(name));
    for (int round = 0; round < 20; ++round) {
      const XmlTree tree(fixture(name));
      for (xmlNode* node : tree.elements()) shuffle_children(node, random);
      BOOST_TEST(json_of(tree.bytes()) == expected);
    }
  }
}

BOOST_AUTO_TEST_CASE(putting_in_order_excuses_nothing_else) {
  const std::vector<std::pair<std::string, std::string>> worse = {
      {with(final_report(), "jmx_eb:Magnitude", "abc"), "schema.order schema.value"},
      {edit(final_report(), "</Body>", "<NextAdvisory/></Body>"),
       "schema.order schema.order schema.too-many"},
      {without(final_report(), "ArrivalTime"), "schema.order schema.missing-element"},
      {edit(final_report(), "</Hypocenter>", "</Hypocenter><jmx_eb:Magnitude>1</jmx_eb:Magnitude>"),
       "schema.order schema.missing-attribute"}};
  for (const auto& [xml, expected] : worse) BOOST_CHECK(!telegram(xml, expected).damage.empty());
}

BOOST_AUTO_TEST_CASE(unknown_elements_and_attributes_are_skipped_by_default) {
  const std::string xml = fixture("vxse45");
  const std::vector<std::pair<std::string, std::string>> changed = {
      {edit(xml, "<Intensity>", "<Extra><Deep a='1'>x</Deep></Extra><Intensity>"),
       "schema.unknown-element"},
      {edit(xml, "<Name>駿河湾", "<Name><Ruby>す</Ruby>駿河湾"), "schema.unknown-element"},
      {edit(xml, "<Status>", "<x:Status xmlns:x='urn:x'>訓練</x:Status><Status>"),
       "schema.unknown-element"},
      {edit(xml, "<Intensity>", "<Intensity extra='1'>"), "schema.unknown-attribute"},
      {edit(xml, "<Intensity>", "<Intensity xml:lang='ja'>"), "schema.unknown-attribute"}};
  for (const auto& [mutant, id] : changed) {
    BOOST_TEST(Json::parse(to_json(telegram(mutant, id))) == json_of(xml));
    BOOST_TEST(ids(validate(mutant).diagnostics) == id);
    BOOST_CHECK(!parse(mutant, {.strict = true}).telegram);
  }
}

BOOST_AUTO_TEST_CASE(an_extension_is_valid_and_cannot_pass_for_its_namesake) {
  const std::string xml =
      edit(fixture("vfvo50"), "</Body>",
           "<Text xmlns='http://xml.kishou.go.jp/jmaxml1/addition1/'>x</Text></Body>");
  BOOST_CHECK(validate(xml).verdict == Verdict::valid);
  BOOST_CHECK(!telegram(xml, "schema.unknown-element").text);
  BOOST_CHECK(!parse(xml, {.strict = true}).telegram.value().text);
}

BOOST_AUTO_TEST_CASE(the_corners_where_xerces_is_wrong) {
  const std::string xml = edit(fixture("vfvo52"), "<Report ",
                               "<Report xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' ");
  const auto target = [&](const std::string& rest) {
    return edit(xml, element(xml, "TargetDateTime"),
                "<TargetDateTime xsi:nil=" + rest + "</TargetDateTime>");
  };
  for (const std::string& valid : {target("'1'>"), target("'0'>2030-05-01T12:00:00Z")}) {
    BOOST_TEST(validate(valid).verdict == Verdict::valid);
    BOOST_TEST(parse(valid).ok());
  }
  for (const std::string& invalid : {target("'true'> "), target("'1'>2030-05-01T12:00:00Z"),
                                     target("'2'>"), edit(xml, "<Serial", "<Serial xsi:nil='0'"),
                                     with(fixture("vxse45"), "jmx_eb:Magnitude", "-.")})
    BOOST_CHECK(validate(invalid).verdict == Verdict::invalid);
  BOOST_CHECK(
      telegram(edit(xml, "<Report ", "<Report xsi:schemaLocation='jmx.xsd' "), "schema.location")
          .has_body());

  // Only XML 1.1 allows the reference.
  const std::string old = edit(fixture("vzse40"), "点検", "&#1;");
  BOOST_CHECK(validate(edit(old, "\"1.0\"", "\"1.1\"")).verdict == Verdict::valid);
  BOOST_CHECK(validate(old.substr(old.find("<Report"))).verdict == Verdict::invalid);
}

BOOST_AUTO_TEST_CASE(every_error_has_its_line_column_and_path) {
  const std::string xml = "<Report xmlns='http://xml.kishou.go.jp/jmaxml1/'>\n" +
                          element(fixture("vxse52"), "Control") +
                          element(fixture("vxse52"), "Head") + R"(
<Body xmlns='http://xml.kishou.go.jp/jmaxml1/body/seismology1/'>
  <Earthquake>
    <ArrivalTime>noon</ArrivalTime>
  </Earthquake>
  <Text>あい</Text><Text/>
  <Comments>stray<VarComment><Text/><Code/></VarComment></Comments>
</Body></Report>)";
  const Strings expected = {"4:3 /Report/Body/Earthquake schema.missing-element",
                            "5:5 /Report/Body/Earthquake/ArrivalTime schema.value",
                            "7:18 /Report/Body/Text[2] schema.too-many",
                            "8:3 /Report/Body/Comments schema.content",
                            "8:18 /Report/Body/Comments/VarComment schema.missing-attribute"};
  for (const std::vector<Diagnostic>& diagnostics :
       {validate(xml).diagnostics, parse(xml).diagnostics}) {
    Strings found;
    for (const Diagnostic& d : diagnostics)
      found.push_back(std::to_string(d.line) + ':' + std::to_string(d.column) + ' ' + d.path + ' ' +
                      d.id);
    BOOST_TEST(found == expected, boost::test_tools::per_element());
  }
}

BOOST_AUTO_TEST_CASE(values_that_xerces_alone_would_pass_are_invalid_and_still_read) {
  const std::string xml = fixture("vfvo52");
  for (const std::string& lax :
       {with(xml, "Status", " 通常"), with(xml, "DateTime", "2030-05-01T03:04:60Z"),
        with(xml, "EventDateTime", "2030-05-01T03:04:00.Z"),
        edit(xml, "<EventID>", "<TargetDuration>PD</TargetDuration><EventID>"),
        with(xml, "jmx_eb:PlumeHeightAboveCrater", " ")}) {
    BOOST_TEST(ids(validate(lax).diagnostics) == "schema.value");
    BOOST_TEST(!parse(lax, {.strict = true}).telegram);
    BOOST_TEST(parse(lax).ok());
  }
  BOOST_CHECK(validate(with(xml, "jmx_eb:PlumeHeightAboveCrater", " 1 ")).verdict ==
              Verdict::valid);
}

BOOST_AUTO_TEST_CASE(a_body_with_no_schema_is_never_valid) {
  for (const std::string& xml : {edit(fixture("vxse45"), "seismology1", "seismologyl"),
                                 edit_all(fixture("vxse45"), "Body", "Bodies")}) {
    BOOST_CHECK(validate(xml).verdict == Verdict::not_validated);
    BOOST_TEST(body<Eew>(xml, "schema.not-validated telegram.wrong-body").warned().size() == 3U);
    const std::string weather = with(xml, "Title", "気象警報・注意報");
    BOOST_TEST(!telegram(weather, "schema.not-validated").has_body());
    BOOST_TEST(parse(weather).ok());
    BOOST_CHECK(!parse(xml, {.strict = true}).ok());
  }
  BOOST_CHECK(validate(fixture("code-37")).verdict == Verdict::not_validated);
}

BOOST_AUTO_TEST_CASE(a_document_cannot_name_its_own_schema_or_entities) {
  const Scratch scratch;
  write_file(scratch.path / "own.xsd",
             "<schema xmlns='http://www.w3.org/2001/XMLSchema' targetNamespace='urn:own'><element "
             "name='Body'/></schema>");
  const std::string xml = fixture("vzse40");
  const std::string hinted =
      edit(xml, element(xml, "Body"),
           "<Body xmlns='urn:own' xmlns:i='http://www.w3.org/2001/XMLSchema-instance' "
           "i:schemaLocation='urn:own " +
               (scratch.path / "own.xsd").string() + "'/>");
  BOOST_CHECK(validate(hinted).verdict == Verdict::not_validated);
  BOOST_TEST(ids(parse(edit(xml, "<Report ", "<!DOCTYPE Report [<!ENTITY a 'b'>]><Report "))
                     .diagnostics) == "input.doctype");
}

BOOST_AUTO_TEST_CASE(other_schemas_load_at_run_time) {
  const Scratch scratch;
  std::filesystem::copy(source("xsd"), scratch.path);
  std::string seis = read_file(source("xsd/jmx_seis.xsd"));
  seis.insert(seis.rfind('<', seis.find(R"(name="Naming")")),
              R"(<xs:element name="Extra" type="xs:int" minOccurs="0"/>)");
  write_file(scratch.path / "jmx_seis.xsd", seis);
  const std::string xml = edit(fixture("vxse45"), "<Earthquake>", "<Extra>1</Extra><Earthquake>");
  BOOST_CHECK(Schemas(scratch.path).validate(xml).verdict == Verdict::valid);
  BOOST_CHECK(validate(xml).verdict == Verdict::invalid);
  std::filesystem::remove(scratch.path / "jmx_eb.xsd");
  BOOST_CHECK_EXCEPTION(Schemas{scratch.path}, std::runtime_error, [](const auto& error) {
    return contains(error.what(), "jmx_eb.xsd is missing");
  });
}

BOOST_AUTO_TEST_SUITE_END()
