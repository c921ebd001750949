// Once the whole alphabet is known, "any other symbol" stands for none, and goes with all its transitions.
#pragma once

#include "automata/word/builder.hpp"

namespace automata {

/// `widen` first, so that the symbols of the alphabet take over what `kOther` did.
inline Automaton close_alphabet(const Automaton& a, Budget& budget) {
  const Symbol other = a.alphabet().other();
  if (other == kNone) return a;
  Builder builder(Alphabet(filtered(a.alphabet().symbols(), [](const auto& name) { return name != kOther; })), budget);
  for (State q = 0; q < a.size(); ++q) builder.add_state(a.is_final(q));
  builder.set_initial(a.initial());
  a.for_each_transition([&](const Transition& t) {
    Word word = a.alphabet().word(t.label);
    if (std::find(word.begin(), word.end(), other) != word.end()) return;
    for (Symbol& letter : word) letter -= letter > other ? 1 : 0;
    builder.add(t.from, builder.alphabet().label(word), t.to);
  });
  return builder.build(a.lineage());
}

}  // namespace automata
