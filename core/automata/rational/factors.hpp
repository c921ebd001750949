// Prefixes, suffixes and factors. In a trim automaton every path is part of an accepting one, so it is enough to let
// words end anywhere, begin anywhere, or both.
#pragma once

#include "automata/word/expand_blocks.hpp"
#include "automata/word/trim.hpp"

namespace automata {
namespace affixes {

inline Automaton open_ends(const char* step, const Automaton& input, bool begin_anywhere, bool end_anywhere,
                           Context context) {
  const Automaton a = trim(expand_blocks(input, context), context);
  Automaton result = a.with_ends(begin_anywhere ? all_ids(a.size()) : a.initial(),
                                 end_anywhere ? Flags(a.size(), 1) : a.final_flags());
  if (context.explains(a)) {
    const auto changed = [&](State q) {
      return a.is_final(q) != result.is_final(q) || a.is_initial(q) != result.is_initial(q);
    };
    context.record([&] { return beside_sources(step, result, ids_where(a.size(), changed)); });
  }
  return result;
}

}  // namespace affixes

inline Automaton prefixes(const Automaton& a, Context context) {
  return affixes::open_ends("prefixes.open", a, false, true, context);
}
inline Automaton suffixes(const Automaton& a, Context context) {
  return affixes::open_ends("suffixes.open", a, true, false, context);
}
inline Automaton factors(const Automaton& a, Context context) {
  return affixes::open_ends("factors.open", a, true, true, context);
}

}  // namespace automata
