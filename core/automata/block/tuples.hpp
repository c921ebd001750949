// Where one word takes each of some gates. With no bound on the length of blocks, that is all that matters of a word.
#pragma once

#include <deque>
#include <optional>

#include "automata/base/automaton.hpp"
#include "automata/base/sequence_table.hpp"

namespace automata::any_length {

/// It has a state for each gate, or kNone where the gate cannot read the word.
using Tuple = Id;

/// The tuples of one DFA, each stored once.
class Tuples {
 public:
  /// If blocks have a bound `k`, a tuple also knows how many more letters may follow. Else that is kNone.
  Tuples(Automaton dfa, Id k, Budget& budget) : dfa_(std::move(dfa)), k_(k), budget_(budget) {}

  const Automaton& dfa() const { return dfa_; }

  /// Valid until the next tuple is made.
  IdSpan operator[](Tuple t) const { return table_[t].subspan(1); }

  /// That of the empty word.
  Tuple of(const Ids& gates) { return made(k_, gates); }

  /// For each letter that some gate can read next, the tuple after it.
  const std::vector<Edge>& children(Tuple t) {
    if (children_[t]) return *children_[t];
    const Ids states = to_ids((*this)[t]);
    const Id left = letters_left(t) == kNone ? kNone : letters_left(t) - 1;
    Ids letters;
    for (State q : states) {
      for (const Edge& edge : q == kNone ? Edges{} : dfa_.edges(q)) letters.push_back(edge.label);
    }
    const auto after = [&](Symbol letter) {
      budget_.spend(Budget::kAllocation + Budget::kLookup * states.size());
      return Edge{letter,
                  made(left, mapped(states, [&](State q) { return q == kNone ? kNone : dfa_.next(q, letter); }))};
    };
    return children_[t].emplace(mapped(as_set(std::move(letters)), after));
  }

  /// That of the gates at some places alone, or kNone if none of them reads the word.
  Tuple narrowed(Tuple t, const Ids& places) {
    if (places.size() == (*this)[t].size()) return t;
    budget_.spend(Budget::kAllocation);
    const Ids states = mapped(places, [&](Id at) { return (*this)[t][at]; });
    return all_of(states, [](State q) { return q == kNone; }) ? kNone : made(letters_left(t), states);
  }

  /// The state in which all the gates have met, or kNone.
  State meeting(Tuple t) const {
    const IdSpan states = (*this)[t];
    return all_of(states, [&](State q) { return q == states[0]; }) ? states[0] : kNone;
  }

  /// Whether a block of all the gates can go on: each has read the word, and none is in a final state.
  bool is_free(Tuple t, const Flags& finals) const {
    return letters_left(t) > 0 && all_of((*this)[t], [&](State q) { return q != kNone && !finals[q]; });
  }

 private:
  Id letters_left(Tuple t) const { return table_[t][0]; }

  Tuple made(Id left, const Ids& states) {
    const Interned found = table_.intern(concatenated({left}, states), budget_);
    if (found.is_new) children_.emplace_back();
    budget_.hold(children_.size() * Budget::kAllocation * 2);
    return found.id;
  }

  Automaton dfa_;
  Id k_;
  Budget& budget_;
  SequenceTable table_;
  std::deque<std::optional<std::vector<Edge>>> children_;
};

}  // namespace automata::any_length
