// Feeds a town random reports of one earthquake and its tsunami, and checks that what it last read
// is what holds.

#include "support/support.hpp"
#include "wording/advice.hpp"

using namespace denbun;
using namespace testing;
using namespace std::chrono_literals;

BOOST_AUTO_TEST_SUITE(messages_property_suite)

/// A piece of XML, and the words in which a message states it.
struct Fact {
  std::string xml;
  std::string words;
};

Fact height(const std::string& description, const std::string& metres, const std::string& words) {
  const std::string condition = metres == "NaN" ? R"( condition="不明")" : "";
  return {R"(<jmx_eb:TsunamiHeight type="津波の高さ" unit="m")" + condition + " description=\"" +
              description + "\">" + metres + "</jmx_eb:TsunamiHeight>",
          words};
}

/// Composes the telegrams, and knows the truth about Yaizu by itself.
class Event {
 public:
  explicit Event(unsigned seed) : random_(seed) {}

  /// By subject: level, height, arrival, estimate and outlook.
  std::map<std::string, std::string> truth;

  Telegram next() {
    constexpr std::array makers = {&Event::warning, &Event::warning, &Event::estimate,
                                   &Event::shaking};
    Telegram one = parse((this->*makers.at(random_() % makers.size()))()).telegram.value();
    time_ += 1min;
    one.header.sent_time = one.header.report_time = time_;
    return one;
  }

 private:
  std::string pick(const std::string& subject, const std::vector<Fact>& facts) {
    const Fact& fact = facts[random_() % facts.size()];
    truth[subject] = fact.words;
    return fact.xml;
  }

  std::string warning() {
    const std::string kind =
        pick("level", {{"<Name>津波警報</Name><Code>51</Code>", "に津波警報"},
                       {"<Name>大津波警報</Name><Code>52</Code>", "に大津波警報"}});
    const std::string waves = truth["level"] == "に津波警報"
                                  ? pick("height", {height("高い", "NaN", "高い津波を予想"),
                                                    height("３ｍ", "3", "3mの津波を予想")})
                                  : pick("height", {height("巨大", "NaN", "巨大な津波を予想"),
                                                    height("５ｍ", "5", "5mの津波を予想"),
                                                    height("１０ｍ", "10", "10mの津波を予想")});
    const std::string arrival =
        pick("arrival", {{"<ArrivalTime>2030-05-01T14:00:00+09:00</ArrivalTime>", "14:00に到達"},
                         {"<ArrivalTime>2030-05-01T13:40:00+09:00</ArrivalTime>", "13:40に到達"},
                         {"<Condition>津波到達中と推測</Condition>", "到達中と推測"},
                         {"<Condition>第１波の到達を確認</Condition>", "到達しています"}});
    return with(with(fixture("vtse41"), "Headline", "<Text/>"), "Forecast",
                "<Item><Area><Name>静岡県</Name><Code>380</Code></Area><Category><Kind>" + kind +
                    "</Kind></Category><FirstHeight>" + arrival + "</FirstHeight><MaxHeight>" +
                    waves + "</MaxHeight></Item>");
  }

  std::string estimate() {
    const std::string waves = pick(
        "estimate", {height("３ｍ", "3", "3mの津波を推定"), height("５ｍ", "5", "5mの津波を推定")});
    const std::string xml = edit(fixture("vtse52"), "<Revise>更新</Revise>", "");
    return edit(xml, "<Condition>推定中</Condition>", "<Condition>重要</Condition>" + waves);
  }

  std::string shaking() {
    return with(
        fixture("vxse53"), "ForecastComment",
        pick("outlook",
             {{"<Text>津波の心配はありません</Text><Code>0215</Code>", "津波の心配はありません"},
              {"<Text>津波が発生するおそれ</Text><Code>0216</Code>", "津波が発生するおそれ"},
              {"<Text>津波警報等を発表中</Text><Code>0211</Code>", "津波警報等が出ている"}}));
  }

  std::mt19937 random_;
  Time time_ = at("12:30:00");
};

/// Keeps, for each subject, the words of the last message that spoke of it.
void read_message(std::string message, std::map<std::string, std::string>& known) {
  static const std::map<std::string, Strings> wordings = {
      {"level", {"に津波警報", "に大津波警報"}},
      {"height",
       {"高い津波を予想", "巨大な津波を予想", "3mの津波を予想", "5mの津波を予想",
        "10mの津波を予想"}},
      {"arrival", {"14:00に到達", "13:40に到達", "到達中と推測", "到達しています"}},
      {"estimate", {"3mの津波を推定", "5mの津波を推定"}},
      {"outlook", {"津波の心配はありません", "津波が発生するおそれ", "津波警報等が出ている"}}};
  if (contains(message, "は津波警報に切り替わり")) message += "に津波警報";
  for (const auto& [subject, all] : wordings) {
    for (const std::string& words : all) {
      if (contains(message, words)) known[subject] = words;
    }
  }
}

BOOST_AUTO_TEST_CASE(the_facts_last_told_are_those_that_hold_and_no_message_repeats) {
  const std::vector<Place> places = {find_place("焼津市").place.value()};
  for (unsigned seed = 0; seed < 100; ++seed) {
    Event event(seed);
    Tracker tracker;
    std::map<std::string, std::string> known;
    std::string last;
    for (int step = 0; step < 20; ++step) {
      const Telegram one = event.next();
      const Update update = tracker.add(one, one.header.sent_time).for_places(places);
      BOOST_TEST_CONTEXT("seed " << seed << ", step " << step << ", after " << last) {
        if (!update.alerts.empty()) {
          const std::string& text = update.alerts[0].text;
          const std::string message = text.substr(0, text.rfind("（気象庁"));
          BOOST_TEST(message != last);
          read_message(message, known);
          last = message;
        }
        for (const auto& [subject, words] : event.truth) BOOST_TEST(known[subject] == words);
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(the_manual_lists_each_piece_of_advice_with_its_source) {
  const std::string manual = read_file(source("docs/alerts.md"));
  for (const wording::AdviceRow& row : wording::advice_rows()) {
    const std::string line =
        "| " + std::string(row.english) + " | " + std::string(row.source) + " |";
    BOOST_TEST(!row.source.empty(), line);
    BOOST_TEST(contains(manual, line), line);
  }
}

BOOST_AUTO_TEST_SUITE_END()
