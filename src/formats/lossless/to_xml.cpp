// Walks the JSON beside the content models, which give each key its namespace and its place in the
// order.

#include "lossless/to_xml.hpp"

#include <algorithm>
#include <map>
#include <set>
#include <stdexcept>
#include <vector>

#include "json/rapidjson.hpp"
#include "lossless/shape.hpp"
#include "lossless/xml_writer.hpp"
#include "xml/characters.hpp"

namespace denbun::lossless {
namespace {

using rapidjson::Value;
using xml::ContentModel;
using xml::is_xml_text;
using xml::Slot;

/// A limit was passed, and that has been reported.
struct Stop : std::exception {};

std::string_view view_of(const Value& string) {
  return {string.GetString(), string.GetStringLength()};
}

const Value* member_of(const Value& object, std::string_view key) {
  if (!object.IsObject()) return nullptr;
  const auto found = object.FindMember(Value(rapidjson::StringRef(key.data(), key.size())));
  return found == object.MemberEnd() ? nullptr : &found->value;
}

std::string_view kind_of(const Value& value) {
  if (value.IsObject()) return "an object";
  if (value.IsArray()) return "an array";
  if (value.IsString()) return "a string";
  if (value.IsNull()) return "null";
  return value.IsNumber() ? "a number" : "a boolean";
}

/// A JSON value that is to become an element.
struct Child {
  const Value* value = nullptr;
  Sources::Source source;
  std::string_view key;
  Name name = {};
  const Slot* slot = nullptr;             // Null if the parent's type has no place for it.
  const ContentModel* content = nullptr;  // Null if no schema declares it.
};

class JsonReader {
 public:
  JsonReader(const xml::ContentModels& models, const Limits& limits, JsonStyle style,
             Findings& findings)
      : models_(models), limits_(limits), findings_(findings), out_(style == JsonStyle::pretty) {}

  std::optional<Draft> convert(const Value& document) {
    const Value* report = member_of(document, xml::report_name);
    if (member_of(document, damage_key) != nullptr) {
      fail_at(path_step(damage_key),
              "this telegram was damaged, and its XML would look whole; delete this key to convert "
              "it anyway");
    } else if (report == nullptr || document.MemberCount() != 1) {
      fail_at(".", "expected an object whose one key is 'Report', as lossless JSON has it");
    } else {
      const Name name{xml::report_namespace, xml::report_name};
      const Sources::Source source{std::nullopt, sources_.add_key(name.local), std::nullopt};
      write_element({report, source, name.local, name, nullptr, global(name)}, 1);
    }
    if (findings_.has_error()) return std::nullopt;
    return Draft{out_.take(), std::move(sources_)};
  }

 private:
  void fail_at(std::string_view path, std::string_view message,
               std::string_view id = "json.shape") {
    findings_.add(Severity::error, id, {}, path, message);
  }

  /// `below` continues the element's path.
  void fail(std::size_t element, std::string_view below, std::string_view message,
            std::string_view id = "json.shape") {
    std::string path;
    if (!findings_.is_full(Severity::error))
      path = text::concat({sources_.json_path(element), below});
    fail_at(path, message, id);
  }

  void fail_kind(std::size_t element, std::string_view below, std::string_view expected,
                 const Value& found) {
    fail(element, below, text::concat({"expected ", expected, ", but found ", kind_of(found)}));
  }

  void enforce(std::size_t count, std::size_t limit, std::string_view id, std::string_view what,
               std::size_t element) {
    if (count <= limit) return;
    fail(element, "", limit_message(limit, what), id);
    throw Stop();
  }

  /// Empty, with an error, unless the value is a string that XML can hold.
  std::string_view text_of(const Value& value, std::size_t element, std::string_view key) {
    const std::string below = key.empty() ? "" : path_step(key);
    if (!value.IsString()) {
      fail_kind(element, below, "a string", value);
    } else if (!is_xml_text(view_of(value))) {
      fail(element, below, "the text is not UTF-8, or has a character that XML does not allow");
    } else {
      return view_of(value);
    }
    return "";
  }

  [[nodiscard]] const ContentModel* global(const Name& name) const {
    const Slot* slot = models_.globals.slot_for(name.local, name.uri);
    return slot == nullptr ? nullptr : slot->content;
  }

  void write_element(const Child& child, std::size_t depth) {
    const std::size_t element = sources_.add(child.source);
    enforce(depth, limits_.max_depth, "limit.depth", "nested elements", element);
    enforce(sources_.size(), limits_.max_elements, "limit.elements", "elements", element);
    enforce(out_.size(), limits_.max_bytes, "limit.bytes", "bytes", element);

    const Value& value = *child.value;
    const bool expects_string = child.content != nullptr && is_string(*child.content);
    const bool may_be_null =
        child.content == nullptr || (child.slot != nullptr && child.slot->is_nillable);
    // Any element may have attributes such as xsi:type, and is then an object.
    const bool is_more_than_text = value.IsObject() && value.MemberCount() > 1;
    out_.open(child.name);
    if (value.IsNull() && may_be_null) {
      out_.add_attribute({xml::instance_namespace, "nil"}, "true");
    } else if (expects_string && !is_more_than_text) {
      out_.add_text(text_of(value, element, ""));
    } else if (value.IsObject()) {
      write_object(child, element, depth);
    } else {
      const bool has_text = child.content == nullptr || child.content->text != nullptr;
      fail_kind(element, "", has_text ? "an object with the key '#text'" : "an object", value);
    }
    out_.close();
  }

  void write_object(const Child& parent, std::size_t element, std::size_t depth) {
    std::set<std::string_view> keys;
    std::vector<Child> children;
    std::size_t attribute_count = 0;
    for (const auto& member : parent.value->GetObject()) {
      const std::string_view key = view_of(member.name);
      const Name name = split_qualified(key).value_or(Name{"", key});
      enforce(std::max(name.uri.size(), name.local.size()), xml::most_name_bytes, "limit.name",
              xml::name_bytes, element);
      if (!keys.insert(key).second) {
        fail(element, path_step(key), "the key is there twice");
      } else if (key.starts_with('@')) {
        ++attribute_count;
        enforce(attribute_count, limits_.max_attributes, "limit.attributes",
                "attributes on an element", element);
        write_attribute(parent, element, key, member.value);
      } else if (key != text_key && key != order_key) {
        add_children(parent.content, element, key, member.value, children);
      }
    }
    write_text(parent, element);
    put_in_order(children, member_of(*parent.value, order_key), element);
    for (const Child& child : children) write_element(child, depth + 1);
  }

  void write_attribute(const Child& owner, std::size_t element, std::string_view key,
                       const Value& value) {
    const bool names_namespace =
        owner.content != nullptr && owner.slot != nullptr && needs_namespace_key(*owner.slot);
    if (key == namespace_key && names_namespace) return;  // `find_declaration` has taken it.

    const Name name = split_qualified(key.substr(1)).value_or(Name{"", key.substr(1)});
    const bool is_open = owner.content == nullptr || owner.content->allows_any_attribute;
    const xml::AttributeUse* use =
        owner.content != nullptr ? owner.content->use_of(name.local) : nullptr;
    const bool is_declared = use != nullptr && use->uri == name.uri;
    const bool is_allowed = is_open || is_declared || name.uri == xml::instance_namespace;
    if (!is_allowed || !is_writable(name) || name.local == "xmlns") {
      return fail(element, path_step(key),
                  "the schema has no attribute " + text::quoted(key.substr(1)) + " on " +
                      text::quoted(owner.key),
                  "schema.unknown-attribute");
    }
    const std::string_view written = text_of(value, element, key);
    const bool names_type = name.uri == xml::instance_namespace && name.local == "type";
    const std::optional<Name> type = names_type ? split_qualified(written) : std::nullopt;
    if (type) {
      out_.add_attribute(name, out_.prefixed(*type));
    } else {
      out_.add_attribute(name, written);
    }
  }

  static bool is_writable(const Name& name) {
    return is_local_name(name.local) && is_xml_text(name.local) && is_xml_text(name.uri);
  }

  void write_text(const Child& owner, std::size_t element) {
    const Value* written = member_of(*owner.value, text_key);
    const ContentModel* model = owner.content;
    const bool holds_only_text = model != nullptr && model->text != nullptr && model->slots.empty();
    const bool holds_only_elements = model != nullptr && model->text == nullptr;
    if (written == nullptr) {
      if (holds_only_text) fail(element, "", "the key '#text' is missing; it may be empty");
    } else if (holds_only_elements) {
      fail(element, path_step(text_key), text::quoted(owner.key) + " holds elements, and no text");
    } else {
      out_.add_text(text_of(*written, element, text_key));
    }
  }

  /// Adds the one element that a key stands for, or each of its array.
  void add_children(const ContentModel* model, std::size_t parent, std::string_view key,
                    const Value& value, std::vector<Child>& children) {
    const std::size_t key_number = sources_.add_key(key);
    const rapidjson::SizeType count = value.IsArray() ? value.Size() : 1;
    enforce(children.size() + count, limits_.max_elements, "limit.elements", "elements", parent);
    for (rapidjson::SizeType i = 0; i < count; ++i) {
      Child child{&value, {parent, key_number, std::nullopt}, key};
      if (value.IsArray()) {
        child.value = &value[i];
        child.source.index = i;
      }
      if (!find_declaration(child, model, parent)) return;
      const bool expects_array = child.content == nullptr || is_array(*child.slot);
      if (expects_array && !value.IsArray())
        return fail_kind(parent, path_step(key), "an array", value);
      if (!expects_array && value.IsArray())
        return fail_kind(parent, path_step(key), "one value", value);
      children.push_back(child);
    }
  }

  /// Fills in the child's name, slot and content. False, with an error, if its key means nothing in
  /// `model`.
  bool find_declaration(Child& child, const ContentModel* model, std::size_t parent) {
    if (const std::optional<Name> name = split_qualified(child.key)) {
      child.name = *name;
      if (model != nullptr) child.slot = model->slot_for(name->local, name->uri);
      const bool is_in_wildcard = child.slot != nullptr && child.slot->is_wildcard();
      const bool has_place = model == nullptr || is_in_wildcard;
      const bool was_checked =
          child.source.index.value_or(0) > 0;  // With the array's first element.
      if (has_place && (was_checked || is_writable(*name))) return true;
    } else if (model != nullptr) {
      const auto named = std::ranges::find(model->slots, child.key, &Slot::name);
      if (named == model->slots.end() || child.key.empty())
        return find_in_wildcard(child, *model, parent);
      child.name = {named->uris[0], named->name};
      child.slot = &*named;
      child.content = named->content;
      return true;
    }
    return refuse_key(child.key, parent);
  }

  bool find_in_wildcard(Child& child, const ContentModel& model, std::size_t parent) {
    const auto wildcard = std::ranges::find_if(model.slots, &Slot::is_wildcard);
    const bool is_global = std::ranges::count(models_.globals.slots, child.key, &Slot::name) > 0;
    if (wildcard == model.slots.end() || !is_global) return refuse_key(child.key, parent);

    const Value* given = member_of(*child.value, namespace_key);
    const bool is_given = given != nullptr && given->IsString();
    if (needs_namespace_key(*wildcard) && !is_given) {
      fail(parent, path_step(child.key),
           "expected an object with the string '@xmlns', which names its schema");
      return false;
    }
    child.name = {needs_namespace_key(*wildcard) ? view_of(*given) : wildcard->uris[0], child.key};
    child.slot = model.slot_for(child.name.local, child.name.uri);
    child.content = global(child.name);
    if (child.slot != nullptr && child.content != nullptr) return true;
    if (!needs_namespace_key(*wildcard)) return refuse_key(child.key, parent);
    fail(parent, path_step(child.key), xml::no_schema_message(child.key, child.name.uri),
         "schema.not-validated");
    return false;
  }

  bool refuse_key(std::string_view key, std::size_t parent) {
    fail(parent, path_step(key), "the schema has no element " + text::quoted(key) + " here",
         "schema.unknown-element");
    return false;
  }

  /// The schema's order, unless `#order` gives another.
  void put_in_order(std::vector<Child>& children, const Value* order, std::size_t element) {
    std::ranges::stable_sort(children, {}, &Child::slot);
    if (order == nullptr) return;

    std::multimap<std::string_view, Child> unplaced;
    for (const Child& child : children) unplaced.emplace(child.key, child);
    std::vector<Child> placed;
    for (rapidjson::SizeType i = 0; order->IsArray() && i < order->Size(); ++i) {
      const std::string_view key = (*order)[i].IsString() ? view_of((*order)[i]) : "";
      const auto next = unplaced.lower_bound(key);
      if (next == unplaced.end() || next->first != key) break;
      placed.push_back(next->second);
      unplaced.erase(next);
    }
    const bool is_exact = order->IsArray() && order->Size() == placed.size() && unplaced.empty();
    if (!is_exact)
      return fail(element, path_step(order_key),
                  "expected an array with the key of each child element");
    children = std::move(placed);
  }

  const xml::ContentModels& models_;
  const Limits& limits_;
  Findings& findings_;
  XmlWriter out_;
  Sources sources_;
};

/// False, with an error, unless the text is JSON.
bool parse_json(std::string_view json, rapidjson::Document& document, Findings& findings) {
  // The iterative parser keeps deep nesting off the stack. The encoding is checked where a string
  // is written.
  document.Parse<rapidjson::kParseIterativeFlag>(json.data(), json.size());
  const std::size_t zero_byte = json.find('\0');  // RapidJSON takes it for the end.
  if (!document.HasParseError() && zero_byte == json.npos) return true;

  const std::size_t offset = document.HasParseError() ? document.GetErrorOffset() : zero_byte;
  std::string cause =
      offset == zero_byte ? "There is a zero byte." : GetParseError_En(document.GetParseError());
  if (zero_byte != json.npos || text::find_invalid_utf8(json)) cause += " JSON must be in UTF-8.";
  if (text::trim_ascii(json).starts_with('<')) cause = "It looks like XML.";
  findings.error("json.malformed", Position().after(json.substr(0, offset)),
                 "this is not JSON. " + cause);
  return false;
}

}  // namespace

std::optional<Draft> to_xml(std::string_view json, const xml::ContentModels& models,
                            const Limits& limits, JsonStyle style, Findings& findings) {
  if (json.size() > limits.max_bytes) {
    findings.error(
        "limit.bytes", {},
        "the JSON is larger than the limit of " + std::to_string(limits.max_bytes) + " bytes");
    return std::nullopt;
  }
  if (json.starts_with(text::byte_order_mark)) json.remove_prefix(text::byte_order_mark.size());
  rapidjson::Document document;
  if (!parse_json(json, document, findings)) return std::nullopt;
  try {
    return JsonReader(models, limits, style, findings).convert(document);
  } catch (const Stop&) {
    return std::nullopt;
  }
}

}  // namespace denbun::lossless
