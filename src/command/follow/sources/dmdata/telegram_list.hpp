// Catches up from dmdata.jp's list of telegrams: decides what to ask for and when, within the rate
// limits. It does no I/O.

#pragma once

#include <list>

#include "follow/settings.hpp"
#include "follow/sources/backlog.hpp"
#include "follow/sources/dmdata/body_count.hpp"
#include "follow/sources/dmdata/message.hpp"
#include "follow/sources/rest.hpp"

namespace denbun::follow::dmdata {

class TelegramList {
 public:
  TelegramList(const DmdataSettings& settings, Outbox& outbox);

  /// What the store knows. Nothing is asked for until this is called.
  void recall(const std::vector<Entry>& stored, Origin origin);

  /// Has the list read again, since a socket may have missed something.
  void owe(const std::vector<std::string>& classifications);

  /// A socket has brought something that cannot be read whole. The list is read now, and again
  /// until it has that item. The id is empty if it is not known.
  void seek(const std::string& id, const std::vector<std::string>& classifications, Now now);

  /// The request that is due, if any. Give its answer to `take` before asking again. While no
  /// socket `is_heard`, the list stands in for them, and is read more often.
  std::optional<Request> next_request(Now now, bool is_heard);
  void take(Answer answer, Now now);

  /// For a telegram that a socket has brought.
  void note_delivered(const Entry& entry) { backlog_.recall({entry}); }

  /// Whether something is not read yet that a socket may have missed.
  [[nodiscard]] bool is_behind() const;

  /// Why nothing may be asked for now, if that is for long.
  [[nodiscard]] const std::string& hindrance() const { return hindrance_; }

 private:
  /// One question to the list, which may take several pages.
  struct Query {
    std::string classification;
    std::string types;  // Empty for all.
    Time back_to;
    bool looks_for_standing = false;  // On a first run, or when the list is too long to read.
    std::string cursor = {};
    int pages = 0;
    int failures = 0;
    Clock::time_point due = {};
  };

  /// An item that a socket has spoilt.
  struct Sought {
    std::string id;
    Time came;
    Clock::time_point until;  // It is given up if a listing after this lacks it.
  };

  void begin_listing(Now now);
  void end_listing();
  void add_standing_queries(const std::string& classification, Time now);
  Request ask_for_page(std::list<Query>::iterator query);
  std::optional<Request> ask_for_body(Now now, bool only_tsunamis);
  void take_page(const Json& page, Now now);
  Entry entry_of(const Json& item, const Query& query, Time now);
  bool may_still_stand(const Json& item, const Entry& entry, Time now);

  const DmdataSettings& settings_;
  Outbox& outbox_;
  Backlog backlog_;
  std::optional<Origin> origin_;
  std::vector<std::string> classifications_;
  bool is_owed_ = true;         // A listing must begin.
  bool is_catching_up_ = true;  // Until a listing that was owed has ended.
  Clock::time_point listed_at_ = {};
  // Of the listing that is under way. The one that was asked is the first.
  std::list<Query> queries_;
  std::map<std::string, Time> newest_;      // Of that listing, by classification.
  std::set<std::string> newest_of_a_kind_;  // The types and events that it has met.
  std::optional<Entry> asked_body_;
  Clock::time_point next_request_ = {};
  std::vector<Sought> sought_;
  Rest rest_;
  std::string hindrance_;
  BodyCount bodies_;
  int refusals_to_hurry_ = 0;  // 429s in a row.
  int failed_pages_ = 0;       // Since a listing was last finished.
};

}  // namespace denbun::follow::dmdata
