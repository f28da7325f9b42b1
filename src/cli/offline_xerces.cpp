// Debian's Xerces fetches URLs through libcurl, which takes some thirty libraries to load. denbun never has Xerces
// fetch anything. Linked ahead of the static library, this accessor takes the place of that one, and refuses.

#include <xercesc/util/NetAccessors/Curl/CurlNetAccessor.hpp>

namespace XERCES_CPP_NAMESPACE {

const XMLCh CurlNetAccessor::fgMyName[] = u"offline";

CurlNetAccessor::CurlNetAccessor() = default;
CurlNetAccessor::~CurlNetAccessor() = default;

void CurlNetAccessor::initCurl() {}
void CurlNetAccessor::cleanupCurl() {}

BinInputStream* CurlNetAccessor::makeNew(const XMLURL&, const XMLNetHTTPInfo*) {
  throw MalformedURLException(__FILE__, __LINE__, XMLExcepts::URL_UnsupportedProto);
}

}  // namespace XERCES_CPP_NAMESPACE
