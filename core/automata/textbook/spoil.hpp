// A wrong automaton to find fault with: a minimal DFA with one transition led elsewhere. Of all such changes, those are
// drawn from whose shortest counterexample is longest, so that it has to be looked for.
#pragma once

#include "automata/rational/inclusion.hpp"
#include "automata/textbook/dice.hpp"
#include "automata/word/complete.hpp"

namespace automata {

/// `dfa` is minimal and complete. With a single state, that changes between final and not.
inline Automaton spoil(const Automaton& dfa, Dice& dice, Budget& budget) {
  const Transitions all = dfa.transitions_where([](const Transition&) { return true; });
  const auto changed = [&](Id at, State to) {
    Builder builder(dfa.alphabet(), budget);
    builder.add_states(dfa.size());
    builder.add_initial(dfa.initial()[0]);
    for (State q = 0; q < dfa.size(); ++q) {
      if (dfa.is_final(q) != (at == kNone)) builder.set_final(q);
    }
    for (Id each = 0; each < all.size(); ++each)
      builder.add(all[each].from, all[each].label, each == at ? to : all[each].to);
    return builder.build();
  };
  std::vector<Automaton> hardest;
  std::size_t longest = 0;
  for (Id at = 0; at < all.size(); ++at) {
    budget.spend(std::uint64_t{100} * dfa.size() * all.size());
    for (State to = 0; to < dfa.size(); ++to) {
      const Automaton wrong = changed(at, to);
      const auto found = refute_equivalence(dfa, wrong, budget);
      if (!found || found->word.size() < longest) continue;
      if (std::exchange(longest, found->word.size()) < found->word.size()) hardest.clear();
      hardest.push_back(wrong);
    }
  }
  return hardest.empty() ? changed(kNone, 0) : hardest[dice.below(count_of(hardest))];
}

}  // namespace automata
