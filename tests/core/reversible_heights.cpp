// Star height and the canonical automata, against their definitions.
#include "automata/reversible/canonical.hpp"
#include "automata/reversible/morphism.hpp"
#include "automata/reversible/star_height.hpp"
#include "automata/reversible/string_like.hpp"
#include "automata/reversible/subset_automaton.hpp"
#include "support.hpp"

namespace {

Id naive_rank(const Automaton& a, Budget& budget) {
  Id rank = 0;
  for (const Ids& component : cyclic_members(components(graph_of(a)))) {
    Id least = kNone;
    for (State pivot : component)
      least = std::min(least, naive_rank(restrict_to(a, without(component, Ids{pivot}), budget), budget));
    rank = std::max(rank, least + 1);
  }
  return rank;
}

Automaton random_reversible(Fixture& fixture, Id states) {
  Builder builder(Fixture::letters(2), fixture.budget);
  for (State q = 0; q < states; ++q) {
    builder.add_state(fixture.below(2) == 0);
    if (fixture.below(2) == 0) builder.add_initial(q);
  }
  for (Symbol letter = 0; letter < 2; ++letter) {
    Ids targets = all_ids(states);
    for (State q = 0; q < states; ++q) {
      std::swap(targets[q], targets[q + fixture.below(states - q)]);
      if (fixture.below(5) != 0) builder.add(q, letter, targets[q]);
    }
  }
  return builder.build();
}

}  // namespace

TEST_CASE_METHOD(Fixture, "The cycle rank is that of its definition", "[reversible]") {
  for (int round = 0; round < 300; ++round) {
    const Automaton a = random_nfa(1 + below(6), below(18));
    const Id rank = naive_rank(a, budget);
    CycleRanks ranks(a, budget);
    REQUIRE(ranks.exact(all_ids(a.size()), kNone)->rank == rank);
    REQUIRE(ranks.estimate(all_ids(a.size())).rank >= rank);
    REQUIRE(star_depth(heights::expression_of(heights::rank_of(a, "", budget), budget)) <= rank);
  }
}

TEST_CASE_METHOD(Fixture, "Of a reversible language, no subautomaton of the universal one has a lower rank",
                 "[reversible][long]") {
  std::map<StarHeight::Proof, int> proofs;
  int exhausted = 0;
  for (int round = 0; round < 300; ++round) {
    const Automaton a = random_reversible(*this, 2 + below(3));
    const StarHeight found = star_height(a, nullptr, budget);
    CAPTURE(round);
    ++proofs[found.proof];
    REQUIRE(found.proof != StarHeight::Proof::None);
    REQUIRE(star_depth(found.expression) == found.height);
    REQUIRE(equivalent(glushkov(found.expression, budget), a, budget));
    const Automaton u = Universal(minimize(a, budget), budget).automaton();
    if (found.height < 2 || u.transition_count() > 12) continue;
    ++exhausted;
    for (Id bits = 0; bits < 1U << u.transition_count(); ++bits) {
      const Automaton part = keep_transitions(
          u, [&](const Transition& t) { return (bits >> u.index_of(t) & 1U) != 0; }, budget);
      if (is_subset(a, part, budget)) REQUIRE(naive_rank(part, budget) >= found.height);
    }
  }
  CHECK(exhausted > 10);
  CHECK(proofs[StarHeight::Proof::Universal] > 5);
  CHECK(proofs[StarHeight::Proof::OwnRank] > 5);
}

TEST_CASE_METHOD(Fixture, "Any language gets an expression of the height that is reported", "[reversible]") {
  int bounds = 0;
  for (int round = 0; round < 150; ++round) {
    const Automaton a = random_dfa(2 + below(4), 2, 85);
    const StarHeight found = star_height(a, nullptr, budget);
    REQUIRE(star_depth(found.expression) == found.height);
    REQUIRE(found.height <= naive_rank(a, budget));
    REQUIRE(equivalent(glushkov(found.expression, budget), a, budget));
    const bool is_reversible = !find_irreversibility(minimize(a, budget), budget);
    REQUIRE((found.proof != StarHeight::Proof::None) == (is_reversible || found.height < 2));
    bounds += found.proof == StarHeight::Proof::None ? 1 : 0;
  }
  CHECK(bounds > 5);
}

TEST_CASE_METHOD(Fixture, "The canonical automata have the prime residuals, and the atoms", "[reversible]") {
  for (int round = 0; round < 150; ++round) {
    const Automaton minimal = minimize(random_nfa(2 + below(3), 3 + below(7)), budget);
    const Ids all = all_ids(minimal.size());
    const Ids primes = filtered(all, [&](State p) {
      const Ids smaller =
          filtered(all, [&](State q) { return q != p && is_subset(future(minimal, q), future(minimal, p), budget); });
      return !is_subset(future(minimal, p), minimal.with_ends(smaller, minimal.final_flags()), budget);
    });
    const Automaton residual = residual_automaton(minimal, budget);
    REQUIRE(residual.size() == primes.size());
    for (State x = 0; x < residual.size(); ++x)
      REQUIRE(equivalent(future(residual, x), future(minimal, primes[x]), budget));

    const Automaton atoms = atomaton(minimal, budget);
    for (const Word& word : all_words(4)) {
      const Ids holders = filtered(all, [&](State q) { return accepts(future(minimal, q), word); });
      for (State x = 0; x < atoms.size(); ++x)
        REQUIRE(accepts(future(atoms, x), word) == (atoms.origins(x) == holders));
    }
    for (const Automaton& a : {residual, atoms}) REQUIRE(equivalent(a, minimal, budget));
  }
}

TEST_CASE_METHOD(Fixture, "The universal automaton is the part of the subset automaton on its sets", "[reversible]") {
  for (int round = 0; round < 100; ++round) {
    const Automaton minimal = minimize(random_dfa(1 + below(4), 2, 80), budget);
    const Automaton whole = subset_automaton(minimal, budget);
    const Universal universal(minimal, budget);
    const Automaton& u = universal.automaton();
    const Ids image = mapped(all_ids(u.size()), [&](State x) {
      return ids_where(whole.size(), [&](State y) { return whole.origins(y) == universal.set(x); }).at(0);
    });
    REQUIRE(whole.size() + 1 == 1U << minimal.size());
    REQUIRE(equivalent(whole, minimal, budget));
    REQUIRE(restrict_to(whole, as_set(image), budget).transition_count() == u.transition_count());
    REQUIRE(!find_morphism_fault(u, whole, image, budget));
  }
}

TEST_CASE_METHOD(Fixture, "An automaton is string-like when it has the four points of the definition", "[reversible]") {
  int strings = 0;
  for (int round = 0; round < 3000; ++round) {
    const Automaton a = random_nfa(1 + below(4), below(6));
    const Components parts = components(graph_of(a));
    const auto has_one_way = [&](Id part, State Transition::*end) {
      return a.transitions_where([&](const Transition& t) {
                return parts.of[t.from] != parts.of[t.to] && parts.of[t.*end] == part;
              }).size() <= 1;
    };
    const bool is_string = a.initial().size() == 1 && a.finals().size() == 1 && useful_states(a).size() == a.size() &&
                           all_of(all_ids(parts.count()), [&](Id part) {
                             return has_one_way(part, &Transition::from) && has_one_way(part, &Transition::to);
                           });
    REQUIRE(!find_string_fault(a) == is_string);
    strings += is_string && parts.count() > 1 ? 1 : 0;
  }
  CHECK(strings > 10);
}
