// ε-removal: each state takes over the transitions of its ε-closure, and is final if the closure holds a final state.
// The states stay the same.
#pragma once

#include "automata/word/expand_blocks.hpp"

namespace automata {

/// Computes ε-closures, each in time proportional to its own size.
class Closure {
 public:
  Closure(Automaton a, Budget& budget)
      : a_(std::move(a)), budget_(budget), needed_(has_epsilon(a_)), seen_(a_.size()) {}

  /// Turns a list of states, in any order and with repeats, into its closure, sorted.
  void close(Ids& states) {
    std::erase_if(states, [&](State q) { return std::exchange(seen_[q], 1); });
    for (std::size_t at = 0; needed_ && at < states.size(); ++at) {
      const Edges edges = a_.edges(states[at], kEpsilon);
      budget_.spend(edges.size());
      for (const Edge& edge : edges) {
        if (!std::exchange(seen_[edge.to], 1)) states.push_back(edge.to);
      }
    }
    for (State q : states) seen_[q] = 0;
    budget_.spend(1 + states.size() * 8);
    if (!std::is_sorted(states.begin(), states.end())) std::sort(states.begin(), states.end());
  }

  StateSet of(Ids states) {
    close(states);
    return states;
  }

 private:
  Automaton a_;
  Budget& budget_;
  bool needed_;
  Flags seen_;
};

inline Automaton remove_epsilon(const Automaton& a, Context context) {
  if (!has_epsilon(a)) return a;
  Closure closure(a, context.budget());
  Builder builder = Builder::with_states_of(a, context.budget());
  for (State q = 0; q < a.size(); ++q) {
    for (State p : closure.of({q})) {
      if (a.is_final(p)) builder.set_final(q);
      for (const Edge& edge : a.edges(p)) {
        if (edge.label != kEpsilon) builder.add(q, edge.label, edge.to);
      }
    }
  }
  Automaton result = builder.build(a.same_states());

  for (State q = 0; q < a.size() && context.explains(result); ++q) {
    context.record([&] {
      const StateSet near = closure.of({q});
      const Transitions gained = result.transitions_where([&](const Transition& t) { return t.from == q; });
      return Step("epsilon.state")
          .with("state", a.name(q))
          .with("closure", a.names(near))
          .with("count", gained.size())
          .with("becomesFinal", result.is_final(q) && !a.is_final(q))
          .show(Panel(a)
                    .mark(Role::Source, near)
                    .mark(Role::Focus, {q})
                    .mark_edges(Role::Source, a.transitions_from(near, kEpsilon))
                    .mark_edges(Role::Focus, a.transitions_where([&](const Transition& t) {
                      return t.label != kEpsilon && contains(near, t.from);
                    })))
          .show(Panel(result).growing().mark(Role::Focus, {q}).mark_edges(Role::Focus, gained));
    });
  }
  return result;
}

/// An equivalent automaton whose labels are all letters. The given states keep their numbers.
inline Automaton letters_only(const Automaton& a, Context context) {
  return remove_epsilon(expand_blocks(a, context), context);
}

}  // namespace automata
