// The three equivalences of a recognizable set (Theorem 2.6, and after Propositions 3.9 and 3.11): on the rows of its
// relation, on the columns, and the two-sided one, whose classes are the ways to act on the classes of rows.
#pragma once

#include "automata/geometry/monoid.hpp"
#include "automata/geometry/relation.hpp"
#include "automata/geometry/word_grid.hpp"
#include "automata/word/partition.hpp"

namespace automata {

/// Each class is listed by some of its elements, a shortest first.
struct Equivalences {
  std::vector<Spelling> rows;
  std::vector<Spelling> columns;
  std::vector<Spelling> two_sided;
};

inline std::vector<Spelling> named_row_classes(const Decomposition& d, Budget& budget) {
  return mapped(row_classes(d, budget), [&](const Ids& rows) { return names_on(*d.rows, rows); });
}

/// A shortest word that has no path in an accessible DFA. All such words are one more class, related to nothing.
inline std::optional<Word> shortest_dead_word(const Automaton& dfa) {
  if (dfa.size() == 0) return Word{};
  for (State q = 0; q < dfa.size(); ++q) {  // subset automata are numbered breadth first
    if (dfa.edges(q).size() < dfa.alphabet().size())
      return concatenated(search_from(dfa, dfa.initial()).labels_to(q), Ids{missing_letters(dfa, q)[0]});
  }
  return std::nullopt;
}

/// For words and ω-words. The states of `prefixes` are the rows of `d`. The class of columns related to nothing is the
/// caller's to add.
inline Equivalences equivalences_by_prefixes(const Decomposition& d, const Automaton& prefixes, Budget& budget) {
  Equivalences result{named_row_classes(d, budget), named_row_classes(inverse(d), budget), {}};
  if (const std::optional<Word> dead = shortest_dead_word(prefixes))
    result.rows.push_back({prefixes.alphabet().show(*dead)});
  Partition residuals{Ids(prefixes.size())};
  for (const Ids& rows : row_classes(d, budget)) {
    for (Id row : rows) residuals.class_of[row] = residuals.count;
    ++residuals.count;
  }
  const TransformationMonoid monoid = transition_monoid(quotient(prefixes, residuals, budget), budget);
  budget.hold(monoid.size() * Budget::kAllocation * 8);
  result.two_sided =
      mapped(all_ids(monoid.size()), [&](Id x) { return Spelling{prefixes.alphabet().show(monoid.word(x))}; });
  return result;
}

inline Equivalences equivalences(const WordGrid& grid, Budget& budget) {
  Equivalences result = equivalences_by_prefixes(grid.decomposition, grid.prefixes, budget);
  if (const std::optional<Word> dead = shortest_dead_word(grid.suffixes))
    result.columns.push_back({grid.suffixes.alphabet().show(reversed(*dead))});
  return result;
}

}  // namespace automata
