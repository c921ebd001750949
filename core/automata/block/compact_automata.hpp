// The trim compact deterministic k-block automata of a language, one after the other (Theorem 3).
//
// Such an automaton is a choice, for each state that is reached, of a complete prefix code in that state's tree of
// blocks: at each node, either a block ends or all of them go on. The first automaton is the minimal DFA itself.
#pragma once

#include "automata/base/choices.hpp"
#include "automata/block/bw_test.hpp"
#include "automata/block/transition_automaton.hpp"
#include "automata/word/trim.hpp"

namespace automata {

class CompactAutomata {
 public:
  CompactAutomata(Automaton minimal, Id k, Budget& budget) : minimal_(std::move(minimal)), k_(k), budget_(budget) {}

  /// Nothing after the last. Each takes time in proportion to its own size and that of the minimal DFA.
  std::optional<Automaton> next() {
    if (done_) return std::nullopt;
    Builder builder = Builder::with_states_of(minimal_, budget_);
    Ids reached = minimal_.initial();
    Flags seen = flags_of(reached, minimal_.size());
    for (std::size_t at = 0; at < reached.size(); ++at) {
      const State from = reached[at];
      walk_blocks(minimal_, from, k_, budget_, [&](const Word& word, State to, bool can_grow) {
        if (can_grow && choices_.ask()) return true;
        builder.add(from, builder.alphabet().label(word), to);
        if (!std::exchange(seen[to], 1)) reached.push_back(to);
        return false;
      });
    }
    done_ = !choices_.advance();
    budget_.spend(Budget::kAllocation * 32);
    const StateSet states = flagged(seen);
    return restrict_to(builder.build(), states, budget_).with_lineage(copies_of(minimal_, states));
  }

 private:
  Automaton minimal_;
  Id k_;
  Budget& budget_;
  Choices choices_;
  bool done_ = false;
};

struct Census {
  std::uint64_t count = 0;
  std::uint64_t passing = 0;  ///< Those that pass the BW-test.
};

inline Census census_of_compact_automata(const Automaton& minimal, Id k, Budget& budget) {
  Census census;
  for (CompactAutomata all(minimal, k, budget); const auto a = all.next(); ++census.count)
    census.passing += passes_bw(*a, budget) ? 1 : 0;
  return census;
}

/// The paper's decision (Theorem 5): the first compact automaton that passes the BW-test.
inline std::optional<Automaton> first_passing_automaton(const Automaton& minimal, Id k, Context context) {
  CompactAutomata all(minimal, k, context.budget());
  for (Id number = 1; auto a = all.next(); ++number) {
    const std::optional<Step> failure = bw_failure(*a, context.quiet());
    context.record([&] {
      return Step("compact.candidate")
          .with("number", number)
          .with("passes", !failure)
          .show(Panel(*a, "candidate").within(minimal));
    });
    if (!failure) return a;
    context.deeper().record([&] { return *failure; });
  }
  return std::nullopt;
}

}  // namespace automata
