// Writes an earthquake of intensity 6-, a tsunami warning of 3 m and a volcano's warning as XML.
// Every name comes from the built-in tables, and none needs escaping.
#include "drills/compose.hpp"

#include <algorithm>
#include <cmath>

#include "drills/digits.hpp"
#include "drills/replay.hpp"
#include "model/types.hpp"
#include "support/text.hpp"

namespace denbun::drills {
namespace {

using namespace std::chrono_literals;
using Region = Scenario::Region;
using text::concat;

/// `opening` is the element's name, and then any attributes.
std::string element(std::string_view opening, std::string_view content) {
  return concat({"<", opening, ">", content, "</", opening.substr(0, opening.find(' ')), ">"});
}

std::string name_and_code(const CodeName& thing) {
  return element("Name", thing.name) + element("Code", thing.code);
}

std::string kinds(const CodeName& now, const CodeName& before) {
  return element("Kind", name_and_code(now)) + element("LastKind", name_and_code(before));
}

std::string to_the_minute(Time time) {
  return to_jst_string(std::chrono::floor<std::chrono::minutes>(time));
}

/// A list of one item. `list` is Information in a headline, and VolcanoInfo in a body.
std::string listing(std::string_view list, std::string_view type, std::string_view kind,
                    std::string_view code_type, const Areas& areas, std::string_view more = "") {
  if (areas.empty()) return "";
  std::string all;
  for (const auto& [code, name] : areas)
    all += element("Area", name_and_code({code, name}).append(more));
  const std::string item =
      concat({kind, element(concat({"Areas codeType=\"", code_type, "\""}), all)});
  return element(concat({list, " type=\"", type, "\""}), element("Item", item));
}

std::string code_define(
    std::initializer_list<std::pair<std::string_view, std::string_view>> types) {
  std::string all;
  for (const auto& [path, table] : types)
    all += element(concat({"Type xpath=\"", path, "\""}), table);
  return element("CodeDefine", all);
}

std::string comment(std::string_view kind, std::string_view code, std::string_view sentence) {
  return element("Comments", element(concat({kind, " codeType=\"固定付加文\""}),
                                     element("Text", sentence) + element("Code", code)));
}

/// ISO 6709 in degrees and minutes, as volcanoes have it: 31.5925 is 3135.55.
std::string in_minutes(double degrees) {
  const double hundredths = std::round(degrees * 6000);
  return text::format_fixed(std::floor(hundredths / 6000) * 100 + std::fmod(hundredths, 6000) / 100,
                            2);
}

constexpr std::string_view region_codes = "地震情報／細分区域";
constexpr std::string_view town_codes = "気象・地震・火山情報／市町村等";

/// What differs from one telegram to the next.
struct Draft {
  TelegramType type = TelegramType::unknown;
  std::chrono::seconds after_start;
  std::string title = {};  // If it is not the type's.
  std::string serial = {};
  std::string headline = {};
  std::string lists = {};  // Of the headline.
  std::string body = {};
  std::string event_id = {};  // If it is not the earthquake's.
};

class Composer {
 public:
  Composer(const Scenario& scenario, Time start) : scenario_(scenario), start_(start) {}

  [[nodiscard]] Draft early_warning() const {
    const std::string warned = kinds({"31", "緊急地震速報（警報）"}, {"00", "なし"});
    const std::string forecast = element("ForecastInt", "<From>6-</From><To>6-</To>");
    const std::string category =
        element("Category", element("Kind", name_and_code({"10", "緊急地震速報（警報）"})));
    const std::string arrival = element("ArrivalTime", to_jst_string(start_ + 15s));
    Draft draft{TelegramType::eew_warning, 0s, "", "1",
                scenario_.short_epicenter.name + "で地震　強い揺れに警戒"};
    draft.lists = listing("Information", "緊急地震速報（地方予報区）", warned,
                          "緊急地震速報／地方予報区", each(&Region::district));
    draft.lists += listing("Information", "緊急地震速報（府県予報区）", warned,
                           "緊急地震速報／府県予報区", each(&Region::forecast_prefecture));
    draft.lists += listing("Information", "緊急地震速報（細分区域）", warned, region_codes,
                           each(&Region::area));
    const std::string codes = code_define({{"Pref/Code", "緊急地震速報／府県予報区"},
                                           {"Pref/Area/Code", region_codes},
                                           {"Pref/Area/Category/Kind/Code", "緊急地震速報"}});
    std::string areas;
    for (const auto& [code, region] : scenario_.regions) {
      const std::string area = concat({name_and_code(region.area), category, forecast, arrival});
      areas += element("Pref", name_and_code(region.forecast_prefecture) + element("Area", area));
    }
    draft.body =
        earthquake(true) + element("Intensity", element("Forecast", codes + forecast + areas));
    draft.body += comment("WarningComment", "0201", "強い揺れに警戒してください。");
    return draft;
  }

  [[nodiscard]] Draft bulletin() const {
    Draft draft{TelegramType::intensity_bulletin, 30s, "", "", "強い揺れを観測しました。"};
    draft.lists = listing("Information", "震度速報", felt_, region_codes, each(&Region::area));
    const std::string codes =
        code_define({{"Pref/Code", "地震情報／都道府県等"}, {"Pref/Area/Code", region_codes}});
    const std::string areas = by_prefecture([&](const Region&) { return max_; });
    draft.body = element("Intensity", element("Observation", codes + max_ + areas));
    draft.body += comment("ForecastComment", "0217", "今後の情報に注意してください。");
    return draft;
  }

  [[nodiscard]] Draft full_report() const {
    Areas towns;
    const auto cities = [&](const Region& region) {
      std::string all = max_;
      for (const auto& [code, name] : region.towns) {
        towns[code] = name;
        // A town's first station has the town's own code.
        const std::string station = name_and_code({code, name + "（訓練）"}) + element("Int", "6-");
        all += element("City",
                       name_and_code({code, name}) + max_ + element("IntensityStation", station));
      }
      return all;
    };
    const std::string areas = by_prefecture(cities);
    Draft draft{TelegramType::hypocenter_and_intensity, 100s, "震源・震度情報", "1",
                "地震がありました。"};
    draft.lists = listing("Information", "震源・震度に関する情報（細分区域）", felt_, region_codes,
                          each(&Region::area));
    draft.lists +=
        listing("Information", "震源・震度に関する情報（市町村等）", felt_, town_codes, towns);
    const std::string codes = code_define({{"Pref/Code", "地震情報／都道府県等"},
                                           {"Pref/Area/Code", region_codes},
                                           {"Pref/Area/City/Code", town_codes},
                                           {"Pref/Area/City/IntensityStation/Code", "震度観測点"}});
    draft.body =
        earthquake(false) + element("Intensity", element("Observation", codes + max_ + areas));
    draft.body += scenario_.coasts.empty()
                      ? comment("ForecastComment", "0215", "この地震による津波の心配はありません。")
                      : comment("ForecastComment", "0211", "津波警報等を発表中です。");
    return draft;
  }

  [[nodiscard]] Draft tsunami_warning() const {
    const CodeName warning{"51", "津波警報"};
    Draft draft{TelegramType::tsunami_warning, 45s, "津波警報", "", "津波警報を発表しました。"};
    draft.lists = listing("Information", "津波予報領域表現",
                          element("Kind", name_and_code(warning)), "津波予報区", scenario_.coasts);
    const std::string first =
        element("FirstHeight", element("ArrivalTime", to_the_minute(start_ + 20min)));
    const std::string height =
        element(R"(jmx_eb:TsunamiHeight type="津波の高さ" unit="m" description="３ｍ")", "3");
    draft.body = coasts(kinds(warning, {"00", "津波なし"}), first + element("MaxHeight", height));
    return draft;
  }

  [[nodiscard]] Draft tsunami_lifting() const {
    Draft draft{TelegramType::tsunami_warning, 110s, "津波予報", "", "津波警報を解除しました。"};
    draft.body = coasts(kinds({"50", "警報解除"}, {"51", "津波警報"}), "");
    return draft;
  }

  /// It uses the words for a volcano without numbered levels, since the tables do not say which
  /// have them.
  [[nodiscard]] static Draft volcano_report(const Scenario::Volcano& volcano, bool is_raised) {
    const auto change = [&](const CodeName& warned, const CodeName& calm, std::string_view word) {
      return element("Kind",
                     name_and_code(is_raised ? warned : calm) + element("Condition", word)) +
             element("LastKind", name_and_code(is_raised ? calm : warned) + "<Condition/>");
    };
    const std::string quiet = "活火山であることに留意";
    const std::string_view word = is_raised ? "発表" : "解除";
    const std::string level =
        change({"23", "入山危険"}, {"21", quiet}, is_raised ? "引上げ" : "引下げ");
    const CodeName no_warning =
        is_raised ? CodeName{"05", "噴火予報"} : CodeName{"04", "噴火予報：警報解除"};
    const std::string warning = change({"02", "火口周辺警報"}, no_warning, word);
    const std::string response = change({"43", "火口周辺警報：入山規制等"}, {"45", quiet}, word);
    const auto lists = [&](std::string_view list, std::string_view position) {
      return listing(list, "噴火警報・予報（対象火山）", level, "火山名",
                     {{volcano.area.code, volcano.area.name}}, position) +
             listing(list, "噴火警報・予報（対象市町村等）", warning, town_codes, volcano.towns) +
             listing(list, "噴火警報・予報（対象市町村の防災対応等）", response, town_codes,
                     volcano.towns);
    };
    const std::string& name = volcano.area.name;
    Draft draft{TelegramType::volcano_warning, is_raised ? 60s : 120s};
    draft.title =
        concat({"火山名　", name, is_raised ? "　噴火警報（火口周辺）" : "　噴火予報：警報解除"});
    draft.headline =
        name + (is_raised ? "に火口周辺警報を発表しました。" : "の火口周辺警報を解除しました。");
    draft.lists = lists("Information", "");
    const std::string summit = concat(
        {"+", in_minutes(volcano.summit.latitude), "+", in_minutes(volcano.summit.longitude), "/"});
    draft.body = lists("VolcanoInfo", element("Coordinate", summit));
    draft.body +=
        element("VolcanoInfoContent", element("VolcanoHeadline", concat({notice, draft.headline})) +
                                          element("VolcanoActivity", notice) +
                                          element("VolcanoPrevention", notice));
    draft.event_id = volcano.area.code;
    return draft;
  }

  [[nodiscard]] std::string xml_of(const Draft& draft) const {
    const TypeInfo& type = type_info(draft.type);
    const Time sent = start_ + draft.after_start;
    const std::string reported =
        type.family == Family::eew ? to_jst_string(sent) : to_the_minute(sent);
    const bool targets_origin = draft.type == TelegramType::intensity_bulletin;
    std::string control = element("Title", type.title) + element("DateTime", to_utc_string(sent));
    control += "<Status>訓練</Status><EditorialOffice>気象庁本庁</EditorialOffice>";
    control += "<PublishingOffice>気象庁</PublishingOffice>";
    std::string head = element("Title", draft.title.empty() ? type.title : draft.title);
    head += element("ReportDateTime", reported);
    head += element("TargetDateTime", targets_origin ? to_the_minute(detection()) : reported);
    head += element("EventID", draft.event_id.empty() ? digits_of(detection()) : draft.event_id);
    head += element("InfoType", "発表") + element("Serial", draft.serial);
    head += element("InfoKind", type.info_kind) + element("InfoKindVersion", "1.0_0");
    head += element("Headline", element("Text", concat({notice, draft.headline})) + draft.lists);
    const auto within = [](std::string_view attribute, std::string_view path) {
      return concat({" ", attribute, "=\"http://xml.kishou.go.jp/jmaxml1/", path, "\""});
    };
    const std::string body =
        "Body" + within("xmlns", type.is_volcanic() ? "body/volcanology1/" : "body/seismology1/") +
        within("xmlns:jmx_eb", "elementBasis1/");
    const std::string report = element("Control", control) +
                               element("Head" + within("xmlns", "informationBasis1/"), head) +
                               element(body, draft.body);
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>" +
           element("Report" + within("xmlns", ""), report);
  }

 private:
  [[nodiscard]] Time detection() const { return start_ - 4s; }

  [[nodiscard]] Areas each(CodeName Region::*level) const {
    Areas areas;
    for (const auto& [code, region] : scenario_.regions)
      areas[(region.*level).code] = (region.*level).name;
    return areas;
  }

  /// Each prefecture with its regions, and each region with what `content` gives.
  template <class Content>
  [[nodiscard]] std::string by_prefecture(const Content& content) const {
    std::string all;
    for (const auto& [code, name] : each(&Region::prefecture)) {
      std::string prefecture = name_and_code({code, name}) + max_;
      for (const auto& [key, region] : scenario_.regions) {
        if (region.prefecture.code == code)
          prefecture += element("Area", name_and_code(region.area) + content(region));
      }
      all += element("Pref", prefecture);
    }
    return all;
  }

  [[nodiscard]] std::string earthquake(bool is_early) const {
    const auto time = [&](Time exact) {
      return is_early ? to_jst_string(exact) : to_the_minute(exact);
    };
    const std::string position =
        concat({"+", text::format_fixed(scenario_.source.latitude, 1), "+",
                text::format_fixed(scenario_.source.longitude, 1), "-30000/"});
    std::string area = element("Name", scenario_.epicenter.name);
    area += element(R"(Code type="震央地名")", scenario_.epicenter.code);
    area += element("jmx_eb:Coordinate", position);
    std::string accuracy;
    if (is_early) {
      area += element("ReduceName", scenario_.short_epicenter.name);
      area += element(R"(ReduceCode type="短縮用震央地名")", scenario_.short_epicenter.code);
      area += element("LandOrSea", "内陸");
      accuracy =
          R"(<Accuracy><Epicenter rank="4" rank2="4">NaN</Epicenter><Depth rank="4">NaN</Depth>)"
          R"(<MagnitudeCalculation rank="4">NaN</MagnitudeCalculation>)"
          R"(<NumberOfMagnitudeCalculation>5</NumberOfMagnitudeCalculation></Accuracy>)";
    }
    return element("Earthquake",
                   element("OriginTime", time(detection() - 2s)) +
                       element("ArrivalTime", time(detection())) +
                       element("Hypocenter", element("Area", area) + accuracy) +
                       element(R"(jmx_eb:Magnitude type="Mj" description="Ｍ７．４")", "7.4"));
  }

  [[nodiscard]] std::string coasts(const std::string& change, const std::string& waves) const {
    constexpr std::string_view table = "警報等情報要素／津波警報・注意報・予報";
    std::string all = code_define({{"Item/Area/Code", "津波予報区"},
                                   {"Item/Category/Kind/Code", table},
                                   {"Item/Category/LastKind/Code", table}});
    for (const auto& [code, name] : scenario_.coasts)
      all += element("Item", concat({element("Area", name_and_code({code, name})),
                                     element("Category", change), waves}));
    return element("Tsunami", element("Forecast", all)) + earthquake(false);
  }

  const Scenario& scenario_;
  Time start_;
  std::string felt_ = element("Kind", element("Name", "震度６弱"));
  std::string max_ = element("MaxInt", "6-");
};

}  // namespace

std::vector<Composed> compose(const Scenario& scenario, Time start) {
  const Composer composer(scenario, start);
  std::vector<Draft> drafts;
  if (!scenario.regions.empty())
    drafts = {composer.early_warning(), composer.bulletin(), composer.full_report()};
  if (!scenario.coasts.empty())
    drafts.insert(drafts.end(), {composer.tsunami_warning(), composer.tsunami_lifting()});
  for (const auto& [code, volcano] : scenario.volcanoes)
    drafts.insert(drafts.end(), {Composer::volcano_report(volcano, true),
                                 Composer::volcano_report(volcano, false)});
  std::ranges::stable_sort(drafts, {}, &Draft::after_start);
  // A drill for a coast or a volcano alone begins at once too.
  const std::chrono::seconds first = drafts.empty() ? 0s : drafts.front().after_start;
  std::vector<Composed> series;
  for (Draft& draft : drafts) {
    draft.after_start -= first;
    series.push_back({draft.after_start, composer.xml_of(draft)});
  }
  return series;
}

}  // namespace denbun::drills
