// The predictor's run (Definitions 18 and 20, Theorem 21). At each critical set, the unread input has a handle: its
// prefix that is a minimal selector or, near the end, the whole of it. The run goes on from the states that the handle
// applies to, which is one state until fewer than k letters are left.
//
// The handle is found by reading ahead from each state of the set, which needs no list of selectors.
#pragma once

#include "automata/predictable/predictor.hpp"

namespace automata {

struct Handle {
  Id length = 0;
  StateSet applies_to{};  ///< Empty if there is no handle.
};

inline Handle handle_in(const Automaton& a, const StateSet& set, IdSpan rest, Budget& budget) {
  Handle handle{0, set};
  std::vector<StateSet> reached = mapped(set, [](State t) { return StateSet{t}; });
  for (; handle.applies_to.size() > 1 && handle.length < rest.size(); ++handle.length) {
    for (StateSet& states : reached) {
      budget.spend(Budget::kAllocation + Budget::kLookup * states.size());
      states = a.successors(states, rest[handle.length]);
    }
    handle.applies_to = filtered(set, [&](State t) { return !reached[rank_in(set, t)].empty(); });
  }
  return handle;
}

struct Prediction {
  /// The cases of Theorem 21.
  enum class Stop : char { NoHandleAtStart = 'a', InputRead = 'b', NoFork = 'c', NoHandle = 'd' };

  Stop stop = Stop::InputRead;
  Id read = 0;
  StateSet reached{};
};

/// `a` is k-predictable and has only letters. With `one_branch`, only the first of several choices is followed: that is
/// fully deterministic, and still tells whether the word can be read (Corollary 22).
inline Prediction predict(const Automaton& a, Id k, const Spelling& spelling, bool one_branch, Context context) {
  Budget& budget = context.budget();
  const Word word = a.alphabet().read(spelling);
  const std::optional<Predictor> shown =
      context.explains(a)
          ? context.quiet().attempt({.work = 5'000'000}, [&](Context part) { return predictor(a, part); })
          : std::nullopt;
  StateSet plain = a.initial();
  Prediction run;

  // One step: from `before`, by the letter before `position` if there is one, into the sets of their forks.
  const auto step_into = [&](const StateSet& before, const std::vector<StateSet>& sets, Id position) {
    Id handle_length = 0;
    run.reached.clear();
    for (const StateSet& set : sets) {
      const Handle handle = handle_in(a, set, IdSpan(word).subspan(position), budget);
      handle_length = std::max(handle_length, handle.length);
      append(run.reached, handle.applies_to);
    }
    make_set(run.reached);
    const StateSet open = run.reached;
    if (one_branch && run.reached.size() > 1) run.reached.resize(1);
    context.record([&] {
      const Automaton& drawn = shown ? shown->automaton : a;
      const Transitions taken = position == 0 ? Transitions{} : a.transitions_from(plain, word[position - 1]);
      if (position > 0) plain = a.successors(plain, word[position - 1]);
      const auto is_chosen = [&](const Transition& t) {
        return contains(before, t.from) && contains(run.reached, t.to) &&
               drawn.alphabet()[t.label].starts_with(spelling[position - 1]);
      };
      return Step(position == 0 ? "predict.start" : "predict.letter")
          .with("word", spelling)
          .with("position", position)
          .with("window", k)
          .with("handle", handle_length)
          .with("from", a.names(before))
          .with("set", a.names(sets[0]))
          .with("open", a.names(open))
          .with("to", a.names(run.reached))
          .with("plain", a.names(plain))
          .show(Panel(drawn, "predictor")
                    .annotate(shown ? shown->entries : Spelling{})
                    .mark(run.reached.empty() ? Role::Fault : Role::Source, before)
                    .mark(Role::Focus, run.reached)
                    .mark_edges(Role::Focus, drawn.transitions_where(is_chosen)))
          .show(Panel(a, "plain").mark(Role::Focus, plain).mark_edges(Role::Focus, taken));
    });
    return !run.reached.empty();
  };

  if (!step_into({}, {a.initial()}, 0)) return {Prediction::Stop::NoHandleAtStart};
  for (; run.read < word.size(); ++run.read) {
    const StateSet before = run.reached;
    const auto forks = mapped(before, [&](State q) { return targets_of(a.edges(q, word[run.read])); });
    budget.spend(Budget::kAllocation * 4);
    if (!step_into(before, forks, run.read + 1))
      return {forks[0].empty() ? Prediction::Stop::NoFork : Prediction::Stop::NoHandle, run.read};
  }
  return run;
}

}  // namespace automata
