#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "follow/report.hpp"
#include "follow/store/database.hpp"

// The store of `follow`. docs/follow.md has its format.

namespace denbun::follow {

struct StoredTelegram {
  Time received;
  std::string source;
  std::string bytes;
  bool failed_checksum = false;
  bool is_lasting = false;  ///< It may hold a warning that stands for longer than the tracker's retention.
  std::int64_t number = 0;  ///< Set when it is read.
};

/// An announcement, ready to be delivered.
struct Change {
  std::string id;
  Time made;
  std::string json;
  std::string text;
  bool awaits_print = false;
  bool awaits_exec = false;
};

/// What is stored in one step: all of it, or nothing.
struct Record {
  std::string source = {};  ///< Whose progress it is.
  Progress progress = {};
  std::optional<StoredTelegram> telegram = {};
  std::optional<Change> change = {};
  std::string printed = {};  ///< The id of a change that has been delivered.
  std::string executed = {};
};

/// By the first 100 bytes of a file.
bool is_store(std::string_view head);
bool is_write_ahead_log(std::string_view head);

/// Each telegram of a store, which a follower may be writing to.
void read_store(const std::string& path, const std::function<void(StoredTelegram)>& visit);

/// A store that this process alone writes to. It throws `StoreRefusal` or `StoreFailure`.
class Store {
 public:
  /// Makes the file if there is none.
  explicit Store(const std::string& path);
  ~Store();

  /// In the order of arrival: those since `since`, and the lasting ones.
  void replay(Time since, const std::function<void(StoredTelegram)>& visit);
  Progress progress_of(const std::string& source, std::size_t most_done);
  std::vector<Change> undelivered(std::size_t most);

  void write(const Record& record);

 private:
  class Lock {
   public:
    explicit Lock(const std::string& path);
    Lock(const Lock&) = delete;
    Lock& operator=(const Lock&) = delete;
    ~Lock();

   private:
    int descriptor_;
  };

  Lock lock_;  // It outlives the connection: closing any descriptor of the file would drop SQLite's own locks.
  Database database_;
  bool is_logging_ahead_ = false;
  std::size_t prints_ = 0;
};

}  // namespace denbun::follow
