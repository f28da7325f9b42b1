// Chooses between Japanese and English, and gives names and times in the chosen one.

#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/codes.hpp>
#include <denbun/place.hpp>

namespace denbun::wording {

class Speaker {
 public:
  /// Without `codes`, names come from the built-in tables.
  explicit Speaker(Language language, const CodeTables* codes = nullptr);

  [[nodiscard]] bool is_english() const { return language_ == Language::english; }
  [[nodiscard]] const CodeTables& codes() const { return *codes_; }

  [[nodiscard]] std::string say(std::string_view japanese, std::string_view english) const {
    return std::string(is_english() ? english : japanese);
  }

  /// The same, with each `{1}`, `{2}` and so on replaced by that one of `parts`.
  [[nodiscard]] std::string say(std::string_view japanese, std::string_view english,
                                std::initializer_list<std::string_view> parts) const;

  /// A short word or unit of JMA's, in English if that is asked for and known.
  [[nodiscard]] std::string word(std::string_view japanese) const;

  /// The English name if it is asked for and known, and the telegram's words agree with the code;
  /// else the telegram's own; else the code.
  [[nodiscard]] std::string name(std::string_view table, const std::string& code,
                                 const std::string& japanese) const;

  template <class Named>
  [[nodiscard]] std::string name(std::string_view table, const Named& named) const {
    return name(table, named.code, named.name);
  }

  /// An area of an alert or of the situation. Its hazard and the length of its code tell which
  /// table it is from.
  [[nodiscard]] std::string area_name(Hazard hazard, const CodeName& area) const;

  [[nodiscard]] std::string town_name(const CodeName& municipality) const;
  /// As people say it.
  [[nodiscard]] std::string place_name(const Place& place) const;

  /// `1 May`, in Japan time.
  [[nodiscard]] std::string day(Time time) const;
  /// `15:30` in Japan time, with the day before it if that is not the day of `today`.
  [[nodiscard]] std::string time_of_day(Time time, Time today) const;

 private:
  Language language_;
  const CodeTables* codes_;
};

/// `2024-01-01 16:10:08`, in Japan time.
std::string date_time(Time time);

/// The parts that are not empty, joined.
std::string joined(const std::vector<std::string>& parts, std::string_view separator = "  ");

}  // namespace denbun::wording
