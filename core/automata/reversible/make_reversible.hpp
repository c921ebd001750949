// A reversible automaton from a quasi-reversible one (Lombardy, Proposition 2). No path uses both transitions of a
// sensitive pair, so the automaton equals two copies of itself, each without one of them.
//
// Doubling for every pair would be unreadable. So copies are trimmed, a copy is made only if the other has lost words,
// and one that adds no word is dropped.
#pragma once

#include "automata/reversible/pieces.hpp"
#include "automata/reversible/sensitive.hpp"

namespace automata {

inline Automaton make_reversible(const Automaton& quasi, Context context) {
  Budget& budget = context.budget();
  const auto useful_part = [&](const Automaton& a) {
    const Flags useful = flags_of(useful_states(a), a.size());
    return keep_transitions(
               a, [&](const Transition& t) { return useful[t.from] && useful[t.to]; }, budget)
        .with_lineage(quasi.lineage());
  };
  Pieces pieces(quasi, budget);
  for (std::vector<Automaton> todo{useful_part(quasi)}; !todo.empty();) {
    const Automaton a = todo.back();
    todo.pop_back();
    if (pieces.count() > 0 && is_subset(a, pieces.together(), budget)) continue;
    const std::vector<Transitions> groups = sensitive_groups(a, budget);
    if (groups.empty()) {
      pieces.add(a);
      context.record([&] {
        return Step("reversible.piece")
            .with("number", pieces.count())
            .show(Panel(a, "copy").within(quasi))
            .show(Panel(pieces.together(), "union"));
      });
      continue;
    }
    const Transitions pair{groups[0][0], groups[0][1]};
    std::vector<Automaton> copies = mapped(pair, [&](const Transition& dropped) {
      return useful_part(keep_transitions(
          a, [&](const Transition& t) { return t != dropped; }, budget));
    });
    const auto enough =
        std::find_if(copies.begin(), copies.end(), [&](const Automaton& copy) { return is_subset(a, copy, budget); });
    if (enough != copies.end()) copies = {Automaton(*enough)};
    context.record([&] {
      Step step = explain_sensitive("reversible.split", a, {pair}).with("copies", copies.size());
      step.panels[0].within(quasi);
      for (const Automaton& copy : copies) step.show(Panel(copy, "copy").within(quasi));
      return step;
    });
    append(todo, copies);
  }
  pieces.drop_redundant(context);
  return pieces.together();
}

}  // namespace automata
