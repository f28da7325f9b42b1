// Follows the naming rules of xsd/bindings.options, and stops where they give no one answer.
#include "classes.hpp"

#include <algorithm>
#include <array>
#include <set>
#include <stdexcept>

#include "support/text.hpp"

namespace denbun::generator {
namespace {

constexpr std::string_view keywords =
    "NULL alignas alignof and and_eq asm auto bitand bitor bool break case catch char char16_t "
    "char32_t class compl const "
    "const_cast constexpr continue decltype default delete do double dynamic_cast else enum "
    "explicit export extern false "
    "float for friend goto if inline int long mutable namespace new noexcept not not_eq nullptr "
    "operator or or_eq private "
    "protected public register reinterpret_cast return short signed sizeof static static_assert "
    "static_cast struct switch "
    "template this thread_local throw true try typedef typeid typename union unsigned using "
    "virtual void volatile wchar_t "
    "while xor xor_eq";

bool is_identifier(std::string_view name) {
  const auto is_allowed = [](char c) {
    return text::is_letter(c) || text::is_digit(c) || c == '_';
  };
  return !name.empty() && text::is_letter(name[0]) && std::ranges::all_of(name, is_allowed) &&
         !text::is_among(name, keywords);
}

/// The released bodies keep their places in the variant, and new ones follow.
std::size_t rank_of(const Body& body) {
  constexpr std::array released = {xml::seismology_namespace, xml::volcanology_namespace,
                                   xml::meteorology_namespace};
  return static_cast<std::size_t>(std::ranges::find(released, body.uri) - released.begin());
}

class Namer {
 public:
  Namer(const NamespaceMap& namespaces, const Places& places)
      : namespaces_(namespaces), places_(places) {}

  Classes name_all(const xml::ContentModels& models) {
    Classes classes;
    for (const xml::Slot& global : models.globals.slots) {
      add(*global.content);
      if (global.name != xml::body_name) continue;
      if (!is_complex(*global.content))
        throw std::runtime_error(
            text::concat({"jmx.xsd:1: the Body of ", global.uris[0],
                          " has a simple type, which is not supported by the generator"}));
      classes.bodies.push_back({global.uris[0], class_of(*global.content).name});
    }
    std::ranges::stable_sort(classes.bodies, {}, rank_of);
    for (const auto& [type, named] : classes_) {
      for (const xml::Slot& slot : named.model->slots) {
        if (slot.is_nillable) mark_as_nil(*slot.content);
      }
    }
    for (auto& [type, named] : classes_) classes.all.push_back(std::move(named));
    std::ranges::sort(classes.all, {}, &Class::name);
    return classes;
  }

 private:
  [[nodiscard]] bool is_complex(const xml::ContentModel& model) const {
    return places_.contains(model.type_name);
  }

  Class& class_of(const xml::ContentModel& model) { return classes_.at(model.type_name); }

  [[noreturn]] void refuse(const xml::ContentModel& model, const std::string& construct) const {
    throw std::runtime_error(places_.find(model.type_name)->second + ": " + construct +
                             " is not supported by the generator");
  }

  std::string class_name(const xml::ContentModel& model) {
    const std::size_t brace = model.type_name.rfind('}');
    const std::string_view uri = model.type_name.substr(1, brace - 1);
    std::string local(model.type_name.substr(brace + 1));
    if (local.starts_with("type.")) local.erase(0, std::string_view("type.").size());
    if (!local.empty()) local[0] = static_cast<char>(std::toupper(local[0]));
    if (!is_identifier(local))
      refuse(model,
             "an xs:complexType named " + text::quoted(local) + ", which is no name in C++,");
    const std::string& space = namespaces_.at(std::string(uri));
    if (!is_identifier(space.substr(space.rfind(':') + 1)))
      refuse(model,
             "the namespace " + space +
                 ", which is no name in C++ and needs a --namespace-map in xsd/bindings.options,");
    std::string name = space + "::" + local;
    const bool is_new = class_names_.insert(name).second;
    if (!is_new) refuse(model, "a second xs:complexType whose class would be " + name);
    return name;
  }

  /// `taken` has the fields of the class so far.
  std::string field_name(const Class& owner, std::string_view name,
                         std::set<std::string>& taken) const {
    if (!is_identifier(name))
      refuse(*owner.model,
             "an element or attribute named " + text::quoted(name) + ", which is no name in C++,");
    const bool is_name_of_class = owner.name.ends_with(text::concat({"::", name}));
    std::string field = text::concat({name, is_name_of_class ? "1_" : "_"});
    const bool is_new = taken.insert(field).second;
    if (!is_new)
      refuse(*owner.model, "the name " + text::quoted(name) + " twice in one xs:complexType");
    return field;
  }

  void add(const xml::ContentModel& model) {
    if (!is_complex(model) || classes_.contains(model.type_name)) return;
    Class& named = classes_[model.type_name];
    named.name = class_name(model);
    named.model = &model;
    std::set<std::string> taken;
    for (const xml::AttributeUse& use : model.attributes)
      named.attributes.push_back(
          {use.name, use.uri, field_name(named, use.name, taken), use.is_required});
    for (const xml::Slot& slot : model.slots) {
      if (slot.is_wildcard()) continue;
      named.elements.push_back({slot.name, slot.uris[0], field_name(named, slot.name, taken),
                                slot.min == 1 && slot.max == 1});
      add(*slot.content);
    }
  }

  void mark_as_nil(const xml::ContentModel& model) {
    if (!is_complex(model) || class_of(model).may_stand_for_nil) return;
    class_of(model).may_stand_for_nil = true;
    for (const xml::Slot& slot : model.slots) {
      if (slot.is_wildcard() || slot.min != 1 || slot.max != 1) continue;
      if (slot.content->type_name == model.type_name)
        refuse(model, "an xs:complexType that requires itself");
      mark_as_nil(*slot.content);
    }
  }

  const NamespaceMap& namespaces_;
  const Places& places_;
  /// By the name of the type: Xerces describes a type that contains itself twice.
  std::map<std::string_view, Class> classes_;
  std::set<std::string> class_names_;
};

}  // namespace

Classes name_classes(const xml::ContentModels& models, const NamespaceMap& namespaces,
                     const Places& places) {
  return Namer(namespaces, places).name_all(models);
}

}  // namespace denbun::generator
