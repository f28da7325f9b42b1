// Shaking as it was measured.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include <denbun/earthquake.hpp>
#include <denbun/intensity.hpp>

namespace denbun {

/// The shaking measured at a station, or the strongest in an area.
struct Shaking {
  std::optional<Term<Intensity>> intensity;  ///< Empty when nothing has been reported.
  bool is_unreported = false;  ///< 震度５弱以上未入電: presumed 5- or more. A city can have both.
  std::optional<Term<LongPeriodClass>> long_period;  ///< VXSE62 only.
  std::optional<Term<Revision>> revision;            ///< Against the report before.

  /// Whether `threshold` cannot be ruled out. Always true when unreported, and for an intensity of
  /// unknown rank.
  [[nodiscard]] bool may_reach(Intensity threshold) const {
    return is_unreported || (intensity && (!intensity->value || *intensity->value >= threshold));
  }

  bool operator==(const Shaking&) const = default;
};

/// Long-period motion in one band of periods.
struct PeriodBand {
  std::optional<int> seconds;  ///< 1 to 7: the band from that many seconds to the next.
  std::optional<Term<LongPeriodClass>> long_period;  ///< The class.
  std::optional<Decimal> sva;                        ///< Peak absolute velocity response, cm/s.

  bool operator==(const PeriodBand&) const = default;
};

/// A station that measured shaking.
struct ObservedStation {
  std::string code;               ///< Stations change every year.
  std::string name;               ///< Ends in `＊` when the station is not JMA's.
  Shaking shaking;                ///< What it measured.
  std::optional<Decimal> sva;     ///< VXSE62: peak absolute velocity response over all bands, cm/s.
  std::vector<PeriodBand> bands;  ///< VXSE62.

  /// False for a station of a local government or of another institute.
  [[nodiscard]] bool is_jma_station() const { return !name.ends_with("＊"); }

  bool operator==(const ObservedStation&) const = default;
};

/// A municipality.
struct ObservedCity {
  std::string code;                       ///< Seven digits.
  std::string name;                       ///< Japanese.
  Shaking shaking;                        ///< The strongest in it.
  std::vector<ObservedStation> stations;  ///< Its stations.

  bool operator==(const ObservedCity&) const = default;
};

/// 細分区域: a part of a prefecture.
struct ObservedRegion {
  std::string code;                       ///< From the `region` table.
  std::string name;                       ///< Japanese.
  Shaking shaking;                        ///< The strongest in it.
  std::vector<ObservedCity> cities;       ///< VXSE53.
  std::vector<ObservedStation> stations;  ///< VXSE62, which has no cities.

  bool operator==(const ObservedRegion&) const = default;
};

/// A prefecture.
struct ObservedPrefecture {
  std::string code;                     ///< From the `prefecture` table.
  std::string name;                     ///< Japanese.
  Shaking shaking;                      ///< The strongest in it.
  std::vector<ObservedRegion> regions;  ///< Its regions.

  bool operator==(const ObservedPrefecture&) const = default;
};

/// The four levels of an observation.
enum class PlaceKind {
  prefecture,  ///< `ObservedPrefecture`
  region,      ///< `ObservedRegion`
  city,        ///< `ObservedCity`
  station,     ///< `ObservedStation`
};

/// A place of any level, without its children.
struct ObservedPlace {
  PlaceKind kind = PlaceKind::prefecture;  ///< Its level.
  std::string code;                        ///< Its code.
  std::string name;                        ///< Japanese.
  Shaking shaking;                         ///< What it measured.

  bool operator==(const ObservedPlace&) const = default;
};

/// Earthquake information: VXSE51, 52, 53 and 61.
struct EarthquakeReport {
  std::optional<Earthquake> earthquake;          ///< Absent from VXSE51.
  std::optional<Term<Intensity>> max_intensity;  ///< Nationwide.
  std::vector<ObservedPrefecture> prefectures;   ///< Where it was felt.
  bool is_distant = false;                       ///< 遠地地震: abroad.
  /// Distant, and the free comment speaks of an eruption: JMA has no field for it.
  bool may_be_eruption = false;

  /// Every place that may have reached `threshold`, unreported ones too, each after the places that
  /// contain it.
  [[nodiscard]] DENBUN_API std::vector<ObservedPlace> at_or_above(Intensity threshold) const;

  bool operator==(const EarthquakeReport&) const = default;
};

/// `LgCategory`: whether long-period motion was strong, and whether it came where intensity alone
/// would hide it.
enum class LongPeriodCategory {
  moderate,  ///< 1: class 2 at most; every region with a class had intensity 5- or more.
  moderate_weakly_felt,  ///< 2: class 2 at most; some such region had intensity 4 or less.
  strong,  ///< 3: class 3 or more; every region with such a class had intensity 5- or more.
  strong_weakly_felt,  ///< 4: class 3 or more; some such region had intensity 4 or less.
};

/// Long-period ground motion as observed: VXSE62.
struct LongPeriodReport {
  std::optional<Earthquake> earthquake;                  ///< The cause.
  std::optional<Term<Intensity>> max_intensity;          ///< Nationwide.
  std::optional<Term<LongPeriodClass>> max_long_period;  ///< Nationwide.
  std::optional<Term<LongPeriodCategory>> category;      ///< How the two relate.
  std::vector<ObservedPrefecture> prefectures;           ///< Where it was measured.

  bool operator==(const LongPeriodReport&) const = default;
};

/// @{
/// The enumerator's name.
DENBUN_API std::string_view to_string(PlaceKind kind);
DENBUN_API std::string_view to_string(LongPeriodCategory category);
/// @}

}  // namespace denbun
