// The table of advice. A row keeps the conditions of its source, and adds nothing to it.

#include "wording/advice.hpp"

#include <algorithm>
#include <array>

namespace denbun::wording {

std::span<const AdviceRow> advice_rows() {
  static constexpr auto rows = std::to_array<AdviceRow>({
      {Advice::take_cover, "強い揺れに警戒し、まず身の安全を確保してください。",
       "Beware of strong shaking, and take cover.", "0201, and JMA's guidance on early warnings"},
      {Advice::further_earthquakes,
       "揺れの強かった地域では、家屋の倒壊や土砂災害、今後の地震に注意してください。",
       "Where shaking was strong, beware of collapses, landslides and further earthquakes.",
       "JMA's statements after a strong earthquake"},
      {Advice::watch_for_news, "今後の情報に注意してください。", "Watch for further information.",
       "0217"},
      {Advice::go_to_high_ground,
       "沿岸部や川沿いにいる人は、ただちに高台や避難ビルへ。津波は繰り返し襲ってきます。",
       "If you are on the coast or by a river, go to high ground or an evacuation building now. "
       "Waves will keep coming.",
       "0121, 0122"},
      {Advice::leave_the_sea, "ただちに海から上がり、解除まで海岸に近づかないでください。",
       "Get out of the sea now, and keep away from the shore until it is lifted.", "0123"},
      {Advice::take_care_at_sea, "海水浴や磯釣りの際は注意してください。",
       "Take care if you swim or fish.", "0104"},
      {Advice::return_as_directed, "避難した人は、自治体の指示に従ってから戻ってください。",
       "If you evacuated, follow your local government's directions before you go back.",
       "The local government lifts an order to evacuate (Basic Act on Disaster Management, article "
       "60)"},
      {Advice::evacuate_from_volcano,
       "危険な居住地域の人は、市町村の指示に従ってただちに避難してください。",
       "If you are in the danger area, evacuate now as the local authorities direct.",
       "JMA's table of volcanic alert levels: 5"},
      {Advice::prepare_to_evacuate,
       "危険な居住地域では、高齢者等は避難し、ほかの人も避難の準備をしてください。",
       "In the danger area, older people and others who need time should evacuate; the rest should "
       "prepare to.",
       "JMA's table of volcanic alert levels: 4"},
      {Advice::keep_off_mountain, "山や規制区域に立ち入らないでください。",
       "Keep off the mountain, and out of restricted areas.",
       "JMA's table of volcanic alert levels: 3"},
      {Advice::keep_from_crater, "火口周辺に立ち入らないでください。", "Keep away from the crater.",
       "JMA's table of volcanic alert levels: 2"},
      {Advice::mind_active_volcano, "活火山です。現地の規制に従ってください。",
       "It is still an active volcano: follow local restrictions.",
       "JMA's table of volcanic alert levels: 1"},
      {Advice::beware_at_sea, "火山周辺の海域では噴火に警戒してください。",
       "At sea near the volcano, beware of eruptions.", "The name of the warning, 周辺海域警戒"},
      {Advice::shelter_from_eruption, "火山の近くにいる人は、ただちに身を守ってください。",
       "If you are on or near the mountain, take shelter now.",
       "JMA's guidance on eruption bulletins"},
      {Advice::beware_downwind, "風下では火山灰や小さな噴石に注意してください。",
       "Downwind, watch for ash and small stones.", "The precautions in JMA's volcano warnings"},
      {Advice::stay_in_from_ash, "外出や運転を控えてください。", "Avoid going out or driving.",
       "JMA's table of amounts of ash (降灰量階級表): heavy"},
      {Advice::wear_mask, "傘やマスクで灰を防ぎ、運転は徐行してください。",
       "Outdoors, use an umbrella or a mask, and drive slowly.",
       "JMA's table of amounts of ash (降灰量階級表): moderate"},
      {Advice::close_windows, "窓を閉めてください。", "Close your windows.",
       "JMA's table of amounts of ash (降灰量階級表): light"},
      {Advice::shelter_from_stones, "火山の風下では、屋内や頑丈な屋根の下に入ってください。",
       "Downwind of the volcano, go indoors or under a strong roof.",
       "The precautions in JMA's ash forecasts"},
      {Advice::follow_authorities, "市町村の避難の呼びかけに従ってください。",
       "Follow any call of the local authorities to evacuate.",
       "The Cabinet Office's guidelines for widespread ash fall"},
      {Advice::be_ready_for_nankai,
       "茨城県から沖縄県の防災対策推進地域では、備えを確認し、すぐ逃げられるようにしてください。",
       "In the designated towns from Ibaraki to Okinawa, check your preparations, and be ready to "
       "leave at once.",
       "The Cabinet Office's guidelines for the advisory"},
      {Advice::evacuate_in_advance,
       "事前避難の対象地域では、最初の1週間は自治体の呼びかけに従って避難してください。",
       "In areas marked for advance evacuation, follow the local call to evacuate for the first "
       "week.",
       "The Cabinet Office's guidelines for the advisory"},
      {Advice::be_ready_for_trenches,
       "北海道から千葉県の対象市町村では、備えを確認し、すぐ逃げられるようにしてください。",
       "In the designated towns from Hokkaido to Chiba, check your preparations, and be ready to "
       "leave at once.",
       "The Cabinet Office's guidelines for the advisory"},
      {Advice::check_with_jma, "気象庁やテレビ・ラジオの情報を確認してください。",
       "Check JMA, TV or radio now.",
       "None: denbun says this where it cannot tell what JMA advises"},
  });
  return rows;
}

std::string advise(const Speaker& speaker, Advice advice) {
  const AdviceRow& row = *std::ranges::find(advice_rows(), advice, &AdviceRow::advice);
  return speaker.say(row.japanese, row.english);
}

}  // namespace denbun::wording
