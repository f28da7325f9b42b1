// Generated from xsd/ by scripts/generate-bindings. Do not edit.
#pragma once

#include <jmx_bodies.hpp>

namespace denbun::binding {

/// A class with its data members in view. No object of it is made.
template <class Class>
struct Open;

template <>
struct Open<jmx::Control> : jmx::Control {
  using jmx::Control::Title_;
  using jmx::Control::DateTime_;
  using jmx::Control::Status_;
  using jmx::Control::EditorialOffice_;
  using jmx::Control::PublishingOffice_;
};
template <>
struct Open<jmx::Report> : jmx::Report {
  using jmx::Report::Control_;
  using jmx::Report::Head_;
};
template <>
struct Open<jmx::eb::Axes> : jmx::eb::Axes {
  using jmx::eb::Axes::Axis_;
  using jmx::eb::Axes::LongAxis_;
  using jmx::eb::Axes::ShortAxis_;
};
template <>
struct Open<jmx::eb::Axis> : jmx::eb::Axis {
  using jmx::eb::Axis::Direction_;
  using jmx::eb::Axis::Bearings_;
  using jmx::eb::Axis::Radius_;
};
template <>
struct Open<jmx::eb::Bearings> : jmx::eb::Bearings {
  using jmx::eb::Bearings::condition_;
  using jmx::eb::Bearings::description_;
  using jmx::eb::Bearings::type_;
  using jmx::eb::Bearings::unit_;
};
template <>
struct Open<jmx::eb::Circle> : jmx::eb::Circle {
  using jmx::eb::Circle::type_;
  using jmx::eb::Circle::BasePoint_;
  using jmx::eb::Circle::Axes_;
};
template <>
struct Open<jmx::eb::Coordinate> : jmx::eb::Coordinate {
  using jmx::eb::Coordinate::condition_;
  using jmx::eb::Coordinate::datum_;
  using jmx::eb::Coordinate::description_;
  using jmx::eb::Coordinate::type_;
};
template <>
struct Open<jmx::eb::DateTime> : jmx::eb::DateTime {
  using jmx::eb::DateTime::description_;
  using jmx::eb::DateTime::dubious_;
  using jmx::eb::DateTime::precision_;
  using jmx::eb::DateTime::significant_;
  using jmx::eb::DateTime::type_;
};
template <>
struct Open<jmx::eb::Direction> : jmx::eb::Direction {
  using jmx::eb::Direction::condition_;
  using jmx::eb::Direction::description_;
  using jmx::eb::Direction::type_;
  using jmx::eb::Direction::unit_;
};
template <>
struct Open<jmx::eb::Magnitude> : jmx::eb::Magnitude {
  using jmx::eb::Magnitude::condition_;
  using jmx::eb::Magnitude::description_;
  using jmx::eb::Magnitude::type_;
};
template <>
struct Open<jmx::eb::PlumeDirection> : jmx::eb::PlumeDirection {
  using jmx::eb::PlumeDirection::condition_;
  using jmx::eb::PlumeDirection::description_;
  using jmx::eb::PlumeDirection::type_;
  using jmx::eb::PlumeDirection::unit_;
};
template <>
struct Open<jmx::eb::PlumeHeight> : jmx::eb::PlumeHeight {
  using jmx::eb::PlumeHeight::condition_;
  using jmx::eb::PlumeHeight::description_;
  using jmx::eb::PlumeHeight::type_;
  using jmx::eb::PlumeHeight::unit_;
};
template <>
struct Open<jmx::eb::ProbabilityOfAftershock> : jmx::eb::ProbabilityOfAftershock {
  using jmx::eb::ProbabilityOfAftershock::type_;
  using jmx::eb::ProbabilityOfAftershock::unit_;
};
template <>
struct Open<jmx::eb::Radius> : jmx::eb::Radius {
  using jmx::eb::Radius::condition_;
  using jmx::eb::Radius::description_;
  using jmx::eb::Radius::type_;
  using jmx::eb::Radius::unit_;
};
template <>
struct Open<jmx::eb::TsunamiHeight> : jmx::eb::TsunamiHeight {
  using jmx::eb::TsunamiHeight::condition_;
  using jmx::eb::TsunamiHeight::description_;
  using jmx::eb::TsunamiHeight::type_;
  using jmx::eb::TsunamiHeight::unit_;
};
template <>
struct Open<jmx::eb::WindDegree> : jmx::eb::WindDegree {
  using jmx::eb::WindDegree::condition_;
  using jmx::eb::WindDegree::description_;
  using jmx::eb::WindDegree::refID_;
  using jmx::eb::WindDegree::type_;
  using jmx::eb::WindDegree::unit_;
};
template <>
struct Open<jmx::eb::WindSpeed> : jmx::eb::WindSpeed {
  using jmx::eb::WindSpeed::condition_;
  using jmx::eb::WindSpeed::description_;
  using jmx::eb::WindSpeed::refID_;
  using jmx::eb::WindSpeed::type_;
  using jmx::eb::WindSpeed::unit_;
};
template <>
struct Open<jmx::ib::Area> : jmx::ib::Area {
  using jmx::ib::Area::Name_;
  using jmx::ib::Area::Code_;
  using jmx::ib::Area::Circle_;
  using jmx::ib::Area::Coordinate_;
  using jmx::ib::Area::Line_;
  using jmx::ib::Area::Polygon_;
};
template <>
struct Open<jmx::ib::Areas> : jmx::ib::Areas {
  using jmx::ib::Areas::codeType_;
  using jmx::ib::Areas::Area_;
};
template <>
struct Open<jmx::ib::Head> : jmx::ib::Head {
  using jmx::ib::Head::Title_;
  using jmx::ib::Head::ReportDateTime_;
  using jmx::ib::Head::TargetDateTime_;
  using jmx::ib::Head::TargetDTDubious_;
  using jmx::ib::Head::TargetDuration_;
  using jmx::ib::Head::ValidDateTime_;
  using jmx::ib::Head::EventID_;
  using jmx::ib::Head::InfoType_;
  using jmx::ib::Head::Serial_;
  using jmx::ib::Head::InfoKind_;
  using jmx::ib::Head::InfoKindVersion_;
  using jmx::ib::Head::Headline_;
};
template <>
struct Open<jmx::ib::Headline> : jmx::ib::Headline {
  using jmx::ib::Headline::Text_;
  using jmx::ib::Headline::Information_;
};
template <>
struct Open<jmx::ib::Information> : jmx::ib::Information {
  using jmx::ib::Information::type_;
  using jmx::ib::Information::Item_;
};
template <>
struct Open<jmx::ib::Item> : jmx::ib::Item {
  using jmx::ib::Item::Kind_;
  using jmx::ib::Item::LastKind_;
  using jmx::ib::Item::Areas_;
};
template <>
struct Open<jmx::ib::Kind> : jmx::ib::Kind {
  using jmx::ib::Kind::Name_;
  using jmx::ib::Kind::Code_;
  using jmx::ib::Kind::Condition_;
};
template <>
struct Open<jmx::seis::Accuracy> : jmx::seis::Accuracy {
  using jmx::seis::Accuracy::Epicenter_;
  using jmx::seis::Accuracy::Depth_;
  using jmx::seis::Accuracy::MagnitudeCalculation_;
  using jmx::seis::Accuracy::NumberOfMagnitudeCalculation_;
};
template <>
struct Open<jmx::seis::AccuracyDepth> : jmx::seis::AccuracyDepth {
  using jmx::seis::AccuracyDepth::rank_;
};
template <>
struct Open<jmx::seis::AccuracyEpicenter> : jmx::seis::AccuracyEpicenter {
  using jmx::seis::AccuracyEpicenter::rank_;
  using jmx::seis::AccuracyEpicenter::rank2_;
};
template <>
struct Open<jmx::seis::AccuracyMagnitude> : jmx::seis::AccuracyMagnitude {
  using jmx::seis::AccuracyMagnitude::rank_;
};
template <>
struct Open<jmx::seis::AftershockItem> : jmx::seis::AftershockItem {
  using jmx::seis::AftershockItem::StartTime_;
  using jmx::seis::AftershockItem::EndTime_;
  using jmx::seis::AftershockItem::ProbabilityOfAftershock_;
  using jmx::seis::AftershockItem::TargetMagnitude_;
  using jmx::seis::AftershockItem::Text_;
};
template <>
struct Open<jmx::seis::Aftershocks> : jmx::seis::Aftershocks {
  using jmx::seis::Aftershocks::Item_;
  using jmx::seis::Aftershocks::Text_;
};
template <>
struct Open<jmx::seis::Body> : jmx::seis::Body {
  using jmx::seis::Body::Naming_;
  using jmx::seis::Body::Tsunami_;
  using jmx::seis::Body::Earthquake_;
  using jmx::seis::Body::Intensity_;
  using jmx::seis::Body::Tokai_;
  using jmx::seis::Body::EarthquakeInfo_;
  using jmx::seis::Body::EarthquakeCount_;
  using jmx::seis::Body::Aftershock_;
  using jmx::seis::Body::Text_;
  using jmx::seis::Body::NextAdvisory_;
  using jmx::seis::Body::Comments_;
};
template <>
struct Open<jmx::seis::Category> : jmx::seis::Category {
  using jmx::seis::Category::Kind_;
  using jmx::seis::Category::LastKind_;
};
template <>
struct Open<jmx::seis::CodeDefine> : jmx::seis::CodeDefine {
  using jmx::seis::CodeDefine::Type_;
};
template <>
struct Open<jmx::seis::CodeDefineType> : jmx::seis::CodeDefineType {
  using jmx::seis::CodeDefineType::xpath_;
};
template <>
struct Open<jmx::seis::Comment> : jmx::seis::Comment {
  using jmx::seis::Comment::WarningComment_;
  using jmx::seis::Comment::ForecastComment_;
  using jmx::seis::Comment::ObservationComment_;
  using jmx::seis::Comment::VarComment_;
  using jmx::seis::Comment::FreeFormComment_;
  using jmx::seis::Comment::URI_;
};
template <>
struct Open<jmx::seis::CommentForm> : jmx::seis::CommentForm {
  using jmx::seis::CommentForm::codeType_;
  using jmx::seis::CommentForm::Text_;
  using jmx::seis::CommentForm::Code_;
};
template <>
struct Open<jmx::seis::CountData> : jmx::seis::CountData {
  using jmx::seis::CountData::type_;
  using jmx::seis::CountData::StartTime_;
  using jmx::seis::CountData::EndTime_;
  using jmx::seis::CountData::Number_;
  using jmx::seis::CountData::FeltNumber_;
  using jmx::seis::CountData::Condition_;
};
template <>
struct Open<jmx::seis::CurrentHeight> : jmx::seis::CurrentHeight {
  using jmx::seis::CurrentHeight::StartTime_;
  using jmx::seis::CurrentHeight::EndTime_;
  using jmx::seis::CurrentHeight::Condition_;
  using jmx::seis::CurrentHeight::TsunamiHeight_;
};
template <>
struct Open<jmx::seis::Earthquake> : jmx::seis::Earthquake {
  using jmx::seis::Earthquake::OriginTime_;
  using jmx::seis::Earthquake::ArrivalTime_;
  using jmx::seis::Earthquake::Condition_;
  using jmx::seis::Earthquake::Hypocenter_;
  using jmx::seis::Earthquake::Magnitude_;
};
template <>
struct Open<jmx::seis::EarthquakeCount> : jmx::seis::EarthquakeCount {
  using jmx::seis::EarthquakeCount::Item_;
};
template <>
struct Open<jmx::seis::EarthquakeInfo> : jmx::seis::EarthquakeInfo {
  using jmx::seis::EarthquakeInfo::type_;
  using jmx::seis::EarthquakeInfo::InfoKind_;
  using jmx::seis::EarthquakeInfo::InfoSerial_;
  using jmx::seis::EarthquakeInfo::Text_;
  using jmx::seis::EarthquakeInfo::Appendix_;
};
template <>
struct Open<jmx::seis::FirstHeight> : jmx::seis::FirstHeight {
  using jmx::seis::FirstHeight::ArrivalTimeFrom_;
  using jmx::seis::FirstHeight::ArrivalTimeTo_;
  using jmx::seis::FirstHeight::ArrivalTime_;
  using jmx::seis::FirstHeight::Condition_;
  using jmx::seis::FirstHeight::Initial_;
  using jmx::seis::FirstHeight::TsunamiHeight_;
  using jmx::seis::FirstHeight::Revise_;
  using jmx::seis::FirstHeight::Period_;
};
template <>
struct Open<jmx::seis::ForecastArea> : jmx::seis::ForecastArea {
  using jmx::seis::ForecastArea::Name_;
  using jmx::seis::ForecastArea::Code_;
  using jmx::seis::ForecastArea::City_;
};
template <>
struct Open<jmx::seis::ForecastCity> : jmx::seis::ForecastCity {
  using jmx::seis::ForecastCity::Name_;
  using jmx::seis::ForecastCity::Code_;
};
template <>
struct Open<jmx::seis::ForecastInt> : jmx::seis::ForecastInt {
  using jmx::seis::ForecastInt::bound_;
  using jmx::seis::ForecastInt::From_;
  using jmx::seis::ForecastInt::To_;
};
template <>
struct Open<jmx::seis::ForecastLgInt> : jmx::seis::ForecastLgInt {
  using jmx::seis::ForecastLgInt::bound_;
  using jmx::seis::ForecastLgInt::From_;
  using jmx::seis::ForecastLgInt::To_;
};
template <>
struct Open<jmx::seis::HypoArea> : jmx::seis::HypoArea {
  using jmx::seis::HypoArea::Name_;
  using jmx::seis::HypoArea::Code_;
  using jmx::seis::HypoArea::Coordinate_;
  using jmx::seis::HypoArea::ReduceName_;
  using jmx::seis::HypoArea::ReduceCode_;
  using jmx::seis::HypoArea::DetailedName_;
  using jmx::seis::HypoArea::DetailedCode_;
  using jmx::seis::HypoArea::NameFromMark_;
  using jmx::seis::HypoArea::MarkCode_;
  using jmx::seis::HypoArea::Direction_;
  using jmx::seis::HypoArea::Distance_;
  using jmx::seis::HypoArea::LandOrSea_;
};
template <>
struct Open<jmx::seis::HypoAreaCode> : jmx::seis::HypoAreaCode {
  using jmx::seis::HypoAreaCode::type_;
};
template <>
struct Open<jmx::seis::HypoAreaDetailedCode> : jmx::seis::HypoAreaDetailedCode {
  using jmx::seis::HypoAreaDetailedCode::type_;
};
template <>
struct Open<jmx::seis::HypoAreaDistance> : jmx::seis::HypoAreaDistance {
  using jmx::seis::HypoAreaDistance::unit_;
};
template <>
struct Open<jmx::seis::HypoAreaMarkCode> : jmx::seis::HypoAreaMarkCode {
  using jmx::seis::HypoAreaMarkCode::type_;
};
template <>
struct Open<jmx::seis::HypoAreaReduceCode> : jmx::seis::HypoAreaReduceCode {
  using jmx::seis::HypoAreaReduceCode::type_;
};
template <>
struct Open<jmx::seis::Hypocenter> : jmx::seis::Hypocenter {
  using jmx::seis::Hypocenter::Area_;
  using jmx::seis::Hypocenter::Source_;
  using jmx::seis::Hypocenter::Accuracy_;
};
template <>
struct Open<jmx::seis::InfoSerial> : jmx::seis::InfoSerial {
  using jmx::seis::InfoSerial::codeType_;
  using jmx::seis::InfoSerial::Name_;
  using jmx::seis::InfoSerial::Code_;
};
template <>
struct Open<jmx::seis::Intensity> : jmx::seis::Intensity {
  using jmx::seis::Intensity::Forecast_;
  using jmx::seis::Intensity::Observation_;
};
template <>
struct Open<jmx::seis::IntensityAppendix> : jmx::seis::IntensityAppendix {
  using jmx::seis::IntensityAppendix::MaxIntChange_;
  using jmx::seis::IntensityAppendix::MaxLgIntChange_;
  using jmx::seis::IntensityAppendix::MaxIntChangeReason_;
  using jmx::seis::IntensityAppendix::MaxLgIntChangeReason_;
};
template <>
struct Open<jmx::seis::IntensityArea> : jmx::seis::IntensityArea {
  using jmx::seis::IntensityArea::Name_;
  using jmx::seis::IntensityArea::Code_;
  using jmx::seis::IntensityArea::Category_;
  using jmx::seis::IntensityArea::MaxInt_;
  using jmx::seis::IntensityArea::MaxLgInt_;
  using jmx::seis::IntensityArea::ForecastInt_;
  using jmx::seis::IntensityArea::ForecastLgInt_;
  using jmx::seis::IntensityArea::ArrivalTime_;
  using jmx::seis::IntensityArea::Condition_;
  using jmx::seis::IntensityArea::Revise_;
  using jmx::seis::IntensityArea::City_;
  using jmx::seis::IntensityArea::IntensityStation_;
};
template <>
struct Open<jmx::seis::IntensityCity> : jmx::seis::IntensityCity {
  using jmx::seis::IntensityCity::Name_;
  using jmx::seis::IntensityCity::Code_;
  using jmx::seis::IntensityCity::Category_;
  using jmx::seis::IntensityCity::MaxInt_;
  using jmx::seis::IntensityCity::MaxLgInt_;
  using jmx::seis::IntensityCity::ForecastInt_;
  using jmx::seis::IntensityCity::ForecastLgInt_;
  using jmx::seis::IntensityCity::ArrivalTime_;
  using jmx::seis::IntensityCity::Condition_;
  using jmx::seis::IntensityCity::Revise_;
  using jmx::seis::IntensityCity::IntensityStation_;
};
template <>
struct Open<jmx::seis::IntensityDetail> : jmx::seis::IntensityDetail {
  using jmx::seis::IntensityDetail::CodeDefine_;
  using jmx::seis::IntensityDetail::MaxInt_;
  using jmx::seis::IntensityDetail::MaxLgInt_;
  using jmx::seis::IntensityDetail::LgCategory_;
  using jmx::seis::IntensityDetail::ForecastInt_;
  using jmx::seis::IntensityDetail::ForecastLgInt_;
  using jmx::seis::IntensityDetail::Appendix_;
  using jmx::seis::IntensityDetail::Pref_;
};
template <>
struct Open<jmx::seis::IntensityPref> : jmx::seis::IntensityPref {
  using jmx::seis::IntensityPref::Name_;
  using jmx::seis::IntensityPref::Code_;
  using jmx::seis::IntensityPref::Category_;
  using jmx::seis::IntensityPref::MaxInt_;
  using jmx::seis::IntensityPref::MaxLgInt_;
  using jmx::seis::IntensityPref::ForecastInt_;
  using jmx::seis::IntensityPref::ForecastLgInt_;
  using jmx::seis::IntensityPref::ArrivalTime_;
  using jmx::seis::IntensityPref::Condition_;
  using jmx::seis::IntensityPref::Revise_;
  using jmx::seis::IntensityPref::Area_;
};
template <>
struct Open<jmx::seis::IntensityStation> : jmx::seis::IntensityStation {
  using jmx::seis::IntensityStation::Name_;
  using jmx::seis::IntensityStation::Code_;
  using jmx::seis::IntensityStation::Int_;
  using jmx::seis::IntensityStation::K_;
  using jmx::seis::IntensityStation::LgInt_;
  using jmx::seis::IntensityStation::LgIntPerPeriod_;
  using jmx::seis::IntensityStation::Sva_;
  using jmx::seis::IntensityStation::SvaPerPeriod_;
  using jmx::seis::IntensityStation::Revise_;
};
template <>
struct Open<jmx::seis::Kind> : jmx::seis::Kind {
  using jmx::seis::Kind::Name_;
  using jmx::seis::Kind::Code_;
};
template <>
struct Open<jmx::seis::LgIntPerPeriod> : jmx::seis::LgIntPerPeriod {
  using jmx::seis::LgIntPerPeriod::Period_;
  using jmx::seis::LgIntPerPeriod::PeriodUnit_;
  using jmx::seis::LgIntPerPeriod::PeriodicBand_;
};
template <>
struct Open<jmx::seis::MaxHeight> : jmx::seis::MaxHeight {
  using jmx::seis::MaxHeight::DateTime_;
  using jmx::seis::MaxHeight::Condition_;
  using jmx::seis::MaxHeight::TsunamiHeightFrom_;
  using jmx::seis::MaxHeight::TsunamiHeightTo_;
  using jmx::seis::MaxHeight::TsunamiHeight_;
  using jmx::seis::MaxHeight::Revise_;
  using jmx::seis::MaxHeight::Period_;
};
template <>
struct Open<jmx::seis::Naming> : jmx::seis::Naming {
  using jmx::seis::Naming::english_;
};
template <>
struct Open<jmx::seis::Sva> : jmx::seis::Sva {
  using jmx::seis::Sva::unit_;
};
template <>
struct Open<jmx::seis::SvaPerPeriod> : jmx::seis::SvaPerPeriod {
  using jmx::seis::SvaPerPeriod::Period_;
  using jmx::seis::SvaPerPeriod::PeriodUnit_;
  using jmx::seis::SvaPerPeriod::PeriodicBand_;
  using jmx::seis::SvaPerPeriod::unit_;
};
template <>
struct Open<jmx::seis::Tokai> : jmx::seis::Tokai {
  using jmx::seis::Tokai::InfoKind_;
  using jmx::seis::Tokai::InfoSerial_;
  using jmx::seis::Tokai::Text_;
};
template <>
struct Open<jmx::seis::Tsunami> : jmx::seis::Tsunami {
  using jmx::seis::Tsunami::Release_;
  using jmx::seis::Tsunami::Observation_;
  using jmx::seis::Tsunami::Estimation_;
  using jmx::seis::Tsunami::Forecast_;
};
template <>
struct Open<jmx::seis::TsunamiDetail> : jmx::seis::TsunamiDetail {
  using jmx::seis::TsunamiDetail::CodeDefine_;
  using jmx::seis::TsunamiDetail::Item_;
};
template <>
struct Open<jmx::seis::TsunamiItem> : jmx::seis::TsunamiItem {
  using jmx::seis::TsunamiItem::Area_;
  using jmx::seis::TsunamiItem::Category_;
  using jmx::seis::TsunamiItem::FirstHeight_;
  using jmx::seis::TsunamiItem::MaxHeight_;
  using jmx::seis::TsunamiItem::Duration_;
  using jmx::seis::TsunamiItem::Station_;
};
template <>
struct Open<jmx::seis::TsunamiStation> : jmx::seis::TsunamiStation {
  using jmx::seis::TsunamiStation::Name_;
  using jmx::seis::TsunamiStation::Code_;
  using jmx::seis::TsunamiStation::Sensor_;
  using jmx::seis::TsunamiStation::HighTideDateTime_;
  using jmx::seis::TsunamiStation::FirstHeight_;
  using jmx::seis::TsunamiStation::MaxHeight_;
  using jmx::seis::TsunamiStation::CurrentHeight_;
};
template <>
struct Open<jmx::volc::Area> : jmx::volc::Area {
  using jmx::volc::Area::Name_;
  using jmx::volc::Area::Code_;
  using jmx::volc::Area::Coordinate_;
  using jmx::volc::Area::AreaFromMark_;
  using jmx::volc::Area::CraterName_;
  using jmx::volc::Area::CraterCoordinate_;
};
template <>
struct Open<jmx::volc::Areas> : jmx::volc::Areas {
  using jmx::volc::Areas::codeType_;
  using jmx::volc::Areas::Area_;
};
template <>
struct Open<jmx::volc::AshInfo> : jmx::volc::AshInfo {
  using jmx::volc::AshInfo::type_;
  using jmx::volc::AshInfo::StartTime_;
  using jmx::volc::AshInfo::EndTime_;
  using jmx::volc::AshInfo::Item_;
};
template <>
struct Open<jmx::volc::AshInfos> : jmx::volc::AshInfos {
  using jmx::volc::AshInfos::type_;
  using jmx::volc::AshInfos::AshInfo_;
};
template <>
struct Open<jmx::volc::AshSource> : jmx::volc::AshSource {
  using jmx::volc::AshSource::WidespreadAshfall_;
  using jmx::volc::AshSource::Area_;
};
template <>
struct Open<jmx::volc::AshSources> : jmx::volc::AshSources {
  using jmx::volc::AshSources::AshSource_;
};
template <>
struct Open<jmx::volc::Body> : jmx::volc::Body {
  using jmx::volc::Body::Notice_;
  using jmx::volc::Body::VolcanoInfo_;
  using jmx::volc::Body::AshInfos_;
  using jmx::volc::Body::VolcanoInfoContent_;
  using jmx::volc::Body::VolcanoObservation_;
  using jmx::volc::Body::AshSources_;
  using jmx::volc::Body::Text_;
};
template <>
struct Open<jmx::volc::Distance> : jmx::volc::Distance {
  using jmx::volc::Distance::description_;
  using jmx::volc::Distance::type_;
  using jmx::volc::Distance::unit_;
};
template <>
struct Open<jmx::volc::EventTime> : jmx::volc::EventTime {
  using jmx::volc::EventTime::EventDateTime_;
  using jmx::volc::EventTime::EventDateTimeUTC_;
  using jmx::volc::EventTime::EventDateTimeComment_;
};
template <>
struct Open<jmx::volc::Item> : jmx::volc::Item {
  using jmx::volc::Item::EventTime_;
  using jmx::volc::Item::Kind_;
  using jmx::volc::Item::LastKind_;
  using jmx::volc::Item::Areas_;
  using jmx::volc::Item::Area_;
  using jmx::volc::Item::AshDepthCategory_;
};
template <>
struct Open<jmx::volc::Kind> : jmx::volc::Kind {
  using jmx::volc::Kind::Name_;
  using jmx::volc::Kind::FormalName_;
  using jmx::volc::Kind::Code_;
  using jmx::volc::Kind::Condition_;
  using jmx::volc::Kind::Property_;
};
template <>
struct Open<jmx::volc::Plume> : jmx::volc::Plume {
  using jmx::volc::Plume::PlumeHeightAboveCrater_;
  using jmx::volc::Plume::PlumeHeightAboveSeaLevel_;
  using jmx::volc::Plume::PlumeDirection_;
  using jmx::volc::Plume::PlumeComment_;
};
template <>
struct Open<jmx::volc::Property> : jmx::volc::Property {
  using jmx::volc::Property::Size_;
  using jmx::volc::Property::Polygon_;
  using jmx::volc::Property::PlumeDirection_;
  using jmx::volc::Property::Distance_;
  using jmx::volc::Property::Remark_;
};
template <>
struct Open<jmx::volc::Size> : jmx::volc::Size {
  using jmx::volc::Size::type_;
  using jmx::volc::Size::unit_;
};
template <>
struct Open<jmx::volc::VolcanoInfo> : jmx::volc::VolcanoInfo {
  using jmx::volc::VolcanoInfo::type_;
  using jmx::volc::VolcanoInfo::Item_;
};
template <>
struct Open<jmx::volc::VolcanoInfoContent> : jmx::volc::VolcanoInfoContent {
  using jmx::volc::VolcanoInfoContent::VolcanoHeadline_;
  using jmx::volc::VolcanoInfoContent::VolcanoActivity_;
  using jmx::volc::VolcanoInfoContent::VolcanoPrevention_;
  using jmx::volc::VolcanoInfoContent::NextAdvisory_;
  using jmx::volc::VolcanoInfoContent::OtherInfo_;
  using jmx::volc::VolcanoInfoContent::Appendix_;
  using jmx::volc::VolcanoInfoContent::Text_;
};
template <>
struct Open<jmx::volc::VolcanoObservation> : jmx::volc::VolcanoObservation {
  using jmx::volc::VolcanoObservation::EventTime_;
  using jmx::volc::VolcanoObservation::ColorPlume_;
  using jmx::volc::VolcanoObservation::WhitePlume_;
  using jmx::volc::VolcanoObservation::WindAboveCrater_;
  using jmx::volc::VolcanoObservation::OtherObservation_;
  using jmx::volc::VolcanoObservation::Appendix_;
};
template <>
struct Open<jmx::volc::WindAboveCrater> : jmx::volc::WindAboveCrater {
  using jmx::volc::WindAboveCrater::DateTime_;
  using jmx::volc::WindAboveCrater::WindAboveCraterElements_;
};
template <>
struct Open<jmx::volc::WindAboveCraterElements> : jmx::volc::WindAboveCraterElements {
  using jmx::volc::WindAboveCraterElements::description_;
  using jmx::volc::WindAboveCraterElements::heightProperty_;
  using jmx::volc::WindAboveCraterElements::WindHeightAboveSeaLevel_;
  using jmx::volc::WindAboveCraterElements::WindDegree_;
  using jmx::volc::WindAboveCraterElements::WindSpeed_;
};

}  // namespace denbun::binding
