// The splitter in the C API.
#include <denbun/splitter.hpp>

#include "input/gzip.hpp"
#include "input/identify.hpp"
#include "no_fork.hpp"
#include "result.hpp"
#include "support/descriptor.hpp"

struct denbun_splitter {
  denbun::Splitter splitter;
  std::optional<denbun::Piece> piece;
};

namespace {

template <class Act>
denbun_status status_of(const denbun_splitter* splitter, Act act) noexcept {
  if (splitter == nullptr) return DENBUN_BAD_ARGUMENT;
  try {
    const denbun::c::NoFork no_fork;
    act();
    return DENBUN_OK;
  } catch (const denbun::c::BadArgument&) {
    return DENBUN_BAD_ARGUMENT;
  } catch (...) {
    return DENBUN_FAILED;
  }
}

denbun_splitter* new_splitter(denbun::Framing framing) noexcept {
  try {
    return new denbun_splitter{denbun::Splitter({}, framing), std::nullopt};
  } catch (...) {
    return nullptr;
  }
}

}  // namespace

denbun_splitter* denbun_splitter_new() { return new_splitter(denbun::Framing::forgiving); }

denbun_splitter* denbun_splitter_new_exact() { return new_splitter(denbun::Framing::exact); }

denbun_status denbun_splitter_feed(denbun_splitter* splitter, const void* bytes, size_t size) {
  return status_of(splitter, [&] { splitter->splitter.feed(denbun::c::bytes_of(bytes, size)); });
}

denbun_status denbun_splitter_finish(denbun_splitter* splitter) {
  return status_of(splitter, [&] { splitter->splitter.finish(); });
}

denbun_status denbun_splitter_next(denbun_splitter* splitter, const void** bytes, size_t* size,
                                   size_t* first_line) {
  if (bytes != nullptr) *bytes = nullptr;
  if (bytes == nullptr || size == nullptr) return DENBUN_BAD_ARGUMENT;
  *size = 0;
  return status_of(splitter, [&] {
    splitter->piece = splitter->splitter.next();
    if (!splitter->piece) return;
    *bytes = splitter->piece->bytes.data();
    *size = splitter->piece->bytes.size();
    if (first_line != nullptr) *first_line = splitter->piece->first_line;
  });
}

unsigned denbun_splitter_flags(const denbun_splitter* splitter) {
  const bool has_failed =
      splitter != nullptr && splitter->piece && splitter->piece->failed_checksum;
  return has_failed ? unsigned{DENBUN_FAILED_CHECKSUM} : 0U;
}

int denbun_splitter_timeout(const denbun_splitter* splitter) {
  const auto deadline = splitter != nullptr ? splitter->splitter.deadline() : std::nullopt;
  return deadline ? denbun::milliseconds_until(*deadline) : -1;
}

void denbun_splitter_free(denbun_splitter* splitter) { delete splitter; }

/// Only for the Python package: whether the splitter's piece shows that a file, which nobody has
/// named, is meant to hold telegrams. The command decides likewise. `name` is null for a later
/// piece.
extern "C" int denbun_private_shows_telegrams(const denbun_splitter* splitter, const char* name) {
  using namespace denbun;
  bool shows = true;
  status_of(splitter, [&] {
    if (!splitter->piece) return;
    const std::string_view head = std::string_view(splitter->piece->bytes).substr(0, 4096);
    const bool is_spoilt = splitter->piece->failed_checksum || input::is_gzip(head);
    const bool is_lost = name != nullptr && input::is_failed_download(name, head);
    shows = is_spoilt || is_lost || looks_like_telegram(head);
  });
  return shows ? 1 : 0;
}
