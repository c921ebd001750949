// Instances to carry a method out on by hand. Small automata and expressions over {a, b} are drawn until one is worth
// doing: every state is of use, the work fits a sheet of paper, and the method has something to find.
//
// A seed, a method and a level name one instance for good, since links hold just those three. So the order in which
// the dice are thrown, and the conditions, must not change.
#pragma once

#include "automata/guessing/notations.hpp"
#include "automata/textbook/derivatives.hpp"
#include "automata/textbook/dice.hpp"
#include "automata/textbook/table_filling.hpp"
#include "automata/word/shortest_words.hpp"

namespace automata {

/// Levels go from 1 to 3.
class Instances {
 public:
  Instances(std::uint64_t seed, Id level, Budget& budget) : dice_(seed * 4 + level), level_(level), budget_(budget) {}

  /// An NFA with an infinite language that no two states describe. At level 3 it has an ε-transition.
  Automaton for_running() {
    return first_that([&] { return nfa(by_level(3, 4, 5), by_level(0, 0, 1)); },
                      [&](const Automaton& a) {
                        return is_trim(a) && !is_dfa(a) && minimal_size(a) >= a.size() && find_pump(a, budget_);
                      });
  }

  /// Some state becomes final. From level 2 on, some closure takes two ε-transitions in a row.
  Automaton for_removing_epsilon() {
    return first_that([&] { return nfa(by_level(3, 4, 5), by_level(1, 2, 3)); },
                      [&](const Automaton& a) {
                        const Automaton b = remove_epsilon(a, budget_);
                        const auto goes_on = [&](const Transition& t) {
                          const Edges next = a.edges(t.to, kEpsilon);
                          return t.label == kEpsilon && any_of(next, [&](const Edge& e) { return e.to != t.from; });
                        };
                        return is_trim(a) && minimal_size(a) >= 3 && b.finals() != a.finals() &&
                               b.transition_count() > a.transition_count() && b.transition_count() <= 4 * a.size() &&
                               (level_ == 1 || !a.transitions_where(goes_on).empty());
                      });
  }

  /// There are more subsets than states, but not many more.
  Automaton for_subsets() {
    return first_that([&] { return nfa(by_level(3, 4, 4), by_level(0, 0, 1)); },
                      [&](const Automaton& a) {
                        const Id count = determinize(a, budget_).size();
                        return is_trim(a) && count >= by_level(4, 5, 6) && count <= by_level(4, 6, 8) &&
                               minimal_size(a) >= 3;
                      });
  }

  /// Two complete minimal DFAs, whose intersection needs more states than either. The second has states p0, p1, …
  std::pair<Automaton, Automaton> for_product() {
    const auto factor = [&](Id size) {
      return first_that([&] { return dfa(size, 0); }, [&](const Automaton& a) { return minimal_size(a) == size; });
    };
    const auto draw = [&] {
      const Automaton first = factor(by_level(2, 3, 3));
      return std::pair(first,
                       factor(by_level(2, 2, 3)).with_lineage({[](State q) { return "p" + std::to_string(q); }}));
    };
    return first_that(draw, [&](const auto& pair) {
      const Automaton both = intersect(pair.first, pair.second, budget_);
      return both.size() >= by_level(4, 5, 7) && minimal_size(both) > pair.first.size();
    });
  }

  /// A complete DFA in which some states merge, and some others are told apart only by a word as long as the level.
  Automaton for_minimizing() {
    return first_that([&] { return dfa(by_level(5, 6, 8), 0); },
                      [&](const Automaton& a) {
                        if (!is_trim(a)) return false;
                        const SeparationTable table(a, budget_);
                        const auto is_late = [&](State p) {
                          return any_of(all_ids(p), [&](State q) { return table.round(p, q) == level_; });
                        };
                        return table.partition().count + by_level(1, 1, 2) <= a.size() &&
                               any_of(all_ids(a.size()), is_late);
                      });
  }

  /// A minimal DFA with a loop, and a cycle through several states.
  Automaton for_expressing() {
    return first_that([&] { return dfa(by_level(2, 3, 4), by_level(0, 1, 1)); },
                      [&](const Automaton& a) {
                        const auto is_loop = [](const Transition& t) { return t.from == t.to; };
                        return minimal_size(a) == a.size() && a.finals().size() <= by_level(1, 1, 2) &&
                               components(graph_of(a)).count() < a.size() && !a.transitions_where(is_loop).empty();
                      });
  }

  /// An expression with a star, whose derivatives are short, and all denote different languages.
  Expression for_deriving() {
    const auto draw = [&] { return parse_expression(expression(by_level(3, 5, 6)), Notation::Textbook, budget_); };
    return first_that(draw, [&](const Expression& e) {
      const Automaton a = derivatives(e, false, budget_);
      const auto is_short = [](const std::string& name) { return count_code_points(name) <= 28; };
      const bool stutters = e.text().find("a*a*") != std::string::npos || e.text().find("b*b*") != std::string::npos;
      return !stutters && a.size() == by_level(3, 4, 5) && a.name(0) == e.text() && e.alphabet().size() == 2 &&
             a.transition_count() >= a.size() + level_ && minimal_size(a) == a.size() &&
             all_of(a.names(all_ids(a.size())), is_short);
    });
  }

 private:
  Id by_level(Id easy, Id middling, Id hard) const { return std::array{easy, middling, hard}[level_ - 1]; }
  Id minimal_size(const Automaton& a) const { return minimize(a, budget_).size(); }
  static bool is_trim(const Automaton& a) { return useful_states(a).size() == a.size(); }

  /// The budget ends a search that finds nothing.
  template <class Draw, class Test>
  std::invoke_result_t<Draw> first_that(Draw draw, Test test) {
    while (true) {
      auto drawn = draw();
      if (test(drawn)) return drawn;
    }
  }

  /// State 0 is initial, and one state or more is final.
  Builder states(Id count) {
    Builder builder(Alphabet({"a", "b"}), budget_);
    builder.add_states(count);
    builder.add_initial(0);
    for (Id finals = 1 + dice_.below(count / 2); finals > 0; --finals) builder.set_final(dice_.below(count));
    return builder;
  }

  /// A target that comes at most two states after its source, so that the numbers run roughly from left to right.
  State near(State from, Id count) { return dice_.below(std::min(count, from + 3)); }

  Automaton dfa(Id count, Id missing) {
    Builder builder = states(count);
    Ids places = all_ids(std::size_t{count} * 2);
    dice_.shuffle(places);
    for (Id place : IdSpan(places).subspan(missing)) builder.add(place / 2, place % 2, near(place / 2, count));
    return builder.build();
  }

  Automaton nfa(Id count, Id epsilons) {
    Builder builder = states(count);
    for (Id edge = 0; edge < 2 * count - epsilons / 2; ++edge) {
      const State from = dice_.below(count);
      const Label label = edge < epsilons ? kEpsilon : edge % 2;
      const State to = label == kEpsilon ? (from + 1 + dice_.below(count - 1)) % count : near(from, count);
      builder.add(from, label, to);
    }
    return builder.build();
  }

  /// Joins neighbours until one expression is left.
  std::string expression(Id letters) {
    struct Piece {
      std::string text;
      bool is_sum = false;
    };
    const auto factor = [](const Piece& piece) { return piece.is_sum ? "(" + piece.text + ")" : piece.text; };
    const auto perhaps_starred = [&](Piece piece) {
      if (dice_.below(4) > 0 || piece.text.ends_with('*')) return piece;
      return Piece{(piece.text.size() == 1 ? piece.text : "(" + piece.text + ")") + "*"};
    };
    std::vector<Piece> pieces;
    while (pieces.size() < letters) pieces.push_back(perhaps_starred({dice_.below(2) == 0 ? "a" : "b"}));
    while (pieces.size() > 1) {
      const Id at = dice_.below(count_of(pieces) - 1);
      const bool is_sum = dice_.below(3) == 0;
      pieces[at] = perhaps_starred(
          {is_sum ? pieces[at].text + "+" + pieces[at + 1].text : factor(pieces[at]) + factor(pieces[at + 1]), is_sum});
      pieces.erase(pieces.begin() + at + 1);
    }
    return pieces[0].text;
  }

  Dice dice_;
  Id level_;
  Budget& budget_;
};

}  // namespace automata
