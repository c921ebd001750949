#include "automata/predictable/predict.hpp"
#include "automata/predictable/worst_cases.hpp"
#include "support.hpp"

namespace {

StateSet readers(const Automaton& a, const StateSet& set, const Word& word) {
  return filtered(set, [&](State t) { return !ends_of_paths(a, {t}, word).empty(); });
}

}  // namespace

TEST_CASE_METHOD(Fixture, "The worst cases reach the bounds of Theorem 7", "[predictable]") {
  for (Id n = 1; n <= 12; ++n) {
    CHECK(predictability(worst_case(n, false, budget), budget).worst.k() == (n * n - n) / 2);
    CHECK(predictability(worst_case(n, true, budget), budget).worst.k() == n - 1);
  }
}

TEST_CASE_METHOD(Fixture, "The least k, the selectors and the predictor's run follow their definitions",
                 "[predictable][shared]") {
  std::set<Prediction::Stop> stops;
  const std::vector<Word> words = all_words(7);  // four states never need more than six letters
  for (int round = 0; round < rounds(250); ++round) {
    const Automaton a = random_nfa(4, 2 + below(5));
    Id k = 0;
    for (const CriticalSet& set : critical_sets(a)) {
      for (const Word& word : words) k = std::max(k, readers(a, set.states, word).size() > 1 ? count_of(word) + 1 : 0);
    }
    const SharedWord worst = predictability(a, budget).worst;
    REQUIRE(worst.is_predictable() == (k <= 6));
    REQUIRE(readers(a, worst.states, concatenated(concatenated(worst.word, worst.cycle), worst.cycle)) == worst.states);
    if (k > 6) continue;
    REQUIRE(worst.k() == k);

    for (const CriticalSet& critical : critical_sets(a)) {
      const StateSet& set = critical.states;
      const auto found =
          selections(ProductSemiautomaton(a, set, ProductSemiautomaton::Extent::Core, budget), count_of(set), budget);
      for (Id i = 0; i < set.size(); ++i) {
        const auto can_read = [&](const Word& w) { return contains(readers(a, set, w), set[i]); };
        const auto is_shared = [&](IdSpan w) { return readers(a, set, to_ids(w)).size() > 1; };
        const std::vector<Word> own = filtered(all_words(k), can_read);
        REQUIRE(found[i].selectors == as_set(filtered(own, [&](const Word& w) {
                  return !is_shared(w) && is_shared(IdSpan(w).first(w.size() - 1));
                })));
        REQUIRE(found[i].nonselectors == as_set(filtered(own, [&](const Word& w) {
                  return is_shared(w) && !can_read(concatenated(w, Ids{0})) && !can_read(concatenated(w, Ids{1}));
                })));
      }
    }
    for (const Word& word : all_words(4)) {
      const Prediction run = predict(a, k, a.alphabet().spell(word), false, budget);
      stops.insert(run.stop);
      REQUIRE(run.reached == ends_of_paths(a, a.initial(), word));
      REQUIRE(predict(a, k, a.alphabet().spell(word), true, budget).reached.size() ==
              std::min<std::size_t>(1, run.reached.size()));
    }
  }
  CHECK(stops.size() == 4);
}
