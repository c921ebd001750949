// An expression in a notation that is named, though its signs may be spelled as LaTeX has them.
#pragma once

#include "automata/expression/reader.hpp"
#include "automata/guessing/respell.hpp"

namespace automata {
namespace notations {

/// Errors name their place in the text as it was written.
inline Expression read(const Respelled& text, Syntax syntax, const std::optional<Spelling>& alphabet, Budget& budget) {
  const std::string plain = text.plain();
  try {
    return read(plain, syntax, alphabet, budget);
  } catch (const Error& error) {
    if (error.place().line == 0) throw;
    throw error.at(text.place_as_written(plain, error.place()));
  }
}

}  // namespace notations

/// Only the signs of this notation count, and LaTeX's commands.
inline Expression parse_expression(std::string_view text, Notation notation, Budget& budget) {
  const bool may_be_latex = notation == Notation::Textbook || notation == Notation::Programmer;
  if (may_be_latex && has_command(text)) return notations::read(Respelled(text, budget), {notation, true}, {}, budget);
  return notations::read(text, {notation}, {}, budget);
}

}  // namespace automata
