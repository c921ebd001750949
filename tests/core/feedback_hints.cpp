#include "automata/feedback/blame.hpp"
#include "automata/feedback/other_letters.hpp"
#include "automata/feedback/rewrite.hpp"
#include "automata/feedback/surplus.hpp"
#include "support.hpp"

namespace automata::written {
namespace {

struct Rows : Fixture {
  Automaton language_of(const Row& row) { return glushkov(expression_of(row, letters(2)), budget); }
  Row random_row(Id size) {
    return row_of(expression("(" + random_expression(size, {"a", "b", "a", "b", "ε"}) + ")+ab∅"));
  }

  Automaton over_two(const std::string& text) { return widen(language(text), {"a", "b"}, budget); }
};

}  // namespace

TEST_CASE_METHOD(Rows, "a row of signs has the language of its expression, and matches its words", "[feedback]") {
  Matcher matcher;
  for (int round = 0; round < 150; ++round) {
    const Expression e = expression("(" + random_expression(1 + below(9), {"a", "b", "ε", "∅", "[ab]"}) + ")+ab∅");
    const Automaton a = glushkov(e, budget);
    const Row row = row_of(e);
    REQUIRE(is_well_formed(row));
    CHECK(equivalent(language_of(row), a, budget));
    CHECK(equivalent(language(text_of(row, e)), a, budget));
    CHECK(all_of(all_words(4), [&](const Word& word) { return matcher.matches(row, word) == accepts(a, word); }));

    const Id begin = below(count_of(row) + 1);
    const Id end = begin + below(count_of(row) + 1 - begin);
    const Stretch part = factors_around(row, {begin, end});
    CHECK((part.begin <= begin && end <= part.end));
    CHECK(is_well_formed({row.begin() + part.begin, row.begin() + part.end}));
  }
}

TEST_CASE_METHOD(Rows, "a changed sign in an expression is found again", "[feedback]") {
  Id wrong = 0;
  for (int round = 0; round < 150; ++round) {
    const Row right = random_row(2 + below(6));
    Row row = right;
    const Id at = below(count_of(row));
    if (is_symbol(row[at]) && below(2) == 0) row[at] = 1 - row[at];
    if (row == right && below(2) == 0) row.insert(row.begin() + at, std::array<Sign, 3>{0, kStar, kOr}[below(3)]);
    if (row == right && (is_symbol(row[at]) || row[at] == kStar)) row.erase(row.begin() + at);
    if (!is_well_formed(row) || equivalent(language_of(row), language_of(right), budget)) continue;
    const Expression answer = expression_of(row, letters(2));
    if (row_of(answer) != row) continue;
    const auto found = find_rewriting(answer, language_of(right), budget);
    REQUIRE(found);
    CHECK(found->edits == 1);
    CHECK(equivalent(language_of(found->mended), language_of(right), budget));
    ++wrong;
  }
  CHECK(wrong > 25);
}

TEST_CASE_METHOD(Rows, "the edits of an expression that people make", "[feedback]") {
  const auto edits = [&](const std::string& answer, const std::string& right) {
    const auto found = find_rewriting(expression(answer), over_two(right), budget);
    return found ? found->edits : kNone;
  };
  CHECK(edits("a+b*", "(a+b)*") == 1);
  CHECK(edits("aab*", "a(ab)*") == 1);
  CHECK(edits("(b+ab)*a", "(b+ab)*(a+ε)") == 1);
  CHECK(edits("aa*b*b", "a*b*") == 1);
  CHECK(edits("a*b*", "aa*bb*") == 1);
  CHECK(edits("(a+b)*aba", "(a+b)*aba(a+b)*") == 1);
  CHECK(edits("ab", "a*b*") == 2);
  CHECK(edits("ab", "(a+b)*aba(a+b)*") == kNone);
}

TEST_CASE_METHOD(Fixture, "a changed transition of an NFA is found again", "[feedback]") {
  std::set<std::string> types;
  for (int round = 0; round < 200; ++round) {
    const Automaton right = random_nfa(4, 8);
    const Id changed = below(right.transition_count());
    const Id how = below(4);
    Builder builder = Builder::with_states_of(right, budget);
    right.for_each_transition([&](Transition t) {
      if (right.index_of(t) != changed) return builder.add(t);
      if (how == 0) builder.add(t.from, 1 - t.label, t.to);
      if (how == 1) builder.add(t);
      if (how <= 2 && how > 0) builder.add(t.from, t.label, below(4));
    });
    const Automaton answer = builder.build();
    if (is_dfa(answer) || equivalent(answer, right, budget)) continue;
    const auto found = find_slip(answer, right, budget);
    REQUIRE(found);
    CHECK(equivalent(found->mended, right, budget));
    types.insert(found->step.type);
  }
  CHECK(types.size() >= 5);
  CHECK_FALSE(find_slip(minimal_of("ab"), language("(a+b)*aba(a+b)*"), budget));
}

TEST_CASE_METHOD(Fixture, "the blame is laid on a state of the counterexample's run", "[feedback]") {
  std::set<Blame::Type> types;
  for (int round = 0; round < 200; ++round) {
    const Automaton answer = random_nfa(3, 5);
    const Automaton right = random_dfa(3, 2, 75);
    const auto found = find_blame(answer, right, budget);
    REQUIRE(found.has_value() == (!equivalent(answer, right, budget) && !useful_states(answer).empty()));
    if (!found) continue;
    const Word word = answer.alphabet().read(found->word);
    const Word read(word.begin(), word.begin() + found->read);
    const bool is_extra = found->type == Blame::Type::Strays || found->type == Blame::Type::Ends;
    CHECK((accepts(answer, word) == is_extra && accepts(right, word) != is_extra));
    CHECK(accepts(answer.with_ends(answer.initial(), flags_of(Ids{found->state}, 3)), read));
    const auto goes_on = [&](const Automaton& a, const Word& begun) {
      return any_of(all_words(3), [&](const Word& rest) { return accepts(a, concatenated(begun, rest)); });
    };
    if (found->type == Blame::Type::Strays) CHECK_FALSE(goes_on(right, read));
    if (found->type == Blame::Type::Stuck) CHECK_FALSE(goes_on(answer, concatenated(read, Ids{word[found->read]})));
    types.insert(found->type);
  }
  CHECK(types.size() == 4);
}

TEST_CASE_METHOD(Fixture, "a DFA has a surplus just if it is not minimal", "[feedback]") {
  std::set<Surplus::Type> types;
  for (int round = 0; round < 200; ++round) {
    const Automaton dfa = random_dfa(2 + below(3), 2, 90);
    const auto found = find_surplus(dfa, budget);
    CHECK(found.has_value() == (minimize(dfa, budget).size() < dfa.size()));
    if (found) types.insert(found->type);
  }
  CHECK(types.size() == 3);
  const Automaton nfa = read("initial: p\nfinal: r\np a q\np a s\nq a,b r\ns a r");
  CHECK(nfa.names(find_surplus(nfa, budget).value().states) == Spelling{"s"});
}

TEST_CASE_METHOD(Fixture, "letters are matched by their case, or all in their order", "[feedback]") {
  const auto meant = [&](const std::string& text) { return letters_meant(language(text), letters(2)); };
  CHECK(meant("B*a") == Word{1, 0});
  CHECK(meant("0*1") == Word{0, 1});
  CHECK_FALSE((meant("a*b") || meant("a*c") || meant("x*") || meant("xyz")));
}

}  // namespace automata::written
