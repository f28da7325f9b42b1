// Lays out commentaries, counts and advisories.
#include "show/families.hpp"

namespace denbun::show {

void add_body(Page& page, const EarthquakeActivity& activity) {
  page.fact("名称", "Name",
            (page.is_english() && activity.english_name ? activity.english_name : activity.name)
                .value_or(""));
}

void add_body(Page& page, const EarthquakeCounts& counts) {
  const auto number = [&](std::optional<int> count) {
    return count ? std::to_string(*count) : page.say("発表なし", "not reported");
  };
  std::vector<TonedRow> rows;
  for (const EarthquakeCount& count : counts.counts) {
    const bool is_total = count.span == CountSpan::total;
    rows.push_back({{Page::day_clock(count.start), Page::day_clock(count.end), number(count.all),
                     number(count.felt), is_total ? page.say("累積", "total") : ""}});
  }
  page.table({page.say("開始", "From"), page.say("終了", "To"), page.say("地震回数", "All"),
              page.say("有感", "Felt"), ""},
             rows);
}

void add_body(Page& page, const Advisory& advisory) {
  const bool is_grave = advisory.keyword == AdvisoryKeyword::megaquake_warning ||
                        advisory.keyword == AdvisoryKeyword::megaquake_caution;
  if (advisory.kind)
    page.fact("キーワード", "Keyword", page.name("nankai_serial", *advisory.kind),
              is_grave ? Tone::danger : Tone::plain);
  page.paragraph(advisory.text);
}

}  // namespace denbun::show
