// Generated from xsd/ by scripts/generate-bindings. Do not edit.
#pragma once

#include <string_view>
#include <variant>

#include <jmx.hpp>
#include <jmx_add.hpp>
#include <jmx_eb.hpp>
#include <jmx_eb_nullable.hpp>
#include <jmx_ib.hpp>
#include <jmx_seis.hpp>
#include <jmx_volc.hpp>

namespace jmx {

/// A body of any namespace that the schemas have, or none.
using AnyBody = std::variant<std::monostate, jmx::seis::Body, jmx::volc::Body>;

/// The namespace of each of its alternatives.
inline constexpr std::string_view body_namespaces[] = {"",
    "http://xml.kishou.go.jp/jmaxml1/body/seismology1/",
    "http://xml.kishou.go.jp/jmaxml1/body/volcanology1/"};

}  // namespace jmx
