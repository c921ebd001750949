// Steps as JSON. Their pictures are listed once, under "figures", and each panel refers to one by its place there.
#pragma once

#include "call.hpp"

namespace automata::engine {

/// Adds the call's reason, and the trace if there is one, to its result. Panels come only with the option "figures".
void report_steps(Call& call, const Trace* trace);

/// The type and the facts alone.
Json facts_of(const Step& step);

}  // namespace automata::engine
