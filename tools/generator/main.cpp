// denbun-generator XSD_DIR OUT_DIR [OPTIONS KNOWN_NAMES]: writes the code that denbun generates
// itself from the schemas. With two arguments it writes only the tables. scripts/generate-bindings
// builds and runs it.
#include <filesystem>
#include <fstream>
#include <iostream>
#include <stdexcept>

#include "accessors.hpp"
#include "tables.hpp"
#include "xml/grammar_pool.hpp"
#include "xml/loaded_models.hpp"

namespace denbun::generator {
namespace {

void write_file(const std::filesystem::path& path, const std::string& code) {
  std::ofstream out(path, std::ios::binary);
  out << "// Generated from xsd/ by scripts/generate-bindings. Do not edit.\n" << code;
  out.close();
  if (!out) throw std::runtime_error("cannot write " + path.string());
}

/// The lines of a file that are `prefix`, a key, `separator` and a value.
std::map<std::string, std::string, std::less<>> read_pairs(const std::filesystem::path& path,
                                                           std::string_view prefix,
                                                           char separator) {
  std::ifstream in(path);
  if (!in) throw std::runtime_error("cannot read " + path.string());
  std::map<std::string, std::string, std::less<>> pairs;
  std::string line;
  std::getline(in, line);
  while (in) {
    const std::size_t split = line.rfind(separator);
    if (line.starts_with(prefix) && split != line.npos)
      pairs[line.substr(prefix.size(), split - prefix.size())] = line.substr(split + 1);
    std::getline(in, line);
  }
  return pairs;
}

std::string includes_of(const std::vector<embedded::File>& files) {
  std::string lines;
  for (const embedded::File& file : files) {
    const std::string stem = std::filesystem::path(file.name).stem();
    if (stem.starts_with("jmx")) lines += "#include <" + stem + ".hpp>\n";
  }
  return lines;
}

void generate(const std::vector<std::filesystem::path>& arguments) {
  const xml::SchemaFolder folder(arguments[0]);
  const std::filesystem::path& out = arguments[1];
  const auto pool = xml::compile_schemas(folder.files());
  bool has_changed = false;
  const xml::LoadedModels description(*pool->getXSModel(has_changed));
  write_file(out / "tables.cpp", tables_source(description.models()));
  if (arguments.size() == 2) return;

  const Places places = refuse_unsupported(folder.files());
  const NamespaceMap namespaces = read_pairs(arguments[2], "--namespace-map ", '=');
  const KnownNames known = read_pairs(arguments[3], "", '\t');
  const Classes classes = name_classes(description.models(), namespaces, places);
  for (const auto& [name, code] : accessor_sources(classes, known, includes_of(folder.files())))
    write_file(out / name, code);
}

}  // namespace
}  // namespace denbun::generator

int main(int argc, char** argv) {
  try {
    if (argc != 3 && argc != 5)
      throw std::runtime_error("usage: denbun-generator XSD_DIR OUT_DIR [OPTIONS KNOWN_NAMES]");
    denbun::generator::generate({argv + 1, argv + argc});
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
