// Writing an expression for a reader who is not told its notation, as when it is piped or pasted. What print.hpp
// writes is read back, and only if that gives another expression is it written more warily: the programmer's a+b as
// (a+)b, and the three letters eps as "e""p"s.
#pragma once

#include "automata/expression/print.hpp"
#include "automata/guessing/parse.hpp"

namespace automata {

inline std::string write_expression(const Expression& e, Notation notation, Budget& budget) {
  constexpr std::size_t kLongestChecked = 20'000;
  std::string text = print(e, notation);
  const auto is_read_back = [&] {
    if (text.size() > kLongestChecked) return all_of(text, [](char c) { return is_one_of(c, "abcd0123456789()*|"); });
    std::vector<Warning> warnings;
    try {
      return notations::same_tree(parse_expression(text, warnings, budget), parse_expression(text, notation, budget));
    } catch (const Error&) {
      return false;
    }
  };
  if (notation == Notation::Dtd || is_read_back()) return text;
  if (notation == Notation::Regex)
    return e[e.root()].kind == Expression::Kind::Union ? "^(" + text + ")$" : "^" + text + "$";
  printing::Signs signs = printing::signs_of(notation);
  signs.is_guarded = true;
  text = printing::Printer(e, signs).print(false);
  // No regex has an ε, so this tells that quotation marks stand round names.
  return text.size() > kLongestChecked || is_read_back() ? text : "ε(" + text + ")";
}

}  // namespace automata
