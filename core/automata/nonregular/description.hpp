// A language that need not be regular, as courses write it down: a pattern, and conditions on its numbers.
//
//   a^i b^j : i < j          w : #a = #b          w x w^R : |w| > 0
//
// Nothing is decided about such a language but whether a word is in it. That is done by trying all ways to match the
// pattern, which has few parts. Letters are single ASCII characters, so a word is a string.
#pragma once

#include <map>
#include <optional>

#include "automata/base/budget.hpp"
#include "automata/base/ids.hpp"

namespace automata::nonregular {

using Number = std::int64_t;

struct Term {
  enum class Kind : std::uint8_t { One, Variable, Square, Length, Count };
  Number times = 1;
  Kind kind = Kind::One;
  char name = 0;         ///< Of a number, or of a word. For a length or a count, none means the whole word.
  std::string factor{};  ///< What is counted.
};

using Sum = std::vector<Term>;

/// Holds the sum against 0.
struct Comparison {
  Sum sum;
  bool less = false, equal = false, greater = false;
  Number modulus = 0;
};

/// A word to some power, or a variable that stands for any word.
struct Factor {
  std::string word{};
  Sum power{{}};
  char name = 0;
  bool is_mirrored = false;
};

struct Description {
  enum class Shape : std::uint8_t { Any, Palindrome, Balanced };

  std::string letters;
  std::vector<Factor> pattern;
  /// One of these lists must hold in full.
  std::vector<std::vector<Comparison>> conditions{{}};
  /// In a balanced word the first letter opens, and the second closes.
  Shape shape = Shape::Any;
};

/// What the variables stand for.
struct Binding {
  std::map<char, Number> numbers;
  std::map<char, std::string_view> words;

  Number value_of(const Sum& sum, std::string_view whole = {}) const {
    Number total = 0;
    for (const Term& term : sum) total += term.times * value_of(term, whole);
    return total;
  }

  /// The first number in the sum that has no value yet.
  char open_in(const Sum& sum) const {
    for (const Term& term : sum) {
      if (is_number(term) && !numbers.contains(term.name)) return term.name;
    }
    return 0;
  }

 private:
  static bool is_number(const Term& term) {
    return term.kind == Term::Kind::Variable || term.kind == Term::Kind::Square;
  }

  Number value_of(const Term& term, std::string_view whole) const {
    if (term.kind == Term::Kind::One) return 1;
    if (is_number(term)) return numbers.at(term.name) * (term.kind == Term::Kind::Square ? numbers.at(term.name) : 1);
    const std::string_view word = term.name ? words.at(term.name) : whole;
    if (term.kind == Term::Kind::Length) return static_cast<Number>(word.size());
    Number count = 0;
    for (auto at = word.find(term.factor); at != std::string_view::npos; at = word.find(term.factor, at + 1)) ++count;
    return count;
  }
};

inline std::string mirrored(std::string_view word) { return {word.rbegin(), word.rend()}; }

inline std::string repeated(std::string_view word, Number times) {
  std::string all;
  for (; times > 0; --times) all += word;
  return all;
}

/// It recurses on the pattern and on its variables, whose numbers the reader limits.
class Matcher {
 public:
  Matcher(const Description& language, std::string_view word, Budget& budget)
      : language_(language), word_(word), budget_(budget) {}

  bool matches() {
    budget_.spend(Budget::kAllocation + word_.size());
    return word_.find_first_not_of(language_.letters) == std::string_view::npos && has_shape() && match(0, word_);
  }

 private:
  /// How much larger than the word's length a number may be that only a condition or a difference holds in check.
  static constexpr Number kSlack = 100;

  bool has_shape() const {
    if (language_.shape == Description::Shape::Palindrome) return word_ == mirrored(word_);
    if (language_.shape == Description::Shape::Any) return true;
    Number depth = 0;
    for (char letter : word_) {
      depth += letter == language_.letters[0] ? 1 : -1;
      if (depth < 0) return false;
    }
    return depth == 0;
  }

  template <class Test>
  bool for_some(char name, Number least, Number most, Test test) {
    bool found = false;
    for (Number value = least; value <= most && !found; ++value) {
      budget_.spend(Budget::kLookup * 2);
      binding_.numbers[name] = value;
      found = test();
    }
    binding_.numbers.erase(name);
    return found;
  }

  Number any_number() const { return static_cast<Number>(word_.size()) + kSlack; }

  // NOLINTBEGIN(misc-no-recursion)
  bool hold(const std::vector<Comparison>& all) {
    for (const Comparison& each : all) {
      if (const char open = binding_.open_in(each.sum))
        return for_some(open, 0, any_number(), [&] { return hold(all); });
      budget_.spend(word_.size());
      const Number whole = binding_.value_of(each.sum, word_);
      const Number value = each.modulus ? whole % each.modulus : whole;
      if (!(value < 0 ? each.less : value == 0 ? each.equal : each.greater)) return false;
    }
    return true;
  }

  /// `room` is how many times the factor's word stands at the beginning of `rest`.
  bool match_power(Id at, std::string_view rest, Number room) {
    const Factor& factor = language_.pattern[at];
    if (const char open = binding_.open_in(factor.power)) {
      const bool grows = all_of(factor.power, [](const Term& term) { return term.times > 0; });
      return for_some(open, 0, grows ? room : any_number(), [&] { return match_power(at, rest, room); });
    }
    const Number power = binding_.value_of(factor.power, word_);
    return power >= 0 && power <= room &&
           match(at + 1, rest.substr(static_cast<std::size_t>(power) * factor.word.size()));
  }

  bool match_word(Id at, std::string_view rest) {
    const Factor& factor = language_.pattern[at];
    if (const auto bound = binding_.words.find(factor.name); bound != binding_.words.end()) {
      const std::string_view word = bound->second;
      return word.size() <= rest.size() &&
             (factor.is_mirrored ? std::equal(word.rbegin(), word.rend(), rest.begin()) : rest.starts_with(word)) &&
             match(at + 1, rest.substr(word.size()));
    }
    bool found = false;
    const bool is_last = at + 1 == language_.pattern.size();
    for (std::size_t size = is_last ? rest.size() : 0; size <= rest.size() && !found; ++size) {
      budget_.spend(Budget::kLookup * 2 + size / 8);
      binding_.words[factor.name] = rest.substr(0, size);
      found = match(at + 1, rest.substr(size));
    }
    binding_.words.erase(factor.name);
    return found;
  }

  bool match(Id at, std::string_view rest) {
    if (at == language_.pattern.size())
      return rest.empty() &&
             any_of(language_.conditions, [&](const std::vector<Comparison>& all) { return hold(all); });
    const Factor& factor = language_.pattern[at];
    if (factor.name) return match_word(at, rest);
    std::size_t room = 0;
    while (rest.substr(room * factor.word.size()).starts_with(factor.word)) ++room;
    budget_.spend(room);
    return match_power(at, rest, static_cast<Number>(room));
  }
  // NOLINTEND(misc-no-recursion)

  const Description& language_;
  std::string_view word_;
  Budget& budget_;
  Binding binding_;
};

inline bool has_word(const Description& language, std::string_view word, Budget& budget) {
  return Matcher(language, word, budget).matches();
}

}  // namespace automata::nonregular
