// The tokens of the three notations. docs/expressions.md has the table.
#pragma once

#include <optional>

#include "automata/expression/assembler.hpp"

namespace automata {
namespace notations {

using Kind = Expression::Kind;

class Reader {
 public:
  Reader(std::string_view text, Budget& budget) : in_(text), out_(in_, budget) {}

  Expression read(Notation notation) {
    if (trimmed(in_.text()).empty()) in_.expected("an expression, such as (a+b)*abb or ε");
    for (in_.skip_space(); !in_.done(); in_.skip_space()) {
      begin_ = in_.offset();
      if (notation == Notation::Textbook) textbook_token();
      if (notation == Notation::Programmer) programmer_token();
      if (notation == Notation::Dtd) dtd_token();
    }
    return out_.finish(notation);
  }

 private:
  void textbook_token() {
    if (in_.take("+") || in_.take("∪")) return out_.alternative(begin_);
    if (in_.take("·") || in_.take("⋅")) return out_.sequence(begin_);
    if (in_.take("^*") || in_.take("^{*}") || in_.take("∗")) return out_.postfix(Kind::Star, begin_);
    if (in_.take("^+") || in_.take("^{+}") || in_.take("⁺")) return out_.postfix(Kind::Plus, begin_);
    if (in_.take("^")) {
      if (!out_.after_operand())
        out_.fail(begin_, "An expression always describes whole words, so it needs no “^” or “$”.");
      const bool braced = in_.take("{");
      const Id count = number();
      if (braced) in_.expect("}");
      return out_.repeat(count, count, begin_);
    }
    if (in_.take("[")) return out_.atom(block(), begin_);
    if (!common_token()) out_.atom({symbol("|?{},]")}, begin_);
  }

  void programmer_token() {
    if (in_.take("()")) return out_.constant(Kind::Epsilon, begin_);
    if (in_.take("(?:")) return out_.open(begin_);
    if (in_.take("|")) return out_.alternative(begin_);
    if (in_.take("{")) return bounds();
    if (in_.take("[")) return out_.choice(character_class(), begin_);
    if (in_.take("\\d")) return out_.choice(characters("0123456789"), begin_);
    if (in_.take("."))
      out_.fail(begin_, "“.” (any symbol) needs an alphabet: write a class such as [ab], or \\. for a full stop.",
                ErrorCode::Unsupported);
    if (in_.take("∪")) out_.fail(begin_, "“∪” belongs to the textbook notation. Here union is “|”.");
    if (!postfix_token() && !common_token()) out_.atom({symbol("^$}]")}, begin_);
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
    if (postfix_token()) return;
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
    out_.atom(name == "EMPTY" ? Spelling{} : Spelling{name}, begin_);
  }

  bool postfix_token() {
    if (!is_one_of(in_.peek(), "*+?")) return false;
    const char sign = in_.peek();
    in_.seek(begin_ + 1);
    out_.postfix(sign == '*' ? Kind::Star : sign == '+' ? Kind::Plus : Kind::Optional, begin_);
    return true;
  }

  bool common_token() {
    if (in_.take("(")) {
      out_.open(begin_);
    } else if (in_.take(")")) {
      out_.close(begin_);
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

  /// A character, an escaped character or a quoted name.
  std::string symbol(std::string_view reserved) {
    const std::size_t begin = in_.offset();
    if (in_.sees("\"")) {
      std::string name = in_.take_quoted();
      if (name.empty()) out_.fail(begin, "A symbol cannot be empty. The empty word is ε.");
      return name;
    }
    const bool escaped = in_.take("\\");
    if (in_.done()) in_.expected("a symbol");
    std::string character(in_.take_character());
    if (escaped && (is_letter(character[0]) || is_digit(character[0]))) {
      out_.fail(begin, cited("\\" + character) + " has no meaning here. \\e is the empty word and \\z the empty set.");
    }
    if (!escaped && is_one_of(character[0], reserved)) {
      out_.fail(begin, cited(character) + " is not expected here. Write \\" + character + " to use it as a symbol.");
    }
    return character;
  }

  bool closes_square_bracket() {
    in_.skip_space();
    if (in_.done()) in_.fail_at(begin_, begin_ + 1, "This bracket is never closed: expected “]”.");
    return in_.take("]");
  }

  Spelling block() {
    Spelling letters;
    while (!closes_square_bracket()) letters.push_back(symbol("-[()*+|^"));
    if (letters.empty()) out_.fail(begin_, "A block needs at least one symbol.");
    return letters;
  }

  std::vector<std::string> character_class() {
    constexpr char32_t kMaxRange = 1000;
    if (in_.take("^"))
      out_.fail(begin_, "A negated class needs an alphabet: list the symbols that you mean.", ErrorCode::Unsupported);
    std::vector<std::string> members;
    while (!closes_square_bracket()) {
      const std::size_t begin = in_.offset();
      members.push_back(symbol(""));
      if (in_.sees("-]") || !in_.take("-")) continue;
      const char32_t low = decode(first_code_point(members.back()));
      const char32_t high = decode(first_code_point(symbol("")));
      if (high < low) out_.fail(begin, "This range runs backwards.");
      if (members.size() + high - low > kMaxRange)
        out_.fail(begin, "A class may hold at most 1,000 symbols.", ErrorCode::Limit);
      for (char32_t c = low + 1; c <= high; ++c) members.push_back(encode(c));
    }
    if (members.empty()) out_.fail(begin_, "A class needs at least one symbol.");
    return as_set(std::move(members));
  }

  Id number() {
    in_.skip_space();
    const std::string_view digits = in_.take_while(is_digit);
    if (digits.empty()) in_.expected("a number");
    std::uint64_t value = 0;
    for (char digit : digits) value = std::min<std::uint64_t>(value * 10 + (digit - '0'), kNone - 1);
    return static_cast<Id>(value);
  }

  void bounds() {
    if (!is_digit(in_.peek()) && !is_space(in_.peek()))
      out_.fail(begin_, "Braces hold a number of repetitions. For a choice, write (a+b) or (a|b).");
    const Id least = number();
    Id most = least;
    in_.skip_space();
    if (in_.take(",")) {
      in_.skip_space();
      most = in_.sees("}") ? kNone : number();
      in_.skip_space();
    }
    in_.expect("}");
    if (most < least) out_.fail(begin_, "The second bound is smaller than the first.");
    out_.repeat(least, most, begin_);
  }

  Scanner in_;
  Assembler out_;
  std::size_t begin_ = 0;            // of the current token
  std::vector<char> connectors_{0};  // of each open group of a content model
};

}  // namespace notations

inline Expression parse_expression(std::string_view text, Notation notation, Budget& budget) {
  budget.spend(text.size() * 16ULL);
  return notations::Reader(text, budget).read(notation);
}

}  // namespace automata
