// Inclusion of forests by antichains, from the leaves up. A pair (p, S) says that some tree can have the state p in the
// first automaton, and has exactly the states S in the second. The tree is a counterexample if p is final and nothing
// in S is. For each p, only the pairs with the least sets are kept, since whatever a larger set refutes, they refute.
// Pairs take their turn by the size of their trees, which keeps the witness small.
#pragma once

#include "automata/tree/boolean.hpp"
#include "automata/tree/trim.hpp"

namespace automata {
namespace antichains {

class TreeSearch {
 public:
  /// Both are over one signature.
  TreeSearch(Forest a, Forest b, Budget& budget)
      : a_(std::move(a)),
        b_(std::move(b)),
        budget_(budget),
        uses_(a_->uses()),
        b_uses_(b_->uses()),
        antichains_(a_->size()) {}

  std::optional<Tree> run() {
    for (Id r : a_->rules_where([](const Rule& rule) { return rule.children.empty(); })) offer(a_->rules()[r], {});
    while (!queue_.empty()) {
      const Id newest = queue_.top().second;
      const Pair pair = pairs_[newest];
      queue_.pop();
      if (is_covered(pair.state, pair.set)) continue;
      if (a_->is_final(pair.state) && !b_->any_final(sets_[pair.set])) return trees_.tree(pair.tree, budget_);
      std::erase_if(antichains_[pair.state],
                    [&](Id other) { return includes(sets_[pairs_[other].set], sets_[pair.set]); });
      antichains_[pair.state].push_back(newest);
      for (const Use& use : uses_[pair.state]) combine(a_->rules()[use.rule], use.position, newest);
    }
    return std::nullopt;
  }

 private:
  struct Pair {
    State state;
    Id set;
    Id tree;
  };
  using Turn = std::pair<std::uint64_t, Id>;

  /// Offers the rule on every choice of kept pairs that has `newest` at `position`.
  void combine(const Rule& rule, Id position, Id newest) {
    const Ids only{newest};
    const auto options = [&](Id at) -> const Ids& { return at == position ? only : antichains_[rule.children[at]]; };
    const Ids places = all_ids(rule.children.size());
    budget_.spend(Budget::kAllocation);
    if (any_of(places, [&](Id at) { return options(at).empty(); })) return;
    for (Ids chosen(places.size());;) {
      offer(rule, mapped(places, [&](Id at) { return options(at)[chosen[at]]; }));
      Id at = 0;
      while (at < chosen.size() && ++chosen[at] == options(at).size()) chosen[at++] = 0;
      if (at == chosen.size()) return;
    }
  }

  void offer(const Rule& rule, const Ids& children) {
    budget_.spend(Budget::kAllocation * 2);
    const Id set = successor(rule.symbol, mapped(children, [&](Id pair) { return pairs_[pair].set; }));
    const Ids subtrees = mapped(children, [&](Id pair) { return pairs_[pair].tree; });
    const std::uint64_t size = trees_.size_over(subtrees);
    const Interned met = met_.intern({rule.to, set}, budget_);
    if (met.is_new) smallest_.push_back(UINT64_MAX);
    if (size >= smallest_[met.id]) return;
    smallest_[met.id] = size;
    if (is_covered(rule.to, set)) return;
    queue_.emplace(size, count_of(pairs_));
    pairs_.push_back({rule.to, set, trees_.add(a_->label(rule), subtrees)});
    budget_.count_states(pairs_.size());
    budget_.hold(pairs_.size() * Budget::kAllocation * 3);
  }

  Id successor(Symbol symbol, const Ids& sets) {
    const Interned move = moves_.intern(concatenated({symbol}, sets), budget_);
    if (!move.is_new) return move_targets_[move.id];
    Ids rules = sets.empty() ? b_->rules_for(symbol) : Ids{};
    for (State q : sets.empty() ? IdSpan{} : sets_[sets[0]]) {
      budget_.spend(b_uses_[q].size() * 4);
      for (const Use& use : b_uses_[q]) {
        const Rule& rule = b_->rules()[use.rule];
        bool fits = use.position == 0 && rule.symbol == symbol;
        for (Id at = 1; fits && at < sets.size(); ++at) fits = contains(sets_[sets[at]], rule.children[at]);
        if (fits) rules.push_back(use.rule);
      }
    }
    move_targets_.push_back(sets_.intern(b_->targets(rules), budget_).id);
    return move_targets_.back();
  }

  bool is_covered(State p, Id set) {
    budget_.spend(antichains_[p].size() * (4 + sets_[set].size()));
    return any_of(antichains_[p], [&](Id other) { return includes(sets_[set], sets_[pairs_[other].set]); });
  }

  Forest a_;
  Forest b_;
  Budget& budget_;
  Buckets<Use> uses_;
  Buckets<Use> b_uses_;
  std::vector<Ids> antichains_;
  std::vector<Pair> pairs_;
  std::priority_queue<Turn, std::vector<Turn>, std::greater<>> queue_;
  TreePool trees_;
  SequenceTable sets_;
  SequenceTable met_;                    // (state, set)
  std::vector<std::uint64_t> smallest_;  // the size of the best tree offered for each
  SequenceTable moves_;                  // (symbol, sets)
  Ids move_targets_;
};

}  // namespace antichains

/// A small tree of `a` that is not in `b`, or nothing if a ⊆ b.
inline std::optional<Tree> refute_inclusion(const Forest& a, const Forest& b, Budget& budget) {
  return antichains::TreeSearch(widen(trim(a, budget), b->signature()), widen(trim(b, budget), a->signature()), budget)
      .run();
}

}  // namespace automata
