// Binds a telegram, edits it as the bytes after it say, and writes it. That must give a valid
// telegram or an error.

#include <denbun/bindings.hpp>

#include <cstring>

#include "fuzz/fuzz.hpp"

namespace {

/// Removes, repeats, swaps or adds an item.
template <class Sequence>
void edit_list(Sequence& items, unsigned choice) {
  using Item = typename Sequence::value_type;
  if (items.empty() || choice % 4 == 0) return items.push_back(Item());
  const Item first = items.front();
  if (choice % 4 != 1) items.erase(items.begin());
  if (choice % 4 != 2) items.push_back(first);
}

void edit_seismic(jmx::seis::Body& body, unsigned choice, const std::string& text) {
  if (choice % 3 == 0) return edit_list(body.getEarthquake(), choice / 3);
  if (choice % 3 == 1 || body.getEarthquake().empty()) return body.setText(text);
  for (jmx::eb::Magnitude& magnitude : body.getEarthquake().front().getMagnitude()) {
    float number = 0;
    std::memcpy(&number, text.data(), std::min(text.size(), sizeof number));
    static_cast<float&>(magnitude) = number;
    magnitude.setDescription(text);
  }
}

void edit_volcanic(jmx::volc::Body& body, unsigned choice, const std::string& text) {
  if (choice % 3 == 0 || body.getVolcanoInfo().empty())
    return edit_list(body.getVolcanoInfo(), choice / 3);
  if (choice % 3 == 1) return edit_list(body.getVolcanoInfo().back().getItem(), choice / 3);
  body.getVolcanoInfo().front().setType(text);
}

void edit_document(denbun::bindings::Document& document, unsigned char choice,
                   const std::string& text) {
  jmx::ib::Head& head = document.report.getHead();
  const unsigned detail = choice / 8U;
  const auto field = static_cast<unsigned short>(detail);
  const auto zone = static_cast<short>(field - 16);
  switch (choice % 8) {
    case 0: return head.setTitle(text);
    case 1:
      return head.setTargetDateTime({2030, field, field, field, field, detail / 3.0, zone, 0});
    case 2: return edit_list(head.getHeadline().getInformation(), detail);
    case 3: document.source.resize(document.source.size() * detail / 31); return;
    default:
      if (auto* body = std::get_if<jmx::seis::Body>(&document.body))
        edit_seismic(*body, detail, text);
      if (auto* body = std::get_if<jmx::volc::Body>(&document.body))
        edit_volcanic(*body, detail, text);
  }
}

}  // namespace

const fuzz::Registration write_target("write", [](std::string_view input) {
  const std::size_t end = input.rfind("Report>");
  if (end == input.npos) return;
  const std::string_view xml = input.substr(0, end + std::strlen("Report>"));
  const std::string_view edits = input.substr(xml.size(), 24);
  std::optional<denbun::bindings::Document> document = denbun::bindings::bind(xml).document;
  if (!document) return;
  const bool is_valid = denbun::validate_as_issued(xml).verdict == denbun::Verdict::valid;
  if (is_valid) {
    const denbun::Result before = denbun::parse(xml);
    const denbun::Result after = denbun::parse(denbun::bindings::serialize(*document));
    fuzz::require(before.telegram.has_value() == after.telegram.has_value());
    fuzz::require(!before.telegram ||
                  before.telegram->header.digest == after.telegram->header.digest);
  }

  for (std::size_t i = 0; i < edits.size(); i += 6)
    edit_document(*document, static_cast<unsigned char>(edits[i]),
                  std::string(edits.substr(i + 1, 5)));
  const denbun::Conversion written = denbun::bindings::write(*document);
  fuzz::require(written.text.has_value() != has_error(written.diagnostics));
  if (written.text) fuzz::require(fuzz::is_well_formed_xml(*written.text));
});
