// The lemmas of docs/orbit-search.md as properties, and every proof of "never" against the searches with a bound.
#include "automata/block/content_model.hpp"
#include "support.hpp"

namespace {

/// The language followed by the letter d, so that no orbit has a final state.
Automaton with_end_mark(const Automaton& dfa, Budget& budget) {
  Builder builder(Fixture::letters(4), budget);
  add_copy(builder, dfa);
  const State end = builder.add_state(true);
  for (State q : dfa.finals()) {
    builder.set_final(q, false);
    builder.add(q, 3, end);
  }
  builder.add_initial(0);
  return minimize(builder.build(), budget);
}

/// At each gate, the blocks under xy take the place of those under x.
Automaton pumped_down(const Automaton& a, const StateSet& gates, const Word& x, const Word& xy, Budget& budget) {
  Builder builder = Builder::with_states_of(a, budget);
  a.for_each_transition([&](const Transition& t) {
    const Word word = a.alphabet().word(t.label);
    if (!contains(gates, t.from) || !is_prefix(x, word)) return builder.add(t);
    if (is_prefix(xy, word))
      builder.add(t.from, builder.alphabet().label(concatenated(x, IdSpan(word).subspan(xy.size()))), t.to);
  });
  return builder.build();
}

bool has_length(const Automaton& minimal, Id k, Budget& budget) {
  return std::holds_alternative<Automaton>(orbit_search::decide(minimal, k, budget));
}

}  // namespace

TEST_CASE_METHOD(Fixture, "Deleting labels at every final state keeps the BW-test", "[block][shared]") {
  int changed = 0;
  for (int round = 0; round < rounds(4000); ++round) {
    const Automaton a = trim(random_dfa(2 + below(5), 4, 25 + below(30)), budget);
    if (!passes_bw(a, budget)) continue;
    const Id labels = below(16);
    const Automaton less = keep_transitions(
        a, [&](const Transition& t) { return !a.is_final(t.from) || (labels >> t.label & 1U) == 0; }, budget);
    REQUIRE(passes_bw(less, budget));
    changed += Orbits(less, budget).shading() != Orbits(a, budget).shading() ? 1 : 0;
  }
  CHECK(changed > rounds(200));
}

TEST_CASE_METHOD(Fixture, "A loop of the gates can be taken out of the blocks that they share", "[block][long]") {
  constexpr int kEnough = 100;
  std::array<int, 2> pumped{};  // with one gate, and with several
  const auto check = [&](const Automaton& minimal, const Automaton& a, const StateSet& gates, const Word& shared) {
    const auto tuple = [&](const Word& x) {
      return mapped(gates, [&](State g) { return minimal.walk(a.origins(g)[0], x); });
    };
    for (std::size_t end = 1; end < shared.size(); ++end) {
      for (std::size_t begin = 0; begin < end; ++begin) {
        const Word x = to_ids(IdSpan(shared).first(begin));
        const Word xy = to_ids(IdSpan(shared).first(end));
        if (tuple(x) != tuple(xy)) continue;
        const Automaton shorter = pumped_down(a, gates, x, xy, budget);
        REQUIRE(is_block_deterministic(shorter));
        REQUIRE(passes_bw(shorter, budget));
        REQUIRE(equivalent(shorter, minimal, budget));
        ++pumped[gates.size() > 1];
      }
    }
  };
  for (int round = 0; round < 6000 && pumped[1] <= kEnough; ++round) {
    const Automaton dfa = random_dfa(2 + below(3), 2, 80);
    const Automaton minimal = round % 2 == 0 ? minimize(dfa, budget) : with_end_mark(dfa, budget);
    const bool has_several = dfa.finals().size() > 1 && minimal.size() > 2 && has_length(minimal, 3, budget);
    if (!has_several && round % 50 > 1) continue;
    CompactAutomata all(minimal, 3, budget);
    for (int seen = 0; seen < 60; ++seen) {
      const std::optional<Automaton> a = all.next();
      if (!a || !passes_bw(*a, budget)) continue;
      const Orbits orbits(*a, budget);
      for (Id orbit : orbits.non_trivial()) {
        const StateSet gates = orbits.gates(orbit);
        if (pumped[gates.size() > 1] > kEnough) continue;
        for (const Edge& edge : a->edges(gates[0])) {
          if (all_of(gates, [&](State g) { return a->index_of({g, edge.label, edge.to}) != kNone; }))
            check(minimal, *a, gates, a->alphabet().word(edge.label));
        }
      }
    }
  }
  CAPTURE(pumped);
  CHECK(std::min(pumped[0], pumped[1]) > 50);
}

TEST_CASE_METHOD(Fixture, "Where gates must be chosen, the search gives the enumeration's verdict", "[block][shared]") {
  std::array<int, 2> verdicts{};
  for (int round = 0; round < rounds(1500); ++round) {
    const Automaton minimal = with_end_mark(random_dfa(3 + below(3), 2, 70 + below(30)), budget);
    const Id k = 2 + below(2);
    const auto slow = Context(budget).attempt(
        {.work = 1'500'000}, [&](Context part) { return first_passing_automaton(minimal, k, part).has_value(); });
    if (!slow || passes_bw(minimal, budget)) continue;
    CAPTURE(round, k);
    REQUIRE(has_length(minimal, k, budget) == *slow);
    ++verdicts[*slow];
  }
  CAPTURE(verdicts);
  CHECK(std::min(verdicts[0], verdicts[1]) > rounds(20));
}

TEST_CASE_METHOD(Fixture, "Every small DFA gets its least block length or a proof, as the bounded search has it",
                 "[block][shared]") {
  std::map<std::string, int> outcomes;
  for (int round = 0; round < rounds(4000); ++round) {
    const Automaton dfa = random_dfa(3 + below(4), 2 + below(3) / 2, 55 + below(45));
    const Automaton minimal = round % 4 == 0 ? with_end_mark(dfa, budget) : minimize(dfa, budget);
    const std::optional<Step> proof = refute_every_block_length(minimal, budget);
    CAPTURE(round);
    ++outcomes[proof ? proof->type : "k"];
    // A block length that works leaves every greater one working.
    if (proof) REQUIRE(!has_length(minimal, minimal.alphabet().size() == 2 ? 5 : 3, budget));
    const LeastBlockLength least = least_block_length(minimal, 12, budget);
    REQUIRE((least.never == proof.has_value() && least.k.has_value() == !proof));
    for (Id k = 2; k <= least.k.value_or(0); ++k) {
      const BlockVerdict guided = orbit_search::decide(minimal, k, budget, true);
      const auto* a = std::get_if<Automaton>(&guided);
      REQUIRE((a != nullptr) == (k == least.k));
      if (a) REQUIRE((passes_bw(*a, budget) && longest_label(*a) <= k && equivalent(*a, minimal, budget)));
    }
  }
  for (const char* kind : {"k", "never.no-word", "never.knot", "never.loop", "never.no-gates"}) {
    CAPTURE(kind);
    CHECK(outcomes[kind] > 0);
  }
}

TEST_CASE_METHOD(Fixture, "The reason for no block length names the fault that there is", "[block]") {
  const auto reason = [&](const std::string& finals, const std::string& moves) {
    return refute_every_block_length(read("initial: 0\nfinal: " + finals + "\n" + moves), budget)->type;
  };
  // The block a could be cut from the only gate, if 1 did not lead out.
  CHECK(reason("0 2", "0 a 1\n1 b 1\n1 c 0\n1 d 2") == "never.loop");
  CHECK(reason("0 1", "0 a 1\n1 a 0\n0 b 0") == "never.no-word");
  CHECK(reason("0 1", "0 a 1\n1 a 0\n0 b 0\n1 b 0\n0 c 0") == "never.knot");
  CHECK(reason("0 1 2", "0 a 1\n1 a 1\n0 b 0\n1 b 0\n0 c 2") == "never.exit");
  CHECK(reason("2", "0 a 0\n0 b 1\n1 b 1\n1 a 0\n0 c 2\n1 d 2") == "never.no-gates");
}

TEST_CASE_METHOD(Fixture, "Without a bound, the least length may be any", "[block]") {
  const Automaton minimal = minimal_of("(a^138)*(b+a^69c)");
  CHECK(least_block_length(minimal, kNone, budget).k == 70);
  const LeastBlockLength bounded = least_block_length(minimal, 4, budget);
  CHECK((!bounded.k && !bounded.never && !bounded.is_open));
}

TEST_CASE_METHOD(Fixture, "No language that has a deterministic block expression is refuted", "[block][shared]") {
  for (int needing_blocks = 0; needing_blocks < rounds(150);) {
    const std::string text =
        random_expression(4 + below(10), {"a", "b", "c", "[ab]", "[ba]", "[aa]", "[bb]", "[abc]", "[aab]", "[aaaa]"});
    const Automaton a = language(text);
    if (!is_block_deterministic(a)) continue;
    CAPTURE(text);
    const Automaton minimal = minimize(a, budget);
    REQUIRE(!refute_every_block_length(minimal, budget));
    needing_blocks += passes_bw(minimal, budget) ? 0 : 1;
  }
}

TEST_CASE_METHOD(Fixture, "Exits stop where the gates have met, and are not tried round a loop", "[block]") {
  Budget small({.work = 2'000'000});
  CHECK(has_length(minimal_of("a*b(a+b)*c"), kMaxBlockLength, small));
  const Automaton looping = minimal_of("(a+(b+cb*a)a+cb*c)*(b+cb*a)");
  CHECK(!has_length(looping, 5, small));
  CHECK(least_block_length(looping, 1, small).never);
}

TEST_CASE_METHOD(Fixture, "A content model that no blocks can mend gets the proof", "[block]") {
  const auto check = [&](const char* model) {
    return check_content_model(parse_expression(model, Notation::Dtd, budget), 4, budget);
  };
  CHECK(check("((a | b)*, a, (a | b))").never->type == "never.no-word");
  CHECK(!check("((a, a)*, ((a, b, b) | (b, a)), b*)").never);
}
