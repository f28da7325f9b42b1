// A thin wrapper of SQLite.
#pragma once

#include <cstdint>
#include <functional>
#include <initializer_list>
#include <map>
#include <stdexcept>
#include <string>
#include <string_view>
#include <variant>

struct sqlite3;
struct sqlite3_stmt;

namespace denbun::follow {

/// The disk is full or failing, or the file is damaged or busy.
struct StoreFailure : std::runtime_error {
  using runtime_error::runtime_error;
};

/// The file must not be used: it is no store, of a newer format, out of reach, or another
/// follower's.
struct StoreRefusal : std::runtime_error {
  using runtime_error::runtime_error;
};

/// A connection to SQLite, for one thread at a time. It throws one of the two above.
class Database {
 public:
  struct Blob {
    std::string_view bytes;
  };
  using Value = std::variant<std::int64_t, std::string_view, Blob>;

  struct Row {
    sqlite3_stmt* statement;
    [[nodiscard]] std::int64_t number(int column) const;
    [[nodiscard]] std::string text(int column) const;
  };

  /// Closing leaves the file as it is.
  Database(const std::string& path, bool may_write);
  Database(const Database&) = delete;
  Database& operator=(const Database&) = delete;
  ~Database();

  /// One statement, which is compiled once; `visit` gets each row.
  void run(const std::string& sql, std::initializer_list<Value> values = {},
           const std::function<void(const Row&)>& visit = nullptr);

  std::int64_t number_from(const std::string& sql);

  /// All of `steps`, or none.
  void transact(const std::function<void()>& steps);

 private:
  void check(int code) const;

  sqlite3* connection_ = nullptr;
  std::map<std::string, sqlite3_stmt*> statements_;
};

}  // namespace denbun::follow
