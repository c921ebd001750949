// Single selectors, nonselectors and the look-up table, against Definition 3.
#include "automata/predictable/nonselectors.hpp"
#include "support.hpp"

TEST_CASE_METHOD(Fixture, "A word is what its readers make it, in a set that is predictable or not",
                 "[predictable][shared]") {
  for (int round = 0; round < rounds(150); ++round) {
    const Automaton a = random_nfa(4, 3 + below(7));
    const StateSet set = all_ids(2 + below(2));
    const auto readers = [&](const Word& word) {
      return filtered(set, [&](State t) { return !ends_of_paths(a, {t}, word).empty(); });
    };
    const ProductSemiautomaton core(a, set, ProductSemiautomaton::Extent::Core, budget);
    const Automaton all = nonselector_semiautomaton(a, set, set, budget);
    const Automaton of_first = nonselector_semiautomaton(a, set, {0}, budget);
    const std::vector<LookUp> table = look_up_table(a, set, 4, budget);
    auto row = table.begin();
    for (const Word& word : all_words(4)) {
      const StateSet who = readers(word);
      const bool is_minimal = who.size() == 1 && readers(Word(word.begin(), word.end() - 1)).size() > 1;
      const StateSet ends = filtered(who, [&](State t) {
        return who.size() > 1 && !contains(readers(concatenated(word, Ids{0})), t) &&
               !contains(readers(concatenated(word, Ids{1})), t);
      });
      const WordInSet found = classify_word(a, set, word, budget);
      REQUIRE(found.readers == who);
      REQUIRE((found.settled == word.size()) == is_minimal);
      REQUIRE(found.maximal_for == ends);
      REQUIRE(accepts(all, word) == (who.size() > 1));
      REQUIRE(accepts(of_first, word) == (who.size() > 1 && who[0] == 0));
      REQUIRE(accepts(selection_automaton(core, 0, true), word) == (is_minimal && who[0] == 0));
      REQUIRE(accepts(selection_automaton(core, 0, false), word) == contains(ends, 0));
      if (who.empty()) continue;
      REQUIRE(row != table.end());
      REQUIRE(row->ahead == word);
      REQUIRE(row->chosen == who);
      REQUIRE(row++->reached == ends_of_paths(a, set, word));
    }
    REQUIRE(row == table.end());
  }
}
