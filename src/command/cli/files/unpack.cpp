// Looks at how a file begins, takes its compression and archives off, and splits what is inside.
#include "cli/files/unpack.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <exception>
#include <utility>
#include <vector>

#include "cli/files/archive.hpp"
#include "cli/files/json_lines.hpp"
#include "follow/store/store.hpp"
#include "input/gzip.hpp"
#include "input/identify.hpp"
#include "support/descriptor.hpp"
#include "support/text.hpp"

namespace denbun::cli {
namespace {

constexpr std::size_t head_size = 4096;

bool is_packed(std::string_view head) {
  return input::is_gzip(head) || is_compressed(head) || input::is_archive(head) ||
         unsupported_packing(head);
}

void drain(const Stream& stream) {
  bool is_at_end = false;
  while (!is_at_end) is_at_end = stream().empty();
}

/// gzip's checksum comes after all that it covers, so a file is read to its end once before it is
/// believed.
bool file_fails_checksum(int seekable) {
  const off_t place = ::lseek(seekable, 0, SEEK_CUR);
  if (place < 0) return false;
  if (::lseek(seekable, 0, SEEK_SET) != 0) return false;
  const bool fails = fails_checksum(descriptor_stream(seekable));
  ::lseek(seekable, place, SEEK_SET);
  return fails;
}

/// So much of a member is read ahead, so that a checksum which fails is known before its telegrams
/// are given out.
constexpr std::size_t member_lookahead = std::size_t{4} << 20U;

}  // namespace

void Unpacker::read(const std::string& name, bool is_named, int descriptor) {
  struct stat status {};
  const bool has_status = ::fstat(descriptor, &status) == 0;
  const bool is_at_start = ::lseek(descriptor, 0, SEEK_CUR) == 0;
  const bool is_regular = has_status && S_ISREG(status.st_mode) && is_at_start;
  // In large blocks, so that the splitter sees a gzip member's checksum before it gives out what is
  // in it.
  const auto block_size = static_cast<std::size_t>(
      is_regular ? std::clamp<off_t>(status.st_size, head_size, 1 << 20) : 65536);
  const Origin origin{.name = name,
                      .is_named = is_named,
                      .is_live = !is_regular,
                      .pipe = is_regular ? -1 : descriptor};
  read(origin, descriptor_stream(descriptor, block_size), is_regular ? descriptor : -1);
}

void Unpacker::fail(const std::string& name, const std::string& cause) {
  emit_({Item::Kind::unreadable, name, "cannot read: " + cause, 1, "io.read"});
}

void Unpacker::read(const Origin& origin, const Stream& stream, int seekable) {
  try {
    unpack(origin, stream, seekable);
  } catch (const Damaged& damage) {
    emit_({Item::Kind::damaged, origin.name, damage.what(), 1, damage.id});
  } catch (const ReadFailure& failure) {
    fail(origin.name, failure.what());
  }
}

void Unpacker::unpack(const Origin& origin, const Stream& source, int seekable) {
  constexpr int deepest = 4;
  constexpr std::size_t longest_magic = 4;  // A live stream must not wait for more than that.
  ReadAhead ahead(source, origin.is_live ? longest_magic : head_size);
  const std::string_view head = ahead.head();
  if (head.empty()) ahead.throw_if_failed();
  const Stream stream = std::ref(ahead);

  if (follow::is_store(head)) return read_store(origin, seekable);
  // A store's write-ahead log is read together with the store.
  if (follow::is_write_ahead_log(head) && !origin.is_named) return skip(origin.name);
  if (origin.depth + (is_packed(head) ? 1 : 0) > deepest)
    throw Damaged("limit.nesting", "archives are nested too deeply");
  if (is_compressed(head) || input::is_archive(head)) return read_members(origin, stream, seekable);

  if (const std::optional<std::string_view> format = unsupported_packing(head)) {
    throw Damaged("input.archive", text::concat({"this is packed as ", *format,
                                                 ", which denbun cannot read; unpack it first"}));
  }

  const bool holds_json = contents_ == Contents::json;
  if (!input::is_gzip(head) && holds_json) return split_json(origin, head, stream);
  if (!input::is_gzip(head)) return split(origin, stream);

  Origin inside = origin;
  ++inside.depth;
  // The splitter reads gzip itself, and finds the next telegram after a damaged member.
  const bool holds_telegrams = !holds_json && !is_packed(input::gunzip(head, head_size).bytes);
  if (holds_telegrams) return split(inside, stream);
  unpack_gzip(inside, stream, seekable);
}

void Unpacker::unpack_gzip(Origin origin, const Stream& stream, int seekable) {
  if (seekable >= 0) origin.is_doubted |= file_fails_checksum(seekable);
  origin.pipe = -1;
  const Stream inflated = gunzipped(stream);
  ReadAhead ahead(inflated, member_lookahead);
  if (seekable < 0) origin.is_doubted |= ahead.has_failed();
  unpack(origin, std::ref(ahead), -1);
}

void Unpacker::read_store(const Origin& origin, int seekable) {
  if (seekable < 0 || origin.name == "-")
    throw ReadFailure("a store must be named as a file, not piped or packed");
  try {
    follow::read_store(origin.name, [&](follow::StoredTelegram stored) {
      emit_({.name = origin.name + ':' + std::to_string(stored.number),
             .bytes = std::move(stored.bytes),
             .failed_checksum = stored.failed_checksum});
    });
  } catch (const std::runtime_error& failure) {
    throw ReadFailure(failure.what());
  }
}

void Unpacker::read_members(const Origin& origin, const Stream& stream, int seekable) {
  bool is_tar = false;
  const auto read_member = [&](const Member& member, const Stream& content) {
    ReadAhead ahead(content, member_lookahead);
    const bool is_bare = member.name.empty();  // Compressed, but in no archive.
    is_tar = !is_bare && seekable < 0;
    const Origin inside{.name = is_bare ? origin.name : origin.name + ':' + member.name,
                        .is_named = is_bare && origin.is_named,
                        .is_doubted = origin.is_doubted || ahead.has_failed(),
                        .depth = origin.depth + member.layers};
    read(inside, std::ref(ahead));
  };
  const auto report = [&](const Damaged& damage) {
    emit_({Item::Kind::damaged, origin.name, damage.what(), 1, damage.id});
  };
  for_each_member(stream, seekable, read_member, report);
  if (is_tar) drain(stream);  // To the checksum of the compression around it.
}

void Unpacker::split_json(const Origin& origin, std::string_view head, const Stream& stream) {
  const bool is_named_json = origin.name.ends_with(".json") || origin.name.ends_with(".jsonl");
  const bool is_json = is_named_json || text::trim_ascii(head).starts_with('{');
  if (!is_json && !origin.is_named) return skip(origin.name);
  bool has_value = false;
  for_each_json_value(stream, limits_.max_bytes, [&](std::string value, std::size_t first_line) {
    has_value = true;
    emit_({Item::Kind::telegram, origin.name, std::move(value), first_line, {}, origin.is_doubted});
  });
  // A program that fails before `denbun xml` in a pipe leaves this.
  if (!has_value) emit_({Item::Kind::damaged, origin.name, "the input is empty", 1, "input.empty"});
}

void Unpacker::sift(const Origin& origin, Piece piece, Sieve& sieve) {
  constexpr std::size_t most_held = 100;
  if (!sieve.has_telegram) {
    const std::string_view head = std::string_view(piece.bytes).substr(0, head_size);
    const bool is_spoilt = piece.failed_checksum || input::is_gzip(head);
    const bool is_lost = sieve.held.empty() && input::is_failed_download(origin.name, head);
    sieve.has_telegram = is_spoilt || is_lost || looks_like_telegram(head);
  }
  if (!sieve.has_telegram) {
    if (sieve.held.size() >= most_held) return;
    piece.bytes.resize(std::min(piece.bytes.size(), head_size));
  }
  sieve.held.push_back({.name = origin.name,
                        .bytes = std::move(piece.bytes),
                        .first_line = piece.first_line,
                        .failed_checksum = piece.failed_checksum || origin.is_doubted});
  if (!sieve.has_telegram) return;
  for (Item& item : sieve.held) emit_(std::move(item));
  sieve.held.clear();
}

bool Unpacker::take_pieces(const Origin& origin, Sieve& sieve) {
  const bool is_packed_file = origin.depth > 0 && !origin.is_live;
  while (true) {
    std::optional<Piece> piece = splitter_.next();
    if (!piece) return true;
    const bool is_too_large = piece->bytes.size() > limits_.max_bytes;
    sift(origin, std::move(*piece), sieve);
    if (is_too_large && is_packed_file) return false;  // A small file can expand for minutes.
  }
}

/// Feeds the stream to the splitter. On a live stream, it wakes at the splitter's deadline too.
bool Unpacker::pump(const Origin& origin, const Stream& stream, Sieve& sieve) {
  splitter_.feed("");  // It begins a new stream, even if this one is empty.
  while (true) {
    const auto deadline = splitter_.deadline();
    bool may_read = true;
    if (origin.pipe >= 0 && deadline) may_read = wait_until_readable(origin.pipe, *deadline);
    if (may_read) {
      const std::string_view bytes = stream();
      if (bytes.empty()) return true;
      splitter_.feed(bytes);
    }
    if (!take_pieces(origin, sieve)) return false;
  }
}

void Unpacker::split(const Origin& origin, const Stream& stream) {
  Sieve sieve{.has_telegram = origin.is_named};
  std::exception_ptr failure;
  bool is_wanted = true;
  try {
    is_wanted = pump(origin, stream, sieve);
  } catch (const std::runtime_error&) {
    failure = std::current_exception();  // The telegrams before it are given out first.
  }
  splitter_.finish();
  if (is_wanted) is_wanted = take_pieces(origin, sieve);
  if (!is_wanted) splitter_ = new_splitter();
  if (failure) std::rethrow_exception(failure);
  if (!sieve.has_telegram) skip(origin.name);
}

}  // namespace denbun::cli
