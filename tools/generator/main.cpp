// denbun-generator XSD_DIR OUT_DIR: writes the code that denbun generates itself from the schemas.
// scripts/generate-bindings builds and runs it.
#include <filesystem>
#include <fstream>
#include <iostream>
#include <stdexcept>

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

void generate(const std::filesystem::path& folder, const std::filesystem::path& out) {
  const xml::SchemaFolder schemas(folder);
  const auto pool = xml::compile_schemas(schemas.files());
  bool has_changed = false;
  const xml::LoadedModels description(*pool->getXSModel(has_changed));
  write_file(out / "tables.cpp", tables_source(description.models()));
}

}  // namespace
}  // namespace denbun::generator

int main(int argc, char** argv) {
  try {
    if (argc != 3) throw std::runtime_error("usage: denbun-generator XSD_DIR OUT_DIR");
    denbun::generator::generate(argv[1], argv[2]);
    return 0;
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
