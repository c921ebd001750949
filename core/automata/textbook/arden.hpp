// From an automaton to an expression, by equations. Let X_q be the words that are accepted from the state q. Then X_q
// is the sum of a·X_r over the transitions q –a→ r, with ε if q is final. Arden's lemma says that X = AX + B has just
// one solution if ε ∉ A, which is A*B. So the unknowns are solved and substituted one by one, until the initial one is
// left.
#pragma once

#include <map>
#include <set>

#include "automata/expression/print.hpp"
#include "automata/expression/simplifier.hpp"
#include "automata/word/natural_order.hpp"
#include "automata/word/remove_epsilon.hpp"

namespace automata {
namespace arden {

inline std::string subscript(std::string_view digits) {
  return joined(digits, "", [](char digit) { return encode(U'₀' + (digit - '0')); });
}

/// X₃ for a state called q3 or 3, if all states are called so. Otherwise the unknowns are numbered in order.
inline std::vector<std::string> unknowns_of(const Automaton& a) {
  std::vector<std::string> numbers = mapped(a.names(all_ids(a.size())), [](const std::string& name) {
    const std::string number = name.substr(!name.empty() && is_letter(name[0]) ? 1 : 0);
    return all_of(number, is_digit) ? number : std::string();
  });
  const std::vector<std::string> distinct = as_set(numbers);
  if (distinct.size() < numbers.size() || (!distinct.empty() && distinct[0].empty()))
    numbers = mapped(all_ids(a.size()), [](State q) { return std::to_string(q); });
  return mapped(numbers, [](const std::string& number) { return "X" + subscript(number); });
}

class System {
 public:
  /// Unless `a` has just one initial state, the goal is one more unknown, X, the sum of the initial ones.
  System(const Automaton& a, Context context)
      : a_(a),
        context_(context),
        terms_(a.alphabet(), context.budget()),
        goal_(a.initial().size() == 1 ? a.initial()[0] : a.size()),
        equations_(std::max(a.size(), goal_ + 1)) {
    context.budget().spend(Budget::kAllocation * 8 * (a.size() + a.transition_count()));
    context.budget().hold(Budget::kAllocation * 2 * (a.size() + a.transition_count()));
    for (State q = 0; q < a.size(); ++q) {
      std::map<State, Ids> parallel;
      for (const Edge& edge : a.edges(q)) parallel[edge.to].push_back(terms_.atom(edge.label));
      for (const auto& [to, letters] : parallel) add(q, terms_.plus(letters), to);
      if (a.is_final(q)) add(q, TermPool::kOne, kConstant);
    }
    for (State q : goal_ == a.size() ? a.initial() : StateSet{}) add(goal_, TermPool::kOne, q);
    if (a.size() > kMostWritten) context.stop_tracing();
    if (context.explains(a)) explain_system();
  }

  /// Takes out the unknowns of `order` first. The goal stays to the end, wherever it is named.
  Expression solve(IdSpan order, bool pluses) {
    for (State q : order) take_out(q);
    for (State last = a_.size(); last-- > 0;) {
      while (is_open(last)) take_out(a_.size() <= kMostWeighed ? cheapest() : last);
    }
    apply_lemma(goal_);
    Expression answer = terms_.expression(coefficient(goal_, kConstant), pluses);
    context_.record([&] {
      return with_board(step_on("arden.end", goal_).with("expression", print(answer)),
                        {board_, ++stage_, {row_of(goal_)}});
    });
    return answer;
  }

 private:
  static constexpr State kConstant = kNone;  // stands where an unknown would, for the term that has none
  static constexpr Id kMostWritten = 20;
  static constexpr Id kMostWhole = 4;
  static constexpr Id kMostWeighed = 300;
  static constexpr std::uint64_t kLongestShown = 400;

  struct Equation {
    std::map<State, Term> right;  ///< The coefficient of each unknown.
    std::set<State> users;        ///< The other equations in which this unknown stands.
    bool is_gone = false;
    Id row = 0;  ///< Where it was last written.
  };

  bool is_open(State q) const { return q != goal_ && !equations_[q].is_gone; }

  Term coefficient(State q, State unknown) const {
    const auto found = equations_[q].right.find(unknown);
    return found == equations_[q].right.end() ? TermPool::kZero : found->second;
  }

  void add(State q, Term term, State unknown) {
    const Term before = coefficient(q, unknown);
    equations_[q].right[unknown] = before == TermPool::kZero ? term : terms_.plus(before, term);
    if (unknown != kConstant && unknown != q) equations_[unknown].users.insert(q);
  }

  /// The unknown whose substitution writes the fewest terms; of those, the last.
  State cheapest() const {
    context_.budget().spend(8ULL * a_.size());
    const auto cost = [&](State q) {
      return equations_[q].users.size() * (equations_[q].right.size() - equations_[q].right.count(q));
    };
    const Ids open = reversed(ids_where(a_.size(), [&](State q) { return is_open(q); }));
    return *std::min_element(open.begin(), open.end(), [&](State p, State q) { return cost(p) < cost(q); });
  }

  void apply_lemma(State q) {
    const Term loop = coefficient(q, q);
    if (loop == TermPool::kZero) return;
    std::map<State, Term>& right = equations_[q].right;
    right.erase(q);
    const std::string rest = context_.tracing() ? text(q) : "";
    const Term around = terms_.iterate(loop);
    for (auto& entry : right) entry.second = terms_.times(around, entry.second);
    if (!can_write(q)) return;
    context_.record([&] {
      Step step = rewritten("arden.solve", q, {row_of(q)});
      if (q != goal_) step.with("state", a_.name(q));
      return step.with("loop", print(terms_.expression(loop))).with("rest", rest);
    });
  }

  void take_out(State q) {
    if (!is_open(q)) return;
    apply_lemma(q);
    Equation& solved = equations_[q];
    solved.is_gone = true;
    for (const auto& entry : solved.right) {
      if (entry.first != kConstant) equations_[entry.first].users.erase(q);
    }
    for (State user : solved.users) {
      const Term before = coefficient(user, q);
      equations_[user].right.erase(q);
      for (const auto& [unknown, term] : solved.right) add(user, terms_.times(before, term), unknown);
      if (!can_write(user)) continue;
      context_.record([&] {
        return rewritten("arden.substitute", user, {row_of(user), row_of(q)})
            .with("solved", names_[q])
            .with("state", a_.name(q));
      });
    }
  }

  bool can_write(State q) {
    if (any_of(equations_[q].right, [&](const auto& entry) { return terms_.length(entry.second) > kLongestShown; }))
      context_.stop_tracing();
    return context_.tracing();
  }

  /// The right side of an equation. With `quote`, the unknowns are set so that it reads as an expression.
  std::string text(State q, const std::string& quote = "") {
    if (equations_[q].right.empty()) return "∅";
    return joined(equations_[q].right, " + ", [&](const auto& entry) {
      std::string factor = print(terms_.expression(entry.second));
      if (entry.first == kConstant) return factor;
      const bool is_sum = terms_.kind(entry.second) == Expression::Kind::Union;
      return (entry.second == TermPool::kOne ? ""
              : is_sum                       ? "(" + factor + ")"
                                             : factor) +
             quote + names_[entry.first] + quote;
    });
  }

  std::pair<Id, Id> row_of(State q) const { return {equations_[q].row, 1}; }

  void write(State q) {
    equations_[q].row = count_of(board_->rows);
    board_->rows.push_back({{names_[q], stage_}, {text(q), stage_}});
  }

  Panel panel() const { return Panel(a_).annotate({names_.begin(), names_.begin() + a_.size()}); }

  Step step_on(const char* type, State q) const {
    return Step(type).with("unknown", names_[q]).show(panel().mark(Role::Focus, q < a_.size() ? Ids{q} : a_.initial()));
  }

  Step rewritten(const char* type, State q, std::vector<std::pair<Id, Id>> used) {
    ++stage_;
    write(q);
    return with_board(step_on(type, q).with("right", text(q)).with("quoted", text(q, "\"")),
                      {board_, stage_, std::move(used)});
  }

  /// All lines of a larger system would fill several boards. Its working has those that still count, or are just used.
  Step with_board(Step step, const Writing& writing) const {
    step.write(writing);
    if (a_.size() <= kMostWhole) return step;
    Board board{Board::Style::Equations, "equations"};
    Writing working{{}, 1};
    for (State q : concatenated(in_natural_order(a_, all_ids(a_.size())), goal_ == a_.size() ? Ids{goal_} : Ids{})) {
      for (Id row = 0; row < board_->rows.size(); ++row) {
        const auto& cells = board_->rows[row];
        const bool is_used = std::count(writing.used.begin(), writing.used.end(), std::pair(row, 1U)) > 0;
        if (cells[0].text != names_[q] || (!is_used && (equations_[q].is_gone || equations_[q].row != row))) continue;
        if (is_used) working.used.emplace_back(count_of(board.rows), 1);
        const Id stage = cells[0].stage == writing.stage ? 1 : 0;
        board.rows.push_back({{cells[0].text, stage}, {cells[1].text, stage}});
      }
    }
    working.board = shared(std::move(board));
    return step.work(working);
  }

  void explain_system() {
    names_ = unknowns_of(a_);
    names_.resize(equations_.size(), "X");
    board_ = std::make_shared<Board>(Board{Board::Style::Equations, "equations"});
    for (State q = 0; q < equations_.size() && can_write(q); ++q) {
      ++stage_;
      write(q);
      context_.record([&] {
        if (q == a_.size()) return with_board(step_on("arden.goal", q), {board_, stage_});
        const Transitions leaving = a_.transitions_where([&](const Transition& t) { return t.from == q; });
        return with_board(Step("arden.equation"), {board_, stage_})
            .with("unknown", names_[q])
            .with("state", a_.name(q))
            .with("isFinal", a_.is_final(q))
            .with("count", leaving.size())
            .with("right", text(q))
            .with("quoted", text(q, "\""))
            .show(panel().mark(Role::Focus, {q}).mark_edges(Role::Focus, leaving));
      });
    }
  }

  Automaton a_;
  Context context_;
  Simplifier terms_;
  State goal_;
  std::vector<Equation> equations_;

  // Only when tracing:
  std::vector<std::string> names_;
  std::shared_ptr<Board> board_;
  Id stage_ = 0;
};

}  // namespace arden

/// `order` has no repeats, and may leave states out. ε-transitions are removed first, as the lemma asks.
inline Expression solve_equations(const Automaton& a, IdSpan order, bool pluses, Context context) {
  return arden::System(remove_epsilon(a, context), context).solve(order, pluses);
}

}  // namespace automata
