// Tells what a file is from how it begins.
#include "input/identify.hpp"

#include <algorithm>
#include <charconv>
#include <optional>

#include "markup/scanner.hpp"
#include "support/shape.hpp"
#include "support/text.hpp"

namespace denbun::input {
namespace {

/// Looks past the declaration and comments to the first tag. What is cut off before that counts as
/// a telegram, so that the XML reader says what is wrong with it.
Content identify_markup(std::string_view rest) {
  rest = skip_comments(rest);
  // The declaration, or something broken.
  while (markup::kind_of(rest) == markup::Kind::instruction) {
    const std::size_t end = rest.find('>');
    if (end == rest.npos) return Content::xml_telegram;
    rest = skip_comments(rest.substr(end + 1));
  }
  if (!rest.starts_with('<')) return Content::xml_telegram;
  const markup::Token first = markup::first_token(rest);
  const bool is_html = text::equals_ignoring_case(first.local_name().substr(0, 4), "html");
  if (first.kind == markup::Kind::doctype && first.is_closed())
    return is_html ? Content::html : Content::doctype;
  const bool is_cut_off = first.kind == markup::Kind::comment || !text::contains(rest, ">");
  if (is_cut_off || first.local_name() == "Report") return Content::xml_telegram;
  if (first.local_name() == "feed") return Content::atom_feed;
  if (is_html) return Content::html;
  const bool has_jma_namespace =
      text::contains(rest.substr(0, rest.find('>')), "xml.kishou.go.jp/jmaxml1/");
  return has_jma_namespace && first.local_name() != "schema" ? Content::xml_telegram
                                                             : Content::other_xml;
}

/// A code telegram begins `aa bb nn yymmddhhmmss C11`. This allows for faults, so that a damaged
/// one is reported as that and not as unknown text.
bool resembles_code_header(std::string_view head, std::size_t start) {
  const std::vector<std::string_view> fields = text::words(head.substr(start, 100));
  const auto field_is = [&](std::size_t index, std::string_view shape) {
    return index < fields.size() && text::has_shape(fields[index], shape);
  };
  if (field_is(1, "##") && field_is(3, "############")) return true;
  if (field_is(4, "C11")) return true;
  const bool is_first_word = skip_blank(head.substr(0, start)).empty();
  const bool is_short_or_has_serial = fields.size() <= 4 || text::contains(head, "NC");
  return is_first_word && field_is(1, "##") && field_is(2, "##") && is_short_or_has_serial;
}

/// The offset of the first word of two digits that begins something like a code telegram.
std::optional<std::size_t> find_code_like(std::string_view head) {
  for (std::size_t i = 0; i + 2 < head.size(); ++i) {
    const bool begins_word = i == 0 || text::is_space_or_control(head[i - 1]) ||
                             head[i - 1] == ')' ||
                             head.substr(0, i).ends_with(text::byte_order_mark);
    const bool has_two_digits = text::is_digits(head.substr(i, 2)) && text::is_space(head[i + 2]);
    if (begins_word && has_two_digits && resembles_code_header(head, i)) return i;
  }
  return std::nullopt;
}

/// Such as `VYSE60 RJTD 070504`.
bool is_wmo_heading(std::string_view line) {
  const std::vector<std::string_view> fields = text::words(line);
  if (fields.size() != 3 && fields.size() != 4) return false;
  return text::is_upper(line[0]) && fields[0].size() == 6 && fields[1].size() == 4 &&
         text::is_digits(fields[2].substr(0, 6));
}

/// The oldest tar has no magic word. Its header has, in octal, the sum of its own bytes.
bool has_tar_checksum(std::string_view head) {
  constexpr std::size_t header_size = 512;
  constexpr std::size_t field_start = 148;
  constexpr std::size_t field_size = 8;  // It counts as spaces.
  constexpr std::size_t last_of_name = 99;
  if (head.size() < header_size || head[0] == '\0' || head[last_of_name] != '\0') return false;
  const std::string_view field = text::trim_ascii(head.substr(field_start, field_size));
  std::size_t stated = 0;
  std::from_chars(field.data(), field.data() + field.size(), stated, 8);
  std::size_t sum = field_size * ' ';
  for (std::size_t i = 0; i < header_size; ++i) {
    const bool is_in_field = i >= field_start && i < field_start + field_size;
    if (!is_in_field) sum += static_cast<unsigned char>(head[i]);
  }
  return sum == stated;
}

}  // namespace

bool is_feed_or_schema(std::string_view head) {
  std::string_view rest = skip_comments(head);
  const markup::Token declaration = markup::first_token(rest);
  if (declaration.kind == markup::Kind::declaration)
    rest = skip_comments(rest.substr(declaration.bytes.size()));
  const std::string_view root = markup::first_token(rest).local_name();
  return root == "feed" || root == "rss" || root == "schema";
}

bool is_failed_download(std::string_view name, std::string_view head) {
  const std::string_view file = name.substr(name.find_last_of("/:") + 1);
  const bool is_named_xml =
      (file.ends_with(".xml") || file.ends_with(".xml.gz") || file.ends_with(".XML")) &&
      !file.starts_with("._");
  return is_named_xml && !is_feed_or_schema(head);
}

bool is_archive(std::string_view head) {
  constexpr std::size_t tar_magic_offset = 257;
  if (head.starts_with("PK\x03\x04") || head.starts_with("PK\x05\x06")) return true;
  if (has_tar_checksum(head)) return true;
  // The zero byte before tar's magic word tells it from a text that happens to have the word.
  return head.size() > tar_magic_offset && head[tar_magic_offset - 1] == '\0' &&
         head.substr(tar_magic_offset).starts_with("ustar");
}

std::string_view skip_blank(std::string_view text) {
  while (!text.empty() &&
         (text::is_space_or_control(text[0]) || text.starts_with(text::byte_order_mark))) {
    text.remove_prefix(text.starts_with(text::byte_order_mark) ? text::byte_order_mark.size() : 1);
  }
  return text;
}

std::string_view skip_comments(std::string_view text) {
  text = skip_blank(text);
  while (markup::kind_of(text) == markup::Kind::comment ||
         markup::kind_of(text) == markup::Kind::instruction) {
    const markup::Token token = markup::first_token(text);
    if (!token.is_closed() || token.kind == markup::Kind::declaration) break;
    text = skip_blank(text.substr(token.bytes.size()));
  }
  return text;
}

bool is_drill(std::string_view xml) {
  while (!xml.empty()) {
    const markup::Token token = markup::first_token(xml);
    xml.remove_prefix(token.bytes.size());
    if (token.kind != markup::Kind::start_tag) continue;
    if (token.local_name() == "Head") break;
    if (token.local_name() == "Status") return !skip_blank(xml).starts_with("通常");
  }
  return false;
}

bool is_framing(std::string_view text) {
  text = skip_blank(text);
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find_first_of("\r\n"));
    const bool is_browser_note = line.starts_with("This XML file") ||
                                 line.starts_with("この XML ファイル") ||
                                 line.starts_with("The document tree");
    const bool is_marker =
        line.starts_with("ZCZC") || line.starts_with("NNNN") || line == "(ETX)" || line == "(STX)";
    if (!is_browser_note && !is_marker && !is_wmo_heading(line.substr(0, 64))) return false;
    text = skip_blank(text.substr(line.size()));
  }
  return true;
}

Identity identify(std::string_view bytes) {
  constexpr std::size_t longest_heading = 1024;
  if (is_archive(bytes)) return {Content::archive};
  const std::string_view rest = skip_blank(bytes);
  const std::size_t blank = bytes.size() - rest.size();
  if (rest.empty()) return {Content::empty};
  if (rest[0] == '<') return {identify_markup(rest), blank};
  if (rest[0] == '{' || rest[0] == '[') return {Content::json, blank};

  const std::string_view head = rest.substr(0, longest_heading);
  const std::size_t tag = head.find('<');
  if (const std::optional<std::size_t> start = find_code_like(head.substr(0, tag))) {
    return {Content::code_telegram, blank + *start};
  }
  if (tag == head.npos) return {};
  const Content markup = identify_markup(rest.substr(tag));
  const bool is_sure =
      markup != Content::xml_telegram || text::contains(rest.substr(tag), "Report");
  if (markup == Content::other_xml || !is_sure) return {};
  return {markup, blank + tag};
}

}  // namespace denbun::input
