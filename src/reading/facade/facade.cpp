// Binds a document, and hands its body to the reader of its family.
#include "facade/facade.hpp"

#include <array>

#include "bindings/make.hpp"
#include "facade/families.hpp"

#include "model/types.hpp"

namespace denbun::facade {
namespace {

/// The parts of `Body` that each family reads, beside the texts that all of them do.
std::string_view parts_read(Family family) {
  switch (family) {
    case Family::eew:
    case Family::earthquake:
    case Family::long_period: return " Earthquake Intensity ";
    case Family::activity: return " Naming ";
    case Family::counts: return " EarthquakeCount ";
    case Family::advisory: return " EarthquakeInfo Tokai ";
    case Family::tsunami: return " Tsunami Earthquake ";
    case Family::volcano:
      return " Notice VolcanoInfo AshInfos VolcanoInfoContent VolcanoObservation ";
    case Family::ash_warning: return " Notice VolcanoInfo VolcanoInfoContent AshSources ";
    default: return "";
  }
}

void warn_of_unread_parts(const xml::Node& body, const Header& header, Family family,
                          Findings& findings) {
  const std::string_view read = header.is_cancellation() ? "" : parts_read(family);
  for (const xml::Node& part : body.children()) {
    const bool is_always_read =
        part.name == "Text" || part.name == "NextAdvisory" || part.name == "Comments";
    if (is_always_read) continue;
    if (text::contains(read, text::concat({" ", part.name, " "}))) continue;
    xml::report(findings, Severity::warning, "value.not-read", part,
                text::quoted(part.name) + " does not belong in " +
                    (header.is_cancellation() ? "a cancellation" : "this type") +
                    " and is not in the model; the bindings have it");
  }
}

void warn_of_new_name(const xml::Node& node, std::string_view name, Findings& findings) {
  const bool is_part_of_body = !name.starts_with('@') && node.parent->is(xml::body_name);
  if (is_part_of_body) return;  // `warn_of_unread_parts` reports those.
  xml::report(
      findings, Severity::warning, "value.not-read", node,
      text::quoted(name) + " is new in the schemas and is not in the model; the bindings have it");
}

Comments read_comments(const jmx::seis::Comment& written) {
  const auto read_fixed = [](const jmx::seis::CommentForm& form) {
    return FixedComment{form.getText(), {form.getCode().begin(), form.getCode().end()}};
  };
  return {if_present(written.getWarningComment(), read_fixed),
          if_present(written.getForecastComment(), read_fixed),
          if_present(written.getObservationComment(), read_fixed),
          if_present(written.getVarComment(), read_fixed),
          prose(written.getFreeFormComment()),
          if_present(written.getURI(), trimmed)};
}

/// Whatever a cancellation carries is void, so none of it may reach a program's alerting loop
/// (manual I.(iii) C).
template <class Read>
void set_body_unless_void(Telegram& telegram, Read read) {
  if (telegram.header.is_cancellation()) {
    telegram.set_body(decltype(read()){});
  } else {
    telegram.set_body(read());
  }
}

void read_body(Context& context, const jmx::seis::Body& body, Family family, Telegram& telegram) {
  telegram.text = prose(body.getText());
  telegram.next_advisory = prose(body.getNextAdvisory());
  if (body.getComments()) telegram.comments = read_comments(*body.getComments());

  const auto set = [&](auto read) { set_body_unless_void(telegram, read); };
  switch (family) {
    case Family::eew: return set([&] { return read_eew(context, body, telegram.header); });
    case Family::earthquake:
      return set([&] { return read_earthquake_report(context, body, telegram); });
    case Family::long_period: return set([&] { return read_long_period_report(context, body); });
    case Family::activity: return set([&] { return read_activity(body); });
    case Family::counts: return set([&] { return read_counts(context, body); });
    case Family::tsunami:
      return set([&] { return read_tsunami(context, body, telegram.header.type); });
    case Family::advisory: return telegram.set_body(read_advisory(context, body, telegram.header));
    case Family::notice: return telegram.set_body(Notice{});
    default: return;
  }
}

void read_body(Context& context, const jmx::volc::Body& body, Family family, Telegram& telegram) {
  telegram.text = prose(body.getText());
  if (body.getVolcanoInfoContent())
    telegram.next_advisory = prose(body.getVolcanoInfoContent()->getNextAdvisory());

  if (family == Family::volcano)
    set_body_unless_void(telegram, [&] { return read_volcano_report(context, body); });
  if (family == Family::ash_warning)
    set_body_unless_void(telegram, [&] { return read_ash_warning(context, body); });
  if (family == Family::notice) telegram.set_body(Notice{});
}

/// The elements that make a family's telegrams large. Its reader takes them with
/// `Context::each_put_off`.
std::span<const std::string_view> put_off_by(Family family) {
  static constexpr std::array<std::string_view, 1> of_early_warnings = {"Pref"};
  static constexpr std::array<std::string_view, 3> of_intensities = {"Pref", "City",
                                                                     "IntensityStation"};
  static constexpr std::array<std::string_view, 2> of_tsunamis = {"Item", "Station"};
  switch (family) {
    case Family::eew: return of_early_warnings;
    case Family::earthquake:
    case Family::long_period: return of_intensities;
    case Family::tsunami: return of_tsunamis;
    default: return {};
  }
}

/// The schemas let a warning leave out the very thing that it is about.
bool lacks_subject(const Telegram& telegram) {
  if (telegram.header.is_cancellation() || telegram.header.headline_items.empty()) return false;
  if (const auto* report = telegram.as<VolcanoReport>()) return report->volcanoes.empty();
  const auto* tsunami = telegram.as<Tsunami>();
  if (tsunami == nullptr || telegram.header.type != TelegramType::tsunami_warning) return false;
  const auto lacks_level = [](const TsunamiForecast& coast) { return !coast.level; };
  return tsunami->forecasts.empty() || std::ranges::any_of(tsunami->forecasts, lacks_level);
}

void read_body(Context& context, const xml::Node& body, binding::Origins& origins,
               Telegram& telegram, Findings& findings) {
  const TypeInfo& type = type_info(telegram.header.type);
  if (type.family != Family::none) {
    const std::string_view expected =
        type.is_volcanic() ? xml::volcanology_namespace : xml::seismology_namespace;
    if (body.space->uri != expected) {
      return xml::report(findings, Severity::error, "telegram.wrong-body", body,
                         text::concat({"a ", type.code, " cannot have a body of namespace ",
                                       text::quoted(body.space->uri)}));
    }
    warn_of_unread_parts(body, telegram.header, type.family, findings);
  }
  context.put_off(put_off_by(type.family));
  if (body.space->uri == xml::seismology_namespace)
    read_body(context, *binding::make<jmx::seis::Body>(body, origins), type.family, telegram);
  if (body.space->uri == xml::volcanology_namespace)
    read_body(context, *binding::make<jmx::volc::Body>(body, origins), type.family, telegram);
}

}  // namespace

std::optional<Telegram> read(xml::Document& document, TreeUse use, Findings& findings) {
  binding::Origins origins;
  origins.on_unread = [&findings](const xml::Node& node, std::string_view name) {
    warn_of_new_name(node, name, findings);
  };
  Context context(origins, findings);
  if (use == TreeUse::last) context.spent_tree = &document.tree;
  static constexpr std::array<std::string_view, 1> headline_areas = {"Area"};
  context.put_off(headline_areas);
  const auto control = binding::make<jmx::Control>(*document.control, origins);
  const auto head = binding::make<jmx::ib::Head>(*document.head, origins);
  std::optional<Header> header = read_header(context, *control, *head);
  if (!header) return std::nullopt;
  Telegram telegram;
  telegram.header = std::move(*header);
  telegram.header.digest = xml::digest(*document.tree.root);
  telegram.has_skipped = document.has_skipped;
  context.type = telegram.header.type;
  for (const xml::Node& part : document.tree.root->children())
    telegram.is_weather |= part.space->uri == xml::meteorology_namespace;

  const bool is_known = telegram.header.type != TelegramType::unknown;
  if (document.body != nullptr) {
    if (!is_known) {
      context.warn(control->getTitle(), "telegram.unknown-type",
                   "unknown title " + text::quoted(telegram.header.control_title) +
                       "; only the header and the text are read");
    }
    read_body(context, *document.body, origins, telegram, findings);
  } else if (is_known && !context.is_damaged()) {
    xml::report(findings, Severity::error, "telegram.wrong-body", *document.tree.root,
                text::concat({"the body is not that of a ", to_string(telegram.header.type),
                              ", and cannot be read"}));
  }
  const bool seems_whole = !context.is_damaged() && !telegram.has_skipped;
  if (seems_whole && lacks_subject(telegram)) {
    context.warn(head->getHeadline(), "value.contradiction",
                 "the body lacks its areas or their kinds; the headline's are used");
    telegram.has_skipped = true;
  }

  return telegram;
}

}  // namespace denbun::facade
