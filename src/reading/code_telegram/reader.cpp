// Reads a code telegram's first line and its ending, and chooses the reader of its body.
#include "code_telegram/reader.hpp"

#include "code_telegram/sections.hpp"
#include "input/identify.hpp"
#include "model/types.hpp"
#include "model/vocabulary.hpp"
#include "support/text.hpp"

namespace denbun::code {
namespace {

using vocabulary::Word;

constexpr auto types =
    std::to_array<Word<TelegramType>>({{"35", TelegramType::eew_forecast},
                                       {"36", TelegramType::eew_forecast},
                                       {"37", TelegramType::eew_forecast},
                                       {"38", TelegramType::eew_delivery_test},
                                       {"39", TelegramType::eew_forecast},
                                       {"47", TelegramType::eew_warning},
                                       {"48", TelegramType::eew_warning},
                                       {"61", TelegramType::realtime_intensity}});

constexpr auto offices = std::to_array<Word<std::string_view>>({{"01", "札幌管区気象台"},
                                                                {"02", "仙台管区気象台"},
                                                                {"03", "気象庁本庁"},
                                                                {"04", "大阪管区気象台"},
                                                                {"05", "福岡管区気象台"},
                                                                {"06", "沖縄気象台"}});

constexpr auto statuses = std::to_array<Word<Status>>({{"00", Status::normal},
                                                       {"01", Status::drill},
                                                       {"10", Status::normal},
                                                       {"11", Status::drill},
                                                       {"20", Status::test},
                                                       {"30", Status::test}});

template <class Enum, std::size_t size>
Term<Enum> term_for(const vocabulary::Words<Enum, size>& words, Enum value) {
  return {value, std::string(vocabulary::wording(words, value))};
}

constexpr auto first_line = std::to_array<Layout>(
    {{"telegram type", "35|36|37|38|39|47|48|61", "35, 36, 37, 38, 39, 47, 48 or 61"},
     {"office", "##", "2 digits"},
     {"status", "00|01|10|11|20|30", "00, 01, 10, 11, 20 or 30"},
     {"time sent", "############", "yymmddhhmmss"},
     {"parts", "C@#", "C, the parts left, and 1 or 0"}});

/// The words up to `Cnf`, which ends the line even if a word is missing or extra.
std::size_t first_line_size(const Fields& fields) {
  for (std::size_t last = first_line.size() + 1; last > 1; --last) {
    if (has_any_shape(fields.peek(last), first_line.back().shapes)) return last + 1;
  }
  const std::string_view last_word = fields.peek(first_line.size() - 1);
  const bool lacks_a_word = has_any_shape(last_word, origin_time_layout.shapes);
  return lacks_a_word ? first_line.size() - 1 : first_line.size();
}

/// An unknown status could be a drill, so it is never read past.
std::optional<Header> read_first_line(Fields& fields, Opening& opening) {
  const std::vector<Field> read = fields.take(first_line, first_line_size(fields));
  const Field& type = read[0];
  const Field& office = read[1];
  const Field& status = read[2];
  const std::optional<TelegramType> meaning = vocabulary::meaning(types, type.text);
  const std::optional<Status> purpose = vocabulary::meaning(statuses, status.text);
  if (!meaning || !purpose) return std::nullopt;
  opening.is_level_method = type.text == "35";
  opening.is_lower_bound = type.text == "35" || type.text == "36";

  Header header;
  header.type = *meaning;
  header.format = Format::code;
  header.control_title = type_info(header.type).title;
  header.title = header.control_title;
  header.info_kind = type_info(header.type).info_kind;
  header.publishing_offices = {"気象庁"};

  header.editorial_office = vocabulary::meaning(offices, office.text).value_or(office.text);
  if (header.editorial_office == office.text && !office.is_lost())
    fields.warn_unknown(office, "office");
  // Type 38 is the delivery test, whatever its status says.
  const bool is_delivery_test = type.text == "38" && purpose == Status::normal;
  header.status = term_for(vocabulary::statuses, is_delivery_test ? Status::test : *purpose);
  // The statuses 10 and 11 cancel, and so do the types 39 and 48.
  const bool is_cancellation = status.text[0] == '1' || type.text == "39" || type.text == "48";
  header.info_type =
      term_for(vocabulary::info_types, is_cancellation ? InfoType::cancellation : InfoType::issue);

  opening.sent_time = fields.date_time(read[3]);
  return header;
}

std::optional<std::string> read_prose(Fields& fields, const SplitText& split) {
  std::string prose(text::trim(split.prose));
  std::erase(prose, '\r');
  if (text::find_invalid_utf8(prose)) {
    fields.reject({split.prose, "text"}, "Shift_JIS or UTF-8", "input.encoding");
    prose.clear();
  }
  return prose.empty() || split.is_cut ? std::nullopt : std::optional(prose);
}

void report_ending(Fields& fields, const SplitText& split) {
  if (split.lacks_parts) {
    fields.report(Severity::error, "code.multi-part", {split.words.at(0), "parts"},
                  "this is only some of a multi-part telegram; the other parts have not come");
  }
  if (split.is_cut)
    fields.report(Severity::error, "code.truncated", {split.end, "end of telegram"},
                  "the telegram is cut off; expected 9999 and =");
  if (!input::is_framing(split.after)) {
    fields.report(Severity::warning, "code.trailing", {text::trim(split.after), "after the end"},
                  "more follows the telegram and is not read; denbun::Splitter cuts several apart");
  }
}

/// The digits that follow `label` in decoded text.
std::string number_after(std::string_view prose, std::string_view label) {
  const std::size_t at = prose.find(label);
  const std::size_t start =
      at == prose.npos ? at : prose.find_first_not_of(" :", at + label.size());
  if (start == prose.npos) return "";
  return std::string(prose.substr(start, prose.find_first_not_of("0123456789", start) - start));
}

void read_decoded_text(Fields& fields, Telegram& telegram) {
  const Field end_of_code{fields.peek(), "end of code"};
  if (telegram.header.type == TelegramType::eew_delivery_test) return telegram.set_body(Eew{});

  const std::string prose = text::narrowed(telegram.text.value_or(""));
  telegram.header.format = Format::decoded_text;
  const std::string id = number_after(prose, "地震ID");
  if (!id.empty()) telegram.header.event_ids = {id};
  telegram.header.serial = number_after(prose, "(第");
  fields.report(
      Severity::warning, "code.decoded-text", end_of_code,
      "this is the decoded-text twin of a code telegram; only its header and its text are read");
}

void read_body(Fields& fields, Opening& opening, Telegram& telegram) {
  Header& header = telegram.header;
  Eew eew;
  Numbering numbering;
  if (header.type == TelegramType::eew_warning) {
    numbering = read_warning(fields, opening, eew);
  } else {
    numbering = read_forecast(fields, opening, eew);
  }
  if (!numbering.event_id.empty()) header.event_ids = {numbering.event_id};
  header.serial = numbering.serial;
  if (numbering.is_correction && !header.is_cancellation())
    header.info_type = term_for(vocabulary::info_types, InfoType::correction);
  telegram.set_body(header.is_cancellation() ? Eew{} : std::move(eew));
}

/// False if there is no time at all. If the time sent is lost, the origin time lets the telegram be
/// put in order.
bool set_times(const Opening& opening, Header& header) {
  if (!opening.sent_time && !opening.event_time) return false;
  header.target_time = opening.sent_time;
  header.sent_time = opening.sent_time ? *opening.sent_time : *opening.event_time;
  header.report_time = header.sent_time;
  header.is_sent_time_lost = !opening.sent_time;
  header.is_report_time_lost = header.is_sent_time_lost;
  return true;
}

std::uint64_t digest(std::string_view telegram) {
  std::uint64_t state = text::hash_seed;
  for (const std::string_view word : text::words(telegram.substr(0, telegram.rfind('='))))
    state = text::hash(word, state);
  return state;
}

}  // namespace

std::optional<Telegram> read(const input::Source& source, const CodeTables& codes,
                             Findings& findings) {
  const SplitText split = split_into_words(source.text);
  Fields fields(source, split, codes, findings);
  Opening opening;
  Telegram telegram;
  std::optional<Header> header = read_first_line(fields, opening);
  if (header) {
    telegram.header = std::move(*header);
    telegram.header.digest = digest({source.text.data(), split.after.data()});
    telegram.text = read_prose(fields, split);
    if (!fields.peek().empty()) {
      read_body(fields, opening, telegram);
    } else if (!split.is_cut) {
      read_decoded_text(fields, telegram);
    }
  }
  report_ending(fields, split);
  if (!header) return std::nullopt;
  if (!set_times(opening, telegram.header)) return std::nullopt;
  return telegram;
}

}  // namespace denbun::code
