// JMA's codes and words for volcanoes and ash.
#pragma once

#include "model/vocabulary.hpp"

namespace denbun::vocabulary {

constexpr auto volcano_alerts =
    std::to_array<Word<VolcanoAlert>>({{"11", VolcanoAlert::normal},
                                       {"21", VolcanoAlert::normal},
                                       {"35", VolcanoAlert::normal},
                                       {"12", VolcanoAlert::near_crater},
                                       {"22", VolcanoAlert::near_crater},
                                       {"36", VolcanoAlert::surrounding_sea},
                                       {"13", VolcanoAlert::whole_mountain},
                                       {"23", VolcanoAlert::whole_mountain},
                                       {"14", VolcanoAlert::prepare_to_evacuate},
                                       {"15", VolcanoAlert::settlements_in_danger},
                                       {"24", VolcanoAlert::settlements_in_danger},
                                       {"25", VolcanoAlert::settlements_in_danger}});

/// Whether the kind of a municipality or a sea area is a warning.
constexpr auto area_warnings = std::to_array<Word<bool>>({{"01", true},
                                                          {"02", true},
                                                          {"03", true},
                                                          {"04", false},
                                                          {"05", false},
                                                          {"31", true},
                                                          {"32", false},
                                                          {"33", false},
                                                          {"41", true},
                                                          {"42", true},
                                                          {"43", true},
                                                          {"44", true},
                                                          {"45", false},
                                                          {"46", true},
                                                          {"47", true},
                                                          {"48", true},
                                                          {"49", true}});

/// 61 to 65 are 51 to 55, presumed.
constexpr auto phenomena = std::to_array<Word<Phenomenon>>({{"51", Phenomenon::explosion},
                                                            {"52", Phenomenon::eruption},
                                                            {"53", Phenomenon::eruption},
                                                            {"54", Phenomenon::continuing_eruption},
                                                            {"55", Phenomenon::eruption_stopped},
                                                            {"56", Phenomenon::frequent_eruptions},
                                                            {"61", Phenomenon::explosion},
                                                            {"62", Phenomenon::eruption},
                                                            {"63", Phenomenon::eruption},
                                                            {"64", Phenomenon::continuing_eruption},
                                                            {"65", Phenomenon::eruption_stopped},
                                                            {"91", Phenomenon::other},
                                                            {"99", Phenomenon::other}});

constexpr auto falls = std::to_array<Word<Fall>>({{"70", Fall::ash},
                                                  {"71", Fall::light_ash},
                                                  {"72", Fall::moderate_ash},
                                                  {"73", Fall::heavy_ash},
                                                  {"75", Fall::small_stones}});

/// Table 83. As before it, light is under 0.1 mm, and heavy 1 mm or more.
constexpr auto ash_falls = std::to_array<Word<Fall>>({{"30", Fall::ash},
                                                      {"31", Fall::light_ash},
                                                      {"32", Fall::moderate_ash},
                                                      {"33", Fall::heavy_ash},
                                                      {"34", Fall::heavy_ash},
                                                      {"35", Fall::heavy_ash},
                                                      {"36", Fall::heavy_ash},
                                                      {"37", Fall::heavy_ash},
                                                      {"40", Fall::small_stones}});

/// Whether a kind of an ash forecast is from table 83, whose codes are those of other volcano kinds
/// too.
constexpr bool is_ash_code(std::string_view code) {
  if (code.size() != 2) return false;
  const bool names_forecast = code >= "21" && code <= "23";
  const bool names_fall = (code >= "30" && code <= "37") || code == "40";
  return names_forecast || names_fall;
}

constexpr auto ash_levels = std::to_array<Word<AshLevel>>({{"00", AshLevel::none},
                                                           {"01", AshLevel::advisory},
                                                           {"02", AshLevel::warning},
                                                           {"03", AshLevel::above_warning},
                                                           {"11", AshLevel::none},
                                                           {"12", AshLevel::none},
                                                           {"13", AshLevel::none}});

constexpr auto kind_changes = std::to_array<Word<KindChange>>({{"発表", KindChange::issued},
                                                               {"引上げ", KindChange::raised},
                                                               {"継続", KindChange::continued},
                                                               {"切替", KindChange::switched},
                                                               {"引下げ", KindChange::lowered},
                                                               {"解除", KindChange::lifted}});

constexpr auto time_precisions =
    std::to_array<Word<TimePrecision>>({{"yyyy", TimePrecision::year},
                                        {"yyyy-mm", TimePrecision::month},
                                        {"yyyy-mm-dd", TimePrecision::day},
                                        {"yyyy-mm-ddThh", TimePrecision::hour},
                                        {"yyyy-mm-ddThh:mm", TimePrecision::minute},
                                        {"yyyy-mm-ddThh:mm:ss", TimePrecision::second},
                                        {"yyyy-mm-ddThh:mm:ss.sss", TimePrecision::millisecond}});

constexpr auto plume_states = std::to_array<Word<PlumeState>>({{"上昇中", PlumeState::rising},
                                                               {"雲に入る", PlumeState::in_cloud},
                                                               {"以上", PlumeState::at_least},
                                                               {"噴煙なし", PlumeState::no_plume},
                                                               {"不明", PlumeState::unknown}});

constexpr auto headings = std::to_array<Word<Heading>>({{"北", Heading::north},
                                                        {"北東", Heading::north_east},
                                                        {"東", Heading::east},
                                                        {"南東", Heading::south_east},
                                                        {"南", Heading::south},
                                                        {"南西", Heading::south_west},
                                                        {"西", Heading::west},
                                                        {"北西", Heading::north_west},
                                                        {"直上", Heading::straight_up},
                                                        {"火口近傍", Heading::near_crater},
                                                        {"方向不定", Heading::variable},
                                                        {"流向不明", Heading::undetermined},
                                                        {"噴煙なし", Heading::no_plume}});

}  // namespace denbun::vocabulary
