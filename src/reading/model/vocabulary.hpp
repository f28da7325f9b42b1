// JMA's words and digits, and what they mean. The XML facade, the code reader and the rules share
// them.
#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <string>
#include <string_view>

#include <denbun/telegram.hpp>

namespace denbun::vocabulary {

template <class Enum>
struct Word {
  std::string_view text;
  Enum value;
};

template <class Enum, std::size_t size>
using Words = std::array<Word<Enum>, size>;

template <class Enum, std::size_t size>
std::optional<Enum> meaning(const Words<Enum, size>& words, std::string_view text) {
  const auto found = std::ranges::find(words, text, &Word<Enum>::text);
  return found == words.end() ? std::nullopt : std::optional(found->value);
}

template <class Enum, std::size_t size>
Term<Enum> term(const Words<Enum, size>& words, std::string_view text) {
  return {meaning(words, text), std::string(text)};
}

/// The first word for `value`.
template <class Enum, std::size_t size>
std::string_view wording(const Words<Enum, size>& words, Enum value) {
  const auto found = std::ranges::find(words, value, &Word<Enum>::value);
  return found == words.end() ? std::string_view{} : found->text;
}

constexpr std::string_view unknown = "不明";
constexpr std::string_view unreported = "震度５弱以上未入電";
constexpr std::string_view assumed_source = "仮定震源要素";
constexpr std::string_view already_arrived = "既に主要動到達と推測";
constexpr std::string_view eew_warning = "緊急地震速報（警報）";
constexpr std::string_view eew_forecast = "緊急地震速報（予報）";
constexpr std::string_view tokyo_datum = "日本測地系";
constexpr std::string_view magnitude_unknown = "Ｍ不明";
constexpr std::string_view magnitude_above_eight = "Ｍ８を超える巨大地震";

constexpr auto statuses = std::to_array<Word<Status>>(
    {{"通常", Status::normal}, {"訓練", Status::drill}, {"試験", Status::test}});

constexpr auto info_types = std::to_array<Word<InfoType>>({{"発表", InfoType::issue},
                                                           {"訂正", InfoType::correction},
                                                           {"取消", InfoType::cancellation},
                                                           {"遅延", InfoType::delayed}});

constexpr auto revisions = std::to_array<Word<Revision>>({{"追加", Revision::added},
                                                          {"更新", Revision::updated},
                                                          {"上方修正", Revision::raised},
                                                          {"下方修正", Revision::lowered}});

constexpr auto land_or_sea =
    std::to_array<Word<LandOrSea>>({{"内陸", LandOrSea::land}, {"海域", LandOrSea::sea}});

constexpr auto location_methods =
    std::to_array<Word<LocationMethod>>({{"0", LocationMethod::unknown},
                                         {"1", LocationMethod::one_station},
                                         {"2", LocationMethod::two_stations},
                                         {"3", LocationMethod::three_or_four_stations},
                                         {"4", LocationMethod::five_or_more_stations},
                                         {"5", LocationMethod::hinet_up_to_four},
                                         {"6", LocationMethod::hinet_five_or_more},
                                         {"7", LocationMethod::epos_offshore},
                                         {"8", LocationMethod::epos_inland}});

constexpr auto source_qualities =
    std::to_array<Word<LocationMethod>>({{"0", LocationMethod::unknown},
                                         {"1", LocationMethod::one_station},
                                         {"2", LocationMethod::two_stations},
                                         {"3", LocationMethod::three_or_four_stations},
                                         {"4", LocationMethod::five_or_more_stations},
                                         {"9", LocationMethod::settled}});

constexpr auto magnitude_methods =
    std::to_array<Word<MagnitudeMethod>>({{"0", MagnitudeMethod::unknown},
                                          {"2", MagnitudeMethod::hinet},
                                          {"3", MagnitudeMethod::p_phase},
                                          {"4", MagnitudeMethod::mixed_phase},
                                          {"5", MagnitudeMethod::full_phase},
                                          {"6", MagnitudeMethod::epos},
                                          {"8", MagnitudeMethod::level_or_assumed}});

constexpr auto trends =
    std::to_array<Word<Trend>>({{"0", Trend::steady}, {"1", Trend::raised}, {"2", Trend::lowered}});

constexpr auto change_reasons =
    std::to_array<Word<ChangeReason>>({{"0", ChangeReason::none},
                                       {"1", ChangeReason::magnitude},
                                       {"2", ChangeReason::epicenter},
                                       {"3", ChangeReason::magnitude_and_epicenter},
                                       {"4", ChangeReason::depth},
                                       {"9", ChangeReason::plum}});

/// The keywords that put something in force, the gravest first.
constexpr auto advisory_names =
    std::to_array<Word<AdvisoryKeyword>>({{"巨大地震警戒", AdvisoryKeyword::megaquake_warning},
                                          {"巨大地震注意", AdvisoryKeyword::megaquake_caution},
                                          {"調査中", AdvisoryKeyword::under_investigation}});

/// Of the four-digit areas of an early warning, districts (地方予報区) begin with 99. The rest are
/// prefectures.
constexpr bool is_district_code(std::string_view code) { return code.starts_with("99"); }

/// The first and the second digit of an early warning's kind code (manual II.(i) B.(a) 2-1-5-3-3).
constexpr auto eew_levels =
    std::to_array<Word<EewLevel>>({{"0", EewLevel::forecast}, {"1", EewLevel::warning}});
constexpr auto arrivals = std::to_array<Word<Arrival>>(
    {{"0", Arrival::not_arrived}, {"1", Arrival::arrived}, {"9", Arrival::plum}});

}  // namespace denbun::vocabulary
