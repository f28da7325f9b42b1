#include <archive.h>
#include <archive_entry.h>
#include <unistd.h>

#include <cerrno>
#include <clocale>
#include <cstdio>
#include <exception>
#include <memory>
#include <utility>

#include "cli/files/stream.hpp"
#include "command_support/lazy_library.hpp"
#include "input/encoding.hpp"
#include "support/text.hpp"

namespace denbun::cli {
namespace {

/// Feeds libarchive, and carries an exception around its C frames.
struct Feeder {
  const Stream& stream;
  std::exception_ptr failure;

  static la_ssize_t read(archive*, void* self, const void** bytes) {
    auto& feeder = *static_cast<Feeder*>(self);
    try {
      const std::string_view next = feeder.stream();
      *bytes = next.data();
      return static_cast<la_ssize_t>(next.size());
    } catch (...) {
      feeder.failure = std::current_exception();
      return ARCHIVE_FATAL;
    }
  }
};

/// libarchive converts members' names to the thread's locale, and drops those that it cannot.
void use_utf8_names() {
  static const locale_t utf8 = ::newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr);
  if (utf8 != nullptr) ::uselocale(utf8);
}

/// Japanese Windows writes names in Shift_JIS, and does not say so.
std::string readable(const char* name) {
  if (name == nullptr) return "?";
  if (!text::find_invalid_utf8(name)) return name;
  const std::optional<input::Conversion> converted = input::to_utf8(name, "Shift_JIS");
  return converted && converted->is_whole ? converted->utf8 : name;
}

/// Read as a stream, a zip silently loses a member whose header is damaged; only the directory at
/// its end can tell.
int spooled(const Stream& source, std::FILE* file) {
  for (std::string_view bytes = source(); !bytes.empty(); bytes = source()) {
    if (file == nullptr || std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size() ||
        std::fflush(file) != 0)
      throw ReadFailure("no room for a temporary copy of the zip archive");
  }
  return ::fileno(file);
}

}  // namespace

bool is_compressed(std::string_view head) {
  return head.starts_with("BZh") || head.starts_with("\xFD\x37zX") ||
         head.starts_with("\x28\xB5\x2F\xFD");
}

bool is_archive(std::string_view head) {
  constexpr std::size_t tar_magic_offset = 257;
  const bool is_tar = head.size() > tar_magic_offset &&
                      head.substr(tar_magic_offset).starts_with("ustar") &&
                      head[tar_magic_offset - 1] == '\0';
  return is_tar || head.starts_with("PK\x03\x04") || head.starts_with("PK\x05\x06");
}

void for_each_member(const Stream& stream, int seekable,
                     const std::function<void(const Member&, const Stream&)>& visit,
                     const std::function<void(const Damaged&)>& report) {
  use_utf8_names();
  const std::string_view head = stream();
  const Stream source = resumed(head, stream);
  const bool needs_copy = seekable < 0 && head.starts_with("PK");
  const std::unique_ptr<std::FILE, int (*)(std::FILE*)> copy(needs_copy ? std::tmpfile() : nullptr,
                                                             std::fclose);
  if (needs_copy) seekable = spooled(source, copy.get());
  Feeder feeder{source, nullptr};
  const std::unique_ptr<archive, int (*)(archive*)> owner(LIBARCHIVE(archive_read_new)(),
                                                          LIBARCHIVE(archive_read_free));
  archive* const reader = owner.get();
  const auto damage = [&] {
    if (feeder.failure) std::rethrow_exception(feeder.failure);
    const char* cause = LIBARCHIVE(archive_error_string)(reader);
    return Damaged("input.archive", std::string("the archive is damaged or cut off: ") +
                                        (cause == nullptr ? "no cause given" : cause));
  };
  // Only filters that libarchive has built in: others would run a program. Compression is taken off
  // by itself, to its very end, since an archive's reader would stop before the checksum.
  if (is_compressed(head)) {
    for (const auto support :
         {LIBARCHIVE(archive_read_support_filter_bzip2), LIBARCHIVE(archive_read_support_filter_xz),
          LIBARCHIVE(archive_read_support_filter_zstd),
          LIBARCHIVE(archive_read_support_format_raw)})
      support(reader);
  } else {
    LIBARCHIVE(archive_read_support_format_zip)(reader);
    LIBARCHIVE(archive_read_support_format_tar)(reader);
  }
  constexpr std::size_t block_size = 65536;
  const bool can_seek = seekable >= 0 && ::lseek(seekable, 0, SEEK_SET) == 0;
  if ((can_seek ? LIBARCHIVE(archive_read_open_fd)(reader, seekable, block_size)
                : LIBARCHIVE(archive_read_open)(reader, &feeder, nullptr, Feeder::read, nullptr)) <
      ARCHIVE_WARN)
    throw damage();

  std::string block(block_size, '\0');
  const Stream member = [&]() -> std::string_view {
    const la_ssize_t size = LIBARCHIVE(archive_read_data)(reader, block.data(), block.size());
    if (size < 0) throw damage();
    return {block.data(), static_cast<std::size_t>(size)};
  };
  archive_entry* entry = nullptr;
  bool is_lost = false;  // After a damaged header, libarchive tries each block in turn.
  for (int status = 0;
       (status = LIBARCHIVE(archive_read_next_header)(reader, &entry)) != ARCHIVE_EOF;) {
    if (status == ARCHIVE_FATAL) throw damage();
    const bool was_lost =
        std::exchange(is_lost, status == ARCHIVE_RETRY || status == ARCHIVE_FAILED);
    // A name that cannot be converted is only a warning too, and no damage.
    if ((is_lost && !was_lost) ||
        (status == ARCHIVE_WARN && LIBARCHIVE(archive_errno)(reader) != EILSEQ &&
         !text::contains(damage().what(), "locale")))
      report(damage());
    if (is_lost || LIBARCHIVE(archive_entry_filetype)(entry) != AE_IFREG ||
        LIBARCHIVE(archive_entry_hardlink)(entry) != nullptr)
      continue;
    const bool is_raw = LIBARCHIVE(archive_format)(reader) == ARCHIVE_FORMAT_RAW;
    const int layers = LIBARCHIVE(archive_filter_count)(reader) - (is_raw ? 1 : 0);
    // libarchive gives back what it cannot decompress, which would be taken for compressed data
    // again, without end.
    if (layers == 0)
      throw Damaged("input.archive",
                    "it begins as compressed data does, but its header is damaged");
    visit({is_raw ? "" : readable(LIBARCHIVE(archive_entry_pathname)(entry)), layers}, member);
    if (is_raw) return;
  }
}

}  // namespace denbun::cli
