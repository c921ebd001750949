#include "automata/expression/parse.hpp"
#include "automata/expression/print.hpp"
#include "automata/expression/simplifier.hpp"
#include "automata/expression/thompson.hpp"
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
  if (kind == Kind::Star && word.empty()) return true;
  return any_of(all_ids(word.size() + 1), [&](Id cut) {
    if (kind == Kind::Concat)
      return matches(e, e.left(node), word.substr(0, cut)) && matches(e, node - 1, word.substr(cut));
    return cut > 0 && matches(e, node - 1, word.substr(0, cut)) && matches(e, node, word.substr(cut));
  });
}

}  // namespace

TEST_CASE_METHOD(Fixture, "Glushkov, Thompson, printing and simplifying follow the definition", "[expression]") {
  for (int round = 0; round < 400; ++round) {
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

TEST_CASE_METHOD(Fixture, "The notation is told from the text, with a warning where readings differ", "[expression]") {
  const auto [text, plainly, warns] =
      GENERATE(table<std::string, std::string, bool>({{"(a+b)*abb", "(a ∪ b)*abb", true},
                                                      {"ab*", "ab*", false},
                                                      {"(ab)*", "(ab)*", false},
                                                      {"a^{2}b^{*}", "aab*", false},
                                                      {"Σ*a", "Σ*a", true},
                                                      {"a+", "a⁺", false},
                                                      {"a|b+", "a ∪ b⁺", false},
                                                      {"[a-c]", "a ∪ b ∪ c", false},
                                                      {"a{2,3}", "aa(ε ∪ a)", false},
                                                      {"(title, para*)", R"("title""para"*)", false},
                                                      {"é^2 👍🏽", "éé👍🏽", false},
                                                      {"\\e+\\z", "ε ∪ ∅", true}}));
  std::vector<Warning> warnings;
  CHECK(print_plainly(parse_expression(text, warnings, budget)) == plainly);
  CHECK(warnings.empty() != warns);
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
