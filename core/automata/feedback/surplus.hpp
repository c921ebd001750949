// One way to make an automaton smaller that a person can see: a state that does nothing, or two that do the same.
#pragma once

#include "automata/rational/inclusion.hpp"
#include "automata/word/trim.hpp"

namespace automata {

struct Surplus {
  enum class Type : std::uint8_t {
    Unreachable,
    Alike,     ///< The same words are accepted from both states.
    Dead,      ///< No word is accepted from it.
    Needless,  ///< Every word that is accepted through it is accepted on another way too.
  };

  Type type;
  StateSet states;
};

/// Nothing for a minimal DFA without a sink. An NFA may have no surplus, and yet not be a smallest one.
inline std::optional<Surplus> find_surplus(const Automaton& a, Budget& budget) {
  const Ids states = all_ids(a.size());
  const Ids unreachable = without(states, flagged(accessible(a)));
  if (!unreachable.empty()) return {{Surplus::Type::Unreachable, {unreachable[0]}}};
  const auto from = [&](State q) { return a.with_ends({q}, a.final_flags()); };
  for (State q : states) {
    for (State p = 0; p < q; ++p) {
      budget.spend(Budget::kAllocation * 8 + a.size());
      if (equivalent(from(p), from(q), budget)) return {{Surplus::Type::Alike, {p, q}}};
    }
  }
  const Ids dead = without(states, flagged(coaccessible(a)));
  if (!dead.empty() && a.size() > 1) return {{Surplus::Type::Dead, {dead[0]}}};
  for (State q : is_dfa(a) ? Ids{} : states) {
    if (is_subset(a, restrict_to(a, without(states, Ids{q}), budget), budget)) return {{Surplus::Type::Needless, {q}}};
  }
  return std::nullopt;
}

}  // namespace automata
