#include "input/source.hpp"

#include "input/encoding.hpp"
#include "input/gzip.hpp"
#include "input/identify.hpp"
#include "support/text.hpp"

namespace denbun::input {
namespace {

void replace_text(Source& source, std::string text) {
  source.storage = std::make_unique<std::string>(std::move(text));
  source.text = *source.storage;
}

/// A fault that XML forbids but that leaves the meaning plain.
bool tolerate(std::string_view id, Position position, std::string_view message, const Options& options,
              Findings& findings) {
  findings.add(options.strict ? Severity::error : Severity::warning, id, position, {}, message);
  return !options.strict;
}

bool unpack(Source& source, const Options& options, Findings& findings) {
  const std::size_t max_bytes = options.limits.max_bytes;
  if (is_gzip(source.text) && source.text.size() <= max_bytes) {
    Gunzipped plain = gunzip(source.text, max_bytes);
    if (!plain.is_sound) findings.error("input.gzip", {}, "the gzip data is damaged or cut off");
    if (!plain.is_sound && options.strict) return false;
    replace_text(source, std::move(plain.bytes));
  }
  if (source.text.size() <= max_bytes) return true;
  findings.error("limit.bytes", {}, "the telegram is larger than the limit of " + std::to_string(max_bytes) + " bytes");
  return false;
}

/// Unless strict, the readers are left to report the bytes that could not be converted, and to read around them.
bool adopt(Source& source, Conversion conversion, std::string_view encoding, const Options& options,
           Findings& findings) {
  replace_text(source, std::move(conversion.utf8));
  if (conversion.is_whole || !options.strict) return true;
  findings.error("input.encoding", source.start.after(source.text.substr(0, source.text.find('\xFF'))),
                 text::concat({"the bytes here are not ", encoding, "; the file is damaged or cut off"}));
  return false;
}

bool convert(Source& source, std::string_view encoding, const Options& options, Findings& findings) {
  if (std::optional<Conversion> conversion = to_utf8(source.text, encoding))
    return adopt(source, std::move(*conversion), encoding, options, findings);
  findings.error("input.encoding", source.start, "the encoding " + text::quoted(encoding) + " is not known");
  return false;
}

std::string_view declared_encoding(std::string_view xml) {
  if (!xml.starts_with("<?xml")) return {};
  const std::string_view declaration = xml.substr(0, xml.find("?>"));
  const std::size_t open = declaration.find_first_of("\"'", declaration.find("encoding"));
  if (open == declaration.npos) return {};
  return declaration.substr(open + 1, declaration.find(declaration[open], open + 1) - open - 1);
}

bool decode(Source& source, const Options& options, Findings& findings) {
  const std::string declared(declared_encoding(source.text));
  const bool expects_utf8 = declared.empty() || declared.starts_with("UTF") || declared.starts_with("utf");
  const std::optional<bool> is_utf8 = begins_as_utf8(source.text);
  if (is_utf8 == true && !expects_utf8) {
    return tolerate("input.encoding", source.start, "the text is UTF-8, but declares " + text::quoted(declared),
                    options, findings);
  }
  if (expects_utf8 && is_utf8 != false) return true;

  const std::string_view family = japanese_family(declared);
  std::optional<Guess> guess = expects_utf8 || !family.empty() ? guess_japanese(source.text) : std::nullopt;
  if (!guess && !expects_utf8) return convert(source, declared, options, findings);
  // A stray byte in a code telegram or in UTF-8 costs only its place, and the reader will say where that is.
  if (!guess && (source.is_code || (!options.strict && has_telegram_word(source.text)))) return true;
  if (!guess) {
    const std::size_t invalid = text::find_invalid_utf8(source.text).value_or(0);
    findings.error("input.encoding", source.start.after(source.text.substr(0, invalid)),
                   "the bytes here are not UTF-8, and the file is not Shift_JIS or EUC-JP either");
    return false;
  }
  if (!adopt(source, std::move(guess->conversion), guess->encoding, options, findings)) return false;
  if (source.is_code || guess->encoding == family)
    return true;  // Code telegrams declare nothing, and are Shift_JIS on the wire.
  return tolerate("input.encoding", source.start,
                  text::concat({"the text is ", guess->encoding, ", but does not declare it"}), options, findings);
}

void refuse(Content content, Position position, Findings& findings) {
  const auto say = [&](std::string_view id, std::string_view message) { findings.error(id, position, message); };
  switch (content) {
    case Content::empty: return say("input.empty", "the input is empty");
    case Content::doctype: return say("input.doctype", "a DOCTYPE is refused; telegrams have none");
    case Content::atom_feed:
      return say("input.atom-feed", "this is an Atom feed, not a telegram; each entry's link leads to one");
    case Content::html: return say("input.html", "this is an HTML page, not a telegram; perhaps a download failed");
    case Content::json:
      return say("input.json", "this is JSON, not a telegram; denbun reads JMA's XML and code telegrams");
    case Content::archive: return say("input.archive", "this is a zip or tar archive, not one telegram");
    case Content::other_xml:
      return say("input.other-xml", "this is XML, but not a telegram: its root is not JMA's Report");
    default: return say("input.unrecognised", "this is neither an XML telegram nor a code telegram");
  }
}

void drop_trailing_framing(std::string_view& xml) {
  const std::size_t last_tag_end = xml.rfind('>');
  if (last_tag_end != xml.npos && is_framing(xml.substr(last_tag_end + 1))) xml = xml.substr(0, last_tag_end + 1);
}

}  // namespace

std::optional<Source> open(std::string_view bytes, const Options& options, Findings& findings) {
  Source source{bytes, {}, false, nullptr};
  if (!unpack(source, options, findings)) return std::nullopt;
  const std::optional<std::string_view> wide = wide_encoding(source.text);
  if (wide && !convert(source, *wide, options, findings)) return std::nullopt;
  if (source.text.starts_with("\xEF\xBB\xBF")) source.text.remove_prefix(3);

  const Identity identity = identify(source.text);
  const std::string_view heading = source.text.substr(0, identity.start);
  source.start = Position{}.after(heading);
  source.is_code = identity.content == Content::code_telegram;
  if (!source.is_code && identity.content != Content::xml_telegram) {
    refuse(identity.content, source.start, findings);
    return std::nullopt;
  }
  if (!source.is_code && !is_framing(heading) &&
      !tolerate("input.leading-text", {}, "there is text before the XML: " + text::quoted(text::trim(heading)), options,
                findings)) {
    return std::nullopt;
  }
  source.text.remove_prefix(identity.start);
  if (!wide && !decode(source, options, findings)) return std::nullopt;
  if (!source.is_code) drop_trailing_framing(source.text);
  return source;
}

}  // namespace denbun::input
