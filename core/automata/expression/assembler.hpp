// The half of parsing that the three notations share: brackets, precedence and repetition. A notation's reader calls
// one method for each token that it finds, and the postfix array grows as it goes.
#pragma once

#include <string>
#include <vector>

#include "automata/base/scanner.hpp"
#include "automata/expression/expression.hpp"
#include "automata/word/draft.hpp"

namespace automata {

inline constexpr Id kMaxNesting = 10'000;
inline constexpr Id kMaxExpressionNodes = 2'500'000;

/// Each method is called with the scanner just past the token, and with the offset at which the token began.
class Assembler {
 public:
  using Kind = Expression::Kind;

  Assembler(Scanner& scanner, Budget& budget) : scanner_(scanner), budget_(budget) {}

  /// Whether the last token completed an operand.
  bool after_operand() const { return !groups_.back().wants_operand; }
  bool inside_brackets() const { return groups_.size() > 1; }

  void constant(Kind kind, std::size_t begin) {
    start_operand();
    push(kind, 0, begin);
  }

  void atom(const Spelling& spelling, std::size_t begin) {
    if (spelling.empty()) return constant(Kind::Epsilon, begin);
    start_operand();
    push(Kind::Atom, labels_.label(spelling), begin);
  }

  /// One operand that stands for any of the symbols, of which there is at least one.
  void choice(const std::vector<std::string>& symbols, std::size_t begin) {
    atom({symbols[0]}, begin);
    for (const std::string& symbol : std::span(symbols).subspan(1)) {
      push(Kind::Atom, labels_.symbol(symbol), begin);
      push(Kind::Union, 0, begin);
    }
  }

  void postfix(Kind kind, std::size_t begin) {
    need_operand(begin);
    push(kind, 0, nodes_.back().span.begin);
  }

  /// From `least` to `most` copies of the last operand; `most` is kNone for no bound. x{2,4} is xx(x(x)?)?.
  void repeat(Id least, Id most, std::size_t begin) {
    need_operand(begin);
    const std::vector<Expression::Node> operand(nodes_.end() - nodes_.back().size, nodes_.end());
    const Id start = operand.back().span.begin;
    const Id copies = most == kNone ? std::max(least, 1U) : most;
    budget_.spend(operand.size() * (copies + 1ULL));
    check_size(nodes_.size() + (operand.size() + 1ULL) * copies, begin);
    nodes_.resize(nodes_.size() - operand.size());
    if (copies == 0) return push(Kind::Epsilon, 0, start);
    for (Id copy = 0; copy < copies; ++copy) append(nodes_, operand);
    if (most == kNone) push(least == 0 ? Kind::Star : Kind::Plus, 0, start);
    for (Id copy = copies; copy-- > 0;) {
      if (most != kNone && copy >= least) push(Kind::Optional, 0, start);
      if (copy > 0) push(Kind::Concat, 0, start);
    }
  }

  /// An explicit sign for concatenation.
  void sequence(std::size_t begin) {
    need_operand(begin);
    groups_.back().wants_operand = true;
  }

  void alternative(std::size_t begin) {
    need_operand(begin);
    end_alternative();
    groups_.back().wants_operand = true;
  }

  void open(std::size_t begin) {
    if (groups_.size() > kMaxNesting) {
      fail(begin, "Brackets are nested more than " + grouped(kMaxNesting) + " deep.", ErrorCode::Limit);
    }
    start_operand();
    groups_.push_back({static_cast<Id>(begin)});
  }

  void close(std::size_t begin) {
    if (!inside_brackets()) fail(begin, "This bracket closes nothing.");
    need_operand(begin);
    end_alternative();
    if (nodes_.back().kind != Kind::Atom)
      nodes_.back().span = {groups_.back().begin, static_cast<Id>(scanner_.offset())};
    last_group_ = {groups_.back().begin, static_cast<Id>(scanner_.offset())};
    groups_.pop_back();
  }

  Expression finish(Notation notation) {
    if (!after_operand()) scanner_.expected(kOperand);
    if (inside_brackets())
      scanner_.fail_at(groups_.back().begin, groups_.back().begin + 1, "This bracket is never closed: expected “)”.");
    end_alternative();
    Alphabet alphabet = labels_.close();
    for (Expression::Node& node : nodes_) {
      if (node.kind == Kind::Atom) node.label = labels_.final_label(node.label);
    }
    return {std::move(alphabet), std::move(nodes_), notation, std::string(scanner_.text())};
  }

  [[noreturn]] void fail(std::size_t begin, const std::string& message, ErrorCode code = ErrorCode::Syntax) const {
    scanner_.fail_at(begin, scanner_.offset(), message, code);
  }

 private:
  static constexpr const char* kOperand = "a symbol or “(”";

  struct Group {
    Id begin = 0;
    Id factors = 0;  // of the current alternative, that are not joined yet
    bool has_alternative = false;
    bool wants_operand = true;
  };

  void check_size(std::uint64_t nodes, std::size_t begin) const {
    if (nodes <= kMaxExpressionNodes) return;
    fail(begin,
         "Written out, this expression has more than " + grouped(kMaxExpressionNodes) + " symbols and operators.",
         ErrorCode::Limit);
  }

  void push(Kind kind, Label label, std::size_t begin) {
    check_size(nodes_.size() + 1, begin);
    if (Expression::arity(kind) > 0 && begin > last_group_.begin && begin < last_group_.end) begin = last_group_.begin;
    Expression::push(nodes_, kind, label, {static_cast<Id>(begin), static_cast<Id>(scanner_.offset())});
  }

  void join(Kind kind) {
    const Expression::Node& right = nodes_.back();
    Expression::push(nodes_, kind, 0, {nodes_[nodes_.size() - 1 - right.size].span.begin, right.span.end});
  }

  void need_operand(std::size_t begin) {
    if (after_operand()) return;
    scanner_.seek(begin);
    scanner_.expected(kOperand);
  }

  void start_operand() {
    Group& group = groups_.back();
    if (group.factors == 2) join(Kind::Concat);
    group.factors = std::min(group.factors + 1, 2U);
    group.wants_operand = false;
  }

  void end_alternative() {
    Group& group = groups_.back();
    if (std::exchange(group.factors, 0) == 2) join(Kind::Concat);
    if (std::exchange(group.has_alternative, true)) join(Kind::Union);
  }

  Scanner& scanner_;
  Budget& budget_;
  LabelDraft labels_;
  std::vector<Expression::Node> nodes_;
  std::vector<Group> groups_{Group{}};
  Expression::Span last_group_;  // an atom keeps its own span, but an operator on (a) takes in the brackets
};

}  // namespace automata
