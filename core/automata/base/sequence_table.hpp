// Sequences of ids, each stored once in one arena and numbered in order of arrival. Subsets, tuples of states, words
// and the elements of a monoid are all interned this way.
#pragma once

#include <algorithm>
#include <initializer_list>

#include "automata/base/budget.hpp"
#include "automata/base/hash_index.hpp"

namespace automata {

class SequenceTable {
 public:
  Id size() const { return index_.size(); }

  /// Valid until the next `intern`.
  IdSpan operator[](Id id) const { return IdSpan(arena_).subspan(starts_[id], starts_[id + 1] - starts_[id]); }

  Id find(IdSpan sequence) const {
    return index_.find(hash_of(sequence), [&](Id id) { return holds(id, sequence); });
  }

  /// `sequence` must not lie in this table.
  Interned intern(IdSpan sequence, Budget& budget) {
    budget.spend(Budget::kLookup + 2 * sequence.size());
    const Interned found = index_.intern(hash_of(sequence), [&](Id id) { return holds(id, sequence); });
    if (found.is_new) {
      budget.hold((std::uint64_t{arena_.size()} + sequence.size() + 5ULL * size()) * sizeof(Id));
      append(arena_, sequence);
      starts_.push_back(count_of(arena_));
    }
    return found;
  }

  Interned intern(std::initializer_list<Id> sequence, Budget& budget) {
    return intern(IdSpan(sequence.begin(), sequence.size()), budget);
  }

 private:
  bool holds(Id id, IdSpan sequence) const {
    const IdSpan stored = (*this)[id];
    return std::equal(stored.begin(), stored.end(), sequence.begin(), sequence.end(),
                      [](Id a, Id b) { return a == b; });
  }

  HashIndex index_;
  Ids arena_;
  Ids starts_{0};
};

}  // namespace automata
