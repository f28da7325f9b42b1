// denbun-speed REFERENCE_DIR [benchmark flags]: denbun beside libxml2, in one process. scripts/bench makes the ratios.

#include <benchmark/benchmark.h>
#include <libxml/xmlschemas.h>

#include <denbun/denbun.hpp>
#include <filesystem>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>

namespace {

namespace fs = std::filesystem;
using Inputs = std::vector<std::string>;

std::string read_file(const fs::path& path) {
  std::string bytes(fs::file_size(path), '\0');
  std::ifstream(path, std::ios::binary).read(bytes.data(), std::ssize(bytes));
  return bytes;
}

/// The same final report with NextAdvisory where the schema has it.
std::string in_schema_order(std::string xml) {
  const std::string closing = "</NextAdvisory>";
  const std::size_t start = xml.find("<NextAdvisory>");
  const std::string element = xml.substr(start, xml.find(closing) + closing.size() - start);
  xml.erase(start, element.size());
  return xml.insert(xml.find("<Comments>"), element);
}

std::map<std::string, Inputs> load_cases(const fs::path& jma) {
  const std::string final_report = read_file(jma / "live/20240101071418_VXSE45.xml");
  std::map<std::string, Inputs> cases = {{"small_eew", {read_file(jma / "live/20230513071032_VXSE45.xml")}},
                                         {"large_eew", {in_schema_order(final_report)}},
                                         {"out_of_order_eew", {final_report}},
                                         {"largest_vxse53", {read_file(jma / "samples/32-39_11_05_240613_VXSE53.xml")}},
                                         {"tsunami", {read_file(jma / "samples/32-39_11_08_250206_VTSE51.xml")}}};
  for (const auto& entry : fs::directory_iterator(jma / "samples"))
    cases["all_samples"].push_back(read_file(entry.path()));
  return cases;
}

void add(const std::string& name, const Inputs& inputs, const std::function<bool(const std::string&)>& run) {
  benchmark::RegisterBenchmark(name.c_str(), [&inputs, run](benchmark::State& state) {
    while (state.KeepRunning()) {
      for (const std::string& input : inputs) benchmark::DoNotOptimize(run(input));
    }
  })->Unit(benchmark::kMicrosecond);
}

}  // namespace

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  if (argc != 2) {
    std::cerr << "usage: denbun-speed REFERENCE_DIR\n";
    return 2;
  }
  const fs::path jma = fs::path(argv[1]) / "jma";
  xmlSchemaValidCtxt* validator =
      xmlSchemaNewValidCtxt(xmlSchemaParse(xmlSchemaNewParserCtxt((jma / "xsd/jmx.xsd").c_str())));
  xmlSchemaSetValidStructuredErrors(
      validator, [](void*, auto) {}, nullptr);
  const auto libxml2 = [validator](const std::string& xml) {
    xmlDoc* document = xmlReadMemory(xml.data(), static_cast<int>(xml.size()), "", nullptr, XML_PARSE_NONET);
    const bool is_valid = xmlSchemaValidateDoc(validator, document) == 0;
    xmlFreeDoc(document);
    return is_valid;
  };

  const std::map<std::string, Inputs> cases = load_cases(jma);
  for (const auto& [name, inputs] : cases) {
    add(name + "/libxml2", inputs, libxml2);
    add(name + "/validate", inputs, [](const std::string& xml) { return denbun::validate(xml).diagnostics.empty(); });
    add(name + "/parse", inputs, [](const std::string& xml) { return denbun::parse(xml).ok(); });
  }
  benchmark::RunSpecifiedBenchmarks();
}
