// The smallest NFA, against all parts of the universal automaton and all tiny NFAs.
#include "automata/geometry/smallest_nfa.hpp"
#include "support.hpp"

TEST_CASE_METHOD(Fixture, "No part of the universal automaton is smaller than the smallest NFA", "[geometry]") {
  int shrunk = 0;
  for (int round = 0; round < 250; ++round) {
    const Automaton given = random_nfa(3 + below(3), 5 + below(6));
    const Automaton minimal = minimize(given, budget);
    const Automaton u = Universal(minimal, budget).automaton();
    if (u.size() > 10) continue;
    const SmallestNfa found = smallest_nfa(minimal, budget);
    CAPTURE(round);
    REQUIRE(found.is_exact());
    REQUIRE(equivalent(found.automaton, minimal, budget));
    REQUIRE(found.automaton.size() <= given.size());
    REQUIRE(found.fooling.size() <= *found.least_cover);
    REQUIRE(*found.least_cover <= found.lower_bound);
    for (Id bits = 0; bits < 1U << u.size(); ++bits) {
      const StateSet part = ids_where(u.size(), [&](State x) { return (bits >> x & 1U) != 0; });
      if (part.size() + 1 == found.automaton.size()) REQUIRE(!is_subset(minimal, restrict_to(u, part, budget), budget));
    }
    shrunk += found.automaton.size() < minimal.size() ? 1 : 0;
  }
  CHECK(shrunk > 30);
}

TEST_CASE_METHOD(Fixture, "A cover that is no automaton is passed over", "[geometry][long]") {
  // Over one letter, all lengths but one: few rectangles cover the grid, but the automaton needs long enough cycles.
  const Automaton minimal = minimal_of("ε+a+aa+aaa+aaaa+aaaaaaa*");
  Trace trace;
  const SmallestNfa found = smallest_nfa(minimal, {budget, &trace});
  CHECK(found.is_exact());
  CHECK(equivalent(found.automaton, minimal, budget));
  CHECK(*found.least_cover < found.automaton.size());
}

TEST_CASE_METHOD(Fixture, "Beyond its budget, the search gives the best that it has", "[geometry]") {
  const Automaton a = language("(a+b)*a(a+b)^7+(a+b)^7b(a+b)*");
  Budget small({.work = 3'000'000});
  const SmallestNfa found = smallest_nfa(a, small);
  CHECK(!found.is_exact());
  CHECK(found.lower_bound > 0);
  CHECK(found.lower_bound < found.automaton.size());
  CHECK(equivalent(found.automaton, a, budget));
}
