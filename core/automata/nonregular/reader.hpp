// Reads the description of a language, and words with powers such as a^p b^(p+1). docs/practice.md has the syntax.
//
// In a pattern, u to z stand for words and all other characters for themselves. In a power or a condition, a letter
// is a number.
#pragma once

#include <array>

#include "automata/base/scanner.hpp"
#include "automata/nonregular/description.hpp"

namespace automata::nonregular {

inline constexpr Id kLongestWord = 200;

class Reader {
 public:
  explicit Reader(std::string_view text) : in_(text) {}

  Description description() {
    const bool is_braced = take({"{", "\\{"});
    if (!named()) pattern();
    if (take({":", "|", "∣", "\\mid", "with", "where", ","})) conditions();
    if (take({"over"})) alphabet();
    if (is_braced && !take({"}", "\\}"})) in_.expected("“}”");
    if (take({"over"})) alphabet();
    finish();
    settle_letters();
    return language_;
  }

  /// `known` has the numbers that may stand in its powers.
  std::string word(const std::string& letters, const Binding& known) {
    language_.letters = letters;
    is_word_ = true;
    if (!in_.text().empty()) pattern();
    finish();
    std::string spelled;
    for (const Factor& factor : language_.pattern) {
      if (const char open = known.open_in(factor.power))
        throw Error(ErrorCode::Invalid, "The power " + cited({&open, 1}) + " has no value here. Write a number.");
      const Number power = known.value_of(factor.power);
      if (power < 0) throw Error(ErrorCode::Invalid, "A word may have no power below 0.");
      if (power > kLongestWord || (spelled += repeated(factor.word, power)).size() > kLongestWord) refuse_length();
    }
    return spelled;
  }

 private:
  static constexpr Id kMostParts = 12;
  static constexpr Number kLargestNumber = 1000;
  static constexpr std::array<std::string_view, 10> kRaised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};

  static bool is_digit(char c) { return c >= '0' && c <= '9'; }
  static bool is_small(char c) { return c >= 'a' && c <= 'z'; }
  bool is_word_name(char c) const { return !is_word_ && c >= 'u' && c <= 'z'; }
  bool is_letter(char c) const {
    return (is_small(c) || is_digit(c) || c == '[' || c == ']' || c == '#' || c == '$') && !is_word_name(c);
  }

  bool take(std::initializer_list<std::string_view> tokens) {
    in_.skip_space();
    return std::any_of(tokens.begin(), tokens.end(), [&](std::string_view token) { return in_.take(token); });
  }

  bool sees(std::initializer_list<std::string_view> tokens) {
    in_.skip_space();
    return std::any_of(tokens.begin(), tokens.end(), [&](std::string_view token) { return in_.sees(token); });
  }

  bool sees_keyword() { return sees({"with", "where", "over", "and", "or", "is", "even", "odd", "mod", "in "}); }
  void need(std::string_view token) {
    if (!take({token})) in_.expected(cited(token));
  }
  void finish() {
    in_.skip_space();
    if (!in_.done()) in_.expected(is_word_ ? "a letter or a power" : "a letter, a power, or “:” and a condition");
  }
  [[noreturn]] void fail(std::size_t begin, const std::string& message) const {
    in_.fail_at(begin, in_.offset(), message);
  }

  [[noreturn]] static void refuse_length() {
    throw Error(ErrorCode::Invalid, "A word may have at most " + grouped(kLongestWord) + " letters.");
  }

  bool named() {
    if (take({"squares"})) {
      language_.pattern = {{.name = 'w'}, {.name = 'w'}};
      return true;
    }
    if (take({"palindromes"}))
      language_.shape = Description::Shape::Palindrome;
    else if (take({"balanced brackets", "balanced", "brackets"}))
      language_.shape = Description::Shape::Balanced;
    else
      return false;
    language_.pattern = {{.name = 'w'}};
    return true;
  }

  char letter() {
    const std::size_t begin = in_.offset();
    if (!is_letter(in_.peek())) in_.expected("a letter");
    const char found = in_.take_character()[0];
    if (is_word_ && language_.letters.find(found) == std::string::npos)
      fail(begin, "There is no letter " + cited({&found, 1}) + ".");
    if (used_.find(found) == std::string::npos) used_ += found;
    return found;
  }

  void pattern() {
    if (take({"ε", "λ", "\\varepsilon", "\\epsilon"})) return;
    do {
      const std::size_t begin = in_.offset();
      language_.pattern.push_back(is_word_name(in_.peek()) ? word_variable() : power_of_word());
      if (is_word_ && language_.pattern.size() > kLongestWord) refuse_length();
      if (!is_word_ && language_.pattern.size() > kMostParts) fail(begin, "This has too many parts.");
    } while ((is_word_ || !sees({"with", "where", "over", "in "})) &&
             (sees({"("}) || is_letter(in_.peek()) || is_word_name(in_.peek())));
    if (!is_word_ && take({"∈", "\\in", "in "})) alphabet();
  }

  bool is_in_pattern(char name) const {
    return any_of(language_.pattern, [&](const Factor& factor) { return factor.name == name; });
  }

  Factor word_variable() {
    const std::size_t begin = in_.offset();
    const char name = in_.take_character()[0];
    const bool is_mirrored = take({"^R", "^{R}", "ᴿ"});
    if (is_mirrored && !is_in_pattern(name)) fail(begin, "A word must stand in the pattern before its mirror does.");
    return {.name = name, .is_mirrored = is_mirrored};
  }

  Factor power_of_word() {
    Factor factor;
    if (take({"("})) {
      do factor.word += (in_.skip_space(), letter());
      while (!take({")"}));
    } else {
      factor.word = letter();
    }
    // A star is a number of its own, under a name that cannot be typed.
    const Term any{.kind = Term::Kind::Variable, .name = static_cast<char>(1 + language_.pattern.size())};
    if (!is_word_ && take({"*", "^*", "^{*}"}))
      factor.power = {any};
    else if (!is_word_ && take({"^+", "⁺", "^{+}"}))
      factor.power = {any, {}};
    else if (take({"ⁿ"}))
      factor.power = {{.kind = Term::Kind::Variable, .name = 'n'}};
    else if (take({"^"}))
      factor.power = exponent();
    else if (const auto raised = raised_number())
      factor.power = {{.times = *raised}};
    return factor;
  }

  std::optional<Number> raised_number() {
    std::optional<Number> value;
    for (bool found = true; found && value.value_or(0) <= kLargestNumber;) {
      const auto* digit =
          std::find_if(kRaised.begin(), kRaised.end(), [&](std::string_view sign) { return in_.take(sign); });
      found = digit != kRaised.end();
      if (found) value = value.value_or(0) * 10 + (digit - kRaised.begin());
    }
    return value;
  }

  /// Without brackets it is one number or one letter, so that a^nb^n is read as people mean it.
  Sum exponent() {
    for (const auto& [open, close] : {std::pair("(", ")"), std::pair("{", "}")}) {
      if (!take({open})) continue;
      Sum inside = sum(false);
      need(close);
      return inside;
    }
    const std::size_t begin = in_.offset();
    if (is_small(in_.peek())) return {variable()};
    const Number times = number();
    // In a^2n, the n cannot be a letter, unless the words have it.
    const bool is_product = is_word_ ? in_.peek() == 'p' : in_.peek() >= 'i' && in_.peek() <= 'n';
    if (is_product) fail(begin, "Put a power of several signs in brackets, as in a^(2n).");
    return {{.times = times}};
  }

  Number number() {
    const std::size_t begin = in_.offset();
    const std::string_view digits = in_.take_while(is_digit);
    if (digits.empty()) in_.expected("a number");
    if (digits.size() > 4 || std::stoi(std::string(digits)) > kLargestNumber)
      fail(begin, "A number may be at most " + grouped(kLargestNumber) + ".");
    return std::stoi(std::string(digits));
  }

  Term variable() {
    const std::size_t begin = in_.offset();
    const char name = in_.take_character()[0];
    if (is_word_name(name)) fail(begin, "The letters u to z stand for words. A word's length is written |w|.");
    if (numbers_.find(name) == std::string::npos) numbers_ += name;
    if (numbers_.size() > 5) fail(begin, "There may be at most five numbers.");
    return {.kind = Term::Kind::Variable, .name = name};
  }

  /// A w that the pattern lacks is the whole word.
  char word_name() {
    in_.skip_space();
    const char name = in_.peek();
    if (name != 'w' && !(is_word_name(name) && is_in_pattern(name))) in_.expected("a word of the pattern, such as w");
    in_.take_character();
    return is_in_pattern(name) ? name : '\0';
  }

  std::string counted() {
    const bool is_braced = in_.take("{");
    std::string factor(1, letter());
    while (is_letter(in_.peek()) && in_.peek() != '#') factor += letter();
    if (is_braced) need("}");
    return factor;
  }

  /// |w|, |w|_a, #a or #_a(w).
  Term measure() {
    Term term{.kind = Term::Kind::Count};
    if (take({"|"})) {
      term.name = word_name();
      need("|");
      if (in_.take("_"))
        term.factor = counted();
      else
        term.kind = Term::Kind::Length;
      return term;
    }
    take({"#_", "#", "\\#_"});
    term.factor = counted();
    if (in_.take("(")) {
      term.name = word_name();
      need(")");
    }
    return term;
  }

  Term term(bool may_measure) {
    in_.skip_space();
    const bool has_number = is_digit(in_.peek());
    const Number times = has_number ? number() : 1;
    const bool must_go_on = !has_number || take({"*", "·", "\\cdot"});
    Term found;
    if (may_measure && sees({"|", "#", "\\#"})) {
      found = measure();
    } else if (!sees_keyword() && is_small(in_.peek())) {
      found = variable();
      if (take({"^2", "²"})) found.kind = Term::Kind::Square;
    } else if (must_go_on) {
      in_.expected(may_measure ? "a number, a variable, or a count such as #a" : "a number or a variable");
    }
    found.times = times;
    return found;
  }

  Sum sum(bool may_measure) {
    const std::size_t begin = in_.offset();
    Sum all{term(may_measure)};
    while (sees({"+", "-", "−"})) {
      const bool is_added = in_.take_character() == "+";
      all.push_back(term(may_measure));
      all.back().times *= is_added ? 1 : -1;
      if (all.size() > kMostParts) fail(begin, "This sum has too many parts.");
    }
    return all;
  }

  static Sum minus(Sum left, const Sum& right) {
    for (Term each : right) {
      each.times = -each.times;
      left.push_back(each);
    }
    return left;
  }

  std::optional<Comparison> relation() {
    if (take({"<=", "≤", "\\leq", "\\le"})) return Comparison{{}, true, true, false};
    if (take({">=", "≥", "\\geq", "\\ge"})) return Comparison{{}, false, true, true};
    if (take({"!=", "≠", "≢", "\\neq", "\\ne"})) return Comparison{{}, true, false, true};
    if (take({"=", "≡", "\\equiv"})) return Comparison{{}, false, true, false};
    if (take({"<"})) return Comparison{{}, true, false, false};
    if (take({">"})) return Comparison{{}, false, false, true};
    return std::nullopt;
  }

  Number modulus(const Comparison& comparison) {
    const std::size_t begin = in_.offset();
    const bool is_bracketed = take({"(mod"});
    if (!is_bracketed && !take({"mod"})) return 0;
    in_.skip_space();
    const Number value = number();
    if (is_bracketed) need(")");
    if (value == 0 || comparison.less != comparison.greater) fail(begin, "“mod” needs = or ≠, and a number above 0.");
    return value;
  }

  /// A chain such as i < j ≤ k gives several, and so does i, j > 0.
  void comparisons(std::vector<Comparison>& all) {
    in_.skip_space();
    if (is_word_name(in_.peek())) {
      do word_name();
      while (take({","}));
      if (!take({"∈", "\\in", "in "})) in_.expected("“∈” and an alphabet");
      return alphabet();
    }
    std::vector<Sum> lefts;
    do lefts.push_back(sum(true));
    while (take({","}));
    if (take({"is"}); sees({"even", "odd"})) {
      const bool is_even = take({"even"}) || !take({"odd"});
      for (const Sum& left : lefts) all.push_back({left, !is_even, is_even, !is_even, 2});
      return;
    }
    auto next = relation();
    if (!next) in_.expected("a comparison, such as = or <");
    for (; next; next = relation()) {
      const Sum right = sum(true);
      const Number divisor = modulus(*next);
      for (const Sum& left : lefts)
        all.push_back({minus(left, right), next->less, next->equal, next->greater, divisor});
      lefts = {right};
    }
  }

  void conditions() {
    language_.conditions.clear();
    do {
      language_.conditions.emplace_back();
      do comparisons(language_.conditions.back());
      while (take({"and", ",", "∧", "\\land"}));
    } while (take({"or", "∨", "\\lor"}));
  }

  void alphabet() {
    const bool is_braced = take({"{", "\\{"});
    language_.letters.clear();
    do {
      in_.skip_space();
      const char found = letter();
      if (language_.letters.find(found) == std::string::npos) language_.letters += found;
    } while (take({","}));
    if (is_braced && !take({"}", "\\}"})) in_.expected("“}”");
    take({"*", "^*"});
  }

  void settle_letters() {
    std::string& letters = language_.letters;
    const bool is_balanced = language_.shape == Description::Shape::Balanced;
    if (letters.empty()) {
      const bool is_open = any_of(language_.pattern, [](const Factor& factor) { return factor.name != 0; });
      const std::string usual = is_balanced ? "[]" : used_.find_first_of("01") != std::string::npos ? "01" : "ab";
      letters = used_;
      for (char each : usual) {
        if ((is_open || used_.empty()) && letters.find(each) == std::string::npos) letters += each;
      }
      std::sort(letters.begin(), letters.end());
    }
    if (const auto at = used_.find_first_not_of(letters); at != std::string::npos)
      throw Error(ErrorCode::Invalid,
                  "The letter " + cited(used_.substr(at, 1)) + " is not in the alphabet that is given.");
    if (letters.size() > 4) throw Error(ErrorCode::Invalid, "There may be at most four letters.");
    if (is_balanced && letters.size() != 2)
      throw Error(ErrorCode::Invalid, "Brackets need two letters: one opens, and one closes.");
  }

  Scanner in_;
  Description language_;
  std::string used_;
  std::string numbers_;
  bool is_word_ = false;
};

inline Description read_description(std::string_view text) { return Reader(text).description(); }

inline std::string read_word(std::string_view text, const Description& language, const Binding& known = {}) {
  return Reader(trimmed(text)).word(language.letters, known);
}

}  // namespace automata::nonregular
