// The outputs of `follow`: the store, stdout, stderr and the command. Each has its own bounded
// queue and its own thread.

#pragma once

#include "follow/delivery/hook.hpp"
#include "follow/delivery/printer.hpp"
#include "follow/follower.hpp"
#include "follow/store/writer.hpp"

namespace denbun::follow {

class Delivery final : public Outputs {
 public:
  explicit Delivery(const Settings& settings);

  /// A change goes out once it is stored, or after a tenth of a second. The store notes when each
  /// output has had it.
  void commit(Record record) override;
  void report(std::string_view file, const std::vector<Diagnostic>& diagnostics) override;

  /// For the changes of earlier runs: each to whichever output still awaits it. Call it once.
  void redeliver(std::vector<Change> changes);

  StoreWriter& store() { return store_; }

  /// Has the follower announce what has changed in the outputs' health.
  void watch(Follower& follower, Now now);

  /// Adds what waits, and what is wrong.
  void describe(FollowerStatus& status) const;

  /// Whether stdout has failed and there is no command, so that nobody hears.
  [[nodiscard]] bool is_unheard() const { return !hook_ && out_.state().failure != 0; }

  /// Waits for stdout and the command while `may_wait`, and returns whether they have had
  /// everything.
  bool finish_announcing(Follower& follower, const std::function<bool()>& may_wait);

  /// Returns whether everything is stored.
  bool finish_storing(const std::function<bool()>& may_wait);

 private:
  /// What a queue has dropped is told when that begins, and in full when the queue is empty again.
  struct Overflow {
    std::size_t told = 0;
    bool is_open = false;
    bool is_to_be_told(std::size_t dropped, bool is_drained);
  };

  void send(const Change& change, std::uint64_t stored_as, bool is_of_earlier_run = false);
  bool pay_debts(const Hook::State& command, Follower& follower, Now now);
  void watch_store(Follower& follower, Now now);
  void watch_printers(Follower& follower, Now now);
  void watch_command(Follower& follower, Now now);

  const Settings& settings_;
  StoreWriter store_;
  Printer errors_;
  Printer out_;
  std::optional<Hook> hook_;
  /// The subjects of this run's changes, until those of earlier runs are known.
  std::optional<Subjects> told_first_ = Subjects{};
  std::size_t paid_debts_ = 0;
  bool is_store_down_ = false;
  bool is_command_down_ = false;
  bool has_told_output_failure_ = false;
  std::size_t noted_lost_warnings_ = 0;
  Overflow store_overflow_;
  Overflow out_overflow_;
  Overflow errors_overflow_;
  Overflow command_overflow_;
};

}  // namespace denbun::follow
