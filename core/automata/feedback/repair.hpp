// The fewest edits that make a DFA accept a given language. An edit redirects or adds one transition, makes one state
// final or not, or adds a bare state; on request it may also remove a transition. Counting edits as a grade is from
// Alur, D'Antoni, Gulwani, Kini and Viswanathan, Automated Grading of DFA Constructions.
//
// A DFA is right just if each state that it reaches can be cast as one class of the minimal DFA, so that the initial
// state, the final states and the transitions all agree. So we do not try edits, but casts. A cast dictates its edits:
// one for each state and transition that disagrees with it. Walking from the initial state, a transition into a state
// that has no class yet is either kept, which casts that state, or cut, which costs an edit. When the walk ends, a
// class that an edit needs and nobody plays is given to a spare state, or to a new one. The allowance of edits rises
// from 0, so the first cast that is found is a cheapest.
#pragma once

#include "automata/feedback/confrontation.hpp"

namespace automata {

struct Edit {
  enum class Type : std::uint8_t { AddState, MakeFinal, MakeNonFinal, AddTransition, Redirect, RemoveTransition };

  Type type;
  State state;  ///< Of the mended automaton, whose first states are the answer's.
  Symbol letter = kNone;
  State to = kNone;
  State was = kNone;  ///< Where a redirected or removed transition led.
};

struct Repair {
  Automaton answer;                 ///< Over the letters of both.
  std::optional<Automaton> mended;  ///< Nothing if the search was given up, or no state is initial.
  std::vector<Edit> edits;          ///< New states first, and then in the order of the walk.
  Id at_least = 0;                  ///< No fewer edits will do.
};

namespace detail {

class Casting {
 public:
  Casting(const Automaton& answer, const Target& target, bool may_remove, Budget& budget)
      : answer_(answer),
        target_(target),
        may_remove_(may_remove),
        budget_(budget),
        letters_(answer.alphabet().size()),
        incoming_(incoming_edges(answer)),
        class_of_(answer.size(), kNone),
        players_(target.dfa.size()),
        unplayed_(target.live) {
    budget.hold(std::uint64_t{answer.size()} * letters_ * sizeof(State));
    budget.spend(std::uint64_t{answer.size()} * letters_);
    next_.assign(std::size_t{answer.size()} * letters_, kNone);
    is_cut_.assign(next_.size(), 0);
    answer.for_each_transition([&](const Transition& t) { next_[slot(t.from, t.label)] = t.to; });
  }

  /// Whether so many edits are enough. If they are, the cast stays.
  bool find(Id allowance) { return try_as(answer_.initial()[0], target_.start(), 0, allowance); }

  std::vector<Edit> edits() const {
    Ids player(players_.size(), kNone);
    for (State q : reversed(cast_)) player[class_of_[q]] = q;
    std::vector<Edit> found;
    for (State q = answer_.size(); q < class_of_.size(); ++q) found.push_back({Edit::Type::AddState, q});
    for (State q : cast_) {
      if (has_wrong_end(q)) found.push_back({is_final(q) ? Edit::Type::MakeNonFinal : Edit::Type::MakeFinal, q});
      for (Symbol letter = 0; letter < letters_; ++letter) {
        if (agrees(q, letter)) continue;
        const State was = next(q, letter);
        const State to = player[wanted(q, letter)];
        const auto type = to == kNone    ? Edit::Type::RemoveTransition
                          : was == kNone ? Edit::Type::AddTransition
                                         : Edit::Type::Redirect;
        found.push_back({type, q, letter, to, was});
      }
    }
    return found;
  }

 private:
  using Allowance = std::int64_t;
  static constexpr Allowance kNever = 1LL << 40U;

  std::size_t slot(State q, Symbol letter) const { return std::size_t{q} * letters_ + letter; }
  bool is_new(State q) const { return q >= answer_.size(); }
  bool is_final(State q) const { return !is_new(q) && answer_.is_final(q); }
  State next(State q, Symbol letter) const { return is_new(q) ? kNone : next_[slot(q, letter)]; }
  State wanted(State q, Symbol letter) const { return target_.next(class_of_[q], letter); }
  bool has_wrong_end(State q) const { return is_final(q) != target_.dfa.is_final(class_of_[q]); }
  bool is_open(State to) const { return to != kNone && class_of_[to] == kNone; }

  bool agrees(State q, Symbol letter) const {
    const State to = next(q, letter);
    return to == kNone ? target_.is_sink(wanted(q, letter)) : class_of_[to] == wanted(q, letter);
  }

  /// Gives `q` a class, and returns the number of edits that this settles. The state after the last is a new one.
  Allowance cast(State q, State c) {
    budget_.spend(Budget::kLookup + 2ULL * letters_);
    if (is_new(q)) class_of_.push_back(kNone);
    class_of_[q] = c;
    cast_.push_back(q);
    if (players_[c]++ == 0 && !target_.is_sink(c)) --unplayed_;
    Allowance cost = (is_new(q) ? 1 : 0) + (has_wrong_end(q) ? 1 : 0);
    for (Symbol letter = 0; letter < letters_; ++letter)
      cost += !is_open(next(q, letter)) && !agrees(q, letter) ? 1 : 0;
    if (is_new(q)) return cost;
    budget_.spend(2ULL * incoming_[q].size());
    for (const auto& [letter, from] : incoming_[q]) {
      if (from == q || class_of_[from] == kNone) continue;
      const bool is_cut = is_cut_[slot(from, letter)] != 0;
      if (is_cut && agrees(from, letter)) return kNever;  // keeping it gives the same cast for less
      cost += !is_cut && !agrees(from, letter) ? 1 : 0;
    }
    return cost;
  }

  void take_back_to(std::size_t count) {
    for (; cast_.size() > count; cast_.pop_back()) {
      const State q = cast_.back();
      if (--players_[class_of_[q]] == 0 && !target_.is_sink(class_of_[q])) ++unplayed_;
      class_of_[q] = kNone;
      if (is_new(q)) class_of_.pop_back();
    }
  }

  /// Each live class beyond the spare states takes a new state, which must also be made final or get a transition.
  bool can_afford(Allowance left) const {
    const auto spare = static_cast<Allowance>(class_of_.size() - cast_.size());
    return left >= 2 * std::max<Allowance>(0, unplayed_ - spare);
  }

  bool try_as(State q, State c, std::size_t done, Allowance left) {
    const std::size_t before = cast_.size();
    left -= cast(q, c);
    if (walk(done, left)) return true;
    take_back_to(before);
    return false;
  }

  /// Decides the transitions of the cast, of which `done` are decided. It recurses once or twice for each edit.
  bool walk(std::size_t done, Allowance left) {
    const Budget::Level level(budget_);
    const std::size_t before = cast_.size();
    for (; can_afford(left) && done < cast_.size() * letters_; ++done) {
      budget_.spend(4);
      const State q = cast_[done / letters_];
      const auto letter = static_cast<Symbol>(done % letters_);
      if (!is_open(next(q, letter))) continue;
      is_cut_[slot(q, letter)] = 1;
      if (left > 0 && walk(done + 1, left - 1)) return true;
      is_cut_[slot(q, letter)] = 0;
      left -= cast(next(q, letter), wanted(q, letter));
    }
    if (can_afford(left) && fill_vacancy(done, left)) return true;
    take_back_to(before);
    return false;
  }

  /// A class that some edit must lead to, and that no state plays. kNone if there is none.
  State vacancy() const {
    budget_.spend(2ULL * cast_.size() * letters_);
    for (State q : cast_) {
      for (Symbol letter = 0; letter < letters_; ++letter) {
        const State c = wanted(q, letter);
        if (players_[c] == 0 && !agrees(q, letter) && !(may_remove_ && target_.is_sink(c))) return c;
      }
    }
    return kNone;
  }

  bool fill_vacancy(std::size_t done, Allowance left) {
    const State c = vacancy();
    if (c == kNone) return true;
    budget_.spend(answer_.size());
    for (State q = 0; q < answer_.size(); ++q) {
      if (class_of_[q] == kNone && try_as(q, c, done, left)) return true;
    }
    return try_as(count_of(class_of_), c, done, left);
  }

  const Automaton& answer_;
  const Target& target_;
  bool may_remove_;  // then the sink needs no player
  Budget& budget_;
  Id letters_;
  Buckets<Edge> incoming_;
  Ids next_;
  Flags is_cut_;
  Ids class_of_;  // kNone for a state that is not cast
  Ids cast_;      // the states that are, in order
  Ids players_;   // how many states play each class
  Allowance unplayed_;
};

}  // namespace detail

inline Automaton edited(const Automaton& dfa, const std::vector<Edit>& edits, Budget& budget) {
  Builder builder = Builder::with_states_of(dfa, budget);
  std::vector<std::string> added;
  for (const Edit& edit : edits) {
    if (edit.type == Edit::Type::AddState) {
      added.push_back("q" + std::to_string(builder.add_state()));
    } else if (edit.letter == kNone) {
      builder.set_final(edit.state, edit.type == Edit::Type::MakeFinal);
    } else if (edit.to != kNone) {
      builder.add(edit.state, edit.letter, edit.to);
    }
  }
  dfa.for_each_transition([&](const Transition& t) {
    if (!any_of(edits, [&](const Edit& edit) { return edit.state == t.from && edit.letter == t.label; }))
      builder.add(t);
  });
  return builder.build(dfa.same_states(added));
}

/// The work that the search may do, about a second's worth. The rest of the budget is for the minimal DFA.
inline constexpr std::uint64_t kRepairWork = 300'000'000;

inline Repair repair(const Automaton& dfa, const Automaton& reference, Id most_edits, Context context,
                     bool may_remove = false) {
  if (!is_dfa(dfa)) {
    throw Error(ErrorCode::Invalid,
                "Only a DFA can be repaired: one initial state, single letters, and no choice. Determinize it first.");
  }
  const auto both = over_one_alphabet(dfa, reference, context.budget());
  const Target target(both.second, context.budget());
  Repair result{both.first, {}, {}};
  if (dfa.initial().empty()) {
    if (target.live == 0) result.mended = result.answer;
    return result;
  }
  context.attempt({.work = kRepairWork}, [&](Context share) {
    detail::Casting casting(result.answer, target, may_remove, share.budget());
    while (result.at_least <= most_edits && !casting.find(result.at_least)) ++result.at_least;
    if (result.at_least > most_edits) return false;
    const std::vector<Edit> edits = casting.edits();
    result.mended = edited(result.answer, edits, share.budget());
    result.edits = edits;
    return true;
  });
  return result;
}

}  // namespace automata
