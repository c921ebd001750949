// Everything that can be read, worked on and written.
#pragma once

#include <variant>

#include "automata/expression/expression.hpp"
#include "automata/geometry/algebra.hpp"
#include "automata/geometry/buchi.hpp"
#include "automata/tree/tree_automaton.hpp"

namespace automata {

using Value = std::variant<Automaton, std::shared_ptr<const Expression>, Buchi, Forest, Decomposition, Algebra>;

inline Buchi as_buchi(Automaton a) {
  if (!has_only_letters(a)) throw Error(ErrorCode::Invalid, "A Büchi automaton cannot have ε-transitions or blocks.");
  return {std::move(a)};
}

}  // namespace automata
