// Works out the observed intensity of each region and town from all of an earthquake's reports.

#include <algorithm>

#include "code_tables/areas.hpp"
#include "model/reach.hpp"
#include "model/severity.hpp"
#include "tracker/log.hpp"
#include "tracker/observations.hpp"

namespace denbun::tracker {
namespace {

using Report = Reports::Report;

template <class Scale>
Range<Scale> exactly(const std::optional<Term<Scale>>& measured) {
  return measured ? Range<Scale>{*measured, *measured} : Range<Scale>{};
}

/// A station that is presumed to have had 5- or more, and has not reported, counts unless another
/// did report that (manual II.(i) C.(c) 2-1-3-3-3).
template <class Area>
IntensityRange observed_at(const Area& area) {
  const IntensityRange measured = exactly(area.shaking.intensity);
  const bool may_be_stronger =
      measured.highest_stated() < Intensity::five_lower && has_unreported(area);
  return may_be_stronger ? range_of(std::nullopt, true).value() : measured;
}

template <class Scale>
void keep_higher(Range<Scale>& held, const Range<Scale>& other) {
  if (other.highest_stated() > held.highest_stated()) held = other;
}

/// The figures of several reports. Where two differ, the higher holds.
class Figures {
 public:
  void add(const Report& report, bool takes_intensities) {
    const Telegram& telegram = *report.telegram;
    first_report_ = std::min(first_report_, telegram.header.report_time);
    if (const auto* slow = telegram.as<LongPeriodReport>()) {
      add_source(telegram, slow->earthquake);
      add_regions(slow->prefectures, takes_intensities);
    }
    const auto* body = telegram.as<EarthquakeReport>();
    if (body == nullptr) return;
    // A report that says nothing of a tsunami does not take back what an earlier one said.
    const std::optional<TsunamiOutlook> outlook = telegram.comments.tsunami_outlook();
    if (outlook && report.stamp.order() > outlook_given_.order()) {
      outlook_given_ = report.stamp;
      quake_.outlook = outlook;
    }
    if (!takes_intensities) return;
    quake_.may_be_eruption |= body->may_be_eruption;
    add_source(telegram, body->earthquake);
    add_regions(body->prefectures, true);
    keep_higher(strongest_, exactly(body->max_intensity));
    is_distant_ |= body->is_distant;
    const std::optional<FixedComment>& comment = telegram.comments.forecast;
    if (comment && report.stamp.order() > commented_.order()) {
      commented_ = report.stamp;
      quake_.comments = comment->codes;
    }
  }

  std::vector<SharedFact> take_facts(const std::string& event_id) {
    keep_highest_of_each_town();
    const auto quake = std::make_shared<const Quake>(std::move(quake_));
    std::vector<SharedFact> facts;
    const auto add_fact = [&](Topic topic, const EewRegion& region) {
      InForce entry = make_entry(Hazard::shaking, {region.code, region.name}, first_report_,
                                 std::nullopt, {event_id});
      entry.is_observed = true;
      entry.shaking = region;
      std::shared_ptr<Fact> fact = make_fact(topic, std::move(entry));
      fact->quake = quake;
      facts.push_back(fact);
      return fact;
    };

    EewRegion nationwide;
    nationwide.intensity = strongest_;
    for (const auto& [key, region] : regions_) {
      keep_higher(nationwide.intensity, region.intensity);
      if (region.intensity.highest_stated()) add_fact(Topic::intensity, region);
      if (region.long_period && region.long_period->highest_stated() > LongPeriodClass::zero)
        add_fact(Topic::long_period, region);
    }
    if (nationwide.intensity.highest_stated()) add_fact(Topic::strongest_intensity, nationwide);
    if (is_distant_) facts.push_back(fact_of_distant_tsunami(event_id, quake));
    return facts;
  }

 private:
  void add_source(const Telegram& telegram, const std::optional<Earthquake>& earthquake) {
    if (!quake_.time) quake_.time = telegram.header.target_time;
    if (!earthquake) return;
    quake_.time = earthquake->detection_time;  // As in JMA's own sentences.
    quake_.magnitude = earthquake->magnitude;
    if (earthquake->hypocenter) quake_.epicentre = earthquake->hypocenter->epicenter;
  }

  void add_regions(const std::vector<ObservedPrefecture>& prefectures, bool takes_intensities) {
    for (const ObservedPrefecture& prefecture : prefectures) {
      for (const ObservedRegion& observed : prefecture.regions)
        add_region(observed, takes_intensities);
    }
  }

  void add_region(const ObservedRegion& observed, bool takes_intensities) {
    for (const ObservedCity& city : observed.cities) add_town(city);
    const CodeName known = AreaTable::regions().identify(observed.code, observed.name);
    if (key_of(known).empty()) return;
    EewRegion& region = regions_[key_of(known)];
    region.code = known.code;
    region.name = known.name;
    if (takes_intensities) keep_higher(region.intensity, observed_at(observed));
    if (!observed.shaking.long_period) return;
    if (!region.long_period) region.long_period.emplace();
    keep_higher(*region.long_period, exactly(observed.shaking.long_period));
  }

  void add_town(const ObservedCity& city) {
    const geography::Town* town =
        geography::find_town(AreaTable::municipalities().code_of(city.code, city.name));
    IntensityRange intensity = observed_at(city);
    if (town != nullptr && intensity.highest_stated())
      quake_.towns.push_back({town, std::move(intensity)});
  }

  void keep_highest_of_each_town() {
    std::ranges::sort(quake_.towns, [](const TownShaking& a, const TownShaking& b) {
      if (a.town != b.town) return a.town < b.town;
      return a.intensity.highest_stated() > b.intensity.highest_stated();
    });
    const auto repeats = std::ranges::unique(quake_.towns, {}, &TownShaking::town);
    quake_.towns.erase(repeats.begin(), repeats.end());
  }

  [[nodiscard]] SharedFact fact_of_distant_tsunami(
      const std::string& event_id, const std::shared_ptr<const Quake>& quake) const {
    const CodeName source{"", quake->epicentre.value_or(CodeName{}).name};
    const auto fact = std::make_shared<Fact>();
    fact->topic = Topic::distant_tsunami;
    fact->entry = make_entry(Hazard::tsunami, source, first_report_, std::nullopt, {event_id});
    fact->towns = geography::coastal_towns();
    fact->quake = quake;
    return fact;
  }

  std::map<std::string, EewRegion> regions_;
  IntensityRange strongest_;
  Quake quake_;
  Stamp commented_;
  Stamp outlook_given_;
  Time first_report_ = Time::max();
  bool is_distant_ = false;
};

}  // namespace

std::vector<SharedFact> facts_of_earthquake(const std::string& event_id,
                                            const ReportsByTitle& titles) {
  // VXSE53 has the fullest figures, so a whole one replaces those that the other titles gave before
  // it.
  Time replaced = Time::min();
  const auto fullest = titles.find(TelegramType::hypocenter_and_intensity);
  if (fullest != titles.end() && !fullest->second.all().empty()) {
    const Stamp& oldest = fullest->second.all()[0].stamp;
    if (oldest.is_whole) replaced = oldest.time;
  }

  Figures figures;
  for (const auto& [type, reports] : titles) {
    for (const Report& report : reports.all()) figures.add(report, report.stamp.time >= replaced);
  }
  return figures.take_facts(event_id);
}

}  // namespace denbun::tracker
