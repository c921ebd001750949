// The pumping lemma as a game. The defender says that the language is regular, and names a length p. The challenger
// names a word of the language with at least p letters. The defender splits it into uvw, with v not empty and uv
// within the first p letters. The challenger names a power i, and wins if u v^i w is not in the language.
//
// Each side looks ahead through all splits, through the powers up to a little more than the word's length, and through
// the words of candidates.hpp. So a game is evidence for the numbers played, and no proof.
#pragma once

#include "automata/nonregular/candidates.hpp"

namespace automata::nonregular {

inline constexpr Id kLongestPumpingLength = 6;

struct Split {
  std::string u, v, w;
  std::string pumped(Id power) const { return u + repeated(v, power) + w; }
};

class PumpingGame {
 public:
  PumpingGame(const Description& language, Budget& budget) : language_(language), budget_(budget) {}

  static Id highest_power(const Split& split) { return std::max<Id>(kFewPowers, count_of(split.pumped(1)) + 2); }

  /// The first of 2, 0, 3, 4, … that leaves the language.
  std::optional<Id> best_power(const Split& split, Id highest = kNone) const {
    for (Id turn = 1; turn <= std::min(highest, highest_power(split)); ++turn) {
      const Id power = turn == 1 ? 2 : turn == 2 ? 0 : turn;
      if (!has_word(language_, split.pumped(power), budget_)) return power;
    }
    return std::nullopt;
  }

  /// One that no power beats, or else the one that holds out longest. Among equals, u and v are not trivial.
  Split best_split(const std::string& word, Id p) const {
    Split best;
    Id most = 0;
    for (const Split& split : splits_of(word, p)) {
      const auto power = best_power(split);
      if (!power) return split;
      const Id worth = 8 * (*power == 2   ? 1
                            : *power == 0 ? 2
                                          : *power) +
                       2 * Id{split.v.size() == 2} + Id{split.u.size() == 1};
      if (worth > most) std::tie(best, most) = std::pair(split, worth);
    }
    return best;
  }

  /// The shortest that wins, or else a short one with the fewest safe splits. Nothing if no word is long enough.
  std::optional<std::string> best_word(Id p) const {
    const Words words =
        filtered(members_for(language_, p, budget_), [&](const std::string& word) { return word.size() >= p; });
    for (Id at = 0; at < words.size(); ++at) {
      if (wins(words[at], p, at < kTriedInFull ? kNone : kFewPowers)) return words[at];
    }
    std::optional<std::string> best;
    std::size_t fewest = SIZE_MAX;
    for (Id at = 0; at < words.size() && at < kTriedInFull; ++at) {
      const auto safe =
          filtered(splits_of(words[at], p), [&](const Split& split) { return !best_power(split, kFewPowers); });
      if (safe.size() < fewest) std::tie(best, fewest) = std::pair(words[at], safe.size());
    }
    return best;
  }

  /// The least that no word beats. Failing that, one that makes a game of it.
  Id best_length() const {
    const auto is_safe = [&](Id p) {
      const auto word = best_word(p);
      return !word || !wins(*word, p);
    };
    // What is safe for some length is safe for any greater one.
    if (!is_safe(kLongestPumpingLength)) return 4;
    Id p = 1;
    while (!is_safe(p)) ++p;
    return p;
  }

 private:
  static constexpr Id kFewPowers = 12;
  /// Beyond so many words, only the first few powers are tried.
  static constexpr Id kTriedInFull = 200;

  static std::vector<Split> splits_of(const std::string& word, Id p) {
    std::vector<Split> splits;
    for (Id end = 1; end <= p; ++end) {
      for (Id begin = 0; begin < end; ++begin)
        splits.push_back({word.substr(0, begin), word.substr(begin, end - begin), word.substr(end)});
    }
    return splits;
  }

  bool wins(const std::string& word, Id p, Id highest = kNone) const {
    return all_of(splits_of(word, p), [&](const Split& split) { return best_power(split, highest).has_value(); });
  }

  const Description& language_;
  Budget& budget_;
};

}  // namespace automata::nonregular
