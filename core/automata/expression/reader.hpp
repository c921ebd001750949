// The tokens of the notations, each with one meaning. docs/expressions.md has the table, and guessing/parse.hpp reads
// the text that people really type.
#pragma once

#include <optional>

#include "automata/expression/regex.hpp"

namespace automata::notations {

using Kind = Expression::Kind;

class Reader {
 public:
  Reader(std::string_view text, Budget& budget, Range range = {}) : in_(text), out_(in_, budget, std::move(range)) {}

  bool lacked_range() const { return out_.lacked_range(); }

  Expression read(Notation notation) { return read(Syntax{notation}); }

  Expression read(Syntax syntax) {
    syntax_ = syntax;
    if (trimmed(in_.text()).empty()) in_.expected("an expression, such as (a+b)*abb or ε");
    for (in_.skip_space(); !in_.done(); in_.skip_space()) {
      begin_ = in_.offset();
      if (syntax.notation == Notation::Dtd) {
        dtd_token();
      } else {
        token();
      }
    }
    return out_.finish(syntax.notation).in_syntax(syntax);
  }

 private:
  void token() {
    const bool is_textbook = syntax_.notation == Notation::Textbook;
    if (is_textbook && in_.take("+")) return out_.alternative(begin_);
    if (syntax_.is_mixed && mixed_token()) return;
    if ((is_textbook || syntax_.is_mixed) && textbook_token()) return;
    if ((!is_textbook || syntax_.is_mixed) && programmer_token()) return;
    if (in_.take("∪")) out_.fail(begin_, "“∪” belongs to the textbook notation. Here union is “|”.");
    if (!common_token()) out_.atom({symbol(is_textbook ? "|?{},]" : "^$}]")}, begin_);
  }

  bool mixed_token() {
    if (in_.take("∩") || in_.take("∖")) {
      out_.intersection(begin_, in_.text().substr(begin_).starts_with("∖"));
    } else if (in_.take("¬")) {
      out_.complement();
    } else if (in_.take("Σ")) {
      out_.any_symbol(begin_);
    } else {
      return false;
    }
    return true;
  }

  bool textbook_token() {
    if (in_.take("∪")) {
      out_.alternative(begin_);
    } else if (in_.take("·") || in_.take("⋅")) {
      out_.sequence(begin_);
    } else if (in_.take("∗") || in_.take("⁺")) {
      out_.postfix(in_.text().substr(begin_).starts_with("∗") ? Kind::Star : Kind::Plus, begin_);
    } else if (in_.take("^")) {
      exponent();
    } else {
      return false;
    }
    return true;
  }

  void exponent() {
    if (!out_.after_operand())
      out_.fail(begin_, "An expression always describes whole words, so it needs no “^” or “$”.");
    in_.skip_space();
    const bool is_braced = in_.take("{");
    in_.skip_space();
    const std::optional<Kind> kind = in_.take("*")                                     ? Kind::Star
                                     : in_.take("+")                                   ? Kind::Plus
                                     : in_.take("?")                                   ? Kind::Optional
                                     : in_.take("c") || in_.take("C") || in_.take("¬") ? std::optional(Kind::Complement)
                                                                                       : std::nullopt;
    if (!kind && in_.take("R"))
      out_.fail(begin_, "Reversal is not read in an expression. It is the operation reverse.", ErrorCode::Unsupported);
    const Id count = kind ? 0 : take_number(in_);
    if (is_braced) in_.skip_space();
    if (is_braced) in_.expect("}");
    if (kind) return out_.postfix(*kind, begin_);
    out_.repeat(count, count, begin_);
  }

  bool programmer_token() {
    if (in_.take("()")) {
      out_.constant(Kind::Epsilon, begin_);
    } else if (in_.take("(")) {
      take_group_kind(in_);
      out_.open(begin_);
    } else if (in_.take("|")) {
      out_.alternative(begin_);
    } else if (in_.take("{")) {
      take_bounds(in_, out_, !syntax_.is_mixed);
    } else if (in_.take(".")) {
      members({true});
    } else {
      return take_postfix(in_, out_);
    }
    return true;
  }

  bool common_token() {
    if (in_.take("(")) {
      out_.open(begin_);
    } else if (in_.take(")")) {
      out_.close(begin_);
    } else if (in_.take("[")) {
      square_brackets();
    } else if (const auto set = classes::take_named(in_)) {
      members(*set);
    } else if (in_.take("*")) {
      out_.postfix(Kind::Star, begin_);
    } else if (in_.take("ε") || in_.take("ϵ") || in_.take("λ") || in_.take("\\e")) {
      out_.constant(Kind::Epsilon, begin_);
    } else if (in_.take("∅") || in_.take("\\z")) {
      out_.constant(Kind::Empty, begin_);
    } else {
      return false;
    }
    return true;
  }

  void dtd_token() {
    if (in_.sees("|") || in_.sees(",")) {
      char& connector = connectors_.back();
      const char found = in_.take_character()[0];
      if (connector != 0 && connector != found)
        out_.fail(begin_, "A group joins its parts either with “|” or with “,”. Add brackets.");
      connector = found;
      return found == '|' ? out_.alternative(begin_) : out_.sequence(begin_);
    }
    if (take_postfix(in_, out_)) return;
    if (in_.take(")")) {
      out_.close(begin_);
      return connectors_.pop_back();
    }
    if (in_.take("&"))
      out_.fail(begin_, "The connector “&” belongs to SGML; only XML content models are read.", ErrorCode::Unsupported);
    if (out_.after_operand()) in_.expected("“,”, “|” or “)”");
    if (in_.take("(")) {
      connectors_.push_back(0);
      return out_.open(begin_);
    }
    if (in_.take("#PCDATA")) return out_.atom({"#PCDATA"}, begin_);
    const std::string name(in_.take_while(is_name_byte));
    if (name.empty()) in_.expected("a name or “(”");
    if (name == "ANY" && !out_.inside_brackets())
      out_.fail(begin_, "ANY means something only within a DTD.", ErrorCode::Unsupported);
    out_.atom(name == "EMPTY" && !(syntax_.is_in_dtd && out_.inside_brackets()) ? Spelling{} : Spelling{name}, begin_);
  }

  /// A character, an escaped character or a quoted name.
  std::string symbol(std::string_view reserved) {
    const std::size_t begin = in_.offset();
    if (in_.sees("\"")) {
      std::string name = in_.take_quoted();
      if (name.empty()) out_.fail(begin, "A symbol cannot be empty. The empty word is ε.");
      return name;
    }
    if (in_.take("\\")) {
      // Three letters or more are a command that is not known, rather than an escape with letters after it.
      const std::string_view command = Scanner(in_).take_while(is_letter);
      if (command.size() >= 3 && !is_one_of(command[0], "xu"))
        in_.fail_at(begin, in_.offset() + command.size(), cited("\\" + std::string(command)) + " has no meaning here.");
      return classes::take_escaped(in_);
    }
    if (in_.done()) in_.expected("a symbol");
    std::string character(in_.take_character());
    if (is_one_of(character[0], reserved))
      out_.fail(begin, cited(character) + " is not expected here. Write \\" + character + " to use it as a symbol.");
    return character;
  }

  /// A few symbols keep a position each, as if they were joined by "|".
  void members(const SymbolClass& set) {
    out_.members(set, set.is_negated || set.listed.size() >= kShortestRange, begin_);
  }

  /// Whether the brackets that open just before the cursor are a block with a negated class in it: [a[^ab]].
  bool sees_open_block() const {
    Scanner in = in_;
    while (!in.done() && !is_one_of(in.peek(), "[]^-")) {
      if (in.sees("\"")) {
        in.take_quoted();
      } else {
        in.take("\\");
        in.take_character();
      }
    }
    return syntax_.has_blocks && in.sees("[^");
  }

  void square_brackets() {
    if (!sees_open_block() && (!syntax_.has_blocks || classes::sees_class(in_))) {
      const SymbolClass set = classes::take_class(in_, false, [&] { return symbol(""); });
      if (!set.is_negated && set.listed.empty()) out_.fail(begin_, "A class needs at least one symbol.");
      return members(set);
    }
    std::vector<SymbolClass> letters;
    for (in_.skip_space(); !in_.take("]"); in_.skip_space()) {
      if (in_.done()) in_.fail_at(begin_, begin_ + 1, "This bracket is never closed: expected “]”.");
      letters.push_back(in_.sees("[^") && in_.take("[") ? classes::take_class(in_, false, [&] { return symbol(""); })
                                                        : SymbolClass{false, {symbol("-[()*+|^")}});
    }
    if (letters.empty()) out_.fail(begin_, "A block needs at least one symbol.");
    out_.blocks(letters, begin_);
  }

  Scanner in_;
  Assembler out_;
  Syntax syntax_;
  std::size_t begin_ = 0;            // of the current token
  std::vector<char> connectors_{0};  // of each open group of a content model
};

/// `alphabet` is what Σ and negated classes range over. Without one, a text that has them is read twice.
inline Expression read(std::string_view text, Syntax syntax, const std::optional<Spelling>& alphabet, Budget& budget) {
  for (Range range{alphabet, alphabet.has_value()};;) {
    budget.spend(text.size() * 16ULL);
    const auto attempt = [&](auto&& reader, auto... settings) {
      Expression e = reader.read(settings...);
      return std::pair(std::move(e), reader.lacked_range());
    };
    auto [e, lacked_range] = syntax.notation == Notation::Regex ? attempt(RegexReader(text, budget, range))
                                                                : attempt(Reader(text, budget, range), syntax);
    if (!lacked_range) return std::move(e);
    range.symbols = e.alphabet().size() > 0 ? e.alphabet().symbols() : Spelling{std::string(kOther)};
  }
}

inline bool same_tree(const Expression& a, const Expression& b) {
  const auto same = [&](const Expression::Node& x, const Expression::Node& y) {
    return x.kind == y.kind &&
           (x.kind != Kind::Atom || a.alphabet().spell_label(x.label) == b.alphabet().spell_label(y.label));
  };
  return std::equal(a.nodes().begin(), a.nodes().end(), b.nodes().begin(), b.nodes().end(), same);
}

/// The syntaxes by the names that the option "strict" has for them. Stored readings rely on these.
inline constexpr std::pair<std::string_view, Syntax> kSyntaxes[] = {
    {"textbook", {Notation::Textbook}},
    {"programmer", {Notation::Programmer}},
    {"dtd", {Notation::Dtd}},
    {"regex", {Notation::Regex}},
    {"mixed", {Notation::Textbook, true}},
    {"mixed-classes", {Notation::Textbook, true, false}},
    {"mixed-programmer", {Notation::Programmer, true}},
};

inline std::string_view strict_name(const Syntax& syntax) {
  for (const auto& [name, each] : kSyntaxes) {
    if (each.notation == syntax.notation && each.is_mixed == syntax.is_mixed && each.has_blocks == syntax.has_blocks)
      return name;
  }
  throw std::logic_error("This syntax has no name.");
}

}  // namespace automata::notations
