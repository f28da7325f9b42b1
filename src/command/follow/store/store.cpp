// The tables of the store, their migration, and what is read from and written to them.
#include "follow/store/store.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <filesystem>
#include <system_error>

#include "support/text.hpp"

namespace denbun::follow {
namespace {

constexpr std::int64_t format_version = 2;
constexpr std::int64_t application_id = 0x444E424E;  // DNBN

/// Version 1. A new store is made so, and then migrated.
constexpr std::array schema = {
    "CREATE TABLE telegram (number INTEGER PRIMARY KEY AUTOINCREMENT, received INTEGER NOT NULL,"
    " source TEXT NOT NULL, lasting INTEGER NOT NULL, hash INTEGER NOT NULL UNIQUE,"
    " bytes BLOB NOT NULL)",

    "CREATE TABLE change (id TEXT PRIMARY KEY, made INTEGER NOT NULL,"
    " awaits_print INTEGER NOT NULL, awaits_exec INTEGER NOT NULL, json TEXT NOT NULL,"
    " text TEXT NOT NULL)",

    "CREATE INDEX undelivered ON change (made) WHERE awaits_print OR awaits_exec",

    "CREATE TABLE entry (source TEXT NOT NULL, id TEXT NOT NULL, url TEXT NOT NULL,"
    " time INTEGER NOT NULL, old INTEGER NOT NULL, done INTEGER NOT NULL,"
    " PRIMARY KEY (source, id))",

    "CREATE TABLE mark (source TEXT NOT NULL, name TEXT NOT NULL, value TEXT NOT NULL,"
    " PRIMARY KEY (source, name))"};

constexpr std::array to_version_2 = {
    "ALTER TABLE telegram ADD COLUMN failed_checksum INTEGER NOT NULL DEFAULT 0",
    "ALTER TABLE entry ADD COLUMN type TEXT NOT NULL DEFAULT ''"};

std::int64_t version_of(Database& database) { return database.number_from("PRAGMA user_version"); }

bool is_empty(Database& database) { return database.number_from("PRAGMA page_count") == 0; }

/// To be run in a transaction.
void migrate(Database& database) {
  if (version_of(database) == format_version) return;
  if (version_of(database) == 0) {
    database.run("PRAGMA application_id = " + std::to_string(application_id));
    for (const char* statement : schema) database.run(statement);
  }
  for (const char* statement : to_version_2) database.run(statement);
  database.run("PRAGMA user_version = " + std::to_string(format_version));
}

std::int64_t to_number(Time time) { return time.time_since_epoch().count(); }
std::int64_t to_number(bool flag) { return flag ? 1 : 0; }
Time to_time(std::int64_t milliseconds) { return Time{Duration{milliseconds}}; }

void check_format(Database& database) {
  const std::int64_t version = version_of(database);
  const std::int64_t id = database.number_from("PRAGMA application_id");
  if (id != application_id || version < 1) throw StoreRefusal("it is not a store of denbun");
  if (version > format_version)
    throw StoreRefusal("its format is version " + std::to_string(version) +
                       ", which needs a newer denbun; it is left untouched");
}

/// In short reads, so that a slow reader does not keep the follower's log from being emptied.
void visit_telegrams(Database& database, Time since, std::int64_t after,
                     const std::function<void(StoredTelegram)>& visit) {
  const std::int64_t last = database.number_from("SELECT max(number) FROM telegram");
  const std::int64_t version = version_of(database);
  const std::string failed_checksum = version > 1 ? "failed_checksum" : "0";
  const std::string query = "SELECT received, source, bytes, " + failed_checksum +
                            ", lasting, number FROM telegram"
                            " WHERE number > ? AND number <= ? AND (lasting OR received >= ?)"
                            " ORDER BY number LIMIT 16";
  std::int64_t done = after;
  while (true) {
    std::vector<StoredTelegram> batch;
    database.run(query, {done, last, to_number(since)}, [&](const Database::Row& row) {
      batch.push_back({to_time(row.number(0)), row.text(1), row.text(2), row.number(3) != 0,
                       row.number(4) != 0, row.number(5)});
    });
    if (batch.empty()) return;
    done = batch.back().number;
    for (StoredTelegram& telegram : batch) visit(std::move(telegram));
  }
}

void insert_telegram(Database& database, const StoredTelegram& telegram) {
  // A sound copy of the same bytes is another telegram.
  const std::uint64_t hash =
      text::hash(telegram.failed_checksum ? "failed" : "", text::hash(telegram.bytes));
  database.run(
      "INSERT OR IGNORE INTO telegram (received, source, lasting, hash, bytes, failed_checksum)"
      " VALUES (?, ?, ?, ?, ?, ?)",
      {to_number(telegram.received), telegram.source, to_number(telegram.is_lasting),
       static_cast<std::int64_t>(hash), Database::Blob{telegram.bytes},
       to_number(telegram.failed_checksum)});
}

void insert_change(Database& database, const Change& change) {
  database.run("INSERT OR REPLACE INTO change VALUES (?, ?, ?, ?, ?, ?)",
               {change.id, to_number(change.made), to_number(change.awaits_print),
                to_number(change.awaits_exec), change.json, change.text});
}

void insert_progress(Database& database, const std::string& source, const Progress& progress) {
  for (const Entry& entry : progress.entries) {
    const std::string_view url = entry.is_done ? std::string_view() : entry.url;
    database.run("INSERT OR REPLACE INTO entry VALUES (?, ?, ?, ?, ?, ?, ?)",
                 {source, entry.id, url, to_number(entry.time), to_number(entry.is_history),
                  to_number(entry.is_done), entry.type});
  }
  for (const auto& [name, value] : progress.marks)
    database.run("INSERT OR REPLACE INTO mark VALUES (?, ?, ?)", {source, name, value});
}

[[noreturn]] void fail_to_open(int error) {
  const std::string cause = std::generic_category().message(error);
  const bool is_the_disks_fault =
      error == ENOSPC || error == EDQUOT || error == EIO || error == EROFS;
  if (is_the_disks_fault) throw StoreFailure(cause);
  throw StoreRefusal(error == EWOULDBLOCK ? "another follower is using it" : cause);
}

/// NFS and SMB turn `flock` into a lock on every byte, which then shuts out SQLite's own locks.
/// Those lie far beyond the first byte.
bool is_locked_whole(int descriptor) {
  struct flock first_byte = {};
  first_byte.l_type = F_WRLCK;
  first_byte.l_whence = SEEK_SET;
  first_byte.l_len = 1;
  if (::fcntl(descriptor, F_GETLK, &first_byte) != 0) return false;
  return first_byte.l_type != F_UNLCK;
}

/// Zeros if there is no such file.
Store::Identity identity_at(const std::string& path) {
  struct stat status = {};
  if (::stat(path.c_str(), &status) != 0) return {};
  return {status.st_dev, status.st_ino};
}

}  // namespace

bool is_store(std::string_view head) {
  constexpr std::size_t id_offset = 68;
  return head.starts_with("SQLite format 3") && head.size() > id_offset &&
         head.substr(id_offset).starts_with("DNBN");
}

bool is_write_ahead_log(std::string_view head) { return head.starts_with("\x37\x7F\x06"); }

void read_store(const std::string& path, const std::function<void(StoredTelegram)>& visit) {
  Database database(path, false);
  check_format(database);
  visit_telegrams(database, Time::min(), 0, visit);
}

FollowerStatus read_status(const std::string& path) {
  Database database(path, false);
  check_format(database);
  FollowerStatus status;
  database.run("SELECT source, max(received) FROM telegram GROUP BY source", {},
               [&](const Database::Row& row) {
                 SourceStatus& source = status.sources.emplace_back();
                 source.name = row.text(0);
                 source.last_telegram = to_time(row.number(1));
               });
  const auto count = [&](const std::string& awaits) {
    return static_cast<std::size_t>(
        database.number_from("SELECT count(*) FROM change WHERE " + awaits));
  };
  status.waiting = {count("awaits_print"), count("awaits_exec")};
  return status;
}

Store::Lock::Lock(const std::string& path) {
  std::error_code error;
  const std::filesystem::path folder = std::filesystem::path(path).parent_path();
  if (!folder.empty()) create_directories(folder, error);
  descriptor_ = ::open(path.c_str(), O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  if (descriptor_ < 0) fail_to_open(error ? error.value() : errno);
  if (::flock(descriptor_, LOCK_EX | LOCK_NB) != 0) {
    const int cause = errno;
    ::close(descriptor_);
    fail_to_open(cause);
  }
  if (!is_locked_whole(descriptor_)) return;
  ::close(descriptor_);
  throw StoreRefusal("its locks collide, as they do on NFS or SMB; it must be on a local disk");
}

Store::Lock::~Lock() { ::close(descriptor_); }

Store::Store(const std::string& path)
    : lock_(path), database_(path, true), path_(path), identity_(identity_at(path)) {
  if (!is_empty(database_)) check_format(database_);
}

Store::~Store() {
  try {
    check_in_place();  // Or this could remove the log of another store at that path.
    // A stopped store is one plain file.
    if (is_logging_ahead_) database_.run("PRAGMA journal_mode = DELETE");
  } catch (const std::runtime_error&) {
    // Someone is reading it, or the disk is full. The log stays beside it, and loses nothing.
    return;
  }
}

void Store::check_in_place() const {
  if (identity_at(path_) != identity_)
    throw StoreFailure("it has been deleted or replaced; start denbun again");
}

void Store::replay(Time since, std::int64_t after,
                   const std::function<void(StoredTelegram)>& visit) {
  if (!is_empty(database_)) visit_telegrams(database_, since, after, visit);
}

Recollection Store::recall(std::size_t most_done) {
  Recollection stored;
  if (is_empty(database_)) return stored;
  database_.run("SELECT source FROM mark UNION SELECT source FROM entry", {},
                [&](const Database::Row& row) { stored.progress[row.text(0)]; });
  for (auto& [source, progress] : stored.progress) progress = progress_of(source, most_done);
  stored.undelivered = undelivered();
  return stored;
}

Progress Store::progress_of(const std::string& source, std::size_t most_done) {
  Progress progress;
  const std::int64_t version = version_of(database_);
  const std::string type = version > 1 ? "type" : "''";
  const std::string query =
      "SELECT id, url, time, old, done, " + type +
      " FROM entry WHERE source = ?1 AND (NOT done OR rowid IN"
      " (SELECT rowid FROM entry WHERE source = ?1 ORDER BY rowid DESC LIMIT ?2))"
      " ORDER BY rowid";
  database_.run(query, {source, static_cast<std::int64_t>(most_done)},
                [&](const Database::Row& row) {
                  progress.entries.push_back({row.text(0), row.text(1), to_time(row.number(2)),
                                              row.number(3) != 0, row.number(4) != 0, row.text(5)});
                });
  database_.run("SELECT name, value FROM mark WHERE source = ?", {source},
                [&](const Database::Row& row) { progress.marks[row.text(0)] = row.text(1); });
  return progress;
}

/// It reads from the newest change back to the oldest that is awaited, to see what has overtaken
/// each.
std::vector<Change> Store::undelivered() {
  constexpr std::size_t most = 10'000;
  std::vector<Change> changes;
  Subjects told_later;
  database_.run(
      "SELECT id, made, json, text, awaits_print, awaits_exec FROM change WHERE rowid >="
      " (SELECT min(rowid) FROM change INDEXED BY undelivered WHERE awaits_print OR awaits_exec)"
      " ORDER BY rowid DESC",
      {}, [&](const Database::Row& row) {
        if (changes.size() == most) return;
        Change change{row.text(0), to_time(row.number(1)), row.text(2),
                      row.text(3), row.number(4) != 0,     row.number(5) != 0};
        Subjects subjects = subjects_of(change.json);
        change.overtaken = shared_by(subjects, told_later);
        told_later.merge(subjects);
        if (change.awaits_print || change.awaits_exec) changes.push_back(std::move(change));
      });
  std::ranges::reverse(changes);
  return changes;
}

void Store::prepare_to_write() {
  database_.transact([&] { migrate(database_); });
  // Readers then never block the follower, and a commit needs no wait for the disk.
  database_.run("PRAGMA journal_mode = WAL");
  database_.run("PRAGMA synchronous = NORMAL");
  is_logging_ahead_ = true;
}

void Store::write(const Record& record) {
  check_in_place();
  if (!is_logging_ahead_) prepare_to_write();
  // A checkpoint waits for the disk. Just after an announcement, it delays none; left to SQLite, it
  // would come before one.
  constexpr std::size_t prints_a_checkpoint = 32;
  if (!record.printed.empty()) {
    ++prints_;
    if (prints_ % prints_a_checkpoint == 0) database_.run("PRAGMA wal_checkpoint(PASSIVE)");
  }
  database_.transact([&] {
    if (record.telegram) insert_telegram(database_, *record.telegram);
    if (record.change) insert_change(database_, *record.change);
    insert_progress(database_, record.source, record.progress);
    if (!record.printed.empty())
      database_.run("UPDATE change SET awaits_print = 0 WHERE id = ?", {record.printed});
    if (!record.executed.empty())
      database_.run("UPDATE change SET awaits_exec = 0 WHERE id = ?", {record.executed});
  });
}

}  // namespace denbun::follow
