// Refuses the values that Xerces passes although XML Schema forbids them.
#include "xml/exactness.hpp"

#include <string>

#include <xercesc/validators/datatype/UnionDatatypeValidator.hpp>
#include <xercesc/validators/schema/SchemaElementDecl.hpp>
#include <xercesc/validators/schema/SchemaSymbols.hpp>

#include "xml/xerces.hpp"

namespace denbun::xml {
namespace {

using Type = xercesc::DatatypeValidator;

bool has_digit_at(std::u16string_view text, std::size_t index) {
  return index < text.size() && text[index] >= u'0' && text[index] <= u'9';
}

bool is_bad_time(std::u16string_view time) {
  constexpr std::size_t seconds_offset = 4;  // From the colon after the hour.
  const std::size_t colon = time.find(u':');
  if (colon == time.npos) return false;
  const std::size_t seconds = colon + seconds_offset;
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

bool is_simply_derived(const Type* type, const Type& ancestor) {
  if (ancestor.getType() == Type::AnySimpleType) return true;
  const Type* step = type;
  while (step != nullptr) {
    if (step == &ancestor) return true;
    // Xerces keeps a list's item type as its base.
    const Type* base = step->getBaseValidator();
    const bool is_item =
        step->getType() == Type::List && base != nullptr && base->getType() != Type::List;
    step = is_item ? nullptr : base;
  }
  if (ancestor.getType() != Type::Union) return false;
  const xercesc::RefVectorOf<Type>* members =
      static_cast<const xercesc::UnionDatatypeValidator&>(ancestor).getMemberTypeValidators();
  for (XMLSize_t i = 0; members != nullptr && i < members->size(); ++i) {
    if (is_simply_derived(type, *members->elementAt(i))) return true;
  }
  return false;
}

bool is_time(const Type& type) {
  return type.getType() == Type::DateTime || type.getType() == Type::Time;
}

}  // namespace

Type* if_lax(Type* type, bool is_strict) {
  if (type == nullptr) return nullptr;
  const Type::ValidatorType kind = type->getType();
  const bool is_number = kind == Type::Float || kind == Type::Double || kind == Type::Decimal;
  const bool is_of_time = is_time(*type) || kind == Type::Duration;
  const bool is_lax = is_number || kind == Type::Union || (is_strict && is_of_time);
  return is_lax ? type : nullptr;
}

bool is_wrongly_passed(Type& type, std::u16string_view written, bool is_strict, bool is_nil) {
  if (is_nil) return is_strict && !written.empty();
  if (is_time(type)) return is_bad_time(written);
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

std::optional<TypeName> type_named_by(const Node& node) {
  const Attribute* attribute = node.attribute(AttributeKind::type);
  if (attribute == nullptr) return std::nullopt;
  const std::string_view written = text::trim_ascii(attribute->value);
  return TypeName{uri_of(prefix_of(written), node).value_or(""), local_part_of(written)};
}

bool is_derived(const TypeName& named, const xercesc::SchemaValidator& validator,
                const xercesc::XMLElementDecl& declaration) {
  const auto& element = static_cast<const xercesc::SchemaElementDecl&>(declaration);
  if (element.getComplexTypeInfo() != nullptr) {
    // Xerces has taken the named type in place of the declared one only if it is complex.
    const xercesc::ComplexTypeInfo& taken = *validator.getCurrentTypeInfo();
    return to_utf8(taken.getTypeUri()) == named.uri &&
           to_utf8(taken.getTypeLocalName()) == named.local;
  }
  const Type* declared = element.getDatatypeValidator();
  return declared == nullptr ||
         is_simply_derived(validator.getCurrentDatatypeValidator(), *declared);
}

}  // namespace denbun::xml
