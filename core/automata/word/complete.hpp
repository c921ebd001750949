// Completion: every missing transition is sent to a new sink, which is not final and loops on every letter.
#pragma once

#include "automata/word/expand_blocks.hpp"

namespace automata {

/// Blocks are spelled out first. Otherwise, an automaton that is complete already is returned as it is.
inline Automaton complete(const Automaton& input, Context context) {
  Automaton a = expand_blocks(input, context);
  if (is_complete(a)) return a;
  Builder builder = Builder::copy_of(a, context.budget());
  const State sink = builder.add_state();
  if (a.initial().empty()) builder.add_initial(sink);
  for (State q = 0; q <= sink; ++q) {
    for (Symbol letter : q == sink ? all_ids(a.alphabet().size()) : missing_letters(a, q)) builder.add(q, letter, sink);
  }
  Automaton result = builder.build(a.same_states({"⊥"}));
  if (context.explains(result)) {
    const Transitions added = result.transitions_where([&](const Transition& t) { return t.to == sink; });
    context.record([&] {
      return beside_sources("complete.sink", result, {sink}, added).with("count", added.size() - a.alphabet().size());
    });
  }
  return result;
}

}  // namespace automata
