// Finds the telegrams in a file.
#pragma once

#include <denbun/splitter.hpp>

#include "cli/files/stream.hpp"
#include "cli/files/walk.hpp"

namespace denbun::cli {

/// Finds the telegrams in one file after another, through compression and archives.
class Unpacker {
 public:
  Unpacker(const Limits& limits, Contents contents, const std::function<void(Item)>& emit)
      : limits_(limits), contents_(contents), emit_(emit), splitter_(new_splitter()) {}

  /// A file that the user has named is never skipped.
  void read(const std::string& name, bool is_named, int descriptor);

  void fail(const std::string& name, const std::string& cause);
  void skip(const std::string& name) { emit_({Item::Kind::skipped, name, ""}); }

 private:
  struct Origin {
    std::string name;
    bool is_named = false;
    bool is_live = false;     // More may come later, so nothing may wait for it.
    bool is_doubted = false;  // The compression around it fails its checksum.
    int depth = 0;            // Of compression and archives.
    int pipe = -1;  // The descriptor of a live stream, while its bytes go straight to the splitter.
  };

  void read(const Origin& origin, const Stream& stream, int seekable = -1);
  void unpack(const Origin& origin, const Stream& source, int seekable);
  void unpack_gzip(Origin origin, const Stream& stream, int seekable);
  void read_members(const Origin& origin, const Stream& stream, int seekable);
  void read_store(const Origin& origin, int seekable);
  /// The pieces of one file. They are held back until one of them is a telegram, since a file with
  /// none is skipped.
  struct Sieve {
    bool has_telegram = false;
    std::vector<Item> held = {};
  };
  void sift(const Origin& origin, Piece piece, Sieve& sieve);
  /// False if the rest of the file is to be left unread.
  bool take_pieces(const Origin& origin, Sieve& sieve);
  bool pump(const Origin& origin, const Stream& stream, Sieve& sieve);
  void split(const Origin& origin, const Stream& stream);
  void split_json(const Origin& origin, std::string_view head, const Stream& stream);
  [[nodiscard]] Splitter new_splitter() const {
    return Splitter(limits_,
                    contents_ == Contents::exact_telegrams ? Framing::exact : Framing::forgiving);
  }

  const Limits& limits_;
  Contents contents_;
  const std::function<void(Item)>& emit_;
  Splitter splitter_;  // One for all files, since the parts of a code telegram may be saved apart.
};

}  // namespace denbun::cli
