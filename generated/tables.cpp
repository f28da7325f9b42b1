// Generated from xsd/ by scripts/generate-bindings. Do not edit.
#include "xml/content_model.hpp"

namespace denbun::xml {
namespace tables {

extern const ContentModel model0;
extern const ContentModel model1;
extern const ContentModel model2;
extern const ContentModel model3;
extern const ContentModel model4;
extern const ContentModel model5;
extern const ContentModel model6;
extern const ContentModel model7;
extern const ContentModel model8;
extern const ContentModel model9;
extern const ContentModel model10;
extern const ContentModel model11;
extern const ContentModel model12;
extern const ContentModel model13;
extern const ContentModel model14;
extern const ContentModel model15;
extern const ContentModel model16;
extern const ContentModel model17;
extern const ContentModel model18;
extern const ContentModel model19;
extern const ContentModel model20;
extern const ContentModel model21;
extern const ContentModel model22;
extern const ContentModel model23;
extern const ContentModel model24;
extern const ContentModel model25;
extern const ContentModel model26;
extern const ContentModel model27;
extern const ContentModel model28;
extern const ContentModel model29;
extern const ContentModel model30;
extern const ContentModel model31;
extern const ContentModel model32;
extern const ContentModel model33;
extern const ContentModel model34;
extern const ContentModel model35;
extern const ContentModel model36;
extern const ContentModel model37;
extern const ContentModel model38;
extern const ContentModel model39;
extern const ContentModel model40;
extern const ContentModel model41;
extern const ContentModel model42;
extern const ContentModel model43;
extern const ContentModel model44;
extern const ContentModel model45;
extern const ContentModel model46;
extern const ContentModel model47;
extern const ContentModel model48;
extern const ContentModel model49;
extern const ContentModel model50;
extern const ContentModel model51;
extern const ContentModel model52;
extern const ContentModel model53;
extern const ContentModel model54;
extern const ContentModel model55;
extern const ContentModel model56;
extern const ContentModel model57;
extern const ContentModel model58;
extern const ContentModel model59;
extern const ContentModel model60;
extern const ContentModel model61;
extern const ContentModel model62;
extern const ContentModel model63;
extern const ContentModel model64;
extern const ContentModel model65;
extern const ContentModel model66;
extern const ContentModel model67;
extern const ContentModel model68;
extern const ContentModel model69;
extern const ContentModel model70;
extern const ContentModel model71;
extern const ContentModel model72;
extern const ContentModel model73;
extern const ContentModel model74;
extern const ContentModel model75;
extern const ContentModel model76;
extern const ContentModel model77;
extern const ContentModel model78;
extern const ContentModel model79;
extern const ContentModel model80;
extern const ContentModel model81;
extern const ContentModel model82;
extern const ContentModel model83;
extern const ContentModel model84;
extern const ContentModel model85;
extern const ContentModel model86;
extern const ContentModel model87;
extern const ContentModel model88;
extern const ContentModel model89;
extern const ContentModel model90;
extern const ContentModel model91;
extern const ContentModel model92;
extern const ContentModel model93;
extern const ContentModel model94;
extern const ContentModel model95;
extern const ContentModel model96;
extern const ContentModel model97;
extern const ContentModel model98;
extern const ContentModel model99;
extern const ContentModel model100;

constexpr std::string_view c0[] = {
    "http://xml.kishou.go.jp/jmaxml1/"};
constexpr SimpleType c1 = {Lexical{1}, 0, 0, {}, {}};
constinit const ContentModel model2 = {{}, {}, false, &c1, "{http://www.w3.org/2001/XMLSchema}string", false};
constexpr SimpleType c2 = {Lexical{5}, 0, 0, {}, {}};
constinit const ContentModel model3 = {{}, {}, false, &c2, "{http://www.w3.org/2001/XMLSchema}dateTime", false};
constexpr std::string_view c3[] = {
    "通常",
    "訓練",
    "試験"};
constexpr SimpleType c4 = {Lexical{3}, 0, 0, c3, {}};
constexpr std::string_view c5[] = {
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
constexpr SimpleType c6 = {Lexical{3}, 0, 0, c5, {}};
constexpr const SimpleType* c7[] = {
    &c4,
    &c6};
constexpr SimpleType c8 = {Lexical{9}, 0, 0, {}, c7};
constinit const ContentModel model4 = {{}, {}, false, &c8, "{http://xml.kishou.go.jp/jmaxml1/}enum.UNION.type.control.Status", false};
constexpr const SimpleType* c9[] = {
    &c1};
constexpr SimpleType c10 = {Lexical{10}, 0, 0, {}, c9};
constinit const ContentModel model5 = {{}, {}, false, &c10, "{http://xml.kishou.go.jp/jmaxml1/}list.type.control.PublishingOffice", false};
constexpr Slot c11[] = {
    {"Title", c0, false, 0, 1, 1, &model2, false, false},
    {"DateTime", c0, false, 1, 1, 1, &model3, false, false},
    {"Status", c0, false, 2, 1, 1, &model4, false, false},
    {"EditorialOffice", c0, false, 3, 1, 1, &model2, false, false},
    {"PublishingOffice", c0, false, 4, 1, 1, &model5, false, false}};
constinit const ContentModel model1 = {c11, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/}type.control", false};
constexpr std::string_view c12[] = {
    "http://xml.kishou.go.jp/jmaxml1/informationBasis1/"};
constexpr SimpleType c13 = {Lexical{6}, 0, 0, {}, {}};
constinit const ContentModel model7 = {{}, {}, false, &c13, "{http://www.w3.org/2001/XMLSchema}duration", false};
constexpr Slot c14[] = {
    {"Name", c12, false, 0, 1, 1, &model2, false, false},
    {"Code", c12, false, 1, 0, 1, &model2, false, false},
    {"Condition", c12, false, 2, 0, 1, &model2, false, false}};
constinit const ContentModel model11 = {c14, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}type.kind", false};
constexpr std::string_view c15[] = {
    "http://xml.kishou.go.jp/jmaxml1/elementBasis1/"};
constexpr std::string_view c16[] = {
    "日本測地系"};
constexpr SimpleType c17 = {Lexical{3}, 0, 0, c16, {}};
constexpr AttributeUse c18[] = {
    {"condition", &c1, false, ""},
    {"datum", &c17, false, ""},
    {"description", &c1, false, ""},
    {"type", &c1, false, ""}};
constinit const ContentModel model15 = {{}, c18, false, &c1, "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}type.Coordinate", false};
constexpr AttributeUse c19[] = {
    {"condition", &c1, false, ""},
    {"description", &c1, false, ""},
    {"type", &c1, true, ""},
    {"unit", &c1, false, ""}};
constinit const ContentModel model18 = {{}, c19, false, &c1, "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}type.Direction", false};
constexpr SimpleType c20 = {Lexical{8}, -999999999, 999999999, {}, {}};
constexpr std::string_view c21[] = {
    ""};
constexpr SimpleType c22 = {Lexical{3}, 0, 0, c21, {}};
constexpr const SimpleType* c23[] = {
    &c20,
    &c22};
constexpr SimpleType c24 = {Lexical{9}, 0, 0, {}, c23};
constinit const ContentModel model19 = {{}, c19, false, &c24, "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}type.Bearings", false};
constexpr SimpleType c25 = {Lexical{7}, 0, 0, {}, {}};
constexpr const SimpleType* c26[] = {
    &c25,
    &c22};
constexpr SimpleType c27 = {Lexical{9}, 0, 0, {}, c26};
constinit const ContentModel model20 = {{}, c19, false, &c27, "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}type.Radius", false};
constexpr std::string_view c28[] = {
    "http://xml.kishou.go.jp/jmaxml1/addition1/"};
constexpr Slot c29[] = {
    {"Direction", c15, false, 0, 0, SIZE_MAX, &model18, false, false},
    {"Bearings", c15, false, 1, 0, SIZE_MAX, &model19, false, false},
    {"Radius", c15, false, 2, 1, SIZE_MAX, &model20, false, false},
    {"", c28, false, 3, 0, SIZE_MAX, nullptr, false, false}};
constinit const ContentModel model17 = {c29, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}type.Axis", false};
constexpr Slot c30[] = {
    {"Axis", c15, false, 0, 0, SIZE_MAX, &model17, false, false},
    {"LongAxis", c15, false, 1, 0, SIZE_MAX, &model17, false, false},
    {"ShortAxis", c15, false, 2, 0, SIZE_MAX, &model17, false, false}};
constinit const ContentModel model16 = {c30, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}type.Axes", false};
constexpr Slot c31[] = {
    {"BasePoint", c15, false, 0, 0, SIZE_MAX, &model15, false, false},
    {"Axes", c15, false, 1, 0, 1, &model16, false, false},
    {"", c28, false, 2, 0, SIZE_MAX, nullptr, false, false}};
constexpr AttributeUse c32[] = {
    {"type", &c1, false, ""}};
constinit const ContentModel model14 = {c31, c32, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}type.Circle", false};
constexpr Slot c33[] = {
    {"Name", c12, false, 0, 1, 1, &model2, false, false},
    {"Code", c12, false, 1, 0, 1, &model2, false, false},
    {"Circle", c15, false, 2, 0, SIZE_MAX, &model14, false, false},
    {"Coordinate", c15, false, 3, 0, SIZE_MAX, &model15, false, false},
    {"Line", c15, false, 4, 0, SIZE_MAX, &model15, false, false},
    {"Polygon", c15, false, 5, 0, SIZE_MAX, &model15, false, false}};
constinit const ContentModel model13 = {c33, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}type.area", false};
constexpr Slot c34[] = {
    {"Area", c12, false, 0, 1, SIZE_MAX, &model13, false, false}};
constexpr AttributeUse c35[] = {
    {"codeType", &c1, true, ""}};
constinit const ContentModel model12 = {c34, c35, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}type.areas", false};
constexpr Slot c36[] = {
    {"Kind", c12, false, 0, 1, SIZE_MAX, &model11, false, false},
    {"LastKind", c12, false, 1, 0, SIZE_MAX, &model11, false, false},
    {"Areas", c12, false, 2, 1, 1, &model12, false, false},
    {"", c28, false, 3, 0, SIZE_MAX, nullptr, false, false}};
constinit const ContentModel model10 = {c36, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}type.item", false};
constexpr Slot c37[] = {
    {"Item", c12, false, 0, 1, SIZE_MAX, &model10, false, false}};
constexpr AttributeUse c38[] = {
    {"type", &c1, true, ""}};
constinit const ContentModel model9 = {c37, c38, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}type.Information", false};
constexpr Slot c39[] = {
    {"Text", c12, false, 0, 1, 1, &model2, false, false},
    {"Information", c12, false, 1, 0, SIZE_MAX, &model9, false, false}};
constinit const ContentModel model8 = {c39, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}type.headline", false};
constexpr Slot c40[] = {
    {"Title", c12, false, 0, 1, 1, &model2, false, false},
    {"ReportDateTime", c12, false, 1, 1, 1, &model3, false, false},
    {"TargetDateTime", c12, false, 2, 1, 1, &model3, true, false},
    {"TargetDTDubious", c12, false, 3, 0, 1, &model2, false, false},
    {"TargetDuration", c12, false, 4, 0, 1, &model7, false, false},
    {"ValidDateTime", c12, false, 5, 0, 1, &model3, false, false},
    {"EventID", c12, false, 6, 1, 1, &model2, false, false},
    {"InfoType", c12, false, 7, 1, 1, &model2, false, false},
    {"Serial", c12, false, 8, 1, 1, &model2, false, false},
    {"InfoKind", c12, false, 9, 1, 1, &model2, false, false},
    {"InfoKindVersion", c12, false, 10, 1, 1, &model2, false, false},
    {"Headline", c12, false, 11, 1, 1, &model8, false, false}};
constinit const ContentModel model6 = {c40, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/informationBasis1/}type.head", false};
constexpr std::string_view c41[] = {
    "",
    "http://xml.kishou.go.jp/jmaxml1/"};
constexpr Slot c42[] = {
    {"Control", c0, false, 0, 1, 1, &model1, false, false},
    {"Head", c12, false, 1, 1, 1, &model6, false, false},
    {"", c41, true, 2, 1, 1, nullptr, false, false}};
constinit const ContentModel model0 = {c42, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/}type.report", false};
constexpr std::string_view c43[] = {
    "http://xml.kishou.go.jp/jmaxml1/body/seismology1/"};
constexpr AttributeUse c44[] = {
    {"english", &c1, false, ""}};
constinit const ContentModel model22 = {{}, c44, false, &c1, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.Naming", false};
constexpr AttributeUse c45[] = {
    {"xpath", &c1, true, ""}};
constinit const ContentModel model26 = {{}, c45, false, &c1, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.CodeDefineType", false};
constexpr Slot c46[] = {
    {"Type", c43, false, 0, 1, SIZE_MAX, &model26, false, false}};
constinit const ContentModel model25 = {c46, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.CodeDefine", false};
constexpr Slot c47[] = {
    {"Name", c43, false, 0, 1, 1, &model2, false, false},
    {"Code", c43, false, 1, 1, 1, &model2, false, false}};
constinit const ContentModel model29 = {c47, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.ForecastCity", false};
constexpr Slot c48[] = {
    {"Name", c43, false, 0, 1, 1, &model2, false, false},
    {"Code", c43, false, 1, 1, 1, &model2, false, false},
    {"City", c43, false, 2, 0, SIZE_MAX, &model29, false, false}};
constinit const ContentModel model28 = {c48, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.ForecastArea", false};
constinit const ContentModel model31 = {c47, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.Kind", false};
constexpr Slot c49[] = {
    {"Kind", c43, false, 0, 1, 1, &model31, false, false},
    {"LastKind", c43, false, 1, 0, 1, &model31, false, false}};
constinit const ContentModel model30 = {c49, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.Category", false};
constexpr AttributeUse c50[] = {
    {"condition", &c1, false, ""},
    {"description", &c1, false, ""},
    {"type", &c1, true, ""},
    {"unit", &c1, true, ""}};
constinit const ContentModel model33 = {{}, c50, false, &c25, "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}type.TsunamiHeight", false};
constinit const ContentModel model34 = {{}, {}, false, &c25, "{http://www.w3.org/2001/XMLSchema}float", false};
constexpr Slot c51[] = {
    {"ArrivalTimeFrom", c43, false, 0, 0, 1, &model3, false, false},
    {"ArrivalTimeTo", c43, false, 1, 0, 1, &model3, false, false},
    {"ArrivalTime", c43, false, 2, 0, 1, &model3, false, false},
    {"Condition", c43, false, 3, 0, 1, &model2, false, false},
    {"Initial", c43, false, 4, 0, 1, &model2, false, false},
    {"TsunamiHeight", c15, false, 5, 0, 1, &model33, false, false},
    {"Revise", c43, false, 6, 0, 1, &model2, false, false},
    {"Period", c43, false, 7, 0, 1, &model34, false, false}};
constinit const ContentModel model32 = {c51, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.FirstHeight", false};
constexpr Slot c52[] = {
    {"DateTime", c43, false, 0, 0, 1, &model3, false, false},
    {"Condition", c43, false, 1, 0, 1, &model2, false, false},
    {"TsunamiHeightFrom", c43, false, 2, 0, 1, &model33, false, false},
    {"TsunamiHeightTo", c43, false, 3, 0, 1, &model33, false, false},
    {"TsunamiHeight", c15, false, 4, 0, 1, &model33, false, false},
    {"Revise", c43, false, 5, 0, 1, &model2, false, false},
    {"Period", c43, false, 6, 0, 1, &model34, false, false}};
constinit const ContentModel model35 = {c52, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.MaxHeight", false};
constexpr Slot c53[] = {
    {"StartTime", c43, false, 0, 0, 1, &model3, false, false},
    {"EndTime", c43, false, 1, 0, 1, &model3, false, false},
    {"Condition", c43, false, 2, 0, 1, &model2, false, false},
    {"TsunamiHeight", c15, false, 3, 0, 1, &model33, false, false}};
constinit const ContentModel model37 = {c53, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.CurrentHeight", false};
constexpr Slot c54[] = {
    {"Name", c43, false, 0, 1, 1, &model2, false, false},
    {"Code", c43, false, 1, 1, 1, &model2, false, false},
    {"Sensor", c43, false, 2, 0, 1, &model2, false, false},
    {"HighTideDateTime", c43, false, 3, 0, 1, &model3, false, false},
    {"FirstHeight", c43, false, 4, 1, 1, &model32, false, false},
    {"MaxHeight", c43, false, 5, 0, 1, &model35, false, false},
    {"CurrentHeight", c43, false, 6, 0, 1, &model37, false, false}};
constinit const ContentModel model36 = {c54, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.TsunamiStation", false};
constexpr Slot c55[] = {
    {"Area", c43, false, 0, 1, 1, &model28, false, false},
    {"Category", c43, false, 1, 0, 1, &model30, false, false},
    {"FirstHeight", c43, false, 2, 0, 1, &model32, false, false},
    {"MaxHeight", c43, false, 3, 0, 1, &model35, false, false},
    {"Duration", c43, false, 4, 0, 1, &model7, false, false},
    {"Station", c43, false, 5, 0, SIZE_MAX, &model36, false, false}};
constinit const ContentModel model27 = {c55, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.TsunamiItem", false};
constexpr Slot c56[] = {
    {"CodeDefine", c43, false, 0, 0, 1, &model25, false, false},
    {"Item", c43, false, 1, 1, SIZE_MAX, &model27, false, false}};
constinit const ContentModel model24 = {c56, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.TsunamiDetail", false};
constexpr Slot c57[] = {
    {"Release", c43, false, 0, 0, 1, &model2, false, false},
    {"Observation", c43, false, 1, 0, 1, &model24, false, false},
    {"Estimation", c43, false, 2, 0, 1, &model24, false, false},
    {"Forecast", c43, false, 3, 0, 1, &model24, false, false}};
constinit const ContentModel model23 = {c57, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.Tsunami", false};
constinit const ContentModel model41 = {{}, c38, false, &c1, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.HypoAreaCode", false};
constinit const ContentModel model42 = {{}, c38, false, &c1, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.HypoAreaReduceCode", false};
constinit const ContentModel model43 = {{}, c38, false, &c1, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.HypoAreaDetailedCode", false};
constinit const ContentModel model44 = {{}, c38, false, &c1, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.HypoAreaMarkCode", false};
constexpr AttributeUse c58[] = {
    {"unit", &c1, true, ""}};
constinit const ContentModel model45 = {{}, c58, false, &c20, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.HypoAreaDistance", false};
constexpr std::string_view c59[] = {
    "内陸",
    "海域"};
constexpr SimpleType c60 = {Lexical{3}, 0, 0, c59, {}};
constinit const ContentModel model46 = {{}, {}, false, &c60, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}enum.type.HypoArea.LandOrSea", false};
constexpr Slot c61[] = {
    {"Name", c43, false, 0, 1, 1, &model2, false, false},
    {"Code", c43, false, 1, 1, 1, &model41, false, false},
    {"Coordinate", c15, false, 2, 1, SIZE_MAX, &model15, false, false},
    {"ReduceName", c43, false, 3, 0, 1, &model2, false, false},
    {"ReduceCode", c43, false, 4, 0, 1, &model42, false, false},
    {"DetailedName", c43, false, 5, 0, 1, &model2, false, false},
    {"DetailedCode", c43, false, 6, 0, 1, &model43, false, false},
    {"NameFromMark", c43, false, 7, 0, 1, &model2, false, false},
    {"MarkCode", c43, false, 8, 0, 1, &model44, false, false},
    {"Direction", c43, false, 9, 0, 1, &model2, false, false},
    {"Distance", c43, false, 10, 0, 1, &model45, false, false},
    {"LandOrSea", c43, false, 11, 0, 1, &model46, false, false}};
constinit const ContentModel model40 = {c61, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.HypoArea", false};
constexpr AttributeUse c62[] = {
    {"rank", &c20, true, ""},
    {"rank2", &c20, true, ""}};
constinit const ContentModel model48 = {{}, c62, false, &c25, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.AccuracyEpicenter", false};
constexpr AttributeUse c63[] = {
    {"rank", &c20, true, ""}};
constinit const ContentModel model49 = {{}, c63, false, &c25, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.AccuracyDepth", false};
constinit const ContentModel model50 = {{}, c63, false, &c25, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.AccuracyMagnitude", false};
constinit const ContentModel model51 = {{}, {}, false, &c20, "{http://www.w3.org/2001/XMLSchema}int", false};
constexpr Slot c64[] = {
    {"Epicenter", c43, false, 0, 1, 1, &model48, false, false},
    {"Depth", c43, false, 1, 1, 1, &model49, false, false},
    {"MagnitudeCalculation", c43, false, 2, 1, 1, &model50, false, false},
    {"NumberOfMagnitudeCalculation", c43, false, 3, 1, 1, &model51, false, false}};
constinit const ContentModel model47 = {c64, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.Accuracy", false};
constexpr Slot c65[] = {
    {"Area", c43, false, 0, 1, 1, &model40, false, false},
    {"Source", c43, false, 1, 0, 1, &model2, false, false},
    {"Accuracy", c43, false, 2, 0, 1, &model47, false, false}};
constinit const ContentModel model39 = {c65, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.Hypocenter", false};
constexpr AttributeUse c66[] = {
    {"condition", &c1, false, ""},
    {"description", &c1, false, ""},
    {"type", &c1, true, ""}};
constinit const ContentModel model52 = {{}, c66, false, &c25, "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}type.Magnitude", false};
constexpr Slot c67[] = {
    {"OriginTime", c43, false, 0, 0, 1, &model3, false, false},
    {"ArrivalTime", c43, false, 1, 1, 1, &model3, false, false},
    {"Condition", c43, false, 2, 0, 1, &model2, false, false},
    {"Hypocenter", c43, false, 3, 0, 1, &model39, false, false},
    {"Magnitude", c15, false, 4, 1, SIZE_MAX, &model52, false, false}};
constinit const ContentModel model38 = {c67, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.Earthquake", false};
constexpr Slot c68[] = {
    {"From", c43, false, 0, 0, 1, &model2, false, false},
    {"To", c43, false, 1, 0, 1, &model2, false, false}};
constexpr AttributeUse c69[] = {
    {"bound", &c1, false, ""}};
constinit const ContentModel model55 = {c68, c69, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.ForecastInt", false};
constinit const ContentModel model56 = {c68, c69, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.ForecastLgInt", false};
constexpr Slot c70[] = {
    {"MaxIntChange", c43, false, 0, 1, 1, &model51, false, false},
    {"MaxLgIntChange", c43, false, 1, 0, 1, &model51, false, false},
    {"MaxIntChangeReason", c43, false, 2, 1, 1, &model51, false, false},
    {"MaxLgIntChangeReason", c43, false, 3, 0, 1, &model51, false, false}};
constinit const ContentModel model57 = {c70, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.IntensityAppendix", false};
constexpr AttributeUse c71[] = {
    {"Period", &c25, false, ""},
    {"PeriodUnit", &c1, false, ""},
    {"PeriodicBand", &c20, false, ""}};
constinit const ContentModel model62 = {{}, c71, false, &c1, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.LgIntPerPeriod", false};
constinit const ContentModel model63 = {{}, c58, false, &c25, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.Sva", false};
constexpr AttributeUse c72[] = {
    {"Period", &c25, false, ""},
    {"PeriodUnit", &c1, false, ""},
    {"PeriodicBand", &c20, false, ""},
    {"unit", &c1, true, ""}};
constinit const ContentModel model64 = {{}, c72, false, &c25, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.SvaPerPeriod", false};
constexpr Slot c73[] = {
    {"Name", c43, false, 0, 1, 1, &model2, false, false},
    {"Code", c43, false, 1, 1, 1, &model2, false, false},
    {"Int", c43, false, 2, 0, 1, &model2, false, false},
    {"K", c43, false, 3, 0, 1, &model34, false, false},
    {"LgInt", c43, false, 4, 0, 1, &model2, false, false},
    {"LgIntPerPeriod", c43, false, 5, 0, SIZE_MAX, &model62, false, false},
    {"Sva", c43, false, 6, 0, 1, &model63, false, false},
    {"SvaPerPeriod", c43, false, 7, 0, SIZE_MAX, &model64, false, false},
    {"Revise", c43, false, 8, 0, 1, &model2, false, false}};
constinit const ContentModel model61 = {c73, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.IntensityStation", false};
constexpr Slot c74[] = {
    {"Name", c43, false, 0, 1, 1, &model2, false, false},
    {"Code", c43, false, 1, 1, 1, &model2, false, false},
    {"Category", c43, false, 2, 0, 1, &model30, false, false},
    {"MaxInt", c43, false, 3, 0, 1, &model2, false, false},
    {"MaxLgInt", c43, false, 4, 0, 1, &model2, false, false},
    {"ForecastInt", c43, false, 5, 0, 1, &model55, false, false},
    {"ForecastLgInt", c43, false, 6, 0, 1, &model56, false, false},
    {"ArrivalTime", c43, false, 7, 0, 1, &model3, false, false},
    {"Condition", c43, false, 8, 0, 1, &model2, false, false},
    {"Revise", c43, false, 9, 0, 1, &model2, false, false},
    {"IntensityStation", c43, false, 10, 0, SIZE_MAX, &model61, false, false}};
constinit const ContentModel model60 = {c74, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.IntensityCity", false};
constexpr Slot c75[] = {
    {"Name", c43, false, 0, 1, 1, &model2, false, false},
    {"Code", c43, false, 1, 1, 1, &model2, false, false},
    {"Category", c43, false, 2, 0, 1, &model30, false, false},
    {"MaxInt", c43, false, 3, 0, 1, &model2, false, false},
    {"MaxLgInt", c43, false, 4, 0, 1, &model2, false, false},
    {"ForecastInt", c43, false, 5, 0, 1, &model55, false, false},
    {"ForecastLgInt", c43, false, 6, 0, 1, &model56, false, false},
    {"ArrivalTime", c43, false, 7, 0, 1, &model3, false, false},
    {"Condition", c43, false, 8, 0, 1, &model2, false, false},
    {"Revise", c43, false, 9, 0, 1, &model2, false, false},
    {"City", c43, false, 10, 0, SIZE_MAX, &model60, false, false},
    {"IntensityStation", c43, false, 11, 0, SIZE_MAX, &model61, false, false}};
constinit const ContentModel model59 = {c75, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.IntensityArea", false};
constexpr Slot c76[] = {
    {"Name", c43, false, 0, 1, 1, &model2, false, false},
    {"Code", c43, false, 1, 1, 1, &model2, false, false},
    {"Category", c43, false, 2, 0, 1, &model30, false, false},
    {"MaxInt", c43, false, 3, 0, 1, &model2, false, false},
    {"MaxLgInt", c43, false, 4, 0, 1, &model2, false, false},
    {"ForecastInt", c43, false, 5, 0, 1, &model55, false, false},
    {"ForecastLgInt", c43, false, 6, 0, 1, &model56, false, false},
    {"ArrivalTime", c43, false, 7, 0, 1, &model3, false, false},
    {"Condition", c43, false, 8, 0, 1, &model2, false, false},
    {"Revise", c43, false, 9, 0, 1, &model2, false, false},
    {"Area", c43, false, 10, 0, SIZE_MAX, &model59, false, false}};
constinit const ContentModel model58 = {c76, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.IntensityPref", false};
constexpr Slot c77[] = {
    {"CodeDefine", c43, false, 0, 0, 1, &model25, false, false},
    {"MaxInt", c43, false, 1, 0, 1, &model2, false, false},
    {"MaxLgInt", c43, false, 2, 0, 1, &model2, false, false},
    {"LgCategory", c43, false, 3, 0, 1, &model2, false, false},
    {"ForecastInt", c43, false, 4, 0, 1, &model55, false, false},
    {"ForecastLgInt", c43, false, 5, 0, 1, &model56, false, false},
    {"Appendix", c43, false, 6, 0, 1, &model57, false, false},
    {"Pref", c43, false, 7, 0, SIZE_MAX, &model58, false, false}};
constinit const ContentModel model54 = {c77, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.IntensityDetail", false};
constexpr Slot c78[] = {
    {"Forecast", c43, false, 0, 0, 1, &model54, false, false},
    {"Observation", c43, false, 1, 0, 1, &model54, false, false}};
constinit const ContentModel model53 = {c78, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.Intensity", false};
constinit const ContentModel model66 = {c47, c35, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.InfoSerial", false};
constexpr Slot c79[] = {
    {"InfoKind", c43, false, 0, 1, 1, &model2, false, false},
    {"InfoSerial", c43, false, 1, 0, 1, &model66, false, false},
    {"Text", c43, false, 2, 1, 1, &model2, false, false}};
constinit const ContentModel model65 = {c79, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.Tokai", false};
constexpr Slot c80[] = {
    {"InfoKind", c43, false, 0, 1, 1, &model2, false, false},
    {"InfoSerial", c43, false, 1, 0, 1, &model66, false, false},
    {"Text", c43, false, 2, 1, 1, &model2, false, false},
    {"Appendix", c43, false, 3, 0, 1, &model2, false, false}};
constinit const ContentModel model67 = {c80, c38, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.EarthquakeInfo", false};
constexpr Slot c81[] = {
    {"StartTime", c43, false, 0, 1, 1, &model3, false, false},
    {"EndTime", c43, false, 1, 1, 1, &model3, false, false},
    {"Number", c43, false, 2, 1, 1, &model51, false, false},
    {"FeltNumber", c43, false, 3, 1, 1, &model51, false, false},
    {"Condition", c43, false, 4, 0, 1, &model2, false, false}};
constinit const ContentModel model69 = {c81, c38, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.CountData", false};
constexpr Slot c82[] = {
    {"Item", c43, false, 0, 1, SIZE_MAX, &model69, false, false}};
constinit const ContentModel model68 = {c82, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.EarthquakeCount", false};
constexpr AttributeUse c83[] = {
    {"type", &c1, true, ""},
    {"unit", &c1, true, ""}};
constinit const ContentModel model72 = {{}, c83, false, &c25, "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}type.ProbabilityOfAftershock", false};
constexpr Slot c84[] = {
    {"StartTime", c43, false, 0, 1, 1, &model3, false, false},
    {"EndTime", c43, false, 1, 1, 1, &model3, false, false},
    {"ProbabilityOfAftershock", c15, false, 2, 1, 1, &model72, false, false},
    {"TargetMagnitude", c43, false, 3, 1, 1, &model52, false, false},
    {"Text", c43, false, 4, 0, 1, &model2, false, false}};
constinit const ContentModel model71 = {c84, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.AftershockItem", false};
constexpr Slot c85[] = {
    {"Item", c43, false, 0, 1, SIZE_MAX, &model71, false, false},
    {"Text", c43, false, 1, 0, 1, &model2, false, false}};
constinit const ContentModel model70 = {c85, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.Aftershocks", false};
constinit const ContentModel model75 = {{}, {}, false, &c10, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}list.type.CommentForm.Code", false};
constexpr Slot c86[] = {
    {"Text", c43, false, 0, 1, 1, &model2, false, false},
    {"Code", c43, false, 1, 1, 1, &model75, false, false}};
constinit const ContentModel model74 = {c86, c35, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.CommentForm", false};
constexpr SimpleType c87 = {Lexical{4}, 0, 0, {}, {}};
constinit const ContentModel model76 = {{}, {}, false, &c87, "{http://www.w3.org/2001/XMLSchema}anyURI", false};
constexpr Slot c88[] = {
    {"WarningComment", c43, false, 0, 0, 1, &model74, false, false},
    {"ForecastComment", c43, false, 1, 0, 1, &model74, false, false},
    {"ObservationComment", c43, false, 2, 0, 1, &model74, false, false},
    {"VarComment", c43, false, 3, 0, 1, &model74, false, false},
    {"FreeFormComment", c43, false, 4, 0, 1, &model2, false, false},
    {"URI", c43, false, 5, 0, 1, &model76, false, false}};
constinit const ContentModel model73 = {c88, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.Comment", false};
constexpr Slot c89[] = {
    {"Naming", c43, false, 0, 0, 1, &model22, false, false},
    {"Tsunami", c43, false, 1, 0, 1, &model23, false, false},
    {"Earthquake", c43, false, 2, 0, SIZE_MAX, &model38, false, false},
    {"Intensity", c43, false, 3, 0, 1, &model53, false, false},
    {"Tokai", c43, false, 4, 0, 1, &model65, false, false},
    {"EarthquakeInfo", c43, false, 5, 0, 1, &model67, false, false},
    {"EarthquakeCount", c43, false, 6, 0, 1, &model68, false, false},
    {"Aftershock", c43, false, 7, 0, 1, &model70, false, false},
    {"Text", c43, false, 8, 0, 1, &model2, false, false},
    {"NextAdvisory", c43, false, 9, 0, 1, &model2, false, false},
    {"Comments", c43, false, 10, 0, 1, &model73, false, false}};
constinit const ContentModel model21 = {c89, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/seismology1/}type.Body", false};
constexpr std::string_view c90[] = {
    "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/"};
constexpr SimpleType c91 = {Lexical{2}, 0, 0, {}, {}};
constexpr std::string_view c92[] = {
    "yyyy",
    "yyyy-mm",
    "yyyy-mm-dd",
    "yyyy-mm-ddThh",
    "yyyy-mm-ddThh:mm",
    "yyyy-mm-ddThh:mm:ss",
    "yyyy-mm-ddThh:mm:ss.sss"};
constexpr SimpleType c93 = {Lexical{3}, 0, 0, c92, {}};
constexpr AttributeUse c94[] = {
    {"description", &c1, false, ""},
    {"dubious", &c91, false, ""},
    {"precision", &c91, false, ""},
    {"significant", &c93, false, ""},
    {"type", &c1, false, ""}};
constinit const ContentModel model81 = {{}, c94, false, &c2, "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}type.DateTime", false};
constexpr Slot c95[] = {
    {"EventDateTime", c90, false, 0, 0, 1, &model81, false, false},
    {"EventDateTimeUTC", c90, false, 1, 0, 1, &model81, false, false},
    {"EventDateTimeComment", c90, false, 2, 0, 1, &model2, false, false},
    {"", c28, false, 3, 0, SIZE_MAX, nullptr, false, false}};
constinit const ContentModel model80 = {c95, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.eventTime", false};
constexpr AttributeUse c96[] = {
    {"type", &c1, false, ""},
    {"unit", &c1, false, ""}};
constinit const ContentModel model84 = {{}, c96, false, &c27, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.size", false};
constexpr AttributeUse c97[] = {
    {"condition", &c1, false, ""},
    {"description", &c1, false, ""},
    {"type", &c1, false, ""},
    {"unit", &c1, false, ""}};
constinit const ContentModel model85 = {{}, c97, false, &c1, "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}type.PlumeDirection", false};
constexpr AttributeUse c98[] = {
    {"description", &c1, false, ""},
    {"type", &c1, false, ""},
    {"unit", &c1, false, ""}};
constinit const ContentModel model86 = {{}, c98, false, &c1, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.distance", false};
constexpr Slot c99[] = {
    {"Size", c90, false, 0, 0, 1, &model84, false, false},
    {"Polygon", c15, false, 1, 1, SIZE_MAX, &model15, false, false},
    {"PlumeDirection", c15, false, 2, 1, 1, &model85, false, false},
    {"Distance", c90, false, 3, 1, 1, &model86, false, false},
    {"Remark", c90, false, 4, 0, 1, &model2, false, false},
    {"", c28, false, 5, 0, SIZE_MAX, nullptr, false, false}};
constinit const ContentModel model83 = {c99, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.property", false};
constexpr Slot c100[] = {
    {"Name", c90, false, 0, 1, 1, &model2, false, false},
    {"FormalName", c90, false, 1, 0, 1, &model2, false, false},
    {"Code", c90, false, 2, 0, 1, &model2, false, false},
    {"Condition", c90, false, 3, 0, 1, &model2, false, false},
    {"Property", c90, false, 4, 0, 1, &model83, false, false},
    {"", c28, false, 5, 0, SIZE_MAX, nullptr, false, false}};
constinit const ContentModel model82 = {c100, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.kind", false};
constexpr Slot c101[] = {
    {"Name", c90, false, 0, 1, 1, &model2, false, false},
    {"Code", c90, false, 1, 1, 1, &model2, false, false},
    {"Coordinate", c90, false, 2, 0, 1, &model15, false, false},
    {"AreaFromMark", c90, false, 3, 0, 1, &model2, false, false},
    {"CraterName", c90, false, 4, 0, 1, &model2, false, false},
    {"CraterCoordinate", c90, false, 5, 0, 1, &model15, false, false},
    {"", c28, false, 6, 0, SIZE_MAX, nullptr, false, false}};
constinit const ContentModel model88 = {c101, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.area", false};
constexpr Slot c102[] = {
    {"Area", c90, false, 0, 1, SIZE_MAX, &model88, false, false}};
constinit const ContentModel model87 = {c102, c35, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.areas", false};
constexpr Slot c103[] = {
    {"EventTime", c90, false, 0, 0, 1, &model80, false, false},
    {"Kind", c90, false, 1, 1, 1, &model82, false, false},
    {"LastKind", c90, false, 2, 0, 1, &model82, false, false},
    {"Areas", c90, false, 3, 0, 1, &model87, false, false},
    {"Area", c90, false, 4, 0, 1, &model88, false, false},
    {"AshDepthCategory", c90, false, 5, 0, 1, &model2, false, false},
    {"", c28, false, 6, 0, SIZE_MAX, nullptr, false, false}};
constinit const ContentModel model79 = {c103, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.item", false};
constexpr Slot c104[] = {
    {"Item", c90, false, 0, 1, SIZE_MAX, &model79, false, false}};
constinit const ContentModel model78 = {c104, c38, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.volcanoInfo", false};
constexpr Slot c105[] = {
    {"StartTime", c90, false, 0, 1, 1, &model3, false, false},
    {"EndTime", c90, false, 1, 1, 1, &model3, false, false},
    {"Item", c90, false, 2, 1, SIZE_MAX, &model79, false, false}};
constinit const ContentModel model90 = {c105, c38, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.ashInfo", false};
constexpr Slot c106[] = {
    {"AshInfo", c90, false, 0, 1, SIZE_MAX, &model90, false, false}};
constinit const ContentModel model89 = {c106, c38, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.ashInfos", false};
constexpr Slot c107[] = {
    {"VolcanoHeadline", c90, false, 0, 0, 1, &model2, false, false},
    {"VolcanoActivity", c90, false, 1, 0, 1, &model2, false, false},
    {"VolcanoPrevention", c90, false, 2, 0, 1, &model2, false, false},
    {"NextAdvisory", c90, false, 3, 0, 1, &model2, false, false},
    {"OtherInfo", c90, false, 4, 0, 1, &model2, false, false},
    {"Appendix", c90, false, 5, 0, 1, &model2, false, false},
    {"Text", c90, false, 6, 0, 1, &model2, false, false},
    {"", c28, false, 7, 0, SIZE_MAX, nullptr, false, false}};
constinit const ContentModel model91 = {c107, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.volcanoInfoContent", false};
constinit const ContentModel model94 = {{}, c97, false, &c24, "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}type.PlumeHeight", false};
constexpr Slot c108[] = {
    {"PlumeHeightAboveCrater", c15, false, 0, 1, 1, &model94, false, false},
    {"PlumeHeightAboveSeaLevel", c15, false, 1, 0, 1, &model94, false, false},
    {"PlumeDirection", c15, false, 2, 1, 1, &model85, false, false},
    {"PlumeComment", c90, false, 3, 0, 1, &model2, false, false},
    {"", c28, false, 4, 0, SIZE_MAX, nullptr, false, false}};
constinit const ContentModel model93 = {c108, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.plume", false};
constexpr SimpleType c109 = {Lexical{8}, 0, 255, {}, {}};
constexpr AttributeUse c110[] = {
    {"condition", &c1, false, ""},
    {"description", &c1, false, ""},
    {"refID", &c109, false, ""},
    {"type", &c1, true, ""},
    {"unit", &c1, false, ""}};
constinit const ContentModel model97 = {{}, c110, false, &c27, "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}type.WindDegree", false};
constinit const ContentModel model98 = {{}, c110, false, &c27, "{http://xml.kishou.go.jp/jmaxml1/elementBasis1/}type.WindSpeed", false};
constexpr Slot c111[] = {
    {"WindHeightAboveSeaLevel", c15, false, 0, 1, 1, &model94, false, false},
    {"WindDegree", c15, false, 1, 1, 1, &model97, false, false},
    {"WindSpeed", c15, false, 2, 1, 1, &model98, false, false},
    {"", c28, false, 3, 0, SIZE_MAX, nullptr, false, false}};
constexpr AttributeUse c112[] = {
    {"description", &c1, false, ""},
    {"heightProperty", &c1, false, ""}};
constinit const ContentModel model96 = {c111, c112, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.windAboveCraterElements", false};
constexpr Slot c113[] = {
    {"DateTime", c15, false, 0, 1, 1, &model81, false, false},
    {"WindAboveCraterElements", c90, false, 1, 0, SIZE_MAX, &model96, false, false},
    {"", c28, false, 2, 0, SIZE_MAX, nullptr, false, false}};
constinit const ContentModel model95 = {c113, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.windAboveCrater", false};
constexpr Slot c114[] = {
    {"EventTime", c90, false, 0, 0, 1, &model80, false, false},
    {"ColorPlume", c90, false, 1, 0, 1, &model93, false, false},
    {"WhitePlume", c90, false, 2, 0, 1, &model93, false, false},
    {"WindAboveCrater", c90, false, 3, 0, 1, &model95, false, false},
    {"OtherObservation", c90, false, 4, 0, 1, &model2, false, false},
    {"Appendix", c90, false, 5, 0, 1, &model2, false, false},
    {"", c28, false, 6, 0, SIZE_MAX, nullptr, false, false}};
constinit const ContentModel model92 = {c114, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.volcanoObservation", false};
constexpr Slot c115[] = {
    {"WidespreadAshfall", c90, false, 0, 0, 1, &model2, false, false},
    {"Area", c90, false, 1, 1, 1, &model88, false, false},
    {"", c28, false, 2, 0, SIZE_MAX, nullptr, false, false}};
constinit const ContentModel model100 = {c115, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.ashSource", false};
constexpr Slot c116[] = {
    {"AshSource", c90, false, 0, 1, SIZE_MAX, &model100, false, false},
    {"", c28, false, 1, 0, SIZE_MAX, nullptr, false, false}};
constinit const ContentModel model99 = {c116, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.ashSources", false};
constexpr Slot c117[] = {
    {"Notice", c90, false, 0, 0, 1, &model2, false, false},
    {"VolcanoInfo", c90, false, 1, 0, SIZE_MAX, &model78, false, false},
    {"AshInfos", c90, false, 2, 0, 1, &model89, false, false},
    {"VolcanoInfoContent", c90, false, 3, 0, 1, &model91, false, false},
    {"VolcanoObservation", c90, false, 4, 0, 1, &model92, false, false},
    {"AshSources", c90, false, 5, 0, 1, &model99, false, false},
    {"Text", c90, false, 6, 0, 1, &model2, false, false},
    {"", c28, false, 7, 0, SIZE_MAX, nullptr, false, false}};
constinit const ContentModel model77 = {c117, {}, false, nullptr, "{http://xml.kishou.go.jp/jmaxml1/body/volcanology1/}type.Body", false};
constexpr Slot c118[] = {
    {"Report", c0, false, 0, 0, 0, &model0, false, false},
    {"Body", c43, false, 0, 0, 0, &model21, false, false},
    {"Body", c90, false, 0, 0, 0, &model77, false, false},
    {"Circle", c15, false, 0, 0, 0, &model14, false, false},
    {"Coordinate", c15, false, 0, 0, 0, &model15, false, false},
    {"DateTime", c15, false, 0, 0, 0, &model81, false, false},
    {"Line", c15, false, 0, 0, 0, &model15, false, false},
    {"Magnitude", c15, false, 0, 0, 0, &model52, false, false},
    {"PlumeDirection", c15, false, 0, 0, 0, &model85, false, false},
    {"PlumeHeightAboveCrater", c15, false, 0, 0, 0, &model94, false, false},
    {"PlumeHeightAboveSeaLevel", c15, false, 0, 0, 0, &model94, false, false},
    {"Polygon", c15, false, 0, 0, 0, &model15, false, false},
    {"ProbabilityOfAftershock", c15, false, 0, 0, 0, &model72, false, false},
    {"TsunamiHeight", c15, false, 0, 0, 0, &model33, false, false},
    {"WindDegree", c15, false, 0, 0, 0, &model97, false, false},
    {"WindHeightAboveSeaLevel", c15, false, 0, 0, 0, &model94, false, false},
    {"WindSpeed", c15, false, 0, 0, 0, &model98, false, false},
    {"Head", c12, false, 0, 0, 0, &model6, false, false}};

}  // namespace tables

constinit const ContentModels built_in_models = {{tables::c118}};

}  // namespace denbun::xml
