// One slip of the pen in any automaton, deterministic or not: a single change that makes it right. Beside a change to
// one state or transition, these are what a teacher takes for one mistake though several edits mend it: the final
// states forgotten or exchanged with the others, the arrow on another state, two letters mixed up throughout.
#pragma once

#include "automata/feedback/examiner.hpp"
#include "automata/rational/product.hpp"

namespace automata {

struct Slip {
  Step step;  ///< What to change, shown on the answer.
  Automaton mended;
};

/// The automaton with `image[x]` for each symbol x. `alphabet` has them all.
inline Automaton relabelled(const Automaton& a, const Alphabet& alphabet, const Word& image, Budget& budget) {
  Builder builder(alphabet, budget);
  for (State q = 0; q < a.size(); ++q) builder.add_state(a.is_final(q));
  builder.set_initial(a.initial());
  a.for_each_transition([&](const Transition& t) {
    const Word word = mapped(a.alphabet().word(t.label), [&](Symbol letter) { return image[letter]; });
    builder.add(t.from, builder.alphabet().label(word), t.to);
  });
  return builder.build(a.same_states());
}

namespace detail {

class SlipSearch {
 public:
  SlipSearch(Automaton answer, const Automaton& reference, Budget& budget)
      : a_(std::move(answer)), reference_(reference), examiner_(reference, budget), budget_(budget) {}

  /// `repair` finds a DFA's missing and misdirected transitions much faster.
  std::optional<Slip> find() {
    if (!(in_finals() || in_start() || in_letters() || in_labels()) && !is_dfa(a_)) in_targets();
    return std::move(found_);
  }

 private:
  template <class Describe>
  bool mends(const Automaton& candidate, Describe describe) {
    if (examiner_.passes(candidate)) found_ = {describe(), candidate};
    return found_.has_value();
  }

  bool mends_ends(const char* type, const StateSet& states, const StateSet& initial, const Flags& final) {
    return mends(a_.with_ends(initial, final),
                 [&] { return Step(type).with("states", a_.names(states)).show(Panel(a_).mark(Role::Focus, states)); });
  }

  bool in_finals() {
    if (a_.finals().empty()) {
      const StateSet fit = ids_where(a_.size(), [&](State q) {
        const Automaton up_to = a_.with_ends(a_.initial(), flags_of(Ids{q}, a_.size()));
        return is_subset(up_to, reference_, budget_);
      });
      return mends_ends("slip.no-finals", fit, a_.initial(), flags_of(fit, a_.size()));
    }
    const StateSet others = without(all_ids(a_.size()), a_.finals());
    return any_of(all_ids(a_.size()),
                  [&](State q) {
                    Flags final = a_.final_flags();
                    final[q] = !final[q];
                    return mends_ends(final[q] ? "slip.final" : "slip.not-final", {q}, a_.initial(), final);
                  }) ||
           mends_ends("slip.opposite", others, a_.initial(), flags_of(others, a_.size()));
  }

  bool in_start() {
    return any_of(all_ids(a_.size()), [&](State q) { return mends_ends("slip.start", {q}, {q}, a_.final_flags()); });
  }

  bool in_letters() {
    const Alphabet& alphabet = a_.alphabet();
    for (Symbol y = 1; y < alphabet.size(); ++y) {
      for (Symbol x = 0; x < y; ++x) {
        Word image = all_ids(alphabet.size());
        std::swap(image[x], image[y]);
        const auto describe = [&] {
          return Step("slip.letters").with("first", alphabet[x]).with("second", alphabet[y]).show(Panel(a_));
        };
        if (mends(relabelled(a_, alphabet, image, budget_), describe)) return true;
      }
    }
    return false;
  }

  bool mends_by(const char* type, std::optional<Transition> old, std::optional<Transition> put) {
    Builder builder = Builder::with_states_of(a_, budget_);
    a_.for_each_transition([&](const Transition& t) {
      if (t != old) builder.add(t);
    });
    if (put) builder.add(*put);
    return mends(builder.build(a_.same_states()), [&] {
      const Transition was = old ? *old : *put;
      const Transition now = put.value_or(was);
      return Step(type)
          .with("states", a_.names(Ids{was.from}))
          .with("label", a_.alphabet().spell_label(was.label))
          .with("target", a_.name(was.to))
          .with("newLabel", a_.alphabet().spell_label(now.label))
          .with("newTarget", a_.name(now.to))
          .show(Panel(a_).mark(Role::Focus, {was.from}));
    });
  }

  Ids labels() const { return concatenated(all_ids(a_.alphabet().size()), is_dfa(a_) ? Ids{} : Ids{kEpsilon}); }
  Transitions transitions() const {
    return a_.transitions_where([](const Transition&) { return true; });
  }

  bool in_labels() {
    return any_of(transitions(), [&](const Transition& t) {
      return mends_by("slip.remove", t, {}) || any_of(labels(), [&](Label label) {
               return label != t.label && mends_by("slip.relabel", t, Transition{t.from, label, t.to});
             });
    });
  }

  bool in_targets() {
    const Ids states = all_ids(a_.size());
    return any_of(states, [&](State to) {
      const auto redirected = [&](const Transition& t) {
        return mends_by("slip.redirect", t, Transition{t.from, t.label, to});
      };
      const auto added = [&](State from) {
        return any_of(labels(), [&](Label label) { return mends_by("slip.add", {}, Transition{from, label, to}); });
      };
      return any_of(transitions(), redirected) || any_of(states, added);
    });
  }

  Automaton a_;
  Automaton reference_;
  Examiner examiner_;
  Budget& budget_;
  std::optional<Slip> found_;
};

}  // namespace detail

/// The work that a search for a slip may do. What it has not found by then counts as far from right.
inline constexpr std::uint64_t kSlipWork = 30'000'000;

/// `answer` must be wrong.
inline std::optional<Slip> find_slip(const Automaton& answer, const Automaton& reference, Context context) {
  const auto both = over_one_alphabet(answer, reference, context.budget());
  const auto search = [&](Context share) { return detail::SlipSearch(both.first, both.second, share.budget()).find(); };
  return context.attempt({.work = kSlipWork}, search).value_or(std::nullopt);
}

}  // namespace automata
