// Whether some states of an orbit without a final state can be its gates, with blocks of any length
// (docs/orbit-search.md, Theorem 3).
//
// Their exits are a finite tree of words. At each tuple the tree stops, and the gates must then come apart with what is
// left to them; or exits pass through. That is chosen once for each tuple, and only for one that holds a gate.
#pragma once

#include "automata/block/knots.hpp"
#include "automata/block/pathway.hpp"

namespace automata::any_length {

class SharedExits {
 public:
  /// `finals` are those of the automaton round the orbit. A state is `guarded` if every way out from it meets a gate.
  SharedExits(Tuples& tuples, const Flags& finals, const StateSet& orbit, const StateSet& gates, const Flags& guarded,
              Budget& budget)
      : tuples_(tuples),
        finals_(finals),
        orbit_(orbit),
        gates_(gates),
        guarded_(guarded),
        budget_(budget),
        inside_(tuples, flags_of(gates, finals.size()), budget) {}

  /// Whether the ways out, from the states that are not guarded, are the same for all gates and finitely many.
  bool are_finite() {
    Tree tree = first_tree();
    while (!tree.open.empty()) {
      const Tuple t = tree.take();
      if (!is_settled(tree, t) && !may_stop(t) && !pass(tree, t)) return false;
    }
    return true;
  }

  /// Whether there are exits that leave the gates able to come apart.
  bool can_be_chosen() { return grow(first_tree()); }

  /// Those that were chosen.
  std::vector<Block> chosen() {
    std::vector<Block> exits;
    for (std::vector<Way> todo{{tuples_.of(gates_)}}; !todo.empty();) {
      const Way way = std::move(todo.back());
      todo.pop_back();
      for (const Edge& edge : tuples_.children(way.tuple)) {
        budget_.spend(Budget::kAllocation * 2);
        const Word word = concatenated(way.word, Ids{edge.label});
        const State to = tuples_.meeting(edge.to);
        if (to != kNone && !contains(orbit_, to)) exits.push_back({word, to});
        if (contains(passed_, edge.to)) todo.push_back({edge.to, word});
      }
      budget_.hold(exits.size() * Budget::kAllocation);
    }
    return exits;
  }

 private:
  struct Tree {
    Ids open;
    StateSet passed{};
    StateSet stopped{};

    Tuple take() {
      const Tuple t = open.back();
      open.pop_back();
      return t;
    }
  };

  Tree first_tree() {
    return {mapped(tuples_.children(tuples_.of(gates_)), [](const Edge& edge) { return edge.to; })};
  }

  bool is_shared(Tuple t) const {
    const State q = tuples_.meeting(t);
    return q != kNone && (guarded_[q] || !contains(orbit_, q));
  }
  bool is_settled(const Tree& tree, Tuple t) const {
    return is_shared(t) || contains(tree.passed, t) || contains(tree.stopped, t);
  }
  bool may_stop(Tuple t) const {
    return all_of(tuples_[t], [&](State q) { return q == kNone || guarded_[q]; });
  }
  bool holds_gate(Tuple t) const {
    return any_of(tuples_[t], [&](State q) { return contains(gates_, q); });
  }

  /// Whether `start` leads back to itself, through tuples that pass the test.
  template <class Test>
  bool is_on_cycle(Tuple start, Test is_on_the_way) {
    SequenceTable seen;
    seen.intern({start}, budget_);
    for (Id at = 0; at < seen.size(); ++at) {
      for (const Edge& edge : tuples_.children(seen[at][0])) {
        if (edge.to == start) return true;
        if (is_on_the_way(edge.to)) seen.intern({edge.to}, budget_);
      }
    }
    return false;
  }

  bool may_pass(const Tree& tree, Tuple t) {
    budget_.spend(Budget::kAllocation * 4);
    return tuples_.is_free(t, finals_) && !is_on_cycle(t, [&](Tuple u) { return contains(tree.passed, u); });
  }

  bool pass(Tree& tree, Tuple t) {
    if (!may_pass(tree, t)) return false;
    tree.passed = with(std::move(tree.passed), t);
    for (const Edge& edge : tuples_.children(t)) tree.open.push_back(edge.to);
    return true;
  }

  static StateSet with(StateSet set, Tuple t) {
    set.insert(set.begin() + rank_in(set, t), t);
    return set;
  }

  bool come_apart(const StateSet& stopped) {
    const Interned known = tried_.intern(stopped, budget_);
    if (known.is_new)
      verdicts_.push_back(!inside_.knot_in(gates_, mapped(stopped, [](Tuple t) { return Way{t}; })).has_value());
    return verdicts_[known.id] != 0;
  }

  /// Where no gate is, to pass is never worse than to stop, unless that could go on for ever.
  bool is_better_passed(Tuple t) {
    const auto is_plain = [&](Tuple u) { return tuples_.is_free(u, finals_) && !holds_gate(u) && !is_shared(u); };
    return is_plain(t) && !is_on_cycle(t, is_plain);
  }

  /// Settles all that leaves no choice. What does is left open.
  bool settle(Tree& tree) {
    for (bool has_changed = true; std::exchange(has_changed, false);) {
      Ids undecided;
      while (!tree.open.empty()) {
        const Tuple t = tree.take();
        if (is_settled(tree, t)) continue;
        const bool can_stop = may_stop(t) && !is_better_passed(t) && come_apart(with(tree.stopped, t));
        if (can_stop && holds_gate(t) && may_pass(tree, t)) {
          undecided.push_back(t);
          continue;
        }
        has_changed = true;
        if (can_stop) tree.stopped = with(tree.stopped, t);
        if (!can_stop && !pass(tree, t)) return false;
      }
      tree.open = as_set(std::move(undecided));
    }
    return true;
  }

  bool grow(Tree tree) {
    const Budget::Level level(budget_);
    while (settle(tree)) {
      passed_ = tree.passed;
      if (tree.open.empty()) return true;
      const Tuple t = tree.take();
      if (grow({tree.open, tree.passed, with(tree.stopped, t)})) return true;
      pass(tree, t);
    }
    return false;
  }

  Tuples& tuples_;
  const Flags& finals_;
  const StateSet& orbit_;
  const StateSet& gates_;
  const Flags& guarded_;
  Budget& budget_;
  Site inside_;
  SequenceTable tried_;
  Flags verdicts_;
  StateSet passed_;
};

}  // namespace automata::any_length
