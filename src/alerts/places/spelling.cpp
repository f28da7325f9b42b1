// Folds widths, kana and the variants of a few characters.

#include "places/spelling.hpp"

#include <algorithm>

#include "support/text.hpp"
#include "support/unicode.hpp"

namespace denbun::places {
namespace {

constexpr std::u32string_view variants =
    U"ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝヶヵ竈龍﨑檜惠條檮āīūēōĀĪŪĒŌâîûêôÔ";
constexpr std::u32string_view standards =
    U"ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモ"
    U"ヤユヨラリルレロワン"
    U"ケケ釜竜崎桧恵条梼aiueoaiueoaiueoo";
static_assert(variants.size() == standards.size());

constexpr std::u32string_view voiceless = U"カキクケコサシスセソタチツテトハヒフヘホ";
constexpr std::u32string_view ignored = U"　・･、，\u0304";

/// Half-width kana, and text from macOS, write ガ as カ and a mark. In Unicode ガ follows カ, and
/// パ follows バ.
char32_t steps_of_mark(char32_t code) {
  if (code == U'ﾞ' || code == U'\u3099') return 1;
  return code == U'ﾟ' || code == U'\u309A' ? 2 : 0;
}

void append_folded(std::u32string& out, char32_t code) {
  if (code < 0x80) {
    const auto ascii = static_cast<char>(code);
    if (text::is_letter(ascii) || text::is_digit(ascii))
      out += static_cast<char32_t>(text::to_lower(ascii));
    return;
  }
  if (steps_of_mark(code) > 0) {
    if (!out.empty() && voiceless.find(out.back()) != voiceless.npos)
      out.back() += steps_of_mark(code);
    return;
  }
  if (code >= U'ぁ' && code <= U'ゖ') code += U'ァ' - U'ぁ';  // Hiragana as katakana.
  if (const std::size_t at = variants.find(code); at != variants.npos) code = standards[at];
  if (ignored.find(code) == ignored.npos) out += code;
}

}  // namespace

std::string folded(std::string_view name) {
  const std::string narrow = text::narrowed(name);
  std::u32string codes;
  std::string_view rest = narrow;
  while (!rest.empty()) {
    const std::size_t size = std::max<std::size_t>(text::character_size(rest), 1);
    append_folded(codes, text::code_point_of(rest.substr(0, size)));
    rest.remove_prefix(size);
  }
  std::string out;
  for (const char32_t code : codes) text::append_utf8(out, code);
  return out;
}

std::string loosely_spelt(std::string_view folded_name) {
  std::string out;
  for (std::size_t i = 0; i < folded_name.size(); ++i) {
    const char letter = folded_name[i];
    const char before = out.empty() ? ' ' : out.back();
    const std::string_view next = folded_name.substr(i + 1, 1);
    const bool is_before_vowel = !next.empty() && text::contains("aiueo", next);
    const bool lengthens_o =
        before == 'o' && (letter == 'o' || letter == 'u' || (letter == 'h' && !is_before_vowel));
    const bool lengthens_u = before == 'u' && letter == 'u';
    const bool is_syllabic_n = letter == 'm' && !next.empty() && text::contains("bmp", next);
    if (!lengthens_o && !lengthens_u) out += is_syllabic_n ? 'n' : letter;
  }
  return out;
}

std::string_view without_ending(std::string_view name,
                                std::initializer_list<std::string_view> endings) {
  for (const std::string_view ending : endings) {
    if (name.ends_with(ending)) return name.substr(0, name.size() - ending.size());
  }
  return name;
}

}  // namespace denbun::places
