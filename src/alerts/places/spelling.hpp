// Reduces the ways in which people type a name to one.

#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace denbun::places {

/// In one case, one width and one kana, with no spaces, punctuation or macrons.
std::string folded(std::string_view name);

/// A folded English name with long vowels and ん in one spelling, so that Ohda, Ooda and Oda meet.
std::string loosely_spelt(std::string_view folded_name);

/// Without the first of `endings` that it has.
std::string_view without_ending(std::string_view name,
                                std::initializer_list<std::string_view> endings);

}  // namespace denbun::places
