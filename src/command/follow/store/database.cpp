// Runs statements and transactions with SQLite.
#include "follow/store/database.hpp"

#include <sqlite3.h>

#include <memory>

namespace denbun::follow {

std::int64_t Database::Row::number(int column) const {
  return sqlite3_column_int64(statement, column);
}

std::string Database::Row::text(int column) const {
  const auto* bytes = static_cast<const char*>(sqlite3_column_blob(statement, column));
  return {bytes, bytes + sqlite3_column_bytes(statement, column)};
}

Database::Database(const std::string& path, bool may_write) {
  constexpr int patience = 2000;  // ms
  // Not ":memory:", nor a URI.
  const std::string file = path.starts_with('/') ? path : "./" + path;
  const int code =
      sqlite3_open_v2(file.c_str(), &connection_,
                      may_write ? SQLITE_OPEN_READWRITE : SQLITE_OPEN_READONLY, nullptr);
  if (code != SQLITE_OK) {
    sqlite3_close(connection_);
    throw StoreFailure(sqlite3_errstr(code));
  }
  sqlite3_busy_timeout(connection_, patience);
  sqlite3_db_config(connection_, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, nullptr);
}

Database::~Database() {
  for (const auto& [sql, statement] : statements_) sqlite3_finalize(statement);
  sqlite3_close(connection_);
}

void Database::check(int code) const {
  if (code == SQLITE_NOTADB) throw StoreRefusal("it is not a store of denbun");
  if (code != SQLITE_OK && code != SQLITE_ROW && code != SQLITE_DONE)
    throw StoreFailure(sqlite3_errmsg(connection_));
}

void Database::run(const std::string& sql, std::initializer_list<Value> values,
                   const std::function<void(const Row&)>& visit) {
  sqlite3_stmt*& statement = statements_[sql];
  if (statement == nullptr)
    check(sqlite3_prepare_v2(connection_, sql.c_str(), -1, &statement, nullptr));
  const std::unique_ptr<sqlite3_stmt, int (*)(sqlite3_stmt*)> resetter(statement, sqlite3_reset);
  int index = 0;
  for (const Value& value : values) {
    ++index;
    if (const auto* number = std::get_if<std::int64_t>(&value)) {
      check(sqlite3_bind_int64(statement, index, *number));
    } else if (const auto* text = std::get_if<std::string_view>(&value)) {
      check(sqlite3_bind_text64(statement, index, text->empty() ? "" : text->data(), text->size(),
                                nullptr, SQLITE_UTF8));
    } else {
      const std::string_view bytes = std::get<Blob>(value).bytes;
      check(sqlite3_bind_blob64(statement, index, bytes.empty() ? "" : bytes.data(), bytes.size(),
                                nullptr));
    }
  }
  while (true) {
    const int code = sqlite3_step(statement);
    check(code);
    if (code != SQLITE_ROW) return;
    if (visit) visit({statement});
  }
}

std::int64_t Database::number_from(const std::string& sql) {
  std::int64_t number = 0;
  run(sql, {}, [&](const Row& row) { number = row.number(0); });
  return number;
}

void Database::transact(const std::function<void()>& steps) {
  run("BEGIN IMMEDIATE");
  try {
    steps();
    run("COMMIT");
  } catch (...) {
    // SQLite may have done so already.
    sqlite3_exec(connection_, "ROLLBACK", nullptr, nullptr, nullptr);
    throw;
  }
}

}  // namespace denbun::follow
