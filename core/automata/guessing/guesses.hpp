// The first release's guesses at the notation of a text, from its signs alone. first_release.hpp reads by the order of
// likelihood. The rest is here because it was released, and programs may call it.
#pragma once

#include <array>

#include "automata/guessing/notations.hpp"

namespace automata::notations {

inline std::array<Notation, 3> by_likelihood(std::string_view text) {
  bool programmer = false;
  bool dtd = text.find("#PCDATA") != std::string_view::npos || trimmed(text) == "EMPTY";
  char closer = 0;
  for (std::size_t at = 0; at < text.size(); ++at) {
    const char c = text[at];
    programmer = programmer || (closer == 0 && is_one_of(c, "|?{")) || (closer == ']' && c == '-');
    dtd = dtd || (closer == 0 && c == ',');
    if (c == '\\') ++at;
    if (closer == 0) {
      closer = c == '"' ? '"' : c == '[' ? ']' : c == '{' ? '}' : '\0';
    } else if (c == closer) {
      closer = 0;
    }
  }
  if (dtd) return {Notation::Dtd, Notation::Programmer, Notation::Textbook};
  if (programmer) return {Notation::Programmer, Notation::Textbook, Notation::Dtd};
  return {Notation::Textbook, Notation::Programmer, Notation::Dtd};
}

inline bool may_be_choice_of_names(std::string_view text) {
  return trimmed(text).starts_with('(') && text.find('|') != std::string_view::npos;
}

/// Signs that mean something in some books, and are mere symbols here.
inline void warn_of_lookalikes(const Expression& e, std::vector<Warning>& warnings) {
  const std::array<std::pair<const char*, const char*>, 4> signs{
      {{"Σ", "For any letter, list them: (a+b)."},
       {".", "For any letter, list them: (a+b). For a product, write ab."},
       {"ø", "The empty set is ∅, or \\z."},
       {"Ø", "The empty set is ∅, or \\z."}}};
  for (const auto& [sign, advice] : signs) {
    const bool is_escaped = e.text().find(std::string("\\") + sign) != std::string::npos;
    if (!is_escaped && any_of(e.alphabet().symbols(), [wanted = sign](const std::string& s) { return s == wanted; }))
      warnings.push_back({cited(sign) + " is read as an ordinary symbol. " + advice});
  }
}

inline std::string difference(const Expression& taken, Notation other) {
  const bool plus = taken.text().find('+') != std::string::npos;
  if (other == Notation::Dtd) return "each character is a symbol. In the dtd notation, each name would be one.";
  if (taken.notation() == Notation::Dtd)
    return "symbols are names and “,” is sequence. In the programmer notation, each character would be a symbol.";
  if (taken.notation() == Notation::Programmer)
    return "“+” is “one or more” and [ab] a class. The textbook notation reads it otherwise.";
  return plus ? "“+” is union. In the programmer notation it would be “one or more”."
              : "[ab] is one block. In the programmer notation it would be a class.";
}

}  // namespace automata::notations
