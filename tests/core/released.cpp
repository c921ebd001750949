// Programs that were written against a release include these headers by the paths that they had then.
#include "automata/expression/decisions.hpp"
#include "automata/expression/doubts.hpp"
#include "automata/expression/guesses.hpp"
#include "automata/expression/habits.hpp"
#include "automata/expression/meanings.hpp"
#include "automata/expression/notations.hpp"
#include "automata/expression/parse.hpp"
#include "automata/expression/ranges.hpp"
#include "automata/expression/respell.hpp"
#include "automata/expression/surroundings.hpp"
#include "automata/expression/wrappers.hpp"
#include "automata/expression/write.hpp"
#include "automata/formats/names.hpp"
#include "automata/formats/term.hpp"
#include "automata/word/alphabet.hpp"
#include "automata/word/automaton.hpp"
#include "support.hpp"

TEST_CASE_METHOD(Fixture, "Headers that have moved give their functions at their old paths", "[expression]") {
  std::vector<Warning> warnings;
  CHECK(parse_expression("(a|b)*", warnings, budget).notation() == Notation::Programmer);
  CHECK(notations::by_likelihood("(a, b)")[0] == Notation::Dtd);
}
