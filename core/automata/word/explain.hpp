// Steps that many constructions share.
#pragma once

#include <string>

#include "automata/base/context.hpp"

namespace automata {

/// Explains a construction that explored its states in order, from the initial ones, following each label in turn.
/// The steps are `topic`.start, and `topic`.edge for each state and label. In each source, the origins of both ends of
/// the new edges are marked, with the transitions between them.
inline void explain_exploration(const std::string& topic, const Automaton& result, Context context) {
  if (!context.explains(result)) return;
  const std::vector<Automaton>& sources = result.lineage().sources;
  const auto origins = [&](const StateSet& states, Id source) {
    StateSet all;
    for (State q : states) append(all, result.origins(q, source));
    return as_set(std::move(all));
  };

  context.record([&] {
    Step step(topic + ".start");
    for (Id i = 0; i < sources.size(); ++i)
      step.show(Panel(sources[i]).mark(Role::Focus, origins(result.initial(), i)));
    return step.with("states", result.names(result.initial()))
        .show(Panel(result).growing().mark(Role::Focus, result.initial()));
  });

  Flags seen = flags_of(result.initial(), result.size());
  for (State from = 0; from < result.size(); ++from) {
    for_each_label(result.edges(from), [&](Label label, Edges edges) {
      const StateSet targets = targets_of(edges);
      const StateSet fresh = filtered(targets, [&](State q) { return !std::exchange(seen[q], 1); });
      context.record([&] {
        Step step(topic + ".edge");
        for (Id i = 0; i < sources.size(); ++i) {
          const StateSet before = result.origins(from, i);
          step.show(Panel(sources[i])
                        .mark(Role::Source, before)
                        .mark(Role::Focus, origins(targets, i))
                        .mark_edges(Role::Focus, sources[i].transitions_from(before, label)));
        }
        return step.with("from", result.name(from))
            .with("label", result.alphabet().spell_label(label))
            .with("to", result.names(targets))
            .with("isNew", !fresh.empty())
            .with("isFinal", result.any_final(fresh))
            .show(Panel(result)
                      .growing()
                      .mark(Role::Source, {from})
                      .mark(Role::Focus, targets)
                      .mark_edges(Role::Focus, result.transitions_from(Ids{from}, label)));
      });
    });
  }
}

/// A step that shows `result` beside its sources, with `states` marked in the result and their origins in the sources.
inline Step beside_sources(std::string type, const Automaton& result, const StateSet& states = {},
                           const Transitions& transitions = {}) {
  Step step(std::move(type));
  const std::vector<Automaton>& sources = result.lineage().sources;
  for (Id i = 0; i < sources.size(); ++i) {
    StateSet origins;
    for (State q : states) append(origins, result.origins(q, i));
    step.show(Panel(sources[i]).mark(Role::Source, as_set(std::move(origins))));
  }
  return step.with("states", result.names(states))
      .show(Panel(result).mark(Role::Focus, states).mark_edges(Role::Focus, transitions));
}

}  // namespace automata
