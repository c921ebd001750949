// Seeded inputs, and membership straight from its definition.
#pragma once

#include <catch2/catch.hpp>
#include <random>
#include <set>

#include "automata/expression/glushkov.hpp"
#include "automata/formats/read_text.hpp"
#include "automata/guessing/notations.hpp"
#include "automata/word/minimize.hpp"

using namespace automata;

/// Each case has its own budget and its own random numbers, so that it does the same by itself as among the others.
struct Fixture {
  Budget budget{{.work = UINT64_MAX / 2}};
  std::mt19937 random{std::seed_seq::result_type{2024}};

  /// Of a long loop, npm test runs the first eighth, and npm run sweep all. The case must be tagged [shared].
  static int rounds(int all) { return std::getenv("AUTOMATA_QUICK") ? all / 8 : all; }

  Id below(Id bound) { return random() % bound; }
  static Alphabet letters(Id count) { return Alphabet(characters(std::string("abcd").substr(0, count))); }

  Expression expression(const std::string& text) { return parse_expression(text, Notation::Textbook, budget); }
  Automaton language(const std::string& text) { return glushkov(expression(text), budget); }
  Automaton minimal_of(const std::string& text) { return minimize(language(text), budget); }

  template <class Kind = Automaton>
  Kind read(const std::string& text) {
    std::vector<Warning> warnings;
    return std::get<Kind>(read_text_form(text, warnings, budget));
  }

  /// With `any_label`, some labels are ε or blocks.
  Automaton random_nfa(Id states, Id edges, bool any_label = false) {
    Builder builder(letters(2), budget);
    for (State q = 0; q < states; ++q) builder.add_state(below(3) == 0);
    for (Id count = 1 + below(2); count > 0; --count) builder.add_initial(below(states));
    for (; edges > 0; --edges) {
      Word label(any_label ? std::array{0, 1, 1, 1, 2}[below(5)] : 1);
      for (Symbol& letter : label) letter = below(2);
      const State from = below(states);
      builder.add(from, builder.alphabet().label(label), below(states));
    }
    return builder.build();
  }

  /// Each transition is there with the chance `percent`.
  Automaton random_dfa(Id states, Id letter_count, Id percent) {
    Builder builder(letters(letter_count), budget);
    for (State q = 0; q < states; ++q) {
      builder.add_state(below(3) == 0);
      for (Symbol letter = 0; letter < letter_count; ++letter) {
        if (below(100) < percent) builder.add(q, letter, below(states));
      }
    }
    builder.add_initial(0);
    return builder.build();
  }

  std::string random_expression(Id size, const Spelling& atoms) {
    if (size <= 1) return atoms[below(count_of(atoms))];
    const Id kind = below(5);
    if (kind == 0) return "(" + random_expression(size - 1, atoms) + ")*";
    const Id left = 1 + below(size - 1);
    const std::string first = random_expression(left, atoms);
    return "(" + first + (kind <= 2 ? "+" : "") + random_expression(size - left, atoms) + ")";
  }
};

/// By length, then alphabetically.
inline std::vector<Word> all_words(Id longest, Id letters = 2) {
  std::vector<Word> words{{}};
  for (std::size_t at = 0; words[at].size() < longest; ++at) {
    for (Symbol letter = 0; letter < letters; ++letter) words.push_back(concatenated(words[at], Ids{letter}));
  }
  return words;
}

/// The states in which a path from `from` that spells `word` can end. Letter 0 is "a", whatever the alphabet.
inline StateSet ends_of_paths(const Automaton& a, const StateSet& from, const Word& word) {
  const Word own =
      a.alphabet().read(mapped(word, [](Symbol letter) { return std::string(1, static_cast<char>('a' + letter)); }));
  std::set<std::pair<State, std::size_t>> seen;
  std::vector<std::pair<State, std::size_t>> todo =
      mapped(from, [](State q) { return std::pair<State, std::size_t>(q, 0); });
  StateSet ends;
  while (!todo.empty()) {
    const auto [q, read] = todo.back();
    todo.pop_back();
    if (!seen.emplace(q, read).second) continue;
    if (read == word.size()) ends.push_back(q);
    for (const Edge& edge : a.edges(q)) {
      const Word label = a.alphabet().word(edge.label);
      if (is_prefix(label, IdSpan(own).subspan(read))) todo.emplace_back(edge.to, read + label.size());
    }
  }
  return as_set(ends);
}

inline bool accepts(const Automaton& a, const Word& word) { return a.any_final(ends_of_paths(a, a.initial(), word)); }

inline std::vector<Word> words_of(const Automaton& a, Id longest = 5) {
  return filtered(all_words(longest), [&](const Word& word) { return accepts(a, word); });
}

inline bool identical(const Automaton& a, const Automaton& b) {
  const auto all = [](const Automaton& x) { return x.transitions_where([](const Transition&) { return true; }); };
  return a.initial() == b.initial() && a.final_flags() == b.final_flags() && all(a) == all(b);
}

template <class Work>
Error error_of(Work work) {
  try {
    work();
  } catch (const Error& error) {
    return error;
  }
  throw std::logic_error("No error was thrown.");
}

template <class Kind>
Kind fact(const Step& step, const std::string& name) {
  return std::get<Kind>(std::find_if(step.facts.begin(), step.facts.end(), [&](const auto& entry) {
                          return entry.first == name;
                        })->second);
}
