// Deciding k-block determinism without enumerating automata. The search follows the BW-test and chooses blocks only
// where the test would look at them; docs/orbit-search.md has the proof.
//
//   solve        each non-trivial orbit by itself; any other state just takes its shortest blocks
//   find_gates   try the gates and shared exits that exits.hpp offers, and remove the exits
//   synchronize  remove a word that takes all gates to one state, and solve what is left
#pragma once

#include <map>

#include "automata/base/context.hpp"
#include "automata/block/never.hpp"
#include "automata/block/transition_automaton.hpp"

namespace automata::orbit_search {

/// The blocks that leave each unbarred state of an instance. States are those of the minimal DFA.
using Solution = std::map<State, std::vector<Block>>;

class Search {
 public:
  /// If it `is_guided`, it does not try the exits of an orbit without a final state in turn, but asks never.hpp.
  Search(Automaton minimal, Id k, Budget& budget, bool is_guided = false)
      : minimal_(std::move(minimal)), k_(k), is_guided_(is_guided), budget_(budget) {}

  std::optional<Solution> run(Context context) {
    return solve({minimal_, all_ids(minimal_.size()), Flags(minimal_.size())}, 0, context);
  }

  /// After a failure: the orbit of the minimal DFA, and what stopped the attempt on it that got furthest.
  Step obstacle() const { return Step(*obstacle_).with("within", minimal_.names(top_orbit_)); }

 private:
  std::optional<Solution> solve(const Instance& instance, Id depth, Context context) {
    const Budget::Level level(budget_);
    const Landscape land(instance, budget_);
    const Orbits& orbits = land.orbits;
    Solution solution;
    for (Id id = orbits.count(); id-- > 0;) {
      const State first = orbits[id][0];
      if (!orbits.is_trivial(id)) {
        if (depth == 0) {
          top_orbit_ = orbits[id];
          obstacle_.reset();
        }
        std::optional<Solution> part = find_gates(land, id, depth, context);
        if (!part) return std::nullopt;
        solution.merge(*part);
      } else if (!instance.barred[first]) {
        std::vector<Block>& blocks = solution[instance.origin[first]];
        walk_blocks(instance.dfa, first, k_, budget_, [&](const Word& word, State to, bool) {
          if (!instance.barred[to]) blocks.push_back({word, instance.origin[to]});
          return instance.barred[to] != 0;
        });
      }
    }
    return solution;
  }

  std::optional<Solution> find_gates(const Landscape& land, Id orbit, Id depth, Context context) {
    const Instance& instance = land.instance;
    const Ids states = instance.origins(land.orbits[orbit]);
    std::optional<Solution> solution;
    const auto accept = [&](const Gateway& gateway) {
      context.record([&] {
        return explain("search.gates", states, instance.origins(gateway.gates), words_of(gateway.exits), Role::Focus);
      });
      solution = synchronize(inside(instance, gateway, budget_), depth, context);
      if (!solution) return false;
      give(gateway.exits, gateway.gates, instance, *solution);
      fill_in(instance, land.orbits[orbit], gateway.gates[0], *solution);
      return true;
    };
    const auto refuse = [&](const Disagreement& fault) {
      fail(depth, context, [&] { return explain_disagreement(minimal_, instance, states, fault).with("k", k_); });
    };
    if (!is_guided_ || instance.dfa.any_final(land.orbits[orbit])) {
      ExitSearch(land, orbit, k_, budget_).run(accept, refuse);
    } else if (const auto gateway =
                   any_length::Decision(instance.dfa, k_, budget_).gateway_of(land.orbits[orbit], land.kin)) {
      accept(*gateway);
    }
    if (!solution && !obstacle_)
      fail(depth, context, [&] { return explain("search.no-gates", states, {}, {}, Role::Fault); });
    return solution;
  }

  void give(const std::vector<Block>& blocks, const Ids& gates, const Instance& instance, Solution& solution) {
    budget_.spend(Budget::kAllocation * blocks.size() * gates.size());
    budget_.hold(Budget::kAllocation * blocks.size() * gates.size());
    for (State gate : gates) {
      for (const Block& block : blocks)
        solution[instance.origin[gate]].push_back({block.word, instance.origin[block.to]});
    }
  }

  /// Gives blocks, by the pathway function, to the states of an orbit in which no block ends.
  void fill_in(const Instance& instance, const StateSet& states, State gate, Solution& solution) {
    const Ids skipped =
        filtered(states, [&](State q) { return !instance.barred[q] && !solution.contains(instance.origin[q]); });
    if (skipped.empty()) return;
    const SearchTree tree = search_from(restrict_to(instance.dfa, states, budget_), Ids{rank_in(states, gate)});
    const auto blocks_of = [&](State q) -> const std::vector<Block>& { return solution[q]; };
    for (State q : skipped)
      solution[instance.origin[q]] =
          pathway(blocks_of, instance.origin[gate], tree.labels_to(rank_in(states, q)), budget_);
  }

  /// The final states of `instance` are the gates.
  std::optional<Solution> synchronize(const Instance& instance, Id depth, Context context) {
    const Interned known = met_.intern(instance.key(), budget_);
    if (!known.is_new) return answers_[known.id];
    answers_.emplace_back();

    Ids gates = instance.dfa.finals();
    sort_by(gates, [&](State q) { return instance.origin[q]; });
    const Ids states = instance.origins(all_ids(instance.dfa.size()));
    const std::vector<std::vector<Block>> options = synchronizing_words(instance, gates);
    if (options.empty())
      fail(depth, context, [&] { return explain("search.no-word", states, instance.origins(gates), {}, Role::Fault); });
    for (const std::vector<Block>& blocks : options) {
      context.record([&] {
        return explain("search.synchronize", states, instance.origins(gates), words_of(blocks), Role::Focus);
      });
      // What is solved is the whole instance, for the targets may be reached by these words alone.
      const Ids start = concatenated(gates, targets_by_origin(instance, blocks));
      const auto is_gate = [&](State q) { return instance.dfa.is_final(q); };
      const Instance rest = Remover(instance, words_of(blocks), budget_).from(start, is_gate);
      std::optional<Solution> solution = solve(rest, depth + 1, context.deeper());
      if (!solution) continue;
      give(blocks, gates, instance, *solution);
      budget_.spend(Budget::kAllocation * 4 * solution->size());
      budget_.hold(remembered_ += Budget::kAllocation * 4 * solution->size());
      return answers_[known.id] = std::move(solution);
    }
    return std::nullopt;
  }

  /// The shortest words that take every gate to one unbarred state, as the sets that are worth removing. Words that
  /// differ only in their last letter bar the same states, so they go together. If some bar nothing new, as single
  /// letters do, those are the only option.
  std::vector<std::vector<Block>> synchronizing_words(const Instance& instance, const Ids& gates) {
    struct Prefix {
      Word word;
      Ids states;
      bool is_free;
    };
    const Automaton& dfa = instance.dfa;
    std::vector<Block> free;
    std::vector<std::vector<Block>> options;
    std::vector<Prefix> queue{{{}, gates, true}};
    for (std::size_t at = 0; at < queue.size(); ++at) {
      const Prefix prefix = std::move(queue[at]);
      if (!prefix.is_free && !free.empty()) continue;
      std::vector<Block> found;
      for (const Edge& edge : dfa.edges(prefix.states[0])) {
        budget_.spend(Budget::kAllocation * 2 + 16 * prefix.states.size());
        if (any_of(prefix.states, [&](State q) { return dfa.next(q, edge.label) == kNone; })) continue;
        const Word word = concatenated(prefix.word, Ids{edge.label});
        const Ids next = dfa.successors(prefix.states, edge.label);
        if (next.size() == 1 && !instance.barred[next[0]]) {
          found.push_back({word, next[0]});
        } else if (word.size() < k_ && !dfa.any_final(next)) {
          queue.push_back({word, next, prefix.is_free && all_of(next, [&](State q) { return instance.barred[q]; })});
          budget_.hold(queue.size() * Budget::kAllocation * 2);
        }
      }
      if (prefix.is_free) append(free, found);
      if (!prefix.is_free && !found.empty()) options.push_back(std::move(found));
    }
    return free.empty() ? options : std::vector<std::vector<Block>>{free};
  }

  static Ids targets_by_origin(const Instance& instance, const std::vector<Block>& blocks) {
    Ids targets = mapped(blocks, [](const Block& block) { return block.to; });
    sort_by(targets, [&](State q) { return instance.origin[q]; });
    return targets;
  }

  Step explain(const char* type, const Ids& orbit, const Ids& gates, const std::vector<Word>& words, Role role) const {
    return explain_gates(type, minimal_, orbit, gates, words, role).with("k", k_);
  }

  /// Notes a dead end.
  template <class Explain>
  void fail(Id depth, Context context, Explain make) {
    context.record(make);
    if (!obstacle_ || depth > obstacle_depth_) {
      obstacle_ = make().with("cuts", depth);
      obstacle_depth_ = depth;
    }
  }

  Automaton minimal_;
  Id k_;
  bool is_guided_;
  Budget& budget_;
  SequenceTable met_;
  std::vector<std::optional<Solution>> answers_;
  std::uint64_t remembered_ = 0;
  StateSet top_orbit_;
  std::optional<Step> obstacle_;
  Id obstacle_depth_ = 0;
};

}  // namespace automata::orbit_search
