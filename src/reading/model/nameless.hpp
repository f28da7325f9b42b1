// Tells an area or a kind that damage has emptied.

#pragma once

namespace denbun {

/// A value that could not be read is empty in the model. With neither a code nor a name, nothing
/// says which area or kind was meant.
template <class Named>
bool is_nameless(const Named& named) {
  return named.code.empty() && named.name.empty();
}

}  // namespace denbun
