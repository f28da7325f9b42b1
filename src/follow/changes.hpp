#pragma once

#include <cstdint>
#include <string_view>

#include "follow/store/store.hpp"
#include "show/show.hpp"

// What `follow` announces, each as JSON and as text.

namespace denbun::cli {

/// `digest` is that of the telegram, so that the id is the same even if the store has lost the first announcement.
follow::Change change_of(const Update& update, std::uint64_t digest, Time now, const show::Style& style);

follow::Change change_of(const Situation& situation, Time now, const show::Style& style, bool may_be_incomplete);

follow::Change change_of(show::Health health, std::string_view source, std::string_view cause, Time now,
                         const show::Style& style);

/// Marks one that an earlier run made and may not have delivered.
void mark_redelivered(follow::Change& change, const show::Style& style);

}  // namespace denbun::cli
