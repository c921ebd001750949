// Writing an expression so that its notation reads it back, with no more brackets than precedence asks for.
#pragma once

#include <string>
#include <vector>

#include "automata/expression/expression.hpp"

namespace automata {

/// A symbol as the textbook and programmer notations write it: bare, escaped, or in quotes if it is a name.
inline std::string print_symbol(const std::string& name) {
  const bool reserved = name == "ε" || name == "ϵ" || name == "λ" || name == "∅" || name == "∪" || name == "·" ||
                        name == "⋅" || name == "∗" || name == "⁺" || name == "\u00A0" || name == "\uFEFF";
  const bool attaches = first_character("a" + name).size() > 1 || name.ends_with("\u200D");
  if (first_character(name) != name || is_space(name[0]) || attaches || (name.size() > 1 && name[0] > 0))
    return in_quotes(name);
  return reserved || is_one_of(name[0], "()[]{}*+?|^$.,-\\\"") ? "\\" + name : name;
}

namespace printing {

using Kind = Expression::Kind;

/// What a style writes for each kind of node. `optional` and `plus` follow their operand.
struct Signs {
  const char* alternative;
  const char* sequence;
  const char* epsilon;
  const char* plus;
  const char* optional;  ///< Null where x? is written ε+x.
  bool names;            ///< Symbols are written bare, and a group has only one kind of connector.
};

inline constexpr Signs kTextbook{"+", "", "ε", "⁺", nullptr, false};
inline constexpr Signs kProgrammer{"|", "", "()", "+", "?", false};
inline constexpr Signs kDtd{" | ", ", ", "EMPTY", "+", "?", true};
inline constexpr Signs kPlain{" ∪ ", "", "ε", "⁺", nullptr, false};

class Printer {
 public:
  Printer(const Expression& expression, const Signs& signs) : e_(expression), signs_(signs) {}

  std::string print(bool bracketed) {
    operand(e_.root(), bracketed);
    while (!todo_.empty()) {
      const Task task = todo_.back();
      todo_.pop_back();
      if (task.text) {
        out_ += task.text;
      } else {
        visit(task.node);
      }
    }
    return std::move(out_);
  }

 private:
  struct Task {
    const char* text;
    Id node = 0;
  };

  /// The kind that a node looks like on paper.
  Kind shape(Id node) const {
    return e_[node].kind == Kind::Optional && !signs_.optional ? Kind::Union : e_[node].kind;
  }

  /// Tasks are pushed last first.
  void operand(Id node, bool bracketed) {
    if (bracketed) todo_.push_back({")"});
    todo_.push_back({nullptr, node});
    if (bracketed) todo_.push_back({"("});
  }

  void visit(Id node) {
    const Kind kind = e_[node].kind;
    const Id right = Expression::right(node);
    if (Expression::arity(kind) == 0) {
      out_ += kind == Kind::Atom ? atom(e_[node].label) : kind == Kind::Epsilon ? signs_.epsilon : "∅";
    } else if (Expression::arity(kind) == 2) {
      const auto needs_brackets = [&](Id child) {
        return shape(child) != kind && (shape(child) == Kind::Union || (signs_.names && shape(child) == Kind::Concat));
      };
      operand(right, needs_brackets(right));
      todo_.push_back({kind == Kind::Union ? signs_.alternative : signs_.sequence});
      operand(e_.left(node), needs_brackets(e_.left(node)));
    } else if (shape(node) == Kind::Union) {
      (out_ += signs_.epsilon) += signs_.alternative;
      operand(right, false);
    } else {
      todo_.push_back({kind == Kind::Star ? "*" : kind == Kind::Plus ? signs_.plus : signs_.optional});
      operand(right, Expression::arity(shape(right)) > 0);
    }
  }

  std::string atom(Label label) const {
    const Spelling letters = e_.alphabet().spell_label(label);
    std::string text = signs_.names ? joined(letters, ", ") : joined(letters, "", print_symbol);
    if (letters.size() == 1) return text;
    return signs_.optional ? "(" + text + ")" : "[" + text + "]";  // only the textbook notation has blocks
  }

  const Expression& e_;
  const Signs& signs_;
  std::vector<Task> todo_;
  std::string out_;
};

}  // namespace printing

inline std::string print(const Expression& e, Notation notation = Notation::Textbook) {
  using printing::Kind;
  if (notation != Notation::Dtd) {
    return printing::Printer(e, notation == Notation::Textbook ? printing::kTextbook : printing::kProgrammer)
        .print(false);
  }
  // A content model is EMPTY, or a group with at most one sign after it.
  const Kind top = e[e.root()].kind;
  if (top == Kind::Empty) throw Error(ErrorCode::Unsupported, "The dtd notation cannot write the empty language.");
  const bool is_group = Expression::arity(top) == 1 && Expression::arity(e[e.root() - 1].kind) > 0;
  return printing::Printer(e, printing::kDtd).print(top != Kind::Epsilon && !is_group);
}

/// With ∪ for union and ⁺ for "one or more", which no reader can take two ways. It is textbook notation too.
inline std::string print_plainly(const Expression& e) { return printing::Printer(e, printing::kPlain).print(false); }

}  // namespace automata
