#include "cli/files/stream.hpp"

#include <poll.h>
#include <unistd.h>
#define ZLIB_CONST
#include <zlib.h>

#include <array>
#include <cerrno>
#include <memory>
#include <system_error>
#include <utility>

namespace denbun::cli {
namespace {

using Block = std::array<char, 65536>;

class Inflater {
 public:
  explicit Inflater(Stream compressed) : compressed_(std::move(compressed)) {
    constexpr int gzip_only = MAX_WBITS + 16;
    if (inflateInit2(&zlib_, gzip_only) != Z_OK) throw std::bad_alloc();
  }
  Inflater(const Inflater&) = delete;
  Inflater& operator=(const Inflater&) = delete;
  ~Inflater() { inflateEnd(&zlib_); }

  std::string_view next() {
    // After a full block zlib may hold more, and must be asked before the input is.
    for (bool may_hold_more = is_in_member_ && zlib_.avail_out == 0;; may_hold_more = false) {
      if (!may_hold_more && !find_input()) return {};
      zlib_.next_out = reinterpret_cast<Bytef*>(block_.data());
      zlib_.avail_out = static_cast<uInt>(block_.size());
      const int status = inflate(&zlib_, Z_SYNC_FLUSH);
      if (status != Z_OK && status != Z_STREAM_END && status != Z_BUF_ERROR)
        throw Damaged("input.gzip", "the gzip data is damaged");
      const std::string_view bytes(block_.data(), block_.size() - zlib_.avail_out);
      is_in_member_ = status != Z_STREAM_END;
      if (!is_in_member_) inflateReset(&zlib_);
      if (!bytes.empty()) return bytes;
    }
  }

 private:
  /// False at the end. Padding and line breaks between members are passed over.
  bool find_input() {
    while (zlib_.avail_in == 0 || (!is_in_member_ && (*zlib_.next_in == 0 || *zlib_.next_in == '\n'))) {
      if (zlib_.avail_in > 0) {
        ++zlib_.next_in;
        --zlib_.avail_in;
        continue;
      }
      const std::string_view bytes = compressed_();
      if (bytes.empty() && is_in_member_) throw Damaged("input.gzip", "the gzip data is cut off");
      if (bytes.empty()) return false;
      zlib_.next_in = reinterpret_cast<const Bytef*>(bytes.data());
      zlib_.avail_in = static_cast<uInt>(bytes.size());
    }
    return true;
  }

  Stream compressed_;
  z_stream zlib_{};
  Block block_{};
  bool is_in_member_ = false;
};

}  // namespace

Stream descriptor_stream(int descriptor) {
  return [descriptor, block = std::make_shared<Block>()]() -> std::string_view {
    while (true) {
      const ssize_t size = ::read(descriptor, block->data(), block->size());
      if (size >= 0) return {block->data(), static_cast<std::size_t>(size)};
      if (errno != EINTR && errno != EAGAIN) throw ReadFailure(std::generic_category().message(errno));
      pollfd readable{descriptor, POLLIN, 0};
      ::poll(&readable, 1, -1);
    }
  };
}

Stream resumed(std::string_view head, const Stream& rest) {
  return [head, &rest]() mutable { return head.empty() ? rest() : std::exchange(head, {}); };
}

Stream gunzipped(Stream compressed) {
  return [inflater = std::make_shared<Inflater>(std::move(compressed))] { return inflater->next(); };
}

}  // namespace denbun::cli
