// Makes a fact of the headline of a telegram that cannot be understood.

#include "tracker/unknown_titles.hpp"

#include "support/text.hpp"

namespace denbun::tracker {
namespace {

/// Nothing can be seen to lift it, so it counts for a day.
constexpr std::chrono::days assumed_period{1};

SharedFact fact_of_headline(const Filed& filed, Time until) {
  const Header& header = filed.header();
  InForce entry = make_entry(Hazard::unknown, {"", header.control_title}, filed.report_time(),
                             until, filed.event_ids);
  entry.headline = text::trim(header.headline);
  if (entry.headline.empty()) entry.headline = header.title;
  const std::shared_ptr<Fact> fact = make_fact(Topic::not_understood, std::move(entry));
  fact->occasion = filed.stamp.time;
  return fact;
}

}  // namespace

Rewrite UnknownTitles::add(const Filed& filed) {
  if (filed.telegram.is_weather) return {};
  const std::string key = "unknown " + filed.header().control_title + ' ' + filed.event_id();
  const Time until =
      std::max(filed.header().valid_until.value_or(Time::min()), filed.time + assumed_period);
  Newest& newest = newest_.touch(key, until);
  if (filed.stamp.order() <= newest.stamp.order()) return {};

  Rewrite rewrite{{newest.story}, {}};
  newest = {filed.stamp, {key, until, {}}};
  if (!filed.stamp.is_cancellation) newest.story.facts.push_back(fact_of_headline(filed, until));
  rewrite.after.push_back(newest.story);
  return rewrite;
}

void UnknownTitles::gather(Time now, Stories& out) const {
  newest_.for_each_after(
      now, [&](const std::string&, const Newest& newest) { out.push_back(newest.story); });
}

}  // namespace denbun::tracker
