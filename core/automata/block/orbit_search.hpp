// Deciding k-block determinism without enumerating automata. The search follows the BW-test and chooses blocks only
// where the test would look at them; docs/orbit-search.md has the argument.
//
//   solve        each non-trivial orbit by itself; any other state just takes its shortest blocks
//   find_gates   choose the gates and the exits that they share, and remove the exits
//   synchronize  remove a word that takes all gates to one state, and solve what is left
#pragma once

#include <map>

#include "automata/base/choices.hpp"
#include "automata/base/context.hpp"
#include "automata/block/instance.hpp"
#include "automata/block/orbits.hpp"
#include "automata/block/pathway.hpp"
#include "automata/block/transition_automaton.hpp"
#include "automata/word/paths.hpp"

namespace automata::orbit_search {

/// The blocks that leave each unbarred state of an instance. States are those of the minimal DFA.
using Solution = std::map<State, std::vector<Block>>;

class Search {
 public:
  Search(Automaton minimal, Id k, Budget& budget) : minimal_(std::move(minimal)), k_(k), budget_(budget) {}

  std::optional<Solution> run(Context context) {
    return solve({minimal_, all_ids(minimal_.size()), Flags(minimal_.size())}, 0, context);
  }

  /// After a failure: the orbit of the minimal DFA, and what stopped the attempt on it that got furthest.
  Step obstacle() const { return Step(*obstacle_).with("within", minimal_.names(top_orbit_)); }

 private:
  /// An orbit K of an instance, with what its search needs.
  struct Orbit {
    const Instance& instance;
    const Orbits& orbits;
    const Ids& distance;  // to the final states
    Id id;
    Id depth;

    bool has(State q) const { return orbits.of(q) == id; }
    Ids origins() const { return instance.origins(orbits[id]); }
  };

  std::optional<Solution> solve(const Instance& instance, Id depth, Context context) {
    const Budget::Level level(budget_);
    const Orbits orbits(instance.dfa, budget_);
    const Ids distance = distances_to_final(instance.dfa);
    Solution solution;
    for (Id id = orbits.count(); id-- > 0;) {
      const State first = orbits[id][0];
      if (!orbits.is_trivial(id)) {
        if (depth == 0) {
          top_orbit_ = orbits[id];
          obstacle_.reset();
        }
        std::optional<Solution> part = find_gates({instance, orbits, distance, id, depth}, context);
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

  std::optional<Solution> find_gates(const Orbit& orbit, Context context) {
    const Automaton& dfa = orbit.instance.dfa;
    Ids states = orbit.orbits[orbit.id];
    sort_by(states, [&](State q) { return std::pair(orbit.distance[q], orbit.instance.origin[q]); });
    const Ids finals = filtered(states, [&](State q) { return dfa.is_final(q); });
    if (!finals.empty()) {
      Choices none;
      return try_exits(orbit, finals, exits_of(orbit, finals[0], none), context);
    }
    for (State first : states) {
      Choices choices;
      do {
        const std::vector<Block> exits = exits_of(orbit, first, choices);
        if (exits.empty()) continue;
        if (auto solution = try_exits(orbit, {first}, exits, context)) return solution;
      } while (choices.advance());
    }
    return std::nullopt;
  }

  /// The leaves of `gate` that end outside the orbit, but for those on which a block is chosen to end in another gate.
  std::vector<Block> exits_of(const Orbit& orbit, State gate, Choices& choices) {
    const Automaton& dfa = orbit.instance.dfa;
    const auto is_way_out = [&](const Word&, State to, bool) { return !orbit.has(to); };
    const auto can_leave = [&](State q, Id letters) {
      bool found = false;
      walk_blocks(dfa, q, letters, budget_, [&](const Word& word, State to, bool more) {
        return !(found = found || is_way_out(word, to, more));
      });
      return found;
    };
    std::vector<Block> exits;
    walk_blocks(dfa, gate, k_, budget_, [&](const Word& word, State to, bool can_grow) {
      if (!can_grow && !orbit.has(to)) exits.push_back({word, to});
      budget_.hold(exits.size() * (Budget::kAllocation * 2 + k_ * sizeof(Symbol)));
      const bool could_be_gate = can_grow && orbit.has(to) && orbit.distance[to] == orbit.distance[gate];
      return !(could_be_gate && can_leave(to, k_ - count_of(word)) && choices.ask());
    });
    return exits;
  }

  /// Whether `block` can be a block of `q`.
  bool can_read(const Automaton& dfa, State q, const Block& block) {
    budget_.spend(block.word.size() * 8);
    for (std::size_t at = 0; at < block.word.size(); ++at) {
      q = dfa.next(q, block.word[at]);
      if (q == kNone || (at + 1 < block.word.size() && dfa.is_final(q))) return false;
    }
    return q == block.to;
  }

  std::optional<Solution> try_exits(const Orbit& orbit, const Ids& start, const std::vector<Block>& exits,
                                    Context context) {
    const Instance& instance = orbit.instance;
    Ids gates;
    const auto is_gate = [&](State q) { return orbit.has(q) && orbit.distance[q] == orbit.distance[start[0]]; };
    const auto admits = [&](State q, bool barred) {
      if (!barred && !orbit.has(q))
        return fail(orbit.depth, context, [&] {
          return explain("search.stray-exit", orbit.origins(), instance.origins(gates)).with("to", name(instance, q));
        });
      if (barred || !is_gate(q)) return true;
      gates.push_back(q);
      const auto missing =
          std::find_if(exits.begin(), exits.end(), [&](const Block& exit) { return !can_read(instance.dfa, q, exit); });
      return missing == exits.end() || fail(orbit.depth, context, [&] {
               return explain("search.exits-differ", orbit.origins(), instance.origins({start[0], q}), {missing->word})
                   .with("has", name(instance, start[0]))
                   .with("lacks", name(instance, q))
                   .with("to", name(instance, missing->to));
             });
    };
    const std::optional<Instance> inner = Remover(instance, words_of(exits), budget_).from(start, is_gate, admits);
    if (!inner) return std::nullopt;

    const std::vector<Block> shortened = shorten(orbit, gates, exits);
    context.record(
        [&] { return explain("search.gates", orbit.origins(), instance.origins(gates), words_of(shortened)); });
    std::optional<Solution> solution = synchronize(*inner, orbit.depth, context);
    if (!solution) return std::nullopt;
    for (State gate : gates) append((*solution)[instance.origin[gate]], shortened);
    fill_in(orbit, start[0], *solution);
    return solution;
  }

  /// Leaves are as long as can be, which gives the gates the best chance to agree. Now that they do, each exit may
  /// stop at the first state outside the orbit where they have met. The targets returned are of the minimal DFA.
  static std::vector<Block> shorten(const Orbit& orbit, const Ids& gates, const std::vector<Block>& exits) {
    const Instance& instance = orbit.instance;
    std::vector<Block> result;
    for (const Block& exit : exits) {
      if (!result.empty() && is_prefix(result.back().word, exit.word)) continue;
      Word word;
      Ids states = gates;
      do {
        word.push_back(exit.word[word.size()]);
        states = instance.dfa.successors(states, word.back());
      } while (states.size() > 1 || orbit.has(states[0]) || instance.barred[states[0]]);
      result.push_back({word, instance.origin[states[0]]});
    }
    return result;
  }

  /// Gives blocks, by the pathway function, to the states of the orbit in which no block ends.
  void fill_in(const Orbit& orbit, State gate, Solution& solution) {
    const Instance& instance = orbit.instance;
    const StateSet& states = orbit.orbits[orbit.id];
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
      fail(depth, context, [&] { return explain("search.no-word", states, instance.origins(gates)); });
    for (const std::vector<Block>& blocks : options) {
      context.record([&] { return explain("search.synchronize", states, instance.origins(gates), words_of(blocks)); });
      // What is solved is the whole instance, for the targets may be reached by these words alone.
      const Ids start = concatenated(gates, targets_by_origin(instance, blocks));
      const auto is_gate = [&](State q) { return instance.dfa.is_final(q); };
      const auto rest =
          Remover(instance, words_of(blocks), budget_).from(start, is_gate, [](State, bool) { return true; });
      std::optional<Solution> solution = solve(*rest, depth + 1, context.deeper());
      if (!solution) continue;
      for (State gate : gates) {
        for (const Block& block : blocks)
          (*solution)[instance.origin[gate]].push_back({block.word, instance.origin[block.to]});
      }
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

  static std::vector<Word> words_of(const std::vector<Block>& blocks) {
    return mapped(blocks, [](const Block& block) { return block.word; });
  }

  static Ids targets_by_origin(const Instance& instance, const std::vector<Block>& blocks) {
    Ids targets = mapped(blocks, [](const Block& block) { return block.to; });
    sort_by(targets, [&](State q) { return instance.origin[q]; });
    return targets;
  }

  std::string name(const Instance& instance, State q) const { return minimal_.name(instance.origin[q]); }

  Step explain(const std::string& type, const Ids& orbit, const Ids& gates, const std::vector<Word>& words = {}) const {
    const Role role = type == "search.gates" || type == "search.synchronize" ? Role::Focus : Role::Fault;
    Transitions paths;
    for (State gate : gates) {
      for (const Word& word : words) append(paths, path_of(minimal_, gate, word));
    }
    return Step(type)
        .with("k", k_)
        .with("orbit", minimal_.names(orbit))
        .with("gates", minimal_.names(gates))
        .with("labels", mapped(words, [&](const Word& word) { return minimal_.alphabet().spell(word); }))
        .show(Panel(minimal_, "minimal").shade({orbit}).mark(role, gates).mark_edges(role, paths));
  }

  /// Notes a dead end, and returns false.
  template <class Explain>
  bool fail(Id depth, Context context, Explain make) {
    context.record(make);
    if (!obstacle_ || depth > obstacle_depth_) {
      obstacle_ = make().with("cuts", depth);
      obstacle_depth_ = depth;
    }
    return false;
  }

  Automaton minimal_;
  Id k_;
  Budget& budget_;
  SequenceTable met_;
  std::vector<std::optional<Solution>> answers_;
  std::uint64_t remembered_ = 0;
  StateSet top_orbit_;
  std::optional<Step> obstacle_;
  Id obstacle_depth_ = 0;
};

}  // namespace automata::orbit_search
