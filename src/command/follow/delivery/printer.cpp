// An output's queue and its thread.

#include "follow/delivery/printer.hpp"

#include <condition_variable>
#include <deque>
#include <mutex>

#include "support/descriptor.hpp"

namespace denbun::follow {

struct Printer::Shared {
  int descriptor = -1;
  std::size_t most_bytes = 0;
  std::mutex mutex;
  std::condition_variable has_changed;
  std::deque<Line> queue;
  std::size_t queued_bytes = 0;
  State state;
  bool is_closed = false;
  std::mutex callback_mutex;
  bool may_call_back = true;

  void call(const std::function<void()>& callback) {
    const std::lock_guard lock(callback_mutex);
    if (may_call_back && callback) callback();
  }

  void work() {
    std::unique_lock lock(mutex);
    while (true) {
      has_changed.wait(lock, [&] { return is_closed || !queue.empty(); });
      if (is_closed) return;
      const Line line = std::move(queue.front());
      queue.pop_front();
      queued_bytes -= line.text.size();
      lock.unlock();
      call(line.before);
      const int failure = write_all(descriptor, line.text);
      if (failure == 0) call(line.on_written);
      lock.lock();
      if (state.failure == 0) state.failure = failure;
      --state.waiting;
      has_changed.notify_all();
    }
  }
};

Printer::Printer(int descriptor, std::size_t most_bytes) : shared_(std::make_shared<Shared>()) {
  shared_->descriptor = descriptor;
  shared_->most_bytes = most_bytes;
  thread_ = std::thread([shared = shared_] { shared->work(); });
}

Printer::~Printer() {
  {
    const std::scoped_lock lock(shared_->callback_mutex, shared_->mutex);
    shared_->may_call_back = false;
    shared_->is_closed = true;
  }
  shared_->has_changed.notify_all();
  if (state().waiting == 0) {
    thread_.join();
  } else {
    thread_.detach();
  }
}

void Printer::print(Line line) {
  Shared& shared = *shared_;
  std::unique_lock lock(shared.mutex);
  shared.queued_bytes += line.text.size();
  shared.queue.push_back(std::move(line));
  ++shared.state.waiting;
  while (shared.queued_bytes > shared.most_bytes && shared.queue.size() > 1) {
    auto oldest = std::ranges::find_if(shared.queue, &Line::is_routine);
    if (oldest == shared.queue.end()) oldest = shared.queue.begin();
    shared.queued_bytes -= oldest->text.size();
    shared.queue.erase(oldest);
    --shared.state.waiting;
    ++shared.state.dropped;
  }
  lock.unlock();
  shared.has_changed.notify_all();
}

Printer::State Printer::state() const {
  const std::lock_guard lock(shared_->mutex);
  return shared_->state;
}

bool Printer::flush(Duration patience) {
  std::unique_lock lock(shared_->mutex);
  return shared_->has_changed.wait_for(lock, patience, [&] { return shared_->state.waiting == 0; });
}

}  // namespace denbun::follow
