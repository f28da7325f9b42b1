// Starts Xerces, and converts its strings.
#include "xml/xerces.hpp"

#include <mutex>

#include <xercesc/util/PlatformUtils.hpp>

#include "support/unicode.hpp"

namespace denbun::xml {

void start_xerces() {
  static std::once_flag started;
  std::call_once(started, [] { xercesc::XMLPlatformUtils::Initialize(); });
}

std::string_view to_utf8(std::u16string_view text, std::string& room) {
  constexpr std::size_t most_bytes_a_unit = 3;
  if (room.size() < text.size() * most_bytes_a_unit) room.resize(text.size() * most_bytes_a_unit);
  char* out = room.data();
  for (std::size_t i = 0; i < text.size(); ++i) {
    char32_t code = text[i];
    if (text::is_high_surrogate(code) && i + 1 < text.size()) {
      ++i;
      code = text::join_surrogates(code, text[i]);
    }
    out = text::write_utf8(out, code);
  }
  return {room.data(), out};
}

std::string to_utf8(const XMLCh* text) {
  std::string room;
  if (text == nullptr) return "";
  return std::string(to_utf8(text, room));
}

std::vector<std::string> to_utf8(const xercesc::RefArrayVectorOf<XMLCh>* texts) {
  std::vector<std::string> strings;
  for (XMLSize_t i = 0; texts != nullptr && i < texts->size(); ++i)
    strings.push_back(to_utf8(texts->elementAt(i)));
  return strings;
}

}  // namespace denbun::xml
