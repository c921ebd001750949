// Partitions of the states of an automaton, and the quotient by one.
#pragma once

#include <mutex>

#include "automata/word/builder.hpp"
#include "automata/word/explain.hpp"
#include "automata/word/partition_board.hpp"

namespace automata {

struct Partition {
  Ids class_of;
  Id count = 0;

  std::vector<Ids> classes() const { return groups_of(class_of, count); }
};

/// Final states in one class and the others in another. No class is empty.
inline Partition by_finality(const Automaton& a) {
  Partition partition{Ids(a.size()), a.size() == 0 ? 0U : 1U};
  for (State q = 0; q < a.size(); ++q) {
    if (a.is_final(q) == a.is_final(0)) continue;
    partition.class_of[q] = 1;
    partition.count = 2;
  }
  return partition;
}

inline void explain_partition(const char* type, const Automaton& a, const Partition& partition, Context context,
                              PartitionBoard* board = nullptr) {
  context.record([&] {
    Step step(type);
    if (board) step.write(board->add(partition.classes()));
    return step.with("classes", mapped(partition.classes(), [&](const Ids& states) { return a.names(states); }))
        .show(Panel(a).shade(in_natural_order(a, partition.classes())));
  });
}

/// Merges each class into one state, which has the edges of any of its members: all members must have the same edges,
/// up to the partition. Only the accessible classes are kept, numbered breadth first, so that the minimal DFAs of one
/// language come out identical.
inline Automaton quotient(const Automaton& a, Partition partition, Context context) {
  Builder builder(a.alphabet(), context.budget());
  builder.reserve(partition.count, a.transition_count());
  Ids number(partition.count, kNone);
  Ids members;  // one of each class met so far
  members.reserve(partition.count);
  const auto state_of = [&](State q) {
    Id& id = number[partition.class_of[q]];
    if (id == kNone) {
      id = builder.add_state(a.is_final(q));
      members.push_back(q);
    }
    return id;
  };
  for (State q : a.initial()) builder.add_initial(state_of(q));
  const auto look_ahead = [&](IdSpan states) {
    for (State q : states) prefetch(count_of(a.edges(q)));
    for (State q : states) prefetch(a.edges(q).empty() ? kNone : a.edges(q)[0].to);
    for (State q : states) {
      for (const Edge& edge : a.edges(q)) prefetch(partition.class_of[edge.to] + a.final_flags()[edge.to]);
    }
    for (State q : states) {
      for (const Edge& edge : a.edges(q)) prefetch(number[partition.class_of[edge.to]]);
    }
  };
  const auto follow = [&](State from) {
    constexpr std::size_t kWindow = 64;
    if (from % kWindow == 0) look_ahead(IdSpan(members).subspan(from, std::min(kWindow, members.size() - from)));
    for (const Edge& edge : a.edges(members[from])) builder.add(from, edge.label, state_of(edge.to));
  };
  in_batches([&] { return members.size(); }, follow);

  struct Classes {
    Partition partition;
    Ids members;
    std::vector<Ids> listed{};  // when first asked for
    std::once_flag once{};
    Classes(Partition p, Ids m) : partition(std::move(p)), members(std::move(m)) {}
  };
  const auto origins = [classes = std::make_shared<Classes>(std::move(partition), std::move(members))](State q, Id) {
    std::call_once(classes->once, [&] { classes->listed = classes->partition.classes(); });
    return classes->listed[classes->partition.class_of[classes->members[q]]];
  };
  Automaton result = builder.build({{}, {a}, origins});

  for (State q = 0; q < result.size() && context.explains(a); ++q) {
    context.record([&] {
      const auto classes = mapped(all_ids(result.size()), [&](State p) { return result.origins(p); });
      return Step("quotient.class")
          .with("members", a.names(classes[q]))
          .with("state", result.name(q))
          .show(Panel(a).shade(in_natural_order(a, classes)).mark(Role::Focus, classes[q]))
          .show(Panel(result)
                    .growing()
                    .mark(Role::Focus, {q})
                    .mark_edges(Role::Focus, result.transitions_where(
                                                 [&](const Transition& t) { return std::max(t.from, t.to) == q; })));
    });
  }
  return result;
}

}  // namespace automata
