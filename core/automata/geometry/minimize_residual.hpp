// The minimal DFA in one step (Remark 4.14). After the word u, the state is Q(u): all the states whose future is part
// of the residual u⁻¹L. Equal residuals give equal sets, so nothing is left to merge.
//
// A future is a union of columns, the classes of suffixes. So q is in Q(u) when every column of q is met by some state
// that u leads to.
#pragma once

#include "automata/base/bits.hpp"
#include "automata/word/determinize.hpp"
#include "automata/word/reverse.hpp"
#include "automata/word/trim.hpp"

namespace automata {

inline Automaton minimize_residual(const Automaton& input, Context context) {
  Budget& budget = context.budget();
  const Automaton a = trim(letters_only(input, context), context);
  const Automaton columns = determinize(reverse(a, budget), budget);
  budget.hold(std::uint64_t{a.size()} * columns.size() / 8);
  std::vector<Bits> futures(a.size(), Bits(columns.size()));
  for (State column = 0; column < columns.size(); ++column) {
    for (State q : columns.origins(column)) futures[q].insert(column);
  }
  const auto sets = std::make_shared<SequenceTable>();
  const auto saturated = [&](const StateSet& states) {
    Bits residual(columns.size());
    budget.spend((states.size() + a.size()) * (2 + residual.word_count() / 4));
    for (State q : states) residual.unite(futures[q]);
    return sets->intern(ids_where(a.size(), [&](State q) { return residual.includes(futures[q]); }), budget).id;
  };

  Builder builder(a.alphabet(), budget);
  if (a.size() > 0) builder.add_initial(saturated(a.initial()));
  for (State from = 0; from < sets->size(); ++from) {
    const StateSet states = to_ids((*sets)[from]);
    builder.add_state(a.any_final(states));
    for (Symbol letter = 0; letter < a.alphabet().size(); ++letter) {
      budget.spend(states.size() * 4);
      if (const StateSet next = a.successors(states, letter); !next.empty()) builder.add(from, letter, saturated(next));
    }
  }
  Automaton result = builder.build(subsets_of(a, [sets](State q) { return to_ids((*sets)[q]); }));
  explain_exploration("residual", result, context);
  return result;
}

}  // namespace automata
