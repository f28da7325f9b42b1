#include "xml/xerces.hpp"

#include <mutex>

#include <xercesc/util/PlatformUtils.hpp>

namespace denbun::xml {

void start_xerces() {
  static std::once_flag started;
  std::call_once(started, [] { xercesc::XMLPlatformUtils::Initialize(); });
}

void append_utf8(std::string& out, std::u16string_view text) {
  const auto put = [&](unsigned byte) { out += static_cast<char>(byte); };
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
}

std::string to_utf8(const XMLCh* text) {
  std::string out;
  if (text != nullptr) append_utf8(out, text);
  return out;
}

}  // namespace denbun::xml
