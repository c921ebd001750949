// The k-transition automaton (Definition 3): the minimal DFA with an edge for each of its paths of up to k letters.
// A block may end in a final state but never passes through one. Every compact deterministic k-block automaton of the
// language is a part of it (Proposition 1).
#pragma once

#include "automata/word/builder.hpp"
#include "automata/word/explain.hpp"

namespace automata {

inline constexpr Id kMaxBlockLength = 64;

/// Walks the tree of the blocks that leave `q` in a DFA, in alphabetical order. `visit(word, target, can_grow)` returns
/// whether to go on to the extensions of the word, of which there are none unless `can_grow`.
template <class Visit>
void walk_blocks(const Automaton& dfa, State q, Id k, Budget& budget, Visit visit) {
  Word word;
  std::vector<Edges> pending{dfa.edges(q)};
  while (!pending.empty()) {
    if (pending.back().empty()) {
      pending.pop_back();
      continue;
    }
    const Edge edge = pending.back()[0];
    pending.back() = pending.back().subspan(1);
    word.resize(pending.size() - 1);
    word.push_back(edge.label);
    budget.spend(Budget::kAllocation * 2);
    const bool can_grow = word.size() < k && !dfa.is_final(edge.to);
    if (visit(word, edge.to, can_grow) && can_grow) pending.push_back(dfa.edges(edge.to));
  }
}

inline Automaton transition_automaton(const Automaton& minimal, Id k, Context context) {
  Builder builder = Builder::with_states_of(minimal, context.budget());
  std::uint64_t bytes = 0;
  for (State q = 0; q < minimal.size(); ++q) {
    walk_blocks(minimal, q, k, context.budget(), [&](const Word& word, State to, bool) {
      context.budget().hold(bytes += Budget::kAllocation * 2 + word.size() * 2 * sizeof(Symbol));
      builder.add(q, builder.alphabet().label(word), to);
      return true;
    });
  }
  Automaton result = builder.build(minimal.same_states());
  for (State q = 0; q < result.size() && context.explains(result); ++q) {
    context.record([&] {
      const Transitions blocks = result.transitions_where([&](const Transition& t) { return t.from == q; });
      return Step("blocks.from")
          .with("state", result.name(q))
          .with("k", k)
          .with("labels", mapped(blocks, [&](const Transition& t) { return result.alphabet().spell_label(t.label); }))
          .show(Panel(minimal, "minimal").mark(Role::Source, {q}))
          .show(Panel(result).growing().mark(Role::Source, {q}).mark_edges(Role::Focus, blocks));
    });
  }
  return result;
}

}  // namespace automata
