// Reads single values, and warns of those that are unknown.
#include "facade/context.hpp"

#include "model/iso6709.hpp"
#include "support/calendar.hpp"

namespace denbun::facade {
namespace {

template <class Scale>
Term<Scale> read_step(Context& context, const jmx::xs::String& written,
                      std::string_view also_allowed,
                      std::optional<Scale> (*parse)(std::string_view), std::string_view what) {
  const std::string_view word = text::trim(written);
  Term<Scale> step{parse(word), std::string(word)};
  const bool is_allowed = step.value || word == vocabulary::unknown || word == also_allowed;
  if (!is_allowed) context.warn_unknown(written, what, word);
  return step;
}

}  // namespace

void Context::warn(const Element& element, std::string_view id, std::string_view message) {
  // Past the limit a warning is only counted, so its place is not looked up.
  if (findings_.is_full(Severity::warning))
    return findings_.add(Severity::warning, id, {}, {}, message);
  xml::report(findings_, Severity::warning, id, node(element), message);
}

void Context::warn_unknown(const Element& element, std::string_view what, std::string_view value) {
  if (value.empty() && is_damaged()) return;
  warn(element, "value.unknown",
       text::concat({"unknown ", what, " ", text::quoted(value), "; kept as text"}));
}

void Context::warn_unread(const Element& element, std::string_view names) {
  for (const xml::Node& child : node(element).children()) {
    if (!text::is_among(child.name, names)) continue;
    xml::report(findings_, Severity::warning, "value.not-read", child,
                text::quoted(child.name) +
                    " is not expected here and is not in the model; the bindings have it");
  }
}

bool Context::check_unit(const Element& element, const std::string& unit,
                         std::string_view expected) {
  if (text::trim(unit) == expected) return true;
  if (unit.empty() && is_damaged()) return false;
  warn(element, "value.unit",
       "the unit is " + text::quoted(unit) + ", not " + text::quoted(expected) +
           "; the number is left out");
  return false;
}

void Context::warn_contradiction(const Element& kind, std::string_view code,
                                 std::string_view name) {
  warn(kind, "value.contradiction",
       "the code " + text::quoted(code) + " and the name " + text::quoted(name) +
           " disagree; the higher level is used");
}

void Context::check_area(const Element& area, const AreaTable& table, std::string_view code,
                         std::string_view name) {
  const std::string_view meant = table.code_of(code, name);
  if (meant == code || (code.empty() && is_damaged())) return;
  warn(area, "value.area-code",
       text::concat({"the code of ", text::quoted(name), " is ", meant, ", not ",
                     text::quoted(code), "; it is matched by its name"}));
}

std::string Context::shared_word(const jmx::xs::String& written, const Element& owner) {
  constexpr std::size_t longest = 512;
  const std::string_view word = text::trim(written);
  if (word.size() <= longest) return std::string(word);
  xml::report(findings_, Severity::error, "limit.name", node(owner),
              "a name or a code is longer than the limit of 512 bytes, and is left out");
  return {};
}

std::optional<int> Context::integer(const Element& owner, std::string_view name, int bound) {
  if (bound != 0 || !is_damaged()) return bound;
  const xml::Node& element = node(owner);
  const xml::Attribute* attribute = element.attribute(name);
  return text::to_int(
      text::trim(attribute != nullptr ? attribute->value : element.child(name)->text));
}

std::optional<Time> Context::time(const jmx::xs::DateTime& value,
                                  std::chrono::minutes zone_if_none) {
  if (value.month() == 0) return std::nullopt;  // Nil, or lost to damage.
  CivilTime civil{value.year(),    value.month(),   value.day(), value.hours(),
                  value.minutes(), value.seconds(), zone_if_none};
  if (value.zone_present()) {
    civil.zone =
        std::chrono::hours{value.zone_hours()} + std::chrono::minutes{value.zone_minutes()};
  } else {
    warn(value, "value.time-zone",
         zone_if_none.count() == 0 ? "the time has no zone; read as UTC"
                                   : "the time has no zone; read as Japan time");
  }
  const std::optional<Time> instant = to_instant(civil);
  if (!instant)
    xml::report(findings_, Severity::error, "value.time", node(value),
                "the time is outside the years 1 to 9999");
  return instant;
}

std::optional<Decimal> Context::decimal(const xml::Node& node) {
  const std::string_view digits = text::trim(node.text);
  const std::optional<double> value = text::to_double(digits);
  if (!value) return std::nullopt;
  return Decimal{*value, std::string(digits)};
}

Term<Intensity> Context::intensity(const jmx::xs::String& written, std::string_view also_allowed) {
  return read_step(*this, written, also_allowed, parse_intensity, "intensity");
}

Term<LongPeriodClass> Context::long_period(const jmx::xs::String& written,
                                           std::string_view also_allowed) {
  return read_step(*this, written, also_allowed, parse_long_period_class, "long-period class");
}

Coordinate Context::coordinate(const jmx::eb::Coordinate& written) {
  Coordinate read{std::nullopt, written.getDatum() ? Datum::tokyo : Datum::world, trimmed(written),
                  trimmed_or_empty(written.getDescription())};
  if (const std::optional<iso6709::WrittenPoint> point = iso6709::read_point(read.text)) {
    read.point = point->point();
  } else if (!read.text.empty()) {
    warn(written, "value.coordinate",
         text::quoted(read.text) + " is not an ISO 6709 point on the globe; kept as text");
  }
  return read;
}

}  // namespace denbun::facade
