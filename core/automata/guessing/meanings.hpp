// What a doubtful sign can mean, by the names that the option "signs" has for it, and how a doubt is put to the user.
#pragma once

#include "automata/guessing/respell.hpp"

namespace automata {

/// From a sign to the name of a meaning.
using Meanings = std::map<std::string, std::string>;

namespace doubts {

struct Meaning {
  std::string_view name;
  std::string_view phrase;
  std::string_view sign{};  ///< What it is rewritten as, for the meanings that need no more than that.
};

inline constexpr Meaning kMeanings[] = {
    {"letter", "an ordinary symbol"},
    {"epsilon", "the empty word", "ε"},
    {"empty", "the empty set", "∅"},
    {"union", "union", "∪"},
    {"intersection", "intersection", "∩"},
    {"difference", "difference", "∖"},
    {"complement", "complement", "¬"},
    {"product", "a product", "·"},
    {"any", "any one symbol", "Σ"},
    {"anchor", "the end of the word", " "},
    {"end", "closing punctuation"},
    {"star", "a star", "*"},
    {"range", "making a range"},
    {"quote", "a quotation mark round symbols"},
    {"latin", "the Latin letter that it looks like"},
    {"dropped", "no part of the expression"},
    {"name", "giving the expression a name"},
    {"repeat", "“one or more”"},
    {"block", "opening a block, whose letters are read one after the other"},
    {"class", "opening a class, of which one symbol is read"},
    {"group", "an ordinary bracket"},
    {"set", "opening a set of words"},
    {"count", "opening a number of repetitions"},
    {"number", "raising to the whole number after it"},
    {"digit", "raising to the one digit after it"},
};

inline const Meaning& meaning_named(std::string_view name) {
  for (const Meaning& meaning : kMeanings) {
    if (meaning.name == name) return meaning;
  }
  throw Error(ErrorCode::Invalid, "No sign can mean " + cited(name) + ". The meanings are " +
                                      joined(kMeanings, ", ", [](const Meaning& m) { return m.name; }) + ".");
}

struct Doubt {
  std::string sign;
  std::string_view taken;
  std::string_view other;
};

inline std::string said(const std::string& sign, std::string_view meaning) {
  return cited(sign) + " is read as " + std::string(meaning_named(meaning).phrase);
}

/// Its option keeps the meanings that are given already. `detail` follows the meaning that was taken.
inline Warning warning_of(const Doubt& doubt, Meanings given, const std::string& detail = {}) {
  given[doubt.sign] = doubt.other;
  return {
      said(doubt.sign, doubt.taken) + detail + ". It could be " + std::string(meaning_named(doubt.other).phrase) + ".",
      "signs", joined(given, " ", [](const auto& entry) { return entry.first + "=" + entry.second; })};
}

}  // namespace doubts

/// "e=epsilon U=union"
inline Meanings read_meanings(std::string_view text) {
  Meanings meanings;
  for (std::string_view pair : split(text, ' ')) {
    const std::size_t equals = pair.rfind('=');
    if (equals == 0 || equals == std::string_view::npos)
      throw Error(ErrorCode::Invalid,
                  "Expected a sign and its meaning, such as e=epsilon, but found " + cited(pair) + ".");
    meanings[std::string(pair.substr(0, equals))] = doubts::meaning_named(pair.substr(equals + 1)).name;
  }
  return meanings;
}

}  // namespace automata
