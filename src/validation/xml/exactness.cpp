// Refuses the values that Xerces passes although XML Schema forbids them.
#include "xml/exactness.hpp"

#include <string>

#include <xercesc/validators/datatype/UnionDatatypeValidator.hpp>
#include <xercesc/validators/schema/SchemaElementDecl.hpp>
#include <xercesc/validators/schema/SchemaSymbols.hpp>

namespace denbun::xml {
namespace {

using Type = xercesc::DatatypeValidator;

bool has_digit_at(std::u16string_view text, std::size_t index) {
  return index < text.size() && text[index] >= u'0' && text[index] <= u'9';
}

bool is_bad_time(std::u16string_view time) {
  constexpr std::size_t seconds_offset = 7;  // From the T.
  const std::size_t seconds = time.find(u'T') + seconds_offset;
  if (seconds + 1 >= time.size()) return false;
  const bool is_sixtieth_second = time[seconds] == u'6';
  const bool has_bare_point =
      time.substr(seconds + 2).starts_with(u'.') && !has_digit_at(time, seconds + 3);
  return is_sixtieth_second || has_bare_point;
}

bool is_bad_duration(std::u16string_view duration) {
  for (std::size_t i = duration.find_first_of(u"YMDHS"); i != duration.npos;
       i = duration.find_first_of(u"YMDHS", i + 1)) {
    if (!has_digit_at(duration, i - 1)) return true;
  }
  return false;
}

/// Such as `-.` and `.e1`.
bool is_digitless(std::u16string_view number) {
  const bool is_numeric = number.find_first_not_of(u"+-.eE0123456789 \t\r\n") == number.npos;
  const bool has_point = number.find(u'.') != number.npos;
  const std::u16string_view mantissa = number.substr(0, number.find_first_of(u"eE"));
  return is_numeric && has_point && mantissa.find_first_of(u"0123456789") == number.npos;
}

/// Each member of a union treats white space in its own way. Xerces trims for all of them.
bool is_bad_padding(xercesc::UnionDatatypeValidator& type, std::u16string_view written) {
  constexpr std::u16string_view spaces = u" \t\r\n";
  const std::size_t start = std::min(written.find_first_not_of(spaces), written.size());
  const std::u16string_view trimmed =
      written.substr(start, written.find_last_not_of(spaces) + 1 - start);
  if (trimmed.size() == written.size()) return false;
  xercesc::RefVectorOf<Type>* members = type.getMemberTypeValidators();
  for (XMLSize_t i = 0; members != nullptr && i < members->size(); ++i) {
    Type& member = *members->elementAt(i);
    try {
      member.validate(
          std::u16string(member.getWSFacet() == Type::PRESERVE ? written : trimmed).c_str());
      return false;
    } catch (const xercesc::XMLException&) {
      continue;
    }
  }
  return true;
}

}  // namespace

Type* lax_type_of(const xercesc::XMLElementDecl& declaration, bool is_strict) {
  const auto& element = static_cast<const xercesc::SchemaElementDecl&>(declaration);
  const xercesc::ComplexTypeInfo* complex = element.getComplexTypeInfo();
  Type* type =
      complex != nullptr ? complex->getDatatypeValidator() : element.getDatatypeValidator();
  if (type == nullptr) return nullptr;
  const Type::ValidatorType kind = type->getType();
  const bool is_time = kind == Type::DateTime || kind == Type::Duration;
  const bool is_lax = kind == Type::Float || kind == Type::Union || (is_strict && is_time);
  return is_lax ? type : nullptr;
}

bool is_wrongly_passed(Type& type, std::u16string_view written, bool is_strict, bool is_nil) {
  if (is_nil) return is_strict && !written.empty();
  if (type.getType() == Type::DateTime) return is_bad_time(written);
  if (type.getType() == Type::Duration) return is_bad_duration(written);
  if (is_digitless(written)) return true;
  if (!is_strict || type.getType() != Type::Union) return false;
  return is_bad_padding(static_cast<xercesc::UnionDatatypeValidator&>(type), written);
}

bool is_wrongly_passed(const xercesc::XMLElementDecl& owner, const xercesc::XMLAttr& attribute) {
  if (!is_digitless(attribute.getValue())) return false;
  const auto* use = static_cast<const xercesc::SchemaElementDecl&>(owner).getAttDef(
      attribute.getName(), static_cast<int>(attribute.getURIId()));
  return use != nullptr && use->getDatatypeValidator() != nullptr &&
         use->getDatatypeValidator()->getType() == Type::Float;
}

bool is_nillable(const xercesc::XMLElementDecl& declaration) {
  return (static_cast<const xercesc::SchemaElementDecl&>(declaration).getMiscFlags() &
          xercesc::SchemaSymbols::XSD_NILLABLE) != 0;
}

}  // namespace denbun::xml
