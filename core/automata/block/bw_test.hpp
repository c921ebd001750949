// The BW-test (Caron, Mignot and Miklarz, section 2). An automaton passes when it has the orbit property and, in each
// non-trivial orbit, the gates have an edge in common and the orbit passes once those edges are cut.
//
// The paper cuts one consistent label at a time. By its Corollary 3 the verdict is the same when all go at once, and
// the tree is shallower. The test is structural: a block is just a label.
#pragma once

#include "automata/base/context.hpp"
#include "automata/block/orbits.hpp"

namespace automata {
namespace bw {

inline Step explain_conflict(const Automaton& a, const Orbits& orbits, const GateConflict& conflict) {
  Step step(conflict.exit ? "bw.exits-differ" : "bw.finality-differs");
  Panel panel = Panel(a).shade({orbits[orbits.of(conflict.has)]}).mark(Role::Fault, {conflict.has, conflict.lacks});
  if (conflict.exit) {
    step.with("label", a.alphabet().spell_label(conflict.exit->label)).with("to", a.name(conflict.exit->to));
    panel.mark_edges(Role::Fault, {{conflict.has, conflict.exit->label, conflict.exit->to}});
  }
  return step.with("orbit", a.names(orbits[orbits.of(conflict.has)]))
      .with("has", a.name(conflict.has))
      .with("lacks", a.name(conflict.lacks))
      .show(panel);
}

inline Step explain_inconsistency(const Automaton& orbit) {
  return Step("bw.inconsistent")
      .with("orbit", orbit.names(all_ids(orbit.size())))
      .with("gates", orbit.names(orbit.finals()))
      .show(Panel(orbit, "orbit")
                .mark(Role::Fault, orbit.finals())
                .mark_edges(Role::Fault,
                            orbit.transitions_where([&](const Transition& t) { return orbit.is_final(t.from); })));
}

}  // namespace bw

/// Why `a` fails, or nothing if it passes. An orbit without a gate accepts nothing, and is passed over.
inline std::optional<Step> bw_failure(const Automaton& a, Context context) {
  Budget& budget = context.budget();
  const Budget::Level level(budget);
  const Orbits orbits(a, budget);
  const auto fail = [&](const Step& reason) {
    context.record([&] { return reason; });
    return reason;
  };
  if (const auto conflict = find_gate_conflict(a, orbits)) return fail(bw::explain_conflict(a, orbits, *conflict));
  context.record([&] {
    const StateSet gates =
        ids_where(a.size(), [&](State q) { return !orbits.is_trivial(orbits.of(q)) && orbits.is_gate(q); });
    return Step("bw.orbits")
        .with("orbits", mapped(orbits.shading(), [&](const Ids& states) { return a.names(states); }))
        .show(Panel(a).shade(orbits.shading()).mark(Role::Focus, gates));
  });

  for (Id orbit : reversed(orbits.non_trivial())) {
    const StateSet gates = orbits.gates(orbit);
    if (gates.empty()) continue;
    const Automaton b = orbits.automaton_of(gates[0], budget);
    const std::vector<Edge> consistent = consistent_edges(b);
    if (consistent.empty()) return fail(bw::explain_inconsistency(b));
    context.deeper().record([&] {
      return Step("bw.cut")
          .with("orbit", a.names(orbits[orbit]))
          .with("gates", a.names(gates))
          .with("labels", spell_labels(b, consistent))
          .show(Panel(a).shade({orbits[orbit]}).mark(Role::Focus, gates))
          .show(Panel(b, "orbit").mark(Role::Focus, b.finals()).mark_edges(Role::Fault, synchronizing(b, consistent)));
    });
    if (auto failure = bw_failure(cut(b, consistent, budget), context.deeper().deeper()))
      return failure->with("outer", a.names(orbits[orbit]));
  }
  return std::nullopt;
}

inline bool passes_bw(const Automaton& a, Budget& budget) { return !bw_failure(a, budget); }

}  // namespace automata
