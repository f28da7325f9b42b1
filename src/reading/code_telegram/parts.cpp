// Cuts a code telegram into words, and joins those of its parts.
#include "code_telegram/parts.hpp"

#include <algorithm>

#include "input/starts.hpp"
#include "support/text.hpp"

namespace denbun::code {
namespace {

constexpr std::ptrdiff_t header_words = 5;

SplitText read_part(std::string_view text) {
  const std::size_t sign = text.find('=');
  const std::size_t next = input::find_code_start(text.substr(0, sign), 1);
  const std::string_view own = text.substr(0, std::min(sign, next));
  SplitText part;
  part.after = text.substr(sign < next ? sign + 1 : own.size());
  part.end = own.substr(own.size());
  part.is_cut = true;
  const char* end = own.begin();
  while (end != own.end()) {
    const char* const start = std::find_if_not(end, own.end(), text::is_space_or_control);
    end = std::find_if(start, own.end(), text::is_space_or_control);
    const std::string_view word(start, end);
    if (word == "9999") {
      part.end = word.substr(0, 0);
      part.prose = {end, own.end()};
      part.is_cut = sign >= next;
      break;
    }
    // A word that the cut has shortened could pass for another field.
    const bool is_whole_word = end != own.end() || sign < next;
    if (!word.empty() && is_whole_word) part.words.push_back(word);
  }
  return part;
}

/// No real multi-part telegram is known, so a later part may or may not repeat the source fields.
void append_part(SplitText& whole, const SplitText& part) {
  const auto is_event_id = [](std::string_view word) { return word.starts_with("ND"); };
  auto first = part.words.begin() + std::min(header_words, std::ssize(part.words));
  const auto id = std::find_if(first, part.words.end(), is_event_id);
  const bool repeats_source = id != part.words.end() && id - first < 2;
  if (repeats_source) {
    const auto known = std::ranges::find_if(whole.words, is_event_id);
    first = std::mismatch(id, part.words.end(), known, whole.words.end()).first;
  }
  whole.words.insert(whole.words.end(), first, part.words.end());
  if (!text::trim(part.prose).empty()) whole.prose = part.prose;
  whole.end = part.end;
  whole.after = part.after;
}

}  // namespace

SplitText split_into_words(std::string_view text) {
  SplitText whole = read_part(text);
  std::optional<input::PartLabel> last = input::part_label(text);
  if (!last) return whole;
  // The code goes on in the next part, so `9999` need not close one that has its `=`.
  const auto is_cut = [](const SplitText& part, const input::PartLabel& label) {
    return part.is_cut && (label.ends_code || *(part.after.data() - 1) != '=');
  };
  whole.is_cut = is_cut(whole, *last);
  while (last->left > 1) {
    const std::string_view rest =
        whole.after.substr(std::min(input::find_code_start(whole.after, 0), whole.after.size()));
    const std::optional<input::PartLabel> label = input::part_label(rest);
    const bool is_later_part = label && label->header == last->header && label->left < last->left;
    if (!is_later_part) break;
    const SplitText part = read_part(rest);
    whole.lacks_parts |= label->left != last->left - 1;
    whole.is_cut |= is_cut(part, *label);
    append_part(whole, part);
    last = label;
  }
  whole.lacks_parts |= last->left != 1 || !last->ends_code;
  return whole;
}

}  // namespace denbun::code
