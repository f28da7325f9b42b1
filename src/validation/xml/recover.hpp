// Reads XML that is cut off or not well formed.
#pragma once

#include "xml/content_model.hpp"
#include "xml/scan.hpp"

namespace denbun::xml {

/// Builds a tree of what is whole in XML that is cut off or not well formed, on both sides of each
/// fault. Reports `failure`, which is Xerces' word for the first fault, and then any others. The
/// root may be null.
Tree recover(const ScanRequest& request, const ContentModels& models, const Failure& failure,
             Findings& findings);

}  // namespace denbun::xml
