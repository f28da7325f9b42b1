#pragma once

#include <cstdint>
#include <cstdlib>
#include <iostream>
#include <string_view>

#include <denbun/denbun.hpp>
#include <nlohmann/json.hpp>

#include "support/text.hpp"

namespace fuzz {

inline void require(bool holds, int line = __builtin_LINE()) {
  if (holds) return;
  std::cerr << "the property on line " << line << " does not hold\n";
  std::abort();
}

inline std::string_view as_text(const std::uint8_t* data, std::size_t size) {
  return {reinterpret_cast<const char*>(data), size};
}

/// What must hold for any bytes at all.
inline void read_every_way(std::string_view bytes) {
  const denbun::Result result = denbun::check(bytes);
  require(result.telegram || has_error(result.diagnostics));
  for (const denbun::Diagnostic& diagnostic : result.diagnostics)
    require(denbun::text::printable(to_string(diagnostic)) == to_string(diagnostic));
  if (result.telegram) {
    const std::string json = to_json(*result.telegram, denbun::JsonStyle::pretty);
    require(nlohmann::json::accept(json));
    denbun::Tracker().add(*result.telegram, result.telegram->header.sent_time);
  }
  const denbun::Result strict = denbun::parse(bytes, {.strict = true});
  if (strict.ok() && strict.telegram.value().header.format == denbun::Format::xml)
    require(denbun::validate(bytes).verdict == denbun::Verdict::valid);

  denbun::Splitter splitter({.max_bytes = 1000});
  for (const std::string_view half : {bytes.substr(0, bytes.size() / 2), bytes.substr(bytes.size() / 2)}) {
    splitter.feed(half);
    while (splitter.next()) {
    }
  }
  splitter.finish();
  while (splitter.next()) {
  }
}

}  // namespace fuzz
