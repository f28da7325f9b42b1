// Edits an XML telegram as lossless JSON, and a code telegram word by word.
#include "drills/replay.hpp"

#include <algorithm>

#include <denbun/parse.hpp>

#include "code_telegram/parts.hpp"
#include "drills/digits.hpp"
#include "input/source.hpp"
#include "json/rapidjson.hpp"
#include "model/types.hpp"
#include "support/shape.hpp"
#include "support/text.hpp"

namespace denbun::drills {
namespace {

using std::chrono::seconds;

/// Moves digits that end as yyyymmddhhmmss does. Those that are no time are counted on instead.
std::string moved_digits(std::string_view digits, seconds shift) {
  const std::string whole =
      text::concat({std::string_view("20000101").substr(0, 14 - digits.size()), digits});
  const std::optional<Time> time = time_of_digits(whole);
  std::string moved =
      time ? digits_of(*time + shift) : std::to_string(std::stoll('2' + whole) + shift.count());
  return moved.substr(moved.size() - digits.size());
}

/// An earthquake's id is its time, and an eruption's begins with it. A volcano's number stays.
std::string moved_ids(std::string_view ids, seconds shift) {
  constexpr std::size_t size = 14;
  std::string moved;
  for (const std::string_view id : text::words(ids)) {
    if (!moved.empty()) moved += ' ';
    const bool has_time = id.size() >= size && text::is_digits(id.substr(0, size));
    moved += has_time ? moved_digits(id.substr(0, size), shift).append(id.substr(size)) : id;
  }
  return moved;
}

class XmlEditor {
 public:
  XmlEditor(rapidjson::Document& document, seconds shift, bool is_early_warning)
      : document_(document), shift_(shift), is_early_warning_(is_early_warning) {}

  /// `name` is that of the element that `value` holds, and `parent` that of the one round it.
  void edit(rapidjson::Value& value, std::string_view name, std::string_view parent) {
    if (value.IsArray()) {
      for (rapidjson::Value& item : value.GetArray()) edit(item, name, parent);
    } else if (value.IsObject()) {
      for (auto& member : value.GetObject()) {
        const std::string_view key = member.name.GetString();
        if (key == "#text") edit(member.value, name, parent);
        if (!key.starts_with('#') && !key.starts_with('@')) edit(member.value, key, name);
      }
    } else if (value.IsString()) {
      const std::string text = edited(value.GetString(), name, parent);
      value.SetString(text.data(), static_cast<rapidjson::SizeType>(text.size()),
                      document_.GetAllocator());
    }
  }

 private:
  [[nodiscard]] std::string edited(std::string_view written, std::string_view name,
                                   std::string_view parent) const {
    if (name == "Status" && parent == "Control") return "訓練";
    if (name == "EventID") return moved_ids(written, shift_);
    if (const std::optional<Time> time = parse_time(text::trim(written))) {
      const Time moved = *time + shift_for(*time, parent);
      return text::trim(written).ends_with('Z') ? to_utc_string(moved) : to_jst_string(moved);
    }
    // A standard sentence must stay that of its code.
    const bool is_prose =
        (name == "Text" && !parent.ends_with("Comment")) ||
        text::is_among(name, "FreeFormComment VolcanoHeadline VolcanoActivity VolcanoPrevention");
    const bool needs_notice = parent == "Headline" || !text::trim(written).empty();
    return text::concat({is_prose && needs_notice ? notice : "", written});
  }

  /// Most times are given to the minute, and must stay so.
  [[nodiscard]] seconds shift_for(Time time, std::string_view parent) const {
    const bool has_seconds = is_early_warning_ || parent == "Control" ||
                             time != std::chrono::floor<std::chrono::minutes>(time);
    return has_seconds ? shift_ : std::chrono::floor<std::chrono::minutes>(shift_);
  }

  rapidjson::Document& document_;
  seconds shift_;
  bool is_early_warning_;
};

Conversion xml_as_drill(std::string_view bytes, const Header& header, seconds shift,
                        const Options& options) {
  Conversion json = to_lossless_json(bytes, {}, options);
  if (!json.ok()) return {std::nullopt, std::move(json.diagnostics)};
  rapidjson::Document document;
  document.Parse(json.text.value_or("").c_str());
  XmlEditor(document, shift, type_info(header.type).family == Family::eew).edit(document, "", "");
  rapidjson::StringBuffer edited;
  rapidjson::Writer<rapidjson::StringBuffer> writer(edited);
  document.Accept(writer);
  return from_lossless_json(edited.GetString(), {}, options.limits);
}

std::string moved_word(std::string_view word, std::size_t index, seconds shift) {
  constexpr std::size_t status = 2;
  constexpr std::size_t parts = 4;
  // The statuses 10 and 11 cancel, and 01 and 11 are drills.
  if (index == status) return word.starts_with('1') ? "11" : "01";
  if (index == parts) return "C11";  // Its parts have been joined.
  const bool is_id = word.starts_with("ND") || word.starts_with("JD");
  if (is_id) return text::concat({word.substr(0, 2), moved_ids(word.substr(2), shift)});
  const bool is_time = text::has_shape(word, "############") || text::has_shape(word, "######");
  return is_time ? moved_digits(word, shift) : std::string(word);
}

Conversion code_as_drill(std::string_view bytes, seconds shift, const Options& options) {
  Findings findings(options.limits.max_diagnostics);
  const std::optional<input::Source> source = input::open(bytes, options, findings);
  if (!source) return {std::nullopt, findings.take()};
  const code::SplitText split = code::split_into_words(source->text);
  std::string drill;
  for (std::size_t i = 0; i < split.words.size(); ++i) {
    const std::string_view word = split.words[i];
    const bool ends_line = *word.end() == '\r' || *word.end() == '\n';
    drill += moved_word(word, i, shift) + (ends_line ? '\n' : ' ');
  }
  drill += "9999";
  const std::string_view prose = text::trim(split.prose);
  if (!prose.empty()) drill += text::concat({"\n", notice, prose, "\n"});
  return {drill + '=', {}};
}

Conversion refused(std::vector<Diagnostic> diagnostics, std::string_view cause) {
  diagnostics.push_back({Severity::error, "drill.refused", 1, 1, "",
                         text::concat({"this telegram is left out of the drill: ", cause})});
  return {std::nullopt, std::move(diagnostics)};
}

}  // namespace

Conversion as_drill(std::string_view bytes, seconds shift, const Options& options) {
  Result original = parse(bytes, options);
  if (!original.telegram || !original.ok())
    return refused(std::move(original.diagnostics), "it cannot be read whole");
  const Header& header = original.telegram->header;
  if (header.format == Format::decoded_text)
    return refused({}, "decoded text has its status and its times in its prose");
  Conversion drill = header.format == Format::xml ? xml_as_drill(bytes, header, shift, options)
                                                  : code_as_drill(bytes, shift, options);
  if (!drill.text) return refused(std::move(drill.diagnostics), "it cannot be written again");
  const Result again = parse(*drill.text, options);
  const bool is_marked =
      again.telegram && again.ok() && again.telegram->header.status == Status::drill;
  if (!is_marked) return refused({}, "it would not read as a drill");
  return {std::move(drill.text), {}};
}

}  // namespace denbun::drills
