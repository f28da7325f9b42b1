// Takes the members out of an archive with libarchive.
#include <archive.h>
#include <archive_entry.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <clocale>
#include <cstdio>
#include <exception>
#include <memory>
#include <utility>

#include "cli/files/archive.hpp"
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
  const char* const no_room = "no room for a temporary copy of the zip archive";
  if (file == nullptr) throw ReadFailure(no_room);
  while (true) {
    const std::string_view bytes = source();
    if (bytes.empty()) break;
    if (std::fwrite(bytes.data(), 1, bytes.size(), file) != bytes.size())
      throw ReadFailure(no_room);
  }
  if (std::fflush(file) != 0) throw ReadFailure(no_room);
  return ::fileno(file);
}

/// One archive in libarchive. Its functions throw `Damaged`.
class ArchiveReader {
 public:
  enum class Header { sound, doubtful, lost, none_left };

  ArchiveReader(const Stream& source, bool is_only_compressed, int seekable)
      : feeder_{source, nullptr} {
    choose_formats(is_only_compressed);
    bool can_seek = seekable >= 0;
    if (can_seek) can_seek = ::lseek(seekable, 0, SEEK_SET) == 0;
    int status = ARCHIVE_OK;
    if (can_seek) {
      status = archive_read_open_fd(handle(), seekable, block_.size());
    } else {
      status = archive_read_open(handle(), &feeder_, nullptr, Feeder::read, nullptr);
    }
    if (status < ARCHIVE_WARN) throw damage();
  }

  /// Moves to the next entry.
  Header next_header() {
    const int status = archive_read_next_header(handle(), &entry_);
    if (status == ARCHIVE_FATAL) throw damage();
    if (status == ARCHIVE_EOF) return Header::none_left;
    if (status == ARCHIVE_RETRY || status == ARCHIVE_FAILED) return Header::lost;
    if (status != ARCHIVE_WARN) return Header::sound;
    // libarchive also warns of a name that it cannot convert, which is no damage.
    const bool is_about_name =
        archive_errno(handle()) == EILSEQ || text::contains(damage().what(), "locale");
    return is_about_name ? Header::sound : Header::doubtful;
  }

  [[nodiscard]] bool is_at_regular_file() const {
    return archive_entry_filetype(entry_) == AE_IFREG && archive_entry_hardlink(entry_) == nullptr;
  }

  [[nodiscard]] bool is_only_compressed() const {
    return archive_format(handle()) == ARCHIVE_FORMAT_RAW;
  }

  [[nodiscard]] Member member() const {
    const int filters = archive_filter_count(handle());
    if (!is_only_compressed()) return {readable(archive_entry_pathname(entry_)), filters};
    // libarchive gives back what it cannot decompress, which would be taken for compressed data
    // again, without end.
    if (filters == 1)
      throw Damaged("input.archive",
                    "it begins as compressed data does, but its header is damaged");
    return {"", filters - 1};
  }

  /// The next bytes of the entry.
  std::string_view read() {
    const la_ssize_t size = archive_read_data(handle(), block_.data(), block_.size());
    if (size < 0) throw damage();
    return {block_.data(), static_cast<std::size_t>(size)};
  }

  /// If the source itself failed, this throws that failure instead.
  [[nodiscard]] Damaged damage() const {
    if (feeder_.failure) std::rethrow_exception(feeder_.failure);
    const char* cause = archive_error_string(handle());
    if (cause != nullptr && text::contains(cause, "requires too much memory")) {
      return {"input.archive",
              "this zstd data has a window over 128 MiB (--long), which denbun cannot read; unpack "
              "it first"};
    }
    return {"input.archive", std::string("the archive is damaged or cut off: ") +
                                 (cause == nullptr ? "no cause given" : cause)};
  }

 private:
  [[nodiscard]] archive* handle() const { return owner_.get(); }

  /// Only filters that libarchive has built in: others would run a program. Compression is taken
  /// off by itself, to its very end, since an archive's reader would stop before the checksum.
  void choose_formats(bool is_only_compressed) {
    if (is_only_compressed) {
      archive_read_support_filter_bzip2(handle());
      archive_read_support_filter_xz(handle());
      archive_read_support_filter_zstd(handle());
      archive_read_support_format_raw(handle());
    } else {
      archive_read_support_format_zip(handle());
      archive_read_support_format_tar(handle());
    }
  }

  Feeder feeder_;
  std::unique_ptr<archive, int (*)(archive*)> owner_{archive_read_new(), archive_read_free};
  archive_entry* entry_ = nullptr;
  std::string block_ = std::string(65536, '\0');
};

}  // namespace

bool is_compressed(std::string_view head) {
  // RFC 8878, 3.1.2. pzstd begins with such a frame.
  const bool is_skippable_frame =
      head.size() >= 4 && (head[0] & 0xF0) == 0x50 && head.substr(1).starts_with("\x2A\x4D\x18");
  return head.starts_with("BZh") || head.starts_with("\xFD\x37zX") ||
         head.starts_with("\x28\xB5\x2F\xFD") || is_skippable_frame;
}

std::optional<std::string_view> unsupported_packing(std::string_view head) {
  using namespace std::string_view_literals;
  struct Format {
    std::string_view magic;
    std::string_view name;
  };
  static constexpr std::array formats = {
      Format{"7z\xBC\xAF", "7z"}, Format{"Rar!\x1A", "RAR"},    Format{"\x04\x22\x4D\x18", "LZ4"},
      Format{"LZIP\x01", "lzip"}, Format{"\x5D\0\0"sv, "LZMA"}, Format{"\x1F\x9D", "compress (.Z)"},
      Format{"070701", "cpio"},   Format{"070707", "cpio"},     Format{"\xC7\x71", "cpio"}};
  for (const Format& format : formats) {
    if (head.starts_with(format.magic)) return format.name;
  }
  return std::nullopt;
}

void for_each_member(const Stream& stream, int seekable,
                     const std::function<void(const Member&, const Stream&)>& visit,
                     const std::function<void(const Damaged&)>& report) {
  use_utf8_names();
  ReadAhead ahead(stream, 1);
  const Stream source = std::ref(ahead);
  const bool is_only_compressed = is_compressed(ahead.head());
  std::unique_ptr<std::FILE, int (*)(std::FILE*)> copy(nullptr, std::fclose);
  const bool is_streamed_zip = seekable < 0 && ahead.head().starts_with("PK");
  if (is_streamed_zip) {
    copy.reset(std::tmpfile());
    seekable = spooled(source, copy.get());
  }

  using Header = ArchiveReader::Header;
  ArchiveReader reader(source, is_only_compressed, seekable);
  Header header = Header::sound;
  while (true) {
    const Header before = header;
    header = reader.next_header();
    if (header == Header::none_left) return;
    // After a damaged header libarchive tries each block in turn, which is reported once.
    const bool is_newly_lost = header == Header::lost && before != Header::lost;
    if (is_newly_lost || header == Header::doubtful) report(reader.damage());
    if (header == Header::lost || !reader.is_at_regular_file()) continue;
    visit(reader.member(), [&] { return reader.read(); });
    if (reader.is_only_compressed()) return;
  }
}

}  // namespace denbun::cli
