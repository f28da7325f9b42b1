// Generated from xsd/ by scripts/generate-bindings. Do not edit.
#include "bindings/api/drafting.hpp"
#include "members.hpp"

namespace denbun::binding {

void draft(const jmx::Control& in, Draft& out) {
  using M = Open<jmx::Control>;
  draft_elements(in.*&M::Title_, "Title", "http://xml.kishou.go.jp/jmaxml1/", out);
  draft_elements(in.*&M::DateTime_, "DateTime", "http://xml.kishou.go.jp/jmaxml1/", out);
  draft_elements(in.*&M::Status_, "Status", "http://xml.kishou.go.jp/jmaxml1/", out);
  draft_elements(in.*&M::EditorialOffice_, "EditorialOffice", "http://xml.kishou.go.jp/jmaxml1/", out);
  draft_elements(in.*&M::PublishingOffice_, "PublishingOffice", "http://xml.kishou.go.jp/jmaxml1/", out);
}

void draft(const jmx::Report& in, Draft& out) {
  using M = Open<jmx::Report>;
  draft_elements(in.*&M::Control_, "Control", "http://xml.kishou.go.jp/jmaxml1/", out);
  draft_elements(in.*&M::Head_, "Head", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
}

void draft(const jmx::eb::Axes& in, Draft& out) {
  using M = Open<jmx::eb::Axes>;
  draft_elements(in.*&M::Axis_, "Axis", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::LongAxis_, "LongAxis", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::ShortAxis_, "ShortAxis", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
}

void draft(const jmx::eb::Axis& in, Draft& out) {
  using M = Open<jmx::eb::Axis>;
  draft_elements(in.*&M::Direction_, "Direction", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::Bearings_, "Bearings", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::Radius_, "Radius", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
}

void draft(const jmx::eb::Bearings& in, Draft& out) {
  using M = Open<jmx::eb::Bearings>;
  draft_text(in, out);
  draft_attribute(in.*&M::condition_, "condition", "", out);
  draft_attribute(in.*&M::description_, "description", "", out);
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_attribute(in.*&M::unit_, "unit", "", out);
}

void draft(const jmx::eb::Circle& in, Draft& out) {
  using M = Open<jmx::eb::Circle>;
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_elements(in.*&M::BasePoint_, "BasePoint", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::Axes_, "Axes", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
}

void draft(const jmx::eb::Coordinate& in, Draft& out) {
  using M = Open<jmx::eb::Coordinate>;
  draft_text(in, out);
  draft_attribute(in.*&M::condition_, "condition", "", out);
  draft_attribute(in.*&M::datum_, "datum", "", out);
  draft_attribute(in.*&M::description_, "description", "", out);
  draft_attribute(in.*&M::type_, "type", "", out);
}

void draft(const jmx::eb::DateTime& in, Draft& out) {
  using M = Open<jmx::eb::DateTime>;
  draft_text(in, out);
  draft_attribute(in.*&M::description_, "description", "", out);
  draft_attribute(in.*&M::dubious_, "dubious", "", out);
  draft_attribute(in.*&M::precision_, "precision", "", out);
  draft_attribute(in.*&M::significant_, "significant", "", out);
  draft_attribute(in.*&M::type_, "type", "", out);
}

void draft(const jmx::eb::Direction& in, Draft& out) {
  using M = Open<jmx::eb::Direction>;
  draft_text(in, out);
  draft_attribute(in.*&M::condition_, "condition", "", out);
  draft_attribute(in.*&M::description_, "description", "", out);
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_attribute(in.*&M::unit_, "unit", "", out);
}

void draft(const jmx::eb::Magnitude& in, Draft& out) {
  using M = Open<jmx::eb::Magnitude>;
  draft_text(in, out);
  draft_attribute(in.*&M::condition_, "condition", "", out);
  draft_attribute(in.*&M::description_, "description", "", out);
  draft_attribute(in.*&M::type_, "type", "", out);
}

void draft(const jmx::eb::PlumeDirection& in, Draft& out) {
  using M = Open<jmx::eb::PlumeDirection>;
  draft_text(in, out);
  draft_attribute(in.*&M::condition_, "condition", "", out);
  draft_attribute(in.*&M::description_, "description", "", out);
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_attribute(in.*&M::unit_, "unit", "", out);
}

void draft(const jmx::eb::PlumeHeight& in, Draft& out) {
  using M = Open<jmx::eb::PlumeHeight>;
  draft_text(in, out);
  draft_attribute(in.*&M::condition_, "condition", "", out);
  draft_attribute(in.*&M::description_, "description", "", out);
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_attribute(in.*&M::unit_, "unit", "", out);
}

void draft(const jmx::eb::ProbabilityOfAftershock& in, Draft& out) {
  using M = Open<jmx::eb::ProbabilityOfAftershock>;
  draft_text(in, out);
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_attribute(in.*&M::unit_, "unit", "", out);
}

void draft(const jmx::eb::Radius& in, Draft& out) {
  using M = Open<jmx::eb::Radius>;
  draft_text(in, out);
  draft_attribute(in.*&M::condition_, "condition", "", out);
  draft_attribute(in.*&M::description_, "description", "", out);
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_attribute(in.*&M::unit_, "unit", "", out);
}

void draft(const jmx::eb::TsunamiHeight& in, Draft& out) {
  using M = Open<jmx::eb::TsunamiHeight>;
  draft_text(in, out);
  draft_attribute(in.*&M::condition_, "condition", "", out);
  draft_attribute(in.*&M::description_, "description", "", out);
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_attribute(in.*&M::unit_, "unit", "", out);
}

void draft(const jmx::eb::WindDegree& in, Draft& out) {
  using M = Open<jmx::eb::WindDegree>;
  draft_text(in, out);
  draft_attribute(in.*&M::condition_, "condition", "", out);
  draft_attribute(in.*&M::description_, "description", "", out);
  draft_attribute(in.*&M::refID_, "refID", "", out);
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_attribute(in.*&M::unit_, "unit", "", out);
}

void draft(const jmx::eb::WindSpeed& in, Draft& out) {
  using M = Open<jmx::eb::WindSpeed>;
  draft_text(in, out);
  draft_attribute(in.*&M::condition_, "condition", "", out);
  draft_attribute(in.*&M::description_, "description", "", out);
  draft_attribute(in.*&M::refID_, "refID", "", out);
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_attribute(in.*&M::unit_, "unit", "", out);
}

void draft(const jmx::ib::Area& in, Draft& out) {
  using M = Open<jmx::ib::Area>;
  draft_elements(in.*&M::Name_, "Name", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::Code_, "Code", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::Circle_, "Circle", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::Coordinate_, "Coordinate", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::Line_, "Line", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::Polygon_, "Polygon", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
}

void draft(const jmx::ib::Areas& in, Draft& out) {
  using M = Open<jmx::ib::Areas>;
  draft_attribute(in.*&M::codeType_, "codeType", "", out);
  draft_elements(in.*&M::Area_, "Area", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
}

void draft(const jmx::ib::Head& in, Draft& out) {
  using M = Open<jmx::ib::Head>;
  draft_elements(in.*&M::Title_, "Title", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::ReportDateTime_, "ReportDateTime", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::TargetDateTime_, "TargetDateTime", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::TargetDTDubious_, "TargetDTDubious", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::TargetDuration_, "TargetDuration", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::ValidDateTime_, "ValidDateTime", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::EventID_, "EventID", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::InfoType_, "InfoType", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::Serial_, "Serial", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::InfoKind_, "InfoKind", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::InfoKindVersion_, "InfoKindVersion", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::Headline_, "Headline", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
}

void draft(const jmx::ib::Headline& in, Draft& out) {
  using M = Open<jmx::ib::Headline>;
  draft_elements(in.*&M::Text_, "Text", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::Information_, "Information", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
}

void draft(const jmx::ib::Information& in, Draft& out) {
  using M = Open<jmx::ib::Information>;
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_elements(in.*&M::Item_, "Item", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
}

void draft(const jmx::ib::Item& in, Draft& out) {
  using M = Open<jmx::ib::Item>;
  draft_elements(in.*&M::Kind_, "Kind", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::LastKind_, "LastKind", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::Areas_, "Areas", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
}

void draft(const jmx::ib::Kind& in, Draft& out) {
  using M = Open<jmx::ib::Kind>;
  draft_elements(in.*&M::Name_, "Name", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::Code_, "Code", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
  draft_elements(in.*&M::Condition_, "Condition", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/", out);
}

void draft(const jmx::seis::Accuracy& in, Draft& out) {
  using M = Open<jmx::seis::Accuracy>;
  draft_elements(in.*&M::Epicenter_, "Epicenter", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Depth_, "Depth", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::MagnitudeCalculation_, "MagnitudeCalculation", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::NumberOfMagnitudeCalculation_, "NumberOfMagnitudeCalculation", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::AccuracyDepth& in, Draft& out) {
  using M = Open<jmx::seis::AccuracyDepth>;
  draft_text(in, out);
  draft_attribute(in.*&M::rank_, "rank", "", out);
}

void draft(const jmx::seis::AccuracyEpicenter& in, Draft& out) {
  using M = Open<jmx::seis::AccuracyEpicenter>;
  draft_text(in, out);
  draft_attribute(in.*&M::rank_, "rank", "", out);
  draft_attribute(in.*&M::rank2_, "rank2", "", out);
}

void draft(const jmx::seis::AccuracyMagnitude& in, Draft& out) {
  using M = Open<jmx::seis::AccuracyMagnitude>;
  draft_text(in, out);
  draft_attribute(in.*&M::rank_, "rank", "", out);
}

void draft(const jmx::seis::AftershockItem& in, Draft& out) {
  using M = Open<jmx::seis::AftershockItem>;
  draft_elements(in.*&M::StartTime_, "StartTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::EndTime_, "EndTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ProbabilityOfAftershock_, "ProbabilityOfAftershock", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::TargetMagnitude_, "TargetMagnitude", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Text_, "Text", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::Aftershocks& in, Draft& out) {
  using M = Open<jmx::seis::Aftershocks>;
  draft_elements(in.*&M::Item_, "Item", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Text_, "Text", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::Body& in, Draft& out) {
  using M = Open<jmx::seis::Body>;
  draft_elements(in.*&M::Naming_, "Naming", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Tsunami_, "Tsunami", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Earthquake_, "Earthquake", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Intensity_, "Intensity", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Tokai_, "Tokai", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::EarthquakeInfo_, "EarthquakeInfo", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::EarthquakeCount_, "EarthquakeCount", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Aftershock_, "Aftershock", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Text_, "Text", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::NextAdvisory_, "NextAdvisory", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Comments_, "Comments", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::Category& in, Draft& out) {
  using M = Open<jmx::seis::Category>;
  draft_elements(in.*&M::Kind_, "Kind", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::LastKind_, "LastKind", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::CodeDefine& in, Draft& out) {
  using M = Open<jmx::seis::CodeDefine>;
  draft_elements(in.*&M::Type_, "Type", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::CodeDefineType& in, Draft& out) {
  using M = Open<jmx::seis::CodeDefineType>;
  draft_text(in, out);
  draft_attribute(in.*&M::xpath_, "xpath", "", out);
}

void draft(const jmx::seis::Comment& in, Draft& out) {
  using M = Open<jmx::seis::Comment>;
  draft_elements(in.*&M::WarningComment_, "WarningComment", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ForecastComment_, "ForecastComment", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ObservationComment_, "ObservationComment", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::VarComment_, "VarComment", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::FreeFormComment_, "FreeFormComment", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::URI_, "URI", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::CommentForm& in, Draft& out) {
  using M = Open<jmx::seis::CommentForm>;
  draft_attribute(in.*&M::codeType_, "codeType", "", out);
  draft_elements(in.*&M::Text_, "Text", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Code_, "Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::CountData& in, Draft& out) {
  using M = Open<jmx::seis::CountData>;
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_elements(in.*&M::StartTime_, "StartTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::EndTime_, "EndTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Number_, "Number", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::FeltNumber_, "FeltNumber", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Condition_, "Condition", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::CurrentHeight& in, Draft& out) {
  using M = Open<jmx::seis::CurrentHeight>;
  draft_elements(in.*&M::StartTime_, "StartTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::EndTime_, "EndTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Condition_, "Condition", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::TsunamiHeight_, "TsunamiHeight", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
}

void draft(const jmx::seis::Earthquake& in, Draft& out) {
  using M = Open<jmx::seis::Earthquake>;
  draft_elements(in.*&M::OriginTime_, "OriginTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ArrivalTime_, "ArrivalTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Condition_, "Condition", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Hypocenter_, "Hypocenter", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Magnitude_, "Magnitude", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
}

void draft(const jmx::seis::EarthquakeCount& in, Draft& out) {
  using M = Open<jmx::seis::EarthquakeCount>;
  draft_elements(in.*&M::Item_, "Item", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::EarthquakeInfo& in, Draft& out) {
  using M = Open<jmx::seis::EarthquakeInfo>;
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_elements(in.*&M::InfoKind_, "InfoKind", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::InfoSerial_, "InfoSerial", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Text_, "Text", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Appendix_, "Appendix", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::FirstHeight& in, Draft& out) {
  using M = Open<jmx::seis::FirstHeight>;
  draft_elements(in.*&M::ArrivalTimeFrom_, "ArrivalTimeFrom", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ArrivalTimeTo_, "ArrivalTimeTo", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ArrivalTime_, "ArrivalTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Condition_, "Condition", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Initial_, "Initial", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::TsunamiHeight_, "TsunamiHeight", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::Revise_, "Revise", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Period_, "Period", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::ForecastArea& in, Draft& out) {
  using M = Open<jmx::seis::ForecastArea>;
  draft_elements(in.*&M::Name_, "Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Code_, "Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::City_, "City", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::ForecastCity& in, Draft& out) {
  using M = Open<jmx::seis::ForecastCity>;
  draft_elements(in.*&M::Name_, "Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Code_, "Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::ForecastInt& in, Draft& out) {
  using M = Open<jmx::seis::ForecastInt>;
  draft_attribute(in.*&M::bound_, "bound", "", out);
  draft_elements(in.*&M::From_, "From", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::To_, "To", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::ForecastLgInt& in, Draft& out) {
  using M = Open<jmx::seis::ForecastLgInt>;
  draft_attribute(in.*&M::bound_, "bound", "", out);
  draft_elements(in.*&M::From_, "From", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::To_, "To", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::HypoArea& in, Draft& out) {
  using M = Open<jmx::seis::HypoArea>;
  draft_elements(in.*&M::Name_, "Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Code_, "Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Coordinate_, "Coordinate", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::ReduceName_, "ReduceName", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ReduceCode_, "ReduceCode", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::DetailedName_, "DetailedName", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::DetailedCode_, "DetailedCode", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::NameFromMark_, "NameFromMark", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::MarkCode_, "MarkCode", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Direction_, "Direction", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Distance_, "Distance", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::LandOrSea_, "LandOrSea", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::HypoAreaCode& in, Draft& out) {
  using M = Open<jmx::seis::HypoAreaCode>;
  draft_text(in, out);
  draft_attribute(in.*&M::type_, "type", "", out);
}

void draft(const jmx::seis::HypoAreaDetailedCode& in, Draft& out) {
  using M = Open<jmx::seis::HypoAreaDetailedCode>;
  draft_text(in, out);
  draft_attribute(in.*&M::type_, "type", "", out);
}

void draft(const jmx::seis::HypoAreaDistance& in, Draft& out) {
  using M = Open<jmx::seis::HypoAreaDistance>;
  draft_text(in, out);
  draft_attribute(in.*&M::unit_, "unit", "", out);
}

void draft(const jmx::seis::HypoAreaMarkCode& in, Draft& out) {
  using M = Open<jmx::seis::HypoAreaMarkCode>;
  draft_text(in, out);
  draft_attribute(in.*&M::type_, "type", "", out);
}

void draft(const jmx::seis::HypoAreaReduceCode& in, Draft& out) {
  using M = Open<jmx::seis::HypoAreaReduceCode>;
  draft_text(in, out);
  draft_attribute(in.*&M::type_, "type", "", out);
}

void draft(const jmx::seis::Hypocenter& in, Draft& out) {
  using M = Open<jmx::seis::Hypocenter>;
  draft_elements(in.*&M::Area_, "Area", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Source_, "Source", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Accuracy_, "Accuracy", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::InfoSerial& in, Draft& out) {
  using M = Open<jmx::seis::InfoSerial>;
  draft_attribute(in.*&M::codeType_, "codeType", "", out);
  draft_elements(in.*&M::Name_, "Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Code_, "Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::Intensity& in, Draft& out) {
  using M = Open<jmx::seis::Intensity>;
  draft_elements(in.*&M::Forecast_, "Forecast", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Observation_, "Observation", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::IntensityAppendix& in, Draft& out) {
  using M = Open<jmx::seis::IntensityAppendix>;
  draft_elements(in.*&M::MaxIntChange_, "MaxIntChange", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::MaxLgIntChange_, "MaxLgIntChange", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::MaxIntChangeReason_, "MaxIntChangeReason", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::MaxLgIntChangeReason_, "MaxLgIntChangeReason", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::IntensityArea& in, Draft& out) {
  using M = Open<jmx::seis::IntensityArea>;
  draft_elements(in.*&M::Name_, "Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Code_, "Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Category_, "Category", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::MaxInt_, "MaxInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::MaxLgInt_, "MaxLgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ForecastInt_, "ForecastInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ForecastLgInt_, "ForecastLgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ArrivalTime_, "ArrivalTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Condition_, "Condition", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Revise_, "Revise", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::City_, "City", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::IntensityStation_, "IntensityStation", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::IntensityCity& in, Draft& out) {
  using M = Open<jmx::seis::IntensityCity>;
  draft_elements(in.*&M::Name_, "Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Code_, "Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Category_, "Category", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::MaxInt_, "MaxInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::MaxLgInt_, "MaxLgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ForecastInt_, "ForecastInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ForecastLgInt_, "ForecastLgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ArrivalTime_, "ArrivalTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Condition_, "Condition", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Revise_, "Revise", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::IntensityStation_, "IntensityStation", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::IntensityDetail& in, Draft& out) {
  using M = Open<jmx::seis::IntensityDetail>;
  draft_elements(in.*&M::CodeDefine_, "CodeDefine", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::MaxInt_, "MaxInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::MaxLgInt_, "MaxLgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::LgCategory_, "LgCategory", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ForecastInt_, "ForecastInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ForecastLgInt_, "ForecastLgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Appendix_, "Appendix", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Pref_, "Pref", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::IntensityPref& in, Draft& out) {
  using M = Open<jmx::seis::IntensityPref>;
  draft_elements(in.*&M::Name_, "Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Code_, "Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Category_, "Category", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::MaxInt_, "MaxInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::MaxLgInt_, "MaxLgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ForecastInt_, "ForecastInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ForecastLgInt_, "ForecastLgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::ArrivalTime_, "ArrivalTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Condition_, "Condition", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Revise_, "Revise", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Area_, "Area", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::IntensityStation& in, Draft& out) {
  using M = Open<jmx::seis::IntensityStation>;
  draft_elements(in.*&M::Name_, "Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Code_, "Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Int_, "Int", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::K_, "K", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::LgInt_, "LgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::LgIntPerPeriod_, "LgIntPerPeriod", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Sva_, "Sva", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::SvaPerPeriod_, "SvaPerPeriod", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Revise_, "Revise", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::Kind& in, Draft& out) {
  using M = Open<jmx::seis::Kind>;
  draft_elements(in.*&M::Name_, "Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Code_, "Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::LgIntPerPeriod& in, Draft& out) {
  using M = Open<jmx::seis::LgIntPerPeriod>;
  draft_text(in, out);
  draft_attribute(in.*&M::Period_, "Period", "", out);
  draft_attribute(in.*&M::PeriodUnit_, "PeriodUnit", "", out);
  draft_attribute(in.*&M::PeriodicBand_, "PeriodicBand", "", out);
}

void draft(const jmx::seis::MaxHeight& in, Draft& out) {
  using M = Open<jmx::seis::MaxHeight>;
  draft_elements(in.*&M::DateTime_, "DateTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Condition_, "Condition", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::TsunamiHeightFrom_, "TsunamiHeightFrom", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::TsunamiHeightTo_, "TsunamiHeightTo", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::TsunamiHeight_, "TsunamiHeight", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::Revise_, "Revise", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Period_, "Period", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::Naming& in, Draft& out) {
  using M = Open<jmx::seis::Naming>;
  draft_text(in, out);
  draft_attribute(in.*&M::english_, "english", "", out);
}

void draft(const jmx::seis::Sva& in, Draft& out) {
  using M = Open<jmx::seis::Sva>;
  draft_text(in, out);
  draft_attribute(in.*&M::unit_, "unit", "", out);
}

void draft(const jmx::seis::SvaPerPeriod& in, Draft& out) {
  using M = Open<jmx::seis::SvaPerPeriod>;
  draft_text(in, out);
  draft_attribute(in.*&M::Period_, "Period", "", out);
  draft_attribute(in.*&M::PeriodUnit_, "PeriodUnit", "", out);
  draft_attribute(in.*&M::PeriodicBand_, "PeriodicBand", "", out);
  draft_attribute(in.*&M::unit_, "unit", "", out);
}

void draft(const jmx::seis::Tokai& in, Draft& out) {
  using M = Open<jmx::seis::Tokai>;
  draft_elements(in.*&M::InfoKind_, "InfoKind", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::InfoSerial_, "InfoSerial", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Text_, "Text", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::Tsunami& in, Draft& out) {
  using M = Open<jmx::seis::Tsunami>;
  draft_elements(in.*&M::Release_, "Release", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Observation_, "Observation", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Estimation_, "Estimation", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Forecast_, "Forecast", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::TsunamiDetail& in, Draft& out) {
  using M = Open<jmx::seis::TsunamiDetail>;
  draft_elements(in.*&M::CodeDefine_, "CodeDefine", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Item_, "Item", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::TsunamiItem& in, Draft& out) {
  using M = Open<jmx::seis::TsunamiItem>;
  draft_elements(in.*&M::Area_, "Area", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Category_, "Category", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::FirstHeight_, "FirstHeight", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::MaxHeight_, "MaxHeight", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Duration_, "Duration", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Station_, "Station", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::seis::TsunamiStation& in, Draft& out) {
  using M = Open<jmx::seis::TsunamiStation>;
  draft_elements(in.*&M::Name_, "Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Code_, "Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::Sensor_, "Sensor", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::HighTideDateTime_, "HighTideDateTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::FirstHeight_, "FirstHeight", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::MaxHeight_, "MaxHeight", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
  draft_elements(in.*&M::CurrentHeight_, "CurrentHeight", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/", out);
}

void draft(const jmx::volc::Area& in, Draft& out) {
  using M = Open<jmx::volc::Area>;
  draft_elements(in.*&M::Name_, "Name", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::Code_, "Code", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::Coordinate_, "Coordinate", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::AreaFromMark_, "AreaFromMark", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::CraterName_, "CraterName", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::CraterCoordinate_, "CraterCoordinate", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
}

void draft(const jmx::volc::Areas& in, Draft& out) {
  using M = Open<jmx::volc::Areas>;
  draft_attribute(in.*&M::codeType_, "codeType", "", out);
  draft_elements(in.*&M::Area_, "Area", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
}

void draft(const jmx::volc::AshInfo& in, Draft& out) {
  using M = Open<jmx::volc::AshInfo>;
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_elements(in.*&M::StartTime_, "StartTime", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::EndTime_, "EndTime", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::Item_, "Item", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
}

void draft(const jmx::volc::AshInfos& in, Draft& out) {
  using M = Open<jmx::volc::AshInfos>;
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_elements(in.*&M::AshInfo_, "AshInfo", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
}

void draft(const jmx::volc::AshSource& in, Draft& out) {
  using M = Open<jmx::volc::AshSource>;
  draft_elements(in.*&M::WidespreadAshfall_, "WidespreadAshfall", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::Area_, "Area", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
}

void draft(const jmx::volc::AshSources& in, Draft& out) {
  using M = Open<jmx::volc::AshSources>;
  draft_elements(in.*&M::AshSource_, "AshSource", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
}

void draft(const jmx::volc::Body& in, Draft& out) {
  using M = Open<jmx::volc::Body>;
  draft_elements(in.*&M::Notice_, "Notice", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::VolcanoInfo_, "VolcanoInfo", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::AshInfos_, "AshInfos", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::VolcanoInfoContent_, "VolcanoInfoContent", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::VolcanoObservation_, "VolcanoObservation", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::AshSources_, "AshSources", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::Text_, "Text", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
}

void draft(const jmx::volc::Distance& in, Draft& out) {
  using M = Open<jmx::volc::Distance>;
  draft_text(in, out);
  draft_attribute(in.*&M::description_, "description", "", out);
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_attribute(in.*&M::unit_, "unit", "", out);
}

void draft(const jmx::volc::EventTime& in, Draft& out) {
  using M = Open<jmx::volc::EventTime>;
  draft_elements(in.*&M::EventDateTime_, "EventDateTime", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::EventDateTimeUTC_, "EventDateTimeUTC", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::EventDateTimeComment_, "EventDateTimeComment", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
}

void draft(const jmx::volc::Item& in, Draft& out) {
  using M = Open<jmx::volc::Item>;
  draft_elements(in.*&M::EventTime_, "EventTime", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::Kind_, "Kind", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::LastKind_, "LastKind", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::Areas_, "Areas", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::Area_, "Area", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::AshDepthCategory_, "AshDepthCategory", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
}

void draft(const jmx::volc::Kind& in, Draft& out) {
  using M = Open<jmx::volc::Kind>;
  draft_elements(in.*&M::Name_, "Name", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::FormalName_, "FormalName", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::Code_, "Code", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::Condition_, "Condition", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::Property_, "Property", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
}

void draft(const jmx::volc::Plume& in, Draft& out) {
  using M = Open<jmx::volc::Plume>;
  draft_elements(in.*&M::PlumeHeightAboveCrater_, "PlumeHeightAboveCrater", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::PlumeHeightAboveSeaLevel_, "PlumeHeightAboveSeaLevel", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::PlumeDirection_, "PlumeDirection", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::PlumeComment_, "PlumeComment", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
}

void draft(const jmx::volc::Property& in, Draft& out) {
  using M = Open<jmx::volc::Property>;
  draft_elements(in.*&M::Size_, "Size", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::Polygon_, "Polygon", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::PlumeDirection_, "PlumeDirection", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::Distance_, "Distance", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::Remark_, "Remark", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
}

void draft(const jmx::volc::Size& in, Draft& out) {
  using M = Open<jmx::volc::Size>;
  draft_text(in, out);
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_attribute(in.*&M::unit_, "unit", "", out);
}

void draft(const jmx::volc::VolcanoInfo& in, Draft& out) {
  using M = Open<jmx::volc::VolcanoInfo>;
  draft_attribute(in.*&M::type_, "type", "", out);
  draft_elements(in.*&M::Item_, "Item", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
}

void draft(const jmx::volc::VolcanoInfoContent& in, Draft& out) {
  using M = Open<jmx::volc::VolcanoInfoContent>;
  draft_elements(in.*&M::VolcanoHeadline_, "VolcanoHeadline", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::VolcanoActivity_, "VolcanoActivity", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::VolcanoPrevention_, "VolcanoPrevention", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::NextAdvisory_, "NextAdvisory", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::OtherInfo_, "OtherInfo", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::Appendix_, "Appendix", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::Text_, "Text", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
}

void draft(const jmx::volc::VolcanoObservation& in, Draft& out) {
  using M = Open<jmx::volc::VolcanoObservation>;
  draft_elements(in.*&M::EventTime_, "EventTime", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::ColorPlume_, "ColorPlume", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::WhitePlume_, "WhitePlume", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::WindAboveCrater_, "WindAboveCrater", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::OtherObservation_, "OtherObservation", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
  draft_elements(in.*&M::Appendix_, "Appendix", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
}

void draft(const jmx::volc::WindAboveCrater& in, Draft& out) {
  using M = Open<jmx::volc::WindAboveCrater>;
  draft_elements(in.*&M::DateTime_, "DateTime", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::WindAboveCraterElements_, "WindAboveCraterElements", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/", out);
}

void draft(const jmx::volc::WindAboveCraterElements& in, Draft& out) {
  using M = Open<jmx::volc::WindAboveCraterElements>;
  draft_attribute(in.*&M::description_, "description", "", out);
  draft_attribute(in.*&M::heightProperty_, "heightProperty", "", out);
  draft_elements(in.*&M::WindHeightAboveSeaLevel_, "WindHeightAboveSeaLevel", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::WindDegree_, "WindDegree", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
  draft_elements(in.*&M::WindSpeed_, "WindSpeed", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/", out);
}


}  // namespace denbun::binding
