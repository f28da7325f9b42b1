#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

using namespace std::chrono_literals;

void felt_among_all(const Site& s) {
  s.expect(s["Number"].number() < 0 || s["FeltNumber"].number() <= s["Number"].number(),
           s["FeltNumber"], s["FeltNumber"].shown(), "no more than all " + s["Number"].shown());
}

void hour_long(const Site& s) {
  const std::optional<Time> start = s["StartTime"].time();
  if (s.attribute("type") == "１時間地震回数" && start)
    s.expect(s["EndTime"].time() == *start + 1h, s["EndTime"], s["EndTime"].shown(),
             to_jst_string(*start + 1h));
}

void keyword_name(const Site& s) {
  if (const auto entry = s.codes.find("nankai_serial", s["Code"].text())) {
    s.expect(s["Name"].text() == entry->name, s["Name"], s["Name"].shown(),
             text::quoted(entry->name) + " for code " + entry->code);
  }
}

void keyword_for_type(const Site& s) {
  const Element code = s["InfoSerial/Code"];
  const bool is_extra = s.is_type("VYSE50");
  s.expect(code.text().starts_with(is_extra ? '1' : '2'), code, "keyword code " + code.shown(),
           is_extra ? "one from 100 to 199" : "one from 200 to 299");
}

void keyword_in_title(const Site& s) {
  s.expect(text::contains(s.header.title, s.text()),
           "the keyword of the title, " + text::quoted(s.header.title));
}

void commentary_serial(const Site& s) {
  const bool is_regular = s.text() == "200";
  s.expect(s.header.serial.empty() == is_regular, s,
           "code " + s.shown() + " with Serial " + text::quoted(s.header.serial),
           is_regular ? "no serial" : "a serial");
}

}  // namespace

std::vector<Rule> activity_rules() {
  constexpr std::string_view count = "EarthquakeCount/Item";
  return {
      {"count.type", warning, "II.(i) C.(e) 1-1", "A count is hourly, cumulative or for a period.",
       "VXSE60", count, attribute_is("type", "１時間地震回数 累積地震回数 地震回数")},
      {"count.period", error, "II.(i) C.(e) 1-1", "A count's period ends after it starts.",
       "VXSE60", count, runs_forward("StartTime", "EndTime")},
      {"count.hour", warning, "II.(i) C.(e) 1-1", "An hourly count covers an hour.", "VXSE60",
       count, hour_long},
      {"count.value", error, "II.(i) C.(e) 1-1", "A count is 0 or more, or -1 when not reported.",
       "VXSE60", "Number FeltNumber",
       [](const Site& s) { s.expect(s.number() >= -1, "-1 or more"); }},
      {"count.felt", error, "II.(i) C.(e) 1-1", "No more earthquakes are felt than occur.",
       "VXSE60", count, felt_among_all},
      {"advisory.type", warning, "II.(i) D 1", "EarthquakeInfo names the advisory's family.",
       "VYSE5 VYSE6", "EarthquakeInfo",
       [](const Site& s) {
         attribute_is("type", s.is_type("VYSE60") ? "北海道・三陸沖後発地震注意情報"
                                                  : "南海トラフ地震に関連する情報")(s);
       }},
      {"advisory.name", warning, "II.(i) D 1-1", "The advisory's name is the telegram's title.",
       "VYSE5 VYSE6", "EarthquakeInfo/InfoKind",
       [](const Site& s) { one_of(s.header.control_title)(s); }},
      {"advisory.code-type", warning, "II.(i) D.(a) 1-2", "The keyword names its table.", "VYSE5",
       "InfoSerial", attribute_is("codeType", "地震関連情報番号コード")},
      {"advisory.keyword-code", warning, "II.(i) D.(a) 1-2-2", "The keyword is in the table.",
       "VYSE5", "InfoSerial", in_table("nankai_serial", "Code", "")},
      {"advisory.keyword-name", error, "II.(i) D.(a) 1-2-1", "The keyword's name and code agree.",
       "VYSE5", "InfoSerial", keyword_name},
      {"advisory.keyword-type", warning, "II.(i) D.(a) 1-2",
       "Extra information and commentary each have keywords of their own.", "VYSE5",
       "EarthquakeInfo", keyword_for_type},
      {"advisory.title", error, "I.(ii) 1",
       "The title of extra information has the body's keyword.", "VYSE50", "InfoSerial/Name",
       keyword_in_title},
      {"advisory.serial", warning, "I.(iii) D 3",
       "Commentary has a serial unless it is the regular one.", "VYSE51", "InfoSerial/Code",
       commentary_serial},
  };
}

}  // namespace denbun::rule
