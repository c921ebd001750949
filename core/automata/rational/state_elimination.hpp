// State elimination (Pommellet, "Properties of Rational Languages"). Edges carry expressions. A new initial and a new
// final state are added and parallel edges merged; then each old state q is taken out, every path p –x→ q –z→ r round
// a loop y becoming the edge p –xy*z→ r. The last edge carries the answer.
//
// The order decides the length. Unless told otherwise, the next state is the one whose removal adds the fewest
// characters (the weight of Delgado and Morais).
#pragma once

#include <map>
#include <set>
#include <tuple>

#include "automata/base/context.hpp"
#include "automata/rational/elimination_board.hpp"
#include "automata/word/draft.hpp"
#include "automata/word/plans.hpp"

namespace automata {

class Eliminator {
 public:
  Eliminator(const Automaton& a, Simplifier& terms, Context context)
      : a_(a),
        terms_(terms),
        context_(context),
        start_(a.size()),
        end_(a.size() + 1),
        nodes_(a.size() + 2),
        board_(terms) {
    context.budget().spend(Budget::kAllocation * 8 * (a.size() + a.transition_count()));
    context.budget().hold(Budget::kAllocation * 2 * (a.size() + a.transition_count()));
    for (State q : a.initial()) add(start_, TermPool::kOne, q);
    for (State q : a.finals()) add(q, TermPool::kOne, end_);
    for (State q = 0; q < a.size(); ++q) {
      std::map<State, Ids> parallel;
      for (const Edge& edge : a.edges(q)) parallel[edge.to].push_back(terms.atom(edge.label));
      for (const auto& [to, labels] : parallel) add(q, terms.plus(labels), to);
    }
    if (context.explains(a)) explain_start();
  }

  /// Takes out the states of `order` first, then the others.
  Term run(IdSpan order) {
    for (State q : order) eliminate(q);
    std::set<Weight> queue;
    std::vector<Weight> weights(a_.size());
    const auto reweigh = [&](State q) {
      if (q >= a_.size() || nodes_[q].gone) return;
      queue.erase(weights[q]);
      queue.insert(weights[q] = weight(q));
    };
    for (State q = 0; q < a_.size(); ++q) {
      weights[q] = {0, 0, q};
      reweigh(q);
    }
    while (!queue.empty()) {
      const State q = std::get<2>(*queue.begin());
      queue.erase(queue.begin());
      for (State neighbour : eliminate(q)) reweigh(neighbour);
    }
    return label(start_, end_);
  }

 private:
  using Weight = std::tuple<double, double, State>;  // what is added; then what is there, which keeps a chain balanced

  struct Node {
    std::map<State, Term> in;
    std::map<State, Term> out;
    Term loop = TermPool::kZero;
    bool gone = false;
  };

  Term label(State from, State to) const {
    if (from == to) return nodes_[from].loop;
    const auto edge = nodes_[from].out.find(to);
    return edge == nodes_[from].out.end() ? TermPool::kZero : edge->second;
  }

  void add(State from, Term term, State to) {
    const Term before = label(from, to);
    const Term merged = before == TermPool::kZero ? term : terms_.plus(before, term);
    if (from == to) {
      nodes_[from].loop = merged;
    } else {
      nodes_[from].out[to] = nodes_[to].in[from] = merged;
    }
  }

  Weight weight(State q) const {
    const Node& node = nodes_[q];
    context_.budget().spend(Budget::kAllocation + 8 * (node.in.size() + node.out.size()));
    const auto length = [&](Term t) { return t <= TermPool::kOne ? 0.0 : static_cast<double>(terms_.length(t)); };
    double in = 0;
    double out = 0;
    for (const auto& edge : node.in) in += length(edge.second);
    for (const auto& edge : node.out) out += length(edge.second);
    const auto ins = static_cast<double>(node.in.size());
    const auto outs = static_cast<double>(node.out.size());
    return {in * (outs - 1) + out * (ins - 1) + length(node.loop) * (ins * outs - 1), in + out, q};
  }

  /// Returns the neighbours of `q`.
  Ids eliminate(State q) {
    const Node node = std::exchange(nodes_[q], {{}, {}, TermPool::kZero, true});
    const Term around = terms_.iterate(node.loop);
    Ids neighbours;
    Ids replaced;  // only when tracing: for each way in and way out, the label that was there
    for (const auto& [to, term] : node.out) {
      nodes_[to].in.erase(q);
      neighbours.push_back(to);
    }
    for (const auto& [from, before] : node.in) {
      nodes_[from].out.erase(q);
      neighbours.push_back(from);
      for (const auto& [to, after] : node.out) {
        if (context_.tracing()) replaced.push_back(label(from, to));
        add(from, terms_.times(before, terms_.times(around, after)), to);
      }
    }
    if (context_.tracing()) explain_removal(q, node, replaced);
    return as_set(std::move(neighbours));
  }

  std::string text(Term t) { return print(terms_.expression(t)); }

  std::string shown_name(State q) const { return q < given_.names.size() ? given_.names[q] : std::string(names_[q]); }

  /// The present graph, as an automaton whose symbols are expressions. `number_` says where each node is in it.
  Automaton picture() {
    Draft draft;
    number_.assign(nodes_.size(), kNone);
    Plan plan{.has_expressions = true};
    for (State q = 0; q < nodes_.size(); ++q) {
      if (nodes_[q].gone) continue;
      number_[q] = draft.state(names_[q]);
      plan.names.push_back(shown_name(q));
    }
    plan.key = given_.key;
    draft.initial = {number_[start_]};
    draft.final = {number_[end_]};
    labels_.clear();
    const auto draw = [&](State from, Term term, State to) {
      if (terms_.length(term) > kLongestShown) context_.stop_tracing();
      if (term == TermPool::kZero || !context_.tracing()) return;
      if (const auto name = board_.name_for(term)) plan.labels.emplace_back(*name, text(term));
      labels_.push_back(term);
      draft.transitions.push_back(
          {number_[from], term == TermPool::kOne ? kEpsilon : draft.labels.symbol(text(term)), number_[to]});
    };
    for (State q = 0; q < nodes_.size(); ++q) {
      draw(q, nodes_[q].loop, q);
      for (const auto& [to, term] : nodes_[q].out) draw(q, term, to);
    }
    make_set(plan.labels);
    const Automaton graph = draft.finish(context_.budget());
    return graph.with_lineage(with_plan(graph.lineage(), [plan](const Automaton&) { return plan; }));
  }

  void explain_start() {
    names_ = distinct_names(a_, context_.budget());
    given_ = plan_of(a_);
    names_.add_distinct("i");
    names_.add_distinct("f");
    frame_ = shown_ = picture();
    context_.record([&] {
      const auto is_new = [&](const Transition& t) { return t.from == start_ || t.to == end_; };
      return Step("eliminate.ends")
          .with("start", shown_.name(start_))
          .with("end", shown_.name(end_))
          .show(Panel(a_, "before").within(frame_).mark(Role::Source, as_set(concatenated(a_.finals(), a_.initial()))))
          .show(Panel(shown_, "after")
                    .within(frame_)
                    .mark(Role::Focus, {start_, end_})
                    .mark_edges(Role::Focus, shown_.transitions_where(is_new)))
          .work(board_.write({}, labels_));
    });
    const Transitions merged = shown_.transitions_where([&](const Transition& t) {
      return t.from < a_.size() && std::count_if(a_.edges(t.from).begin(), a_.edges(t.from).end(),
                                                 [&](const Edge& e) { return e.to == t.to; }) > 1;
    });
    if (merged.empty()) return;
    context_.record([&] {
      return Step("eliminate.merge")
          .with("count", merged.size())
          .show(Panel(a_, "before").within(frame_))
          .show(Panel(shown_, "after").within(frame_).mark_edges(Role::Focus, merged))
          .work(board_.write({}, labels_));
    });
  }

  void explain_removal(State q, const Node& node, const Ids& replaced) {
    const Automaton before = shown_;
    const Ids labels_before = labels_;
    const State removed = number_[q];
    // For a moment the state is put back, among the new edges.
    const std::vector<Node> rest = nodes_;
    nodes_[q] = node;
    for (const auto& [from, term] : node.in) nodes_[from].out[q] = term;
    const Automaton during = picture();
    const Ids number_during = number_;
    nodes_ = rest;
    shown_ = picture();
    context_.record([&] {
      std::vector<Spelling> edges;  // from, to and the new label
      std::vector<EliminationBoard::Bypass> bypasses;
      Transitions made;
      for (const auto& in : node.in) {
        for (const auto& out : node.out) {
          const Term now = label(in.first, out.first);
          edges.push_back({shown_.name(number_[in.first]), shown_.name(number_[out.first]), text(now)});
          const std::string ends = shown_name(in.first) + " → " + shown_name(out.first);
          bypasses.push_back({ends, replaced[bypasses.size()], in.second, node.loop, out.second, now});
          append(made, shown_.transitions_where([&](const Transition& t) {
            return t.from == number_[in.first] && t.to == number_[out.first];
          }));
        }
      }
      const auto is_lost = [&](const Transition& t) { return t.from == removed || t.to == removed; };
      const auto is_made = [&](const Transition& t) {
        const auto joins = [&](const auto& ends, State end) {
          return any_of(ends, [&](const auto& each) { return number_during[each.first] == end; });
        };
        return joins(node.in, t.from) && joins(node.out, t.to);
      };
      const Transitions lost = before.transitions_where(is_lost);
      Step step("eliminate.state");
      step.joint = Panel(during, "during")
                       .within(frame_)
                       .mark(Role::Fault, {removed})
                       .mark_edges(Role::Source, during.transitions_where(is_lost))
                       .mark_edges(Role::Focus, during.transitions_where(is_made));
      return step.with("state", before.name(removed))
          .with("incoming", node.in.size())
          .with("outgoing", node.out.size())
          .with("loop", node.loop == TermPool::kZero ? std::string() : text(node.loop))
          .with("edges", edges)
          .show(Panel(before, "before").within(frame_).mark(Role::Fault, {removed}).mark_edges(Role::Source, lost))
          .show(Panel(shown_, "after").within(frame_).mark_edges(Role::Focus, made))
          .work(board_.write(bypasses, concatenated(labels_before, labels_), shown_name(q)));
    });
  }

  static constexpr std::uint64_t kLongestShown = 400;

  Automaton a_;
  Simplifier& terms_;
  Context context_;
  State start_;
  State end_;
  std::vector<Node> nodes_;

  // Only when tracing:
  EliminationBoard board_;
  Ids labels_;  // those of `shown_`
  Plan given_;
  NameTable names_;
  Ids number_;
  Automaton frame_;
  Automaton shown_;
};

/// `terms` is over the alphabet of `a`. `order` has no repeats, and may leave states out.
inline Term eliminate_states(const Automaton& a, IdSpan order, Simplifier& terms, Context context) {
  return Eliminator(a, terms, context).run(order);
}

}  // namespace automata
