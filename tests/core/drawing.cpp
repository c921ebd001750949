// Placements and plans, and the working that steps show.
#include "automata/block/bw_expression.hpp"
#include "automata/block/bw_test.hpp"
#include "automata/drawing/placement.hpp"
#include "automata/expression/thompson.hpp"
#include "automata/rational/shuffle.hpp"
#include "automata/rational/to_expression.hpp"
#include "support.hpp"

namespace {

using drawing::Cell;
using drawing::Cells;
using drawing::Skeleton;
using Arrows = std::vector<std::pair<State, State>>;

constexpr drawing::Point kLaptop{8, 5};

Skeleton skeleton_with(Id count, const Arrows& arrows) { return {flags_of(Ids{0}, count), Flags(count), arrows}; }
Cells tidiest(const Skeleton& s, drawing::Point room = kLaptop) { return drawing::placements(s, room)[0].cells; }

/// The parts of a line "x = y = z" on a board.
std::vector<std::string> sides_of(const std::string& line) {
  return mapped(split(line, '='), [](std::string_view side) { return std::string(trimmed(side)); });
}

}  // namespace

TEST_CASE_METHOD(Fixture, "a lattice is placed as one, however its states are numbered", "[drawing][long]") {
  for (const auto& [columns, rows] : {std::pair(4U, 4U), {5U, 3U}, {3U, 2U}}) {
    Ids number = all_ids(std::size_t{columns} * rows);
    std::shuffle(number.begin() + 1, number.end(), random);
    Arrows arrows;
    for (Id at = 0; at < number.size(); ++at) {
      if (at % columns + 1 < columns) arrows.emplace_back(number[at], number[at + 1]);
      if (at + columns < number.size()) arrows.emplace_back(number[at], number[at + columns]);
    }
    const Cells cells = tidiest(skeleton_with(count_of(number), arrows));
    for (const auto& [p, q] : arrows)
      CHECK(std::abs(cells[p].column - cells[q].column) + std::abs(cells[p].row - cells[q].row) == 1);
    CHECK(cells[0].column == 0);
  }
}

TEST_CASE_METHOD(Fixture, "two counters are a lattice, and a chain or a ring is none", "[drawing]") {
  const auto lattice = [](const Automaton& a) {
    Arrows arrows;
    a.for_each_transition([&](const Transition& t) { arrows.emplace_back(t.from, t.to); });
    return drawing::lattice_of(skeleton_with(a.size(), arrows));
  };
  const Automaton counters = shuffle(minimal_of("(aaaa)*"), minimal_of("(bbb)*"), budget);
  const Cells cells = lattice(counters).value();
  for (State q = 0; q < counters.size(); ++q)
    CHECK(cells[q] == Cell{static_cast<int>(counters.origins(q, 0)[0]), static_cast<int>(counters.origins(q, 1)[0])});
  for (const char* other : {"abbab", "(aaaaaa)*", "aaa+bbb", "(a+b)*a(a+b)(a+b)"})
    CHECK_FALSE(lattice(minimal_of(other)));
}

TEST_CASE("a chain with edges back is a row, and is folded where the room is narrow", "[drawing]") {
  const Skeleton s = skeleton_with(6, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 5}, {2, 0}, {5, 3}});
  CHECK(tidiest(s) == Cells{{0, 0}, {1, 0}, {2, 0}, {3, 0}, {4, 0}, {5, 0}});
  CHECK(drawing::corners_of(tidiest(s, {3, 4})).second.column <= 2);
}

TEST_CASE("two like branches mirror each other", "[drawing]") {
  const Cells cells = tidiest(skeleton_with(8, {{0, 1}, {1, 2}, {2, 3}, {3, 7}, {0, 4}, {4, 5}, {5, 6}, {6, 7}}));
  for (State q = 1; q <= 3; ++q) CHECK(cells[q + 3] == Cell{cells[q].column, 2 * cells[0].row - cells[q].row});
}

TEST_CASE_METHOD(Fixture, "placements keep states apart, and twins are the best of all pairings", "[drawing]") {
  for (Id round = 0; round < 60; ++round) {
    const Id count = 1 + below(6);
    Arrows arrows(below(2 * count));
    for (auto& arrow : arrows) arrow = {below(count), below(count)};
    const Skeleton s = skeleton_with(count, arrows);
    const auto moved_by = [&](const Ids& twin) {
      const bool keeps = all_of(all_ids(count), [&](State q) { return twin[twin[q]] == q; }) &&
                         all_of(arrows, [&](const auto& a) { return s.has_edge(twin[a.first], twin[a.second]); });
      return keeps ? count_of(ids_where(count, [&](State q) { return twin[q] != q; })) + 1 : 0;
    };
    Id most = 0;
    Ids order = all_ids(count);
    do most = std::max(most, moved_by(order));
    while (std::next_permutation(order.begin(), order.end()));
    REQUIRE(moved_by(drawing::twins_of(s)) == most);
    for (const drawing::Found& found : drawing::placements(s, kLaptop)) REQUIRE(as_set(found.cells).size() == count);
  }
}

TEST_CASE("a ring is one even cycle, perhaps after a chain", "[drawing]") {
  const auto ring = [](Id count, const Arrows& arrows) {
    const drawing::Ring found = drawing::ring_of(skeleton_with(count, arrows));
    return std::pair(found.tail, found.cycle);
  };
  CHECK(ring(3, {{0, 2}, {2, 1}, {1, 0}, {1, 1}}) == std::pair(Ids{}, Ids{0, 2, 1}));
  CHECK(ring(5, {{0, 1}, {1, 2}, {2, 3}, {3, 4}, {4, 2}}) == std::pair(Ids{0, 1}, Ids{2, 3, 4}));
  CHECK(ring(3, {{0, 1}, {1, 2}, {2, 0}, {1, 0}, {2, 1}, {0, 2}}).second.size() == 3);
  CHECK(ring(3, {{0, 1}, {1, 2}, {2, 0}, {2, 1}}).second.empty());
  CHECK(ring(4, {{0, 1}, {1, 3}, {0, 2}, {2, 3}}).second.empty());
  CHECK(ring(4, {{0, 1}, {1, 2}, {2, 0}, {2, 3}}).second.empty());
}

TEST_CASE_METHOD(Fixture, "each pair stands in the row and the column of its two states", "[drawing]") {
  for (Id round = 0; round < 40; ++round) {
    const Automaton a = random_nfa(1 + below(4), 6);
    const Automaton b = random_dfa(1 + below(4), 2, 80);
    const Automaton pairs = round % 2 == 0 ? intersect(a, b, budget) : shuffle(a, b, budget);
    for (const Automaton& shown : {pairs, trim(pairs, budget)}) {
      const Plan plan = plan_of(shown);
      REQUIRE(plan.cells.size() == shown.size());
      for (State q = 0; q < shown.size(); ++q)
        REQUIRE(shown.name(q) == "(" + plan.rows[plan.cells[q].first] + "," + plan.columns[plan.cells[q].second] + ")");
    }
  }
}

TEST_CASE_METHOD(Fixture, "the pieces of Thompson's automaton have each of its edges once", "[drawing]") {
  for (Id round = 0; round < 40; ++round) {
    const Automaton a = thompson(expression(random_expression(1 + below(9), {"a", "b", "ε", "∅"})), budget);
    Arrows planned;
    Arrows there;
    for (const Plan::Piece& piece : plan_of(a).pieces) append(planned, piece.edges);
    a.for_each_transition([&](const Transition& t) { there.emplace_back(t.from, t.to); });
    std::sort(planned.begin(), planned.end());
    REQUIRE(planned == as_set(there));
  }
}

TEST_CASE_METHOD(Fixture, "short names are for long subsets, in natural order, and are no one else's", "[drawing]") {
  const Automaton subsets = determinize(read("initial: q10\nq10 a q2\nq10 a q10\nq2 a q1\n"), budget);
  CHECK(subsets.name(1) == "{q10,q2}");
  CHECK(plan_of(subsets).key[2] == std::pair<std::string, std::string>("C", "{q1,q2,q10}"));
  CHECK(plan_of(determinize(read("initial: q\nq a p\nq a q\n"), budget)).names == Spelling{"{q}", "{p,q}"});
  CHECK(plan_of(determinize(read("initial: A\nA a A\nA a B\nA a C\nA a D\n"), budget)).names == Spelling{"S0", "S1"});
}

TEST_CASE_METHOD(Fixture, "every form on the board of an elimination is the new edge's language", "[drawing]") {
  Id chains = 0;
  for (Id round = 0; round < 60; ++round) {
    const Automaton a = random_nfa(2 + below(3), 7);
    Trace trace;
    const Expression watched = to_expression(a, {}, {budget, &trace});
    REQUIRE(print(watched) == print(to_expression(a, {}, budget)));
    for (const Step& step : filtered(trace.steps(), [](const Step& each) { return each.type == "eliminate.state"; })) {
      const auto edges = std::get<std::vector<Spelling>>(step.facts.back().second);
      for (Id at = 0; at < edges.size(); ++at) {
        const auto is_written_out = [](const std::string& form) { return form.find('R') == std::string::npos; };
        const auto forms = filtered(sides_of(step.working->board->rows[at][1].text), is_written_out);
        for (const std::string& form : forms) REQUIRE(equivalent(language(form), language(edges[at][2]), budget));
        chains += forms.size() > 2 ? 1 : 0;
      }
    }
  }
  CHECK(chains > 10);
}

TEST_CASE_METHOD(Fixture, "a sum is shortened one identity at a time", "[drawing]") {
  const Expression old = expression("a+ba");
  Simplifier terms(old.alphabet(), budget);
  const EliminationBoard::Bypass bypass{"",
                                        terms.read(old),
                                        terms.read(expression("bb+∅a")),
                                        terms.read(expression("b+∅a")),
                                        terms.read(expression("a+∅b")),
                                        terms.read(expression("b*a"))};
  const auto forms = sides_of(EliminationBoard(terms).write({bypass}, {}).board->rows[0][1].text);
  CHECK(forms == Spelling{"a+ba+bbb*a", "(ε+b+bbb*)a", "(ε+b(ε+bb*))a", "(ε+bb*)a", "b*a"});
}

TEST_CASE_METHOD(Fixture, "in Moore's table, two rows get one class just if they read alike", "[drawing]") {
  for (Id round = 0; round < 40; ++round) {
    Trace trace;
    moore_partition(random_dfa(2 + below(9), 2, 90), {budget, &trace});
    for (const Step& step : filtered(trace.steps(), [](const Step& each) { return each.working.has_value(); })) {
      std::set<Spelling> signatures;
      std::set<Spelling> with_class;
      std::set<std::string> classes;
      std::string old;
      for (const auto& row : step.working->board->rows) {
        if (!row[0].text.empty()) old = row[0].text;
        signatures.insert({old, row[2].number, row[3].number});
        with_class.insert({old, row[2].number, row[3].number, row[4].number});
        classes.insert(row[4].number);
      }
      REQUIRE(signatures.size() == classes.size());
      REQUIRE(with_class.size() == classes.size());
      REQUIRE(step.working->used.empty() == (step.type == "partition.stable"));
    }
  }
}

TEST_CASE_METHOD(Fixture, "each line of the BW-test's expression is the language of its state", "[drawing]") {
  Id stars = 0;
  for (Id round = 0; round < 80; ++round) {
    const Automaton a = minimal_of(random_expression(2 + below(7), {"a", "b"}));
    if (!passes_bw(a, budget)) continue;
    Trace trace;
    bw_expression(a, false, {budget, &trace});
    for (const Step& step : trace.steps()) {
      stars += step.type == "bw.star" ? 1 : 0;
      if (step.type != "bw.exits") continue;
      const auto& shown = std::get<Automaton>(step.panels[0].figure);
      const Automaton from_there = shown.with_ends(step.panels[0].marks[0].items, shown.final_flags());
      const std::string written = sides_of(step.writing->board->rows[step.writing->stage - 1][1].text).back();
      REQUIRE(equivalent(language(written), from_there, budget));
    }
  }
  CHECK(stars > 20);
}
