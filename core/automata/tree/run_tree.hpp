// The tree of all runs of an NFA on a word, as Sipser draws it. The nodes at depth k are the ends of the runs on the
// first k letters, with ε-transitions taken along. A set of states is one level of this tree with its repeats merged.
#pragma once

#include "automata/tree/tree.hpp"
#include "automata/word/remove_epsilon.hpp"

namespace automata {

class RunTree {
 public:
  static constexpr Id kMaxNodes = 40;
  static constexpr Id kMaxDepth = 9;

  /// Nothing where the tree is a single path, or too large to read. `a` has no blocks.
  static std::optional<RunTree> of(const Automaton& a, const Word& word, Budget& budget) {
    Closure closure(a, budget);
    RunTree runs;
    std::vector<Node>& nodes = runs.nodes_;
    const StateSet first = closure.of(a.initial());
    if (first.size() != 1) nodes.push_back({kNone, kNone, kNone});
    for (State q : first) nodes.push_back({q, 0, first.size() == 1 ? kNone : 0});
    bool branches = first.size() > 1;
    for (Id at = 0; at < nodes.size() && nodes.size() <= kMaxNodes; ++at) {
      const Node node = nodes[at];
      if (node.state == kNone || node.read == word.size()) continue;
      const StateSet next = closure.of(targets_of(a.edges(node.state, word[node.read])));
      for (State q : next) nodes.push_back({q, node.read + 1, at});
      nodes[at].is_stuck = next.empty();
      branches = branches || next.size() > 1;
    }
    if (!branches || nodes.size() > kMaxNodes || nodes.back().read > kMaxDepth) return std::nullopt;

    Tree tree{std::vector<Tree::Node>(nodes.size())};
    for (Id at = 0; at < nodes.size(); ++at) {
      nodes[at].accepts = nodes[at].read == word.size() && a.is_final(nodes[at].state);
      tree.nodes[runs.place(at)].label = nodes[at].state == kNone ? "start" : a.name(nodes[at].state);
      if (nodes[at].parent != kNone) tree.nodes[runs.place(nodes[at].parent)].children.push_back(runs.place(at));
    }
    if (nodes[0].state == kNone) tree.levels.emplace_back();
    append(tree.levels, a.alphabet().spell(IdSpan(word).first(nodes.back().read)));
    runs.tree_ = shared(std::move(tree));
    return runs;
  }

  /// The runs after `read` letters, and those that have got stuck. At the end, the runs that accept.
  Panel panel(Id read, bool is_end) const {
    Flags lit(nodes_.size());
    Ids stuck;
    for (Id at = count_of(nodes_); at-- > 0;) {
      const Node& node = nodes_[at];
      if (is_end ? node.accepts : node.read == read) lit[place(at)] = 1;
      if (is_end && lit[place(at)] && node.parent != kNone) lit[place(node.parent)] = 1;
      if ((node.is_stuck && node.read < read) || (is_end && node.read == read && !node.accepts))
        stuck.push_back(place(at));
    }
    return Panel(tree_, "runs").mark(Role::Focus, flagged(lit)).mark(Role::Fault, stuck);
  }

 private:
  struct Node {
    State state;  ///< kNone for a root that stands over several first states.
    Id read;
    Id parent;
    bool is_stuck = false;
    bool accepts = false;
  };

  /// Nodes are found from the root down, and a `Tree` lists them from the leaves up.
  Id place(Id node) const { return count_of(nodes_) - 1 - node; }

  std::vector<Node> nodes_;
  std::shared_ptr<const Tree> tree_;
};

}  // namespace automata
