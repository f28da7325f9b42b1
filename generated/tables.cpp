// Generated from xsd/ by scripts/generate-bindings. Do not edit.
#include "xml/content_model.hpp"

namespace denbun::xml {
namespace tables {

extern const ContentModel model0;  // type.report
extern const ContentModel model1;  // type.control
extern const ContentModel model2;  // type.head
extern const ContentModel model3;  // type.headline
extern const ContentModel model4;  // type.Information
extern const ContentModel model5;  // type.item
extern const ContentModel model6;  // type.kind
extern const ContentModel model7;  // type.areas
extern const ContentModel model8;  // type.area
extern const ContentModel model9;  // type.Circle
extern const ContentModel model10;  // type.Coordinate
extern const ContentModel model11;  // type.Axes
extern const ContentModel model12;  // type.Axis
extern const ContentModel model13;  // type.Direction
extern const ContentModel model14;  // type.Bearings
extern const ContentModel model15;  // type.Radius
extern const ContentModel model16;  // type.DateTime
extern const ContentModel model17;  // type.Magnitude
extern const ContentModel model18;  // type.TsunamiHeight
extern const ContentModel model19;  // type.ProbabilityOfAftershock
extern const ContentModel model20;  // type.PlumeHeight
extern const ContentModel model21;  // type.PlumeDirection
extern const ContentModel model22;  // type.WindDegree
extern const ContentModel model23;  // type.WindSpeed
extern const ContentModel model24;  // type.Body
extern const ContentModel model25;  // type.Naming
extern const ContentModel model26;  // type.Tsunami
extern const ContentModel model27;  // type.TsunamiDetail
extern const ContentModel model28;  // type.CodeDefine
extern const ContentModel model29;  // type.CodeDefineType
extern const ContentModel model30;  // type.TsunamiItem
extern const ContentModel model31;  // type.ForecastArea
extern const ContentModel model32;  // type.ForecastCity
extern const ContentModel model33;  // type.Category
extern const ContentModel model34;  // type.Kind
extern const ContentModel model35;  // type.FirstHeight
extern const ContentModel model36;  // type.MaxHeight
extern const ContentModel model37;  // type.TsunamiStation
extern const ContentModel model38;  // type.CurrentHeight
extern const ContentModel model39;  // type.Earthquake
extern const ContentModel model40;  // type.Hypocenter
extern const ContentModel model41;  // type.HypoArea
extern const ContentModel model42;  // type.HypoAreaCode
extern const ContentModel model43;  // type.HypoAreaReduceCode
extern const ContentModel model44;  // type.HypoAreaDetailedCode
extern const ContentModel model45;  // type.HypoAreaMarkCode
extern const ContentModel model46;  // type.HypoAreaDistance
extern const ContentModel model47;  // type.Accuracy
extern const ContentModel model48;  // type.AccuracyEpicenter
extern const ContentModel model49;  // type.AccuracyDepth
extern const ContentModel model50;  // type.AccuracyMagnitude
extern const ContentModel model51;  // type.Intensity
extern const ContentModel model52;  // type.IntensityDetail
extern const ContentModel model53;  // type.ForecastInt
extern const ContentModel model54;  // type.ForecastLgInt
extern const ContentModel model55;  // type.IntensityAppendix
extern const ContentModel model56;  // type.IntensityPref
extern const ContentModel model57;  // type.IntensityArea
extern const ContentModel model58;  // type.IntensityCity
extern const ContentModel model59;  // type.IntensityStation
extern const ContentModel model60;  // type.LgIntPerPeriod
extern const ContentModel model61;  // type.Sva
extern const ContentModel model62;  // type.SvaPerPeriod
extern const ContentModel model63;  // type.Tokai
extern const ContentModel model64;  // type.InfoSerial
extern const ContentModel model65;  // type.EarthquakeInfo
extern const ContentModel model66;  // type.EarthquakeCount
extern const ContentModel model67;  // type.CountData
extern const ContentModel model68;  // type.Aftershocks
extern const ContentModel model69;  // type.AftershockItem
extern const ContentModel model70;  // type.Comment
extern const ContentModel model71;  // type.CommentForm
extern const ContentModel model72;  // type.Body
extern const ContentModel model73;  // type.volcanoInfo
extern const ContentModel model74;  // type.item
extern const ContentModel model75;  // type.eventTime
extern const ContentModel model76;  // type.kind
extern const ContentModel model77;  // type.property
extern const ContentModel model78;  // type.size
extern const ContentModel model79;  // type.distance
extern const ContentModel model80;  // type.areas
extern const ContentModel model81;  // type.area
extern const ContentModel model82;  // type.ashInfos
extern const ContentModel model83;  // type.ashInfo
extern const ContentModel model84;  // type.volcanoInfoContent
extern const ContentModel model85;  // type.volcanoObservation
extern const ContentModel model86;  // type.plume
extern const ContentModel model87;  // type.windAboveCrater
extern const ContentModel model88;  // type.windAboveCraterElements
extern const ContentModel model89;  // type.ashSources
extern const ContentModel model90;  // type.ashSource

constexpr SimpleType c0 = {Lexical::text};
constexpr ContentModel c1 = {{}, {}, false, &c0};
constexpr std::string_view c2[] = {
    "http://xml.kishou.go.jp/jmaxml1/"};
constexpr SimpleType c3 = {Lexical::date_time};
constexpr ContentModel c4 = {{}, {}, false, &c3};
constexpr std::string_view c5[] = {
    "通常",
    "訓練",
    "試験"};
constexpr SimpleType c6 = {Lexical::word, 0, 0, c5};
constexpr std::string_view c7[] = {
    "CCA",
    "CCB",
    "CCC",
    "CCD",
    "CCE",
    "CCF",
    "CCG",
    "CCH",
    "CCI",
    "CCJ",
    "CCK",
    "CCL",
    "CCM",
    "CCN",
    "CCO",
    "CCP",
    "CCQ",
    "CCR",
    "CCS",
    "CCT",
    "CCU",
    "CCV",
    "CCW",
    "CCX",
    "CCY",
    "CCZ",
    "RRA",
    "RRB",
    "RRC",
    "RRD",
    "RRE",
    "RRF",
    "RRG",
    "RRH",
    "RRI",
    "RRJ",
    "RRK",
    "RRL",
    "RRM",
    "RRN",
    "RRO",
    "RRP",
    "RRQ",
    "RRR",
    "RRS",
    "RRT",
    "RRU",
    "RRV",
    "RRW",
    "RRX",
    "RRY",
    "RRZ",
    "AAA",
    "AAB",
    "AAC",
    "AAD",
    "AAE",
    "AAF",
    "AAG",
    "AAH",
    "AAI",
    "AAJ",
    "AAK",
    "AAL",
    "AAM",
    "AAN",
    "AAO",
    "AAP",
    "AAQ",
    "AAR",
    "AAS",
    "AAT",
    "AAU",
    "AAV",
    "AAW",
    "AAX",
    "AAY",
    "AAZ"};
constexpr SimpleType c8 = {Lexical::word, 0, 0, c7};
constexpr const SimpleType* c9[] = {
    &c6,
    &c8};
constexpr SimpleType c10 = {Lexical::choice, 0, 0, {}, c9};
constexpr ContentModel c11 = {{}, {}, false, &c10};
constexpr Slot c12[] = {
    {"Title", c2, false, 0, 1, 1, &c1, false},
    {"DateTime", c2, false, 1, 1, 1, &c4, false},
    {"Status", c2, false, 2, 1, 1, &c11, false},
    {"EditorialOffice", c2, false, 3, 1, 1, &c1, false},
    {"PublishingOffice", c2, false, 4, 1, 1, &c1, false}};
constinit const ContentModel model1 = {c12, {}, false, nullptr};
constexpr std::string_view c13[] = {
    "http://xml.kishou.go.jp/jmaxml1/informationBasis1/"};
constexpr SimpleType c14 = {Lexical::duration};
constexpr ContentModel c15 = {{}, {}, false, &c14};
constexpr Slot c16[] = {
    {"Name", c13, false, 0, 1, 1, &c1, false},
    {"Code", c13, false, 1, 0, 1, &c1, false},
    {"Condition", c13, false, 2, 0, 1, &c1, false}};
constinit const ContentModel model6 = {c16, {}, false, nullptr};
constexpr std::string_view c17[] = {
    "日本測地系"};
constexpr SimpleType c18 = {Lexical::word, 0, 0, c17};
constexpr AttributeUse c19[] = {
    {"type", &c0, false},
    {"datum", &c18, false},
    {"condition", &c0, false},
    {"description", &c0, false}};
constinit const ContentModel model10 = {{}, c19, false, &c0};
constexpr std::string_view c20[] = {
    "http://xml.kishou.go.jp/jmaxml1/elementBasis1/"};
constexpr AttributeUse c21[] = {
    {"type", &c0, true},
    {"unit", &c0, false},
    {"condition", &c0, false},
    {"description", &c0, false}};
constinit const ContentModel model13 = {{}, c21, false, &c0};
constexpr SimpleType c22 = {Lexical::integer, -999'999'999, 999'999'999};
constexpr std::string_view c23[] = {
    ""};
constexpr SimpleType c24 = {Lexical::word, 0, 0, c23};
constexpr const SimpleType* c25[] = {
    &c22,
    &c24};
constexpr SimpleType c26 = {Lexical::choice, 0, 0, {}, c25};
constinit const ContentModel model14 = {{}, c21, false, &c26};
constexpr SimpleType c27 = {Lexical::floating};
constexpr const SimpleType* c28[] = {
    &c27,
    &c24};
constexpr SimpleType c29 = {Lexical::choice, 0, 0, {}, c28};
constinit const ContentModel model15 = {{}, c21, false, &c29};
constexpr std::string_view c30[] = {
    "http://xml.kishou.go.jp/jmaxml1/addition1/"};
constexpr Slot c31[] = {
    {"Direction", c20, false, 0, 0, SIZE_MAX, &model13, false},
    {"Bearings", c20, false, 1, 0, SIZE_MAX, &model14, false},
    {"Radius", c20, false, 2, 1, SIZE_MAX, &model15, false},
    {"", c30, false, 3, 0, SIZE_MAX}};
constinit const ContentModel model12 = {c31, {}, false, nullptr};
constexpr Slot c32[] = {
    {"Axis", c20, false, 0, 0, SIZE_MAX, &model12, false},
    {"LongAxis", c20, false, 1, 0, SIZE_MAX, &model12, false},
    {"ShortAxis", c20, false, 2, 0, SIZE_MAX, &model12, false}};
constinit const ContentModel model11 = {c32, {}, false, nullptr};
constexpr Slot c33[] = {
    {"BasePoint", c20, false, 0, 0, SIZE_MAX, &model10, false},
    {"Axes", c20, false, 1, 0, 1, &model11, false},
    {"", c30, false, 2, 0, SIZE_MAX}};
constexpr AttributeUse c34[] = {
    {"type", &c0, false}};
constinit const ContentModel model9 = {c33, c34, false, nullptr};
constexpr Slot c35[] = {
    {"Name", c13, false, 0, 1, 1, &c1, false},
    {"Code", c13, false, 1, 0, 1, &c1, false},
    {"Circle", c20, false, 2, 0, SIZE_MAX, &model9, false},
    {"Coordinate", c20, false, 3, 0, SIZE_MAX, &model10, false},
    {"Line", c20, false, 4, 0, SIZE_MAX, &model10, false},
    {"Polygon", c20, false, 5, 0, SIZE_MAX, &model10, false}};
constinit const ContentModel model8 = {c35, {}, false, nullptr};
constexpr Slot c36[] = {
    {"Area", c13, false, 0, 1, SIZE_MAX, &model8, false}};
constexpr AttributeUse c37[] = {
    {"codeType", &c0, true}};
constinit const ContentModel model7 = {c36, c37, false, nullptr};
constexpr Slot c38[] = {
    {"Kind", c13, false, 0, 1, SIZE_MAX, &model6, false},
    {"LastKind", c13, false, 1, 0, SIZE_MAX, &model6, false},
    {"Areas", c13, false, 2, 1, 1, &model7, false},
    {"", c30, false, 3, 0, SIZE_MAX}};
constinit const ContentModel model5 = {c38, {}, false, nullptr};
constexpr Slot c39[] = {
    {"Item", c13, false, 0, 1, SIZE_MAX, &model5, false}};
constexpr AttributeUse c40[] = {
    {"type", &c0, true}};
constinit const ContentModel model4 = {c39, c40, false, nullptr};
constexpr Slot c41[] = {
    {"Text", c13, false, 0, 1, 1, &c1, false},
    {"Information", c13, false, 1, 0, SIZE_MAX, &model4, false}};
constinit const ContentModel model3 = {c41, {}, false, nullptr};
constexpr Slot c42[] = {
    {"Title", c13, false, 0, 1, 1, &c1, false},
    {"ReportDateTime", c13, false, 1, 1, 1, &c4, false},
    {"TargetDateTime", c13, false, 2, 1, 1, &c4, true},
    {"TargetDTDubious", c13, false, 3, 0, 1, &c1, false},
    {"TargetDuration", c13, false, 4, 0, 1, &c15, false},
    {"ValidDateTime", c13, false, 5, 0, 1, &c4, false},
    {"EventID", c13, false, 6, 1, 1, &c1, false},
    {"InfoType", c13, false, 7, 1, 1, &c1, false},
    {"Serial", c13, false, 8, 1, 1, &c1, false},
    {"InfoKind", c13, false, 9, 1, 1, &c1, false},
    {"InfoKindVersion", c13, false, 10, 1, 1, &c1, false},
    {"Headline", c13, false, 11, 1, 1, &model3, false}};
constinit const ContentModel model2 = {c42, {}, false, nullptr};
constexpr std::string_view c43[] = {
    "",
    "http://xml.kishou.go.jp/jmaxml1/"};
constexpr Slot c44[] = {
    {"Control", c2, false, 0, 1, 1, &model1, false},
    {"Head", c13, false, 1, 1, 1, &model2, false},
    {"", c43, true, 2, 1, 1}};
constinit const ContentModel model0 = {c44, {}, false, nullptr};
constexpr std::string_view c45[] = {
    "yyyy",
    "yyyy-mm",
    "yyyy-mm-dd",
    "yyyy-mm-ddThh",
    "yyyy-mm-ddThh:mm",
    "yyyy-mm-ddThh:mm:ss",
    "yyyy-mm-ddThh:mm:ss.sss"};
constexpr SimpleType c46 = {Lexical::word, 0, 0, c45};
constexpr SimpleType c47 = {Lexical::token};
constexpr AttributeUse c48[] = {
    {"type", &c0, false},
    {"significant", &c46, false},
    {"precision", &c47, false},
    {"dubious", &c47, false},
    {"description", &c0, false}};
constinit const ContentModel model16 = {{}, c48, false, &c3};
constexpr AttributeUse c49[] = {
    {"type", &c0, true},
    {"condition", &c0, false},
    {"description", &c0, false}};
constinit const ContentModel model17 = {{}, c49, false, &c27};
constexpr AttributeUse c50[] = {
    {"type", &c0, true},
    {"unit", &c0, true},
    {"condition", &c0, false},
    {"description", &c0, false}};
constinit const ContentModel model18 = {{}, c50, false, &c27};
constexpr AttributeUse c51[] = {
    {"type", &c0, true},
    {"unit", &c0, true}};
constinit const ContentModel model19 = {{}, c51, false, &c27};
constexpr AttributeUse c52[] = {
    {"type", &c0, false},
    {"unit", &c0, false},
    {"condition", &c0, false},
    {"description", &c0, false}};
constinit const ContentModel model20 = {{}, c52, false, &c26};
constinit const ContentModel model21 = {{}, c52, false, &c0};
constexpr SimpleType c53 = {Lexical::integer, 0, 255};
constexpr AttributeUse c54[] = {
    {"type", &c0, true},
    {"refID", &c53, false},
    {"unit", &c0, false},
    {"condition", &c0, false},
    {"description", &c0, false}};
constinit const ContentModel model22 = {{}, c54, false, &c29};
constinit const ContentModel model23 = {{}, c54, false, &c29};
constexpr AttributeUse c55[] = {
    {"english", &c0, false}};
constinit const ContentModel model25 = {{}, c55, false, &c0};
constexpr std::string_view c56[] = {
    "http://xml.kishou.go.jp/jmaxml1/body/seismology1/"};
constexpr AttributeUse c57[] = {
    {"xpath", &c0, true}};
constinit const ContentModel model29 = {{}, c57, false, &c0};
constexpr Slot c58[] = {
    {"Type", c56, false, 0, 1, SIZE_MAX, &model29, false}};
constinit const ContentModel model28 = {c58, {}, false, nullptr};
constexpr Slot c59[] = {
    {"Name", c56, false, 0, 1, 1, &c1, false},
    {"Code", c56, false, 1, 1, 1, &c1, false}};
constinit const ContentModel model32 = {c59, {}, false, nullptr};
constexpr Slot c60[] = {
    {"Name", c56, false, 0, 1, 1, &c1, false},
    {"Code", c56, false, 1, 1, 1, &c1, false},
    {"City", c56, false, 2, 0, SIZE_MAX, &model32, false}};
constinit const ContentModel model31 = {c60, {}, false, nullptr};
constinit const ContentModel model34 = {c59, {}, false, nullptr};
constexpr Slot c61[] = {
    {"Kind", c56, false, 0, 1, 1, &model34, false},
    {"LastKind", c56, false, 1, 0, 1, &model34, false}};
constinit const ContentModel model33 = {c61, {}, false, nullptr};
constexpr ContentModel c62 = {{}, {}, false, &c27};
constexpr Slot c63[] = {
    {"ArrivalTimeFrom", c56, false, 0, 0, 1, &c4, false},
    {"ArrivalTimeTo", c56, false, 1, 0, 1, &c4, false},
    {"ArrivalTime", c56, false, 2, 0, 1, &c4, false},
    {"Condition", c56, false, 3, 0, 1, &c1, false},
    {"Initial", c56, false, 4, 0, 1, &c1, false},
    {"TsunamiHeight", c20, false, 5, 0, 1, &model18, false},
    {"Revise", c56, false, 6, 0, 1, &c1, false},
    {"Period", c56, false, 7, 0, 1, &c62, false}};
constinit const ContentModel model35 = {c63, {}, false, nullptr};
constexpr Slot c64[] = {
    {"DateTime", c56, false, 0, 0, 1, &c4, false},
    {"Condition", c56, false, 1, 0, 1, &c1, false},
    {"TsunamiHeightFrom", c56, false, 2, 0, 1, &model18, false},
    {"TsunamiHeightTo", c56, false, 3, 0, 1, &model18, false},
    {"TsunamiHeight", c20, false, 4, 0, 1, &model18, false},
    {"Revise", c56, false, 5, 0, 1, &c1, false},
    {"Period", c56, false, 6, 0, 1, &c62, false}};
constinit const ContentModel model36 = {c64, {}, false, nullptr};
constexpr Slot c65[] = {
    {"StartTime", c56, false, 0, 0, 1, &c4, false},
    {"EndTime", c56, false, 1, 0, 1, &c4, false},
    {"Condition", c56, false, 2, 0, 1, &c1, false},
    {"TsunamiHeight", c20, false, 3, 0, 1, &model18, false}};
constinit const ContentModel model38 = {c65, {}, false, nullptr};
constexpr Slot c66[] = {
    {"Name", c56, false, 0, 1, 1, &c1, false},
    {"Code", c56, false, 1, 1, 1, &c1, false},
    {"Sensor", c56, false, 2, 0, 1, &c1, false},
    {"HighTideDateTime", c56, false, 3, 0, 1, &c4, false},
    {"FirstHeight", c56, false, 4, 1, 1, &model35, false},
    {"MaxHeight", c56, false, 5, 0, 1, &model36, false},
    {"CurrentHeight", c56, false, 6, 0, 1, &model38, false}};
constinit const ContentModel model37 = {c66, {}, false, nullptr};
constexpr Slot c67[] = {
    {"Area", c56, false, 0, 1, 1, &model31, false},
    {"Category", c56, false, 1, 0, 1, &model33, false},
    {"FirstHeight", c56, false, 2, 0, 1, &model35, false},
    {"MaxHeight", c56, false, 3, 0, 1, &model36, false},
    {"Duration", c56, false, 4, 0, 1, &c15, false},
    {"Station", c56, false, 5, 0, SIZE_MAX, &model37, false}};
constinit const ContentModel model30 = {c67, {}, false, nullptr};
constexpr Slot c68[] = {
    {"CodeDefine", c56, false, 0, 0, 1, &model28, false},
    {"Item", c56, false, 1, 1, SIZE_MAX, &model30, false}};
constinit const ContentModel model27 = {c68, {}, false, nullptr};
constexpr Slot c69[] = {
    {"Release", c56, false, 0, 0, 1, &c1, false},
    {"Observation", c56, false, 1, 0, 1, &model27, false},
    {"Estimation", c56, false, 2, 0, 1, &model27, false},
    {"Forecast", c56, false, 3, 0, 1, &model27, false}};
constinit const ContentModel model26 = {c69, {}, false, nullptr};
constinit const ContentModel model42 = {{}, c40, false, &c0};
constinit const ContentModel model43 = {{}, c40, false, &c0};
constinit const ContentModel model44 = {{}, c40, false, &c0};
constinit const ContentModel model45 = {{}, c40, false, &c0};
constexpr AttributeUse c70[] = {
    {"unit", &c0, true}};
constinit const ContentModel model46 = {{}, c70, false, &c22};
constexpr std::string_view c71[] = {
    "内陸",
    "海域"};
constexpr SimpleType c72 = {Lexical::word, 0, 0, c71};
constexpr ContentModel c73 = {{}, {}, false, &c72};
constexpr Slot c74[] = {
    {"Name", c56, false, 0, 1, 1, &c1, false},
    {"Code", c56, false, 1, 1, 1, &model42, false},
    {"Coordinate", c20, false, 2, 1, SIZE_MAX, &model10, false},
    {"ReduceName", c56, false, 3, 0, 1, &c1, false},
    {"ReduceCode", c56, false, 4, 0, 1, &model43, false},
    {"DetailedName", c56, false, 5, 0, 1, &c1, false},
    {"DetailedCode", c56, false, 6, 0, 1, &model44, false},
    {"NameFromMark", c56, false, 7, 0, 1, &c1, false},
    {"MarkCode", c56, false, 8, 0, 1, &model45, false},
    {"Direction", c56, false, 9, 0, 1, &c1, false},
    {"Distance", c56, false, 10, 0, 1, &model46, false},
    {"LandOrSea", c56, false, 11, 0, 1, &c73, false}};
constinit const ContentModel model41 = {c74, {}, false, nullptr};
constexpr AttributeUse c75[] = {
    {"rank", &c22, true},
    {"rank2", &c22, true}};
constinit const ContentModel model48 = {{}, c75, false, &c27};
constexpr AttributeUse c76[] = {
    {"rank", &c22, true}};
constinit const ContentModel model49 = {{}, c76, false, &c27};
constinit const ContentModel model50 = {{}, c76, false, &c27};
constexpr ContentModel c77 = {{}, {}, false, &c22};
constexpr Slot c78[] = {
    {"Epicenter", c56, false, 0, 1, 1, &model48, false},
    {"Depth", c56, false, 1, 1, 1, &model49, false},
    {"MagnitudeCalculation", c56, false, 2, 1, 1, &model50, false},
    {"NumberOfMagnitudeCalculation", c56, false, 3, 1, 1, &c77, false}};
constinit const ContentModel model47 = {c78, {}, false, nullptr};
constexpr Slot c79[] = {
    {"Area", c56, false, 0, 1, 1, &model41, false},
    {"Source", c56, false, 1, 0, 1, &c1, false},
    {"Accuracy", c56, false, 2, 0, 1, &model47, false}};
constinit const ContentModel model40 = {c79, {}, false, nullptr};
constexpr Slot c80[] = {
    {"OriginTime", c56, false, 0, 0, 1, &c4, false},
    {"ArrivalTime", c56, false, 1, 1, 1, &c4, false},
    {"Condition", c56, false, 2, 0, 1, &c1, false},
    {"Hypocenter", c56, false, 3, 0, 1, &model40, false},
    {"Magnitude", c20, false, 4, 1, SIZE_MAX, &model17, false}};
constinit const ContentModel model39 = {c80, {}, false, nullptr};
constexpr Slot c81[] = {
    {"From", c56, false, 0, 0, 1, &c1, false},
    {"To", c56, false, 1, 0, 1, &c1, false}};
constexpr AttributeUse c82[] = {
    {"bound", &c0, false}};
constinit const ContentModel model53 = {c81, c82, false, nullptr};
constinit const ContentModel model54 = {c81, c82, false, nullptr};
constexpr Slot c83[] = {
    {"MaxIntChange", c56, false, 0, 1, 1, &c77, false},
    {"MaxLgIntChange", c56, false, 1, 0, 1, &c77, false},
    {"MaxIntChangeReason", c56, false, 2, 1, 1, &c77, false},
    {"MaxLgIntChangeReason", c56, false, 3, 0, 1, &c77, false}};
constinit const ContentModel model55 = {c83, {}, false, nullptr};
constexpr AttributeUse c84[] = {
    {"PeriodicBand", &c22, false},
    {"Period", &c27, false},
    {"PeriodUnit", &c0, false}};
constinit const ContentModel model60 = {{}, c84, false, &c0};
constinit const ContentModel model61 = {{}, c70, false, &c27};
constexpr AttributeUse c85[] = {
    {"unit", &c0, true},
    {"PeriodicBand", &c22, false},
    {"Period", &c27, false},
    {"PeriodUnit", &c0, false}};
constinit const ContentModel model62 = {{}, c85, false, &c27};
constexpr Slot c86[] = {
    {"Name", c56, false, 0, 1, 1, &c1, false},
    {"Code", c56, false, 1, 1, 1, &c1, false},
    {"Int", c56, false, 2, 0, 1, &c1, false},
    {"K", c56, false, 3, 0, 1, &c62, false},
    {"LgInt", c56, false, 4, 0, 1, &c1, false},
    {"LgIntPerPeriod", c56, false, 5, 0, SIZE_MAX, &model60, false},
    {"Sva", c56, false, 6, 0, 1, &model61, false},
    {"SvaPerPeriod", c56, false, 7, 0, SIZE_MAX, &model62, false},
    {"Revise", c56, false, 8, 0, 1, &c1, false}};
constinit const ContentModel model59 = {c86, {}, false, nullptr};
constexpr Slot c87[] = {
    {"Name", c56, false, 0, 1, 1, &c1, false},
    {"Code", c56, false, 1, 1, 1, &c1, false},
    {"Category", c56, false, 2, 0, 1, &model33, false},
    {"MaxInt", c56, false, 3, 0, 1, &c1, false},
    {"MaxLgInt", c56, false, 4, 0, 1, &c1, false},
    {"ForecastInt", c56, false, 5, 0, 1, &model53, false},
    {"ForecastLgInt", c56, false, 6, 0, 1, &model54, false},
    {"ArrivalTime", c56, false, 7, 0, 1, &c4, false},
    {"Condition", c56, false, 8, 0, 1, &c1, false},
    {"Revise", c56, false, 9, 0, 1, &c1, false},
    {"IntensityStation", c56, false, 10, 0, SIZE_MAX, &model59, false}};
constinit const ContentModel model58 = {c87, {}, false, nullptr};
constexpr Slot c88[] = {
    {"Name", c56, false, 0, 1, 1, &c1, false},
    {"Code", c56, false, 1, 1, 1, &c1, false},
    {"Category", c56, false, 2, 0, 1, &model33, false},
    {"MaxInt", c56, false, 3, 0, 1, &c1, false},
    {"MaxLgInt", c56, false, 4, 0, 1, &c1, false},
    {"ForecastInt", c56, false, 5, 0, 1, &model53, false},
    {"ForecastLgInt", c56, false, 6, 0, 1, &model54, false},
    {"ArrivalTime", c56, false, 7, 0, 1, &c4, false},
    {"Condition", c56, false, 8, 0, 1, &c1, false},
    {"Revise", c56, false, 9, 0, 1, &c1, false},
    {"City", c56, false, 10, 0, SIZE_MAX, &model58, false},
    {"IntensityStation", c56, false, 11, 0, SIZE_MAX, &model59, false}};
constinit const ContentModel model57 = {c88, {}, false, nullptr};
constexpr Slot c89[] = {
    {"Name", c56, false, 0, 1, 1, &c1, false},
    {"Code", c56, false, 1, 1, 1, &c1, false},
    {"Category", c56, false, 2, 0, 1, &model33, false},
    {"MaxInt", c56, false, 3, 0, 1, &c1, false},
    {"MaxLgInt", c56, false, 4, 0, 1, &c1, false},
    {"ForecastInt", c56, false, 5, 0, 1, &model53, false},
    {"ForecastLgInt", c56, false, 6, 0, 1, &model54, false},
    {"ArrivalTime", c56, false, 7, 0, 1, &c4, false},
    {"Condition", c56, false, 8, 0, 1, &c1, false},
    {"Revise", c56, false, 9, 0, 1, &c1, false},
    {"Area", c56, false, 10, 0, SIZE_MAX, &model57, false}};
constinit const ContentModel model56 = {c89, {}, false, nullptr};
constexpr Slot c90[] = {
    {"CodeDefine", c56, false, 0, 0, 1, &model28, false},
    {"MaxInt", c56, false, 1, 0, 1, &c1, false},
    {"MaxLgInt", c56, false, 2, 0, 1, &c1, false},
    {"LgCategory", c56, false, 3, 0, 1, &c1, false},
    {"ForecastInt", c56, false, 4, 0, 1, &model53, false},
    {"ForecastLgInt", c56, false, 5, 0, 1, &model54, false},
    {"Appendix", c56, false, 6, 0, 1, &model55, false},
    {"Pref", c56, false, 7, 0, SIZE_MAX, &model56, false}};
constinit const ContentModel model52 = {c90, {}, false, nullptr};
constexpr Slot c91[] = {
    {"Forecast", c56, false, 0, 0, 1, &model52, false},
    {"Observation", c56, false, 1, 0, 1, &model52, false}};
constinit const ContentModel model51 = {c91, {}, false, nullptr};
constinit const ContentModel model64 = {c59, c37, false, nullptr};
constexpr Slot c92[] = {
    {"InfoKind", c56, false, 0, 1, 1, &c1, false},
    {"InfoSerial", c56, false, 1, 0, 1, &model64, false},
    {"Text", c56, false, 2, 1, 1, &c1, false}};
constinit const ContentModel model63 = {c92, {}, false, nullptr};
constexpr Slot c93[] = {
    {"InfoKind", c56, false, 0, 1, 1, &c1, false},
    {"InfoSerial", c56, false, 1, 0, 1, &model64, false},
    {"Text", c56, false, 2, 1, 1, &c1, false},
    {"Appendix", c56, false, 3, 0, 1, &c1, false}};
constinit const ContentModel model65 = {c93, c40, false, nullptr};
constexpr Slot c94[] = {
    {"StartTime", c56, false, 0, 1, 1, &c4, false},
    {"EndTime", c56, false, 1, 1, 1, &c4, false},
    {"Number", c56, false, 2, 1, 1, &c77, false},
    {"FeltNumber", c56, false, 3, 1, 1, &c77, false},
    {"Condition", c56, false, 4, 0, 1, &c1, false}};
constinit const ContentModel model67 = {c94, c40, false, nullptr};
constexpr Slot c95[] = {
    {"Item", c56, false, 0, 1, SIZE_MAX, &model67, false}};
constinit const ContentModel model66 = {c95, {}, false, nullptr};
constexpr Slot c96[] = {
    {"StartTime", c56, false, 0, 1, 1, &c4, false},
    {"EndTime", c56, false, 1, 1, 1, &c4, false},
    {"ProbabilityOfAftershock", c20, false, 2, 1, 1, &model19, false},
    {"TargetMagnitude", c56, false, 3, 1, 1, &model17, false},
    {"Text", c56, false, 4, 0, 1, &c1, false}};
constinit const ContentModel model69 = {c96, {}, false, nullptr};
constexpr Slot c97[] = {
    {"Item", c56, false, 0, 1, SIZE_MAX, &model69, false},
    {"Text", c56, false, 1, 0, 1, &c1, false}};
constinit const ContentModel model68 = {c97, {}, false, nullptr};
constexpr Slot c98[] = {
    {"Text", c56, false, 0, 1, 1, &c1, false},
    {"Code", c56, false, 1, 1, 1, &c1, false}};
constinit const ContentModel model71 = {c98, c37, false, nullptr};
constexpr SimpleType c99 = {Lexical::uri};
constexpr ContentModel c100 = {{}, {}, false, &c99};
constexpr Slot c101[] = {
    {"WarningComment", c56, false, 0, 0, 1, &model71, false},
    {"ForecastComment", c56, false, 1, 0, 1, &model71, false},
    {"ObservationComment", c56, false, 2, 0, 1, &model71, false},
    {"VarComment", c56, false, 3, 0, 1, &model71, false},
    {"FreeFormComment", c56, false, 4, 0, 1, &c1, false},
    {"URI", c56, false, 5, 0, 1, &c100, false}};
constinit const ContentModel model70 = {c101, {}, false, nullptr};
constexpr Slot c102[] = {
    {"Naming", c56, false, 0, 0, 1, &model25, false},
    {"Tsunami", c56, false, 1, 0, 1, &model26, false},
    {"Earthquake", c56, false, 2, 0, SIZE_MAX, &model39, false},
    {"Intensity", c56, false, 3, 0, 1, &model51, false},
    {"Tokai", c56, false, 4, 0, 1, &model63, false},
    {"EarthquakeInfo", c56, false, 5, 0, 1, &model65, false},
    {"EarthquakeCount", c56, false, 6, 0, 1, &model66, false},
    {"Aftershock", c56, false, 7, 0, 1, &model68, false},
    {"Text", c56, false, 8, 0, 1, &c1, false},
    {"NextAdvisory", c56, false, 9, 0, 1, &c1, false},
    {"Comments", c56, false, 10, 0, 1, &model70, false}};
constinit const ContentModel model24 = {c102, {}, false, nullptr};
constexpr std::string_view c103[] = {
    "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/"};
constexpr Slot c104[] = {
    {"EventDateTime", c103, false, 0, 0, 1, &model16, false},
    {"EventDateTimeUTC", c103, false, 1, 0, 1, &model16, false},
    {"EventDateTimeComment", c103, false, 2, 0, 1, &c1, false},
    {"", c30, false, 3, 0, SIZE_MAX}};
constinit const ContentModel model75 = {c104, {}, false, nullptr};
constexpr AttributeUse c105[] = {
    {"type", &c0, false},
    {"unit", &c0, false}};
constinit const ContentModel model78 = {{}, c105, false, &c29};
constexpr AttributeUse c106[] = {
    {"type", &c0, false},
    {"unit", &c0, false},
    {"description", &c0, false}};
constinit const ContentModel model79 = {{}, c106, false, &c0};
constexpr Slot c107[] = {
    {"Size", c103, false, 0, 0, 1, &model78, false},
    {"Polygon", c20, false, 1, 1, SIZE_MAX, &model10, false},
    {"PlumeDirection", c20, false, 2, 1, 1, &model21, false},
    {"Distance", c103, false, 3, 1, 1, &model79, false},
    {"Remark", c103, false, 4, 0, 1, &c1, false},
    {"", c30, false, 5, 0, SIZE_MAX}};
constinit const ContentModel model77 = {c107, {}, false, nullptr};
constexpr Slot c108[] = {
    {"Name", c103, false, 0, 1, 1, &c1, false},
    {"FormalName", c103, false, 1, 0, 1, &c1, false},
    {"Code", c103, false, 2, 0, 1, &c1, false},
    {"Condition", c103, false, 3, 0, 1, &c1, false},
    {"Property", c103, false, 4, 0, 1, &model77, false},
    {"", c30, false, 5, 0, SIZE_MAX}};
constinit const ContentModel model76 = {c108, {}, false, nullptr};
constexpr Slot c109[] = {
    {"Name", c103, false, 0, 1, 1, &c1, false},
    {"Code", c103, false, 1, 1, 1, &c1, false},
    {"Coordinate", c103, false, 2, 0, 1, &model10, false},
    {"AreaFromMark", c103, false, 3, 0, 1, &c1, false},
    {"CraterName", c103, false, 4, 0, 1, &c1, false},
    {"CraterCoordinate", c103, false, 5, 0, 1, &model10, false},
    {"", c30, false, 6, 0, SIZE_MAX}};
constinit const ContentModel model81 = {c109, {}, false, nullptr};
constexpr Slot c110[] = {
    {"Area", c103, false, 0, 1, SIZE_MAX, &model81, false}};
constinit const ContentModel model80 = {c110, c37, false, nullptr};
constexpr Slot c111[] = {
    {"EventTime", c103, false, 0, 0, 1, &model75, false},
    {"Kind", c103, false, 1, 1, 1, &model76, false},
    {"LastKind", c103, false, 2, 0, 1, &model76, false},
    {"Areas", c103, false, 3, 0, 1, &model80, false},
    {"Area", c103, false, 4, 0, 1, &model81, false},
    {"AshDepthCategory", c103, false, 5, 0, 1, &c1, false},
    {"", c30, false, 6, 0, SIZE_MAX}};
constinit const ContentModel model74 = {c111, {}, false, nullptr};
constexpr Slot c112[] = {
    {"Item", c103, false, 0, 1, SIZE_MAX, &model74, false}};
constinit const ContentModel model73 = {c112, c40, false, nullptr};
constexpr Slot c113[] = {
    {"StartTime", c103, false, 0, 1, 1, &c4, false},
    {"EndTime", c103, false, 1, 1, 1, &c4, false},
    {"Item", c103, false, 2, 1, SIZE_MAX, &model74, false}};
constinit const ContentModel model83 = {c113, c40, false, nullptr};
constexpr Slot c114[] = {
    {"AshInfo", c103, false, 0, 1, SIZE_MAX, &model83, false}};
constinit const ContentModel model82 = {c114, c40, false, nullptr};
constexpr Slot c115[] = {
    {"VolcanoHeadline", c103, false, 0, 0, 1, &c1, false},
    {"VolcanoActivity", c103, false, 1, 0, 1, &c1, false},
    {"VolcanoPrevention", c103, false, 2, 0, 1, &c1, false},
    {"NextAdvisory", c103, false, 3, 0, 1, &c1, false},
    {"OtherInfo", c103, false, 4, 0, 1, &c1, false},
    {"Appendix", c103, false, 5, 0, 1, &c1, false},
    {"Text", c103, false, 6, 0, 1, &c1, false},
    {"", c30, false, 7, 0, SIZE_MAX}};
constinit const ContentModel model84 = {c115, {}, false, nullptr};
constexpr Slot c116[] = {
    {"PlumeHeightAboveCrater", c20, false, 0, 1, 1, &model20, false},
    {"PlumeHeightAboveSeaLevel", c20, false, 1, 0, 1, &model20, false},
    {"PlumeDirection", c20, false, 2, 1, 1, &model21, false},
    {"PlumeComment", c103, false, 3, 0, 1, &c1, false},
    {"", c30, false, 4, 0, SIZE_MAX}};
constinit const ContentModel model86 = {c116, {}, false, nullptr};
constexpr Slot c117[] = {
    {"WindHeightAboveSeaLevel", c20, false, 0, 1, 1, &model20, false},
    {"WindDegree", c20, false, 1, 1, 1, &model22, false},
    {"WindSpeed", c20, false, 2, 1, 1, &model23, false},
    {"", c30, false, 3, 0, SIZE_MAX}};
constexpr AttributeUse c118[] = {
    {"heightProperty", &c0, false},
    {"description", &c0, false}};
constinit const ContentModel model88 = {c117, c118, false, nullptr};
constexpr Slot c119[] = {
    {"DateTime", c20, false, 0, 1, 1, &model16, false},
    {"WindAboveCraterElements", c103, false, 1, 0, SIZE_MAX, &model88, false},
    {"", c30, false, 2, 0, SIZE_MAX}};
constinit const ContentModel model87 = {c119, {}, false, nullptr};
constexpr Slot c120[] = {
    {"EventTime", c103, false, 0, 0, 1, &model75, false},
    {"ColorPlume", c103, false, 1, 0, 1, &model86, false},
    {"WhitePlume", c103, false, 2, 0, 1, &model86, false},
    {"WindAboveCrater", c103, false, 3, 0, 1, &model87, false},
    {"OtherObservation", c103, false, 4, 0, 1, &c1, false},
    {"Appendix", c103, false, 5, 0, 1, &c1, false},
    {"", c30, false, 6, 0, SIZE_MAX}};
constinit const ContentModel model85 = {c120, {}, false, nullptr};
constexpr Slot c121[] = {
    {"WidespreadAshfall", c103, false, 0, 0, 1, &c1, false},
    {"Area", c103, false, 1, 1, 1, &model81, false},
    {"", c30, false, 2, 0, SIZE_MAX}};
constinit const ContentModel model90 = {c121, {}, false, nullptr};
constexpr Slot c122[] = {
    {"AshSource", c103, false, 0, 1, SIZE_MAX, &model90, false},
    {"", c30, false, 1, 0, SIZE_MAX}};
constinit const ContentModel model89 = {c122, {}, false, nullptr};
constexpr Slot c123[] = {
    {"Notice", c103, false, 0, 0, 1, &c1, false},
    {"VolcanoInfo", c103, false, 1, 0, SIZE_MAX, &model73, false},
    {"AshInfos", c103, false, 2, 0, 1, &model82, false},
    {"VolcanoInfoContent", c103, false, 3, 0, 1, &model84, false},
    {"VolcanoObservation", c103, false, 4, 0, 1, &model85, false},
    {"AshSources", c103, false, 5, 0, 1, &model89, false},
    {"Text", c103, false, 6, 0, 1, &c1, false},
    {"", c30, false, 7, 0, SIZE_MAX}};
constinit const ContentModel model72 = {c123, {}, false, nullptr};
constexpr Slot c124[] = {
    {"Report", c2, false, 0, 1, 1, &model0, false},
    {"DateTime", c20, false, 0, 1, 1, &model16, false},
    {"Magnitude", c20, false, 0, 1, 1, &model17, false},
    {"TsunamiHeight", c20, false, 0, 1, 1, &model18, false},
    {"ProbabilityOfAftershock", c20, false, 0, 1, 1, &model19, false},
    {"PlumeHeightAboveCrater", c20, false, 0, 1, 1, &model20, false},
    {"PlumeHeightAboveSeaLevel", c20, false, 0, 1, 1, &model20, false},
    {"PlumeDirection", c20, false, 0, 1, 1, &model21, false},
    {"WindHeightAboveSeaLevel", c20, false, 0, 1, 1, &model20, false},
    {"WindDegree", c20, false, 0, 1, 1, &model22, false},
    {"WindSpeed", c20, false, 0, 1, 1, &model23, false},
    {"Coordinate", c20, false, 0, 1, 1, &model10, false},
    {"Line", c20, false, 0, 1, 1, &model10, false},
    {"Polygon", c20, false, 0, 1, 1, &model10, false},
    {"Circle", c20, false, 0, 1, 1, &model9, false},
    {"Head", c13, false, 0, 1, 1, &model2, false},
    {"Body", c56, false, 0, 1, 1, &model24, false},
    {"Body", c103, false, 0, 1, 1, &model72, false}};

}  // namespace tables

constinit const ContentModels built_in_models = {{tables::c124}};

}  // namespace denbun::xml
