// The regex notation: what JavaScript means by a pattern with the flags u and s, when it must match the whole word.
// Laziness then changes nothing, and neither do the anchors, as long as nothing can come before ^ or after $.
// Python's (?P<name>…), \A, \Z and a leading (?i) are read too.
#pragma once

#include "automata/expression/assembler.hpp"
#include "automata/expression/cases.hpp"

namespace automata::notations {

inline Id take_number(Scanner& in) {
  const std::string_view digits = in.take_while(is_digit);
  if (digits.empty()) in.expected("a number");
  std::uint64_t value = 0;
  for (char digit : digits) value = std::min<std::uint64_t>(value * 10 + (digit - '0'), kNone - 1);
  return static_cast<Id>(value);
}

/// {n}, {n,} or {n,m}, from just after the brace. JavaScript has no {,m}.
inline void take_bounds(Scanner& in, Assembler& out, bool needs_least = true) {
  const std::size_t begin = in.offset() - 1;
  in.skip_space();
  const Id least = !needs_least && in.sees(",") ? 0 : take_number(in);
  Id most = least;
  in.skip_space();
  if (in.take(",")) {
    in.skip_space();
    most = in.sees("}") ? kNone : take_number(in);
    in.skip_space();
  }
  in.expect("}");
  if (most < least) out.fail(begin, "The second bound is smaller than the first.");
  out.repeat(least, most, begin);
}

/// *, + or ?, if one is next.
inline bool take_postfix(Scanner& in, Assembler& out) {
  using Kind = Expression::Kind;
  const char sign = in.peek();
  if (!is_one_of(sign, "*+?")) return false;
  in.seek(in.offset() + 1);
  out.postfix(sign == '*' ? Kind::Star : sign == '+' ? Kind::Plus : Kind::Optional, in.offset() - 1);
  return true;
}

/// What may follow the "(" of a group: "?:", "?<name>" or "?P<name>".
inline void take_group_kind(Scanner& in) {
  const std::size_t begin = in.offset() - 1;
  if (!in.take("?") || in.take(":")) return;
  const auto refuse = [&](const std::string& message) {
    in.fail_at(begin, in.offset(), message, ErrorCode::Unsupported);
  };
  if (in.take("=") || in.take("!") || in.take("<=") || in.take("<!"))
    refuse("This is look-around, which is not read. Intersection and complement can say the same.");
  if (in.take("P=")) refuse("This is a back-reference, which no finite automaton can follow.");
  if (!in.take("<") && !in.take("P<"))
    refuse("After “(?” only “:” and “<name>” are read, and the flag (?i) at the very start of a regex.");
  if (in.take_while([](char c) { return is_name_byte(c) || c == '$'; }).empty()) in.expected("the name of the group");
  in.expect(">");
}

/// The letters of (?i), (?is) and their like. Only i makes a difference on a whole word.
inline std::string_view take_flags(Scanner& in) {
  Scanner ahead = in;
  const std::string_view flags = ahead.take("(?") ? ahead.take_while([](char c) { return is_one_of(c, "imsu"); }) : "";
  if (flags.empty() || !ahead.take(")")) return {};
  in = ahead;
  return flags;
}

inline bool take_start_anchor(Scanner& in) { return in.take("^") || in.take("\\A"); }
inline bool take_end_anchor(Scanner& in) { return in.take("$") || in.take("\\Z") || in.take("\\z"); }

class RegexReader {
 public:
  RegexReader(std::string_view text, Budget& budget, Range range) : in_(text), out_(in_, budget, range) {
    out_.declare(range.is_given ? *range.symbols : Spelling{std::string(kOther)});
  }

  bool lacked_range() const { return out_.lacked_range(); }

  Expression read() {
    ignores_case_ = is_one_of('i', take_flags(in_));
    while (!in_.done()) token();
    end_alternative();
    return out_.finish(Notation::Regex);
  }

 private:
  using Kind = Expression::Kind;

  /// What the anchors need to know of an open group.
  struct Group {
    bool begins_word = true;  // nothing can come before it
    bool has_anchor = false;
    bool has_end = false;
  };

  void token() {
    begin_ = in_.offset();
    if (in_.take("|")) {
      end_alternative();
      out_.alternative(begin_);
      at_start_ = groups_.back().begins_word;
      at_end_ = false;
    } else if (in_.take(")")) {
      close();
    } else if (take_end_anchor(in_)) {
      at_end_ = groups_.back().has_end = groups_.back().has_anchor = true;
    } else if (take_start_anchor(in_)) {
      if (!at_start_) refuse_anchor();
      groups_.back().has_anchor = true;
    } else if (at_end_) {
      refuse_anchor();
    } else if (in_.take("(")) {
      take_group_kind(in_);
      out_.open(begin_);
      groups_.push_back({at_start_});
    } else {
      operand();
      at_start_ = false;
      quantifier();
    }
  }

  void close() {
    if (out_.inside_brackets()) end_alternative();
    out_.close(begin_);
    const Group closed = groups_.back();
    groups_.pop_back();
    groups_.back().has_anchor |= closed.has_anchor;
    groups_.back().has_end |= closed.has_end;
    at_start_ = false;
    at_end_ = closed.has_end;
    if (closed.has_anchor && is_one_of(in_.peek(), "*+{")) refuse_anchor();
    quantifier();
  }

  void end_alternative() {
    if (!out_.after_operand()) out_.constant(Kind::Epsilon, in_.offset());
  }

  [[noreturn]] void refuse_anchor() const {
    out_.fail(begin_, "“^” and “$” are read only at the very ends of the word. Write \\^ or \\$ for the character.",
              ErrorCode::Unsupported);
  }

  void operand() {
    if (in_.take(".")) return out_.members({true}, true, begin_);
    if (in_.sees("[[:"))
      in_.fail_at(begin_, begin_ + 3, "JavaScript has no POSIX classes: write a range such as [a-z].");
    if (in_.take("[")) {
      const SymbolClass set = classes::take_class(in_, true, [&] { return in_.take("\\b") ? "\b" : character(); });
      return members(set);
    }
    if (const auto set = classes::take_named(in_)) return out_.members(*set, true, begin_);
    const std::string sign(1, in_.peek());
    if (is_among(sign, "* + ? {")) in_.fail_at(begin_, begin_ + 1, cited(sign) + " has nothing to repeat.");
    members({false, {character()}});
  }

  void members(SymbolClass set) {
    const std::optional<Spelling> listed = ignores_case_ ? classes::in_both_cases(set.listed) : std::move(set.listed);
    if (!listed)
      out_.fail(begin_, "The flag “i” knows the cases of the usual Latin, Greek and Cyrillic letters only.",
                ErrorCode::Unsupported);
    out_.members({set.is_negated, *listed}, true, begin_);
  }

  std::string character() {
    if (in_.take("\\")) return classes::take_escaped(in_);
    if (in_.done()) in_.expected("a character");
    const std::string_view code_point = first_code_point(in_.rest());
    in_.take(code_point);
    return std::string(code_point);
  }

  void quantifier() {
    if (in_.take("{")) {
      take_bounds(in_, out_);
    } else if (!take_postfix(in_, out_)) {
      return;
    }
    in_.take("?");
  }

  Scanner in_;
  Assembler out_;
  std::size_t begin_ = 0;  // of the current token
  std::vector<Group> groups_{Group{}};
  bool at_start_ = true;
  bool at_end_ = false;
  bool ignores_case_ = false;
};

}  // namespace automata::notations
