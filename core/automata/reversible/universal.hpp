// The universal automaton (Lombardy, Proposition 6). Its states are the factorizations of the language: the maximal
// pairs (L, R) with L·R inside it.
//
// Each suffix u is accepted from some set of states of the minimal DFA. Those sets and their non-empty intersections
// are the states. A set X stands for L = the words that lead into X and R = the words that all of X accepts, and
// X –a→ Y whenever a takes every state of X into Y.
#pragma once

#include "automata/base/bits.hpp"
#include "automata/word/minimize.hpp"

namespace automata {

class Universal {
 public:
  Universal(Automaton minimal, Context context) : minimal_(std::move(minimal)) {
    Budget& budget = context.budget();
    close_under_intersection(context);
    budget.hold(std::uint64_t{minimal_.size()} * sets_->size() / 8);
    holders_.assign(minimal_.size(), Bits(sets_->size()));
    for (State x = 0; x < sets_->size(); ++x) {
      for (State p : set(x)) holders_[p].insert(x);
    }

    Builder builder(minimal_.alphabet(), budget);
    for (State x = 0; x < sets_->size(); ++x) {
      builder.add_state(all_of(set(x), [&](State p) { return minimal_.is_final(p); }));
      if (contains(set(x), minimal_.initial()[0])) builder.add_initial(x);
      for (const Edge& edge : minimal_.edges(set(x)[0])) {
        const Ids image = mapped(set(x), [&](State p) { return minimal_.next(p, edge.label); });
        if (any_of(image, [](State p) { return p == kNone; })) continue;
        for (State y : above(image, budget)) builder.add(x, edge.label, y);
      }
    }
    automaton_ = builder.build(subsets_of(minimal_, [sets = sets_](State x) { return (*sets)[x]; }));
    explain_transitions(context);
  }

  const Automaton& automaton() const { return automaton_; }
  const Automaton& minimal() const { return minimal_; }

  /// States are numbered by size, so a set comes before those that include it.
  const StateSet& set(State x) const { return (*sets_)[x]; }

  /// The states whose sets include `states`, which is not empty. The first is the least.
  Ids above(const Ids& states, Budget& budget) const {
    Bits common = holders_[states[0]];
    budget.spend(Budget::kAllocation * 2 + states.size() * (8 + common.word_count()));
    for (State p : states) common.intersect(holders_[p]);
    return common.ids();
  }

 private:
  void close_under_intersection(Context context) {
    Budget& budget = context.budget();
    const Automaton backwards = determinize(reverse(minimal_, budget), budget);
    SequenceTable table;
    for (State x = 0; x < backwards.size(); ++x) table.intern(backwards.origins(x), budget);
    context.record([&] {
      const Automaton shown = reverse(backwards, budget).with_lineage(subsets_of(minimal_, [backwards](State x) {
        return backwards.origins(x);
      }));
      return Step("universal.codeterminize")
          .with("sets", shown.names(all_ids(shown.size())))
          .show(Panel(minimal_, "minimal"))
          .show(Panel(shown, "codeterminized"));
    });
    for (State x = 0; x < table.size(); ++x) {
      for (State y = 0; y < std::min(x, backwards.size()); ++y) {
        budget.spend(Budget::kAllocation + table[x].size() + table[y].size());
        const StateSet common = intersection(table[x], table[y]);
        if (common.empty() || !table.intern(common, budget).is_new) continue;
        budget.count_states(table.size());
        context.record([&] {
          return Step("universal.intersect")
              .with("first", minimal_.set_name(table[x]))
              .with("second", minimal_.set_name(table[y]))
              .with("set", minimal_.set_name(common))
              .show(Panel(minimal_, "minimal").shade({to_ids(table[x]), to_ids(table[y])}).mark(Role::Focus, common));
        });
      }
    }
    std::vector<StateSet> sets = mapped(all_ids(table.size()), [&](State x) { return to_ids(table[x]); });
    std::sort(sets.begin(), sets.end(),
              [](const Ids& x, const Ids& y) { return x.size() != y.size() ? x.size() < y.size() : x < y; });
    sets_ = shared(std::move(sets));
  }

  void explain_transitions(Context context) const {
    const Automaton& u = automaton_;
    if (!context.explains(u)) return;
    context.record([&] {
      return Step("universal.states")
          .with("count", u.size())
          .show(Panel(minimal_, "minimal"))
          .show(Panel(u).growing().mark(Role::Focus, all_ids(u.size())));
    });
    for (State x = 0; x < u.size(); ++x) {
      for_each_label(u.edges(x), [&](Label letter, Edges edges) {
        context.record([&] {
          const StateSet image = minimal_.successors(set(x), letter);
          return Step("universal.edge")
              .with("from", u.name(x))
              .with("label", u.alphabet().spell_label(letter))
              .with("image", minimal_.set_name(image))
              .with("to", u.names(targets_of(edges)))
              .show(Panel(minimal_, "minimal")
                        .mark(Role::Source, set(x))
                        .mark(Role::Focus, image)
                        .mark_edges(Role::Focus, minimal_.transitions_from(set(x), letter)))
              .show(Panel(u)
                        .growing()
                        .mark(Role::Source, {x})
                        .mark(Role::Focus, targets_of(edges))
                        .mark_edges(Role::Focus, u.transitions_from(Ids{x}, letter)));
        });
      });
    }
  }

  Automaton minimal_;
  std::shared_ptr<const std::vector<StateSet>> sets_;
  std::vector<Bits> holders_;  // for each state of the minimal DFA, the sets that hold it
  Automaton automaton_;
};

/// The universal automaton without what its order implies. If X –a→ Y, then every X′ ⊆ X goes by a to every Y′ ⊇ Y. So
/// an ε-transition is drawn from each set to those just above it, and X –a→ Y is kept only when X is the greatest
/// source and Y the least target. Likewise for initial and final states. The language stays the same.
inline Automaton without_implied(const Universal& universal, Budget& budget) {
  const Automaton& u = universal.automaton();
  const auto above =
      mapped(all_ids(u.size()), [&](State x) { return without(universal.above(universal.set(x), budget), Ids{x}); });
  Builder builder = Builder::with_states_of(u, budget);
  if (!u.initial().empty()) builder.set_initial({u.initial()[0]});
  for (State x = 0; x < u.size(); ++x) {
    Ids covers = above[x];
    for (std::size_t at = 0; at < covers.size(); ++at) {
      budget.spend(covers.size() + above[covers[at]].size());
      covers = without(covers, above[covers[at]]);
    }
    for (State y : covers) builder.add(x, kEpsilon, y);
    builder.set_final(x, u.is_final(x) && !u.any_final(covers));
    for_each_label(u.edges(x), [&](Label letter, Edges edges) {
      if (all_of(covers, [&](State greater) { return u.next(greater, letter) != edges[0].to; }))
        builder.add(x, letter, edges[0].to);
    });
  }
  return builder.build(u.lineage());
}

/// The words that lead to `q`, and those that are accepted from it (Definition 2).
inline Automaton past(const Automaton& a, State q) { return a.with_ends(a.initial(), flags_of(Ids{q}, a.size())); }
inline Automaton future(const Automaton& a, State q) { return a.with_ends({q}, a.final_flags()); }

}  // namespace automata
