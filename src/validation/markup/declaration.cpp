// Reads the XML declaration.

#include "markup/declaration.hpp"

#include <algorithm>

#include "markup/scanner.hpp"

namespace denbun::markup {
namespace {

bool is_version(std::string_view value) {
  return value.starts_with("1.") && text::is_digits(value.substr(2));
}

bool is_encoding_name(std::string_view value) {
  const auto is_allowed = [](char c) {
    return text::is_letter(c) || text::is_digit(c) || text::contains("._-", {&c, 1});
  };
  return !value.empty() && text::is_letter(value[0]) && std::ranges::all_of(value, is_allowed);
}

}  // namespace

std::optional<Declaration> read_declaration(std::string_view text) {
  if (!text.starts_with("<?xml")) return std::nullopt;
  const Token token = first_token(text);
  if (token.kind != Kind::declaration || !token.is_closed()) return std::nullopt;

  Declaration declaration{token.bytes};
  std::string_view previous;
  bool is_sound = true;
  std::string_view rest = token.content;
  take_attributes(rest, [&](const RawAttribute& setting) {
    if (setting.name == "version") {
      declaration.version = setting.value;
      is_sound &= previous.empty() && is_version(setting.value);
    } else if (setting.name == "encoding") {
      declaration.encoding = setting.value;
      is_sound &= previous == "version" && is_encoding_name(setting.value);
    } else if (setting.name == "standalone") {
      declaration.standalone = setting.value;
      const bool is_in_place = previous == "version" || previous == "encoding";
      is_sound &= is_in_place && (setting.value == "yes" || setting.value == "no");
    } else {
      is_sound = false;
    }
    previous = setting.name;
  });
  declaration.is_well_formed = is_sound && !declaration.version.empty();
  return declaration;
}

bool begins_with_broken_declaration(std::string_view text) {
  if (!text.starts_with("<?xml")) return false;
  const Token token = first_token(text);
  return token.name == "xml" && token.ending == Ending::broken;
}

}  // namespace denbun::markup
