// The rules for `Control` and `Head`.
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

void title(const Site& site) {
  if (site.is_type("VXSE53")) return one_of("震源・震度情報 遠地地震に関する情報")(site);
  site.expect(site.text() == site.header.control_title, text::quoted(site.header.control_title));
}

void drill_wording(const Site& site) {
  const bool says_drill =
      text::contains(site.text(), "これは訓練") || site.text().starts_with("訓練です");
  site.expect(!says_drill || site.header.status != Status::normal, site,
              "the words of a drill under Status " + text::quoted(site.header.status.text),
              "Status '訓練'");
}

void report_time(const Site& site) {
  site.expect(std::chrono::abs(site.header.report_time - site.header.sent_time) <= 1h,
              "a time within an hour of Control/DateTime, " + to_jst_string(site.header.sent_time));
}

void tsunami_ids(const Site& site) {
  const std::vector<std::string>& ids = site.header.event_ids;
  const bool are_numbers =
      std::ranges::all_of(ids, [](const std::string& id) { return is_number_of(id, 14); });
  const bool are_distinct = std::set(ids.begin(), ids.end()).size() == ids.size();
  site.expect(!ids.empty() && are_numbers && are_distinct,
              "one or more different ids of 14 digits");
}

void volcano_id(const Site& site) {
  if (!site.is_type("VFVO52 VFVO56 VFVO60"))
    return site.expect(is_number_of(site.text(), 3), "a volcano number of 3 digits");
  const std::vector<std::string_view> parts = text::split(site.text(), '_');
  site.expect(parts.size() == 2 && is_number_of(parts[0], 14) && is_number_of(parts[1], 3),
              "14 digits, '_' and a volcano number");
}

void version(const Site& site) {
  const std::vector<std::string_view> parts = text::split(site.text(), '_');
  const bool has_decimal = text::contains(parts[0], ".") && text::to_double(parts[0]);
  site.expect(parts.size() == 2 && has_decimal && text::is_digits(parts[1]),
              "a version such as 1.0_0");
}

}  // namespace

std::vector<Rule> header_rules() {
  return {
      {.id = "head.delivery-test",
       .severity = error,
       .section = "I.(i) 3",
       .summary = "A delivery test has Status 試験.",
       .types = "VXSE42",
       .at = "Control/Status",
       .check = one_of("試験")},
      {.id = "head.drill-wording",
       .severity = error,
       .section = "I.(i) 3",
       .summary = "A telegram that calls itself a drill does not have Status 通常.",
       .types = "",
       .at = "Headline/Text Body/Notice",
       .check = drill_wording},
      {.id = "head.office",
       .severity = warning,
       .section = "I.(i) 4, 5",
       .summary = "The editorial and publishing offices are named.",
       .types = "",
       .at = "EditorialOffice PublishingOffice",
       .check = [](const Site& site) { site.expect(!site.text().empty(), "an office"); }},
      {.id = "head.title",
       .severity = warning,
       .section = "I.(ii) 1",
       .summary = "Early warnings and earthquake information have their fixed titles.",
       .types = "VXSE",
       .at = "Head/Title",
       .check = title},
      {.id = "head.report-time",
       .severity = warning,
       .section = "I.(ii) 2",
       .summary = "The time of issue is near the time of sending.",
       .types = "",
       .at = "ReportDateTime",
       .check = report_time},
      {.id = "head.report-minute",
       .severity = warning,
       .section = "I.(ii) 2",
       .summary = "Except in early warnings, the time of issue is a whole minute.",
       .types = "VXSE5 VXSE6 VT VY VF VZ",
       .at = "ReportDateTime",
       .check =
           [](const Site& site) {
             site.expect(site.header.report_time.time_since_epoch() % 1min == 0s, "a whole minute");
           }},
      {.id = "head.target-time",
       .severity = warning,
       .section = "I.(ii) 3",
       .summary = "Where the type gives it no other meaning, the target time is the time of issue.",
       .types = "VXSE4 VXSE52 VXSE53 VXSE56 VXSE60 VTSE41 VYSE5 VYSE6 VZ VFVO50 VFVO51",
       .at = "TargetDateTime",
       .check =
           [](const Site& site) {
             site.expect(site.header.is_cancellation() ||
                             site.header.target_time == site.header.report_time,
                         to_jst_string(site.header.report_time));
           }},
      {.id = "head.target-nil",
       .severity = error,
       .section = "I.(ii) 3",
       .summary = "Only reports of an eruption leave the target time nil.",
       .types = "",
       .at = "TargetDateTime",
       .check =
           [](const Site& site) {
             site.expect(site.header.target_time || site.is_type("VFVO52 VFVO56 VFVO60"), site,
                         "nil", "a time");
           }},
      {.id = "head.target-doubt",
       .severity = warning,
       .section = "I.(ii) 4",
       .summary = "TargetDTDubious is one of seven words.",
       .types = "",
       .at = "TargetDTDubious",
       .check = one_of("頃 年頃 月頃 日頃 時頃 分頃 秒頃")},
      {.id = "head.target-doubt-use",
       .severity = warning,
       .section = "I.(ii) 4",
       .summary = "Only reports of an eruption have TargetDTDubious.",
       .types = "",
       .at = "TargetDTDubious",
       .check =
           [](const Site& site) {
             site.expect(site.is_type("VFVO52 VFVO56 VFVO60"), "none in this type");
           }},
      {.id = "head.valid-time",
       .severity = error,
       .section = "I.(ii) 5",
       .summary = "A telegram expires after it is issued.",
       .types = "",
       .at = "Head",
       .check = runs_forward("ReportDateTime", "ValidDateTime")},
      {.id = "head.valid-time-use",
       .severity = warning,
       .section = "I.(ii) 5",
       .summary = "Only tsunami warnings and ash telegrams expire.",
       .types = "",
       .at = "ValidDateTime",
       .check =
           [](const Site& site) {
             site.expect(site.is_type("VTSE41 VFVO53 VFVO54 VFVO55 VFVO70"), "none in this type");
           }},
      {.id = "head.event-id",
       .severity = error,
       .section = "I.(ii) 6",
       .summary = "EventID is one number of 14 digits.",
       .types = "VXSE VYSE5 VYSE6 VZ",
       .at = "EventID",
       .check = [](const Site& site) { site.expect(is_number_of(site.text(), 14), "14 digits"); }},
      {.id = "head.event-id-tsunami",
       .severity = error,
       .section = "I.(iii) B 3",
       .summary = "A tsunami's EventID lists different numbers of 14 digits.",
       .types = "VTSE",
       .at = "EventID",
       .check = tsunami_ids},
      {.id = "head.event-id-volcano",
       .severity = error,
       .section = "I.(ii) 6",
       .summary = "A volcano's EventID is its number, after a time in reports of an eruption.",
       .types = "VFVO5 VFVO6 VFSV",
       .at = "EventID",
       .check = volcano_id},
      {.id = "head.info-type",
       .severity = error,
       .section = "I.(ii) 7",
       .summary = "InfoType is an issue, a correction, a cancellation or a delay.",
       .types = "",
       .at = "InfoType",
       .check = one_of("発表 訂正 取消 遅延")},
      {.id = "head.serial",
       .severity = error,
       .section = "I.(ii) 8",
       .summary = "A serial is a number from 1.",
       .types = "",
       .at = "Head/Serial",
       .check =
           [](const Site& site) {
             site.expect(
                 site.text().empty() || (text::is_digits(site.text()) && site.number() >= 1),
                 "a number from 1, or nothing");
           }},
      {.id = "head.serial-required",
       .severity = warning,
       .section = "I.(ii) 8",
       .summary = "Types that are updated have a serial.",
       .types = "VXSE4 VXSE53 VXSE60 VXSE62 VTSE5",
       .at = "Head/Serial",
       .check = [](const Site& site) { site.expect(!site.text().empty(), "a number"); }},
      {.id = "head.serial-empty",
       .severity = warning,
       .section = "I.(iii) D 3, E 3",
       .summary = "Nankai extra information and the Hokkaido-Sanriku advisory have no serial.",
       .types = "VYSE50 VYSE60",
       .at = "Head/Serial",
       .check = [](const Site& site) { site.expect(site.text().empty(), "nothing"); }},
      {.id = "head.info-kind",
       .severity = warning,
       .section = "dictionary jmx_ib",
       .summary = "InfoKind is the one for the type.",
       .types = "",
       .at = "Head/InfoKind",
       .check =
           [](const Site& site) {
             one_of(type_with_title(site.header.control_title).info_kind)(site);
           }},
      {.id = "head.info-kind-version",
       .severity = warning,
       .section = "I.(ii) 10",
       .summary = "InfoKindVersion has the form 1.0_0.",
       .types = "",
       .at = "InfoKindVersion",
       .check = version},
  };
}

}  // namespace denbun::rule
