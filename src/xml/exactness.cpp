#include "xml/exactness.hpp"

#include <string>

#include <xercesc/validators/datatype/UnionDatatypeValidator.hpp>
#include <xercesc/validators/schema/SchemaElementDecl.hpp>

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
  return time[seconds] == u'6' || (time.substr(seconds + 2).starts_with(u'.') && !has_digit_at(time, seconds + 3));
}

bool is_bad_duration(std::u16string_view duration) {
  for (std::size_t i = duration.find_first_of(u"YMDHS"); i != duration.npos;
       i = duration.find_first_of(u"YMDHS", i + 1)) {
    if (!has_digit_at(duration, i - 1)) return true;
  }
  return false;
}

/// Each member of a union treats white space in its own way. Xerces trims for all of them.
bool is_bad_padding(xercesc::UnionDatatypeValidator& type, std::u16string_view written) {
  constexpr std::u16string_view spaces = u" \t\r\n";
  const std::size_t start = std::min(written.find_first_not_of(spaces), written.size());
  const std::u16string_view trimmed = written.substr(start, written.find_last_not_of(spaces) + 1 - start);
  if (trimmed.size() == written.size()) return false;
  xercesc::RefVectorOf<Type>* members = type.getMemberTypeValidators();
  for (XMLSize_t i = 0; members != nullptr && i < members->size(); ++i) {
    Type& member = *members->elementAt(i);
    try {
      member.validate(std::u16string(member.getWSFacet() == Type::PRESERVE ? written : trimmed).c_str());
      return false;
    } catch (const xercesc::XMLException&) {
      continue;
    }
  }
  return true;
}

}  // namespace

Type* lax_type_of(const xercesc::XMLElementDecl& declaration) {
  const auto& element = static_cast<const xercesc::SchemaElementDecl&>(declaration);
  const xercesc::ComplexTypeInfo* complex = element.getComplexTypeInfo();
  Type* type = complex != nullptr ? complex->getDatatypeValidator() : element.getDatatypeValidator();
  if (type == nullptr) return nullptr;
  return type->getType() == Type::DateTime || type->getType() == Type::Duration || type->getType() == Type::Union
             ? type
             : nullptr;
}

bool is_wrongly_passed(Type& type, std::u16string_view written) {
  if (type.getType() == Type::DateTime) return is_bad_time(written);
  if (type.getType() == Type::Duration) return is_bad_duration(written);
  return is_bad_padding(static_cast<xercesc::UnionDatatypeValidator&>(type), written);
}

}  // namespace denbun::xml
