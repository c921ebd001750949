// A rational expression, as a tree laid out in postfix order: (a+b)*c is  a b + * c ·
// Operands come before their operator, so one loop with a stack replaces every recursion.
#pragma once

#include <array>
#include <string>
#include <utility>
#include <vector>

#include "automata/base/alphabet.hpp"

namespace automata {

inline constexpr Id kMaxExpressionNodes = 2'500'000;

enum class Notation : std::uint8_t { Textbook, Programmer, Dtd, Regex };

inline const char* name_of(Notation notation) {
  return std::array{"textbook", "programmer", "dtd", "regex"}[static_cast<Id>(notation)];
}

namespace notations {

/// With it, a text has one meaning.
struct Syntax {
  Notation notation = Notation::Textbook;
  /// The signs of both the textbook's and the programmer's notation count, and Σ, ∩, ∖ and ¬ too. The notation then
  /// only says what + is.
  bool is_mixed = false;
  bool has_blocks = notation == Notation::Textbook;  ///< Whether [ab] is a block or a class.
  bool is_in_dtd = false;                            ///< Between brackets, EMPTY is then a name like any other.
};

}  // namespace notations

class Expression {
 public:
  enum class Kind : std::uint8_t {
    Empty,
    Epsilon,
    Atom,
    Star,
    Plus,
    Optional,
    Union,
    Concat,
    Intersection,
    Complement
  };

  /// The bytes [begin, end) of the text that a node was read from.
  struct Span {
    Id begin = 0;
    Id end = 0;
  };

  struct Node {
    Kind kind;
    Label label = 0;  ///< Of an atom: a letter or a block.
    Id size = 1;      ///< Of the subtree that ends here.
    Span span{};
    bool continues_class = false;  ///< Of an atom: it is in one class, such as [a-z], with the atom before it.
  };

  static Id arity(Kind kind) {
    return kind == Kind::Complement ? 1 : kind >= Kind::Union ? 2 : kind >= Kind::Star ? 1 : 0;
  }

  /// Appends a node to a postfix array that ends with its operands.
  static void push(std::vector<Node>& nodes, Kind kind, Label label, Span span) {
    Id size = 1;
    for (Id operand = 0; operand < arity(kind); ++operand) size += nodes[nodes.size() - size].size;
    nodes.push_back({kind, label, size, span});
  }

  Expression(Alphabet alphabet, std::vector<Node> nodes, Notation notation = Notation::Textbook, std::string text = {})
      : alphabet_(std::move(alphabet)), nodes_(std::move(nodes)), syntax_{notation}, text_(std::move(text)) {}

  const Alphabet& alphabet() const { return alphabet_; }
  const std::vector<Node>& nodes() const { return nodes_; }
  const Node& operator[](Id node) const { return nodes_[node]; }
  Id size() const { return count_of(nodes_); }
  Id root() const { return size() - 1; }

  /// The only operand of a node, or the second of two.
  static Id right(Id node) { return node - 1; }
  Id left(Id node) const { return node - 1 - nodes_[node - 1].size; }

  /// The atoms from left to right. Position p of the Glushkov automaton is atom p − 1.
  Ids atoms() const {
    return ids_where(size(), [&](Id node) { return nodes_[node].kind == Kind::Atom && !shares_position(node); });
  }

  /// The same expression, in which each class counts as one position, and not as one for each of its symbols.
  Expression by_classes() const {
    Expression copy = *this;
    copy.classes_are_positions_ = true;
    return copy;
  }
  bool shares_position(Id node) const { return classes_are_positions_ && nodes_[node].continues_class; }

  bool has(Kind kind) const {
    return any_of(nodes_, [&](const Node& node) { return node.kind == kind; });
  }

  /// Whether it has an intersection or a complement.
  bool is_extended() const {
    return any_of(nodes_, [](const Node& node) { return node.kind >= Kind::Intersection; });
  }

  /// For the constructions that go by the operators, and have no rule for those two.
  void need_plain() const {
    if (!is_extended()) return;
    throw Error(ErrorCode::Invalid,
                "This works on union, product and star alone, but the expression has an intersection or a complement. "
                "to-expression gives one without them.");
  }

  /// How the expression was written, if it was read from a text.
  Notation notation() const { return syntax_.notation; }
  const notations::Syntax& syntax() const { return syntax_; }
  Expression in_syntax(notations::Syntax syntax) && {
    syntax_ = syntax;
    return std::move(*this);
  }
  const std::string& text() const { return text_; }
  std::string_view text_of(Id node) const {
    return std::string_view(text_).substr(nodes_[node].span.begin, nodes_[node].span.end - nodes_[node].span.begin);
  }

 private:
  Alphabet alphabet_;
  std::vector<Node> nodes_;
  notations::Syntax syntax_;
  std::string text_;
  bool classes_are_positions_ = false;
};

}  // namespace automata
