// Pairs of ids, numbered in order of arrival: through a square table where that is small, else through a hash table.
#pragma once

#include "automata/base/hash_index.hpp"

namespace automata {

class PairTable {
 public:
  using Pair = std::pair<Id, Id>;
  static constexpr std::uint64_t kMaxSquare = 1U << 22U;

  PairTable(Id rows, Id columns)
      : columns_(columns), square_(std::uint64_t{rows} * columns <= kMaxSquare ? rows * columns : 0, kNone) {}

  Id size() const { return count_of(pairs_); }
  Pair operator[](Id id) const { return pairs_[id]; }

  Interned intern(Id first, Id second) {
    const Pair pair(first, second);
    const Interned found =
        square_.empty() ? index_.intern(mix(mix(0, first), second) >> 32U, [&](Id id) { return pairs_[id] == pair; })
                        : claim(square_[first * columns_ + second]);
    if (found.is_new) pairs_.push_back(pair);
    return found;
  }

  /// Spends this table.
  std::vector<Pair> release() { return std::move(pairs_); }

 private:
  Interned claim(Id& slot) const { return slot == kNone ? Interned{slot = size(), true} : Interned{slot, false}; }

  Id columns_;
  Ids square_;
  HashIndex index_;
  std::vector<Pair> pairs_;
};

}  // namespace automata
