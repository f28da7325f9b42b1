// The rules for counts of earthquakes and for megaquake advisories.
#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

using namespace std::chrono_literals;

void felt_among_all(const Site& site) {
  site.expect(site["Number"].number() < 0 || site["FeltNumber"].number() <= site["Number"].number(),
              site["FeltNumber"], site["FeltNumber"].shown(),
              "no more than all " + site["Number"].shown());
}

void hour_long(const Site& site) {
  const std::optional<Time> start = site["StartTime"].time();
  if (site.attribute("type") == "１時間地震回数" && start)
    site.expect(site["EndTime"].time() == *start + 1h, site["EndTime"], site["EndTime"].shown(),
                to_jst_string(*start + 1h));
}

void keyword_name(const Site& site) {
  if (const auto entry = site.codes.find("nankai_serial", site["Code"].text())) {
    site.expect(site["Name"].text() == entry->name, site["Name"], site["Name"].shown(),
                text::quoted(entry->name) + " for code " + entry->code);
  }
}

void keyword_for_type(const Site& site) {
  const Element code = site["InfoSerial/Code"];
  const bool is_extra = site.is_type("VYSE50");
  site.expect(code.text().starts_with(is_extra ? '1' : '2'), code, "keyword code " + code.shown(),
              is_extra ? "one from 100 to 199" : "one from 200 to 299");
}

void keyword_in_title(const Site& site) {
  site.expect(text::contains(site.header.title, site.text()),
              "the keyword of the title, " + text::quoted(site.header.title));
}

void commentary_serial(const Site& site) {
  const bool is_regular = site.text() == "200";
  site.expect(site.header.serial.empty() == is_regular, site,
              "code " + site.shown() + " with Serial " + text::quoted(site.header.serial),
              is_regular ? "no serial" : "a serial");
}

}  // namespace

std::vector<Rule> activity_rules() {
  constexpr std::string_view count = "EarthquakeCount/Item";
  return {
      {.id = "count.type",
       .severity = warning,
       .section = "II.(i) C.(e) 1-1",
       .summary = "A count is hourly, cumulative or for a period.",
       .types = "VXSE60",
       .at = count,
       .check = attribute_is("type", "１時間地震回数 累積地震回数 地震回数")},
      {.id = "count.period",
       .severity = error,
       .section = "II.(i) C.(e) 1-1",
       .summary = "A count's period ends after it starts.",
       .types = "VXSE60",
       .at = count,
       .check = runs_forward("StartTime", "EndTime")},
      {.id = "count.hour",
       .severity = warning,
       .section = "II.(i) C.(e) 1-1",
       .summary = "An hourly count covers an hour.",
       .types = "VXSE60",
       .at = count,
       .check = hour_long},
      {.id = "count.value",
       .severity = error,
       .section = "II.(i) C.(e) 1-1",
       .summary = "A count is 0 or more, or -1 when not reported.",
       .types = "VXSE60",
       .at = "Number FeltNumber",
       .check = [](const Site& site) { site.expect(site.number() >= -1, "-1 or more"); }},
      {.id = "count.felt",
       .severity = error,
       .section = "II.(i) C.(e) 1-1",
       .summary = "No more earthquakes are felt than occur.",
       .types = "VXSE60",
       .at = count,
       .check = felt_among_all},
      {.id = "advisory.type",
       .severity = warning,
       .section = "II.(i) D 1",
       .summary = "EarthquakeInfo names the advisory's family.",
       .types = "VYSE5 VYSE6",
       .at = "EarthquakeInfo",
       .check =
           [](const Site& site) {
             attribute_is("type", site.is_type("VYSE60") ? "北海道・三陸沖後発地震注意情報"
                                                         : "南海トラフ地震に関連する情報")(site);
           }},
      {.id = "advisory.name",
       .severity = warning,
       .section = "II.(i) D 1-1",
       .summary = "The advisory's name is the telegram's title.",
       .types = "VYSE5 VYSE6",
       .at = "EarthquakeInfo/InfoKind",
       .check = [](const Site& site) { one_of(site.header.control_title)(site); }},
      {.id = "advisory.code-type",
       .severity = warning,
       .section = "II.(i) D.(a) 1-2",
       .summary = "The keyword names its table.",
       .types = "VYSE5",
       .at = "InfoSerial",
       .check = attribute_is("codeType", "地震関連情報番号コード")},
      {.id = "advisory.keyword-code",
       .severity = warning,
       .section = "II.(i) D.(a) 1-2-2",
       .summary = "The keyword is in the table.",
       .types = "VYSE5",
       .at = "InfoSerial",
       .check = in_table("nankai_serial", "Code", "")},
      {.id = "advisory.keyword-name",
       .severity = error,
       .section = "II.(i) D.(a) 1-2-1",
       .summary = "The keyword's name and code agree.",
       .types = "VYSE5",
       .at = "InfoSerial",
       .check = keyword_name},
      {.id = "advisory.keyword-type",
       .severity = warning,
       .section = "II.(i) D.(a) 1-2",
       .summary = "Extra information and commentary each have keywords of their own.",
       .types = "VYSE5",
       .at = "EarthquakeInfo",
       .check = keyword_for_type},
      {.id = "advisory.title",
       .severity = error,
       .section = "I.(ii) 1",
       .summary = "The title of extra information has the body's keyword.",
       .types = "VYSE50",
       .at = "InfoSerial/Name",
       .check = keyword_in_title},
      {.id = "advisory.serial",
       .severity = warning,
       .section = "I.(iii) D 3",
       .summary = "Commentary has a serial unless it is the regular one.",
       .types = "VYSE51",
       .at = "InfoSerial/Code",
       .check = commentary_serial},
  };
}

}  // namespace denbun::rule
