// Orders paragraphs into a message, the gravest first.

#include "wording/message.hpp"

#include <algorithm>
#include <cassert>
#include <functional>
#include <set>

#include "places/find.hpp"
#include "support/text.hpp"
#include "wording/paragraph.hpp"

namespace denbun::wording {
namespace {

using tracker::Topic;

Paragraph tell_of(const Setting& setting, const News& news) {
  switch (news.alert.hazard) {
    case Hazard::shaking: return tell_of_shaking(setting, news);
    case Hazard::tsunami: return tell_of_tsunami(setting, news);
    case Hazard::volcano: return tell_of_volcano(setting, news);
    case Hazard::ash: return tell_of_ash(setting, news);
    case Hazard::megaquake: return tell_of_megaquake(setting, news);
    default: return tell_of_unknown_title(setting, news);
  }
}

Paragraph remind_of(const Setting& setting, const InForce& entry) {
  switch (entry.hazard) {
    case Hazard::shaking: return remind_of_shaking(setting, entry);
    case Hazard::tsunami: return remind_of_tsunami(setting, entry);
    case Hazard::volcano: return remind_of_volcano(setting, entry);
    case Hazard::ash: return remind_of_ash(setting, entry);
    case Hazard::megaquake: return remind_of_megaquake(setting, entry);
    default: return remind_of_unknown_title(setting, entry);
  }
}

std::string whole(const Setting& setting, const Paragraph& paragraph) {
  return setting.sentences({paragraph.what, paragraph.details, paragraph.advice});
}

/// Begins the message with the marks that nobody may miss: a drill, a test, or late.
std::string marked(const Setting& setting, Status status, bool is_late,
                   const std::string& message) {
  const Speaker& speaker = setting.speaker;
  std::vector<std::string> parts;
  if (status == Status::drill) parts.push_back(speaker.say("【訓練】", "[DRILL, not real]"));
  if (status == Status::test) parts.push_back(speaker.say("【試験】", "[TEST, not real]"));
  if (is_late && !setting.is_by_clock)
    parts.push_back(speaker.say("【遅延・{1}発表】", "[Late: issued {1} JST]",
                                {date_time(setting.time).substr(0, 16)}));
  parts.push_back(message);
  return text::printable(setting.sentences(parts));
}

struct Told {
  const News* news = nullptr;
  Paragraph paragraph;

  [[nodiscard]] Topic topic() const { return news->turns[0].fact().topic; }
  [[nodiscard]] bool is_about(const Fact& fact) const {
    return std::ranges::any_of(news->turns, [&](const Turn& turn) {
      return turn.after != nullptr && turn.after->key() == fact.key();
    });
  }
};

/// One message for one place.
class Message {
 public:
  Message(const Setting& setting, const std::vector<News>& all_news) : setting_(setting) {
    for (const News& news : all_news) told_.push_back({&news, tell_of(setting, news)});
    std::ranges::stable_sort(told_, std::greater{}, [](const Told& told) {
      return std::tuple(told.paragraph.gravity, told.paragraph.degree,
                        told.news->alert.trend == AlertTrend::raised);
    });
  }

  std::string compose(const tracker::Snapshot& standing) {
    add_reminders(standing);
    for (const Told& told : told_) add_news(told);
    return setting_.sentences(parts_);
  }

 private:
  /// The gravest thing that stands comes first, if it is graver than the news. After an easing, so
  /// does what is left of that hazard, so that nobody takes the news for an all-clear.
  void add_reminders(const tracker::Snapshot& standing) {
    std::vector<std::pair<Paragraph, const Fact*>> reminders;
    for (const Fact* fact : places::view_of(standing, setting_.audience)) {
      if (!fact->is_dropped) reminders.emplace_back(remind_of(setting_, fact->entry), fact);
    }
    std::ranges::stable_sort(reminders, std::greater{},
                             [](const auto& reminder) { return reminder.first.gravity; });
    assert(!told_.empty());
    const Told& first = told_[0];
    for (const auto& [paragraph, fact] : reminders) {
      if (paragraph.gravity <= first.paragraph.gravity || first.is_about(*fact)) return;
      const bool is_what_is_left =
          fact->entry.hazard == first.news->alert.hazard && !advised_.contains(fact->entry.hazard);
      if (!parts_.empty() && !is_what_is_left) continue;
      parts_.push_back(setting_.sentences({paragraph.what, paragraph.advice}));
      advised_.insert(fact->entry.hazard);
    }
  }

  void add_news(const Told& told) {
    constexpr std::size_t most_parts = 5;
    const Alert& alert = told.news->alert;
    // Forecast and observed shaking are one topic to the reader.
    const Topic topic = alert.hazard == Hazard::shaking ? Topic::early_warning : told.topic();
    const bool is_first_of_topic = spoken_topics_.insert(topic).second;
    const bool is_new_slot = spoken_slots_.insert(told.news->turns[0].fact().slot).second;
    if (is_first_of_topic) return add_in_full(told);

    const bool is_wave_seen = told.topic() == Topic::tsunami && alert.is_observed;
    const bool has_other_areas = alert.hazard != Hazard::shaking &&
                                 (alert.hazard != Hazard::ash || setting_.audience.is_wide());
    if (parts_.size() >= most_parts) return;
    const bool is_new_subject = is_new_slot || alert.hazard == Hazard::megaquake;
    if (is_wave_seen) {
      if (is_new_slot || has_wave_) return;
      has_wave_ = true;
      // The first wave seen on a coast that has been named goes before the advice.
      parts_.insert(std::prev(parts_.end()), told.paragraph.details);
    } else if (has_other_areas && is_new_subject) {
      Setting brief = setting_;
      brief.names_areas = true;
      parts_.push_back(tell_of(brief, *told.news).what);
    }
  }

  /// Advice on a hazard is given once, for its gravest level. That after an observation gives way
  /// to any graver.
  void add_in_full(const Told& told) {
    const Alert& alert = told.news->alert;
    const bool is_minor = alert.hazard == Hazard::shaking &&
                          told.paragraph.gravity != Gravity::strong_shaking_coming &&
                          !parts_.empty();
    const bool is_first_of_hazard = advised_.insert(alert.hazard).second;
    const bool gives_advice = is_first_of_hazard && !is_minor;
    has_wave_ |= alert.is_observed;
    parts_.push_back(setting_.sentences({told.paragraph.what, told.paragraph.details}));
    parts_.push_back(gives_advice ? told.paragraph.advice : "");
  }

  const Setting& setting_;
  std::vector<Told> told_;
  std::vector<std::string> parts_;
  std::set<Hazard> advised_;
  std::set<Topic> spoken_topics_;
  std::set<std::string_view> spoken_slots_;
  bool has_wave_ = false;
};

/// "The warning has run out" must not be sent together with a new warning of that hazard, so it
/// takes the new one's text.
void give_way(std::span<Alert> by_clock, std::span<const Alert> by_telegram) {
  for (Alert& ending : by_clock) {
    const auto rise = std::ranges::find_if(by_telegram, [&](const Alert& alert) {
      return alert.hazard == ending.hazard && alert.trend == AlertTrend::raised &&
             !alert.is_observed && !alert.is_late;
    });
    if (rise != by_telegram.end()) ending.text = rise->text;
  }
}

void add_alerts(std::vector<Alert>& out, const std::shared_ptr<const tracker::Change>& change,
                const tracker::Step& step, const places::Audience& audience,
                const Speaker& speaker) {
  std::vector<News> all_news = places::news_of(*change, step, audience);
  if (all_news.empty()) return;
  const Setting setting{speaker, audience, step.time, !step.is_telegram};
  const std::optional<Place>& place = audience.place();
  std::string message;
  if (place) {
    const bool is_late =
        std::ranges::all_of(all_news, [](const News& news) { return news.alert.is_late; });
    message = marked(setting, change->status, is_late,
                     Message(setting, all_news).compose(change->standing));
  }
  for (News& news : all_news) {
    news.alert.text = place ? message
                            : marked(setting, change->status, news.alert.is_late,
                                     whole(setting, tell_of(setting, news)));
    if (place) news.alert.place = {place->code, places::plain_name(*place)};
    news.alert.change = change;
    out.push_back(std::move(news.alert));
  }
}

}  // namespace

std::string Setting::list(Hazard hazard, const std::vector<CodeName>& areas) const {
  constexpr std::size_t most = 3;
  std::vector<std::string> names;
  for (const CodeName& area : std::span(areas).first(std::min(most, areas.size())))
    names.push_back(speaker.area_name(hazard, area));
  std::string named = joined(names, speaker.say("、", "; "));
  if (areas.size() <= most) return named;
  return speaker.say("{1}ほか{2}地域", "{1} and {2} more",
                     {named, std::to_string(areas.size() - most)});
}

std::string Setting::where(Hazard hazard, const std::vector<CodeName>& areas) const {
  return names_place() ? speaker.place_name(*audience.place()) : list(hazard, areas);
}

std::string capitalised(std::string sentence) {
  if (!sentence.empty() && sentence[0] >= 'a' && sentence[0] <= 'z')
    sentence[0] = static_cast<char>(sentence[0] - 'a' + 'A');
  return sentence;
}

std::vector<Alert> alerts_of(const std::shared_ptr<const tracker::Change>& change,
                             const std::vector<places::Audience>& audiences,
                             const Speaker& speaker) {
  std::vector<Alert> alerts;
  for (const places::Audience& audience : audiences) {
    const std::size_t first = alerts.size();
    add_alerts(alerts, change, change->tick, audience, speaker);
    const std::size_t by_clock = alerts.size() - first;
    add_alerts(alerts, change, change->telegram, audience, speaker);
    const std::span<Alert> own = std::span(alerts).subspan(first);
    give_way(own.first(by_clock), own.subspan(by_clock));
  }
  return alerts;
}

void retell(Update& update, const std::vector<places::Audience>& audiences,
            const Speaker& speaker) {
  if (!update.change) return;
  const bool is_real = update.change->status == Status::normal;
  std::vector<Alert>& alerts = is_real ? update.alerts : update.drill_alerts;
  alerts = alerts_of(update.change, audiences, speaker);
}

bool keep_news(Update& update, const std::vector<Place>& places,
               std::optional<Intensity> min_intensity, const Speaker& speaker) {
  const bool is_filtered = !places.empty() || min_intensity;
  const bool is_told_already = !is_filtered && !speaker.is_english() && !update.alerts.empty();
  if (!is_told_already) retell(update, places::audiences_of(places, min_intensity), speaker);
  const bool is_change =
      update.unit && update.outcome != Outcome::duplicate && update.outcome != Outcome::stale;
  const bool has_alerts = !update.alerts.empty() || !update.drill_alerts.empty();
  return has_alerts || (is_change && !is_filtered);
}

std::string standing_message(const std::vector<InForce>& entries, const places::Audience& audience,
                             Time now, const Speaker& speaker) {
  const Setting setting{speaker, audience, now};
  std::optional<Paragraph> gravest;
  for (const InForce& entry : entries) {
    if (!audience.hears(entry)) continue;
    Paragraph paragraph = remind_of(setting, entry);
    if (!gravest || paragraph.gravity > gravest->gravity) gravest = std::move(paragraph);
  }
  return gravest ? marked(setting, entries[0].status, false, whole(setting, *gravest)) : "";
}

}  // namespace denbun::wording
