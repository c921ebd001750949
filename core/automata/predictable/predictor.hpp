// Selectors and the predictor (Definitions 3 and 16). In a set T, a selector of t is a word that t can read and no
// other state of T can; it is minimal if no prefix is one. A nonselector of t is a word that t and another can read;
// it is maximal if t can read no extension. The predictor is the semiautomaton with these words on its edges.
#pragma once

#include "automata/predictable/predictability.hpp"
#include "automata/predictable/product_semiautomaton.hpp"
#include "automata/word/draft.hpp"

namespace automata {

struct Selection {
  std::vector<Word> selectors;     ///< The minimal ones.
  std::vector<Word> nonselectors;  ///< The maximal ones.
};

/// For each state of the set, in order. They are the paths of the core, which has no cycle if the set is predictable.
inline std::vector<Selection> selections(const ProductSemiautomaton& core, Id set_size, Budget& budget) {
  std::vector<Selection> result(set_size);
  std::uint64_t bytes = 0;
  for (std::vector<std::pair<State, Word>> todo{{0, {}}}; !todo.empty();) {
    const auto [q, word] = std::move(todo.back());
    todo.pop_back();
    const Edges edges = core.automaton().edges(q);
    budget.spend(Budget::kAllocation * (4 + 2 * edges.size()) + word.size() * edges.size());
    budget.hold(bytes += 4 * (Budget::kAllocation + word.size() * sizeof(Symbol)));
    if (const Ids readers = core.readers(q); readers.size() == 1) result[readers[0]].selectors.push_back(word);
    for (Id i : core.ultimate_for(q)) result[i].nonselectors.push_back(word);
    for (auto edge = edges.rbegin(); edge != edges.rend(); ++edge)
      todo.emplace_back(edge->to, concatenated(word, Ids{edge->label}));
  }
  return result;
}

/// [u] for each selector, then ⌊u⌋ for each nonselector.
inline std::vector<std::string> look_aheads(const Selection& selection, const Alphabet& alphabet) {
  std::vector<std::string> texts =
      mapped(selection.selectors, [&](const Word& u) { return "[" + alphabet.show(u) + "]"; });
  for (const Word& u : selection.nonselectors) texts.push_back("⌊" + alphabet.show(u) + "⌋");
  return texts;
}

struct Predictor {
  Automaton automaton;               ///< A symbol is a letter with its look-ahead, such as a[ba] or a⌊b⌋.
  std::vector<std::string> entries;  ///< For each initial state, the look-aheads that choose it; empty for the others.
};

/// `a` is predictable and has only letters.
inline Predictor predictor(const Automaton& a, Context context) {
  Budget& budget = context.budget();
  const auto core_of = [&](const StateSet& set) {
    return ProductSemiautomaton(a, set, ProductSemiautomaton::Extent::Core, budget);
  };
  const auto choose = [&](const StateSet& set) {
    if (set.size() == 1) return std::vector<std::vector<std::string>>{{"[ε]"}};
    return mapped(selections(core_of(set), count_of(set), budget),
                  [&](const Selection& s) { return look_aheads(s, a.alphabet()); });
  };
  Draft draft;
  for (State q = 0; q < a.size(); ++q) draft.state(std::to_string(q));
  draft.initial = a.initial();
  draft.final = a.finals();
  for (State q = 0; q < a.size(); ++q) {
    for_each_label(a.edges(q), [&](Label letter, Edges edges) {
      const auto texts = choose(targets_of(edges));
      for (Id i = 0; i < edges.size(); ++i) {
        for (const std::string& text : texts[i])
          draft.transitions.push_back({q, draft.labels.symbol(a.alphabet()[letter] + text), edges[i].to});
      }
      budget.hold(draft.transitions.size() * Budget::kAllocation * 2);
    });
  }
  Predictor result{draft.finish(budget).with_lineage(a.same_states()), std::vector<std::string>(a.size())};
  const auto entries = choose(a.initial());
  for (Id i = 0; i < entries.size(); ++i) result.entries[a.initial()[i]] = joined(entries[i], " ");

  for (const CriticalSet& set : context.explains(result.automaton) ? critical_sets(a) : std::vector<CriticalSet>{}) {
    context.record([&] {
      const ProductSemiautomaton core = core_of(set.states);
      Step step("predictor.fork");
      if (set.from != kNone) step.with("from", a.name(set.from)).with("label", a.alphabet().spell_label(set.letter));
      const auto in_fork = [&](const Transition& t) {
        return t.from == set.from && contains(set.states, t.to) &&
               result.automaton.alphabet()[t.label].starts_with(a.alphabet()[set.letter]);
      };
      return step.with("set", a.names(set.states))
          .with("choices", choose(set.states))
          .show(Panel(core.automaton(), "core").annotate(core.kinds()))
          .show(Panel(result.automaton, "predictor")
                    .annotate(result.entries)
                    .mark(Role::Focus, set.states)
                    .mark_edges(Role::Focus, result.automaton.transitions_where(in_fork)));
    });
  }
  return result;
}

}  // namespace automata
