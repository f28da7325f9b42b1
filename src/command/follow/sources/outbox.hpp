// One source's reports to the follower, and the marks that it keeps in the store.

#pragma once

#include <denbun/splitter.hpp>

#include "follow/report.hpp"

namespace denbun::follow {

class Outbox {
 public:
  /// Several sources may add to one `reports`, which keeps them in order.
  Outbox(std::string source, const Options& options, Reports& reports)
      : source_(std::move(source)), options_(options), reports_(reports) {}

  /// Marks that were set in this run stay.
  void recall(Marks stored) { marks_.merge(stored); }

  /// Empty if it is not set.
  [[nodiscard]] std::string mark(const std::string& name) const;
  [[nodiscard]] std::optional<Time> time_mark(const std::string& name) const {
    return parse_time(mark(name));
  }

  /// The entries and the marks are stored together, or not at all.
  void remember(Progress progress);
  void set_mark(const std::string& name, const std::string& value) {
    remember({{}, {{name, value}}});
  }

  /// Reads the telegram, and gives the report so that more can be said in it. The entry becomes
  /// done if the telegram is whole. If it is done already, no other copy is to come.
  Report& deliver(Entry entry, Piece telegram);
  void warn(std::string cause);

  /// Telegrams are missing, and may still come.
  void tell_gap(std::string cause);

  /// Telegrams that were issued up to `issued` will never come.
  void tell_loss(std::string cause, Time issued);

  /// Says nothing unless it has changed.
  void tell_health(const SourceHealth& health);

 private:
  Report& add(Report::Kind kind, std::string text = "");

  std::string source_;
  Options options_;
  Reports& reports_;
  Marks marks_;
  SourceHealth health_;
};

}  // namespace denbun::follow
