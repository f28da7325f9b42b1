#include "rules/code_form.hpp"

#include <map>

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
    node.line = static_cast<std::uint32_t>(position_.line);
    node.column = static_cast<std::uint32_t>(position_.column);
    Node*& last = last_children_[parent];
    (parent == nullptr ? tree.root : last == nullptr ? parent->first_child : last->next) = &node;
    last = &node;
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
    add(&add(&hypocenter, "Area"), "Coordinate", values.coordinate.text);
    if (source.accuracy)
      add_rank(add(&hypocenter, "Accuracy"), "MagnitudeCalculation",
               source.accuracy->magnitude.text);
    add(&earthquake, "Magnitude", values.magnitude.value ? values.magnitude.value->text : "NaN");
  }

  void add_region(Node& forecast, const EewRegion& region) {
    Node& area = add(&add(&forecast, "Pref"), "Area");
    add(&area, "Code", region.code);
    add(&add(&add(&area, "Category"), "Kind"), "Code", region.kind.code);
    add_range(area, region.intensity);
    add_time(area, "ArrivalTime",
             std::max({region.arrival_time, region.plum_prediction_time, region.unexplained_time}));
    if (region.condition) add(&area, "Condition", *region.condition);
  }

 private:
  Position position_;
  std::map<const Node*, Node*> last_children_;
};

}  // namespace

bool applies_to_code(std::string_view rule_id) {
  return is_among(rule_id,
                  "source.future source.depth eew.assumed-values eew.assumed-unmarked "
                  "eew.assumed-plum eew.range-order eew.maximum "
                  "eew.region-repeated eew.region-threshold eew.region-criteria "
                  "eew.arrival-missing eew.arrival-kind "
                  "eew.arrival-time "
                  "eew.plum-time eew.headline-regions");
}

xml::Tree as_tree(const Eew& eew, Position position) {
  Builder builder(position);
  Node& body = builder.add(&builder.add(nullptr, "Report"), "Body");
  if (eew.source) builder.add_source(body, *eew.source);
  Node& forecast = builder.add(&builder.add(&body, "Intensity"), "Forecast");
  if (eew.max_intensity) builder.add_range(forecast, *eew.max_intensity);
  for (const EewRegion& region : eew.regions) builder.add_region(forecast, region);
  return std::move(builder.tree);
}

Header with_headline(Header header, const Eew& eew) {
  for (const WarnedArea& area : eew.warned_regions)
    header.headline_items.push_back(
        {"", {{"31", "", ""}}, {{area.is_new ? "00" : "31", "", ""}}, {{area.code, area.name}}});
  return header;
}

}  // namespace denbun::rule
