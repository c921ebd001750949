// Prefixes of which any two are told apart by some suffix: with it, just one of the two is in the language. A DFA needs
// a state for each. That no suffix is found does not mean that there is none.
#pragma once

#include "automata/nonregular/candidates.hpp"

namespace automata::nonregular {

/// A short one that is found among the short words, the prefixes themselves and their mirrors, and a few runs.
inline std::optional<std::string> suffix_between(const Description& language, const std::string& x,
                                                 const std::string& y, Budget& budget) {
  const auto among = [&](const Words& suffixes) -> std::optional<std::string> {
    for (const std::string& z : suffixes) {
      if (has_word(language, x + z, budget) != has_word(language, y + z, budget)) return z;
    }
    return std::nullopt;
  };
  if (auto found = among(short_words(language.letters, 63))) return found;
  std::vector<Number> lengths(std::min<std::size_t>(2 * std::max(x.size(), y.size()) + 2, 30));
  std::iota(lengths.begin(), lengths.end(), 1);
  Words suffixes = words_in_runs(language.letters, 2, lengths);
  for (const std::string& middle : short_words(language.letters, 7)) {
    for (const std::string& prefix : {x, y})
      append(suffixes, Words{middle + prefix, (middle + prefix).append(middle), middle + mirrored(prefix)});
  }
  return among(in_order(std::move(suffixes)));
}

/// Up to `count` of them, and if it can be, with one pattern: ε, a, aa, … or b, ab, aab, …
inline Words fooling_set(const Description& language, Id count, Budget& budget) {
  const auto taken_from = [&](const Words& prefixes) {
    Words set;
    for (const std::string& x : prefixes) {
      const auto differs = [&](const std::string& y) { return suffix_between(language, x, y, budget).has_value(); };
      if (set.size() < count && all_of(set, differs)) set.push_back(x);
    }
    return set;
  };
  for (const std::string& end : short_words(language.letters, count_of(language.letters) + 1)) {
    for (char letter : language.letters) {
      Words set = taken_from(mapped(all_ids(count), [&](Id n) { return repeated({&letter, 1}, n + 1) + end; }));
      if (set.size() == count) return set;
    }
  }
  return taken_from(short_words(language.letters, 63));
}

}  // namespace automata::nonregular
