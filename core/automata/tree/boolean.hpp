// Union, intersection, complement and difference of forests. Two automata work over the union of their signatures.
#pragma once

#include "automata/tree/determinize.hpp"

namespace automata {

/// The same automaton, over its own symbols and `more`.
inline Forest widen(const Forest& a, Signature more) {
  append(more, a->signature());
  make_set(more);
  if (more.size() == a->signature().size()) return a;
  std::vector<Rule> rules = a->rules();
  for (Rule& rule : rules) rule.symbol = find_symbol(more, a->signature()[rule.symbol]);
  return make_forest(std::move(more), std::move(rules), a->final_flags(), a->lineage());
}

inline Forest unite(const Forest& first, const Forest& second, Context context) {
  const Forest a = widen(first, second->signature());
  const Forest b = widen(second, first->signature());
  const auto shifted = [&](State q) { return a->size() + q; };
  std::vector<Rule> rules = a->rules();
  for (const Rule& rule : b->rules())
    add_rule(rules, {rule.symbol, mapped(rule.children, shifted), shifted(rule.to)}, context.budget());
  Flags final = a->final_flags();
  append(final, b->final_flags());
  Forest result = make_forest(a->signature(), std::move(rules), std::move(final),
                              {[a, b](State q) { return q < a->size() ? a->name(q) : b->name(q - a->size()) + "′"; }});
  context.record([&] {
    return Step("tree.union").show(Panel(a)).show(Panel(b)).show(Panel(result).mark(Role::Focus, result->finals()));
  });
  return result;
}

/// Only the pairs of states that some tree reaches are made.
inline Forest intersect(const Forest& first, const Forest& second, Context context) {
  Budget& budget = context.budget();
  const Forest a = widen(first, second->signature());
  const Forest b = widen(second, first->signature());
  SequenceTable pairs;
  std::vector<Rule> rules;
  // Two rules are joined when the last of their pairs of children has its turn, at the first place where it stands.
  const auto join = [&](const Rule& x, const Rule& y, Id newest, Id position) {
    Ids children;
    for (Id at = 0; at < x.children.size(); ++at) {
      budget.spend(Budget::kLookup * 2);
      children.push_back(pairs.find(std::array{x.children[at], y.children[at]}));
      if (children[at] > newest || (children[at] == newest && at < position)) return;
    }
    add_rule(rules, {x.symbol, std::move(children), pairs.intern({x.to, y.to}, budget).id}, budget);
  };
  for (Id x : a->rules_where([](const Rule& rule) { return rule.children.empty(); })) {
    for (Id y : b->rules_for(a->rules()[x].symbol)) join(a->rules()[x], b->rules()[y], 0, 0);
  }
  const Buckets<Use> left = a->uses();
  const Buckets<Use> right = b->uses();
  for (Id pair = 0; pair < pairs.size(); ++pair) {
    budget.count_states(pairs.size());
    const Ids states = to_ids(pairs[pair]);
    for (const Use& x : left[states[0]]) {
      budget.spend(right[states[1]].size() * 2);
      for (const Use& y : right[states[1]]) {
        if (x.position == y.position && a->rules()[x.rule].symbol == b->rules()[y.rule].symbol)
          join(a->rules()[x.rule], b->rules()[y.rule], pair, x.position);
      }
    }
  }
  const auto table = shared(std::move(pairs));
  Forest result = make_forest(
      a->signature(), std::move(rules),
      mapped(all_ids(table->size()),
             [&](Id q) -> std::uint8_t { return a->is_final((*table)[q][0]) && b->is_final((*table)[q][1]); }),
      {[=](State q) { return "⟨" + a->name((*table)[q][0]) + "|" + b->name((*table)[q][1]) + "⟩"; }, a,
       [=](State q) { return StateSet{(*table)[q][0]}; }});
  explain_rules("tree.product", result, context);
  return result;
}

/// Relative to the automaton's signature.
inline Forest complement(const Forest& a, Context context) {
  const Forest whole = determinize(a, context, true);
  Forest result = make_forest(
      whole->signature(), whole->rules(),
      mapped(whole->final_flags(), [](std::uint8_t is_final) -> std::uint8_t { return !is_final; }), whole->lineage());
  context.record([&] {
    return Step("tree.complement")
        .show(Panel(whole).mark(Role::Source, whole->finals()))
        .show(Panel(result).mark(Role::Focus, result->finals()));
  });
  return result;
}

inline Forest difference(const Forest& a, const Forest& b, Context context) {
  return intersect(a, complement(widen(b, a->signature()), context), context);
}

}  // namespace automata
