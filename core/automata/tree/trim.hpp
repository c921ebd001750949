// The smallest tree of each state, and with it emptiness and trimming. A rule is ready once all its children have their
// smallest trees, and the smallest ready tree is always final: Dijkstra's algorithm, as Knuth extended it.
#pragma once

#include <queue>

#include "automata/base/context.hpp"
#include "automata/tree/tree.hpp"
#include "automata/tree/tree_automaton.hpp"

namespace automata {

/// For each state, its smallest tree in `pool`, or kNone.
inline Ids smallest_trees(const TreeAutomaton& a, TreePool& pool, Budget& budget) {
  using Ready = std::pair<std::uint64_t, Id>;
  std::priority_queue<Ready, std::vector<Ready>, std::greater<>> ready;
  Ids trees(a.size(), kNone);
  const auto subtrees = [&](Id r) { return mapped(a.rules()[r].children, [&](State q) { return trees[q]; }); };
  Ids waiting_for = mapped(a.rules(), [](const Rule& rule) { return count_of(rule.children); });
  for (Id r : a.rules_where([](const Rule& rule) { return rule.children.empty(); })) ready.emplace(1, r);
  budget.spend(a.rules().size() * Budget::kAllocation * 2);
  for (const Buckets<Use> uses = a.uses(); !ready.empty();) {
    const Id r = ready.top().second;
    const State q = a.rules()[r].to;
    ready.pop();
    if (trees[q] != kNone) continue;
    trees[q] = pool.add(a.label(a.rules()[r]), subtrees(r));
    for (const Use& use : uses[q]) {
      if (--waiting_for[use.rule] == 0) ready.emplace(pool.size_over(subtrees(use.rule)), use.rule);
    }
  }
  return trees;
}

/// A smallest accepted tree, or nothing if the forest is empty.
inline std::optional<Tree> smallest_tree(const TreeAutomaton& a, Budget& budget) {
  TreePool pool;
  const Ids trees = smallest_trees(a, pool, budget);
  Ids accepted = filtered(mapped(a.finals(), [&](State q) { return trees[q]; }), [](Id tree) { return tree != kNone; });
  if (accepted.empty()) return std::nullopt;
  sort_by(accepted, [&](Id tree) { return pool.size(tree); });
  return pool.tree(accepted[0], budget);
}

/// Keeps the states that have a tree and a context.
inline Forest trim(const Forest& a, Context context) {
  TreePool pool;
  const Ids trees = smallest_trees(*a, pool, context.budget());
  const auto has_tree = [&](State q) { return trees[q] != kNone; };
  const Buckets<Id> by_target = a->rules_by_target();
  const StateSet kept = flagged(reachable(a->size(), filtered(a->finals(), has_tree), [&](State q, auto visit) {
    for (Id r : by_target[q]) {
      if (!all_of(a->rules()[r].children, has_tree)) continue;
      for (State child : a->rules()[r].children) visit(child);
    }
  }));
  if (kept.size() == a->size()) return a;

  const auto is_kept = [&](State q) { return contains(kept, q); };
  const auto rank = [&](State q) { return rank_in(kept, q); };
  std::vector<Rule> rules;
  for (const Rule& rule : a->rules()) {
    if (is_kept(rule.to) && all_of(rule.children, is_kept))
      rules.push_back({rule.symbol, mapped(rule.children, rank), rank(rule.to)});
  }
  Forest result =
      make_forest(a->signature(), std::move(rules), mapped(kept, [&](State q) { return a->final_flags()[q]; }),
                  {[a, kept](State q) { return a->name(kept[q]); }, a, [kept](State q) { return StateSet{kept[q]}; }});
  context.record([&] {
    const StateSet lost = without(all_ids(a->size()), kept);
    return Step("tree.trim")
        .with("withoutTree", a->names(without(lost, filtered(lost, has_tree))))
        .with("withoutContext", a->names(filtered(lost, has_tree)))
        .show(Panel(a).mark(Role::Fault, lost))
        .show(Panel(result));
  });
  return result;
}

}  // namespace automata
