// What the operations that take both kinds of automata do with trees. Defined in trees.cpp.
#pragma once

#include "../call.hpp"

namespace automata::engine::on_trees {

void trim(Call& call);
void determinize(Call& call);
void minimize(Call& call);
void accepts(Call& call);
void complement(Call& call);
void intersect(Call& call);
void unite(Call& call);
void difference(Call& call);
void is_empty(Call& call);
void compare(Call& call, bool both_ways);

/// A row's function that goes by the kind of the inputs.
inline std::function<void(Call&)> or_words(std::function<void(Call&)> for_trees, std::function<void(Call&)> for_words) {
  return [for_trees = std::move(for_trees), for_words = std::move(for_words)](Call& call) {
    (call.is_on_trees() ? for_trees : for_words)(call);
  };
}

}  // namespace automata::engine::on_trees
