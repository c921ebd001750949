#include "alphabets.hpp"

#include "automata/expression/widen.hpp"
#include "automata/rational/evaluate.hpp"
#include "automata/word/close_alphabet.hpp"

namespace automata::engine {
namespace {

/// Nothing for what is not a language of words.
const Alphabet* alphabet_in(const Value& value) {
  if (const auto* e = std::get_if<std::shared_ptr<const Expression>>(&value)) return &(*e)->alphabet();
  if (const auto* buchi = std::get_if<Buchi>(&value)) return &buchi->automaton.alphabet();
  const auto* a = std::get_if<Automaton>(&value);
  return a ? &a->alphabet() : nullptr;
}

Value with_symbols(const Value& value, const Spelling& more, bool closes, Budget& budget) {
  const Alphabet& known = *alphabet_in(value);
  const bool is_open = known.other() != kNone;
  if (known.with(more).size() == known.size() && !(is_open && closes)) return value;
  const auto settled = [&](const Automaton& a) {
    const Automaton wider = widen(a, more, budget);
    return closes ? close_alphabet(wider, budget) : wider;
  };
  if (const auto* buchi = std::get_if<Buchi>(&value)) return Buchi{settled(buchi->automaton)};
  if (const auto* a = std::get_if<Automaton>(&value)) return settled(*a);
  const Expression& e = *std::get<std::shared_ptr<const Expression>>(value);
  // Its complements have been taken over its own symbols, and must stay so.
  if (!is_open && e.has(Expression::Kind::Complement)) return settled(automaton_of(e, budget));
  return shared(widen(e, more, closes, budget));
}

}  // namespace

Value over_given_alphabet(const Value& value, const Call& call) {
  const Alphabet* known = alphabet_in(value);
  if (!known || !call.has("alphabet")) return value;
  const Spelling given = call.given_alphabet(*known);
  return with_symbols(value, given, std::find(given.begin(), given.end(), kOther) == given.end(), call.budget());
}

void settle_alphabets(const Operation& operation, Call& call) {
  Spelling named;
  for (Value& input : call.inputs) {
    input = over_given_alphabet(input, call);
    if (const Alphabet* alphabet = alphabet_in(input)) append(named, alphabet->symbols());
  }
  for (Value& input : call.inputs) {
    const Alphabet* alphabet = alphabet_in(input);
    if (!alphabet || alphabet->other() == kNone) continue;
    for (const Option& option : operation.options) {
      if (option.type == Option::Type::Word && call.has(option.name)) append(named, call.word(option.name, *alphabet));
    }
    std::erase(named, "");
    input = with_symbols(input, named, false, call.budget());
  }
}

}  // namespace automata::engine
