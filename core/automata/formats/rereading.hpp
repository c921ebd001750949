// The other ways to take an automaton that a reader has made, which misreadings.hpp offers. Each works on names alone,
// so it serves every format.
#pragma once

#include "automata/formats/labels.hpp"
#include "automata/guessing/parse.hpp"
#include "automata/rational/evaluate.hpp"
#include "automata/word/draft.hpp"

namespace automata::rereading {

/// A draft with the states of `a` that are not `dropped`, marked as they are there.
inline Draft draft_of(const Automaton& a, const Flags& dropped) {
  Draft draft;
  for (State q = 0; q < a.size(); ++q) {
    if (dropped[q]) continue;
    const State copy = draft.state(a.name(q));
    if (a.is_initial(q)) draft.initial.push_back(copy);
    if (a.is_final(q)) draft.final.push_back(copy);
  }
  return draft;
}

inline void add(Draft& draft, const std::string& from, const Spelling& label, const std::string& to) {
  draft.transitions.push_back({draft.state(from), draft.labels.label(label), draft.state(to)});
}

/// Whether nothing but being a target shows it to be a state.
inline bool is_mere_target(const Automaton& a, State q) {
  return a.edges(q).empty() && !a.is_initial(q) && !a.is_final(q);
}

/// The lines were source, target and label.
inline Automaton with_labels_last(const Automaton& a, Budget& budget) {
  Draft draft = draft_of(a, flags_of(ids_where(a.size(), [&](State q) { return is_mere_target(a, q); }), a.size()));
  std::vector<Warning> unheard;
  a.for_each_transition([&](const Transition& t) {
    const Spelling target = a.alphabet().spell_label(t.label);
    for (const Meant& meant : LabelReader(LabelMode::Auto, unheard, budget).list(a.name(t.to))) {
      if (target.size() != 1 || meant.kind != Meant::Kind::Word)
        throw Error(ErrorCode::Invalid, "With its label last, a transition from " + cited(a.name(t.from)) +
                                            " has no one state in the middle, or no symbols at its end.");
      add(draft, a.name(t.from), meant.symbols, target[0]);
    }
  });
  return draft.finish(budget);
}

/// For each state that has no edges and is called by a set with some state in it, such as {p,q}: the members.
inline std::map<State, Spelling> sets_of_states(const Automaton& a, Budget& budget) {
  const NameTable names = distinct_names(a, budget);
  std::map<State, Spelling> sets;
  for (State q = 0; q < a.size(); ++q) {
    if (!a.edges(q).empty() || lists::unbraced(names[q]) == names[q]) continue;
    Spelling members = lists::split(lists::unbraced(names[q]));
    if (any_of(members, [&](const std::string& name) { return names.find(name) != kNone; }))
      sets[q] = std::move(members);
  }
  return sets;
}

/// Those names were lists of states.
inline Automaton with_sets_split(const Automaton& a, Budget& budget) {
  const std::map<State, Spelling> sets = sets_of_states(a, budget);
  Draft draft = draft_of(a, flags_of(mapped(sets, [](const auto& set) { return set.first; }), a.size()));
  for (const std::string& symbol : a.alphabet().symbols()) draft.labels.symbol(symbol);
  for (const auto& [q, members] : sets) {
    for (const std::string& member : members) {
      if (a.is_initial(q)) draft.initial.push_back(draft.state(member));
      if (a.is_final(q)) draft.final.push_back(draft.state(member));
    }
  }
  a.for_each_transition([&](const Transition& t) {
    for (const std::string& to : sets.contains(t.to) ? sets.at(t.to) : Spelling{a.name(t.to)}) {
      budget.spend(Budget::kAllocation * 4);
      add(draft, a.name(t.from), a.alphabet().spell_label(t.label), to);
    }
  });
  return draft.finish(budget);
}

/// Each symbol that is a key of `languages` stands for the words of that automaton, which has one initial state and no
/// edge into it. The states on the way are named after the state that they are entered from.
inline Automaton with_languages(const Automaton& given, const std::map<std::string, Automaton>& languages,
                                Budget& budget) {
  Spelling symbols = filtered(given.alphabet().symbols(), [&](const auto& name) { return !languages.contains(name); });
  for (const auto& [name, language] : languages) append(symbols, language.alphabet().symbols());
  const Automaton a = widen(given, symbols, budget);
  Draft draft = draft_of(a, Flags(a.size()));
  for (const std::string& symbol : symbols) draft.labels.symbol(symbol);
  Ids entered(a.size());
  a.for_each_transition([&](const Transition& t) {
    const Spelling label = a.alphabet().spell_label(t.label);
    if (label.size() != 1 || !languages.contains(label[0])) return add(draft, a.name(t.from), label, a.name(t.to));
    const Automaton part = widen(languages.at(label[0]), symbols, budget);
    Spelling names(part.size(), a.name(t.from));
    for (State q = 0; q < part.size(); ++q) {
      if (part.is_initial(q) && part.is_final(q)) add(draft, names[q], {}, a.name(t.to));
      if (part.is_initial(q) || part.edges(q).empty()) continue;
      do names[q] = a.name(t.from) + "." + std::to_string(++entered[t.from]);
      while (!draft.states.intern(names[q]).is_new);
    }
    part.for_each_transition([&](const Transition& step) {
      budget.spend(Budget::kAllocation * 8);
      const Spelling letters = part.alphabet().spell_label(step.label);
      if (!part.edges(step.to).empty()) add(draft, names[step.from], letters, names[step.to]);
      if (part.is_final(step.to)) add(draft, names[step.from], letters, a.name(t.to));
    });
    budget.count_states(draft.states.size());
  });
  return draft.finish(budget);
}

/// An automaton for a label, as `with_languages` needs it.
inline Automaton language_of_label(const std::string& label, std::vector<Warning>& warnings, Budget& budget) {
  try {
    const Expression e = parse_expression(label, warnings, budget);
    e.need_plain();
    return automaton_of(e, budget);
  } catch (const Error& error) {
    throw Error(error.code(), "In the label " + cited(label) + ": " + error.what());
  }
}

}  // namespace automata::rereading
