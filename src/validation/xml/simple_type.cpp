// Checks values that are written in JMA's everyday form.
#include "xml/simple_type.hpp"

#include <algorithm>

#include "markup/scanner.hpp"
#include "support/calendar.hpp"
#include "support/text.hpp"

namespace denbun::xml {
namespace {

/// Takes up to `most` leading digits, and says whether there were any.
bool take_digits(std::string_view& rest, std::size_t most) {
  std::size_t count = 0;
  while (count < rest.size() && count < most && text::is_digit(rest[count])) ++count;
  rest.remove_prefix(count);
  return count > 0;
}

using markup::take;

/// Takes a point and up to `most` digits, if there is a point. False if no digit follows it.
bool take_fraction(std::string_view& rest, std::size_t most) {
  if (!take(rest, '.')) return true;
  return take_digits(rest, most);
}

bool is_float(std::string_view rest) {
  if (rest == "NaN") return true;
  if (!take(rest, '-')) take(rest, '+');
  if (!take_digits(rest, 12)) return false;
  if (!take_fraction(rest, 12)) return false;
  return rest.empty();
}

bool is_integer(const SimpleType& type, std::string_view written) {
  const std::optional<int> number = text::to_int(written);
  if (!number || *number < type.min || *number > type.max) return false;
  const bool allows_sign = type.min < 0;
  return allows_sign || text::is_digit(written[0]);
}

bool is_date_time(std::string_view written) {
  const std::optional<CivilTime> civil = split_time(written);
  if (!civil || !to_instant(*civil)) return false;
  if (civil->hour > 23 || civil->second >= 60) return false;
  std::string_view rest = written.substr(std::string_view("2024-01-01T16:10:08").size());
  if (!take_fraction(rest, 6)) return false;
  const bool is_offset = rest.size() == 6 && !text::is_digit(rest[0]);
  return rest == "Z" || is_offset;
}

/// Takes fields such as `1H30M`, whose letters come in the order of `units`. False if there is
/// none.
bool take_duration_fields(std::string_view& rest, std::string_view units) {
  const std::size_t size = rest.size();
  for (const char unit : units) {
    std::string_view after = rest;
    if (!take_digits(after, 6)) continue;
    if (take(after, unit)) rest = after;
  }
  return rest.size() < size;
}

bool is_duration(std::string_view rest) {
  if (!take(rest, 'P')) return false;
  bool has_fields = take_duration_fields(rest, "YMD");
  if (take(rest, 'T')) has_fields = take_duration_fields(rest, "HMS");
  return has_fields && rest.empty();
}

bool is_web_address(std::string_view written) {
  const auto is_plain = [](char c) {
    return text::is_letter(c) || text::is_digit(c) || text::contains("-._/?=&", {&c, 1});
  };
  if (!written.starts_with("http://") && !written.starts_with("https://")) return false;
  const std::string_view address = written.substr(written.find("//") + 2);
  return !address.empty() && text::is_letter(address[0]) && std::ranges::all_of(address, is_plain);
}

bool is_list_of(const SimpleType& item, std::string_view written) {
  if (item.lexical == Lexical::text) return true;
  std::string_view rest = text::trim_ascii(written);
  while (!rest.empty()) {
    const std::string_view word = rest.substr(0, rest.find_first_of(" \t\r\n"));
    if (!is_plainly_valid(item, word)) return false;
    rest = text::trim_ascii(rest.substr(word.size()));
  }
  return true;
}

}  // namespace

bool is_plainly_valid(const SimpleType& type, std::string_view written) {
  switch (type.lexical) {
    case Lexical::text: return true;
    case Lexical::token: return std::ranges::none_of(written, text::is_space);
    case Lexical::word: return std::ranges::find(type.words, written) != type.words.end();
    case Lexical::uri: return is_web_address(text::trim_ascii(written));
    case Lexical::date_time: return is_date_time(text::trim_ascii(written));
    case Lexical::duration: return is_duration(text::trim_ascii(written));
    case Lexical::floating: return is_float(text::trim_ascii(written));
    case Lexical::integer: return is_integer(type, text::trim_ascii(written));
    case Lexical::choice:
      return std::ranges::any_of(type.members, [&](const SimpleType* member) {
        return is_plainly_valid(*member, written);
      });
    case Lexical::list: return is_list_of(*type.members[0], written);
    default: return false;
  }
}

}  // namespace denbun::xml
