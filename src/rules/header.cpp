#include <algorithm>
#include <set>

#include "model/types.hpp"
#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

using namespace std::chrono_literals;

bool is_number_of(std::string_view text, std::size_t digits) {
  return text.size() == digits && text::is_digits(text);
}

void title(const Site& s) {
  if (s.is_type("VXSE53")) return one_of("震源・震度情報 遠地地震に関する情報")(s);
  s.expect(s.text() == s.header.control_title, text::quoted(s.header.control_title));
}

void drill_wording(const Site& s) {
  const bool says_drill =
      text::contains(s.text(), "これは訓練") || s.text().starts_with("訓練です");
  s.expect(!says_drill || s.header.status != Status::normal, s,
           "the words of a drill under Status " + text::quoted(s.header.status.text),
           "Status '訓練'");
}

void report_time(const Site& s) {
  s.expect(std::chrono::abs(s.header.report_time - s.header.sent_time) <= 1h,
           "a time within an hour of Control/DateTime, " + to_jst_string(s.header.sent_time));
}

void tsunami_ids(const Site& s) {
  const std::vector<std::string>& ids = s.header.event_ids;
  const bool are_numbers =
      std::ranges::all_of(ids, [](const std::string& id) { return is_number_of(id, 14); });
  s.expect(!ids.empty() && are_numbers && std::set(ids.begin(), ids.end()).size() == ids.size(),
           "one or more different ids of 14 digits");
}

void volcano_id(const Site& s) {
  if (!s.is_type("VFVO52 VFVO56 VFVO60"))
    return s.expect(is_number_of(s.text(), 3), "a volcano number of 3 digits");
  const std::vector<std::string_view> parts = text::split(s.text(), '_');
  s.expect(parts.size() == 2 && is_number_of(parts[0], 14) && is_number_of(parts[1], 3),
           "14 digits, '_' and a volcano number");
}

void version(const Site& s) {
  const std::vector<std::string_view> parts = text::split(s.text(), '_');
  s.expect(parts.size() == 2 && text::contains(parts[0], ".") && text::to_double(parts[0]) &&
               text::is_digits(parts[1]),
           "a version such as 1.0_0");
}

}  // namespace

std::vector<Rule> header_rules() {
  return {
      {"head.delivery-test", error, "I.(i) 3", "A delivery test has Status 試験.", "VXSE42",
       "Control/Status", one_of("試験")},
      {"head.drill-wording", error, "I.(i) 3",
       "A telegram that calls itself a drill does not have Status 通常.", "",
       "Headline/Text Body/Notice", drill_wording},
      {"head.office", warning, "I.(i) 4, 5", "The editorial and publishing offices are named.", "",
       "EditorialOffice PublishingOffice",
       [](const Site& s) { s.expect(!s.text().empty(), "an office"); }},
      {"head.title", warning, "I.(ii) 1",
       "Early warnings and earthquake information have their fixed titles.", "VXSE", "Head/Title",
       title},
      {"head.report-time", warning, "I.(ii) 2", "The time of issue is near the time of sending.",
       "", "ReportDateTime", report_time},
      {"head.report-minute", warning, "I.(ii) 2",
       "Except in early warnings, the time of issue is a whole minute.", "VXSE5 VXSE6 VT VY VF VZ",
       "ReportDateTime",
       [](const Site& s) {
         s.expect(s.header.report_time.time_since_epoch() % 1min == 0s, "a whole minute");
       }},
      {"head.target-time", warning, "I.(ii) 3",
       "Where the type gives it no other meaning, the target time is the time of issue.",
       "VXSE4 VXSE52 VXSE53 VXSE56 VXSE60 VTSE41 VYSE5 VYSE6 VZ VFVO50 VFVO51", "TargetDateTime",
       [](const Site& s) {
         s.expect(s.header.is_cancellation() || s.header.target_time == s.header.report_time,
                  to_jst_string(s.header.report_time));
       }},
      {"head.target-nil", error, "I.(ii) 3",
       "Only reports of an eruption leave the target time nil.", "", "TargetDateTime",
       [](const Site& s) {
         s.expect(s.header.target_time || s.is_type("VFVO52 VFVO56 VFVO60"), s, "nil", "a time");
       }},
      {"head.target-doubt", warning, "I.(ii) 4", "TargetDTDubious is one of seven words.", "",
       "TargetDTDubious", one_of("頃 年頃 月頃 日頃 時頃 分頃 秒頃")},
      {"head.target-doubt-use", warning, "I.(ii) 4",
       "Only reports of an eruption have TargetDTDubious.", "", "TargetDTDubious",
       [](const Site& s) { s.expect(s.is_type("VFVO52 VFVO56 VFVO60"), "none in this type"); }},
      {"head.valid-time", error, "I.(ii) 5", "A telegram expires after it is issued.", "", "Head",
       runs_forward("ReportDateTime", "ValidDateTime")},
      {"head.valid-time-use", warning, "I.(ii) 5",
       "Only tsunami warnings and ash telegrams expire.", "", "ValidDateTime",
       [](const Site& s) {
         s.expect(s.is_type("VTSE41 VFVO53 VFVO54 VFVO55 VFVO70"), "none in this type");
       }},
      {"head.event-id", error, "I.(ii) 6", "EventID is one number of 14 digits.",
       "VXSE VYSE5 VYSE6 VZ", "EventID",
       [](const Site& s) { s.expect(is_number_of(s.text(), 14), "14 digits"); }},
      {"head.event-id-tsunami", error, "I.(iii) B 3",
       "A tsunami's EventID lists different numbers of 14 digits.", "VTSE", "EventID", tsunami_ids},
      {"head.event-id-volcano", error, "I.(ii) 6",
       "A volcano's EventID is its number, after a time in reports of an eruption.",
       "VFVO5 VFVO6 VFSV", "EventID", volcano_id},
      {"head.info-type", error, "I.(ii) 7",
       "InfoType is an issue, a correction, a cancellation or a delay.", "", "InfoType",
       one_of("発表 訂正 取消 遅延")},
      {"head.serial", error, "I.(ii) 8", "A serial is a number from 1.", "", "Head/Serial",
       [](const Site& s) {
         s.expect(s.text().empty() || (text::is_digits(s.text()) && s.number() >= 1),
                  "a number from 1, or nothing");
       }},
      {"head.serial-required", warning, "I.(ii) 8", "Types that are updated have a serial.",
       "VXSE4 VXSE53 VXSE60 VXSE62 VTSE5", "Head/Serial",
       [](const Site& s) { s.expect(!s.text().empty(), "a number"); }},
      {"head.serial-empty", warning, "I.(iii) D 3, E 3",
       "Nankai extra information and the Hokkaido-Sanriku advisory have no serial.",
       "VYSE50 VYSE60", "Head/Serial",
       [](const Site& s) { s.expect(s.text().empty(), "nothing"); }},
      {"head.info-kind", warning, "dictionary jmx_ib", "InfoKind is the one for the type.", "",
       "Head/InfoKind",
       [](const Site& s) { one_of(type_with_title(s.header.control_title).info_kind)(s); }},
      {"head.info-kind-version", warning, "I.(ii) 10", "InfoKindVersion has the form 1.0_0.", "",
       "InfoKindVersion", version},
  };
}

}  // namespace denbun::rule
