#include "follow/delivery/announcer.hpp"

#include <system_error>
#include <utility>

namespace denbun::cli {
namespace {

follow::Record receipt(std::string follow::Record::*delivery, const std::string& id) {
  follow::Record record;
  record.*delivery = id;
  return record;
}

}  // namespace

Announcer::Announcer(const Settings& settings, const Console& console, follow::StoreWriter& store)
    : settings_(settings), console_(console), store_(store) {
  if (settings.follow.command.empty()) return;
  hook_.emplace(
      settings.follow.command, [&store](const std::string& id) { store.write(receipt(&follow::Record::executed, id)); },
      [&console](const std::string& cause) { console.note("follow.exec", cause); });
}

void Announcer::commit(follow::Record record) {
  if (!record.change) return store_.write(std::move(record));
  record.change->awaits_print = true;
  record.change->awaits_exec = hook_.has_value();
  const follow::Change change = *record.change;
  store_.write(std::move(record));
  store_.wait();
  deliver(change);
}

void Announcer::deliver(const follow::Change& change) {
  if (change.awaits_exec && hook_) hook_->deliver(change.id, change.json + '\n');
  if (!change.awaits_print) return;
  const int failure = try_output((settings_.is_json ? change.json : change.text) + '\n');
  if (failure == 0) {
    store_.write(receipt(&follow::Record::printed, change.id));
  } else if (!std::exchange(has_output_failed_, true)) {
    console_.note("io.write", "cannot write the output: " + std::generic_category().message(failure));
  }
}

bool Announcer::finish(follow::Duration patience) { return (!hook_ || hook_->finish(patience)) && !has_output_failed_; }

}  // namespace denbun::cli
