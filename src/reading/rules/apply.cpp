// Walks a telegram's elements, and runs each rule where its path matches.
#include "rules/apply.hpp"

#include <map>
#include <mutex>

#include <denbun/check.hpp>

#include "rules/code_form.hpp"
#include "rules/rule.hpp"
#include "series/rules.hpp"

namespace denbun {
namespace rule {
namespace {

std::vector<Rule> gather_rules() {
  std::vector<Rule> gathered;
  for (const auto family :
       {header_rules,      structure_rules,    size_rules,      source_rules,
        eew_source_rules,  eew_forecast_rules, intensity_rules, long_period_rules,
        activity_rules,    tsunami_rules,      wave_rules,      volcano_rules,
        eruption_rules,    consistency_rules,  title_rules,     list_rules,
        eew_issuing_rules, eew_part_rules,     gauge_rules,     town_rules,
        comment_rules,     part_rules}) {
    for (Rule& one : family()) gathered.push_back(std::move(one));
  }
  return gathered;
}

const std::vector<Rule>& all_rules() {
  // Never destroyed, so that it works during exit too.
  static const auto* const all = new std::vector<Rule>(gather_rules());
  return *all;
}

bool path_ends_with(const xml::Node* node, std::string_view ending) {
  for (; node != nullptr; node = node->parent) {
    const std::size_t slash = ending.rfind('/');
    const std::string_view step = ending.substr(slash + 1);
    if (step != node->name && step != "*") return false;
    if (slash == ending.npos) return true;
    ending = ending.substr(0, slash);
  }
  return false;
}

struct Target {
  const Rule* rule;
  std::string_view ending;
};

/// The rules for one kind of telegram, by the name of the element that each looks at.
using Targets = std::multimap<std::string_view, Target>;

const Targets& targets_for(const Header& header) {
  struct Cache {
    std::mutex mutex;
    std::map<std::pair<TelegramType, Format>, Targets> by_kind;
  };
  static auto* const cache = new Cache;
  const std::lock_guard lock(cache->mutex);
  const std::pair kind(header.type, header.format);
  if (cache->by_kind.contains(kind)) return cache->by_kind.at(kind);
  Targets targets;
  for (const Rule& rule : all_rules()) {
    if (!rule.types.empty() && !has_type(header, rule.types)) continue;
    if (header.format == Format::code && !applies_to_code(rule.id)) continue;
    for (const std::string_view ending : text::split(rule.at, ' '))
      targets.emplace(ending.substr(ending.rfind('/') + 1), Target{&rule, ending});
  }
  return cache->by_kind.emplace(kind, std::move(targets)).first->second;
}

class Walk {
 public:
  Walk(const xml::Node* body, const Header& header, const CodeTables& codes, Findings& findings)
      : header_(header),
        body_{body},
        codes_(codes),
        findings_(findings),
        by_name_(targets_for(header)) {}

  /// `is_content` holds in the headline and the body, which mean nothing in a cancellation.
  void visit(const xml::Node& node, bool is_content) {
    is_content |= node.name == "Headline";
    for (const std::string_view name : {node.name, std::string_view("*")}) {
      for (auto [entry, end] = by_name_.equal_range(name); entry != end; ++entry) {
        const auto& [rule, ending] = entry->second;
        const bool is_void = is_content && header_.is_cancellation() && !rule->types.empty();
        if (!is_void && path_ends_with(&node, ending)) rule->check(site(*rule, node));
      }
    }
    for (const xml::Node& child : node.children()) visit(child, is_content);
  }

 private:
  [[nodiscard]] Site site(const Rule& rule, const xml::Node& node) const {
    return {{&node}, rule, header_, body_, codes_, findings_};
  }

  const Header& header_;
  Element body_;
  const CodeTables& codes_;
  Findings& findings_;
  const Targets& by_name_;
};

}  // namespace

void apply(const xml::Document& document, const Header& header, const CodeTables& codes,
           Findings& findings) {
  if (header.type == TelegramType::unknown) return;  // The manual does not speak of it.
  if (!document.is_header_sound) return;
  const xml::Node* body = document.is_body_sound ? document.body : nullptr;
  Walk walk(body, header, codes, findings);
  walk.visit(*document.control, false);
  walk.visit(*document.head, false);
  if (body != nullptr) walk.visit(*body, true);
}

void apply(const Telegram& telegram, Position start, const CodeTables& codes, Findings& findings) {
  const auto* eew = telegram.as<Eew>();
  if (eew == nullptr || !telegram.is_whole()) return;
  const xml::Tree tree = as_tree(*eew, start);
  const Header header = with_headline(telegram.header, *eew);
  Walk(tree.root->first_child, header, codes, findings).visit(*tree.root->first_child, true);
}

}  // namespace rule

std::vector<RuleInfo> rules() {
  std::vector<RuleInfo> all;
  for (const rule::Rule& one : rule::all_rules())
    all.push_back(
        {std::string(one.id), one.severity, std::string(one.section), std::string(one.summary)});
  std::ranges::copy(series::rules(), std::back_inserter(all));
  return all;
}

}  // namespace denbun
