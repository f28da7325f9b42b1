// Generated from xsd/ by scripts/generate-bindings. Do not edit.
#include "bindings/make.hpp"
#include "members.hpp"

namespace denbun::binding {

void fill(jmx::Control& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::Control>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Title")) { bind_element(out.*&M::Title_, child, origins); }
    else if (child.is("DateTime")) { bind_element(out.*&M::DateTime_, child, origins); }
    else if (child.is("Status")) { bind_element(out.*&M::Status_, child, origins); }
    else if (child.is("EditorialOffice")) { bind_element(out.*&M::EditorialOffice_, child, origins); }
    else if (child.is("PublishingOffice")) { bind_element(out.*&M::PublishingOffice_, child, origins); }
  }
}

void fill(jmx::Report& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::Report>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Control", "http://xml.kishou.go.jp/jmaxml1/")) { bind_element(out.*&M::Control_, child, origins); }
    else if (child.is("Head", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) { bind_element(out.*&M::Head_, child, origins); }
  }
}

void fill(jmx::eb::Axes& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::eb::Axes>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Axis")) { bind_element(out.*&M::Axis_, child, origins); }
    else if (child.is("LongAxis")) { bind_element(out.*&M::LongAxis_, child, origins); }
    else if (child.is("ShortAxis")) { bind_element(out.*&M::ShortAxis_, child, origins); }
  }
}

void fill(jmx::eb::Axis& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::eb::Axis>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Direction", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) { bind_element(out.*&M::Direction_, child, origins); }
    else if (child.is("Bearings", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) { bind_element(out.*&M::Bearings_, child, origins); }
    else if (child.is("Radius", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) { bind_element(out.*&M::Radius_, child, origins); }
  }
}

void fill(jmx::eb::Bearings& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::eb::Bearings>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("condition")) { bind_value(out.*&M::condition_, a->value, node); }
  if (const auto* a = node.attribute("description")) { bind_value(out.*&M::description_, a->value, node); }
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  if (const auto* a = node.attribute("unit")) { bind_value(out.*&M::unit_, a->value, node); }
}

void fill(jmx::eb::Circle& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::eb::Circle>;
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  for (const xml::Node& child : node.children()) {
    if (child.is("BasePoint", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) { bind_element(out.*&M::BasePoint_, child, origins); }
    else if (child.is("Axes", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) { bind_element(out.*&M::Axes_, child, origins); }
  }
}

void fill(jmx::eb::Coordinate& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::eb::Coordinate>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("condition")) { bind_value(out.*&M::condition_, a->value, node); }
  if (const auto* a = node.attribute("datum")) { bind_value(out.*&M::datum_, a->value, node); }
  if (const auto* a = node.attribute("description")) { bind_value(out.*&M::description_, a->value, node); }
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
}

void fill(jmx::eb::DateTime& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::eb::DateTime>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("description")) { bind_value(out.*&M::description_, a->value, node); }
  if (const auto* a = node.attribute("dubious")) { bind_value(out.*&M::dubious_, a->value, node); }
  if (const auto* a = node.attribute("precision")) { bind_value(out.*&M::precision_, a->value, node); }
  if (const auto* a = node.attribute("significant")) { bind_value(out.*&M::significant_, a->value, node); }
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
}

void fill(jmx::eb::Direction& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::eb::Direction>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("condition")) { bind_value(out.*&M::condition_, a->value, node); }
  if (const auto* a = node.attribute("description")) { bind_value(out.*&M::description_, a->value, node); }
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  if (const auto* a = node.attribute("unit")) { bind_value(out.*&M::unit_, a->value, node); }
}

void fill(jmx::eb::Magnitude& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::eb::Magnitude>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("condition")) { bind_value(out.*&M::condition_, a->value, node); }
  if (const auto* a = node.attribute("description")) { bind_value(out.*&M::description_, a->value, node); }
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
}

void fill(jmx::eb::PlumeDirection& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::eb::PlumeDirection>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("condition")) { bind_value(out.*&M::condition_, a->value, node); }
  if (const auto* a = node.attribute("description")) { bind_value(out.*&M::description_, a->value, node); }
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  if (const auto* a = node.attribute("unit")) { bind_value(out.*&M::unit_, a->value, node); }
}

void fill(jmx::eb::PlumeHeight& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::eb::PlumeHeight>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("condition")) { bind_value(out.*&M::condition_, a->value, node); }
  if (const auto* a = node.attribute("description")) { bind_value(out.*&M::description_, a->value, node); }
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  if (const auto* a = node.attribute("unit")) { bind_value(out.*&M::unit_, a->value, node); }
}

void fill(jmx::eb::ProbabilityOfAftershock& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::eb::ProbabilityOfAftershock>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  if (const auto* a = node.attribute("unit")) { bind_value(out.*&M::unit_, a->value, node); }
}

void fill(jmx::eb::Radius& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::eb::Radius>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("condition")) { bind_value(out.*&M::condition_, a->value, node); }
  if (const auto* a = node.attribute("description")) { bind_value(out.*&M::description_, a->value, node); }
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  if (const auto* a = node.attribute("unit")) { bind_value(out.*&M::unit_, a->value, node); }
}

void fill(jmx::eb::TsunamiHeight& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::eb::TsunamiHeight>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("condition")) { bind_value(out.*&M::condition_, a->value, node); }
  if (const auto* a = node.attribute("description")) { bind_value(out.*&M::description_, a->value, node); }
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  if (const auto* a = node.attribute("unit")) { bind_value(out.*&M::unit_, a->value, node); }
}

void fill(jmx::eb::WindDegree& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::eb::WindDegree>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("condition")) { bind_value(out.*&M::condition_, a->value, node); }
  if (const auto* a = node.attribute("description")) { bind_value(out.*&M::description_, a->value, node); }
  if (const auto* a = node.attribute("refID")) { bind_value(out.*&M::refID_, a->value, node); }
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  if (const auto* a = node.attribute("unit")) { bind_value(out.*&M::unit_, a->value, node); }
}

void fill(jmx::eb::WindSpeed& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::eb::WindSpeed>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("condition")) { bind_value(out.*&M::condition_, a->value, node); }
  if (const auto* a = node.attribute("description")) { bind_value(out.*&M::description_, a->value, node); }
  if (const auto* a = node.attribute("refID")) { bind_value(out.*&M::refID_, a->value, node); }
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  if (const auto* a = node.attribute("unit")) { bind_value(out.*&M::unit_, a->value, node); }
}

void fill(jmx::ib::Area& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::ib::Area>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) { bind_element(out.*&M::Name_, child, origins); }
    else if (child.is("Code")) { bind_element(out.*&M::Code_, child, origins); }
    else if (child.is("Circle")) { bind_element(out.*&M::Circle_, child, origins); }
    else if (child.is("Coordinate")) { bind_element(out.*&M::Coordinate_, child, origins); }
    else if (child.is("Line")) { bind_element(out.*&M::Line_, child, origins); }
    else if (child.is("Polygon")) { bind_element(out.*&M::Polygon_, child, origins); }
  }
}

void fill(jmx::ib::Areas& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::ib::Areas>;
  if (const auto* a = node.attribute("codeType")) { bind_value(out.*&M::codeType_, a->value, node); }
  for (const xml::Node& child : node.children()) {
    if (child.is("Area")) { bind_element(out.*&M::Area_, child, origins); }
  }
}

void fill(jmx::ib::Head& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::ib::Head>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Title")) { bind_element(out.*&M::Title_, child, origins); }
    else if (child.is("ReportDateTime")) { bind_element(out.*&M::ReportDateTime_, child, origins); }
    else if (child.is("TargetDateTime")) { bind_element(out.*&M::TargetDateTime_, child, origins); }
    else if (child.is("TargetDTDubious")) { bind_element(out.*&M::TargetDTDubious_, child, origins); }
    else if (child.is("TargetDuration")) { bind_element(out.*&M::TargetDuration_, child, origins); }
    else if (child.is("ValidDateTime")) { bind_element(out.*&M::ValidDateTime_, child, origins); }
    else if (child.is("EventID")) { bind_element(out.*&M::EventID_, child, origins); }
    else if (child.is("InfoType")) { bind_element(out.*&M::InfoType_, child, origins); }
    else if (child.is("Serial")) { bind_element(out.*&M::Serial_, child, origins); }
    else if (child.is("InfoKind")) { bind_element(out.*&M::InfoKind_, child, origins); }
    else if (child.is("InfoKindVersion")) { bind_element(out.*&M::InfoKindVersion_, child, origins); }
    else if (child.is("Headline")) { bind_element(out.*&M::Headline_, child, origins); }
  }
}

void fill(jmx::ib::Headline& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::ib::Headline>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Text")) { bind_element(out.*&M::Text_, child, origins); }
    else if (child.is("Information")) { bind_element(out.*&M::Information_, child, origins); }
  }
}

void fill(jmx::ib::Information& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::ib::Information>;
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  for (const xml::Node& child : node.children()) {
    if (child.is("Item")) { bind_element(out.*&M::Item_, child, origins); }
  }
}

void fill(jmx::ib::Item& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::ib::Item>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Kind", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) { bind_element(out.*&M::Kind_, child, origins); }
    else if (child.is("LastKind", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) { bind_element(out.*&M::LastKind_, child, origins); }
    else if (child.is("Areas", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) { bind_element(out.*&M::Areas_, child, origins); }
  }
}

void fill(jmx::ib::Kind& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::ib::Kind>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) { bind_element(out.*&M::Name_, child, origins); }
    else if (child.is("Code")) { bind_element(out.*&M::Code_, child, origins); }
    else if (child.is("Condition")) { bind_element(out.*&M::Condition_, child, origins); }
  }
}

void fill(jmx::seis::Accuracy& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::Accuracy>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Epicenter")) { bind_element(out.*&M::Epicenter_, child, origins); }
    else if (child.is("Depth")) { bind_element(out.*&M::Depth_, child, origins); }
    else if (child.is("MagnitudeCalculation")) { bind_element(out.*&M::MagnitudeCalculation_, child, origins); }
    else if (child.is("NumberOfMagnitudeCalculation")) { bind_element(out.*&M::NumberOfMagnitudeCalculation_, child, origins); }
  }
}

void fill(jmx::seis::AccuracyDepth& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::AccuracyDepth>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("rank")) { bind_value(out.*&M::rank_, a->value, node); }
}

void fill(jmx::seis::AccuracyEpicenter& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::AccuracyEpicenter>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("rank")) { bind_value(out.*&M::rank_, a->value, node); }
  if (const auto* a = node.attribute("rank2")) { bind_value(out.*&M::rank2_, a->value, node); }
}

void fill(jmx::seis::AccuracyMagnitude& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::AccuracyMagnitude>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("rank")) { bind_value(out.*&M::rank_, a->value, node); }
}

void fill(jmx::seis::AftershockItem& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::AftershockItem>;
  for (const xml::Node& child : node.children()) {
    if (child.is("StartTime")) { bind_element(out.*&M::StartTime_, child, origins); }
    else if (child.is("EndTime")) { bind_element(out.*&M::EndTime_, child, origins); }
    else if (child.is("ProbabilityOfAftershock")) { bind_element(out.*&M::ProbabilityOfAftershock_, child, origins); }
    else if (child.is("TargetMagnitude")) { bind_element(out.*&M::TargetMagnitude_, child, origins); }
    else if (child.is("Text")) { bind_element(out.*&M::Text_, child, origins); }
  }
}

void fill(jmx::seis::Aftershocks& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::Aftershocks>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Item")) { bind_element(out.*&M::Item_, child, origins); }
    else if (child.is("Text")) { bind_element(out.*&M::Text_, child, origins); }
  }
}

void fill(jmx::seis::Body& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::Body>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Naming")) { bind_element(out.*&M::Naming_, child, origins); }
    else if (child.is("Tsunami")) { bind_element(out.*&M::Tsunami_, child, origins); }
    else if (child.is("Earthquake")) { bind_element(out.*&M::Earthquake_, child, origins); }
    else if (child.is("Intensity")) { bind_element(out.*&M::Intensity_, child, origins); }
    else if (child.is("Tokai")) { bind_element(out.*&M::Tokai_, child, origins); }
    else if (child.is("EarthquakeInfo")) { bind_element(out.*&M::EarthquakeInfo_, child, origins); }
    else if (child.is("EarthquakeCount")) { bind_element(out.*&M::EarthquakeCount_, child, origins); }
    else if (child.is("Aftershock")) { bind_element(out.*&M::Aftershock_, child, origins); }
    else if (child.is("Text")) { bind_element(out.*&M::Text_, child, origins); }
    else if (child.is("NextAdvisory")) { bind_element(out.*&M::NextAdvisory_, child, origins); }
    else if (child.is("Comments")) { bind_element(out.*&M::Comments_, child, origins); }
  }
}

void fill(jmx::seis::Category& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::Category>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Kind")) { bind_element(out.*&M::Kind_, child, origins); }
    else if (child.is("LastKind")) { bind_element(out.*&M::LastKind_, child, origins); }
  }
}

void fill(jmx::seis::CodeDefine& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::CodeDefine>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Type")) { bind_element(out.*&M::Type_, child, origins); }
  }
}

void fill(jmx::seis::CodeDefineType& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::CodeDefineType>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("xpath")) { bind_value(out.*&M::xpath_, a->value, node); }
}

void fill(jmx::seis::Comment& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::Comment>;
  for (const xml::Node& child : node.children()) {
    if (child.is("WarningComment")) { bind_element(out.*&M::WarningComment_, child, origins); }
    else if (child.is("ForecastComment")) { bind_element(out.*&M::ForecastComment_, child, origins); }
    else if (child.is("ObservationComment")) { bind_element(out.*&M::ObservationComment_, child, origins); }
    else if (child.is("VarComment")) { bind_element(out.*&M::VarComment_, child, origins); }
    else if (child.is("FreeFormComment")) { bind_element(out.*&M::FreeFormComment_, child, origins); }
    else if (child.is("URI")) { bind_element(out.*&M::URI_, child, origins); }
  }
}

void fill(jmx::seis::CommentForm& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::CommentForm>;
  if (const auto* a = node.attribute("codeType")) { bind_value(out.*&M::codeType_, a->value, node); }
  for (const xml::Node& child : node.children()) {
    if (child.is("Text")) { bind_element(out.*&M::Text_, child, origins); }
    else if (child.is("Code")) { bind_element(out.*&M::Code_, child, origins); }
  }
}

void fill(jmx::seis::CountData& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::CountData>;
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  for (const xml::Node& child : node.children()) {
    if (child.is("StartTime")) { bind_element(out.*&M::StartTime_, child, origins); }
    else if (child.is("EndTime")) { bind_element(out.*&M::EndTime_, child, origins); }
    else if (child.is("Number")) { bind_element(out.*&M::Number_, child, origins); }
    else if (child.is("FeltNumber")) { bind_element(out.*&M::FeltNumber_, child, origins); }
    else if (child.is("Condition")) { bind_element(out.*&M::Condition_, child, origins); }
  }
}

void fill(jmx::seis::CurrentHeight& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::CurrentHeight>;
  for (const xml::Node& child : node.children()) {
    if (child.is("StartTime")) { bind_element(out.*&M::StartTime_, child, origins); }
    else if (child.is("EndTime")) { bind_element(out.*&M::EndTime_, child, origins); }
    else if (child.is("Condition")) { bind_element(out.*&M::Condition_, child, origins); }
    else if (child.is("TsunamiHeight")) { bind_element(out.*&M::TsunamiHeight_, child, origins); }
  }
}

void fill(jmx::seis::Earthquake& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::Earthquake>;
  for (const xml::Node& child : node.children()) {
    if (child.is("OriginTime")) { bind_element(out.*&M::OriginTime_, child, origins); }
    else if (child.is("ArrivalTime")) { bind_element(out.*&M::ArrivalTime_, child, origins); }
    else if (child.is("Condition")) { bind_element(out.*&M::Condition_, child, origins); }
    else if (child.is("Hypocenter")) { bind_element(out.*&M::Hypocenter_, child, origins); }
    else if (child.is("Magnitude")) { bind_element(out.*&M::Magnitude_, child, origins); }
  }
}

void fill(jmx::seis::EarthquakeCount& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::EarthquakeCount>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Item")) { bind_element(out.*&M::Item_, child, origins); }
  }
}

void fill(jmx::seis::EarthquakeInfo& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::EarthquakeInfo>;
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  for (const xml::Node& child : node.children()) {
    if (child.is("InfoKind")) { bind_element(out.*&M::InfoKind_, child, origins); }
    else if (child.is("InfoSerial")) { bind_element(out.*&M::InfoSerial_, child, origins); }
    else if (child.is("Text")) { bind_element(out.*&M::Text_, child, origins); }
    else if (child.is("Appendix")) { bind_element(out.*&M::Appendix_, child, origins); }
  }
}

void fill(jmx::seis::FirstHeight& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::FirstHeight>;
  for (const xml::Node& child : node.children()) {
    if (child.is("ArrivalTimeFrom")) { bind_element(out.*&M::ArrivalTimeFrom_, child, origins); }
    else if (child.is("ArrivalTimeTo")) { bind_element(out.*&M::ArrivalTimeTo_, child, origins); }
    else if (child.is("ArrivalTime")) { bind_element(out.*&M::ArrivalTime_, child, origins); }
    else if (child.is("Condition")) { bind_element(out.*&M::Condition_, child, origins); }
    else if (child.is("Initial")) { bind_element(out.*&M::Initial_, child, origins); }
    else if (child.is("TsunamiHeight")) { bind_element(out.*&M::TsunamiHeight_, child, origins); }
    else if (child.is("Revise")) { bind_element(out.*&M::Revise_, child, origins); }
    else if (child.is("Period")) { bind_element(out.*&M::Period_, child, origins); }
  }
}

void fill(jmx::seis::ForecastArea& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::ForecastArea>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) { bind_element(out.*&M::Name_, child, origins); }
    else if (child.is("Code")) { bind_element(out.*&M::Code_, child, origins); }
    else if (child.is("City")) { bind_element(out.*&M::City_, child, origins); }
  }
}

void fill(jmx::seis::ForecastCity& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::ForecastCity>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) { bind_element(out.*&M::Name_, child, origins); }
    else if (child.is("Code")) { bind_element(out.*&M::Code_, child, origins); }
  }
}

void fill(jmx::seis::ForecastInt& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::ForecastInt>;
  if (const auto* a = node.attribute("bound")) { bind_value(out.*&M::bound_, a->value, node); }
  for (const xml::Node& child : node.children()) {
    if (child.is("From")) { bind_element(out.*&M::From_, child, origins); }
    else if (child.is("To")) { bind_element(out.*&M::To_, child, origins); }
  }
}

void fill(jmx::seis::ForecastLgInt& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::ForecastLgInt>;
  if (const auto* a = node.attribute("bound")) { bind_value(out.*&M::bound_, a->value, node); }
  for (const xml::Node& child : node.children()) {
    if (child.is("From")) { bind_element(out.*&M::From_, child, origins); }
    else if (child.is("To")) { bind_element(out.*&M::To_, child, origins); }
  }
}

void fill(jmx::seis::HypoArea& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::HypoArea>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) { bind_element(out.*&M::Name_, child, origins); }
    else if (child.is("Code")) { bind_element(out.*&M::Code_, child, origins); }
    else if (child.is("Coordinate")) { bind_element(out.*&M::Coordinate_, child, origins); }
    else if (child.is("ReduceName")) { bind_element(out.*&M::ReduceName_, child, origins); }
    else if (child.is("ReduceCode")) { bind_element(out.*&M::ReduceCode_, child, origins); }
    else if (child.is("DetailedName")) { bind_element(out.*&M::DetailedName_, child, origins); }
    else if (child.is("DetailedCode")) { bind_element(out.*&M::DetailedCode_, child, origins); }
    else if (child.is("NameFromMark")) { bind_element(out.*&M::NameFromMark_, child, origins); }
    else if (child.is("MarkCode")) { bind_element(out.*&M::MarkCode_, child, origins); }
    else if (child.is("Direction")) { bind_element(out.*&M::Direction_, child, origins); }
    else if (child.is("Distance")) { bind_element(out.*&M::Distance_, child, origins); }
    else if (child.is("LandOrSea")) { bind_element(out.*&M::LandOrSea_, child, origins); }
  }
}

void fill(jmx::seis::HypoAreaCode& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::HypoAreaCode>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
}

void fill(jmx::seis::HypoAreaDetailedCode& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::HypoAreaDetailedCode>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
}

void fill(jmx::seis::HypoAreaDistance& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::HypoAreaDistance>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("unit")) { bind_value(out.*&M::unit_, a->value, node); }
}

void fill(jmx::seis::HypoAreaMarkCode& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::HypoAreaMarkCode>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
}

void fill(jmx::seis::HypoAreaReduceCode& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::HypoAreaReduceCode>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
}

void fill(jmx::seis::Hypocenter& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::Hypocenter>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Area")) { bind_element(out.*&M::Area_, child, origins); }
    else if (child.is("Source")) { bind_element(out.*&M::Source_, child, origins); }
    else if (child.is("Accuracy")) { bind_element(out.*&M::Accuracy_, child, origins); }
  }
}

void fill(jmx::seis::InfoSerial& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::InfoSerial>;
  if (const auto* a = node.attribute("codeType")) { bind_value(out.*&M::codeType_, a->value, node); }
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) { bind_element(out.*&M::Name_, child, origins); }
    else if (child.is("Code")) { bind_element(out.*&M::Code_, child, origins); }
  }
}

void fill(jmx::seis::Intensity& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::Intensity>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Forecast")) { bind_element(out.*&M::Forecast_, child, origins); }
    else if (child.is("Observation")) { bind_element(out.*&M::Observation_, child, origins); }
  }
}

void fill(jmx::seis::IntensityAppendix& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::IntensityAppendix>;
  for (const xml::Node& child : node.children()) {
    if (child.is("MaxIntChange")) { bind_element(out.*&M::MaxIntChange_, child, origins); }
    else if (child.is("MaxLgIntChange")) { bind_element(out.*&M::MaxLgIntChange_, child, origins); }
    else if (child.is("MaxIntChangeReason")) { bind_element(out.*&M::MaxIntChangeReason_, child, origins); }
    else if (child.is("MaxLgIntChangeReason")) { bind_element(out.*&M::MaxLgIntChangeReason_, child, origins); }
  }
}

void fill(jmx::seis::IntensityArea& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::IntensityArea>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) { bind_element(out.*&M::Name_, child, origins); }
    else if (child.is("Code")) { bind_element(out.*&M::Code_, child, origins); }
    else if (child.is("Category")) { bind_element(out.*&M::Category_, child, origins); }
    else if (child.is("MaxInt")) { bind_element(out.*&M::MaxInt_, child, origins); }
    else if (child.is("MaxLgInt")) { bind_element(out.*&M::MaxLgInt_, child, origins); }
    else if (child.is("ForecastInt")) { bind_element(out.*&M::ForecastInt_, child, origins); }
    else if (child.is("ForecastLgInt")) { bind_element(out.*&M::ForecastLgInt_, child, origins); }
    else if (child.is("ArrivalTime")) { bind_element(out.*&M::ArrivalTime_, child, origins); }
    else if (child.is("Condition")) { bind_element(out.*&M::Condition_, child, origins); }
    else if (child.is("Revise")) { bind_element(out.*&M::Revise_, child, origins); }
    else if (child.is("City")) { bind_element(out.*&M::City_, child, origins); }
    else if (child.is("IntensityStation")) { bind_element(out.*&M::IntensityStation_, child, origins); }
  }
}

void fill(jmx::seis::IntensityCity& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::IntensityCity>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) { bind_element(out.*&M::Name_, child, origins); }
    else if (child.is("Code")) { bind_element(out.*&M::Code_, child, origins); }
    else if (child.is("Category")) { bind_element(out.*&M::Category_, child, origins); }
    else if (child.is("MaxInt")) { bind_element(out.*&M::MaxInt_, child, origins); }
    else if (child.is("MaxLgInt")) { bind_element(out.*&M::MaxLgInt_, child, origins); }
    else if (child.is("ForecastInt")) { bind_element(out.*&M::ForecastInt_, child, origins); }
    else if (child.is("ForecastLgInt")) { bind_element(out.*&M::ForecastLgInt_, child, origins); }
    else if (child.is("ArrivalTime")) { bind_element(out.*&M::ArrivalTime_, child, origins); }
    else if (child.is("Condition")) { bind_element(out.*&M::Condition_, child, origins); }
    else if (child.is("Revise")) { bind_element(out.*&M::Revise_, child, origins); }
    else if (child.is("IntensityStation")) { bind_element(out.*&M::IntensityStation_, child, origins); }
  }
}

void fill(jmx::seis::IntensityDetail& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::IntensityDetail>;
  for (const xml::Node& child : node.children()) {
    if (child.is("CodeDefine")) { bind_element(out.*&M::CodeDefine_, child, origins); }
    else if (child.is("MaxInt")) { bind_element(out.*&M::MaxInt_, child, origins); }
    else if (child.is("MaxLgInt")) { bind_element(out.*&M::MaxLgInt_, child, origins); }
    else if (child.is("LgCategory")) { bind_element(out.*&M::LgCategory_, child, origins); }
    else if (child.is("ForecastInt")) { bind_element(out.*&M::ForecastInt_, child, origins); }
    else if (child.is("ForecastLgInt")) { bind_element(out.*&M::ForecastLgInt_, child, origins); }
    else if (child.is("Appendix")) { bind_element(out.*&M::Appendix_, child, origins); }
    else if (child.is("Pref")) { bind_element(out.*&M::Pref_, child, origins); }
  }
}

void fill(jmx::seis::IntensityPref& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::IntensityPref>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) { bind_element(out.*&M::Name_, child, origins); }
    else if (child.is("Code")) { bind_element(out.*&M::Code_, child, origins); }
    else if (child.is("Category")) { bind_element(out.*&M::Category_, child, origins); }
    else if (child.is("MaxInt")) { bind_element(out.*&M::MaxInt_, child, origins); }
    else if (child.is("MaxLgInt")) { bind_element(out.*&M::MaxLgInt_, child, origins); }
    else if (child.is("ForecastInt")) { bind_element(out.*&M::ForecastInt_, child, origins); }
    else if (child.is("ForecastLgInt")) { bind_element(out.*&M::ForecastLgInt_, child, origins); }
    else if (child.is("ArrivalTime")) { bind_element(out.*&M::ArrivalTime_, child, origins); }
    else if (child.is("Condition")) { bind_element(out.*&M::Condition_, child, origins); }
    else if (child.is("Revise")) { bind_element(out.*&M::Revise_, child, origins); }
    else if (child.is("Area")) { bind_element(out.*&M::Area_, child, origins); }
  }
}

void fill(jmx::seis::IntensityStation& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::IntensityStation>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) { bind_element(out.*&M::Name_, child, origins); }
    else if (child.is("Code")) { bind_element(out.*&M::Code_, child, origins); }
    else if (child.is("Int")) { bind_element(out.*&M::Int_, child, origins); }
    else if (child.is("K")) { bind_element(out.*&M::K_, child, origins); }
    else if (child.is("LgInt")) { bind_element(out.*&M::LgInt_, child, origins); }
    else if (child.is("LgIntPerPeriod")) { bind_element(out.*&M::LgIntPerPeriod_, child, origins); }
    else if (child.is("Sva")) { bind_element(out.*&M::Sva_, child, origins); }
    else if (child.is("SvaPerPeriod")) { bind_element(out.*&M::SvaPerPeriod_, child, origins); }
    else if (child.is("Revise")) { bind_element(out.*&M::Revise_, child, origins); }
  }
}

void fill(jmx::seis::Kind& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::Kind>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) { bind_element(out.*&M::Name_, child, origins); }
    else if (child.is("Code")) { bind_element(out.*&M::Code_, child, origins); }
  }
}

void fill(jmx::seis::LgIntPerPeriod& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::LgIntPerPeriod>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("Period")) { bind_value(out.*&M::Period_, a->value, node); }
  if (const auto* a = node.attribute("PeriodUnit")) { bind_value(out.*&M::PeriodUnit_, a->value, node); }
  if (const auto* a = node.attribute("PeriodicBand")) { bind_value(out.*&M::PeriodicBand_, a->value, node); }
}

void fill(jmx::seis::MaxHeight& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::MaxHeight>;
  for (const xml::Node& child : node.children()) {
    if (child.is("DateTime")) { bind_element(out.*&M::DateTime_, child, origins); }
    else if (child.is("Condition")) { bind_element(out.*&M::Condition_, child, origins); }
    else if (child.is("TsunamiHeightFrom")) { bind_element(out.*&M::TsunamiHeightFrom_, child, origins); }
    else if (child.is("TsunamiHeightTo")) { bind_element(out.*&M::TsunamiHeightTo_, child, origins); }
    else if (child.is("TsunamiHeight")) { bind_element(out.*&M::TsunamiHeight_, child, origins); }
    else if (child.is("Revise")) { bind_element(out.*&M::Revise_, child, origins); }
    else if (child.is("Period")) { bind_element(out.*&M::Period_, child, origins); }
  }
}

void fill(jmx::seis::Naming& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::Naming>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("english")) { bind_value(out.*&M::english_, a->value, node); }
}

void fill(jmx::seis::Sva& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::Sva>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("unit")) { bind_value(out.*&M::unit_, a->value, node); }
}

void fill(jmx::seis::SvaPerPeriod& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::SvaPerPeriod>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("Period")) { bind_value(out.*&M::Period_, a->value, node); }
  if (const auto* a = node.attribute("PeriodUnit")) { bind_value(out.*&M::PeriodUnit_, a->value, node); }
  if (const auto* a = node.attribute("PeriodicBand")) { bind_value(out.*&M::PeriodicBand_, a->value, node); }
  if (const auto* a = node.attribute("unit")) { bind_value(out.*&M::unit_, a->value, node); }
}

void fill(jmx::seis::Tokai& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::Tokai>;
  for (const xml::Node& child : node.children()) {
    if (child.is("InfoKind")) { bind_element(out.*&M::InfoKind_, child, origins); }
    else if (child.is("InfoSerial")) { bind_element(out.*&M::InfoSerial_, child, origins); }
    else if (child.is("Text")) { bind_element(out.*&M::Text_, child, origins); }
  }
}

void fill(jmx::seis::Tsunami& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::Tsunami>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Release")) { bind_element(out.*&M::Release_, child, origins); }
    else if (child.is("Observation")) { bind_element(out.*&M::Observation_, child, origins); }
    else if (child.is("Estimation")) { bind_element(out.*&M::Estimation_, child, origins); }
    else if (child.is("Forecast")) { bind_element(out.*&M::Forecast_, child, origins); }
  }
}

void fill(jmx::seis::TsunamiDetail& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::TsunamiDetail>;
  for (const xml::Node& child : node.children()) {
    if (child.is("CodeDefine")) { bind_element(out.*&M::CodeDefine_, child, origins); }
    else if (child.is("Item")) { bind_element(out.*&M::Item_, child, origins); }
  }
}

void fill(jmx::seis::TsunamiItem& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::TsunamiItem>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Area")) { bind_element(out.*&M::Area_, child, origins); }
    else if (child.is("Category")) { bind_element(out.*&M::Category_, child, origins); }
    else if (child.is("FirstHeight")) { bind_element(out.*&M::FirstHeight_, child, origins); }
    else if (child.is("MaxHeight")) { bind_element(out.*&M::MaxHeight_, child, origins); }
    else if (child.is("Duration")) { bind_element(out.*&M::Duration_, child, origins); }
    else if (child.is("Station")) { bind_element(out.*&M::Station_, child, origins); }
  }
}

void fill(jmx::seis::TsunamiStation& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::seis::TsunamiStation>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) { bind_element(out.*&M::Name_, child, origins); }
    else if (child.is("Code")) { bind_element(out.*&M::Code_, child, origins); }
    else if (child.is("Sensor")) { bind_element(out.*&M::Sensor_, child, origins); }
    else if (child.is("HighTideDateTime")) { bind_element(out.*&M::HighTideDateTime_, child, origins); }
    else if (child.is("FirstHeight")) { bind_element(out.*&M::FirstHeight_, child, origins); }
    else if (child.is("MaxHeight")) { bind_element(out.*&M::MaxHeight_, child, origins); }
    else if (child.is("CurrentHeight")) { bind_element(out.*&M::CurrentHeight_, child, origins); }
  }
}

void fill(jmx::volc::Area& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::Area>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Name_, child, origins); }
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Code_, child, origins); }
    else if (child.is("Coordinate", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Coordinate_, child, origins); }
    else if (child.is("AreaFromMark", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::AreaFromMark_, child, origins); }
    else if (child.is("CraterName", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::CraterName_, child, origins); }
    else if (child.is("CraterCoordinate", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::CraterCoordinate_, child, origins); }
  }
}

void fill(jmx::volc::Areas& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::Areas>;
  if (const auto* a = node.attribute("codeType")) { bind_value(out.*&M::codeType_, a->value, node); }
  for (const xml::Node& child : node.children()) {
    if (child.is("Area")) { bind_element(out.*&M::Area_, child, origins); }
  }
}

void fill(jmx::volc::AshInfo& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::AshInfo>;
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  for (const xml::Node& child : node.children()) {
    if (child.is("StartTime")) { bind_element(out.*&M::StartTime_, child, origins); }
    else if (child.is("EndTime")) { bind_element(out.*&M::EndTime_, child, origins); }
    else if (child.is("Item")) { bind_element(out.*&M::Item_, child, origins); }
  }
}

void fill(jmx::volc::AshInfos& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::AshInfos>;
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  for (const xml::Node& child : node.children()) {
    if (child.is("AshInfo")) { bind_element(out.*&M::AshInfo_, child, origins); }
  }
}

void fill(jmx::volc::AshSource& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::AshSource>;
  for (const xml::Node& child : node.children()) {
    if (child.is("WidespreadAshfall", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::WidespreadAshfall_, child, origins); }
    else if (child.is("Area", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Area_, child, origins); }
  }
}

void fill(jmx::volc::AshSources& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::AshSources>;
  for (const xml::Node& child : node.children()) {
    if (child.is("AshSource", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::AshSource_, child, origins); }
  }
}

void fill(jmx::volc::Body& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::Body>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Notice", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Notice_, child, origins); }
    else if (child.is("VolcanoInfo", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::VolcanoInfo_, child, origins); }
    else if (child.is("AshInfos", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::AshInfos_, child, origins); }
    else if (child.is("VolcanoInfoContent", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::VolcanoInfoContent_, child, origins); }
    else if (child.is("VolcanoObservation", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::VolcanoObservation_, child, origins); }
    else if (child.is("AshSources", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::AshSources_, child, origins); }
    else if (child.is("Text", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Text_, child, origins); }
  }
}

void fill(jmx::volc::Distance& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::Distance>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("description")) { bind_value(out.*&M::description_, a->value, node); }
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  if (const auto* a = node.attribute("unit")) { bind_value(out.*&M::unit_, a->value, node); }
}

void fill(jmx::volc::EventTime& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::EventTime>;
  for (const xml::Node& child : node.children()) {
    if (child.is("EventDateTime", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::EventDateTime_, child, origins); }
    else if (child.is("EventDateTimeUTC", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::EventDateTimeUTC_, child, origins); }
    else if (child.is("EventDateTimeComment", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::EventDateTimeComment_, child, origins); }
  }
}

void fill(jmx::volc::Item& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::Item>;
  for (const xml::Node& child : node.children()) {
    if (child.is("EventTime", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::EventTime_, child, origins); }
    else if (child.is("Kind", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Kind_, child, origins); }
    else if (child.is("LastKind", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::LastKind_, child, origins); }
    else if (child.is("Areas", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Areas_, child, origins); }
    else if (child.is("Area", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Area_, child, origins); }
    else if (child.is("AshDepthCategory", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::AshDepthCategory_, child, origins); }
  }
}

void fill(jmx::volc::Kind& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::Kind>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Name_, child, origins); }
    else if (child.is("FormalName", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::FormalName_, child, origins); }
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Code_, child, origins); }
    else if (child.is("Condition", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Condition_, child, origins); }
    else if (child.is("Property", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Property_, child, origins); }
  }
}

void fill(jmx::volc::Plume& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::Plume>;
  for (const xml::Node& child : node.children()) {
    if (child.is("PlumeHeightAboveCrater", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) { bind_element(out.*&M::PlumeHeightAboveCrater_, child, origins); }
    else if (child.is("PlumeHeightAboveSeaLevel", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) { bind_element(out.*&M::PlumeHeightAboveSeaLevel_, child, origins); }
    else if (child.is("PlumeDirection", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) { bind_element(out.*&M::PlumeDirection_, child, origins); }
    else if (child.is("PlumeComment", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::PlumeComment_, child, origins); }
  }
}

void fill(jmx::volc::Property& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::Property>;
  for (const xml::Node& child : node.children()) {
    if (child.is("Size", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Size_, child, origins); }
    else if (child.is("Polygon", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) { bind_element(out.*&M::Polygon_, child, origins); }
    else if (child.is("PlumeDirection", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) { bind_element(out.*&M::PlumeDirection_, child, origins); }
    else if (child.is("Distance", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Distance_, child, origins); }
    else if (child.is("Remark", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Remark_, child, origins); }
  }
}

void fill(jmx::volc::Size& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::Size>;
  assign(out, node.text, node);
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  if (const auto* a = node.attribute("unit")) { bind_value(out.*&M::unit_, a->value, node); }
}

void fill(jmx::volc::VolcanoInfo& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::VolcanoInfo>;
  if (const auto* a = node.attribute("type")) { bind_value(out.*&M::type_, a->value, node); }
  for (const xml::Node& child : node.children()) {
    if (child.is("Item")) { bind_element(out.*&M::Item_, child, origins); }
  }
}

void fill(jmx::volc::VolcanoInfoContent& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::VolcanoInfoContent>;
  for (const xml::Node& child : node.children()) {
    if (child.is("VolcanoHeadline", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::VolcanoHeadline_, child, origins); }
    else if (child.is("VolcanoActivity", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::VolcanoActivity_, child, origins); }
    else if (child.is("VolcanoPrevention", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::VolcanoPrevention_, child, origins); }
    else if (child.is("NextAdvisory", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::NextAdvisory_, child, origins); }
    else if (child.is("OtherInfo", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::OtherInfo_, child, origins); }
    else if (child.is("Appendix", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Appendix_, child, origins); }
    else if (child.is("Text", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Text_, child, origins); }
  }
}

void fill(jmx::volc::VolcanoObservation& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::VolcanoObservation>;
  for (const xml::Node& child : node.children()) {
    if (child.is("EventTime", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::EventTime_, child, origins); }
    else if (child.is("ColorPlume", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::ColorPlume_, child, origins); }
    else if (child.is("WhitePlume", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::WhitePlume_, child, origins); }
    else if (child.is("WindAboveCrater", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::WindAboveCrater_, child, origins); }
    else if (child.is("OtherObservation", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::OtherObservation_, child, origins); }
    else if (child.is("Appendix", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::Appendix_, child, origins); }
  }
}

void fill(jmx::volc::WindAboveCrater& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::WindAboveCrater>;
  for (const xml::Node& child : node.children()) {
    if (child.is("DateTime", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) { bind_element(out.*&M::DateTime_, child, origins); }
    else if (child.is("WindAboveCraterElements", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) { bind_element(out.*&M::WindAboveCraterElements_, child, origins); }
  }
}

void fill(jmx::volc::WindAboveCraterElements& out, const xml::Node& node, Origins& origins) {
  using M = Open<jmx::volc::WindAboveCraterElements>;
  if (const auto* a = node.attribute("description")) { bind_value(out.*&M::description_, a->value, node); }
  if (const auto* a = node.attribute("heightProperty")) { bind_value(out.*&M::heightProperty_, a->value, node); }
  for (const xml::Node& child : node.children()) {
    if (child.is("WindHeightAboveSeaLevel", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) { bind_element(out.*&M::WindHeightAboveSeaLevel_, child, origins); }
    else if (child.is("WindDegree", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) { bind_element(out.*&M::WindDegree_, child, origins); }
    else if (child.is("WindSpeed", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) { bind_element(out.*&M::WindSpeed_, child, origins); }
  }
}


}  // namespace denbun::binding
