// Inflates gzip with zlib.
#include "input/gzip.hpp"

#define ZLIB_CONST
#include <zlib.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <new>

namespace denbun::input {
namespace {

constexpr int gzip_only = MAX_WBITS + 16;

}  // namespace

Inflater::Inflater() : zlib_(std::make_unique<z_stream>()) {
  if (inflateInit2(zlib_.get(), gzip_only) != Z_OK) throw std::bad_alloc();
}

Inflater::Inflater(const Inflater& other) : zlib_(std::make_unique<z_stream>()) {
  if (inflateCopy(zlib_.get(), other.zlib_.get()) != Z_OK) throw std::bad_alloc();
}

Inflater& Inflater::operator=(const Inflater& other) {
  Inflater(other).zlib_.swap(zlib_);
  return *this;
}

Inflater::~Inflater() { inflateEnd(zlib_.get()); }

Inflater::Status Inflater::inflate(std::string_view& in, std::string& out, std::size_t limit) {
  std::array<char, 16384> block;
  while (out.size() <= limit) {
    const auto offered = static_cast<uInt>(std::min<std::size_t>(in.size(), 1U << 30U));
    zlib_->next_in = reinterpret_cast<const Bytef*>(in.data());
    zlib_->avail_in = offered;
    zlib_->next_out = reinterpret_cast<Bytef*>(block.data());
    zlib_->avail_out = block.size();
    const int status = ::inflate(zlib_.get(), Z_SYNC_FLUSH);
    in.remove_prefix(offered - zlib_->avail_in);
    out.append(block.data(), block.size() - zlib_->avail_out);
    if (status == Z_STREAM_END) {
      inflateReset(zlib_.get());
      return Status::ended;
    }
    if (status != Z_OK && status != Z_BUF_ERROR) return Status::corrupt;
    if (in.empty() && zlib_->avail_out > 0) return Status::wants_input;
  }
  return Status::full;
}

bool Inflater::is_in_stored_block() const {
  // In such a block, zlib's mark has -1 above its low 16 bits, and the bytes left in those.
  const long mark = inflateMark(zlib_.get());
  return mark < 0 && mark > -65536;
}

bool Inflater::has_length(std::string_view rest) const {
  // A gzip member ends with its uncompressed length: four bytes, the lowest first (RFC 1952).
  if (rest.size() < 4) return false;
  std::uint32_t stated = 0;
  for (unsigned i = 0; i < 4; ++i) {
    const std::uint32_t byte = static_cast<unsigned char>(rest[i]);
    stated |= byte << (8 * i);
  }
  return stated == static_cast<std::uint32_t>(zlib_->total_out);
}

Inflater::Status GzipReader::read(std::string_view& in, std::string& out, std::size_t limit) {
  while (true) {
    if (!is_in_member_) {
      in = skip_padding(in);
      const bool may_be_member = is_gzip(in) || in == "\x1F";  // Its second byte may be to come.
      if (!may_be_member) return Inflater::Status::ended;
    }
    const Inflater::Status status = inflater_.inflate(in, out, limit);
    is_in_member_ = status != Inflater::Status::ended;
    if (is_in_member_) return status;
  }
}

Gunzipped gunzip(std::string_view bytes, std::size_t limit) {
  Gunzipped result;
  const Inflater::Status status = GzipReader().read(bytes, result.bytes, limit);
  if (status == Inflater::Status::ended) result.trailing = bytes;
  result.is_sound = status == Inflater::Status::ended || status == Inflater::Status::full;
  return result;
}

std::string_view skip_padding(std::string_view bytes) {
  return bytes.substr(std::min(bytes.find_first_not_of({"\r\n\0", 3}), bytes.size()));
}

}  // namespace denbun::input
