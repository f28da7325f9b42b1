#include "cli/files/unpack.hpp"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <exception>
#include <utility>
#include <vector>

#include "cli/files/json_lines.hpp"
#include "command_support/descriptor.hpp"
#include "command_support/lazy_library.hpp"
#include "follow/store/store.hpp"
#include "input/gzip.hpp"
#include "support/text.hpp"

namespace denbun::cli {
namespace {

constexpr std::size_t head_size = 4096;

/// A failed download keeps the name of the telegram that it should have been. Skipping it would
/// hide the loss.
bool is_failed_download(std::string_view name, std::string_view head) {
  const std::string_view file = name.substr(name.find_last_of("/:") + 1);
  const bool is_named_xml =
      (file.ends_with(".xml") || file.ends_with(".xml.gz") || file.ends_with(".XML")) &&
      !file.starts_with("._");
  const bool is_other_xml = head.substr(0, 8).find("<?xml") != head.npos &&
                            !text::contains(head, "<html") && !text::contains(head, "<Report");
  return is_named_xml && !is_other_xml;
}

bool is_packed(std::string_view head) {
  return input::is_gzip(head) || is_compressed(head) || is_archive(head);
}

void drain(const Stream& stream) {
  while (!stream().empty()) {
  }
}

/// gzip's checksum comes after all that it vouches for, so a file is read to its end once before it
/// is believed.
bool fails_checksum(int seekable) {
  constexpr std::size_t most = std::size_t{1} << 30U;  // A small file can expand for minutes.
  const off_t place = ::lseek(seekable, 0, SEEK_CUR);
  if (place < 0 || ::lseek(seekable, 0, SEEK_SET) != 0) return false;
  input::Inflater inflater;
  auto status = input::Inflater::Status::wants_input;
  const Stream file = descriptor_stream(seekable);
  std::string_view in;
  std::string out;
  for (std::size_t size = 0; size < most; size += out.size()) {
    if (status == input::Inflater::Status::wants_input) {
      in = file();
      if (in.empty()) break;
    }
    out.clear();
    status = inflater.inflate(in, out, 65536);
    if (status == input::Inflater::Status::ended || status == input::Inflater::Status::corrupt)
      break;
  }
  ::lseek(seekable, place, SEEK_SET);
  return status == input::Inflater::Status::corrupt;
}

/// Reads ahead in a member, so that a checksum which fails is known before its telegrams are given
/// out.
class ReadAhead {
 public:
  explicit ReadAhead(const Stream& source) : source_(source) {
    constexpr std::size_t most = std::size_t{4} << 20U;
    try {
      for (std::string_view bytes; head_.size() < most && !is_at_end_; head_ += bytes)
        is_at_end_ = (bytes = source()).empty();
    } catch (const Damaged&) {
      failure_ = std::current_exception();
    }
  }

  [[nodiscard]] bool has_failed() const { return failure_ != nullptr; }

  std::string_view operator()() {
    if (!std::exchange(has_given_head_, true) && !head_.empty()) return head_;
    if (failure_) std::rethrow_exception(failure_);
    return is_at_end_ ? std::string_view() : source_();
  }

 private:
  const Stream& source_;
  std::string head_;
  std::exception_ptr failure_;
  bool is_at_end_ = false;
  bool has_given_head_ = false;
};

}  // namespace

void Unpacker::read(const std::string& name, bool is_named, int descriptor) {
  struct stat status {};
  const bool is_regular = ::fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode) &&
                          ::lseek(descriptor, 0, SEEK_CUR) == 0;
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
  } catch (const MissingLibrary& failure) {
    fail(origin.name, failure.what());
  }
}

void Unpacker::unpack(Origin origin, const Stream& source, int seekable) {
  constexpr int deepest = 4;
  const std::size_t wanted = origin.is_live ? 4 : head_size;
  std::string gathered;
  std::exception_ptr failure;
  bool is_at_end = false;
  std::string_view head = source();
  try {
    for (std::string_view more; !head.empty() && head.size() < wanted && !is_at_end;
         head = gathered += more) {
      if (gathered.empty()) gathered = head;
      is_at_end = (more = source()).empty();
    }
  } catch (const Damaged&) {
    failure = std::current_exception();
    head = gathered;
  }
  const Stream rest = [&] {
    if (failure) std::rethrow_exception(failure);
    return is_at_end || head.empty() ? std::string_view() : source();
  };
  const Stream stream = resumed(head, rest);

  if (follow::is_store(head)) return read_store(origin, seekable);
  // It is read with its store.
  if (follow::is_write_ahead_log(head) && !origin.is_named) return skip(origin.name);
  if (origin.depth + (is_packed(head) ? 1 : 0) > deepest)
    throw Damaged("limit.nesting", "archives are nested too deeply");
  if (is_compressed(head) || is_archive(head)) return read_members(origin, stream, seekable);
  const bool holds_json = contents_ == Contents::json;
  if (!input::is_gzip(head))
    return holds_json ? split_json(origin, head, stream) : split(origin, stream);
  ++origin.depth;
  // The splitter reads gzip itself, and finds the next telegram after a damaged member.
  if (!holds_json && !is_packed(input::gunzip(head, head_size).bytes)) return split(origin, stream);
  origin.is_doubted |= seekable >= 0 && fails_checksum(seekable);
  origin.pipe = -1;
  const Stream inflated = gunzipped(stream);
  ReadAhead ahead(inflated);
  origin.is_doubted |= ahead.has_failed() && seekable < 0;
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
  for_each_member(
      stream, seekable,
      [&](const Member& member, const Stream& content) {
        ReadAhead ahead(content);
        const bool is_bare = member.name.empty();
        is_tar = !is_bare && seekable < 0;
        read({is_bare ? origin.name : origin.name + ':' + member.name, is_bare && origin.is_named,
              false, origin.is_doubted || ahead.has_failed(), origin.depth + member.layers},
             std::ref(ahead));
      },
      [&](const Damaged& damage) {
        emit_({Item::Kind::damaged, origin.name, damage.what(), 1, damage.id});
      });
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

void Unpacker::split(const Origin& origin, const Stream& stream) {
  constexpr std::size_t most_held = 100;
  bool has_telegram = origin.is_named;
  // What is no telegram, until it is clear whether the file is to be skipped.
  std::vector<Item> held;
  const auto give_out = [&] {
    while (std::optional<Piece> piece = splitter_.next()) {
      const bool is_too_large = piece->bytes.size() > limits_.max_bytes;
      const std::string_view head = std::string_view(piece->bytes).substr(0, head_size);
      has_telegram = has_telegram || piece->failed_checksum || input::is_gzip(head) ||
                     looks_like_telegram(head) ||
                     (held.empty() && is_failed_download(origin.name, head));
      if (!has_telegram) piece->bytes.resize(std::min(piece->bytes.size(), head_size));
      if (has_telegram || held.size() < most_held)
        held.push_back({Item::Kind::telegram,
                        origin.name,
                        std::move(piece->bytes),
                        piece->first_line,
                        {},
                        piece->failed_checksum || origin.is_doubted});
      if (has_telegram) {
        for (Item& item : std::exchange(held, {})) emit_(std::move(item));
      }
      // A small file can expand for minutes.
      if (is_too_large && origin.depth > 0 && !origin.is_live) return false;
    }
    return true;
  };
  std::exception_ptr failure;
  bool goes_on = true;
  try {
    splitter_.feed("");
    while (goes_on) {
      const auto deadline = splitter_.deadline();
      const bool has_waited_enough =
          origin.pipe >= 0 && deadline && !wait_until_readable(origin.pipe, *deadline);
      if (!has_waited_enough) {
        const std::string_view bytes = stream();
        if (bytes.empty()) break;
        splitter_.feed(bytes);
      }
      goes_on = give_out();
    }
  } catch (const std::runtime_error&) {
    failure = std::current_exception();
  }
  splitter_.finish();
  if (!goes_on || !give_out()) splitter_ = new_splitter();
  if (failure) std::rethrow_exception(failure);
  if (!has_telegram) skip(origin.name);
}

}  // namespace denbun::cli
