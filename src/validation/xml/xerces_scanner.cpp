// Sets Xerces' scanner up, and makes up for what it overlooks.
#include "xml/xerces_scanner.hpp"

#include <algorithm>
#include <new>

#include <xercesc/framework/MemBufInputSource.hpp>
#include <xercesc/framework/XMLGrammarPoolImpl.hpp>
#include <xercesc/framework/XMLValidator.hpp>
#include <xercesc/util/OutOfMemoryException.hpp>

#include "markup/scanner.hpp"
#include "support/text.hpp"
#include "xml/tree_builder.hpp"
#include "xml/xerces.hpp"

namespace denbun::xml {
namespace {

/// The shared grammars with a private table of URIs. The shared table would need a lock for each
/// new URI, and would keep every one for good.
class PoolView final : public xercesc::XMLGrammarPoolImpl {
 public:
  explicit PoolView(xercesc::XMLGrammarPool& shared)
      : XMLGrammarPoolImpl(xercesc::XMLPlatformUtils::fgMemoryManager), shared_(shared) {
    const xercesc::XMLStringPool& uris = *shared.getURIStringPool();
    for (unsigned id = 1; id <= uris.getStringCount(); ++id) {
      XMLGrammarPoolImpl::getURIStringPool()->addOrFind(uris.getValueForId(id));
    }
  }

  xercesc::Grammar* retrieveGrammar(xercesc::XMLGrammarDescription* description) override {
    return shared_.retrieveGrammar(description);
  }

 private:
  xercesc::XMLGrammarPool& shared_;
};

/// Xerces takes quadratic time over one tag's attributes before it reports any, so large inputs are
/// counted first.
void enforce_attribute_limit(const ScanRequest& request) {
  constexpr std::size_t harmless_size = 32768;
  const std::string_view xml = request.utf8;
  if (xml.size() < harmless_size) return;
  // An attribute takes over four bytes and has no '<', so a tag that another follows this closely
  // is within the limit.
  const std::size_t stride = std::min(request.limits.max_attributes, xml.size()) * 4;
  std::size_t open = xml.find('<');
  while (open != xml.npos) {
    const std::size_t last_within_stride = xml.rfind('<', open + stride);
    if (last_within_stride != open) {
      open = last_within_stride;
      continue;
    }
    std::size_t count = 0;
    markup::start_tag(xml.substr(open), [&](const markup::RawAttribute&) { ++count; });
    if (count > request.limits.max_attributes) {
      throw Failure{"limit.attributes", request.start.after(xml.substr(0, open)),
                    limit_message(request.limits.max_attributes, "attributes on an element")};
    }
    open = xml.find('<', open + 1);
  }
}

/// Xerces does not count a line break that directly follows `<?xml`, but does after a space.
std::optional<std::string> with_countable_first_line(std::string_view xml) {
  constexpr std::string_view opener = "<?xml";
  if (!xml.starts_with("<?xml\n") && !xml.starts_with("<?xml\r")) return std::nullopt;
  return text::concat({opener, " ", xml.substr(opener.size())});
}

/// Xerces passes over a zero byte in some places, and over a broken character at the very end.
std::optional<Failure> find_overlooked_byte(const ScanRequest& request) {
  const std::string_view xml = request.utf8;
  const std::size_t tail = xml.rfind('>') + 1;
  const std::optional<std::size_t> invalid = text::find_invalid_utf8(xml.substr(tail));
  const std::size_t at = std::min(xml.find('\0'), invalid ? tail + *invalid : xml.npos);
  if (at == xml.npos) return std::nullopt;
  return Failure{"xml.malformed", request.start.after(xml.substr(0, at)),
                 "not well-formed XML: this byte is no character"};
}

/// Xerces calls a cut-off file many things, and places a bad byte only roughly.
void sharpen(Failure& failure, const ScanRequest& request) {
  const std::string_view xml = request.utf8;
  const Position end = request.start.after(xml);
  const std::optional<std::size_t> invalid = text::find_invalid_utf8(xml);
  // A character that is broken in the last three bytes was only cut off.
  const bool has_bad_byte = invalid && *invalid + 3 < xml.size();
  const bool fails_at_end = invalid || failure.position.line + 1 >= end.line;
  if (has_bad_byte) {
    failure = {"input.encoding", request.start.after(xml.substr(0, *invalid)),
               "the bytes here are not text in the file's encoding"};
  } else if (fails_at_end && !text::contains(xml, "Report>")) {
    failure = {"xml.truncated", end, "the telegram is cut off: it ends before </Report>"};
  }
}

}  // namespace

Scanner::Scanner(xercesc::XMLGrammarPool& shared_pool, SchemaTraits traits)
    : pool_(std::make_unique<PoolView>(shared_pool)),
      resolver_(pool_.get()),
      scanner_(std::make_unique<LaxScanner>(resolver_)),
      traits_(traits) {
  scanner_->setURIStringPool(resolver_.getStringPool());
  scanner_->setDoNamespaces(true);
  scanner_->setDoSchema(true);
  scanner_->setValidationScheme(xercesc::XMLScanner::Val_Always);
  scanner_->useCachedGrammarInParse(true);
  scanner_->setIdentityConstraintChecking(traits.has_keys);
  scanner_->setNormalizeData(false);
  scanner_->setLoadSchema(false);
  scanner_->setLoadExternalDTD(false);
  scanner_->setDisableDefaultEntityResolution(true);
}

Scan Scanner::scan(const ScanRequest& request) {
  Scan scan{Tree(request.utf8.size() / 2)};
  const bool looks_inside_extensions = request.is_strict && traits_.has_only_lax_wildcards;
  TreeBuilder builder(*scanner_, request, looks_inside_extensions, scan);
  scanner_->setDocHandler(&builder);
  scanner_->setErrorReporter(&builder);
  scanner_->getValidator()->setErrorReporter(&builder);

  const std::optional<std::string> padded = with_countable_first_line(request.utf8);
  const std::string_view xml = padded ? std::string_view(*padded) : request.utf8;
  xercesc::MemBufInputSource source(reinterpret_cast<const XMLByte*>(xml.data()), xml.size(), u"");
  source.setCopyBufToStream(false);
  // Whatever the declaration says: input/ has converted it.
  source.setEncoding(xercesc::XMLUni::fgUTF8EncodingString);
  try {
    enforce_attribute_limit(request);
    scanner_->scanDocument(source);
    if (!scan.failure && scan.tree.root == nullptr)
      scan.failure = {"xml.malformed", request.start, "there is no root element"};
    if (scan.failure) sharpen(*scan.failure, request);
    if (!scan.failure && request.is_strict) scan.failure = find_overlooked_byte(request);
  } catch (const Failure& failure) {
    scan.failure = failure;
  } catch (const xercesc::XMLException& e) {
    scan.failure = {"xml.malformed", request.start,
                    "not well-formed XML: " + to_utf8(e.getMessage())};
  } catch (const xercesc::OutOfMemoryException&) {
    throw std::bad_alloc();
  }
  bytes_scanned_ += request.utf8.size();
  // Xerces keeps the rules of XML 1.1 for the next document.
  const bool is_xml_1_1 = scanner_->getXMLVersion() != xercesc::XMLReader::XMLV1_0;
  const bool has_bad_value = !std::ranges::all_of(scan.violations, &Violation::is_structural);
  met_oddity_ = scan.failure || is_xml_1_1 || scan.has_undeclared || has_bad_value;
  return scan;
}

bool Scanner::is_worn() const {
  constexpr std::size_t lifetime_bytes = std::size_t{2} << 20U;
  return met_oddity_ || bytes_scanned_ > lifetime_bytes;
}

}  // namespace denbun::xml
