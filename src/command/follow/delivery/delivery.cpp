// Takes records and changes to the outputs, and watches them.

#include "follow/delivery/delivery.hpp"

#include <unistd.h>

#include <system_error>

#include "json/diagnostic.hpp"
#include "support/descriptor.hpp"
#include "support/text.hpp"

namespace denbun::follow {
namespace {

using namespace std::chrono_literals;
using wording::Health;

constexpr std::size_t most_output_bytes = std::size_t{64} << 20U;
constexpr std::uint64_t not_stored = 0;  // In place of a record's number: nothing to wait for.
constexpr std::size_t most_error_bytes = std::size_t{4} << 20U;

std::string lost_records(std::size_t count) {
  return std::to_string(count) + " records found no room to wait, and are lost";
}

std::string left_for_next_start(std::size_t count) {
  return std::to_string(count) + " changes found no room to wait, and are left for the next start";
}

Record receipt(std::string Record::*output, const std::string& id) {
  Record record;
  record.*output = id;
  return record;
}

/// Whether all was written before the wait had to end.
bool flush_while(Printer& printer, const std::function<bool()>& may_wait) {
  while (true) {
    const bool is_flushed = printer.flush(50ms);
    if (is_flushed) return true;
    if (!may_wait()) return false;
  }
}

}  // namespace

bool Delivery::Overflow::is_to_be_told(std::size_t dropped, bool is_drained) {
  const bool is_due = dropped > told && (!is_open || is_drained);
  if (is_due) told = dropped;
  is_open = !is_drained && (is_open || is_due);
  return is_due;
}

Delivery::Delivery(const Settings& settings)
    : settings_(settings),
      errors_(STDERR_FILENO, most_error_bytes),
      out_(STDOUT_FILENO, most_output_bytes) {
  if (settings.command.empty()) return;
  hook_.emplace(
      settings.command, settings.style.language,
      [this](const std::string& id) { store_.write(receipt(&Record::executed, id)); },
      [this](const std::string& cause) { note("follow.exec", cause); });
}

void Delivery::commit(Record record) {
  if (!record.change) {
    store_.write(std::move(record));
    return;
  }
  if (!hook_) record.change->awaits_exec = false;
  const Change change = *record.change;
  std::uint64_t stored_as = not_stored;
  if (change.is_kept) stored_as = store_.write(std::move(record));
  send(change, stored_as);
  if (told_first_) told_first_->merge(subjects_of(change.json));
}

void Delivery::redeliver(std::vector<Change> changes) {
  for (Change& change : changes) {
    if (told_first_) change.overtaken.merge(shared_by(subjects_of(change.json), *told_first_));
    mark_redelivered(change, settings_);
    if (change.json.empty()) {
      store_.write(receipt(&Record::printed, change.id));
      store_.write(receipt(&Record::executed, change.id));
    } else {
      send(change, not_stored, true);
    }
  }
  told_first_.reset();
}

void Delivery::send(const Change& change, std::uint64_t stored_as, bool is_of_earlier_run) {
  constexpr auto patience = 100ms;  // For a disk that is slow.
  const auto wait_for_store = [this, stored_as, deadline = Clock::now() + patience] {
    store_.wait_for(stored_as, deadline);
  };
  if (change.awaits_print) {
    Printer::Line line{(settings_.is_json ? change.json : change.text) + '\n', change.is_routine,
                       wait_for_store};
    if (change.is_kept)
      line.on_written = [this, id = change.id] { store_.write(receipt(&Record::printed, id)); };
    out_.print(std::move(line));
  }
  if (change.awaits_exec && hook_)
    hook_->deliver({change.id, change.json, change.is_routine, is_of_earlier_run}, wait_for_store);
}

void Delivery::report(std::string_view file, const std::vector<Diagnostic>& diagnostics) {
  if (diagnostics.empty()) return;
  errors_.print({json::diagnostic_lines(file, diagnostics, settings_.has_json_diagnostics),
                 !has_error(diagnostics)});
}

void Delivery::watch(Follower& follower, Now now) {
  watch_store(follower, now);
  watch_printers(follower, now);
  if (hook_) watch_command(follower, now);
}

void Delivery::watch_printers(Follower& follower, Now now) {
  const Printer::State out = out_.state();
  const bool has_dropped_changes = out_overflow_.is_to_be_told(out.dropped, out.waiting == 0);
  if (has_dropped_changes)
    follower.announce({Health::gap, "stdout", left_for_next_start(out.dropped)}, now);
  if (out.failure != 0 && !has_told_output_failure_) note("io.write", output_failure(out.failure));
  has_told_output_failure_ = out.failure != 0;

  const Printer::State errors = errors_.state();
  const bool has_dropped_errors =
      errors_overflow_.is_to_be_told(errors.dropped, errors.waiting == 0);
  if (has_dropped_errors)
    note("io.write", std::to_string(errors.dropped) +
                         " messages for stderr found no room to wait, and are lost");
}

/// Returns whether there were any.
bool Delivery::pay_debts(const Hook::State& command, Follower& follower, Now now) {
  if (command.debts == paid_debts_) return false;
  paid_debts_ = command.debts;
  follower.remind_command(now);
  return true;
}

void Delivery::watch_command(Follower& follower, Now now) {
  const Hook::State command = hook_->state();
  pay_debts(command, follower, now);
  const bool has_dropped_changes =
      command_overflow_.is_to_be_told(command.dropped, command.waiting == 0);
  if (has_dropped_changes)
    follower.announce({Health::gap, "--exec", left_for_next_start(command.dropped)}, now);

  const bool is_down = !command.failure.empty();
  if (is_down == is_command_down_) return;
  is_command_down_ = is_down;
  const Health health = is_down ? Health::command_down : Health::command_up;
  follower.announce({health, "--exec", command.failure}, now);
}

void Delivery::watch_store(Follower& follower, Now now) {
  const StoreWriter::State store = store_.state();
  const bool is_down = !store.failure.empty();
  if (store_overflow_.is_to_be_told(store.lost, !is_down))
    follower.announce({Health::gap, settings_.store, lost_records(store.lost)}, now);
  if (!is_down && store.lost_warnings > noted_lost_warnings_) {
    follower.note_loss(now.wall);
    noted_lost_warnings_ = store.lost_warnings;
  }
  if (is_down == is_store_down_) return;
  is_store_down_ = is_down;
  if (is_down)
    note("follow.store",
         text::printable("cannot write to the store " + settings_.store + ": " + store.failure));
  const std::string cause = is_down || store.lost == 0 ? store.failure : lost_records(store.lost);
  follower.announce({is_down ? Health::store_down : Health::store_up, settings_.store, cause}, now);
}

void Delivery::describe(FollowerStatus& status) const {
  const StoreWriter::State store = store_.state();
  const Printer::State out = out_.state();
  const Hook::State command = hook_ ? hook_->state() : Hook::State{};
  status.waiting = {out.waiting, command.waiting, store.waiting};
  if (!store.failure.empty())
    status.troubles.push_back("cannot write to the store: " + store.failure);
  if (store.lost > 0) status.troubles.push_back(lost_records(store.lost));
  if (out.failure != 0) status.troubles.push_back(output_failure(out.failure));
  if (out.dropped + command.dropped > 0)
    status.troubles.push_back(left_for_next_start(out.dropped + command.dropped));
  if (!command.failure.empty()) status.troubles.push_back(command.failure);
}

bool Delivery::finish_announcing(Follower& follower, const std::function<bool()>& may_wait) {
  while (hook_ && may_wait()) {
    const Hook::State command = hook_->state();
    const bool has_added = pay_debts(command, follower, Now::read());
    if (!command.is_busy && !has_added) break;
    std::this_thread::sleep_for(2ms);
  }
  bool is_executed = true;
  if (hook_) is_executed = hook_->finish();
  const bool is_flushed = flush_while(out_, may_wait);
  const Printer::State out = out_.state();
  if (out.failure != 0 && !has_told_output_failure_) note("io.write", output_failure(out.failure));
  const bool is_delivered = is_executed && is_flushed && out.failure == 0 && out.dropped == 0;
  if (!is_delivered)
    note("follow.undelivered", "some changes were not delivered; the next start delivers them");
  return is_delivered;
}

bool Delivery::finish_storing(const std::function<bool()>& may_wait) {
  store_.finish();
  const StoreWriter::State store = store_.state();
  const bool is_stored = store.failure.empty() && store.lost == 0;
  if (!is_stored) {
    const std::string count = std::to_string(store.lost + store.waiting) + " records are lost";
    const std::string message =
        "not all is stored: " + wording::joined({count, store.failure}, ": ");
    report(settings_.store,
           {{Severity::error, "follow.store", 1, 1, "", text::printable(message)}});
  }
  flush_while(errors_, may_wait);
  return is_stored;
}

}  // namespace denbun::follow
