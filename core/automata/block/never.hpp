// Whether any block length will do, and if none, why (docs/orbit-search.md, "Is there any k?").
//
// There are two questions, and neither depends on the other. The final states must come apart, which knots.hpp decides.
// And each orbit of the other states needs gates of its own, which shared_exits.hpp judges, and which are then the
// final states of the same two questions inside it.
#pragma once

#include "automata/base/context.hpp"
#include "automata/block/search_steps.hpp"
#include "automata/block/shared_exits.hpp"

namespace automata::any_length {

class Decision {
 public:
  /// With kNone for `k`, blocks may have any length. Only then is a reason to be shown.
  Decision(const Automaton& minimal, Id k, Budget& budget)
      : dfa_(minimal), budget_(budget), tuples_(minimal, k, budget) {}

  /// Nothing if some block length will do.
  std::optional<Step> run(Context context) {
    const StateSet finals = dfa_.finals();
    const auto first_letter = [](const Edge& edge) { return Way{edge.to, {edge.label}}; };
    const std::vector<Way> ways = mapped(tuples_.children(tuples_.of(finals)), first_letter);
    Site site(tuples_, dfa_.final_flags(), budget_);
    const std::optional<Knot> knot = site.knot_in(finals, ways);
    std::optional<Step> proof =
        knot ? explain(*knot, site, context) : refute_loops(Flags(dfa_.size(), 1), dfa_.final_flags(), context);
    if (proof) context.record([&] { return *proof; });
    return proof;
  }

  /// Gates and exits that will do for an orbit without a final state. They are as few gates as can be, and so one
  /// orbit.
  std::optional<orbit_search::Gateway> gateway_of(const StateSet& orbit, const Ids& kin) {
    Attempts attempts{.wants_exits = true};
    if (!has_gates(orbit, kin, dfa_.final_flags(), attempts, budget_)) return std::nullopt;
    return orbit_search::Gateway{attempts.last, attempts.exits};
  }

 private:
  struct Attempts {
    bool wants_exits = false;
    Id count = 0;  ///< Of those that had exits.
    StateSet last{};
    std::vector<Block> exits{};
  };

  /// An orbit of `states` that avoids the final states, and has no gates.
  std::optional<Step> refute_loops(const Flags& states, const Flags& finals, Context context) {
    const Budget::Level level(budget_);
    const auto is_kept = [&](const Transition& t) { return states[t.from] && !finals[t.from]; };
    const orbit_search::Instance rest{keep_transitions(dfa_, is_kept, budget_).with_ends({}, finals), {}, {}};
    const orbit_search::Landscape land(rest, budget_);
    for (Id id : land.orbits.non_trivial()) {
      const StateSet& orbit = land.orbits[id];
      Attempts attempts;
      if (has_gates(orbit, land.kin, finals, attempts, context)) continue;
      return on_gates("never.no-gates", orbit, attempts.last, Role::Fault).with("tried", attempts.count);
    }
    return std::nullopt;
  }

  /// Gates have the same shortest accepted words. Of such states the sets are tried by size, and a set is not added to
  /// if it would have no exits even with all of them for gates.
  bool has_gates(const StateSet& orbit, const Ids& kin, const Flags& finals, Attempts& attempts, Context context) {
    std::vector<StateSet> sets = mapped(orbit, [](State q) { return StateSet{q}; });
    for (std::size_t at = 0; at < sets.size(); ++at) {
      const StateSet gates = std::move(sets[at]);
      const StateSet alike = filtered(orbit, [&](State q) { return kin[q] == kin[gates[0]]; });
      if (!SharedExits(tuples_, finals, orbit, gates, guarded_in(orbit, alike), budget_).are_finite()) continue;
      if (can_be_gates(orbit, gates, finals, attempts, context)) return true;
      for (State q : IdSpan(alike).subspan(rank_in(alike, gates.back()) + 1))
        sets.push_back(concatenated(gates, Ids{q}));
      budget_.hold(sets.size() * Budget::kAllocation);
    }
    return false;
  }

  bool can_be_gates(const StateSet& orbit, const StateSet& gates, const Flags& finals, Attempts& attempts,
                    Context context) {
    const Flags guarded = guarded_in(orbit, gates);
    SharedExits exits(tuples_, finals, orbit, gates, guarded, budget_);
    if (!exits.are_finite()) return false;
    ++attempts.count;
    attempts.last = gates;
    const std::optional<Step> inner = refute_loops(guarded, flags_of(gates, dfa_.size()), context.quiet());
    if (!inner && exits.can_be_chosen()) {
      if (attempts.wants_exits) attempts.exits = exits.chosen();
      return true;
    }
    context.record(
        [&] { return on_gates("never.gates", orbit, gates, Role::Focus).with("hasLoop", inner.has_value()); });
    if (inner) context.deeper().record([&] { return *inner; });
    return false;
  }

  /// The states of the orbit from which every way out of it meets a gate.
  Flags guarded_in(const StateSet& orbit, const StateSet& gates) {
    budget_.spend(Budget::kAllocation * 8 + Budget::kLookup * (dfa_.size() + dfa_.transition_count()));
    const Digraph backwards(dfa_.size(), [&](auto add) {
      for (State q : without(orbit, gates)) {
        for (const Edge& edge : dfa_.edges(q)) add(edge.to, q);
      }
    });
    const Flags unguarded = reachable(backwards, without(all_ids(dfa_.size()), orbit));
    return mapped(unguarded, [](std::uint8_t flag) -> std::uint8_t { return !flag; });
  }

  Step explain(const Knot& knot, Site& site, Context context) {
    const auto orbit_of = [&](const StateSet& gates) {
      const Flags ahead = reachable(dfa_.size(), gates, [&](State q, auto visit) {
        for (const Edge& edge : dfa_.is_final(q) && !contains(gates, q) ? Edges{} : dfa_.edges(q)) visit(edge.to);
      });
      return filtered(flagged(ahead), [&](State q) { return !intersection(site.next(q), gates).empty(); });
    };
    for (Id at = 0; at < knot.outer.size(); ++at) {
      const StateSet& left = at + 1 < knot.outer.size() ? knot.outer[at + 1] : knot.gates;
      context.record([&] {
        return on_gates("never.split", orbit_of(knot.outer[at]), knot.outer[at], Role::Focus)
            .with("groups", std::vector{dfa_.names(left)});
      });
    }
    const char* type =
        std::array{"never.no-word", "never.knot", "never.exit", "never.loop"}[static_cast<Id>(knot.kind)];
    Step step = on_gates(type, orbit_of(knot.gates), knot.gates, Role::Fault).with("isCut", !knot.outer.empty());
    if (knot.from == kNone) return step;
    const State reached = dfa_.walk(knot.from, knot.word);
    step.with("to", dfa_.name(knot.to));
    if (knot.kind == Knot::Kind::Loop) {
      step.panels[0].mark(Role::Source, {reached});
      return step.with("state", dfa_.name(reached));
    }
    const auto is_on_the_way = [&](const Transition& t) { return !dfa_.is_final(t.from); };
    const Word word = concatenated(
        knot.word, search_from(keep_transitions(dfa_, is_on_the_way, budget_), Ids{reached}).labels_to(knot.to));
    step.panels[0].mark_edges(Role::Fault, path_of(dfa_, knot.from, word));
    return step.with("has", dfa_.name(knot.from)).with("word", dfa_.alphabet().spell(word));
  }

  Step on_gates(const char* type, const Ids& orbit, const Ids& gates, Role role) const {
    return orbit_search::explain_gates(type, dfa_, orbit, gates, {}, role);
  }

  const Automaton& dfa_;
  Budget& budget_;
  Tuples tuples_;
};

}  // namespace automata::any_length

namespace automata {

/// A proof that the language is k-block deterministic for no k, or nothing if it is so for some.
inline std::optional<Step> refute_every_block_length(const Automaton& minimal, Context context) {
  std::optional<Step> proof =
      any_length::Decision(minimal, kNone, context.budget()).run(context.explains(minimal) ? context : context.quiet());
  if (proof) proof->with("isVerdict", true);
  return proof;
}

}  // namespace automata
