// Writes SVG's elements, and estimates the width of text.
#include "map/canvas.hpp"

#include <cmath>

#include "markup/escape.hpp"

namespace denbun::map {
namespace {

long tenths_of(double value) { return std::lround(value * 10); }

void append_tenths(std::string& out, long tenths) {
  if (tenths < 0) out += '-';
  out += std::to_string(std::abs(tenths) / 10);
  if (tenths % 10 != 0) out += {'.', static_cast<char>('0' + std::abs(tenths) % 10)};
}

std::string number(double value) {
  std::string out;
  append_tenths(out, tenths_of(value));
  return out;
}

std::string attribute(std::string_view name, std::string_view value) {
  return text::concat({" ", name, "=\"", value, "\""});
}

std::string attributes_of(const Rect& rect) {
  return attribute("x", number(rect.x)) + attribute("y", number(rect.y)) +
         attribute("width", number(rect.width)) + attribute("height", number(rect.height));
}

std::string attributes_of(const Pen& pen) {
  std::string out = attribute("fill", pen.fill);
  if (pen.stroke != "none")
    out += attribute("stroke", pen.stroke) + attribute("stroke-width", number(pen.width));
  return out;
}

std::string view_box(const Rect& rect) {
  return attribute("viewBox", text::concat({number(rect.x), " ", number(rect.y), " ",
                                            number(rect.width), " ", number(rect.height)}));
}

std::string_view first_character(std::string_view words) {
  return words.substr(0, std::max<std::size_t>(1, text::character_size(words)));
}

/// Its width as a share of the font's size.
double ems_of(std::string_view character, bool is_bold) {
  const bool is_japanese = character.size() > 2;
  if (is_japanese) return 1;
  double ems = 0.61;
  if (text::is_upper(character[0]) || text::contains("mw+", character)) ems = 0.74;
  if (text::contains(" .,:;()-ijlrtf", character)) ems = 0.37;
  return is_bold ? ems * 1.08 : ems;
}

/// What goes before the point at `index` of a line: a move, a line, or just a further point.
char path_command(std::size_t index) {
  if (index == 0) return 'M';
  return index == 1 ? 'l' : ' ';
}

}  // namespace

double text_width(std::string_view words, const Font& font) {
  double ems = 0;
  while (!words.empty()) {
    const std::string_view character = first_character(words);
    ems += ems_of(character, font.is_bold);
    words.remove_prefix(character.size());
  }
  return ems * font.size;
}

std::vector<std::string> wrapped(std::string_view words, const Font& font, double width) {
  std::vector<std::string> lines;
  while (!words.empty()) {
    std::size_t end = 0;
    std::size_t pause = 0;
    double used = 0;
    while (end < words.size()) {
      const std::string_view character = first_character(words.substr(end));
      used += text_width(character, font);
      if (used > width && end > 0) break;
      end += character.size();
      const bool is_pause = character == " " || character == "、" || character == "。";
      if (is_pause && used > width * 0.6) pause = end;
    }
    if (end < words.size() && pause > 0) end = pause;
    lines.emplace_back(words.substr(0, end));
    words.remove_prefix(end);
  }
  return lines;
}

void Canvas::rect(const Rect& rect, const Pen& pen, double radius) {
  out_ += "<rect" + attributes_of(rect) + (radius > 0 ? attribute("rx", number(radius)) : "") +
          attributes_of(pen) + "/>\n";
}

void Canvas::path(const std::vector<std::vector<Pixel>>& lines, bool is_closed, const Pen& pen) {
  std::string steps;
  for (const std::vector<Pixel>& line : lines) {
    // After its first point a line goes in relative steps, which take half the bytes.
    long x = 0;
    long y = 0;
    for (std::size_t i = 0; i < line.size(); ++i) {
      steps += path_command(i);
      append_tenths(steps, tenths_of(line[i].x) - x);
      steps += ',';
      append_tenths(steps, tenths_of(line[i].y) - y);
      x = tenths_of(line[i].x);
      y = tenths_of(line[i].y);
    }
    if (is_closed && !line.empty()) steps += 'Z';
  }
  if (!steps.empty()) out_ += "<path" + attributes_of(pen) + attribute("d", steps) + "/>\n";
}

void Canvas::text(Pixel at, std::string_view words, const Font& font) {
  out_ += text::concat({"<text", attribute("x", number(at.x)), attribute("y", number(at.y)),
                        attribute("font-size", number(font.size)), attribute("fill", font.colour),
                        font.is_bold ? attribute("font-weight", "bold") : "",
                        font.is_centred ? attribute("text-anchor", "middle") : "", ">",
                        markup::escaped(words), "</text>\n"});
}

double Canvas::paragraph(Pixel top_left, double width, std::string_view words, const Font& font) {
  double height = 0;
  for (const std::string& line : wrapped(words, font, width)) {
    text({top_left.x, top_left.y + height + font.size * 1.1}, line, font);
    height += font.size * 1.5;
  }
  return height;
}

void Canvas::symbol(Pixel at, const Paint& paint, double radius) {
  const auto [x, y] = at;
  if (paint.form == Paint::Form::place)
    return rect(Rect::around(at, radius * 1.3, radius * 1.3), {paint.colour, "#FFFFFF", 2},
                radius * 0.65);
  if (paint.form == Paint::Form::volcano) {
    return path({{{x, y - radius * 1.2},
                  {x + radius * 1.1, y + radius * 0.8},
                  {x - radius * 1.1, y + radius * 0.8}}},
                true, {paint.colour, paint.is_dark() ? "#FFFFFF" : "#000000", 1.5});
  }
  const std::vector<std::vector<Pixel>> cross = {
      {{x - radius, y - radius}, {x + radius, y + radius}},
      {{x - radius, y + radius}, {x + radius, y - radius}}};
  path(cross, false, {"none", "#FFFFFF", radius * 0.85});
  path(cross, false, {"none", paint.colour, radius * 0.45});
}

void Canvas::open_translucent(double opacity) {
  out_ += "<g" + attribute("opacity", number(opacity)) + ">\n";
}

void Canvas::open_window(const Rect& rect) {
  out_ += "<svg" + attributes_of(rect) + view_box(rect) + ">\n";
}

std::string Canvas::document(Pixel size, std::string_view title, bool is_english) const {
  const Rect whole{0, 0, size.x, std::ceil(size.y)};
  return text::concat(
      {R"(<?xml version="1.0" encoding="UTF-8"?>)", "\n",
       R"(<svg xmlns="http://www.w3.org/2000/svg")", attribute("width", number(whole.width)),
       attribute("height", number(whole.height)), view_box(whole),
       attribute("xml:lang", is_english ? "en" : "ja"),
       attribute("font-family", "'Noto Sans CJK JP','Hiragino Sans','Yu Gothic',sans-serif"),
       R"( xml:space="preserve" fill-rule="evenodd" stroke-linecap="round" stroke-linejoin="round">)",
       "\n<title>", markup::escaped(title), "</title>\n<rect", attributes_of(whole),
       " fill=\"#FFFFFF\"/>\n", out_, "</svg>\n"});
}

}  // namespace denbun::map
