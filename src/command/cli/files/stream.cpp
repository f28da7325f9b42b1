// Reads descriptors, reads ahead, and inflates gzip.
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

namespace {

/// Pulls a stream through a `GzipReader`.
class Inflating {
 public:
  explicit Inflating(Stream compressed) : compressed_(std::move(compressed)) {}

  /// Nothing at the end, and nothing at a fault.
  std::string_view next() {
    constexpr std::size_t block_size = 65536;
    out_.clear();
    while (out_.empty() && !is_corrupt() && !has_trailing_bytes()) {
      if (in_.empty() && status_ != Status::full) {
        in_ = compressed_();
        if (in_.empty()) break;
      }
      status_ = reader_.read(in_, out_, block_size);
    }
    return out_;
  }

  // Why `next` gave nothing.
  [[nodiscard]] bool is_corrupt() const { return status_ == Status::corrupt; }
  [[nodiscard]] bool is_cut_off() const { return status_ == Status::wants_input; }
  [[nodiscard]] bool has_trailing_bytes() const { return status_ == Status::ended && !in_.empty(); }

 private:
  using Status = input::Inflater::Status;

  Stream compressed_;
  input::GzipReader reader_;
  Status status_ = Status::ended;
  std::string_view in_;
  std::string out_;
};

}  // namespace

Stream descriptor_stream(int descriptor, std::size_t block_size) {
  const std::shared_ptr<char[]> block(new char[block_size]);
  return [descriptor, block_size, block]() -> std::string_view {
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

ReadAhead::ReadAhead(const Stream& source, std::size_t wanted) : source_(source) {
  try {
    while (head_.size() < wanted && !is_at_end_) {
      const std::string_view more = source();
      is_at_end_ = more.empty();
      const bool needs_no_copy = head_.empty() && more.size() >= wanted;
      if (!needs_no_copy) gathered_ += more;  // The next read overwrites it.
      head_ = needs_no_copy ? more : std::string_view(gathered_);
    }
  } catch (const Damaged&) {
    failure_ = std::current_exception();
  }
}

void ReadAhead::throw_if_failed() const {
  if (failure_) std::rethrow_exception(failure_);
}

std::string_view ReadAhead::operator()() {
  const bool owes_head = !has_given_head_ && !head_.empty();
  has_given_head_ = true;
  if (owes_head) return head_;
  throw_if_failed();
  if (is_at_end_) return {};
  return source_();
}

Stream gunzipped(Stream compressed) {
  return [inflating = Inflating(std::move(compressed))]() mutable {
    const std::string_view bytes = inflating.next();
    if (!bytes.empty()) return bytes;
    if (inflating.is_corrupt() || inflating.has_trailing_bytes())
      throw Damaged("input.gzip", "the gzip data is damaged");
    if (inflating.is_cut_off()) throw Damaged("input.gzip", "the gzip data is cut off");
    return bytes;
  };
}

bool fails_checksum(Stream compressed) {
  constexpr std::size_t most = std::size_t{1} << 30U;  // A small file can expand for minutes.
  Inflating inflating(std::move(compressed));
  std::size_t size = 0;
  while (size < most) {
    const std::string_view bytes = inflating.next();
    if (bytes.empty()) break;
    size += bytes.size();
  }
  return inflating.is_corrupt();
}

}  // namespace denbun::cli
