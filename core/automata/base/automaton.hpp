// A finite automaton on words, with any number of initial states, ε-transitions and blocks.
//
// States are 0 … n − 1, and the edges of each lie in one flat array, sorted by label and target. An automaton never
// changes, so copies share everything. What its states are called, which states of other automata they came from and
// how they are best drawn is its lineage: functions that cost nothing until they are called.
#pragma once

#include <functional>
#include <memory>
#include <mutex>
#include <span>
#include <string>
#include <utility>
#include <vector>

#include "automata/base/alphabet.hpp"
#include "automata/base/digraph.hpp"
#include "automata/base/plan.hpp"

namespace automata {

struct Edge {
  Label label;
  State to;
  auto operator<=>(const Edge&) const = default;
};

struct Transition {
  State from;
  Label label;
  State to;
  auto operator<=>(const Transition&) const = default;
};
using Transitions = std::vector<Transition>;
using Edges = std::span<const Edge>;

class Automaton;

/// A template only so that it can hold automata before their class is complete.
template <class Source>
struct LineageOf {
  std::function<std::string(State)> name{};  ///< Without it, states are called q0, q1, …
  std::vector<Source> sources{};
  std::function<StateSet(State, Id source)> origins{};
  std::function<Plan(const Source& self)> plan{};  ///< Asked only of an automaton that is small enough to show.
};
using Lineage = LineageOf<Automaton>;

class Automaton {
 public:
  /// The edges of state q are edges[starts[q]] … edges[starts[q + 1] − 1].
  struct Rows {
    Ids starts{0};
    std::vector<Edge> edges;
  };

  Automaton() : Automaton({}, Rows{}, {}, {}) {}

  /// Most callers want a `Builder`. Rows and `initial` must be sorted and free of repeats.
  Automaton(Alphabet alphabet, Rows rows, StateSet initial, Flags final, Lineage lineage = {})
      : Automaton(Body{std::move(alphabet), std::make_shared<const Rows>(std::move(rows)), std::move(initial),
                       std::move(final), std::move(lineage)}) {}

  const Alphabet& alphabet() const { return body_->alphabet; }
  Id size() const { return count_of(body_->final); }
  Id transition_count() const { return count_of(rows_->edges); }
  const StateSet& initial() const { return body_->initial; }
  bool is_initial(State q) const { return contains(initial(), q); }
  bool is_final(State q) const { return body_->final[q] != 0; }
  const Flags& final_flags() const { return body_->final; }
  StateSet finals() const { return flagged(body_->final); }
  bool any_final(IdSpan states) const {
    return any_of(states, [&](State q) { return is_final(q); });
  }

  Edges edges() const { return rows_->edges; }
  Edges edges(State q) const {
    return {rows_->edges.data() + rows_->starts[q], rows_->starts[q + 1] - rows_->starts[q]};
  }
  Edges edges(State q, Label label) const {
    const Edges row = edges(q);
    const auto begin =
        std::lower_bound(row.begin(), row.end(), label, [](const Edge& e, Label l) { return e.label < l; });
    const auto end = std::find_if(begin, row.end(), [&](const Edge& e) { return e.label != label; });
    return row.subspan(begin - row.begin(), end - begin);
  }

  /// The first target of `q` by `label`, or kNone.
  State next(State q, Label label) const {
    const Edges found = edges(q, label);
    return found.empty() ? kNone : found[0].to;
  }

  /// Where `word` leads from `q` in a deterministic automaton, or kNone.
  State walk(State q, IdSpan word) const {
    for (std::size_t at = 0; at < word.size() && q != kNone; ++at) q = next(q, word[at]);
    return q;
  }

  /// The states that one edge with this label leads to from `states`.
  StateSet successors(IdSpan states, Label label) const {
    StateSet targets;
    for (State q : states) {
      for (const Edge& edge : edges(q, label)) targets.push_back(edge.to);
    }
    return as_set(std::move(targets));
  }

  /// The place of a transition in `edges()`, or kNone.
  Id index_of(const Transition& t) const {
    const Edges row = edges(t.from);
    const Edge wanted{t.label, t.to};
    const auto at = std::lower_bound(row.begin(), row.end(), wanted);
    return at != row.end() && *at == wanted ? rows_->starts[t.from] + static_cast<Id>(at - row.begin()) : kNone;
  }

  template <class Visit>
  void for_each_transition(Visit visit) const {
    for (State q = 0, count = size(); q < count; ++q) {
      for (const Edge& edge : edges(q)) visit(Transition{q, edge.label, edge.to});
    }
  }

  template <class Test>
  Transitions transitions_where(Test test) const {
    Transitions result;
    for_each_transition([&](const Transition& t) {
      if (test(t)) result.push_back(t);
    });
    return result;
  }

  Transitions transitions_from(IdSpan states, Label label) const {
    Transitions result;
    for (State q : states) {
      for (const Edge& edge : edges(q, label)) result.push_back({q, label, edge.to});
    }
    return result;
  }

  std::string name(State q) const { return lineage().name ? lineage().name(q) : "q" + std::to_string(q); }
  std::vector<std::string> names(IdSpan states) const {
    return mapped(states, [&](State q) { return name(q); });
  }
  std::string set_name(IdSpan states) const { return states.empty() ? "∅" : "{" + joined(names(states), ",") + "}"; }

  const Lineage& lineage() const { return body_->lineage; }

  /// The states of `lineage().sources[source]` that `q` came from.
  StateSet origins(State q, Id source = 0) const {
    return lineage().origins ? lineage().origins(q, source) : StateSet{};
  }

  /// Equal for copies of one automaton.
  const void* identity() const { return body_.get(); }

  /// The same edges, with other initial and final states.
  Automaton with_ends(StateSet initial, Flags final) const {
    return Automaton(Body{alphabet(), body_->rows, as_set(std::move(initial)), std::move(final), same_states()});
  }

  Automaton with_lineage(Lineage lineage) const {
    return Automaton(Body{alphabet(), body_->rows, initial(), final_flags(), std::move(lineage)});
  }

  /// The lineage of an automaton whose first states are this one's. Further states are called by `added`, with primes
  /// if need be. That takes a look at every name, so it is done once: else nested constructions take exponential time.
  Lineage same_states(std::vector<std::string> added = {}) const {
    return {[self = *this, names = std::make_shared<std::vector<std::string>>(std::move(added)),
             once = std::make_shared<std::once_flag>()](State q) {
              if (q < self.size()) return self.name(q);
              std::call_once(*once, [&] {
                for (std::string& name : *names) name = self.unused_name(name);
              });
              return (*names)[q - self.size()];
            },
            {*this},
            [count = size()](State q, Id) { return q < count ? StateSet{q} : StateSet{}; }};
  }

 private:
  struct Body {
    Alphabet alphabet;
    std::shared_ptr<const Rows> rows;
    StateSet initial;
    Flags final;
    Lineage lineage;
  };

  /// `wanted`, with as many primes as make it new.
  std::string unused_name(std::string wanted) const {
    while (lineage().name && any_of(all_ids(size()), [&](State q) { return name(q) == wanted; })) wanted += "′";
    return wanted;
  }

  explicit Automaton(Body body) : body_(std::make_shared<const Body>(std::move(body))), rows_(body_->rows.get()) {}

  std::shared_ptr<const Body> body_;
  const Rows* rows_;  // owned by the body
};

inline Lineage named(std::vector<std::string> names) {
  return {[names = std::make_shared<std::vector<std::string>>(std::move(names))](State q) { return (*names)[q]; }};
}

/// The lineage of an automaton whose states are sets of states of `source`, and are named so.
inline Lineage subsets_of(const Automaton& source, const std::function<StateSet(State)>& subset) {
  return {[=](State q) { return source.set_name(subset(q)); }, {source}, [=](State q, Id) { return subset(q); }};
}

/// The lineage of an automaton whose state q is a copy of state `original[q]` of `source`.
inline Lineage copies_of(const Automaton& source, Ids original) {
  const auto of = std::make_shared<const Ids>(std::move(original));
  return {[=](State q) { return source.name((*of)[q]); }, {source}, [=](State q, Id) { return StateSet{(*of)[q]}; }};
}

inline Digraph graph_of(const Automaton& a) {
  return {a.size(), [&](auto add) { a.for_each_transition([&](const Transition& t) { add(t.from, t.to); }); }};
}

/// For each state, the edges that arrive there, each with its source in `to`.
inline Buckets<Edge> incoming_edges(const Automaton& a) {
  return {a.size(), [&](auto add) {
            a.for_each_transition([&](const Transition& t) { add(t.to, Edge{t.label, t.from}); });
          }};
}

/// Calls `visit(label, edges)` for each run of edges with one label.
template <class Visit>
void for_each_label(Edges edges, Visit visit) {
  for (std::size_t begin = 0, end = 0; begin < edges.size(); begin = end) {
    while (end < edges.size() && edges[end].label == edges[begin].label) ++end;
    visit(edges[begin].label, edges.subspan(begin, end - begin));
  }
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

inline StateSet targets_of(Edges edges) {
  return mapped(edges, [](const Edge& edge) { return edge.to; });
}

}  // namespace automata
