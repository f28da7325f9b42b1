// The table of telegram types, with their codes and titles.
#include "model/types.hpp"

#include <algorithm>
#include <array>

namespace denbun {
namespace {

using enum TelegramType;

// The usual title of a type comes first; its other titles follow at the end.
constexpr auto types = std::to_array<TypeInfo>({
    {unknown, "", "", Family::none, ""},
    {eew_delivery_test, "VXSE42", "緊急地震速報配信テスト", Family::eew, "緊急地震速報"},
    {eew_warning, "VXSE43", "緊急地震速報（警報）", Family::eew, "緊急地震速報"},
    {eew_forecast, "VXSE44", "緊急地震速報（予報）", Family::eew, "緊急地震速報"},
    {eew_ground_motion, "VXSE45", "緊急地震速報（地震動予報）", Family::eew, "緊急地震速報"},
    {realtime_intensity, "VXSE47", "リアルタイム震度", Family::eew, "緊急地震速報"},
    {intensity_bulletin, "VXSE51", "震度速報", Family::earthquake, "震度速報"},
    {hypocenter_bulletin, "VXSE52", "震源に関する情報", Family::earthquake, "震源速報"},
    {hypocenter_and_intensity, "VXSE53", "震源・震度に関する情報", Family::earthquake, "地震情報"},
    {earthquake_activity, "VXSE56", "地震の活動状況等に関する情報", Family::activity,
     "地震の活動状況等に関する情報"},
    {earthquake_counts, "VXSE60", "地震回数に関する情報", Family::counts, "地震回数情報"},
    {hypocenter_update, "VXSE61", "顕著な地震の震源要素更新のお知らせ", Family::earthquake,
     "震源要素更新のお知らせ"},
    {long_period_observation, "VXSE62", "長周期地震動に関する観測情報", Family::long_period,
     "長周期地震動に関する観測情報"},
    {earthquake_notice, "VZSE40", "地震・津波に関するお知らせ", Family::notice,
     "地震・津波に関するお知らせ"},
    {tsunami_warning, "VTSE41", "津波警報・注意報・予報a", Family::tsunami,
     "津波警報・注意報・予報"},
    {tsunami_information, "VTSE51", "津波情報a", Family::tsunami, "津波情報"},
    {tsunami_offshore, "VTSE52", "沖合の津波観測に関する情報", Family::tsunami, "津波情報"},
    {nankai_extra, "VYSE50", "南海トラフ地震臨時情報", Family::advisory,
     "南海トラフ地震に関連する情報"},
    {nankai_commentary, "VYSE51", "南海トラフ地震関連解説情報", Family::advisory,
     "南海トラフ地震に関連する情報"},
    {subsequent_earthquake, "VYSE60", "北海道・三陸沖後発地震注意情報", Family::advisory,
     "北海道・三陸沖後発地震注意情報"},
    {tokai_prediction, "VYSE40", "東海地震予知情報", Family::advisory, "東海地震関連情報"},
    {tokai_caution, "VYSE41", "東海地震注意情報", Family::advisory, "東海地震関連情報"},
    {tokai_investigation, "VYSE42", "東海地震観測情報", Family::advisory, "東海地震関連情報"},
    {volcano_warning, "VFVO50", "噴火警報・予報", Family::volcano, "噴火警報・予報"},
    {volcano_commentary, "VFVO51", "火山の状況に関する解説情報", Family::volcano,
     "火山の状況に関する解説情報"},
    {eruption_observation, "VFVO52", "噴火に関する火山観測報", Family::volcano,
     "噴火に関する火山観測報"},
    {ash_forecast_scheduled, "VFVO53", "降灰予報（定時）", Family::volcano, "降灰予報"},
    {ash_forecast_preliminary, "VFVO54", "降灰予報（速報）", Family::volcano, "降灰予報"},
    {ash_forecast_detailed, "VFVO55", "降灰予報（詳細）", Family::volcano, "降灰予報"},
    {eruption_bulletin, "VFVO56", "噴火速報", Family::volcano, "噴火速報"},
    {plume_forecast, "VFVO60", "推定噴煙流向報", Family::volcano, "推定噴煙流向報"},
    {ash_warning, "VFVO70", "火山灰警報・注意報", Family::ash_warning, "火山灰警報・注意報"},
    {volcano_marine_warning, "VFSVii", "火山現象に関する海上警報・海上予報", Family::volcano,
     "火山現象に関する海上警報・海上予報"},
    {volcano_notice, "VZVO40", "火山に関するお知らせ", Family::notice, "火山に関するお知らせ"},
    {ash_forecast_scheduled, "VFVO53", "火山灰予報（定時）", Family::volcano, "火山灰予報"},
    {ash_forecast_preliminary, "VFVO54", "火山灰予報（速報）", Family::volcano, "火山灰予報"},
    {ash_forecast_detailed, "VFVO55", "火山灰予報（詳細）", Family::volcano, "火山灰予報"},
    {tsunami_warning, "VTSE40", "津波警報・注意報・予報", Family::tsunami,
     "津波警報・注意報・予報"},
    {tsunami_information, "VTSE50", "津波情報", Family::tsunami, "津波情報"},
});

const TypeInfo& or_unknown(decltype(types)::const_iterator found) {
  return found == types.end() ? types[0] : *found;
}

}  // namespace

std::span<const TypeInfo> all_types() { return types; }

const TypeInfo& type_info(TelegramType type) {
  return or_unknown(std::ranges::find(types, type, &TypeInfo::type));
}

const TypeInfo& type_with_title(std::string_view control_title) {
  return or_unknown(std::ranges::find(types, control_title, &TypeInfo::title));
}

std::string_view to_string(TelegramType type) { return type_info(type).code; }

}  // namespace denbun
