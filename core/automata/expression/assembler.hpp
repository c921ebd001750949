// The half of parsing that the notations share: brackets, precedence and repetition. A notation's reader calls
// one method for each token that it finds, and the postfix array grows as it goes.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "automata/base/scanner.hpp"
#include "automata/expression/expression.hpp"
#include "automata/word/draft.hpp"
#include "automata/word/symbol_class.hpp"

namespace automata {

inline constexpr Id kMaxNesting = 10'000;

/// What Σ, a negated class and a complement range over: the alphabet that was given, or else the symbols that the
/// expression names, which only a first reading can tell.
struct Range {
  std::optional<Spelling> symbols{};
  bool is_given = false;
};

/// Each method is called with the scanner just past the token, and with the offset at which the token began.
class Assembler {
 public:
  using Kind = Expression::Kind;

  Assembler(Scanner& scanner, Budget& budget, Range range = {})
      : scanner_(scanner), budget_(budget), range_(std::move(range)) {}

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

  /// One operand that stands for any of the symbols.
  void choice(const std::vector<std::string>& symbols, std::size_t begin) { members({false, symbols}, false, begin); }

  /// A class is one position if `is_whole`.
  void members(const SymbolClass& set, bool is_whole, std::size_t begin) {
    const Spelling symbols = symbols_in(set);
    if (symbols.empty()) return constant(Kind::Empty, begin);
    start_operand();
    push(Kind::Atom, labels_.symbol(symbols[0]), begin);
    for (const std::string& symbol : std::span(symbols).subspan(1)) {
      push(Kind::Atom, labels_.symbol(symbol), begin);
      nodes_.back().continues_class = is_whole;
      push(Kind::Union, 0, begin);
    }
  }

  /// One operand that stands for every block with a letter from each class.
  void blocks(const std::vector<SymbolClass>& letters, std::size_t begin) {
    std::vector<Spelling> all{{}};
    for (const SymbolClass& set : letters) {
      const Spelling symbols = symbols_in(set);
      const std::size_t count = all.size();
      if (symbols.size() != 1) budget_.spend(Budget::kAllocation * count * symbols.size() * letters.size());
      for (std::size_t at = 0; at < count && symbols.size() > 1; ++at) {
        for (const std::string& symbol : std::span(symbols).subspan(1)) {
          all.push_back(all[at]);
          all.back().push_back(symbol);
        }
      }
      if (symbols.empty()) all.clear();
      for (std::size_t at = 0; at < count && !symbols.empty(); ++at) all[at].push_back(symbols[0]);
    }
    if (all.empty()) return constant(Kind::Empty, begin);
    atom(all[0], begin);
    for (const Spelling& block : std::span(all).subspan(1)) {
      push(Kind::Atom, labels_.label(block), begin);
      push(Kind::Union, 0, begin);
    }
  }

  /// Σ.
  void any_symbol(std::size_t begin) { members({false, range()}, true, begin); }

  /// Puts symbols into the alphabet.
  void declare(const Spelling& symbols) {
    for (const std::string& symbol : symbols) labels_.symbol(symbol);
  }

  /// Whether the range was asked for before it was known, so that the text must be read again.
  bool lacked_range() const { return lacked_range_; }

  /// A prefix, which takes in the next operand with its postfix signs.
  void complement() {
    if (range_.is_given) range();
    ++groups_.back().complements_ahead;
    groups_.back().wants_operand = true;
  }

  /// Binds more loosely than sequence, and more tightly than union.
  void intersection(std::size_t begin, bool is_difference) {
    need_operand(begin);
    end_conjunct();
    groups_.back().conjunction = is_difference ? Conjunction::Without : Conjunction::With;
    groups_.back().wants_operand = true;
  }

  void postfix(Kind kind, std::size_t begin) {
    need_operand(begin);
    if (kind == Kind::Complement && range_.is_given) range();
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

  enum class Conjunction : std::uint8_t { None, With, Without };

  struct Group {
    Id begin = 0;
    Id factors = 0;            // of the current conjunct, that are not joined yet
    Id complements = 0;        // of the last factor
    Id complements_ahead = 0;  // of the next
    Conjunction conjunction = Conjunction::None;
    bool has_alternative = false;
    bool wants_operand = true;
  };

  const Spelling& range() {
    lacked_range_ = lacked_range_ || !range_.symbols;
    if (!range_.symbols) range_.symbols.emplace();
    if (!std::exchange(is_range_declared_, true)) declare(*range_.symbols);
    return *range_.symbols;
  }

  /// Without an alphabet, a negated class has every unnamed symbol too.
  Spelling symbols_in(const SymbolClass& set) {
    if (set.is_negated && !range_.is_given) {
      declare(set.listed);
      labels_.symbol(kOther);
    }
    Spelling symbols = set.is_negated ? set.within(range()) : set.listed;
    budget_.spend(Budget::kAllocation * (set.listed.size() + symbols.size()));
    return symbols;
  }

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
    end_factor();
    group.complements = std::exchange(group.complements_ahead, 0);
    group.factors = std::min(group.factors + 1, 2U);
    group.wants_operand = false;
  }

  void end_factor() {
    Group& group = groups_.back();
    if (std::exchange(group.complements, 0) % 2 == 1) Expression::push(nodes_, Kind::Complement, 0, nodes_.back().span);
    if (group.factors == 2) join(Kind::Concat);
  }

  void end_conjunct() {
    Group& group = groups_.back();
    end_factor();
    group.factors = 0;
    if (group.conjunction == Conjunction::Without) Expression::push(nodes_, Kind::Complement, 0, nodes_.back().span);
    if (std::exchange(group.conjunction, Conjunction::None) != Conjunction::None) join(Kind::Intersection);
  }

  void end_alternative() {
    end_conjunct();
    if (std::exchange(groups_.back().has_alternative, true)) join(Kind::Union);
  }

  Scanner& scanner_;
  Budget& budget_;
  Range range_;
  bool is_range_declared_ = false;
  bool lacked_range_ = false;
  LabelDraft labels_;
  std::vector<Expression::Node> nodes_;
  std::vector<Group> groups_{Group{}};
  Expression::Span last_group_;  // an atom keeps its own span, but an operator on (a) takes in the brackets
};

}  // namespace automata
