// Union, concatenation and star: the operations under which rational languages are closed by definition. Linear time.
#pragma once

#include "automata/word/builder.hpp"
#include "automata/word/explain.hpp"

namespace automata {

/// The lineage of the states of `a`, then those of `b` with a prime, then one more called `extra`.
inline Lineage side_by_side(const Automaton& a, const Automaton& b, const std::string& extra = {}) {
  const Id total = a.size() + b.size();
  return {[=](State q) { return q < a.size() ? a.name(q)
                                : q < total  ? b.name(q - a.size()) + "′"
                                             : extra; },
          {a, b},
          [=](State q, Id source) {
            if (q >= total || (q < a.size()) != (source == 0)) return StateSet{};
            return StateSet{source == 0 ? q : q - a.size()};
          }};
}

/// The two automata side by side, each with its initial states. The states of `a` come first.
inline Automaton unite(const Automaton& a, const Automaton& b, Context context) {
  Builder builder(a.alphabet().with(b.alphabet().symbols()), context.budget());
  for (const Automaton& part : {a, b}) {
    const State offset = add_copy(builder, part);
    for (State q : part.initial()) builder.add_initial(offset + q);
  }
  Automaton result = builder.build(side_by_side(a, b));
  if (context.explains(result))
    context.record([&] { return beside_sources("union.beside", result, result.initial()); });
  return result;
}

/// ε-transitions lead from the final states of `a` to the initial states of `b`, through a hub if both are many.
inline Automaton concatenate(const Automaton& a, const Automaton& b, Context context) {
  Builder builder(a.alphabet().with(b.alphabet().symbols()), context.budget());
  add_copy(builder, a);
  const State offset = add_copy(builder, b);
  builder.set_initial(a.initial());
  StateSet entries = mapped(b.initial(), [&](State q) { return offset + q; });
  Transitions links;
  if (entries.size() > 1 && a.finals().size() > 1) {
    const State hub = builder.add_state();
    for (State q : std::exchange(entries, {hub})) links.push_back({hub, kEpsilon, q});
  }
  for (State p : a.finals()) {
    builder.set_final(p, false);
    for (State q : entries) links.push_back({p, kEpsilon, q});
  }
  for (const Transition& t : links) builder.add(t);
  Automaton result = builder.build(side_by_side(a, b, "s"));
  if (context.explains(result)) {
    context.record(
        [&] { return beside_sources("concatenate.link", result, concatenated(a.finals(), entries), links); });
  }
  return result;
}

/// A new state, the only initial and final one, leads into the automaton and is led back to.
inline Automaton star(const Automaton& a, Context context) {
  Builder builder = Builder::copy_of(a, context.budget());
  const State hub = builder.add_state(true);
  builder.set_initial({hub});
  Transitions links = mapped(a.initial(), [&](State q) { return Transition{hub, kEpsilon, q}; });
  for (State q : a.finals()) {
    builder.set_final(q, false);
    links.push_back({q, kEpsilon, hub});
  }
  for (const Transition& t : links) builder.add(t);
  Automaton result = builder.build(a.same_states({"s"}));
  if (context.explains(result)) context.record([&] { return beside_sources("star.hub", result, {hub}, links); });
  return result;
}

}  // namespace automata
