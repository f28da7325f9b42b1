// Reads what was seen of an eruption: its time, plumes and winds.
#include "facade/families.hpp"
#include "model/volcano_words.hpp"

namespace denbun::facade {
namespace {

std::optional<RoughTime> read_rough_time(Context& context, const jmx::eb::DateTime& written,
                                         std::chrono::minutes zone_if_none = jst_offset) {
  const auto read_precision = [&](const std::string& word) {
    return context.term(written, word, vocabulary::time_precisions, "precision");
  };
  const std::optional<Time> time = context.time(written, zone_if_none);
  if (!time) return std::nullopt;
  return RoughTime{*time, if_present(written.getSignificant(), read_precision),
                   if_present(written.getDubious(), trimmed)};
}

void read_event_time(Context& context, const jmx::volc::EventTime& written, Eruption& eruption) {
  if (written.getEventDateTime()) {
    eruption.time = read_rough_time(context, *written.getEventDateTime());
  }
  const bool has_time = written.getEventDateTime() && eruption.time;
  if (written.getEventDateTimeUTC() && !has_time) {
    eruption.time =
        read_rough_time(context, *written.getEventDateTimeUTC(), std::chrono::minutes{0});
  }
  if (written.getEventDateTimeComment()) eruption.time_comment = *written.getEventDateTimeComment();
}

PlumeHeight read_plume_height(Context& context, const jmx::eb::PlumeHeight& written) {
  PlumeHeight height{read_quantity(context, written), std::nullopt};
  if (const auto& condition = height.height.condition; condition && !condition->empty()) {
    height.state =
        context.term(written, *condition, vocabulary::plume_states, "condition of a plume").value;
  }
  return height;
}

Plume read_plume(Context& context, const jmx::volc::Plume& written) {
  const auto read_height = [&](const jmx::eb::PlumeHeight& height) {
    return read_plume_height(context, height);
  };
  return {read_height(written.getPlumeHeightAboveCrater()),
          if_present(written.getPlumeHeightAboveSeaLevel(), read_height),
          read_drift(context, written.getPlumeDirection()), prose(written.getPlumeComment())};
}

void read_observation(Context& context, const jmx::volc::VolcanoObservation& written,
                      Eruption& eruption) {
  if (written.getEventTime()) read_event_time(context, *written.getEventTime(), eruption);
  if (written.getColorPlume())
    eruption.colored_plume = read_plume(context, *written.getColorPlume());
  if (written.getWhitePlume()) eruption.white_plume = read_plume(context, *written.getWhitePlume());
  if (const auto& winds = written.getWindAboveCrater()) {
    eruption.wind_time = read_rough_time(context, winds->getDateTime());
    eruption.winds = each(
        winds->getWindAboveCraterElements(), [&](const jmx::volc::WindAboveCraterElements& layer) {
          return WindLayer{read_quantity(context, layer.getWindHeightAboveSeaLevel()),
                           read_quantity(context, layer.getWindDegree()),
                           read_quantity(context, layer.getWindSpeed()),
                           if_present(layer.getHeightProperty(), trimmed),
                           trimmed_or_empty(layer.getDescription())};
        });
  }
  eruption.other = prose(written.getOtherObservation());
  eruption.appendix = prose(written.getAppendix());
}

}  // namespace

// Five generated types have this shape and no common base, so the element's own attributes are
// read.
Quantity read_quantity(Context& context, const Element& element) {
  const xml::Node& node = context.node(element);
  const auto attribute = [&](std::string_view name) {
    return if_present(node.attribute(name), [](const xml::Attribute& found) {
      return std::string(text::trim(found.value));
    });
  };
  Quantity quantity{Context::decimal(node), attribute("unit").value_or(""),
                    attribute("type").value_or(""), attribute("condition"),
                    attribute("description").value_or("")};
  const std::string_view written = text::trim(node.text);
  if (!quantity.value && !written.empty()) {
    context.warn_unknown(element, "number", written);
    if (!quantity.condition) quantity.condition = written;
  }
  return quantity;
}

Drift read_drift(Context& context, const jmx::eb::PlumeDirection& direction) {
  Drift drift{std::nullopt, trimmed_or_empty(direction.getType()),
              if_present(direction.getCondition(), trimmed),
              trimmed_or_empty(direction.getDescription())};
  if (!text::trim(direction).empty())
    drift.heading = context.term(direction, direction, vocabulary::headings, "direction");
  return drift;
}

std::optional<Eruption> read_eruption(Context& context, const jmx::volc::Body& body) {
  std::optional<Eruption> eruption;
  for (const auto& list : body.getVolcanoInfo()) {
    for (const auto& item : list.getItem()) {
      if (item.getEventTime() && !eruption)
        read_event_time(context, *item.getEventTime(), eruption.emplace());
    }
  }
  if (body.getVolcanoObservation()) {
    if (!eruption) eruption.emplace();
    read_observation(context, *body.getVolcanoObservation(), *eruption);
  }
  return eruption;
}

}  // namespace denbun::facade
