// The complement, relative to the automaton's alphabet. In a complete DFA every word has exactly one path, so
// exchanging final and non-final states exchanges the words accepted and refused.
#pragma once

#include "automata/word/complete.hpp"
#include "automata/word/determinize.hpp"

namespace automata {

inline Automaton complement(const Automaton& a, Context context) {
  const Automaton dfa = complete(as_dfa(a, context), context);
  Automaton result = dfa.with_ends(
      dfa.initial(), mapped(dfa.final_flags(), [](std::uint8_t is_final) -> std::uint8_t { return !is_final; }));
  if (context.explains(result))
    context.record([&] { return beside_sources("complement.swap", result, result.finals()); });
  return result;
}

}  // namespace automata
