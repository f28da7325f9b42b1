// denbun-memory FIXTURE_DIR: resident memory over a million tracked telegrams, and over 100,000
// parses.

#include <unistd.h>
#include <algorithm>
#include <array>

#include <ctime>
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
  std::cout << what << ' ' << count << ": " << resident * sysconf(_SC_PAGESIZE) / 1024
            << " kB resident\n";
}

/// Every third input is broken in a way never seen before, since a parser keeps the names that it
/// meets.
void parse_many(const std::vector<std::string>& fixtures) {
  for (std::size_t i = 1; i <= 100'000; ++i) {
    std::string bytes = fixtures[i % fixtures.size()];
    const std::string unique = "n" + std::to_string(i);
    const std::size_t end = bytes.find("</Body>");
    if (i % 9 == 0) bytes.resize(i % bytes.size());
    if (i % 9 == 3 && end != std::string::npos)
      bytes.insert(
          end, std::string("<").append(unique).append(" xmlns='urn:").append(unique).append("'/>"));
    if (i % 9 == 6 && end != std::string::npos)
      bytes.insert(bytes.find("<Body ") + 6,
                   std::string(unique).append("='1' xmlns:").append(unique).append("='urn:a' "));
    (void)denbun::parse(bytes);
    if (i == 10'000 || i % 50'000 == 0) print_resident("parses", i);
  }
}

/// A telegram every 10 seconds and a new event every 10 minutes: 116 days against the default
/// retention of 7.
void track_many(const std::vector<std::string>& fixtures) {
  std::vector<denbun::Telegram> telegrams;
  telegrams.reserve(fixtures.size());
  for (const std::string& bytes : fixtures)
    telegrams.push_back(denbun::parse(bytes).telegram.value());
  denbun::Tracker tracker;
  denbun::Time now = telegrams[0].header.sent_time;
  for (std::size_t i = 1; i <= 1'000'000; ++i) {
    denbun::Telegram telegram = telegrams[i % telegrams.size()];
    telegram.header.sent_time = now += std::chrono::seconds{10};
    telegram.header.event_ids = {std::to_string(i / 60)};
    tracker.add(std::move(telegram), now);
    if (i == 100'000 || i % 500'000 == 0)
      print_resident(std::to_string(tracker.size()) + " units held; telegrams", i);
  }
}

/// Microseconds of processor time to add a telegram and to ask for the situation, with so many
/// ended units held.
void time_tracking(const std::vector<std::string>& fixtures) {
  std::vector<denbun::Telegram> telegrams;
  for (const std::string& bytes : fixtures) {
    denbun::Telegram telegram = denbun::parse(bytes).telegram.value();
    const auto* tsunami = telegram.as<denbun::Tsunami>();
    const bool ends = telegram.as<denbun::Eew>() != nullptr ||
                      (tsunami != nullptr && telegram.header.valid_until);
    if (ends) telegrams.push_back(std::move(telegram));
  }
  denbun::Tracker tracker(std::chrono::hours::max());
  denbun::Time now = telegrams[0].header.sent_time;
  const auto add = [&] {
    denbun::Telegram telegram = telegrams[tracker.size() % telegrams.size()];
    telegram.header.valid_until = telegram.header.sent_time = now += std::chrono::minutes{1};
    telegram.header.event_ids = {std::to_string(now.time_since_epoch().count())};
    tracker.add(std::move(telegram), now);
  };
  const auto microseconds = [](const auto& action) {
    // Of 100 calls each. Their median leaves out the rare growth of a table.
    std::array<double, 9> means{};
    for (double& mean : means) {
      const std::clock_t start = std::clock();
      for (int i = 0; i < 100; ++i) action();
      mean = static_cast<double>(std::clock() - start) * 1e6 / CLOCKS_PER_SEC / 100;
    }
    std::ranges::sort(means);
    return means[4];
  };
  std::optional<std::pair<double, double>> first;
  for (const std::size_t held : {900U, 90'000U}) {
    while (tracker.size() < held || tracker.size() % telegrams.size() != 0) add();
    const double asking = microseconds([&] { (void)tracker.situation(now); });
    const double adding = microseconds(add);
    if (!first) first = {adding, asking};
    std::cout << held << " ended units: add " << adding << " us (" << adding / first->first
              << "x), situation " << asking << " us (" << asking / first->second << "x)\n";
  }
}

}  // namespace

int main(int argc, char** argv) {
  if (argc != 3) {
    std::cerr << "usage: denbun-memory FIXTURE_DIR soak|time\n";
    return 2;
  }
  std::vector<std::string> fixtures;
  for (const auto& entry : std::filesystem::directory_iterator(argv[1])) {
    std::ifstream in(entry.path(), std::ios::binary);
    fixtures.emplace_back(std::istreambuf_iterator<char>(in), std::istreambuf_iterator<char>());
  }
  // Not in one process: memory that a soak has freed is quicker to use than new memory.
  if (argv[2] == std::string_view("time")) {
    time_tracking(fixtures);
  } else {
    parse_many(fixtures);
    track_many(fixtures);
  }
}
