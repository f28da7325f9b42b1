// Goes by lines and not by JSON's grammar, so that a broken value cannot swallow the next.

#include "cli/files/json_lines.hpp"

#include <utility>

#include "support/text.hpp"

namespace denbun::cli {
namespace {

using Visit = std::function<void(std::string, std::size_t)>;

class ValueCutter {
 public:
  ValueCutter(std::size_t max_bytes, const Visit& visit) : max_bytes_(max_bytes), visit_(visit) {}

  void feed(std::string_view bytes) {
    while (!bytes.empty()) {
      const std::size_t line_break = bytes.find('\n');
      const std::size_t size = line_break == bytes.npos ? bytes.size() : line_break;
      append(line_, bytes.substr(0, size));
      if (line_break == bytes.npos) return;
      end_line();
      bytes.remove_prefix(size + 1);
    }
  }

  void finish() {
    end_line();
    end_object();
  }

 private:
  void append(std::string& kept, std::string_view more) const {
    kept += more.substr(0, max_bytes_ + 1 - kept.size());
  }

  void end_line() {
    std::string line = std::exchange(line_, {});
    ++line_number_;
    if (line_number_ == 1 && line.starts_with(text::byte_order_mark))
      line.erase(0, text::byte_order_mark.size());
    if (line.starts_with('{')) end_object();
    const bool opens_object = line.starts_with('{') && text::trim_ascii(line) == "{";
    if (opens_object) object_line_ = line_number_;
    if (opens_object || !object_.empty()) {
      append(object_, line);
      append(object_, "\n");
      if (line.starts_with('}')) end_object();
    } else if (!text::trim_ascii(line).empty()) {
      visit_(std::move(line), line_number_);
    }
  }

  void end_object() {
    if (!object_.empty()) visit_(std::exchange(object_, {}), object_line_);
  }

  std::size_t max_bytes_;
  const Visit& visit_;
  std::string line_;
  std::size_t line_number_ = 0;
  std::string object_;  // The lines so far of an indented object.
  std::size_t object_line_ = 0;
};

}  // namespace

void for_each_json_value(const Stream& stream, std::size_t max_bytes, const Visit& visit) {
  ValueCutter cutter(max_bytes, visit);
  while (true) {
    const std::string_view bytes = stream();
    if (bytes.empty()) break;
    cutter.feed(bytes);
  }
  cutter.finish();
}

}  // namespace denbun::cli
