// Reads the subjects from a change's JSON, which is all that the store keeps of it, and rewrites
// it.

#include "follow/overtaking.hpp"

#include <algorithm>
#include <iterator>

#include "json/rapidjson.hpp"
#include "wording/follower.hpp"

namespace denbun::follow {
namespace {

using json::member;

const char* const situation = "situation";

std::string text_in(const rapidjson::Value& object, const char* name) {
  const rapidjson::Value& value = member(object, name);
  return value.IsString() ? value.GetString() : "";
}

/// Calls `visit` with each alert, real or not, and its subject.
template <class Visit>
void for_each_alert(rapidjson::Value& line, Visit visit) {
  for (const char* const list : {"alerts", "drillAlerts"}) {
    if (!member(line, list).IsArray()) continue;
    for (rapidjson::Value& alert : line[list].GetArray()) {
      const rapidjson::Value& place = member(alert, "place");
      const std::string where = text_in(place, "code") + text_in(place, "name");
      visit(alert, std::string(list) + ' ' + text_in(alert, "hazard") + ' ' + where);
    }
  }
}

}  // namespace

Subjects subjects_of(const std::string& json) {
  rapidjson::Document line;
  line.Parse(json.c_str());
  const std::string change = text_in(line, "change");
  if (change == "in_force" || change == "in_force_unknown") return {situation};
  if (change.ends_with("_down") || change.ends_with("_up"))
    return {"health " + text_in(line, "source")};
  Subjects subjects;
  for_each_alert(line, [&](rapidjson::Value&, const std::string& subject) {
    subjects.insert(subject);
    if (subject.starts_with("alerts")) subjects.insert(situation);
  });
  return subjects;
}

Subjects shared_by(const Subjects& some, const Subjects& others) {
  Subjects shared;
  std::ranges::set_intersection(some, others, std::inserter(shared, shared.end()));
  return shared;
}

bool bears_on_situation(const Subjects& subjects) { return subjects.contains(situation); }

bool is_statement(const Subjects& subjects) { return subjects == Subjects{situation}; }

std::string as_overtaken(const std::string& json, const Subjects& overtaken, Language language) {
  if (overtaken.empty()) return json;
  rapidjson::Document line;
  line.Parse(json.c_str());
  const std::string caution = wording::overtaken_caution(wording::Speaker(language));
  bool has_alerts = false;
  bool is_marked = false;
  for_each_alert(line, [&](rapidjson::Value& alert, const std::string& subject) {
    has_alerts = true;
    if (!overtaken.contains(subject) || !member(alert, "text").IsString()) return;
    is_marked = true;
    if (text_in(alert, "trend") == "cleared") alert["trend"] = "eased";
    const std::string text = caution + text_in(alert, "text");
    alert["text"].SetString(text.c_str(), line.GetAllocator());
    alert.AddMember("overtaken", true, line.GetAllocator());
  });
  if (!has_alerts) return "";
  if (!is_marked) return json;
  rapidjson::StringBuffer buffer;
  rapidjson::Writer writer(buffer);
  line.Accept(writer);
  return buffer.GetString();
}

}  // namespace denbun::follow
