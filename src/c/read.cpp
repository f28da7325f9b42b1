#include <denbun/denbun.hpp>

#include "c/result.hpp"

namespace {

denbun::Options options_of(unsigned flags) {
  constexpr unsigned failed_checksum = DENBUN_FAILED_CHECKSUM;
  return {.strict = denbun::c::has_flag(flags & ~failed_checksum, DENBUN_STRICT),
          .failed_checksum = (flags & failed_checksum) != 0};
}

}  // namespace

const char* denbun_version() { return denbun::version().data(); }  // A literal, so it ends in NUL.

denbun_result* denbun_parse(const void* bytes, size_t size, unsigned flags) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    const Options options = options_of(flags);
    result.read = parse(c::bytes_of(bytes, size), options);
    if (options.strict && !result.read.ok()) result.read.telegram.reset();
  });
}

denbun_result* denbun_check(const void* bytes, size_t size, unsigned flags) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) { result.read = check(c::bytes_of(bytes, size), options_of(flags)); });
}

denbun_result* denbun_validate(const void* bytes, size_t size) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    Validation validation = validate(c::bytes_of(bytes, size));
    result.read.diagnostics = std::move(validation.diagnostics);
    result.json = validation.verdict == Verdict::valid     ? R"({"verdict":"valid"})"
                  : validation.verdict == Verdict::invalid ? R"({"verdict":"invalid"})"
                                                           : R"({"verdict":"not validated"})";
  });
}
