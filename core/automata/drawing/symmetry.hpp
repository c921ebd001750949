// The shapes that a picture should show: a ring, and a pairing of the states that a mirror could make.
#pragma once

#include "automata/drawing/skeleton.hpp"

namespace automata::drawing {

struct Ring {
  Ids tail;   ///< From the start, up to the ring.
  Ids cycle;  ///< In the direction of the edges. Empty if the automaton is no ring.
};

/// A ring is one cycle, whose links all go the same way round or all go both ways, perhaps after a chain.
inline Ring ring_of(const Skeleton& s) {
  if (s.size() < 3 || s.links().size() != s.size()) return {};
  Ids path{s.order()[0]};
  for (;;) {
    const State last = path.back();
    const auto is_onward = [&](State q) { return s.has_edge(last, q) && (path.size() < 2 || q != path.end()[-2]); };
    const Ids onward = filtered(s.around(last), is_onward);
    if (onward.empty()) return {};
    const auto again = std::find(path.begin(), path.end(), onward[0]);
    if (again == path.end()) {
      path.push_back(onward[0]);
      continue;
    }
    const Ids cycle(again, path.end());
    const Ids returning =
        ids_where(cycle.size(), [&](Id at) { return s.has_edge(cycle[(at + 1) % cycle.size()], cycle[at]); });
    const bool is_even = returning.empty() || returning.size() == cycle.size();
    return path.size() == s.size() && is_even ? Ring{{path.begin(), again}, cycle} : Ring{};
  }
}

/// For each state its twin, such that exchanging all twins keeps every edge. Of such pairings, the one found within
/// `work` that moves the most states. It is the identity if there is no other.
inline Ids twins_of(const Skeleton& s, Id work = 20'000) {
  Ids best = all_ids(s.size());
  Id most_moved = 0;
  Ids twin(s.size(), kNone);
  const auto keeps_edges = [&](State p) {
    return all_of(s.order(), [&](State q) {
      return twin[q] == kNone ||
             (s.has_edge(p, q) == s.has_edge(twin[p], twin[q]) && s.has_edge(q, p) == s.has_edge(twin[q], twin[p]));
    });
  };
  // Backtracking: each choice is a state, and the candidate that it tries next, counted from the last state down.
  struct Choice {
    State state;
    Id untried;
  };
  for (std::vector<Choice> choices{{s.size() > 0 ? s.order()[0] : kNone, s.size()}}; !choices.empty() && work > 0;) {
    --work;
    Choice& choice = choices.back();
    const State p = choice.state;
    if (p != kNone && twin[p] != kNone) twin[std::exchange(twin[p], kNone)] = kNone;
    if (choice.untried == 0) {
      choices.pop_back();
      continue;
    }
    const State q = s.order()[--choice.untried];
    if (twin[q] != kNone || s.around(p).size() != s.around(q).size()) continue;
    twin[p] = q;
    twin[q] = p;
    if (!keeps_edges(p) || !keeps_edges(q)) continue;
    const auto open = std::find_if(s.order().begin(), s.order().end(), [&](State r) { return twin[r] == kNone; });
    if (open != s.order().end()) {
      choices.push_back({*open, s.size()});
    } else if (const Id moved = count_of(ids_where(s.size(), [&](State r) { return twin[r] != r; }));
               moved > most_moved) {
      most_moved = moved;
      best = twin;
    }
  }
  return best;
}

}  // namespace automata::drawing
