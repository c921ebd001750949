// Whether a language is k-block deterministic (Theorems 4 and 5), and the least such k, or a proof that there is none.
#pragma once

#include <variant>

#include "automata/block/compact_automata.hpp"
#include "automata/block/determinism.hpp"
#include "automata/block/never.hpp"
#include "automata/block/orbit_search.hpp"
#include "automata/rational/inclusion.hpp"

namespace automata {

enum class BlockMethod : std::uint8_t { OrbitSearch, Enumeration };

/// A trim compact deterministic k-block automaton that passes the BW-test, or why there is none.
using BlockVerdict = std::variant<Automaton, Step>;

namespace orbit_search {

inline BlockVerdict decide(const Automaton& minimal, Id k, Context context, bool is_guided = false) {
  Search search(minimal, k, context.budget(), is_guided);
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

/// The plain search has the shorter blocks and the plainer reasons, and is quick on large automata. The guided one is
/// quick on the small ones that have very many exits to try.
inline BlockVerdict decide_soonest(const Automaton& minimal, Id k, Context context) {
  for (const auto& [is_guided, work] : {std::pair(false, 40'000'000U), {true, 200'000'000U}}) {
    const auto search = [&, is_guided = is_guided](Context part) { return decide(minimal, k, part, is_guided); };
    if (const auto verdict = context.quiet().attempt({.work = work}, search))
      return context.tracing() ? search(context) : *verdict;
  }
  return decide(minimal, k, context);
}

}  // namespace orbit_search

/// The automaton is checked before it is returned. It is compact because its states are states of `minimal`.
inline BlockVerdict decide_block_determinism(const Automaton& minimal, Id k, BlockMethod method, Context context) {
  Budget& budget = context.budget();
  BlockVerdict verdict = minimal;
  if (method == BlockMethod::OrbitSearch) {
    verdict = orbit_search::decide_soonest(minimal, k, context);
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
  std::optional<Id> k;   ///< Nothing means none up to the bound.
  BlockVerdict verdict;  ///< For k; or else the proof that there is none, or the reason at the bound.
  bool never = false;    ///< Whether no k will do.
  bool is_open = false;  ///< Whether the budget ended before it was known if any k will do.
};

/// With kNone for a bound, there is none. Once single letters have failed, it is decided whether any length will do. If
/// that takes long it is put off, since a short length may be found sooner.
inline LeastBlockLength least_block_length(const Automaton& minimal, Id bound, Context context) {
  constexpr Id kLongestHopedFor = 4;
  const auto refute = [&](Context part) { return refute_every_block_length(minimal, part); };
  std::optional<std::optional<Step>> decided;
  for (Id k = 1;; ++k) {
    context.record([&] { return Step("search.length").with("k", k).show(Panel(minimal, "minimal")); });
    BlockVerdict verdict = decide_block_determinism(minimal, k, BlockMethod::OrbitSearch, context.deeper());
    if (std::holds_alternative<Automaton>(verdict)) return {k, std::move(verdict)};
    if (k == 1) decided = context.quiet().attempt({.work = 200'000'000}, refute);
    if (!decided && k == bound) decided = context.quiet().attempt({.work = UINT64_MAX}, refute);
    if (!decided && k == kLongestHopedFor && bound == kNone) decided = refute(context.quiet());
    if (decided && *decided) {
      context.record([&] { return Step("never.start").show(Panel(minimal, "minimal")); });
      return {std::nullopt, context.tracing() ? *refute(context.deeper()) : **decided, true};
    }
    if (k >= bound) return {std::nullopt, std::move(verdict), false, !decided};
  }
}

}  // namespace automata
