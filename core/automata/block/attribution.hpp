// Unique Particle Attribution (XML Schema, Part 1, 3.8.6): after no sequence of elements may two particles both match
// the next. Copies of one particle do not compete, and counts are never written out.
//
// Each particle has its `first` leaves, and its `tail`: the leaves that can go on within it once it could also be over.
// A clash is between two firsts of a choice, or between a tail and the first of what follows or of another round.
//
//   a{1,2} a    the tail of a{1,2} has its a, which clashes with the second
//   a{2} a      a{2} has no tail, since one knows from the count whether it is over
//
// An exact count has a tail too if the rounds cannot be counted. In (b? a{2,3}){3} b, six a are two rounds or three.
// That is so when N rounds can be as short as N − 1, where N takes in the counts round it that need nothing else.
#pragma once

#include <deque>
#include <map>

#include "automata/block/particle.hpp"
#include "automata/word/minimize.hpp"
#include "automata/word/paths.hpp"

namespace automata {

/// A sequence of elements, with its repeats: a leaf, or some of these in a row, so many times.
struct ElementRun {
  const Particle* leaf = nullptr;
  std::vector<ElementRun> parts{};
  Occurs repeats = 1;
};

struct Competition {
  const Particle* first;  ///< The earlier in the model.
  const Particle* second;
  Symbol symbol;                     ///< A name that both match.
  std::optional<ElementRun> before;  ///< A shortest sequence that leads there, unless that is out of reach.
};

struct AttributionRules {
  bool elements_win = false;  ///< Over wildcards, as in XML Schema 1.1.
  bool only_new = false;      ///< Whether only clashes count that a new leaf has a part in.
};

namespace attribution {

/// The name for which two leaves compete, if any.
inline Symbol contested(const Particle& a, const Particle& b, AttributionRules rules) {
  if (&a == &b || (rules.elements_win && a.kind != b.kind) || (rules.only_new && !a.is_new && !b.is_new)) return kNone;
  const Ids both = intersection(a.symbols, b.symbols);
  return both.empty() ? kNone : both[0];
}

/// Words that share their parts, and so cost nothing for their length.
class Words {
 public:
  static constexpr Id kEmpty = 0;

  explicit Words(Budget& budget) : budget_(budget) {}

  Occurs length(Id word) const { return nodes_[word].length; }
  Id of(const Particle& leaf) { return add({1, &leaf}); }
  Id joined(Id a, Id b) {
    return a == kEmpty || b == kEmpty ? a + b : add({capped_sum(length(a), length(b)), nullptr, a, b});
  }
  Id repeated(Id a, Occurs n) {
    return a == kEmpty || n == 0 ? kEmpty : n == 1 ? a : add({capped_product(length(a), n), nullptr, a, kEmpty, n});
  }

  ElementRun spelled(Id word) const {
    ElementRun all;
    for (Ids todo{word}; !todo.empty();) {
      const Node& node = nodes_[todo.back()];
      todo.pop_back();
      budget_.spend(Budget::kAllocation);
      if (node.leaf) all.parts.push_back({node.leaf});
      if (node.repeats > 1) all.parts.push_back({nullptr, spelled(node.left).parts, node.repeats});
      if (node.right != kEmpty) todo.insert(todo.end(), {node.right, node.left});
    }
    return all;
  }

 private:
  struct Node {
    Occurs length = 0;
    const Particle* leaf = nullptr;
    Id left = kEmpty;
    Id right = kEmpty;
    Occurs repeats = 1;
  };

  Id add(const Node& node) {
    nodes_.push_back(node);
    budget_.spend(Budget::kLookup);
    budget_.hold(nodes_.size() * sizeof(Node));
    return count_of(nodes_) - 1;
  }

  Budget& budget_;
  std::deque<Node> nodes_{Node{}};
};

class Test {
 public:
  Test(const Particle& model, AttributionRules rules, Budget& budget) : rules_(rules), budget_(budget), words_(budget) {
    if (measure(model) != kNone) look_into(model, Words::kEmpty, 1);
  }

  /// Its sequence is missing if it comes of rounds that cannot be counted.
  std::optional<Competition> clash() const {
    if (!best_) return std::nullopt;
    const bool is_known = words_.length(best_->word) < kUncounted;
    return Competition{best_->first, best_->second, best_->symbol,
                       is_known ? std::optional(words_.spelled(best_->word)) : std::nullopt};
  }

  /// Whether such rounds make a clash, which may then be the one that comes soonest.
  bool has_uncounted_clash() const { return has_uncounted_clash_; }

 private:
  static constexpr Occurs kUncounted = kUnbounded - 1;

  /// A leaf that can come after `word`.
  struct Sequel {
    const Particle* leaf;
    Id word = Words::kEmpty;
    bool is_uncounted = false;
  };
  using Sequels = std::vector<Sequel>;

  struct Ends {
    Sequels first;
    Sequels tail;
    /// One occurrence can be `most` copies of some word, and can be `least` of them. This is the greatest such ratio.
    double least = 1;
    double most = 1;

    void stretch_as(const Ends& part) {
      if (part.most * least > most * part.least) std::tie(least, most) = std::pair(part.least, part.most);
    }
  };

  /// A shortest word for one occurrence, and for all that must occur. kNone if there is none.
  struct Shortest {
    Id once;
    Id whole;
  };

  Id measure(const Particle& p) {
    budget_.spend(Budget::kAllocation * 2);
    Id once = p.is_leaf()                        ? (p.symbols.empty() ? kNone : words_.of(p))
              : p.kind == Particle::Kind::Choice ? kNone
                                                 : Words::kEmpty;
    for (const Particle& part : p.parts) {
      const Id word = measure(part);
      if (p.kind != Particle::Kind::Choice) {
        once = once == kNone || word == kNone ? kNone : words_.joined(once, word);
      } else if (word != kNone && (once == kNone || words_.length(word) < words_.length(once))) {
        once = word;
      }
    }
    const Id whole = p.least == 0 ? Words::kEmpty : once == kNone ? kNone : words_.repeated(once, p.least);
    shortest_[&p] = {once, whole};
    return whole;
  }

  /// `entry` leads to the particle, and `rounds` of it can follow one another with nothing between.
  Ends look_into(const Particle& p, Id entry, double rounds) {
    const Id once = shortest_[&p].once;
    if (once == kNone || p.most == 0) return {};
    const auto as_number = [](Occurs count) { return count == kUnbounded ? kMany : static_cast<double>(count); };
    rounds = std::min(rounds * as_number(p.most), kMany);
    Ends ends = p.is_leaf()                          ? Ends{{{&p}}, {}}
                : p.kind == Particle::Kind::Sequence ? in_sequence(p, entry, rounds)
                                                     : side_by_side(p, entry, rounds);
    if (p.most > 1) compare(ends.tail, ends.first, entry);
    if (once == Words::kEmpty) return ends;

    const Id all_but_one = words_.repeated(once, std::max<Occurs>(p.least, 1) - 1);
    for (Sequel& sequel : ends.tail) sequel.word = words_.joined(all_but_one, sequel.word);
    const bool is_uncounted = p.least == p.most && p.most > 1 && (ends.most - ends.least) * rounds >= ends.most;
    for (const Sequel& first : p.least < p.most || is_uncounted ? ends.first : Sequels{})
      ends.tail.push_back({first.leaf, shortest_[&p].whole, is_uncounted});
    budget_.spend(Budget::kLookup * ends.tail.size());
    if (p.least < p.most) {
      ends.least = std::min(ends.least * as_number(std::max<Occurs>(p.least, 1)), kMany);
      ends.most = std::min(ends.most * as_number(p.most), kMany * kMany);
    }
    return ends;
  }

  Ends in_sequence(const Particle& p, Id entry, double rounds) {
    const auto is_needed = [&](const Particle& part) { return shortest_[&part].whole != Words::kEmpty; };
    const auto needed = std::count_if(p.parts.begin(), p.parts.end(), is_needed);
    Ends ends;
    Id before = Words::kEmpty;
    for (const Particle& part : p.parts) {
      const bool can_be_alone = needed == (is_needed(part) ? 1 : 0);
      const Ends own = look_into(part, words_.joined(entry, before), can_be_alone ? rounds : 1);
      compare(ends.tail, own.first, entry);
      if (before == Words::kEmpty) append(ends.first, own.first);
      if (is_needed(part)) ends.tail.clear();
      for (const Sequel& sequel : own.tail)
        ends.tail.push_back({sequel.leaf, words_.joined(before, sequel.word), sequel.is_uncounted});
      if (can_be_alone) ends.stretch_as(own);
      before = words_.joined(before, shortest_[&part].whole);
    }
    return ends;
  }

  /// A choice, or an `all`, whose parts can each be the first too.
  Ends side_by_side(const Particle& p, Id entry, double rounds) {
    Ends ends;
    Leaves firsts;
    for (const Particle& part : p.parts) {
      const Ends own = look_into(part, entry, rounds);
      compare(own.first, firsts, entry);
      enter(own.first, firsts);
      append(ends.first, own.first);
      const bool is_all = p.kind == Particle::Kind::All;
      for (const Sequel& sequel : own.tail)
        ends.tail.push_back(is_all ? Sequel{sequel.leaf, shortest_[&p].once} : sequel);
      if (!is_all) ends.stretch_as(own);
    }
    if (shortest_[&p].once == Words::kEmpty) append(ends.tail, ends.first);
    return ends;
  }

  using Leaves = std::multimap<Symbol, const Particle*>;

  void enter(const Sequels& sequels, Leaves& leaves) {
    for (const Sequel& sequel : sequels) {
      budget_.spend(Budget::kAllocation * sequel.leaf->symbols.size());
      for (Symbol symbol : sequel.leaf->symbols) leaves.emplace(symbol, sequel.leaf);
    }
  }

  void compare(const Sequels& sequels, const Sequels& firsts, Id entry) {
    Leaves leaves;
    if (!sequels.empty()) enter(firsts, leaves);
    compare(sequels, leaves, entry);
  }

  void compare(const Sequels& sequels, const Leaves& leaves, Id entry) {
    for (const Sequel& sequel : sequels) {
      for (Symbol symbol : sequel.leaf->symbols) {
        budget_.spend(Budget::kLookup);
        for (auto [at, end] = leaves.equal_range(symbol); at != end; ++at) {
          budget_.spend(Budget::kAllocation);
          if (contested(*sequel.leaf, *at->second, rules_) != kNone) note(sequel, *at->second, symbol, entry);
        }
      }
    }
  }

  void note(const Sequel& sequel, const Particle& other, Symbol symbol, Id entry) {
    has_uncounted_clash_ = has_uncounted_clash_ || sequel.is_uncounted;
    const Id word =
        sequel.is_uncounted ? words_.repeated(words_.of(other), kUncounted) : words_.joined(entry, sequel.word);
    if (!best_ || words_.length(word) < words_.length(best_->word)) best_ = {sequel.leaf, &other, symbol, word};
  }

  static constexpr double kMany = 1e100;

  struct Found {
    const Particle* first;
    const Particle* second;
    Symbol symbol;
    Id word;
  };

  AttributionRules rules_;
  Budget& budget_;
  Words words_;
  std::map<const Particle*, Shortest> shortest_;
  std::optional<Found> best_;
  bool has_uncounted_clash_ = false;
};

/// The soonest clash, from the DFA whose letters are the leaves.
inline std::optional<Competition> by_writing_out(const Particle& model, AttributionRules rules, Budget& budget) {
  std::vector<const Particle*> leaves;
  std::map<const Particle*, Id> letters;
  for_each_leaf(model, [&](const Particle& leaf) {
    letters[&leaf] = count_of(leaves);
    leaves.push_back(&leaf);
  });
  const auto letters_of = [&](const Particle& p) {
    return p.is_leaf() ? std::optional(p.symbols.empty() ? Ids{} : Ids{letters[&p]}) : std::nullopt;
  };
  const Automaton dfa =
      minimize(ParticleAutomaton::of(model, numbered_alphabet(count_of(leaves)), letters_of, budget), budget);
  const SearchTree tree = search_from(dfa, dfa.initial());
  Ids states = all_ids(dfa.size());
  sort_by(states, [&](State q) { return tree.depth(q); });
  for (State q : states) {
    for (const Edge& a : dfa.edges(q)) {
      budget.spend(Budget::kAllocation * dfa.edges(q).size());
      for (const Edge& b : dfa.edges(q)) {
        const Symbol symbol = contested(*leaves[a.label], *leaves[b.label], rules);
        if (symbol == kNone) continue;
        const auto element = [&](Symbol letter) { return ElementRun{leaves[letter]}; };
        return Competition{leaves[a.label], leaves[b.label], symbol,
                           ElementRun{nullptr, mapped(tree.labels_to(q), element)}};
      }
    }
  }
  return std::nullopt;
}

}  // namespace attribution

/// Nothing if the model is deterministic. Only to find the sequence for rounds that cannot be counted is anything
/// written out, and only on a share of the budget.
inline std::optional<Competition> find_competition(const Particle& model, AttributionRules rules, Budget& budget) {
  const attribution::Test test(model, rules, budget);
  std::optional<Competition> found = test.clash();
  if (test.has_uncounted_clash() && !rules.only_new) {
    const auto soonest = [&](Context part) { return attribution::by_writing_out(model, rules, part.budget()); };
    if (auto exact = Context(budget).attempt({.states = 50'000, .work = 30'000'000}, soonest); exact && *exact)
      found = *exact;
  }
  bool has_met_first = false;
  if (found) {
    for_each_leaf(model, [&](const Particle& leaf) {
      if (&leaf == found->second && !has_met_first) std::swap(found->first, found->second);
      has_met_first = has_met_first || &leaf == found->first;
    });
  }
  return found;
}

}  // namespace automata
