#include "code_telegram/fields.hpp"

#include <algorithm>

#include "support/calendar.hpp"
#include "support/text.hpp"

namespace denbun::code {
namespace {

int two_digits(const Field& field, std::size_t offset) {
  return text::to_int(field.text.substr(offset, 2)).value_or(0);
}

}  // namespace

bool has_shape(std::string_view text, std::string_view shape) {
  return std::ranges::equal(text, shape, [](char c, char wanted) {
    switch (wanted) {
      case '#': return text::is_digit(c);
      case '?': return text::is_digit(c) || c == '/';
      case '@': return text::is_digit(c) || text::is_upper(c);
      case '*': return true;
      default: return c == wanted;
    }
  });
}

Fields::Fields(const input::Source& source, const CodeTables& codes, Findings& findings)
    : source_(source), codes_(codes), findings_(findings), next_(source.text.substr(0, 0)) {
  advance();
}

void Fields::advance() {
  const char* const last = source_.text.data() + source_.text.size();
  const char* const start = std::find_if_not(next_.data() + next_.size(), last, text::is_space_or_control);
  next_ = {start, std::find_if(start, last, text::is_space_or_control)};
  if (next_.starts_with("9999=")) next_ = next_.substr(0, 4);
}

std::string_view Fields::rest() const { return {next_.data(), source_.text.data() + source_.text.size()}; }

Field Fields::take(std::string_view name, std::string_view shape, std::string_view expected) {
  const Field field{next_, name};
  if (!has_shape(field.text, shape)) fail(field, expected);
  advance();
  return field;
}

Field Fields::take_or_unset(std::string_view name, std::string_view shape, std::string_view expected) {
  const std::string slashes(shape.size(), '/');
  return take(name, next_ == slashes ? slashes : shape, text::concat({expected, ", or ", slashes}));
}

bool Fields::accept(std::string_view marker) {
  if (next_ != marker) return false;
  advance();
  return true;
}

void Fields::fail(const Field& field, std::string_view expected, std::string_view id) {
  const std::string found = field.text.empty() ? "the telegram is cut off" : "found " + text::quoted(field.text);
  report(Severity::error, field.text.empty() ? "code.truncated" : id, field,
         text::concat({field.name, ": ", found, "; expected ", expected}));
  throw Malformed{};
}

void Fields::report(Severity severity, std::string_view id, const Field& field, std::string_view message) {
  const Position position =
      findings_.is_full(severity) ? Position{} : source_.start.after({source_.text.data(), field.text.data()});
  findings_.add(severity, id, position, field.name, message);
}

CodeName Fields::named(const Field& code, std::string_view table) {
  if (code.is_unset()) return {};
  std::optional<CodeEntry> entry = codes_.find(table, code.text);
  if (!entry && codes_.has_table(table)) {
    report(Severity::warning, "value.unknown", code,
           text::concat({"the ", table, " table has no code ", text::quoted(code.text), "; its name is left empty"}));
  }
  return {std::string(code.text), entry ? std::move(entry->name) : ""};
}

Time Fields::date_time(const Field& field) {
  const std::optional<Time> time =
      to_instant({2000 + two_digits(field, 0), two_digits(field, 2), two_digits(field, 4), two_digits(field, 6),
                  two_digits(field, 8), static_cast<double>(two_digits(field, 10)), jst_offset});
  if (!time) fail(field, "a real date and time as yymmddhhmmss");
  return *time;
}

Time Fields::time_of_day(const Field& field, Time near) {
  namespace chrono = std::chrono;
  const int hour = two_digits(field, 0);
  const int minute = two_digits(field, 2);
  const int second = two_digits(field, 4);
  if (hour > 23 || minute > 59 || second > 60) fail(field, "a time of day as hhmmss");
  const chrono::seconds since_utc_midnight =
      chrono::hours{hour} + chrono::minutes{minute} + chrono::seconds{second} - jst_offset;
  return chrono::round<chrono::days>(near - since_utc_midnight) + since_utc_midnight;
}

}  // namespace denbun::code
