// The stages of a stream, in a row: gzip, wide encodings, cutting, and the parts of code telegrams.

#include <denbun/splitter.hpp>

#include <utility>

#include "input/cutter.hpp"
#include "input/encoding.hpp"
#include "input/identify.hpp"
#include "input/narrower.hpp"
#include "input/part_joiner.hpp"
#include "input/unzipper.hpp"
#include "xml/open_document.hpp"

namespace denbun {
namespace {

using Fault = input::Unzipper::Fault;

/// How long to wait for the bytes that would show how to cut. docs/input.md gives the reasons.
std::chrono::milliseconds patience_for(const input::Cutter::Held& held) {
  using namespace std::chrono_literals;
  if (!held.is_in_open_xml) return 100ms;
  const xml::Quotation quotation = xml::could_quote(held.text, held.cut);
  if (quotation == xml::Quotation::malformed) return 0s;
  const bool is_drill = input::is_drill(held.text);
  if (quotation == xml::Quotation::invalid) return is_drill ? 1s : 0s;
  return is_drill ? 5s : 1s;
}

}  // namespace

struct Splitter::State {
  std::size_t max_bytes = 0;
  Framing framing = Framing::forgiving;
  input::PartJoiner joiner = {};
  input::Unzipper unzipper = {};
  input::Narrower narrower = {};
  input::Cutter cutter{max_bytes, framing};
  Fault fault = Fault::none;  // Of the text that the cutter holds.
  bool has_told_fault = false;
  bool is_finished = false;  // As the caller says.
  bool is_drained = false;   // The cutter holds the last of the text.
  bool has_given = false;
  std::optional<Clock::time_point> deadline = {};
  std::uint64_t held_place = 0;  // Which held telegram the deadline is for.

  /// Whether nothing will continue the text that the cutter holds.
  [[nodiscard]] bool has_all_text() const { return is_drained || fault != Fault::none; }

  std::optional<Piece> cut() {
    std::optional<Piece> piece = cutter.next(has_all_text());
    if (piece) narrower.relabel(piece->bytes, cutter.place() - piece->bytes.size());
    if (fault == Fault::none) return piece;
    if (!piece) {
      fault = Fault::none;
      const bool was_told = std::exchange(has_told_fault, false);
      if (was_told) return std::nullopt;
      // No piece carried the fault, so an empty one does.
      return Piece{"", cutter.line(), true};
    }
    // A gzip member that is cut off spoils only its last piece. A wrong checksum spoils them all.
    piece->failed_checksum = fault == Fault::corrupt || cutter.is_spent();
    has_told_fault |= piece->failed_checksum;
    return piece;
  }

  /// False if there is no more to give the cutter.
  bool refill() {
    if (is_drained) return false;
    const std::optional<input::Unzipper::Chunk> chunk = unzipper.next(is_finished, max_bytes);
    if (!chunk && !is_finished) return false;
    is_drained = !chunk;
    if (chunk) fault = chunk->fault;
    narrower.convert(chunk ? chunk->bytes : "", has_all_text(), cutter.text());
    unzipper.release();
    return true;
  }

  /// Sets the deadline for what the cutter holds back. True if that has passed, and the cutter now
  /// lets it go.
  bool stop_waiting() {
    const std::optional<input::Cutter::Held> held = cutter.held();
    if (!held) {
      deadline.reset();
      return false;
    }
    const Clock::time_point now = Clock::now();
    if (!deadline || held->place != held_place) deadline = now + patience_for(*held);
    held_place = held->place;
    if (now < *deadline) return false;
    cutter.release();
    return true;
  }
};

bool looks_like_telegram(std::string_view head) {
  const std::optional<std::string_view> wide = input::wide_encoding(head);
  const std::optional<input::Conversion> converted =
      wide ? input::to_utf8(head, *wide) : std::nullopt;
  const input::Content content = input::identify(converted ? converted->utf8 : head).content;
  return content == input::Content::xml_telegram || content == input::Content::code_telegram;
}

Splitter::Splitter(const Limits& limits) : Splitter(limits, Framing::forgiving) {}
Splitter::Splitter(const Limits& limits, Framing framing)
    : max_bytes_(limits.max_bytes), framing_(framing) {}
Splitter::Splitter(const Splitter& other) : max_bytes_(other.max_bytes_), framing_(other.framing_) {
  if (other.state_) state_ = std::make_unique<State>(*other.state_);
}
Splitter::Splitter(Splitter&& other) noexcept = default;
Splitter& Splitter::operator=(const Splitter& other) { return *this = Splitter(other); }
Splitter& Splitter::operator=(Splitter&& other) noexcept = default;
Splitter::~Splitter() = default;

Splitter::State& Splitter::state() {
  if (!state_) state_ = std::make_unique<State>(State{max_bytes_, framing_});
  return *state_;
}

void Splitter::feed(std::string_view bytes) {
  State& state = this->state();
  if (state.is_drained && state.cutter.is_spent())
    state = State{state.max_bytes, state.framing, std::move(state.joiner)};
  state.is_drained = false;
  state.unzipper.feed(bytes);
}

void Splitter::finish() { state().is_finished = true; }

std::optional<Piece> Splitter::next() {
  State& state = this->state();
  while (true) {
    if (std::optional<Piece> piece = state.cut()) {
      state.joiner.join(piece->bytes);
      state.has_given = true;
      state.deadline.reset();
      return piece;
    }
    if (state.refill()) continue;
    if (!state.stop_waiting()) break;
  }
  if (!state.is_drained || state.has_given) return std::nullopt;
  state.has_given = true;
  return Piece{};  // An empty stream gives one empty piece, so that `parse` reports it.
}

std::optional<Splitter::Clock::time_point> Splitter::deadline() const {
  return state_ ? state_->deadline : std::nullopt;
}

}  // namespace denbun
