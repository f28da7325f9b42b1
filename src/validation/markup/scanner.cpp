// The scanner's steps for all that is not a start tag.

#include "markup/scanner.hpp"

#include <algorithm>
#include <vector>

namespace denbun::markup {
namespace {

constexpr std::string_view comment_opener = "<!--";
constexpr std::string_view cdata_opener = "<![CDATA[";

Token end_tag(std::string_view text) {
  std::string_view rest = text.substr(2);
  Token token = take_named(Kind::end_tag, rest);
  take_space(rest);
  finish(token, text, rest, !token.name.empty(), ">");
  return token;
}

/// A token whose content runs from `start` to the first `closer`.
Token section(Kind kind, std::string_view text, std::size_t start, std::string_view closer) {
  const std::size_t end = text.find(closer, start);
  if (end == text.npos) return {kind, Ending::open, text, {}, text.substr(start)};
  return {kind,
          Ending::closed,
          text.substr(0, end + closer.size()),
          {},
          text.substr(start, end - start)};
}

/// A comment cannot hold the opener of another, so that shows it to be cut off.
Token comment(std::string_view text) {
  const std::size_t start = comment_opener.size();
  for (std::size_t dashes = text.find("--", start); dashes != text.npos;
       dashes = text.find("--", dashes + 1)) {
    const std::string_view after = text.substr(dashes + 2);
    const std::string_view content = text.substr(start, dashes - start);
    if (after.starts_with('>'))
      return {Kind::comment, Ending::closed, text.substr(0, dashes + 3), {}, content};
    if (content.ends_with("<!") && !after.empty())
      return {Kind::comment, Ending::broken, text.substr(0, dashes - 2)};
  }
  return {Kind::comment, Ending::open, text, {}, text.substr(start)};
}

Token instruction(std::string_view text) {
  std::string_view rest = text.substr(2);
  Token token = take_named(Kind::instruction, rest);
  const char* const after_name = rest.data();
  const bool has_content = !token.name.empty() && !rest.empty() && text::is_space(rest[0]);
  if (has_content && token.name != "xml") {
    Token whole = section(Kind::instruction, text, text.size() - rest.size(), "?>");
    whole.name = token.name;
    return whole;
  }
  if (has_content) token.kind = Kind::declaration;
  bool is_sound = !token.name.empty();
  if (is_sound) is_sound = take_attributes(rest, [](const RawAttribute&) {});
  token.content = {after_name, rest.data()};
  finish(token, text, rest, is_sound, "?>");
  return token;
}

/// Only its keyword and the root's name, since no reader of ours goes on into a DOCTYPE.
Token doctype(std::string_view text) {
  if (comment_opener.starts_with(text) || cdata_opener.starts_with(text))
    return {Kind::doctype, Ending::open, text};
  std::string_view rest = text.substr(2);
  const std::string_view keyword = take_simple_name(rest);
  take_space(rest);
  Token token = take_named(Kind::doctype, rest);
  const bool is_doctype = text::equals_ignoring_case(keyword, "DOCTYPE");
  finish(token, text, rest, is_doctype && !rest.empty(), "");
  return token;
}

/// XML 1.0, 2.2 and 2.5 to 2.6, as far as ASCII goes.
bool is_well_formed_misc(const Token& token) {
  if (!token.is_closed() || text::has_control_character(token.bytes)) return false;
  if (token.kind == Kind::instruction) return !text::equals_ignoring_case(token.name, "xml");
  return token.kind == Kind::comment && !text::contains(token.content, "--") &&
         !token.content.ends_with('-');
}

}  // namespace

Kind kind_of(std::string_view text) {
  if (!text.starts_with('<')) return Kind::text;
  if (text.starts_with("</")) return Kind::end_tag;
  if (text.starts_with("<?")) return Kind::instruction;
  if (!text.starts_with("<!")) return Kind::start_tag;
  if (text.starts_with(comment_opener)) return Kind::comment;
  return text.starts_with(cdata_opener) ? Kind::cdata : Kind::doctype;
}

Token first_token(std::string_view text) {
  switch (kind_of(text)) {
    case Kind::start_tag: return start_tag(text, [](const RawAttribute&) {});
    case Kind::end_tag: return end_tag(text);
    case Kind::comment: return comment(text);
    case Kind::cdata: return section(Kind::cdata, text, cdata_opener.size(), "]]>");
    case Kind::instruction: return instruction(text);
    case Kind::doctype: return doctype(text);
    default: return {Kind::text, Ending::closed, text.substr(0, text.find('<'))};
  }
}

std::string_view skip_misc(std::string_view text) {
  take_space(text);
  while (kind_of(text) == Kind::comment || kind_of(text) == Kind::instruction) {
    const Token token = first_token(text);
    if (!is_well_formed_misc(token)) break;
    text.remove_prefix(token.bytes.size());
    take_space(text);
  }
  return text;
}

bool has_matching_tags(std::string_view xml) {
  std::vector<std::string_view> open;
  while (!xml.empty()) {
    const Token token = first_token(xml);
    xml.remove_prefix(token.bytes.size());
    if (token.kind == Kind::start_tag) open.push_back(token.name);
    if (token.kind != Kind::end_tag) continue;
    if (open.empty() || open.back() != token.name) return false;
    open.pop_back();
  }
  return true;
}

}  // namespace denbun::markup
