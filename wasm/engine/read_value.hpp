// Values on their way in: from JSON, and from the formats that the core reads.
#pragma once

#include <nlohmann/json_fwd.hpp>

#include "call.hpp"

namespace automata::engine {

/// Errors name the path to the fault, such as transitions[3][1].
Value read_value(const nlohmann::json& json, Budget& budget);

/// Takes the call's option "notation".
Value read_expression(std::string_view text, Call& call);

/// Mata, Timbuk, the text form or an expression, whichever the text looks like.
Value read_text(std::string_view text, Call& call);

}  // namespace automata::engine
