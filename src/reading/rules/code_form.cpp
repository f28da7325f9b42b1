// Builds the XML tree that would say the same as a code telegram.
#include "rules/code_form.hpp"

#include <array>
#include <map>

#include "model/derive.hpp"
#include "rules/rule.hpp"

namespace denbun::rule {
namespace {

using xml::Node;

class Builder {
 public:
  explicit Builder(Position position) : position_(position) {}

  xml::Tree tree{4096};

  Node& add(Node* parent, std::string_view name, std::string_view text = {}) {
    Node& node = tree.add_node();
    node.name = name;
    node.text = tree.copy(text);
    node.parent = parent;
    node.set_position(position_);
    Node*& last_child = last_children_[parent];
    if (parent == nullptr) {
      tree.root = &node;
    } else if (last_child == nullptr) {
      parent->first_child = &node;
    } else {
      last_child->next = &node;
    }
    last_child = &node;
    return node;
  }

  void add_time(Node& parent, std::string_view name, const std::optional<Time>& time) {
    if (time) add(&parent, name, to_jst_string(*time));
  }

  void add_range(Node& parent, const IntensityRange& range) {
    Node& forecast = add(&parent, "ForecastInt");
    add(&forecast, "From", range.from.text);
    add(&forecast, "To", range.to.text);
  }

  void add_rank(Node& accuracy, std::string_view name, std::string_view rank) {
    Node& node = add(&accuracy, name);
    node.attributes = tree.make<xml::Attribute>(1);
    node.attributes[0] = {"rank", tree.copy(rank)};
  }

  void add_source(Node& body, const EewSource& source) {
    const SourceValues& values = source.measured ? *source.measured : *source.placeholder;
    Node& earthquake = add(&body, "Earthquake");
    add_time(earthquake, "OriginTime", values.origin_time);
    add_time(earthquake, "ArrivalTime", source.detection_time);
    if (source.condition) add(&earthquake, "Condition", *source.condition);
    Node& hypocenter = add(&earthquake, "Hypocenter");
    Node& area = add(&hypocenter, "Area");
    add(&area, "Coordinate", values.coordinate.text);
    if (source.accuracy)
      add_rank(add(&hypocenter, "Accuracy"), "MagnitudeCalculation",
               source.accuracy->magnitude.text);
    add(&earthquake, "Magnitude", values.magnitude.value ? values.magnitude.value->text : "NaN");
  }

  void add_region(Node& forecast, const EewRegion& region) {
    Node& prefecture = add(&forecast, "Pref");
    Node& area = add(&prefecture, "Area");
    add(&area, "Code", region.code);
    Node& category = add(&area, "Category");
    Node& kind = add(&category, "Kind");
    add(&kind, "Code", region.kind.code);
    add_range(area, region.intensity);
    add_time(area, "ArrivalTime", time_as_written(region));
    if (region.condition) add(&area, "Condition", *region.condition);
  }

 private:
  Position position_;
  std::map<const Node*, Node*> last_children_;
};

}  // namespace

bool applies_to_code(std::string_view rule_id) {
  constexpr auto ids = std::to_array<std::string_view>(
      {"source.future", "source.depth", "eew.assumed-values", "eew.assumed-unmarked",
       "eew.assumed-plum", "eew.range-order", "eew.maximum", "eew.region-repeated",
       "eew.region-threshold", "eew.region-criteria", "eew.arrival-missing", "eew.arrival-kind",
       "eew.arrival-time", "eew.plum-time", "eew.headline-regions"});
  return std::ranges::find(ids, rule_id) != ids.end();
}

xml::Tree as_tree(const Eew& eew, Position position) {
  Builder builder(position);
  Node& report = builder.add(nullptr, "Report");
  Node& body = builder.add(&report, "Body");
  if (eew.source) builder.add_source(body, *eew.source);
  Node& intensity = builder.add(&body, "Intensity");
  Node& forecast = builder.add(&intensity, "Forecast");
  if (eew.max_intensity) builder.add_range(forecast, *eew.max_intensity);
  for (const EewRegion& region : eew.regions) builder.add_region(forecast, region);
  return std::move(builder.tree);
}

Header with_headline(Header header, const Eew& eew) {
  const HeadlineKind warning{"31", "", ""};
  const HeadlineKind none{"00", "", ""};
  for (const WarnedArea& area : eew.warned_regions) {
    const HeadlineKind& before = area.is_new ? none : warning;
    header.headline_items.push_back({"", {warning}, {before}, {{area.code, area.name}}});
  }
  return header;
}

}  // namespace denbun::rule
