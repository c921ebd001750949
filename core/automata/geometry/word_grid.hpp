// The rectangles of an automaton on words (section 3). The relation holds (u, v) when uv is accepted, and state q has
// the rectangle (words that lead to q) × (words accepted from q).
//
// Two prefixes that lead to the same states are one row, and two suffixes accepted from the same states one column:
// the rows are the states of the subset automaton, and the columns those of the mirror's.
#pragma once

#include "automata/geometry/arrangement.hpp"
#include "automata/word/determinize.hpp"
#include "automata/word/paths.hpp"
#include "automata/word/reverse.hpp"
#include "automata/word/trim.hpp"

namespace automata {

/// One rectangle for each state of `a`, from the set of states of each row and of each column.
template <class AnyAutomaton>
Decomposition decomposition_by_states(const AnyAutomaton& a, Axis rows, const std::vector<StateSet>& row_sets,
                                      Axis columns, const std::vector<StateSet>& column_sets, Budget& budget) {
  std::vector<Rectangle> rectangles = mapped(all_ids(a.size()), [&](State q) { return Rectangle{a.name(q), {}, {}}; });
  for (Id row = 0; row < row_sets.size(); ++row) {
    for (State q : row_sets[row]) rectangles[q].left.push_back(row);
  }
  for (Id column = 0; column < column_sets.size(); ++column) {
    for (State q : column_sets[column]) rectangles[q].right.push_back(column);
  }
  return arranged({shared(std::move(rows)), shared(std::move(columns)), std::move(rectangles)}, budget);
}

/// The subsets that the states of a subset automaton stand for.
template <class AnyAutomaton>
std::vector<StateSet> subsets_in(const AnyAutomaton& subsets, Budget& budget) {
  std::uint64_t bytes = 0;
  return mapped(all_ids(subsets.size()), [&](State s) {
    StateSet states = subsets.origins(s);
    budget.hold(bytes += 8 * (Budget::kAllocation + states.size()));
    return states;
  });
}

/// A shortest word to each state of an accessible DFA, as text.
inline std::vector<std::string> shortest_names(const Automaton& dfa, bool mirrored, Budget& budget) {
  const SearchTree tree = search_from(dfa, dfa.initial());
  std::uint64_t bytes = 0;
  return mapped(all_ids(dfa.size()), [&](State q) {
    budget.spend(Budget::kAllocation * (4 + tree.depth(q)));
    budget.hold(bytes += 8 * (Budget::kAllocation + tree.depth(q)));
    return dfa.alphabet().show(mirrored ? reversed(tree.labels_to(q)) : tree.labels_to(q));
  });
}

struct WordGrid {
  Automaton automaton;  ///< Trim, with only letters.
  Automaton prefixes;   ///< Its states are the rows; a letter takes u to ua.
  Automaton suffixes;   ///< Its states are the columns; a letter takes v to av.
  Decomposition decomposition;

  WordGrid(const Automaton& a, Budget& budget)
      : automaton(trim(letters_only(a, budget), budget)),
        prefixes(determinize(automaton, budget)),
        suffixes(determinize(reverse(automaton, budget), budget)),
        decomposition(decomposition_by_states(
            automaton, {"prefixes", shortest_names(prefixes, false, budget)}, subsets_in(prefixes, budget),
            {"suffixes", shortest_names(suffixes, true, budget)}, subsets_in(suffixes, budget), budget)) {}
};

/// A prefix ux (or a suffix xu) of a rectangle that no transition accounts for.
struct UnexplainedElement {
  Id rectangle;
  bool is_prefix;
  Id shorter;  ///< The row, or column, of u.
  Symbol letter;
};

struct AutomatonOfDecomposition {
  Automaton automaton;                            ///< One state for each rectangle.
  std::optional<UnexplainedElement> unexplained;  ///< If there is one, no automaton has this decomposition.
};

/// Proposition 3.2: i –x→ j when Aᵢ·x ⊆ Aⱼ and x·Bⱼ ⊆ Bᵢ. `d` is on the axes of `grid`.
inline AutomatonOfDecomposition automaton_of(const Decomposition& d, const WordGrid& grid, Budget& budget) {
  const auto moves_into = [&](const Automaton& dfa, const Ids& from, Symbol letter, const Ids& to) {
    return all_of(from, [&](Id id) {
      budget.spend(Budget::kLookup);
      return contains(to, dfa.next(id, letter));
    });
  };
  const std::vector<Ids> by_row = rectangles_by_row(d);
  Builder builder(grid.automaton.alphabet(), budget);
  for (const Rectangle& r : d.rectangles) {
    const State from = builder.add_state(r.right[0] == 0);  // row 0 and column 0 hold the empty word
    if (r.left[0] == 0) builder.add_initial(from);
    for (const Edge& edge : grid.prefixes.edges(r.left[0])) {
      for (State to : by_row[edge.to]) {
        const Rectangle& next = d.rectangles[to];
        if (moves_into(grid.prefixes, r.left, edge.label, next.left) &&
            moves_into(grid.suffixes, next.right, edge.label, r.right))
          builder.add(from, edge.label, to);
      }
    }
  }
  AutomatonOfDecomposition result{builder.build(named(mapped(d.rectangles, [](const Rectangle& r) { return r.name; }))),
                                  {}};

  const auto check = [&](const Automaton& dfa, const Automaton& moves, const std::vector<Ids>& met, bool is_prefix) {
    dfa.for_each_transition([&](const Transition& t) {
      budget.spend(Budget::kAllocation + Budget::kLookup * met[t.from].size());
      const Ids missed = without(met[t.to], moves.successors(met[t.from], t.label));
      if (!missed.empty() && !result.unexplained) result.unexplained = {missed[0], is_prefix, t.from, t.label};
    });
  };
  check(grid.prefixes, result.automaton, by_row, true);
  check(grid.suffixes, reverse(result.automaton, budget), rectangles_by_row(inverse(d)), false);
  return result;
}

}  // namespace automata
