// Turns any telegram into a drill of another time.
#pragma once

#include <chrono>
#include <string_view>

#include <denbun/lossless.hpp>

namespace denbun::drills {

/// What the prose of every drill begins with: "Drill. This is a drill."
constexpr std::string_view notice = "【訓練】これは訓練です。";

/// The telegram with the status 訓練, and with its times and event ids moved by `shift`. There is a
/// text only if that reads back whole, as a drill.
Conversion as_drill(std::string_view bytes, std::chrono::seconds shift, const Options& options);

}  // namespace denbun::drills
