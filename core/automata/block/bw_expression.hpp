// A deterministic expression from a deterministic automaton that passes the BW-test (Theorems 1 and 2).
//
// From a state q, a word first runs within the orbit of q and then ends or takes an exit, which all gates share:
//
//   E(q) = O(q) · (ε, if the gates are final  +  Σ b·E(r), over the exits –b→ r)            Lemma 3
//   O(q) = C(q) · (Σ b·C(s), over the consistent edges –b→ s)*                              Lemma 4
//
// where C is E of the orbit automaton with those edges cut. The result can be exponentially long.
#pragma once

#include "automata/block/determinism.hpp"
#include "automata/block/explain_expression.hpp"
#include "automata/rational/inclusion.hpp"

namespace automata {
namespace bw {

/// E(q), at least for each state that is `wanted`.
inline Ids terms_of(const Automaton& a, Flags wanted, Simplifier& terms,
                    const std::optional<ExpressionSteps>& steps = {}) {
  Budget& budget = terms.budget();
  const Budget::Level level(budget);
  const Orbits orbits(a, budget);
  a.for_each_transition([&](const Transition& t) { wanted[t.to] |= orbits.is_internal(t) ? 0 : 1; });
  const auto choice = [&](const std::vector<Edge>& edges, const Ids& after) {
    return mapped(edges, [&](const Edge& edge) { return terms.times(terms.atom(edge.label), after[edge.to]); });
  };

  Ids result(a.size(), TermPool::kZero);
  for (Id orbit = 0; orbit < orbits.count(); ++orbit) {
    const StateSet& states = orbits[orbit];
    const State gate = orbits.gates(orbit)[0];
    Ids ways_out = choice(orbits.exits(gate), result);
    if (a.is_final(gate)) ways_out.push_back(TermPool::kOne);
    Term tail = terms.plus(ways_out);
    Ids inner{TermPool::kOne};
    if (!orbits.is_trivial(orbit)) {
      const Automaton b = orbits.automaton_of(gate, budget);
      const std::vector<Edge> consistent = consistent_edges(b);
      Flags entries = mapped(states, [&](State q) { return wanted[q]; });
      for (const Edge& edge : consistent) entries[edge.to] = 1;
      inner = terms_of(cut(b, consistent, budget), std::move(entries), terms, steps ? steps->within_cut() : steps);
      const Term star = terms.iterate(terms.plus(choice(consistent, inner)));
      if (steps) steps->put_back(b, consistent, star, terms);
      tail = terms.times(star, tail);
    }
    for (Id at = 0; at < states.size(); ++at) {
      if (!wanted[states[at]]) continue;
      result[states[at]] = terms.times(inner[at], tail);
      if (steps) steps->join(a, orbits, states[at], result[states[at]], terms);
    }
  }
  return result;
}

}  // namespace bw

/// `a` is trim, deterministic and passes the BW-test. The expression is checked before it is returned.
/// With `pluses`, x·x* is written x⁺.
inline Expression bw_expression(const Automaton& a, bool pluses, Context context) {
  Budget& budget = context.budget();
  const auto steps = context.explains(a) ? std::optional(bw::ExpressionSteps(context)) : std::nullopt;
  Simplifier terms(a.alphabet(), budget, Simplifier::Rules::Deterministic);
  const Term term =
      a.size() == 0 ? TermPool::kZero : bw::terms_of(a, flags_of(a.initial(), a.size()), terms, steps)[a.initial()[0]];
  Expression result = terms.expression(term, pluses);
  const Automaton positions = glushkov(result, budget);
  ensure(is_block_deterministic(positions), "the expression is deterministic");
  ensure(equivalent(positions, a, budget), "the expression denotes the language");
  return result;
}

}  // namespace automata
