// Works out each area's level from a series of telegrams, in whatever order they came.
#pragma once

#include <algorithm>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "tracker/filing.hpp"

namespace denbun::tracker {

/// An area's code or, if it has none, its name.
template <class Area>
const std::string& key_of(const Area& area) {
  return area.code.empty() ? area.name : area.code;
}

/// What a telegram says of an area.
template <class Area>
struct Said {
  Area area;
  std::optional<int> rank;  ///< How grave; empty if unknown.
  bool may_lower = true;
  Time since = {};  ///< The first report at this rank.
  Stamp stamp = {};

  /// A rank that is unknown, or that damage may have changed, never lowers a warning.
  [[nodiscard]] bool can_lower() const { return rank && may_lower; }
};

/// Whether a log keeps the statements before its last complete one. They matter only to `since`.
enum class History { dropped, kept };

/// An index of the areas, by `key_of`.
template <class Area>
std::map<std::string_view, const Said<Area>*> by_key(const std::vector<Said<Area>>& state) {
  std::map<std::string_view, const Said<Area>*> index;
  for (const Said<Area>& said : state) index.emplace(key_of(said.area), &said);
  return index;
}

/// The statements of one series in their order, and what follows from them. The order of arrival
/// does not matter. A complete statement replaces all before it. Any other lowers only the areas
/// that it soundly lowers.
template <class Area>
class Log {
 public:
  using State = std::vector<Said<Area>>;

  /// Copies into an area of a statement that is not complete the details that it lacks.
  using Inherit = void (*)(Area& area, const Area& before);

  explicit Log(History history = History::dropped, Inherit inherit = nullptr)
      : history_(history), inherit_(inherit) {}

  void add(const Filed& filed, bool is_complete, State areas) {
    const Stamp stamp = filed.cautious_stamp();
    std::erase_if(areas, [](const Said<Area>& said) { return key_of(said.area).empty(); });
    for (Said<Area>& said : areas) {
      said.since = filed.report_time();
      said.stamp = stamp;
    }
    insert({stamp, is_complete, std::move(areas), filed.header().valid_until});
  }

  void absorb(const Log& other) {
    for (const Statement& statement : other.statements_) insert(statement);
  }

  /// The newest statement's areas first, in its order.
  [[nodiscard]] const State& state() const { return state_; }
  [[nodiscard]] bool is_empty() const { return statements_.empty(); }
  [[nodiscard]] Stamp newest() const { return is_empty() ? Stamp{} : statements_.back().stamp; }
  [[nodiscard]] Stamp newest_complete() const { return newest_complete_; }
  [[nodiscard]] std::optional<Time> valid_until() const {
    return is_empty() ? std::nullopt : statements_.back().valid_until;
  }

 private:
  struct Statement {
    Stamp stamp;
    bool is_complete = false;
    State areas;
    std::optional<Time> valid_until;
  };

  void insert(Statement statement) {
    const auto is_not_newer = [&](const Statement& held) {
      return held.stamp.order() <= statement.stamp.order();
    };
    const auto place = std::find_if(statements_.rbegin(), statements_.rend(), is_not_newer).base();
    const bool is_held =
        place != statements_.begin() && std::prev(place)->stamp.order() == statement.stamp.order();
    if (is_held) return;
    if (statement.is_complete && statement.stamp.order() > newest_complete_.order())
      newest_complete_ = statement.stamp;
    const bool is_newest = place == statements_.end();
    statements_.insert(place, std::move(statement));
    if (is_newest) {
      state_ = applied(state_, statements_.size() - 1);
    } else {
      state_.clear();
      for (std::size_t i = 0; i < statements_.size(); ++i) state_ = applied(state_, i);
    }
    shorten();
  }

  [[nodiscard]] bool is_too_long() const {
    constexpr std::size_t most = 64;
    if (statements_.size() > most) return true;
    if (history_ == History::kept || statements_.size() < 2) return false;
    return statements_[1].stamp.recency() < newest_complete_.recency();
  }

  /// Merges the oldest statements into one.
  void shorten() {
    while (is_too_long()) {
      statements_[1].areas = applied(applied({}, 0), 1);
      statements_[1].is_complete |= statements_[0].is_complete;
      statements_.erase(statements_.begin());
    }
  }

  /// A statement may list an area twice, as a member of two groups. The higher level is used.
  static State gravest_of_each(const State& areas) {
    std::map<std::string_view, std::size_t> place_of;
    State gravest;
    for (const Said<Area>& said : areas) {
      const auto [place, is_first] = place_of.try_emplace(key_of(said.area), gravest.size());
      if (is_first) gravest.push_back(said);
      if (said.rank > gravest[place->second].rank) gravest[place->second] = said;
    }
    return gravest;
  }

  /// The state after the statement at `index`.
  [[nodiscard]] State applied(const State& before, std::size_t index) const {
    const Statement& statement = statements_[index];
    // Two different sound telegrams can tie, and either may hold a warning.
    const Statement* previous = index == 0 ? nullptr : &statements_[index - 1];
    const bool is_tied = previous != nullptr && previous->stamp.is_whole &&
                         previous->stamp.recency() == statement.stamp.recency();
    const bool is_complete = statement.is_complete && !is_tied;

    auto unmentioned = by_key(before);
    State after = gravest_of_each(statement.areas);
    for (Said<Area>& said : after) {
      const auto held = unmentioned.extract(key_of(said.area));
      if (!held) continue;
      const Said<Area>& old = *held.mapped();
      const bool may_lower = said.can_lower() && !is_tied;
      if (said.rank < old.rank && !may_lower) {
        said = old;
      } else if (said.rank == old.rank) {
        said.since = std::min(said.since, old.since);
        if (!is_complete && inherit_ != nullptr) inherit_(said.area, old.area);
      }
    }
    if (is_complete) return after;
    // What a damaged telegram leaves out may have been lost, so it stays.
    for (const Said<Area>& old : before) {
      if (unmentioned.contains(key_of(old.area))) after.push_back(old);
    }
    return after;
  }

  History history_;
  Inherit inherit_;
  std::vector<Statement> statements_;
  Stamp newest_complete_;
  State state_;
};

/// An enumerator as a rank. The model's levels are declared in order of gravity.
template <class Enum>
std::optional<int> rank_of(std::optional<Enum> level) {
  return level ? std::optional(static_cast<int>(*level)) : std::nullopt;
}

}  // namespace denbun::tracker
