#include "cli/files/walk.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <filesystem>
#include <vector>

#include <denbun/splitter.hpp>

#include "cli/files/stream.hpp"
#include "support/text.hpp"

namespace denbun::cli {
namespace {

namespace fs = std::filesystem;

struct Origin {
  std::string name;
  bool is_named = false;  ///< By the user, so it is never skipped.
  bool is_live = false;   ///< More may come later, so nothing may wait for it.
  int depth = 0;          ///< Of compression and archives.
};

/// A failed download keeps the name of the telegram that it should have been. Skipping it would hide the loss.
bool is_other_file(std::string_view name, std::string_view head) {
  if (looks_like_telegram(head)) return false;
  const std::string_view file = name.substr(name.find_last_of("/:") + 1);
  const bool is_named_xml =
      (file.ends_with(".xml") || file.ends_with(".xml.gz") || file.ends_with(".XML")) && !file.starts_with("._");
  const bool is_other_xml = head.substr(0, 8).find("<?xml") != head.npos && !text::contains(head, "<html") &&
                            !text::contains(head, "<Report");
  return !is_named_xml || is_other_xml;
}

class Walker {
 public:
  Walker(const Limits& limits, const std::function<void(Item)>& emit) : limits_(limits), emit_(emit) {}

  void read_path(const fs::path& path, bool is_named) {
    std::error_code error;
    const fs::file_status status = fs::status(path, error);
    if (error) return fail(path.string(), error.message());
    // Links to folders are followed only when named, so that there can be no cycle.
    if (fs::is_directory(status) && (is_named || !fs::is_symlink(path, error))) return read_folder(path);
    if (!is_named && !fs::is_regular_file(status)) return emit_({Item::Kind::skipped, path.string(), ""});

    const int descriptor = ::open(path.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) return fail(path.string(), std::generic_category().message(errno));
    const bool is_regular = fs::is_regular_file(status);
    read({path.string(), is_named, !is_regular}, descriptor_stream(descriptor), is_regular ? descriptor : -1);
    ::close(descriptor);
  }

  void read(const Origin& origin, const Stream& stream, int seekable = -1) {
    try {
      unpack(origin, stream, seekable);
    } catch (const Damaged& damage) {
      emit_({Item::Kind::damaged, origin.name, damage.what(), 1, damage.id});
    } catch (const ReadFailure& failure) {
      fail(origin.name, failure.what());
    }
  }

 private:
  void fail(const std::string& name, const std::string& cause) {
    emit_({Item::Kind::unreadable, name, "cannot read: " + cause, 1, "io.read"});
  }

  void read_folder(const fs::path& folder) {
    std::error_code error;
    std::vector<fs::path> entries;
    for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
         entry.increment(error))
      entries.push_back(entry->path());
    if (error) fail(folder.string(), error.message());
    std::ranges::sort(entries);
    for (const fs::path& entry : entries) read_path(entry, false);
  }

  void unpack(const Origin& origin, const Stream& source, int seekable) {
    constexpr int deepest = 4;
    const std::size_t wanted = origin.is_live ? 4 : 4096;
    std::string head;
    for (std::string_view bytes; head.size() < wanted && !(bytes = source()).empty();) head += bytes;
    const Stream ended = [] { return std::string_view(); };
    const Stream stream = resumed(head, head.size() < wanted ? ended : source);

    const bool is_gzip = head.starts_with("\x1F\x8B");
    if ((is_gzip || is_archive(head)) && origin.depth >= deepest)
      throw Damaged("limit.nesting", "archives are nested too deeply");
    if (is_gzip) return unpack({origin.name, origin.is_named, origin.is_live, origin.depth + 1}, gunzipped(stream), -1);
    if (is_archive(head)) {
      return for_each_member(stream, seekable, [&](const std::string& name, const Stream& member) {
        read({name.empty() ? origin.name : origin.name + ':' + name, name.empty() && origin.is_named, false,
              origin.depth + 1},
             member);
      });
    }
    if (!origin.is_named && is_other_file(origin.name, head)) return emit_({Item::Kind::skipped, origin.name, ""});
    split(origin, stream);
  }

  void split(const Origin& origin, const Stream& stream) {
    Splitter splitter(limits_);
    for (bool has_more = true; has_more;) {
      const std::string_view bytes = stream();
      has_more = !bytes.empty();
      has_more ? splitter.feed(bytes) : splitter.finish();
      while (std::optional<Piece> piece = splitter.next()) {
        const bool is_too_large = piece->bytes.size() > limits_.max_bytes;
        emit_({Item::Kind::telegram, origin.name, std::move(piece->bytes), piece->first_line});
        if (is_too_large && origin.depth > 0) return;  // A small file can expand for minutes.
      }
    }
  }

  const Limits& limits_;
  const std::function<void(Item)>& emit_;
};

}  // namespace

void walk(const std::string& path, const Limits& limits, const std::function<void(Item)>& emit) {
  Walker walker(limits, emit);
  if (path == "-") return walker.read({"-", true, true}, descriptor_stream(STDIN_FILENO));
  walker.read_path(path, true);
}

}  // namespace denbun::cli
