// Generated from xsd/ by scripts/generate-bindings. Do not edit.
#pragma once

#include <jmx_bodies.hpp>

namespace denbun::binding {

struct Draft;

void draft(const jmx::Control& in, Draft& out);
void draft(const jmx::Report& in, Draft& out);
void draft(const jmx::eb::Axes& in, Draft& out);
void draft(const jmx::eb::Axis& in, Draft& out);
void draft(const jmx::eb::Bearings& in, Draft& out);
void draft(const jmx::eb::Circle& in, Draft& out);
void draft(const jmx::eb::Coordinate& in, Draft& out);
void draft(const jmx::eb::DateTime& in, Draft& out);
void draft(const jmx::eb::Direction& in, Draft& out);
void draft(const jmx::eb::Magnitude& in, Draft& out);
void draft(const jmx::eb::PlumeDirection& in, Draft& out);
void draft(const jmx::eb::PlumeHeight& in, Draft& out);
void draft(const jmx::eb::ProbabilityOfAftershock& in, Draft& out);
void draft(const jmx::eb::Radius& in, Draft& out);
void draft(const jmx::eb::TsunamiHeight& in, Draft& out);
void draft(const jmx::eb::WindDegree& in, Draft& out);
void draft(const jmx::eb::WindSpeed& in, Draft& out);
void draft(const jmx::ib::Area& in, Draft& out);
void draft(const jmx::ib::Areas& in, Draft& out);
void draft(const jmx::ib::Head& in, Draft& out);
void draft(const jmx::ib::Headline& in, Draft& out);
void draft(const jmx::ib::Information& in, Draft& out);
void draft(const jmx::ib::Item& in, Draft& out);
void draft(const jmx::ib::Kind& in, Draft& out);
void draft(const jmx::seis::Accuracy& in, Draft& out);
void draft(const jmx::seis::AccuracyDepth& in, Draft& out);
void draft(const jmx::seis::AccuracyEpicenter& in, Draft& out);
void draft(const jmx::seis::AccuracyMagnitude& in, Draft& out);
void draft(const jmx::seis::AftershockItem& in, Draft& out);
void draft(const jmx::seis::Aftershocks& in, Draft& out);
void draft(const jmx::seis::Body& in, Draft& out);
void draft(const jmx::seis::Category& in, Draft& out);
void draft(const jmx::seis::CodeDefine& in, Draft& out);
void draft(const jmx::seis::CodeDefineType& in, Draft& out);
void draft(const jmx::seis::Comment& in, Draft& out);
void draft(const jmx::seis::CommentForm& in, Draft& out);
void draft(const jmx::seis::CountData& in, Draft& out);
void draft(const jmx::seis::CurrentHeight& in, Draft& out);
void draft(const jmx::seis::Earthquake& in, Draft& out);
void draft(const jmx::seis::EarthquakeCount& in, Draft& out);
void draft(const jmx::seis::EarthquakeInfo& in, Draft& out);
void draft(const jmx::seis::FirstHeight& in, Draft& out);
void draft(const jmx::seis::ForecastArea& in, Draft& out);
void draft(const jmx::seis::ForecastCity& in, Draft& out);
void draft(const jmx::seis::ForecastInt& in, Draft& out);
void draft(const jmx::seis::ForecastLgInt& in, Draft& out);
void draft(const jmx::seis::HypoArea& in, Draft& out);
void draft(const jmx::seis::HypoAreaCode& in, Draft& out);
void draft(const jmx::seis::HypoAreaDetailedCode& in, Draft& out);
void draft(const jmx::seis::HypoAreaDistance& in, Draft& out);
void draft(const jmx::seis::HypoAreaMarkCode& in, Draft& out);
void draft(const jmx::seis::HypoAreaReduceCode& in, Draft& out);
void draft(const jmx::seis::Hypocenter& in, Draft& out);
void draft(const jmx::seis::InfoSerial& in, Draft& out);
void draft(const jmx::seis::Intensity& in, Draft& out);
void draft(const jmx::seis::IntensityAppendix& in, Draft& out);
void draft(const jmx::seis::IntensityArea& in, Draft& out);
void draft(const jmx::seis::IntensityCity& in, Draft& out);
void draft(const jmx::seis::IntensityDetail& in, Draft& out);
void draft(const jmx::seis::IntensityPref& in, Draft& out);
void draft(const jmx::seis::IntensityStation& in, Draft& out);
void draft(const jmx::seis::Kind& in, Draft& out);
void draft(const jmx::seis::LgIntPerPeriod& in, Draft& out);
void draft(const jmx::seis::MaxHeight& in, Draft& out);
void draft(const jmx::seis::Naming& in, Draft& out);
void draft(const jmx::seis::Sva& in, Draft& out);
void draft(const jmx::seis::SvaPerPeriod& in, Draft& out);
void draft(const jmx::seis::Tokai& in, Draft& out);
void draft(const jmx::seis::Tsunami& in, Draft& out);
void draft(const jmx::seis::TsunamiDetail& in, Draft& out);
void draft(const jmx::seis::TsunamiItem& in, Draft& out);
void draft(const jmx::seis::TsunamiStation& in, Draft& out);
void draft(const jmx::volc::Area& in, Draft& out);
void draft(const jmx::volc::Areas& in, Draft& out);
void draft(const jmx::volc::AshInfo& in, Draft& out);
void draft(const jmx::volc::AshInfos& in, Draft& out);
void draft(const jmx::volc::AshSource& in, Draft& out);
void draft(const jmx::volc::AshSources& in, Draft& out);
void draft(const jmx::volc::Body& in, Draft& out);
void draft(const jmx::volc::Distance& in, Draft& out);
void draft(const jmx::volc::EventTime& in, Draft& out);
void draft(const jmx::volc::Item& in, Draft& out);
void draft(const jmx::volc::Kind& in, Draft& out);
void draft(const jmx::volc::Plume& in, Draft& out);
void draft(const jmx::volc::Property& in, Draft& out);
void draft(const jmx::volc::Size& in, Draft& out);
void draft(const jmx::volc::VolcanoInfo& in, Draft& out);
void draft(const jmx::volc::VolcanoInfoContent& in, Draft& out);
void draft(const jmx::volc::VolcanoObservation& in, Draft& out);
void draft(const jmx::volc::WindAboveCrater& in, Draft& out);
void draft(const jmx::volc::WindAboveCraterElements& in, Draft& out);

}  // namespace denbun::binding
