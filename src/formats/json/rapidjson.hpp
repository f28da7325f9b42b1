// RapidJSON's headers, and a safe way to reach a member. Include them through this one.

#pragma once

// RapidJSON includes this. It comes first, so that the attribute below does not apply to it.
#include <iterator>

// RapidJSON 1.1.0 adds to a null pointer, only to compare it, before its first allocation. Clang's
// UBSan stops there.
#ifdef __clang__
#pragma clang attribute push(__attribute__((no_sanitize("pointer-overflow"))), apply_to = function)
#endif
#include <rapidjson/document.h>
#include <rapidjson/error/en.h>
#include <rapidjson/stringbuffer.h>
#include <rapidjson/writer.h>
#ifdef __clang__
#pragma clang attribute pop
#endif

namespace denbun::json {

/// Null if `object` is no object, or has no such member.
inline const rapidjson::Value& member(const rapidjson::Value& object, const char* name) {
  static const rapidjson::Value null;
  return object.IsObject() && object.HasMember(name) ? object[name] : null;
}

}  // namespace denbun::json
