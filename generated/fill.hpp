// Generated from xsd/ by scripts/generate-bindings. Do not edit.
#pragma once

#include <jmx_bodies.hpp>
#include "bindings/origins.hpp"

namespace denbun::binding {

void fill(jmx::Control& out, const xml::Node& node, Origins& origins);
void fill(jmx::Report& out, const xml::Node& node, Origins& origins);
void fill(jmx::eb::Axes& out, const xml::Node& node, Origins& origins);
void fill(jmx::eb::Axis& out, const xml::Node& node, Origins& origins);
void fill(jmx::eb::Bearings& out, const xml::Node& node, Origins& origins);
void fill(jmx::eb::Circle& out, const xml::Node& node, Origins& origins);
void fill(jmx::eb::Coordinate& out, const xml::Node& node, Origins& origins);
void fill(jmx::eb::DateTime& out, const xml::Node& node, Origins& origins);
void fill(jmx::eb::Direction& out, const xml::Node& node, Origins& origins);
void fill(jmx::eb::Magnitude& out, const xml::Node& node, Origins& origins);
void fill(jmx::eb::PlumeDirection& out, const xml::Node& node, Origins& origins);
void fill(jmx::eb::PlumeHeight& out, const xml::Node& node, Origins& origins);
void fill(jmx::eb::ProbabilityOfAftershock& out, const xml::Node& node, Origins& origins);
void fill(jmx::eb::Radius& out, const xml::Node& node, Origins& origins);
void fill(jmx::eb::TsunamiHeight& out, const xml::Node& node, Origins& origins);
void fill(jmx::eb::WindDegree& out, const xml::Node& node, Origins& origins);
void fill(jmx::eb::WindSpeed& out, const xml::Node& node, Origins& origins);
void fill(jmx::ib::Area& out, const xml::Node& node, Origins& origins);
void fill(jmx::ib::Areas& out, const xml::Node& node, Origins& origins);
void fill(jmx::ib::Head& out, const xml::Node& node, Origins& origins);
void fill(jmx::ib::Headline& out, const xml::Node& node, Origins& origins);
void fill(jmx::ib::Information& out, const xml::Node& node, Origins& origins);
void fill(jmx::ib::Item& out, const xml::Node& node, Origins& origins);
void fill(jmx::ib::Kind& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::Accuracy& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::AccuracyDepth& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::AccuracyEpicenter& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::AccuracyMagnitude& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::AftershockItem& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::Aftershocks& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::Body& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::Category& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::CodeDefine& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::CodeDefineType& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::Comment& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::CommentForm& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::CountData& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::CurrentHeight& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::Earthquake& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::EarthquakeCount& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::EarthquakeInfo& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::FirstHeight& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::ForecastArea& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::ForecastCity& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::ForecastInt& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::ForecastLgInt& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::HypoArea& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::HypoAreaCode& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::HypoAreaDetailedCode& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::HypoAreaDistance& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::HypoAreaMarkCode& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::HypoAreaReduceCode& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::Hypocenter& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::InfoSerial& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::Intensity& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::IntensityAppendix& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::IntensityArea& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::IntensityCity& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::IntensityDetail& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::IntensityPref& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::IntensityStation& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::Kind& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::LgIntPerPeriod& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::MaxHeight& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::Naming& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::Sva& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::SvaPerPeriod& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::Tokai& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::Tsunami& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::TsunamiDetail& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::TsunamiItem& out, const xml::Node& node, Origins& origins);
void fill(jmx::seis::TsunamiStation& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::Area& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::Areas& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::AshInfo& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::AshInfos& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::AshSource& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::AshSources& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::Body& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::Distance& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::EventTime& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::Item& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::Kind& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::Plume& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::Property& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::Size& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::VolcanoInfo& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::VolcanoInfoContent& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::VolcanoObservation& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::WindAboveCrater& out, const xml::Node& node, Origins& origins);
void fill(jmx::volc::WindAboveCraterElements& out, const xml::Node& node, Origins& origins);

}  // namespace denbun::binding
