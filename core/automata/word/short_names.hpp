// Short names for subsets, before a construction speaks of sets of them: {A,C} can be read, and {{1,3},{2}} cannot.
#pragma once

#include "automata/word/explain.hpp"

namespace automata {

/// Only the steps need this, so without them, or without such names, `a` is returned as it is.
inline Automaton with_short_names(const Automaton& a, Context context) {
  if (!context.explains(a) || !any_of(all_ids(a.size()), [&](State q) { return a.name(q).starts_with('{'); })) return a;
  const Plan plan = plan_of(a);
  const std::vector<std::string> names = plan.key.size() == a.size() ? plan.names : short_names_for(a);
  const auto meaning = [&](State q) {
    return plan.key.size() == a.size() ? plan.key[q].second : plan.names.empty() ? a.name(q) : plan.names[q];
  };
  Automaton renamed = a.with_lineage({named(names).name, {a}, a.same_states().origins});
  context.record([&] {
    Board board{Board::Style::Table, "names", {"Name", "Subset"}};
    for (State q = 0; q < a.size(); ++q) board.rows.push_back({{names[q]}, {meaning(q)}});
    return Step("subset.rename").show(Panel(renamed)).write({shared(std::move(board))});
  });
  return renamed;
}

}  // namespace automata
