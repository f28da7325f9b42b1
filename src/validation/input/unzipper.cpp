// Finds gzip members in a stream, and goes on after one that is cut off or corrupt.
#include "input/unzipper.hpp"

#include <algorithm>

#include "input/starts.hpp"

namespace denbun::input {
namespace {

/// RFC 1952. Among compressed bytes the whole header must be plausible, or chance would match.
Match match_member(std::string_view bytes, bool is_wary) {
  const auto fits = [](std::size_t index, unsigned byte) {
    switch (index) {
      case 0: return byte == 0x1F;
      case 1: return byte == 0x8B;
      case 2: return byte == 8;
      case 3: return byte < 0x20;
      case 8: return byte == 0 || byte == 2 || byte == 4;
      case 9: return byte <= 20 || byte == 255;
      default: return true;
    }
  };
  for (std::size_t i = 0; i < (is_wary ? 10 : 4); ++i) {
    if (i == bytes.size()) return Match::maybe;
    if (!fits(i, static_cast<unsigned char>(bytes[i]))) return Match::no;
  }
  return Match::yes;
}

}  // namespace

void Unzipper::feed(std::string_view bytes) {
  const std::size_t done = fallback_ ? fallback_->offset : begin_;
  buffer_.erase(0, done);
  begin_ -= done;
  searched_ -= std::min(searched_, done);
  if (fallback_) fallback_->offset = 0;
  buffer_ += bytes;
}

void Unzipper::release() {
  if (inflater_ || begin_ < buffer_.size()) return;
  std::string().swap(buffer_);
  begin_ = 0;
  searched_ = 0;
}

std::optional<Unzipper::Chunk> Unzipper::next(bool is_finished, std::size_t limit) {
  if (is_skipping_) {
    const bool meets_start = search(is_finished);
    is_skipping_ = !meets_start && !is_finished;
    begin_ = searched_;
    if (is_skipping_) return std::nullopt;
  }
  if (follows_member_) pass_padding(is_finished);
  if (follows_member_) return std::nullopt;
  if (!inflater_) {
    const std::optional<Chunk> plain = pass(is_finished);
    const bool has_met_member = inflater_.has_value();
    if (plain || !has_met_member) return plain;
  }
  return inflate(is_finished, limit);
}

void Unzipper::pass_padding(bool is_finished) {
  constexpr std::size_t most_leading_zeros = 3;  // Big-endian text begins with them.
  const std::string_view rest = std::string_view(buffer_).substr(begin_);
  const std::size_t padding = rest.size() - skip_padding(rest).size();
  std::size_t size = padding - std::min(padding, most_leading_zeros);
  Match match = Match::no;
  for (; size < padding; ++size) {
    match = match_any_start(rest.substr(size)).match;
    if (match == Match::yes || (match == Match::maybe && !is_finished)) break;
  }
  begin_ += size;
  const bool is_undecided = size == rest.size() || (size < padding && match == Match::maybe);
  follows_member_ = is_undecided;
}

std::optional<Unzipper::Chunk> Unzipper::pass(bool is_finished) {
  const std::string_view rest = std::string_view(buffer_).substr(begin_);
  const Match wanted = is_finished ? Match::yes : Match::maybe;
  std::size_t size = rest.find('\x1F');
  while (size != rest.npos && match_member(rest.substr(size), false) < wanted)
    size = rest.find('\x1F', size + 1);
  const std::string_view plain = rest.substr(0, size);
  begin_ += plain.size();
  if (!plain.empty()) return Chunk{plain};
  if (match_member(rest, false) == Match::yes) {
    inflater_.emplace();
    searched_ = begin_ + 1;
  }
  return std::nullopt;
}

bool Unzipper::search(bool is_finished) {
  searched_ = std::max(searched_, begin_);
  for (; searched_ < buffer_.size(); ++searched_) {
    const std::string_view rest = std::string_view(buffer_).substr(searched_);
    // A member's last byte is nearly always zero, and must not wait to see whether big-endian text
    // begins with it.
    if (rest[0] == '\0') continue;
    const Match match = std::max(match_member(rest, true), match_any_start(rest).match);
    if (match == Match::yes || (match == Match::maybe && !is_finished)) return match == Match::yes;
  }
  return false;
}

Inflater::Status Unzipper::inflate_searched(std::size_t limit) {
  constexpr std::size_t longest_stored_block = 0x10010;
  std::string_view in = std::string_view(buffer_).substr(begin_, searched_ - begin_);
  const Inflater::Status status = inflater_->inflate(in, inflated_, limit);
  begin_ = searched_ - in.size();
  if (fallback_ && begin_ - fallback_->offset > longest_stored_block) fallback_.reset();
  if (status == Inflater::Status::ended) {
    inflater_.reset();
    fallback_.reset();
    follows_member_ = true;
  }
  return status;
}

std::optional<Unzipper::Chunk> Unzipper::inflate(bool is_finished, std::size_t limit) {
  inflated_.clear();
  if (fallback_) fallback_->inflated = 0;
  while (true) {
    const bool meets_start = search(is_finished);
    const Inflater::Status status = inflate_searched(limit);
    if (status == Inflater::Status::corrupt) return abandon(Fault::corrupt);
    if (status != Inflater::Status::wants_input) return Chunk{inflated_};
    const bool awaits_more = !meets_start && !is_finished;
    if (awaits_more && inflated_.empty()) return std::nullopt;
    if (awaits_more) return Chunk{inflated_};
    // A start among compressed bytes shows that the member was cut off. In a stored block, which is
    // not compressed, it may be the member's own content.
    if (!meets_start || !inflater_->is_in_stored_block()) return abandon(Fault::cut);
    if (!fallback_) fallback_ = {begin_, inflated_.size()};
    ++searched_;
  }
}

Unzipper::Chunk Unzipper::abandon(Fault fault) {
  is_skipping_ = fault == Fault::corrupt;
  // If the length is right, only the checksum is wrong, and the start was the member's own content.
  const bool has_right_length =
      is_skipping_ && inflater_->has_length(std::string_view(buffer_).substr(begin_));
  if (fallback_ && !has_right_length) {
    begin_ = fallback_->offset;
    searched_ = begin_;
    inflated_.resize(fallback_->inflated);
    is_skipping_ = false;
  }
  inflater_.reset();
  fallback_.reset();
  return {inflated_, fault};
}

}  // namespace denbun::input
