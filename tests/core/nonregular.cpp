#include <catch2/catch.hpp>
#include <functional>

#include "automata/nonregular/fooling_set.hpp"
#include "automata/nonregular/pumping_game.hpp"
#include "automata/nonregular/reader.hpp"

namespace automata::nonregular {
namespace {

struct Known {
  const char* text;
  bool is_regular;
  std::function<bool(const std::string&)> has;
};

Number many(const std::string& w, char letter) { return std::count(w.begin(), w.end(), letter); }

/// By the numbers of a, b and c, which must come in that order.
std::function<bool(const std::string&)> sorted_with(bool (*holds)(Number, Number, Number)) {
  return [=](const std::string& w) {
    return std::is_sorted(w.begin(), w.end()) && holds(many(w, 'a'), many(w, 'b'), many(w, 'c'));
  };
}

bool cancels(std::string w) {
  for (auto at = w.find("[]"); at != std::string::npos; at = w.find("[]")) w.erase(at, 2);
  return w.empty();
}

std::vector<Known> known_languages() {
  using S = const std::string&;
  using N = Number;
  return {
      {"a^nb^n", false, sorted_with([](N i, N j, N) { return i == j; })},
      {"{a^i b^j | 0 < i < j}", false, sorted_with([](N i, N j, N) { return 0 < i && i < j; })},
      {"a^i b^j with i != j", false, sorted_with([](N i, N j, N) { return i != j; })},
      {"a^{2n+1} bⁿ", false, sorted_with([](N i, N j, N) { return i == 2 * j + 1; })},
      {"a^i b^j c^(i-j)", false, sorted_with([](N i, N j, N k) { return i == j + k; })},
      {"a^i b^j c^k : i = j or j = k", false, sorted_with([](N i, N j, N k) { return i == j || j == k; })},
      {"a^(n^2)", false, [](S w) { return any_of(all_ids(70), [&](Id n) { return std::size_t{n} * n == w.size(); }); }},
      {"w ∈ {a,b}* : |w|_a = #b", false, [](S w) { return many(w, 'a') == many(w, 'b'); }},
      {"palindromes", false, [](S w) { return w == mirrored(w); }},
      {"squares over 0, 1", false, [](S w) { return w == repeated(w.substr(0, w.size() / 2), 2); }},
      {"w w^R", false, [](S w) { return w == mirrored(w) && w.size() % 2 == 0; }},
      {"balanced brackets", false, cancels},
      {"a^n a^n", true, [](S w) { return w.size() % 2 == 0; }},
      {"a^i b^j : i + j is even", true, sorted_with([](N i, N j, N) { return (i + j) % 2 == 0; })},
      {"a^i b^j : i = j mod 3", true, sorted_with([](N i, N j, N) { return i % 3 == j % 3; })},
      {"a^i b* : i = 2k, i, k > 0", true, sorted_with([](N i, N, N) { return i > 0 && i % 2 == 0; })},
      {"w : #ab = #ba", true, [](S w) { return w.empty() || w.front() == w.back(); }},
      {"w x w^R : |w| > 0", true, [](S w) { return w.size() > 1 && w.front() == w.back(); }},
      {"a^k u a^k : k >= 1", true, [](S w) { return w.size() > 1 && w.front() == 'a' && w.back() == 'a'; }},
      {"a^n b^n : n < 3", true, sorted_with([](N i, N j, N) { return i == j && i < 3; })},
  };
}

TEST_CASE("a description has the words of its definition", "[nonregular]") {
  for (const Known& known : known_languages()) {
    Budget budget;
    const Description language = read_description(known.text);
    for (const std::string& word : short_words(language.letters, language.letters.size() == 1 ? 40 : 1100)) {
      CAPTURE(known.text, word);
      REQUIRE(has_word(language, word, budget) == known.has(word));
    }
  }
}

TEST_CASE("with best play, the defender wins the pumping game just on the regular ones", "[nonregular][long]") {
  for (const Known& known : known_languages()) {
    CAPTURE(known.text);
    Budget budget;
    const Description language = read_description(known.text);
    const PumpingGame game(language, budget);
    const Id p = game.best_length();
    const auto word = game.best_word(p);
    const Split split = word ? game.best_split(*word, p) : Split{};
    const auto power = word ? game.best_power(split) : std::nullopt;
    CHECK(power.has_value() != known.is_regular);
    if (!word) continue;
    CHECK((known.has(*word) && split.pumped(1) == *word && !split.v.empty() && (split.u + split.v).size() <= p));
    CHECK(known.has(split.pumped(power.value_or(7))) == known.is_regular);
  }
}

TEST_CASE("the defender punishes a word that is badly chosen", "[nonregular]") {
  Budget budget;
  const Description language = read_description("w : #a = #b");
  const PumpingGame game(language, budget);
  CHECK(game.best_split("abababab", 4).v == "ab");
  CHECK_FALSE(game.best_power(game.best_split("aabb", 4)));
  CHECK(game.best_power(game.best_split("aaaabbbb", 4)));
}

TEST_CASE("a fooling set is one, and only what is not regular has a large one", "[nonregular]") {
  for (const Known& known : known_languages()) {
    CAPTURE(known.text);
    Budget budget;
    const Description language = read_description(known.text);
    const Words set = fooling_set(language, 8, budget);
    CHECK((set.size() < 8) == known.is_regular);
    for (Id at = 1; at < set.size(); ++at) {
      const std::string suffix = suffix_between(language, set[at - 1], set[at], budget).value_or("?");
      CHECK(known.has(set[at - 1] + suffix) != known.has(set[at] + suffix));
    }
  }
}

TEST_CASE("words are read with their powers, and faults are refused", "[nonregular]") {
  const Description language = read_description("a^n b^n");
  CHECK(read_word(" a^p b^{p+1}(ab)² ", language, {{{'p', 2}}, {}}) == "aabbbabab");
  CHECK(read_word("ε", language).empty());
  for (const char* word : {"abc", "a^n", "a^201", "a*", "(ab", "a^(1-2)"})
    CHECK_THROWS_AS(read_word(word, language), Error);
  for (const char* text :
       {"", "a^", "a^2n", "a^w", "w^R w", "a^i : i", "a^i : i < 2 mod 3", "w : |x| > 0", "a^n c over a, b", "(a+b)*"})
    CHECK_THROWS_AS(read_description(text), Error);
}

}  // namespace
}  // namespace automata::nonregular
