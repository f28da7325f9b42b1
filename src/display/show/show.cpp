// Lays out a telegram's heading, banners and comments around its body.
#include "show/show.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include "code_tables/comments.hpp"
#include "show/families.hpp"

namespace denbun::show {
namespace {

/// In the order of TelegramType.
constexpr std::array english_titles = {"",
                                       "Early warning delivery test",
                                       "Earthquake Early Warning",
                                       "Earthquake Early Warning (forecast)",
                                       "Earthquake Early Warning (ground motion forecast)",
                                       "Real-time intensity",
                                       "Seismic intensity bulletin",
                                       "Hypocentre information",
                                       "Hypocentre and intensity information",
                                       "Seismic activity",
                                       "Earthquake counts",
                                       "Hypocentre update",
                                       "Long-period ground motion",
                                       "Earthquake and tsunami notice",
                                       "Tsunami warnings, advisories and forecasts",
                                       "Tsunami information",
                                       "Offshore tsunami observations",
                                       "Nankai Trough extra information",
                                       "Nankai Trough commentary",
                                       "Hokkaido-Sanriku subsequent earthquake advisory",
                                       "Tokai earthquake prediction",
                                       "Tokai earthquake caution",
                                       "Tokai earthquake investigation",
                                       "Volcanic warning or forecast",
                                       "Volcanic activity",
                                       "Eruption observation",
                                       "Ash-fall forecast (scheduled)",
                                       "Ash-fall forecast (preliminary)",
                                       "Ash-fall forecast (detailed)",
                                       "Eruption bulletin",
                                       "Plume direction forecast",
                                       "Ash warnings and advisories",
                                       "Marine volcanic warning or forecast",
                                       "Volcano notice"};
static_assert(english_titles.size() == static_cast<std::size_t>(TelegramType::volcano_notice) + 1);

/// VYSE51 and VYSE52 share a title, and only the keyword tells them apart.
std::string type_code(const Telegram& telegram) {
  const auto* advisory = telegram.as<Advisory>();
  const bool is_regular = telegram.header.type == TelegramType::nankai_commentary &&
                          advisory != nullptr &&
                          advisory->keyword == AdvisoryKeyword::regular_commentary;
  return is_regular ? "VYSE52" : std::string(to_string(telegram.header.type));
}

template <class Body>
void add_body_if(Page& page, const Telegram& telegram) {
  if (const Body* body = telegram.as<Body>()) add_body(page, *body);
}

template <class... Body>
void add_one_of(Page& page, const Telegram& telegram) {
  (add_body_if<Body>(page, telegram), ...);
}

std::string title_of(const Page& page, const Header& header) {
  if (header.type == TelegramType::unknown) return header.title;
  return page.say(header.title, english_titles.at(static_cast<std::size_t>(header.type)));
}

}  // namespace

void add_damage(Page& page, const Telegram& telegram) {
  constexpr std::size_t most = 5;
  if (std::ranges::count(telegram.damage, "code.multi-part", &Damage::id) > 0) {
    page.banner(page.say("分割電文の一部 PART ONLY: ここにない地域も警報の対象かもしれません",
                         "PART ONLY: places that are not listed may be warned too"));
  } else if (!telegram.damage.empty()) {
    page.banner(
        page.say("破損 DAMAGED: 一部を読めませんでした。ここにない地域も安全とは限りません",
                 "DAMAGED: some of this could not be read; what is missing is unknown, not safe"));
    for (std::size_t i = 0; i < std::min(most, telegram.damage.size()); ++i)
      page.line("  " + joined({telegram.damage[i].path, '[' + telegram.damage[i].id + ']'}, " "));
  } else if (telegram.has_skipped) {
    page.banner(page.say("未知の要素を読み飛ばしました。欠けた情報があるかもしれません",
                         "Unknown parts were skipped; something may be missing"));
  }
}

void add_heading(Page& page, const Telegram& telegram) {
  const Header& header = telegram.header;
  const auto* eew = telegram.as<Eew>();
  add_status(page, status_of(header));
  add_damage(page, telegram);
  if (header.is_cancellation())
    page.banner(page.say("取消 CANCELLED: この情報は取り消されました",
                         "CANCELLED: this information is withdrawn"));
  const bool is_warning = eew != nullptr && eew->is_warning;
  std::vector<std::string> parts = {title_of(page, header)};
  if (!header.serial.empty()) parts.push_back(page.say("第{1}報", "no. {1}", {header.serial}));
  if (eew != nullptr && eew->is_final) parts.push_back(page.say("最終報", "final report"));
  if (is_warning) parts.push_back(page.say("警報", "WARNING"));
  if (header.is_correction()) parts.push_back(page.say("訂正", "CORRECTION"));
  if (header.info_type == InfoType::delayed) parts.push_back(page.say("遅延", "delayed"));
  if (!header.info_type.value) parts.push_back(header.info_type.text);
  page.line(joined(parts), is_warning ? Tone::danger : Tone::strong);
}

std::string report_time_text(const Page& page, const Header& header) {
  if (header.is_report_time_lost) return page.say("時刻不明", "time unknown");
  return date_time(header.report_time) + " JST";
}

void add_header_facts(Page& page, const Telegram& telegram, bool concerns_places) {
  const Header& header = telegram.header;
  page.fact(
      "発表", "Issued",
      joined({report_time_text(page, header), type_code(telegram), joined(header.event_ids, " ")}));
  if (header.valid_until) page.fact("失効", "Valid until", date_time(*header.valid_until) + " JST");
  std::string places = page.places();
  if (!concerns_places)
    places += page.say(": この電文に記載はありません", ": this telegram does not list it");
  page.fact("場所", "Place", places);
}

void add_comment(Page& page, const std::optional<FixedComment>& comment) {
  if (!comment) return;
  std::vector<std::string> lines;
  for (const std::string& code : comment->codes)
    lines.push_back(page.codes().find("fixed_comment", code).value_or(CodeEntry{}).english);
  const bool is_translated = page.is_english() && !lines.empty() &&
                             std::ranges::count(lines, "") == 0 &&
                             agrees_with_codes(*comment, page.codes());
  page.paragraph(is_translated ? joined(lines, "\n") : comment->text);
}

void add_status(Page& page, Status status) {
  if (status == Status::drill)
    page.banner(page.say("訓練 DRILL: 実際の情報ではありません", "DRILL: this is not real"));
  if (status == Status::test)
    page.banner(page.say("試験 TEST: 実際の情報ではありません", "TEST: this is not real"));
}

void add_names(Page& page, std::string_view japanese, std::string_view english,
               const std::vector<std::string>& names, Tone tone) {
  constexpr std::ptrdiff_t in_a_line = 8;
  auto first = names.begin();
  while (first != names.end()) {
    const bool is_first = first == names.begin();
    const auto end = first + std::min(in_a_line, names.end() - first);
    const std::string line = joined({first, end}, page.say(" ", "; "));
    page.fact(is_first ? japanese : "", is_first ? english : "", line, tone);
    first = end;
  }
}

std::string render(Telegram telegram, const Style& style, const std::string& picture) {
  const bool concerns_places = keep_places(telegram, style.places);
  const Header& header = telegram.header;
  Page page(style);
  add_heading(page, telegram);
  if (const auto* eew = telegram.as<Eew>(); eew != nullptr && eew->source)
    add_source_banner(page, *eew->source);
  add_header_facts(page, telegram, concerns_places);
  if (header.format == Format::decoded_text)
    page.fact("形式", "Form",
              page.say("かな漢字電文(本文のみ)", "decoded text; only its prose is shown"));
  add_one_of<Eew, EarthquakeReport, LongPeriodReport, EarthquakeActivity, EarthquakeCounts,
             Advisory, Tsunami, VolcanoReport, AshWarning>(page, telegram);
  if (telegram.as<Eew>() == nullptr) page.paragraph(header.headline);
  page.paragraph(telegram.text);
  for (const auto* comment : {&telegram.comments.warning, &telegram.comments.forecast,
                              &telegram.comments.observation, &telegram.comments.other})
    add_comment(page, *comment);
  page.paragraph(telegram.comments.free);
  if (telegram.as<Eew>() == nullptr) page.paragraph(telegram.next_advisory);
  const std::string text = page.take() + picture;
  add_status(page, status_of(header));  // Again, for whoever sees only the end of a long page.
  return text + page.take();
}

}  // namespace denbun::show
