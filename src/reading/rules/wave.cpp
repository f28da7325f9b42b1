// The rules for a tsunami's first and highest waves.
#include "rules/tsunami_parts.hpp"

namespace denbun::rule {
namespace {

void condition_words(const Site& site) {
  const std::string_view list = list_of(site.parent());
  const bool is_first = site.parent().name() == "FirstHeight";
  std::string_view allowed = is_first ? "第１波識別不能 欠測" : "微弱 観測中 重要 欠測";
  if (list == "Forecast")
    allowed = is_first ? "ただちに津波来襲と予測 津波到達中と推測 第１波の到達を確認" : "重要";
  if (list == "Estimation") allowed = is_first ? "早いところでは既に津波到達と推定" : "重要 推定中";
  std::string words(allowed);
  if (!sent_since_2013(site))
    words +=
        " 直ちに津波来襲と予測 既に津波到達と推測 津波到達を確認 不明 微弱 "
        "沿岸では津波はさらに高くなります。 今後最大波到達";
  site.expect(count_among(site, words) == text::words(site.text()).size(),
              text::concat({"words among ", allowed}));
}

void arrival_state(const Site& site) {
  const bool stands_for_time =
      count_among(site["Condition"], "津波到達中と推測 第１波の到達を確認 第１波識別不能 欠測") > 0;
  site.expect(!stands_for_time || !site["ArrivalTime"], site,
              "ArrivalTime with Condition " + site["Condition"].shown(),
              "the condition in place of the time");
}

void not_empty(const Site& site) {
  const bool has_value = site["ArrivalTime"] || site["ArrivalTimeFrom"] || site["TsunamiHeight"];
  site.expect(has_value || site["Condition"], site, "neither a value nor a Condition",
              "one of them");
}

void withheld_height(const Site& site) {
  site.expect(count_among(site["Condition"], "微弱 観測中 推定中") == 0 || !site["TsunamiHeight"],
              site, "a height with Condition " + site["Condition"].shown(),
              "the condition in place of the height");
}

void height_wording(const Site& site) {
  const std::string_view words = site.attribute("description");
  const bool says_unknown = site.attribute("condition") == "不明";
  if (site.number()) {
    const bool is_described = words.empty() || numbers_in(words) == std::vector{*site.number()};
    site.expect(site.number() >= 0 && !says_unknown && is_described,
                "the height of its description, " + text::quoted(words));
  } else {
    const bool is_described = words.empty() || is_among(words, "巨大 高い");
    site.expect(says_unknown && is_described, site, "NaN described as " + text::quoted(words),
                "condition '不明', and '巨大', '高い' or nothing");
  }
}

void forecast_steps(const Site& site) {
  if (site.number() && site.is_since_2013())
    site.expect(is_among(text::format_number(*site.number()), "0.2 1 3 5 10"),
                "0.2, 1, 3, 5 or 10");
}

void observed_in_past(const Site& site) {
  if (list_of(site.parent()) == "Observation")
    site.expect(site.time() <= site.header.report_time + std::chrono::minutes{1},
                "a time not after " + to_jst_string(site.header.report_time));
}

}  // namespace

std::vector<Rule> wave_rules() {
  return {
      {.id = "wave.condition",
       .severity = warning,
       .section = "II.(i) A",
       .summary = "A wave's condition has the words of its kind of list.",
       .types = "VTSE",
       .at = "FirstHeight/Condition MaxHeight/Condition",
       .check = condition_words},
      {.id = "wave.condition-clash",
       .severity = error,
       .section = "II.(i) A.(b) 1-1-2-2-2",
       .summary = "Weak, observing and important exclude one another.",
       .types = "VTSE",
       .at = "MaxHeight/Condition",
       .check =
           [](const Site& site) {
             site.expect(count_among(site, "微弱 観測中 重要") <= 1,
                         "at most one of 微弱 観測中 重要");
           }},
      {.id = "wave.arrival",
       .severity = error,
       .section = "II.(i) A.(a) 1-1-2-3",
       .summary = "A wave that has arrived, or was not seen, has no arrival time.",
       .types = "VTSE",
       .at = "FirstHeight",
       .check = arrival_state},
      {.id = "wave.empty",
       .severity = warning,
       .section = "II.(i) A",
       .summary = "A wave has a value or a condition.",
       .types = "VTSE",
       .at = "FirstHeight MaxHeight",
       .check = not_empty},
      {.id = "wave.withheld",
       .severity = error,
       .section = "II.(i) A.(b) 1-1-2-2-2",
       .summary = "Weak, observing and estimating stand in place of a height.",
       .types = "VTSE",
       .at = "MaxHeight",
       .check = withheld_height},
      {.id = "wave.unit",
       .severity = error,
       .section = "II.(i) A.(a) 1-1-2-4",
       .summary = "A height is in metres.",
       .types = "VTSE",
       .at = "TsunamiHeight",
       .check = attribute_is("unit", "m")},
      {.id = "wave.description",
       .severity = error,
       .section = "II.(i) A.(a) 1-1-2-4",
       .summary = "A height agrees with its description and condition.",
       .types = "VTSE",
       .at = "TsunamiHeight",
       .check = height_wording},
      {.id = "wave.forecast-step",
       .severity = warning,
       .section = "II.(i) A.(a) 1-1-2-4",
       .summary = "An expected height is one of five steps.",
       .types = "VTSE",
       .at = "Forecast/Item/MaxHeight/TsunamiHeight",
       .check = forecast_steps},
      {.id = "wave.future",
       .severity = error,
       .section = "II.(i) A.(b) 1-1-2-2",
       .summary = "A wave is observed before the telegram about it.",
       .types = "VTSE",
       .at = "FirstHeight/ArrivalTime MaxHeight/DateTime",
       .check = observed_in_past},
      {.id = "wave.initial",
       .severity = warning,
       .section = "II.(i) A.(b) 1-1-2-2-1",
       .summary = "The first motion is a rise or a fall.",
       .types = "VTSE",
       .at = "Initial",
       .check = one_of("押し 引き")},
      {.id = "wave.revise",
       .severity = warning,
       .section = "II.(i) A.(a) 1-1-2-3",
       .summary = "A revision is an addition or an update.",
       .types = "VTSE",
       .at = "Revise",
       .check = one_of("追加 更新")},
  };
}

}  // namespace denbun::rule
