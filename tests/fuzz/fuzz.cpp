// What the fuzz targets share.

#include "fuzz/fuzz.hpp"

#include <libxml/parser.h>

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <iterator>

#include <nlohmann/json.hpp>

namespace fuzz {

std::map<std::string, Target, std::less<>>& targets() {
  static std::map<std::string, Target, std::less<>> all;
  return all;
}

void require(bool holds, const char* file, int line) {
  if (holds) return;
  std::cerr << file << ':' << line << ": the property does not hold\n";
  std::abort();
}

bool is_json(std::string_view text) { return nlohmann::json::accept(text); }

bool is_well_formed_xml(std::string_view text) {
  xmlDoc* const document =
      xmlReadMemory(text.data(), static_cast<int>(text.size()), "", nullptr, XML_PARSE_NONET);
  xmlFreeDoc(document);
  return document != nullptr;
}

bool is_safe_to_print(std::string_view text) {
  const auto is_printable = [](std::string_view line) {
    return denbun::text::printable(line) == line;
  };
  return std::ranges::all_of(denbun::text::split(text, '\n'), is_printable);
}

std::vector<denbun::Piece> split(std::string_view stream, std::size_t step,
                                 denbun::Splitter splitter) {
  std::vector<denbun::Piece> pieces;
  const auto take_all = [&] {
    while (std::optional<denbun::Piece> piece = splitter.next())
      pieces.push_back(std::move(*piece));
  };
  for (std::size_t start = 0; start < stream.size(); start += step) {
    splitter.feed(stream.substr(start, step));
    take_all();
  }
  splitter.finish();
  take_all();
  return pieces;
}

void read_every_way(std::string_view bytes) {
  const denbun::Result result = denbun::check(bytes);
  require(result.telegram || has_error(result.diagnostics));
  for (const denbun::Diagnostic& diagnostic : result.diagnostics)
    require(denbun::text::printable(to_string(diagnostic)) == to_string(diagnostic));
  if (result.telegram) {
    require(is_json(to_json(*result.telegram, denbun::JsonStyle::pretty)));
    denbun::Tracker().add(*result.telegram, result.telegram->header.sent_time);
  }
  const denbun::Result strict = denbun::parse(bytes, {.strict = true});
  if (strict.ok() && strict.telegram.value().header.format == denbun::Format::xml)
    require(denbun::validate(bytes).verdict == denbun::Verdict::valid);
  require(!split(bytes, bytes.size() / 2 + 1, denbun::Splitter({.max_bytes = 1000})).empty());
}

denbun::Telegram fixture(const std::string& name) {
  std::ifstream file(SOURCE_DIR "/tests/fixtures/" + name + ".xml");
  return denbun::parse(std::string(std::istreambuf_iterator<char>(file), {})).telegram.value();
}

}  // namespace fuzz
