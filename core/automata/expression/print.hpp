// Writing an expression so that its notation reads it back, with no more brackets than precedence asks for. A union of
// many symbols is written as a class.
#pragma once

#include <map>
#include <string>
#include <vector>

#include "automata/base/spellings.hpp"
#include "automata/expression/expression.hpp"
#include "automata/word/symbol_class.hpp"

namespace automata {

/// A symbol as the textbook and programmer notations write it: bare, escaped, or in quotes if it is a name.
inline std::string print_symbol(const std::string& name) {
  const bool attaches = first_character("a" + name).size() > 1 || name.ends_with("\u200D");
  if (first_character(name) != name || is_space(name[0]) || attaches || (name.size() > 1 && name[0] > 0))
    return in_quotes(name);
  const bool is_reserved = is_one_of(name[0], "()[]{}*+?|^$.,-\\\"") || is_among(name, "ε ∅ ∪ ∩ ∖ ¬ Σ · ⁺ →");
  return is_reserved || plain_spelling(name) ? "\\" + name : name;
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
  bool is_javascript = false;
  bool is_guarded = false;  ///< Nothing is left that could be taken two ways when the notation is not known.
};

inline constexpr Signs kTextbook{"+", "", "ε", "⁺", nullptr, false};
inline constexpr Signs kProgrammer{"|", "", "()", "+", "?", false};
inline constexpr Signs kDtd{" | ", ", ", "EMPTY", "+", "?", true};
inline constexpr Signs kRegex{"|", "", "()", "+", "?", false, true};
inline constexpr Signs kPlain{" ∪ ", "", "ε", "⁺", nullptr, false};

class Printer {
 public:
  Printer(const Expression& expression, const Signs& signs) : e_(expression), signs_(signs) {
    const bool is_open = any_of(e_.nodes(), [&](const auto& node) { return has_other(node); });
    const bool has_blocks =
        any_of(e_.nodes(), [](const auto& node) { return node.kind == Kind::Atom && node.label > kEpsilon; });
    writes_blocks_ = !signs.optional;
    if (!signs.names && !(writes_blocks_ && has_blocks)) find_classes();
    // Beside a class, a + would be taken as a programmer's.
    if ((is_open || !sums_.empty()) && signs.alternative == std::string_view("+")) signs_.alternative = "∪";
  }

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

  /// A union whose symbols make a class, and its other alternatives.
  struct Sum {
    std::string symbols;
    Ids others;
  };

  bool has_other(const Expression::Node& node) const {
    const Symbol other = e_.alphabet().other();
    return node.kind == Kind::Atom && other != kNone && contains(as_set(e_.alphabet().word(node.label)), other);
  }

  void find_classes() {
    Flags is_inner(e_.size());
    for (Id top = e_.size(); top-- > 0;) {
      if (e_[top].kind != Kind::Union || is_inner[top]) continue;
      Spelling symbols;
      Ids others;
      for (Ids todo{top}; !todo.empty();) {
        const Id node = todo.back();
        todo.pop_back();
        is_inner[node] = 1;
        if (e_[node].kind == Kind::Union) {
          todo.insert(todo.end(), {Expression::right(node), e_.left(node)});
        } else if (e_[node].kind == Kind::Atom && is_symbol(e_[node].label)) {
          symbols.push_back(e_.alphabet()[e_[node].label]);
        } else {
          others.push_back(node);
        }
      }
      const SymbolClass set = classes::class_of(as_set(std::move(symbols)), e_.alphabet());
      const Id shortest = signs_.optional ? kShortestRange : 2 * kShortestRange;  // a book would write a+b+c+d+e
      if (set.is_negated || classes::has_run(set.listed, shortest) || (signs_.is_javascript && set.listed.size() > 2))
        sums_[top] = {write_class(set), std::move(others)};
    }
  }

  /// The kind that a node looks like on paper.
  Kind shape(Id node) const {
    if (const auto sum = sums_.find(node); sum != sums_.end() && sum->second.others.empty()) return Kind::Atom;
    return e_[node].kind == Kind::Optional && !signs_.optional ? Kind::Union : e_[node].kind;
  }

  /// Tasks are pushed last first.
  void operand(Id node, bool bracketed) {
    if (bracketed) todo_.push_back({")"});
    todo_.push_back({nullptr, node});
    if (bracketed) todo_.push_back({"("});
  }

  bool needs_brackets(Id child, Kind parent) const {
    const Kind kind = shape(child);
    if (kind == Kind::Plus) return signs_.is_guarded && signs_.optional && parent == Kind::Concat;
    if (kind == Kind::Concat) return signs_.names && parent != kind;
    return kind != parent && (kind == Kind::Union || kind == Kind::Intersection);
  }

  void visit(Id node) {
    const Kind kind = e_[node].kind;
    const Id right = Expression::right(node);
    if (const auto sum = sums_.find(node); sum != sums_.end()) {
      out_ += sum->second.symbols;
      for (Id other : reversed(sum->second.others)) {
        operand(other, shape(other) == Kind::Intersection);
        todo_.push_back({signs_.alternative});
      }
    } else if (Expression::arity(kind) == 0) {
      out_ += kind == Kind::Atom      ? atom(e_[node].label)
              : kind == Kind::Epsilon ? signs_.epsilon
              : signs_.is_javascript  ? "[]"
                                      : "∅";
    } else if (Expression::arity(kind) == 2) {
      operand(right, needs_brackets(right, kind));
      todo_.push_back({kind == Kind::Union ? signs_.alternative : kind == Kind::Concat ? signs_.sequence : " ∩ "});
      operand(e_.left(node), needs_brackets(e_.left(node), kind));
    } else if (kind == Kind::Complement) {
      out_ += "¬";
      operand(right, true);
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
    std::string text = joined(letters, signs_.names ? ", " : "", [&](const std::string& name) { return symbol(name); });
    if (letters.size() == 1) return text;
    return writes_blocks_ ? "[" + text + "]" : "(" + text + ")";
  }

  std::string symbol(const std::string& name) const {
    if (signs_.names) {
      if (name == kOther || !all_of(name == "#PCDATA" ? "" : name, is_name_byte))
        throw Error(ErrorCode::Unsupported,
                    "The dtd notation cannot write the symbol " + cited(name) + ", which is no name.");
      return name;
    }
    if (name == kOther) return write_class(classes::class_of({name}, e_.alphabet()));
    if (signs_.is_javascript) {
      need_characters({name});
      return classes::escape_of(name).value_or(is_one_of(name[0], "()[]{}*+?|^$.\\/") ? "\\" + name : name);
    }
    const bool is_plain = name.size() == 1 && is_alphanumeric(name[0]) && !is_one_of(name[0], "eElLUpS");
    return signs_.is_guarded && !is_plain ? in_quotes(name) : print_symbol(name);
  }

  std::string write_class(const SymbolClass& set) const {
    if (signs_.is_javascript) need_characters(set.listed);
    std::string text = classes::write_class(set, signs_.is_javascript);
    if (text == "[^]" && signs_.optional) return ".";
    return is_among(text, "[\\w] [\\s]") ? text.substr(1, 2) : text;
  }

  static void need_characters(const Spelling& symbols) {
    for (const std::string& name : symbols) {
      if (classes::code_of(name) == kNone)
        throw Error(ErrorCode::Unsupported,
                    "A regex cannot write the symbol " + cited(name) + ", which is not one character.");
    }
  }

  const Expression& e_;
  Signs signs_;
  bool writes_blocks_;
  std::map<Id, Sum> sums_;
  std::vector<Task> todo_;
  std::string out_;
};

inline const Signs& signs_of(Notation notation) {
  return *std::array{&kTextbook, &kProgrammer, &kDtd, &kRegex}[static_cast<Id>(notation)];
}

}  // namespace printing

inline std::string print(const Expression& e, Notation notation = Notation::Textbook) {
  using printing::Kind;
  if (notation == Notation::Dtd || notation == Notation::Regex) e.need_plain();
  if (notation != Notation::Dtd) return printing::Printer(e, printing::signs_of(notation)).print(false);
  // A content model is EMPTY, or a group with at most one sign after it.
  const Kind top = e[e.root()].kind;
  if (top == Kind::Empty) throw Error(ErrorCode::Unsupported, "The dtd notation cannot write the empty language.");
  const bool is_group = Expression::arity(top) == 1 && Expression::arity(e[e.root() - 1].kind) > 0;
  return printing::Printer(e, printing::kDtd).print(top != Kind::Epsilon && !is_group);
}

/// With ∪ for union and ⁺ for "one or more", which no reader can take two ways. It is textbook notation too.
inline std::string print_plainly(const Expression& e) { return printing::Printer(e, printing::kPlain).print(false); }

}  // namespace automata
