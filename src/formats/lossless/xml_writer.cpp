// Tags, namespace declarations, indentation and escapes.

#include "lossless/xml_writer.hpp"

#include <algorithm>

#include "markup/escape.hpp"
#include "xml/characters.hpp"

namespace denbun::lossless {
namespace {

// JMA always gives this namespace this prefix, and many programs that read telegrams depend on it.
constexpr std::string_view shared_namespace = "http://xml.kishou.go.jp/jmaxml1/elementBasis1/";
constexpr std::string_view shared_prefix = "jmx_eb";

}  // namespace

bool is_local_name(std::string_view name) {
  std::string ascii(name);
  std::ranges::replace_if(
      ascii, [](char c) { return static_cast<unsigned char>(c) >= 0x80; }, '_');
  return !name.empty() && !text::contains(name, ":") && xml::plain_part_of(ascii) == ascii;
}

XmlWriter::XmlWriter(bool is_indented)
    : is_indented_(is_indented), xml_(R"(<?xml version="1.0" encoding="UTF-8"?>)") {}

void XmlWriter::open(const Name& name) {
  end_start_tag();
  start_line();
  const bool is_root = open_.empty();
  if (!is_root) open_.back().has_children = true;
  const std::string_view outer_uri = is_root ? "" : open_.back().default_uri;
  if (name.uri == shared_namespace) {
    open_.push_back({text::concat({shared_prefix, ":", name.local}), outer_uri});
  } else {
    open_.push_back({std::string(name.local), name.uri});
  }
  xml_ += '<';
  xml_ += open_.back().tag;
  is_in_start_tag_ = true;
  prefix_count_ = 0;
  if (open_.back().default_uri != outer_uri) write_attribute("xmlns", name.uri);
  if (is_root) write_attribute(text::concat({"xmlns:", shared_prefix}), shared_namespace);
}

std::string XmlWriter::prefixed(const Name& name) {
  if (name.uri.empty()) return std::string(name.local);
  if (name.uri == xml::xml_namespace) return text::concat({"xml:", name.local});
  std::string prefix = name.uri == xml::instance_namespace ? "xsi" : "ns";
  if (prefix_count_ > 0) prefix += std::to_string(prefix_count_);
  ++prefix_count_;
  write_attribute("xmlns:" + prefix, name.uri);
  return text::concat({prefix, ":", name.local});
}

void XmlWriter::add_attribute(const Name& name, std::string_view value) {
  write_attribute(prefixed(name), value);
}

void XmlWriter::add_text(std::string_view text) {
  if (text.empty()) return;
  end_start_tag();
  using markup::LineBreaks;
  markup::append_escaped(xml_, text, is_indented_ ? LineBreaks::kept : LineBreaks::escaped);
  open_.back().has_text = true;
}

void XmlWriter::close() {
  const Open element = std::move(open_.back());
  open_.pop_back();
  if (is_in_start_tag_) {
    xml_ += "/>";
    is_in_start_tag_ = false;
    return;
  }
  if (element.has_children && !element.has_text) start_line();
  xml_.append("</").append(element.tag).append(">");
}

void XmlWriter::end_start_tag() {
  if (is_in_start_tag_) xml_ += '>';
  is_in_start_tag_ = false;
}

/// White space beside text would become a part of it.
void XmlWriter::start_line() {
  if (!is_indented_ || std::ranges::any_of(open_, &Open::has_text)) return;
  xml_ += '\n';
  xml_.append(2 * open_.size(), ' ');
}

void XmlWriter::write_attribute(std::string_view name, std::string_view value) {
  xml_.append(" ").append(name).append("=\"");
  markup::append_escaped(xml_, value, markup::LineBreaks::escaped);
  xml_ += '"';
}

}  // namespace denbun::lossless
