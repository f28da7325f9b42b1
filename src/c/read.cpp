// The C API's functions that read, validate and convert one telegram.
#include <denbun/denbun.hpp>

#include "result.hpp"
#include "support/text.hpp"
#include "support/verdict_word.hpp"

namespace {

denbun::Options options_of(unsigned flags) {
  constexpr unsigned failed_checksum = DENBUN_FAILED_CHECKSUM;
  return {.strict = denbun::c::has_flag(flags & ~failed_checksum, DENBUN_STRICT | DENBUN_AS_ISSUED),
          .failed_checksum = (flags & failed_checksum) != 0,
          .as_issued = (flags & DENBUN_AS_ISSUED) != 0};
}

denbun::Schemas schemas_of(const denbun_result* loaded) {
  if (loaded == nullptr) return {};
  if (!loaded->schemas)
    throw denbun::c::BadArgument("the schemas are not what a successful denbun_load_schemas gave");
  return *loaded->schemas;
}

void answer_with(denbun::Conversion conversion, denbun_result& result) {
  result.read.diagnostics = std::move(conversion.diagnostics);
  result.json = std::move(conversion.text).value_or("");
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
  return c::guarded([&](denbun_result& result) {
    result.read = check(c::bytes_of(bytes, size), options_of(flags));
  });
}

denbun_result* denbun_validate(const void* bytes, size_t size) {
  return denbun_validate_with(bytes, size, 0, nullptr);
}

denbun_result* denbun_validate_with(const void* bytes, size_t size, unsigned flags,
                                    const denbun_result* schemas) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    const std::string_view telegram = c::bytes_of(bytes, size);
    const Schemas judge = schemas_of(schemas);
    const bool is_as_issued = c::has_flag(flags, DENBUN_AS_ISSUED);
    Validation validation =
        is_as_issued ? judge.validate_as_issued(telegram) : judge.validate(telegram);
    result.read.diagnostics = std::move(validation.diagnostics);
    result.json = text::concat({R"({"verdict":")", verdict_word(validation.verdict), R"("})"});
  });
}

denbun_result* denbun_load_schemas(const char* folder) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    if (folder == nullptr) throw c::BadArgument("the folder is null");
    try {
      result.schemas.emplace(folder);
    } catch (const std::runtime_error& error) {
      throw c::BadArgument(std::string("cannot load the schemas: ") + error.what());
    }
  });
}

denbun_result* denbun_to_lossless_json(const void* bytes, size_t size, unsigned flags,
                                       const denbun_result* schemas) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    answer_with(to_lossless_json(c::bytes_of(bytes, size), schemas_of(schemas), options_of(flags)),
                result);
  });
}

denbun_result* denbun_from_lossless_json(const void* bytes, size_t size,
                                         const denbun_result* schemas) {
  using namespace denbun;
  return c::guarded([&](denbun_result& result) {
    answer_with(from_lossless_json(c::bytes_of(bytes, size), schemas_of(schemas)), result);
  });
}

denbun_result* denbun_lossless_json_schema(const denbun_result* schemas) {
  using namespace denbun;
  return c::guarded(
      [&](denbun_result& result) { result.json = lossless_json_schema(schemas_of(schemas)); });
}
