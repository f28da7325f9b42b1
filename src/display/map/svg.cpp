// Lays out the page of an SVG map: heading, map, legend, insets and credit.
#include <algorithm>

#include "map/draw.hpp"
#include "map/view.hpp"
#include "support/text.hpp"

namespace denbun::map {
namespace {

using show::Page;
using show::Tone;

constexpr double page_width = 1120;
constexpr double margin = 20;
constexpr double line_width = page_width - 2 * margin;
constexpr double side_width = 270;
constexpr double map_height = 780;
constexpr double gap = 14;
const char* const faint = border_colour;
const char* const alarm = "#B00020";

/// A terminal's padding lines nothing up in a proportional font.
std::string unpadded(std::string_view line) {
  std::string out(text::trim(line));
  std::size_t at = out.find("   ");
  while (at != out.npos) {
    const std::size_t spaces = out.find_first_not_of(' ', at) - at;
    out.erase(at, spaces - 2);
    at = out.find("   ", at);
  }
  return out;
}

// Each `draw_` takes where it may begin, and returns where it ended.

double draw_heading(Canvas& canvas, const Sheet& sheet, double y) {
  for (const auto& [line, tone] : sheet.heading) {
    if (tone == Tone::banner) {
      const Font font{20, "#FFFFFF", true};
      const double height =
          static_cast<double>(wrapped(line, font, line_width - 24).size()) * font.size * 1.5 + 10;
      canvas.rect({margin, y, line_width, height}, {ink_colour});
      canvas.paragraph({margin + 12, y + 5}, line_width - 24, line, font);
      y += height + 6;
    } else {
      const Font emphatic{22, tone == Tone::danger ? alarm : ink_colour, true};
      const Font font = tone == Tone::plain ? Font{15} : emphatic;
      y += canvas.paragraph({margin, y}, line_width, unpadded(line), font);
    }
  }
  for (const std::string& line : sheet.not_drawn)
    y += canvas.paragraph({margin, y}, line_width, line, {16, alarm, true});
  return y;
}

void draw_key(Canvas& canvas, const Paint& paint, Pixel at) {
  const std::vector<std::vector<Pixel>> dash = {{{at.x - 11, at.y}, {at.x + 11, at.y}}};
  switch (paint.form) {
    case Paint::Form::fill:
    case Paint::Form::zone:
      return canvas.rect(Rect::around(at, 28, 16), {paint.colour, faint, 0.8});
    case Paint::Form::line:
      canvas.path(dash, false, {"none", ink_colour, width_of(paint) + 1.4});
      return canvas.path(dash, false, {"none", paint.colour, width_of(paint)});
    default: return canvas.symbol(at, paint, 7);
  }
}

double draw_legend(Canvas& canvas, const Sheet& sheet, const Page& page, double x, double y) {
  // Writes a line of the legend, and returns where its key goes.
  const auto add_line = [&](const std::string& meaning) {
    const Pixel key{x + 15, y + 10};
    y += canvas.paragraph({x + 38, y}, side_width - 38, meaning, {13}) + 2;
    return key;
  };
  const auto has = [&](bool PaintedArea::*flag) { return std::ranges::any_of(sheet.areas, flag); };
  y += canvas.paragraph({x, y}, side_width, page.say("凡例", "Legend"), {15, ink_colour, true});
  for (const Paint& paint : sheet.legend) {
    const Pixel key = add_line(paint.meaning);
    draw_key(canvas, paint, key);
  }
  const Paint plain{Paint::Form::fill, 0, "#FFFFFF", "", ""};
  if (has(&PaintedArea::is_warned)) {
    const Pixel key = add_line(page.say("緊急地震速報(警報)の地域", "Under the early warning"));
    canvas.rect(Rect::around(key, 27, 15), {"none", ink_colour, 2.5});
  }
  if (has(&PaintedArea::is_forecast)) {
    const Pixel key = add_line(page.say("予測(幅の上限)", "Forecast, at its upper bound"));
    draw_badge(canvas, Rect::around(key, 17, 17), plain, "", true);
  }
  if (has(&PaintedArea::is_observed)) {
    const Pixel key = add_line(page.say("観測", "Observed"));
    draw_badge(canvas, Rect::around(key, 17, 17), plain, "", false);
  }
  if (has(&PaintedArea::is_observed) && sheet.has_tsunami_warning())
    add_line(page.say("津波を見やすくするため、震度は薄く塗っています",
                      "Intensities are pale, so that the tsunami stands out"));
  const Pixel key = add_line(page.say("記載なし", "Not listed"));
  canvas.rect(Rect::around(key, 28, 16), {land_colour, faint, 0.8});
  return y;
}

class Panels {
 public:
  Panels(Canvas& canvas, const Sheet& sheet, const Atlas& shapes, const Page& page)
      : canvas_(canvas), sheet_(sheet), outlines_(shapes), page_(page) {}

  void draw(const View& view, bool is_main) {
    canvas_.open_window(view.rect());
    draw_ground(canvas_, view, sheet_, outlines_, false);
    draw_labels(canvas_, view, sheet_, page_, is_main);
    close(view);
  }

  void draw_overview(const View& view, const View& main) {
    canvas_.open_window(view.rect());
    draw_ground(canvas_, view, sheet_, outlines_, true);
    const Rect& frame = main.rect();
    const Pixel from = view.pixel_of(main.position_of({frame.x, frame.y}));
    const Pixel to =
        view.pixel_of(main.position_of({frame.x + frame.width, frame.y + frame.height}));
    canvas_.rect({from.x, from.y, to.x - from.x, to.y - from.y}, {"none", ink_colour, 1});
    close(view);
  }

  /// For the islands that are affected, and outside the main map.
  double draw_insets(const View& main, double y) {
    constexpr double height = 300;
    double x = margin;
    const auto draw_inset = [&](const Box& box, double width, const std::string& name) {
      const auto is_missed = [&](const PaintedArea& area) {
        return box.contains(area.extent.point) && !main.shows(area.extent.point);
      };
      if (sheet_.frame || std::ranges::none_of(sheet_.areas, is_missed)) return;
      canvas_.text({x, y + gap + 12}, name, {13, ink_colour, true});
      draw(View(box, {x, y + gap + 20, width, height}), false);
      x += width + gap;
    };
    draw_inset(nansei_islands, 520, page_.say("奄美・沖縄", "Amami and Okinawa"));
    draw_inset(ogasawara_islands, main.rect().width - 520 - gap, page_.say("小笠原", "Ogasawara"));
    return x > margin ? y + gap + 20 + height : y;
  }

 private:
  void close(const View& view) {
    canvas_.close_window();
    canvas_.rect(view.rect(), {"none", faint, 1});
  }

  Canvas& canvas_;
  const Sheet& sheet_;
  Outlines outlines_;
  const Page& page_;
};

std::string credit_of(const Page& page, bool is_coarse) {
  std::string credit = page.say(
      "出典: 気象庁の電文と GIS データを加工して denbun が作成。"
      "気象庁が作成した図ではありません。",
      "Drawn by denbun from the Japan Meteorological Agency's telegrams and GIS data, processed. "
      "It is not JMA's own map. ");
  if (is_coarse)
    credit += page.say("形は約 2 km の格子による概形です。",
                       "Shapes are rough, from a grid of about 2 km.");
  return credit;
}

}  // namespace

std::string to_svg(const Sheet& sheet, const Atlas& shapes, const show::Style& style) {
  const Page page(style);
  const std::string credit = credit_of(page, shapes.empty());
  Canvas canvas;
  Panels panels(canvas, sheet, shapes, page);

  const double top = draw_heading(canvas, sheet, gap) + 8;
  const View main(frame_of(sheet, true), {margin, top, line_width - side_width - gap, map_height});
  panels.draw(main, true);
  const double side = page_width - margin - side_width;
  const double legend_end = draw_legend(canvas, sheet, page, side, top);
  const double overview_top = std::max(legend_end + gap, top + map_height - side_width);
  panels.draw_overview(View(japan, {side, overview_top, side_width, side_width}), main);

  const double insets_end = panels.draw_insets(main, top + map_height);
  double y = std::max(insets_end, overview_top + side_width) + 10;
  for (const std::string& line : sheet.details)
    y += canvas.paragraph({margin, y}, line_width, line, {13}) + 2;
  y += 4 + canvas.paragraph({margin, y + 4}, line_width, credit, {12, faint});

  std::vector<std::string> title;
  for (const auto& [line, tone] : sheet.heading) {
    if (tone != Tone::plain) title.push_back(line);
  }
  return canvas.document({page_width, y + gap}, show::joined(title, " / "),
                         style.language == Language::english);
}

}  // namespace denbun::map
