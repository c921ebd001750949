#include "automata/block/compaction.hpp"
#include "automata/block/content_model.hpp"
#include "automata/expression/print.hpp"
#include "support.hpp"

TEST_CASE_METHOD(Fixture, "The paper's example has the known figures", "[block]") {
  const Automaton minimal = minimal_of("[aa]*([ab]b+ba)b*");
  CHECK(minimal.size() == 5);
  CHECK(!passes_bw(minimal, budget));
  CHECK(transition_automaton(minimal, 2, budget).transition_count() == 13);
  CHECK(transition_automaton(minimal, 3, budget).transition_count() == 19);
  const Census census = census_of_compact_automata(minimal, 3, budget);
  CHECK(census.count == 64);
  CHECK(census.passing == 28);
  CHECK(least_block_length(minimal, 4, budget).k == 2);
}

TEST_CASE_METHOD(Fixture, "A clash names its positions and the word before them", "[block]") {
  const Clash clash = *find_clash(expression("ba([ab]c+a)"), budget);
  CHECK(clash.glushkov.alphabet().show(clash.word()) == "ba");
  CHECK(Ids{clash.first.to, clash.second.to} == Ids{5, 3});
  CHECK(!find_clash(expression("a∅+a"), budget));
}

TEST_CASE_METHOD(Fixture, "The orbit search gives the enumeration's verdict", "[block][shared]") {
  std::array<int, 3> verdicts{};  // no, yes, and yes where k = 1 says no
  for (int round = 0; round < rounds(6000); ++round) {
    const Automaton minimal = minimize(random_dfa(3 + below(4), 2 + below(4) / 3, 55 + below(35)), budget);
    const Id k = 1 + below(4);
    const auto slow = Context(budget).attempt(
        {.work = 1'500'000}, [&](Context part) { return first_passing_automaton(minimal, k, part).has_value(); });
    if (!slow) continue;
    CAPTURE(round, k);
    const BlockVerdict verdict = decide_block_determinism(minimal, k, BlockMethod::OrbitSearch, budget);
    REQUIRE(std::holds_alternative<Automaton>(verdict) == *slow);
    ++verdicts[!*slow ? 0 : passes_bw(minimal, budget) ? 1 : 2];
    if (*slow && round % 4 == 0)
      REQUIRE(is_block_deterministic(
          glushkov(bw_expression(std::get<Automaton>(verdict), round % 8 == 0, budget), budget)));
  }
  CAPTURE(verdicts);
  CHECK(verdicts[0] + verdicts[1] + verdicts[2] > rounds(5000));
  CHECK(std::min(verdicts[0], verdicts[2]) > rounds(100));
}

TEST_CASE_METHOD(Fixture, "Compaction has every point of Proposition 8", "[block][shared]") {
  const auto final_labels = [](const Automaton& a) {
    return as_set(mapped(a.transitions_where([&](const Transition& t) { return a.is_final(t.from); }),
                         [&](const Transition& t) { return a.alphabet().spell_label(t.label); }));
  };
  const auto right_language = [](const Automaton& a, State q) { return a.with_ends({q}, a.final_flags()); };
  std::set<std::string> steps_met;
  for (int done = 0; done < rounds(500);) {
    const std::string text = random_expression(
        4 + below(10), {"a", "b", "c", "[ab]", "[ba]", "[aa]", "[bb]", "[cc]", "[abc]", "[ca]", "[cab]"});
    const Automaton a = language(text);
    if (!is_block_deterministic(a)) continue;
    ++done;
    CAPTURE(text);
    Trace trace;
    const Replacement made = compact(a, {budget, &trace});
    const Automaton& d = made.automaton;
    for (const Step& step : trace.steps()) steps_met.insert(step.type);
    REQUIRE(is_block_deterministic(d));
    REQUIRE(longest_label(d) <= longest_label(a));
    REQUIRE(passes_bw(d, budget));
    REQUIRE(equivalent(a, d, budget));
    REQUIRE(as_set(made.image) == all_ids(d.size()));  // so it is residual, as `a` is
    for (State q = 0; q < a.size(); ++q)
      REQUIRE(equivalent(right_language(a, q), right_language(d, made.image[q]), budget));
    const auto before = final_labels(a);
    const auto after = final_labels(d);
    REQUIRE(std::includes(before.begin(), before.end(), after.begin(), after.end()));
    for (State p = 0; p < d.size(); ++p) {
      for (State q = 0; q < p; ++q) REQUIRE(!equivalent(right_language(d, p), right_language(d, q), budget));
    }
    // The language is k-block deterministic by construction, at sizes beyond the enumeration.
    REQUIRE(std::holds_alternative<Automaton>(decide_block_determinism(
        minimize(a, budget), std::max(1U, longest_label(a)), BlockMethod::OrbitSearch, budget)));
  }
  CHECK(steps_met.contains("compaction.substitute"));
}

TEST_CASE_METHOD(Fixture, "Slimming completes a maximal orbit by the pathway function", "[block]") {
  const Automaton a = language("[ab]*c+ba(b[ab]*c)");
  const std::vector<Block> rests = pathway(a, 0, Ids{0}, budget);
  REQUIRE(rests.size() == 1);
  CHECK(rests[0].word == Word{1});
  Trace trace;
  const Automaton d = compact(a, {budget, &trace}).automaton;
  CHECK(any_of(trace.steps(), [](const Step& step) { return step.type == "slim.complete"; }));
  CHECK(equivalent(a, d, budget));
  CHECK(d.size() == 5);  // with X = (ab)*c: the language, abX, bX, X and ε
}

TEST_CASE_METHOD(Fixture, "Content models get a short rewrite, or a reason", "[block]") {
  const auto check = [&](const char* model) {
    return check_content_model(parse_expression(model, Notation::Dtd, budget), 4, budget);
  };
  const auto rewrite = [&](const char* model) { return print(*check(model).rewrite, Notation::Dtd); };
  CHECK(!check("(a, b?, c*)").clash);
  CHECK(rewrite("(a | b | (a, b))") == "((a, b?) | b)");
  CHECK(rewrite("(#PCDATA | a | a)*") == "(#PCDATA | a)*");
  CHECK(rewrite("(a*, a)") == "(a+)");
  CHECK(rewrite("((a?, b?, c?) | a)") == "(a?, b?, c?)");
  CHECK(check("((a, b)*, a?)").obstacle->type == "bw.inconsistent");
  CHECK(check("((a, a)*, ((a, b, b) | (b, a)), b*)").least_block_length == 2);
}
