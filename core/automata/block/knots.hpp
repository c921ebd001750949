// Whether final states come apart under the BW-test, with blocks of any length (docs/orbit-search.md, Theorem 2).
//
// The test only ever takes from the gates of an orbit the blocks that they all share. To look further down a word never
// does harm, so nothing is chosen: all is cut that any finite set of shared blocks could cut. What remains are the hard
// tuples, where a block cannot go on or could go on for ever. They must stay within the orbit, and no longer hold it
// together. The smaller orbits are then taken in the same way.
#pragma once

#include "automata/base/digraph.hpp"
#include "automata/block/tuples.hpp"

namespace automata::any_length {

/// A tuple, and a word for it if an explanation is wanted.
struct Way {
  Tuple tuple;
  Word word{};
};

/// Gates of one orbit that no blocks can part.
struct Knot {
  enum class Kind : std::uint8_t {
    NoWord,  ///< No word takes them to one state.
    Tied,    ///< After every cut, each still leads to each.
    Exit,    ///< `word` takes `from` out of the orbit, and no block that they share covers that.
    Loop,    ///< The same, where `word` has taken them all to a state on a loop.
  };

  Kind kind;
  StateSet gates;
  std::vector<StateSet> outer{};  ///< The gates of the orbits that it was cut from, the first orbit first.
  State from = kNone;
  Word word{};
  State to = kNone;  ///< The final state, outside the orbit, that can come next.
};

/// A DFA with the states through which no block may pass.
class Site {
 public:
  Site(Tuples& tuples, Flags finals, Budget& budget)
      : tuples_(tuples), finals_(std::move(finals)), budget_(budget), next_(finals_.size()) {
    budget.spend(Budget::kAllocation + Budget::kLookup * finals_.size());
  }

  const Flags& finals() const { return finals_; }

  /// The final states that can be the first from `q` on.
  const StateSet& next(State q) {
    if (next_[q]) return *next_[q];
    const Flags seen = reachable(finals_.size(), Ids{q}, [&](State p, auto visit) {
      for (const Edge& edge : finals_[p] ? Edges{} : tuples_.dfa().edges(p)) visit(edge.to);
    });
    budget_.spend(Budget::kAllocation * 2 + 4ULL * tuples_.dfa().transition_count());
    next_[q] = ids_where(finals_.size(), [&](State p) { return seen[p] && finals_[p]; });
    budget_.hold(held_ += next_[q]->size() * sizeof(State));
    return *next_[q];
  }

  /// Nothing if these final states come apart, when their blocks have to begin with these ways.
  std::optional<Knot> knot_in(const StateSet& gates, const std::vector<Way>& ways) {
    return knot_among(orbits_of(gates, ways), gates, ways);
  }

 private:
  /// The sets of gates that the ways tie into cycles, by their places in `gates`.
  std::vector<Ids> orbits_of(const StateSet& gates, const std::vector<Way>& ways) {
    budget_.spend(Budget::kAllocation * 12);
    const Components found = components(Digraph(gates.size(), [&](auto add) {
      for (const Way& way : ways) {
        for (Id at = 0; at < gates.size(); ++at) {
          const State q = tuples_[way.tuple][at];
          if (q == kNone) continue;
          budget_.spend(8 * next(q).size());
          for (State to : next(q)) {
            if (contains(gates, to)) add(at, rank_in(gates, to));
          }
        }
      }
    }));
    return filtered(found.members(), [&](const Ids& places) { return found.cyclic[found.of[places[0]]] != 0; });
  }

  std::optional<Knot> knot_among(const std::vector<Ids>& orbits, const StateSet& all, const std::vector<Way>& ways) {
    const Budget::Level level(budget_);
    for (const Ids& places : orbits) {
      const StateSet gates = mapped(places, [&](Id at) { return all[at]; });
      std::vector<Way> own;
      for (const Way& way : ways) {
        if (const Tuple t = tuples_.narrowed(way.tuple, places); t != kNone) own.push_back({t, way.word});
      }
      const Remains remains = cut(gates, own);
      // Gates that have met are not held together by what follows, so that fault is another, and is told first.
      const auto has_met = [&](const Way& way) { return tuples_.meeting(way.tuple) != kNone; };
      if (std::optional<Knot> loop = leak_in(gates, filtered(remains.hard, has_met))) return loop;
      const std::vector<Ids> smaller = orbits_of(gates, remains.hard);
      const bool is_tied = smaller.size() == 1 && smaller[0].size() == gates.size();
      if (is_tied) return Knot{remains.have_met ? Knot::Kind::Tied : Knot::Kind::NoWord, gates};
      if (std::optional<Knot> leak = leak_in(gates, remains.hard)) return leak;
      if (std::optional<Knot> knot = knot_among(smaller, gates, remains.hard)) {
        knot->outer.insert(knot->outer.begin(), gates);
        return knot;
      }
    }
    return std::nullopt;
  }

  struct Remains {
    std::vector<Way> hard;
    bool have_met = false;
  };

  /// A block is shared where the gates have met in a state that is either inside their orbit or outside it.
  Remains cut(const StateSet& gates, const std::vector<Way>& ways) {
    Remains remains;
    SequenceTable seen;
    std::vector<Way> open;
    std::vector<std::pair<Id, Id>> links;
    const auto meet = [&](Way way, Id parent) {
      const State q = tuples_.meeting(way.tuple);
      remains.have_met = remains.have_met || q != kNone;
      if (q != kNone && (includes(gates, next(q)) || intersection(gates, next(q)).empty())) return;
      const Interned found = seen.intern({way.tuple}, budget_);
      if (found.is_new) open.push_back(std::move(way));
      if (parent != kNone) links.emplace_back(parent, found.id);
      budget_.spend(Budget::kAllocation);
      budget_.hold(links.size() * Budget::kAllocation);
    };
    for (const Way& way : ways) meet(way, kNone);
    for (Id at = 0; at < open.size(); ++at) {
      if (!tuples_.is_free(open[at].tuple, finals_)) continue;
      for (const Edge& edge : tuples_.children(open[at].tuple)) {
        const Word& word = open[at].word;
        meet({edge.to, word.empty() ? Word{} : concatenated(word, Ids{edge.label})}, at);
      }
    }
    const Components rounds = components(Digraph(open.size(), [&](auto add) {
      for (const auto& [from, to] : links) add(from, to);
    }));
    for (Id at = 0; at < open.size(); ++at) {
      if (rounds.cyclic[rounds.of[at]] || !tuples_.is_free(open[at].tuple, finals_))
        remains.hard.push_back(std::move(open[at]));
    }
    return remains;
  }

  std::optional<Knot> leak_in(const StateSet& gates, const std::vector<Way>& hard) {
    for (const Way& way : hard) {
      for (Id at = 0; at < gates.size(); ++at) {
        const State q = tuples_[way.tuple][at];
        if (q == kNone || includes(gates, next(q))) continue;
        const Knot::Kind kind = tuples_.meeting(way.tuple) == kNone ? Knot::Kind::Exit : Knot::Kind::Loop;
        return Knot{kind, gates, {}, gates[at], way.word, without(next(q), gates)[0]};
      }
    }
    return std::nullopt;
  }

  Tuples& tuples_;
  Flags finals_;
  Budget& budget_;
  std::vector<std::optional<StateSet>> next_;
  std::uint64_t held_ = 0;
};

}  // namespace automata::any_length
