// Running a tree automaton on a tree or a context (Definition 4.1): from the leaves up, with all the states that each
// node can have, or from the root down, along one accepting run.
#pragma once

#include "automata/base/context.hpp"
#include "automata/tree/tree.hpp"
#include "automata/tree/tree_automaton.hpp"

namespace automata {

class TreeRun {
 public:
  /// The hole of a context has the states `in_hole`.
  TreeRun(Forest a, Tree tree, const StateSet& in_hole, Budget& budget)
      : a_(std::move(a)), tree_(shared(std::move(tree))) {
    for (const Tree::Node& node : tree_->nodes) {
      const Ids candidates = a_->rules_for(find_symbol(a_->signature(), {node.label, count_of(node.children)}));
      budget.spend(Budget::kAllocation * 4 + candidates.size() * Budget::kLookup);
      rules_.push_back(filtered(candidates, [&](Id r) {
        return std::equal(node.children.begin(), node.children.end(), a_->rules()[r].children.begin(),
                          [&](Id child, State q) { return contains(states_[child], q); });
      }));
      states_.push_back(node.label == kHole ? in_hole : a_->targets(rules_.back()));
      budget.hold(held_ += Budget::kAllocation + rules_.back().size() * 2 * sizeof(Id));
    }
  }

  const StateSet& root_states() const { return states_.back(); }
  bool accepted() const { return a_->any_final(root_states()); }

  /// The whole tree, each node with its states.
  Step summary() const {
    const auto notes = mapped(states_, [&](const StateSet& states) { return note(states); });
    const auto foreign = std::find_if(tree_->nodes.begin(), tree_->nodes.end(), [&](const Tree::Node& node) {
      return node.label != kHole && find_symbol(a_->signature(), {node.label, count_of(node.children)}) == kNone;
    });
    Step step("treerun.end");
    if (foreign != tree_->nodes.end()) step.with("foreign", foreign->label).with("arity", foreign->children.size());
    return step.with("accepted", accepted())
        .with("states", a_->names(root_states()))
        .show(Panel(tree_, "tree").annotate(notes).mark(accepted() ? Role::Focus : Role::Fault, {tree_->root()}));
  }

  void explain_upwards(Context context) const {
    std::vector<std::string> notes(states_.size());
    for (Id node = 0; node < notes.size() && explains(context); ++node) {
      notes[node] = note(states_[node]);
      context.record(
          [&] { return explain("treerun.up", node, notes, rules_[node], states_[node], tree_->nodes[node].children); });
    }
    context.record([&] { return summary(); });
  }

  /// The root takes a final state, and each node a rule for its state that its subtrees can meet. In an automaton that
  /// is l-, r-, lr- or rf-deterministic there is never more than one.
  void explain_downwards(Context context) const {
    if (!explains(context) || a_->finals().empty()) return;
    std::vector<std::string> notes(states_.size());
    const State first = accepted() ? intersection(root_states(), a_->finals())[0] : a_->finals()[0];
    notes.back() = a_->name(first);
    context.record([&] { return explain("treerun.root", tree_->root(), notes, {}, {first}, {}); });
    for (std::vector<std::pair<Id, State>> todo{{tree_->root(), first}}; !todo.empty();) {
      const Id node = todo.back().first;
      const State q = todo.back().second;
      todo.pop_back();
      const Ids& children = tree_->nodes[node].children;
      if (tree_->nodes[node].label == kHole) continue;
      const Ids offered =
          filtered(a_->rules_for(find_symbol(a_->signature(), {tree_->nodes[node].label, count_of(children)})),
                   [&](Id r) { return a_->rules()[r].to == q; });
      Ids chosen = offered.size() == 1 ? offered : intersection(offered, rules_[node]);
      chosen.resize(std::min<std::size_t>(chosen.size(), 1));
      for (Id at = count_of(children); !chosen.empty() && at-- > 0;) {
        todo.emplace_back(children[at], a_->rules()[chosen[0]].children[at]);
        notes[children[at]] = a_->name(todo.back().second);
      }
      context.record([&] {
        return explain("treerun.down", node, notes, chosen, chosen.empty() ? Ids{} : Ids{q}, children)
            .with("state", a_->name(q))
            .with("choices", offered.size());
      });
      if (chosen.empty()) return;
    }
  }

 private:
  bool explains(Context context) const {
    if (states_.size() > Trace::kMaxStates) context.stop_tracing();
    return context.tracing();
  }

  std::string note(const StateSet& states) const {
    return states.size() == 1 ? a_->name(states[0]) : a_->set_name(states);
  }

  Step explain(const char* type, Id node, const std::vector<std::string>& notes, const Ids& rules,
               const StateSet& states, const Ids& children) const {
    return Step(type)
        .with("symbol", tree_->nodes[node].label)
        .with("states", a_->names(states))
        .with("rules", mapped(rules, [&](Id r) { return a_->spell(a_->rules()[r]); }))
        .show(Panel(tree_, "tree")
                  .annotate(notes)
                  .mark(Role::Source, children)
                  .mark(states.empty() ? Role::Fault : Role::Focus, {node}))
        .show(Panel(a_).mark(Role::Focus, states, rules));
  }

  Forest a_;
  std::shared_ptr<const Tree> tree_;
  std::vector<Ids> rules_;  // that fit each node
  std::vector<StateSet> states_;
  std::uint64_t held_ = 0;
};

}  // namespace automata
