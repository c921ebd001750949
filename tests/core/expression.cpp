#include "automata/expression/print.hpp"
#include "automata/expression/simplifier.hpp"
#include "automata/expression/thompson.hpp"
#include "automata/guessing/parse.hpp"
#include "automata/rational/evaluate.hpp"
#include "support.hpp"

namespace {

/// Whether the node denotes the word, by the definition of each operator.
bool matches(const Expression& e, Id node, const std::string& word) {
  using Kind = Expression::Kind;
  const Kind kind = e[node].kind;
  if (Expression::arity(kind) == 0)
    return kind == Kind::Atom ? joined(e.alphabet().spell_label(e[node].label), "") == word
                              : kind == Kind::Epsilon && word.empty();
  if (kind == Kind::Union) return matches(e, e.left(node), word) || matches(e, node - 1, word);
  if (kind == Kind::Intersection) return matches(e, e.left(node), word) && matches(e, node - 1, word);
  if (kind == Kind::Complement) return !matches(e, node - 1, word);
  if (kind == Kind::Star && word.empty()) return true;
  return any_of(all_ids(word.size() + 1), [&](Id cut) {
    if (kind == Kind::Concat)
      return matches(e, e.left(node), word.substr(0, cut)) && matches(e, node - 1, word.substr(cut));
    return cut > 0 && matches(e, node - 1, word.substr(0, cut)) && matches(e, node, word.substr(cut));
  });
}

}  // namespace

TEST_CASE_METHOD(Fixture, "Glushkov, Thompson, printing and simplifying follow the definition",
                 "[expression][shared]") {
  for (int round = 0; round < rounds(400); ++round) {
    const std::string text = random_expression(1 + below(11), {"a", "b", "a", "b", "[ab]", "ε", "∅"});
    CAPTURE(text);
    const Expression e = expression(text);
    const auto words = filtered(
        all_words(4), [&](const Word& word) { return matches(e, e.root(), joined(letters(2).spell(word), "")); });
    Simplifier terms(e.alphabet(), budget);
    const Expression simplified = terms.expression(terms.read(e));
    REQUIRE(words_of(glushkov(e, budget), 4) == words);
    REQUIRE(words_of(thompson(e, budget), 4) == words);
    REQUIRE(identical(minimize(glushkov(simplified, budget), budget), minimize(glushkov(e, budget), budget)));
    REQUIRE(words_of(language(print(e)), 4) == words);
    REQUIRE(words_of(glushkov(parse_expression(print(e, Notation::Programmer), Notation::Programmer, budget), budget),
                     4) == words);
  }
}

TEST_CASE_METHOD(Fixture, "Intersection and complement follow the definition", "[expression]") {
  std::vector<Warning> warnings;
  for (int round = 0; round < 200; ++round) {
    const auto part = [&] { return random_expression(1 + below(4), {"a", "b", "Σ", "¬a", "ε"}); };
    const std::string text =
        random_expression(1 + below(3), {"a", "¬(" + part() + ")", "(" + part() + "∩" + part() + ")"});
    CAPTURE(text);
    const Expression e = read_expression(text, {.alphabet = Spelling{"a", "b"}}, warnings, budget);
    REQUIRE(words_of(automaton_of(e, budget), 4) == filtered(all_words(4), [&](const Word& word) {
              return matches(e, e.root(), joined(letters(2).spell(word), ""));
            }));
  }
}

TEST_CASE_METHOD(Fixture, "A text with one sensible reading gets it, without a warning", "[expression]") {
  const auto [text, plainly] = GENERATE(table<std::string, std::string>({
      {"(a+b)*abb", "(a ∪ b)*abb"},
      {"(ab|ba)*", "(ab ∪ ba)*"},
      {"a^{2}b^{*}", "aab*"},
      {"a|b+", "a ∪ b⁺"},
      {"[a-c]", "a ∪ b ∪ c"},
      {"a{2,3}", "aa(ε ∪ a)"},
      {"(title, para*)", R"("title""para"*)"},
      {"é^2 👍🏽", "éé👍🏽"},
      {"\\e+\\z", "ε ∪ ∅"},
      {"d|\\epsilon", "d ∪ ε"},
      {"（𝑎＋ｂ）∗", "(a ∪ b)*"},
      {R"($\texttt{a}^* \cup \{b_1, \alpha\}$)", R"(a* ∪ "b1" ∪ α)"},
      {R"(\overline{ab}^* \setminus a)", "(¬(ab))* ∩ ¬(a)"},
      {"¬a*b ∩ a + b", "(¬(a*)b ∩ a) ∪ b"},
      {"(a+b+c+d+e)*{}", "(a ∪ b ∪ c ∪ d ∪ e)*∅"},
      {"[a-z]+@[^@]+", "[a-z]⁺@[^@]⁺"},
      {R"("[^"]*")", R"(\"[^\"]*\")"},
  }));
  std::vector<Warning> warnings;
  CHECK(print_plainly(parse_expression(text, warnings, budget)) == plainly);
  CHECK(warnings.empty());
}

TEST_CASE_METHOD(Fixture, "A text with two readings gets the likelier, and the other is offered", "[expression]") {
  const auto [text, taken, other] = GENERATE(table<std::string, std::string, std::string>({
      {"(0+1)*(0|1)", "(0 ∪ 1)*(0 ∪ 1)", "(0⁺1)*(0 ∪ 1)"},
      {"a+b|c", "a⁺b ∪ c", "a ∪ b ∪ c"},
      {"[01]*1", "[01]*1", "(0 ∪ 1)*1"},
      {"[01]*(0+1)", "[01]*(0 ∪ 1)", "(0 ∪ 1)*(0 ∪ 1)"},
      {"1{0,1}*", "1(0 ∪ 1)*", "(ε ∪ 1)*"},
      {"(aUb)*", "(a ∪ b)*", "(aUb)*"},
      {"(a,b)*", "(ab)*", "(a ∪ b)*"},
      {"$0^21$", "001", "000000000000000000000"},
      {"L = ab", "ab", "L=ab"},
      {"Σa+b", "(a ∪ b)a ∪ b", "\\Σa ∪ b"},
      {"a&b", "a&b", "a ∩ b"},
      {"[a-z] a", "[a-z]a", R"([a-z]" "a)"},
  }));
  std::vector<Warning> warnings;
  CHECK(print_plainly(parse_expression(text, warnings, budget)) == taken);
  REQUIRE(warnings.size() == 1);
  const Warning offer = warnings[0];
  ReadingOptions options;
  if (offer.option == "signs") options.signs = read_meanings(offer.value);
  if (offer.option == "notation") options.notation = offer.value == "regex" ? Notation::Regex : Notation::Programmer;
  CHECK(print_plainly(read_expression(text, options, warnings, budget)) == other);
  CHECK(warnings.size() == 1);
}

TEST_CASE_METHOD(Fixture, "A mistake in LaTeX is named where it was written", "[expression]") {
  std::vector<Warning> warnings;
  const Place place = error_of([&] { parse_expression(R"($\alpha \cup \mid b$)", warnings, budget); }).place();
  CHECK(Ids{place.column, place.length} == Ids{14, 4});
}

TEST_CASE_METHOD(Fixture, "A mistake is named with its place", "[expression]") {
  const auto row = GENERATE(table<std::string, Id, std::string>({{"(a+b", 1, "never closed"},
                                                                 {"a+*", 3, "Expected a symbol"},
                                                                 {"ab)", 3, "closes nothing"},
                                                                 {"ééa^", 5, "a number"},
                                                                 {"[ab", 1, "never closed"},
                                                                 {"", 1, "the text ends"}}));
  const Error error = error_of([&] { expression(std::get<0>(row)); });
  CHECK(error.code() == ErrorCode::Syntax);
  CHECK(error.place().column == std::get<1>(row));
  CHECK(std::string(error.what()).find(std::get<2>(row)) != std::string::npos);
}
