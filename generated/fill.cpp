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
    if (child.is("Title", "http://xml.kishou.go.jp/jmaxml1/")) out.setTitle(make<T::TitleType>(child, origins));
    else if (child.is("DateTime", "http://xml.kishou.go.jp/jmaxml1/")) out.setDateTime(make<T::DateTimeType>(child, origins));
    else if (child.is("Status", "http://xml.kishou.go.jp/jmaxml1/")) out.setStatus(make<T::StatusType>(child, origins));
    else if (child.is("EditorialOffice", "http://xml.kishou.go.jp/jmaxml1/")) out.setEditorialOffice(make<T::EditorialOfficeType>(child, origins));
    else if (child.is("PublishingOffice", "http://xml.kishou.go.jp/jmaxml1/")) out.setPublishingOffice(make<T::PublishingOfficeType>(child, origins));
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
    if (child.is("BasePoint", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.getBasePoint().push_back(make<T::BasePointType>(child, origins));
    else if (child.is("Axes", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.setAxes(make<T::AxesType>(child, origins));
  }
}

void fill(jmx::eb::Axes& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::Axes;
  for (const xml::Node& child : node.children()) {
    if (child.is("Axis", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.getAxis().push_back(make<T::AxisType>(child, origins));
    else if (child.is("LongAxis", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.getLongAxis().push_back(make<T::LongAxisType>(child, origins));
    else if (child.is("ShortAxis", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.getShortAxis().push_back(make<T::ShortAxisType>(child, origins));
  }
}

void fill(jmx::eb::Axis& out, const xml::Node& node, Origins& origins) {
  using T = jmx::eb::Axis;
  for (const xml::Node& child : node.children()) {
    if (child.is("Direction", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.getDirection().push_back(make<T::DirectionType>(child, origins));
    else if (child.is("Bearings", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.getBearings().push_back(make<T::BearingsType>(child, origins));
    else if (child.is("Radius", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.getRadius().push_back(make<T::RadiusType>(child, origins));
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
    if (child.is("Title", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setTitle(make<T::TitleType>(child, origins));
    else if (child.is("ReportDateTime", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setReportDateTime(make<T::ReportDateTimeType>(child, origins));
    else if (child.is("TargetDateTime", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setTargetDateTime(make<T::TargetDateTimeType>(child, origins));
    else if (child.is("TargetDTDubious", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setTargetDTDubious(make<T::TargetDTDubiousType>(child, origins));
    else if (child.is("TargetDuration", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setTargetDuration(make<T::TargetDurationType>(child, origins));
    else if (child.is("ValidDateTime", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setValidDateTime(make<T::ValidDateTimeType>(child, origins));
    else if (child.is("EventID", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setEventID(make<T::EventIDType>(child, origins));
    else if (child.is("InfoType", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setInfoType(make<T::InfoTypeType>(child, origins));
    else if (child.is("Serial", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setSerial(make<T::SerialType>(child, origins));
    else if (child.is("InfoKind", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setInfoKind(make<T::InfoKindType>(child, origins));
    else if (child.is("InfoKindVersion", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setInfoKindVersion(make<T::InfoKindVersionType>(child, origins));
    else if (child.is("Headline", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setHeadline(make<T::HeadlineType>(child, origins));
  }
}

void fill(jmx::ib::Headline& out, const xml::Node& node, Origins& origins) {
  using T = jmx::ib::Headline;
  for (const xml::Node& child : node.children()) {
    if (child.is("Text", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setText(make<T::TextType>(child, origins));
    else if (child.is("Information", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.getInformation().push_back(make<T::InformationType>(child, origins));
  }
}

void fill(jmx::ib::Information& out, const xml::Node& node, Origins& origins) {
  using T = jmx::ib::Information;
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("Item", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.getItem().push_back(make<T::ItemType>(child, origins));
  }
}

void fill(jmx::ib::Item& out, const xml::Node& node, Origins& origins) {
  using T = jmx::ib::Item;
  for (const xml::Node& child : node.children()) {
    if (child.is("Kind", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.getKind().push_back(make<T::KindType>(child, origins));
    else if (child.is("LastKind", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.getLastKind().push_back(make<T::LastKindType>(child, origins));
    else if (child.is("Areas", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setAreas(make<T::AreasType>(child, origins));
  }
}

void fill(jmx::ib::Kind& out, const xml::Node& node, Origins& origins) {
  using T = jmx::ib::Kind;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Condition", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setCondition(make<T::ConditionType>(child, origins));
  }
}

void fill(jmx::ib::Areas& out, const xml::Node& node, Origins& origins) {
  using T = jmx::ib::Areas;
  if (const auto* a = node.attribute("codeType")) out.setCodeType(make<T::CodeTypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("Area", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.getArea().push_back(make<T::AreaType>(child, origins));
  }
}

void fill(jmx::ib::Area& out, const xml::Node& node, Origins& origins) {
  using T = jmx::ib::Area;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/informationBasis1/")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Circle", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.getCircle().push_back(make<T::CircleType>(child, origins));
    else if (child.is("Coordinate", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.getCoordinate().push_back(make<T::CoordinateType>(child, origins));
    else if (child.is("Line", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.getLine().push_back(make<T::LineType>(child, origins));
    else if (child.is("Polygon", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.getPolygon().push_back(make<T::PolygonType>(child, origins));
  }
}

void fill(jmx::seis::Body& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Body;
  for (const xml::Node& child : node.children()) {
    if (child.is("Naming", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setNaming(make<T::NamingType>(child, origins));
    else if (child.is("Tsunami", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setTsunami(make<T::TsunamiType>(child, origins));
    else if (child.is("Earthquake", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.getEarthquake().push_back(make<T::EarthquakeType>(child, origins));
    else if (child.is("Intensity", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setIntensity(make<T::IntensityType>(child, origins));
    else if (child.is("Tokai", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setTokai(make<T::TokaiType>(child, origins));
    else if (child.is("EarthquakeInfo", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setEarthquakeInfo(make<T::EarthquakeInfoType>(child, origins));
    else if (child.is("EarthquakeCount", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setEarthquakeCount(make<T::EarthquakeCountType>(child, origins));
    else if (child.is("Aftershock", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setAftershock(make<T::AftershockType>(child, origins));
    else if (child.is("Text", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setText(make<T::TextType>(child, origins));
    else if (child.is("NextAdvisory", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setNextAdvisory(make<T::NextAdvisoryType>(child, origins));
    else if (child.is("Comments", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setComments(make<T::CommentsType>(child, origins));
  }
}

void fill(jmx::seis::Category& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Category;
  for (const xml::Node& child : node.children()) {
    if (child.is("Kind", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setKind(make<T::KindType>(child, origins));
    else if (child.is("LastKind", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setLastKind(make<T::LastKindType>(child, origins));
  }
}

void fill(jmx::seis::Kind& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Kind;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCode(make<T::CodeType>(child, origins));
  }
}

void fill(jmx::seis::CodeDefine& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::CodeDefine;
  for (const xml::Node& child : node.children()) {
    if (child.is("Type", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.getType().push_back(make<T::TypeType>(child, origins));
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
    if (child.is("WarningComment", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setWarningComment(make<T::WarningCommentType>(child, origins));
    else if (child.is("ForecastComment", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setForecastComment(make<T::ForecastCommentType>(child, origins));
    else if (child.is("ObservationComment", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setObservationComment(make<T::ObservationCommentType>(child, origins));
    else if (child.is("VarComment", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setVarComment(make<T::VarCommentType>(child, origins));
    else if (child.is("FreeFormComment", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setFreeFormComment(make<T::FreeFormCommentType>(child, origins));
    else if (child.is("URI", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setURI(make<T::URIType>(child, origins));
  }
}

void fill(jmx::seis::CommentForm& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::CommentForm;
  if (const auto* a = node.attribute("codeType")) out.setCodeType(make<T::CodeTypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("Text", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setText(make<T::TextType>(child, origins));
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCode(make<T::CodeType>(child, origins));
  }
}

void fill(jmx::seis::Earthquake& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Earthquake;
  for (const xml::Node& child : node.children()) {
    if (child.is("OriginTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setOriginTime(make<T::OriginTimeType>(child, origins));
    else if (child.is("ArrivalTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setArrivalTime(make<T::ArrivalTimeType>(child, origins));
    else if (child.is("Condition", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCondition(make<T::ConditionType>(child, origins));
    else if (child.is("Hypocenter", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setHypocenter(make<T::HypocenterType>(child, origins));
    else if (child.is("Magnitude", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.getMagnitude().push_back(make<T::MagnitudeType>(child, origins));
  }
}

void fill(jmx::seis::Hypocenter& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Hypocenter;
  for (const xml::Node& child : node.children()) {
    if (child.is("Area", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setArea(make<T::AreaType>(child, origins));
    else if (child.is("Source", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setSource(make<T::SourceType>(child, origins));
    else if (child.is("Accuracy", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setAccuracy(make<T::AccuracyType>(child, origins));
  }
}

void fill(jmx::seis::HypoArea& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::HypoArea;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Coordinate", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.getCoordinate().push_back(make<T::CoordinateType>(child, origins));
    else if (child.is("ReduceName", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setReduceName(make<T::ReduceNameType>(child, origins));
    else if (child.is("ReduceCode", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setReduceCode(make<T::ReduceCodeType>(child, origins));
    else if (child.is("DetailedName", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setDetailedName(make<T::DetailedNameType>(child, origins));
    else if (child.is("DetailedCode", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setDetailedCode(make<T::DetailedCodeType>(child, origins));
    else if (child.is("NameFromMark", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setNameFromMark(make<T::NameFromMarkType>(child, origins));
    else if (child.is("MarkCode", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setMarkCode(make<T::MarkCodeType>(child, origins));
    else if (child.is("Direction", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setDirection(make<T::DirectionType>(child, origins));
    else if (child.is("Distance", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setDistance(make<T::DistanceType>(child, origins));
    else if (child.is("LandOrSea", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setLandOrSea(make<T::LandOrSeaType>(child, origins));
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
    if (child.is("Epicenter", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setEpicenter(make<T::EpicenterType>(child, origins));
    else if (child.is("Depth", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setDepth(make<T::DepthType>(child, origins));
    else if (child.is("MagnitudeCalculation", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setMagnitudeCalculation(make<T::MagnitudeCalculationType>(child, origins));
    else if (child.is("NumberOfMagnitudeCalculation", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setNumberOfMagnitudeCalculation(make<T::NumberOfMagnitudeCalculationType>(child, origins));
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
    if (child.is("Forecast", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setForecast(make<T::ForecastType>(child, origins));
    else if (child.is("Observation", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setObservation(make<T::ObservationType>(child, origins));
  }
}

void fill(jmx::seis::IntensityDetail& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::IntensityDetail;
  for (const xml::Node& child : node.children()) {
    if (child.is("CodeDefine", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCodeDefine(make<T::CodeDefineType>(child, origins));
    else if (child.is("MaxInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setMaxInt(make<T::MaxIntType>(child, origins));
    else if (child.is("MaxLgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setMaxLgInt(make<T::MaxLgIntType>(child, origins));
    else if (child.is("LgCategory", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setLgCategory(make<T::LgCategoryType>(child, origins));
    else if (child.is("ForecastInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setForecastInt(make<T::ForecastIntType>(child, origins));
    else if (child.is("ForecastLgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setForecastLgInt(make<T::ForecastLgIntType>(child, origins));
    else if (child.is("Appendix", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setAppendix(make<T::AppendixType>(child, origins));
    else if (child.is("Pref", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.getPref().push_back(make<T::PrefType>(child, origins));
  }
}

void fill(jmx::seis::IntensityPref& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::IntensityPref;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Category", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCategory(make<T::CategoryType>(child, origins));
    else if (child.is("MaxInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setMaxInt(make<T::MaxIntType>(child, origins));
    else if (child.is("MaxLgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setMaxLgInt(make<T::MaxLgIntType>(child, origins));
    else if (child.is("ForecastInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setForecastInt(make<T::ForecastIntType>(child, origins));
    else if (child.is("ForecastLgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setForecastLgInt(make<T::ForecastLgIntType>(child, origins));
    else if (child.is("ArrivalTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setArrivalTime(make<T::ArrivalTimeType>(child, origins));
    else if (child.is("Condition", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCondition(make<T::ConditionType>(child, origins));
    else if (child.is("Revise", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setRevise(make<T::ReviseType>(child, origins));
    else if (child.is("Area", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.getArea().push_back(make<T::AreaType>(child, origins));
  }
}

void fill(jmx::seis::IntensityArea& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::IntensityArea;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Category", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCategory(make<T::CategoryType>(child, origins));
    else if (child.is("MaxInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setMaxInt(make<T::MaxIntType>(child, origins));
    else if (child.is("MaxLgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setMaxLgInt(make<T::MaxLgIntType>(child, origins));
    else if (child.is("ForecastInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setForecastInt(make<T::ForecastIntType>(child, origins));
    else if (child.is("ForecastLgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setForecastLgInt(make<T::ForecastLgIntType>(child, origins));
    else if (child.is("ArrivalTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setArrivalTime(make<T::ArrivalTimeType>(child, origins));
    else if (child.is("Condition", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCondition(make<T::ConditionType>(child, origins));
    else if (child.is("Revise", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setRevise(make<T::ReviseType>(child, origins));
    else if (child.is("City", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.getCity().push_back(make<T::CityType>(child, origins));
    else if (child.is("IntensityStation", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.getIntensityStation().push_back(make<T::IntensityStationType>(child, origins));
  }
}

void fill(jmx::seis::IntensityCity& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::IntensityCity;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Category", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCategory(make<T::CategoryType>(child, origins));
    else if (child.is("MaxInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setMaxInt(make<T::MaxIntType>(child, origins));
    else if (child.is("MaxLgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setMaxLgInt(make<T::MaxLgIntType>(child, origins));
    else if (child.is("ForecastInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setForecastInt(make<T::ForecastIntType>(child, origins));
    else if (child.is("ForecastLgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setForecastLgInt(make<T::ForecastLgIntType>(child, origins));
    else if (child.is("ArrivalTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setArrivalTime(make<T::ArrivalTimeType>(child, origins));
    else if (child.is("Condition", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCondition(make<T::ConditionType>(child, origins));
    else if (child.is("Revise", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setRevise(make<T::ReviseType>(child, origins));
    else if (child.is("IntensityStation", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.getIntensityStation().push_back(make<T::IntensityStationType>(child, origins));
  }
}

void fill(jmx::seis::IntensityStation& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::IntensityStation;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Int", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setInt(make<T::IntType>(child, origins));
    else if (child.is("K", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setK(make<T::KType>(child, origins));
    else if (child.is("LgInt", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setLgInt(make<T::LgIntType>(child, origins));
    else if (child.is("LgIntPerPeriod", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.getLgIntPerPeriod().push_back(make<T::LgIntPerPeriodType>(child, origins));
    else if (child.is("Sva", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setSva(make<T::SvaType>(child, origins));
    else if (child.is("SvaPerPeriod", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.getSvaPerPeriod().push_back(make<T::SvaPerPeriodType>(child, origins));
    else if (child.is("Revise", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setRevise(make<T::ReviseType>(child, origins));
  }
}

void fill(jmx::seis::ForecastInt& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::ForecastInt;
  if (const auto* a = node.attribute("bound")) out.setBound(make<T::BoundType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("From", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setFrom(make<T::FromType>(child, origins));
    else if (child.is("To", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setTo(make<T::ToType>(child, origins));
  }
}

void fill(jmx::seis::ForecastLgInt& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::ForecastLgInt;
  if (const auto* a = node.attribute("bound")) out.setBound(make<T::BoundType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("From", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setFrom(make<T::FromType>(child, origins));
    else if (child.is("To", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setTo(make<T::ToType>(child, origins));
  }
}

void fill(jmx::seis::IntensityAppendix& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::IntensityAppendix;
  for (const xml::Node& child : node.children()) {
    if (child.is("MaxIntChange", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setMaxIntChange(make<T::MaxIntChangeType>(child, origins));
    else if (child.is("MaxLgIntChange", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setMaxLgIntChange(make<T::MaxLgIntChangeType>(child, origins));
    else if (child.is("MaxIntChangeReason", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setMaxIntChangeReason(make<T::MaxIntChangeReasonType>(child, origins));
    else if (child.is("MaxLgIntChangeReason", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setMaxLgIntChangeReason(make<T::MaxLgIntChangeReasonType>(child, origins));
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
    if (child.is("Release", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setRelease(make<T::ReleaseType>(child, origins));
    else if (child.is("Observation", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setObservation(make<T::ObservationType>(child, origins));
    else if (child.is("Estimation", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setEstimation(make<T::EstimationType>(child, origins));
    else if (child.is("Forecast", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setForecast(make<T::ForecastType>(child, origins));
  }
}

void fill(jmx::seis::TsunamiDetail& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::TsunamiDetail;
  for (const xml::Node& child : node.children()) {
    if (child.is("CodeDefine", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCodeDefine(make<T::CodeDefineType>(child, origins));
    else if (child.is("Item", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.getItem().push_back(make<T::ItemType>(child, origins));
  }
}

void fill(jmx::seis::TsunamiItem& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::TsunamiItem;
  for (const xml::Node& child : node.children()) {
    if (child.is("Area", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setArea(make<T::AreaType>(child, origins));
    else if (child.is("Category", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCategory(make<T::CategoryType>(child, origins));
    else if (child.is("FirstHeight", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setFirstHeight(make<T::FirstHeightType>(child, origins));
    else if (child.is("MaxHeight", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setMaxHeight(make<T::MaxHeightType>(child, origins));
    else if (child.is("Duration", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setDuration(make<T::DurationType>(child, origins));
    else if (child.is("Station", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.getStation().push_back(make<T::StationType>(child, origins));
  }
}

void fill(jmx::seis::ForecastArea& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::ForecastArea;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("City", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.getCity().push_back(make<T::CityType>(child, origins));
  }
}

void fill(jmx::seis::ForecastCity& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::ForecastCity;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCode(make<T::CodeType>(child, origins));
  }
}

void fill(jmx::seis::TsunamiStation& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::TsunamiStation;
  for (const xml::Node& child : node.children()) {
    if (child.is("Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCode(make<T::CodeType>(child, origins));
    else if (child.is("Sensor", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setSensor(make<T::SensorType>(child, origins));
    else if (child.is("HighTideDateTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setHighTideDateTime(make<T::HighTideDateTimeType>(child, origins));
    else if (child.is("FirstHeight", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setFirstHeight(make<T::FirstHeightType>(child, origins));
    else if (child.is("MaxHeight", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setMaxHeight(make<T::MaxHeightType>(child, origins));
    else if (child.is("CurrentHeight", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCurrentHeight(make<T::CurrentHeightType>(child, origins));
  }
}

void fill(jmx::seis::FirstHeight& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::FirstHeight;
  for (const xml::Node& child : node.children()) {
    if (child.is("ArrivalTimeFrom", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setArrivalTimeFrom(make<T::ArrivalTimeFromType>(child, origins));
    else if (child.is("ArrivalTimeTo", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setArrivalTimeTo(make<T::ArrivalTimeToType>(child, origins));
    else if (child.is("ArrivalTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setArrivalTime(make<T::ArrivalTimeType>(child, origins));
    else if (child.is("Condition", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCondition(make<T::ConditionType>(child, origins));
    else if (child.is("Initial", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setInitial(make<T::InitialType>(child, origins));
    else if (child.is("TsunamiHeight", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.setTsunamiHeight(make<T::TsunamiHeightType>(child, origins));
    else if (child.is("Revise", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setRevise(make<T::ReviseType>(child, origins));
    else if (child.is("Period", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setPeriod(make<T::PeriodType>(child, origins));
  }
}

void fill(jmx::seis::MaxHeight& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::MaxHeight;
  for (const xml::Node& child : node.children()) {
    if (child.is("DateTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setDateTime(make<T::DateTimeType>(child, origins));
    else if (child.is("Condition", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCondition(make<T::ConditionType>(child, origins));
    else if (child.is("TsunamiHeightFrom", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setTsunamiHeightFrom(make<T::TsunamiHeightFromType>(child, origins));
    else if (child.is("TsunamiHeightTo", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setTsunamiHeightTo(make<T::TsunamiHeightToType>(child, origins));
    else if (child.is("TsunamiHeight", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.setTsunamiHeight(make<T::TsunamiHeightType>(child, origins));
    else if (child.is("Revise", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setRevise(make<T::ReviseType>(child, origins));
    else if (child.is("Period", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setPeriod(make<T::PeriodType>(child, origins));
  }
}

void fill(jmx::seis::CurrentHeight& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::CurrentHeight;
  for (const xml::Node& child : node.children()) {
    if (child.is("StartTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setStartTime(make<T::StartTimeType>(child, origins));
    else if (child.is("EndTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setEndTime(make<T::EndTimeType>(child, origins));
    else if (child.is("Condition", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCondition(make<T::ConditionType>(child, origins));
    else if (child.is("TsunamiHeight", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.setTsunamiHeight(make<T::TsunamiHeightType>(child, origins));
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
    if (child.is("Item", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.getItem().push_back(make<T::ItemType>(child, origins));
  }
}

void fill(jmx::seis::CountData& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::CountData;
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("StartTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setStartTime(make<T::StartTimeType>(child, origins));
    else if (child.is("EndTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setEndTime(make<T::EndTimeType>(child, origins));
    else if (child.is("Number", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setNumber(make<T::NumberType>(child, origins));
    else if (child.is("FeltNumber", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setFeltNumber(make<T::FeltNumberType>(child, origins));
    else if (child.is("Condition", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCondition(make<T::ConditionType>(child, origins));
  }
}

void fill(jmx::seis::EarthquakeInfo& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::EarthquakeInfo;
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("InfoKind", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setInfoKind(make<T::InfoKindType>(child, origins));
    else if (child.is("InfoSerial", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setInfoSerial(make<T::InfoSerialType>(child, origins));
    else if (child.is("Text", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setText(make<T::TextType>(child, origins));
    else if (child.is("Appendix", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setAppendix(make<T::AppendixType>(child, origins));
  }
}

void fill(jmx::seis::Tokai& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Tokai;
  for (const xml::Node& child : node.children()) {
    if (child.is("InfoKind", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setInfoKind(make<T::InfoKindType>(child, origins));
    else if (child.is("InfoSerial", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setInfoSerial(make<T::InfoSerialType>(child, origins));
    else if (child.is("Text", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setText(make<T::TextType>(child, origins));
  }
}

void fill(jmx::seis::InfoSerial& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::InfoSerial;
  if (const auto* a = node.attribute("codeType")) out.setCodeType(make<T::CodeTypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("Name", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setName(make<T::NameType>(child, origins));
    else if (child.is("Code", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setCode(make<T::CodeType>(child, origins));
  }
}

void fill(jmx::seis::Aftershocks& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::Aftershocks;
  for (const xml::Node& child : node.children()) {
    if (child.is("Item", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.getItem().push_back(make<T::ItemType>(child, origins));
    else if (child.is("Text", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setText(make<T::TextType>(child, origins));
  }
}

void fill(jmx::seis::AftershockItem& out, const xml::Node& node, Origins& origins) {
  using T = jmx::seis::AftershockItem;
  for (const xml::Node& child : node.children()) {
    if (child.is("StartTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setStartTime(make<T::StartTimeType>(child, origins));
    else if (child.is("EndTime", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setEndTime(make<T::EndTimeType>(child, origins));
    else if (child.is("ProbabilityOfAftershock", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.setProbabilityOfAftershock(make<T::ProbabilityOfAftershockType>(child, origins));
    else if (child.is("TargetMagnitude", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setTargetMagnitude(make<T::TargetMagnitudeType>(child, origins));
    else if (child.is("Text", "http://xml.kishou.go.jp/jmaxml1/body/seismology1/")) out.setText(make<T::TextType>(child, origins));
  }
}

void fill(jmx::volc::Body& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::Body;
  for (const xml::Node& child : node.children()) {
    if (child.is("Notice", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setNotice(make<T::NoticeType>(child, origins));
    else if (child.is("VolcanoInfo", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.getVolcanoInfo().push_back(make<T::VolcanoInfoType>(child, origins));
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
    if (child.is("Item", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.getItem().push_back(make<T::ItemType>(child, origins));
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
    if (child.is("Area", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.getArea().push_back(make<T::AreaType>(child, origins));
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
    else if (child.is("WindAboveCraterElements", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.getWindAboveCraterElements().push_back(make<T::WindAboveCraterElementsType>(child, origins));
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
    if (child.is("AshInfo", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.getAshInfo().push_back(make<T::AshInfoType>(child, origins));
  }
}

void fill(jmx::volc::AshInfo& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::AshInfo;
  if (const auto* a = node.attribute("type")) out.setType(make<T::TypeType>(a->value));
  for (const xml::Node& child : node.children()) {
    if (child.is("StartTime", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setStartTime(make<T::StartTimeType>(child, origins));
    else if (child.is("EndTime", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setEndTime(make<T::EndTimeType>(child, origins));
    else if (child.is("Item", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.getItem().push_back(make<T::ItemType>(child, origins));
  }
}

void fill(jmx::volc::Property& out, const xml::Node& node, Origins& origins) {
  using T = jmx::volc::Property;
  for (const xml::Node& child : node.children()) {
    if (child.is("Size", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.setSize(make<T::SizeType>(child, origins));
    else if (child.is("Polygon", "http://xml.kishou.go.jp/jmaxml1/elementBasis1/")) out.getPolygon().push_back(make<T::PolygonType>(child, origins));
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
    if (child.is("AshSource", "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/")) out.getAshSource().push_back(make<T::AshSourceType>(child, origins));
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
