// Reads the store at the start, on a thread of its own, so that a large or damaged one holds back
// no alert. The telegrams go to the inbox. After a failure it goes on from where it was.

#pragma once

#include <memory>
#include <thread>

#include "follow/inbox.hpp"
#include "follow/settings.hpp"
#include "follow/store/store.hpp"

namespace denbun::follow {

class StoreReader {
 public:
  /// `store` is null if it could not be opened yet. Each attempt ends with a `store_read` report.
  StoreReader(const Settings& settings, Inbox& inbox, std::unique_ptr<Store> store, Time since);

  struct Ending {
    std::unique_ptr<Store> store;  ///< Null if it cannot be opened.
    Recollection stored;
  };

  /// Call it once: after a `store_read` report that names no failure, or once the inbox is closed.
  Ending finish();

 private:
  void work();
  void open();
  void read();

  const Settings& settings_;
  Inbox& inbox_;
  Time since_;
  Ending ending_;
  Store::Identity identity_;  // Of the file to which `last_number_` belongs.
  std::int64_t last_number_ = 0;
  std::jthread thread_;
};

}  // namespace denbun::follow
