// A telegram that has been read.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include <denbun/activity.hpp>
#include <denbun/eew.hpp>
#include <denbun/header.hpp>
#include <denbun/observation.hpp>
#include <denbun/tsunami.hpp>
#include <denbun/volcano.hpp>

namespace denbun {

/// 固定付加文: standard sentences.
struct FixedComment {
  std::string text;                ///< The sentences, a line or more each.
  std::vector<std::string> codes;  ///< From the `fixed_comment` table.

  bool operator==(const FixedComment&) const = default;
};

/// What the standard sentences of earthquake information say of a tsunami in Japan. It rises with
/// concern.
enum class TsunamiOutlook {
  none,               ///< There is no danger of one.
  slight_changes,     ///< The sea's level may change a little.
  possible,           ///< One may have been set off, and nothing is said of Japan yet.
  being_assessed,     ///< JMA is finding out whether one will reach Japan.
  warnings_in_force,  ///< A tsunami warning or advisory has been issued.
};

/// The enumerator's name.
DENBUN_API std::string_view to_string(TsunamiOutlook outlook);

/// The remarks that close an earthquake or tsunami telegram.
struct Comments {
  std::optional<FixedComment> warning;      ///< With warnings.
  std::optional<FixedComment> forecast;     ///< On the chance of a tsunami, or on an early warning.
  std::optional<FixedComment> observation;  ///< On observations.
  std::optional<FixedComment> other;        ///< `VarComment`
  std::optional<std::string> free;          ///< Prose.
  std::optional<std::string> uri;           ///< Where to read more.

  /// The greatest concern among the sentences of `forecast`. Empty if they say nothing of a
  /// tsunami, which is no all-clear.
  [[nodiscard]] DENBUN_API std::optional<TsunamiOutlook> tsunami_outlook() const;

  bool operator==(const Comments&) const = default;
};

/// A part of a telegram that could not be read. Its diagnostic has the line and the cause.
struct Damage {
  std::string path;  ///< `Diagnostic::path`
  std::string id;    ///< `Diagnostic::id`

  bool operator==(const Damage&) const = default;
};

/// A telegram that has been read: a plain value that owns its data.
class Telegram {
 public:
  Header header;                             ///< Check `header.is_real()` before acting.
  std::optional<std::string> text;           ///< The body's prose; a cancellation's reason.
  std::optional<std::string> next_advisory;  ///< When the next report is due, or that none is.
  Comments comments;                         ///< Closing remarks.
  /// Empty unless reading gave an error. What such a telegram lacks is unknown, not gone.
  std::vector<Damage> damage;
  /// Something was skipped or is wanting, with only a warning: perhaps a misspelt element.
  bool has_skipped = false;
  /// Its body is in JMA's weather namespace, so its unknown title is no cause for alarm.
  bool is_weather = false;

  /// Whether nothing was lost or skipped. Only then is an area that the telegram leaves out known
  /// to have no warning.
  [[nodiscard]] bool is_whole() const { return damage.empty() && !has_skipped; }

  /// The body, if it is a `Body`; else null. See docs/telegrams.md for each type's body.
  template <class Body>
  [[nodiscard]] const Body* as() const {
    return std::get_if<Body>(&body_);
  }

  /// Likewise, to change it.
  template <class Body>
  [[nodiscard]] Body* as() {
    return std::get_if<Body>(&body_);
  }

  /// False when only the header was read: an unknown type, a body that is gone, or decoded text.
  [[nodiscard]] bool has_body() const { return body_.index() != 0; }

  /// Replaces the body.
  template <class Body>
  void set_body(Body body) {
    body_ = std::move(body);
  }

  bool operator==(const Telegram&) const = default;

 private:
  // Private, so that a new kind of body breaks nobody's std::visit.
  std::variant<std::monostate, Eew, EarthquakeReport, LongPeriodReport, EarthquakeActivity,
               EarthquakeCounts, Notice, Advisory, Tsunami, VolcanoReport, AshWarning>
      body_;
};

}  // namespace denbun
