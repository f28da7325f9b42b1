// A program may say `using namespace denbun`, and give its own variables the words of denbun's
// internals.

#include <denbun/denbun.hpp>

using namespace denbun;

Tracker tracker;
Splitter splitter;
std::vector<Place> places;
std::string input, json, text, code, geography, wording, xml;

std::size_t use_the_common_words() {
  splitter.feed(input + json + text + code + geography + wording + xml);
  return tracker.size() + places.size();
}
