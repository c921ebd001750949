// What the first release made of a text without a notation: it tried three notations in turn, and took the first that
// made sense of the whole text. Stored work does not say which release wrote it, so that reading stays on offer.
#pragma once

#include "automata/guessing/guesses.hpp"

namespace automata::first_release {

/// Whether the text keeps to the signs that the notation had then.
inline bool knows_all_signs(std::string_view text, Notation notation) {
  const bool is_textbook = notation == Notation::Textbook;
  bool in_brackets = false;
  for (Scanner in(text); !in.done() && notation != Notation::Dtd;) {
    const bool is_negated = in.sees("[^") && (is_textbook || !in_brackets);
    const bool is_regex = !is_textbook && !in_brackets && (in.sees(".") || (in.sees("(?") && !in.sees("(?:")));
    if (is_negated || is_regex) return false;
    if (in.sees("\"")) {
      in.take_quoted();
    } else if (in.take("\\")) {
      if (is_alphanumeric(in.peek()) && !is_one_of(in.peek(), in_brackets ? "" : is_textbook ? "ez" : "dez"))
        return false;
      in.take_character();
    } else if (in_brackets) {
      if (is_textbook && in.sees("-")) return false;
      in_brackets = in.take_character() != "]";
    } else if (is_textbook && in.take("^")) {
      const bool is_sign = in.take("*") || in.take("+") || in.take("{*}") || in.take("{+}");
      if (!is_sign) in.take("{");
      in.skip_space();
      if (!is_sign && !is_digit(in.peek())) return false;
    } else {
      in_brackets = in.take_character() == "[";
    }
  }
  return true;
}

/// Nothing where the text was an error.
inline std::optional<Expression> read(std::string_view text, Budget& budget) {
  const auto order = notations::by_likelihood(text);
  for (Notation notation : order) {
    if (notation != order[0] && (notation == Notation::Dtd || (order[0] == Notation::Dtd && trimmed(text)[0] == '(')))
      break;
    try {
      Expression e = notations::read(text, {notation}, {}, budget);
      if (knows_all_signs(text, notation)) return e;
    } catch (const Error& error) {
      if (error.code() == ErrorCode::Limit) break;
    }
  }
  return std::nullopt;
}

/// It plainly misread a text if it took for symbols what spells a sign, as in a∗, $a$ and (eps U a). What is `doubted`
/// today may well be a symbol.
inline bool is_sensible(const Expression& first, const Expression& today, const Spelling& doubted) {
  const bool negates_groups = first.text().find("¬(") != std::string::npos;
  return all_of(first.alphabet().symbols(), [&](const std::string& symbol) {
    const bool is_ascii_sign = symbol.size() == 1 && !is_alphanumeric(symbol[0]) && !is_one_of(symbol[0], ".$`\\");
    const bool is_name = first_character(symbol) != symbol;
    const bool is_doubted = std::find(doubted.begin(), doubted.end(), symbol) != doubted.end();
    return today.alphabet().find(symbol) != kNone || is_ascii_sign || is_name || is_doubted ||
           is_among(symbol, "− ‘ ’ –") || (symbol == "¬" && !negates_groups);
  });
}

}  // namespace automata::first_release
