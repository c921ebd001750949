// Whether a language is k-block deterministic (Theorems 4 and 5), and the least such k up to a bound.
#pragma once

#include <variant>

#include "automata/block/compact_automata.hpp"
#include "automata/block/determinism.hpp"
#include "automata/block/orbit_search.hpp"
#include "automata/rational/inclusion.hpp"

namespace automata {

enum class BlockMethod : std::uint8_t { OrbitSearch, Enumeration };

/// A trim compact deterministic k-block automaton that passes the BW-test, or why there is none.
using BlockVerdict = std::variant<Automaton, Step>;

namespace orbit_search {

inline BlockVerdict decide(const Automaton& minimal, Id k, Context context) {
  Search search(minimal, k, context.budget());
  const std::optional<Solution> solution = search.run(context.explains(minimal) ? context : context.quiet());
  if (!solution) return search.obstacle();
  Builder builder = Builder::with_states_of(minimal, context.budget());
  for (const auto& [from, blocks] : *solution) {
    for (const Block& block : blocks) builder.add(from, builder.alphabet().label(block.word), block.to);
  }
  const Automaton whole = builder.build();
  const StateSet reached = flagged(accessible(whole));
  return restrict_to(whole, reached, context.budget()).with_lineage(copies_of(minimal, reached));
}

}  // namespace orbit_search

/// The automaton is checked before it is returned. It is compact because its states are states of `minimal`.
inline BlockVerdict decide_block_determinism(const Automaton& minimal, Id k, BlockMethod method, Context context) {
  Budget& budget = context.budget();
  BlockVerdict verdict = minimal;
  if (method == BlockMethod::OrbitSearch) {
    verdict = orbit_search::decide(minimal, k, context);
  } else if (std::optional<Automaton> passing = first_passing_automaton(minimal, k, context)) {
    verdict = *passing;
  } else {
    return Step("compact.none").with("k", k).show(Panel(minimal, "minimal"));
  }
  if (const auto* a = std::get_if<Automaton>(&verdict)) {
    ensure(is_block_deterministic(*a) && longest_label(*a) <= k, "the automaton is deterministic and k-block");
    ensure(passes_bw(*a, budget), "the automaton passes the BW-test");
    ensure(equivalent(*a, minimal, budget), "the automaton accepts the language");
  }
  return verdict;
}

struct LeastBlockLength {
  std::optional<Id> k;   ///< Nothing means none up to the bound. Whether any k exists is an open problem.
  BlockVerdict verdict;  ///< For k, or else for the bound.
};

inline LeastBlockLength least_block_length(const Automaton& minimal, Id bound, Context context) {
  for (Id k = 1;; ++k) {
    context.record([&] { return Step("search.length").with("k", k).show(Panel(minimal, "minimal")); });
    BlockVerdict verdict = decide_block_determinism(minimal, k, BlockMethod::OrbitSearch, context.deeper());
    if (std::holds_alternative<Automaton>(verdict)) return {k, std::move(verdict)};
    if (k >= bound) return {std::nullopt, std::move(verdict)};
  }
}

}  // namespace automata
