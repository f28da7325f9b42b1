#include <archive.h>
#include <archive_entry.h>
#include <unistd.h>

#include <clocale>
#include <exception>
#include <memory>

#include "cli/files/stream.hpp"

namespace denbun::cli {
namespace {

using namespace std::string_view_literals;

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

}  // namespace

bool is_archive(std::string_view head) {
  constexpr std::size_t tar_magic_offset = 257;
  const bool is_tar = head.size() > tar_magic_offset && head.substr(tar_magic_offset).starts_with("ustar") &&
                      head[tar_magic_offset - 1] == '\0';
  return is_tar || head.starts_with("PK\x03\x04") || head.starts_with("PK\x05\x06") || head.starts_with("BZh") ||
         head.starts_with(
             "\xFD"
             "7zXZ\0"sv) ||
         head.starts_with("\x28\xB5\x2F\xFD");
}

void for_each_member(const Stream& source, int seekable,
                     const std::function<void(const std::string&, const Stream&)>& visit) {
  use_utf8_names();
  Feeder feeder{source, nullptr};
  const std::unique_ptr<archive, int (*)(archive*)> owner(archive_read_new(), archive_read_free);
  archive* const reader = owner.get();
  const auto check = [&](int status) {
    if (feeder.failure) std::rethrow_exception(feeder.failure);
    const char* cause = archive_error_string(reader);
    if (status < ARCHIVE_WARN)
      throw Damaged("input.archive",
                    std::string("the archive is damaged or cut off: ") + (cause == nullptr ? "no cause given" : cause));
    return status;
  };
  // Only filters that libarchive has built in: others would run a program.
  for (const auto support :
       {archive_read_support_filter_bzip2, archive_read_support_filter_xz, archive_read_support_filter_zstd,
        archive_read_support_format_zip, archive_read_support_format_tar, archive_read_support_format_raw}) {
    support(reader);
  }
  constexpr std::size_t block_size = 65536;
  const bool can_seek = seekable >= 0 && ::lseek(seekable, 0, SEEK_SET) == 0;
  check(can_seek ? archive_read_open_fd(reader, seekable, block_size)
                 : archive_read_open(reader, &feeder, nullptr, Feeder::read, nullptr));

  std::string block(block_size, '\0');
  const Stream member = [&]() -> std::string_view {
    const la_ssize_t size = archive_read_data(reader, block.data(), block.size());
    check(size < 0 ? ARCHIVE_FAILED : ARCHIVE_OK);
    return {block.data(), static_cast<std::size_t>(size)};
  };
  archive_entry* entry = nullptr;
  while (check(archive_read_next_header(reader, &entry)) != ARCHIVE_EOF) {
    const char* name = archive_entry_pathname(entry);
    if (archive_entry_filetype(entry) != AE_IFREG || archive_entry_hardlink(entry) != nullptr) continue;
    visit(archive_format(reader) == ARCHIVE_FORMAT_RAW ? "" : name == nullptr ? "?" : name, member);
  }
}

}  // namespace denbun::cli
