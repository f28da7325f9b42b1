// Decompresses and decodes one telegram, and takes away what stands around it.
#include "input/source.hpp"

#include "input/encoding.hpp"
#include "input/gzip.hpp"
#include "input/identify.hpp"
#include "markup/declaration.hpp"
#include "markup/scanner.hpp"
#include "support/text.hpp"

namespace denbun::input {
namespace {

void replace_text(Source& source, std::string text) {
  source.storage = std::make_unique<std::string>(std::move(text));
  source.text = *source.storage;
}

/// Reports a fault that XML forbids but that leaves the meaning plain. False if reading must stop.
bool tolerate(std::string_view id, Position position, std::string_view message,
              const Options& options, Findings& findings) {
  findings.add(is_strict(options) ? Severity::error : Severity::warning, id, position, {}, message);
  return !is_strict(options);
}

bool unpack(Source& source, const Options& options, Findings& findings) {
  const std::size_t max_bytes = options.limits.max_bytes;
  bool is_sound = !options.failed_checksum;
  if (is_gzip(source.text) && source.text.size() <= max_bytes) {
    Gunzipped plain = gunzip(source.text, max_bytes);
    is_sound = is_sound && plain.is_sound;
    if (is_strict(options)) plain.bytes += plain.trailing;
    replace_text(source, std::move(plain.bytes));
  }
  if (!is_sound) findings.error("input.gzip", {}, "the gzip data is damaged or cut off");
  if (!is_sound && is_strict(options)) return false;
  if (source.text.size() <= max_bytes) return true;
  findings.error(
      "limit.bytes", {},
      "the telegram is larger than the limit of " + std::to_string(max_bytes) + " bytes");
  return false;
}

/// Unless strict, the readers are left to report the bytes that could not be converted, and to read
/// around them.
bool adopt(Source& source, Conversion conversion, std::string_view encoding, const Options& options,
           Findings& findings) {
  replace_text(source, std::move(conversion.utf8));
  if (conversion.is_whole || !is_strict(options)) return true;
  findings.error(
      "input.encoding", source.start.after(source.text.substr(0, source.text.find('\xFF'))),
      text::concat({"the bytes here are not ", encoding, "; the file is damaged or cut off"}));
  return false;
}

bool convert(Source& source, std::string_view encoding, const Options& options,
             Findings& findings) {
  if (std::optional<Conversion> conversion = to_utf8(source.text, encoding))
    return adopt(source, std::move(*conversion), encoding, options, findings);
  findings.error("input.encoding", source.start,
                 "the encoding " + text::quoted(encoding) + " is not known");
  return false;
}

void skip(Source& source, std::size_t size) {
  source.start = source.start.after(source.text.substr(0, size));
  source.text.remove_prefix(size);
}

/// The encoding that the XML declares; empty if it declares none. No value if reading must stop.
std::optional<std::string> take_declaration(Source& source, const Options& options,
                                            Findings& findings) {
  const std::optional<markup::Declaration> declaration = markup::read_declaration(source.text);
  // Xerces passes some broken declarations. Unless strict, it is left to read what it can.
  if (!declaration && is_strict(options) && markup::begins_with_broken_declaration(source.text)) {
    findings.error("xml.malformed", source.start, "not well-formed XML: the declaration is broken");
    return std::nullopt;
  }
  if (!declaration) return "";
  if (declaration->is_well_formed) return std::string(declaration->encoding);
  const std::string message =
      "not well-formed XML: the declaration " + text::quoted(declaration->bytes);
  if (!tolerate("xml.malformed", source.start, message, options, findings)) return std::nullopt;
  skip(source, declaration->bytes.size());
  return std::string(japanese_family(declaration->encoding));
}

bool allows_utf8(std::string_view declared) {
  return declared.empty() || text::equals_ignoring_case(declared, "UTF-8") ||
         text::equals_ignoring_case(declared, "UTF8");
}

bool tolerate_label(std::string_view actual, std::string_view declared, const Source& source,
                    const Options& options, Findings& findings) {
  const std::string message =
      text::concat({"the text is ", actual, ", but declares ", text::quoted(declared)});
  return tolerate("input.encoding", source.start, message, options, findings);
}

/// Text that was wide is UTF-8 by now. Editors that save as UTF-16 leave `UTF-8` in the
/// declaration, and parsers take that.
bool check_wide_label(std::string_view wide, std::string_view declared, const Source& source,
                      const Options& options, Findings& findings) {
  if (allows_utf8(declared) || names_wide_encoding(declared, wide)) return true;
  return tolerate_label(wide, declared, source, options, findings);
}

/// For text that should be UTF-8 and is not. A stray byte spoils only its own place, which the
/// reader reports, so the text is refused only if nothing in it reads as a telegram.
bool tolerate_stray_bytes(const Source& source, const Options& options, Findings& findings) {
  if (source.is_code) return true;
  if (!is_strict(options) && has_telegram_word(source.text)) return true;
  const std::size_t invalid = text::find_invalid_utf8(source.text).value_or(0);
  findings.error("input.encoding", source.start.after(source.text.substr(0, invalid)),
                 "the bytes here are not UTF-8, and the file is not Shift_JIS or EUC-JP either");
  return false;
}

/// Brings text that is not wide to UTF-8. What the bytes are counts for more than what they
/// declare.
bool decode(Source& source, std::string_view declared, const Options& options, Findings& findings) {
  const std::optional<bool> is_utf8 = begins_as_utf8(source.text);  // Empty if all is ASCII.
  const bool may_be_utf8 = is_utf8.value_or(true);
  // The declaration was read as ASCII, so a label such as UTF-16 cannot be true.
  const bool is_false_unicode =
      !allows_utf8(declared) && text::equals_ignoring_case(declared.substr(0, 3), "UTF");
  const bool expects_utf8 = allows_utf8(declared) || is_false_unicode;
  const bool is_unexpected_utf8 = is_utf8.value_or(false) && !expects_utf8;
  if (is_unexpected_utf8 || (is_false_unicode && may_be_utf8))
    return tolerate_label("UTF-8", declared, source, options, findings);
  if (expects_utf8 && may_be_utf8) return true;

  const std::string_view family = japanese_family(declared);
  std::optional<Guess> guess;
  if (expects_utf8 || !family.empty()) guess = guess_japanese(source.text);
  if (!guess && expects_utf8) return tolerate_stray_bytes(source, options, findings);
  if (!guess) return convert(source, declared, options, findings);

  if (!adopt(source, std::move(guess->conversion), guess->encoding, options, findings))
    return false;
  // Code telegrams declare nothing, and are Shift_JIS on the wire.
  if (source.is_code || guess->encoding == family) return true;
  return tolerate("input.encoding", source.start,
                  text::concat({"the text is ", guess->encoding, ", but does not declare it"}),
                  options, findings);
}

void refuse(Content content, Position position, Findings& findings) {
  const auto say = [&](std::string_view id, std::string_view message) {
    findings.error(id, position, message);
  };
  switch (content) {
    case Content::empty: return say("input.empty", "the input is empty");
    case Content::doctype: return say("input.doctype", "a DOCTYPE is refused; telegrams have none");
    case Content::atom_feed:
      return say("input.atom-feed",
                 "this is an Atom feed, not a telegram; each entry's link leads to one");
    case Content::html:
      return say("input.html", "this is an HTML page, not a telegram; perhaps a download failed");
    case Content::json:
      return say("input.json",
                 "this is JSON, not a telegram; denbun reads JMA's XML and code telegrams");
    case Content::archive:
      return say("input.archive", "this is a zip or tar archive, not one telegram");
    case Content::other_xml:
      return say("input.other-xml",
                 "this is XML, but not a telegram: its root is not JMA's Report");
    default:
      return say("input.unrecognised", "this is neither an XML telegram nor a code telegram");
  }
}

/// Skips what stands before the XML: a heading, and comments that precede the declaration.
bool skip_lead(Source& source, std::size_t first_markup, const Options& options,
               Findings& findings) {
  const std::string_view heading = source.text.substr(0, first_markup);
  if (!is_framing(heading)) {
    const std::string message =
        "there is text before the XML: " + text::quoted(text::trim(heading));
    if (!tolerate("input.leading-text", {}, message, options, findings)) return false;
  }
  const std::string_view past_comments = skip_comments(source.text.substr(first_markup));
  const bool is_declared = markup::read_declaration(past_comments).has_value();
  const std::string_view lead =
      is_declared ? source.text.substr(0, source.text.size() - past_comments.size()) : heading;
  // XML 1.0, 2.8: nothing may precede the declaration, and without one only white space may precede
  // the markup.
  const bool is_allowed =
      is_declared ? lead.empty()
                  : text::trim_ascii(lead).empty() && !text::has_control_character(lead);
  if (is_strict(options) && !is_allowed) {
    findings.error("xml.malformed", {},
                   "not well-formed XML: " + text::quoted(lead) + " stands before its start");
    return false;
  }
  skip(source, lead.size());
  return true;
}

void drop_trailing_framing(std::string_view& xml) {
  const std::size_t last_tag_end = xml.rfind('>');
  if (last_tag_end != xml.npos && is_framing(xml.substr(last_tag_end + 1)))
    xml = xml.substr(0, last_tag_end + 1);
}

}  // namespace

std::optional<Source> open(std::string_view bytes, const Options& options, Findings& findings) {
  Source source{bytes, {}, false, nullptr};
  if (!unpack(source, options, findings)) return std::nullopt;
  const std::optional<std::string_view> wide = wide_encoding(source.text);
  if (wide) {
    if (!convert(source, *wide, options, findings)) return std::nullopt;
  }
  if (source.text.starts_with(text::byte_order_mark))
    source.text.remove_prefix(text::byte_order_mark.size());

  const Identity identity = identify(source.text);
  source.is_code = identity.content == Content::code_telegram;
  if (source.is_code) {
    skip(source, identity.start);
  } else if (identity.content != Content::xml_telegram) {
    refuse(identity.content, source.start.after(source.text.substr(0, identity.start)), findings);
    return std::nullopt;
  } else if (!skip_lead(source, identity.start, options, findings)) {
    return std::nullopt;
  }

  const std::optional<std::string> declared = take_declaration(source, options, findings);
  if (!declared) return std::nullopt;
  bool is_readable = false;
  if (wide) {
    is_readable = check_wide_label(*wide, *declared, source, options, findings);
  } else {
    is_readable = decode(source, *declared, options, findings);
  }
  if (!is_readable) return std::nullopt;
  if (!source.is_code && !is_strict(options)) drop_trailing_framing(source.text);
  return source;
}

}  // namespace denbun::input
