// The subset construction. A state of the result is the set of states that the automaton can be in after some word;
// only the accessible, non-empty sets are made, in breadth-first order.
//
//   p –a→ p, p –a→ q, p –b→ p    gives    {p} –a→ {p,q},  {p} –b→ {p},  {p,q} –a→ {p,q},  {p,q} –b→ {p}
//
// The walk is written once, over two ways to store subsets: bit sets for small automata, sorted ids for the rest.
#pragma once

#include <array>
#include <bit>

#include "automata/word/remove_epsilon.hpp"

namespace automata {
namespace subsets {

/// Subsets as sorted arrays of states. Following one costs as much as it has edges.
class Sparse {
 public:
  Sparse(const Automaton& a, Budget& budget)
      : a_(a), budget_(budget), closure_(a, budget), targets_(a.alphabet().size()) {}

  Id size() const { return table_->size(); }
  void add_initial() { table_->intern(closure_.of(a_.initial()), budget_); }
  bool is_final(Id subset) const { return a_.any_final((*table_)[subset]); }

  template <class Visit>
  void for_each_successor(Id subset, Visit visit) {
    for (State q : (*table_)[subset]) {
      budget_.spend(2 + a_.edges(q).size());
      for (const Edge& edge : a_.edges(q)) {
        if (edge.label == kEpsilon) break;
        if (targets_[edge.label].empty()) letters_.push_back(edge.label);
        targets_[edge.label].push_back(edge.to);
      }
    }
    std::sort(letters_.begin(), letters_.end());
    for (Symbol letter : letters_) {
      closure_.close(targets_[letter]);
      visit(letter, table_->intern(targets_[letter], budget_).id);
      targets_[letter].clear();
    }
    letters_.clear();
  }

  std::function<StateSet(State)> members() {
    return [table = table_](State subset) { return to_ids((*table)[subset]); };
  }

 private:
  Automaton a_;
  Budget& budget_;
  Closure closure_;
  std::shared_ptr<SequenceTable> table_ = std::make_shared<SequenceTable>();
  std::vector<Ids> targets_;  // by letter
  Word letters_;              // those with targets
};

/// Subsets as bit sets of `Words` machine words. The successors of every possible byte of a subset are worked out
/// beforehand, so following a subset costs one union for each byte and letter.
template <std::size_t Words>
class Dense {
 public:
  using Set = std::array<std::uint64_t, Words>;

  Dense(const Automaton& a, Budget& budget)
      : budget_(budget),
        letters_(a.alphabet().size()),
        bytes_((a.size() + 7) / 8),
        after_(std::size_t{bytes_} * 256 * letters_) {
    budget.spend(after_.size() * Words);
    Closure closure(a, budget);
    initial_ = bits(closure.of(a.initial()));
    final_ = bits(a.finals());
    for (Id byte = 0; byte < bytes_; ++byte) {
      for (Id value = 1; value < 256; ++value) {
        const State lowest = byte * 8 + std::countr_zero(value);
        const Id others = value & (value - 1);
        for (Symbol letter = 0; letter < letters_ && lowest < a.size(); ++letter) {
          Set& set = after(byte, value, letter);
          set = others == 0 ? bits(closure.of(targets_of(a.edges(lowest, letter)))) : after(byte, others, letter);
          unite(set, after(byte, value - others, letter));
        }
      }
    }
  }

  Id size() const { return index_.size(); }
  void add_initial() { intern(hashed(initial_)); }

  bool is_final(Id subset) const {
    std::uint64_t common = 0;
    for (std::size_t w = 0; w < Words; ++w) common |= sets_[subset][w] & final_[w];
    return common != 0;
  }

  /// Subsets must be followed in their order.
  template <class Visit>
  void for_each_successor(Id subset, Visit visit) {
    budget_.spend(letters_ * (Budget::kLookup + bytes_ * Words));
    budget_.hold(std::uint64_t{size()} * sizeof(Set));
    if (subset >= window_end_) fill_window(subset);
    for (Symbol letter = 0; letter < letters_; ++letter) {
      const Hashed& to = window_[(subset - window_begin_) * letters_ + letter];
      if (!same(to.set, Set{})) visit(letter, intern(to));
    }
  }

  /// Spends this object.
  std::function<StateSet(State)> members() {
    return [sets = shared(std::move(sets_))](State subset) {
      return ids_where(Words * 64, [&](State q) { return ((*sets)[subset][q / 64] >> (q % 64) & 1U) != 0; });
    };
  }

 private:
  struct Hashed {
    Set set;
    std::uint32_t hash;
  };

  static Set bits(IdSpan states) {
    Set set{};
    for (State q : states) set[q / 64] |= 1ULL << (q % 64);
    return set;
  }

  static void unite(Set& set, const Set& other) {
    for (std::size_t w = 0; w < Words; ++w) set[w] |= other[w];
  }

  static bool same(const Set& a, const Set& b) {
    std::uint64_t difference = 0;
    for (std::size_t w = 0; w < Words; ++w) difference |= a[w] ^ b[w];
    return difference == 0;
  }

  Set& after(Id byte, Id value, Symbol letter) { return after_[(letter * bytes_ + byte) * 256 + value]; }

  static Hashed hashed(const Set& set) {
    std::uint64_t hash = 0;
    for (std::uint64_t word : set) hash = mix(hash, word);
    return {set, static_cast<std::uint32_t>(mix(hash, 0) >> 32U)};
  }

  /// Follows the next few subsets at once. Looking a set up is mostly waiting for memory, and this lets the waits
  /// overlap.
  [[gnu::noinline]] void fill_window(Id first) {
    constexpr Id kWindow = 64;
    window_begin_ = first;
    window_end_ = std::min(first + kWindow, size());
    window_.resize(std::size_t{window_end_ - first} * letters_);
    Hashed* next = window_.data();
    for (Id subset = first; subset < window_end_; ++subset) {
      const Set from = sets_[subset];
      const Set* table = after_.data();
      for (Symbol letter = 0; letter < letters_; ++letter) {
        Set to{};
        for (Id byte = 0; byte < bytes_; ++byte, table += 256)
          unite(to, table[from[byte / 8] >> (byte % 8 * 8) & 0xFFU]);
        *next++ = hashed(to);
      }
    }
    for (const Hashed& to : window_) index_.prefetch(to.hash);
    for (const Hashed& to : window_) {
      if (const Id known = index_.likely(to.hash); known != kNone) prefetch(static_cast<Id>(sets_[known][0]));
    }
  }

  Id intern(const Hashed& to) {
    const Interned found = index_.intern(to.hash, [&](Id id) { return same(sets_[id], to.set); });
    if (found.is_new) sets_.push_back(to.set);
    return found.id;
  }

  Budget& budget_;
  Id letters_;
  Id bytes_;
  std::vector<Set> after_;
  Set initial_{};
  Set final_{};
  std::vector<Set> sets_;
  std::vector<Hashed> window_;  // the successors of the subsets from window_begin_ on
  Id window_begin_ = 0;
  Id window_end_ = 0;
  HashIndex index_;
};

template <class Subsets>
Automaton explore(const Automaton& a, Budget& budget) {
  Subsets subsets(a, budget);
  Builder builder(a.alphabet(), budget);
  if (!a.initial().empty()) {
    subsets.add_initial();
    builder.add_initial(0);
  }
  const auto follow = [&](State from) {
    builder.add_state(subsets.is_final(from));
    subsets.for_each_successor(from, [&](Symbol letter, State to) { builder.add(from, letter, to); });
    budget.count_states(subsets.size());
  };
  in_batches([&] { return subsets.size(); }, follow);
  return builder.build(with_plan(subsets_of(a, subsets.members()), plan_of_subsets));
}

}  // namespace subsets

/// Takes any automaton; subsets are closed under ε. The origins of a state are its subset. Time and memory are
/// proportional to the result, which may have 2ⁿ − 1 states.
inline Automaton determinize(const Automaton& input, Context context) {
  const Automaton a = expand_blocks(input, context);
  Budget& budget = context.budget();
  // The table of bytes pays for itself only if there may be many subsets, and only while it fits the cache.
  const bool dense = a.size() > 10 && a.size() <= 256 && a.size() * a.alphabet().size() <= 2048 && !is_dfa(a);
  Automaton result = !dense            ? subsets::explore<subsets::Sparse>(a, budget)
                     : a.size() <= 64  ? subsets::explore<subsets::Dense<1>>(a, budget)
                     : a.size() <= 128 ? subsets::explore<subsets::Dense<2>>(a, budget)
                                       : subsets::explore<subsets::Dense<4>>(a, budget);
  explain_exploration("subset", result, context);
  return result;
}

/// `a` itself if it is a DFA.
inline Automaton as_dfa(const Automaton& a, Context context) { return is_dfa(a) ? a : determinize(a, context); }

}  // namespace automata
