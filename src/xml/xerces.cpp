#include "xml/xerces.hpp"

#include <mutex>

#include <xercesc/util/PlatformUtils.hpp>

namespace denbun::xml {

void start_xerces() {
  static std::once_flag started;
  std::call_once(started, [] { xercesc::XMLPlatformUtils::Initialize(); });
}

std::string_view to_utf8(std::u16string_view text, std::string& room) {
  constexpr std::size_t most_bytes_a_unit = 3;
  if (room.size() < text.size() * most_bytes_a_unit) room.resize(text.size() * most_bytes_a_unit);
  char* out = room.data();
  const auto put = [&](unsigned byte) { *out++ = static_cast<char>(byte); };
  for (std::size_t i = 0; i < text.size(); ++i) {
    unsigned code = text[i];
    if (code < 0x80) {
      put(code);
      continue;
    }
    if (code < 0x800) {
      put(0xC0U | code >> 6U);
    } else {
      if (code >= 0xD800 && code < 0xDC00 && i + 1 < text.size()) {
        code = 0x10000 + ((code & 0x3FFU) << 10U) + (text[++i] & 0x3FFU);
        put(0xF0U | code >> 18U);
        put(0x80U | (code >> 12U & 0x3FU));
      } else {
        put(0xE0U | code >> 12U);
      }
      put(0x80U | (code >> 6U & 0x3FU));
    }
    put(0x80U | (code & 0x3FU));
  }
  return {room.data(), out};
}

std::string to_utf8(const XMLCh* text) {
  std::string room;
  return text == nullptr ? "" : std::string(to_utf8(text, room));
}

}  // namespace denbun::xml
