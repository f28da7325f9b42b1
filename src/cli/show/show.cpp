#include "cli/show/show.hpp"

#include <algorithm>
#include <array>
#include <functional>

#include "cli/show/families.hpp"

namespace denbun::cli::show {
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

void add_status(Page& page, const Header& header) {
  if (header.status == Status::drill) {
    page.banner(page.say("訓練 DRILL: 実際の情報ではありません", "DRILL: this is not real"));
  } else if (!header.is_real()) {
    page.banner(page.say("試験 TEST: 実際の情報ではありません", "TEST: this is not real"));
  }
}

void add_heading(Page& page, const Telegram& telegram) {
  const Header& header = telegram.header;
  const auto* eew = telegram.as<Eew>();
  add_status(page, header);
  if (header.is_cancellation())
    page.banner(page.say("取消 CANCELLED: この情報は取り消されました", "CANCELLED: this information is withdrawn"));
  const bool is_warning = eew != nullptr && eew->is_warning;
  page.line(joined({header.type == TelegramType::unknown
                        ? header.title
                        : page.say(header.title, english_titles.at(static_cast<std::size_t>(header.type))),
                    header.serial.empty() ? "" : page.say("第" + header.serial + "報", "no. " + header.serial),
                    eew != nullptr && eew->is_final ? page.say("最終報", "final report") : "",
                    is_warning ? page.say("警報", "WARNING") : "",
                    header.is_correction() ? page.say("訂正", "CORRECTION") : "",
                    header.info_type == InfoType::delayed ? page.say("遅延", "delayed") : "",
                    header.info_type.value ? "" : header.info_type.text}),
            is_warning ? Tone::danger : Tone::strong);
}

void add_header_facts(Page& page, const Header& header) {
  page.fact("発表", "Issued",
            joined({Page::date_time(header.report_time) + " JST", std::string(to_string(header.type)),
                    joined(header.event_ids, " ")}));
  if (header.valid_until) page.fact("失効", "Valid until", Page::date_time(*header.valid_until) + " JST");
}

void add_comment(Page& page, const std::optional<FixedComment>& comment) {
  if (!comment) return;
  std::vector<std::string> lines;
  for (const std::string& code : comment->codes) lines.push_back(page.name("fixed_comment", code, ""));
  const bool is_translated = page.is_english() && !lines.empty() &&
                             std::ranges::mismatch(lines, comment->codes, std::not_equal_to{}).in1 == lines.end();
  page.paragraph(is_translated ? joined(lines, "\n") : comment->text);
}

template <class... Body>
void add_one_of(Page& page, const Telegram& telegram) {
  ((telegram.as<Body>() != nullptr ? add_body(page, *telegram.as<Body>()) : void()), ...);
}

}  // namespace

std::string render(const Telegram& telegram, const Style& style) {
  const Header& header = telegram.header;
  Page page(style);
  add_heading(page, telegram);
  if (const auto* eew = telegram.as<Eew>(); eew != nullptr && eew->source) add_source_banner(page, *eew->source);
  add_header_facts(page, header);
  if (header.format == Format::decoded_text)
    page.fact("形式", "Form", page.say("かな漢字電文(本文のみ)", "decoded text; only its prose is shown"));
  add_one_of<Eew, EarthquakeReport, LongPeriodReport, EarthquakeActivity, EarthquakeCounts, Advisory, Tsunami,
             VolcanoReport, AshWarning>(page, telegram);
  if (telegram.as<Eew>() == nullptr) page.paragraph(header.headline);
  page.paragraph(telegram.text);
  for (const auto* comment : {&telegram.comments.warning, &telegram.comments.forecast, &telegram.comments.observation,
                              &telegram.comments.other})
    add_comment(page, *comment);
  page.paragraph(telegram.comments.free);
  if (telegram.as<Eew>() == nullptr) page.paragraph(telegram.next_advisory);
  add_status(page, header);  // Again, for whoever sees only the end of a long page.
  return page.take();
}

}  // namespace denbun::cli::show
