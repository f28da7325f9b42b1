#include "xml/simple_type.hpp"

#include <algorithm>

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

bool take(std::string_view& rest, char wanted) {
  if (!rest.starts_with(wanted)) return false;
  rest.remove_prefix(1);
  return true;
}

bool is_float(std::string_view rest) {
  if (rest == "NaN") return true;
  if (!take(rest, '-')) take(rest, '+');
  return take_digits(rest, 12) && (!take(rest, '.') || take_digits(rest, 12)) && rest.empty();
}

bool is_integer(const SimpleType& type, std::string_view written) {
  const std::optional<int> number = text::to_int(written);
  return number && *number >= type.min && *number <= type.max &&
         (type.min < 0 || text::is_digit(written[0]));
}

bool is_date_time(std::string_view written) {
  const std::optional<CivilTime> civil = split_time(written);
  if (!civil || civil->hour > 23 || civil->second >= 60 || !to_instant(*civil)) return false;
  std::string_view rest = written.substr(19);
  if (take(rest, '.') && !take_digits(rest, 6)) return false;
  return rest == "Z" || (rest.size() == 6 && !text::is_digit(rest[0]) && rest[4] < '6');
}

bool is_duration(std::string_view rest) {
  const auto take_fields = [&](std::string_view units) {
    const std::size_t size = rest.size();
    for (const char unit : units) {
      if (std::string_view after = rest; take_digits(after, 6) && take(after, unit)) rest = after;
    }
    return rest.size() < size;
  };
  if (!take(rest, 'P')) return false;
  const bool has_date = take_fields("YMD");
  return (take(rest, 'T') ? take_fields("HMS") : has_date) && rest.empty();
}

bool is_web_address(std::string_view written) {
  const auto is_plain = [](char c) {
    return text::is_letter(c) || text::is_digit(c) || text::contains("-._/?=&", {&c, 1});
  };
  const std::size_t host = written.starts_with("https://") ? 8 : 7;
  return (host == 8 || written.starts_with("http://")) && written.size() > host &&
         text::is_letter(written[host]) && std::ranges::all_of(written.substr(host), is_plain);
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
    default: return false;
  }
}

}  // namespace denbun::xml
