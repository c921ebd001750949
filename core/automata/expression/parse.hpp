// Reading an expression whose notation is not given. The signs in the text say which notation is the likeliest; the
// first that makes sense of the text is taken, with a warning if another would mean something else.
#pragma once

#include <array>
#include <optional>

#include "automata/expression/notations.hpp"

namespace automata {
namespace notations {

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

inline bool same_tree(const Expression& a, const Expression& b) {
  const auto same = [&](const Expression::Node& x, const Expression::Node& y) {
    return x.kind == y.kind &&
           (x.kind != Kind::Atom || a.alphabet().spell_label(x.label) == b.alphabet().spell_label(y.label));
  };
  return std::equal(a.nodes().begin(), a.nodes().end(), b.nodes().begin(), b.nodes().end(), same);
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

}  // namespace notations

inline Expression parse_expression(std::string_view text, std::vector<Warning>& warnings, Budget& budget) {
  std::optional<Expression> taken;
  std::optional<Error> first_error;
  const auto order = notations::by_likelihood(text);
  for (Notation notation : order) {
    // Nearly any word is a name, and nearly any text with a comma is a programmer's expression: a notation that
    // nothing points to must not turn a slip into a reading.
    if (notation == Notation::Dtd && notation != order[0] && !(taken && notations::may_be_choice_of_names(text)))
      continue;
    if (order[0] == Notation::Dtd && notation != order[0] && (taken || trimmed(text).starts_with('('))) continue;
    try {
      Expression reading = parse_expression(text, notation, budget);
      if (!taken) {
        taken = std::move(reading);
      } else if (!notations::same_tree(*taken, reading)) {
        const std::string lead = std::string("Read in the ") + name_of(taken->notation()) + " notation: ";
        warnings.push_back({lead + notations::difference(*taken, notation), "notation", name_of(notation)});
        break;
      }
    } catch (const Error& error) {
      if (!taken && error.code() == ErrorCode::Limit) throw;
      if (!first_error) first_error = error;
    }
  }
  if (!taken) throw Error(*first_error);
  notations::warn_of_lookalikes(*taken, warnings);
  return std::move(*taken);
}

}  // namespace automata
