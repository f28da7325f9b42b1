// Takes a code telegram's fields in turn, and finds its place again after a missing or extra word.
#include "code_telegram/fields.hpp"

#include <algorithm>
#include <set>

#include "support/calendar.hpp"
#include "support/shape.hpp"
#include "support/text.hpp"

namespace denbun::code {
namespace {

int two_digits(const Field& field, std::size_t offset) {
  return text::to_int(field.text.substr(offset, 2)).value_or(0);
}

using Words = std::span<const std::string_view>;

/// Matches words to fields where there are too few or too many words.
class Alignment {
 public:
  Alignment(std::span<const Layout> layouts, Words words)
      : layouts_(layouts), words_(words), candidates_(layouts.size()), claimants_(words.size()) {}

  /// The fields before the fault are still in step from the front.
  void match_from_front() {
    for (std::size_t i = 0; i < overlap(); ++i) {
      if (!claim(i, i)) break;
    }
  }

  /// Those after the fault are in step from the back.
  void match_from_back() {
    for (std::size_t i = 1; i <= overlap(); ++i) {
      if (!claim(layouts_.size() - i, words_.size() - i)) break;
    }
  }

  /// A field with a label, such as `ND…`, is known wherever it stands.
  void match_labels() {
    for (std::size_t field = 0; field < layouts_.size(); ++field) {
      const std::string_view shapes = layouts_[field].shapes;
      const bool is_labelled = text::is_upper(shapes[0]) && !text::contains(shapes, "|");
      if (!is_labelled) continue;
      for (std::size_t word = 0; word < words_.size(); ++word) claim(field, word);
    }
  }

  /// The word of each field, or an empty one where it is in doubt. A word that two fields could be
  /// goes to neither: a magnitude looks like an intensity.
  std::vector<std::string_view> sure_words() {
    for (const std::set<std::size_t>& rivals : claimants_) {
      if (rivals.size() < 2) continue;
      for (const std::size_t field : rivals) candidates_[field].clear();
    }
    std::vector<std::string_view> sure;
    sure.reserve(candidates_.size());
    for (const std::set<std::string_view>& words : candidates_)
      sure.push_back(words.size() == 1 ? *words.begin() : std::string_view());
    return sure;
  }

 private:
  [[nodiscard]] std::size_t overlap() const { return std::min(layouts_.size(), words_.size()); }

  /// False if the word does not have the field's shape.
  bool claim(std::size_t field, std::size_t word) {
    if (!has_any_shape(words_[word], layouts_[field].shapes)) return false;
    candidates_[field].insert(words_[word]);
    claimants_[word].insert(field);
    return true;
  }

  std::span<const Layout> layouts_;
  Words words_;
  std::vector<std::set<std::string_view>> candidates_;  // For each field.
  std::vector<std::set<std::size_t>> claimants_;        // For each word.
};

std::vector<std::string_view> align(std::span<const Layout> layouts, Words words, bool is_end_cut) {
  Alignment alignment(layouts, words);
  alignment.match_from_front();
  if (!is_end_cut) alignment.match_from_back();
  alignment.match_labels();
  return alignment.sure_words();
}

}  // namespace

bool has_any_shape(std::string_view text, std::string_view shapes) {
  while (text::contains(shapes, "|")) {
    const std::size_t bar = shapes.find('|');
    if (text::has_shape(text, shapes.substr(0, bar))) return true;
    shapes.remove_prefix(bar + 1);
  }
  return text::has_shape(text, shapes);
}

std::string_view Fields::peek(std::size_t ahead) const {
  return next_ + ahead < split_.words.size() ? split_.words[next_ + ahead] : split_.end;
}

std::vector<Field> Fields::take(std::span<const Layout> layouts, std::size_t count) {
  const std::string_view place = peek().substr(0, 0);  // Empty, but it has a position to report.
  const Words words =
      Words(split_.words).subspan(next_, std::min(count, split_.words.size() - next_));
  next_ += words.size();
  const bool is_end_cut = is_at_cut() && words.size() < layouts.size();
  const bool is_in_step = words.size() == layouts.size();
  const std::vector<std::string_view> aligned =
      is_in_step ? std::vector(words.begin(), words.end()) : align(layouts, words, is_end_cut);

  std::vector<Field> fields;
  for (std::size_t i = 0; i < layouts.size(); ++i) {
    const Layout& layout = layouts[i];
    const bool is_read = has_any_shape(aligned[i], layout.shapes);
    fields.push_back({is_read ? aligned[i] : place, layout.name});
    if (!is_read && !is_end_cut)
      reject({is_in_step ? aligned[i] : place, layout.name}, layout.expected);
  }
  if (words.size() > layouts.size() && std::ranges::none_of(fields, &Field::is_lost))
    report(
        Severity::error, "code.field", fields[0],
        text::concat({"there is a word too many among the fields from ", layouts[0].name, " on"}));
  return fields;
}

bool Fields::accept(std::string_view shapes) {
  if (!has_any_shape(peek(), shapes)) return false;
  ++next_;
  return true;
}

void Fields::reject(const Field& field, std::string_view expected, std::string_view id) {
  const std::string found =
      field.is_lost() ? "missing or out of place" : "found " + text::quoted(field.text);
  report(Severity::error, id, field,
         text::concat({field.name, ": ", found, "; expected ", expected}));
}

void Fields::warn_unknown(const Field& field, std::string_view what) {
  report(Severity::warning, "value.unknown", field,
         text::concat({"unknown ", what, " ", text::quoted(field.text), "; kept as text"}));
}

void Fields::reject_missing(std::string_view name, std::string_view expected) {
  reject({peek().substr(0, 0), name}, expected);
}

void Fields::report(Severity severity, std::string_view id, const Field& field,
                    std::string_view message) {
  const Position position = findings_.is_full(severity)
                                ? Position{}
                                : source_.start.after({source_.text.data(), field.text.data()});
  findings_.add(severity, id, position, field.name, message);
}

CodeName Fields::named(const Field& code, std::string_view table) {
  if (code.is_unset()) return {};
  std::optional<CodeEntry> entry = codes_.find(table, code.text);
  if (!entry && codes_.has_table(table)) {
    report(Severity::warning, "value.unknown", code,
           text::concat({"the ", table, " table has no code ", text::quoted(code.text),
                         "; its name is left empty"}));
  }
  return {std::string(code.text), entry ? std::move(entry->name) : ""};
}

std::optional<Time> Fields::date_time(const Field& field) {
  if (field.is_unset()) return std::nullopt;
  const std::optional<Time> time =
      to_instant({2000 + two_digits(field, 0), two_digits(field, 2), two_digits(field, 4),
                  two_digits(field, 6), two_digits(field, 8),
                  static_cast<double>(two_digits(field, 10)), jst_offset});
  if (!time) reject(field, "a real date and time as yymmddhhmmss");
  return time;
}

std::optional<Time> Fields::time_of_day(const Field& field, Time near) {
  if (field.is_unset()) return std::nullopt;
  namespace chrono = std::chrono;
  const int hour = two_digits(field, 0);
  const int minute = two_digits(field, 2);
  const int second = two_digits(field, 4);
  if (hour > 23 || minute > 59 || second > 60) {
    reject(field, "a time of day as hhmmss");
    return std::nullopt;
  }
  const chrono::seconds since_utc_midnight =
      chrono::hours{hour} + chrono::minutes{minute} + chrono::seconds{second} - jst_offset;
  return chrono::round<chrono::days>(near - since_utc_midnight) + since_utc_midnight;
}

}  // namespace denbun::code
