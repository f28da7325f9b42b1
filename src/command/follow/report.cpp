// Parses the telegram in a report.

#include "follow/report.hpp"

#include "support/text.hpp"

namespace denbun::follow {

void Report::read(Options options) {
  options.failed_checksum = failed_checksum;
  try {
    result = parse(text, options);
  } catch (const std::exception& error) {
    result.diagnostics = {
        {Severity::error, "io.internal", 1, 1, "", text::printable(error.what())}};
  }
}

}  // namespace denbun::follow
