#include "rectangles.hpp"
#include "support.hpp"

namespace {

/// D(b) by its definition, on the classes of another automaton for the language: each is tried by a shortest word.
Decomposition on_grid(const Automaton& b, const WordGrid& grid) {
  const SearchTree rows = search_from(grid.prefixes, grid.prefixes.initial());
  const SearchTree columns = search_from(grid.suffixes, grid.suffixes.initial());
  return grid.decomposition.with(mapped(all_ids(b.size()), [&](State q) {
    return Rectangle{"",
                     ids_where(grid.prefixes.size(),
                               [&](Id row) { return contains(ends_of_paths(b, b.initial(), rows.labels_to(row)), q); }),
                     ids_where(grid.suffixes.size(), [&](Id column) {
                       return b.any_final(ends_of_paths(b, {q}, reversed(columns.labels_to(column))));
                     })};
  }));
}

std::set<std::pair<Id, Id>> pairs_of(const Decomposition& d) {
  std::set<std::pair<Id, Id>> pairs;
  for (const Rectangle& r : d.rectangles) {
    for (Id row : r.left) {
      for (Id column : r.right) pairs.emplace(row, column);
    }
  }
  return pairs;
}

}  // namespace

TEST_CASE_METHOD(Fixture, "Figure 1 has the known figures", "[geometry]") {
  const auto d = read<Decomposition>("1 2 3 4 5 6 7 8 × 6 7\n4 5 × 3 4 5 6 7 8\n9 10 × 6 7\n4 5 6 7 8 9 × 1 2");
  CHECK(Ids{det(d, budget).size(), minimal(d, budget).size(), cominimal(d, budget).size(),
            syntactic(d, budget).size()} == Ids{5, 3, 3, 6});
}

TEST_CASE_METHOD(Fixture, "Corollary 1.8, and what each form is", "[geometry]") {
  const auto some = [&] { return mapped(all_ids(1 + below(4)), [&](Id) { return std::to_string(below(7)); }); };
  for (int round = 0; round < 300; ++round) {
    RelationDraft draft;
    for (Id count = 1 + below(5); count > 0; --count) draft.rectangles.push_back({"", some(), some()});
    const Decomposition d = draft.finish(budget);
    const Decomposition least = minimal(d, budget);
    REQUIRE(as_set(d.rows->order) == all_ids(d.rows->size()));
    REQUIRE(shapes(det(codet(d, budget), budget)) == shapes(least));
    REQUIRE(shapes(codet(det(d, budget), budget)) == shapes(cominimal(d, budget)));
    for (const Decomposition& e :
         {det(d, budget), codet(d, budget), red(d, budget), cored(d, budget), least, syntactic(d, budget)})
      REQUIRE(pairs_of(e) == pairs_of(d));
    REQUIRE(!find_shared_row(d, budget) == (shapes(det(d, budget)) == shapes(d)));
    REQUIRE(!find_same_columns(d, budget) == (shapes(red(d, budget)) == shapes(d)));
    REQUIRE(!find_uncontained(least, det(d, budget), budget));
    REQUIRE(!find_uncontained(det(d, budget), least, budget) == (least.size() == det(d, budget).size()));
  }
}

TEST_CASE_METHOD(Fixture, "Rows are ordered to keep rectangles whole", "[geometry]") {
  const auto d = read<Decomposition>("1 4 × a\n4 2 × b\n2 5 × c\n5 3 × d");
  const Spelling order = names_on(*d.rows, d.rows->order);
  CHECK((order == Spelling{"1", "4", "2", "5", "3"} || order == Spelling{"3", "5", "2", "4", "1"}));
}

TEST_CASE_METHOD(Fixture, "Facts 3.6 and 3.7, and Proposition 3.2", "[geometry]") {
  int without_automaton = 0;
  for (int round = 0; round < 200; ++round) {
    const WordGrid grid(random_nfa(1 + below(5), below(12)), budget);
    const Decomposition& d = grid.decomposition;
    const Automaton dfa = determinize(grid.automaton, budget);
    const Automaton minimal_dfa = minimize(dfa, budget);
    REQUIRE(shapes(on_grid(grid.automaton, grid)) == shapes(d));
    REQUIRE(shapes(on_grid(dfa, grid)) == shapes(det(d, budget)));
    REQUIRE(shapes(on_grid(minimal_dfa, grid)) == shapes(red(on_grid(dfa, grid), budget)));
    for (const Decomposition& e : {d, det(d, budget), cominimal(d, budget), syntactic(d, budget)})
      REQUIRE(!automaton_of(e, grid, budget).unexplained);
    std::vector<Rectangle> halves;  // the same relation, cut with no regard for the letters
    for (const Rectangle& r : d.rectangles) {
      halves.push_back({"", {r.left.back()}, r.right});
      if (r.left.size() > 1) halves.push_back({"", without(r.left, Ids{r.left.back()}), r.right});
    }
    const Decomposition fine = d.with(halves);
    const AutomatonOfDecomposition made = automaton_of(fine, grid, budget);
    REQUIRE(!made.unexplained == (shapes(on_grid(made.automaton, grid)) == shapes(fine)));
    without_automaton += made.unexplained ? 1 : 0;

    const Equivalences classes = equivalences(grid, budget);
    REQUIRE(classes.rows.size() ==
            minimal_dfa.size() + (minimal_dfa.transition_count() < std::max(1U, minimal_dfa.size() * 2) ? 1 : 0));
    REQUIRE(classes.two_sided.size() == transition_monoid(minimal_dfa, budget).size());
  }
  CHECK(without_automaton > 10);
}

TEST_CASE_METHOD(Fixture, "The columns of a Büchi automaton are the sets that accept some u·v^ω", "[geometry]") {
  for (int round = 0; round < 40; ++round) {
    const OmegaGrid grid(Buchi{random_nfa(3, 3 + below(6))}, budget);
    const Automaton& a = grid.automaton;
    std::vector<StateSet> sets;
    for (const Word& u : all_words(2)) {
      for (const Word& v : filtered(all_words(4), [](const Word& word) { return !word.empty(); })) {
        sets.push_back(ids_where(a.size(), [&](State q) {
          return run_lasso({a.with_ends({q}, a.final_flags())}, a.alphabet().spell(u), a.alphabet().spell(v), budget)
              .accepted;
        }));
      }
    }
    std::erase(sets, StateSet{});
    REQUIRE(as_set(rectangles_by_row(inverse(grid.decomposition))) == as_set(sets));
  }
  const auto often = read<Buchi>("kind: buchi\ninitial: p\nfinal: q\np b p\np a q\nq a q\nq b p");
  CHECK(run_lasso(often, {"b"}, {"b", "a"}, budget).accepted);
  CHECK(!run_lasso(often, {"a", "a"}, {"b"}, budget).accepted);
  CHECK(minimal(OmegaGrid(often, budget).decomposition, budget).size() == 1);
}

TEST_CASE_METHOD(Fixture, "Addition modulo 6 recognizes the multiples of 3 by three classes", "[geometry]") {
  std::string text = "subset: 0 3\n";
  for (int x = 0; x < 36; ++x)
    text += "plus(" + std::to_string(x / 6) + ", " + std::to_string(x % 6) + ") = " + std::to_string((x / 6 + x) % 6) +
            "\n";
  const AlgebraGrid grid(read<Algebra>(text), budget);
  CHECK(grid.linear_operations().size() == 6);
  CHECK(grid.quotient(budget).elements == Spelling{"{0,3}", "{1,4}", "{2,5}"});
  CHECK(grid.equivalences(budget).two_sided.size() == 3);
  CHECK(std::string(error_of([&] { read<Algebra>("subset: 0\nf(0, 0) = 1"); }).what()) ==
        "The table of “f” lacks “f(0,1)”.");
}

TEST_CASE_METHOD(Fixture, "The two-sided equivalence of an algebra can be finer than that of its columns",
                 "[geometry]") {
  const Equivalences classes =
      AlgebraGrid(read<Algebra>("subset: 2\nf(0) = 1\nf(1) = 2\nf(2) = 0\ng(0) = 1\ng(1) = 0\ng(2) = 2"), budget)
          .equivalences(budget);
  CHECK(classes.columns.size() == 3);
  CHECK(classes.two_sided.size() == 6);
}
