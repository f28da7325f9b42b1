// denbun-memory FIXTURE_DIR: resident memory over a million tracked telegrams, and over 100,000 parses.

#include <unistd.h>

#include <denbun/denbun.hpp>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <iterator>

namespace {

void print_resident(std::string_view what, std::size_t count) {
  long size = 0;
  long resident = 0;
  std::ifstream("/proc/self/statm") >> size >> resident;
  std::cout << what << ' ' << count << ": " << resident * sysconf(_SC_PAGESIZE) / 1024 << " kB resident\n";
}

/// Every third input is broken in a way never seen before, since a parser keeps the names that it meets.
void parse_many(const std::vector<std::string>& fixtures) {
  for (std::size_t i = 1; i <= 100'000; ++i) {
    std::string bytes = fixtures[i % fixtures.size()];
    const std::string unique = "n" + std::to_string(i);
    const std::size_t end = bytes.find("</Body>");
    if (i % 9 == 0) bytes.resize(i % bytes.size());
    if (i % 9 == 3 && end != std::string::npos)
      bytes.insert(end, std::string("<").append(unique).append(" xmlns='urn:").append(unique).append("'/>"));
    if (i % 9 == 6 && end != std::string::npos)
      bytes.insert(bytes.find("<Body ") + 6,
                   std::string(unique).append("='1' xmlns:").append(unique).append("='urn:a' "));
    (void)denbun::parse(bytes);
    if (i == 10'000 || i % 50'000 == 0) print_resident("parses", i);
  }
}

/// A telegram every 10 seconds and a new event every 10 minutes: 116 days against the default retention of 7.
void track_many(const std::vector<std::string>& fixtures) {
  std::vector<denbun::Telegram> telegrams;
  telegrams.reserve(fixtures.size());
  for (const std::string& bytes : fixtures) telegrams.push_back(denbun::parse(bytes).telegram.value());
  denbun::Tracker tracker;
  denbun::Time now = telegrams[0].header.sent_time;
  for (std::size_t i = 1; i <= 1'000'000; ++i) {
    denbun::Telegram telegram = telegrams[i % telegrams.size()];
    telegram.header.sent_time = now += std::chrono::seconds{10};
    telegram.header.event_ids = {std::to_string(i / 60)};
    tracker.add(std::move(telegram), now);
    if (i == 100'000 || i % 500'000 == 0) print_resident(std::to_string(tracker.size()) + " units held; telegrams", i);
  }
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 2) {
    std::cerr << "usage: denbun-memory FIXTURE_DIR\n";
    return 2;
  }
  std::vector<std::string> fixtures;
  for (const auto& entry : std::filesystem::directory_iterator(argv[1])) {
    std::ifstream in(entry.path(), std::ios::binary);
    fixtures.emplace_back(std::istreambuf_iterator<char>(in), std::istreambuf_iterator<char>());
  }
  parse_many(fixtures);
  track_many(fixtures);
}
