// Words the schema violations of a document.
#pragma once

#include <string>
#include <vector>

#include "xml/content_model.hpp"
#include "xml/scan.hpp"

namespace denbun::xml {

/// Xerces' violations in document order, with each "content does not match" replaced by the
/// children at fault. Those inside a body with no schema are left out.
std::vector<Violation> explain(const Scan& scan, const ContentModels& models);

bool is_unknown(const Attribute& attribute, const ContentModel& model);
std::string unknown_message(const Attribute& attribute, const Node& owner);
std::string unknown_message(const Node& child);
std::string order_message(const Node& child, const Node& before_it);

}  // namespace denbun::xml
