// Compares the intensities and long-period classes in a headline with those in the body (manual
// I.(ii) 11-2(3)).

#include <algorithm>

#include "code_tables/areas.hpp"
#include "model/headline_areas.hpp"
#include "model/written_words.hpp"
#include "support/text.hpp"

namespace denbun::headline {
namespace {

/// From `震度５弱`, `震度５弱以上未入電` or `長周期地震動階級３`.
Shaking shaking_named(std::string_view name) {
  Shaking shaking;
  shaking.is_unreported = text::contains(name, "未入電");
  const std::string intensity = step_named(name, "震度");
  if (!intensity.empty()) shaking.intensity = {parse_intensity(intensity), intensity};
  const std::string long_period = step_named(name, "長周期地震動階級");
  if (!long_period.empty())
    shaking.long_period = {parse_long_period_class(long_period), long_period};
  return shaking;
}

/// Returns whether `said` was higher.
template <class Scale>
bool raise_figure(std::optional<Term<Scale>>& figure, const std::optional<Term<Scale>>& said) {
  const bool is_higher = said && said->value > (figure ? figure->value : std::nullopt);
  if (is_higher) figure = said;
  return is_higher;
}

bool raise_shaking(Shaking& listed, const Shaking& said) {
  const bool has_higher_intensity = raise_figure(listed.intensity, said.intensity);
  const bool has_higher_class = raise_figure(listed.long_period, said.long_period);
  return has_higher_intensity || has_higher_class;
}

bool is_list_of_regions(const HeadlineItem& item) {
  return item.list == "震度速報" || text::contains(item.list, "細分区域");
}

/// The regions and the towns of a body.
class Observed {
 public:
  explicit Observed(std::vector<ObservedPrefecture>& prefectures) {
    for (ObservedPrefecture& prefecture : prefectures) {
      for (ObservedRegion& region : prefecture.regions) {
        regions_.add(region);
        for (ObservedCity& town : region.cities) towns_.push_back({text::hash(town.code), &town});
      }
    }
    std::ranges::stable_sort(towns_, {}, &Town::hash);
  }

  /// Null if the body lacks it.
  [[nodiscard]] Shaking* find(const CodeName& area, bool is_town) const {
    if (!is_town) {
      ObservedRegion* region = regions_.find(area);
      return region == nullptr ? nullptr : &region->shaking;
    }
    for (const Town& town :
         std::ranges::equal_range(towns_, text::hash(area.code), {}, &Town::hash)) {
      if (town.read->code == area.code) return &town.read->shaking;
    }
    if (area.name.empty() || searches_ >= most_searches) return nullptr;
    ++searches_;
    const auto named = std::ranges::find_if(
        towns_, [&](const Town& town) { return town.read->name == area.name; });
    return named == towns_.end() ? nullptr : &named->read->shaking;
  }

 private:
  struct Town {
    std::uint64_t hash;  // Of its code. Numbers sort in a fraction of the time.
    ObservedCity* read;
  };

  // By name, through every town. More would take quadratic time.
  static constexpr int most_searches = 100;

  Listed<ObservedRegion> regions_;
  std::vector<Town> towns_;
  mutable int searches_ = 0;
};

/// A headline does not say where its areas lie. A town goes into its region by the table, and
/// regions under a prefecture that has no name.
void add_lacking(std::vector<ObservedPrefecture>& prefectures, std::vector<ObservedRegion> regions,
                 std::vector<ObservedCity> towns) {
  if (!regions.empty()) prefectures.push_back({"", "", {}, std::move(regions)});
  Listed<ObservedRegion> listed;
  for (ObservedPrefecture& prefecture : prefectures) {
    for (ObservedRegion& region : prefecture.regions) listed.add(region);
  }
  for (ObservedCity& town : towns) {
    const AreaTable::Row* row = AreaTable::municipalities().with_code(town.code);
    ObservedRegion* region = row == nullptr ? nullptr : listed.find({std::string(row->parent), ""});
    if (region != nullptr) region->cities.push_back(std::move(town));
  }
}

void raise_areas(std::vector<ObservedPrefecture>& prefectures, const Header& header,
                 Raised& raised) {
  if (header.headline_items.empty()) return;
  const Observed observed(prefectures);
  std::vector<ObservedRegion> lacking_regions;
  std::vector<ObservedCity> lacking_towns;
  for (const HeadlineItem& item : header.headline_items) {
    const bool is_of_towns = text::contains(item.list, "市町村");
    const bool is_compared = is_of_towns || is_list_of_regions(item);
    if (item.kinds.empty() || !is_compared) continue;
    const Shaking said = shaking_named(item.kinds[0].name);
    for (const CodeName& area : item.areas) {
      if (Shaking* listed = observed.find(area, is_of_towns)) {
        if (raise_shaking(*listed, said)) raised.push_back(area.name);
        continue;
      }
      raised.push_back(area.name);
      if (is_of_towns) {
        lacking_towns.push_back({area.code, area.name, said, {}});
      } else {
        lacking_regions.push_back({area.code, area.name, said, {}, {}});
      }
    }
  }
  if (!raised.empty())
    add_lacking(prefectures, std::move(lacking_regions), std::move(lacking_towns));
}

}  // namespace

void raise(EarthquakeReport& report, const Telegram& telegram, Raised& raised) {
  raise_areas(report.prefectures, telegram.header, raised);
  if (raised.empty() || !telegram.is_whole()) return;
  for (const ObservedPrefecture& prefecture : report.prefectures) {
    for (const ObservedRegion& region : prefecture.regions)
      raise_figure(report.max_intensity, region.shaking.intensity);
  }
}

void raise(LongPeriodReport& report, const Telegram& telegram, Raised& raised) {
  raise_areas(report.prefectures, telegram.header, raised);
}

}  // namespace denbun::headline
