// Emptiness: look for a path from an initial state to a final one. The search is breadth first, so that the word it
// finds is a shortest one; ε-transitions add nothing to the length. Linear time.
#pragma once

#include "automata/word/expand_blocks.hpp"
#include "automata/word/paths.hpp"

namespace automata {

/// A shortest accepted word, or nothing if the language is empty.
inline std::optional<Word> shortest_word(const Automaton& input, Context context) {
  const Automaton a = expand_blocks(input, context);
  context.budget().spend(4ULL * (a.size() + a.transition_count()));
  SearchTree tree;
  StateSet seen;
  Ids layer = a.initial();
  for (State q : layer) tree.add_root(q);
  const auto follow = [&](State q, Edges edges, Ids& into) {
    for (const Edge& edge : edges) {
      if (tree.reached(edge.to)) continue;
      tree.add(edge.to, q, edge.label);
      into.push_back(edge.to);
    }
  };

  for (Id length = 0; !layer.empty(); ++length) {
    for (std::size_t at = 0; at < layer.size(); ++at) follow(layer[at], a.edges(layer[at], kEpsilon), layer);
    if (context.explains(a)) {
      context.record([&] {
        return Step("search.layer")
            .with("length", length)
            .with("states", a.names(layer))
            .show(Panel(a).mark(Role::Source, seen).mark(Role::Focus, layer));
      });
      append(seen, layer);
    }
    for (State q : layer) {
      if (!a.is_final(q)) continue;
      const Word word = word_of(a.alphabet(), tree.labels_to(q));
      context.record([&] {
        return Step("search.found")
            .with("word", a.alphabet().spell(word))
            .with("state", a.name(q))
            .show(Panel(a).mark(Role::Focus, {q}).mark_edges(Role::Focus, tree.path_to(q)));
      });
      return word;
    }
    for (State q : std::exchange(layer, {})) follow(q, a.edges(q), layer);
  }
  context.record([&] { return Step("search.exhausted").show(Panel(a).mark(Role::Source, seen)); });
  return std::nullopt;
}

}  // namespace automata
