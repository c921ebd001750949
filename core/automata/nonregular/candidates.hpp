// The words that an opponent considers. It cannot try them all, so it takes all short ones, and the long ones that
// proofs use: those with few runs, whose lengths are made from the number in play.
#pragma once

#include <numeric>

#include "automata/nonregular/description.hpp"

namespace automata::nonregular {

using Words = std::vector<std::string>;

/// The shorter first, and each once.
inline Words in_order(Words words) {
  std::sort(words.begin(), words.end(), [](const std::string& x, const std::string& y) {
    return x.size() != y.size() ? x.size() < y.size() : x < y;
  });
  words.erase(std::unique(words.begin(), words.end()), words.end());
  return words;
}

/// The first `count` words.
inline Words short_words(const std::string& letters, Id count) {
  Words words{""};
  for (Id at = 0; words.size() < count; ++at) {
    for (char letter : letters) words.push_back(words[at] + letter);
  }
  return words;
}

inline Words words_in_runs(const std::string& letters, Id runs, const std::vector<Number>& lengths) {
  Words words{""};
  for (std::size_t begin = 0, end = 1; runs > 0; --runs, begin = std::exchange(end, words.size())) {
    for (std::size_t at = begin; at < end; ++at) {
      for (char letter : letters) {
        if (words[at].ends_with(letter)) continue;
        for (Number length : lengths) words.push_back(words[at] + repeated({&letter, 1}, length));
      }
    }
  }
  return words;
}

/// The last is p more than a number that every part of at most p letters divides, for languages such as i ≠ j.
inline std::vector<Number> lengths_for(Number p) {
  Number multiple = 1;
  for (Number part = 2; part <= p; ++part) multiple = std::lcm(multiple, part);
  std::vector<Number> lengths{1, 2, 3, p, p + 1, p + 2, 2 * p, 2 * p + 1, 3 * p, p * p, p + multiple};
  std::sort(lengths.begin(), lengths.end());
  lengths.erase(std::unique(lengths.begin(), lengths.end()), lengths.end());
  return lengths;
}

/// The pattern filled in with all those lengths and words, the conditions aside.
class Fillings {
 public:
  Fillings(const Description& language, Number p, Budget& budget)
      : language_(language), lengths_(lengths_for(p)), budget_(budget) {
    const bool is_one_word = language.pattern.size() == 1;
    parts_ = words_in_runs(language.letters, is_one_word ? 3 : 2, is_one_word ? lengths_ : std::vector<Number>{1, p});
    lengths_.push_back(0);
    fill(0, "");
  }

  Words words;

 private:
  // NOLINTNEXTLINE(misc-no-recursion): on the pattern, as the matcher does
  void fill(Id at, const std::string& begun) {
    budget_.spend(Budget::kAllocation + begun.size());
    if (begun.size() > kLongest) return;
    if (at == language_.pattern.size()) {
      budget_.count_states(words.size());
      return words.push_back(begun);
    }
    const Factor& factor = language_.pattern[at];
    if (factor.name && binding_.words.contains(factor.name)) {
      const std::string_view word = binding_.words[factor.name];
      fill(at + 1, begun + (factor.is_mirrored ? mirrored(word) : std::string(word)));
    } else if (factor.name) {
      for (const std::string& part : parts_) {
        binding_.words[factor.name] = part;
        fill(at, begun);
      }
      binding_.words.erase(factor.name);
    } else if (const char open = binding_.open_in(factor.power)) {
      for (Number length : lengths_) {
        binding_.numbers[open] = length;
        fill(at, begun);
      }
      binding_.numbers.erase(open);
    } else {
      fill(at + 1, begun + repeated(factor.word, std::min<Number>(binding_.value_of(factor.power), kLongest + 1)));
    }
  }

  static constexpr Id kLongest = 200;

  const Description& language_;
  std::vector<Number> lengths_;
  Words parts_;
  Binding binding_;
  Budget& budget_;
};

inline Words members_for(const Description& language, Number p, Budget& budget) {
  Words words = Fillings(language, p, budget).words;
  append(words, short_words(language.letters, language.letters.size() == 1 ? 64 : 1023));
  return filtered(in_order(std::move(words)),
                  [&](const std::string& word) { return has_word(language, word, budget); });
}

}  // namespace automata::nonregular
