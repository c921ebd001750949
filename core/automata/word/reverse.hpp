// The mirror: turn every arrow round, read blocks backwards, and exchange initial and final states.
#pragma once

#include "automata/word/builder.hpp"
#include "automata/word/explain.hpp"

namespace automata {

inline Automaton reverse(const Automaton& a, Context context) {
  Builder builder(a.alphabet(), context.budget());
  for (State q = 0; q < a.size(); ++q) builder.add_state(a.is_initial(q));
  builder.set_initial(a.finals());
  a.for_each_transition([&](const Transition& t) {
    builder.add(t.to, t.label <= kEpsilon ? t.label : builder.alphabet().label(reversed(a.alphabet().word(t.label))),
                t.from);
  });
  Automaton result = builder.build(a.same_states());
  if (context.explains(result))
    context.record([&] { return beside_sources("reverse.arrows", result, result.initial()); });
  return result;
}

}  // namespace automata
