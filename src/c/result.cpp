// Makes results, turns exceptions into their errors, and gives out their text.
#include "result.hpp"

#include <memory>

#include <denbun/json.hpp>

#include "json/diagnostic.hpp"
#include "no_fork.hpp"
#include "summary.hpp"
#include "support/text.hpp"

namespace denbun::c {
namespace {

const char* const no_result =
    R"([{"line":1,"column":1,"severity":"error","id":"api.argument","path":"","message":"the result is null"}])";
const char* const no_memory =
    R"([{"line":1,"column":1,"severity":"error","id":"limit.memory","path":"","message":"memory ran out"}])";

/// Given out when not even a result can be made. Never freed.
denbun_result* exhausted() {
  static denbun_result result{DENBUN_FAILED};
  return &result;
}

void fail(denbun_result& result, denbun_status status, const char* id, const char* cause) {
  result.status = status;
  result.read = {std::nullopt, {{Severity::error, id, 1, 1, "", text::printable(cause)}}};
  result.json.clear();
}

template <class Make>
const char* text_of(const denbun_result& result, std::string& kept, Make make) noexcept {
  try {
    const NoFork no_fork;
    const std::lock_guard lock(result.mutex);
    if (kept.empty()) kept = make();
    return kept.empty() ? nullptr : kept.c_str();
  } catch (...) {
    return nullptr;
  }
}

}  // namespace

denbun_result* make_result(const std::function<void(denbun_result&)>& fill) noexcept {
  try {
    const NoFork no_fork;
    auto result = std::make_unique<denbun_result>();
    try {
      fill(*result);
      result->status = has_error(result->read.diagnostics) ? DENBUN_BAD_TELEGRAM : DENBUN_OK;
    } catch (const BadArgument& error) {
      fail(*result, DENBUN_BAD_ARGUMENT, "api.argument", error.what());
    } catch (const std::bad_alloc&) {
      return exhausted();
    } catch (const std::exception& error) {
      fail(*result, DENBUN_FAILED, "io.internal", error.what());
    } catch (...) {
      fail(*result, DENBUN_FAILED, "io.internal", "an unknown failure");
    }
    return result.release();
  } catch (...) {
    return exhausted();
  }
}

bool has_flag(unsigned flags, unsigned allowed) {
  if ((flags & ~allowed) != 0)
    throw BadArgument("the flags " + std::to_string(flags) + " are not for this function");
  return flags != 0;
}

std::string_view bytes_of(const void* bytes, std::size_t size) {
  if (bytes == nullptr) throw BadArgument("the bytes are null");
  if (size > std::string().max_size())
    throw BadArgument("the size is impossible; was it negative?");
  return {static_cast<const char*>(bytes), size};
}

}  // namespace denbun::c

denbun_status denbun_result_status(const denbun_result* result) {
  return result == nullptr ? DENBUN_BAD_ARGUMENT : result->status;
}

const char* denbun_result_json(const denbun_result* result) {
  if (result == nullptr) return nullptr;
  return denbun::c::text_of(*result, result->json, [&] {
    return result->read.telegram ? to_json(*result->read.telegram) : "";
  });
}

const char* denbun_result_summary(const denbun_result* result) {
  if (result == nullptr) return nullptr;
  return denbun::c::text_of(*result, result->summary, [&] {
    return result->read.telegram ? denbun::c::summary_of(*result->read.telegram) : "";
  });
}

const char* denbun_result_diagnostics(const denbun_result* result) {
  using namespace denbun;
  if (result == nullptr) return c::no_result;
  if (result == c::exhausted()) return c::no_memory;
  const char* const list = c::text_of(*result, result->diagnostics, [&] {
    json::Writer out;
    out.objects(result->read.diagnostics,
                [&](const Diagnostic& diagnostic) { json::put_diagnostic(out, diagnostic); });
    return out.text();
  });
  return list != nullptr ? list : c::no_memory;
}

void denbun_result_free(denbun_result* result) {
  if (result != denbun::c::exhausted()) delete result;
}
