// The same expression over more symbols. Where it has "any other symbol", each of the new ones is named beside that.
#pragma once

#include "automata/base/budget.hpp"
#include "automata/expression/expression.hpp"

namespace automata {

/// With `closes`, there is no other symbol any more. A complement ranges over the new symbols too.
inline Expression widen(const Expression& e, const Spelling& more, bool closes, Budget& budget) {
  using Kind = Expression::Kind;
  Alphabet alphabet(
      filtered(e.alphabet().with(more).symbols(), [&](const std::string& name) { return !closes || name != kOther; }));
  const Word others = ids_where(alphabet.size(), [&](Symbol symbol) {
    return alphabet[symbol] == kOther || e.alphabet().find(alphabet[symbol]) == kNone;
  });
  const auto words_for = [&](Label label) {
    std::vector<Word> words{{}};
    for (const std::string& name : e.alphabet().spell_label(label)) {
      std::vector<Word> longer;
      for (Word& word : words) {
        budget.spend(Budget::kAllocation * (name == kOther ? others.size() : 1) + word.size());
        for (Symbol letter : name == kOther ? others : Word{alphabet.find(name)})
          longer.push_back(concatenated(word, Ids{letter}));
      }
      words = std::move(longer);
    }
    return words;
  };
  std::vector<Expression::Node> nodes;
  for (Id at = 0; at < e.size(); ++at) {
    if (e[at].kind != Kind::Atom) {
      Expression::push(nodes, e[at].kind, 0, e[at].span);
      continue;
    }
    const Expression::Span span = e[at].span;
    std::vector<Word> words = words_for(e[at].label);
    for (; at + 1 < e.size() && e[at + 1].continues_class; at += 2) append(words, words_for(e[at + 1].label));
    make_set(words);
    if (words.empty()) Expression::push(nodes, Kind::Empty, 0, span);
    for (const Word& word : words) {
      Expression::push(nodes, Kind::Atom, alphabet.label(word), span);
      if (&word == words.data()) continue;
      nodes.back().continues_class = word.size() == 1;
      Expression::push(nodes, Kind::Union, 0, span);
    }
    budget.hold(nodes.size() * sizeof(Expression::Node) * 2);
  }
  return Expression(std::move(alphabet), std::move(nodes), e.notation(), e.text()).in_syntax(e.syntax());
}

}  // namespace automata
