// Says what a change of one declaration means for telegrams and for programs.
#pragma once

#include "describe.hpp"

namespace denbun::schema_diff {

struct Effect {
  bool breaks_telegrams = false;  ///< One that was valid may no longer be.
  bool changes_accessor = false;  ///< A program that uses the bindings may no longer compile.
};

// These are for a declaration whose owner is in both sets.
Effect effect_of_adding(const Declaration& added);
Effect effect_of_removing(const Declaration& removed);
Effect effect_of_changing(std::string_view key, const Declaration& before,
                          const Declaration& after);

}  // namespace denbun::schema_diff
