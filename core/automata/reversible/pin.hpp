// Whether a language is reversible, in polynomial time (Pin's test; Lombardy, Theorem 1). It is, unless its complete
// minimal DFA has one of two patterns:
//
//   1. p·u = q = q·u, and some word y is accepted from q but not from p. Going round u cannot be undone.
//   2. q = p·u = q·u, r = q·v = r·v, s = p·v = s·v, t = s·u = t·u, and r ≠ t. The loops u and v do not commute.
//
// Both ask which states x have a word u with x·u = y = y·u: the first in the DFA, the second in its square.
#pragma once

#include "automata/base/pair_table.hpp"
#include "automata/reversible/sensitive.hpp"
#include "automata/word/complete.hpp"
#include "automata/word/paths.hpp"

namespace automata {
namespace pin {

/// Finds the states that a loop absorbs, by a search backwards from (y, y). The second state stays in its component.
class Absorption {
 public:
  Absorption(const Automaton& dfa, Budget& budget)
      : budget_(budget),
        parts_(components(graph_of(dfa))),
        members_(parts_.members()),
        incoming_(dfa.size(),
                  [&](auto add) {
                    for (Symbol letter = 0; letter < dfa.alphabet().size(); ++letter) {
                      for (State q = 0; q < dfa.size(); ++q) add(dfa.next(q, letter), Edge{letter, q});
                    }
                  }),
        rank_(dfa.size()) {
    for (State q = 0; q < dfa.size(); ++q) rank_[q] = rank_in(members_[parts_.of[q]], q);
  }

  /// Every x for which some u has x·u = y = y·u.
  StateSet into(State y) {
    if (!parts_.cyclic[parts_.of[y]]) return {y};
    const Ids& part = members_[parts_.of[y]];
    PairTable pairs(count_of(rank_), count_of(part));
    budget_.spend(std::min<std::uint64_t>(std::uint64_t{rank_.size()} * part.size(), PairTable::kMaxSquare) / 8);
    tree_ = {};
    tree_.add_root(pairs.intern(y, rank_[y]).id);
    found_.clear();
    for (Id at = 0; at < pairs.size(); ++at) {
      const State x = pairs[at].first;
      const State z = part[pairs[at].second];
      if (z == y) found_.emplace_back(x, at);
      budget_.spend(2 + incoming_[x].size() + incoming_[z].size());
      budget_.hold(std::uint64_t{pairs.size()} * 40);
      for_each_joint_edge(incoming_[z], incoming_[x], [&](Label letter, State z_before, State x_before) {
        budget_.spend(1);
        if (parts_.of[z_before] != parts_.of[y]) return;
        if (const Interned pair = pairs.intern(x_before, rank_[z_before]); pair.is_new) tree_.add(pair.id, at, letter);
      });
    }
    return as_set(mapped(found_, [](const auto& entry) { return entry.first; }));
  }

  /// A shortest such u, for an x that `into(y)` returns.
  Word word(State x, State y) {
    if (x == y) return {};
    into(y);
    return reversed(tree_.labels_to(
        std::find_if(found_.begin(), found_.end(), [&](const auto& entry) { return entry.first == x; })->second));
  }

 private:
  Budget& budget_;
  Components parts_;
  std::vector<Ids> members_;
  Buckets<Edge> incoming_;  // sorted by label
  Ids rank_;                // of each state in its component
  SearchTree tree_;
  std::vector<std::pair<State, Id>> found_;
};

/// All pairs of states of a complete DFA; (p, q) is p·n + q. It is final when p is and q is not.
inline Automaton square(const Automaton& dfa, Budget& budget) {
  const Id n = dfa.size();
  budget.count_states(std::uint64_t{n} * n);
  Builder builder(dfa.alphabet(), budget);
  for (State p = 0; p < n; ++p) {
    for (State q = 0; q < n; ++q) {
      const State from = builder.add_state(dfa.is_final(p) && !dfa.is_final(q));
      for_each_joint_edge(dfa.edges(p), dfa.edges(q),
                          [&](Label letter, State x, State y) { builder.add(from, letter, x * n + y); });
    }
  }
  return builder.build();
}

/// A shortest word that a complete DFA accepts from q and not from p.
inline std::optional<Word> separating_word(const Automaton& dfa, State q, State p, Budget& budget) {
  SequenceTable pairs;
  SearchTree tree;
  tree.add_root(pairs.intern({q, p}, budget).id);
  for (Id at = 0; at < pairs.size(); ++at) {
    const Ids pair = to_ids(pairs[at]);
    if (dfa.is_final(pair[0]) && !dfa.is_final(pair[1])) return tree.labels_to(at);
    for_each_joint_edge(dfa.edges(pair[0]), dfa.edges(pair[1]), [&](Label letter, State x, State y) {
      if (const Interned next = pairs.intern({x, y}, budget); next.is_new) tree.add(next.id, at, letter);
    });
  }
  return std::nullopt;
}

/// Marks the states of a pattern with their letters, and the paths of its words.
inline Panel draw(const Automaton& dfa, const std::vector<std::pair<const char*, State>>& roles,
                  const std::vector<std::tuple<State, Word, Role>>& paths) {
  std::vector<std::string> notes(dfa.size());
  Panel panel(dfa, "complete");
  for (const auto& [letter, q] : roles) {
    notes[q] += (notes[q].empty() ? "" : " = ") + std::string(letter);
    panel.mark(Role::Focus, {q});
  }
  for (const auto& [from, word, role] : paths) panel.mark_edges(role, path_of(dfa, from, word));
  return panel.annotate(notes);
}

inline std::optional<Step> first_pattern(const Automaton& dfa, Budget& budget) {
  Absorption absorption(dfa, budget);
  for (State q = 0; q < dfa.size(); ++q) {
    for (State p : absorption.into(q)) {
      const std::optional<Word> y = p == q ? std::nullopt : separating_word(dfa, q, p, budget);
      if (!y) continue;
      const Word x = search_from(dfa, dfa.initial()).labels_to(p);
      const Word u = absorption.word(p, q);
      const Alphabet& alphabet = dfa.alphabet();
      return Step("pin.loop")
          .with("p", dfa.name(p))
          .with("q", dfa.name(q))
          .with("x", alphabet.spell(x))
          .with("u", alphabet.spell(u))
          .with("y", alphabet.spell(*y))
          .show(draw(dfa, {{"p", p}, {"q", q}}, {{q, *y, Role::Source}, {p, u, Role::Fault}, {q, u, Role::Fault}}));
    }
  }
  return std::nullopt;
}

inline std::optional<Step> second_pattern(const Automaton& dfa, Budget& budget) {
  const Id n = dfa.size();
  Absorption absorption(square(dfa, budget), budget);
  std::uint64_t held = 0;
  const auto absorbed = mapped(all_ids(std::size_t{n} * n), [&](Id pair) {
    StateSet pairs = absorption.into(pair);
    budget.hold(held += Budget::kAllocation + pairs.size() * sizeof(Id));
    return pairs;
  });
  // u takes (p, s) into (q, t), and v takes (q, p) into (r, s).
  for (Id qt = 0; qt < n * n; ++qt) {
    for (Id ps : absorbed[qt]) {
      const State p = ps / n;
      const State s = ps % n;
      const State q = qt / n;
      const State t = qt % n;
      budget.spend(n * 4ULL);
      for (State r = 0; r < n; ++r) {
        if (r == t || !contains(absorbed[r * n + s], q * n + p)) continue;
        const Word u = absorption.word(ps, qt);
        const Word v = absorption.word(q * n + p, r * n + s);
        return Step("pin.commute")
            .with("p", dfa.name(p))
            .with("r", dfa.name(r))
            .with("t", dfa.name(t))
            .with("u", dfa.alphabet().spell(u))
            .with("v", dfa.alphabet().spell(v))
            .show(draw(dfa, {{"p", p}, {"q", q}, {"r", r}, {"s", s}, {"t", t}},
                       {{p, v, Role::Source},
                        {q, v, Role::Source},
                        {r, v, Role::Source},
                        {s, v, Role::Source},
                        {p, u, Role::Fault},
                        {q, u, Role::Fault},
                        {s, u, Role::Fault},
                        {t, u, Role::Fault}}));
      }
    }
  }
  return std::nullopt;
}

}  // namespace pin

/// The forbidden pattern, or nothing if the language is reversible. O(n⁶) for each letter at worst, and far less in
/// use.
inline std::optional<Step> find_irreversibility(const Automaton& minimal, Context context) {
  if (is_quasi_reversible(minimal, context.budget()))
    return std::nullopt;  // Proposition 2; every finite language is here
  const Automaton dfa = complete(minimal, context);
  std::optional<Step> pattern = pin::first_pattern(dfa, context.budget());
  if (!pattern) {
    context.record([&] { return Step("pin.no-loop").show(Panel(dfa, "complete")); });
    pattern = pin::second_pattern(dfa, context.budget());
  }
  context.record([&] { return pattern ? *pattern : Step("pin.no-commute").show(Panel(dfa, "complete")); });
  return pattern;
}

}  // namespace automata
