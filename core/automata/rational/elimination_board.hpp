// The working of state elimination. For each new edge the board has what the rule gives, old + in·loop*·out, and then
// each shorter form of it. A long label gets a short name for the pictures, and the board says what that stands for.
#pragma once

#include <map>
#include <set>

#include "automata/base/step.hpp"
#include "automata/expression/print.hpp"
#include "automata/expression/simplifier.hpp"

namespace automata {

class EliminationBoard {
 public:
  /// The labels that the rule puts together for one edge, and the label that comes of them.
  struct Bypass {
    std::string edge;
    Term old;
    Term in;
    Term loop;
    Term out;
    Term made;
  };

  explicit EliminationBoard(Simplifier& terms) : terms_(terms) {}

  /// The short name of a label. Nothing if it needs none.
  std::optional<std::string> name_for(Term t) {
    if (terms_.length(t) <= kLongestLabel) return std::nullopt;
    return "R" + std::to_string(numbers_.emplace(t, count_of(numbers_) + 1).first->second);
  }

  /// `labels` are those in the step's pictures, and `gone` is the state. The lines are as full as a board has room for.
  Writing write(const std::vector<Bypass>& bypasses, const Ids& labels, const std::string& gone = {}) {
    Simplifier scratch = terms_;
    Board board;
    for (Detail detail : {Detail::EveryForm, Detail::FirstAndLast, Detail::ByName}) {
      board = {Board::Style::Table, "bypasses", {}, {}, true};
      if (!bypasses.empty()) board.head = {"Edge", "Label without " + gone};
      std::set<Term> told;
      for (const Bypass& bypass : bypasses) {
        const std::vector<std::string> forms = forms_of(bypass, detail, scratch);
        board.rows.push_back({{bypass.edge}, {joined(forms, " = "), 1}});
        if (detail != Detail::ByName) told.insert(bypass.made);
      }
      Ids named = filtered(as_set(labels), [&](Term t) { return numbers_.count(t) > 0 && told.count(t) == 0; });
      sort_by(named, [&](Term t) { return numbers_[t]; });
      for (Term t : named) board.rows.push_back({{*name_for(t)}, {text(t, terms_)}});
      Id lines = 0;
      for (const auto& row : board.rows) lines += 1 + count_code_points(row[1].text) / kLineLength;
      if (lines <= kMostLines) break;
    }
    return {shared(std::move(board)), 1};
  }

 private:
  static constexpr std::uint64_t kLongestLabel = 13;
  static constexpr Id kLineLength = 72;
  static constexpr Id kMostLines = 14;

  enum class Detail : std::uint8_t { EveryForm, FirstAndLast, ByName };

  static std::string text(Term t, Simplifier& pool) { return print(pool.expression(t)); }

  /// old + in·loop*·out, with `write` for each of the four. An ε in the product stays only if it is to be `literal`.
  template <class Write>
  std::string by_the_rule(const Bypass& bypass, bool literal, Write write) const {
    const auto factor = [&](Term t, bool is_starred) -> std::string {
      if (t == TermPool::kZero || (t == TermPool::kOne && !literal)) return "";
      const auto kind = terms_.kind(t);
      const std::string written = write(t);
      const bool is_name = numbers_.count(t) > 0 && written.size() < terms_.length(t);
      const bool is_bare = is_starred ? kind <= Expression::Kind::Atom : kind != Expression::Kind::Union;
      return (is_bare || is_name ? written : "(" + written + ")") + (is_starred ? "*" : "") + (is_name ? " " : "");
    };
    const std::string path(trimmed(factor(bypass.in, false) + factor(bypass.loop, true) + factor(bypass.out, false)));
    return (bypass.old == TermPool::kZero ? "" : write(bypass.old) + "+") + (path.empty() ? "ε" : path);
  }

  std::vector<std::string> forms_of(const Bypass& bypass, Detail detail, Simplifier& scratch) {
    const auto in_full = [&](Term t) { return text(t, terms_); };
    const auto by_name = [&](Term t) { return name_for(t).value_or(in_full(t)); };
    std::vector<std::string> forms;
    const auto add = [&](const std::string& form) {
      forms.erase(std::find(forms.begin(), forms.end(), form), forms.end());
      forms.push_back(form);
    };
    add(detail == Detail::ByName ? by_the_rule(bypass, false, by_name)
                                 : by_the_rule(bypass, detail == Detail::EveryForm, in_full));
    if (detail == Detail::EveryForm) {
      add(by_the_rule(bypass, false, in_full));
      const Term path = scratch.times(bypass.in, scratch.times(scratch.iterate(bypass.loop), bypass.out));
      // A form that only has the same signs in another order is no step.
      for (Term form : bypass.old == TermPool::kZero ? Ids{path} : scratch.forms_of_sum(bypass.old, path)) {
        const std::string written = text(form, scratch);
        if (!std::is_permutation(written.begin(), written.end(), forms.back().begin(), forms.back().end()))
          add(written);
      }
    }
    if (detail != Detail::ByName) add(in_full(bypass.made));
    add(by_name(bypass.made));
    return forms;
  }

  Simplifier& terms_;
  std::map<Term, Id> numbers_;
};

}  // namespace automata
