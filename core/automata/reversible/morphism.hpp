// The morphism from a trim automaton into the universal automaton of its language (Lombardy, Proposition 5). A state
// goes to the factorization with the least left factor that holds its past.
#pragma once

#include "automata/rational/product.hpp"
#include "automata/reversible/universal.hpp"

namespace automata {

/// For each state of `a`, the states of `b` that some word leads to while it leads `a` there. Both have only letters.
inline std::vector<StateSet> companions(const Automaton& a, const Automaton& b, Budget& budget) {
  const Automaton both = intersect(a, b, budget);
  std::vector<StateSet> result(a.size());
  for (State pair = 0; pair < both.size(); ++pair) result[both.origins(pair, 0)[0]].push_back(both.origins(pair, 1)[0]);
  for (StateSet& states : result) make_set(states);
  return result;
}

/// The image of each state. `a` is trim, has only letters, and accepts the language of `universal`.
inline Ids morphism_into(const Universal& universal, const Automaton& a, Context context) {
  const Automaton& u = universal.automaton();
  Ids image = mapped(companions(a, universal.minimal(), context.budget()),
                     [&](const StateSet& states) { return universal.above(states, context.budget())[0]; });
  for (State p = 0; p < a.size() && context.explains(u); ++p) {
    context.record([&] {
      const Transitions edges = a.transitions_where([&](const Transition& t) { return t.from == p; });
      return Step("morphism.state")
          .with("state", a.name(p))
          .with("image", u.name(image[p]))
          .show(Panel(a).mark(Role::Focus, {p}).mark_edges(Role::Source, edges))
          .show(Panel(u, "universal")
                    .mark(Role::Focus, {image[p]})
                    .mark_edges(Role::Source, mapped(edges, [&](const Transition& t) {
                                  return Transition{image[p], t.label, image[t.to]};
                                })));
    });
  }
  return image;
}

}  // namespace automata
