// Orders paragraphs into a message, the gravest first.

#include "wording/message.hpp"

#include <algorithm>
#include <cassert>
#include <functional>
#include <set>

#include "model/severity.hpp"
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
  return setting.sentences(
      {paragraph.what, paragraph.observation, paragraph.details, paragraph.advice});
}

/// People forward a message, so it ends with who issued it, and when.
std::string source_of(const Setting& setting, const tracker::Step& step) {
  if (step.is_telegram)
    return setting.speaker.say("（気象庁 {1}発表）", "(JMA, {1})", {setting.clock(step.issued)});
  return setting.speaker.say("（気象庁の発表をもとにdenbunが判断 {1}）",
                             "(denbun, from JMA's reports, {1})", {setting.clock(step.time)});
}

/// Of two coasts of one level, the one with the higher waves is the graver.
std::pair<Gravity, double> weight_of(const Paragraph& reminder, const InForce& entry) {
  return {reminder.gravity, entry.tsunami ? size_of(entry.tsunami->highest_wave) : 0};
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
  /// An early warning leaves seconds, so it comes before all else.
  [[nodiscard]] bool is_urgent() const {
    const Alert& alert = news->alert;
    return alert.hazard == Hazard::shaking && !alert.is_observed &&
           paragraph.gravity != Gravity::over;
  }
  /// Whether it says as much of the fact's topic as a reminder of that gravity would.
  [[nodiscard]] bool covers(const Fact& fact, Gravity gravity) const {
    const bool is_about_it = std::ranges::any_of(news->turns, [&](const Turn& turn) {
      return turn.after != nullptr && turn.after->key() == fact.key();
    });
    return is_about_it || (topic() == fact.topic && paragraph.gravity >= gravity);
  }
};

/// One message for one place.
class Message {
 public:
  Message(const Setting& setting, const std::vector<News>& all_news) : setting_(setting) {
    for (const News& news : all_news) told_.push_back({&news, tell_of(setting, news)});
    std::ranges::stable_sort(told_, std::greater{}, [](const Told& told) {
      return std::tuple(told.is_urgent(), told.paragraph.gravity, told.paragraph.degree,
                        told.news->alert.trend == AlertTrend::raised);
    });
  }

  /// Only a tsunami warning or advisory is repeated before other news. What is graver than the news
  /// and of its own hazard follows it, so that nobody takes an easing for an all-clear.
  std::string compose() {
    assert(!told_.empty());
    const auto others = std::ranges::partition_point(told_, &Told::is_urgent);
    for (const Told& told : std::span(told_.begin(), others)) add_news(told);

    const bool has_others = others != told_.end();
    const Gravity gravest = has_others ? others->paragraph.gravity : Gravity::over;
    const Hazard hazard = has_others ? others->news->alert.hazard : Hazard::shaking;
    const std::optional<Paragraph> tsunami = reminder_of(Hazard::tsunami);
    const bool tsunami_leads =
        tsunami && tsunami->gravity >= std::max(gravest, Gravity::tsunami_advisory);
    if (tsunami_leads) {
      // A message that gives a height gives the place's highest.
      const std::string details = hazard == Hazard::tsunami ? tsunami->details : "";
      parts_.push_back(setting_.sentences({tsunami->what, details, tsunami->advice}));
      advised_.insert(Hazard::tsunami);
    }
    std::optional<Paragraph> left = has_others ? reminder_of(hazard) : std::nullopt;
    if (left && (left->gravity <= gravest || advised_.contains(hazard))) left.reset();
    if (left) advised_.insert(hazard);

    for (const Told& told : std::span(others, told_.end())) add_news(told);
    if (left) parts_.push_back(setting_.sentences({left->what, left->advice}));
    return setting_.sentences(parts_);
  }

 private:
  /// Of the gravest thing of a hazard that stands. Empty if the news says as much.
  [[nodiscard]] std::optional<Paragraph> reminder_of(Hazard hazard) const {
    const Fact* gravest = nullptr;
    Paragraph reminder;
    for (const Fact* fact : setting_.standing) {
      if (fact->is_dropped || fact->entry.hazard != hazard) continue;
      Paragraph paragraph = remind_of(setting_, fact->entry);
      if (gravest != nullptr &&
          weight_of(paragraph, fact->entry) <= weight_of(reminder, gravest->entry))
        continue;
      gravest = fact;
      reminder = std::move(paragraph);
    }
    const auto covers = [&](const Told& told) { return told.covers(*gravest, reminder.gravity); };
    if (gravest == nullptr || std::ranges::any_of(told_, covers)) return std::nullopt;
    return reminder;
  }

  void add_news(const Told& told) {
    constexpr std::size_t most_parts = 5;
    const Alert& alert = told.news->alert;
    // Forecast and observed shaking are one topic to the reader.
    const Topic topic = alert.hazard == Hazard::shaking ? Topic::early_warning : told.topic();
    const bool is_first_of_topic = spoken_topics_.insert(topic).second;
    const bool is_new_slot = spoken_slots_.insert(told.news->turns[0].fact().slot).second;
    const bool is_first_class = told.topic() == Topic::long_period && !has_long_period_;
    has_long_period_ |= is_first_class;
    if (is_first_of_topic) return add_in_full(told);

    const bool has_other_areas = alert.hazard != Hazard::shaking &&
                                 (alert.hazard != Hazard::ash || setting_.audience.is_wide());
    const bool is_new_subject = is_new_slot || alert.hazard == Hazard::megaquake;
    // These two go before the advice.
    if (is_first_class) {
      parts_.insert(std::prev(parts_.end()), told.paragraph.what);
    } else if (!told.paragraph.observation.empty()) {
      if (!has_wave_) parts_.insert(std::prev(parts_.end()), told.paragraph.observation);
      has_wave_ = true;
    } else if (has_other_areas && is_new_subject && parts_.size() < most_parts) {
      add_in_brief(told);
    }
  }

  /// Advice on a hazard is given once, for its gravest level. That after an observation gives way
  /// to any graver.
  void add_in_full(const Told& told) {
    const Alert& alert = told.news->alert;
    const Paragraph& paragraph = told.paragraph;
    const bool is_minor = alert.hazard == Hazard::shaking && !told.is_urgent() && !parts_.empty();
    const bool is_first_of_hazard = advised_.insert(alert.hazard).second;
    const bool gives_advice = is_first_of_hazard && !is_minor;
    has_wave_ |= !paragraph.observation.empty();
    parts_.push_back(
        setting_.sentences({paragraph.what, paragraph.observation, paragraph.details}));
    parts_.push_back(gives_advice ? paragraph.advice : "");
  }

  /// A coast whose level stands has no news but its figures.
  void add_in_brief(const Told& told) {
    Setting brief = setting_;
    brief.names_areas = true;
    const Paragraph paragraph = tell_of(brief, *told.news);
    const AlertKind kind = told.news->alert.kind;
    const bool is_of_figures =
        told.topic() == Topic::tsunami &&
        (kind == AlertKind::tsunami_arrival_changed || kind == AlertKind::tsunami_height_raised ||
         kind == AlertKind::corrected);
    parts_.push_back(is_of_figures ? paragraph.details : paragraph.what);
  }

  const Setting& setting_;
  std::vector<Told> told_;
  std::vector<std::string> parts_;
  std::set<Hazard> advised_;
  std::set<Topic> spoken_topics_;
  std::set<std::string_view> spoken_slots_;
  bool has_wave_ = false;
  bool has_long_period_ = false;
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
  Setting setting{speaker, audience, step.time, !step.is_telegram};
  const std::optional<Place>& place = audience.place();
  const auto finished = [&](const std::string& words, bool is_late) {
    const std::string headline =
        step.headline.empty() ? "" : speaker.say("{1}", "JMA: 「{1}」", {shortened(step.headline)});
    return marked(setting, change->status, is_late,
                  setting.sentences({words, headline, source_of(setting, step)}));
  };
  std::string message;
  if (place) {
    setting.standing = places::view_of(change->standing, audience);
    const bool is_late =
        std::ranges::all_of(all_news, [](const News& news) { return news.alert.is_late; });
    message = finished(Message(setting, all_news).compose(), is_late);
  }
  for (News& news : all_news) {
    news.alert.text =
        place ? message : finished(whole(setting, tell_of(setting, news)), news.alert.is_late);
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

std::string shortened(const std::string& headline) {
  constexpr std::size_t most_characters = 400;
  std::string line;
  for (const std::string_view word : text::words(headline))
    line.append(line.empty() ? "" : " ").append(word);
  std::size_t end = 0;
  for (std::size_t count = 0; count < most_characters && end < line.size(); ++count)
    end += std::max<std::size_t>(1, text::character_size(std::string_view(line).substr(end)));
  return end < line.size() ? line.substr(0, end) + "…" : line;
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
  const auto gravest_of = [&](bool is_shaking) {
    const InForce* gravest = nullptr;
    std::pair<Gravity, double> most;
    for (const InForce& entry : entries) {
      if (entry.shaking.has_value() != is_shaking || !audience.hears(entry)) continue;
      const std::pair<Gravity, double> weight = weight_of(remind_of(setting, entry), entry);
      if (gravest != nullptr && weight <= most) continue;
      gravest = &entry;
      most = weight;
    }
    return gravest;
  };
  std::vector<std::string> parts;
  Time since;
  for (const InForce* entry : {gravest_of(true), gravest_of(false)}) {
    if (entry == nullptr) continue;
    parts.push_back(whole(setting, remind_of(setting, *entry)));
    since = entry->since;
  }
  if (parts.empty()) return "";
  parts.push_back(speaker.say("（気象庁 {1}から）", "(JMA, since {1})", {setting.clock(since)}));
  return marked(setting, entries[0].status, false, setting.sentences(parts));
}

}  // namespace denbun::wording
