#include "cli/files/stream.hpp"

#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <memory>
#include <system_error>
#include <utility>

#include "input/gzip.hpp"

namespace denbun::cli {

Stream descriptor_stream(int descriptor, std::size_t block_size) {
  return [descriptor, block_size,
          block = std::shared_ptr<char[]>(new char[block_size])]() -> std::string_view {
    while (true) {
      const ssize_t size = ::read(descriptor, block.get(), block_size);
      if (size >= 0) return {block.get(), static_cast<std::size_t>(size)};
      if (errno != EINTR && errno != EAGAIN)
        throw ReadFailure(std::generic_category().message(errno));
      pollfd readable{descriptor, POLLIN, 0};
      ::poll(&readable, 1, -1);
    }
  };
}

Stream resumed(std::string_view head, const Stream& rest) {
  return [head, &rest]() mutable { return head.empty() ? rest() : std::exchange(head, {}); };
}

Stream gunzipped(Stream compressed) {
  using Status = input::Inflater::Status;
  return [compressed = std::move(compressed), inflater = input::Inflater(), in = std::string_view(),
          out = std::string(), status = Status::ended]() mutable -> std::string_view {
    for (out.clear(); out.empty();) {
      if (status == Status::corrupt) throw Damaged("input.gzip", "the gzip data is damaged");
      if (status == Status::ended) in = input::skip_padding(in);
      if (!in.empty() || status == Status::full) {
        status = inflater.inflate(in, out, 65536);
      } else if (in = compressed(); in.empty()) {
        if (status == Status::ended) break;
        throw Damaged("input.gzip", "the gzip data is cut off");
      }
    }
    return out;
  };
}

}  // namespace denbun::cli
