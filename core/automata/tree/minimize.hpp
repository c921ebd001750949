// The minimal bottom-up deterministic automaton (Facts 4.4 and 4.5). Two states are equivalent when they have the same
// contexts. A context is a word of steps towards the root, each a symbol with states at all its places but one; so the
// automaton is a DFA over those steps, and Hopcroft's refinement does the rest.
#pragma once

#include "automata/tree/determinize.hpp"
#include "automata/tree/trim.hpp"
#include "automata/word/hopcroft.hpp"

namespace automata {

/// For a rule and one of its places: the symbol, then the children with kNone at that place.
inline Ids step_towards_root(const Rule& rule, Id position) {
  Ids step = concatenated({rule.symbol}, rule.children);
  step[position + 1] = kNone;
  return step;
}

inline Forest minimize(const Forest& input, Context context) {
  Budget& budget = context.budget();
  const Forest trimmed_input = trim(input, context);
  const Forest a = is_bottom_up_deterministic(*trimmed_input) ? trimmed_input : determinize(trimmed_input, context);
  SequenceTable steps;
  Transitions moves;
  for (const Rule& rule : a->rules()) {
    for (Id at = 0; at < rule.children.size(); ++at)
      moves.push_back({rule.children[at], steps.intern(step_towards_root(rule, at), budget).id, rule.to});
  }
  Builder builder(Alphabet(mapped(all_ids(steps.size()), [](Id step) { return std::to_string(step); })), budget);
  for (State q = 0; q < a->size(); ++q) builder.add_state(a->is_final(q));
  for (const Transition& t : moves) builder.add(t);
  const std::vector<Ids> classes = as_set(hopcroft_partition(builder.build(), budget).classes());

  Ids class_of(a->size());
  for (Id c = 0; c < classes.size(); ++c) {
    for (State q : classes[c]) class_of[q] = c;
  }
  const auto image = [&](State q) { return class_of[q]; };
  Forest result = make_forest(a->signature(),
                              mapped(a->rules(),
                                     [&](const Rule& rule) {
                                       return Rule{rule.symbol, mapped(rule.children, image), image(rule.to)};
                                     }),
                              mapped(classes, [&](const Ids& members) { return a->final_flags()[members[0]]; }),
                              {{}, a, [all = shared(classes)](State q) { return (*all)[q]; }});
  for (State q = 0; q < result->size() && context.tracing(); ++q) {
    context.record([&] {
      return Step("tree.class")
          .with("members", a->names(classes[q]))
          .with("state", result->name(q))
          .show(Panel(a).mark(Role::Focus, classes[q]))
          .show(Panel(result).mark(Role::Focus, {q},
                                   result->rules_where([&](const Rule& rule) { return rule.to == q; })));
    });
  }
  return result;
}

}  // namespace automata
