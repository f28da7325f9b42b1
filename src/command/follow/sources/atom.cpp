// Reads an Atom feed with Xerces.
#include "follow/sources/atom.hpp"

#include <algorithm>
#include <memory>
#include <utility>

#include <xercesc/framework/MemBufInputSource.hpp>
#include <xercesc/sax2/Attributes.hpp>
#include <xercesc/sax2/DefaultHandler.hpp>
#include <xercesc/sax2/SAX2XMLReader.hpp>
#include <xercesc/sax2/XMLReaderFactory.hpp>

#include "follow/net/exchange.hpp"
#include "support/text.hpp"
#include "xml/xerces.hpp"

namespace denbun::follow {
namespace {

/// JMA names a file like `20240101115315_0_VXSE53_270000.xml`. Empty for any other name.
std::string type_in(std::string_view url) {
  const std::vector<std::string_view> parts = text::split(url.substr(url.rfind('/') + 1), '_');
  const bool has_type = parts.size() == 4 && parts[2].size() == 6;
  return has_type ? std::string(parts[2]) : "";
}

class AtomHandler final : public xercesc::DefaultHandler {
 public:
  explicit AtomHandler(Time now) : now_(now) {}

  Listing listing;

  void startElement(const XMLCh*, const XMLCh* name, const XMLCh*,
                    const xercesc::Attributes& attributes) override {
    constexpr std::size_t deepest = 32;
    const std::string local = xml::to_utf8(name);
    const bool is_wrong_root = open_.empty() && local != "feed";
    if (is_wrong_root || open_.size() == deepest) throw Outage("the reply is not an Atom feed");
    open_.push_back((open_.empty() ? "" : open_.back() + '/') + local);
    text_.clear();
    const std::string relation = xml::to_utf8(attributes.getValue(u"rel"));
    const bool is_main_link = relation.empty() || relation == "alternate";  // RFC 4287, 4.2.7.2
    if (open_.back() == "feed/entry/link" && is_main_link)
      entry_.url = text::trim(xml::to_utf8(attributes.getValue(u"href")));
  }

  void characters(const XMLCh* characters, XMLSize_t length) override {
    text_.append(characters, length);
  }

  void endElement(const XMLCh*, const XMLCh*, const XMLCh*) override {
    const std::string path = std::move(open_.back());
    open_.pop_back();
    const std::string value(text::trim(xml::to_utf8(text_.c_str())));
    if (path == "feed/entry/id") entry_.id = value;
    if (path == "feed/entry/updated") time_ = parse_time(value);
    if (path == "feed/updated") listing.newest = std::max(listing.newest, parse_time(value));
    if (path != "feed/entry") return;
    if (entry_.id.empty()) entry_.id = entry_.url;
    if (time_) listing.oldest = std::min(listing.oldest.value_or(*time_), *time_);
    listing.newest = std::max(listing.newest, time_);
    entry_.time = time_.value_or(now_);
    time_.reset();
    entry_.type = type_in(entry_.url);
    listing.entries.push_back(std::exchange(entry_, {}));
  }

 private:
  Time now_;
  std::vector<std::string> open_;  // The path of each open element.
  std::u16string text_;
  Entry entry_;
  std::optional<Time> time_;
};

}  // namespace

Listing read_atom(std::string_view xml, Time now) {
  xml::start_xerces();
  AtomHandler handler(now);
  const std::unique_ptr<xercesc::SAX2XMLReader> reader(
      xercesc::XMLReaderFactory::createXMLReader());
  // This scanner knows no DTD, and so no entity that could name a file or a host.
  reader->setProperty(xercesc::XMLUni::fgXercesScannerName,
                      const_cast<XMLCh*>(xercesc::XMLUni::fgWFXMLScanner));
  reader->setFeature(xercesc::XMLUni::fgSAX2CoreNameSpaces, true);
  reader->setContentHandler(&handler);
  reader->setErrorHandler(&handler);
  try {
    reader->parse(
        xercesc::MemBufInputSource(reinterpret_cast<const XMLByte*>(xml.data()), xml.size(), u""));
  } catch (const xercesc::SAXParseException& fault) {
    throw Outage("the feed does not parse: line " + std::to_string(fault.getLineNumber()) + ": " +
                 xml::to_utf8(fault.getMessage()));
  } catch (const xercesc::XMLException& fault) {
    throw Outage("the feed does not parse: " + xml::to_utf8(fault.getMessage()));
  }
  // Without a time, an empty listing could not be told from one that was not understood.
  if (!handler.listing.newest) throw Outage("the feed does not say when it was updated");
  return std::move(handler.listing);
}

}  // namespace denbun::follow
