// The subset construction as most books draw it: the empty subset is a state like the others, if some word reaches it.
// So the result is a complete DFA.
#pragma once

#include "automata/word/determinize.hpp"

namespace automata {

inline Automaton determinize_completely(const Automaton& input, Context context) {
  const Automaton a = expand_blocks(input, context);
  const Automaton partial = determinize(a, context.quiet());
  const State empty = partial.size();
  Builder builder(a.alphabet(), context.budget());
  Ids number(empty + 1, kNone);
  Ids met;  // the states of `partial`, and the empty subset, in the order in which they are found
  const auto state_of = [&](State q) {
    if (number[q] == kNone) {
      number[q] = builder.add_state(q != empty && partial.is_final(q));
      met.push_back(q);
    }
    return number[q];
  };
  builder.add_initial(state_of(0));  // without an initial state, that is the empty subset
  for (State from = 0; from < met.size(); ++from) {
    for (Symbol letter = 0; letter < a.alphabet().size(); ++letter) {
      const State to = met[from] == empty ? kNone : partial.next(met[from], letter);
      builder.add(from, letter, state_of(std::min(to, empty)));
    }
  }
  const auto members = [partial, met = shared(std::move(met))](State q) {
    return (*met)[q] == partial.size() ? StateSet{} : partial.origins((*met)[q]);
  };
  Automaton result = builder.build(with_plan(subsets_of(a, members), plan_of_subsets));
  explain_exploration("subset", result, context);
  return result;
}

}  // namespace automata
