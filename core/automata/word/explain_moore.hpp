// A round of Moore's refinement as it is done on paper: for each state and letter, the class that the letter leads to.
#pragma once

#include "automata/word/partition.hpp"

namespace automata {

/// Classes are numbered I, II, III, so that they cannot be taken for states or letters. `number` is below 400.
inline std::string roman(Id number) {
  const std::array units{"", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"};
  const std::array tens{"", "X", "XX", "XXX", "XL", "L", "LX", "LXX", "LXXX", "XC"};
  return std::string(number / 100, 'C') + tens[number / 10 % 10] + units[number % 10];
}

class MooreRound {
 public:
  MooreRound(const Automaton& a, const Partition& before, const Partition& after)
      : a_(a),
        before_(in_natural_order(a, before.classes())),
        after_(in_natural_order(a, after.classes())),
        old_number_(numbers(before_)),
        new_number_(numbers(after_)) {}

  /// Adds the picture, with the classes that the round starts from; the table; and the facts `split` and `by`: the
  /// classes that split, and the letters that do it.
  Step explain(Step step) const {
    std::vector<Spelling> split;
    std::vector<Spelling> by;
    Ids moved;
    for (const Ids& states : before_) {
      if (all_of(states, [&](State q) { return new_number_[q] == new_number_[states[0]]; })) continue;
      append(moved, states);
      split.push_back(a_.names(states));
      by.push_back(a_.alphabet().spell(ids_where(letters(), [&](Symbol letter) { return splits(states, letter); })));
    }
    Panel panel = Panel(a_).shade(before_);
    if (!moved.empty()) panel.mark(Role::Focus, as_set(moved));
    if (letters() <= kMostLetters && has_only_letters(a_)) step.work(table());
    return step.with("classes", mapped(after_, [&](const Ids& states) { return a_.names(states); }))
        .with("split", split)
        .with("by", by)
        .show(panel);
  }

 private:
  static constexpr Id kMostLetters = 8;

  Id letters() const { return a_.alphabet().size(); }

  Ids numbers(const std::vector<Ids>& classes) const {
    Ids number(a_.size());
    for (Id at = 0; at < classes.size(); ++at) {
      for (State q : classes[at]) number[q] = at + 1;
    }
    return number;
  }

  Ids classes_after(State q, Symbol letter) const {
    return as_set(mapped(a_.edges(q, letter), [&](const Edge& edge) { return old_number_[edge.to]; }));
  }

  bool splits(const Ids& states, Symbol letter) const {
    return any_of(states, [&](State q) { return classes_after(q, letter) != classes_after(states[0], letter); });
  }

  static Board::Cell numbered(const std::string& text, const std::string& number, Id stage = 0) {
    return {text + number, stage, {}, number};
  }

  /// The rows stand class by class. What tells the states of a class apart is used, and their new classes are written.
  Writing table() const {
    Board board{Board::Style::Table, "round", {"Class", "State"}};
    append(board.head, a_.alphabet().symbols());
    board.head.emplace_back("New class");
    std::vector<std::pair<Id, Id>> used;
    for (const Ids& states : before_) {
      for (State q : states) {
        std::vector<Board::Cell> row{numbered("", q == states[0] ? roman(old_number_[q]) : ""), {a_.name(q)}};
        bool is_split = false;
        for (Symbol letter = 0; letter < letters(); ++letter) {
          const std::string targets = joined(a_.names(targets_of(a_.edges(q, letter))), ", ");
          row.push_back(
              numbered(targets.empty() ? "–" : targets + " ∈ ", joined(classes_after(q, letter), ", ", roman)));
          if (!splits(states, letter)) continue;
          used.emplace_back(count_of(board.rows), letter + 2);
          is_split = true;
        }
        row.push_back(numbered("", roman(new_number_[q]), is_split ? 1 : 0));
        board.rows.push_back(std::move(row));
      }
    }
    return {shared(std::move(board)), 1, std::move(used)};
  }

  const Automaton& a_;
  std::vector<Ids> before_;
  std::vector<Ids> after_;
  Ids old_number_;
  Ids new_number_;
};

}  // namespace automata
