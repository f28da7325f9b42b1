// Generated from xsd/ by scripts/generate-bindings. Do not edit.
#include "bindings/make.hpp"

namespace denbun::binding {

void fill(jmx::Report& out, const xml::Node& node, Origins& origins) {
  using T = jmx::Report;
  for (const xml::Node& child : node.children()) {
    if (child.is("Control", "http://xml.kishou.go.jp/jmaxml1/")) out.setControl(make<T::ControlType>(child, origins));
    else if (child.is("Head", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setHead(make<T::HeadType>(child, origins));
  }
}

void fill(jmx::Control& out, const xml::Node& node, Origins& origins) {
  using T = jmx::Control;
  for (const xml::Node& child : node.children()) {
    if (child.is("Title")) out.setTitle(make<T::TitleType>(child, origins));
    else if (child.is("DateTime")) out.setDateTime(make<T::DateTimeType>(child, origins));
    else if (child.is("Status")) out.setStatus(make<T::StatusType>(child, origins));
    else if (child.is("EditorialOffice")) out.setEditorialOffice(make<T::EditorialOfficeType>(child, origins));
    else if (child.is("PublishingOffice")) out.setPublishingOffice(make<T::PublishingOfficeType>(child, origins));
  }
}

void fill(jmx::eb::DateTime& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::DateTime;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  if (const auto* a = node.attribute("significant")) out.setSignificant(make<T::SignificantType>(a->value));
  if (const auto* a = node.attribute("precision")) out.setPrecision(make<T::PrecisionType>(a->value));
  if (const auto* a = node.attribute("dubious")) out.setDubious(make<T::DubiousType>(a->value));
  if (const auto* a = node.attribute("description")) out.setDescription(make<T::DescriptionType>(a->value));
}

void fill(jmx::eb::Magnitude& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::Magnitude;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  if (const auto* a = node.attribute("condition")) out.setCondition(make<T::ConditionType>(a->value));
  if (const auto* a = node.attribute("description")) out.setDescription(make<T::DescriptionType>(a->value));
}

void fill(jmx::eb::TsunamiHeight& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::TsunamiHeight;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  if (const auto* a = node.attribute("unit")) out.setUnit(make<T::UnitType>(a->value));
  if (const auto* a = node.attribute("condition")) out.setCondition(make<T::ConditionType>(a->value));
  if (const auto* a = node.attribute("description")) out.setDescription(make<T::DescriptionType>(a->value));
}

void fill(jmx::eb::ProbabilityOfAftershock& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::ProbabilityOfAftershock;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  if (const auto* a = node.attribute("unit")) out.setUnit(make<T::UnitType>(a->value));
}

void fill(jmx::eb::PlumeHeight& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::PlumeHeight;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  if (const auto* a = node.attribute("unit")) out.setUnit(make<T::UnitType>(a->value));
  if (const auto* a = node.attribute("condition")) out.setCondition(make<T::ConditionType>(a->value));
  if (const auto* a = node.attribute("description")) out.setDescription(make<T::DescriptionType>(a->value));
}

void fill(jmx::eb::PlumeDirection& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::PlumeDirection;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  if (const auto* a = node.attribute("unit")) out.setUnit(make<T::UnitType>(a->value));
  if (const auto* a = node.attribute("condition")) out.setCondition(make<T::ConditionType>(a->value));
  if (const auto* a = node.attribute("description")) out.setDescription(make<T::DescriptionType>(a->value));
}

void fill(jmx::eb::WindDegree& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::WindDegree;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  if (const auto* a = node.attribute("refID")) out.setRefID(make<T::RefIDType>(a->value));
  if (const auto* a = node.attribute("unit")) out.setUnit(make<T::UnitType>(a->value));
  if (const auto* a = node.attribute("condition")) out.setCondition(make<T::ConditionType>(a->value));
  if (const auto* a = node.attribute("description")) out.setDescription(make<T::DescriptionType>(a->value));
}

void fill(jmx::eb::WindSpeed& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::WindSpeed;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  if (const auto* a = node.attribute("refID")) out.setRefID(make<T::RefIDType>(a->value));
  if (const auto* a = node.attribute("unit")) out.setUnit(make<T::UnitType>(a->value));
  if (const auto* a = node.attribute("condition")) out.setCondition(make<T::ConditionType>(a->value));
  if (const auto* a = node.attribute("description")) out.setDescription(make<T::DescriptionType>(a->value));
}

void fill(jmx::eb::Coordinate& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::Coordinate;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  if (const auto* a = node.attribute("datum")) out.setDatum(make<T::DatumType>(a->value));
  if (const auto* a = node.attribute("condition")) out.setCondition(make<T::ConditionType>(a->value));
  if (const auto* a = node.attribute("description")) out.setDescription(make<T::DescriptionType>(a->value));
}

void fill(jmx::eb::Circle& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::Circle;
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("BasePoint", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) append<T::BasePointType>(out.getBasePoint(), child, origins);
    else if (child.is("Axes", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.setAxes(make<T::AxesType>(child, origins));
  }
}

void fill(jmx::eb::Axes& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::Axes;
  for (const xml::Node& child : node.children()) {
    if (child.is("Axis")) append<T::AxisType>(out.getAxis(), child, origins);
    else if (child.is("LongAxis")) append<T::LongAxisType>(out.getLongAxis(), child, origins);
    else if (child.is("ShortAxis")) append<T::ShortAxisType>(out.getShortAxis(), child, origins);
  }
}

void fill(jmx::eb::Axis& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::Axis;
  for (const xml::Node& child : node.children()) {
    if (child.is("Direction", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) append<T::DirectionType>(out.getDirection(), child, origins);
    else if (child.is("Bearings", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) append<T::BearingsType>(out.getBearings(), child, origins);
    else if (child.is("Radius", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) append<T::RadiusType>(out.getRadius(), child, origins);
  }
}

void fill(jmx::eb::Direction& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::Direction;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  if (const auto* a = node.attribute("unit")) out.setUnit(make<T::UnitType>(a->value));
  if (const auto* a = node.attribute("condition")) out.setCondition(make<T::ConditionType>(a->value));
  if (const auto* a = node.attribute("description")) out.setDescription(make<T::DescriptionType>(a->value));
}

void fill(jmx::eb::Bearings& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::Bearings;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  if (const auto* a = node.attribute("unit")) out.setUnit(make<T::UnitType>(a->value));
  if (const auto* a = node.attribute("condition")) out.setCondition(make<T::ConditionType>(a->value));
  if (const auto* a = node.attribute("description")) out.setDescription(make<T::DescriptionType>(a->value));
}

void fill(jmx::eb::Radius& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::Radius;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  if (const auto* a = node.attribute("unit")) out.setUnit(make<T::UnitType>(a->value));
  if (const auto* a = node.attribute("condition")) out.setCondition(make<T::ConditionType>(a->value));
  if (const auto* a = node.attribute("description")) out.setDescription(make<T::DescriptionType>(a->value));
}

void fill(jmx::ib::Head& out, const xml::Node& node, Origins& origins) {
  using T = jmx::ib::Head;
  for (const xml::Node& child : node.children()) {
    if (child.is("Title")) out.setTitle(make<T::TitleType>(child, origins));
    else if (child.is("ReportDateTime")) out.setReportDateTime(make<T::ReportDateTimeType>(child, origins));
    else if (child.is("TargetDateTime")) out.setTargetDateTime(make<T::TargetDateTimeType>(child, origins));
    else if (child.is("TargetDTDubious")) out.setTargetDTDubious(make<T::TargetDTDubiousType>(child, origins));
    else if (child.is("TargetDuration")) out.setTargetDuration(make<T::TargetDurationType>(child, origins));
    else if (child.is("ValidDateTime")) out.setValidDateTime(make<T::ValidDateTimeType>(child, origins));
    else if (child.is("EventID")) out.setEventID(make<T::EventIDType>(child, origins));
    else if (child.is("InfoType")) out.setInfoType(make<T::InfoTypeType>(child, origins));
    else if (child.is("Serial")) out.setSerial(make<T::SerialType>(child, origins));
    else if (child.is("InfoKind")) out.setInfoKind(make<T::InfoKindType>(child, origins));
    else if (child.is("InfoKindVersion")) out.setInfoKindVersion(make<T::InfoKindVersionType>(child, origins));
    else if (child.is("Headline")) out.setHeadline(make<T::HeadlineType>(child, origins));
  }
}

void fill(jmx::ib::Headline& out, const xml::Node& node, Origins& origins) {
  using T = jmx::ib::Headline;
  for (const xml::Node& child : node.children()) {
    if (child.is("Text")) out.setText(make<T::TextType>(child, origins));
    else if (child.is("Information")) append<T::InformationType>(out.getInformation(), child, origins);
  }
}

void fill(jmx::ib::Information& out, const xml::Node& node, Origins& origins) {
  using T = jmx::ib::Information;
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("Item")) append<T::ItemType>(out.getItem(), child, origins);
  }
}

void fill(jmx::ib::Item& out, const xml::Node& node, Origins& origins) {
  using T = jmx::ib::Item;
  for (const xml::Node& child : node.children()) {
    if (child.is("Kind", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) append<T::KindType>(out.getKind(), child, origins);
    else if (child.is("LastKind", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) append<T::LastKindType>(out.getLastKind(), child, origins);
    else if (child.is("Areas", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setAreas(make<T::AreasType>(child, origins));
  }
}

void fill(jmx::ib::Kind& out, const xml::Node& node, Origins& origins) {
  using T = jmx::ib::Kind;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Condition")) out.setCondition(make<T::ConditionType>(child, origins));
  }
}

void fill(jmx::ib::Areas& out, const xml::Node& node, Origins& origins) {
  using T = jmx::ib::Areas;
  if (const auto* a = node.attribute("codeType")) out.setCodeType(make<T::CodeTypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("Area")) append<T::AreaType>(out.getArea(), child, origins);
  }
}

void fill(jmx::ib::Area& out, const xml::Node& node, Origins& origins) {
  using T = jmx::ib::Area;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Circle")) append<T::CircleType>(out.getCircle(), child, origins);
    else if (child.is("Coordinate")) append<T::CoordinateType>(out.getCoordinate(), child, origins);
    else if (child.is("Line")) append<T::LineType>(out.getLine(), child, origins);
    else if (child.is("Polygon")) append<T::PolygonType>(out.getPolygon(), child, origins);
  }
}

void fill(jmx::seis::Body& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Body;
  for (const xml::Node& child : node.children()) {
    if (child.is("Naming")) out.setNaming(make<T::NamingType>(child, origins));
    else if (child.is("Tsunami")) out.setTsunami(make<T::TsunamiType>(child, origins));
    else if (child.is("Earthquake")) append<T::EarthquakeType>(out.getEarthquake(), child, origins);
    else if (child.is("Intensity")) out.setIntensity(make<T::IntensityType>(child, origins));
    else if (child.is("Tokai")) out.setTokai(make<T::TokaiType>(child, origins));
    else if (child.is("EarthquakeInfo")) out.setEarthquakeInfo(make<T::EarthquakeInfoType>(child, origins));
    else if (child.is("EarthquakeCount")) out.setEarthquakeCount(make<T::EarthquakeCountType>(child, origins));
    else if (child.is("Aftershock")) out.setAftershock(make<T::AftershockType>(child, origins));
    else if (child.is("Text")) out.setText(make<T::TextType>(child, origins));
    else if (child.is("NextAdvisory")) out.setNextAdvisory(make<T::NextAdvisoryType>(child, origins));
    else if (child.is("Comments")) out.setComments(make<T::CommentsType>(child, origins));
  }
}

void fill(jmx::seis::Category& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Category;
  for (const xml::Node& child : node.children()) {
    if (child.is("Kind")) out.setKind(make<T::KindType>(child, origins));
    else if (child.is("LastKind")) out.setLastKind(make<T::LastKindType>(child, origins));
  }
}

void fill(jmx::seis::Kind& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Kind;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code")) out.setCode(make<T::CodeType>(child, origins));
  }
}

void fill(jmx::seis::CodeDefine& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::CodeDefine;
  for (const xml::Node& child : node.children()) {
    if (child.is("Type")) append<T::TypeType>(out.getType(), child, origins);
  }
}

void fill(jmx::seis::CodeDefineType& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::CodeDefineType;
  assign(out, node.text);
  if (const auto* a = node.attribute("xpath")) out.setXpath(make<T::XpathType>(a->value));
}

void fill(jmx::seis::Comment& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Comment;
  for (const xml::Node& child : node.children()) {
    if (child.is("WarningComment")) out.setWarningComment(make<T::WarningCommentType>(child, origins));
    else if (child.is("ForecastComment")) out.setForecastComment(make<T::ForecastCommentType>(child, origins));
    else if (child.is("ObservationComment")) out.setObservationComment(make<T::ObservationCommentType>(child, origins));
    else if (child.is("VarComment")) out.setVarComment(make<T::VarCommentType>(child, origins));
    else if (child.is("FreeFormComment")) out.setFreeFormComment(make<T::FreeFormCommentType>(child, origins));
    else if (child.is("URI")) out.setURI(make<T::URIType>(child, origins));
  }
}

void fill(jmx::seis::CommentForm& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::CommentForm;
  if (const auto* a = node.attribute("codeType")) out.setCodeType(make<T::CodeTypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("Text")) out.setText(make<T::TextType>(child, origins));
    else if (child.is("Code")) out.setCode(make<T::CodeType>(child, origins));
  }
}

void fill(jmx::seis::Earthquake& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Earthquake;
  for (const xml::Node& child : node.children()) {
    if (child.is("OriginTime")) out.setOriginTime(make<T::OriginTimeType>(child, origins));
    else if (child.is("ArrivalTime")) out.setArrivalTime(make<T::ArrivalTimeType>(child, origins));
    else if (child.is("Condition")) out.setCondition(make<T::ConditionType>(child, origins));
    else if (child.is("Hypocenter")) out.setHypocenter(make<T::HypocenterType>(child, origins));
    else if (child.is("Magnitude")) append<T::MagnitudeType>(out.getMagnitude(), child, origins);
  }
}

void fill(jmx::seis::Hypocenter& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Hypocenter;
  for (const xml::Node& child : node.children()) {
    if (child.is("Area")) out.setArea(make<T::AreaType>(child, origins));
    else if (child.is("Source")) out.setSource(make<T::SourceType>(child, origins));
    else if (child.is("Accuracy")) out.setAccuracy(make<T::AccuracyType>(child, origins));
  }
}

void fill(jmx::seis::HypoArea& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::HypoArea;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Coordinate")) append<T::CoordinateType>(out.getCoordinate(), child, origins);
    else if (child.is("ReduceName")) out.setReduceName(make<T::ReduceNameType>(child, origins));
    else if (child.is("ReduceCode")) out.setReduceCode(make<T::ReduceCodeType>(child, origins));
    else if (child.is("DetailedName")) out.setDetailedName(make<T::DetailedNameType>(child, origins));
    else if (child.is("DetailedCode")) out.setDetailedCode(make<T::DetailedCodeType>(child, origins));
    else if (child.is("NameFromMark")) out.setNameFromMark(make<T::NameFromMarkType>(child, origins));
    else if (child.is("MarkCode")) out.setMarkCode(make<T::MarkCodeType>(child, origins));
    else if (child.is("Direction")) out.setDirection(make<T::DirectionType>(child, origins));
    else if (child.is("Distance")) out.setDistance(make<T::DistanceType>(child, origins));
    else if (child.is("LandOrSea")) out.setLandOrSea(make<T::LandOrSeaType>(child, origins));
  }
}

void fill(jmx::seis::HypoAreaCode& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::HypoAreaCode;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
}

void fill(jmx::seis::HypoAreaReduceCode& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::HypoAreaReduceCode;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
}

void fill(jmx::seis::HypoAreaDetailedCode& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::HypoAreaDetailedCode;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
}

void fill(jmx::seis::HypoAreaMarkCode& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::HypoAreaMarkCode;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
}

void fill(jmx::seis::HypoAreaDistance& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::HypoAreaDistance;
  assign(out, node.text);
  if (const auto* a = node.attribute("unit")) out.setUnit(make<T::UnitType>(a->value));
}

void fill(jmx::seis::Accuracy& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Accuracy;
  for (const xml::Node& child : node.children()) {
    if (child.is("Epicenter")) out.setEpicenter(make<T::EpicenterType>(child, origins));
    else if (child.is("Depth")) out.setDepth(make<T::DepthType>(child, origins));
    else if (child.is("MagnitudeCalculation")) out.setMagnitudeCalculation(make<T::MagnitudeCalculationType>(child, origins));
    else if (child.is("NumberOfMagnitudeCalculation")) out.setNumberOfMagnitudeCalculation(make<T::NumberOfMagnitudeCalculationType>(child, origins));
  }
}

void fill(jmx::seis::AccuracyEpicenter& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::AccuracyEpicenter;
  assign(out, node.text);
  if (const auto* a = node.attribute("rank")) out.setRank(make<T::RankType>(a->value));
  if (const auto* a = node.attribute("rank2")) out.setRank2(make<T::Rank2Type>(a->value));
}

void fill(jmx::seis::AccuracyDepth& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::AccuracyDepth;
  assign(out, node.text);
  if (const auto* a = node.attribute("rank")) out.setRank(make<T::RankType>(a->value));
}

void fill(jmx::seis::AccuracyMagnitude& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::AccuracyMagnitude;
  assign(out, node.text);
  if (const auto* a = node.attribute("rank")) out.setRank(make<T::RankType>(a->value));
}

void fill(jmx::seis::Intensity& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Intensity;
  for (const xml::Node& child : node.children()) {
    if (child.is("Forecast")) out.setForecast(make<T::ForecastType>(child, origins));
    else if (child.is("Observation")) out.setObservation(make<T::ObservationType>(child, origins));
  }
}

void fill(jmx::seis::IntensityDetail& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::IntensityDetail;
  for (const xml::Node& child : node.children()) {
    if (child.is("CodeDefine")) out.setCodeDefine(make<T::CodeDefineType>(child, origins));
    else if (child.is("MaxInt")) out.setMaxInt(make<T::MaxIntType>(child, origins));
    else if (child.is("MaxLgInt")) out.setMaxLgInt(make<T::MaxLgIntType>(child, origins));
    else if (child.is("LgCategory")) out.setLgCategory(make<T::LgCategoryType>(child, origins));
    else if (child.is("ForecastInt")) out.setForecastInt(make<T::ForecastIntType>(child, origins));
    else if (child.is("ForecastLgInt")) out.setForecastLgInt(make<T::ForecastLgIntType>(child, origins));
    else if (child.is("Appendix")) out.setAppendix(make<T::AppendixType>(child, origins));
    else if (child.is("Pref")) append<T::PrefType>(out.getPref(), child, origins);
  }
}

void fill(jmx::seis::IntensityPref& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::IntensityPref;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Category")) out.setCategory(make<T::CategoryType>(child, origins));
    else if (child.is("MaxInt")) out.setMaxInt(make<T::MaxIntType>(child, origins));
    else if (child.is("MaxLgInt")) out.setMaxLgInt(make<T::MaxLgIntType>(child, origins));
    else if (child.is("ForecastInt")) out.setForecastInt(make<T::ForecastIntType>(child, origins));
    else if (child.is("ForecastLgInt")) out.setForecastLgInt(make<T::ForecastLgIntType>(child, origins));
    else if (child.is("ArrivalTime")) out.setArrivalTime(make<T::ArrivalTimeType>(child, origins));
    else if (child.is("Condition")) out.setCondition(make<T::ConditionType>(child, origins));
    else if (child.is("Revise")) out.setRevise(make<T::ReviseType>(child, origins));
    else if (child.is("Area")) append<T::AreaType>(out.getArea(), child, origins);
  }
}

void fill(jmx::seis::IntensityArea& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::IntensityArea;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Category")) out.setCategory(make<T::CategoryType>(child, origins));
    else if (child.is("MaxInt")) out.setMaxInt(make<T::MaxIntType>(child, origins));
    else if (child.is("MaxLgInt")) out.setMaxLgInt(make<T::MaxLgIntType>(child, origins));
    else if (child.is("ForecastInt")) out.setForecastInt(make<T::ForecastIntType>(child, origins));
    else if (child.is("ForecastLgInt")) out.setForecastLgInt(make<T::ForecastLgIntType>(child, origins));
    else if (child.is("ArrivalTime")) out.setArrivalTime(make<T::ArrivalTimeType>(child, origins));
    else if (child.is("Condition")) out.setCondition(make<T::ConditionType>(child, origins));
    else if (child.is("Revise")) out.setRevise(make<T::ReviseType>(child, origins));
    else if (child.is("City")) append<T::CityType>(out.getCity(), child, origins);
    else if (child.is("IntensityStation")) append<T::IntensityStationType>(out.getIntensityStation(), child, origins);
  }
}

void fill(jmx::seis::IntensityCity& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::IntensityCity;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Category")) out.setCategory(make<T::CategoryType>(child, origins));
    else if (child.is("MaxInt")) out.setMaxInt(make<T::MaxIntType>(child, origins));
    else if (child.is("MaxLgInt")) out.setMaxLgInt(make<T::MaxLgIntType>(child, origins));
    else if (child.is("ForecastInt")) out.setForecastInt(make<T::ForecastIntType>(child, origins));
    else if (child.is("ForecastLgInt")) out.setForecastLgInt(make<T::ForecastLgIntType>(child, origins));
    else if (child.is("ArrivalTime")) out.setArrivalTime(make<T::ArrivalTimeType>(child, origins));
    else if (child.is("Condition")) out.setCondition(make<T::ConditionType>(child, origins));
    else if (child.is("Revise")) out.setRevise(make<T::ReviseType>(child, origins));
    else if (child.is("IntensityStation")) append<T::IntensityStationType>(out.getIntensityStation(), child, origins);
  }
}

void fill(jmx::seis::IntensityStation& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::IntensityStation;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Int")) out.setInt(make<T::IntType>(child, origins));
    else if (child.is("K")) out.setK(make<T::KType>(child, origins));
    else if (child.is("LgInt")) out.setLgInt(make<T::LgIntType>(child, origins));
    else if (child.is("LgIntPerPeriod")) append<T::LgIntPerPeriodType>(out.getLgIntPerPeriod(), child, origins);
    else if (child.is("Sva")) out.setSva(make<T::SvaType>(child, origins));
    else if (child.is("SvaPerPeriod")) append<T::SvaPerPeriodType>(out.getSvaPerPeriod(), child, origins);
    else if (child.is("Revise")) out.setRevise(make<T::ReviseType>(child, origins));
  }
}

void fill(jmx::seis::ForecastInt& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::ForecastInt;
  if (const auto* a = node.attribute("bound")) out.setBound(make<T::BoundType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("From")) out.setFrom(make<T::FromType>(child, origins));
    else if (child.is("To")) out.setTo(make<T::ToType>(child, origins));
  }
}

void fill(jmx::seis::ForecastLgInt& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::ForecastLgInt;
  if (const auto* a = node.attribute("bound")) out.setBound(make<T::BoundType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("From")) out.setFrom(make<T::FromType>(child, origins));
    else if (child.is("To")) out.setTo(make<T::ToType>(child, origins));
  }
}

void fill(jmx::seis::IntensityAppendix& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::IntensityAppendix;
  for (const xml::Node& child : node.children()) {
    if (child.is("MaxIntChange")) out.setMaxIntChange(make<T::MaxIntChangeType>(child, origins));
    else if (child.is("MaxLgIntChange")) out.setMaxLgIntChange(make<T::MaxLgIntChangeType>(child, origins));
    else if (child.is("MaxIntChangeReason")) out.setMaxIntChangeReason(make<T::MaxIntChangeReasonType>(child, origins));
    else if (child.is("MaxLgIntChangeReason")) out.setMaxLgIntChangeReason(make<T::MaxLgIntChangeReasonType>(child, origins));
  }
}

void fill(jmx::seis::LgIntPerPeriod& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::LgIntPerPeriod;
  assign(out, node.text);
  if (const auto* a = node.attribute("PeriodicBand")) out.setPeriodicBand(make<T::PeriodicBandType>(a->value));
  if (const auto* a = node.attribute("Period")) out.setPeriod(make<T::PeriodType>(a->value));
  if (const auto* a = node.attribute("PeriodUnit")) out.setPeriodUnit(make<T::PeriodUnitType>(a->value));
}

void fill(jmx::seis::Sva& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Sva;
  assign(out, node.text);
  if (const auto* a = node.attribute("unit")) out.setUnit(make<T::UnitType>(a->value));
}

void fill(jmx::seis::SvaPerPeriod& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::SvaPerPeriod;
  assign(out, node.text);
  if (const auto* a = node.attribute("unit")) out.setUnit(make<T::UnitType>(a->value));
  if (const auto* a = node.attribute("PeriodicBand")) out.setPeriodicBand(make<T::PeriodicBandType>(a->value));
  if (const auto* a = node.attribute("Period")) out.setPeriod(make<T::PeriodType>(a->value));
  if (const auto* a = node.attribute("PeriodUnit")) out.setPeriodUnit(make<T::PeriodUnitType>(a->value));
}

void fill(jmx::seis::Tsunami& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Tsunami;
  for (const xml::Node& child : node.children()) {
    if (child.is("Release")) out.setRelease(make<T::ReleaseType>(child, origins));
    else if (child.is("Observation")) out.setObservation(make<T::ObservationType>(child, origins));
    else if (child.is("Estimation")) out.setEstimation(make<T::EstimationType>(child, origins));
    else if (child.is("Forecast")) out.setForecast(make<T::ForecastType>(child, origins));
  }
}

void fill(jmx::seis::TsunamiDetail& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::TsunamiDetail;
  for (const xml::Node& child : node.children()) {
    if (child.is("CodeDefine")) out.setCodeDefine(make<T::CodeDefineType>(child, origins));
    else if (child.is("Item")) append<T::ItemType>(out.getItem(), child, origins);
  }
}

void fill(jmx::seis::TsunamiItem& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::TsunamiItem;
  for (const xml::Node& child : node.children()) {
    if (child.is("Area")) out.setArea(make<T::AreaType>(child, origins));
    else if (child.is("Category")) out.setCategory(make<T::CategoryType>(child, origins));
    else if (child.is("FirstHeight")) out.setFirstHeight(make<T::FirstHeightType>(child, origins));
    else if (child.is("MaxHeight")) out.setMaxHeight(make<T::MaxHeightType>(child, origins));
    else if (child.is("Duration")) out.setDuration(make<T::DurationType>(child, origins));
    else if (child.is("Station")) append<T::StationType>(out.getStation(), child, origins);
  }
}

void fill(jmx::seis::ForecastArea& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::ForecastArea;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("City")) append<T::CityType>(out.getCity(), child, origins);
  }
}

void fill(jmx::seis::ForecastCity& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::ForecastCity;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code")) out.setCode(make<T::CodeType>(child, origins));
  }
}

void fill(jmx::seis::TsunamiStation& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::TsunamiStation;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Sensor")) out.setSensor(make<T::SensorType>(child, origins));
    else if (child.is("HighTideDateTime")) out.setHighTideDateTime(make<T::HighTideDateTimeType>(child, origins));
    else if (child.is("FirstHeight")) out.setFirstHeight(make<T::FirstHeightType>(child, origins));
    else if (child.is("MaxHeight")) out.setMaxHeight(make<T::MaxHeightType>(child, origins));
    else if (child.is("CurrentHeight")) out.setCurrentHeight(make<T::CurrentHeightType>(child, origins));
  }
}

void fill(jmx::seis::FirstHeight& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::FirstHeight;
  for (const xml::Node& child : node.children()) {
    if (child.is("ArrivalTimeFrom")) out.setArrivalTimeFrom(make<T::ArrivalTimeFromType>(child, origins));
    else if (child.is("ArrivalTimeTo")) out.setArrivalTimeTo(make<T::ArrivalTimeToType>(child, origins));
    else if (child.is("ArrivalTime")) out.setArrivalTime(make<T::ArrivalTimeType>(child, origins));
    else if (child.is("Condition")) out.setCondition(make<T::ConditionType>(child, origins));
    else if (child.is("Initial")) out.setInitial(make<T::InitialType>(child, origins));
    else if (child.is("TsunamiHeight")) out.setTsunamiHeight(make<T::TsunamiHeightType>(child, origins));
    else if (child.is("Revise")) out.setRevise(make<T::ReviseType>(child, origins));
    else if (child.is("Period")) out.setPeriod(make<T::PeriodType>(child, origins));
  }
}

void fill(jmx::seis::MaxHeight& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::MaxHeight;
  for (const xml::Node& child : node.children()) {
    if (child.is("DateTime")) out.setDateTime(make<T::DateTimeType>(child, origins));
    else if (child.is("Condition")) out.setCondition(make<T::ConditionType>(child, origins));
    else if (child.is("TsunamiHeightFrom")) out.setTsunamiHeightFrom(make<T::TsunamiHeightFromType>(child, origins));
    else if (child.is("TsunamiHeightTo")) out.setTsunamiHeightTo(make<T::TsunamiHeightToType>(child, origins));
    else if (child.is("TsunamiHeight")) out.setTsunamiHeight(make<T::TsunamiHeightType>(child, origins));
    else if (child.is("Revise")) out.setRevise(make<T::ReviseType>(child, origins));
    else if (child.is("Period")) out.setPeriod(make<T::PeriodType>(child, origins));
  }
}

void fill(jmx::seis::CurrentHeight& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::CurrentHeight;
  for (const xml::Node& child : node.children()) {
    if (child.is("StartTime")) out.setStartTime(make<T::StartTimeType>(child, origins));
    else if (child.is("EndTime")) out.setEndTime(make<T::EndTimeType>(child, origins));
    else if (child.is("Condition")) out.setCondition(make<T::ConditionType>(child, origins));
    else if (child.is("TsunamiHeight")) out.setTsunamiHeight(make<T::TsunamiHeightType>(child, origins));
  }
}

void fill(jmx::seis::Naming& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Naming;
  assign(out, node.text);
  if (const auto* a = node.attribute("english")) out.setEnglish(make<T::EnglishType>(a->value));
}

void fill(jmx::seis::EarthquakeCount& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::EarthquakeCount;
  for (const xml::Node& child : node.children()) {
    if (child.is("Item")) append<T::ItemType>(out.getItem(), child, origins);
  }
}

void fill(jmx::seis::CountData& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::CountData;
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("StartTime")) out.setStartTime(make<T::StartTimeType>(child, origins));
    else if (child.is("EndTime")) out.setEndTime(make<T::EndTimeType>(child, origins));
    else if (child.is("Number")) out.setNumber(make<T::NumberType>(child, origins));
    else if (child.is("FeltNumber")) out.setFeltNumber(make<T::FeltNumberType>(child, origins));
    else if (child.is("Condition")) out.setCondition(make<T::ConditionType>(child, origins));
  }
}

void fill(jmx::seis::EarthquakeInfo& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::EarthquakeInfo;
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("InfoKind")) out.setInfoKind(make<T::InfoKindType>(child, origins));
    else if (child.is("InfoSerial")) out.setInfoSerial(make<T::InfoSerialType>(child, origins));
    else if (child.is("Text")) out.setText(make<T::TextType>(child, origins));
    else if (child.is("Appendix")) out.setAppendix(make<T::AppendixType>(child, origins));
  }
}

void fill(jmx::seis::Tokai& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Tokai;
  for (const xml::Node& child : node.children()) {
    if (child.is("InfoKind")) out.setInfoKind(make<T::InfoKindType>(child, origins));
    else if (child.is("InfoSerial")) out.setInfoSerial(make<T::InfoSerialType>(child, origins));
    else if (child.is("Text")) out.setText(make<T::TextType>(child, origins));
  }
}

void fill(jmx::seis::InfoSerial& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::InfoSerial;
  if (const auto* a = node.attribute("codeType")) out.setCodeType(make<T::CodeTypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("Name")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code")) out.setCode(make<T::CodeType>(child, origins));
  }
}

void fill(jmx::seis::Aftershocks& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Aftershocks;
  for (const xml::Node& child : node.children()) {
    if (child.is("Item")) append<T::ItemType>(out.getItem(), child, origins);
    else if (child.is("Text")) out.setText(make<T::TextType>(child, origins));
  }
}

void fill(jmx::seis::AftershockItem& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::AftershockItem;
  for (const xml::Node& child : node.children()) {
    if (child.is("StartTime")) out.setStartTime(make<T::StartTimeType>(child, origins));
    else if (child.is("EndTime")) out.setEndTime(make<T::EndTimeType>(child, origins));
    else if (child.is("ProbabilityOfAftershock")) out.setProbabilityOfAftershock(make<T::ProbabilityOfAftershockType>(child, origins));
    else if (child.is("TargetMagnitude")) out.setTargetMagnitude(make<T::TargetMagnitudeType>(child, origins));
    else if (child.is("Text")) out.setText(make<T::TextType>(child, origins));
  }
}

void fill(jmx::volc::Body& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::Body;
  for (const xml::Node& child : node.children()) {
    if (child.is("Notice", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setNotice(make<T::NoticeType>(child, origins));
    else if (child.is("VolcanoInfo", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) append<T::VolcanoInfoType>(out.getVolcanoInfo(), child, origins);
    else if (child.is("AshInfos", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setAshInfos(make<T::AshInfosType>(child, origins));
    else if (child.is("VolcanoInfoContent", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setVolcanoInfoContent(make<T::VolcanoInfoContentType>(child, origins));
    else if (child.is("VolcanoObservation", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setVolcanoObservation(make<T::VolcanoObservationType>(child, origins));
    else if (child.is("AshSources", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setAshSources(make<T::AshSourcesType>(child, origins));
    else if (child.is("Text", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setText(make<T::TextType>(child, origins));
  }
}

void fill(jmx::volc::VolcanoInfo& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::VolcanoInfo;
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("Item")) append<T::ItemType>(out.getItem(), child, origins);
  }
}

void fill(jmx::volc::Item& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::Item;
  for (const xml::Node& child : node.children()) {
    if (child.is("EventTime", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setEventTime(make<T::EventTimeType>(child, origins));
    else if (child.is("Kind", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setKind(make<T::KindType>(child, origins));
    else if (child.is("LastKind", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setLastKind(make<T::LastKindType>(child, origins));
    else if (child.is("Areas", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setAreas(make<T::AreasType>(child, origins));
    else if (child.is("Area", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setArea(make<T::AreaType>(child, origins));
    else if (child.is("AshDepthCategory", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setAshDepthCategory(make<T::AshDepthCategoryType>(child, origins));
  }
}

void fill(jmx::volc::Kind& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::Kind;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("FormalName", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setFormalName(make<T::FormalNameType>(child, origins));
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Condition", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setCondition(make<T::ConditionType>(child, origins));
    else if (child.is("Property", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setProperty(make<T::PropertyType>(child, origins));
  }
}

void fill(jmx::volc::Areas& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::Areas;
  if (const auto* a = node.attribute("codeType")) out.setCodeType(make<T::CodeTypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("Area")) append<T::AreaType>(out.getArea(), child, origins);
  }
}

void fill(jmx::volc::Area& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::Area;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Coordinate", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setCoordinate(make<T::CoordinateType>(child, origins));
    else if (child.is("AreaFromMark", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setAreaFromMark(make<T::AreaFromMarkType>(child, origins));
    else if (child.is("CraterName", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setCraterName(make<T::CraterNameType>(child, origins));
    else if (child.is("CraterCoordinate", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setCraterCoordinate(make<T::CraterCoordinateType>(child, origins));
  }
}

void fill(jmx::volc::VolcanoInfoContent& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::VolcanoInfoContent;
  for (const xml::Node& child : node.children()) {
    if (child.is("VolcanoHeadline", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setVolcanoHeadline(make<T::VolcanoHeadlineType>(child, origins));
    else if (child.is("VolcanoActivity", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setVolcanoActivity(make<T::VolcanoActivityType>(child, origins));
    else if (child.is("VolcanoPrevention", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setVolcanoPrevention(make<T::VolcanoPreventionType>(child, origins));
    else if (child.is("NextAdvisory", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setNextAdvisory(make<T::NextAdvisoryType>(child, origins));
    else if (child.is("OtherInfo", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setOtherInfo(make<T::OtherInfoType>(child, origins));
    else if (child.is("Appendix", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setAppendix(make<T::AppendixType>(child, origins));
    else if (child.is("Text", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setText(make<T::TextType>(child, origins));
  }
}

void fill(jmx::volc::EventTime& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::EventTime;
  for (const xml::Node& child : node.children()) {
    if (child.is("EventDateTime", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setEventDateTime(make<T::EventDateTimeType>(child, origins));
    else if (child.is("EventDateTimeUTC", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setEventDateTimeUTC(make<T::EventDateTimeUTCType>(child, origins));
    else if (child.is("EventDateTimeComment", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setEventDateTimeComment(make<T::EventDateTimeCommentType>(child, origins));
  }
}

void fill(jmx::volc::VolcanoObservation& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::VolcanoObservation;
  for (const xml::Node& child : node.children()) {
    if (child.is("EventTime", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setEventTime(make<T::EventTimeType>(child, origins));
    else if (child.is("ColorPlume", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setColorPlume(make<T::ColorPlumeType>(child, origins));
    else if (child.is("WhitePlume", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setWhitePlume(make<T::WhitePlumeType>(child, origins));
    else if (child.is("WindAboveCrater", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setWindAboveCrater(make<T::WindAboveCraterType>(child, origins));
    else if (child.is("OtherObservation", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setOtherObservation(make<T::OtherObservationType>(child, origins));
    else if (child.is("Appendix", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setAppendix(make<T::AppendixType>(child, origins));
  }
}

void fill(jmx::volc::Plume& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::Plume;
  for (const xml::Node& child : node.children()) {
    if (child.is("PlumeHeightAboveCrater", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.setPlumeHeightAboveCrater(make<T::PlumeHeightAboveCraterType>(child, origins));
    else if (child.is("PlumeHeightAboveSeaLevel", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.setPlumeHeightAboveSeaLevel(make<T::PlumeHeightAboveSeaLevelType>(child, origins));
    else if (child.is("PlumeDirection", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.setPlumeDirection(make<T::PlumeDirectionType>(child, origins));
    else if (child.is("PlumeComment", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setPlumeComment(make<T::PlumeCommentType>(child, origins));
  }
}

void fill(jmx::volc::WindAboveCrater& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::WindAboveCrater;
  for (const xml::Node& child : node.children()) {
    if (child.is("DateTime", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.setDateTime(make<T::DateTimeType>(child, origins));
    else if (child.is("WindAboveCraterElements", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) append<T::WindAboveCraterElementsType>(out.getWindAboveCraterElements(), child, origins);
  }
}

void fill(jmx::volc::WindAboveCraterElements& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::WindAboveCraterElements;
  if (const auto* a = node.attribute("heightProperty")) out.setHeightProperty(make<T::HeightPropertyType>(a->value));
  if (const auto* a = node.attribute("description")) out.setDescription(make<T::DescriptionType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("WindHeightAboveSeaLevel", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.setWindHeightAboveSeaLevel(make<T::WindHeightAboveSeaLevelType>(child, origins));
    else if (child.is("WindDegree", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.setWindDegree(make<T::WindDegreeType>(child, origins));
    else if (child.is("WindSpeed", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.setWindSpeed(make<T::WindSpeedType>(child, origins));
  }
}

void fill(jmx::volc::AshInfos& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::AshInfos;
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("AshInfo")) append<T::AshInfoType>(out.getAshInfo(), child, origins);
  }
}

void fill(jmx::volc::AshInfo& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::AshInfo;
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("StartTime")) out.setStartTime(make<T::StartTimeType>(child, origins));
    else if (child.is("EndTime")) out.setEndTime(make<T::EndTimeType>(child, origins));
    else if (child.is("Item")) append<T::ItemType>(out.getItem(), child, origins);
  }
}

void fill(jmx::volc::Property& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::Property;
  for (const xml::Node& child : node.children()) {
    if (child.is("Size", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setSize(make<T::SizeType>(child, origins));
    else if (child.is("Polygon", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) append<T::PolygonType>(out.getPolygon(), child, origins);
    else if (child.is("PlumeDirection", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.setPlumeDirection(make<T::PlumeDirectionType>(child, origins));
    else if (child.is("Distance", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setDistance(make<T::DistanceType>(child, origins));
    else if (child.is("Remark", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setRemark(make<T::RemarkType>(child, origins));
  }
}

void fill(jmx::volc::Size& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::Size;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  if (const auto* a = node.attribute("unit")) out.setUnit(make<T::UnitType>(a->value));
}

void fill(jmx::volc::Distance& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::Distance;
  assign(out, node.text);
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  if (const auto* a = node.attribute("unit")) out.setUnit(make<T::UnitType>(a->value));
  if (const auto* a = node.attribute("description")) out.setDescription(make<T::DescriptionType>(a->value));
}

void fill(jmx::volc::AshSources& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::AshSources;
  for (const xml::Node& child : node.children()) {
    if (child.is("AshSource", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) append<T::AshSourceType>(out.getAshSource(), child, origins);
  }
}

void fill(jmx::volc::AshSource& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::AshSource;
  for (const xml::Node& child : node.children()) {
    if (child.is("WidespreadAshfall", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setWidespreadAshfall(make<T::WidespreadAshfallType>(child, origins));
    else if (child.is("Area", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setArea(make<T::AreaType>(child, origins));
  }
}

}  // namespace denbun::binding
