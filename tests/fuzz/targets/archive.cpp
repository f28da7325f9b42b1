// Any bytes as a file, and from a pipe: the command finds something in them, or says why not.

#include <sys/mman.h>
#include <unistd.h>

#include <array>

#include "cli/files/unpack.hpp"
#include "fuzz/fuzz.hpp"

namespace {

void unpack_and_close(int descriptor) {
  const denbun::Limits limits{.max_bytes = 100'000};
  const std::function<void(denbun::cli::Item)> check = [&](const denbun::cli::Item& item) {
    fuzz::require(item.name.starts_with("-"));
    const bool is_failure = item.kind == denbun::cli::Item::Kind::damaged ||
                            item.kind == denbun::cli::Item::Kind::unreadable;
    if (is_failure) fuzz::require(!item.id.empty() && !item.bytes.empty());
  };
  denbun::cli::Unpacker(limits, denbun::cli::Contents::telegrams, check)
      .read("-", true, descriptor);
  ::close(descriptor);
}

void write_all(int descriptor, std::string_view bytes) {
  fuzz::require(::write(descriptor, bytes.data(), bytes.size()) == std::ssize(bytes));
}

}  // namespace

const fuzz::Registration archive_target("archive", [](std::string_view input) {
  const int file = ::memfd_create("archive", 0);
  write_all(file, input);
  ::lseek(file, 0, SEEK_SET);
  unpack_and_close(file);

  constexpr std::size_t pipe_capacity = 65536;
  std::array<int, 2> pipe{};
  fuzz::require(::pipe(pipe.data()) == 0);
  write_all(pipe[1], input.substr(0, pipe_capacity));
  ::close(pipe[1]);
  unpack_and_close(pipe[0]);
});
