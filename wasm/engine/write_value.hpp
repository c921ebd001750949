// Values on their way out: as JSON, and in the formats that the core writes.
#pragma once

#include "call.hpp"

namespace automata::engine {

Json to_json(const Automaton& a, Budget& budget, const char* kind = "word");
Json to_json(const Forest& a, Budget& budget);
Json to_json(const Decomposition& d, Budget& budget);
Json to_json(const Algebra& algebra);

/// Puts the call's value into its result, as the options "summary", "summaryAbove" and "to" ask.
void report_value(Call& call);

}  // namespace automata::engine
