// Spelling blocks out: p –[abc]→ q becomes p –a→ p·a –b→ p·ab –c→ q. Blocks that leave one state share the states of
// their common prefixes, so a deterministic block automaton becomes a DFA. The given states keep their numbers.
#pragma once

#include "automata/base/sequence_table.hpp"
#include "automata/word/builder.hpp"
#include "automata/word/explain.hpp"
#include "automata/word/properties.hpp"

namespace automata {

inline Automaton expand_blocks(const Automaton& a, Context context) {
  if (!has_blocks(a)) return a;
  Builder builder = Builder::with_states_of(a, context.budget());
  const auto inner = std::make_shared<SequenceTable>();  // (state before, letter) for each new state
  a.for_each_transition([&](const Transition& t) {
    if (t.label <= kEpsilon) return builder.add(t);
    const Word block = a.alphabet().word(t.label);
    State from = t.from;
    for (Symbol letter : IdSpan(block).first(block.size() - 1)) {
      const Interned next = inner->intern({from, letter}, context.budget());
      if (next.is_new) builder.add(from, letter, builder.add_state());
      from = a.size() + next.id;
    }
    builder.add(from, block.back(), t.to);
  });

  Lineage lineage = a.same_states();
  lineage.name = [a, inner](State state) {
    constexpr std::size_t kLongestSpelled = 8;
    Word prefix;
    State q = state;
    for (; q >= a.size() && prefix.size() < kLongestSpelled; q = (*inner)[q - a.size()][0]) {
      prefix.push_back((*inner)[q - a.size()][1]);
    }
    if (q >= a.size()) return "·" + std::to_string(state);
    return prefix.empty() ? a.name(q) : a.name(q) + "·" + a.alphabet().show(reversed(prefix));
  };
  Automaton result = builder.build(std::move(lineage));
  if (context.explains(result)) {
    context.record([&] {
      return beside_sources("blocks.expand", result, ids_where(result.size(), [&](State q) { return q >= a.size(); }));
    });
  }
  return result;
}

}  // namespace automata
