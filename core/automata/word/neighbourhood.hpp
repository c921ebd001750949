// The states nearest to a given one, following edges both ways: what is drawn of an automaton too large to draw.
#pragma once

#include "automata/word/builder.hpp"

namespace automata {

inline Automaton neighbourhood(const Automaton& a, State centre, Id count, Budget& budget) {
  const Buckets<Edge> incoming = incoming_edges(a);
  Flags seen(a.size());
  Ids near{centre};
  seen[centre] = 1;
  for (std::size_t at = 0; at < near.size(); ++at) {
    for (const Edges edges : {a.edges(near[at]), incoming[near[at]]}) {
      for (const Edge& edge : edges) {
        if (near.size() < count && !std::exchange(seen[edge.to], 1)) near.push_back(edge.to);
      }
    }
  }
  return restrict_to(a, as_set(std::move(near)), budget);
}

}  // namespace automata
