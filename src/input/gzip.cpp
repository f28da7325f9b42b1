#include "input/gzip.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <array>
#include <limits>
#include <memory>

namespace denbun::input {

std::optional<std::string> gunzip(std::string_view bytes, std::size_t limit) {
  constexpr int gzip_only = MAX_WBITS + 16;
  z_stream stream{};
  if (bytes.size() > std::numeric_limits<uInt>::max() || inflateInit2(&stream, gzip_only) != Z_OK) return std::nullopt;
  const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&stream, inflateEnd);
  stream.next_in = reinterpret_cast<const Bytef*>(bytes.data());
  stream.avail_in = static_cast<uInt>(bytes.size());

  std::string out;
  std::array<char, 16384> block{};
  while (out.size() <= limit) {
    stream.next_out = reinterpret_cast<Bytef*>(block.data());
    stream.avail_out = block.size();
    const int status = inflate(&stream, Z_NO_FLUSH);
    if (status != Z_OK && status != Z_STREAM_END) return std::nullopt;
    out.append(block.data(), block.size() - stream.avail_out);
    if (status == Z_STREAM_END) {
      if (!is_gzip(bytes.substr(bytes.size() - stream.avail_in))) break;
      inflateReset(&stream);  // Another member follows.
    }
  }
  return out;
}

}  // namespace denbun::input
