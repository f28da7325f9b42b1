// The store of `follow`. docs/follow-reference.md has its format.

#pragma once

#include "follow/record.hpp"
#include "follow/status.hpp"
#include "follow/store/database.hpp"

namespace denbun::follow {

/// By the first 100 bytes of a file.
bool is_store(std::string_view head);
bool is_write_ahead_log(std::string_view head);

/// Each telegram of a store, which a follower may be writing to.
void read_store(const std::string& path, const std::function<void(StoredTelegram)>& visit);

/// What a store shows of a follower that is not there to ask: its sources' last telegrams, and what
/// waits.
FollowerStatus read_status(const std::string& path);

/// A store that this process alone writes to. It throws `StoreRefusal` or `StoreFailure`.
class Store {
 public:
  /// Makes an empty file if there is none. It writes nothing yet, so a full disk does not keep a
  /// store from being read.
  explicit Store(const std::string& path);
  ~Store();

  /// The lasting telegrams and those since `since`, in the order of arrival, whose number is above
  /// `after`. They may be too many to hold at once.
  void replay(Time since, std::int64_t after, const std::function<void(StoredTelegram)>& visit);

  /// With each source's pending entries and latest `most_done`.
  Recollection recall(std::size_t most_done);

  void write(const Record& record);

  /// Its device and inode.
  using Identity = std::pair<std::uint64_t, std::uint64_t>;
  [[nodiscard]] Identity identity() const { return identity_; }

  /// Throws `StoreFailure` if its path no longer leads to it. SQLite would go on writing to a file
  /// that nobody can open again.
  void check_in_place() const;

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

  Progress progress_of(const std::string& source, std::size_t most_done);
  std::vector<Change> undelivered();
  void prepare_to_write();

  // It outlives the connection: closing any descriptor of the file would drop SQLite's own locks.
  Lock lock_;
  Database database_;
  std::string path_;
  Identity identity_;
  bool is_logging_ahead_ = false;
  std::size_t prints_ = 0;
};

}  // namespace denbun::follow
