#include "code_telegram/reader.hpp"

#include "code_telegram/sections.hpp"
#include "input/identify.hpp"
#include "model/types.hpp"
#include "model/vocabulary.hpp"
#include "support/text.hpp"

namespace denbun::code {
namespace {

using vocabulary::Word;

constexpr auto types = std::to_array<Word<TelegramType>>({{"35", TelegramType::eew_forecast},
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

Header read_first_line(Fields& fields, Opening& opening) {
  const Field type = fields.take("telegram type", "##", "2 digits");
  const std::optional<TelegramType> meaning = vocabulary::meaning(types, type.text);
  if (!meaning) fields.fail(type, "35, 36, 37, 38, 39, 47, 48 or 61");
  opening.is_level_method = type.text == "35";
  opening.is_lower_bound = type.text == "35" || type.text == "36";

  Header header;
  header.type = *meaning;
  header.format = Format::code;
  header.control_title = header.title = type_info(header.type).title;
  header.info_kind = type_info(header.type).info_kind;
  header.publishing_offices = {"気象庁"};

  const Field office = fields.take("office", "##", "2 digits");
  header.editorial_office = vocabulary::meaning(offices, office.text).value_or(office.text);
  if (header.editorial_office == office.text)
    fields.report(Severity::warning, "value.unknown", office,
                  "unknown office " + text::quoted(office.text) + "; kept as text");

  // An unknown status could be a drill, so it is never read past.
  const Field status = fields.take("status", "##", "2 digits");
  const std::optional<Status> purpose = vocabulary::meaning(statuses, status.text);
  if (!purpose) fields.fail(status, "00, 01, 10, 11, 20 or 30");
  header.status =
      term_for(vocabulary::statuses, type.text == "38" && purpose == Status::normal ? Status::test : *purpose);
  const bool is_cancellation = status.text[0] == '1' || type.text == "39" || type.text == "48";
  header.info_type = term_for(vocabulary::info_types, is_cancellation ? InfoType::cancellation : InfoType::issue);

  opening.sent_time = fields.date_time(fields.take("time sent", "############", "yymmddhhmmss"));
  header.target_time = header.report_time = header.sent_time = opening.sent_time;
  const Field parts = fields.take("parts", "C@#", "C, the parts left, and 1 or 0");
  if (parts.text != "C11")
    fields.fail(parts, "C11: this is one part of a multi-part telegram, not the whole, and such parts are not read",
                "code.multi-part");
  return header;
}

/// `9999`, any text, and `=`.
std::optional<std::string> read_ending(Fields& fields) {
  fields.take("end of code", "9999", "9999");
  const std::string_view rest = fields.rest();
  const std::size_t end = rest.find('=');
  if (end == rest.npos) fields.fail({rest.substr(rest.size()), "end of telegram"}, "=");
  if (const std::string_view after = rest.substr(end + 1); !input::is_framing(after)) {
    fields.report(Severity::warning, "code.trailing", {text::trim(after), "after the end"},
                  "more follows the telegram and is not read; denbun::Splitter cuts several apart");
  }
  std::string prose(text::trim(rest.substr(0, end)));
  std::erase(prose, '\r');
  if (text::find_invalid_utf8(prose)) fields.fail({rest, "text"}, "Shift_JIS or UTF-8", "input.encoding");
  return prose.empty() ? std::nullopt : std::optional(prose);
}

/// The digits that follow `label` in decoded text.
std::string number_after(std::string_view prose, std::string_view label) {
  const std::size_t at = prose.find(label);
  const std::size_t start = at == prose.npos ? at : prose.find_first_not_of(" :", at + label.size());
  if (start == prose.npos) return "";
  return std::string(prose.substr(start, prose.find_first_not_of("0123456789", start) - start));
}

void read_decoded_text(Fields& fields, Telegram& telegram) {
  const Field end_of_code{fields.peek(), "end of code"};
  telegram.text = read_ending(fields);
  if (telegram.header.type == TelegramType::eew_delivery_test) return telegram.set_body(Eew{});

  const std::string prose = text::narrowed(telegram.text.value_or(""));
  telegram.header.format = Format::decoded_text;
  if (std::string id = number_after(prose, "地震ID"); !id.empty()) telegram.header.event_ids = {std::move(id)};
  telegram.header.serial = number_after(prose, "(第");
  fields.report(Severity::warning, "code.decoded-text", end_of_code,
                "this is the decoded-text twin of a code telegram; only its header and its text are read");
}

void read_body(Fields& fields, Opening opening, Telegram& telegram) {
  Header& header = telegram.header;
  const Field event_time = fields.take_or_unset("origin time", "############", "yymmddhhmmss");
  if (!event_time.is_unset()) opening.event_time = fields.date_time(event_time);
  header.event_ids = {read_event_id(fields)};

  Eew eew;
  if (header.type == TelegramType::eew_warning) {
    header.serial = read_warning(fields, opening, eew);
  } else {
    const Numbering numbering = read_forecast(fields, opening, eew);
    header.serial = numbering.serial;
    if (numbering.is_correction && !header.is_cancellation())
      header.info_type = term_for(vocabulary::info_types, InfoType::correction);
  }
  telegram.text = read_ending(fields);
  telegram.set_body(header.is_cancellation() ? Eew{} : std::move(eew));
}

std::uint64_t digest(std::string_view telegram) {
  std::uint64_t state = text::hash_seed;
  for (const std::string_view word : text::words(telegram.substr(0, telegram.find('='))))
    state = text::hash(word, state);
  return state;
}

}  // namespace

std::optional<Telegram> read(const input::Source& source, const CodeTables& codes, Findings& findings) {
  Fields fields(source, codes, findings);
  Telegram telegram;
  try {
    Opening opening;
    telegram.header = read_first_line(fields, opening);
    fields.peek() == "9999" ? read_decoded_text(fields, telegram) : read_body(fields, opening, telegram);
  } catch (const Malformed&) {
    return std::nullopt;
  }
  telegram.header.digest = digest(source.text);
  return telegram;
}

}  // namespace denbun::code
