// A Unix socket, which reaches only processes on this machine.

#pragma once

#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <algorithm>
#include <cstddef>
#include <string_view>

namespace denbun::follow {

class LocalSocket {
 public:
  /// A name that begins with `@` is in Linux's abstract namespace, and needs no file.
  LocalSocket(int type, std::string_view name)
      : descriptor_(::socket(AF_UNIX, type | SOCK_CLOEXEC | SOCK_NONBLOCK, 0)) {
    name = name.substr(0, sizeof address_.sun_path);
    address_.sun_family = AF_UNIX;
    std::ranges::copy(name, std::begin(address_.sun_path));
    if (name.starts_with('@')) address_.sun_path[0] = '\0';
    size_ = static_cast<socklen_t>(offsetof(sockaddr_un, sun_path) + name.size());
  }
  LocalSocket(const LocalSocket&) = delete;
  LocalSocket& operator=(const LocalSocket&) = delete;
  ~LocalSocket() { ::close(descriptor_); }

  [[nodiscard]] int descriptor() const { return descriptor_; }
  [[nodiscard]] bool bind() const { return ::bind(descriptor_, address(), size_) == 0; }
  [[nodiscard]] bool connect() const { return ::connect(descriptor_, address(), size_) == 0; }
  void send_datagram(std::string_view bytes) const {
    ::sendto(descriptor_, bytes.data(), bytes.size(), MSG_NOSIGNAL, address(), size_);
  }

 private:
  [[nodiscard]] const sockaddr* address() const {
    return reinterpret_cast<const sockaddr*>(&address_);
  }

  int descriptor_;
  sockaddr_un address_{};
  socklen_t size_ = 0;
};

}  // namespace denbun::follow
