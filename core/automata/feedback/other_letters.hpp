// An answer that is written in other letters than its task: in capitals, or with 0 and 1 for a and b.
#pragma once

#include "automata/base/automaton.hpp"

namespace automata {

/// For each symbol of `answer`, the one of `wanted` that it stands for. Nothing if it uses no others, or if they cannot
/// be matched: by their case, or all of them in their order.
inline std::optional<Word> letters_meant(const Automaton& answer, const Alphabet& wanted) {
  const Alphabet& own = answer.alphabet();
  Word used;
  for (const Edge& edge : answer.edges()) append(used, own.word(edge.label));
  make_set(used);
  const Word foreign = filtered(used, [&](Symbol x) { return wanted.find(own[x]) == kNone; });
  if (foreign.empty() || wanted.size() == 0 || wanted.other() != kNone) return std::nullopt;
  const auto in_other_case = [&](Symbol x) {
    std::string name = own[x];
    for (char& c : name) c = static_cast<char>(is_letter(c) ? c ^ ' ' : c);
    return wanted.find(name);
  };
  const bool is_by_case = all_of(foreign, [&](Symbol x) { return in_other_case(x) != kNone; });
  if (!is_by_case && (foreign != used || used.size() != wanted.size())) return std::nullopt;
  return mapped(all_ids(own.size()), [&](Symbol x) -> Symbol {
    if (!contains(foreign, x)) return contains(used, x) ? wanted.find(own[x]) : 0;
    return is_by_case ? in_other_case(x) : rank_in(used, x);
  });
}

}  // namespace automata
