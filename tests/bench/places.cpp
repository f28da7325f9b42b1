// denbun-places TELEGRAM...: what alerts for places cost, beside adding the telegram to a tracker.

#include <algorithm>
#include <chrono>
#include <denbun/denbun.hpp>
#include <filesystem>
#include <fstream>
#include <iostream>
#include <iterator>

namespace {

template <class Action>
double milliseconds_for(Action action) {
  const auto start = std::chrono::steady_clock::now();
  action();
  return std::chrono::duration<double, std::milli>(std::chrono::steady_clock::now() - start)
      .count();
}

double median_of(std::vector<double> values) {
  std::ranges::sort(values);
  return values[values.size() / 2];
}

void time_alerts(const std::filesystem::path& path, const std::vector<denbun::Place>& towns) {
  std::ifstream in(path, std::ios::binary);
  const denbun::Telegram telegram =
      denbun::parse(std::string(std::istreambuf_iterator<char>(in), {})).telegram.value();
  std::vector<double> adding;
  std::vector<double> for_all;
  std::vector<double> shares_of_one;
  for (int round = 0; round < 51; ++round) {
    denbun::Tracker tracker;
    denbun::Telegram copy = telegram;
    denbun::Update update;
    adding.push_back(milliseconds_for(
        [&] { update = tracker.add(std::move(copy), telegram.header.sent_time); }));
    // A place that the telegram concerns, so that a message is worded.
    const std::vector<denbun::Place> one = {
        denbun::find_place(update.for_places(towns).alerts.at(0).place->code).place.value()};
    shares_of_one.push_back(milliseconds_for([&] { (void)update.for_places(one); }) /
                            adding.back());
    for_all.push_back(milliseconds_for([&] { (void)update.for_places(towns); }));
  }
  std::cout << path.filename().string() << ": adding " << median_of(adding)
            << " ms; one place adds " << 100 * median_of(shares_of_one) << "%; all " << towns.size()
            << " municipalities " << median_of(for_all) << " ms, "
            << median_of(for_all) / median_of(adding) << " times the adding\n";
}

}  // namespace

int main(int argc, char** argv) {
  const double first = milliseconds_for([] { (void)denbun::find_place("Yaizu"); });
  std::vector<double> again(101);
  for (double& time : again)
    time = milliseconds_for([] { (void)denbun::find_place("宮城県仙台市若林区"); });
  std::cout << "finding a name: first " << first << " ms, and then " << median_of(again) << " ms\n";

  std::vector<denbun::Place> towns;
  for (const denbun::CodeEntry& entry : denbun::CodeTables().entries("city"))
    towns.push_back(denbun::find_place(entry.code).place.value());
  for (int i = 1; i < argc; ++i) time_alerts(argv[i], towns);
}
