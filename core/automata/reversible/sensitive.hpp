// Reversible and quasi-reversible automata (Lombardy, Definitions 6, 7 and 12). Two transitions are a sensitive pair
// when they have the same label and the same source, or the same label and the same target. A reversible automaton
// has no such pair; in a quasi-reversible one, no transition of a pair lies in a strongly connected component.
#pragma once

#include "automata/base/context.hpp"
#include "automata/word/builder.hpp"

namespace automata {

/// The transitions that leave one state, or enter it, by one label, wherever there are several.
inline std::vector<Transitions> sensitive_groups(const Automaton& a, Budget& budget) {
  budget.spend(Budget::kAllocation * (a.size() + a.transition_count() / 2));
  std::vector<Transitions> groups;
  const Buckets<Edge> incoming = incoming_edges(a);
  for (State q = 0; q < a.size(); ++q) {
    for_each_label(a.edges(q), [&](Label label, Edges edges) {
      if (edges.size() > 1) groups.push_back(a.transitions_from(Ids{q}, label));
    });
    for_each_label(as_set(std::vector(incoming[q].begin(), incoming[q].end())), [&](Label label, Edges edges) {
      if (edges.size() > 1)
        groups.push_back(mapped(edges, [&](const Edge& edge) { return Transition{edge.to, label, q}; }));
    });
  }
  return groups;
}

/// The sensitive groups that have a transition in a component.
inline std::vector<Transitions> cyclic_sensitive_groups(const Automaton& a, const Components& parts, Budget& budget) {
  return filtered(sensitive_groups(a, budget), [&](const Transitions& group) {
    return any_of(group, [&](const Transition& t) { return parts.of[t.from] == parts.of[t.to]; });
  });
}

inline bool is_quasi_reversible(const Automaton& a, Budget& budget) {
  return cyclic_sensitive_groups(a, components(graph_of(a)), budget).empty();
}

inline std::vector<Ids> cyclic_members(const Components& parts) {
  const std::vector<Ids> members = parts.members();
  return mapped(flagged(parts.cyclic), [&](Id part) { return members[part]; });
}

/// A step that marks the groups, and names a pair of the first.
inline Step explain_sensitive(const char* type, const Automaton& a, const std::vector<Transitions>& groups) {
  Transitions all;
  for (const Transitions& group : groups) append(all, group);
  const Transitions& pair = groups[0];
  const bool leaves = pair[0].from == pair[1].from;
  return Step(type)
      .with("label", a.alphabet().spell_label(pair[0].label))
      .with("leaves", leaves)
      .with("count", groups.size())
      .with("state", a.name(leaves ? pair[0].from : pair[0].to))
      .show(Panel(a).shade(cyclic_members(components(graph_of(a)))).mark_edges(Role::Fault, all));
}

/// Drops each transition between components that is sensitive together with one inside a component. Of the universal
/// automaton of a reversible language, what is left is quasi-reversible and accepts the language (Theorem 2).
inline Automaton maximum_quasi_reversible(const Automaton& universal, Context context) {
  const Components parts = components(graph_of(universal));
  const auto is_bridge = [&](const Transition& t) { return parts.of[t.from] != parts.of[t.to]; };
  Transitions dropped;
  for (const Transitions& group : cyclic_sensitive_groups(universal, parts, context.budget())) {
    const Transitions bridges = filtered(group, is_bridge);
    append(dropped, bridges);
    if (bridges.empty()) continue;
    context.record([&] {
      Step step = explain_sensitive("quasi.compete", universal, {group});
      step.panels[0].mark_edges(Role::Focus, filtered(group, std::not_fn(is_bridge)));
      return step.with("bridges", bridges.size());
    });
  }
  make_set(dropped);
  Automaton result = keep_transitions(
      universal, [&](const Transition& t) { return !std::binary_search(dropped.begin(), dropped.end(), t); },
      context.budget());
  context.record([&] {
    return Step("quasi.drop")
        .with("count", dropped.size())
        .show(Panel(universal, "universal").shade(cyclic_members(parts)).mark_edges(Role::Fault, dropped))
        .show(Panel(result, "quasi").within(universal).shade(cyclic_members(parts)));
  });
  return result;
}

}  // namespace automata
