// Moore's refinement. After round k, two states share a class when no word of up to k letters tells them apart.
// Each round is linear, and a chain of n states needs n of them.
#pragma once

#include "automata/base/sequence_table.hpp"
#include "automata/word/explain_moore.hpp"

namespace automata {

/// Keeps two states together if they were together and their edges lead, label by label, to the same classes.
inline Partition moore_round(const Automaton& a, const Partition& partition, Budget& budget) {
  SequenceTable signatures;
  Partition next{Ids(a.size())};
  std::vector<Edge> edges;
  Ids signature;
  for (State q = 0; q < a.size(); ++q) {
    edges.clear();
    for (const Edge& edge : a.edges(q)) edges.push_back({edge.label, partition.class_of[edge.to]});
    make_set(edges);
    signature.assign({partition.class_of[q]});
    for (const Edge& edge : edges) signature.insert(signature.end(), {edge.label, edge.to});
    budget.spend(16 + 4 * a.edges(q).size());
    next.class_of[q] = signatures.intern(signature, budget).id;
  }
  next.count = signatures.size();
  return next;
}

/// On a trim DFA, the classes of equivalent states. On any automaton, the coarsest bisimulation.
inline Partition moore_partition(const Automaton& a, Context context) {
  Partition partition = by_finality(a);
  PartitionBoard board(a, "Round");
  const auto explain = [&](const Step& step, const Partition& next) {
    if (!context.explains(a)) return;
    context.record([&] { return MooreRound(a, partition, next).explain(step).write(board.add(next.classes())); });
  };
  if (context.explains(a)) explain_partition("partition.start", a, partition, context, &board);
  for (Id round = 1;; ++round) {
    Partition next = moore_round(a, partition, context.budget());
    if (next.count == partition.count) break;
    if (context.tracing()) explain(Step("moore.round").with("round", round), next);
    partition = std::move(next);
  }
  explain(Step("partition.stable"), partition);
  return partition;
}

}  // namespace automata
