// The C API on any arguments: a byte of flags, a line for `now`, a line for a place, and then a
// stream.

#include <denbun/c_api.h>

#include <array>

#include "fuzz/fuzz.hpp"

namespace {

std::string take_line(std::string_view& input) {
  std::string line(input.substr(0, input.find('\n')));
  input.remove_prefix(std::min(input.size(), line.size() + 1));
  return line;
}

void check_and_free(denbun_result* result) {
  fuzz::require(denbun_result_status(result) != DENBUN_FAILED);
  const std::string_view diagnostics = denbun_result_diagnostics(result);
  fuzz::require(fuzz::is_json(diagnostics));
  fuzz::require(denbun_result_status(result) == DENBUN_OK ||
                denbun::text::contains(diagnostics, "\"error\""));
  for (const char* json : {denbun_result_json(result), denbun_result_summary(result)})
    fuzz::require(json == nullptr || fuzz::is_json(json));
  denbun_result_free(result);
}

}  // namespace

const fuzz::Registration c_api_target("c_api", [](std::string_view input) {
  if (input.empty()) return;
  const unsigned flags = static_cast<unsigned char>(input[0]) >> 4U;
  input.remove_prefix(1);
  const std::string time = take_line(input);
  const std::string place = take_line(input);
  const char* const now = time.empty() ? nullptr : time.c_str();
  const std::array<const char*, 2> places = {place.empty() ? nullptr : place.c_str(), nullptr};

  check_and_free(denbun_validate(input.data(), input.size()));
  check_and_free(denbun_check(input.data(), input.size(), flags));
  denbun_tracker* const tracker = denbun_tracker_new(flags);
  denbun_splitter* const splitter = denbun_splitter_new();
  fuzz::require(denbun_splitter_feed(splitter, input.data(), input.size()) == DENBUN_OK);
  fuzz::require(denbun_splitter_finish(splitter) == DENBUN_OK);
  const void* bytes = nullptr;
  std::size_t size = 0;
  while (denbun_splitter_next(splitter, &bytes, &size, nullptr) == DENBUN_OK && bytes != nullptr) {
    denbun_result* const telegram = denbun_parse(bytes, size, denbun_splitter_flags(splitter));
    denbun_result* const update = denbun_tracker_add(tracker, telegram, now, places.data());
    check_and_free(telegram);
    check_and_free(denbun_update_for_places(update, places.data(), flags));
    check_and_free(update);
  }
  check_and_free(denbun_tracker_situation(tracker, now, places.data(), flags));
  denbun_splitter_free(splitter);
  denbun_tracker_free(tracker);
});
