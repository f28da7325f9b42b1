// denbun-fuzz --target=NAME [LIBFUZZER'S OPTIONS]: libFuzzer's entry points.

#include <cstdint>
#include <span>

#include "fuzz/fuzz.hpp"

namespace {

fuzz::Target chosen = nullptr;
bool keeps_telegram = false;

}  // namespace

extern "C" int LLVMFuzzerInitialize(int* argc,
                                    char*** argv) {  // NOLINT(readability-non-const-parameter)
  for (const std::string_view argument : std::span(*argv, static_cast<std::size_t>(*argc))) {
    for (const auto& [name, target] : fuzz::targets()) {
      if (argument == "--target=" + name) chosen = target;
    }
    keeps_telegram |= argument == "--target=repair" || argument == "--target=draw";
  }
  fuzz::require(chosen != nullptr);
  return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  chosen({reinterpret_cast<const char*>(data), size});
  return 0;
}

extern "C" std::size_t LLVMFuzzerMutate(std::uint8_t* data, std::size_t size, std::size_t max_size);

/// For the targets that rearrange a telegram, three mutations in four change only the choices that
/// follow it.
extern "C" std::size_t LLVMFuzzerCustomMutator(std::uint8_t* data, std::size_t size,
                                               std::size_t max_size, unsigned seed) {
  constexpr std::string_view closing = "</Report>";
  const std::size_t found =
      std::string_view(reinterpret_cast<const char*>(data), size).find(closing);
  const bool has_room = found != std::string_view::npos && found + closing.size() + 1 < max_size;
  const std::size_t kept = keeps_telegram && seed % 4 != 0 && has_room ? found + closing.size() : 0;
  return kept + LLVMFuzzerMutate(data + kept, size - kept, max_size - kept);
}
