// The synchronized product: run two automata side by side. Only the accessible pairs are made.
#pragma once

#include "automata/base/pair_table.hpp"
#include "automata/rational/complement.hpp"

namespace automata {

/// Both automata, over the union of their alphabets.
inline std::pair<Automaton, Automaton> over_one_alphabet(const Automaton& a, const Automaton& b, Budget& budget) {
  return {widen(a, b.alphabet().symbols(), budget), widen(b, a.alphabet().symbols(), budget)};
}

/// The accessible pairs of states. `moves(a, p, b, q, visit)` calls `visit(label, p′, q′)` for each edge from a pair.
template <class Moves>
Automaton explore_pairs(const char* type, const Automaton& first, const Automaton& second, Moves moves,
                        Context context) {
  const Automaton left = letters_only(first, context);
  const auto both = over_one_alphabet(left, letters_only(second, context), context.budget());
  const Automaton& a = both.first;
  const Automaton& b = both.second;
  Builder builder(a.alphabet(), context.budget());
  PairTable table(a.size(), b.size());
  const auto state_of = [&](State p, State q) {
    const Interned pair = table.intern(p, q);
    if (pair.is_new) builder.add_state(a.is_final(p) && b.is_final(q));
    return pair.id;
  };
  for (State p : a.initial()) {
    for (State q : b.initial()) builder.add_initial(state_of(p, q));
  }
  const auto look_ahead = [&](State from, State end) {
    for (; from < end; ++from) {
      moves(a, table[from].first, b, table[from].second, [&](Label, State p, State q) { table.prefetch(p, q); });
    }
  };
  const auto follow = [&](State from) {
    constexpr Id kWindow = 32;
    if (from % kWindow == 0) look_ahead(from, std::min(from + kWindow, table.size()));
    const PairTable::Pair pair = table[from];
    context.budget().spend(Budget::kLookup + a.edges(pair.first).size() + b.edges(pair.second).size());
    moves(a, pair.first, b, pair.second,
          [&](Label label, State p, State q) { builder.add(from, label, state_of(p, q)); });
  };
  in_batches([&] { return table.size(); }, follow);

  const auto pairs = shared(table.release());
  Automaton result =
      builder.build({[=](State q) { return "(" + a.name((*pairs)[q].first) + "," + b.name((*pairs)[q].second) + ")"; },
                     {a, b},
                     [=](State q, Id source) { return StateSet{source == 0 ? (*pairs)[q].first : (*pairs)[q].second}; },
                     plan_of_pairs});
  explain_exploration(type, result, context);
  return result;
}

inline Automaton intersect(const Automaton& first, const Automaton& second, Context context) {
  const auto together = [](const Automaton& a, State p, const Automaton& b, State q, auto visit) {
    for_each_joint_edge(a.edges(p), b.edges(q), visit);
  };
  return explore_pairs("product", first, second, together, context);
}

/// The words of `a` that are not in `b`.
inline Automaton difference(const Automaton& a, const Automaton& b, Context context) {
  return intersect(a, complement(widen(b, a.alphabet().symbols(), context.budget()), context), context);
}

}  // namespace automata
