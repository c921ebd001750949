// Predictability (Brzozowski and Santean, Definition 1 and section 3). Final states play no part here.
//
// A fork is the edges that leave one state by one letter. The targets of a fork are a critical set, and so are the
// initial states. A semiautomaton is k-predictable when no two states of a critical set can read the same k letters.
// So the least k is one more than the longest path from a critical pair in the graph of pairs of states, and there is
// none if a cycle is reached. One depth-first pass finds it, in O(n²) for bounded degree.
#pragma once

#include "automata/base/context.hpp"
#include "automata/base/pair_table.hpp"

namespace automata {

/// The targets of a fork, or the initial states, for which `from` is kNone.
struct CriticalSet {
  State from;
  Symbol letter;
  StateSet states;
};

/// Those of more than one state. `a` has only letters.
inline std::vector<CriticalSet> critical_sets(const Automaton& a) {
  std::vector<CriticalSet> sets;
  if (a.initial().size() > 1) sets.push_back({kNone, kNone, a.initial()});
  for (State q = 0; q < a.size(); ++q) {
    for_each_label(a.edges(q), [&](Label letter, Edges edges) {
      if (edges.size() > 1) sets.push_back({q, letter, targets_of(edges)});
    });
  }
  return sets;
}

/// What two states can both read: a longest word, or a word and then a cycle that can be repeated for ever.
struct SharedWord {
  StateSet states{};  ///< The two; none if there was no pair to look at.
  Word word{};
  Word cycle{};

  bool is_predictable() const { return cycle.empty(); }
  Id k() const { return states.empty() ? 0 : count_of(word) + 1; }
};

class PairGraph {
 public:
  PairGraph(Automaton a, Budget& budget) : a_(std::move(a)), budget_(budget), pairs_(a_.size(), a_.size()) {}

  /// The worst pair of `states`. After a cycle has been found, this object is spent.
  SharedWord longest(const StateSet& states) {
    Id worst = kNone;
    for (Id i = 0; i < states.size(); ++i) {
      for (Id j = 0; j < i; ++j) {
        const Id pair = node(states[j], states[i]);
        if (std::optional<SharedWord> endless = explore(pair)) return *endless;
        if (worst == kNone || nodes_[pair].height > nodes_[worst].height) worst = pair;
      }
    }
    if (worst == kNone) return {};
    SharedWord result{{pairs_[worst].first, pairs_[worst].second}};
    for (Id pair = worst; nodes_[pair].height > 0; pair = nodes_[pair].best.to)
      result.word.push_back(nodes_[pair].best.label);
    budget_.spend(result.word.size());
    return result;
  }

 private:
  enum class Mark : std::uint8_t { New, Open, Done };

  struct Node {
    Edge best{};
    Id height = 0;
    Mark mark = Mark::New;
  };

  struct Frame {
    Id pair;
    Id first_edge;  // its edges are those of `pending_` from here on
  };

  Id node(State p, State q) {
    budget_.spend(Budget::kLookup);
    const Interned pair = pairs_.intern(std::min(p, q), std::max(p, q));
    if (pair.is_new) {
      nodes_.emplace_back();
      budget_.hold(nodes_.size() * sizeof(Node) * 3 + pending_.size() * sizeof(Edge));
    }
    return pair.id;
  }

  void open(Id pair) {
    nodes_[pair].mark = Mark::Open;
    path_.push_back({pair, count_of(pending_)});
    for_each_joint_edge(a_.edges(pairs_[pair].first), a_.edges(pairs_[pair].second),
                        [&](Label letter, State p, State q) {
                          pending_.push_back({letter, node(p, q)});
                        });
  }

  std::optional<SharedWord> explore(Id root) {
    if (nodes_[root].mark == Mark::New) open(root);
    while (!path_.empty()) {
      const Frame frame = path_.back();
      if (pending_.size() == frame.first_edge) {
        nodes_[frame.pair].mark = Mark::Done;
        path_.pop_back();
        continue;
      }
      const Edge edge = pending_.back();
      if (nodes_[edge.to].mark == Mark::Open) return lasso(edge);
      if (nodes_[edge.to].mark == Mark::New) {
        open(edge.to);  // this edge is looked at again on the way back
        continue;
      }
      if (nodes_[edge.to].height + 1 >= nodes_[frame.pair].height)
        nodes_[frame.pair] = {edge, nodes_[edge.to].height + 1, Mark::Open};
      pending_.pop_back();
    }
    return std::nullopt;
  }

  SharedWord lasso(const Edge& back) const {
    SharedWord result{{pairs_[path_[0].pair].first, pairs_[path_[0].pair].second}};
    bool in_cycle = false;
    for (std::size_t at = 0; at < path_.size(); ++at) {
      in_cycle = in_cycle || path_[at].pair == back.to;
      (in_cycle ? result.cycle : result.word)
          .push_back(at + 1 < path_.size() ? pending_[path_[at + 1].first_edge - 1].label : back.label);
    }
    return result;
  }

  Automaton a_;
  Budget& budget_;
  PairTable pairs_;
  std::vector<Node> nodes_;
  std::vector<Frame> path_;
  std::vector<Edge> pending_;
};

/// Marks a critical set, and all that its two worst states do on their shared word.
inline Step explain_shared_word(const Automaton& a, const CriticalSet& set, const SharedWord& worst) {
  const Role role = worst.is_predictable() ? Role::Focus : Role::Fault;
  Panel panel(a);
  if (set.from != kNone)
    panel.mark(Role::Source, {set.from}).mark_edges(Role::Source, a.transitions_from(Ids{set.from}, set.letter));
  StateSet current = worst.states;
  for (Symbol letter : Trace::can_show(a) ? concatenated(worst.word, worst.cycle) : Word{}) {
    panel.mark_edges(role, a.transitions_from(current, letter));
    current = a.successors(current, letter);
  }
  Step step(worst.is_predictable() ? "predictable.set" : "predictable.cycle");
  if (set.from != kNone) step.with("from", a.name(set.from)).with("label", a.alphabet().spell_label(set.letter));
  return step.with("set", a.names(set.states))
      .with("pair", a.names(worst.states))
      .with("shared", a.alphabet().spell(worst.word))
      .with("cycle", a.alphabet().spell(worst.cycle))
      .with("k", worst.k())
      .show(panel.shade({set.states}).mark(role, worst.states));
}

struct Predictability {
  SharedWord worst;
  Step reason;
};

/// `a` has only letters.
inline Predictability predictability(const Automaton& a, const std::vector<CriticalSet>& sets, Context context) {
  PairGraph graph(a, context.budget());
  std::optional<CriticalSet> worst_set;
  SharedWord worst;
  for (const CriticalSet& set : sets) {
    const SharedWord found = graph.longest(set.states);
    if (set.states.size() > 1 && context.explains(a))
      context.record([&] { return explain_shared_word(a, set, found); });
    if (found.k() <= worst.k() && found.is_predictable()) continue;
    worst = found;
    worst_set = set;
    if (!worst.is_predictable()) break;
  }
  return {worst,
          worst_set ? explain_shared_word(a, *worst_set, worst) : Step("predictable.deterministic").show(Panel(a))};
}

inline Predictability predictability(const Automaton& a, Context context) {
  return predictability(a, critical_sets(a), context);
}

}  // namespace automata
