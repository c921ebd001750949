// Block determinism (Caron, Mignot and Miklarz, Definition 1): one initial state, and at each state no label is a
// prefix of another. An expression is deterministic when its Glushkov automaton is.
//
//   [ab]c + a   is not: at the start, "a" begins both [ab] and a.
#pragma once

#include "automata/expression/glushkov.hpp"
#include "automata/word/paths.hpp"
#include "automata/word/properties.hpp"
#include "automata/word/trim.hpp"

namespace automata {

/// Two edges of one state, the label of the first being a prefix of that of the second.
inline std::optional<std::pair<Edge, Edge>> clash_at(const Automaton& a, State q) {
  std::vector<Edge> edges(a.edges(q).begin(), a.edges(q).end());
  const auto word = [&](const Edge& edge) { return a.alphabet().word(edge.label); };
  const bool letters = edges.empty() || is_symbol(edges.back().label);
  if (!letters) sort_by(edges, word);  // a word is then followed at once by its extensions
  for (std::size_t at = 1; at < edges.size(); ++at) {
    const Edge x = edges[at - 1];
    const Edge y = edges[at];
    if (letters ? x.label == y.label : is_prefix(word(x), word(y))) return std::pair(x, y);
  }
  return std::nullopt;
}

inline bool is_block_deterministic(const Automaton& a) {
  return a.initial().size() <= 1 && !has_epsilon(a) &&
         all_of(all_ids(a.size()), [&](State q) { return !clash_at(a, q); });
}

/// Why an automaton without ε-transitions is not deterministic, or nothing if it is.
inline std::optional<Step> find_nondeterminism(const Automaton& a) {
  if (a.initial().size() > 1)
    return Step("block.starts").with("states", a.names(a.initial())).show(Panel(a).mark(Role::Fault, a.initial()));
  for (State q = 0; q < a.size(); ++q) {
    const auto clash = clash_at(a, q);
    if (!clash) continue;
    const auto [x, y] = *clash;
    return Step("block.prefix")
        .with("state", a.name(q))
        .with("first", a.alphabet().spell_label(x.label))
        .with("second", a.alphabet().spell_label(y.label))
        .show(Panel(a).mark(Role::Source, {q}).mark_edges(Role::Fault, {{q, x.label, x.to}, {q, y.label, y.to}}));
  }
  return std::nullopt;
}

struct Clash {
  Automaton glushkov;
  Transitions path;  ///< A way with the fewest blocks to the place of the clash.
  State from;
  Edge first;  ///< Its target is a position, counted from 1.
  Edge second;

  Word word() const {
    return word_of(glushkov.alphabet(), mapped(path, [](const Transition& t) { return t.label; }));
  }
};

/// Positions that no word uses, which only ∅ can cause, do not count.
inline std::optional<Clash> find_clash(const Expression& e, Context context) {
  Automaton a = glushkov(e, context);
  if (any_of(e.nodes(), [](const Expression::Node& node) { return node.kind == Expression::Kind::Empty; })) {
    const Flags live = coaccessible(a);
    a = keep_transitions(
        a, [&](const Transition& t) { return live[t.to]; }, context.budget());
  }
  const SearchTree tree = search_from(a, a.initial());
  Ids states = ids_where(a.size(), [&](State q) { return tree.reached(q); });
  sort_by(states, [&](State q) { return tree.depth(q); });
  for (State q : states) {
    if (const auto edges = clash_at(a, q)) return Clash{a, tree.path_to(q), q, edges->first, edges->second};
  }
  return std::nullopt;
}

inline Step explain_clash(const Expression& e, const Clash& clash) {
  const Ids atoms = e.atoms();
  const Alphabet& alphabet = e.alphabet();
  const Ids positions{clash.first.to, clash.second.to};
  return Step("clash.found")
      .with("word", alphabet.spell(clash.word()))
      .with("first", alphabet.spell_label(clash.first.label))
      .with("second", alphabet.spell_label(clash.second.label))
      .with("positions", clash.glushkov.names(positions))
      .show(Panel(shared(e))
                .mark(Role::Source, mapped(clash.path, [&](const Transition& t) { return atoms[t.to - 1]; }))
                .mark(Role::Fault, mapped(positions, [&](State p) { return atoms[p - 1]; })))
      .show(Panel(clash.glushkov, "glushkov")
                .mark(Role::Source, {clash.from})
                .mark_edges(Role::Source, clash.path)
                .mark(Role::Fault, positions)
                .mark_edges(Role::Fault, {{clash.from, clash.first.label, clash.first.to},
                                          {clash.from, clash.second.label, clash.second.to}}));
}

}  // namespace automata
