// The subset construction, from the leaves up (Fact 4.5). A state of the result is the set of states that the root of
// some tree can have. Each new set is tried at every place of every symbol, with the older sets at the other places.
#pragma once

#include "automata/base/context.hpp"
#include "automata/tree/tree_automaton.hpp"

namespace automata {

inline bool is_bottom_up_deterministic(const TreeAutomaton& a) {
  const auto same_left = [](const Rule& x, const Rule& y) { return x.symbol == y.symbol && x.children == y.children; };
  return std::adjacent_find(a.rules().begin(), a.rules().end(), same_left) == a.rules().end();
}

/// One step for each rule of `result`, in the order of its states, with the rules of its source that gave it.
inline void explain_rules(const char* type, const Forest& result, Context context) {
  const Forest& source = result->lineage().source;
  Ids order = all_ids(result->rules().size());
  sort_by(order,
          [&](Id r) { return as_set(concatenated(result->rules()[r].children, Ids{result->rules()[r].to})).back(); });
  Flags seen(result->size());
  for (std::size_t at = 0; at < order.size() && context.tracing(); ++at) {
    const Rule& made = result->rules()[order[at]];
    const auto gave_it = [&](const Rule& rule) {
      return source->signature()[rule.symbol] == result->signature()[made.symbol] &&
             contains(result->origins(made.to), rule.to) && all_of(all_ids(rule.children.size()), [&](Id i) {
               return contains(result->origins(made.children[i]), rule.children[i]);
             });
    };
    context.record([&] {
      return Step(type)
          .with("rule", result->spell(made))
          .with("isNew", !std::exchange(seen[made.to], 1))
          .with("isFinal", result->is_final(made.to))
          .show(Panel(source).mark(Role::Focus, result->origins(made.to), source->rules_where(gave_it)))
          .show(Panel(result)
                    .growing()
                    .mark(Role::Source, as_set(made.children))
                    .mark(Role::Focus, {made.to}, {order[at]}));
    });
  }
}

namespace subsets {

class TreeExplorer {
 public:
  TreeExplorer(const Forest& a, bool with_sink, Budget& budget)
      : a_(a), with_sink_(with_sink), budget_(budget), uses_(a->uses()), holders_(a->size()) {}

  Forest run() {
    const Signature& signature = a_->signature();
    for (Symbol f = 0; f < signature.size() && signature[f].arity == 0; ++f) emit(f, {}, a_->rules_for(f));
    for (newest_ = 0; newest_ < sets_.size(); ++newest_) {
      std::map<std::pair<Symbol, Id>, Ids> places;  // the rules that the newest set fits, by symbol and position
      for (State q : to_ids(sets_[newest_])) {
        holders_[q].push_back(newest_);
        budget_.spend(uses_[q].size() * Budget::kLookup);
        for (const Use& use : uses_[q]) places[{a_->rules()[use.rule].symbol, use.position}].push_back(use.rule);
      }
      for (Symbol f = 0; with_sink_ && f < signature.size(); ++f) {
        for (Id position = 0; position < signature[f].arity; ++position) places[{f, position}];
      }
      for (const auto& [place, rules] : places) extend(place.first, place.second, {}, rules);
    }
    Flags final = mapped(all_ids(sets_.size()), [&](Id set) -> std::uint8_t { return a_->any_final(sets_[set]); });
    return make_forest(signature, std::move(rules_), std::move(final), subsets_of(a_, std::move(sets_)));
  }

 private:
  /// Goes on with the tuples in which the newest set first stands at `first`. `rules` are those that fit so far.
  /// Recurses on the arity.
  void extend(Symbol f, Id first, const Ids& children, const Ids& rules) {
    const Id at = count_of(children);
    if (at == a_->signature()[f].arity) return emit(f, children, rules);
    if (at == first) return extend(f, first, concatenated(children, Ids{newest_}), rules);
    std::map<Id, Ids> fitting;
    for (Id set = 0; with_sink_ && set <= newest_; ++set) fitting[set];
    for (Id r : rules) {
      budget_.spend(Budget::kLookup * holders_[a_->rules()[r].children[at]].size());
      for (Id set : holders_[a_->rules()[r].children[at]]) fitting[set].push_back(r);
    }
    budget_.spend(Budget::kAllocation * (1 + fitting.size()));
    if (at < first) fitting.erase(newest_);
    for (const auto& [set, still] : fitting) extend(f, first, concatenated(children, Ids{set}), still);
  }

  void emit(Symbol f, const Ids& children, const Ids& rules) {
    if (rules.empty() && !with_sink_) return;
    add_rule(rules_, {f, children, sets_.intern(a_->targets(rules), budget_).id}, budget_);
    budget_.count_states(sets_.size());
  }

  Forest a_;
  bool with_sink_;
  Budget& budget_;
  Buckets<Use> uses_;
  std::vector<Ids> holders_;  // for each state, the sets up to the newest that hold it
  SequenceTable sets_;
  std::vector<Rule> rules_;
  Id newest_ = 0;
};

}  // namespace subsets

/// Only the non-empty sets that some tree reaches are made, unless `with_sink`: then every tree has a state.
inline Forest determinize(const Forest& a, Context context, bool with_sink = false) {
  Forest result = subsets::TreeExplorer(a, with_sink, context.budget()).run();
  explain_rules("tree.subset", result, context);
  return result;
}

}  // namespace automata
