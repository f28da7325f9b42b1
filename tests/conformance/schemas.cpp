#include <libxml/xmlschemas.h>

#include "support/both_paths.hpp"
#include "support/errata.hpp"
#include "support/mutants.hpp"
#include "support/support.hpp"
#include "support/xml_tree.hpp"

using namespace denbun;
using namespace testing;

BOOST_AUTO_TEST_SUITE(schemas_suite)

/// The schemas to agree with. scripts/conformance names them; with none of JMA's at hand, libxml2
/// gets ours.
Path jmas_schemas() {
  const char* newer = std::getenv("DENBUN_REFERENCE_XSD_DIR");
  return newer != nullptr                                      ? Path(newer)
         : std::filesystem::is_directory(reference("jma/xsd")) ? reference("jma/xsd")
                                                               : source("xsd");
}

/// What `xmllint --schema` runs, on JMA's own schemas.
class Oracle {
 public:
  Oracle() {
    xmlSchemaParserCtxt* parser = xmlSchemaNewParserCtxt((jmas_schemas() / "jmx.xsd").c_str());
    schema_.reset(xmlSchemaParse(parser));
    xmlSchemaFreeParserCtxt(parser);
    BOOST_REQUIRE(schema_);
  }

  [[nodiscard]] bool accepts(const std::string& bytes) const {
    const XmlTree tree(bytes);
    const std::unique_ptr<xmlSchemaValidCtxt, void (*)(xmlSchemaValidCtxt*)> validator(
        xmlSchemaNewValidCtxt(schema_.get()), xmlSchemaFreeValidCtxt);
    xmlSchemaSetValidStructuredErrors(
        validator.get(), [](void*, auto) {}, nullptr);
    return tree.document() != nullptr &&
           xmlSchemaValidateDoc(validator.get(), tree.document()) == 0;
  }

 private:
  std::unique_ptr<xmlSchema, void (*)(xmlSchema*)> schema_{nullptr, xmlSchemaFree};
};

/// libxml2 2.9 refuses white space around an xs:int, which XML Schema (part 2, 4.3.6) says to
/// collapse.
std::string unpadded(const std::string& mutant) {
  return contains(mutant, " 7 ") ? edit_all(mutant, " 7 ", "7") : mutant;
}

BOOST_AUTO_TEST_CASE(our_schemas_declare_what_jmas_do) {
  const Run diff = shell("denbun-schema-diff xsd '" + jmas_schemas().string() + "'");
  BOOST_TEST_MESSAGE(diff.out);
  BOOST_TEST_CONTEXT(diff.out + diff.err) {
    BOOST_TEST(diff.status == 0);
    BOOST_TEST(contains(diff.out, " 0 changed"));
  }
}

BOOST_AUTO_TEST_CASE(the_verdict_is_libxml2s_on_every_telegram) {
  const Oracle oracle;
  for (const Path& path : material()) {
    const Verdict ours = validate(read_file(path)).verdict;
    // A body that we have no schema for is not judged.
    BOOST_CHECK_MESSAGE(ours == Verdict::not_validated ||
                            (ours == Verdict::valid) == oracle.accepts(read_file(path)),
                        path << ": libxml2's verdict differs");
  }
}

BOOST_AUTO_TEST_CASE(the_verdict_is_libxml2s_on_seeded_mutants) {
  const Oracle oracle;
  const std::vector<Path> paths = material();
  std::mt19937 random(2009);
  std::map<Verdict, int> counts;
  for (int round = 0; round < 3000; ++round) {
    const Path& path = paths[random() % paths.size()];
    const std::string mutant = mutate(read_file(path), random);
    const Validation ours = validate(mutant);
    ++counts[ours.verdict];
    BOOST_TEST_CONTEXT(path << ", round " << round << ": "
                            << (ours.diagnostics.empty() ? "" : to_string(ours.diagnostics[0]))) {
      // libxml2 passes a renamed body without having checked it, which is what "not validated"
      // says.
      BOOST_TEST((ours.verdict != Verdict::invalid) == oracle.accepts(unpadded(mutant)));
      if (ours.verdict == Verdict::not_validated) BOOST_CHECK(!contains(mutant, "<Body"));
      if (ours.verdict != Verdict::valid) {
        BOOST_CHECK(!parse(mutant, {.strict = true}).telegram);
        // Only strict reading tells a space from an empty number (xml/exactness.cpp).
        BOOST_CHECK(!check(mutant, {.strict = contains(mutant, "> </")}).diagnostics.empty());
      }
    }
  }
  BOOST_TEST_MESSAGE(counts[Verdict::valid] << " valid, " << counts[Verdict::invalid]
                                            << " invalid, " << counts[Verdict::not_validated]
                                            << " not validated");
  BOOST_TEST(counts[Verdict::valid] > 300);
  BOOST_TEST(counts[Verdict::invalid] > 300);
}

BOOST_AUTO_TEST_CASE(the_verdict_is_libxml2s_on_mutants_of_types_and_extensions) {
  const Oracle oracle;
  const Strings names = fixture_names();
  std::mt19937 random(2027);
  std::map<bool, int> counts;
  for (int round = 0; round < 3000; ++round) {
    const std::string mutant = mutate_types(fixture(pick_from(names, random)), random);
    const Validation ours = validate(mutant);
    const bool is_valid = ours.verdict == Verdict::valid;
    ++counts[is_valid];
    BOOST_TEST_CONTEXT(listed(ours.diagnostics) << mutant) {
      BOOST_TEST(is_valid == oracle.accepts(mutant));
    }
  }
  BOOST_TEST(counts[true] > 300);
  BOOST_TEST(counts[false] > 300);
}

bool is_seismic(const xmlNode* node, std::string_view name) {
  constexpr std::string_view seismology = "http://xml.kishou.go.jp/jmaxml1/body/seismology1/";
  return node != nullptr && XmlTree::name(node) == name && node->ns != nullptr &&
         reinterpret_cast<const char*>(node->ns->href) == seismology;
}

/// The two errata of docs/validation.md, undone without denbun's help.
std::string with_errata_put_right(const std::string& bytes) {
  const XmlTree tree(bytes);
  for (xmlNode* node : tree.elements()) {
    xmlNode* const next = xmlNextElementSibling(node);
    const bool is_early_condition = XmlTree::path(node) == "/Report/Body/Earthquake/Condition" &&
                                    is_seismic(node, "Condition") &&
                                    is_seismic(next, "ArrivalTime");
    const bool is_early_advisory = XmlTree::path(node) == "/Report/Body/NextAdvisory" &&
                                   is_seismic(node, "NextAdvisory") &&
                                   xmlPreviousElementSibling(node) == nullptr;
    if (is_early_condition) xmlAddNextSibling(next, node);
    if (!is_early_advisory) continue;
    xmlNode* last = xmlLastElementChild(node->parent);
    if (is_seismic(last, "Comments")) last = xmlPreviousElementSibling(last);
    if (last != node) xmlAddNextSibling(last, node);
  }
  return tree.bytes();
}

BOOST_AUTO_TEST_CASE(as_issued_is_libxml2s_verdict_once_the_errata_are_put_right) {
  const Oracle oracle;
  const std::string assumed = with_early_condition(fixture("vxse43-assumed"));
  Strings telegrams = {as_final_report(fixture("vxse45")), assumed, as_final_report(assumed),
                       fixture("vxse53"), fixture("vfvo50")};
  for (const Path& path : material()) {
    const bool has_erratum = contains(ids(validate(read_file(path)).diagnostics), "schema.order");
    if (has_erratum && file_size(path) < 12'000) telegrams.push_back(read_file(path));
  }
  std::mt19937 random(2024);
  std::map<bool, int> counts;
  for (int round = 0; round < 10'000; ++round) {
    const std::string original = pick_from(telegrams, random);
    const std::string mutant =
        round % 5 == 0 ? mutate_types(original, random) : mutate(original, random);
    const Validation ours = validate_as_issued(mutant);
    const bool is_valid = ours.verdict == Verdict::valid;
    ++counts[is_valid];
    // libxml2 passes any element in the place of the body.
    const bool has_body = contains(mutant, "<Body");
    BOOST_TEST_CONTEXT("round " << round << ": " << listed(ours.diagnostics) << mutant) {
      BOOST_TEST(is_valid == (has_body && oracle.accepts(unpadded(with_errata_put_right(mutant)))));
    }
  }
  BOOST_TEST_MESSAGE(counts[true] << " accepted, " << counts[false] << " refused");
  BOOST_TEST(counts[true] > 1000);
  BOOST_TEST(counts[false] > 1000);
}

BOOST_AUTO_TEST_SUITE_END()
