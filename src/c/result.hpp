// The result that most functions of the C API return.
#pragma once

#include <functional>
#include <mutex>
#include <optional>
#include <stdexcept>
#include <string>
#include <vector>

#include <denbun/c_api.h>
#include <denbun/parse.hpp>
#include <denbun/tracker.hpp>
#include <denbun/validate.hpp>

struct denbun_result {
  denbun_status status = DENBUN_OK;
  denbun::Result read = {};
  std::optional<denbun::Update> update = {};
  std::optional<denbun::Schemas> schemas = {};
  std::optional<denbun::Update> told = {};  // The update as `json` has it: for the chosen places.
  std::vector<denbun::InForce> in_force = {};

  // Each is made when first asked for. Empty if there is none.
  mutable std::mutex mutex = {};
  mutable std::string json = {};
  mutable std::string diagnostics = {};
  mutable std::string summary = {};
};

namespace denbun::c {

struct BadArgument : std::runtime_error {
  using runtime_error::runtime_error;
};

/// What `fill` makes of a new result, with any exception as its error.
denbun_result* make_result(const std::function<void(denbun_result&)>& fill) noexcept;

/// The same for a lambda, by reference: copying it could throw.
template <class Fill>
denbun_result* guarded(const Fill& fill) noexcept {
  return make_result(std::cref(fill));
}

/// Whether the one flag that is `allowed` is set. Throws `BadArgument` for any other.
bool has_flag(unsigned flags, unsigned allowed);

/// Throws `BadArgument`.
std::string_view bytes_of(const void* bytes, std::size_t size);

}  // namespace denbun::c
