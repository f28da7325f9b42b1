#pragma once

#include <string>

#include <denbun/codes.hpp>
#include <denbun/telegram.hpp>

namespace denbun::cli::show {

struct Style {
  bool is_english = false;
  bool has_colour = false;
  const CodeTables* codes = nullptr;
};

/// A summary for a person: what, where and how strong, the worst first.
std::string render(const Telegram& telegram, const Style& style);

}  // namespace denbun::cli::show
