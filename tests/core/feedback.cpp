#include "automata/feedback/mistakes.hpp"
#include "automata/feedback/repair.hpp"
#include "automata/rational/inclusion.hpp"
#include "support.hpp"

namespace {

/// A DFA over two letters as a table that is easy to edit: for each state, whether it is final and its two targets.
using Rows = std::vector<std::array<Id, 3>>;

Rows rows_of(const Automaton& dfa) {
  return mapped(all_ids(dfa.size()), [&](State q) {
    return std::array<Id, 3>{dfa.is_final(q), dfa.next(q, 0), dfa.next(q, 1)};
  });
}

bool agree(const Rows& x, const Rows& y) {
  const auto cell = [](const Rows& rows, State q, Id column) {
    return q != kNone ? rows[q][column] : column == 0 ? 0 : kNone;
  };
  std::vector<std::pair<State, State>> pairs{{0, 0}};
  for (std::size_t at = 0; at < pairs.size(); ++at) {
    const auto [p, q] = pairs[at];
    if (cell(x, p, 0) != cell(y, q, 0)) return false;
    for (Id column : {1, 2}) {
      const std::pair next(cell(x, p, column), cell(y, q, column));
      if (std::find(pairs.begin(), pairs.end(), next) == pairs.end()) pairs.push_back(next);
    }
  }
  return true;
}

/// Tries every sequence of edits.
bool can_mend(Rows& rows, const Rows& right, Id edits, bool may_remove) {
  if (edits == 0) return agree(rows, right);
  rows.push_back({0, kNone, kNone});
  bool found = can_mend(rows, right, edits - 1, may_remove);
  rows.pop_back();
  for (State q = 0; q < rows.size(); ++q) {
    for (Id column = 0; column < 3; ++column) {
      for (Id value = 0; !found && value < (column == 0 ? 2 : rows.size() + (may_remove ? 1 : 0)); ++value) {
        const Id old = std::exchange(rows[q][column], column > 0 && value == rows.size() ? kNone : value);
        found = old != rows[q][column] && can_mend(rows, right, edits - 1, may_remove);
        rows[q][column] = old;
      }
    }
  }
  return found;
}

}  // namespace

TEST_CASE_METHOD(Fixture, "repair needs as few edits as trying them all", "[feedback]") {
  std::set<Id> counts;
  Id with_new_state = 0;
  Id with_removal = 0;
  const bool may_remove = GENERATE(false, true);
  for (int round = 0; round < 150; ++round) {
    const Automaton answer = random_dfa(1 + below(3), 2, 80);
    const Automaton reference = random_dfa(1 + below(4), 2, 85);
    const Repair found = repair(answer, reference, 40, budget, may_remove);
    REQUIRE(found.mended);
    CHECK(is_dfa(*found.mended));
    CHECK(equivalent(*found.mended, reference, budget));
    CHECK(found.edits.size() == found.at_least);
    Rows rows = rows_of(answer);
    for (Id fewer = 0; fewer < std::min<Id>(found.at_least, 4); ++fewer)
      CHECK_FALSE(can_mend(rows, rows_of(reference), fewer, may_remove));
    counts.insert(found.at_least);
    with_new_state += found.mended->size() > answer.size() ? 1 : 0;
    with_removal +=
        any_of(found.edits, [](const Edit& edit) { return edit.type == Edit::Type::RemoveTransition; }) ? 1 : 0;
  }
  CHECK((with_removal > 0) == may_remove);
  CHECK(counts.size() > 5);
  CHECK(with_new_state > 10);
}

TEST_CASE_METHOD(Fixture, "repair undoes three edits of ten states in at most three", "[feedback]") {
  for (int round = 0; round < 40; ++round) {
    const Automaton right = random_dfa(10, 2, 100);
    const std::vector<Edit> slips{{Edit::Type::Redirect, below(5), below(2), below(10)},
                                  {Edit::Type::Redirect, 5 + below(5), below(2), below(10)},
                                  {Edit::Type::MakeFinal, below(10)}};
    const Repair found = repair(edited(right, slips, budget), right, 3, budget);
    REQUIRE(found.mended);
    CHECK(equivalent(*found.mended, right, budget));
  }
}

TEST_CASE_METHOD(Fixture, "repair gives a bound when it gives up, and refuses an NFA", "[feedback]") {
  const Automaton far = language("(a+b)*a(a+b)(a+b)(a+b)(a+b)");
  const Automaton answer = random_dfa(30, 2, 100);
  const Repair capped = repair(answer, far, 2, budget);
  CHECK((!capped.mended && capped.at_least == 3));
  Budget small({.work = 400'000});
  const Repair spent = repair(answer, far, 40, small);
  CHECK((!spent.mended && spent.at_least > 0 && spent.at_least < 40));
  CHECK(error_of([&] { repair(far, far, 3, budget); }).code() == ErrorCode::Invalid);
}

TEST_CASE_METHOD(Fixture, "the mistakes agree with the words themselves", "[feedback]") {
  const std::vector<Word> words = all_words(8);
  for (int round = 0; round < 25; ++round) {
    const Automaton answer = random_dfa(1 + below(3), 2, 90);
    const Automaton reference = random_dfa(2 + below(2), 2, 100);
    const Mistakes found = find_mistakes(answer, reference, budget);
    std::array<std::optional<Word>, 2> wrong;
    std::array<std::array<double, 9>, 2> all{};
    std::array<std::array<double, 9>, 2> right{};
    for (const Word& word : words) {
      const bool side = accepts(reference, word);
      const bool is_right = accepts(answer, word) == side;
      ++all[side][word.size()];
      right[side][word.size()] += is_right ? 1 : 0;
      if (!is_right && !word.empty() && !wrong[side]) wrong[side] = word;
    }
    const auto share = [&](Id side) {
      const Ids lengths = ids_where(9, [&](Id length) { return all[side][length] > 0; });
      double sum = 0;
      for (Id length : lengths) sum += right[side][length] / all[side][length];
      return lengths.empty() ? 1 : sum / count_of(lengths);
    };
    const Ids mixed = ids_where(9, [&](Id length) { return all[0][length] > 0 && all[1][length] > 0; });
    double discerned = 0;
    for (Id length : mixed) discerned += right[0][length] / all[0][length] + right[1][length] / all[1][length] - 1;
    CHECK(found.discernment == Approx(mixed.empty() ? 1 : std::max(0.0, discerned / count_of(mixed))).margin(1e-9));
    CHECK(found.too_much == wrong[0]);
    CHECK(found.too_little == wrong[1]);
    CHECK(found.refused_share == Approx(share(0)));
    CHECK(found.accepted_share == Approx(share(1)));
    CHECK(found.is_wrong_on_epsilon == (accepts(answer, {}) != accepts(reference, {})));
    if (const auto& two = found.confusion) {
      CHECK((answer.walk(0, two->first) == two->state && answer.walk(0, two->second) == two->state));
      CHECK(accepts(reference, concatenated(two->first, two->suffix)));
      CHECK_FALSE(accepts(reference, concatenated(two->second, two->suffix)));
    }
  }
}

TEST_CASE_METHOD(Fixture, "a fingerprint tells languages apart, and a foreign letter earns nothing", "[feedback]") {
  const auto of = [&](const std::string& text) { return find_mistakes(language(text), language("(a+b)*b"), budget); };
  CHECK(of("(a*b)*").fingerprint == of("ε+(a+b)*b+c∅").fingerprint);
  CHECK(of("(a*b)*").fingerprint != of("(b*a)*").fingerprint);
  CHECK((of("(a+b)*+c").is_trivial && of("c").is_trivial && !of("b").is_trivial));
  CHECK(of("(a+b)*+c").refused_share == 0);
  CHECK((of("(a+b)(a+b)(a+b)*").is_blind && of("∅").is_blind && !of("(a+b)*a").is_blind));
  CHECK(find_mistakes(minimal_of("(a+b)*b"), language("(a+b)*abb"), budget).confusion);
}
