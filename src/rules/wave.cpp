#include <algorithm>

#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

std::string_view list_of(Element wave) {
  const Element item = wave.parent().name() == "Station" ? wave.parent().parent() : wave.parent();
  return item.parent().name();
}

std::size_t count_among(Element condition, std::string_view words) {
  return static_cast<std::size_t>(std::ranges::count_if(
      text::words(condition.text()), [&](std::string_view word) { return is_among(word, words); }));
}

void condition_words(const Site& s) {
  const std::string_view list = list_of(s.parent());
  const bool is_first = s.parent().name() == "FirstHeight";
  std::string_view allowed = is_first ? "第１波識別不能 欠測" : "微弱 観測中 重要 欠測";
  if (list == "Forecast")
    allowed = is_first ? "ただちに津波来襲と予測 津波到達中と推測 第１波の到達を確認" : "重要";
  if (list == "Estimation") allowed = is_first ? "早いところでは既に津波到達と推定" : "重要 推定中";
  s.expect(count_among(s, allowed) == text::words(s.text()).size(),
           text::concat({"words among ", allowed}));
}

void arrival_state(const Site& s) {
  const bool stands_for_time =
      count_among(s["Condition"], "津波到達中と推測 第１波の到達を確認 第１波識別不能 欠測") > 0;
  s.expect(!stands_for_time || !s["ArrivalTime"], s,
           "ArrivalTime with Condition " + s["Condition"].shown(),
           "the condition in place of the time");
}

void not_empty(const Site& s) {
  const bool has_value = s["ArrivalTime"] || s["ArrivalTimeFrom"] || s["TsunamiHeight"];
  s.expect(has_value || s["Condition"], s, "neither a value nor a Condition", "one of them");
}

void withheld_height(const Site& s) {
  s.expect(count_among(s["Condition"], "微弱 観測中 推定中") == 0 || !s["TsunamiHeight"], s,
           "a height with Condition " + s["Condition"].shown(),
           "the condition in place of the height");
}

void height_wording(const Site& s) {
  const std::string_view words = s.attribute("description");
  if (s.number()) {
    s.expect(s.number() >= 0 && s.attribute("condition") != "不明" &&
                 (words.empty() || numbers_in(words) == std::vector{*s.number()}),
             "the height of its description, " + text::quoted(words));
  } else {
    s.expect(s.attribute("condition") == "不明" && (words.empty() || is_among(words, "巨大 高い")),
             s, "NaN described as " + text::quoted(words),
             "condition '不明', and '巨大', '高い' or nothing");
  }
}

void forecast_steps(const Site& s) {
  if (s.number() && s.header.control_title.ends_with('a'))
    s.expect(is_among(text::format_number(*s.number()), "0.2 1 3 5 10"), "0.2, 1, 3, 5 or 10");
}

void observed_in_past(const Site& s) {
  if (list_of(s.parent()) == "Observation")
    s.expect(s.time() <= s.header.report_time + std::chrono::minutes{1},
             "a time not after " + to_jst_string(s.header.report_time));
}

}  // namespace

std::vector<Rule> wave_rules() {
  return {
      {"wave.condition", warning, "II.(i) A",
       "A wave's condition has the words of its kind of list.", "VTSE",
       "FirstHeight/Condition MaxHeight/Condition", condition_words},
      {"wave.condition-clash", error, "II.(i) A.(b) 1-1-2-2-2",
       "Weak, observing and important exclude one another.", "VTSE", "MaxHeight/Condition",
       [](const Site& s) {
         s.expect(count_among(s, "微弱 観測中 重要") <= 1, "at most one of 微弱 観測中 重要");
       }},
      {"wave.arrival", error, "II.(i) A.(a) 1-1-2-3",
       "A wave that has arrived, or was not seen, has no arrival time.", "VTSE", "FirstHeight",
       arrival_state},
      {"wave.empty", warning, "II.(i) A", "A wave has a value or a condition.", "VTSE",
       "FirstHeight MaxHeight", not_empty},
      {"wave.withheld", error, "II.(i) A.(b) 1-1-2-2-2",
       "Weak, observing and estimating stand in place of a height.", "VTSE", "MaxHeight",
       withheld_height},
      {"wave.unit", error, "II.(i) A.(a) 1-1-2-4", "A height is in metres.", "VTSE",
       "TsunamiHeight", attribute_is("unit", "m")},
      {"wave.description", error, "II.(i) A.(a) 1-1-2-4",
       "A height agrees with its description and condition.", "VTSE", "TsunamiHeight",
       height_wording},
      {"wave.forecast-step", warning, "II.(i) A.(a) 1-1-2-4",
       "An expected height is one of five steps.", "VTSE", "Forecast/Item/MaxHeight/TsunamiHeight",
       forecast_steps},
      {"wave.future", error, "II.(i) A.(b) 1-1-2-2",
       "A wave is observed before the telegram about it.", "VTSE",
       "FirstHeight/ArrivalTime MaxHeight/DateTime", observed_in_past},
      {"wave.initial", warning, "II.(i) A.(b) 1-1-2-2-1", "The first motion is a rise or a fall.",
       "VTSE", "Initial", one_of("押し 引き")},
      {"wave.revise", warning, "II.(i) A.(a) 1-1-2-3", "A revision is an addition or an update.",
       "VTSE", "Revise", one_of("追加 更新")},
  };
}

}  // namespace denbun::rule
