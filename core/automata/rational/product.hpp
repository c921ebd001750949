// The synchronized product: run two automata side by side. Only the accessible pairs are made.
#pragma once

#include "automata/rational/complement.hpp"

namespace automata {

/// Both automata, over the union of their alphabets.
inline std::pair<Automaton, Automaton> over_one_alphabet(const Automaton& a, const Automaton& b, Budget& budget) {
  return {widen(a, b.alphabet().symbols(), budget), widen(b, a.alphabet().symbols(), budget)};
}

/// Calls `visit(label, x, y)` for each target x of `left` and target y of `right` under one label.
template <class Visit>
void for_each_joint_edge(Edges left, Edges right, Visit visit) {
  std::size_t begin = 0;
  for (const Edge& x : left) {
    while (begin < right.size() && right[begin].label < x.label) ++begin;
    for (std::size_t at = begin; at < right.size() && right[at].label == x.label; ++at)
      visit(x.label, x.to, right[at].to);
  }
}

/// Numbers pairs in order of arrival: through a square table where that is small, else through a hash table.
class PairTable {
 public:
  using Pair = std::pair<Id, Id>;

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
  static constexpr std::uint64_t kMaxSquare = 1U << 22U;

  Interned claim(Id& slot) const { return slot == kNone ? Interned{slot = size(), true} : Interned{slot, false}; }

  Id columns_;
  Ids square_;
  HashIndex index_;
  std::vector<Pair> pairs_;
};

inline Automaton intersect(const Automaton& first, const Automaton& second, Context context) {
  const Automaton left = letters_only(first, context);
  const auto both = over_one_alphabet(left, letters_only(second, context), context.budget());
  const Automaton& a = both.first;
  const Automaton& b = both.second;
  Builder builder(a.alphabet(), context.budget());
  PairTable table(a.size(), b.size());
  const auto state_of = [&](State p, State q) {
    const Interned pair = table.intern(p, q);
    if (pair.is_new) builder.add_state(a.is_final(p) && b.is_final(q));
    return pair.id;
  };
  for (State p : a.initial()) {
    for (State q : b.initial()) builder.add_initial(state_of(p, q));
  }
  for (State from = 0; from < table.size(); ++from) {
    const Edges x = a.edges(table[from].first);
    const Edges y = b.edges(table[from].second);
    context.budget().spend(Budget::kLookup + x.size() + y.size());
    for_each_joint_edge(x, y, [&](Label label, State p, State q) { builder.add(from, label, state_of(p, q)); });
  }

  const auto pairs = shared(table.release());
  Automaton result = builder.build(
      {[=](State q) { return "(" + a.name((*pairs)[q].first) + "," + b.name((*pairs)[q].second) + ")"; },
       {a, b},
       [=](State q, Id source) { return StateSet{source == 0 ? (*pairs)[q].first : (*pairs)[q].second}; }});
  explain_exploration("product", result, context);
  return result;
}

/// The words of `a` that are not in `b`.
inline Automaton difference(const Automaton& a, const Automaton& b, Context context) {
  return intersect(a, complement(widen(b, a.alphabet().symbols(), context.budget()), context), context);
}

}  // namespace automata
