// The product and core semiautomata of a set T = {t₁, …, tₕ} (Definitions 8 and 13): the subset construction, run from
// every tᵢ at once. A state is the tuple of the sets that a word leads to. It is plural if several of them are not
// empty, singular if one is and nullary if none is. The core stops at the first state that is not plural.
#pragma once

#include "automata/base/sequence_table.hpp"
#include "automata/word/builder.hpp"
#include "automata/word/explain.hpp"

namespace automata {

class ProductSemiautomaton {
 public:
  enum class Extent : std::uint8_t { Whole, Core };

  /// `a` has only letters.
  ProductSemiautomaton(const Automaton& a, const StateSet& set, Extent extent, Context context) {
    Budget& budget = context.budget();
    tuples_->intern(mapped(set, [&](State t) { return subsets_->intern({t}, budget).id; }), budget);
    Builder builder(a.alphabet(), budget);
    builder.add_initial(0);
    for (State from = 0; from < tuples_->size(); ++from) {
      builder.add_state();
      if (extent == Extent::Core && !is_plural(from)) continue;
      const Ids tuple = to_ids((*tuples_)[from]);
      for (Symbol letter = 0; letter < a.alphabet().size(); ++letter) {
        const auto move = [&](Id subset) {
          budget.spend(Budget::kAllocation + Budget::kLookup * (*subsets_)[subset].size());
          return subsets_->intern(a.successors((*subsets_)[subset], letter), budget).id;
        };
        builder.add(from, letter, tuples_->intern(mapped(tuple, move), budget).id);
      }
    }
    const auto name = [a, subsets = subsets_, tuples = tuples_](State q) {
      return "(" +
             joined((*tuples)[q], ",",
                    [&](Id id) {
                      return (*subsets)[id].size() == 1 ? a.name((*subsets)[id][0]) : a.set_name((*subsets)[id]);
                    }) +
             ")";
    };
    const auto origins = [subsets = subsets_, tuples = tuples_](State q, Id) {
      Ids all;
      for (Id id : (*tuples)[q]) append(all, (*subsets)[id]);
      return as_set(std::move(all));
    };
    automaton_ = builder.build({name, {a}, origins});
    explain_exploration("tuple", automaton_, context);
  }

  const Automaton& automaton() const { return automaton_; }

  /// The i for which tᵢ can read the words that lead to `q`.
  Ids readers(State q) const {
    const IdSpan tuple = (*tuples_)[q];
    return ids_where(tuple.size(), [&](Id i) { return !(*subsets_)[tuple[i]].empty(); });
  }

  bool is_plural(State q) const { return readers(q).size() > 1; }

  /// The i for which `q` is tᵢ-ultimate: it is plural, and tᵢ can read these words but no extension of them.
  Ids ultimate_for(State q) const {
    if (!is_plural(q)) return {};
    Ids ending = readers(q);
    for (const Edge& edge : automaton_.edges(q)) ending = without(ending, readers(edge.to));
    return ending;
  }

  /// What each state is: plural, ultimate, primary (singular, and first met from a plural one), singular or nullary.
  std::vector<std::string> kinds() const {
    Flags primary = flags_of(Ids{0}, automaton_.size());
    for (State q = 0; q < automaton_.size(); ++q) {
      for (const Edge& edge : is_plural(q) ? automaton_.edges(q) : Edges{}) primary[edge.to] = 1;
    }
    return mapped(all_ids(automaton_.size()), [&](State q) -> std::string {
      if (is_plural(q)) return ultimate_for(q).empty() ? "plural" : "ultimate";
      return readers(q).empty() ? "nullary" : primary[q] ? "primary" : "singular";
    });
  }

 private:
  std::shared_ptr<SequenceTable> subsets_ = std::make_shared<SequenceTable>();
  std::shared_ptr<SequenceTable> tuples_ = std::make_shared<SequenceTable>();
  Automaton automaton_;
};

}  // namespace automata
