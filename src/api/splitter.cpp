#include <denbun/splitter.hpp>

#include <utility>

#include "input/cutter.hpp"
#include "input/encoding.hpp"
#include "input/identify.hpp"
#include "input/narrower.hpp"
#include "input/part_joiner.hpp"
#include "input/unzipper.hpp"

namespace denbun {
namespace {

using Fault = input::Unzipper::Fault;

}  // namespace

struct Splitter::State {
  std::size_t max_bytes = 0;
  input::PartJoiner joiner = {};
  input::Unzipper unzipper = {};
  input::Narrower narrower = {};
  input::Cutter cutter{max_bytes};
  Fault fault = Fault::none;  // Of the text that the cutter holds.
  bool has_told_fault = false;
  bool is_finished = false;  // As the caller says.
  bool is_drained = false;   // The cutter holds the last of the text.
  bool has_given = false;

  std::optional<Piece> cut() {
    std::optional<Piece> piece = cutter.next(is_drained || fault != Fault::none);
    if (fault == Fault::none) return piece;
    if (!piece) {
      fault = Fault::none;
      if (std::exchange(has_told_fault, false)) return std::nullopt;
      return Piece{input::as_unverified(""), cutter.line()};
    }
    // A cut spoils only the end of a member, but a wrong checksum any of it.
    if (fault == Fault::corrupt || cutter.is_spent()) {
      piece->bytes = input::as_unverified(piece->bytes);
      has_told_fault = true;
    }
    return piece;
  }

  /// False if there is no more to give the cutter.
  bool refill() {
    if (is_drained) return false;
    const std::optional<input::Unzipper::Chunk> chunk = unzipper.next(is_finished, max_bytes);
    if (!chunk && !is_finished) return false;
    is_drained = !chunk;
    if (chunk) fault = chunk->fault;
    narrower.convert(chunk ? chunk->bytes : "", is_drained || fault != Fault::none, cutter.text());
    unzipper.release();
    return true;
  }
};

bool looks_like_telegram(std::string_view head) {
  const std::optional<std::string_view> wide = input::wide_encoding(head);
  const std::optional<input::Conversion> converted = wide ? input::to_utf8(head, *wide) : std::nullopt;
  const input::Content content = input::identify(converted ? converted->utf8 : head).content;
  return content == input::Content::xml_telegram || content == input::Content::code_telegram;
}

Splitter::Splitter(const Limits& limits) : state_(std::make_unique<State>(State{limits.max_bytes})) {}
Splitter::Splitter(const Splitter& other) : state_(std::make_unique<State>(*other.state_)) {}
Splitter::~Splitter() = default;

Splitter& Splitter::operator=(const Splitter& other) {
  if (this != &other) *state_ = *other.state_;
  return *this;
}

void Splitter::feed(std::string_view bytes) {
  if (state_->is_drained && state_->cutter.is_spent()) *state_ = State{state_->max_bytes, std::move(state_->joiner)};
  state_->is_drained = false;
  state_->unzipper.feed(bytes);
}

void Splitter::finish() { state_->is_finished = true; }

std::optional<Piece> Splitter::next() {
  State& state = *state_;
  do {
    if (std::optional<Piece> piece = state.cut()) {
      state.joiner.join(piece->bytes);
      state.has_given = true;
      return piece;
    }
  } while (state.refill());
  if (state.is_drained && !std::exchange(state.has_given, true)) return Piece{};  // So that `parse` says it is empty.
  return std::nullopt;
}

}  // namespace denbun
