#include "automata/geometry/minimize_residual.hpp"
#include "automata/word/complete.hpp"
#include "automata/word/run.hpp"
#include "automata/word/shortest_words.hpp"
#include "support.hpp"

TEST_CASE_METHOD(Fixture, "Constructions keep the language, and have their shape", "[word][shared]") {
  for (int round = 0; round < rounds(150); ++round) {
    const Automaton a = random_nfa(1 + below(6), below(12), true);
    const std::vector<Word> words = words_of(a);
    const Automaton dfa = determinize(a, budget);
    const Automaton completed = complete(a, budget);
    for (const Automaton& b : {dfa, completed, trim(a, budget), remove_epsilon(a, budget), expand_blocks(a, budget)})
      REQUIRE(words_of(b) == words);
    REQUIRE(is_dfa(dfa));
    REQUIRE(is_complete(completed));
    REQUIRE(has_only_letters(letters_only(a, budget)));
    REQUIRE(as_set(words_of(reverse(a, budget))) == as_set(mapped(words, reversed)));
    for (const Word& word : all_words(3))
      REQUIRE(run(a, a.alphabet().spell(word), budget).accepted == accepts(a, word));
    REQUIRE(filtered(shortest_words(a, 70, budget), [](const Word& word) { return word.size() <= 5; }) == words);
  }
}

TEST_CASE_METHOD(Fixture, "Bit sets and sorted ids give the same subsets", "[word]") {
  for (Id states : {11, 40, 64, 65, 128, 129, 250}) {
    const Automaton a = remove_epsilon(random_nfa(states, states * 8), budget);
    REQUIRE(identical(determinize(a, budget), subsets::explore<subsets::Sparse>(a, budget)));
  }
}

TEST_CASE_METHOD(Fixture, "The four minimizations agree, with steps and without", "[word]") {
  for (int round = 0; round < 300; ++round) {
    const Automaton a = round % 2 == 0 ? random_nfa(1 + below(6), below(14), true) : random_dfa(1 + below(9), 2, 85);
    const Automaton minimal = minimize(a, budget);
    Trace trace;
    REQUIRE(identical(minimal, minimize(a, {budget, &trace})));
    REQUIRE(identical(minimal, minimize_moore(a, budget)));
    REQUIRE(identical(minimal, minimize_brzozowski(a, budget)));
    REQUIRE(identical(minimal, minimize_residual(a, budget)));
    REQUIRE(words_of(minimal, 4) == words_of(a, 4));
  }
}

TEST_CASE_METHOD(Fixture, "States that only a long word tells apart stay apart", "[word]") {
  REQUIRE(minimal_of("(a^500)*").size() == 500);
  REQUIRE(minimal_of("(a^500a^500)*+a^500(a^1000)*").size() == 500);
}

TEST_CASE_METHOD(Fixture, "A subset comes from the states that its words lead to", "[word]") {
  const Automaton a = random_nfa(6, 14);
  const Automaton dfa = determinize(a, budget);
  for (const Word& word : all_words(5)) {
    const State subset = dfa.walk(0, word);
    REQUIRE((subset == kNone ? StateSet{} : dfa.origins(subset)) == ends_of_paths(a, a.initial(), word));
  }
}

TEST_CASE_METHOD(Fixture, "A language has a pump exactly when it has long words", "[word]") {
  for (int round = 0; round < 150; ++round) {
    const Automaton a = random_nfa(3, below(6));
    const std::optional<Pump> pump = find_pump(a, budget);
    REQUIRE(pump.has_value() == any_of(words_of(a, 5), [](const Word& word) { return word.size() >= 3; }));
    if (pump) REQUIRE(accepts(a, concatenated(concatenated(concatenated(pump->u, pump->v), pump->v), pump->w)));
  }
}

TEST_CASE_METHOD(Fixture, "A budget ends an explosion", "[word]") {
  for (const Limits limits : {Limits{.states = 1000}, Limits{.bytes = 100'000}, Limits{.work = 100'000}}) {
    Budget small(limits);
    REQUIRE(error_of([&] { determinize(language("(a+b)*a(a+b)^40"), small); }).code() == ErrorCode::Limit);
  }
}
