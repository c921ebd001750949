// A word is a tree without branches: abc is c(b(a(x))), where the leaf x marks the start. Timbuk files store automata
// on words this way.
#pragma once

#include "automata/tree/tree_automaton.hpp"
#include "automata/word/remove_epsilon.hpp"

namespace automata {

inline constexpr const char* kStartLeaf = "x";

inline Forest as_forest(const Automaton& input, Budget& budget) {
  const Automaton a = letters_only(input, budget);
  Signature signature{{kStartLeaf, 0}};
  for (const std::string& letter : a.alphabet().symbols()) signature.push_back({letter, 1});
  std::vector<Rule> rules;
  for (State q : a.initial()) add_rule(rules, {0, {}, q}, budget);
  a.for_each_transition([&](const Transition& t) { add_rule(rules, {t.label + 1, {t.from}, t.to}, budget); });
  return make_forest(std::move(signature), std::move(rules), a.final_flags(), {[a](State q) { return a.name(q); }});
}

/// Nothing unless x is the only leaf and all other symbols are unary.
inline std::optional<Automaton> as_word_automaton(const Forest& a, Budget& budget) {
  const Signature& signature = a->signature();
  if (signature.empty() || !(signature[0] == RankedSymbol{kStartLeaf, 0})) return std::nullopt;
  const std::span<const RankedSymbol> letters = std::span(signature).subspan(1);
  if (any_of(letters, [](const RankedSymbol& symbol) { return symbol.arity != 1; })) return std::nullopt;
  Builder builder(Alphabet(mapped(letters, [](const RankedSymbol& symbol) { return symbol.name; })), budget);
  for (State q = 0; q < a->size(); ++q) builder.add_state(a->is_final(q));
  for (const Rule& rule : a->rules()) {
    if (rule.symbol == 0) builder.add_initial(rule.to);
    if (rule.symbol != 0) builder.add(rule.children[0], rule.symbol - 1, rule.to);
  }
  return builder.build({a->lineage().name});
}

}  // namespace automata
