// denbun-speed REFERENCE_DIR [benchmark flags]: denbun beside libxml2, in one process. The counters
// are the ratios.

#include <benchmark/benchmark.h>
#include <libxml/xmlschemas.h>

#include <algorithm>
#include <chrono>
#include <denbun/denbun.hpp>
#include <filesystem>
#include <fstream>
#include <functional>
#include <iostream>
#include <map>
#include <pugixml.hpp>

namespace {

namespace fs = std::filesystem;
using Inputs = std::vector<std::string>;
using Read = std::function<bool(const std::string&)>;

struct Contender {
  std::string name;
  const Inputs* inputs = nullptr;
  Read read;
};

std::string read_file(const fs::path& path) {
  std::string bytes(fs::file_size(path), '\0');
  std::ifstream(path, std::ios::binary).read(bytes.data(), std::ssize(bytes));
  return bytes;
}

Inputs read_folder(const fs::path& folder) {
  Inputs inputs;
  for (const auto& entry : fs::directory_iterator(folder)) {
    if (entry.path().extension() == ".xml") inputs.push_back(read_file(entry.path()));
  }
  return inputs;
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
  std::map<std::string, Inputs> cases = {
      {"small_eew", {read_file(jma / "live/20230513071032_VXSE45.xml")}},
      {"large_eew", {in_schema_order(final_report)}},
      {"out_of_order_eew", {final_report}},
      {"largest_vxse53", {read_file(jma / "samples/32-39_11_05_240613_VXSE53.xml")}},
      {"tsunami", {read_file(jma / "samples/32-39_11_08_250206_VTSE51.xml")}}};
  cases["all_samples"] = read_folder(jma / "samples");
  return cases;
}

/// A turn is long enough to warm the caches, and too short for the machine to change pace between
/// turns.
double seconds_for_a_turn(const Inputs& inputs, const Read& read) {
  constexpr std::size_t turn_bytes = 400'000;
  const auto start = std::chrono::steady_clock::now();
  for (std::size_t bytes = 0; bytes < turn_bytes;) {
    for (const std::string& input : inputs) {
      benchmark::DoNotOptimize(read(input));
      bytes += input.size();
    }
  }
  return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

/// Each iteration times the baseline and then each contender. A contender's counter is the median
/// of its ratios.
void compare(const std::string& name, const Contender& baseline,
             const std::vector<Contender>& contenders) {
  benchmark::RegisterBenchmark(name.c_str(), [=](benchmark::State& state) {
    std::map<std::string, std::vector<double>> ratios;
    while (state.KeepRunning()) {
      const double base = seconds_for_a_turn(*baseline.inputs, baseline.read);
      for (const Contender& contender : contenders)
        ratios[contender.name].push_back(seconds_for_a_turn(*contender.inputs, contender.read) /
                                         base);
    }
    for (auto& [counter, values] : ratios) {
      std::ranges::sort(values);
      state.counters[counter] = values[values.size() / 2];
    }
  })->Unit(benchmark::kMillisecond);
}

/// Prints the seconds that a fresh process takes over its first telegram.
int time_first_parse(std::string_view path, const std::string& xml) {
  const auto start = std::chrono::steady_clock::now();
  const bool is_read = denbun::parse(xml, {.forces_xerces = path == "xerces"}).ok();
  std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count()
            << '\n';
  return is_read ? 0 : 1;
}

}  // namespace

/// Prints the seconds that a warm process takes over the files: Python's baseline.
static int time_parse(const std::vector<fs::path>& paths) {
  Inputs inputs;
  std::ranges::transform(paths, std::back_inserter(inputs), read_file);
  std::chrono::duration<double> taken{};
  for (int round = 0; round < 2; ++round) {
    const auto start = std::chrono::steady_clock::now();
    for (const std::string& xml : inputs) benchmark::DoNotOptimize(denbun::parse(xml).ok());
    taken = std::chrono::steady_clock::now() - start;
  }
  std::cout << taken.count() << '\n';
  return 0;
}

int main(int argc, char** argv) {
  if (argc == 4 && argv[1] == std::string_view("--first"))
    return time_first_parse(argv[2], read_file(argv[3]));
  if (argc > 2 && argv[1] == std::string_view("--parse"))
    return time_parse({argv + 2, argv + argc});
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
    xmlDoc* document =
        xmlReadMemory(xml.data(), static_cast<int>(xml.size()), "", nullptr, XML_PARSE_NONET);
    const bool is_valid = xmlSchemaValidateDoc(validator, document) == 0;
    xmlFreeDoc(document);
    return is_valid;
  };

  const auto validate = [](const std::string& xml) {
    return denbun::validate(xml).diagnostics.empty();
  };
  const auto parse = [](const std::string& xml) { return denbun::parse(xml).ok(); };

  const auto lossless = [](const std::string& xml) { return denbun::to_lossless_json(xml).ok(); };
  const auto pugixml = [](const std::string& xml) {
    return static_cast<bool>(pugi::xml_document().load_buffer(xml.data(), xml.size()));
  };
  const auto validate_on_xerces = [schemas = denbun::Schemas::on_xerces()](const std::string& xml) {
    return schemas.validate(xml).diagnostics.empty();
  };
  const auto parse_on_xerces = [](const std::string& xml) {
    return denbun::parse(xml, {.forces_xerces = true}).ok();
  };

  const std::map<std::string, Inputs> cases = load_cases(jma);
  for (const auto& [name, inputs] : cases) {
    compare(name, {"libxml2", &inputs, libxml2},
            {{"pugixml", &inputs, pugixml},
             {"validate", &inputs, validate},
             {"parse", &inputs, parse},
             {"lossless", &inputs, lossless}});
  }
  const denbun::Schemas loaded(jma / "xsd");
  const auto validate_loaded = [&](const std::string& xml) {
    return loaded.validate(xml).diagnostics.empty();
  };
  const auto lossless_loaded = [&](const std::string& xml) {
    return denbun::to_lossless_json(xml, loaded).ok();
  };
  const Inputs weather = read_folder(jma / "samples-weather");
  for (const auto& [name, inputs] :
       {std::pair("samples", &cases.at("all_samples")), std::pair("weather", &weather)}) {
    compare(std::string("loaded_validate/") + name, {"libxml2", inputs, libxml2},
            {{"ratio", inputs, validate_loaded}});
    compare(std::string("loaded_lossless/") + name, {"libxml2", inputs, libxml2},
            {{"ratio", inputs, lossless_loaded}});
  }
  const auto validate_as_issued = [](const std::string& xml) {
    return denbun::validate_as_issued(xml).diagnostics.empty();
  };

  // The worst case: the fast validator gives up at the very end.
  Inputs unusual = cases.at("all_samples");
  for (std::string& xml : unusual) xml.insert(xml.rfind("</"), "<?unusual?>");
  compare("cost_of_handing_over/validate", {"xerces", &unusual, validate_on_xerces},
          {{"ratio", &unusual, validate}});
  compare("cost_of_handing_over/parse", {"xerces", &unusual, parse_on_xerces},
          {{"ratio", &unusual, parse}});
  const Inputs* in_order = &cases.at("large_eew");
  const Inputs* out_of_order = &cases.at("out_of_order_eew");
  compare("as_issued/final_report", {"libxml2", out_of_order, libxml2},
          {{"ratio", out_of_order, validate_as_issued}});
  compare("cost_of_disorder/parse", {"in_order", in_order, parse},
          {{"ratio", out_of_order, parse}});
  benchmark::RunSpecifiedBenchmarks();
}
