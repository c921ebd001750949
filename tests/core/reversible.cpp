#include "automata/geometry/monoid.hpp"
#include "automata/reversible/make_reversible.hpp"
#include "automata/reversible/pin.hpp"
#include "automata/reversible/string_like.hpp"
#include "automata/reversible/subset_automaton.hpp"
#include "automata/reversible/subset_expansion.hpp"
#include "support.hpp"

namespace {

/// Idempotents commute, and x·e·y in the language implies x·y.
bool is_reversible_by_monoid(const Automaton& minimal, const TransformationMonoid& monoid) {
  const Ids all = all_ids(monoid.size());
  const Ids idempotents = filtered(all, [&](Id e) { return monoid.product(e, e) == e; });
  const auto ends_well = [&](State q, Id y) {
    return q != kNone && monoid[y][q] != kNone && minimal.is_final(monoid[y][q]);
  };
  return all_of(idempotents, [&](Id e) {
    return all_of(idempotents, [&](Id f) { return monoid.product(e, f) == monoid.product(f, e); }) &&
           all_of(all_ids(minimal.size()), [&](State q) {
             return all_of(all, [&](Id y) { return !ends_well(monoid[e][q], y) || ends_well(q, y); });
           });
  });
}

}  // namespace

TEST_CASE_METHOD(Fixture, "The paper's examples have the known figures", "[reversible]") {
  const Automaton u = Universal(minimal_of("b*ab((a+b)b*+ε)+b*(a+ε)"), budget).automaton();
  CHECK(u.size() == 4);
  CHECK(u.transition_count() == 11);
  CHECK(maximum_quasi_reversible(u, budget).transition_count() == 6);
  CHECK(Universal(minimal_of("(aa+ab+bb)^6"), budget).automaton().size() == 19);
  CHECK(expansion::all_families(5).size() == 7581);
}

TEST_CASE_METHOD(Fixture, "The three tests of reversibility agree, and a yes has its automata",
                 "[reversible][shared]") {
  std::map<std::string, int> outcomes;
  for (int round = 0; round < rounds(1500); ++round) {
    const Automaton minimal = minimize(random_dfa(2 + below(4), 2, 50 + below(50)), budget);
    const Automaton quasi = maximum_quasi_reversible(Universal(minimal, budget).automaton(), budget);
    const std::optional<Step> pattern = find_irreversibility(minimal, budget);
    ++outcomes[pattern ? pattern->type : "yes"];
    REQUIRE(!pattern == (is_quasi_reversible(quasi, budget) && equivalent(quasi, minimal, budget)));
    REQUIRE(!pattern == is_reversible_by_monoid(minimal, transition_monoid(minimal, budget)));
    if (pattern && pattern->type == "pin.loop") {
      const auto word = [&](const char* name) { return minimal.alphabet().read(fact<Spelling>(*pattern, name)); };
      REQUIRE(accepts(minimal, concatenated(concatenated(word("x"), word("u")), word("y"))));
      REQUIRE(!accepts(minimal, concatenated(word("x"), word("y"))));
    }
    if (pattern || round % 3 != 0) continue;
    const Pieces strings = string_like(quasi, true, budget);
    for (const Automaton& a :
         {make_reversible(quasi, budget), strings.together(), string_like(quasi, false, budget).together()}) {
      REQUIRE(sensitive_groups(a, budget).empty());
      REQUIRE(equivalent(a, minimal, budget));
    }
    for (Id piece = 0; piece < strings.count(); ++piece) REQUIRE(!equivalent(strings.together(piece), minimal, budget));
  }
  CHECK(outcomes["yes"] > rounds(100));
  CHECK(outcomes["pin.loop"] > rounds(100));
}

TEST_CASE_METHOD(Fixture, "Loops that do not commute are found", "[reversible]") {
  // No loop lets more words be accepted, so the first pattern is absent. But ab leads to r, and ba nowhere.
  const Automaton minimal = minimize(
      read("initial: p\nfinal: p q r s\np a q\nq a q\nq b r\nr b r\np b s\ns b s\np c f\nq c f\ns c f\nfinal: f"),
      budget);
  const std::optional<Step> pattern = find_irreversibility(minimal, budget);
  REQUIRE(pattern);
  CHECK(pattern->type == "pin.commute");
  CHECK(!is_reversible_by_monoid(minimal, transition_monoid(minimal, budget)));
}

TEST_CASE_METHOD(Fixture, "Every trim automaton maps into the universal one, which lies in its subset expansion",
                 "[reversible][shared]") {
  for (int round = 0; round < rounds(200); ++round) {
    const Automaton a = trim(random_nfa(1 + below(4), below(10)), budget);
    const Universal universal(minimize(a, budget), budget);
    const Automaton& u = universal.automaton();
    const auto check_morphism = [](const Automaton& from, const Ids& image, const Automaton& to) {
      for (State q = 0; q < from.size(); ++q)
        REQUIRE(((!from.is_initial(q) || to.is_initial(image[q])) && (!from.is_final(q) || to.is_final(image[q]))));
      from.for_each_transition([&](const Transition& t) {
        REQUIRE(to.index_of({image[t.from], t.label, image[t.to]}) != kNone);
      });
    };
    check_morphism(a, morphism_into(universal, a, budget), u);
    const SubsetExpansion expanded = subset_expansion(a, budget);
    check_morphism(u, expanded.universal, expanded.automaton);
    REQUIRE(as_set(expanded.universal).size() == u.size());
    for (const Automaton& b : {u, expanded.automaton, without_implied(universal, budget)})
      REQUIRE(equivalent(a, b, budget));
    for (State x = 0; x < u.size(); ++x) REQUIRE(is_subset(concatenate(past(u, x), future(u, x), budget), a, budget));
  }
}

TEST_CASE_METHOD(Fixture, "Remark 5 holds of the antichains of single states, and a DFA has others", "[reversible]") {
  const Automaton cycle = read("initial: 0\nfinal: 0 1\n0 a 1\n1 a 2\n2 a 0");
  const Automaton expanded = subset_expansion(cycle, budget).automaton;
  const StateSet plain =
      ids_where(expanded.size(), [&](State x) { return expanded.name(x).find(',') == std::string::npos; });
  const Automaton part = restrict_to(expanded, plain, budget);
  const Automaton subsets = trim(subset_automaton(cycle, budget), budget);
  CHECK(std::pair(part.size(), part.transition_count()) == std::pair(subsets.size(), subsets.transition_count()));
  CHECK(as_set(expanded.names(without(all_ids(expanded.size()), plain))).size() == 3);
}
