// The subset expansion (Lombardy, Definition 9). A state is an antichain X of sets of states, and X –a→ X′ when each
// set of X, moved by a, includes a set of X′. There are 7,581 antichains on five states and millions on six.
//
// A set of states is a number below 32. An antichain is kept as the family of all sets above it, in 32 bits, so that
// X –a→ X′ is the inclusion of one family in another.
#pragma once

#include "automata/reversible/morphism.hpp"

namespace automata {

inline constexpr Id kMaxExpandedStates = 5;

struct SubsetExpansion {
  Automaton automaton;  ///< Trim.
  Ids universal;        ///< Where each state of the universal automaton lies in it (Proposition 7).
};

namespace expansion {

using Subset = Id;
using Family = Id;

inline Subset subset_of(IdSpan states) {
  Subset subset = 0;
  for (State q : states) subset |= 1U << q;
  return subset;
}

inline Ids members(Id bits) {
  return ids_where(32, [&](Id at) { return (bits >> at & 1U) != 0; });
}

inline Family upwards(const Ids& subsets, Id states) {
  return subset_of(
      ids_where(1U << states, [&](Subset z) { return any_of(subsets, [&](Subset y) { return (y & ~z) == 0; }); }));
}

inline Ids antichain_of(Family family) {
  const Ids all = members(family);
  return filtered(all, [&](Subset z) { return all_of(all, [&](Subset y) { return y == z || (y & ~z) != 0; }); });
}

/// A family on n states is one on the first n − 1 for the sets without the last, inside another for those with it.
inline Ids all_families(Id states) {
  Ids families{0, 1};
  for (Id n = 0; n < states; ++n) {
    const Ids smaller = std::exchange(families, {});
    for (Family with : smaller) {
      for (Family lacking : smaller) {
        if ((lacking & ~with) == 0) families.push_back(lacking | with << (1U << n));
      }
    }
  }
  return families;
}

}  // namespace expansion

/// `a` has only letters.
inline SubsetExpansion subset_expansion(const Automaton& a, Context context) {
  using namespace expansion;
  Budget& budget = context.budget();
  if (a.size() > kMaxExpandedStates) {
    throw Error(ErrorCode::Limit,
                "The subset expansion has a Dedekind number of states, so it is made for automata of up to 5 states. "
                "This one has " +
                    grouped(a.size()) + ".");
  }
  const Ids families = all_families(a.size());
  const Id letters = a.alphabet().size();
  budget.spend(2ULL * families.size() * families.size() * (letters + 1));
  const auto moved = mapped(families, [&](Family family) {
    return mapped(all_ids(letters), [&](Symbol letter) {
      return upwards(
          mapped(antichain_of(family), [&](Subset y) { return subset_of(a.successors(members(y), letter)); }),
          a.size());
    });
  });
  const auto leads = [&](Id x, Symbol letter, Id y) { return (moved[x][letter] & ~families[y]) == 0; };
  const auto is_initial = [&](Id x) { return (families[x] >> subset_of(a.initial()) & 1U) != 0; };
  const auto is_final = [&](Id x) {
    return all_of(members(families[x]), [&](Subset y) { return a.any_final(members(y)); });
  };
  const auto sweep = [&](const Ids& sources, bool forwards) {
    return flagged(reachable(families.size(), sources, [&](Id x, auto visit) {
      for (Symbol letter = 0; letter < letters; ++letter) {
        for (Id y = 0; y < families.size(); ++y) {
          if (forwards ? leads(x, letter, y) : leads(y, letter, x)) visit(y);
        }
      }
    }));
  };
  const Ids useful = intersection(sweep(ids_where(families.size(), is_initial), true),
                                  sweep(ids_where(families.size(), is_final), false));

  Builder builder(a.alphabet(), budget);
  for (Id x : useful) {
    const State from = builder.add_state(is_final(x));
    if (is_initial(x)) builder.add_initial(from);
    for (Symbol letter = 0; letter < letters; ++letter) {
      for (State to = 0; to < useful.size(); ++to) {
        if (leads(x, letter, useful[to])) builder.add(from, letter, to);
      }
    }
  }
  const Ids kept = mapped(useful, [&](Id x) { return families[x]; });
  const auto name = [a, kept](State x) {
    return joined(antichain_of(kept[x]), "", [&](Subset y) { return a.set_name(members(y)); });
  };
  const auto origins = [kept](State x, Id) {
    Subset all = 0;
    for (Subset y : antichain_of(kept[x])) all |= y;
    return members(all);
  };
  SubsetExpansion result{builder.build({name, {a}, origins}), {}};

  // (L, R) lies at the least of the sets I·u, for u in L.
  const Universal universal(minimize(a, budget), budget);
  const Automaton dfa = determinize(a, budget);
  const std::vector<StateSet> met = companions(universal.automaton(), dfa, budget);
  for (const StateSet& subsets : met) {
    const Family family = upwards(mapped(subsets, [&](State s) { return subset_of(dfa.origins(s)); }), a.size());
    result.universal.push_back(static_cast<Id>(std::find(kept.begin(), kept.end(), family) - kept.begin()));
  }
  for (State x = 0; x < result.automaton.size() && context.explains(result.automaton); ++x) {
    context.record([&] {
      const Automaton& v = result.automaton;
      return Step("expansion.state")
          .with("state", v.name(x))
          .with("isInitial", v.is_initial(x))
          .with("isFinal", v.is_final(x))
          .show(Panel(a).shade(mapped(antichain_of(kept[x]), members)))
          .show(Panel(v)
                    .growing()
                    .mark(Role::Focus, {x})
                    .mark_edges(Role::Focus,
                                v.transitions_where([&](const Transition& t) { return std::max(t.from, t.to) == x; })));
    });
  }
  return result;
}

}  // namespace automata
