// The baseline of `follow`: prints a line for each message of the WebSocket at the URL given.
#include <iostream>

#include "follow/net/websocket.hpp"

int main(int argc, char** argv) {
  using namespace denbun::follow;
  if (argc != 2) return 2;
  const Inbox inbox;
  WebSocket socket(Url::parse(argv[1]).value(), "dmdata.v2", inbox, std::chrono::minutes{1});
  while (true) std::cout << socket.read("{}", Clock::time_point::max()).value().size() << std::endl;
}
