// Inclusion and equality of languages, with a shortest counterexample, and without determinizing.
//
// Both automata are put side by side, and bisimilar states merged. Then pairs (p, S) are explored breadth first: some
// word leads one automaton to the state p, and the other to the set S. The word is a counterexample if p is final and
// nothing in S is. A pair is dropped if p ∈ S, or if a pair (p, S′) with S′ ⊆ S has been met no later: whatever
// refutes the one refutes the other. What is kept for each p is an antichain.
#pragma once

#include "automata/rational/emptiness.hpp"
#include "automata/rational/kleene.hpp"
#include "automata/rational/product.hpp"
#include "automata/word/hopcroft.hpp"
#include "automata/word/moore.hpp"
#include "automata/word/trim.hpp"

namespace automata {

struct Counterexample {
  Spelling word;
  Id accepted_by;  ///< 0 for the first automaton, 1 for the second.
};

namespace antichains {

class Search {
 public:
  Search(const Automaton& a, Budget& budget) : a_(a), budget_(budget), antichains_(a.size()) {}

  /// Asks for a word that is accepted from `states` and not from `others`.
  void challenge(const StateSet& states, const StateSet& others, Id side) {
    const Id set = sets_.intern(others, budget_).id;
    for (State p : states) {
      if (!admit(p, set, 0)) continue;
      tree_.add_root(count_of(pairs_) - 1);
      sides_.push_back(side);
    }
  }

  std::optional<Counterexample> run() {
    for (Id at = 0; at < pairs_.size(); ++at) {
      const Pair pair = pairs_[at];
      if (pair.dropped) continue;
      const StateSet set = to_ids(sets_[pair.set]);
      if (a_.is_final(pair.state) && !a_.any_final(set)) {
        return Counterexample{a_.alphabet().spell(tree_.labels_to(at)), sides_[tree_.root_of(at)]};
      }
      for_each_label(a_.edges(pair.state), [&](Label letter, Edges edges) {
        const Id next = successor(pair.set, set, letter);
        for (const Edge& edge : edges) {
          if (admit(edge.to, next, tree_.depth(at) + 1)) tree_.add(count_of(pairs_) - 1, at, letter);
        }
      });
    }
    return std::nullopt;
  }

 private:
  struct Pair {
    State state;
    Id set;
    bool dropped = false;
  };

  Id successor(Id id, const StateSet& set, Label letter) {
    const Interned move = moves_.intern({id, letter}, budget_);
    if (move.is_new) {
      budget_.spend(Budget::kAllocation + set.size() * Budget::kLookup);
      move_targets_.push_back(sets_.intern(a_.successors(set, letter), budget_).id);
    }
    return move_targets_[move.id];
  }

  bool admit(State p, Id id, Id depth) {
    const IdSpan set = sets_[id];
    if (contains(set, p) || !met_.intern({p, id}, budget_).is_new) return false;
    // Sets of one state, all that a DFA has, are incomparable; comparing them would only make the search quadratic.
    if (set.size() > 1) {
      Ids& antichain = antichains_[p];
      budget_.spend(antichain.size() * (4 + set.size() / 2));
      if (any_of(antichain, [&](Id other) { return includes(set, sets_[pairs_[other].set]); })) return false;
      if (any_of(set, [&](State q) { return is_met_alone(p, q); })) return false;
      std::erase_if(antichain, [&](Id other) {
        if (!includes(sets_[pairs_[other].set], set)) return false;
        if (tree_.depth(other) == depth) pairs_[other].dropped = true;  // an earlier one may give a shorter word
        return true;
      });
      antichain.push_back(count_of(pairs_));
    }
    pairs_.push_back({p, id});
    budget_.count_states(pairs_.size());
    return true;
  }

  bool is_met_alone(State p, State q) const {
    const Id singleton = sets_.find(IdSpan(&q, 1));
    const std::array<Id, 2> key{p, singleton};
    return singleton != kNone && met_.find(key) != kNone;
  }

  Automaton a_;
  Budget& budget_;
  SequenceTable sets_;
  SequenceTable met_;    // (state, set)
  SequenceTable moves_;  // (set, letter)
  Ids move_targets_;
  std::vector<Pair> pairs_;
  std::vector<Ids> antichains_;
  SearchTree tree_;
  Ids sides_;  // of the roots
};

/// `a` is trim. With choices, this takes as many rounds as `a` is deep, so no state is merged where that is many.
inline Partition bisimilar_states(const Automaton& a, Budget& budget) {
  if (has_deterministic_transitions(a)) return hopcroft_partition(a, budget);
  const Limits share{.work = 2'000'000 + 3000ULL * (a.size() + a.transition_count())};
  const auto found = Context(budget).attempt(share, [&](Context part) { return moore_partition(a, part); });
  return found.value_or(Partition{all_ids(a.size()), a.size()});
}

inline std::optional<Counterexample> compare(const Automaton& first, const Automaton& second, bool both_ways,
                                             Budget& budget) {
  const Automaton a = trim(letters_only(first, budget), budget);
  const Automaton joint = unite(a, trim(letters_only(second, budget), budget), budget);
  const Partition classes = bisimilar_states(joint, budget);

  Builder merged(joint.alphabet(), budget);
  merged.add_states(classes.count);
  for (State q : joint.finals()) merged.set_final(classes.class_of[q]);
  joint.for_each_transition(
      [&](const Transition& t) { merged.add(classes.class_of[t.from], t.label, classes.class_of[t.to]); });
  std::array<StateSet, 2> initial;
  for (State q : joint.initial()) initial[q < a.size() ? 0 : 1].push_back(classes.class_of[q]);

  Search search(merged.build(), budget);
  for (Id side = 0; side < (both_ways ? 2 : 1); ++side)
    search.challenge(as_set(initial[side]), as_set(initial[1 - side]), side);
  return search.run();
}

/// The lecture's way, which is the one worth watching: A ⊆ B when A ∩ complement(B) is empty.
inline void explain(const Automaton& a, const Automaton& b, Id side, Context context) {
  if (!context.explains(a) || !context.explains(b)) return;
  context.record([&] { return Step("inclusion.plan").with("side", side).show(Panel(a)).show(Panel(b)); });
  const auto shown = context.deeper().attempt({.states = Trace::kMaxStates}, [&](Context part) {
    const Automaton left = as_dfa(a, part);
    return shortest_word(difference(left, b, part), part);
  });
  if (!shown) context.stop_tracing();
}

}  // namespace antichains

/// A shortest word of `a` that is not in `b`, or nothing if a ⊆ b.
inline std::optional<Counterexample> refute_inclusion(const Automaton& a, const Automaton& b, Context context) {
  antichains::explain(a, b, 0, context);
  return antichains::compare(a, b, false, context.budget());
}

/// A shortest word that only one of the two accepts, or nothing if their languages are equal.
inline std::optional<Counterexample> refute_equivalence(const Automaton& a, const Automaton& b, Context context) {
  antichains::explain(a, b, 0, context);
  antichains::explain(b, a, 1, context);
  return antichains::compare(a, b, true, context.budget());
}

inline bool is_subset(const Automaton& a, const Automaton& b, Budget& budget) {
  return !refute_inclusion(a, b, budget);
}
inline bool equivalent(const Automaton& a, const Automaton& b, Budget& budget) {
  return !refute_equivalence(a, b, budget);
}

}  // namespace automata
